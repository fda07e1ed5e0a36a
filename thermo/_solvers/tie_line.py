"""One point of a binary or ternary diagram: a tie line or three phases, corrected from a guess and tested."""

from math import exp, inf, log, nan

from .._core.status import NOT_CONVERGED, OK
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
from .density import STABLE
from .fluid import RT, STABILITY, Fluid, audit, gradient, set_composition
from .jit import compiled
from .jobs import call_job, job
from .linear import normalise
from .memory import Pointer, at, copy, fill, stack, vector
from .phase import is_liquid_among_others, ln_phi, reduced_density, to_fractions

# The row: the unknowns of `coexistence` with z = 1, a direction among them, each phase's reduced density, whether it
# would be called liquid, and the result of the stability test.
_MOST = 17  # unknowns, for three phases of three components
_SYSTEM_SIZE = _MOST * (_MOST + 1)
TIE_DIRECTION, TIE_DENSITIES = _MOST, 2 * _MOST
TIE_LIQUID, TIE_TEST, TIE_SIZE = TIE_DENSITIES + 3, TIE_DENSITIES + 6, TIE_DENSITIES + 11
_BELOW_PLANE = 1e-9
HEIGHT = 0  # in place of a number of phases


@compiled
def _system(fluid: Fluid, phases: Phases, fix_T: float, fix_P: float, direction: Pointer, system: Pointer) -> float:
    """Return the largest residual. Fractions stay as they are, and a tie line does not move along the direction."""
    if not coexistence_rows(fluid, phases, system):
        return inf
    size = size_of(phases)
    row = at(system, (size - phases.N - 2) * (size + 1))
    for p in range(phases.M):
        row[start_of(phases, p) + phases.N + 1] = 1.0
        row = at(row, size + 1)
    for k in range(2):
        if (k == LN_T and fix_T) or (k == LN_P and fix_P):
            row[k] = 1.0
            row = at(row, size + 1)
    if phases.M == 2:
        copy(size, direction, row)
    return largest_residual(size, system)


@compiled
def _correct(fluid: Fluid, phases: Phases, fix_T: float, fix_P: float, direction: Pointer, system: Pointer) -> bool:
    """Newton's method. The direction of a tie line becomes the unit tangent of its family."""
    size, step = size_of(phases), vector()
    last_error, resolved = inf, nan
    for _ in range(30):
        error = _system(fluid, phases, fix_T, fix_P, direction, system)
        if error < 1e-10 and last_error < 1e-9 and resolved < 1e-4:
            system[size * (size + 1) - 1] = -1.0
            for k in range(size - 1):
                system[k * (size + 1) + size] = 0.0
            newton_step(size, system, direction)
            return normalise(size, direction) < inf or phases.M == 3
        if not error < inf:
            break
        newton_step(size, system, step)
        length, resolved, last_error = safe_length(phases, step), resolution(phases, step), error
        for k in range(size):
            phases.u[k] += length * step[k]
    return False


@compiled
def _height(fluid: Fluid, phases: Phases, system: Pointer) -> float:
    """How far the last phase lies above the tangent plane of the first, over RT."""
    if not coexistence_rows(fluid, phases, system):
        return nan
    size, x = size_of(phases), vector()
    unpack(phases, phases.M - 1, x)
    height = -system[(2 * phases.M - 1) * (size + 1) + size]
    for i in range(phases.N):
        height += x[i] * system[(size - 2 * phases.N - 2 + i) * (size + 1) + size]
    return height


@compiled
def _descend(fluid: Fluid, P: float, plane: Pointer, ln_w: Pointer, deepest: Pointer) -> None:
    """A few substitutions from a trial phase. `deepest` keeps the lowest distance with its volume and composition."""
    N, w, phi, near = fluid.N, vector(), vector(), STABLE
    for _ in range(4):
        to_fractions(N, ln_w, w)
        V, near = ln_phi(fluid, w, P, near, phi)
        if not V > 0.0:
            return
        distance = 0.0
        for i in range(N):
            distance += w[i] * (ln_w[i] + phi[i] - plane[i])
            ln_w[i] = plane[i] - phi[i]
        if distance < deepest[0]:
            deepest[0], deepest[1] = distance, V
            copy(N, w, at(deepest, 2))


@compiled
def _scan(fluid: Fluid, phases: Phases, first: int, deepest: Pointer) -> None:
    """Trials on the line through two phases, crowded around each.

    Near a critical end point the third phase is so like one of them that the usual trials pass it by.
    """
    N, P, x, plane, ln_w = phases.N, exp(phases.u[LN_P]), vector(), vector(), vector()
    a, b = at(phases.u, start_of(phases, first)), at(phases.u, start_of(phases, first + 1))
    V = unpack(phases, first, x)
    set_composition(fluid, x)
    gradient(fluid, x, V, plane)
    for i in range(N):
        plane[i] += a[i] - log(P * V / RT(fluid))
    offset = 0.7
    while offset > 0.003:
        for side in range(4):
            place = side // 2 + (offset if side % 2 else -offset)
            for i in range(N):
                ln_w[i] = a[i] + place * (b[i] - a[i])
            _descend(fluid, P, plane, ln_w, deepest)
        offset *= 0.6


@job("phase diagrams", "hessian", "thermal", "stability")
def tie_line(fluid: Fluid, z: Pointer, fix_T: float, fix_P: float, count: int, out: Pointer) -> int:
    """Correct `count` phases in place; or for HEIGHT, put that of the third phase in out[0]. It does not read z."""
    N, ones, x, system, test = fluid.N, vector(), vector(), stack(_SYSTEM_SIZE), at(out, TIE_TEST)
    fill(N, 1.0, ones)
    phases = Phases(3 if count == HEIGHT else count, N, ones, out)
    if count == HEIGHT:
        out[0] = _height(fluid, phases, system)
        return OK
    if not _correct(fluid, phases, fix_T, fix_P, at(out, TIE_DIRECTION), system):
        return NOT_CONVERGED
    for p in range(count - 1, -1, -1):
        V = unpack(phases, p, x)
        out[TIE_DENSITIES + p], out[TIE_LIQUID + p] = reduced_density(fluid, x, V), is_liquid_among_others(fluid, x, V)
        status = audit(fluid, x, V)
        if status != OK:
            return status
        if p < 2:
            test[p] = V
        if p == 1:
            copy(N, x, at(test, 2))
    status = call_job(fluid, STABILITY, x, exp(out[LN_T]), exp(out[LN_P]), 1, test)
    test[0] = min(test[0], -_BELOW_PLANE) if status == OK and test[0] < 0.0 else -_BELOW_PLANE
    for first in range(count - 1):
        _scan(fluid, phases, first, test)
    if test[0] == -_BELOW_PLANE:
        test[0] = 0.0
    return OK if test[0] < 0.0 else status
