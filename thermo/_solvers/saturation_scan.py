"""States of a given vapour fraction that two-phase lines miss, chiefly those with two liquids, from the TP flash."""

from math import exp, inf, log, nan

from .._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from .flash_row import (
    FLASH_COUNT,
    FLASH_FRACTIONS,
    FLASH_P,
    FLASH_STABLE,
    FLASH_T,
    FLASH_VAPORS,
    FLASH_VOLUMES,
    FLASH_X,
    REPORTED_PHASES,
)
from .fluid import FLASH, PURE_SIZE, PURE_TC, Fluid, gradient, set_composition, set_temperature
from .jit import compiled
from .jobs import call_job
from .memory import Pointer, at, copy, stack, vector
from .phase import is_liquid, reduced_density
from .saturation_request import HIGHEST_PRESSURE, NONE, NORMAL, RANK, RETROGRADE, ROW_SIZE, STATUS, Request, offer
from .survey import usual_coldest
from .two_phase import LN_T

_STEPS, _HALVINGS, _PROBES = 48, 60, 14
_ALIKE, _UNLIKE = 1e-3, 2e-2  # in composition and ln V
_TOLERANCE = 1e-7  # on ln f: the flash admits a phase only a little beyond its boundary


@compiled
def _side(fluid: Fluid, z: Pointer, request: Request, u: float, row: Pointer) -> int:
    """Flash at u = ln(T/P). Return 1 for more vapour than was asked for (or only vapour), else -1; 0 on failure."""
    T, P = (
        (request.value, request.value * exp(-u)) if request.given == LN_T else (request.value * exp(u), request.value)
    )
    if call_job(fluid, FLASH, z, T, P, 0, row) != OK:
        return 0
    if row[FLASH_COUNT] == 2.0 and is_liquid(fluid, at(row, FLASH_X), row[FLASH_VOLUMES]):
        row[FLASH_VAPORS] = 0.0  # such as a live oil over water, which has yet to boil
    return 1 if row[FLASH_VAPORS] and (row[FLASH_COUNT] == 1.0 or row[FLASH_FRACTIONS] > request.fraction) else -1


@compiled
def _place_of(N: int, row: Pointer, x: Pointer, V: float) -> int:
    """The place of this phase in a row, or the first free one. One that only resembles another has none."""
    for p in range(int(row[FLASH_COUNT])):
        apart = abs(row[FLASH_VOLUMES + p] / V - 1.0)
        for i in range(N):
            apart = max(apart, abs(row[FLASH_X + p * N + i] - x[i]))
        if apart < _UNLIKE:
            return p if apart < _ALIKE else REPORTED_PHASES
    return int(row[FLASH_COUNT])


@compiled
def _blend(N: int, fraction: float, less: Pointer, more: Pointer) -> bool:
    """Mix two flashes at all but the same T and P into `more`, by the lever rule.

    That also gives the three phases of a binary, across which its vapour fraction jumps. It fails where only a label
    changes between the two.
    """
    low = less[FLASH_VAPORS] * less[FLASH_FRACTIONS]
    share = min(1.0, (fraction - low) / (more[FLASH_FRACTIONS] - low)) if fraction < 1.0 else 1.0
    for p in range(REPORTED_PHASES):
        more[FLASH_FRACTIONS + p] *= share
    for p in range(int(less[FLASH_COUNT])):
        x, V = at(less, FLASH_X + p * N), less[FLASH_VOLUMES + p]
        place = _place_of(N, more, x, V)
        if place == REPORTED_PHASES or (place == 0) != (p == 0 and less[FLASH_VAPORS] == 1.0):
            return False
        mixed, added = at(more, FLASH_X + place * N), (1.0 - share) * less[FLASH_FRACTIONS + p]
        if place == more[FLASH_COUNT]:
            more[FLASH_COUNT], more[FLASH_VOLUMES + place] = place + 1, V
            copy(N, x, mixed)
        more[FLASH_FRACTIONS + place] += added
        weight = added / more[FLASH_FRACTIONS + place] if added else 0.0
        more[FLASH_VOLUMES + place] += weight * (V - more[FLASH_VOLUMES + place])
        for i in range(N):
            mixed[i] += weight * (x[i] - mixed[i])
    more[FLASH_FRACTIONS], more[FLASH_STABLE] = fraction, min(more[FLASH_STABLE], less[FLASH_STABLE])
    return more[FLASH_COUNT] > 1.0


@compiled
def _balances(N: int, z: Pointer, row: Pointer) -> bool:
    for i in range(N):
        left = z[i]
        for p in range(int(row[FLASH_COUNT])):
            left -= row[FLASH_FRACTIONS + p] * row[FLASH_X + p * N + i]
        if not abs(left) <= 1e-8 * z[i]:
            return False
    return True


@compiled
def _coexist(fluid: Fluid, row: Pointer) -> bool:
    """Whether a row's phases have equal fugacities, with the vapour the least dense. It puts two liquids in order."""
    N, F_n, first, densities = fluid.N, vector(), vector(), vector()
    set_temperature(fluid, row[FLASH_T])
    for p in range(int(row[FLASH_COUNT])):
        x, V = at(row, FLASH_X + p * N), row[FLASH_VOLUMES + p]
        set_composition(fluid, x)
        gradient(fluid, x, V, F_n)
        densities[p] = reduced_density(fluid, x, V)
        for i in range(N):
            ln_f = log(x[i] / V) + F_n[i]
            first[i] = first[i] if p else ln_f
            if min(x[i], row[FLASH_X + i]) > 1e-200 and not abs(ln_f - first[i]) < _TOLERANCE:
                return False
        if densities[p] < densities[0]:
            return False
    if row[FLASH_COUNT] == 3.0 and densities[2] < densities[1]:
        for i in range(-2, N):
            one = FLASH_FRACTIONS + 1 if i == -2 else FLASH_VOLUMES + 1 if i == -1 else FLASH_X + N + i
            other = one + (1 if i < 0 else N)
            row[one], row[other] = row[other], row[one]
    return True


@compiled
def _bisect(fluid: Fluid, z: Pointer, request: Request, u_less: float, u_more: float) -> int:
    """Close in on where the vapour fraction passes the one asked for, and offer that state."""
    less, more, row, normal = stack(ROW_SIZE), stack(ROW_SIZE), stack(ROW_SIZE), u_more > u_less
    if request.branch == (RETROGRADE if normal else NORMAL):
        return NO_SOLUTION
    if _side(fluid, z, request, u_less, less) >= 0 or _side(fluid, z, request, u_more, more) <= 0:
        return NOT_CONVERGED
    for _ in range(_HALVINGS):
        if abs(u_more - u_less) < 1e-13:
            break
        middle = 0.5 * (u_less + u_more)
        side = _side(fluid, z, request, middle, row)
        if side > 0:
            u_more, more, row = middle, row, more
        elif side < 0:
            u_less, less, row = middle, row, less
        else:
            return NOT_CONVERGED
    if not _blend(fluid.N, request.fraction, less, more):
        return NO_SOLUTION
    if not (_balances(fluid.N, z, more) and _coexist(fluid, more)):
        return NOT_CONVERGED
    offer(fluid.N, request, more, normal)
    return OK


@compiled
def _span(fluid: Fluid, z: Pointer, request: Request) -> tuple[float, float]:
    """The range of ln(T/P) to search."""
    if request.given == LN_T:
        lowest = 1e-2 * min(100.0, request.out[FLASH_P] if request.best[RANK] > NONE else inf)
        return log(request.value / HIGHEST_PRESSURE), log(request.value / lowest)
    hottest = 0.0
    for i in range(fluid.N):
        hottest = max(hottest, fluid.pure[i * PURE_SIZE + PURE_TC] if z[i] > 0.0 else 0.0)
    return log(usual_coldest(fluid, z) / request.value), log(1.2 * hottest / request.value)


@compiled
def _distance(request: Request, row: Pointer) -> float:
    """How far a split's vapour fraction is from the one asked for; NaN if it has no vapour or no liquid."""
    return abs(row[FLASH_FRACTIONS] - request.fraction) if row[FLASH_VAPORS] and row[FLASH_COUNT] > 1.0 else nan


@compiled
def _probe_dip(fluid: Fluid, z: Pointer, request: Request, u: float, reach: float, nearest: float, side: int) -> float:
    """The vapour fraction comes closest near u. Return a place where it has passed the one asked for, or NaN."""
    row = stack(ROW_SIZE)
    for probe in range(_PROBES):
        reach *= -1.0 if probe % 2 else -0.5
        found = _side(fluid, z, request, u + reach, row)
        if found == -side:
            return u + reach
        if found and _distance(request, row) < nearest:
            u, nearest = u + reach, _distance(request, row)
    return nan


@compiled
def scan(fluid: Fluid, z: Pointer, request: Request) -> bool:
    """Offer each state at which the flash's vapour fraction passes the one asked for. Tell whether no flash failed."""
    first, last = _span(fluid, z, request)
    row, step = stack(ROW_SIZE), (last - first) / _STEPS
    u_old, old, distance, before, earlier, whole = first, 0, nan, nan, nan, True
    for place in range(_STEPS + 1):
        u = first + place * step
        side = _side(fluid, z, request, u, row)
        if side == 0:
            whole = False
            continue
        distance, before, earlier = _distance(request, row), distance, before
        across = u_old if side * old < 0 else nan
        if side == old and before < distance and before < earlier:
            across = _probe_dip(fluid, z, request, u_old, step, before, side)
        for end in range(0 if not across == across else 2 if side == old else 1):
            near = u - 2.0 * end * step
            if _bisect(fluid, z, request, across if side > 0 else near, near if side > 0 else across) > NO_SOLUTION:
                request.best[STATUS] = NOT_CONVERGED
        u_old, old = u, side
    return whole
