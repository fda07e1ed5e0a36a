"""States of a given vapour fraction at T or P, of which bubble and dew points are the two ends."""

from math import exp, inf, log, nan

from .._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from .flash_row import FLASH_VAPORS, write_split
from .fluid import STABILITY, Fluid
from .jit import compiled
from .jobs import call_job
from .memory import VECTOR_SIZE, Pointer, allocate, at, copy, free, stack, vector
from .saturation_request import (
    BEST,
    DOUBTED,
    HIGHEST_PRESSURE,
    NONE,
    NORMAL,
    RANK,
    RETROGRADE,
    ROW_SIZE,
    STABLE,
    STATUS,
    TRIAL,
    Request,
    offer,
)
from .saturation_scan import scan
from .split import SPLIT_SIZE, Split, composition, enrichment, fraction_of, set_count, volume_of
from .survey import Survey, is_pure, survey, usual_coldest, usual_start
from .tracing import P_CEILING, P_LEVEL, T_LEVEL, Course
from .two_phase import (
    APART,
    BETA,
    ENDING,
    FOLDED,
    LIGHTER,
    LINE_SIZE,
    LN_P,
    LN_T,
    NATURE,
    NODE_SIZE,
    SEGMENT,
    TAGS,
    VAPOR_LIQUID,
    Line,
    enrichments,
    evaluate,
    fractions,
    is_normal,
    node_size,
    notes,
    vapor_fraction,
    volume,
)
from .two_phase_start import settle, wilson_start

_ROOM, _SPACING = 3000, 0.5
_TOLERANCE = 1e-8  # on ln f, the balance and each phase's Z
_DIRECT_APART = 0.05  # a direct solution whose phases are more alike may be creeping towards a trivial one


@compiled
def _write(line: Line, node: Pointer, request: Request, row: Pointer) -> int:
    """Check a node against its equations, test it for stability and write its row. A lower phase goes to `best`."""
    fluid, N, test = line.fluid, line.fluid.N, vector()
    if not evaluate(line, node, vector(), N < 0) < _TOLERANCE:
        return NOT_CONVERGED
    T, P = (request.value, exp(node[LN_P])) if request.given == LN_T else (exp(node[LN_T]), request.value)
    split = Split(N, line.z, stack(SPLIT_SIZE))
    set_count(split, 2)
    for p in range(2):
        is_vapor = (p == 1) == (notes(N, node)[LIGHTER] > 0.0)
        fraction_of(split)[p] = request.fraction if is_vapor else 1.0 - request.fraction
        volume_of(split)[p] = volume(node, p)
        copy(N, fractions(line.work, p), composition(split, p))
        copy(N, enrichments(line.work, p), enrichment(split, p))
    major = int(line.beta > 0.5)
    test[0], test[1] = volume(node, major), volume(node, 1 - major)
    copy(N, fractions(line.work, 1 - major), at(test, 2))
    status = call_job(fluid, STABILITY, fractions(line.work, major), T, P, 1, test)
    if status == OK:
        copy(N, at(test, 2), at(request.best, TRIAL))
        status = write_split(fluid, line.z, P, split, test[0] == 0.0, row)
        row[FLASH_VAPORS] = 1.0
    return status


@compiled
def _consider(line: Line, node: Pointer, request: Request) -> bool:
    """Keep a node if it answers the request better than any before. Tell whether it answers it at all."""
    N, best, row = line.fluid.N, request.best, stack(ROW_SIZE)
    about, normal = notes(N, node), is_normal(N, node, request.given)
    if about[NATURE] != VAPOR_LIQUID or about[APART] < 1e-7 or request.branch == (RETROGRADE if normal else NORMAL):
        return False
    if abs(vapor_fraction(about) - request.fraction) > 1e-15:
        return False
    status = _write(line, node, request, row)
    if status != OK:
        best[STATUS] = status
        return False
    offer(N, request, row, normal)
    return True


@compiled
def _direct(fluid: Fluid, z: Pointer, request: Request) -> None:
    """Solve from Wilson's estimate. If another liquid, such as water, condenses first, solve again from that one."""
    line, node, none = Line(fluid, z, request.fraction, stack(LINE_SIZE)), stack(NODE_SIZE), -1
    wilson_start(line, node, request.given, log(request.value), none)
    for _ in range(3 if request.fraction == 1.0 else 1):
        if not (settle(line, node, request.given, none) and notes(fluid.N, node)[APART] > _DIRECT_APART):
            return
        if not _consider(line, node, request) or request.best[RANK] >= STABLE:
            return
        copy(fluid.N, at(request.best, TRIAL), at(line.work, VECTOR_SIZE))


@compiled
def _plan(fluid: Fluid, z: Pointer, request: Request, nodes: Pointer) -> Survey:
    level, at_T = log(request.value), request.given == LN_T
    T_level, P_level = (level, nan) if at_T else (nan, level)
    start, coldest = log(usual_start(fluid, z)), log(usual_coldest(fluid, z))
    ceiling = log(HIGHEST_PRESSURE) if at_T else max(log(HIGHEST_PRESSURE), level + 0.1)
    once = is_pure(fluid.N, z) or request.fraction == 0.5
    upward = Course(T_level, P_level, start, ceiling, min(coldest, level - 0.01) if at_T else coldest, _SPACING, once)
    P_floor, T_floor = (-inf, level - 0.01) if at_T else (level - 0.1, coldest - 3.0)
    return Survey(upward, Course(T_level, P_level, P_floor, ceiling, T_floor, 4.0 * _SPACING, once), nodes, _ROOM)


@compiled
def _traced(fluid: Fluid, z: Pointer, request: Request) -> tuple[bool, bool]:
    """Consider every crossing of the given T or P by the lines of this vapour fraction.

    Tell whether there are any lines, and whether they are one plain loop, which leaves no room for other answers.
    """
    N, work, nodes = fluid.N, stack(LINE_SIZE), allocate(_ROOM * node_size(fluid.N))
    count, complete = survey(fluid, z, request.fraction, _plan(fluid, z, request, nodes))
    if count and not complete:
        request.best[STATUS] = NOT_CONVERGED
    plain = complete
    for place in range(count):
        node = at(nodes, place * node_size(N))
        about = notes(N, node)
        plain = plain and about[SEGMENT] == 0.0 and about[NATURE] == VAPOR_LIQUID and not about[FOLDED]
        plain = plain and about[ENDING] != P_CEILING
        if int(about[TAGS]) & (1 << T_LEVEL | 1 << P_LEVEL) or node[request.given] == log(request.value):
            _consider(Line(fluid, z, about[BETA], work), node, request)
    free(nodes)
    return count > 0, plain


@compiled
def saturate(fluid: Fluid, z: Pointer, given: int, value: float, fraction: float, branch: int, out: Pointer) -> int:
    """Write the row of the best answer: a stable one before a metastable one, then a normal before a retrograde."""
    best = vector()
    best[RANK], best[STATUS], best[DOUBTED] = NONE, NO_SOLUTION, False
    request = Request(given, value, fraction, branch, best, out)
    if branch != RETROGRADE:
        _direct(fluid, z, request)
    if best[RANK] < BEST:
        has_lines, plain = _traced(fluid, z, request)
        settled = (plain and not best[DOUBTED]) or best[RANK] >= (STABLE if branch == RETROGRADE else BEST)
        scanned = not (settled or is_pure(fluid.N, z)) and scan(fluid, z, request)
        if not (has_lines or scanned):
            best[STATUS] = NOT_CONVERGED
    return OK if best[RANK] > NONE else int(best[STATUS])
