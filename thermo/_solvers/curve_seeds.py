"""Points of curves from no guess: lay a grid over a plane, and look in each cell that the spinodal crosses."""

from math import inf, nan

from numba import int64

from .criticality import stability_matrix
from .curve_node import (
    DENSITY,
    FAR,
    NODE_SIZE,
    STORED,
    THINNEST,
    TIGHT,
    Curve,
    blend,
    density_of,
    distance,
    evaluate,
    fix_node,
    settle,
    softest_mode,
    volume_at,
)
from .density import LIQUID, solve_packing
from .fluid import IS_CUBIC, Fluid
from .jit import compiled
from .linear import factorise_shifted
from .memory import Pointer, at, copy, stack

# A grid is two axes, each a coordinate, its first and last value and its number of cells.
AXIS_SIZE, GRID_SIZE = 4, 8
MOST_CELLS = 128
_HEIGHT, _CORNER = 4, 5  # a corner is its coordinates and λ
_ORDINARY_LIQUID = 0.55  # a packing; other models than cubics may have a second, denser liquid
_FLAT = 1e-3  # a C this small may have two zeros in one cell
_FINER_CELLS = 12.0
_ROW = _CORNER * (MOST_CELLS + 1)


@compiled
def _height(fluid: Fluid, curve: Curve, node: Pointer) -> float:
    """λ at a corner. If the pressure is given, that decides the density."""
    fix_node(fluid, curve, node)
    if curve.P:
        near = LIQUID if fluid.header[IS_CUBIC] else _ORDINARY_LIQUID
        node[DENSITY] = density_of(solve_packing(fluid, curve.z, curve.P, near))
        if not node[DENSITY] > THINNEST:
            return nan
    stability_matrix(fluid, curve.z, volume_at(fluid, node[DENSITY]))
    if fluid.N > 2 and factorise_shifted(fluid.N, fluid.A, FAR, fluid.B):
        return FAR
    return softest_mode(fluid, curve.z, curve.u)


@compiled
def _place(axis: Pointer, line: int, node: Pointer) -> None:
    node[int(axis[0])] = axis[1] + (axis[2] - axis[1]) * line / axis[3]


@compiled
def _start_in_cell(fluid: Fluid, curve: Curve, lower: Pointer, upper: Pointer, start: Pointer, normal: Pointer) -> bool:
    """Whether the curve seems to pass through a cell, and where. A critical line needs C near 0 too."""
    corners = (lower, at(lower, _CORNER), at(upper, _CORNER), upper)
    node, previous, residuals, last = stack(NODE_SIZE), stack(4), stack(3), nan
    for side in range(4):
        one, other = corners[side], corners[(side + 1) % 4]
        if not one[_HEIGHT] * other[_HEIGHT] < 0.0:
            continue
        blend(one, other, one[_HEIGHT] / (one[_HEIGHT] - other[_HEIGHT]), node)
        if not curve.critical:
            for j in range(4):
                start[j], normal[j] = node[j], one[j] == other[j]
            return True
        evaluate(fluid, curve, node, residuals)
        if residuals[1] * last <= 0.0:
            blend(previous, node, last / (last - residuals[1]), start)
            return True
        last = residuals[1]
        copy(4, node, previous)
        copy(4, node, start)
    return abs(last) < _FLAT


@compiled
def _store(node: Pointer, count: int, room: int, found: Pointer) -> int:
    for k in range(min(count, room)):
        if distance(node, at(found, k * STORED)) < 1e-8:
            return count
    if count < room:
        copy(STORED, node, at(found, count * STORED))
    return count + 1


@compiled
def _magnify(axis: Pointer, line: int, finer: Pointer) -> None:
    """An axis over the cells on both sides of a line."""
    width = (axis[2] - axis[1]) / axis[3]
    finer[0], finer[3] = axis[0], _FINER_CELLS
    finer[1], finer[2] = axis[1] + max(line - 1, 0) * width, axis[1] + min(line + 1, axis[3]) * width


@compiled
def _sweep(fluid: Fluid, curve: Curve, base: Pointer, grid: Pointer, count: int, room: int, found: Pointer) -> int:
    """Search the cells. Then turn the grid into a finer one where λ dips closest to zero between rows, or into none."""
    older, lower, upper, node, normal = stack(_ROW), stack(_ROW), stack(_ROW), stack(NODE_SIZE), stack(4)
    rows, deepest = stack(GRID_SIZE), inf
    copy(GRID_SIZE, grid, rows)
    columns, grid[3] = at(rows, AXIS_SIZE), 0.0
    for row in range(int(rows[3]) + 1):
        older, lower, upper = lower, upper, older
        for column in range(int(columns[3]) + 1):
            copy(4, base, node)
            _place(rows, row, node)
            _place(columns, column, node)
            here, cell = column * _CORNER + _HEIGHT, (column - 1) * _CORNER
            upper[here] = _height(fluid, curve, node)
            copy(4, node, at(upper, column * _CORNER))
            if row > 1 and 0.0 < lower[here] < deepest and older[here] > lower[here] < upper[here]:
                if lower[here] < 2.0 * (max(older[here], upper[here]) - lower[here]):
                    deepest = lower[here]
                    _magnify(rows, row - 1, grid)
                    _magnify(columns, column, at(grid, AXIS_SIZE))
            for j in range(4):
                normal[j] = j != rows[0] and j != columns[0]
            if row and column and _start_in_cell(fluid, curve, at(lower, cell), at(upper, cell), node, normal):
                if settle(fluid, curve, node, normal, 0.7, TIGHT):
                    count = _store(node, count, room, found)
    return count


@compiled
def search_grid(fluid: Fluid, curve: Curve, base: Pointer, grid: Pointer, room: int, found: Pointer) -> int:
    """Store the nodes that the grid leads to, and count them; those beyond `room` are only counted.

    `base` gives the coordinates that are on neither axis. The grid is overwritten.
    """
    count = int64(0)  # a literal would make numba compile the sweep twice
    for _ in range(2):
        if grid[3]:
            count = _sweep(fluid, curve, base, grid, count, room, found)
    return count
