"""Successive substitution: the phase fractions and compositions that follow from fixed fugacity coefficients."""

from math import exp, inf, nan

from ..._core.block import Fluid
from ..._core.layout import MAX_PHASES, Matrix, Vector
from ..._numerics.linear import add_multiple, dot, factorise, solve
from ..._runtime.compiler import compiled
from ..._runtime.memory import new, vector, view
from ..phase.phases import TINY, Phases, update

_SQUARE = MAX_PHASES * MAX_PHASES


@compiled
def _rachford_rice(z: Vector, major: Vector, minor: Vector, beta: float) -> tuple[float, float]:
    """The sum of x_minor - x_major, and minus its slope by the minor phase's fraction."""
    value, slope = 0.0, 0.0
    for i in range(len(z)):
        difference = minor[i] - major[i]
        term = difference / (major[i] + beta * difference)
        value += z[i] * term
        slope += z[i] * term * term
    return value, slope


@compiled
def _two_fractions(phases: Phases) -> None:
    """Solve for the smaller fraction, so that a tiny phase keeps its digits."""
    z, large, small = phases.z, phases.phase[0], phases.phase[1]
    if not _rachford_rice(z, large.enrichment, small.enrichment, 0.5)[0] < 0.0:
        large, small = small, large
    major, minor = large.enrichment, small.enrichment
    low, high, beta = 0.0, 0.5, min(small.fraction, 0.5)
    for _ in range(200):
        value, slope = _rachford_rice(z, major, minor, beta)
        low, high = (beta, high) if value > 0.0 else (low, beta)
        step = value / slope
        if high == 0.0 or abs(step) < 1e-8 * beta or abs(value) < 1e-16:
            beta = max(low, min(high, beta + step)) if step == step else beta
            break
        if beta + step <= 0.0 and low == 0.0 and _rachford_rice(z, major, minor, 0.0)[0] <= 0.0:
            beta = 0.0
            break
        # Near the pole of a very unequal component, Newton's steps only double beta.
        crawling = value > 0.0 and 0.5 * beta < step < 2.0 * beta and high > 16.0 * beta
        if low < beta + step < high and not crawling:
            beta += step
        else:
            beta = (low * high) ** 0.5 if low > 0.0 else 1e-3 * high
    small.fraction, large.fraction = beta, 1.0 - beta


@compiled
def _inverse_sums(phases: Phases, inverse: Vector) -> None:
    inverse[:] = 0.0
    for p in range(phases.count):
        add_multiple(phases.phase[p].fraction, phases.phase[p].enrichment, inverse)
    for i in range(phases.N):
        inverse[i] = 1.0 / inverse[i]


@compiled
def _slopes(phases: Phases, g: Vector, H: Matrix) -> None:
    """Gradient and Hessian of Q = Σ β - Σ z ln E (Michelsen 1994)."""
    inverse = vector(phases.N)
    _inverse_sums(phases, inverse)
    g[:], H[:] = 1.0, 0.0
    for i in range(phases.N):
        for p in range(len(g)):
            x = phases.z[i] * phases.phase[p].enrichment[i] * inverse[i]
            g[p] -= x
            for q in range(len(g)):
                H[p][q] += x * phases.phase[q].enrichment[i] * inverse[i]


@compiled
def _constrained_step(fractions: Vector, g: Vector, H: Matrix, step: Vector) -> None:
    """Newton's step, in which an absent phase takes part only if it would grow."""
    M = len(g)
    scales, A = vector(M, MAX_PHASES), view(Matrix, vector(_SQUARE), M, M)
    for p in range(M):
        scales[p] = H[p][p] ** -0.5 if fractions[p] > 0.0 or g[p] < 0.0 else 0.0
    for _ in range(M):
        for p in range(M):
            for q in range(M):
                A[p][q] = scales[p] * scales[q] * H[p][q]
            A[p][p], step[p] = 1.0 + 1e-13, -scales[p] * g[p]
        factorise(A)
        solve(A, step)
        blocked = False
        for p in range(M):
            step[p] *= scales[p]
            if fractions[p] == 0.0 and step[p] < 0.0:
                scales[p], blocked = 0.0, True
        if not blocked:
            return


@compiled
def _many_fractions(phases: Phases) -> None:
    """Minimise the convex Q over fractions that are not negative."""
    M = phases.count
    g, step, fractions = vector(M, MAX_PHASES), vector(M, MAX_PHASES), vector(M, MAX_PHASES)
    H = view(Matrix, vector(_SQUARE), M, M)
    for p in range(M):
        phases.phase[p].fraction = max(phases.phase[p].fraction, 1e-8)
    _slopes(phases, g, H)
    for _ in range(100):
        for p in range(M):
            fractions[p] = phases.phase[p].fraction
        _constrained_step(fractions, g, H, step)
        length, vanishing, descent, error = 1.0, -1, -dot(g, step), 0.0
        for p in range(M):
            error = max(error, abs(g[p]) if fractions[p] > 0.0 else -g[p])
            if fractions[p] + length * step[p] < 0.0:
                length, vanishing = -fractions[p] / step[p], p
        if error < 1e-14:
            return
        for _ in range(40):
            for p in range(M):
                phases.phase[p].fraction = 0.0 if p == vanishing else max(fractions[p] + length * step[p], 0.0)
            _slopes(phases, g, H)
            if dot(g, step) < 0.5 * descent + 1e-28:
                break
            length, vanishing = 0.5 * length, -1


@compiled
def substitute(fluid: Fluid, phases: Phases) -> float:
    """One step. Return the largest difference in ln f that is left between phases, or NaN on failure."""
    N, M = phases.N, phases.count
    changes, inverse = new(Matrix, MAX_PHASES, N), vector(N)
    for i in range(N):
        lowest = inf
        for p in range(M):
            lowest = min(lowest, phases.phase[p].ln_phi[i])
        for p in range(M):
            changes[p][i] = phi = phases.phase[p].ln_phi[i]
            phases.phase[p].enrichment[i] = 1.0 if phi == lowest else max(exp(lowest - phi), TINY)
    if M == 2:
        _two_fractions(phases)
    else:
        _many_fractions(phases)
    _inverse_sums(phases, inverse)
    error, imbalance = 0.0, 0.0
    for p in range(M):
        phase, total = phases.phase[p], 0.0
        for i in range(N):
            phase.enrichment[i] *= inverse[i]
            total += phase.enrichment[i] * phases.z[i]
        if not update(fluid, phases, phase):
            return nan
        if phase.fraction > 0.0:
            imbalance = max(imbalance, abs(total - 1.0))
        for i in range(N):
            changes[p][i] = phase.ln_phi[i] - changes[p][i]
            error = max(error, abs(changes[p][i] - changes[0][i]))
    return error + imbalance
