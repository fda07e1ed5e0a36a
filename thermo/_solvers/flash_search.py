"""Flashes at given P and H, P and S, T and V, or V and U.

At equilibrium H, S and U rise with T, and V falls with P, so flashes at T and P bracket the answer. From each,
Newton's method proposes one, which stands if the flash at its T and P finds nothing below its tangent plane.
Where the property jumps, as when a pure fluid boils, the proposal starts from the phases on both sides.
"""

from math import exp, expm1, inf, log, nan
from typing import NamedTuple

from .._core.status import BAD_INPUT, NOT_CONVERGED, OK, TOO_DENSE
from .bracket import BRACKET_SIZE, HIGH, LOW, SHORTFALL, SURPLUS, is_closed, narrow, next_point, open_bracket, retreat
from .coexistence import LN_P, LN_T, Phases, separation, size_of, start_of, unpack
from .flash_row import FLASH_COUNT, FLASH_FRACTIONS, FLASH_STABLE, FLASH_VOLUMES, FLASH_X, REPORTED_PHASES, write_split
from .fluid import FLASH, PURE_TC, RT, Fluid, gradient, mole_average, pressure, set_composition, set_temperature
from .jit import compiled
from .jobs import call_job, job, with_traces
from .memory import MAX_COMPONENTS, Pointer, allocate, at, copy, fill, free, pointer_to, stack, vector
from .specification import PHASES_SIZE, TV, VU, Specification, excess, settle, without
from .split import SPLIT_SIZE, Split, composition, enrichment, fraction_of, set_count, volume_of

_MET = 1e-9  # in RT, R or ln V
_BELOW_PLANE, _ROUNDING = 2e-10, 1e-13  # the plane of several phases is only as exact as their fugacities
_COLDEST = 0.1  # of the mean critical temperature
_LONGEST_COOLING = 0.6  # of a proposal, in ln T: flashes far too cold are slow and may fail
_MOST_FLASHES = 200
_LN_P_RANGE = -600.0, 28.0
_ROW_SIZE = FLASH_X + REPORTED_PHASES * MAX_COMPONENTS


class Found(NamedTuple):
    status: int
    M: int  # how many phases were written
    stable: bool


@compiled
def _flash(fluid: Fluid, z: Pointer, ln_T: float, ln_P: float, u: Pointer) -> Found:
    N, row = fluid.N, stack(_ROW_SIZE)
    status = call_job(fluid, FLASH, z, exp(ln_T), exp(ln_P), 0, row)
    if status != OK:
        return Found(status, 0, False)
    phases = Phases(int(row[FLASH_COUNT]), N, z, u)
    u[LN_T], u[LN_P] = ln_T, ln_P
    for p in range(phases.M):
        own = at(u, start_of(phases, p))
        for i in range(N):
            own[i] = log(max(row[FLASH_X + p * N + i] / z[i], 1e-300))
        own[N], own[N + 1] = log(row[FLASH_VOLUMES + p]), row[FLASH_FRACTIONS + p]
    return Found(OK, phases.M, row[FLASH_STABLE] == 1.0)


@compiled
def _confirms(fluid: Fluid, flashed: Phases, proposed: Phases) -> bool:
    """Whether no phase of the flash lies below the tangent plane of the proposal, at the same T and P."""
    N, x, plane, F_n = fluid.N, vector(), vector(), vector()
    V = unpack(proposed, 0, x)
    set_composition(fluid, x)
    mismatch = 1.0 - V * gradient(fluid, x, V, plane)[1] - exp(flashed.u[LN_P]) * V / RT(fluid)
    tolerance = (_BELOW_PLANE if proposed.M > 1 else _ROUNDING) + 4.0 * abs(mismatch)
    for i in range(N):
        plane[i] += proposed.u[start_of(proposed, 0) + i] - log(V)
    for p in range(flashed.M):
        V = unpack(flashed, p, x)
        set_composition(fluid, x)
        distance = gradient(fluid, x, V, F_n)[0] - log(V) + exp(flashed.u[LN_P]) * V / RT(fluid) - 1.0
        for i in range(N):
            distance += x[i] * (flashed.u[start_of(flashed, p) + i] - plane[i])
        if not distance > -tolerance:
            return False
    return flashed.M <= proposed.M


@compiled
def _merge_closest(phases: Phases) -> Phases:
    """Join the two phases that differ least, small ones counting less (Ward's criterion)."""
    N, u, lowest, keep, drop = phases.N, phases.u, inf, 0, 1
    for p in range(phases.M):
        for q in range(p):
            inertia = 1.0 / u[start_of(phases, p) + N + 1] + 1.0 / u[start_of(phases, q) + N + 1]
            cost = separation(phases, p, q) ** 2 / inertia
            if cost < lowest:
                lowest, keep, drop = cost, q, p
    a, b = at(u, start_of(phases, keep)), at(u, start_of(phases, drop))
    total = a[N + 1] + b[N + 1]
    for i in range(N + 1):
        a[i] = log((a[N + 1] * exp(a[i]) + b[N + 1] * exp(b[i])) / total)
    a[N + 1] = total
    return without(phases, drop)


@compiled
def _blend(below: Phases, above: Phases, ratio: float, count: int, u: Pointer) -> Phases:
    """`count` phases from two equilibria, mixed in this ratio of the first to the second."""
    N = below.N
    both = Phases(below.M + above.M, N, below.z, u)
    copy(size_of(below), below.u, u)
    copy(above.M * (N + 2), at(above.u, start_of(above, 0)), at(u, size_of(below)))
    for k in range(start_of(both, 0)):
        u[k] += (above.u[k] - u[k]) / (1.0 + ratio)
    for p in range(both.M):
        u[start_of(both, p) + N + 1] *= (ratio if p < below.M else 1.0) / (1.0 + ratio)
    while both.M > count:
        both = _merge_closest(both)
    return both


@compiled
def _propose(
    fluid: Fluid, spec: Specification, bracket: Pointer, last: Phases, below: Phases, above: Phases, u: Pointer
) -> int:
    """Settle the last flash, or else a blend of the bracket's ends. Return the number of phases, or 0."""
    by_P, low, high = spec.pair == TV, bracket[LOW], bracket[HIGH]
    searched = LN_P if by_P else LN_T
    now = last.u[searched]
    copy(size_of(last), last.u, u)
    coldest = low if by_P else max(low, now - _LONGEST_COOLING)
    count = settle(fluid, spec, Phases(last.M, last.N, last.z, u), coldest, high)
    # One that leads back to an end of the bracket has been tried, unless it merely refines the last flash.
    back = abs(u[searched] - (high if now == low else low)) < 1e-9 or (count < last.M and abs(u[searched] - now) < 1e-9)
    if count and not back:
        return count
    if not is_closed(bracket):
        return 0
    shortfall, surplus, most = bracket[SHORTFALL], bracket[SURPLUS], max(below.M, above.M)
    lever = -expm1(-surplus) / expm1(shortfall) if by_P else surplus / shortfall
    for count in range(min(most + 1, fluid.N + 1, REPORTED_PHASES), max(most - 1, 1), -1):
        left = settle(fluid, spec, _blend(below, above, lever, count, u), low, high)
        if left > 1:
            return left
    return 0


@compiled
def _excess(fluid: Fluid, spec: Specification, phases: Phases) -> float:
    """It rises with the variable of the search."""
    row = stack(PHASES_SIZE)
    fill(size_of(phases), 0.0, row)
    value = excess(fluid, spec, phases, row)
    return -value if spec.pair == TV else value


@compiled
def _search(fluid: Fluid, spec: Specification, z: Pointer, now: float, bracket: Pointer, u: Pointer) -> Found:
    """Search ln T at the given P, or ln P at the given T, starting from `now`."""
    N, fixed, by_P = fluid.N, log(spec.first), spec.pair == TV
    below, above = Phases(0, N, z, stack(PHASES_SIZE)), Phases(0, N, z, stack(PHASES_SIZE))
    proposal, searched = Phases(0, N, z, stack(PHASES_SIZE)), LN_P if by_P else LN_T
    for _ in range(_MOST_FLASHES):
        found = _flash(fluid, z, fixed if by_P else now, now if by_P else fixed, u)
        if found.status != OK:
            now = retreat(bracket, now)
            if now == now:
                continue
            return found
        phases = Phases(found.M, N, z, u)
        miss = _excess(fluid, spec, phases)
        if (
            abs(miss) > 0.01 * _MET
            and proposal.M
            and now == proposal.u[searched]
            and _confirms(fluid, phases, proposal)
        ):
            copy(size_of(proposal), proposal.u, u)
            return Found(OK, proposal.M, found.stable)
        if abs(miss) < _MET:
            return found
        status = narrow(bracket, now, miss)
        if status != OK:
            return Found(status, 0, False)
        if miss < 0.0:
            below = Phases(found.M, N, z, below.u)
        else:
            above = Phases(found.M, N, z, above.u)
        copy(size_of(phases), u, below.u if miss < 0.0 else above.u)
        proposal = Phases(_propose(fluid, spec, bracket, phases, below, above, proposal.u), N, z, proposal.u)
        now = next_point(bracket, proposal.u[searched] if proposal.M else nan)
    return Found(NOT_CONVERGED, 0, False)


@compiled
def _at_volume(fluid: Fluid, spec: Specification, z: Pointer, T: float, V: float, u: Pointer) -> Found:
    set_temperature(fluid, T)
    if not V > set_composition(fluid, z):
        return Found(TOO_DENSE, 0, False)
    P, slope = pressure(fluid, z, V)
    start = log(P if P > 0.0 and slope < 0.0 else 0.1 * RT(fluid) / V)
    bracket = stack(BRACKET_SIZE)
    open_bracket(bracket, *_LN_P_RANGE, 4.0)
    return _search(fluid, Specification(TV, T, V, spec.ideal_gases, spec.system), z, start, bracket, u)


@compiled
def _in_vessel(fluid: Fluid, spec: Specification, z: Pointer, now: float, bracket: Pointer, u: Pointer) -> Found:
    """Search ln T at the given V, where U has no jumps."""
    N, other = fluid.N, stack(PHASES_SIZE)
    for _ in range(_MOST_FLASHES):
        found = _at_volume(fluid, spec, z, exp(now), spec.first, u)
        if found.status != OK:
            now = retreat(bracket, now)
            if now == now:
                continue
            return found
        phases = Phases(found.M, N, z, u)
        miss = _excess(fluid, spec, phases)
        if abs(miss) < _MET:
            return found
        status = narrow(bracket, now, miss)
        if status != OK:
            return Found(status, 0, False)
        count = settle(fluid, spec, phases, max(bracket[LOW], now - _LONGEST_COOLING), bracket[HIGH])
        if count:
            found = _flash(fluid, z, u[LN_T], u[LN_P], other)
            if found.status == OK and _confirms(fluid, Phases(found.M, N, z, other), Phases(count, N, z, u)):
                return Found(OK, count, found.stable)
        now = next_point(bracket, u[LN_T] if count else nan)
    return Found(NOT_CONVERGED, 0, False)


@compiled
def _temperature_range(fluid: Fluid, z: Pointer, ideal_gases: Pointer) -> tuple[float, float]:
    """The range of ln T in which all heat capacities hold; NaN if one is missing."""
    low, high = log(_COLDEST * mole_average(fluid, z, PURE_TC)), inf
    for i in range(fluid.N):
        if z[i] > 1e-200:
            if not ideal_gases[i]:
                return nan, nan
            entry = at(ideal_gases, int(ideal_gases[i]))
            low, high = max(low, entry[1]), min(high, entry[1 + int(entry[0])])
    return low, high


@compiled
def _solve(fluid: Fluid, spec: Specification, z: Pointer, u: Pointer) -> Found:
    if not (0.0 < spec.first < inf and (0.0 if spec.pair == TV else -inf) < spec.second < inf):
        return Found(BAD_INPUT, 0, False)
    if spec.pair == TV:
        return _at_volume(fluid, spec, z, spec.first, spec.second, u)
    low, high = _temperature_range(fluid, z, spec.ideal_gases)
    if not low < high:
        return Found(BAD_INPUT, 0, False)
    start = max(low, min(high, log(mole_average(fluid, z, PURE_TC)) - 0.1))
    bracket = stack(BRACKET_SIZE)
    open_bracket(bracket, low, high, 0.25)
    if spec.pair == VU:
        return _in_vessel(fluid, spec, z, start, bracket, u)
    return _search(fluid, spec, z, start, bracket, u)


@compiled
def _write(fluid: Fluid, spec: Specification, z: Pointer, phases: Phases, stable: bool, out: Pointer) -> int:
    N, split = fluid.N, Split(fluid.N, phases.z, stack(SPLIT_SIZE))
    set_temperature(fluid, spec.first if spec.pair == TV else exp(phases.u[LN_T]))
    set_count(split, phases.M)
    for p in range(phases.M):
        own = at(phases.u, start_of(phases, p))
        volume_of(split)[p] = unpack(phases, p, composition(split, p))
        fraction_of(split)[p] = own[N + 1] if phases.M > 1 else 1.0
        for i in range(N):
            enrichment(split, p)[i] = exp(own[i])
    return write_split(fluid, z, spec.first if spec.pair < TV else exp(phases.u[LN_P]), split, stable, out)


@job("flashes at given H, S, U or V", "hessian", "thermal", "flash")
def flash_search(fluid: Fluid, z: Pointer, first: float, second: float, pair: int, out: Pointer) -> int:
    """On entry out[0] is the address of the ideal gases' table; TV does not read it."""
    N, feed, u = fluid.N, vector(), stack(PHASES_SIZE)
    with_traces(N, z, feed)
    size = start_of(Phases(0, N, feed, u), REPORTED_PHASES)
    spec = Specification(pair, first, second, pointer_to(0 if pair == TV else int(out[0])), allocate(size * (size + 1)))
    found = _solve(fluid, spec, feed, u)
    free(spec.system)
    if found.status != OK:
        return found.status
    return _write(fluid, spec, z, Phases(found.M, N, feed, u), found.stable, out)
