"""The flash at given T and P: add phases that the stability test finds until it finds none."""

from math import inf, nan

from .._core.status import BAD_INPUT, NOT_CONVERGED, OK
from .density import STABLE
from .flash_row import REPORTED_PHASES, write_split
from .fluid import MAX_PHASES, Fluid, set_temperature
from .jit import compiled
from .jobs import job, with_traces
from .linear import dot
from .memory import Pointer, at, stack, vector
from .minimisation import advance, mismatch, newton_direction, set_shares
from .phase import failure
from .split import (
    SPLIT_SIZE,
    Split,
    assign,
    composition,
    count,
    enrichment,
    fraction_of,
    gibbs_energy,
    remove,
    set_count,
    single_phase,
    volume_of,
)
from .state import are_positive
from .substitution import ROWS_SIZE, substitute
from .trials import find_new_phase, forget_pure

_TOLERANCE = 1e-10  # on ln f
_ROUNDING = 1e-13  # of G/RT
_FAST = 0.15  # substitution goes on while each step cuts the error to this


@compiled
def _absent_phase(split: Split) -> int:
    for p in range(count(split)):
        if fraction_of(split)[p] <= 0.0:
            return p
    return -1


@compiled
def _twin(split: Split) -> int:
    """A phase that has become a copy of another, or -1."""
    for p in range(1, count(split)):
        for q in range(p):
            apart = abs(volume_of(split)[p] / volume_of(split)[q] - 1.0)
            for i in range(split.N):
                apart = max(apart, abs(composition(split, p)[i] - composition(split, q)[i]))
            if apart < 1e-7:
                return p
    return -1


@compiled
def _substitution(fluid: Fluid, P: float, split: Split) -> float:
    """Substitute while that converges fast, dropping phases that vanish. Return the error left, or NaN."""
    error, absent = inf, 0
    for iteration in range(40):
        before, error = error, substitute(fluid, P, split)
        if not error < inf:
            return nan
        slow = error < _TOLERANCE or (iteration > 1 and error > _FAST * before and (error < 0.3 or iteration > 8))
        vanished = _absent_phase(split)
        absent = absent + 1 if vanished >= 0 else 0
        if vanished < 0 and slow:
            return error
        if vanished >= 0 and (slow or absent > 3):
            if count(split) == 2:
                return nan
            remove(split, vanished)
            error, absent = inf, 0
    return error if _absent_phase(split) < 0 else nan


@compiled
def _nucleate(fluid: Fluid, P: float, old: Split, distance: float, ceiling: float, split: Split) -> bool:
    """Add to `old` as much of its trial phase as lowers G below the ceiling. This start cannot be a trivial one."""
    N, new, potentials = old.N, count(old), stack(ROWS_SIZE)
    w, beta = composition(old, new), 0.5
    for i in range(N):
        beta = min(beta, 0.5 * old.z[i] / w[i]) if w[i] > 1e-6 else beta
    for _ in range(40):
        assign(old, split)
        set_count(split, new + 1)
        for i in range(N):
            enrichment(split, new)[i] = taken = min(beta * w[i] / old.z[i], 0.5)
            for p in range(new):
                enrichment(split, p)[i] *= fraction_of(old)[p] * (1.0 - taken)
        rise = gibbs_energy(split, potentials) - ceiling if set_shares(fluid, P, split) else inf
        if rise < 0.0 or (-distance * beta < 0.1 * _ROUNDING and rise < _ROUNDING):
            return True
        beta *= max(1e-3, min(0.5, 0.5 * distance * beta / (distance * beta - rise)))  # the parabola's minimum
    return False


@compiled
def _line_search(fluid: Fluid, P: float, split: Split, changes: Pointer, G: float, potentials: Pointer) -> float:
    """Move along Newton's direction until G falls. Return the new G, or NaN."""
    start, largest = Split(split.N, split.z, stack(SPLIT_SIZE)), 0.0
    assign(split, start)
    for p in range(count(split)):
        for i in range(split.N):
            largest = max(largest, -changes[p * split.N + i] * min(1.0, 1e2 * composition(split, p)[i]))
    length = min(1.0, 0.9 / largest) if largest > 0.0 else 1.0
    for _ in range(30):
        if advance(fluid, P, split, changes, length):
            lower = gibbs_energy(split, potentials)
            if lower <= G + _ROUNDING * (1.0 + abs(G)):
                return lower
        assign(start, split)
        length *= 0.4
    return nan


@compiled
def _fading(split: Split, changes: Pointer) -> int:
    """A small phase that Newton's step would more than empty, or one that has a twin; else -1."""
    for p in range(count(split)):
        if fraction_of(split)[p] < 1e-4 and dot(split.N, composition(split, p), at(changes, p * split.N)) < -2.0:
            return p
    return _twin(split)


@compiled
def _minimise(fluid: Fluid, P: float, split: Split, G: float, potentials: Pointer) -> float:
    """Newton's method to the minimum of G. Return that, or NaN."""
    differences, changes = stack(ROWS_SIZE), stack(ROWS_SIZE)
    last_error = inf
    for _ in range(200):
        error = mismatch(split, potentials, differences)
        # Near a critical point a small error means little, unless it is falling quadratically or is mere rounding.
        if error < _TOLERANCE and (error < 1e-3 * last_error < inf or error < 1e-14 or 0.5 * last_error < error):
            return G
        newton_direction(fluid, split, differences, changes)
        fading = _fading(split, changes) if count(split) > 2 else -1
        if fading < 0:
            G, last_error = _line_search(fluid, P, split, changes, G, potentials), error
        else:
            remove(split, fading)
            G, last_error = gibbs_energy(split, potentials) if advance(fluid, P, split, changes, 0.0) else nan, inf
        if not G == G:
            break
    return nan


@compiled
def _admit(fluid: Fluid, P: float, old: Split, distance: float, ceiling: float, split: Split) -> float:
    """The equilibrium of `old` with its trial phase. Return its G, no higher than the ceiling, or NaN."""
    potentials = stack(ROWS_SIZE)
    assign(old, split)
    fraction_of(split)[count(old)] = 0.0
    set_count(split, count(old) + 1)
    error = _substitution(fluid, P, split)
    if error < inf:
        G = gibbs_energy(split, potentials)
        kept = count(split) > count(old)  # then a tiny new phase may lower G by less than rounding
        if G < ceiling + (_ROUNDING if kept else -_ROUNDING) * (1.0 + abs(G)) and _twin(split) < 0:
            if error >= _TOLERANCE:
                G = _minimise(fluid, P, split, G, potentials)
            if G == G and _twin(split) < 0:
                return G
    if not _nucleate(fluid, P, old, distance, ceiling, split):
        return nan
    G = _minimise(fluid, P, split, gibbs_energy(split, potentials), potentials)
    return G if _twin(split) < 0 else nan


@compiled
def equilibrate(fluid: Fluid, P: float, split: Split) -> tuple[int, bool]:
    """Divide the split's feed at the fixed T. Return the status, and whether three phases were enough."""
    if not single_phase(fluid, P, split, STABLE):
        return failure(fluid, split.z, P, STABLE), False
    pure, better = vector(), Split(split.N, split.z, stack(SPLIT_SIZE))
    forget_pure(pure)
    G = nan
    for _ in range(12):
        distance = find_new_phase(fluid, P, split, pure, count(split) == 1)
        if distance == 0.0:
            return OK, True
        if not distance < 0.0:
            break
        if count(split) == 1:
            G = gibbs_energy(split, vector())
        G = _admit(fluid, P, split, distance, G, better)
        if count(split) == REPORTED_PHASES and (count(better) == MAX_PHASES or not G == G):
            return OK, False
        if not G == G:
            break
        assign(better, split)
    return NOT_CONVERGED, False


@job("the flash at T and P", "hessian")
def flash_TP(fluid: Fluid, z: Pointer, T: float, P: float, option: int, out: Pointer) -> int:
    if not are_positive(T, P):
        return BAD_INPUT
    split = Split(fluid.N, vector(), stack(SPLIT_SIZE))
    with_traces(fluid.N, z, split.z)
    set_temperature(fluid, T)
    status, stable = equilibrate(fluid, P, split)
    return write_split(fluid, z, P, split, stable, out) if status == OK else status
