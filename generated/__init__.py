"""Kernels of the built-in models, written by `make generate`."""
