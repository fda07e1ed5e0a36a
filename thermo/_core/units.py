"""Arguments, plain or with pint units, as SI numbers."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import InputError

Array = NDArray[np.float64]


def to_si(value: Any, unit: str, name: str) -> Array:
    """`value` as a float array in `unit` ("" if it has none). Plain numbers are taken to be in that unit already."""
    if hasattr(value, "magnitude") and hasattr(value, "to"):
        try:
            value = value.to(unit or "dimensionless").magnitude
        except TypeError:
            raise InputError(f"{name} must convert to {unit or 'a pure number'}, but is in {value.units}") from None
    elif isinstance(value, list | tuple) and any(hasattr(item, "magnitude") for item in value):
        value = [to_si(item, unit, name) for item in value]
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "fiuO" or (array.dtype.kind == "O" and any(item is None for item in array.flat)):
            raise TypeError
        return np.asarray(array, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number or a regular array of numbers, not {value!r:.80}") from None


def number(value: Any, unit: str, name: str, *, positive: bool = False) -> float:
    """`value` as one finite number in `unit`."""
    array = to_si(value, unit, name)
    if array.ndim:
        raise InputError(f"{name} must be one number, not an array of shape {array.shape}")
    result = float(array)
    if not np.isfinite(result) or (positive and result <= 0):
        raise InputError(f"{name} must be {'positive and ' * positive}finite, not {result:g} {unit}".rstrip())
    return result
