"""Jobs that expand the Helmholtz energy: about zero density, and to third order about a state."""

from math import inf, nan

from .._core.status import BAD_INPUT, OK, UNDEFINED
from .fluid import PRESSURE, TENSOR, Fluid, audit, hessian, run_kernel, set_composition, set_temperature
from .jit import compiled
from .jobs import job
from .memory import Pointer, at, fill, stack, vector
from .state import fix_state


@compiled
def _fix_dilute(fluid: Fluid, z: Pointer, T: float, packing: float) -> tuple[int, float]:
    if not 0.0 < T < inf:
        return BAD_INPUT, nan
    set_temperature(fluid, T)
    V_min = set_composition(fluid, z)
    return (audit(fluid, z, V_min / packing) if V_min > 0.0 else UNDEFINED), V_min


@job("virial coefficients")
def dilute_isotherm(fluid: Fluid, z: Pointer, T: float, unused: float, count: int, out: Pointer) -> int:
    """Overwrite `count` packings, the lowest last, by (Z - 1) V at each, and append the smallest volume."""
    F = stack(2)
    status, out[count] = _fix_dilute(fluid, z, T, out[count - 1])
    for node in range(count if status == OK else 0):
        V = out[count] / out[node]
        run_kernel(fluid, PRESSURE, z, V, z, F, F, F)
        out[node] = -V * V * F[0]
    return status


@job("partial virial coefficients", "hessian")
def dilute_partials(fluid: Fluid, z: Pointer, T: float, unused: float, count: int, out: Pointer) -> int:
    """The same, followed by -V² F_nV at each packing."""
    status, out[count] = _fix_dilute(fluid, z, T, out[count - 1])
    for node in range(count if status == OK else 0):
        V, row = out[count] / out[node], at(out, count + 1 + node * fluid.N)
        out[node] = -V * V * hessian(fluid, z, V, row, fluid.A)[0]
        for i in range(fluid.N):
            row[i] *= -V * V
    return status


@compiled
def _along(fluid: Fluid, z: Pointer, V: float, a: int, step_a: float, b: int, step_b: float, out: Pointer) -> None:
    u = vector()
    fill(fluid.N + 2, 0.0, u)
    u[a] = step_a
    u[b] += step_b
    run_kernel(fluid, TENSOR, z, V, u, at(out, fluid.N), out, out)


@job("the third-order tensor", "tensor")
def third_order_tensor(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """All third derivatives of F in (n, T, V), by polarisation with steps of one mole, T and V."""
    size, status = fluid.N + 2, fix_state(fluid, z, T, V)
    if status != OK:
        return status
    steps, plus, minus, total = vector(), vector(), vector(), 0.0
    fill(fluid.N, 1.0, steps)
    steps[size - 2], steps[size - 1] = T, V
    for a in range(size):
        for b in range(a + 1):
            _along(fluid, z, V, a, steps[a], b, steps[b], plus)
            _along(fluid, z, V, a, steps[a], b, -steps[b], minus)
            for c in range(size):
                value = (plus[c] - minus[c]) / (4.0 * steps[a] * steps[b])
                out[(a * size + b) * size + c] = out[(b * size + a) * size + c] = value
                total += value
    return OK if abs(total) < inf else UNDEFINED
