"""States of a given vapour fraction that two-phase lines miss, chiefly those with two liquids, from the TP flash."""

from math import exp, inf, log, nan

from ..._core.block import Fluid
from ..._core.curves import LN_T
from ..._core.jobs.equilibrium import REPORTED_PHASES
from ..._core.layout import MAX_PHASES, Matrix, Vector
from ..._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import like, new
from ..equilibrium.flash import equilibrate
from ..equilibrium.report import conclude
from ..phase.model import set_temperature
from ..phase.phases import Phase, Phases, gibbs_energy, merge, separation, update_at_volume, with_traces
from .request import HIGHEST_SATURATION_P, UNANSWERED, Request, admits, offer
from .survey import usual_coldest

_STEPS, _HALVINGS, _PROBES = 48, 60, 14
_ALIKE, _UNLIKE = 1e-3, 2e-2  # in composition and ln V
_TOLERANCE = 1e-7  # on ln f: the flash admits a phase only a little beyond its boundary


@compiled
def _side(fluid: Fluid, z: Vector, request: Request, u: float, phases: Phases) -> int:
    """Flash at u = ln(T/P). Return 1 for more vapour than was asked for (or only vapour), else -1; 0 on failure."""
    value = request.value
    T, P = (value, value * exp(-u)) if request.given == LN_T else (value * exp(u), value)
    with_traces(z, phases.z)
    if equilibrate(fluid, T, P, phases) != OK:
        return 0
    return 1 if phases.has_vapor and (phases.count == 1 or phases.phase[0].fraction > request.fraction) else -1


@compiled
def _place_of(phases: Phases, phase: Phase) -> int:
    """The place of this phase among others, or the first free one. One that only resembles another has none."""
    for p in range(phases.count):
        apart = separation(phases.phase[p], phase)
        if apart < _UNLIKE:
            return p if apart < _ALIKE else REPORTED_PHASES
    return phases.count


@compiled
def _lever(fraction: float, less: Phases, more: Phases) -> bool:
    """Mix two flashes at all but the same T and P into `more`, by the lever rule.

    That also gives the three phases of a binary, across which its vapour fraction jumps. It fails where only a label
    changes between the two.
    """
    low = less.phase[0].fraction if less.has_vapor else 0.0
    share = min(1.0, (fraction - low) / (more.phase[0].fraction - low)) if fraction < 1.0 else 1.0
    for p in range(more.count):
        more.phase[p].fraction *= share
    for p in range(less.count):
        phase, place = less.phase[p], _place_of(more, less.phase[p])
        phase.fraction *= 1.0 - share
        if place == REPORTED_PHASES or (place == 0) != (p == 0 and less.has_vapor):
            return False
        if place == more.count:
            more.phase[place], more.count = phase, place + 1
        else:
            merge(phase, more.phase[place])
    more.phase[0].fraction, more.stable = fraction, more.stable and less.stable
    return more.count > 1


@compiled
def _coexist(fluid: Fluid, phases: Phases) -> bool:
    """Whether the phases hold the feed and have equal fugacities, with the vapour the least dense."""
    potentials, V = new(Matrix, MAX_PHASES, fluid.N), phases.phase[0].V
    set_temperature(fluid, phases.T)
    for p in range(phases.count):
        update_at_volume(fluid, phases.P, phases.phase[p])
    gibbs_energy(phases, potentials)
    for p in range(1, phases.count):
        for i in range(fluid.N):
            present = min(phases.phase[p].x[i], phases.phase[0].x[i]) > 1e-200
            if present and not abs(potentials[p][i] - potentials[0][i]) < _TOLERANCE:
                return False
    return conclude(fluid, phases) == OK and phases.phase[0].V == V


@compiled
def _bisect(fluid: Fluid, z: Vector, request: Request, u_less: float, u_more: float) -> int:
    """Close in on where the vapour fraction passes the one asked for, and offer that state."""
    less, more, phases, normal = like(request.best), like(request.best), like(request.best), u_more > u_less
    if not admits(request, normal):
        return NO_SOLUTION
    if _side(fluid, z, request, u_less, less) >= 0 or _side(fluid, z, request, u_more, more) <= 0:
        return NOT_CONVERGED
    for _ in range(_HALVINGS):
        if abs(u_more - u_less) < 1e-13:
            break
        middle = 0.5 * (u_less + u_more)
        side = _side(fluid, z, request, middle, phases)
        if side > 0:
            u_more, more, phases = middle, phases, more
        elif side < 0:
            u_less, less, phases = middle, phases, less
        else:
            return NOT_CONVERGED
    if not _lever(request.fraction, less, more):
        return NO_SOLUTION
    if not _coexist(fluid, more):
        return NOT_CONVERGED
    more.has_vapor = True
    offer(request, more, normal)
    return OK


@compiled
def _span(fluid: Fluid, z: Vector, request: Request) -> tuple[float, float]:
    """The range of ln(T/P) to search."""
    if request.given == LN_T:
        lowest = 1e-2 * min(100.0, request.best.P if request.rank > UNANSWERED else inf)
        return log(request.value / HIGHEST_SATURATION_P), log(request.value / lowest)
    hottest = 0.0
    for i in range(fluid.N):
        hottest = max(hottest, fluid.pure[i].Tc if z[i] > 0.0 else 0.0)
    return log(usual_coldest(fluid, z) / request.value), log(1.2 * hottest / request.value)


@compiled
def _shortfall(request: Request, phases: Phases) -> float:
    """How far a split's vapour fraction is from the one asked for; NaN if it has no vapour or no liquid."""
    return abs(phases.phase[0].fraction - request.fraction) if phases.has_vapor and phases.count > 1 else nan


@compiled
def _probe_turn(fluid: Fluid, z: Vector, request: Request, u: float, reach: float, nearest: float, side: int) -> float:
    """The vapour fraction comes closest near u. Return a place where it has passed the one asked for, or NaN."""
    phases = like(request.best)
    for probe in range(_PROBES):
        reach *= -1.0 if probe % 2 else -0.5
        found = _side(fluid, z, request, u + reach, phases)
        if found == -side:
            return u + reach
        if found and _shortfall(request, phases) < nearest:
            u, nearest = u + reach, _shortfall(request, phases)
    return nan


@shared
def scan_flashes(fluid: Fluid, z: Vector, request: Request) -> bool:
    """Offer each state at which the flash's vapour fraction passes the one asked for. Tell whether no flash failed."""
    first, last = _span(fluid, z, request)
    phases, step = like(request.best), (last - first) / _STEPS
    u_old, old, distance, before, earlier, whole = first, 0, nan, nan, nan, True
    for place in range(_STEPS + 1):
        u = first + place * step
        side = _side(fluid, z, request, u, phases)
        if side == 0:
            whole = False
            continue
        distance, before, earlier = _shortfall(request, phases), distance, before
        across = u_old if side * old < 0 else nan
        if side == old and before < distance and before < earlier:
            across = _probe_turn(fluid, z, request, u_old, step, before, side)
        for end in range(0 if not across == across else 2 if side == old else 1):
            near = u - 2.0 * end * step
            if _bisect(fluid, z, request, across if side > 0 else near, near if side > 0 else across) > NO_SOLUTION:
                request.status = NOT_CONVERGED
        u_old, old = u, side
    return whole
