"""Equations of state as formulas, and the generator that turns them into kernels."""
