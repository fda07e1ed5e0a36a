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
from .fugacity import ln_phi, on_root, why_no_phase
from .labels import is_liquid
from .model import RT, are_positive, audit, fix_state, gradient, set_temperature


@compiled
def _packing_of(root: int) -> float:
    return STABLE if root == ON_STABLE_ROOT else LIQUID if root == ON_LIQUID_ROOT else VAPOR


@compiled
def if_finite(values: Vector) -> int:
    return OK if largest(values) < inf else UNDEFINED


@compiled
def _complete(fluid: Fluid, z: Vector, row: StateRow) -> int:
    row.T, row.z, row.liquid = fluid.T, z, is_liquid(fluid, z, row.V, True)
    return if_finite(flat(row))


@compiled
def fugacity_coefficients(fluid: Fluid, z: Vector, T: float, P: float, root: int, row: LnPhi) -> int:
    if not are_positive(T, P):
        return BAD_INPUT
    set_temperature(fluid, T)
    V, packing = ln_phi(fluid, z, P, _packing_of(root), row.ln_phi)
    return audit(fluid, z, V) if V > 0.0 else why_no_phase(fluid, z, packing)


@compiled
def state_at_pressure(fluid: Fluid, z: Vector, T: float, P: float, root: int, row: StateRow) -> int:
    if not are_positive(T, P):
        return BAD_INPUT
    set_temperature(fluid, T)
    row.P = P
    row.V, row.F, shift = on_root(fluid, z, P, _packing_of(root), row.F_n)
    if not abs(shift) < inf:
        return why_no_phase(fluid, z, fluid.isotherm.V_min / row.V)
    return audit(fluid, z, row.V) or _complete(fluid, z, row)


@compiled
def state_at_volume(fluid: Fluid, z: Vector, T: float, V: float, row: StateRow) -> int:
    status = fix_state(fluid, z, T, V)
    if status == OK:
        row.F, F_V = gradient(fluid, z, V, row.F_n)
        row.P, row.V = RT(fluid) * (1.0 / V - F_V), V
    return status or _complete(fluid, z, row)
