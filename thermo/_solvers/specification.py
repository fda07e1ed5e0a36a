"""Newton's method for given phases that share a feed and meet two specifications. It does not test their stability."""

from math import exp, inf, log, nan
from typing import NamedTuple

from .._core.heat_capacity import P_REFERENCE
from .coexistence import (
    LN_P,
    LN_T,
    Phases,
    coexistence_rows,
    largest_residual,
    newton_step,
    resolution,
    safe_length,
    size_of,
    start_of,
    unpack,
)
from .fluid import RT, Fluid, gradient, set_composition, temperature, thermal
from .jit import compiled
from .memory import MAX_COMPONENTS, Pointer, at, copy, stack, vector

# The pairs. A flash meets the second by a search in T, or in P for TV.
PH, PS, TV, VU = range(4)
PHASES_SIZE = 2 + 6 * (MAX_COMPONENTS + 2)  # room for the phases of two equilibria
TERMS = 14  # of a heat capacity's polynomials


class Specification(NamedTuple):
    pair: int
    first: float
    second: float
    # Where each component's entry starts, or 0. An entry is the number of pieces, their edges in ln T, and for each
    # piece the polynomials of Cp, H and S.
    ideal_gases: Pointer
    system: Pointer  # work space


@compiled
def _ideal_gas(entry: Pointer, ln_T: float) -> tuple[float, float, float]:
    """Cp, H and S of one component."""
    pieces, edges = int(entry[0]), at(entry, 1)
    low, high = 0, pieces
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if edges[middle] < ln_T else (low, middle)
    t = (2.0 * ln_T - edges[low] - edges[high]) / (edges[high] - edges[low])
    c, Cp, H, S = at(edges, pieces + 1 + 3 * TERMS * low), 0.0, 0.0, 0.0
    for k in range(TERMS - 1, -1, -1):
        Cp, H, S = Cp * t + c[k], H * t + c[TERMS + k], S * t + c[2 * TERMS + k]
    return Cp, H, S


@compiled
def _add_caloric(fluid: Fluid, spec: Specification, phases: Phases, p: int, ideal: Pointer, row: Pointer) -> float:
    """Phase p's U/RT, H/RT or S/R, given the same of each ideal gas and their Cp/R. Add its derivatives to the row."""
    N, start, T = phases.N, start_of(phases, p), temperature(fluid)
    x, F_n, F_nT = vector(), vector(), vector()
    V, fraction = unpack(phases, p, x), phases.u[start + N + 1]
    set_composition(fluid, x)
    F_T, F_TT, F_TV = thermal(fluid, x, V, F_nT)
    value, by_T, by_V = -T * F_T, -1.0 - T * (2.0 * F_T + T * F_TT), -T * V * F_TV
    if spec.pair == PS:
        F, F_V = gradient(fluid, x, V, F_n)
        value, by_V = value - F + log(V * P_REFERENCE / RT(fluid)), by_V + 1.0 - V * F_V
    else:
        Z = spec.first * V / RT(fluid) if spec.pair == PH else 0.0
        value, by_V = value + Z - 1.0, by_V + Z
    for i in range(N):
        own = ideal[i] - phases.u[start + i] if spec.pair == PS else ideal[i]
        value += x[i] * own
        by_T += x[i] * ideal[N + i]
        row[start + i] = fraction * x[i] * (own - T * F_nT[i] - (F_n[i] if spec.pair == PS else 0.0))
    row[LN_T] += fraction * by_T
    row[start + N], row[start + N + 1] = fraction * by_V, fraction * value
    return fraction * value


@compiled
def _volume_excess(phases: Phases, V: float, row: Pointer) -> float:
    total = 0.0
    for p in range(phases.M):
        k = start_of(phases, p) + phases.N
        total += exp(phases.u[k]) * phases.u[k + 1]
    for p in range(phases.M):
        k = start_of(phases, p) + phases.N
        row[k] = row[k + 1] = exp(phases.u[k]) * phases.u[k + 1] / total
    return log(total / V)


@compiled
def excess(fluid: Fluid, spec: Specification, phases: Phases, row: Pointer) -> float:
    """How far the second specification is exceeded, in RT, R or ln V. Its derivatives go to a row of zeros."""
    if spec.pair == TV:
        return _volume_excess(phases, spec.second, row)
    N, R, ideal = phases.N, fluid.c[0], stack(PHASES_SIZE)
    for i in range(N):
        Cp, H, S = 0.0, 0.0, 0.0
        if phases.z[i] > 1e-200:
            Cp, H, S = _ideal_gas(at(spec.ideal_gases, int(spec.ideal_gases[i])), phases.u[LN_T])
        ideal[i], ideal[N + i] = S / R - log(phases.z[i]) if spec.pair == PS else H / RT(fluid), Cp / R
    total = -spec.second / (R if spec.pair == PS else RT(fluid))
    for p in range(phases.M):
        total += _add_caloric(fluid, spec, phases, p, ideal, row)
    return total


@compiled
def _closing_rows(fluid: Fluid, spec: Specification, phases: Phases) -> None:
    """The balances, as logarithms, and the specifications. A fraction changes by a multiple of itself."""
    N, size = phases.N, size_of(phases)
    for i in range(N):
        row, total = at(spec.system, (size - N - 2 + i) * (size + 1)), 0.0
        for p in range(phases.M):
            start = start_of(phases, p)
            row[start + i] = exp(phases.u[start + i]) * phases.u[start + N + 1]
            total += row[start + i]
        for p in range(phases.M):
            start = start_of(phases, p)
            row[start + i] = row[start + N + 1] = row[start + i] / total
        row[size] = log(total)
    first, second = at(spec.system, (size - 2) * (size + 1)), at(spec.system, (size - 1) * (size + 1))
    if spec.pair == VU:
        first[size] = _volume_excess(phases, spec.first, first)
    else:
        first[LN_T if spec.pair == TV else LN_P] = 1.0
    second[size] = excess(fluid, spec, phases, second)
    volume = first if spec.pair == VU else second
    if spec.pair >= TV and volume[size] > 0.0:  # a step in ln V would empty a bubble that is merely too large
        volume[size] = 1.0 - exp(-volume[size])


@compiled
def without(phases: Phases, p: int) -> Phases:
    last = phases.M - 1
    copy(phases.N + 2, at(phases.u, start_of(phases, last)), at(phases.u, start_of(phases, p)))
    return Phases(last, phases.N, phases.z, phases.u)


@compiled
def _move(fluid: Fluid, phases: Phases, step: Pointer) -> int:
    """Take a safe part of the step. Return a phase that it would have emptied, or -1."""
    N, u, x = phases.N, phases.u, vector()
    length, emptied, least = safe_length(phases, step), -1, 0.0
    u[LN_T] += length * step[LN_T]
    u[LN_P] += length * step[LN_P]
    for p in range(phases.M):
        k = start_of(phases, p)
        room = unpack(phases, p, x) / set_composition(fluid, x) - 1.0
        for i in range(k, k + N + 1):
            u[i] += length * step[i]
        unpack(phases, p, x)
        u[k + N] = max(u[k + N], log(set_composition(fluid, x) * (1.0 + 0.4 * room)))
        growth = 1.0 + length * step[k + N + 1]
        if growth <= least:
            emptied, least = p, growth
        u[k + N + 1] = min(u[k + N + 1] * (growth if growth > 0.0 else 0.1), 1.0)
    return emptied


@compiled
def settle(fluid: Fluid, spec: Specification, phases: Phases, low: float, high: float) -> int:
    """Solve in place, dropping phases that vanish. Return how many are left, or 0 on failure.

    It gives up once the variable of the search is well outside the range from low to high.
    """
    step, searched = stack(PHASES_SIZE), LN_P if spec.pair == TV else LN_T
    margin = 1.0 if spec.pair == TV else 0.05
    last_error, last_emptied, resolved = inf, -1, nan
    for _ in range(25):
        if not (low - margin < phases.u[searched] < high + margin and coexistence_rows(fluid, phases, spec.system)):
            break
        _closing_rows(fluid, spec, phases)
        error = largest_residual(size_of(phases), spec.system)
        if error < 1e-10 and (error < 1e-12 or last_error < 1e-9) and resolved < 1e-4:
            return phases.M if low - 1e-9 <= phases.u[searched] <= high + 1e-9 else 0
        if not error < inf:
            break
        newton_step(size_of(phases), spec.system, step)
        resolved, last_error = resolution(phases, step), error
        emptied = _move(fluid, phases, step)
        if emptied >= 0 and emptied == last_emptied and phases.M > 1:
            phases, emptied, resolved = without(phases, emptied), -1, nan
        last_emptied = emptied
    return 0
