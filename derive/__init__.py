"""Equations of state as formulas, and the generator that turns them into kernels."""

from ._model import EOS
from ._notation import FormulaError, R, T, V, component, constant, i, j, k, n, pair, sum_over

__all__ = ["EOS", "FormulaError", "R", "T", "V", "component", "constant", "i", "j", "k", "n", "pair", "sum_over"]
