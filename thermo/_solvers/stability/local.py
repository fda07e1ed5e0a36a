"""Stability against small changes, scaled as by Michelsen (1984).

With Q the second derivatives of A/RT by the mole numbers, B = √z Q √z is the identity for an ideal gas. A phase is
locally stable while the smallest eigenvalue λ of B is positive. Its unit eigenvector u is the mode Δn = √z u.
"""

from math import sqrt

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._numerics.eigenvalue import smallest_eigenvalue
from ..._numerics.linear import add_multiple, factorise_shifted, normalise
from ..._runtime.compiler import compiled
from ..._runtime.memory import vector
from ..phase.model import RT, hessian

FAR = 0.9  # λ may be cut off here: an absent component holds it at 1, where the eigenvector is ill defined


@compiled
def first_direction(z: Vector, u: Vector) -> None:
    """The mode of a pure change in density."""
    for i in range(len(u)):
        u[i] = sqrt(z[i])


@compiled
def stability_matrix(fluid: Fluid, z: Vector, V: float) -> float:
    """Leave B in fluid.A, for the T and composition that are fixed, and return the pressure."""
    root = vector(fluid.N)
    F_V = hessian(fluid, z, V, root, fluid.A)[0]
    first_direction(z, root)
    for i in range(fluid.N):
        row, factor = fluid.A[i], root[i]
        for j in range(fluid.N):
            row[j] *= factor * root[j]
        row[i] += 1.0
    return RT(fluid) * (1.0 / V - F_V)


@compiled
def softest_mode(fluid: Fluid, z: Vector, u: Vector) -> float:
    """λ of the matrix in fluid.A. The guess u becomes its eigenvector, and keeps its orientation."""
    if fluid.N == 2:
        if min(z[0], z[1]) < 1e-20 and min(fluid.A[0][0], fluid.A[1][1]) > FAR:
            return FAR
    else:
        has_trace = False
        for i in range(fluid.N):
            if z[i] < 1e-20:  # the cubic form divides by √z, so a trace must start at its own scale
                u[i], has_trace = sqrt(z[i]), True
        if has_trace and factorise_shifted(fluid.A, FAR, fluid.B):
            return FAR
        if not normalise(u) > 1e-3:
            first_direction(z, u)
    return smallest_eigenvalue(fluid.A, u, 1e-13, fluid.B)


@compiled
def others_exceed(fluid: Fluid, u: Vector, bound: float) -> bool:
    """Whether the other eigenvalues of fluid.A exceed a bound below 1. It factorises B + u uᵀ - bound into fluid.B."""
    for i in range(fluid.N):
        add_multiple(u[i], u, fluid.A[i])
    return factorise_shifted(fluid.A, bound, fluid.B)
