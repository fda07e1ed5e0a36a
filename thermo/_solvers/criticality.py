"""The two conditions of a critical point (Heidemann and Khalil 1980), scaled as by Michelsen (1984).

B = √z Q √z is the identity for an ideal gas. With λ its smallest eigenvalue and u the unit eigenvector, the
conditions are λ = 0 and C = 0, where C is the third derivative of A/RT along Δn = √z u. No z may be zero.
"""

from math import nan, sqrt

from .fluid import CUBIC_FORM, RT, Fluid, directional, hessian, set_composition, set_temperature
from .jit import compiled
from .linear import smallest_eigenvalue
from .memory import Pointer, at, vector

EIGENVALUE_TOLERANCE, CUBIC_TOLERANCE = 1e-9, 1e-7


@compiled
def stability_matrix(fluid: Fluid, z: Pointer, V: float) -> float:
    """Leave B in fluid.A, for the T and composition that are fixed, and return the pressure."""
    N, root = fluid.N, vector()
    F_V = hessian(fluid, z, V, root, fluid.A)[0]
    for i in range(N):
        root[i] = sqrt(z[i])
    for i in range(N):
        row, factor = at(fluid.A, i * N), root[i]
        for j in range(N):
            row[j] *= factor * root[j]
        row[i] += 1.0
    return RT(fluid) * (1.0 / V - F_V)


@compiled
def eigenvalue(fluid: Fluid, z: Pointer, T: float, packing: float, u: Pointer, tolerance: float) -> tuple[float, float]:
    """Fix T and the composition, and return λ and the volume. u is a guess, and keeps its orientation."""
    set_temperature(fluid, T)
    V = set_composition(fluid, z) / packing
    if not V > 0.0:
        return nan, nan
    stability_matrix(fluid, z, V)
    return smallest_eigenvalue(fluid.N, fluid.A, u, tolerance, fluid.B), V


@compiled
def cubic_term(fluid: Fluid, z: Pointer, V: float, u: Pointer) -> float:
    """C over the size of its ideal-gas part, which a trace can make huge. T and the composition are fixed."""
    step = vector()
    ideal, size = 0.0, 0.0
    for i in range(fluid.N):
        root = sqrt(z[i])
        step[i] = root * u[i]
        term = u[i] / root * u[i] * u[i]
        ideal += term
        size += abs(term)
    return (directional(fluid, CUBIC_FORM, z, V, step) - ideal) / size


@compiled
def first_direction(N: int, z: Pointer, u: Pointer) -> None:
    """The eigenvector of a pure change in density."""
    for i in range(N):
        u[i] = sqrt(z[i])
