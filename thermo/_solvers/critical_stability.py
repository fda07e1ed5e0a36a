"""Whether a state that meets the critical conditions is a critical point that can be observed."""

from math import inf, log, sqrt

from .._core.status import OK, UNDEFINED
from .criticality import cubic_term, first_direction, stability_matrix
from .curve_node import others_exceed, softest_mode
from .fluid import CUBIC_FORM, QUARTIC_FORM, RT, STABILITY, Fluid, directional, gradient, pressure
from .jit import compiled
from .jobs import call_job, job, with_traces
from .linear import dot, solve
from .memory import Pointer, at, copy, vector
from .state import fix_state

_ROUNDING = 1e-9


@compiled
def _coupling(fluid: Fluid, z: Pointer, V: float, step: Pointer, i: int) -> float:
    """The third derivative of F twice along the step and once by n_i, from cubic forms by polarisation."""
    line, total = vector(), 0.0
    for along, across, weight in ((1.0, 1.0, 1.0), (1.0, -1.0, -1.0), (0.0, 1.0, -2.0)):
        for j in range(fluid.N):
            line[j] = along * step[j]
        line[i] += across
        total += weight * directional(fluid, CUBIC_FORM, z, V, line)
    return total / 6.0


@job("the local stability of critical points", "hessian", "cubic_form", "quartic_form")
def quartic_term(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """K4, the fourth derivative of A/RT along Δn once the other modes have relaxed; -inf if one of them is unstable."""
    N, x, u, step, force, response = fluid.N, vector(), vector(), vector(), vector(), vector()
    with_traces(N, z, x)
    status = fix_state(fluid, x, T, V)
    if status != OK:
        return status
    first_direction(N, x, u)
    stability_matrix(fluid, x, V)
    if not abs(softest_mode(fluid, x, u)) < inf:
        return UNDEFINED
    out[0] = -inf
    if not others_exceed(fluid, u, 0.0):
        return OK
    for i in range(N):
        step[i] = sqrt(x[i]) * u[i]
    bare = directional(fluid, QUARTIC_FORM, x, V, step)
    for i in range(N):
        ideal = u[i] / sqrt(x[i]) * u[i]
        bare += 2.0 * ideal * ideal
        force[i] = sqrt(x[i]) * _coupling(fluid, x, V, step, i) - ideal
    copy(N, force, response)  # C = 0, so the force has no part along u
    solve(N, fluid.B, response)
    out[0] = bare - 3.0 * dot(N, force, response)
    return OK if abs(out[0]) < inf else UNDEFINED


@job("the global stability of critical points", "stability")
def rival_phase(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """The row of the tangent-plane test, for the state at T and V."""
    status = fix_state(fluid, z, T, V)
    if status != OK:
        return status
    P = pressure(fluid, z, V)[0]
    for others in range(2):
        out[0], out[1] = V, V
        copy(fluid.N, z, at(out, 2))
        status = call_job(fluid, STABILITY, z, T, P, others, out)
        # The plane is flat to fourth order, so rounding alone can put a neighbour below it. The test for two phases,
        # here both the critical one, allows for that.
        if status != OK or not -_ROUNDING < out[0] < 0.0:
            break
    return status


@job("critical end points", "hessian", "cubic_form")
def conditions(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """The eigenvector, whose guess is the input; then λ, C, P and the logarithms of the fugacities."""
    N, x, rest = fluid.N, vector(), at(out, fluid.N)
    with_traces(N, z, x)
    status = fix_state(fluid, x, T, V)
    if status != OK:
        return status
    stability_matrix(fluid, x, V)
    rest[0] = softest_mode(fluid, x, out)
    rest[1] = cubic_term(fluid, x, V, out)
    rest[2] = RT(fluid) * (1.0 / V - gradient(fluid, x, V, at(rest, 3))[1])
    for i in range(N):
        rest[3 + i] += log(x[i] * RT(fluid) / V)
    return OK
