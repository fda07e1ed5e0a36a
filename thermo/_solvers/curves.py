"""The jobs that trace spinodals and critical lines."""

from .._core.status import NOT_CONVERGED, OK
from .criticality import first_direction
from .curve_node import (
    DENSITY,
    NODE_SIZE,
    SENSE,
    SLOPE,
    STORED,
    TAG,
    TIGHT,
    A,
    B,
    Curve,
    density_of,
    distance,
    fix_node,
    settle,
    settle_between,
)
from .curve_seeds import GRID_SIZE, search_grid
from .curve_steps import CLOSED, LEVEL_SIZE, Course, admit, follow, passes
from .fluid import Fluid, min_volume
from .jit import compiled
from .jobs import job, with_traces
from .memory import Pointer, at, copy, stack, vector

# The input: four flags of free coordinates, these, and then the levels, the planes
# (a pressure or 0, coordinates and a grid) and the seeds (coordinates, but V in place of the density).
_CRITICAL, _P, _P_SCALE, _LEVELS, _PLANES, _SEEDS, _HEADER = range(4, 11)
_PLANE_SIZE = 5 + GRID_SIZE
# The output, which follows it: the number of paths (-1 for want of room), where each stops, and the nodes.
MAX_PATHS = 200
_MOST_FOUND = 1000
_FOUND_SIZE = _MOST_FOUND * STORED


@compiled
def _curve(fluid: Fluid, z: Pointer, task: Pointer, x: Pointer, u: Pointer) -> Curve:
    with_traces(fluid.N, z, x)
    first_direction(fluid.N, x, u)
    return Curve(task, task[_CRITICAL], task[_P], x, u)


@compiled
def _is_known(fluid: Fluid, curve: Curve, node: Pointer, paths: Pointer) -> bool:
    first = 0
    for path in range(int(paths[0])):
        for k in range(first, int(paths[1 + path])):
            known = at(paths, 1 + MAX_PATHS + k * STORED)
            if distance(known, node) < 1e-7:
                return True
            if k > first and passes(fluid, curve, at(known, -STORED), known, node, 0.1):
                return True
        first = int(paths[1 + path])
    return False


@compiled
def _orient(fluid: Fluid, curve: Curve, node: Pointer) -> bool:
    """Settle a seed and find its slopes. On an edge of the composition space it stays there."""
    normal = stack(4)
    normal[0], normal[1], normal[A], normal[B] = 0.53, 0.31, 0.71, 0.37  # no curve is likely to lie square to this
    for edge in range(A, B + 1):
        if curve.free[edge] and (node[edge] == 0.0 or node[edge] == 1.0):
            for j in range(4):
                normal[j] = (j == edge) * (2.0 * node[edge] - 1.0)
    return settle(fluid, curve, node, normal, 0.05, TIGHT)


@compiled
def _reverse(count: int, nodes: Pointer) -> None:
    for k in range(count // 2):
        one, other = at(nodes, k * STORED), at(nodes, (count - 1 - k) * STORED)
        for j in range(STORED):
            one[j], other[j] = other[j], one[j]


@compiled
def _add_path(fluid: Fluid, curve: Curve, course: Course, seed: Pointer, room: int, paths: Pointer) -> bool:
    """Trace the curve through a seed both ways, unless it is known or out of range. False for want of room."""
    node, u = stack(NODE_SIZE), vector()
    copy(4, seed, node)
    if _is_known(fluid, curve, node, paths) or not (_orient(fluid, curve, node) and admit(fluid, curve, course, node)):
        return True
    copy(fluid.N, curve.u, u)
    if distance(node, seed) > 1e-8 and _is_known(fluid, curve, node, paths):
        return True
    last = int(paths[int(paths[0])])
    for way in range(2):
        copy(fluid.N, u, curve.u)
        nodes = at(paths, 1 + MAX_PATHS + last * STORED)
        count = follow(fluid, curve, course, node, room - last, nodes)
        if count < 0 or paths[0] == MAX_PATHS:
            return False
        last += count - 1
        if way == 1 or nodes[TAG] == CLOSED:
            break
        node[TAG] = nodes[TAG]
        _reverse(count, nodes)
        for j in range(SLOPE, SENSE + 1):
            node[j] = -node[j]
    paths[0] += 1.0
    paths[int(paths[0])] = last + 1
    return True


@job("critical lines and spinodals", "hessian", "cubic_form")
def trace_curves(fluid: Fluid, z: Pointer, a: float, b: float, room: int, out: Pointer) -> int:
    """Every curve through the seeds, and through the nodes that the planes lead to. `room` is a number of nodes."""
    curve, found = _curve(fluid, z, out, vector(), vector()), stack(_FOUND_SIZE)
    course = Course(int(out[_LEVELS]), at(out, _HEADER), out[_P_SCALE])
    planes = at(course.levels, course.size * LEVEL_SIZE)
    seeds = at(planes, int(out[_PLANES]) * _PLANE_SIZE)
    paths = at(seeds, int(out[_SEEDS]) * 4)
    count, paths[0] = int(out[_SEEDS]), 0.0
    if count > _MOST_FOUND:
        return NOT_CONVERGED
    for k in range(count):
        node = at(found, k * STORED)
        copy(4, at(seeds, 4 * k), node)
        fix_node(fluid, curve, node)
        node[DENSITY] = density_of(min_volume(fluid) / node[DENSITY])
    for k in range(int(out[_PLANES])):
        plane = at(planes, k * _PLANE_SIZE)
        cut = Curve(curve.free, curve.critical, plane[0], curve.z, curve.u)
        count += search_grid(fluid, cut, at(plane, 1), at(plane, 5), _MOST_FOUND - count, at(found, count * STORED))
        if count > _MOST_FOUND:
            return NOT_CONVERGED
    for k in range(count):
        if not _add_path(fluid, curve, course, at(found, k * STORED), room, paths):
            paths[0] = -1.0
            break
    return OK


@job("points of critical lines", "hessian", "cubic_form")
def halfway(fluid: Fluid, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    """The node halfway between two of a binary's critical line, which are the input."""
    free, node, x, u = stack(4), stack(NODE_SIZE), vector(), vector()
    for j in range(4):
        free[j] = j != B
    first_direction(fluid.N, z, u)
    if not settle_between(fluid, Curve(free, 1.0, 0.0, x, u), out, at(out, STORED), 0.5, node):
        return NOT_CONVERGED
    copy(STORED, node, out)
    return OK
