"""Tie lines to start from, found by flashes where a grid of states shows that a feed may divide."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from .._core.jobs.equilibrium import Unknowns
from .._core.layout import Reader, layout
from .._core.units import Array
from .._equilibrium.result import Equilibrium
from .._phase.state import State
from .section import Section

_TRACES = np.array([1e-7, 1e-5, 1e-4, 1e-3, 0.01, 0.025])
_SHARES = np.concatenate([_TRACES, np.linspace(0.05, 0.95, 19), 1 - _TRACES[::-1]])
_DEEPER_TRACES = np.array([1e-12, 1e-9, 1e-6, 3e-4, 3e-3, 6e-3])
_GRID = np.unique(np.concatenate([_SHARES, _DEEPER_TRACES, 1 - _DEEPER_TRACES, np.linspace(0, 1, 81)[1:-1]]).round(13))
_MARGIN = 1e-5  # the tracer may move its start a little, and would never meet a limit that it has passed
_JUMP = 0.3  # in ln V, between neighbours on the grid
_ON_EDGE = 1e-60
_POINTS, _CLOSER_POINTS, _ZOOMS = 61, 9, 16

Flasher = Callable[[np.ndarray, Array], Equilibrium]  # of the lines' numbers and of places from 0 to 1 along each


def _tie_lines(flashes: Equilibrium) -> Array:
    two = (flashes.n_phases == 2) & flashes.stable
    u = layout(Unknowns, len(flashes.names), 2).zeros(int(two.sum()))
    ln_x = np.log(np.maximum(flashes.x[two][:, :2], 1e-300))
    u.phase.fill(ln_x=ln_x, ln_V=np.log(flashes.volumes[two][:, :2]))
    return u.fill(ln_T=np.log(flashes.T[two]), ln_P=np.log(flashes.P[two])).array


def _ln_V_of_one_phase(flashes: Equilibrium) -> Array:
    return np.log(np.where(flashes.n_phases == 1, flashes.volumes[..., 0], np.nan))


def _closer(flash: Flasher, ln_V: Array) -> Iterator[Array]:
    """A band too narrow for the grid shows as a steep change of volume, so each line closes in on its steepest.

    `ln_V` has a row for each line, with NaN where the feed divides. A line ends at a band, or where it proves smooth.
    """
    lines, places = np.arange(len(ln_V)), np.tile(np.linspace(0, 1, _POINTS), (len(ln_V), 1))
    is_open = np.ones(len(lines), dtype=bool)
    for zoom in range(_ZOOMS):
        changes = np.nan_to_num(np.abs(np.diff(ln_V)))
        is_open &= changes.max(axis=1) > np.maximum(1e-4, 1.3 * changes.mean(axis=1) if zoom else 0)
        if not is_open.any():
            return
        rows, steepest = np.flatnonzero(is_open), changes[is_open].argmax(axis=1)
        low, high = places[rows, steepest], places[rows, steepest + 1]
        lines, places = lines[rows], np.linspace(low, high, _CLOSER_POINTS, axis=-1)
        flashes = flash(lines[:, None], places)
        yield _tie_lines(flashes)
        ln_V, is_open = _ln_V_of_one_phase(flashes), (flashes.n_phases < 2).all(axis=1)


def _suspects(states: State) -> tuple[np.ndarray, np.ndarray]:
    """The places between two of a binary's states at which its volume jumps, or its Gibbs energy is most concave."""
    ln_f = np.log(states.z) + states.ln_phi
    rises = np.pad(np.diff(ln_f[..., 0] - ln_f[..., 1]), ((0, 0), (1, 1)))
    is_concave = rises[:, 1:-1] < np.minimum(0, np.fmin(rises[:, :-2], rises[:, 2:]))
    has_root = np.isfinite(states.V)
    rows, cells = np.nonzero(is_concave | (np.abs(np.diff(np.log(states.V))) > _JUMP) | np.diff(has_root))
    return rows, cells


def _binary(section: Section) -> Array:
    """A feed divides only at a T and P at which the Gibbs energy of one phase is not convex in the composition."""
    low, high, places = section.low, section.high, np.linspace(0, 1, _POINTS)
    if section.T:
        pure = section.mix._block.pure
        ln_Psat = np.log(pure.Pc) + pure.slope * np.minimum(1 - pure.Tc / section.T, 0)
        low = min(max(ln_Psat.min(), -200), high) - 5

    def at(shares: Array, places: Array) -> dict[str, Any]:
        value = np.exp(low + (high - low) * (_MARGIN + (1 - 2 * _MARGIN) * places))
        return {"z": np.stack([shares, 1 - shares], axis=-1), "T": section.T or value, "P": section.P or value}

    states = section.mix.state(**at(_GRID, places[:, None]))
    rows, cells = _suspects(states)
    flashes = section.mix.flash(**at((_GRID[cells] + _GRID[cells + 1]) / 2, places[rows]))
    ends = flashes.x[:, :2, :1]
    inside, lines = np.nonzero((ends.min(axis=1) < _SHARES) & (ends.max(axis=1) > _SHARES))
    ln_V = np.log(states.V[:, np.searchsorted(_GRID, _SHARES.round(13))].T)
    ln_V[lines, rows[inside]] = np.nan
    closer = _closer(lambda lines, places: section.mix.flash(**at(_SHARES[lines], places)), ln_V)
    return np.concatenate([_tie_lines(flashes), *closer, *_near_critical_ends(section)])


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

    flashes = flash(np.arange(3 * len(levels))[:, None], np.linspace(0, 1, _POINTS))
    return np.concatenate([_tie_lines(flashes), *_closer(flash, _ln_V_of_one_phase(flashes))])


def seeds(section: Section) -> Reader:
    """The unknowns of tie lines, those with the most distinct compositions first."""
    N = len(section.mix)
    found = layout(Unknowns, N, 2).read(_binary(section) if N == 2 else _ternary(section))
    x = np.exp(found.phase.ln_x)
    return found[np.argsort(-np.abs(x[:, 0] - x[:, 1]).max(axis=-1), kind="stable")]
