"""Newton's method on the Gibbs energy of a split.

For each component the phase that holds most of it takes up the others' changes, and the variables are scaled so
that an ideal solution has a unit diagonal. Traces then converge as fast as the rest.
"""

from math import exp, sqrt

from .fluid import Fluid, set_composition
from .jit import compiled
from .linear import dot, factorise, solve
from .memory import Pointer, at, fill, stack, vector
from .phase import ln_phi_dn
from .split import TINY, Split, composition, count, enrichment, fraction_of, update, volume_of
from .substitution import ROWS_SIZE


@compiled
def _share(split: Split, p: int, i: int) -> float:
    """The part of component i that is in phase p."""
    return fraction_of(split)[p] * enrichment(split, p)[i]


@compiled
def _phase_of(q: int, holder: float) -> int:
    """The phase of a component's variable q."""
    return q if q < holder else q + 1


@compiled
def _find_holders(split: Split, holders: Pointer) -> None:
    for i in range(split.N):
        best = 0
        for p in range(1, count(split)):
            if _share(split, p, i) > _share(split, best, i):
                best = p
        holders[i] = best


@compiled
def mismatch(split: Split, potentials: Pointer, differences: Pointer) -> float:
    """The largest difference in ln f between phases. Fills in all of them, a row per variable."""
    N, holders, error = split.N, vector(), 0.0
    _find_holders(split, holders)
    for q in range(count(split) - 1):
        for i in range(N):
            p = _phase_of(q, holders[i])
            difference = potentials[p * N + i] - potentials[int(holders[i]) * N + i]
            underflown = enrichment(split, p)[i] < 1e10 * TINY and difference > 0.0
            differences[q * N + i] = 0.0 if underflown else difference
            error = max(error, abs(differences[q * N + i]))
    return error


@compiled
def _add_phase(fluid: Fluid, split: Split, p: int, holders: Pointer, scales: Pointer, H: Pointer) -> None:
    """Add phase p's part of the Hessian, but for the term in 1/n_i."""
    N, size = split.N, (count(split) - 1) * split.N
    effect = stack(ROWS_SIZE)  # of each variable on this phase's mole numbers
    set_composition(fluid, composition(split, p))
    ln_phi_dn(fluid, composition(split, p), volume_of(split)[p], fluid.A)
    for q in range(count(split) - 1):
        for i in range(N):
            sign = -1.0 if holders[i] == p else 1.0 if _phase_of(q, holders[i]) == p else 0.0
            effect[q * N + i] = sign * scales[q * N + i]
    inverse = 1.0 / fraction_of(split)[p]
    for q in range(count(split) - 1):
        for i in range(N):
            factor, Phi = effect[q * N + i] * inverse, at(fluid.A, i * N)
            for r in range(q, count(split) - 1):
                row, other = at(H, (q * N + i) * size + r * N), at(effect, r * N)
                for j in range(N):
                    row[j] += factor * other[j] * (Phi[j] - 1.0)


@compiled
def newton_direction(fluid: Fluid, split: Split, differences: Pointer, changes: Pointer) -> bool:
    """Fill in the relative change of every mole number, a row per phase. Tell whether G is convex here."""
    N, M, H = split.N, count(split), fluid.B
    size = (M - 1) * N
    holders, shares, scales, step = vector(), stack(ROWS_SIZE), stack(ROWS_SIZE), stack(ROWS_SIZE)
    _find_holders(split, holders)
    fill(size * size, 0.0, H)
    for q in range(M - 1):
        for i in range(N):
            k, own, held = q * N + i, _share(split, _phase_of(q, holders[i]), i), _share(split, int(holders[i]), i)
            shares[k] = sqrt(max(own * held / (own + held), TINY))
            scales[k] = shares[k] * sqrt(split.z[i])
            step[k] = -scales[k] * differences[k]
            H[k * size + k] = 1.0
            for r in range(q):
                H[(r * N + i) * size + k] = shares[k] * shares[r * N + i] / held
    for p in range(M):
        _add_phase(fluid, split, p, holders, scales, H)
    convex = factorise(size, H)
    solve(size, H, step)
    for i in range(N):
        holder, taken = int(holders[i]), 0.0
        for q in range(M - 1):
            k, p = q * N + i, _phase_of(q, holders[i])
            moved = step[k] / scales[k] * shares[k] * shares[k]
            changes[p * N + i] = moved / max(_share(split, p, i), TINY)
            taken += moved
        changes[holder * N + i] = -taken / _share(split, holder, i)
    return convex


@compiled
def _growth(change: float, x: float) -> float:
    """1 + change, bent so that it stays positive. A trace's fugacity is linear in ln x, so it moves in that."""
    if x < 1e-8:
        return exp(min(change, 15.0))
    return 1.0 + change if change > -0.5 else 0.5 * exp(max(2.0 * change + 1.0, -10.0))


@compiled
def set_shares(fluid: Fluid, P: float, split: Split) -> bool:
    """Work out all phases from enrichment rows that hold each component's distribution, in any scale."""
    N, inverse = split.N, vector()
    fill(N, 0.0, inverse)
    for p in range(count(split)):
        for i in range(N):
            inverse[i] += enrichment(split, p)[i]
    for p in range(count(split)):
        shares, fraction = enrichment(split, p), 0.0
        for i in range(N):
            shares[i] /= inverse[i]
            fraction += shares[i] * split.z[i]
        fraction_of(split)[p] = fraction
        if not update(fluid, P, split, p):
            return False
    return True


@compiled
def advance(fluid: Fluid, P: float, split: Split, changes: Pointer, length: float) -> bool:
    """Take a step. A phase's amount and its composition move apart, so that a tiny phase can grow manyfold."""
    for p in range(count(split)):
        x, y, change = composition(split, p), enrichment(split, p), at(changes, p * split.N)
        whole = dot(split.N, x, change)
        fraction = fraction_of(split)[p] * _growth(length * whole, 1.0)
        for i in range(split.N):
            y[i] *= fraction * _growth(length * (change[i] - whole), x[i])
    return set_shares(fluid, P, split)
