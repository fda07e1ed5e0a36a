"""The jobs that give one phase at T and P, or at T and V."""

from math import inf

from ..._core.block import Fluid
from ..._core.jobs.phase import ON_LIQUID_ROOT, ON_STABLE_ROOT, LnPhi, StateRow
from ..._core.layout import Vector
from ..._core.status import BAD_INPUT, OK, UNDEFINED
from ..._numerics.newton import largest
from ..._runtime.compiler import compiled
from ..._runtime.memory import flat
from .density import LIQUID, STABLE, VAPOR
from .fugacity import ln_phi, why_no_phase
from .labels import is_liquid
from .model import RT, are_positive, audit, fix_state, gradient, set_temperature


@compiled
def _on_root(fluid: Fluid, z: Vector, T: float, P: float, root: int, out: Vector) -> tuple[int, float]:
    if not are_positive(T, P):
        return BAD_INPUT, 0.0
    near = STABLE if root == ON_STABLE_ROOT else LIQUID if root == ON_LIQUID_ROOT else VAPOR
    set_temperature(fluid, T)
    V, packing = ln_phi(fluid, z, P, near, out)
    return (audit(fluid, z, V) if V > 0.0 else why_no_phase(fluid, z, packing)), V


@compiled
def if_finite(values: Vector) -> int:
    return OK if largest(values) < inf else UNDEFINED


@compiled
def _write_state(fluid: Fluid, z: Vector, V: float, row: StateRow) -> int:
    row.F, F_V = gradient(fluid, z, V, row.F_n)
    row.T, row.P, row.V = fluid.T, RT(fluid) * (1.0 / V - F_V), V
    row.z, row.liquid = z, is_liquid(fluid, z, V, True)
    return if_finite(flat(row))


@compiled
def fugacity_coefficients(fluid: Fluid, z: Vector, T: float, P: float, root: int, row: LnPhi) -> int:
    return _on_root(fluid, z, T, P, root, row.ln_phi)[0]


@compiled
def state_at_pressure(fluid: Fluid, z: Vector, T: float, P: float, root: int, row: StateRow) -> int:
    status, V = _on_root(fluid, z, T, P, root, row.F_n)
    status = status or _write_state(fluid, z, V, row)
    row.P = P
    return status


@compiled
def state_at_volume(fluid: Fluid, z: Vector, T: float, V: float, row: StateRow) -> int:
    return fix_state(fluid, z, T, V) or _write_state(fluid, z, V, row)
