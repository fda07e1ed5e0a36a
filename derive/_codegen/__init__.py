"""From the graph to source: the kernels wanted, their schedule, a tree of statements, and its text."""
