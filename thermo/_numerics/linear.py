"""Small dense linear systems."""

from math import sqrt

from .._core.layout import Matrix, Vector
from .._runtime.compiler import compiled

_SMALLEST_PIVOT = 1e-15


@compiled
def dot(a: Vector, b: Vector) -> float:
    """Over the length of a."""
    total = 0.0
    for i in range(len(a)):
        total += a[i] * b[i]
    return total


@compiled
def add_multiple(factor: float, source: Vector, target: Vector) -> None:
    for i in range(len(target)):
        target[i] += factor * source[i]


@compiled
def scale(factor: float, u: Vector) -> None:
    for i in range(len(u)):
        u[i] *= factor


@compiled
def normalise(u: Vector) -> float:
    """Scale u to unit length, and return the length that it had."""
    length = sqrt(dot(u, u))
    scale(1.0 / length, u)
    return length


@compiled
def decompose(A: Matrix, pivots: Vector) -> float:
    """Overwrite A by its factors L U, with 1/U on the diagonal, and return the sign of its determinant."""
    sign = 1.0
    for k in range(len(A)):
        best, largest = k, 0.0
        for i in range(k, len(A)):
            if abs(A[i][k]) > largest:
                best, largest = i, abs(A[i][k])
        row, other = A[k], A[best]
        pivots[k] = best
        if best != k:
            sign = -sign
            for j in range(len(A)):
                row[j], other[j] = other[j], row[j]
        row[k] = inverse = 1.0 / row[k]
        sign = -sign if inverse < 0.0 else sign
        for i in range(k + 1, len(A)):
            if A[i][k] != 0.0:
                A[i][k] *= inverse
                add_multiple(-A[i][k], row[k + 1 :], A[i][k + 1 :])
    return sign


@compiled
def exchange(pivots: Vector, b: Vector) -> None:
    """Put b in the order of the rows that `decompose` chose."""
    for i in range(len(b)):
        other = int(pivots[i])
        b[i], b[other] = b[other], b[i]


@compiled
def solve(factors: Matrix, b: Vector) -> None:
    """Overwrite b by the solution of A x = b, given what `factorise` or, after `exchange`, `decompose` made of A."""
    for i in range(len(factors)):
        b[i] -= dot(b[:i], factors[i])
    for i in range(len(factors) - 1, -1, -1):
        b[i] = (b[i] - dot(factors[i][i + 1 :], b[i + 1 :])) * factors[i][i]


@compiled
def factorise(A: Matrix) -> bool:
    """`decompose` for a symmetric A of unit scale: half the work, and it tells whether A is positive definite.

    Pivots are made positive rather than exchanged, so that `solve` gives a descent direction in any case.
    """
    definite = True
    for k in range(len(A)):
        row = A[k]
        pivot = row[k]
        if not pivot > _SMALLEST_PIVOT:
            definite = False
            pivot = max(-pivot, _SMALLEST_PIVOT)
        row[k] = inverse = 1.0 / pivot
        for i in range(k + 1, len(A)):
            A[i][k] = factor = row[i] * inverse
            add_multiple(-factor, row[i:], A[i][i:])
    return definite


@compiled
def factorise_shifted(A: Matrix, shift: float, factors: Matrix) -> bool:
    """Factorise A - shift I, and tell whether all eigenvalues of A exceed the shift."""
    factors[:] = A
    for i in range(len(A)):
        factors[i][i] -= shift
    return factorise(factors)
