"""Following a two-phase line (Michelsen 1980), through critical points, with a node at each point of note."""

from math import copysign, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import LN_P, LN_T, SPINODAL, STALLED, Level
from ..._core.jobs.saturation import (
    AT_CRITICAL,
    COLLAPSING,
    LINE_LEVELS,
    P_CEILING,
    P_FLOOR,
    P_LEVEL,
    P_PEAK,
    P_TROUGH,
    T_FLOOR,
    T_LEVEL,
    T_PEAK,
    T_TROUGH,
    LineCoordinates,
    LineNode,
)
from ..._core.layout import Record, Rows, Vector, entry, sized
from ..._numerics.continuation import follow, product, set_level
from ..._numerics.linear import add_multiple, factorise
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, like
from ..phase.model import set_composition
from ..stability.local import stability_matrix
from .line import Line, contrast, correct_on_line, divide, jitter, largest_change

# Newton's method stays this far from a critical point, in `apart`. Between the two sides, a cubic is more exact.
_GAP = 1e-2
_LEAPS = 6  # tries to land on the other side
_MISS = 1e-3  # the error of prediction that the step length aims for
_RATIO = entry(LineCoordinates, "ln_ratio")  # this coordinate and all later ones vanish at a critical point


class Course(Record):
    spacing: float  # the longest step in ln P
    levels: Rows[Level] = sized(LINE_LEVELS)


@compiled
def set_course(course: Course, ln_T: float, ln_P: float, spacing: float, ends_at_critical: bool) -> None:
    """The values of ln T and ln P that get a node, or NaN."""
    levels, course.spacing = course.levels, spacing
    set_level(levels[AT_CRITICAL], _RATIO, False, nan, 0.0, ends_at_critical)
    set_level(levels[T_PEAK], LN_T, True, 0.0, -1.0, False)
    set_level(levels[P_PEAK], LN_P, True, 0.0, -1.0, False)
    set_level(levels[T_TROUGH], LN_T, True, 0.0, 1.0, False)
    set_level(levels[P_TROUGH], LN_P, True, 0.0, 1.0, False)
    set_level(levels[T_LEVEL], LN_T, False, ln_T, 0.0, False)
    set_level(levels[P_LEVEL], LN_P, False, ln_P, 0.0, False)


@compiled
def set_limits(course: Course, ln_P_floor: float, ln_P_ceiling: float, ln_T_floor: float) -> None:
    set_level(course.levels[P_FLOOR], LN_P, False, ln_P_floor, -1.0, True)
    set_level(course.levels[P_CEILING], LN_P, False, ln_P_ceiling, 1.0, True)
    set_level(course.levels[T_FLOOR], LN_T, False, ln_T_floor, -1.0, True)


@compiled
def _leading(weights: Vector, values: Vector, first: int) -> int:
    """The coordinate of the largest value, from `first` on."""
    best = _RATIO
    for i in range(first, len(values)):
        best = i if weights[i] * abs(values[i]) > abs(values[best]) else best
    return best


@compiled
def _clear_of_critical(line: Line, node: LineNode, length: float, failures: int) -> tuple[float, float]:
    """As `Curve.aim`. The step leaps a critical point that is near, and stops short of others."""
    square = contrast(line, node.tangent, node.tangent)
    ahead, gap = -contrast(line, node.u, node.tangent) / square, _GAP / sqrt(square)
    if ahead > 0.0 and contrast(line, node.u, node.u) < 2.0 * ahead * ahead * square:
        if ahead < 1.5 * gap and failures < _LEAPS:
            return ahead + gap * (1.0 if failures < 2 else 0.4 if failures < 4 else 2.0), length
        length = min(length, max(ahead - gap, 0.4 * gap) if ahead < 20.0 * gap else 0.8 * ahead)
    return length, 0.4 * length


@compiled
def _is_folded(fluid: Fluid, line: Line) -> bool:
    """Whether a new phase of the node that was last evaluated is past its spinodal, where an envelope runs back."""
    for p in range(2):
        phase = line.phases.phase[p]
        if line.beta != p:
            set_composition(fluid, phase.x)
            stability_matrix(fluid, phase.x, phase.V)
            if not factorise(fluid.A):
                return True
    return False


@problem
class _Tracer(NamedTuple):
    fluid: Fluid
    line: Line
    course: Course

    def weights(self) -> Vector:
        return flat(self.line.weights)

    def aim(self, here: LineNode, length: float, failures: int, normal: Vector) -> tuple[float, float]:
        # Fixing a K rules out two copies of one phase, but where the K barely move it magnifies rounding.
        first = _RATIO if failures % 2 == 1 and here.apart < 10.0 * _GAP else 0
        fixed = _leading(self.weights(), flat(here.tangent), first)
        normal[:], normal[fixed] = 0.0, copysign(1.0, flat(here.tangent)[fixed])
        divide(self.line, here.u)
        longest = self.course.spacing / sqrt(16.0 * here.tangent.ln_T**2 + here.tangent.ln_P**2)
        return _clear_of_critical(self.line, here, min(length, longest), failures)

    def take(self, here: LineNode, ahead: LineNode, normal: Vector, length: float) -> float:
        fluid, line, weights, guess = self.fluid, self.line, self.weights(), like(ahead.u)
        guess[:] = ahead.u
        if not correct_on_line(fluid, line, ahead, normal, 16, 1e-3):
            return 0.0
        add_multiple(-1.0, flat(ahead.u), flat(guess))
        miss, bridge = largest_change(flat(guess), weights), contrast(line, here.u, ahead.u) < 0.0
        smooth = product(weights, flat(here.tangent), flat(ahead.tangent)) > 0.9
        if not (smooth and miss < 0.2 * length + 2.0 * jitter(here.apart)):
            return 0.0
        if bridge and max(here.apart, ahead.apart) > 4.0 * _GAP:
            return 0.0
        critical = self.course.levels[AT_CRITICAL]
        critical.value, critical.entry = (0.0, _leading(weights, flat(here.u), _RATIO)) if bridge else (nan, _RATIO)
        turned = here.tangent.ln_T * ahead.tangent.ln_T + here.tangent.ln_P * ahead.tangent.ln_P < 0.0
        if turned or ahead.apart < 20.0 * _GAP or here.folded or ahead.nature == COLLAPSING:
            ahead.folded = _is_folded(fluid, line)
        return max(0.5, min(2.5, sqrt(sqrt(_MISS / (miss + 1e-300)))))

    def refine(self, a: LineNode, b: LineNode, normal: Vector, node: LineNode) -> float:
        """On the bridge over a critical point, the cubic's tangent stands."""
        bridge, node.sense = self.course.levels[AT_CRITICAL].value == 0.0, a.sense
        if not correct_on_line(self.fluid, self.line, node, normal, 0 if bridge else 20, 1e-8):
            return 0.0
        node.folded = a.folded or b.folded
        return 1e-7 if bridge else min(3e-6, jitter(node.apart))

    def arrive(self, nodes: Rows[LineNode], old: int, last: int) -> tuple[int, int]:
        return last, 0

    def why_stuck(self, node: LineNode) -> int:
        return SPINODAL if node.folded or node.nature == COLLAPSING else STALLED


@shared
def trace_line(fluid: Fluid, line: Line, course: Course, nodes: Rows[LineNode], last: int) -> int:
    """Go on from the node `last` along its tangent. Return the place of the final node."""
    return follow(_Tracer(fluid, line, course), course.levels, nodes, last, 0.1, 1e-7)
