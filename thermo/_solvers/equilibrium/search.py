"""Flashes at given P and H, P and S, T and V, or V and U.

At equilibrium H, S and U rise with T, and V falls with P, so flashes at T and P bracket the answer. From each,
Newton's method proposes one, which stands if the flash at its T and P finds nothing below its tangent plane.
Where the property jumps, as when a pure fluid boils, the proposal starts from the phases on both sides.
The flashes may have a fourth phase: without it the properties would not be monotonic.
"""

from math import exp, expm1, inf, log, nan

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import REPORTED_PHASES, TV, VU, EquilibriumRow, Unknowns
from ..._core.jobs.phase import IdealGases
from ..._core.layout import MAX_PHASES, Rows, Vector
from ..._core.status import BAD_INPUT, NOT_CONVERGED, OK, TOO_DENSE
from ..._numerics.bracket import Bracket, is_closed, narrow, next_point, open_bracket, retreat
from ..._runtime.compiler import compiled
from ..._runtime.memory import like, new, vector
from ..phase.model import MEAN_TC, RT, gradient, mole_average, pressure, set_composition, set_temperature
from ..phase.phases import Phase, Phases, merge, remove, separation, with_traces
from .flash import divide_feed
from .report import conclude, report
from .specification import PRESENT, Goal, excess, meet

_MET = 1e-9  # in RT, R or ln V
_BELOW_PLANE, _ROUNDING = 2e-10, 1e-13  # the plane of several phases is only as exact as their fugacities
_LARGEST_MISMATCH = 1e-6  # of Z; more is no rounding, but a phase at another pressure
_COLDEST = 0.1  # of the mean critical temperature
_LONGEST_COOLING = 0.6  # of a proposal, in ln T: flashes far too cold are slow and may fail
_MOST_FLASHES = 200
_LN_P_RANGE = -600.0, 28.0
_PHASES, _OF_TWO_FLASHES = Rows[Phase], 2 * MAX_PHASES


@compiled
def _confirms(fluid: Fluid, flashed: Phases, proposed: Phases) -> bool:
    """Whether no phase of the flash lies below the tangent plane of the proposal, at the same T and P."""
    plane, F_n, first, density = vector(fluid.N), vector(fluid.N), proposed.phase[0], flashed.P / RT(fluid)
    set_composition(fluid, first.x)
    mismatch = 1.0 - first.V * (gradient(fluid, first.x, first.V, plane)[1] + density)
    tolerance = (_BELOW_PLANE if proposed.count > 1 else _ROUNDING) + 4.0 * abs(mismatch)
    for i in range(fluid.N):
        plane[i] += log(first.enrichment[i]) - log(first.V)
    for p in range(flashed.count):
        phase = flashed.phase[p]
        set_composition(fluid, phase.x)
        distance = gradient(fluid, phase.x, phase.V, F_n)[0] - log(phase.V) + density * phase.V - 1.0
        for i in range(fluid.N):
            distance += phase.x[i] * (log(phase.enrichment[i]) - plane[i])
        if not distance > -tolerance:
            return False
    return flashed.count <= proposed.count and abs(mismatch) < _LARGEST_MISMATCH * (1.0 + first.V * density)


@compiled
def _merge_closest(phases: Rows[Phase]) -> None:
    """Join the two that differ least, small ones counting less (Ward's criterion). That frees the last place."""
    lowest, keep, drop = inf, 0, 1
    for p in range(len(phases)):
        for q in range(p):
            cost = separation(phases[p], phases[q]) ** 2 / (1.0 / phases[p].fraction + 1.0 / phases[q].fraction)
            if cost < lowest:
                lowest, keep, drop = cost, q, p
    merge(phases[drop], phases[keep])
    phases[drop] = phases[len(phases) - 1]


@compiled
def _blend(below: Phases, above: Phases, ratio: float, count: int, blend: Phases) -> None:
    """`count` phases from two equilibria, mixed in this ratio of the first to the second."""
    both, share = new(_PHASES, _OF_TWO_FLASHES, below.N), 1.0 / (1.0 + ratio)
    for p in range(below.count + above.count):
        both[p] = below.phase[p] if p < below.count else above.phase[p - below.count]
        both[p].fraction *= ratio * share if p < below.count else share
    for left in range(below.count + above.count, count, -1):
        _merge_closest(both[:left])
    blend.T, blend.P = below.T * exp(share * log(above.T / below.T)), below.P * exp(share * log(above.P / below.P))
    blend.count, blend.phase[:count] = count, both[:count]


@compiled
def _propose(
    fluid: Fluid, goal: Goal, gases: IdealGases, bracket: Bracket, below: Phases, above: Phases, proposal: Phases
) -> float:
    """Solve from the last flash, or else from a blend of the bracket's ends. Return as `meet` does."""
    by_P, low, high, now = goal.pair == TV, bracket.low, bracket.high, bracket.last_good
    proposal[:] = below if now == low else above
    phases = proposal.count
    found = meet(fluid, goal, gases, proposal, low if by_P else max(low, now - _LONGEST_COOLING), high)
    # One that leads back to an end of the bracket has been tried, unless it merely refines the last flash.
    back = abs(found - (high if now == low else low)) < 1e-9 or (proposal.count < phases and abs(found - now) < 1e-9)
    if found == found and not back:
        return found
    if not is_closed(bracket):
        return nan
    shortfall, surplus, most = bracket.shortfall, bracket.surplus, max(below.count, above.count)
    lever = -expm1(-surplus) / expm1(shortfall) if by_P else surplus / shortfall
    for count in range(min(most + 1, fluid.N + 1, MAX_PHASES), max(most - 1, 1), -1):
        _blend(below, above, lever, count, proposal)
        found = meet(fluid, goal, gases, proposal, low, high)
        if found == found and proposal.count > 1:
            return found
    return nan


@compiled
def _miss(fluid: Fluid, goal: Goal, gases: IdealGases, phases: Phases) -> float:
    """It rises with the variable of the search."""
    value = excess(fluid, goal, gases, phases, new(Unknowns, fluid.N, phases.count))
    return -value if goal.pair == TV else value


@compiled
def _search(fluid: Fluid, goal: Goal, gases: IdealGases, now: float, bracket: Bracket, phases: Phases) -> int:
    """Search ln T at the given P, or ln P at the given T, starting from `now`."""
    below, above, proposal, proposed = like(phases), like(phases), like(phases), nan
    for _ in range(_MOST_FLASHES):
        T, P = (goal.first, exp(now)) if goal.pair == TV else (exp(now), goal.first)
        status = divide_feed(fluid, T, P, phases, True)
        if status != OK:
            now = retreat(bracket, now)
            if now == now:
                continue
            return status
        miss = _miss(fluid, goal, gases, phases)
        if abs(miss) > 0.01 * _MET and now == proposed and _confirms(fluid, phases, proposal):
            phases.count, phases.phase = proposal.count, proposal.phase
            return OK
        if abs(miss) < _MET:
            return OK
        status = narrow(bracket, now, miss)
        if status != OK:
            return status
        (below if miss < 0.0 else above)[:] = phases
        proposed = _propose(fluid, goal, gases, bracket, below, above, proposal)
        now = next_point(bracket, proposed)
    return NOT_CONVERGED


@compiled
def _at_volume(fluid: Fluid, gases: IdealGases, T: float, V: float, phases: Phases) -> int:
    set_temperature(fluid, T)
    if not V > set_composition(fluid, phases.z):
        return TOO_DENSE
    P, slope = pressure(fluid, phases.z, V)
    goal, bracket = new(Goal), new(Bracket)
    goal.pair, goal.first, goal.second = TV, T, V
    open_bracket(bracket, *_LN_P_RANGE, 4.0)
    return _search(fluid, goal, gases, log(P if P > 0.0 and slope < 0.0 else 0.1 * RT(fluid) / V), bracket, phases)


@compiled
def _in_vessel(fluid: Fluid, goal: Goal, gases: IdealGases, now: float, bracket: Bracket, phases: Phases) -> int:
    """Search ln T at the given V, where U has no jumps."""
    flashed = like(phases)
    flashed.z = phases.z
    for _ in range(_MOST_FLASHES):
        status = _at_volume(fluid, gases, exp(now), goal.first, phases)
        if status != OK:
            now = retreat(bracket, now)
            if now == now:
                continue
            return status
        miss = _miss(fluid, goal, gases, phases)
        if abs(miss) < _MET:
            return OK
        status = narrow(bracket, now, miss)
        if status != OK:
            return status
        proposed = meet(fluid, goal, gases, phases, max(bracket.low, now - _LONGEST_COOLING), bracket.high)
        if proposed == proposed and divide_feed(fluid, phases.T, phases.P, flashed, True) == OK:
            if _confirms(fluid, flashed, phases):
                phases.stable = flashed.stable
                return OK
        now = next_point(bracket, proposed)
    return NOT_CONVERGED


@compiled
def _temperature_range(fluid: Fluid, z: Vector, gases: IdealGases) -> tuple[float, float]:
    """The range of ln T in which all heat capacities hold; NaN if one is missing."""
    low, high = log(_COLDEST * mole_average(fluid, z, MEAN_TC)), inf
    for i in range(fluid.N):
        if z[i] > PRESENT:
            first, last = gases.starts[i], gases.starts[i + 1] - 1
            if last < first:
                return nan, nan
            low, high = max(low, gases.pieces[first].low), min(high, gases.pieces[last].high)
    return low, high


@compiled
def _solve(fluid: Fluid, goal: Goal, gases: IdealGases, phases: Phases) -> int:
    if not (0.0 < goal.first < inf and (0.0 if goal.pair == TV else -inf) < goal.second < inf):
        return BAD_INPUT
    if goal.pair == TV:
        return _at_volume(fluid, gases, goal.first, goal.second, phases)
    low, high = _temperature_range(fluid, phases.z, gases)
    if not low < high:
        return BAD_INPUT
    start, bracket = max(low, min(high, log(mole_average(fluid, phases.z, MEAN_TC)) - 0.1)), new(Bracket)
    open_bracket(bracket, low, high, 0.25)
    if goal.pair == VU:
        return _in_vessel(fluid, goal, gases, start, bracket, phases)
    return _search(fluid, goal, gases, start, bracket, phases)


@compiled
def _without_fourth(fluid: Fluid, goal: Goal, gases: IdealGases, phases: Phases) -> int:
    """The answer has four phases. Find a metastable one with three instead, as the flash at T and P gives."""
    four = like(phases)
    four[:] = phases
    for left_out in range(-1, MAX_PHASES):
        phases[:] = four
        if left_out < 0:
            _merge_closest(phases.phase)
            phases.count -= 1
        else:
            remove(phases, left_out)
        if meet(fluid, goal, gases, phases, -inf, inf) > -inf:
            return OK
    return NOT_CONVERGED


@compiled
def flash_search(
    fluid: Fluid, z: Vector, first: float, second: float, pair: int, gases: IdealGases, row: EquilibriumRow
) -> int:
    goal, phases = new(Goal), new(Phases, fluid.N)
    goal.pair, goal.first, goal.second = pair, first, second
    with_traces(z, phases.z)
    status = _solve(fluid, goal, gases, phases)
    if status == OK and phases.count > REPORTED_PHASES:
        status = _without_fourth(fluid, goal, gases, phases)
    if status == OK and phases.count == 1:
        phases.phase[0].fraction = 1.0
    status = status or conclude(fluid, phases)
    if status == OK:
        report(phases, z, row)
    return status
