"""Arguments, plain or with pint units, as SI numbers."""

from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import InputError

Array = NDArray[np.float64]
GAS_CONSTANT = 8.31446261815324  # J/(mol K), exact since 2019


def _unmasked(value: Any) -> Any:
    """With NaN for what numpy or pandas marks as missing."""
    if hasattr(value, "filled"):
        return value.astype(float).filled(np.nan) if value.dtype.kind in "fiu" else value
    if hasattr(value, "isna") and (missing := np.asarray(value.isna())).any():
        return np.where(missing, np.nan, np.asarray(value, dtype=object))
    if isinstance(value, list | tuple) and any(hasattr(row, "filled") for row in value):
        return list(map(_unmasked, value))
    return value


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
        array = np.asarray(_unmasked(value))
        if array.dtype.kind not in "fiuO" or (array.dtype.kind == "O" and any(item is None for item in array.flat)):
            raise TypeError
        return np.asarray(array, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number or a regular array of numbers, not {value!r:.80}") from None


def number(value: Any, unit: str, name: str, *, positive: bool = False) -> float:
    """`value` as one finite number in `unit`."""
    if type(value) is float and 0 < value < inf:
        return value
    array = to_si(value, unit, name)
    if array.ndim:
        raise InputError(f"{name} must be one number, not an array of shape {array.shape}")
    result = float(array)
    if not np.isfinite(result) or (positive and result <= 0):
        raise InputError(f"{name} must be {'positive and ' * positive}finite, not {result:g} {unit}".rstrip())
    return result


def whole_number(value: Any, name: str, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or not low <= value <= high:
        raise InputError(f"{name} must be a whole number from {low} to {high}, not {value!r:.40}")
    return int(value)


def padded(value: Any, unit: str, name: str, depth: int = 8) -> Array:
    """`value` as an array of finite numbers, in which short rows are filled up with zeros."""
    if (
        depth
        and isinstance(value, list | tuple)
        and any(np.iterable(row) and not isinstance(row, str) for row in value)
    ):
        rows = [padded(row, unit, name, depth - 1) for row in value]
        if len({row.ndim for row in rows}) > 1:
            raise InputError(f"the rows of {name} must all have the same number of axes")
        return np.array([grown(row, np.max([row.shape for row in rows], axis=0)) for row in rows])
    array = to_si(value, unit, name)
    if not np.isfinite(array).all():
        raise InputError(f"{name} must be finite, not {value!r:.80}")
    return array


def grown(array: Array, shape: Any) -> Array:
    """With zeros at the end of each axis."""
    result = np.zeros(tuple(shape))
    result[tuple(map(slice, array.shape))] = array
    return result


def as_tuples(array: Any) -> Any:
    """Numbers that cannot be changed, and compare as a whole."""
    return tuple(map(as_tuples, array)) if np.ndim(array) else float(array)
