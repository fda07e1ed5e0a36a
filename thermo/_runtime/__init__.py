"""Compile, cache, load and call. No other folder knows the machinery of numba or llvmlite.

A process that only runs machine code imports `block`, `batches`, `loader`, `units`, `faults` and `cache`, and never
numba. The rest is for the processes that `workshop` starts to compile.
"""
