"""Tie lines to start from, found by flashes along lines that cross a diagram."""

from collections.abc import Callable, Iterator

import numpy as np

from .._core.jobs.equilibrium import Unknowns
from .._core.layout import Reader, layout
from .._core.units import Array
from .._equilibrium.result import Equilibrium
from .section import Section

_TRACES = np.array([1e-7, 1e-5, 1e-4, 1e-3, 0.01, 0.025])
_SHARES = np.concatenate([_TRACES, np.linspace(0.05, 0.95, 19), 1 - _TRACES[::-1]])
_ON_EDGE = 1e-60
_POINTS, _CLOSER_POINTS, _ZOOMS = 61, 9, 16

Flasher = Callable[[np.ndarray, Array], Equilibrium]  # of the lines' numbers and of places from 0 to 1 along each


def _tie_lines(flashes: Equilibrium) -> Array:
    two = (flashes.n_phases == 2) & flashes.stable
    u = layout(Unknowns, len(flashes.names), 2).zeros(int(two.sum()))
    ln_x = np.log(np.maximum(flashes.x[two][:, :2], 1e-300))
    u.phase.fill(ln_x=ln_x, ln_V=np.log(flashes.volumes[two][:, :2]))
    return u.fill(ln_T=np.log(flashes.T[two]), ln_P=np.log(flashes.P[two])).array


def _along(flash: Flasher, count: int) -> Array:
    """A band too narrow for the grid shows as a steep change of volume, so each line closes in on its steepest."""
    lines, places, found = np.arange(count), np.tile(np.linspace(0, 1, _POINTS), (count, 1)), []
    for zoom in range(_ZOOMS):
        flashes = flash(lines[:, None], places)
        found.append(_tie_lines(flashes))
        ln_V = np.log(np.where(flashes.n_phases == 1, flashes.V, np.nan))
        changes = np.nan_to_num(np.abs(np.diff(ln_V)))
        steepest, rows = changes.argmax(axis=1), np.arange(len(lines))
        unsplit = (changes.max(axis=1) > 1e-4) & ((zoom == 0) | (flashes.n_phases < 2).all(axis=1))
        low, high = places[rows, steepest], places[rows, steepest + 1]
        lines, places = lines[unsplit], np.linspace(low, high, _CLOSER_POINTS, axis=-1)[unsplit]
        if not len(lines):
            break
    return np.concatenate(found)


def _binary(section: Section) -> Array:
    """Lines of one composition."""
    low, high = section.low, section.high
    if section.T:
        pure = section.mix._block.pure
        ln_Psat = np.log(pure.Pc) + pure.slope * np.minimum(1 - pure.Tc / section.T, 0)
        low = min(max(ln_Psat.min(), -200), high) - 5

    def flash(lines: np.ndarray, places: Array) -> Equilibrium:
        value = np.exp(low + (high - low) * (1e-9 + (1 - 2e-9) * places))
        z = np.stack([_SHARES[lines], 1 - _SHARES[lines]], axis=-1)
        return section.mix.flash(z, T=section.T or value, P=section.P or value)

    return np.concatenate([_along(flash, len(_SHARES)), *_near_critical_ends(section)])


def _near_critical_ends(section: Section) -> Iterator[Array]:
    """Just below a pure critical point a band is too shallow for the flash, so it is seeded from the boiling point."""
    pure = section.mix._block.pure
    value, critical = (section.T, pure.Tc) if section.T else (section.P, pure.Pc)
    for i in np.flatnonzero((value < critical) & (value > 0.999 * critical)):
        boiling = section.mix.bubble_point(np.maximum(np.eye(2)[[i]], 1e-12), T=section.T, P=section.P)
        yield _tie_lines(boiling)


def _ternary(section: Section) -> Array:
    """Lines along each edge and parallel to it, whose points crowd towards their ends."""
    levels = np.array([_ON_EDGE, 0.01, *np.linspace(0.05, 0.9, 18)])

    def flash(lines: np.ndarray, places: Array) -> Equilibrium:
        corner, level = np.divmod(lines, len(levels))
        angle, rest = np.pi / 2 * (1e-5 + (1 - 2e-5) * places), 1 - levels[level]
        parts = np.broadcast_arrays(levels[level], rest * np.sin(angle) ** 2, rest * np.cos(angle) ** 2)
        z = np.stack([np.choose((corner + i) % 3, parts) for i in range(3)], axis=-1)
        return section.mix.flash(z, T=section.T, P=section.P)

    return _along(flash, 3 * len(levels))


def seeds(section: Section) -> Reader:
    """The unknowns of tie lines, those with the most distinct compositions first."""
    N = len(section.mix)
    found = layout(Unknowns, N, 2).read(_binary(section) if N == 2 else _ternary(section))
    x = np.exp(found.phase.ln_x)
    return found[np.argsort(-np.abs(x[:, 0] - x[:, 1]).max(axis=-1), kind="stable")]
