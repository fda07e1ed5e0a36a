"""The smallest eigenvalue of a symmetric matrix."""

from math import copysign, nan, sqrt

from .._core.layout import Matrix, Vector
from .._runtime.compiler import compiled
from .._runtime.memory import vector
from .linear import add_multiple, dot, factorise_shifted, normalise, solve


@compiled
def _rayleigh(B: Matrix, u: Vector) -> tuple[float, float]:
    """The Rayleigh quotient of a unit vector, and the length of its residual."""
    product = vector(len(u))
    for i in range(len(u)):
        product[i] = dot(u, B[i])
    value = dot(product, u)
    add_multiple(-value, u, product)
    return value, sqrt(dot(product, product))


@compiled
def inverse_iteration(factors: Matrix, u: Vector) -> tuple[float, float]:
    """Improve the unit vector u. Return its eigenvalue in the matrix that was factorised, and how far it moved."""
    old = vector(len(u))
    old[:] = u
    solve(factors, u)
    length = normalise(u)
    value = dot(u, old) / length
    add_multiple(-1.0, u, old)
    return value, sqrt(dot(old, old))


@compiled
def _smaller_of_two(B: Matrix, u: Vector) -> float:
    """In closed form, arranged so that a tiny entry of u keeps its digits."""
    half, across = 0.5 * (B[0][0] - B[1][1]), B[0][1]
    lead = abs(half) + sqrt(half * half + across * across)
    if lead == 0.0:
        return B[0][0]
    ratio = -across / lead
    first, second = (1.0, ratio) if half < 0.0 else (ratio, 1.0)
    factor = copysign(1.0, first * u[0] + second * u[1]) / sqrt(1.0 + ratio * ratio)
    u[0], u[1] = factor * first, factor * second
    return min(B[0][0], B[1][1]) + ratio * across


@compiled
def smallest_eigenvalue(B: Matrix, u: Vector, tolerance: float, factors: Matrix) -> float:
    """NaN on failure. The unit vector u, a guess, becomes the eigenvector and keeps its orientation.

    Inverse iteration, with a shift that the factorisation proves to lie below the spectrum.
    """
    if len(u) == 2:
        return _smaller_of_two(B, u)
    margin = 0.0
    for _ in range(80):
        value, residual = _rayleigh(B, u)
        if not residual < 1e150:
            break
        shift = value - margin - residual - 1e-9 * (1.0 + abs(value))
        if not factorise_shifted(B, shift, factors):
            margin = 4.0 * margin + residual + 1e-3
            continue
        if margin > 0.0:  # u was near another eigenvector, and symmetry may hide the wanted one from it
            for i in range(len(u)):
                u[i] *= 1.0 + 1e-2 / (i + 1.5)
        before = 0.0
        for _ in range(4):
            above, moved = inverse_iteration(factors, u)
            if margin == 0.0 and (moved < tolerance or moved * moved < tolerance * (before - moved)):
                return shift + above
            before = moved
        margin = 0.0
    return nan
