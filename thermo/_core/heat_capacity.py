"""An ideal-gas heat capacity as a user gives it."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .errors import InputError
from .units import number

T_REFERENCE, P_REFERENCE = 298.15, 101325.0
LEAST_CP = 8.32  # just above R, so that Cv is positive

_UNIT = "J/(mol*K)"


def _called(function: Callable[[float], Any], name: str, T: float) -> float:
    return number(function(T), _UNIT, name)


def cp_coefficients(cp: Any, name: str) -> list[float]:
    if isinstance(cp, list | tuple) or np.ndim(getattr(cp, "magnitude", cp)):
        return [number(value, f"{_UNIT}/K^{k}", f"coefficient {k} of {name}") for k, value in enumerate(cp)]
    return [number(cp, _UNIT, name)]


def checked_cp(cp: Any, name: str) -> Callable[[float], float]:
    """A function of one T in K, from a constant, the coefficients of 1, T, T², ... or a function."""
    function: Any = partial(_called, cp, name) if callable(cp) else partial(np.polyval, cp_coefficients(cp, name)[::-1])
    try:
        value = function(T_REFERENCE)
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{name} must take a temperature in K, but at {T_REFERENCE} it raised {error!r}") from error
    if not value > LEAST_CP:
        raise InputError(f"{name} is in J/(mol K) and must exceed R, but is {value:g} at {T_REFERENCE} K")
    return function
