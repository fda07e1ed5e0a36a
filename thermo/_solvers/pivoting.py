"""Gaussian elimination with row exchanges, for matrices that are not symmetric."""

from .jit import compiled
from .linear import dot
from .memory import Pointer, at


@compiled
def decompose(size: int, A: Pointer, pivots: Pointer) -> float:
    """Overwrite A by its factors L U, with 1/U on the diagonal, and return the sign of its determinant."""
    sign = 1.0
    for k in range(size):
        best, largest = k, 0.0
        for i in range(k, size):
            if abs(A[i * size + k]) > largest:
                best, largest = i, abs(A[i * size + k])
        row, other = at(A, k * size), at(A, best * size)
        pivots[k] = best
        if best != k:
            sign = -sign
            for j in range(size):
                row[j], other[j] = other[j], row[j]
        row[k] = inverse = 1.0 / row[k]
        sign = -sign if inverse < 0.0 else sign
        rest = at(row, k + 1)
        for i in range(k + 1, size):
            factor, other = A[i * size + k] * inverse, at(A, i * size + k + 1)
            A[i * size + k] = factor
            for j in range(size - k - 1):
                other[j] -= factor * rest[j]
    return sign


@compiled
def back_substitute(size: int, A: Pointer, pivots: Pointer, b: Pointer) -> None:
    """Overwrite b by the solution of A x = b, for an A that `decompose` has overwritten."""
    for i in range(size):
        other = int(pivots[i])
        value, b[other] = b[other], b[i]
        b[i] = value - dot(i, at(A, i * size), b)
    for i in range(size - 1, -1, -1):
        row = at(A, i * size + i)
        b[i] = (b[i] - dot(size - i - 1, at(row, 1), at(b, i + 1))) * row[0]
