"""Jobs for models that are given by a Gibbs energy, and for named quantities."""

from math import inf, nan

from .._core.status import BAD_INPUT, OK, UNDEFINED
from .fluid import PREPARE, Fluid, audit, run_kernel, set_composition, set_temperature, thermal
from .jobs import job
from .memory import Pointer, at, vector
from .state import are_positive, fix_state


@job("explicit parameters")
def prepare_explicit(fluid: Fluid, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    run_kernel(fluid, PREPARE, z, nan, z, out, out, out)
    return OK


@job("explicit terms")
def explicit_values(fluid: Fluid, z: Pointer, T: float, P: float, kernel: int, out: Pointer) -> int:
    """A kernel's scalars, then its arrays, then T, P and z. `out` starts with the count of scalars and of all."""
    if not are_positive(T, P):
        return BAD_INPUT
    scalars, size = int(out[0]), int(out[1])
    set_temperature(fluid, T)
    set_composition(fluid, z)
    status = audit(fluid, z, P)
    run_kernel(fluid, kernel, z, P, z, out, at(out, scalars), at(out, scalars))
    out[size], out[size + 1] = T, P
    for i in range(fluid.N):
        out[size + 2 + i] = z[i]
    for place in range(size):
        if status == OK and not abs(out[place]) < inf:
            status = UNDEFINED
    return status


@job("the enthalpy of a part", "thermal")
def temperature_slope(fluid: Fluid, z: Pointer, T: float, V: float, option: int, out: Pointer) -> int:
    """F_T alone, so that H and S do not wait for the largest kernel to compile."""
    status = fix_state(fluid, z, T, V)
    out[0] = thermal(fluid, z, V, vector())[0]
    return UNDEFINED if status == OK and not abs(out[0]) < inf else status
