"""Points of curves from no guess: lay a grid over a plane, and look in each cell that the spinodal crosses."""

from math import inf, nan

from ..._core.block import Fluid
from ..._core.jobs.critical import MOST_CELLS, THINNEST, Axis, CurveNode, Grid, Site
from ..._core.layout import Rows, Vector
from ..._numerics.continuation import distance
from ..._numerics.linear import factorise_shifted
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import flat, like, new, vector
from ..phase.density import LIQUID, solve_volume
from ..stability.local import FAR, softest_mode, stability_matrix
from .conditions import cubic_term
from .curve import SITE_SIZE, TIGHT, CurveState, correct_on_curve, density_of, fix_node, matrix_at_site

_ORDINARY_LIQUID = 0.55  # a packing; other models than cubics may have a second, denser liquid
_FLAT = 1e-3  # a C this small may have two zeros in one cell
_FINER_CELLS = 12


class _Corner(Site):
    height: float  # λ


_CORNERS, _MOST_CORNERS = Rows[_Corner], MOST_CELLS + 1


@compiled
def set_axis(axis: Axis, entry: int, first: float, last: float, cells: int) -> None:
    axis.entry, axis.first, axis.last, axis.cells = entry, first, last, cells


@compiled
def _line(axis: Axis, line: int) -> float:
    return axis.first + (axis.last - axis.first) * max(0, min(axis.cells, line)) / axis.cells


@compiled
def _height(fluid: Fluid, curve: CurveState, node: CurveNode) -> float:
    """λ at a corner. If the pressure is given, that decides the density."""
    V_min = fix_node(fluid, curve, node)
    if not curve.free.P:
        node.V = solve_volume(fluid, curve.z, node.u.P, LIQUID if fluid.model.is_cubic else _ORDINARY_LIQUID)
        node.u.density = density_of(V_min / node.V)
        if not node.u.density > THINNEST:
            return nan
    stability_matrix(fluid, curve.z, node.V)
    if fluid.N > 2 and factorise_shifted(fluid.A, FAR, fluid.B):
        return FAR
    return softest_mode(fluid, curve.z, curve.mode)


@compiled
def _interpolate(first: Vector, second: Vector, part: float, site: Vector) -> None:
    for j in range(SITE_SIZE):
        site[j] = first[j] + part * (second[j] - first[j])


@compiled
def _start_in_cell(
    fluid: Fluid, curve: CurveState, lower: Rows[_Corner], upper: Rows[_Corner], start: Site, normal: Vector
) -> bool:
    """Whether the curve seems to pass through a cell, and where. A critical line needs C near 0 too."""
    crossing, last = like(start), nan
    for side in range(4):
        one = lower[side] if side < 2 else upper[3 - side]
        other = lower[1 if side == 0 else 0] if side % 3 == 0 else upper[2 - side]
        if not one.height * other.height < 0.0:
            continue
        _interpolate(flat(one), flat(other), one.height / (one.height - other.height), flat(crossing))
        if not curve.critical:
            for j in range(SITE_SIZE):
                flat(start)[j], normal[j] = flat(crossing)[j], flat(curve.weights)[j] * (flat(one)[j] == flat(other)[j])
            return True
        matrix_at_site(fluid, curve, crossing)
        softest_mode(fluid, curve.z, curve.mode)
        C = cubic_term(fluid, curve.z, curve.V, curve.mode)
        if C * last <= 0.0:
            _interpolate(flat(start), flat(crossing), last / (last - C), flat(start))
            return True
        start[:], last = crossing, C
    return abs(last) < _FLAT


@compiled
def _store(curve: CurveState, node: CurveNode, count: int, found: Rows[CurveNode]) -> int:
    for k in range(min(count, len(found))):
        if distance(flat(curve.weights), flat(node.u), flat(found[k].u)) < 1e-8:
            return count
    if count < len(found):
        found[count] = node
    return count + 1


@compiled
def _sweep(fluid: Fluid, curve: CurveState, grid: Grid, finer: Grid, count: int, found: Rows[CurveNode]) -> int:
    """Search the cells. `finer` becomes a grid around where λ dips closest to zero between rows, or has no cells."""
    older, lower, upper = new(_CORNERS, _MOST_CORNERS), new(_CORNERS, _MOST_CORNERS), new(_CORNERS, _MOST_CORNERS)
    node, normal, rows, columns, deepest = new(CurveNode), vector(SITE_SIZE), grid.rows, grid.columns, inf
    finer.base, finer.rows.cells = grid.base, 0
    for row in range(rows.cells + 1):
        older, lower, upper = lower, upper, older
        for k in range(columns.cells + 1):
            node.u = grid.base
            flat(node.u)[rows.entry], flat(node.u)[columns.entry] = _line(rows, row), _line(columns, k)
            upper[k].height, flat(upper[k])[:SITE_SIZE] = _height(fluid, curve, node), flat(node.u)
            if row > 1 and 0.0 < lower[k].height < deepest and older[k].height > lower[k].height < upper[k].height:
                if lower[k].height < 2.0 * (max(older[k].height, upper[k].height) - lower[k].height):
                    deepest = lower[k].height
                    set_axis(finer.rows, rows.entry, _line(rows, row - 2), _line(rows, row), _FINER_CELLS)
                    set_axis(finer.columns, columns.entry, _line(columns, k - 1), _line(columns, k + 1), _FINER_CELLS)
            normal[:], normal[rows.entry], normal[columns.entry] = flat(curve.weights), 0.0, 0.0
            if row and k and _start_in_cell(fluid, curve, lower[k - 1 :], upper[k - 1 :], node.u, normal):
                if correct_on_curve(fluid, curve, node, normal, 0.7, TIGHT):
                    count = _store(curve, node, count, found)
    return count


@shared
def search_grid(fluid: Fluid, curve: CurveState, grid: Grid, found: Rows[CurveNode]) -> int:
    """Store the nodes that the grid leads to, and count them; those for which there is no room are only counted."""
    free_P, finer = curve.free.P, like(grid)
    curve.free.P = grid.base.P == 0.0
    count = _sweep(fluid, curve, grid, finer, 0, found)
    if finer.rows.cells:
        count = _sweep(fluid, curve, finer, like(grid), count, found)
    curve.free.P = free_P
    return count
