"""A formula as a graph of shared nodes, and the one calculus that kernels and LaTeX both come from."""
