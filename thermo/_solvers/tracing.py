"""Following a two-phase line (Michelsen 1980), through critical points, with a node at each point of note."""

from math import inf, nan, sqrt
from typing import NamedTuple

from .criticality import stability_matrix
from .fluid import set_composition
from .jit import compiled
from .linear import factorise
from .memory import Pointer, at, copy, stack, vector
from .two_phase import (
    APART,
    COLLAPSING,
    ENDING,
    FOLDED,
    HANDEDNESS,
    LN_K,
    LN_P,
    LN_RATIO,
    LN_T,
    NATURE,
    NODE_SIZE,
    TAGS,
    Line,
    contrast,
    correct,
    counts,
    describe,
    divide,
    fractions,
    jitter,
    largest,
    node_size,
    notes,
    orient,
    relax,
    volume,
)

# Points of note. A node's TAGS hold the bit 1 << event; T_TURN and P_TURN are set at maxima only.
CRITICAL, T_TURN, P_TURN, T_LEVEL, P_LEVEL, P_FLOOR, P_CEILING, T_FLOOR, EVENTS = range(9)
# Why a trace ended: at one of the last three events, or
AT_CRITICAL, AT_SPINODAL, STALLED, FULL = range(EVENTS, EVENTS + 4)

# Newton's method stays this far from a critical point, in APART. Between the two sides, a cubic is more exact.
_GAP = 1e-2
_LEAPS = (1.0, 1.0, 0.4, 0.4, 2.0, 2.0)  # the gaps at which to try to land on the other side
_MISS = 1e-3  # the error of prediction that the step length aims for
_SPARE = 24  # nodes that one step may add


class Course(NamedTuple):
    """Logarithms of the limits and of the levels that get a node (NaN for none), and the longest step."""

    T_level: float
    P_level: float
    P_floor: float
    P_ceiling: float
    T_floor: float
    spacing: float
    ends_at_critical: bool


@compiled
def _cubic(M: int, a: Pointer, b: Pointer, fixed: int, value: float, node: Pointer) -> None:
    """Hermite's cubic through two nodes, and its slope, where the unknown `fixed` has this value."""
    width = b[fixed] - a[fixed]
    s, scale_a, scale_b = (value - a[fixed]) / width, width / a[M + fixed], width / b[M + fixed]
    for i in range(M):
        rise, first, last = b[i] - a[i], a[M + i] * scale_a, b[M + i] * scale_b
        second, third = 3.0 * rise - 2.0 * first - last, first + last - 2.0 * rise
        node[i] = a[i] + s * (first + s * (second + s * third))
        node[M + i] = (first + s * (2.0 * second + 3.0 * s * third)) / width
    node[fixed] = value


@compiled
def _between(line: Line, a: Pointer, b: Pointer, fixed: int, value: float, bridge: bool, node: Pointer) -> bool:
    """The node between two others. On the bridge over a critical point it is interpolated."""
    M = LN_K + line.fluid.N
    _cubic(M, a, b, fixed, value, node)
    if bridge:
        if not relax(line, node, fixed) < 1e-8:
            return False
        describe(line, node)
        node[2 * M + HANDEDNESS] = a[2 * M + HANDEDNESS] * (1.0 if a[M + fixed] > 0.0 else -1.0)
    elif not correct(line, node, fixed, 20, 1e-8):
        return False
    orient(line, node, a[M + fixed])
    return True


@compiled
def _locate(
    line: Line, a: Pointer, b: Pointer, fixed: int, slot: int, level: float, bridge: bool, node: Pointer
) -> bool:
    """The node between a and b whose entry `slot`, an unknown or its slope, is at the level. The Illinois method."""
    M = LN_K + line.fluid.N
    old, new, f_old, f_new = a[fixed], b[fixed], a[slot] - level, b[slot] - level
    for _ in range(100):
        value = new - f_new * (new - old) / (f_new - f_old)
        if not _between(line, a, b, fixed, value, bridge, node):
            return False
        f, reach = node[slot] - level, 1e-7 if bridge else min(3e-6, jitter(node[2 * M + APART]))
        if slot < M and abs(f) <= reach * abs(node[M + slot]) + 2e-15:
            length = f / node[M + slot] if abs(f) > 2e-15 else 0.0
            for i in range(M):
                node[i] -= length * node[M + i]
            node[slot] = level
            return True
        if abs(value - new) < (1e-14 if slot < M else 1e-9) or f == 0.0:
            return True
        old, f_old = (new, f_new) if f * f_new < 0.0 else (old, 0.5 * f_old)
        new, f_new = value, f
    return False


@compiled
def _event(course: Course, M: int, event: int, vanishing: int, bridge: bool) -> tuple[int, float]:
    """The entry of a node, and its level, that define an event."""
    slots = (vanishing, M + LN_T, M + LN_P, LN_T, LN_P, LN_P, LN_P, LN_T)
    levels = (0.0 if bridge else nan, 0.0, 0.0, course[0], course[1], course[2], course[3], course[4])
    return slots[event], levels[event]


@compiled
def _insert_events(line: Line, course: Course, nodes: Pointer, fixed: int, bridge: bool) -> tuple[int, int]:
    """Put the events between the first two nodes in their places. Return how many nodes follow the first one now,
    and why the trace ends with them, or 0.
    """
    N, M, size, node = line.fluid.N, LN_K + line.fluid.N, node_size(line.fluid.N), stack(NODE_SIZE)
    last, ending, vanishing = 1, 0, _leading(line, nodes, bridge) if bridge else 0
    for event in range(EVENTS):
        slot, level = _event(course, M, event, vanishing, bridge)
        for place in range(last - 1, -1, -1):
            a, b = at(nodes, place * size), at(nodes, (place + 1) * size)
            inward = event >= P_FLOOR and (b[slot] > a[slot]) != (event == P_CEILING)
            if inward or not ((a[slot] - level) * (b[slot] - level) < 0.0 or b[slot] == level):
                continue
            if last == _SPARE or not _locate(line, a, b, fixed, slot, level, bridge, node):
                return -1, 0
            notes(N, node)[FOLDED] = max(notes(N, a)[FOLDED], notes(N, b)[FOLDED])
            tag = 0 if slot >= M and a[slot] < 0.0 else 1 << event
            twin = -1
            for end in range(place, place + 2):  # as where a pure fluid's T and P turn at its critical point
                if abs(nodes[end * size + fixed] - node[fixed]) <= (1e-6 if slot >= M else 1e-13):
                    twin = end
            if twin < 0:
                for later in range(last, place, -1):
                    copy(size, at(nodes, later * size), at(nodes, (later + 1) * size))
                copy(size, node, b)
                last, twin = last + 1, place + 1
            about = notes(N, at(nodes, twin * size))
            about[TAGS] = int(about[TAGS]) | tag
            if event >= P_FLOOR or (event == CRITICAL and course.ends_at_critical):
                last, ending = twin, event if event else AT_CRITICAL
    return last, ending


@compiled
def _leading(line: Line, values: Pointer, of_contrast: bool) -> int:
    """The unknown of the largest value; if asked, among those that vanish at a critical point."""
    best = LN_RATIO
    for i in range(LN_K + line.fluid.N):
        if counts(line, i) and (i >= LN_K or not of_contrast) and abs(values[i]) > abs(values[best]):
            best = i
    return best


@compiled
def _clear_of_critical(line: Line, node: Pointer, length: float, failures: int) -> tuple[float, bool]:
    """The step to take in place of this one, and whether it leaps a critical point; else it stops short of any."""
    tangent = at(node, LN_K + line.fluid.N)
    square = contrast(line, tangent, tangent)
    ahead, gap = -contrast(line, node, tangent) / square, _GAP / sqrt(square)
    if not (ahead > 0.0 and contrast(line, node, node) < 2.0 * ahead * ahead * square):
        return length, False
    if ahead < 1.5 * gap and failures < len(_LEAPS):
        return ahead + gap * _LEAPS[failures], True
    return min(length, max(ahead - gap, 0.4 * gap) if ahead < 20.0 * gap else 0.8 * ahead), False


@compiled
def _step(line: Line, before: Pointer, here: Pointer, fixed: int, length: float, node: Pointer) -> float:
    """Predict and correct the next node. Return the error of prediction; NaN if the node cannot be trusted."""
    M, guess = LN_K + line.fluid.N, vector()
    if before[M + fixed] / here[M + fixed] > 0.5 and before[fixed] != here[fixed]:
        _cubic(M, before, here, fixed, here[fixed] + length * here[M + fixed], node)
    else:
        for i in range(M):
            node[i] = here[i] + length * here[M + i]
    copy(M, node, guess)
    if not correct(line, node, fixed, 16, 1e-3):
        return nan
    orient(line, node, here[M + fixed])
    cosine = 0.0
    for i in range(M):
        guess[i] -= node[i]
        cosine += node[M + i] * here[M + i] if counts(line, i) else 0.0
    miss = largest(line, guess)
    return miss if cosine > 0.9 and miss < 0.2 * length + 2.0 * jitter(here[2 * M + APART]) else nan


@compiled
def _is_folded(line: Line, node: Pointer) -> bool:
    """Whether a new phase of the node that was last evaluated is past its spinodal, where an envelope runs back."""
    for p in range(2):
        if line.beta != p:
            x = fractions(line.work, p)
            set_composition(line.fluid, x)
            stability_matrix(line.fluid, x, volume(node, p))
            if not factorise(line.fluid.N, line.fluid.A):
                return True
    return False


@compiled
def trace(line: Line, course: Course, nodes: Pointer, room: int) -> int:
    """Follow the line from the first node along its tangent. Return the place of the last, which notes the ending."""
    N, M, size = line.fluid.N, LN_K + line.fluid.N, node_size(line.fluid.N)
    before, here, new = stack(NODE_SIZE), stack(NODE_SIZE), stack(NODE_SIZE)
    copy(size, nodes, before)
    copy(size, nodes, here)
    last, length, behind, ending, failures = 0, 0.1, 0.0, 0, 0
    for _ in range(4 * room):
        if ending or last + _SPARE + 1 >= room:
            break
        length = min(length, course.spacing / sqrt(16.0 * here[M + LN_T] ** 2 + here[M + LN_P] ** 2))
        divide(line, here)
        # Fixing a K rules out two copies of one phase, but where the K barely move it magnifies rounding.
        fixed = _leading(line, at(here, M), failures % 2 == 1 and notes(N, here)[APART] < 10.0 * _GAP)
        taken, leaps = _clear_of_critical(line, here, length, failures)
        miss, added = _step(line, before, here, fixed, taken, new), -1
        bridge = contrast(line, here, new) < 0.0
        if miss < inf and not (bridge and max(notes(N, here)[APART], notes(N, new)[APART]) > 4.0 * _GAP):
            turned = here[M + LN_T] * new[M + LN_T] + here[M + LN_P] * new[M + LN_P] < 0.0
            about = notes(N, new)
            if turned or about[APART] < 20.0 * _GAP or notes(N, here)[FOLDED] or about[NATURE] == COLLAPSING:
                about[FOLDED] = _is_folded(line, new)
            copy(size, new, at(nodes, (last + 1) * size))
            added, ending = _insert_events(line, course, at(nodes, last * size), fixed, bridge)
        if added < 0:
            length, failures = length if leaps else 0.4 * taken, failures + 1
            if length < 1e-7:
                ending = AT_SPINODAL if notes(N, here)[FOLDED] or notes(N, here)[NATURE] == COLLAPSING else STALLED
            continue
        if taken > 0.3 * behind:  # two nodes that are close together predict badly
            before, here, behind = here, before, taken
        else:
            behind *= 0.5
        last, here, new, failures = last + added, new, here, 0
        length = taken * max(0.5, min(2.5, sqrt(sqrt(_MISS / (miss + 1e-300)))))
    notes(N, at(nodes, last * size))[ENDING] = ending or FULL
    return last
