"""What the equation of state does not tell: each component's ideal-gas heat capacity and molar mass."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from .. import _substances
from .._core.component import Component
from .._core.errors import InputError, OutOfRangeError
from .._core.heat_capacity import LEAST_CP, T_REFERENCE
from .._core.units import Array
from .._substances.heat_capacity import R, Tabulated
from .series import CP, ENTHALPY, ENTROPY, Series, fit

__all__ = ["CP", "ENTHALPY", "ENTROPY", "ideal_gas_of", "is_extrapolated", "mole_average", "present"]

_COLDEST, _HOTTEST = 0.1, 2e4


class IdealGas(NamedTuple):
    """A component's series, and the temperatures between which its source holds."""

    series: Series
    low: float
    high: float


def _substance(name: str, lacking: str) -> _substances.Substance:
    try:
        return _substances.identify(name)
    except InputError as error:
        raise InputError(f"{lacking}, since the name cannot be looked up ({error})") from None


@cache
def _tabulated(name: str) -> IdealGas:
    """Above its range a correlation keeps its last value. Below, it follows its tangent down to a rigid rotor's 4R."""
    lacking = f"the ideal-gas heat capacity of {name} is needed: give it as Component({name!r}, cp=...)"
    correlation = _substances.ideal_gas_cp(_substance(name, lacking))
    if correlation is None:
        raise InputError(f"{lacking}, since it is not tabulated")
    cp, low, high = correlation[0], max(correlation[1], _COLDEST), min(correlation[2], _HOTTEST)
    first = float(cp(low))
    slope, floor = max(float(cp(1.001 * low) - first) / (0.001 * low), 0.0), min(first, 4 * R)

    def extended(T: Array) -> Array:
        return np.where(T < low, np.maximum(first + slope * (T - low), floor), cp(np.clip(T, low, high)))

    corner = max(low - (first - floor) / slope, _COLDEST) if slope else low
    series = fit(extended, [_COLDEST, corner, low, high, _HOTTEST], 1e-12)
    if series is None or not series(CP, np.geomspace(low, high, 50)).min() > LEAST_CP:
        raise InputError(f"{lacking}, since the tabulated one is not physical")
    return IdealGas(series, low, high)


def _sampled(function: Callable[[float], float], temperatures: Array) -> Array:
    """NaN where a user's function fails or is not physical."""
    values = np.full(len(temperatures), np.nan)
    with np.errstate(all="ignore"):
        for place, T in enumerate(temperatures.tolist()):
            try:
                values[place] = function(T)
            except Exception:
                continue
    return np.where(values > LEAST_CP, values, np.nan)


def _reach(cp: Callable[[Array], Array], end: float) -> float:
    """How far from the reference temperature towards `end` the function has values."""
    good = T_REFERENCE
    for points in (400, 100, 100, 100):
        grid = np.geomspace(good, end, points)
        bad = np.flatnonzero(np.isnan(cp(grid)))
        if not bad.size:
            return end
        good, end = grid[bad[0] - 1], grid[bad[0]]
    return float(good)


@cache
def _carried(cp: Tabulated, name: str) -> IdealGas:
    return _given(lambda T: np.where(cp(T) > LEAST_CP, cp(T), np.nan), name)


def _given(cp: Callable[[Array], Array], name: str) -> IdealGas:
    low, high = _reach(cp, _COLDEST), _reach(cp, _HOTTEST)
    series = (fit(cp, [low, high], 1e-12) or fit(cp, [low, high], 1e-6)) if low < T_REFERENCE < high else None
    if series is None:
        raise InputError(f"cp of {name} must be piecewise smooth, and defined on both sides of {T_REFERENCE} K")
    return IdealGas(series, low, high)


def ideal_gas_of(component: Component) -> IdealGas:
    if component._ideal_gas is None:
        function, name = component._cp_function, component.name
        if isinstance(component._cp, Tabulated):
            component._ideal_gas = _carried(component._cp, name)
        else:
            component._ideal_gas = _tabulated(name) if function is None else _given(partial(_sampled, function), name)
    return component._ideal_gas


def present(components: Sequence[Component], z: Array) -> Iterator[tuple[Component, Any]]:
    """The components that any point holds, with their amounts."""
    for place in np.flatnonzero((z > 0).reshape(-1, len(components)).any(axis=0)).tolist():
        yield components[place], z[..., place]


def mole_average(components: Sequence[Component], z: Array, T: Any, quantity: int) -> Any:
    """Of the pure ideal gases' CP, ENTHALPY or ENTROPY at the reference pressure."""
    total = 0.0 * np.asarray(T)
    for component, share in present(components, z):
        series = ideal_gas_of(component).series
        value = series(quantity, T)
        if not value.ndim and np.isnan(value):
            low, high = series.limits
            raise OutOfRangeError(
                f"the heat capacity of {component.name} is defined and above R from {low:.6g} to {high:.6g} K,"
                f" not at {T:.10g} K"
            )
        total = total + np.where(share > 0, share * value, 0.0)
    return total


def is_extrapolated(components: Sequence[Component], z: Array, T: Any) -> Any:
    outside = np.zeros(np.shape(T), dtype=bool)
    for component, share in present(components, z):
        _, low, high = ideal_gas_of(component)
        outside = outside | ((share > 0) & ((T < low) | (T > high)))
    return outside


@cache
def _tabulated_mass(name: str) -> float:
    lacking = f"the molar mass of {name} is needed: give it as Component({name!r}, molar_mass=...) in kg/mol"
    constants = _substances.constants(_substance(name, lacking))
    if "molar_mass" not in constants:
        raise InputError(f"{lacking}, since it is not tabulated")
    return constants["molar_mass"][0]


def molar_mass_of(component: Component) -> float:
    return component.parameters.get("molar_mass") or _tabulated_mass(component.name)
