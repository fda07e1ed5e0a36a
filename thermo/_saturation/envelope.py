"""The phase envelope of a feed in T and P, and its lines of constant vapour fraction."""

from bisect import bisect_right
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from .._core import curves
from .._core.errors import ConvergenceError
from .._core.jobs.saturation import (
    AT_CRITICAL,
    COLLAPSING,
    LARGEST_LN_K,
    LIQUID_LIQUID,
    P_CEILING,
    P_FLOOR,
    P_PEAK,
    T_FLOOR,
    T_PEAK,
    LineNode,
)
from .._core.jobs.stability import STABILITY, Pair
from .._core.layout import Reader, layout
from .._core.result import Plottable, Result
from .._core.units import Array
from .._critical.point import CriticalPoint, critical_point_at, critical_points
from .._model.base import MixtureBase
from .._model.calls import fetch
from .._model.rows import RowResult, lazy
from .edges import ThreePhaseEdge, trace_edges

_TEST = STABILITY.asking("the stability of a point of the envelope")
_LOWEST_P, _LOWEST_T, _CRITICAL = (curves.ON_LEVEL + level for level in (P_FLOOR, T_FLOOR, AT_CRITICAL))
_REASONS = {
    _LOWEST_P: "lowest pressure",
    curves.ON_LEVEL + P_CEILING: "highest pressure",
    _LOWEST_T: "lowest temperature",
    _CRITICAL: "critical point",
    curves.SPINODAL: "limit of stability",
    curves.STALLED: "not converged",
    curves.FULL: "too many points",
}


@dataclass(frozen=True, eq=False)
class EnvelopePoint(Result):
    """One point of an envelope; the fields are as there."""

    T: float
    P: float
    kind: str
    stable: bool
    x: Array
    y: Array

    def _columns(self) -> dict[str, Any]:
        return {name: [getattr(self, name)] for name in ("T", "P", "kind", "stable")}

    def __repr__(self) -> str:
        return f"EnvelopePoint(T={self.T:.7g} K, P={self.P:.7g} Pa, {self.kind}{'' if self.stable else ', NOT STABLE'})"


class Envelope(RowResult, Plottable):
    """The boundary of the two-phase region of a feed, or a line of one vapour fraction inside it.

    Arrays have an entry per point, in order along the line from its low-pressure dew end. Critical points, the
    cricondenbar and the cricondentherm are among the points. A line in several pieces numbers them in `segment`.
    """

    __slots__ = ("_fraction", "_limits", "_spacing", "_z")

    def __init__(
        self, mix: MixtureBase, row: Array, z: Array, fraction: float | None, limits: Reader, spacing: float
    ) -> None:
        super().__init__(mix, row)
        self._z, self._fraction, self._limits, self._spacing = z, fraction, limits, spacing

    @lazy
    def z(self) -> Array:
        """The feed's mole fractions."""
        return self._z

    @property
    def vapor_fraction(self) -> float | None:
        """That of the line; None for a whole envelope."""
        return self._fraction

    @lazy
    def _traced(self) -> Reader:
        return layout(LineNode, len(self._z)).read(self._row)

    @lazy
    def _left_out(self) -> Array:
        """For each traced node, 0 if it is a point of the result, or else why the line ends before it."""
        nodes, u = self._traced, self._traced.u
        why = np.where((nodes.folded > 0) | (nodes.nature == COLLAPSING), curves.SPINODAL, 0)
        if self._fraction is not None and np.count_nonzero(self._z) > 1:
            why[(np.abs(_vapor_fractions(nodes) - self._fraction) > 1e-15) & ~_tagged(nodes, AT_CRITICAL)] = _CRITICAL
        why[np.exp(u.ln_P + 1e-12) < self._limits.P_min] = _LOWEST_P
        why[np.exp(u.ln_T + 1e-12) < self._limits.T_min] = _LOWEST_T
        return why

    @lazy
    def _pieces(self) -> list[Any]:
        """The places of each segment's nodes among the traced ones, with those traced from a bubble end reversed."""
        nodes, places = self._traced, np.flatnonzero(self._left_out == 0)
        runs = (places + nodes.segment[places] - np.arange(len(places))).tolist()  # a gap or a new segment raises this
        edges = [0, *(bisect_right(runs, run) for run in sorted(set(runs)))]
        pieces = [places[first:stop] for first, stop in pairwise(edges) if stop > first + 1]
        return [piece[::-1] if nodes.beta[piece[0]] < 0.5 else piece for piece in pieces]

    @lazy
    def _nodes(self) -> Reader:
        return self._traced[np.concatenate(self._pieces)]

    @lazy
    def T(self) -> Array:
        """Temperatures, K."""
        return np.exp(self._nodes.u.ln_T)

    @lazy
    def P(self) -> Array:
        """Pressures, Pa."""
        return np.exp(self._nodes.u.ln_P)

    def _interpolated(self, parts: int) -> Array:
        """T and P with each step in so many parts, by Hermite's cubic through the points and their tangents."""
        u, tangent = self._nodes.u.array, self._nodes.tangent.array
        step, t = np.diff(u, axis=0), np.arange(parts)[:, None, None] / parts
        slopes = []
        for own in (tangent[:-1], tangent[1:]):
            along = own * (np.sum(own * step, axis=1) / np.maximum(np.sum(own**2, axis=1), 1e-300))[:, None]
            is_smooth = np.linalg.norm(along - step, axis=1) < 0.5 * np.linalg.norm(step, axis=1)
            slopes.append(np.where(is_smooth[:, None], along, step))
        between = u[:-1] + t * step + t * (1 - t) * ((1 - t) * (slopes[0] - step) - t * (slopes[1] - step))
        return np.exp(np.vstack([*between.swapaxes(0, 1), u[-1]])[:, [curves.LN_T, curves.LN_P]].T)

    @lazy
    def segment(self) -> Any:
        """The number, from 0, of the unbroken piece of line that each point belongs to."""
        return np.repeat(np.arange(len(self._pieces)), [len(piece) for piece in self._pieces])

    @lazy
    def kind(self) -> Any:
        """Each is "dew", "bubble", "critical", "liquid-liquid", "quality" or, for a pure fluid, "saturation"."""
        nodes, fraction = self._nodes, _vapor_fractions(self._nodes)
        kinds = {
            "critical": _tagged(nodes, AT_CRITICAL),
            "saturation": np.count_nonzero(self._z) == 1,
            "liquid-liquid": nodes.nature == LIQUID_LIQUID,
            "dew": fraction == 1,
            "bubble": fraction == 0,
        }
        return np.select(list(kinds.values()), list(kinds), "quality")

    @lazy
    def _phases(self) -> tuple[Array, Array]:
        """Compositions and volumes by point, the denser phase first."""
        u, beta = self._nodes.u, self._nodes.beta[:, None]
        K = np.exp(np.clip(u.ln_K, -LARGEST_LN_K, LARGEST_LN_K))
        x = self._z / (beta * K + (1 - beta))
        amounts = np.stack([x, K * x], axis=1)
        volumes = np.exp(np.stack([u.ln_V, u.ln_V + u.ln_ratio], axis=1))
        swapped = self._nodes.lighter < 0
        amounts[swapped], volumes[swapped] = amounts[swapped, ::-1], volumes[swapped, ::-1]
        return amounts / amounts.sum(axis=-1, keepdims=True), volumes

    @lazy
    def x(self) -> Array:
        """Mole fractions of the liquid, or the denser phase; a row per point."""
        return self._phases[0][:, 0]

    @lazy
    def y(self) -> Array:
        """Mole fractions of the vapour, or the less dense phase."""
        return self._phases[0][:, 1]

    @lazy
    def incipient(self) -> Array:
        """Mole fractions of the new phase; on a quality line, of the smaller one."""
        return np.where(_vapor_fractions(self._nodes)[:, None] > 0.5, self.x, self.y)

    def _is_stable(self, place: int) -> bool:
        if self.kind[place] == "critical":
            return bool(self.critical_points[np.count_nonzero(self.kind[:place] == "critical")].stable)
        (x, y), volumes = (values[place] for values in self._phases)
        pair = layout(Pair, len(x)).zeros(V=volumes[0], other_V=volumes[1], other_x=y)
        try:
            return bool(
                fetch(self._mix, _TEST, x, float(self.T[place]), float(self.P[place]), given=pair).distance == 0
            )
        except ConvergenceError:
            return False

    @lazy
    def stable(self) -> Any:
        """False where a further phase has a lower Gibbs energy, so that this part of the line is not observed.

        It is also False at the rare point where the test cannot decide.
        """
        return np.array([self._is_stable(place) for place in range(len(self.T))])

    @lazy
    def critical_points(self) -> tuple[CriticalPoint, ...]:
        """Those that the line passes through or ends at, in its order."""
        V = self._phases[1][:, 0]
        return tuple(
            _sharpened(self._mix, self._z, self.T[k], self.P[k], V[k]) for k in np.flatnonzero(self.kind == "critical")
        )

    def _summit(self, values: Array, level: int) -> EnvelopePoint | None:
        """The highest local maximum, a stable one if there is any. A line may peak at a critical end."""
        peaks = _tagged(self._nodes, level)
        for place in np.flatnonzero(self.kind == "critical"):
            peaks[place] |= values[place] >= values[self.segment == self.segment[place]].max()
        places = np.flatnonzero(peaks & (self._nodes.nature != LIQUID_LIQUID))
        if not len(places):
            return None
        stable, _, k = max((self._is_stable(place), values[place], place) for place in places.tolist())
        return EnvelopePoint(float(self.T[k]), float(self.P[k]), str(self.kind[k]), stable, self.x[k], self.y[k])

    @lazy
    def cricondenbar(self) -> EnvelopePoint | None:
        """The highest point at which P turns back. None if, within the range, P never does."""
        return self._summit(self.P, P_PEAK)

    @lazy
    def cricondentherm(self) -> EnvelopePoint | None:
        """The hottest point at which T turns back. None if, within the range, T never does."""
        return self._summit(self.T, T_PEAK)

    @lazy
    def ends(self) -> tuple[tuple[str, str], ...]:
        """Why each segment stops, at its first point and at its last.

        The reasons are "lowest pressure", "highest pressure", "lowest temperature", "critical point",
        "limit of stability", "not converged" and "too many points".
        """

        def reason(last: int, before: int) -> str:
            return _REASONS[int(self._traced.ending[last] or self._left_out[2 * last - before])]

        return tuple((reason(piece[0], piece[1]), reason(piece[-1], piece[-2])) for piece in self._pieces)

    @property
    def closed(self) -> bool:
        """Whether it is one line that starts at the lowest pressure and returns there, or ends at a critical point."""
        return len(self.ends) == 1 and set(self.ends[0]) <= {"lowest pressure", "critical point"}

    @lazy
    def _edges(self) -> tuple[ThreePhaseEdge, ...]:
        return trace_edges(self._mix, self._z, self._limits, self._spacing)

    @property
    def three_phase(self) -> list[ThreePhaseEdge]:
        """The edges of the feed's three-phase regions, within the range of T and P. They are traced on first use."""
        return list(self._edges)

    def _one(self) -> str:
        line = "" if self._fraction is None else f"vapor_fraction={self._fraction:g}, "
        ends = "; ".join(f"from {first} to {last}" for first, last in self.ends)
        return f"{line}{len(self.T)} points, T up to {self.T.max():.6g} K, P up to {self.P.max():.6g} Pa, {ends}"

    def _columns(self) -> dict[str, Any]:
        scalars = self._scalars("T", "P", "kind", "stable", "segment")
        return scalars | self._per_component("x", self.x) | self._per_component("y", self.y)

    def __reduce__(self) -> tuple[Any, ...]:
        return Envelope, (self._mix, self._row, self._z, self._fraction, self._limits, self._spacing)


def _sharpened(mix: MixtureBase, z: Array, T: float, P: float, V: float) -> CriticalPoint:
    """The solution of the critical conditions at a T, P and V that the tracer interpolated, usually to 1e-6."""
    with suppress(ConvergenceError):
        for point in critical_points(mix, z, None):
            if np.allclose([point.T, point.P, point.V], [T, P, V], rtol=1e-3, atol=0):
                return point
    return critical_point_at(mix, T, P, V, z)


def _tagged(nodes: Reader, level: int) -> Any:
    return nodes.tags.astype(int) & (1 << level) > 0


def _vapor_fractions(nodes: Reader) -> Array:
    return np.where(nodes.lighter > 0, nodes.beta, 1 - nodes.beta)
