"""The flash at given T and P: add phases that the stability test finds until it finds none (Michelsen 1982)."""

from math import inf, nan

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import REPORTED_PHASES, EquilibriumRow
from ..._core.layout import MAX_PHASES, Matrix, Vector
from ..._core.status import AMONG_LOOPS, BAD_INPUT, NO_VOLUME, NOT_CONVERGED, OK
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import like, new
from ..phase.density import STABLE
from ..phase.fugacity import why_no_phase
from ..phase.model import MEAN_WAVY, are_positive, mole_average, set_temperature
from ..phase.phases import Phases, gibbs_energy, remove, update, with_traces
from ..stability.trials import PureLiquids, find_new_phase
from .hull import divide_roughly
from .minimisation import ROUNDING, TOLERANCE, minimise, set_shares, twin
from .report import conclude, report
from .substitution import substitute

_FAST, _FAST_ON_CUBIC = 0.15, 0.04  # substitution goes on while each step cuts the error to this


@compiled
def _absent_phase(phases: Phases) -> int:
    for p in range(phases.count):
        if phases.phase[p].fraction <= 0.0:
            return p
    return -1


@compiled
def _substitution(fluid: Fluid, phases: Phases) -> float:
    """Substitute while that converges fast, dropping phases that vanish. Return the error left, or NaN."""
    error, absent, fast = inf, 0, _FAST_ON_CUBIC if fluid.model.is_cubic else _FAST
    for iteration in range(40):
        before, error = error, substitute(fluid, phases)
        if not error < inf:
            return nan
        slow = error < TOLERANCE or (iteration > 1 and error > fast * before and (error < 0.3 or iteration > 8))
        vanished = _absent_phase(phases)
        absent = absent + 1 if vanished >= 0 else 0
        if vanished < 0 and slow:
            return error
        if vanished >= 0 and (slow or absent > 3):
            if phases.count == 2:
                return nan
            remove(phases, vanished)
            error, absent = inf, 0
    return error if _absent_phase(phases) < 0 else nan


@compiled
def _nucleate(fluid: Fluid, old: Phases, distance: float, ceiling: float, phases: Phases, potentials: Matrix) -> float:
    """Add to `old` as much of its trial phase as lowers G below the ceiling, a start that cannot be a trivial one.

    Return that G, or NaN.
    """
    w, beta = old.phase[old.count].x, 0.5
    for i in range(old.N):
        beta = min(beta, 0.5 * old.z[i] / w[i]) if w[i] > 1e-6 else beta
    for _ in range(40):
        phases[:] = old
        phases.count += 1
        for i in range(old.N):
            phases.phase[old.count].enrichment[i] = taken = min(beta * w[i] / old.z[i], 0.5)
            for p in range(old.count):
                phases.phase[p].enrichment[i] *= old.phase[p].fraction * (1.0 - taken)
        G = set_shares(fluid, phases, potentials)
        rise = G - ceiling if G == G else inf
        if rise < 0.0 or (-distance * beta < 0.1 * ROUNDING and rise < ROUNDING):
            return G
        beta *= max(1e-3, min(0.5, 0.5 * distance * beta / (distance * beta - rise)))  # the parabola's minimum
    return nan


@compiled
def _admit(fluid: Fluid, old: Phases, distance: float, ceiling: float, phases: Phases, potentials: Matrix) -> float:
    """The equilibrium of `old` with its trial phase. Return its G, no higher than the ceiling, or NaN."""
    phases[:] = old
    phases.phase[old.count].fraction, phases.count = 0.0, old.count + 1
    error = _substitution(fluid, phases)
    if error < inf:
        G = gibbs_energy(phases, potentials)
        kept = phases.count > old.count  # then a tiny new phase may lower G by less than rounding
        if G < ceiling + (ROUNDING if kept else -ROUNDING) * (1.0 + abs(G)) and twin(phases) < 0:
            if error >= TOLERANCE:
                G = minimise(fluid, phases, G, potentials)
            if G == G and twin(phases) < 0:
                return G
    G = _nucleate(fluid, old, distance, ceiling, phases, potentials)
    G = minimise(fluid, phases, G, potentials) if G == G else nan
    return G if twin(phases) < 0 else nan


@compiled
def _is_wavy(fluid: Fluid, phases: Phases) -> bool:
    return mole_average(fluid, phases.z, MEAN_WAVY) > 0.0


@compiled
def _as_one(fluid: Fluid, phases: Phases) -> int:
    feed, phases.count = phases.phase[0], 1
    feed.fraction, feed.packing, feed.enrichment[:] = 1.0, STABLE, 1.0
    return OK if update(fluid, phases, feed) else why_no_phase(fluid, feed.x, feed.packing)


@compiled
def _add_phases(fluid: Fluid, phases: Phases, G: float, potentials: Matrix, with_fourth: bool) -> int:
    """Go on from phases in equilibrium. Their G is worked out when it is needed, if it is given as NaN."""
    better, pure = like(phases), new(PureLiquids, fluid.N)
    pure.are_known = False
    for _ in range(12):
        distance = find_new_phase(fluid, phases, pure, phases.count == 1)
        phases.stable = distance == 0.0
        if phases.stable:
            return conclude(fluid, phases)
        if not distance < 0.0:
            break
        G = _admit(fluid, phases, distance, G if G == G else gibbs_energy(phases, potentials), better, potentials)
        # A fourth phase that cannot be admitted is a fourth phase all the same, unless a cliff is in its way.
        if phases.count == REPORTED_PHASES and (better.count == MAX_PHASES if G == G else not _is_wavy(fluid, phases)):
            if with_fourth and G == G:
                phases[:] = better
            return conclude(fluid, phases)
        if not G == G:
            break
        phases[:] = better
    return NOT_CONVERGED


@shared
def divide_feed(fluid: Fluid, T: float, P: float, phases: Phases, with_fourth: bool) -> int:
    """Divide the feed `phases.z`, which has no zero. If three phases are too few, the result is not `stable`.

    It then has the fourth only if that is asked for.
    """
    potentials, phases.T, phases.P = new(Matrix, MAX_PHASES, fluid.N), T, P
    set_temperature(fluid, T)
    status = _as_one(fluid, phases) or _add_phases(fluid, phases, nan, potentials, with_fourth)
    if fluid.model.is_cubic or not (status == NO_VOLUME or status == NOT_CONVERGED):
        return status
    divide_roughly(fluid, phases)
    G = set_shares(fluid, phases, potentials) if phases.count > 1 else nan
    G = minimise(fluid, phases, G, potentials) if G == G else nan
    if G == G and twin(phases) < 0:
        status = _add_phases(fluid, phases, G, potentials, with_fourth)
    return AMONG_LOOPS if status == NOT_CONVERGED and _is_wavy(fluid, phases) else status


@compiled
def equilibrate(fluid: Fluid, T: float, P: float, phases: Phases) -> int:
    return divide_feed(fluid, T, P, phases, False)


@compiled
def flash_at_T_and_P(fluid: Fluid, z: Vector, T: float, P: float, row: EquilibriumRow) -> int:
    phases = new(Phases, fluid.N)
    with_traces(z, phases.z)
    status = equilibrate(fluid, T, P, phases) if are_positive(T, P) else BAD_INPUT
    if status == OK:
        report(phases, z, row)
    return status
