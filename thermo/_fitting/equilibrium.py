"""Measured phase equilibria, as data to fit."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.status import Status
from .._core.units import Array
from .._equilibrium.result import Equilibrium
from .._mixture import Mixture
from .._model.entries import Change
from .data import FitData, Outcome, nearest
from .sensitivity import equilibrium_slopes, ln_phi_slope

_FEEDS = 201  # tried along a tie line whose middle the model does not split
# The tangent-plane distance is 0 on both branches, so its slope at one tells how far off the other is at least.
_MOST_CURVATURE = {"P": 8.0, "T": 100.0}


class _SaturationData(FitData):
    _incipient: str

    def __init__(
        self,
        table: Any = None,
        *,
        T: Any = None,
        P: Any = None,
        x: Any = None,
        y: Any = None,
        components: Any = None,
        solve_for: str = "P",
        weights: Any = 1,
    ) -> None:
        if not isinstance(solve_for, str) or solve_for not in ("P", "T"):
            raise InputError(f'solve_for must be "P" or "T", not {solve_for!r:.80}')
        self._solved, self._fixed = solve_for, "T" if solve_for == "P" else "P"
        self._store(table, components, T=T, P=P, x=x, y=y)
        self._require("T", "P", self._composition)
        self._compare(weights, **{solve_for: 1, self._incipient: 1})

    def _points(self, mix: Mixture, rows: Any, branch: str) -> Equilibrium:
        z, fixed = self._table[self._composition][rows], {self._fixed: self._table[self._fixed][rows]}
        return getattr(mix, f"{self._kind}_point")(z, **fixed, branch=branch)

    def _misses(self, points: Equilibrium, rows: Any = slice(None)) -> Array:
        return np.log(self._table[self._solved][rows] / getattr(points, self._solved))

    def _doubtful(self, mix: Mixture, normal: Equilibrium) -> np.ndarray:
        """The rows whose retrograde point may be the nearer one. To seek it takes dozens of times as long.

        A nearer boundary changes the number of phases at the normal point's mirror image in the measurement.
        """
        if not normal.phases:
            return np.arange(len(self))
        new, feed = normal.phases[:2][:: 1 if self._kind == "bubble" else -1]
        slope = np.sum(new.z * (ln_phi_slope(new, self._solved) - ln_phi_slope(feed, self._solved)), axis=1)
        misses = self._misses(normal)
        rows = np.flatnonzero(_MOST_CURVATURE[self._solved] * abs(misses) > abs(slope))
        state = {name: self._table[name][rows] * np.exp(misses[rows] * (name == self._solved)) for name in "TP"}
        expected = np.where(slope[rows] * misses[rows] < 0, 2, 1)
        is_plain = mix.flash(self._table[self._composition][rows], **state).n_phases == expected
        return np.union1d(rows[~is_plain], np.flatnonzero(normal.status))

    def _calculate(self, mix: Mixture) -> Outcome:
        points = self._points(mix, slice(None), "normal")
        if len(rows := self._doubtful(mix, points)):
            others = self._points(mix, rows, "retrograde")
            is_nearer = nearest(abs(np.array([self._misses(points)[rows], self._misses(others, rows)])))[0] == 1
            points = _replaced(points, rows[is_nearer], others, is_nearer)
        new = int(self._kind == "dew")

        def slopes(changes: Sequence[Change]) -> dict[str, Array]:
            x, solved = equilibrium_slopes(points, self._solved, changes)
            return {self._solved: solved, self._incipient: x[:, new]}

        calculated = {self._solved: getattr(points, self._solved), self._incipient: points.x[:, new]}
        return Outcome(calculated, points.status, slopes, lambda: points.stable)


def _replaced(points: Equilibrium, rows: Any, others: Equilibrium, own_rows: Any) -> Equilibrium:
    numbers, status = np.array(points._row), np.array(points.status)
    numbers[rows], status[rows] = others._row[own_rows], others.status[own_rows]
    return Equilibrium(points._mix, numbers, status)


class BubbleData(_SaturationData):
    """Bubble points of liquids x, with the vapours y if measured. A pure fluid's vapour pressures need no x.

    `table` is a `VLEData` or what `read_states` returns. The model's P at each T is compared, or with solve_for="T"
    its T at each P.
    """

    _kind, _composition, _incipient = "bubble", "x", "y"


class DewData(_SaturationData):
    """Dew points of vapours y, with the liquids x if measured. The arguments are those of `BubbleData`."""

    _kind, _composition, _incipient = "dew", "y", "x"


class TieLineData(FitData):
    """Two phases x and y, which may both be liquids, compared with the model's split at the same T and P.

    A row without y is skipped.
    """

    _kind, _composition = "tie line", "x"

    def __init__(
        self,
        table: Any = None,
        *,
        T: Any = None,
        P: Any = None,
        x: Any = None,
        y: Any = None,
        components: Any = None,
        weights: Any = 1,
    ) -> None:
        self._store(table, components, T=T, P=P, x=x, y=y)
        self._require("T", "P", "x")
        if "y" not in self._table:
            raise InputError("TieLineData needs y")
        self._compare(weights, x=1, y=1)
        whole = np.isfinite(self._table["y"][:, 0])
        self._weights = {name: weight * whole for name, weight in self._weights.items()}

    def _calculate(self, mix: Mixture) -> Outcome:
        T, P, x, y = (self._table[name] for name in ("T", "P", "x", "y"))
        is_gap = np.isnan(y[:, 0])
        y = np.where(np.isnan(y), x, y)
        flashes = mix.flash((x + y) / 2, T=T, P=P)
        for row in np.flatnonzero((flashes.n_phases == 1) & ~is_gap):
            along = mix.flash(_feeds_along(x[row], y[row]), T=T[row], P=P[row])
            split = np.flatnonzero(along.n_phases > 1)[:1]
            flashes = _replaced(flashes, [row] * len(split), along, split)
        is_split, ends = (flashes.n_phases > 1) & ~is_gap, _nearest_ends(flashes.x, x, y)

        def slopes(changes: Sequence[Change]) -> dict[str, Array]:
            found = equilibrium_slopes(flashes, None, changes)[0]
            return {name: found[end] for name, end in ends.items()}

        calculated = {name: np.where(is_split[:, None], flashes.x[end], np.nan) for name, end in ends.items()}
        status = np.where((flashes.n_phases == 1) & ~is_gap, np.int8(Status.NO_SOLUTION), flashes.status)
        return Outcome(calculated, status, slopes, lambda: flashes.stable)


def _nearest_ends(phases: Array, x: Array, y: Array) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For x and y, an index of the two of each row's phases that match them best."""
    pairs = np.array([(i, j) for i in range(3) for j in range(3) if i != j])
    best, rows = nearest(
        np.array([np.sum((phases[:, i] - x) ** 2 + (phases[:, j] - y) ** 2, axis=1) for i, j in pairs])
    )
    return {"x": (rows, pairs[best, 0]), "y": (rows, pairs[best, 1])}


def _feeds_along(x: Array, y: Array) -> Array:
    """Feeds on the line through x and y, outwards from its middle and closest together there."""
    middle, direction = (x + y) / 2, y - x
    if not direction.any():
        return middle[None]
    steps = np.linspace(-1, 1, _FEEDS)
    steps = steps[np.argsort(abs(steps))]
    feeds = middle + (steps * abs(steps))[:, None] * direction / abs(direction).max()
    return feeds[(feeds >= 0).all(axis=1)]
