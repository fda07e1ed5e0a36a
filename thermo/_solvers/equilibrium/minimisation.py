"""The minimum of the Gibbs energy of given phases, by second-order steps that must lower it.

For each component the phase that holds most of it takes up the others' changes, and the variables are scaled so
that an ideal solution has a unit diagonal. Traces then converge as fast as the rest.
"""

from math import exp, inf, nan, sqrt

from ..._core.block import Fluid
from ..._core.layout import MAX_PHASES, Matrix, Vector
from ..._numerics.linear import add_multiple, dot, factorise, solve
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import flat, like, new, vector, view
from ..phase.fugacity import ln_phi_dn
from ..phase.model import set_composition
from ..phase.phases import TINY, Phases, gibbs_energy, remove, separation, update

TOLERANCE = 1e-10  # on ln f
ROUNDING = 1e-13  # of G/RT


@compiled
def _share(phases: Phases, p: int, i: int) -> float:
    """The part of component i that is in phase p."""
    return phases.phase[p].fraction * phases.phase[p].enrichment[i]


@compiled
def _phase_of(q: int, holder: float) -> int:
    """The phase of a component's variable q."""
    return q if q < holder else q + 1


@compiled
def _mismatch(phases: Phases, potentials: Matrix, holders: Vector, differences: Matrix) -> float:
    """The largest difference in ln f between phases. Fills in the holders, and all differences, a row per variable."""
    error = 0.0
    for i in range(phases.N):
        holder = 0
        for p in range(1, phases.count):
            holder = p if _share(phases, p, i) > _share(phases, holder, i) else holder
        holders[i] = holder
        for q in range(phases.count - 1):
            p = _phase_of(q, holders[i])
            difference = potentials[p][i] - potentials[holder][i]
            underflown = phases.phase[p].enrichment[i] < 1e10 * TINY and difference > 0.0
            differences[q][i] = 0.0 if underflown else difference
            error = max(error, abs(differences[q][i]))
    return error


@compiled
def _add_phase(fluid: Fluid, phases: Phases, p: int, holders: Vector, scales: Matrix, H: Matrix) -> None:
    """Add phase p's part of the Hessian, but for the term in 1/n_i."""
    N, phase = phases.N, phases.phase[p]
    effects = new(Matrix, MAX_PHASES, N)  # of each variable on this phase's mole numbers
    set_composition(fluid, phase.x)
    ln_phi_dn(fluid, phase.x, phase.V, fluid.A)
    for q in range(phases.count - 1):
        for i in range(N):
            sign = -1.0 if holders[i] == p else 1.0 if _phase_of(q, holders[i]) == p else 0.0
            effects[q][i] = sign * scales[q][i]
    inverse = 1.0 / phase.fraction
    for q in range(phases.count - 1):
        for i in range(N):
            factor, Phi = effects[q][i] * inverse, fluid.A[i]
            for r in range(q, phases.count - 1):
                row, other = H[q * N + i][r * N :], effects[r]
                for j in range(N):
                    row[j] += factor * other[j] * (Phi[j] - 1.0)


@compiled
def _direction(fluid: Fluid, phases: Phases, holders: Vector, differences: Matrix, changes: Matrix) -> None:
    """Fill in the relative change of every mole number, a row per phase. `differences` is overwritten."""
    N, variables = phases.N, phases.count - 1
    shares, scales, step = new(Matrix, MAX_PHASES, N), new(Matrix, MAX_PHASES, N), differences[:variables]
    H = view(Matrix, fluid.system, variables * N, variables * N)
    H[:] = 0.0
    for q in range(variables):
        for i in range(N):
            own, held = _share(phases, _phase_of(q, holders[i]), i), _share(phases, int(holders[i]), i)
            shares[q][i] = sqrt(max(own * held / (own + held), TINY))
            scales[q][i] = shares[q][i] * sqrt(phases.z[i])
            step[q][i] *= -scales[q][i]
            for r in range(q + 1):
                H[r * N + i][q * N + i] = shares[q][i] * shares[r][i] / held if r < q else 1.0
    for p in range(phases.count):
        _add_phase(fluid, phases, p, holders, scales, H)
    factorise(H)
    solve(H, flat(step))
    for i in range(N):
        holder, taken = int(holders[i]), 0.0
        held = _share(phases, holder, i)
        for q in range(variables):  # no product of two tiny numbers is formed, since a share may be as small as TINY
            p = _phase_of(q, holders[i])
            changes[p][i] = step[q][i] / scales[q][i] * held / (_share(phases, p, i) + held)
            taken += changes[p][i] * _share(phases, p, i)
        changes[holder][i] = -taken / held


@compiled
def _growth(change: float, x: float) -> float:
    """1 + change, bent so that it stays positive. A trace's fugacity is linear in ln x, so it moves in that."""
    if x < 1e-8:
        return exp(min(change, 15.0))
    return 1.0 + change if change > -0.5 else 0.5 * exp(max(2.0 * change + 1.0, -10.0))


@compiled
def set_shares(fluid: Fluid, phases: Phases, potentials: Matrix) -> float:
    """Work out all phases from enrichments that hold each component's distribution, in any scale. Return G, or NaN."""
    totals = vector(phases.N)
    totals[:] = 0.0
    for p in range(phases.count):
        add_multiple(1.0, phases.phase[p].enrichment, totals)
    for p in range(phases.count):
        phase = phases.phase[p]
        for i in range(phases.N):
            phase.enrichment[i] /= totals[i]
        phase.fraction = dot(phase.enrichment, phases.z)
        if not update(fluid, phases, phase):
            return nan
    return gibbs_energy(phases, potentials)


@compiled
def _move(fluid: Fluid, phases: Phases, changes: Matrix, length: float, potentials: Matrix) -> float:
    """Take a step and return G. A phase's amount and its composition move apart, so a tiny one can grow manyfold."""
    for p in range(phases.count):
        phase, change = phases.phase[p], changes[p]
        whole = dot(phase.x, change)
        fraction = phase.fraction * _growth(length * whole, 1.0)
        for i in range(phases.N):
            phase.enrichment[i] *= fraction * _growth(length * (change[i] - whole), phase.x[i])
    return set_shares(fluid, phases, potentials)


@compiled
def _line_search(fluid: Fluid, phases: Phases, changes: Matrix, G: float, potentials: Matrix) -> float:
    """Move along the direction until G falls. Return the new G, or NaN."""
    start, largest = like(phases), 0.0
    start.phase[: phases.count] = phases.phase[: phases.count]
    for p in range(phases.count):
        for i in range(phases.N):
            largest = max(largest, -changes[p][i] * min(1.0, 1e2 * phases.phase[p].x[i]))
    length = min(1.0, 0.9 / largest) if largest > 0.0 else 1.0
    for _ in range(30):
        lower = _move(fluid, phases, changes, length, potentials)
        if lower <= G + ROUNDING * (1.0 + abs(G)):
            return lower
        phases.phase[: phases.count] = start.phase[: phases.count]
        length *= 0.4
    return nan


@compiled
def twin(phases: Phases) -> int:
    """A phase that has become a copy of another, or -1."""
    for p in range(1, phases.count):
        for q in range(p):
            if separation(phases.phase[p], phases.phase[q]) < 1e-7:
                return p
    return -1


@compiled
def _fading(phases: Phases, changes: Matrix) -> int:
    """A small phase that the step would more than empty, or one that has a twin; else -1."""
    for p in range(phases.count):
        if phases.phase[p].fraction < 1e-4 and dot(phases.phase[p].x, changes[p]) < -2.0:
            return p
    return twin(phases)


@shared
def minimise(fluid: Fluid, phases: Phases, G: float, potentials: Matrix) -> float:
    """Go on from these phases, whose G and potentials are given. Return the lowest G, or NaN."""
    differences, changes = new(Matrix, MAX_PHASES, fluid.N), new(Matrix, MAX_PHASES, fluid.N)
    holders, last_error = vector(fluid.N), inf
    for _ in range(200):
        error = _mismatch(phases, potentials, holders, differences)
        # Near a critical point a small error means little, unless it is falling quadratically or is mere rounding.
        if error < TOLERANCE and (error < 1e-3 * last_error < inf or error < 1e-14 or 0.5 * last_error < error):
            return G
        _direction(fluid, phases, holders, differences, changes)
        fading = _fading(phases, changes) if phases.count > 2 else -1
        if fading < 0:
            G, last_error = _line_search(fluid, phases, changes, G, potentials), error
        else:
            remove(phases, fading)
            G, last_error = _move(fluid, phases, changes, 0.0, potentials), inf
        if not G == G:
            break
    return nan
