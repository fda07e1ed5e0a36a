"""Checks of the arguments that the methods share."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array, number, to_si
from .._model.labels import by_component
from .data import VLEData, per_row

ISOTHERM_SPREAD = 0.1  # K; readings this close count as one temperature


def not_negative(value: Any, unit: str, name: str) -> float:
    """An error bound. One in °C or °F is a difference of temperatures, not a temperature."""
    if hasattr(value, "magnitude"):
        value = value - type(value)(0, value.units)
    result = number(value, unit, name)
    if result < 0:
        raise InputError(f"{name} must not be negative, but is {result:g} {unit}".rstrip())
    return result


def component_values(value: Any, unit: str, name: str, names: Sequence[str]) -> Array:
    """One positive number per component, with NaN for each that is left open by None."""
    count = len(names)
    if value is None:
        return np.full(count, np.nan)
    if (ordered := by_component(value, names, name, unit)) is not value or np.ma.isMaskedArray(value):
        value = [None if np.isnan(own).all() else own for own in np.atleast_1d(to_si(ordered, unit, name))]
    entries = list(value) if isinstance(value, list | tuple) else to_si(value, unit, name).tolist()
    if not isinstance(entries, list) or len(entries) != count:
        raise InputError(f"{name} must have one entry for each of the {count} components, not {value!r:.80}")
    return np.array([np.nan if v is None else number(v, unit, name, positive=True) for v in entries])


def row_weights(weights: Any, default: Array) -> Array:
    return default if weights is None else per_row(weights, "", "weights", len(default), positive=True)


def is_isothermal(data: VLEData) -> bool:
    return bool(np.ptp(data.T) <= ISOTHERM_SPREAD + 1e-9)


def isotherm(data: VLEData, method: str) -> float:
    """The one temperature of the data."""
    if not is_isothermal(data):
        raise InputError(
            f"{method} needs data at one temperature (within {ISOTHERM_SPREAD} K), but T runs from "
            f"{data.T.min():g} to {data.T.max():g} K; choose one isotherm with data[data.T == T]"
        )
    return float(data.T.mean())


def measured_vapor(data: VLEData, method: str) -> Array:
    """A row of NaN where it was not measured."""
    if data.y is None:
        raise InputError(f"{method} needs measured y; total_pressure_fit calculates y from P and x alone")
    return data.y
