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
_DENSITIES = np.linspace(-0.15, 0.3, 10).tolist()  # packings from 0.29 to 0.86
_SCANNED = (0.2, 0.38, 0.5, 0.62, 0.8)  # values of a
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


def _scanned_seeds(mix: MixtureBase, window: Window, places: Sequence[float]) -> list[Numbers]:
    """A binary's critical points at these values of a."""
    return [
        (V, log(T), a, 0.0) for a in places for T, _, V in scan(mix, np.array([(1 - a) ** 2, a**2]), window).tolist()
    ]


def _is_cubic(mix: MixtureBase) -> bool:
    """If not, a pressure may have further dense roots, which a search along isobars does not see."""
    return mix._block.kernels.namespace.CUBIC


def _isobars(window: Window, *grid: float) -> list[Numbers]:
    """A line that reaches no edge of the composition space leaves by the top or the bottom, unless it is a loop."""
    return [(P, *grid) for P in (window.P_max, LOWEST_PRESSURE)]


def _section(
    mix: MixtureBase, axis: int, place: Numbers, windows: Sequence[Window], seeds: list[Numbers], mark: Mark | None
) -> Traced:
    """The critical lines over the straight line of compositions through (a, b) along an axis."""
    wide = windows[-1]
    cold, hot = log(0.85 * wide.T_min), log(wide.T_max)
    grid = LN_T, cold, hot, min(MOST_CELLS, 1 + int((hot - cold) / 0.2)), axis, 0.04, 0.96, 8
    planes = _isobars(wide, 0.0, 0.0, *place, *grid)
    if not _is_cubic(mix):
        planes += [(0.0, density, 0.0, *place, *grid) for density in _DENSITIES]
        planes += [(0.0, 0.0, log(wide.T_min), *place, DENSITY, -0.2, 0.5, 24, axis, 0.04, 0.96, 14)]
    return trace(mix, Family((DENSITY, LN_T, axis)), windows, seeds, planes, mark)


def binary_lines(mix: MixtureBase, windows: Sequence[Window], mark: Mark | None = None) -> Traced:
    place, seeds = (0.0, 0.0), _pure_seeds(mix, {0: (0.0, 0.0), 1: (1.0, 0.0)})
    if not _is_cubic(mix):
        seeds += _scanned_seeds(mix, windows[-1], _SCANNED)
    lines = _section(mix, A, place, windows, seeds, mark)
    # Up to three lines meet where both eigenvalues vanish, and one may lead only to another such point.
    hubs = [path[end, A] for path in lines.paths for end in (0, -1) if path[end, TAG] == DEGENERATE]
    if not hubs:
        return lines
    seeds += _scanned_seeds(mix, windows[-1], [a + shift * a * (1 - a) for a in hubs for shift in _AROUND_HUB])
    return _section(mix, A, place, windows, seeds, mark)


def _ternary_seeds(mix: MixtureBase, wide: Window, mark: Mark, asked: str) -> list[Numbers]:
    """Where the level is met on the edges, and on a fan of sections from the first component to the far edge."""
    far = _pure_seeds(mix, {1: (1.0, 0.0), 2: (1.0, 1.0)})
    sections = [_section(mix, B, (1.0, 0.0), [wide], far, mark)]
    for b in sorted(_SECTIONS, key=lambda b: 0 < b < 1):
        ends = scan(mix, np.array([0.0, (1 - b) ** 2, b**2]), wide).tolist()
        seeds = [(V, log(T), 1.0, b) for T, _, V in ends] + _pure_seeds(mix, {0: (0.0, b)})
        sections.append(_section(mix, A, (0.0, b), [wide], seeds, mark))
    for section in sections:
        section.require_complete(*mark, wide, asked)
    return _as_seeds([node for section in sections for node in section.crossings(*mark, wide) if node[A] > 0])


def ternary_lines(mix: MixtureBase, windows: Sequence[Window], T: float | None, P: float | None, asked: str) -> Traced:
    """The critical lines at T, with a node wherever they cross P; or without T, those at P."""
    wide = windows[-1]
    if T is None:
        family = Family((DENSITY, LN_T, A, B), P=P or 0.0)
        return trace(mix, family, windows, _ternary_seeds(mix, wide, mark_for(None, P), asked), [])
    triangle = 0.0, log(T), 0.0, 0.0, A, 0.01, 0.99, 24, B, 0.01, 0.99, 24
    planes = [*_isobars(wide, *triangle), (P or 0.1 * wide.P_max, *triangle)]
    family, seeds = (
        Family((DENSITY, A, B)),
        _ternary_seeds(mix, wide, mark_for(T, None), asked),
    )
    return trace(mix, family, windows, seeds, planes, mark_for(T, P) if P else None)


def spinodal_of_composition(mix: MixtureBase, windows: Sequence[Window], z: Array) -> Traced:
    wide = windows[-1]
    plane = 0.0, *(0.0,) * 4, DENSITY, RAREST, DENSEST, 96, LN_T, log(wide.T_min), log(wide.T_max), 48
    return trace(mix, Family((DENSITY, LN_T), critical=False, z=z), windows, [], [plane])


def spinodal_of_isotherm(mix: MixtureBase, windows: Sequence[Window], T: float) -> Traced:
    """An unstable region too small for the grid has a critical point on its rim."""
    mark = mark_for(T, None)
    seeds = _as_seeds(binary_lines(mix, windows[-1:], mark).crossings(*mark, windows[-1]))
    plane = 0.0, 0.0, log(T), 0.0, 0.0, A, 0.0, 1.0, 48, DENSITY, RAREST, DENSEST, MOST_CELLS
    return trace(mix, Family((DENSITY, A), critical=False), windows, seeds, [plane])
