"""The equations of coexisting phases in their volumes, which stay regular for pure fluids and near critical points.

The unknowns are ln T, ln P and for each phase ln(x_i/z_i), ln V and its fraction; z only sets the scale of traces.
A system is a row per equation: its derivative by each unknown, then its residual.
"""

from math import exp, inf, log
from typing import NamedTuple

from .fluid import RT, Fluid, gradient, hessian, set_composition, set_temperature, thermal
from .jit import compiled
from .memory import Pointer, at, fill, vector

LN_T, LN_P, FIRST_PHASE = range(3)


class Phases(NamedTuple):
    M: int  # how many
    N: int
    z: Pointer
    u: Pointer  # the unknowns


@compiled
def start_of(phases: Phases, p: int) -> int:
    """The place of phase p among the unknowns."""
    return FIRST_PHASE + p * (phases.N + 2)


@compiled
def size_of(phases: Phases) -> int:
    return start_of(phases, phases.M)


@compiled
def unpack(phases: Phases, p: int, x: Pointer) -> float:
    """Normalise phase p, fill in its mole fractions and return its volume."""
    own, total = at(phases.u, start_of(phases, p)), 0.0
    for i in range(phases.N):
        x[i] = exp(own[i]) * phases.z[i]
        total += x[i]
    shift = log(total)
    for i in range(phases.N):
        own[i] -= shift
        x[i] /= total
    return exp(own[phases.N])


@compiled
def separation(phases: Phases, p: int, q: int) -> float:
    """The largest difference between two phases, in ln V or in a mole fraction."""
    N, a, b = phases.N, at(phases.u, start_of(phases, p)), at(phases.u, start_of(phases, q))
    apart = abs(a[N] - b[N])
    for i in range(N):
        apart = max(apart, abs(exp(a[i]) - exp(b[i])) * phases.z[i])
    return apart


@compiled
def _add_phase(fluid: Fluid, phases: Phases, p: int, system: Pointer) -> bool:
    """Phase p's own two equations, and its part in the differences of ln f from the first phase."""
    N, size, start = phases.N, size_of(phases), start_of(phases, p)
    x, F_n, F_nV, F_nT, F_nn = vector(), vector(), vector(), vector(), fluid.A
    T, V = fluid.now[0], unpack(phases, p, x)
    if not V > set_composition(fluid, x):
        return False
    gradient(fluid, x, V, F_n)
    F_V, F_VV = hessian(fluid, x, V, F_nV, F_nn)
    F_TV, Z = thermal(fluid, x, V, F_nT)[2], exp(phases.u[LN_P]) * V / RT(fluid)
    unit_sum, pressure = at(system, 2 * p * (size + 1)), at(system, (2 * p + 1) * (size + 1))
    for i in range(N):
        unit_sum[start + i], pressure[start + i] = x[i], -V * F_nV[i] * x[i]
    pressure[LN_T], pressure[LN_P], pressure[start + N] = Z - V * T * F_TV, -Z, -V * (F_V + V * F_VV) - Z
    pressure[size] = 1.0 - V * F_V - Z
    sign = 1.0 if p else -1.0
    for q in range(max(p, 1), p + 1 if p else phases.M):
        for i in range(N):
            row = at(system, (2 * phases.M + (q - 1) * N + i) * (size + 1))
            for j in range(N):
                row[start + j] = sign * F_nn[i * N + j] * x[j]
            row[start + i] += sign
            row[start + N] = sign * (V * F_nV[i] - 1.0)
            row[LN_T] += sign * T * F_nT[i]
            row[size] += sign * (phases.u[start + i] + F_n[i] - phases.u[start + N])
    return True


@compiled
def coexistence_rows(fluid: Fluid, phases: Phases, system: Pointer) -> bool:
    """Fill in all but the last N + 2 rows, which are left zero. False if a phase is too dense."""
    size = size_of(phases)
    fill(size * (size + 1), 0.0, system)
    set_temperature(fluid, exp(phases.u[LN_T]))
    for p in range(phases.M):
        if not _add_phase(fluid, phases, p, system):
            return False
    return True


@compiled
def largest_residual(size: int, system: Pointer) -> float:
    largest = 0.0
    for k in range(size):
        residual = abs(system[k * (size + 1) + size])
        largest = max(largest, residual if residual < inf else inf)
    return largest


@compiled
def newton_step(size: int, system: Pointer, step: Pointer) -> None:
    """Gaussian elimination with partial pivoting, which overwrites the system."""
    width = size + 1
    for k in range(size):
        best = k
        for i in range(k + 1, size):
            if abs(system[i * width + k]) > abs(system[best * width + k]):
                best = i
        pivot, other = at(system, k * width), at(system, best * width)
        for j in range(k, width):
            pivot[j], other[j] = other[j], pivot[j]
        for i in range(k + 1, size):
            row = at(system, i * width)
            if row[k] != 0.0:
                factor = row[k] / pivot[k]
                for j in range(k + 1, width):
                    row[j] -= factor * pivot[j]
    for k in range(size - 1, -1, -1):
        row = at(system, k * width)
        total = row[size]
        for j in range(k + 1, size):
            total += row[j] * step[j]
        step[k] = -total / row[k]


@compiled
def safe_length(phases: Phases, step: Pointer) -> float:
    """The part of a step that stays within reach of the linearisation. Traces may move freely while they are traces."""
    N, excess = phases.N, max(1.0, abs(step[LN_T]) / 0.2, abs(step[LN_P]) / 4.0)
    for p in range(phases.M):
        own, change = at(phases.u, start_of(phases, p)), at(step, start_of(phases, p))
        excess = max(excess, abs(change[N]) / (0.5 + abs(step[LN_P])))
        for i in range(N):
            if abs(change[i]) > 1.0:
                room = -3.0 - own[i] - log(phases.z[i])
                excess = max(
                    excess, abs(change[i]) / (max(1.0, room) if change[i] > 0.0 else 2.0 + 10.0 * max(room, 0.0))
                )
    return 1.0 / excess


@compiled
def resolution(phases: Phases, step: Pointer) -> float:
    """The step over the least separation of two phases. It stays large on the way to a trivial solution."""
    moved, closest = 0.0, inf
    for p in range(phases.M):
        own, change = at(phases.u, start_of(phases, p)), at(step, start_of(phases, p))
        moved = max(moved, abs(change[phases.N]))
        for i in range(phases.N):
            moved = max(moved, abs(change[i]) * exp(own[i]) * phases.z[i])
        for q in range(p):
            closest = min(closest, separation(phases, p, q))
    return (moved + 1e-9) / closest
