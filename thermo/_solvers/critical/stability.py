"""Whether a state that meets the critical conditions is a critical point that can be observed."""

from math import inf, nan, sqrt

from ..._core.block import Fluid
from ..._core.jobs.critical import Quartic, Softness
from ..._core.jobs.stability import Rival
from ..._core.layout import Vector
from ..._core.status import OK, UNDEFINED
from ..._numerics.linear import dot, solve
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import new, vector
from ..phase.model import CUBIC_KERNEL, QUARTIC_KERNEL, fix_state, pressure, scalar_kernel
from ..phase.phases import Phases, with_traces
from ..stability.local import first_direction, others_exceed, softest_mode, stability_matrix
from ..stability.verdict import find_rival

_ROUNDING = 1e-9


@compiled
def _coupling(fluid: Fluid, z: Vector, V: float, step: Vector, i: int) -> float:
    """The third derivative of F twice along the step and once by n_i, from cubic forms by polarisation."""
    line, total = vector(fluid.N), 0.0
    for across in range(-1, 2):  # step - e_i, e_i, step + e_i
        for j in range(fluid.N):
            line[j] = abs(across) * step[j]
        line[i] += across or 1
        total += (across or -2) * scalar_kernel(fluid, CUBIC_KERNEL, z, V, line, vector(1))
    return total / 6.0


@compiled
def _softest(fluid: Fluid, z: Vector, T: float, V: float, x: Vector, u: Vector) -> tuple[int, float]:
    """Fix a state with the composition x, which is z with traces, and find its λ and u."""
    with_traces(z, x)
    status = fix_state(fluid, x, T, V)
    if status != OK:
        return status, nan
    first_direction(x, u)
    stability_matrix(fluid, x, V)
    value = softest_mode(fluid, x, u)
    return OK if abs(value) < inf else UNDEFINED, value


@compiled
def softness(fluid: Fluid, z: Vector, T: float, V: float, row: Softness) -> int:
    status, row.eigenvalue = _softest(fluid, z, T, V, vector(fluid.N), vector(fluid.N))
    return status


@shared
def quartic(fluid: Fluid, z: Vector, T: float, V: float) -> tuple[int, float]:
    """K4, the fourth derivative of A/RT along Δn once the other modes have relaxed; -inf if one of them is unstable."""
    N = fluid.N
    x, u, step, force, response = vector(N), vector(N), vector(N), vector(N), vector(N)
    status = _softest(fluid, z, T, V, x, u)[0]
    if status != OK or not others_exceed(fluid, u, 0.0):
        return status, -inf
    for i in range(N):
        step[i] = sqrt(x[i]) * u[i]
    bare = scalar_kernel(fluid, QUARTIC_KERNEL, x, V, step, vector(1))
    for i in range(N):
        ideal = u[i] / sqrt(x[i]) * u[i]
        bare += 2.0 * ideal * ideal
        force[i] = sqrt(x[i]) * _coupling(fluid, x, V, step, i) - ideal
    response[:] = force  # C = 0, so the force has no part along u
    solve(fluid.B, response)
    K4 = bare - 3.0 * dot(force, response)
    return OK if abs(K4) < inf else UNDEFINED, K4


@compiled
def quartic_term(fluid: Fluid, z: Vector, T: float, V: float, row: Quartic) -> int:
    status, row.K4 = quartic(fluid, z, T, V)
    return status


@compiled
def rival_phase(fluid: Fluid, z: Vector, T: float, V: float, row: Rival) -> int:
    status, phases = fix_state(fluid, z, T, V), new(Phases, fluid.N)
    phases.T, phases.P = T, pressure(fluid, z, V)[0] if status == OK else nan
    for p in range(2 if status == OK else 0):
        phases.count, phases.phase[p].x, phases.phase[p].V = p + 1, z, V
        status = find_rival(fluid, phases, row)
        # The plane is flat to fourth order, so rounding alone can put a neighbour below it. The test for two phases,
        # here both the critical one, allows for that.
        if status != OK or not -_ROUNDING < row.distance < 0.0:
            break
    return status
