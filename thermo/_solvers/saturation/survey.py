"""All lines of one vapour fraction that reach down to low pressure, traced from there."""

from math import inf, log, nan

from ..._core.block import Fluid
from ..._core.curves import FULL, LN_P, ON_LEVEL, STALLED
from ..._core.jobs.saturation import P_CEILING, P_FLOOR, T_FLOOR, VAPOR_LIQUID, EnvelopeRange, EnvelopeRow, LineNode
from ..._core.jobs.stability import Rival
from ..._core.layout import Rows, Vector
from ..._core.status import BAD_INPUT, NOT_CONVERGED, OK
from ..._numerics.continuation import reverse, turn_round
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import flat, new, vector
from ..phase.model import MEAN_PC, mole_average
from ..stability.verdict import find_rival
from .line import Line, begin_line, line_equations, vapor_fraction
from .start import first_node, pure_liquid_start, wilson_start
from .tracing import Course, set_course, set_limits, trace_line

_RAISES = 4  # of the starting pressure, for a liquid that holds more gas than it can at the first


@compiled
def usual_start(fluid: Fluid, z: Vector) -> float:
    """1 bar, or less for a fluid whose critical pressure is close to that."""
    return min(1e5, 0.2 * mole_average(fluid, z, MEAN_PC))


@compiled
def usual_coldest(fluid: Fluid, z: Vector) -> float:
    coldest = inf
    for i in range(fluid.N):
        coldest = min(coldest, fluid.pure[i].Tc if z[i] > 0.0 else inf)
    return 0.3 * coldest


@compiled
def count_present(z: Vector) -> int:
    present = 0
    for i in range(len(z)):
        present += z[i] > 0.0
    return present


@compiled
def is_pure(z: Vector) -> bool:
    return count_present(z) == 1


@compiled
def lowest_T(fluid: Fluid, z: Vector, given: EnvelopeRange) -> float:
    """The default of T_min, which is lower for a range that reaches below the usual pressure."""
    deep = 0.0 < given.P_min < min(usual_start(fluid, z), 0.1 * given.P_max)
    return usual_coldest(fluid, z) * (0.1 if deep else 1.0)


@shared
def undercut(fluid: Fluid, z: Vector, node: LineNode, line: Line, rival: Rival) -> bool:
    """Whether a further phase lies below the plane of a node. The line then has the node's phases."""
    begin_line(z, node.beta, line)
    line_equations(fluid, line, node.u, vector(len(flat(node.u)) - 1), fluid.A[:0], False)
    return find_rival(fluid, line.phases, rival) == OK and rival.distance < 0.0


@compiled
def _seed(fluid: Fluid, line: Line, ln_P: float, attempt: int, dominant: int, node: LineNode) -> bool:
    """Attempts 0 and 1 start from Wilson's liquid, with and without its dominant component; later ones from a pure one.

    The last two kinds find both of two liquids that do not mix, such as water and a condensate.
    """
    rich = attempt - 2
    if attempt < 2:
        if attempt == 1 and dominant < 0:
            return False
        wilson_start(fluid, line, node.u, LN_P, ln_P, dominant if attempt else -1)
    elif line.phases.z[rich] > 0.0 and rich != dominant:
        pure_liquid_start(fluid, line, node.u, ln_P, rich)
    else:
        return False
    return first_node(fluid, line, node, LN_P, rich) and node.lighter > 0.0 and node.nature == VAPOR_LIQUID


@compiled
def _is_known(nodes: Rows[LineNode], fraction: float, ln_P: float, ln_T: float) -> bool:
    """Whether a node has this vapour fraction, up to this P and at this T (at any if that is NaN)."""
    for k in range(len(nodes)):
        node = nodes[k]
        if node.u.ln_P < ln_P + 1e-9 and abs(vapor_fraction(node) - fraction) < 1e-15:
            if node.nature == VAPOR_LIQUID and not abs(node.u.ln_T - ln_T) > 1e-7:
                return True
    return False


@compiled
def _segment(fluid: Fluid, line: Line, upward: Course, downward: Course, nodes: Rows[LineNode], known: bool) -> int:
    """Trace the line through the first node, but only downwards if that is known. Count its nodes."""
    seed, last = nodes[0], 0
    if seed.u.ln_P > downward.levels[P_FLOOR].value and seed.u.ln_T > downward.levels[T_FLOOR].value:
        turn_round(seed)
        last = trace_line(fluid, line, downward, nodes, 0)
        reverse(nodes[: last + 1])
    elif known:
        return 0
    else:
        seed.ending = ON_LEVEL + P_FLOOR
    return 1 + (last if known else trace_line(fluid, line, upward, nodes, last))


@shared
def survey(fluid: Fluid, z: Vector, fraction: float, upward: Course, downward: Course, nodes: Rows[LineNode]) -> int:
    """Fill in the nodes and count them. Lines start at the floor of `upward`, and go down too if `downward` allows.

    Past a critical point a line has the vapour fraction 1 - β, so lines start from both fractions.
    """
    line, pure, count = new(Line, fluid.N), is_pure(z), 0
    for side in range(1 if pure or fraction == 0.5 else 2):
        begin_line(z, fraction if pure or (fraction >= 0.5) == (side == 0) else 1.0 - fraction, line)
        for raised in range(_RAISES):
            ln_P, dominant = upward.levels[P_FLOOR].value + raised * log(4.0), -1
            if ln_P >= upward.levels[P_CEILING].value or (raised and _is_known(nodes[:count], line.beta, ln_P, nan)):
                break
            for attempt in range(1 if pure or line.beta == 0.0 else 2 + fluid.N):
                if count + 1 >= len(nodes) or not _seed(fluid, line, ln_P, attempt, dominant, nodes[count]):
                    continue
                for i in range(0 if attempt else fluid.N):
                    dominant = i if line.phases.phase[0].x[i] > 0.9 else dominant
                known, first = _is_known(nodes[:count], line.beta, ln_P, nodes[count].u.ln_T), count
                if attempt == 0 or not known:
                    count += _segment(fluid, line, upward, downward, nodes[count:], known)
                for k in range(first, count):
                    nodes[k].segment = first
    return count


@compiled
def is_complete(nodes: Rows[LineNode]) -> bool:
    """Whether every vapour-liquid line was followed to its end."""
    for k in range(len(nodes)):
        if (nodes[k].ending == STALLED or nodes[k].ending == FULL) and nodes[k].nature == VAPOR_LIQUID:
            return False
    return True


@compiled
def envelope(fluid: Fluid, z: Vector, spacing: float, fraction: float, given: EnvelopeRange, row: EnvelopeRow) -> int:
    """Lines start at a low pressure whatever the range asked for, and get a node where they enter that."""
    if not (0.0 < spacing < inf and 0.0 <= fraction <= 1.0):
        return BAD_INPUT
    course, start = new(Course), min(usual_start(fluid, z), 0.1 * given.P_max)
    row.P_min = given.P_min or start
    coldest = min(given.T_min or inf, lowest_T(fluid, z, given))
    set_course(course, log(given.T_min), log(row.P_min), spacing, is_pure(z) or fraction == 0.5)
    set_limits(course, log(min(row.P_min, start)), log(given.P_max), log(coldest))
    row.count = survey(fluid, z, fraction, course, course, row.nodes)
    return OK if row.count else NOT_CONVERGED
