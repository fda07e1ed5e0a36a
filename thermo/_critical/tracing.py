"""Setting up the compiled tracer of curves, and cutting what it returns to a range."""

from collections.abc import Sequence
from itertools import chain, pairwise
from math import inf, log
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._core.curves import CLOSED, DEGENERATE, LN_T, MODEL_LIMIT, ON_LEVEL, STALLED
from .._core.errors import ConvergenceError
from .._core.jobs.critical import (
    AXIS_A,
    AXIS_B,
    CURVES,
    DENSEST,
    DENSITY,
    MAX_PATHS,
    PRESSURE,
    CurveNode,
    CurveSearch,
    Site,
)
from .._core.layout import Reader, fields, layout
from .._core.result import read_only
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import fetch
from .window import Window

_DEEPEST = 5.0  # a critical line is followed to this many times the lowest Pc below zero, as it may come back
_SAME, _NEAR = 1e-8, 0.5  # relative
_ROOM = (600, 50_000)  # nodes, at the first try and at the second

# A critical line that falls to zero pressure is cut here, in Pa, where rounding cannot yet change the sign.
LOWEST_PRESSURE = 10.0
RAREST = -2.0  # a packing of 6e-6, which the vapour spinodal of a cold, heavy fluid stays above
NOT_CONVERGED, PURE, ZERO_PRESSURE, CLOSED_LOOP = "not converged", "pure component", "zero pressure", "closed loop"
_ENDINGS = {CLOSED: CLOSED_LOOP, STALLED: NOT_CONVERGED, DEGENERATE: "second instability", MODEL_LIMIT: "model limit"}

Flags = NDArray[np.bool_]


class Kind(NamedTuple):
    """A kind of curve: the coordinates that vary beside P, and any fixed pressure or composition."""

    free: tuple[int, ...]
    critical: bool = True
    P: float = 0.0
    z: Array | None = None

    def family(self) -> dict[str, Any]:
        """As the fields of a `Family`."""
        free = [not self.P if axis == PRESSURE else axis in self.free for axis in range(layout(Site).width)]
        return {"free": free, "critical": self.critical, "P": self.P}


class Start(NamedTuple):
    """The fields of a `Seed`."""

    ln_T: float
    a: float
    b: float
    V: float


Span = tuple[int, float, float, int]  # the fields of an `Axis`


def grid(rows: Span, columns: Span, **base: float) -> list[float]:
    """The numbers of a `Grid`. Coordinates that are on neither axis and not given are 0."""
    return [*(base.get(name, 0.0) for name in fields(Site)), *rows, *columns]


class Piece(NamedTuple):
    """The nodes of a curve, and why it ends at the first and at the last."""

    nodes: Reader
    ends: tuple[str, str]


class Traced(NamedTuple):
    """Whole curves, and the names of their levels."""

    paths: list[Reader]
    levels: list[str]
    P_min: float

    def _reason(self, nodes: Reader, end: int) -> str:
        ending = int(nodes.ending[end]) or ON_LEVEL + int(nodes.tags[end]).bit_length() - 1
        return _ENDINGS.get(ending) or self.levels[ending - ON_LEVEL]

    def pieces(self, window: Window) -> list[Piece]:
        """The parts within a window that the curves were traced for."""
        return [
            Piece(nodes, (self._reason(nodes, 0), self._reason(nodes, -1)))
            for path in self.paths
            for nodes in _runs(path, self._inside(path, window))
            if len(nodes) > 1 or nodes.ending[0] == STALLED
        ]

    def _inside(self, nodes: Reader, window: Window) -> Flags:
        u = nodes.u
        ln_T, P = u.ln_T, u.P
        return (ln_T >= log(window.T_min)) & (ln_T <= log(window.T_max)) & (P >= self.P_min) & (P <= window.P_max)

    def crossings(self, axis: int, value: float, window: Window) -> list[Reader]:
        """The nodes within the window on a level that the curves were traced for."""
        none = layout(CurveNode).zeros(0).array
        nodes = layout(CurveNode).read(np.concatenate([none, *(path.array for path in self.paths)]))
        found = nodes[(nodes.u.array[:, axis] == value) & self._replace(P_min=0.0)._inside(nodes, window)]
        states = np.column_stack([found.u.density, found.u.ln_T, found.z])
        return [found[k] for k in range(len(found)) if (np.abs(states[:k] - states[k]).max(axis=1) > _SAME).all()]

    def require_complete(self, axis: int, value: float, window: Window, asked: str) -> None:
        """Raise if a curve stalls near a level. One that stalls far from it is met again from its other end."""
        reach = _NEAR * (value if axis == PRESSURE else 1.0)
        for path in self.paths:
            near = np.abs(path.u.array[:, axis] - value) < reach
            for k in np.flatnonzero((path.ending == STALLED) & near & self._inside(path, window)):
                where = f"T = {path.T[k]:.6g} K, P = {path.u.P[k]:.6g} Pa"
                raise ConvergenceError(f"{asked}: a critical line could not be followed beyond {where}")


def _runs(path: Reader, inside: Flags) -> list[Reader]:
    if inside.all():
        return [path]
    cuts = [0, *((inside[1:] != inside[:-1]).nonzero()[0] + 1).tolist(), len(path)]
    runs = [path.array[start:stop] for start, stop in pairwise(cuts) if inside[start]]
    if path.ending[0] == CLOSED and inside[0]:
        runs = [np.concatenate([runs[-1], runs[0][1:]]), *runs[1:-1]]
    return list(map(path.layout.read, runs))


def _levels(
    mix: MixtureBase, kind: Kind, windows: Sequence[Window], P_scale: float
) -> dict[tuple[int, float], tuple[int, str]]:
    """The side and the name of each level. The last window is the widest, and curves end at its limits."""
    levels = {(DENSITY, RAREST): (-1, "density limit"), (DENSITY, DENSEST): (1, "density limit")}
    for window in windows:
        side = int(window is windows[-1])
        if LN_T in kind.free:
            levels[LN_T, log(window.T_min)], levels[LN_T, log(window.T_max)] = (-side, "T_min"), (side, "T_max")
        if not kind.P:
            levels[PRESSURE, window.P_max] = side, "P_max"
    if kind.critical and not kind.P:
        levels[PRESSURE, LOWEST_PRESSURE] = 0, ZERO_PRESSURE
        levels[PRESSURE, -_DEEPEST * P_scale] = -1, ZERO_PRESSURE
    edge = PURE if mix._size == 2 else "binary edge"
    for axis in (AXIS_A, AXIS_B):
        if axis in kind.free:
            levels[axis, 0.0], levels[axis, 1.0] = (-1, edge), (1, edge)
    return levels


def trace(
    mix: MixtureBase,
    kind: Kind,
    windows: Sequence[Window],
    seeds: Sequence[Start],
    grids: Sequence[list[float]],
    mark: tuple[int, float] | None = None,
) -> Traced:
    """The curves through the seeds and through the grids.

    They get a node wherever they cross the limit of a window, or the level `mark`.
    """
    P_scale = min(mix._block.pure.Pc.tolist())
    levels = _levels(mix, kind, windows, P_scale)
    if mark is not None:
        levels.setdefault(mark, (0, ""))
    sides, names = zip(*levels.values(), strict=True)
    search = layout(CurveSearch, len(levels), len(seeds), len(grids)).zeros(
        **kind.family(), P_scale=P_scale, seeds=[*chain(*seeds)], grids=[*chain(*grids)]
    )
    entries, values = zip(*levels, strict=True)
    search.levels.fill(entry=entries, value=values, way=sides, ends=[side != 0 for side in sides])
    for room in _ROOM:
        found = fetch(mix, CURVES, np.ones(mix._size) if kind.z is None else kind.z, given=search, room=room)
        if found.count >= 0:
            break
    else:
        raise ConvergenceError(f"the curves of {mix!r} did not end within {room} points and {MAX_PATHS} branches")
    stops = [0, *map(int, found.stops[: int(found.count)].tolist())]
    nodes = layout(CurveNode).read(read_only(found.nodes.array[: stops[-1]]))
    P_min = -inf if kind.P or not kind.critical else LOWEST_PRESSURE
    return Traced([nodes[first:stop] for first, stop in pairwise(stops)], list(names), P_min)
