"""The jobs that give the second and third derivatives of F at a state."""

from ..._core.block import Fluid
from ..._core.jobs.phase import Direction, SecondDerivatives, Tensor
from ..._core.layout import Vector
from ..._core.status import OK
from ..._runtime.compiler import compiled
from ..._runtime.fluid import run_kernel
from ..._runtime.memory import flat, like, new, vector
from .model import TENSOR_KERNEL, fix_state, hessian, thermal
from .state import if_finite


@compiled
def second_derivatives(fluid: Fluid, z: Vector, T: float, V: float, row: SecondDerivatives) -> int:
    status = fix_state(fluid, z, T, V)
    if status == OK:
        row.F_T, row.F_TT, row.F_TV = thermal(fluid, z, V, row.F_nT)
        row.F_V, row.F_VV = hessian(fluid, z, V, row.F_nV, row.F_nn if len(row.F_nn) else fluid.A)
    return status or if_finite(flat(row))


@compiled
def _twice_along(fluid: Fluid, z: Vector, V: float, u: Direction, out: Direction) -> None:
    by_T_and_V = vector(2)
    run_kernel(fluid, TENSOR_KERNEL, z, V, flat(u), by_T_and_V, out.n, z[:0])
    out.T, out.V = by_T_and_V[0], by_T_and_V[1]


@compiled
def third_derivatives(fluid: Fluid, z: Vector, T: float, V: float, u: Direction, row: Direction) -> int:
    """The third-order tensor, taken twice along u."""
    status = fix_state(fluid, z, T, V)
    if status == OK:
        _twice_along(fluid, z, V, u, row)
    return status or if_finite(flat(row))


@compiled
def third_order_tensor(fluid: Fluid, z: Vector, T: float, V: float, row: Tensor) -> int:
    """All third derivatives, by polarisation with steps of one mole, T and V."""
    status, unit = fix_state(fluid, z, T, V), new(Direction, fluid.N)
    unit.n[:], unit.T, unit.V = 1.0, T, V
    steps, u, along = flat(unit), like(unit), like(unit)
    for a in range(len(steps) if status == OK else 0):
        for b in range(a + 1):
            row.F[a][b] = 0.0
            for sign in range(-1, 2, 2):
                u[:] = 0.0
                flat(u)[a] = steps[a]
                flat(u)[b] += sign * steps[b]
                _twice_along(fluid, z, V, u, along)
                for c in range(len(steps)):
                    row.F[a][b][c] += sign * flat(along)[c] / (4.0 * steps[a] * steps[b])
            row.F[b][a] = row.F[a][b]
    return status or if_finite(flat(row))
