"""Equations of state as formulas, and the generator that turns them into kernels."""

from ._check import CheckReport, check
from ._model import EOS, at_pressure, built_in
from ._notation import FormulaError, P, R, T, V, component, constant, i, j, k, n, named, pair, sum_over

__all__ = ["EOS", "CheckReport", "FormulaError", "at_pressure", "built_in", "check"]
__all__ += ["P", "R", "T", "V", "component", "constant", "i", "j", "k", "n", "named", "pair", "sum_over"]
