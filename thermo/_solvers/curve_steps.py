"""Following a curve by pseudo-arclength continuation, with a node on every level that it crosses.

A level is three numbers: one of a node's first five quantities, a value, and a side. The curve ends where it would
pass to that side (1 above, -1 below); with side 0 it goes on.
"""

from math import inf, sqrt
from typing import NamedTuple

from .._core.status import OK
from .curve_node import (
    NODE_P,
    NODE_SIZE,
    NODE_V,
    SENSE,
    SLOPE,
    STORED,
    TAG,
    Curve,
    blend,
    distance,
    evaluate,
    others_exceed,
    settle,
    settle_between,
)
from .fluid import Fluid, audit
from .jit import compiled
from .linear import dot
from .memory import Pointer, at, copy, fill, stack, vector

# Tags of nodes. One that lies on level k has the tag FIRST_LEVEL + k.
CLOSED, STALLED, DEGENERATE, MODEL_LIMIT, FIRST_LEVEL = range(1, 6)
LEVEL_SIZE = 3

_FIRST_STEP, _LONGEST, _SHORTEST = 4e-3, 0.025, 1e-9
# What a step may do: turn the curve and the eigenvector (radians), and change P and sag below its chord (relative).
_TURN, _MODE_TURN, _RISE, _SAG = 0.15, 0.3, 0.2, 5e-4
_NEARBY = 3e-4
_UNSEEN = 4.0  # a critical line may take steps this much longer at negative pressure, which is never reported


class Course(NamedTuple):
    """The levels, and the pressure below which changes of pressure count as absolute."""

    size: int
    levels: Pointer
    P_scale: float


@compiled
def _scale(quantity: int, value: float) -> float:
    """Rounding errors are relative to this. A liquid's pressure is a difference of terms of about 1 GPa."""
    return abs(value) + 1e9 if quantity == NODE_P else 1.0


@compiled
def _snap(fluid: Fluid, curve: Curve, course: Course, k: int, node: Pointer) -> None:
    level = at(course.levels, k * LEVEL_SIZE)
    node[int(level[0])], node[TAG] = level[1], FIRST_LEVEL + k
    if level[0] != NODE_P:
        evaluate(fluid, curve, node, stack(3))


@compiled
def admit(fluid: Fluid, curve: Curve, course: Course, node: Pointer) -> bool:
    """Put a first node exactly on the levels that it lies on, and tell whether it is within the limits."""
    for k in range(course.size):
        level = at(course.levels, k * LEVEL_SIZE)
        excess = node[int(level[0])] - level[1]
        if abs(excess) < 1e-11 * _scale(int(level[0]), level[1]):
            _snap(fluid, curve, course, k, node)
        elif excess * level[2] > 0.0:
            return False
    return audit(fluid, curve.z, node[NODE_V]) == OK


@compiled
def _is_leaving(course: Course, node: Pointer) -> bool:
    for k in range(course.size):
        level = at(course.levels, k * LEVEL_SIZE)
        quantity, side = int(level[0]), level[2]
        if (node[quantity] - level[1]) * side >= 0.0 and node[SLOPE + quantity] * side > 0.0:
            return True
    return False


@compiled
def _land(fluid: Fluid, curve: Curve, level: Pointer, here: Pointer, ahead: Pointer) -> bool:
    """Draw `ahead` back to a level that lies between the nodes, by the Illinois method."""
    node, quantity = stack(NODE_SIZE), int(level[0])
    old, f_old, new, f_new = 0.0, here[quantity] - level[1], 1.0, ahead[quantity] - level[1]
    for _ in range(60):
        part = new - f_new * (new - old) / (f_new - f_old)
        if not settle_between(fluid, curve, here, ahead, part, node):
            break
        f = node[quantity] - level[1]
        if abs(f) < (1e-13 if abs(new - old) > 1e-9 else 1e-10) * _scale(quantity, level[1]):
            copy(NODE_SIZE, node, ahead)
            return True
        old, f_old = (new, f_new) if f * f_new < 0.0 else (old, 0.5 * f_old)
        new, f_new = part, f
    return False


@compiled
def _may_cross_twice(level: Pointer, here: Pointer, ahead: Pointer, step: float) -> bool:
    quantity = int(level[0])
    f0, f1 = here[quantity] - level[1], ahead[quantity] - level[1]
    slope0, slope1 = here[SLOPE + quantity], ahead[SLOPE + quantity]
    if f0 == 0.0:
        return f1 * slope0 < 0.0
    turns_back = f0 * f1 > 0.0 and f0 * slope0 < 0.0 < f1 * slope1
    return turns_back and abs(f0) < step * abs(slope0) and abs(f1) < step * abs(slope1)


@compiled
def _stop_at_levels(fluid: Fluid, curve: Curve, course: Course, here: Pointer, ahead: Pointer, step: float) -> bool:
    """Draw `ahead` back to the first level on the way. False asks for a shorter step."""
    for k in range(course.size):
        level = at(course.levels, k * LEVEL_SIZE)
        before, after = here[int(level[0])] - level[1], ahead[int(level[0])] - level[1]
        if step > 1e-6 and _may_cross_twice(level, here, ahead, step):
            return False
        if before != 0.0 and before * after <= 0.0:
            if not _land(fluid, curve, level, here, ahead):
                return False
            _snap(fluid, curve, course, k, ahead)
    return True


@compiled
def passes(fluid: Fluid, curve: Curve, first: Pointer, second: Pointer, node: Pointer, margin: float) -> bool:
    """Whether the curve passes through the node between two of its own, give or take a part of their distance."""
    length = distance(first, second)
    if distance(first, node) > 1.2 * length + 1e-7:
        return False
    part, near = 0.0, stack(NODE_SIZE)
    for j in range(4):
        part += (node[j] - first[j]) * (second[j] - first[j]) / (length * length)
    blend(first, second, part, near)
    if not (-margin < part <= 1.0 + margin and distance(near, node) < 0.1 * length + 1e-7):
        return False
    if distance(near, node) < 1e-7:
        return True
    return settle_between(fluid, curve, first, second, part, near) and distance(near, node) < 1e-7


@compiled
def _strain(fluid: Fluid, curve: Curve, here: Pointer, ahead: Pointer, u: Pointer, step: float, P: float) -> float:
    """The length of a step over the length that it should have had."""
    if here[SENSE] != ahead[SENSE] and step > 1e-5:  # it has jumped to another curve
        return inf
    turn = distance(at(here, SLOPE), at(ahead, SLOPE))
    mode_turn = sqrt(abs(2.0 - 2.0 * dot(fluid.N, u, curve.u)))
    sag = 0.125 * step * abs(ahead[SLOPE + NODE_P] - here[SLOPE + NODE_P]) / P
    return max(turn / _TURN, mode_turn / _MODE_TURN, sqrt(sag / _SAG), 0.4)


@compiled
def _why_stuck(fluid: Fluid, curve: Curve, node: Pointer, forbidden: bool) -> int:
    """A line does end where a second eigenvalue vanishes: beyond, it belongs to that one."""
    if forbidden:
        return MODEL_LIMIT
    near, u = stack(NODE_SIZE), vector()
    for trial in range(8):
        copy(4, node, near)
        near[trial // 2] += _NEARBY * (1 - 2 * (trial % 2)) * curve.free[trial // 2]
        evaluate(fluid, curve, near, stack(3))
        for i in range(fluid.N):
            u[i] = 1e3 * curve.u[i]  # lifts the first eigenvalue out of the way
        if abs(near[NODE_P]) < inf and not others_exceed(fluid, u, 1e-3):
            return DEGENERATE
    return STALLED


@compiled
def follow(fluid: Fluid, curve: Curve, course: Course, start: Pointer, room: int, nodes: Pointer) -> int:
    """Store `start` and the nodes that follow it along its slopes. Return their number, or -1 for want of room."""
    here, ahead, bend, u = stack(NODE_SIZE), stack(NODE_SIZE), stack(4), vector()
    copy(NODE_SIZE, start, here)
    copy(STORED, start, nodes)
    copy(fluid.N, curve.u, u)
    fill(4, 0.0, bend)
    count, step, forbidden = 1, _FIRST_STEP, False
    while count < room:  # a pass adds a node or shortens the step
        if _is_leaving(course, here):
            return count
        copy(fluid.N, u, curve.u)
        if not step > _SHORTEST:
            nodes[(count - 1) * STORED + TAG] = _why_stuck(fluid, curve, here, forbidden)
            return count
        slack = _UNSEEN if curve.critical and here[NODE_P] < 0.0 else 1.0
        P = slack * (abs(here[NODE_P]) + course.P_scale)
        step = min(step, slack * _LONGEST, _RISE * P / abs(here[SLOPE + NODE_P]))
        for j in range(4):
            ahead[j] = here[j] + step * (here[SLOPE + j] + 0.5 * step * bend[j])
        strain = inf
        if settle(fluid, curve, ahead, at(here, SLOPE), 0.2 * step + 1e-9, 1e-10):
            strain = _strain(fluid, curve, here, ahead, u, step, P)
        if not (strain < 1.2 and _stop_at_levels(fluid, curve, course, here, ahead, step)):
            step *= 0.4
            continue
        forbidden = audit(fluid, curve.z, ahead[NODE_V]) != OK
        if forbidden:
            step *= 0.4
            continue
        copy(STORED, ahead, at(nodes, count * STORED))
        count += 1
        if count > 4 and passes(fluid, curve, here, ahead, start, 1e-6):
            copy(STORED, start, at(nodes, (count - 1) * STORED))
            nodes[TAG] = nodes[(count - 1) * STORED + TAG] = CLOSED
            return count
        length = distance(here, ahead)
        for j in range(4 if length > 0.1 * step else 0):
            bend[j] = (ahead[SLOPE + j] - here[SLOPE + j]) / length
        copy(NODE_SIZE, ahead, here)
        copy(fluid.N, curve.u, u)
        step *= 0.8 / strain
    return -1
