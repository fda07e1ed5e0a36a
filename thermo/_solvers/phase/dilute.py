"""The jobs that sample an isotherm near zero density, for its virial coefficients."""

from math import inf

from ..._core.block import Fluid
from ..._core.jobs.phase import DiluteIsotherm, DilutePartials, Packings
from ..._core.layout import Vector
from ..._core.status import BAD_INPUT, OK, UNDEFINED
from ..._numerics.linear import scale
from ..._runtime.compiler import compiled
from ..._runtime.memory import vector
from .model import PRESSURE_KERNEL, audit, hessian, scalar_kernel, set_composition, set_temperature


@compiled
def dilute_isotherm(fluid: Fluid, z: Vector, T: float, given: Packings, row: DiluteIsotherm) -> int:
    if not 0.0 < T < inf:
        return BAD_INPUT
    set_temperature(fluid, T)
    row.V_min, points = set_composition(fluid, z), len(given.packings)
    status = audit(fluid, z, row.V_min / given.packings[points - 1]) if row.V_min > 0.0 else UNDEFINED
    for k in range(points if status == OK else 0):
        V = row.V_min / given.packings[k]
        row.B[k] = -V * V * scalar_kernel(fluid, PRESSURE_KERNEL, z, V, z, vector(2))
    return status


@compiled
def dilute_partials(fluid: Fluid, z: Vector, T: float, given: Packings, row: DilutePartials) -> int:
    status = dilute_isotherm(fluid, z, T, given, row)
    for k in range(len(given.packings) if status == OK else 0):
        V = row.V_min / given.packings[k]
        row.B[k] = -V * V * hessian(fluid, z, V, row.B_n[k], fluid.A)[0]  # rounded as B_n is
        scale(-V * V, row.B_n[k])
    return status
