"""The range of T and P in which critical states are sought."""

from typing import Any, NamedTuple

from .._core.errors import InputError
from .._core.jobs.critical import COLD_LIMIT, COLD_SHARE, HIGHEST_CRITICAL_P, HOT_FACTOR
from .._core.units import Array, number
from .._model.base import MixtureBase


class Window(NamedTuple):
    T_min: float
    T_max: float
    P_max: float


def default_range(mix: MixtureBase, z: Array | None = None) -> Window:
    """The default for the components that z holds, or for all."""
    Tc = mix._block.pure.Tc[slice(None) if z is None else z > 0].tolist()
    return Window(min(COLD_LIMIT, COLD_SHARE * min(Tc)), HOT_FACTOR * max(Tc), HIGHEST_CRITICAL_P)


def chosen_range(default: Window, T_min: Any, T_max: Any, P_max: Any) -> Window:
    """The caller's limits, with defaults for those that are None."""
    if T_min is None and T_max is None and P_max is None:
        return default
    given = zip(Window._fields, (T_min, T_max, P_max), ("K", "K", "Pa"), strict=True)
    window = default._replace(
        **{name: number(value, unit, name, positive=True) for name, value, unit in given if value is not None}
    )
    if window.T_min >= window.T_max:
        raise InputError(f"T_min must be below T_max, but they are {window.T_min:g} K and {window.T_max:g} K")
    return window


def widest(one: Window, other: Window) -> Window:
    return Window(min(one.T_min, other.T_min), max(one.T_max, other.T_max), max(one.P_max, other.P_max))


def range_around(default: Window, T: float | None, P: float | None, *limits: Any) -> Window:
    """The same as `chosen_range`, where the default grows to hold a given T and P, and the caller's limits must."""
    if T is not None:
        default = widest(default, Window(0.9 * T, 1.1 * T, 0.0))
    if P is not None:
        default = default._replace(P_max=max(default.P_max, 1.1 * P))
    window = chosen_range(default, *limits)
    if T is not None and not window.T_min <= T <= window.T_max:
        raise InputError(f"T = {T:g} K is outside T_min = {window.T_min:g} K to T_max = {window.T_max:g} K")
    if P is not None and P > window.P_max:
        raise InputError(f"P = {P:g} Pa is above P_max = {window.P_max:g} Pa")
    return window
