"""The jobs for terms that are explicit in T and P, and for named quantities."""

from math import nan

from ..._core.block import Fluid
from ..._core.jobs.phase import ExplicitValues, Prepared
from ..._core.layout import Vector
from ..._core.status import BAD_INPUT, OK
from ..._runtime.compiler import compiled
from ..._runtime.fluid import run_kernel
from ..._runtime.memory import flat, vector
from .model import (
    GRADIENT_KERNEL,
    HESSIAN_KERNEL,
    PREPARE_KERNEL,
    THERMAL_KERNEL,
    are_positive,
    audit,
    scalar_kernel,
    set_composition,
    set_temperature,
)
from .state import if_finite


@compiled
def prepare_explicit(fluid: Fluid, z: Vector, row: Prepared) -> int:
    scalar_kernel(fluid, PREPARE_KERNEL, z, nan, z, vector(1))
    row[:], row.defined = 0.0, fluid.N
    return OK


@compiled
def _values(fluid: Fluid, kernel: int, z: Vector, T: float, P: float, row: ExplicitValues) -> int:
    if not are_positive(T, P):
        return BAD_INPUT
    set_temperature(fluid, T)
    set_composition(fluid, z)
    status = audit(fluid, z, P)
    run_kernel(fluid, kernel, z, P, z, row.scalars, row.arrays, row.arrays)
    row.T, row.P, row.z = T, P, z
    return status or if_finite(flat(row))


@compiled
def explicit_gradient(fluid: Fluid, z: Vector, T: float, P: float, row: ExplicitValues) -> int:
    return _values(fluid, GRADIENT_KERNEL, z, T, P, row)


@compiled
def explicit_thermal(fluid: Fluid, z: Vector, T: float, P: float, row: ExplicitValues) -> int:
    return _values(fluid, THERMAL_KERNEL, z, T, P, row)


@compiled
def explicit_hessian(fluid: Fluid, z: Vector, T: float, P: float, row: ExplicitValues) -> int:
    return _values(fluid, HESSIAN_KERNEL, z, T, P, row)
