"""The two conditions of a critical point (Heidemann and Khalil 1980), scaled as in `stability/local.py`.

They are λ = 0 and C = 0, where C is the third derivative of A/RT along the softest mode. No z may be zero.
"""

from math import exp, sqrt

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._core.status import OK, SPURIOUS
from ..._runtime.compiler import compiled
from ..._runtime.memory import vector
from ..phase.density import audit_phase, softens
from ..phase.model import CUBIC_KERNEL, scalar_kernel, set_composition, set_temperature
from ..stability.local import stability_matrix

EIGENVALUE_TOLERANCE, CUBIC_TOLERANCE = 1e-9, 1e-7


@compiled
def matrix_at(fluid: Fluid, z: Vector, T: float, s: float) -> tuple[float, float]:
    """Fix the state at s = ln(packing / (1 - packing)), leave B in fluid.A, and return V and P."""
    if T != fluid.T:
        set_temperature(fluid, T)
    V = set_composition(fluid, z) * (1.0 + exp(-s))
    return V, stability_matrix(fluid, z, V)


@compiled
def cubic_term(fluid: Fluid, z: Vector, V: float, u: Vector) -> float:
    """C over the size of its ideal-gas part, which a trace can make huge. T and the composition are fixed."""
    step, ideal, size = vector(fluid.N), 0.0, 0.0
    for i in range(fluid.N):
        root = sqrt(z[i])
        step[i] = root * u[i]
        term = u[i] / root * u[i] * u[i]
        ideal += term
        size += abs(term)
    return (scalar_kernel(fluid, CUBIC_KERNEL, z, V, step, vector(1)) - ideal) / size


@compiled
def audit_critical(fluid: Fluid, z: Vector, V: float) -> int:
    """A liquid that softens divides only because of the spurious loop ahead, so its critical states are not real."""
    return audit_phase(fluid, z, V) or (SPURIOUS if softens(fluid, z, V) else OK)
