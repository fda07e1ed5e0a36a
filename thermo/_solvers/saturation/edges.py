"""The edges of a feed's three-phase regions: the lines on which two phases meet the first of a third.

Edges join at corners, where one of the two phases runs out or a fourth appears, so each leads to the next. They start
where the envelope loses its stability, and where isotherms and isobars across the range cross them.
"""

from math import inf, log, nan

from ..._core.block import Fluid
from ..._core.curves import CLOSED, LN_P, LN_T, ON_LEVEL
from ..._core.jobs.equilibrium import REPORTED_PHASES, Unknowns
from ..._core.jobs.saturation import (
    COLDEST,
    FURTHER_PHASE,
    HIGHEST,
    LOWEST,
    VANISHING,
    EdgesRow,
    EnvelopeRange,
    LineNode,
    SplitNode,
)
from ..._core.jobs.stability import Rival
from ..._core.layout import Record, Rows, Vector
from ..._core.status import BAD_INPUT, OK
from ..._numerics.continuation import SPARE_NODES, abreast, reverse, turn_round
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import allocate, flat, free, like, new
from ..equilibrium.coexistence import unpack
from ..phase.labels import is_vapor, least_dense
from ..phase.model import set_temperature
from ..phase.phases import Phases, remove
from .branches import Route, follow_split, has_rival, set_bounds, set_route
from .line import Line
from .split import (
    Split,
    add_rival,
    begin_split,
    pack_phases,
    phases_of_line,
    place_of_fraction,
    settle,
    weigh,
    weights_of,
)
from .survey import count_present, lowest_T, survey, undercut, usual_coldest, usual_start
from .sweep import MARKS, MOST_MARKS, Sweep, hottest_split, plan_sweep, sweep_states
from .tracing import Course, set_course, set_limits

_LINE_NODES, _ROOM, _SPACING = Rows[LineNode], 3000, 0.2
_ISOTHERMS, _ISOBARS = 12, 4
_AT_CORNER = 1e-6  # the distance below the tangent plane that is left where a corner was found by bisection


class _Atlas(Record):
    is_binary: bool  # then all edges of a region are one line
    route: Route
    split: Split  # the new phase is the first


@compiled
def _swap(u: Unknowns, p: int, q: int) -> None:
    spare = like(u.phase[p])
    spare[:] = u.phase[p]
    u.phase[p] = u.phase[q]
    u.phase[q] = spare


@compiled
def _is_traced(split: Split, nodes: Rows[SplitNode], seed: SplitNode) -> bool:
    u, weights = like(seed.u), weights_of(split, seed.M)
    u[:] = seed.u
    for _ in range(2):
        _swap(u, 1, 2)
        weigh(split, u)
        for k in range(1, len(nodes)):
            joined = nodes[k].segment == nodes[k - 1].segment
            if joined and abreast(weights, flat(nodes[k - 1].u), flat(nodes[k].u), flat(u), 0.05) > -1.0:
                return True
    return False


@compiled
def _is_in_range(route: Route, u: Unknowns) -> bool:
    levels, filled = route.levels, min(u.phase[1].fraction, u.phase[2].fraction) >= 0.0
    return filled and u.ln_T >= levels[COLDEST].value and levels[LOWEST].value <= u.ln_P <= levels[HIGHEST].value


@compiled
def _middle(phases: Phases) -> int:
    """Of three phases of a binary, the one between the others, which hold the feed all along the line."""
    i = 0
    for j in range(phases.N):
        i = j if phases.z[j] > phases.z[i] else i
    a, b, c = phases.phase[0].x[i], phases.phase[1].x[i], phases.phase[2].x[i]
    return 0 if (a - b) * (a - c) <= 0.0 else 1 if (b - a) * (b - c) <= 0.0 else 2


@compiled
def _trace(fluid: Fluid, atlas: _Atlas, nodes: Rows[SplitNode]) -> int:
    """Follow the edge through the first node to both ends, and count its nodes."""
    last = follow_split(fluid, atlas.split, atlas.route, nodes, 0)
    if nodes[last].ending != CLOSED:
        reverse(nodes[: last + 1])
        first, rival = nodes[0].ending, like(nodes[0].rival)
        rival[:] = nodes[0].rival
        last = follow_split(fluid, atlas.split, atlas.route, nodes, last)
        nodes[0].ending, nodes[0].rival = first, rival
    else:
        nodes[0].ending = CLOSED
    for k in range(last + 1):
        phases = atlas.split.phases
        unpack(nodes[k].u, phases)
        set_temperature(fluid, phases.T)
        light = least_dense(fluid, phases, 0)
        nodes[k].vapor = light if is_vapor(fluid, phases, light) else -1
    return last + 1 if last else 0


@shared
def _add_edge(fluid: Fluid, atlas: _Atlas, u: Unknowns, fixed: int, row: EdgesRow) -> bool:
    """Solve for a point at a fixed coordinate, and trace its edge if that is new. Tell whether there is a point."""
    if row.count + SPARE_NODES >= len(row.nodes):
        row.is_full = True
        return False
    split, seed = atlas.split, row.nodes[row.count]
    seed.u = u
    if not settle(fluid, split, seed, fixed):
        return False
    if atlas.is_binary and _middle(split.phases):
        _swap(seed.u, 0, _middle(split.phases))
        if not settle(fluid, split, seed, LN_P if fixed == LN_P else LN_T):
            return False
    if _is_in_range(atlas.route, seed.u) and not _is_traced(split, row.nodes[: row.count], seed):
        if has_rival(fluid, split, seed) and seed.rival.distance < -_AT_CORNER:
            return True
        seed.stable, first = seed.rival.distance >= -_AT_CORNER, row.count
        turn_round(seed)
        row.count += _trace(fluid, atlas, row.nodes[first:])
        for k in range(first, row.count):
            row.nodes[k].segment = first
    return True


@compiled
def _turn_corner(fluid: Fluid, atlas: _Atlas, end: SplitNode, row: EdgesRow) -> None:
    """Add the edge that starts where another ends."""
    u, phases, gone = like(end.u), like(atlas.split.phases), end.ending - ON_LEVEL - VANISHING
    u[:] = end.u
    if 0 < gone < REPORTED_PHASES and not atlas.is_binary:
        _swap(u, 0, gone)
        _add_edge(fluid, atlas, u, place_of_fraction(u, gone), row)
    elif end.ending == FURTHER_PHASE:
        phases.z = atlas.split.phases.z
        unpack(u, phases)
        remove(phases, 0)
        add_rival(fluid, end.rival, phases)
        pack_phases(phases, u)
        _swap(u, 0, 2)
        if not _add_edge(fluid, atlas, u, LN_T, row):
            _add_edge(fluid, atlas, u, LN_P, row)


@compiled
def _add_joined(fluid: Fluid, atlas: _Atlas, u: Unknowns, fixed: int, row: EdgesRow) -> None:
    """Add an edge, and all that it leads to."""
    first = row.count
    _add_edge(fluid, atlas, u, fixed, row)
    for k in range(first, len(row.nodes)):
        if k >= row.count:
            break
        _turn_corner(fluid, atlas, row.nodes[k], row)


@compiled
def _from_envelope(fluid: Fluid, z: Vector, atlas: _Atlas, row: EdgesRow) -> None:
    """Where a dew or bubble line loses its stability, two new phases appear at once."""
    course, line, phases, rival = new(Course), new(Line, fluid.N), new(Phases, fluid.N), new(Rival, fluid.N)
    room, levels, u = allocate(_LINE_NODES, _ROOM, fluid.N), atlas.route.levels, like(row.nodes[0].u)
    set_course(course, nan, nan, _SPACING, False)
    floor = min(levels[LOWEST].value, log(usual_start(fluid, z)))
    set_limits(course, floor, levels[HIGHEST].value, min(levels[COLDEST].value, log(usual_coldest(fluid, z))))
    nodes, was_undercut = room[: survey(fluid, z, 1.0, course, course, room)], False
    for k in range(len(nodes)):
        is_undercut = undercut(fluid, z, nodes[k], line, rival)
        if k and is_undercut != was_undercut and nodes[k].segment == nodes[k - 1].segment:
            undercut(fluid, z, nodes[k if is_undercut else k - 1], line, rival)
            phases_of_line(line, phases)
            add_rival(fluid, rival, phases)
            pack_phases(phases, u)
            _swap(u, 0, 0 if line.beta else 1)
            _add_joined(fluid, atlas, u, place_of_fraction(u, 2), row)
        was_undercut = is_undercut
    free(room)


@compiled
def _from_sweep(fluid: Fluid, z: Vector, atlas: _Atlas, sweep: Sweep, row: EdgesRow) -> None:
    marks, u = allocate(MARKS, MOST_MARKS, fluid.N), like(row.nodes[0].u)
    sweep_states(fluid, z, sweep, marks)
    for k in range(sweep.count):
        for p in range(REPORTED_PHASES if marks[k].count == REPORTED_PHASES else 0):
            if marks[k].phase[p].fraction == 0.0:
                pack_phases(marks[k], u)
                flat(u)[sweep.given] = sweep.level
                _swap(u, 0, p)
                _add_joined(fluid, atlas, u, sweep.given, row)
    free(marks)


@compiled
def three_phase_edges(fluid: Fluid, z: Vector, spacing: float, given: EnvelopeRange, row: EdgesRow) -> int:
    if not (0.0 < spacing < inf and 0.0 < given.P_min < given.P_max):
        return BAD_INPUT
    atlas, sweep, row.count, row.is_full = new(_Atlas, fluid.N), new(Sweep), 0, False
    low, high, hot = log(given.P_min), log(given.P_max), hottest_split(fluid, z)
    cold, atlas.is_binary = log(given.T_min or lowest_T(fluid, z, given)), count_present(z) == 2
    if count_present(z) < 2 or cold >= hot:
        return OK
    begin_split(z, place_of_fraction(row.nodes[0].u, 0), 0.0, atlas.split)
    set_route(atlas.route, spacing, not atlas.is_binary, atlas.is_binary)
    set_bounds(atlas.route, LN_T, cold, nan)
    set_bounds(atlas.route, LN_P, low, high)
    _from_envelope(fluid, z, atlas, row)
    for k in range(_ISOBARS):
        part = k / (_ISOBARS - 1)
        plan_sweep(sweep, LN_P, high if part == 1.0 else low + part * (high - low), cold, hot, 0.0)
        _from_sweep(fluid, z, atlas, sweep, row)
    for k in range(_ISOTHERMS):
        plan_sweep(sweep, LN_T, cold + k / _ISOTHERMS * (hot - cold), low, high, 0.0)
        _from_sweep(fluid, z, atlas, sweep, row)
    return OK
