"""All lines of one vapour fraction that reach down to low pressure, traced from there."""

from math import inf, log, nan
from typing import NamedTuple

from .fluid import PURE_PC, PURE_SIZE, PURE_TC, Fluid, mole_average
from .jit import compiled
from .memory import VECTOR_SIZE, Pointer, at, copy, stack
from .tracing import AT_SPINODAL, P_FLOOR, Course, trace
from .two_phase import (
    ENDING,
    LIGHTER,
    LINE_SIZE,
    LN_P,
    LN_T,
    NATURE,
    NODE_SIZE,
    SEGMENT,
    VAPOR_LIQUID,
    Line,
    node_size,
    notes,
    orient,
    vapor_fraction,
)
from .two_phase_start import pure_liquid_start, settle, wilson_start

_RAISES = 4  # of the starting pressure, for a liquid that holds more gas than it can at the first


class Survey(NamedTuple):
    """Lines start at ln P = `upward.P_floor`, and are also followed down from there if `downward` allows."""

    upward: Course
    downward: Course
    nodes: Pointer
    room: int


@compiled
def usual_start(fluid: Fluid, z: Pointer) -> float:
    """1 bar, or less for a fluid whose critical pressure is close to that."""
    return min(1e5, 0.2 * mole_average(fluid, z, PURE_PC))


@compiled
def usual_coldest(fluid: Fluid, z: Pointer) -> float:
    coldest = inf
    for i in range(fluid.N):
        if z[i] > 0.0:
            coldest = min(coldest, fluid.pure[i * PURE_SIZE + PURE_TC])
    return 0.3 * coldest


@compiled
def is_pure(N: int, z: Pointer) -> bool:
    present = 0
    for i in range(N):
        present += z[i] > 0.0
    return present == 1


@compiled
def _seed(line: Line, ln_P: float, attempt: int, dominant: int, node: Pointer) -> bool:
    """Attempts 0 and 1 start from Wilson's liquid, with and without its dominant component; later ones from a pure one.

    The last two kinds find both of two liquids that do not mix, such as water and a condensate.
    """
    rich, given = attempt - 2, LN_P
    if attempt < 2:
        if attempt == 1 and dominant < 0:
            return False
        wilson_start(line, node, given, ln_P, dominant if attempt else -1)
    elif line.z[rich] > 0.0 and rich != dominant:
        pure_liquid_start(line, node, ln_P, rich)
    else:
        return False
    about = notes(line.fluid.N, node)
    return settle(line, node, given, rich) and about[LIGHTER] > 0.0 and about[NATURE] == VAPOR_LIQUID


@compiled
def _passes(N: int, nodes: Pointer, count: int, fraction: float, ln_P: float, ln_T: float) -> int:
    """The number of nodes with this vapour fraction, up to this P and at this T (at any if that is NaN)."""
    found = 0
    for place in range(count):
        node = at(nodes, place * node_size(N))
        if node[LN_P] < ln_P + 1e-9 and abs(vapor_fraction(notes(N, node)) - fraction) < 1e-15:
            found += notes(N, node)[NATURE] == VAPOR_LIQUID and not abs(node[LN_T] - ln_T) > 1e-7
    return found


@compiled
def _follow(line: Line, plan: Survey, seed: Pointer, count: int, known: bool) -> int:
    """Add the segment through a seed to `count` nodes, and return the new count. A known seed is only followed down."""
    N, size, spare = line.fluid.N, node_size(line.fluid.N), stack(NODE_SIZE)
    nodes, last = at(plan.nodes, count * size), 0
    copy(size, seed, nodes)
    notes(N, nodes)[ENDING] = P_FLOOR
    orient(line, nodes, -1.0)
    if seed[LN_P] > plan.downward.P_floor and seed[LN_T] > plan.downward.T_floor:
        notes(N, nodes)[ENDING] = 0.0
        last = trace(line, plan.downward, nodes, plan.room - count)
    elif known:
        return count
    for place in range(last + 1):
        orient(line, at(nodes, place * size), -1.0)
    for place in range((last + 1) // 2):
        copy(size, at(nodes, place * size), spare)
        copy(size, at(nodes, (last - place) * size), at(nodes, place * size))
        copy(size, spare, at(nodes, (last - place) * size))
    if not known:
        last += trace(line, plan.upward, at(nodes, last * size), plan.room - count - last)
    for place in range(last + 1):
        notes(N, at(nodes, place * size))[SEGMENT] = count
    return count + last + 1


@compiled
def survey(fluid: Fluid, z: Pointer, fraction: float, plan: Survey) -> tuple[int, bool]:
    """Fill in the nodes. Return their number, and whether every vapour-liquid line was followed to its end.

    Past a critical point a line has the vapour fraction 1 - β, so lines start from both fractions.
    """
    N, seed, work, count = fluid.N, stack(NODE_SIZE), stack(LINE_SIZE), 0
    pure = is_pure(N, z)
    for side in range(1 if pure or fraction == 0.5 else 2):
        line = Line(fluid, z, fraction if pure or (fraction >= 0.5) == (side == 0) else 1.0 - fraction, work)
        for raised in range(_RAISES):
            ln_P, dominant = plan.upward.P_floor + raised * log(4.0), -1
            if ln_P >= plan.upward.P_ceiling or (raised and _passes(N, plan.nodes, count, line.beta, ln_P, nan)):
                break
            for attempt in range(1 if pure or line.beta == 0.0 else 2 + N):
                if count + 1 >= plan.room or not _seed(line, ln_P, attempt, dominant, seed):
                    continue
                for i in range(0 if attempt else N):
                    dominant = i if work[VECTOR_SIZE + i] > 0.9 else dominant
                passes = _passes(N, plan.nodes, count, line.beta, ln_P, seed[LN_T])
                if passes == 0 or attempt == 0:
                    count = _follow(line, plan, seed, count, passes > 0)
    complete = count > 0
    for place in range(count):
        about = notes(N, at(plan.nodes, place * node_size(N)))
        complete = complete and (about[ENDING] <= AT_SPINODAL or about[NATURE] != VAPOR_LIQUID)
    return count, complete
