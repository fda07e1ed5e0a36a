"""Setting up the compiled tracer of curves, and cutting what it returns to a range."""

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from math import inf, log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._core.errors import ConvergenceError
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.critical_scan import Window
from .._solvers.curve_node import DENSEST, DENSITY, LN_T, NODE_P, NODE_T, NODE_Z, STORED, TAG, A, B
from .._solvers.curve_steps import CLOSED, DEGENERATE, FIRST_LEVEL, MODEL_LIMIT, STALLED
from .._solvers.curves import MAX_PATHS, trace_curves
from .._solvers.fluid import PURE_PC

_TRACE = Question(trace_curves, "the curves")
_DEEPEST = 5.0  # a critical line is followed to this many times the lowest Pc below zero, as it may come back
_SAME, _NEAR = 1e-8, 0.5  # relative
_ROOM = (1000, 50_000)  # nodes, at the first try and at the second

# A critical line that falls to zero pressure is cut here, in Pa, where rounding cannot yet change the sign.
LOWEST_PRESSURE = 10.0
RAREST = -2.0  # a packing of 6e-6, which the vapour spinodal of a cold, heavy fluid stays above
NOT_CONVERGED, PURE, ZERO_PRESSURE, CLOSED_LOOP = "not converged", "pure component", "zero pressure", "closed loop"
_TAGS = {CLOSED: CLOSED_LOOP, STALLED: NOT_CONVERGED, DEGENERATE: "second instability", MODEL_LIMIT: "model limit"}

Numbers = tuple[float, ...]
Flags = NDArray[np.bool_]


class Family(NamedTuple):
    """A kind of curve: the coordinates that vary, and any fixed pressure or composition."""

    free: tuple[int, ...]
    critical: bool = True
    P: float = 0.0
    z: Array | None = None


class Piece(NamedTuple):
    """The nodes of a curve, and why it ends at the first and at the last."""

    nodes: Array
    ends: tuple[str, str]


class Traced(NamedTuple):
    """Whole curves, and the meanings of their nodes' tags."""

    paths: list[Array]
    reasons: dict[int, str]
    P_min: float

    def pieces(self, window: Window) -> list[Piece]:
        """The parts within a window that the curves were traced for."""
        return [
            Piece(nodes, (self.reasons[int(nodes[0, TAG])], self.reasons[int(nodes[-1, TAG])]))
            for path in self.paths
            for nodes in _runs(path, self._inside(path, window))
            if len(nodes) > 1 or nodes[0, TAG] == STALLED
        ]

    def _inside(self, nodes: Array, window: Window) -> Flags:
        ln_T, P = nodes[:, LN_T], nodes[:, NODE_P]
        return (ln_T >= log(window.T_min)) & (ln_T <= log(window.T_max)) & (P >= self.P_min) & (P <= window.P_max)

    def crossings(self, quantity: int, value: float, window: Window) -> list[Array]:
        """The nodes within the window on a level that the curves were traced for."""
        nodes = np.concatenate([np.empty((0, STORED)), *self.paths])
        found = nodes[(nodes[:, quantity] == value) & self._replace(P_min=0.0)._inside(nodes, window)]
        states = found[:, [DENSITY, LN_T, NODE_Z, NODE_Z + 1]]
        return [node for k, node in enumerate(found) if (np.abs(states[:k] - states[k]).max(axis=1) > _SAME).all()]

    def require_complete(self, quantity: int, value: float, window: Window, asked: str) -> None:
        """Raise if a curve stalls near a level. One that stalls far from it is met again from its other end."""
        reach = _NEAR * (value if quantity == NODE_P else 1.0)
        for path in self.paths:
            near = np.abs(path[:, quantity] - value) < reach
            for node in path[(path[:, TAG] == STALLED) & near & self._inside(path, window)]:
                where = f"T = {node[NODE_T]:.6g} K, P = {node[NODE_P]:.6g} Pa"
                raise ConvergenceError(f"{asked}: a critical line could not be followed beyond {where}")


def _runs(path: Array, inside: Flags) -> Iterator[Array]:
    if inside.all():
        yield path
        return
    cuts = [0, *((inside[1:] != inside[:-1]).nonzero()[0] + 1).tolist(), len(path)]
    runs = [path[start:stop] for start, stop in pairwise(cuts) if inside[start]]
    if path[0, TAG] == CLOSED and inside[0]:
        runs = [np.concatenate([runs[-1], runs[0][1:]]), *runs[1:-1]]
    yield from runs


def _levels(
    mix: MixtureBase, family: Family, windows: Sequence[Window], P_scale: float
) -> dict[tuple[int, float], tuple[int, str]]:
    """The side and the name of each level. The last window is the widest, and curves end at its limits."""
    levels = {(DENSITY, RAREST): (-1, "density limit"), (DENSITY, DENSEST): (1, "density limit")}
    for window in windows:
        side = int(window is windows[-1])
        if LN_T in family.free:
            levels[LN_T, log(window.T_min)], levels[LN_T, log(window.T_max)] = (-side, "T_min"), (side, "T_max")
        if not family.P:
            levels[NODE_P, window.P_max] = side, "P_max"
    if family.critical and not family.P:
        levels[NODE_P, LOWEST_PRESSURE] = 0, ZERO_PRESSURE
        levels[NODE_P, -_DEEPEST * P_scale] = -1, ZERO_PRESSURE
    edge = PURE if mix._size == 2 else "binary edge"
    for axis in (A, B):
        if axis in family.free:
            levels[axis, 0.0], levels[axis, 1.0] = (-1, edge), (1, edge)
    return levels


def trace(
    mix: MixtureBase,
    family: Family,
    windows: Sequence[Window],
    seeds: Sequence[Numbers],
    planes: Sequence[Numbers],
    mark: tuple[int, float] | None = None,
) -> Traced:
    """The curves through the seeds (V, ln T, a, b) and through the planes (a pressure or 0, a point, two axes).

    They get a node wherever they cross the limit of a window, or the level `mark`.
    """
    P_scale = min(mix._block.pure[:, PURE_PC].tolist())
    levels = _levels(mix, family, windows, P_scale)
    if mark is not None:
        levels.setdefault(mark, (0, ""))
    task = [axis in family.free for axis in range(4)] + [family.critical, family.P, P_scale]
    task += len(levels), len(planes), len(seeds)
    for level, (side, _) in levels.items():
        task += *level, side
    task += chain(*planes, *seeds)
    z, start = np.ones(mix._size) if family.z is None else family.z, len(task) + 1 + MAX_PATHS
    for room in _ROOM:
        row = ask(mix, _TRACE, z, 0.0, 0.0, room, start + (room + 1) * STORED, extra=np.array(task, float))[0]
        count = int(row[len(task)])
        if count >= 0:
            break
    else:
        raise ConvergenceError(f"the curves of {mix!r} did not end within {room} points and {MAX_PATHS} branches")
    stops = [0, *map(int, row[len(task) + 1 : len(task) + 1 + count].tolist())]
    nodes = row[start : start + stops[-1] * STORED].reshape(-1, STORED).copy()
    if family.P:
        nodes[:, NODE_P] = family.P
    nodes.flags.writeable = False
    reasons = _TAGS | {tag: name for tag, (_, name) in enumerate(levels.values(), FIRST_LEVEL)}
    P_min = -inf if family.P or not family.critical else LOWEST_PRESSURE
    return Traced([nodes[first:stop] for first, stop in pairwise(stops)], reasons, P_min)
