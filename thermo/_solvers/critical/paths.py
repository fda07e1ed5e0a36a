"""The jobs that find and trace spinodals and critical lines."""

from ..._core.block import Fluid
from ..._core.curves import CLOSED, FULL, Level
from ..._core.jobs.critical import (
    AXIS_A,
    AXIS_B,
    MAX_PATHS,
    PRESSURE,
    CurveNode,
    CurveSearch,
    Paths,
    Site,
)
from ..._core.layout import Rows, Vector
from ..._core.status import NOT_CONVERGED, OK
from ..._numerics.continuation import distance, reverse
from ..._runtime.compiler import compiled
from ..._runtime.memory import allocate, flat, free, like, new, vector
from .conditions import audit_critical
from .curve import TIGHT, CurveState, begin_curve, correct_on_curve, fix_node, place_seed
from .grid import search_grid
from .tracing import passes, trace_curve

_NODES, _MOST_FOUND = Rows[CurveNode], 1000


@compiled
def _is_traced(fluid: Fluid, curve: CurveState, node: CurveNode, paths: Paths) -> bool:
    first = 0
    for path in range(paths.count):
        for k in range(first, paths.stops[path]):
            if distance(flat(curve.weights), flat(paths.nodes[k].u), flat(node.u)) < 1e-7:
                return True
            if k > first and passes(fluid, curve, paths.nodes[k - 1], paths.nodes[k], node, 0.1):
                return True
        first = paths.stops[path]
    return False


@compiled
def _orient(fluid: Fluid, curve: CurveState, node: CurveNode) -> bool:
    """Correct a seed and find its tangent. On an edge of the composition space it stays there."""
    normal = new(Site)
    normal.density, normal.ln_T, normal.a, normal.b, normal.P = 0.53, 0.31, 0.71, 0.37, 0.0  # no curve is likely square
    for edge in range(AXIS_A, AXIS_B + 1):
        share = flat(node.u)[edge]
        if flat(curve.free)[edge] and (share == 0.0 or share == 1.0):
            normal[:], flat(normal)[edge] = 0.0, 2.0 * share - 1.0
    return correct_on_curve(fluid, curve, node, flat(normal), 0.05, TIGHT)


@compiled
def _is_in_range(fluid: Fluid, curve: CurveState, levels: Rows[Level], node: CurveNode) -> bool:
    """This also puts a first node exactly on the levels that it lies on."""
    for k in range(len(levels)):
        level = levels[k]
        excess = flat(node.u)[level.entry] - level.value
        # A liquid's pressure is a difference of terms of about 1 GPa.
        if abs(excess) < 1e-11 * (abs(level.value) + 1e9 if level.entry == PRESSURE else 1.0):
            flat(node.u)[level.entry], node.tags = level.value, node.tags | 1 << k
        elif excess * level.way > 0.0:
            return False
    fix_node(fluid, curve, node)
    return audit_critical(fluid, curve.z, node.V) == OK


@compiled
def _add_path(fluid: Fluid, curve: CurveState, levels: Rows[Level], seed: CurveNode, paths: Paths) -> bool:
    """Trace the curve through a seed both ways, unless it is known or out of range. False for want of room."""
    node, mode, first = like(seed), vector(fluid.N), paths.stops[paths.count - 1] if paths.count else 0
    node[:] = seed
    if _is_traced(fluid, curve, node, paths):
        return True
    if not (_orient(fluid, curve, node) and _is_in_range(fluid, curve, levels, node)):
        return True
    mode[:] = curve.mode
    if distance(flat(curve.weights), flat(node.u), flat(seed.u)) > 1e-8 and _is_traced(fluid, curve, node, paths):
        return True
    if paths.count == MAX_PATHS or first == len(paths.nodes):
        return False
    nodes, curve.mode = paths.nodes[first:], mode
    nodes[0] = node
    last = trace_curve(fluid, curve, levels, nodes, 0)
    if nodes[last].ending != CLOSED:
        reverse(nodes[: last + 1])
        curve.mode = mode
        last = trace_curve(fluid, curve, levels, nodes, last)
    paths.stops[paths.count], paths.count = first + last + 1, paths.count + 1
    return nodes[0].ending != FULL and nodes[last].ending != FULL


@compiled
def trace_curves(fluid: Fluid, z: Vector, search: CurveSearch, paths: Paths) -> int:
    """Every curve through the seeds, and through the nodes that the grids lead to."""
    curve, count = new(CurveState, fluid.N), len(search.seeds)
    curve.free, curve.critical, curve.P, curve.P_scale = search.free, search.critical, search.P, search.P_scale
    begin_curve(z, curve)
    found, paths.count = allocate(_NODES, count + _MOST_FOUND), 0
    for k in range(count):
        place_seed(fluid, curve, search.seeds[k], found[k])
    for k in range(len(search.grids)):
        count += search_grid(fluid, curve, search.grids[k], found[min(count, len(found)) :])
    status = OK if count <= len(found) else NOT_CONVERGED
    for k in range(count if status == OK else 0):
        if not _add_path(fluid, curve, search.levels, found[k], paths):
            paths.count = -1
            break
    free(found)
    return status
