"""Following a spinodal or a critical line by its arc length."""

from math import inf, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import CLOSED, DEGENERATE, MODEL_LIMIT, STALLED, Level
from ..._core.jobs.critical import DENSITY, CurveNode
from ..._core.layout import Rows, Vector
from ..._core.status import OK
from ..._numerics.continuation import abreast, between, distance, follow
from ..._numerics.linear import add_multiple, dot
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, like, vector, view
from ..stability.local import others_exceed, softest_mode
from .conditions import audit_critical
from .curve import TIGHT, CurveState, correct_on_curve, fix_node, matrix_at_site

_FIRST_STEP, _LONGEST, _SHORTEST = 4e-3, 0.025, 1e-9
# What a step may do: turn the curve and the eigenvector (radians), and change P and sag below its chord (relative).
_TURN, _MODE_TURN, _RISE, _SAG = 0.15, 0.3, 0.2, 5e-4
_NEARBY = 3e-4
_UNSEEN = 4.0  # a critical line may take steps this much longer at negative pressure, which is never reported
_LEVELS = Rows[Level]


@compiled
def _may_cross_twice(level: Level, here: CurveNode, ahead: CurveNode, length: float) -> bool:
    f0, f1 = flat(here.u)[level.entry] - level.value, flat(ahead.u)[level.entry] - level.value
    slope0, slope1 = flat(here.tangent)[level.entry], flat(ahead.tangent)[level.entry]
    if f0 == 0.0:
        return f1 * slope0 < 0.0
    turns_back = f0 * f1 > 0.0 and f0 * slope0 < 0.0 < f1 * slope1
    return turns_back and abs(f0) < length * abs(slope0) and abs(f1) < length * abs(slope1)


@compiled
def _slack(curve: CurveState, here: CurveNode) -> float:
    return _UNSEEN if curve.critical and here.u.P < 0.0 else 1.0


@problem
class _Tracer(NamedTuple):
    fluid: Fluid
    curve: CurveState
    levels: Rows[Level]

    def weights(self) -> Vector:
        return flat(self.curve.weights)

    def aim(self, here: CurveNode, length: float, failures: int, normal: Vector) -> tuple[float, float]:
        curve = self.curve
        curve.mode = curve.mode_here
        for j in range(len(normal)):
            normal[j] = self.weights()[j] * flat(here.tangent)[j]
        longest = min(_LONGEST, _RISE * (abs(here.u.P) + curve.P_scale) / abs(here.tangent.P))
        length = min(length, _slack(curve, here) * longest)
        return length, 0.4 * length

    def take(self, here: CurveNode, ahead: CurveNode, normal: Vector, length: float) -> float:
        curve = self.curve
        ahead.u.P = ahead.u.P if curve.free.P else curve.P
        if not correct_on_curve(self.fluid, curve, ahead, normal, 0.2 * length + 1e-9, 5e-8):
            return 0.0
        if here.sense != ahead.sense and length > 1e-5:  # it has jumped to another curve
            return 0.0
        for k in range(len(self.levels) if length > 1e-6 else 0):
            if _may_cross_twice(self.levels[k], here, ahead, length):
                return 0.0
        curve.mode_ahead, P = curve.mode, _slack(curve, here) * (abs(here.u.P) + curve.P_scale)
        turn = distance(self.weights(), flat(here.tangent), flat(ahead.tangent))
        mode_turn = sqrt(abs(2.0 - 2.0 * dot(curve.mode, curve.mode_here)))
        sag = 0.125 * length * abs(ahead.tangent.P - here.tangent.P) / P
        strain = max(turn / _TURN, mode_turn / _MODE_TURN, sqrt(sag / _SAG), 0.4)
        return 0.8 / strain if strain < 1.2 else 0.0

    def refine(self, a: CurveNode, b: CurveNode, normal: Vector, node: CurveNode) -> float:
        reach = 0.3 * distance(self.weights(), flat(a.u), flat(b.u)) + 1e-8
        return 1e-8 if correct_on_curve(self.fluid, self.curve, node, normal, reach, TIGHT) else 0.0

    def arrive(self, nodes: Rows[CurveNode], old: int, last: int) -> tuple[int, int]:
        fluid, curve = self.fluid, self.curve
        for k in range(old + 1, last + 1):
            fix_node(fluid, curve, nodes[k])
            curve.forbidden = audit_critical(fluid, curve.z, nodes[k].V) != OK
            if curve.forbidden:
                return -1, 0
            if k > 3 and not nodes[0].ending and passes(fluid, curve, nodes[k - 1], nodes[k], nodes[0], 1e-6):
                nodes[0].ending = CLOSED
                nodes[k] = nodes[0]
                return k, CLOSED
        curve.mode_here = curve.mode_ahead
        return last, 0

    def why_stuck(self, node: CurveNode) -> int:
        """A line does end where a second eigenvalue vanishes: beyond, it belongs to that one."""
        fluid, curve, near, lifted = self.fluid, self.curve, like(node.u), vector(self.fluid.N)
        for trial in range(0 if curve.forbidden else 2 * (DENSITY + 1)):
            near[:], lifted[:] = node.u, 0.0
            flat(near)[trial // 2] += _NEARBY * (1 - 2 * (trial % 2)) * flat(curve.free)[trial // 2]
            P = matrix_at_site(fluid, curve, near)
            softest_mode(fluid, curve.z, curve.mode)
            add_multiple(1e3, curve.mode, lifted)  # lifts the first eigenvalue out of the way
            if abs(P) < inf and not others_exceed(fluid, lifted, 1e-3):
                return DEGENERATE
        return MODEL_LIMIT if curve.forbidden else STALLED


@compiled
def node_between(fluid: Fluid, curve: CurveState, a: CurveNode, b: CurveNode, part: float, node: CurveNode) -> bool:
    return between(_Tracer(fluid, curve, view(_LEVELS, curve, 0)), a, b, part, node)


@compiled
def passes(fluid: Fluid, curve: CurveState, a: CurveNode, b: CurveNode, node: CurveNode, margin: float) -> bool:
    """Whether the curve passes through the node between two of its own, give or take a part of their distance."""
    weights, near = flat(curve.weights), like(node)
    if distance(weights, flat(a.u), flat(node.u)) > 1.2 * distance(weights, flat(a.u), flat(b.u)) + 1e-7:
        return False
    part = abreast(weights, flat(a.u), flat(b.u), flat(node.u), margin)
    if not (part == part and node_between(fluid, curve, a, b, part, near)):
        return False
    return distance(weights, flat(near.u), flat(node.u)) < 1e-7


@shared
def trace_curve(fluid: Fluid, curve: CurveState, levels: Rows[Level], nodes: Rows[CurveNode], last: int) -> int:
    """Go on from the node `last`, whose mode the curve holds. Return the place of the final node."""
    curve.forbidden, curve.mode_ahead, curve.mode_here = False, curve.mode, curve.mode
    return follow(_Tracer(fluid, curve, levels), levels, nodes, last, _FIRST_STEP, _SHORTEST)
