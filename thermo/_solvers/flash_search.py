"""Flashes at given P and H, P and S, T and V, or V and U.

At equilibrium H, S and U rise with T, and V falls with P, so flashes at T and P bracket the answer. From each,
Newton's method proposes one, which stands if the flash at its T and P finds nothing below its tangent plane.
Where the property jumps, as when a pure fluid boils, the proposal starts from the phases on both sides.
"""

from math import exp, expm1, inf, log, nan
from typing import NamedTuple

from .._core.status import BAD_INPUT, NO_SOLUTION, NOT_CONVERGED, OK, TOO_DENSE
from .coexistence import LN_P, LN_T, Phases, separation, size_of, start_of, unpack
from .flash_row import FLASH_COUNT, FLASH_FRACTIONS, FLASH_STABLE, FLASH_VOLUMES, FLASH_X, REPORTED_PHASES, write_split
from .fluid import FLASH, PURE_TC, RT, Fluid, gradient, mole_average, pressure, set_composition, set_temperature
from .jit import compiled
from .jobs import call_job, job, with_traces
from .memory import MAX_COMPONENTS, Pointer, allocate, at, copy, fill, free, pointer_to, stack, vector
from .specification import PHASES_SIZE, TV, VU, Specification, excess, settle, without
from .split import SPLIT_SIZE, Split, composition, enrichment, fraction_of, set_count, volume_of

_MET = 1e-9  # in RT, R or ln V
_BELOW_PLANE = 2e-10
_COLDEST = 0.1  # of the mean critical temperature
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
    gradient(fluid, x, V, plane)
    for i in range(N):
        plane[i] += proposed.u[start_of(proposed, 0) + i] - log(V)
    for p in range(flashed.M):
        V = unpack(flashed, p, x)
        set_composition(fluid, x)
        distance = gradient(fluid, x, V, F_n)[0] - log(V) + exp(flashed.u[LN_P]) * V / RT(fluid) - 1.0
        for i in range(N):
            distance += x[i] * (flashed.u[start_of(flashed, p) + i] - plane[i])
        if not distance > -_BELOW_PLANE:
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
def _propose_between(fluid: Fluid, spec: Specification, below: Phases, above: Phases, ratio: float, u: Pointer) -> int:
    """Settle a blend of the bracket's ends, first with a phase more than either has."""
    searched, most = LN_P if spec.pair == TV else LN_T, max(below.M, above.M)
    for count in range(min(most + 1, fluid.N + 1, REPORTED_PHASES), max(most - 1, 1), -1):
        left = settle(fluid, spec, _blend(below, above, ratio, count, u), below.u[searched], above.u[searched])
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
def _search(fluid: Fluid, spec: Specification, z: Pointer, now: float, low: float, high: float, u: Pointer) -> Found:
    """Search ln T at the given P, or ln P at the given T, from `now` and between two limits."""
    N, fixed, by_P = fluid.N, log(spec.first), spec.pair == TV
    searched, stride = (LN_P, 3.0) if by_P else (LN_T, 0.25)
    below, above = Phases(0, N, z, stack(PHASES_SIZE)), Phases(0, N, z, stack(PHASES_SIZE))
    proposal, proposed, failures = stack(PHASES_SIZE), 0, 0
    shortfall, surplus, good, width = nan, nan, nan, inf
    for iteration in range(120):
        found = _flash(fluid, z, fixed if by_P else now, now if by_P else fixed, u)
        if found.status != OK:  # retreat towards the last flash that worked, or look on both sides for a first one
            failures, proposed = failures + 1, 0
            if failures > 12:
                return found
            aside = stride * failures * (1.0 if failures % 2 else -1.0)
            now = 0.6 * now + 0.4 * good if good == good else max(low, min(high, now + aside))
            continue
        phases, good = Phases(found.M, N, z, u), now
        miss = _excess(fluid, spec, phases)
        if abs(miss) < (1e-2 * _MET if proposed else _MET) * (1.0 if found.M == 1 else 0.1):
            return found
        if proposed and _confirms(fluid, phases, Phases(proposed, N, z, proposal)):
            copy(start_of(phases, proposed), proposal, u)
            return Found(OK, proposed, found.stable)
        if abs(miss) < _MET:
            return found
        if miss < 0.0:
            below, low, shortfall = Phases(found.M, N, z, below.u), now, -miss
        else:
            above, high, surplus = Phases(found.M, N, z, above.u), now, miss
        copy(size_of(phases), u, below.u if miss < 0.0 else above.u)
        bracketed = below.M > 0 and above.M > 0
        if not (high - low > 1e-14 and miss == miss):
            return Found(NOT_CONVERGED if bracketed or miss != miss else NO_SOLUTION, 0, False)
        copy(size_of(phases), u, proposal)
        reach = 100.0 if by_P else 0.6 if miss > 0.0 else 3.0
        proposed = settle(fluid, spec, Phases(found.M, N, z, proposal), max(low, now - reach), min(high, now + reach))
        # A proposal on the bracket's edge has been tried, and so has one that only lost a phase of the other side.
        if proposed and (abs(proposal[searched] - (high if miss < 0.0 else low)) < 1e-9 or iteration % 4 == 3):
            proposed = 0
        if bracketed and not proposed:
            lever = -expm1(-surplus) / expm1(shortfall) if by_P else surplus / shortfall
            proposed = _propose_between(fluid, spec, below, above, lever, proposal)
        if bracketed and iteration % 3 == 2:
            proposed, width = proposed if high - low < 0.5 * width else 0, high - low
        if proposed:
            now = proposal[searched]
        elif bracketed:
            now = 0.5 * (low + high)
        else:
            now = max(low, min(high, now + (stride if miss < 0.0 else -stride)))
            stride *= 1.5 if by_P else 1.0
    return Found(NOT_CONVERGED, 0, False)


@compiled
def _at_volume(fluid: Fluid, spec: Specification, z: Pointer, T: float, V: float, u: Pointer) -> Found:
    set_temperature(fluid, T)
    if not V > set_composition(fluid, z):
        return Found(TOO_DENSE, 0, False)
    P, slope = pressure(fluid, z, V)
    start = log(P if P > 0.0 and slope < 0.0 else 0.1 * RT(fluid) / V)
    low, high = _LN_P_RANGE
    return _search(fluid, Specification(TV, T, V, spec.ideal_gases, spec.system), z, start, low, high, u)


@compiled
def _in_vessel(fluid: Fluid, spec: Specification, z: Pointer, now: float, low: float, high: float, u: Pointer) -> Found:
    """Search ln T at the given V, where U has no jumps."""
    N, proposal, cold, hot, failures = fluid.N, stack(PHASES_SIZE), False, False, 0
    good, width = nan, inf
    for iteration in range(100):
        found = _at_volume(fluid, spec, z, exp(now), spec.first, u)
        if found.status != OK:
            failures += 1
            if failures > 8:
                return found
            now = 0.6 * now + 0.4 * good if good == good else min(high, now + 0.25)
            continue
        phases, good = Phases(found.M, N, z, u), now
        miss = _excess(fluid, spec, phases)
        if abs(miss) < _MET:
            return found
        if miss < 0.0:
            cold, low = True, now
        else:
            hot, high = True, now
        if not (high - low > 1e-14 and miss == miss):
            return Found(NOT_CONVERGED if (cold and hot) or miss != miss else NO_SOLUTION, 0, False)
        copy(size_of(phases), u, proposal)
        proposed = settle(fluid, spec, Phases(found.M, N, z, proposal), max(low, now - 0.6), high)
        if proposed:
            found = _flash(fluid, z, proposal[LN_T], proposal[LN_P], u)
            if found.status == OK and _confirms(fluid, Phases(found.M, N, z, u), Phases(proposed, N, z, proposal)):
                copy(start_of(phases, proposed), proposal, u)
                return Found(OK, proposed, found.stable)
        if cold and hot and iteration % 3 == 2:
            proposed, width = proposed if high - low < 0.5 * width else 0, high - low
        if proposed:
            now = proposal[LN_T]
        else:
            now = 0.5 * (low + high) if cold and hot else max(low, min(high, now + (0.25 if cold else -0.25)))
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
    if spec.pair == VU:
        return _in_vessel(fluid, spec, z, start, low, high, u)
    return _search(fluid, spec, z, start, low, high, u)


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
