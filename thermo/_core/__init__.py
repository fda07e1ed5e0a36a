"""Errors, units and result types that every other part builds on."""

from .errors import ConvergenceError, InputError, NoSolutionError, OutOfRangeError, ThermoError, UnsupportedError

__all__ = ["ConvergenceError", "InputError", "NoSolutionError", "OutOfRangeError", "ThermoError", "UnsupportedError"]
