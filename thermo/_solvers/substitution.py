"""Successive substitution: the phase fractions and compositions that follow from fixed fugacity coefficients."""

from math import exp, inf, nan

from .fluid import MAX_PHASES, Fluid
from .jit import compiled
from .linear import factorise, solve
from .memory import MAX_COMPONENTS, Pointer, at, copy, fill, stack, vector
from .split import TINY, Split, count, enrichment, fraction_of, fugacity_row, update

ROWS_SIZE = MAX_PHASES * MAX_COMPONENTS
_SQUARE = MAX_PHASES * MAX_PHASES


@compiled
def _rachford_rice(N: int, z: Pointer, major: Pointer, minor: Pointer, beta: float) -> tuple[float, float]:
    """The sum of x_minor - x_major, and minus its slope by the minor phase's fraction."""
    value, slope = 0.0, 0.0
    for i in range(N):
        difference = minor[i] - major[i]
        term = difference / (major[i] + beta * difference)
        value += z[i] * term
        slope += z[i] * term * term
    return value, slope


@compiled
def _two_fractions(split: Split) -> None:
    """Solve for the smaller fraction, so that a tiny phase keeps its digits."""
    N, z, fractions = split.N, split.z, fraction_of(split)
    p = 1 if _rachford_rice(N, z, enrichment(split, 0), enrichment(split, 1), 0.5)[0] < 0.0 else 0
    major, minor = enrichment(split, 1 - p), enrichment(split, p)
    low, high, beta = 0.0, 0.5, min(fractions[p], 0.5)
    for _ in range(200):
        value, slope = _rachford_rice(N, z, major, minor, beta)
        if value > 0.0:
            low = beta
        else:
            high = beta
        step = value / slope
        if high == 0.0 or abs(step) < 1e-8 * beta or abs(value) < 1e-16:
            beta = max(low, min(high, beta + step)) if step == step else beta
            break
        if beta + step <= 0.0 and low == 0.0 and _rachford_rice(N, z, major, minor, 0.0)[0] <= 0.0:
            beta = 0.0
            break
        # Near the pole of a very unequal component, Newton's steps only double beta.
        crawling = value > 0.0 and 0.5 * beta < step < 2.0 * beta and high > 16.0 * beta
        if low < beta + step < high and not crawling:
            beta += step
        else:
            beta = (low * high) ** 0.5 if low > 0.0 else 1e-3 * high
    fractions[p], fractions[1 - p] = beta, 1.0 - beta


@compiled
def _inverse_sums(split: Split, fractions: Pointer, inverse: Pointer) -> None:
    fill(split.N, 0.0, inverse)
    for p in range(count(split)):
        k = enrichment(split, p)
        for i in range(split.N):
            inverse[i] += fractions[p] * k[i]
    for i in range(split.N):
        inverse[i] = 1.0 / inverse[i]


@compiled
def _slopes(split: Split, fractions: Pointer, g: Pointer, H: Pointer) -> None:
    """Gradient and Hessian of Q = Σ β - Σ z ln E (Michelsen 1994)."""
    M, inverse = count(split), vector()
    _inverse_sums(split, fractions, inverse)
    fill(M, 1.0, g)
    fill(M * M, 0.0, H)
    for i in range(split.N):
        for p in range(M):
            x = split.z[i] * enrichment(split, p)[i] * inverse[i]
            g[p] -= x
            for q in range(M):
                H[p * M + q] += x * enrichment(split, q)[i] * inverse[i]


@compiled
def _constrained_step(M: int, fractions: Pointer, g: Pointer, H: Pointer, step: Pointer) -> None:
    """Newton's step, in which an absent phase takes part only if it would grow."""
    scale, A = stack(MAX_PHASES), stack(_SQUARE)
    for p in range(M):
        scale[p] = H[p * M + p] ** -0.5 if fractions[p] > 0.0 or g[p] < 0.0 else 0.0
    for _ in range(M):
        for p in range(M):
            for q in range(M):
                A[p * M + q] = scale[p] * scale[q] * H[p * M + q]
            A[p * M + p], step[p] = 1.0 + 1e-13, -scale[p] * g[p]
        factorise(M, A)
        solve(M, A, step)
        blocked = False
        for p in range(M):
            step[p] *= scale[p]
            if fractions[p] == 0.0 and step[p] < 0.0:
                scale[p], blocked = 0.0, True
        if not blocked:
            return


@compiled
def _many_fractions(split: Split) -> None:
    """Minimise the convex Q over fractions that are not negative."""
    M, fractions = count(split), fraction_of(split)
    g, H, step, trial = stack(MAX_PHASES), stack(_SQUARE), stack(MAX_PHASES), stack(MAX_PHASES)
    for p in range(M):
        fractions[p] = max(fractions[p], 1e-8)
    _slopes(split, fractions, g, H)
    for _ in range(100):
        _constrained_step(M, fractions, g, H, step)
        length, vanishing, descent, error = 1.0, -1, 0.0, 0.0
        for p in range(M):
            descent -= g[p] * step[p]
            error = max(error, abs(g[p]) if fractions[p] > 0.0 else -g[p])
            if fractions[p] + length * step[p] < 0.0:
                length, vanishing = -fractions[p] / step[p], p
        if error < 1e-14:
            return
        for _ in range(40):
            for p in range(M):
                trial[p] = 0.0 if p == vanishing else max(fractions[p] + length * step[p], 0.0)
            _slopes(split, trial, g, H)
            ascent = 0.0
            for p in range(M):
                ascent += g[p] * step[p]
            if ascent < 0.5 * descent + 1e-28:
                break
            length, vanishing = 0.5 * length, -1
        copy(M, trial, fractions)


@compiled
def substitute(fluid: Fluid, P: float, split: Split) -> float:
    """One step. Return the largest difference in ln f that is left between phases, or NaN on failure."""
    N, M = split.N, count(split)
    before, inverse = stack(ROWS_SIZE), vector()
    for i in range(N):
        lowest = inf
        for p in range(M):
            lowest = min(lowest, fugacity_row(split, p)[i])
        for p in range(M):
            before[p * N + i] = phi = fugacity_row(split, p)[i]
            enrichment(split, p)[i] = 1.0 if phi == lowest else max(exp(lowest - phi), TINY)
    if M == 2:
        _two_fractions(split)
    else:
        _many_fractions(split)
    _inverse_sums(split, fraction_of(split), inverse)
    error, imbalance = 0.0, 0.0
    for p in range(M):
        y, total = enrichment(split, p), 0.0
        for i in range(N):
            y[i] *= inverse[i]
            total += y[i] * split.z[i]
        if not update(fluid, P, split, p):
            return nan
        if fraction_of(split)[p] > 0.0:
            imbalance = max(imbalance, abs(total - 1.0))
        change, phi_p = at(before, p * N), fugacity_row(split, p)
        for i in range(N):
            change[i] = phi_p[i] - change[i]
            error = max(error, abs(change[i] - before[i]))
    return error + imbalance
