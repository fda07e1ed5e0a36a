"""Jobs on one phase."""

from math import inf

from .._core.status import BAD_INPUT, OK, TOO_DENSE, UNDEFINED
from .density import LIQUID, STABLE, VAPOR
from .fluid import (
    RT,
    TENSOR,
    Fluid,
    audit,
    gradient,
    hessian,
    run_kernel,
    set_composition,
    set_temperature,
    thermal,
)
from .jit import compiled
from .jobs import job
from .memory import Pointer, at, copy, vector
from .phase import failure, is_liquid, ln_phi

PHASES = {"stable": 0, "liquid": 1, "vapor": 2, "vapour": 2}

# A state's row: these, then z and F_n.
STATE_T, STATE_P, STATE_V, STATE_LIQUID, STATE_F, STATE_Z = range(6)


@compiled
def are_positive(a: float, b: float) -> bool:
    return 0.0 < a < inf and 0.0 < b < inf


@compiled
def _on_root(fluid: Fluid, z: Pointer, T: float, P: float, phase: int, out: Pointer) -> tuple[int, float]:
    if not are_positive(T, P):
        return BAD_INPUT, 0.0
    near = STABLE if phase == 0 else LIQUID if phase == 1 else VAPOR
    set_temperature(fluid, T)
    V = ln_phi(fluid, z, P, near, out)[0]
    return (audit(fluid, z, V) if V > 0.0 else failure(fluid, z, P, near)), V


@job("fugacity coefficients")
def fugacity_coefficients(fluid: Fluid, z: Pointer, T: float, P: float, phase: int, out: Pointer) -> int:
    return _on_root(fluid, z, T, P, phase, out)[0]


@compiled
def _finite(size: int, values: Pointer) -> int:
    for i in range(size):
        if not abs(values[i]) < inf:
            return UNDEFINED
    return OK


@compiled
def _write_state(fluid: Fluid, z: Pointer, T: float, V: float, out: Pointer) -> int:
    F, F_V = gradient(fluid, z, V, at(out, STATE_Z + fluid.N))
    out[STATE_T], out[STATE_P], out[STATE_V] = T, RT(fluid) * (1.0 / V - F_V), V
    out[STATE_LIQUID], out[STATE_F] = is_liquid(fluid, z, V), F
    copy(fluid.N, z, at(out, STATE_Z))
    return _finite(STATE_Z + 2 * fluid.N, out)


@job("states at T and P")
def state_at_pressure(fluid: Fluid, z: Pointer, T: float, P: float, phase: int, out: Pointer) -> int:
    status, V = _on_root(fluid, z, T, P, phase, vector())
    if status == OK:
        status = _write_state(fluid, z, T, V, out)
        out[STATE_P] = P
    return status


@compiled
def fix_state(fluid: Fluid, z: Pointer, T: float, V: float) -> int:
    """Fix T and the composition, and check that V is possible."""
    if not are_positive(T, V):
        return BAD_INPUT
    set_temperature(fluid, T)
    return TOO_DENSE if V <= set_composition(fluid, z) else audit(fluid, z, V)


@job("states at T and V")
def state_at_volume(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    status = fix_state(fluid, z, T, V)
    return _write_state(fluid, z, T, V, out) if status == OK else status


@job("second derivatives", "hessian", "thermal")
def second_derivatives(fluid: Fluid, z: Pointer, T: float, V: float, with_matrix: int, out: Pointer) -> int:
    """F_T, F_TT, F_TV, F_V, F_VV, F_nT, F_nV and, if asked, F_nn."""
    N, status = fluid.N, fix_state(fluid, z, T, V)
    if status != OK:
        return status
    out[0], out[1], out[2] = thermal(fluid, z, V, at(out, 5))
    out[3], out[4] = hessian(fluid, z, V, at(out, 5 + N), at(out, 5 + 2 * N) if with_matrix else fluid.A)
    return _finite(5 + 2 * N + with_matrix * N * N, out)


@job("third derivatives", "tensor")
def third_derivatives(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """Overwrite the direction u in (n, T, V) by the third-order tensor taken twice along it."""
    N, u, status = fluid.N, vector(), fix_state(fluid, z, T, V)
    if status != OK:
        return status
    copy(N + 2, out, u)
    run_kernel(fluid, TENSOR, z, V, u, at(out, N), out, out)
    return _finite(N + 2, out)
