"""Where to start, so that no branch of a binary's or a ternary's critical lines, or of a spinodal, is left out."""

from collections.abc import Sequence
from math import log

import numpy as np

from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.critical_scan import POINTS_SIZE, Window, all_critical_points
from .._solvers.curve_node import DENSEST, DENSITY, LN_T, NODE_P, NODE_V, TAG, A, B
from .._solvers.curve_seeds import MOST_CELLS
from .._solvers.curve_steps import DEGENERATE
from .._solvers.fluid import PURE_TC, PURE_VC
from .tracing import LOWEST_PRESSURE, RAREST, Family, Numbers, Traced, trace

_ALL = Question(all_critical_points, "the critical points")
_SECTIONS = np.linspace(0.0, 1.0, 17).tolist()  # values of b
_AROUND_HUB = (-1e-2, -1e-3, 1e-3, 1e-2)

Mark = tuple[int, float]


def scan(mix: MixtureBase, z: Array, window: Window | None) -> Array:
    """T, P and V of the critical points of one composition, a row for each. None is the default window."""
    if window is None:
        row = ask(mix, _ALL, z, 0.0, 0.0, 0, POINTS_SIZE)[0]
    else:
        row = ask(mix, _ALL, z, window.T_min, window.P_max, 1, POINTS_SIZE, extra=np.array([window.T_max]))[0]
    return row[1 : 1 + 3 * int(row[0])].reshape(-1, 3)


def mark_for(T: float | None, P: float | None) -> Mark:
    """The level of P if that is given, or else of T."""
    return (NODE_P, P) if P else (LN_T, log(T or 0.0))


def _pure_seeds(mix: MixtureBase, places: dict[int, Numbers]) -> list[Numbers]:
    """The critical points of the components at these (a, b), hottest first."""
    pure = mix._block.pure.tolist()
    seeds = [(pure[i][PURE_VC], log(pure[i][PURE_TC]), *place) for i, place in places.items()]
    return sorted(seeds, key=lambda seed: -seed[LN_T])


def _as_seeds(nodes: Sequence[Array]) -> list[Numbers]:
    return [tuple(node[[NODE_V, LN_T, A, B]].tolist()) for node in nodes]


def _isobars(window: Window, *grid: float) -> list[Numbers]:
    """A line that reaches no edge of the composition space leaves by the top or the bottom, unless it is a loop."""
    return [(P, *grid) for P in (window.P_max, 0.1 * window.P_max, LOWEST_PRESSURE)]


def _section(
    mix: MixtureBase, axis: int, base: Numbers, windows: Sequence[Window], seeds: list[Numbers], mark: Mark | None
) -> Traced:
    """The critical lines over one straight line of compositions."""
    wide = windows[-1]
    cold, hot = log(0.85 * wide.T_min), log(wide.T_max)
    planes = _isobars(wide, LN_T, cold, hot, min(MOST_CELLS, 1 + int((hot - cold) / 0.35)), axis, 0.04, 0.96, 9)
    return trace(mix, Family((DENSITY, LN_T, axis), base), windows, seeds, planes, mark)


def binary_lines(mix: MixtureBase, windows: Sequence[Window], mark: Mark | None = None) -> Traced:
    base, seeds = (0.0, 0.0, 0.0, 0.0), _pure_seeds(mix, {0: (0.0, 0.0), 1: (1.0, 0.0)})
    lines = _section(mix, A, base, windows, seeds, mark)
    # Up to three lines meet where both eigenvalues vanish, and one may lead only to another such point.
    hubs = [path[end, A] for path in lines.paths for end in (0, -1) if path[end, TAG] == DEGENERATE]
    for a in (hub + shift * hub * (1 - hub) for hub in hubs for shift in _AROUND_HUB):
        seeds += [(V, log(T), a, 0.0) for T, _, V in scan(mix, np.array([(1 - a) ** 2, a**2]), windows[-1]).tolist()]
    return _section(mix, A, base, windows, seeds, mark) if hubs else lines


def _ternary_seeds(mix: MixtureBase, wide: Window, mark: Mark, asked: str) -> list[Numbers]:
    """Where the level is met on the edges, and on a fan of sections from the first component to the far edge."""
    far = _pure_seeds(mix, {1: (1.0, 0.0), 2: (1.0, 1.0)})
    sections = [_section(mix, B, (0.0, 0.0, 1.0, 0.0), [wide], far, mark)]
    for b in sorted(_SECTIONS, key=lambda b: 0 < b < 1):
        ends = scan(mix, np.array([0.0, (1 - b) ** 2, b**2]), wide).tolist()
        seeds = [(V, log(T), 1.0, b) for T, _, V in ends] + _pure_seeds(mix, {0: (0.0, b)})
        sections.append(_section(mix, A, (0.0, 0.0, 0.0, b), [wide], seeds, mark))
    for section in sections:
        section.require_complete(wide, asked)
    return _as_seeds([node for section in sections for node in section.crossings(*mark, wide) if node[A] > 0])


def ternary_lines(mix: MixtureBase, windows: Sequence[Window], T: float | None, P: float | None, asked: str) -> Traced:
    """The critical lines at T, with a node wherever they cross P; or without T, those at P."""
    wide = windows[-1]
    if T is None:
        family = Family((DENSITY, LN_T, A, B), P=P or 0.0)
        return trace(mix, family, windows, _ternary_seeds(mix, wide, mark_for(None, P), asked), [])
    triangle = A, 0.01, 0.99, 24, B, 0.01, 0.99, 24
    planes = _isobars(wide, *triangle) + ([(P, *triangle)] if P else [])
    family, seeds = (
        Family((DENSITY, A, B), (0.0, log(T), 0.0, 0.0)),
        _ternary_seeds(mix, wide, mark_for(T, None), asked),
    )
    return trace(mix, family, windows, seeds, planes, mark_for(T, P) if P else None)


def spinodal_of_composition(mix: MixtureBase, windows: Sequence[Window], z: Array) -> Traced:
    wide = windows[-1]
    plane = 0.0, DENSITY, RAREST, DENSEST, 96, LN_T, log(wide.T_min), log(wide.T_max), 48
    return trace(mix, Family((DENSITY, LN_T), critical=False, z=z), windows, [], [plane])


def spinodal_of_isotherm(mix: MixtureBase, windows: Sequence[Window], T: float) -> Traced:
    """An unstable region too small for the grid has a critical point on its rim."""
    mark = mark_for(T, None)
    seeds = _as_seeds(binary_lines(mix, windows[-1:], mark).crossings(*mark, windows[-1]))
    plane = 0.0, A, 0.0, 1.0, 48, DENSITY, RAREST, DENSEST, MOST_CELLS
    return trace(mix, Family((DENSITY, A), (0.0, log(T), 0.0, 0.0), critical=False), windows, seeds, [plane])
