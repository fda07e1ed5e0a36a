"""Following a line of a split feed for as long as its phases are the stable ones."""

from math import inf, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import CLOSED, CRITICAL, LN_T, MODEL_LIMIT, STALLED, Level
from ..._core.jobs.equilibrium import REPORTED_PHASES, Unknowns
from ..._core.jobs.saturation import (
    COLDEST,
    FURTHER_PHASE,
    HIGHEST,
    HOTTEST,
    LOWEST,
    ON_TARGET,
    SPLIT_LEVELS,
    TURNING,
    VANISHING,
    SplitNode,
)
from ..._core.layout import Record, Rows, Vector, sized
from ..._core.status import OK
from ..._numerics.continuation import abreast, between, distance, follow, product, set_level
from ..._numerics.linear import normalise
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, like, view
from ..phase.phases import Phases
from ..stability.verdict import find_rival
from .split import Split, correct_split, place_of_fraction, weigh, weights_of

_LEAP, _LEAPS = 0.04, 5  # how alike two phases are when a step leaps their critical point, and the tries at that
_MERGED = 0.01  # a line that does not leap ends with phases this alike
_MISS = 1e-3  # the error of prediction that the step length aims for
_HALVINGS = 24


class Route(Record):
    spacing: float  # the longest step in ln P
    leaps: bool  # whether the line goes on through critical points
    stops: bool  # or ends next to them. One that does neither comes as close as it can.
    target: float
    targeted: int  # how many coordinates get a node where they pass that
    levels: Rows[Level] = sized(SPLIT_LEVELS)


@compiled
def set_route(route: Route, spacing: float, leaps: bool, stops: bool) -> None:
    """With no limits or targets so far."""
    route.spacing, route.leaps, route.stops, route.targeted = spacing, leaps, stops, 0
    for k in range(SPLIT_LEVELS):
        set_level(route.levels[k], LN_T, False, nan, 0.0, False)


@compiled
def set_bounds(route: Route, coordinate: int, low: float, high: float) -> None:
    """The range of LN_T or LN_P."""
    set_level(route.levels[COLDEST if coordinate == LN_T else LOWEST], coordinate, False, low, -1.0, True)
    set_level(route.levels[HOTTEST if coordinate == LN_T else HIGHEST], coordinate, False, high, 1.0, True)


@compiled
def add_target(route: Route, coordinate: int, value: float, marked: bool) -> None:
    """Look out for a turn of the coordinate near the value, which could hide two crossings in one step."""
    set_level(route.levels[TURNING + route.targeted], coordinate, True, nan, 0.0, False)
    set_level(route.levels[ON_TARGET + route.targeted], coordinate, False, value if marked else nan, 0.0, False)
    route.target, route.targeted = value, route.targeted + 1


@compiled
def _contrast(phases: Phases, p: int, q: int, a: Unknowns, b: Unknowns) -> float:
    """As `contrast`, for the phases p and q."""
    total, V_a, V_b = 0.0, a.phase[p].ln_V - a.phase[q].ln_V, b.phase[p].ln_V - b.phase[q].ln_V
    for i in range(phases.N):
        in_a, in_b = a.phase[p].ln_x[i] - a.phase[q].ln_x[i], b.phase[p].ln_x[i] - b.phase[q].ln_x[i]
        total += (phases.phase[p].x[i] + phases.phase[q].x[i]) * (in_a - V_a) * (in_b - V_b)
    return 0.5 * total


@compiled
def _most_alike(phases: Phases, u: Unknowns) -> tuple[int, int, float]:
    """The two phases that are nearest to being critical, and their contrast; infinite for a single phase."""
    first, second, least = 0, 0, inf
    for p in range(u.M):
        for q in range(p):
            square = _contrast(phases, p, q, u, u)
            if square < least:
                first, second, least = p, q, square
    return first, second, least


@compiled
def _fix_contrast(phases: Phases, p: int, q: int, tangent: Unknowns, normal: Unknowns) -> None:
    """A normal that fixes the difference between two phases, and so rules out two copies of one."""
    normal[:], of_V = 0.0, tangent.phase[p].ln_V - tangent.phase[q].ln_V
    for i in range(phases.N):
        slope = phases.phase[p].x[i] * (tangent.phase[p].ln_x[i] - tangent.phase[q].ln_x[i] - of_V)
        normal.phase[p].ln_x[i], normal.phase[q].ln_x[i] = slope, -slope
        normal.phase[p].ln_V -= slope
        normal.phase[q].ln_V += slope


@compiled
def _longest_step(node: SplitNode, spacing: float) -> float:
    """Little happens in a thin gas, so steps grow below 1 bar."""
    slope = node.tangent
    rate = max(4.0 * abs(slope.ln_T), abs(slope.ln_P) / max(1.0, 11.5 - node.u.ln_P)) / spacing
    for p in range(node.M):
        rate = max(rate, 8.0 * abs(slope.phase[p].fraction))
    return 1.0 / rate


@compiled
def _watch_turns(route: Route, here: SplitNode, ahead: SplitNode, length: float) -> None:
    for k in range(route.targeted):
        level = route.levels[TURNING + k]
        reach = length * (abs(flat(here.tangent)[level.entry]) + abs(flat(ahead.tangent)[level.entry]))
        level.value, level.noise = 0.0 if abs(flat(here.u)[level.entry] - route.target) < reach else nan, 1e-11


@compiled
def has_rival(fluid: Fluid, split: Split, node: SplitNode) -> bool:
    """Test a node for stability, and note the verdict in it."""
    weigh(split, node.u)
    decided = find_rival(fluid, split.phases, node.rival) == OK
    node.stable = decided and node.rival.distance == 0.0
    return decided and not node.stable


@problem
class _Tracer(NamedTuple):
    fluid: Fluid
    split: Split
    route: Route
    M: int

    def weights(self) -> Vector:
        return weights_of(self.split, self.M)

    def aim(self, here: SplitNode, length: float, failures: int, normal: Vector) -> tuple[float, float]:
        """A step covers at most half of the way to a critical point, until it is near enough to leap."""
        phases, u, tangent = self.split.phases, here.u, here.tangent
        weigh(self.split, u)
        for j in range(len(normal)):
            normal[j] = self.weights()[j] * flat(tangent)[j]
        p, q, square = _most_alike(phases, u)
        speed = _contrast(phases, p, q, tangent, tangent)
        ahead = -_contrast(phases, p, q, u, tangent) / speed
        longest = _longest_step(here, self.route.spacing)
        length, in_line = min(length, longest), square < 2.0 * ahead * ahead * speed
        if in_line and self.route.leaps and square < 25.0 * _LEAP**2 and abs(ahead) < 1.0:
            _fix_contrast(phases, p, q, tangent, view(Unknowns, normal, here.N, here.M))
        normalise(normal)
        if in_line and ahead > 0.0:
            near = ahead < longest or square < _MERGED**2 or failures > 0
            if self.route.leaps and near and square < _LEAP**2 and failures < _LEAPS and ahead < 0.5:
                return ahead * (2.0 + 0.4 * failures), length
            length = min(length, 0.5 * ahead)
        return length, 0.4 * length

    def take(self, here: SplitNode, ahead: SplitNode, normal: Vector, length: float) -> float:
        phases, weights, guess = self.split.phases, self.weights(), like(ahead.u)
        p, q, square = _most_alike(phases, here.u)
        guess[:] = ahead.u
        if not correct_split(self.fluid, self.split, ahead, normal, 12):
            return 0.0
        miss, before, after = distance(weights, flat(guess), flat(ahead.u)), flat(here.tangent), flat(ahead.tangent)
        smooth = product(weights, before, after) > 0.9 * sqrt(product(weights, before, before))
        kept = _contrast(phases, p, q, here.u, ahead.u) / square if self.M > 1 else 1.0
        leapt = self.route.leaps and square < _LEAP**2 and kept < -0.2
        if not (smooth and miss < 0.2 * length + 1e-6 and (kept > 0.2 or leapt)):
            return 0.0
        _watch_turns(self.route, here, ahead, length)
        return max(0.5, min(2.5, sqrt(sqrt(_MISS / (miss + 1e-300)))))

    def refine(self, a: SplitNode, b: SplitNode, normal: Vector, node: SplitNode) -> float:
        return 1e-7 if correct_split(self.fluid, self.split, node, normal, 20) else 0.0

    def arrive(self, nodes: Rows[SplitNode], old: int, last: int) -> tuple[int, int]:
        for k in range(old + 1, last + 1):
            if has_rival(self.fluid, self.split, nodes[k]):
                return _last_stable(self, nodes, k), FURTHER_PHASE
        if last == old:
            return last, 0
        if old > 3 and abreast(self.weights(), flat(nodes[old].u), flat(nodes[last].u), flat(nodes[0].u), 0.0) > 0.0:
            nodes[last] = nodes[0]
            return last, CLOSED
        merged = self.route.stops and _most_alike(self.split.phases, nodes[last].u)[2] < _MERGED**2
        return last, CRITICAL if merged else 0

    def why_stuck(self, node: SplitNode) -> int:
        if self.split.status != OK:
            return MODEL_LIMIT
        return CRITICAL if _most_alike(self.split.phases, node.u)[2] < _MERGED**2 else STALLED


@compiled
def _last_stable(tracer: _Tracer, nodes: Rows[SplitNode], k: int) -> int:
    """End the line where it loses its stability, before node k. Return the place of that end, which gets the rival."""
    unstable, probe, rival, low, high = like(nodes[k]), like(nodes[k]), like(nodes[k].rival), 0.0, 1.0
    unstable[:], rival[:] = nodes[k], nodes[k].rival
    for _ in range(_HALVINGS):
        middle = 0.5 * (low + high)
        if not between(tracer, nodes[k - 1], unstable, middle, probe):
            break
        if has_rival(tracer.fluid, tracer.split, probe):
            high, rival[:] = middle, probe.rival
        else:
            low, nodes[k] = middle, probe
    end = k if low > 1e-5 else k - 1
    nodes[end].rival = rival
    return end


@shared
def follow_split(fluid: Fluid, split: Split, route: Route, nodes: Rows[SplitNode], last: int) -> int:
    """Go on from the node `last` along its tangent. Return the place of the final node."""
    M = nodes[last].M
    for p in range(REPORTED_PHASES):
        place = place_of_fraction(nodes[last].u, p) if p < M else split.held
        set_level(route.levels[VANISHING + p], place, False, nan if place == split.held else 0.0, -1.0, True)
    return follow(_Tracer(fluid, split, route, M), route.levels, nodes, last, 0.05, 1e-9)
