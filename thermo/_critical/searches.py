"""Where to start, so that no branch of a binary's or a ternary's critical lines, or of a spinodal, is left out."""

from collections.abc import Sequence
from math import log

import numpy as np

from .._core.curves import DEGENERATE, LN_T
from .._core.jobs.critical import AXIS_A, AXIS_B, DENSEST, DENSITY, MOST_CELLS, PRESSURE
from .._core.layout import Reader
from .._core.units import Array
from .._model.base import MixtureBase
from .point import critical_points
from .tracing import LOWEST_PRESSURE, RAREST, Kind, Span, Start, Traced, grid, trace
from .window import Window

_SECTIONS = np.linspace(0.0, 1.0, 17).tolist()  # values of b
_DENSITIES = np.linspace(-0.15, 0.3, 10).tolist()  # packings from 0.29 to 0.86
_SCANNED = (0.2, 0.38, 0.5, 0.62, 0.8)  # values of a
_AROUND_HUB = (-1e-2, -1e-3, 1e-3, 1e-2)

Mark = tuple[int, float]


def mark_for(T: float | None, P: float | None) -> Mark:
    """The level of P if that is given, or else of T."""
    return (PRESSURE, P) if P else (LN_T, log(T or 0.0))


def _pure_seeds(mix: MixtureBase, places: dict[int, tuple[float, float]]) -> list[Start]:
    """The critical points of the components at these (a, b), hottest first."""
    Tc, Vc = mix._block.pure.Tc.tolist(), mix._block.pure.Vc.tolist()
    return sorted((Start(log(Tc[i]), *place, Vc[i]) for i, place in places.items()), key=lambda seed: -seed.ln_T)


def _as_seeds(nodes: Sequence[Reader]) -> list[Start]:
    return [Start(*map(float, (node.u.ln_T, node.u.a, node.u.b, node.V))) for node in nodes]


def _scanned_seeds(mix: MixtureBase, window: Window, a: float, b: float) -> list[Start]:
    """The critical points of the composition at (a, b)."""
    z = np.array([(1 - a) ** 2 * ((1 - b) ** 2 + b**2), (a * (1 - b)) ** 2, (a * b) ** 2][: mix._size])
    return [Start(log(point.T), a, b, point.V) for point in critical_points(mix, z, window)]


def _is_cubic(mix: MixtureBase) -> bool:
    """If not, a pressure may have further dense roots, which a search along isobars does not see."""
    return mix._block.kernels.namespace.CUBIC


def _isobars(window: Window, rows: Span, columns: Span, **base: float) -> list[list[float]]:
    """A line that reaches no edge of the composition space leaves by the top or the bottom, unless it is a loop."""
    return [grid(rows, columns, P=P, **base) for P in (window.P_max, LOWEST_PRESSURE)]


def _section(
    mix: MixtureBase, axis: int, windows: Sequence[Window], seeds: list[Start], mark: Mark | None, **place: float
) -> Traced:
    """The critical lines over the straight line of compositions along an axis, at the given other one."""
    wide = windows[-1]
    cold, hot = log(0.85 * wide.T_min), log(wide.T_max)
    rows, columns = (LN_T, cold, hot, min(MOST_CELLS, 1 + int((hot - cold) / 0.2))), (axis, 0.04, 0.96, 8)
    grids = _isobars(wide, rows, columns, **place)
    if not _is_cubic(mix):
        grids += [grid(rows, columns, density=density, **place) for density in _DENSITIES]
        grids += [grid((DENSITY, -0.2, 0.5, 24), (axis, 0.04, 0.96, 14), ln_T=log(wide.T_min), **place)]
    return trace(mix, Kind((DENSITY, LN_T, axis)), windows, seeds, grids, mark)


def binary_lines(mix: MixtureBase, windows: Sequence[Window], mark: Mark | None = None) -> Traced:
    seeds = _pure_seeds(mix, {0: (0.0, 0.0), 1: (1.0, 0.0)})
    for a in () if _is_cubic(mix) else _SCANNED:
        seeds += _scanned_seeds(mix, windows[-1], a, 0.0)
    lines = _section(mix, AXIS_A, windows, seeds, mark)
    # Up to three lines meet where both eigenvalues vanish, and one may lead only to another such point.
    hubs = [path.u.a[end] for path in lines.paths for end in (0, -1) if path.ending[end] == DEGENERATE]
    for a in (hub + shift * hub * (1 - hub) for hub in hubs for shift in _AROUND_HUB):
        seeds += _scanned_seeds(mix, windows[-1], a, 0.0)
    return _section(mix, AXIS_A, windows, seeds, mark) if hubs else lines


def _ternary_seeds(mix: MixtureBase, wide: Window, mark: Mark, asked: str) -> list[Start]:
    """Where the level is met on the edges, and on a fan of sections from the first component to the far edge."""
    sections = [_section(mix, AXIS_B, [wide], _pure_seeds(mix, {1: (1.0, 0.0), 2: (1.0, 1.0)}), mark, a=1.0)]
    for b in sorted(_SECTIONS, key=lambda b: 0 < b < 1):
        seeds = _scanned_seeds(mix, wide, 1.0, b) + _pure_seeds(mix, {0: (0.0, b)})
        sections.append(_section(mix, AXIS_A, [wide], seeds, mark, b=b))
    for section in sections:
        section.require_complete(*mark, wide, asked)
    return _as_seeds([node for section in sections for node in section.crossings(*mark, wide) if node.u.a > 0])


def ternary_lines(mix: MixtureBase, windows: Sequence[Window], T: float | None, P: float | None, asked: str) -> Traced:
    """The critical lines at T, with a node wherever they cross P; or without T, those at P."""
    wide = windows[-1]
    if T is None:
        seeds = _ternary_seeds(mix, wide, mark_for(None, P), asked)
        return trace(mix, Kind((DENSITY, LN_T, AXIS_A, AXIS_B), P=P or 0.0), windows, seeds, [])
    triangle = (AXIS_A, 0.01, 0.99, 24), (AXIS_B, 0.01, 0.99, 24)
    grids = [*_isobars(wide, *triangle, ln_T=log(T)), grid(*triangle, ln_T=log(T), P=P or 0.1 * wide.P_max)]
    seeds = _ternary_seeds(mix, wide, mark_for(T, None), asked)
    return trace(mix, Kind((DENSITY, AXIS_A, AXIS_B)), windows, seeds, grids, mark_for(T, P) if P else None)


def spinodal_of_composition(mix: MixtureBase, windows: Sequence[Window], z: Array) -> Traced:
    wide = windows[-1]
    plane = grid((DENSITY, RAREST, DENSEST, 96), (LN_T, log(wide.T_min), log(wide.T_max), 48))
    return trace(mix, Kind((DENSITY, LN_T), critical=False, z=z), windows, [], [plane])


def spinodal_of_isotherm(mix: MixtureBase, windows: Sequence[Window], T: float) -> Traced:
    """An unstable region too small for the grid has a critical point on its rim."""
    mark = mark_for(T, None)
    seeds = _as_seeds(binary_lines(mix, windows[-1:], mark).crossings(*mark, windows[-1]))
    plane = grid((AXIS_A, 0.0, 1.0, 48), (DENSITY, RAREST, DENSEST, MOST_CELLS), ln_T=log(T))
    return trace(mix, Kind((DENSITY, AXIS_A), critical=False), windows, seeds, [plane])
