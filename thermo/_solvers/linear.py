"""Small dense linear algebra. A matrix of size n is stored by rows, n numbers each."""

from math import copysign, nan, sqrt

from .jit import compiled
from .memory import Pointer, at, copy, vector

_SMALLEST_PIVOT = 1e-15


@compiled
def dot(size: int, a: Pointer, b: Pointer) -> float:
    total = 0.0
    for i in range(size):
        total += a[i] * b[i]
    return total


@compiled
def normalise(size: int, u: Pointer) -> float:
    """Scale u to unit length, and return the length that it had."""
    length = sqrt(dot(size, u, u))
    inverse = 1.0 / length
    for i in range(size):
        u[i] *= inverse
    return length


@compiled
def factorise(size: int, A: Pointer) -> bool:
    """Overwrite a symmetric A of unit scale by its factors L D Lᵀ, and tell whether it is positive definite.

    Pivots are made positive, so that `solve` gives a descent direction in any case. The diagonal holds 1/D.
    """
    definite = True
    for k in range(size):
        row = at(A, k * size)
        pivot = row[k]
        if not pivot > _SMALLEST_PIVOT:
            definite = False
            pivot = max(-pivot, _SMALLEST_PIVOT)
        inverse = 1.0 / pivot
        row[k] = inverse
        for i in range(k + 1, size):
            factor = row[i] * inverse
            other = at(A, i * size)
            other[k] = factor
            for j in range(i, size):
                other[j] -= factor * row[j]
    return definite


@compiled
def solve(size: int, A: Pointer, b: Pointer) -> None:
    """Overwrite b by the solution of A x = b, for an A that `factorise` has overwritten."""
    for i in range(size):
        b[i] -= dot(i, at(A, i * size), b)
    for i in range(size - 1, -1, -1):
        row = at(A, i * size + i)
        b[i] = (b[i] - dot(size - i - 1, at(row, 1), at(b, i + 1))) * row[0]


@compiled
def _rayleigh(size: int, B: Pointer, u: Pointer) -> tuple[float, float]:
    """The Rayleigh quotient of a unit vector, and the length of its residual."""
    product = vector()
    for i in range(size):
        product[i] = dot(size, at(B, i * size), u)
    value = dot(size, product, u)
    residual = 0.0
    for i in range(size):
        residual += (product[i] - value * u[i]) ** 2
    return value, sqrt(residual)


@compiled
def factorise_shifted(size: int, B: Pointer, shift: float, factors: Pointer) -> bool:
    """Factorise B - shift I, and tell whether all eigenvalues of B exceed the shift."""
    copy(size * size, B, factors)
    for i in range(size):
        factors[i * size + i] -= shift
    return factorise(size, factors)


@compiled
def _inverse_iteration(size: int, factors: Pointer, u: Pointer) -> tuple[float, float]:
    """Improve u. Return its eigenvalue above the shift, and how far it moved."""
    old = vector()
    copy(size, u, old)
    solve(size, factors, u)
    length = normalise(size, u)
    moved = 0.0
    for i in range(size):
        moved += (u[i] - old[i]) ** 2
    return dot(size, u, old) / length, sqrt(moved)


@compiled
def smaller_of_two(B: Pointer, u: Pointer) -> float:
    """`smallest_eigenvalue` of size 2 in closed form, arranged so that a tiny entry of u keeps its digits."""
    half = 0.5 * (B[0] - B[3])
    lead = abs(half) + sqrt(half * half + B[1] * B[1])
    if lead == 0.0:
        return B[0]
    ratio = -B[1] / lead
    first, second = (1.0, ratio) if half < 0.0 else (ratio, 1.0)
    scale = copysign(1.0, first * u[0] + second * u[1]) / sqrt(1.0 + ratio * ratio)
    u[0], u[1] = scale * first, scale * second
    return min(B[0], B[3]) + ratio * B[1]


@compiled
def smallest_eigenvalue(size: int, B: Pointer, u: Pointer, tolerance: float, factors: Pointer) -> float:
    """The smallest eigenvalue of a symmetric B, or NaN. The unit vector u, a guess, becomes its eigenvector.

    Inverse iteration, with a shift that the factorisation proves to lie below the spectrum; u keeps its orientation.
    """
    if size == 2:
        return smaller_of_two(B, u)
    margin = 0.0
    for _ in range(80):
        value, residual = _rayleigh(size, B, u)
        if not residual < 1e150:
            break
        shift = value - margin - residual - 1e-9 * (1.0 + abs(value))
        if not factorise_shifted(size, B, shift, factors):
            margin = 4.0 * margin + residual + 1e-3
            continue
        if margin > 0.0:  # u was near another eigenvector, and symmetry may hide the wanted one from it
            for i in range(size):
                u[i] *= 1.0 + 1e-2 / (i + 1.5)
        before = 0.0
        for _ in range(4):
            above, moved = _inverse_iteration(size, factors, u)
            if margin == 0.0 and (moved < tolerance or moved * moved < tolerance * (before - moved)):
                return shift + above
            before = moved
        margin = 0.0
    return nan
