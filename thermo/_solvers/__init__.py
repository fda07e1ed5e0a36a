"""Compiled solvers. They see a model only through its kernels."""
