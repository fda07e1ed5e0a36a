"""Least-squares polynomials through measured values, and lines of constant ratio."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from .._core.errors import InputError
from .._core.units import Array
from .arguments import whole_number

HIGHEST_DEGREE = 12
LARGEST_GAIN = 10  # how many times a polynomial may magnify the scatter of the data, anywhere it is used
RATIO_TOLERANCE = 0.002  # in mole fraction, for a point to lie on a line of constant ratio

Basis = Callable[[Array, int], Array]  # (points, degree) -> a column per constant


@dataclass(frozen=True)
class Smoothed:
    basis: Basis
    degree: int
    constants: Array
    sd: float

    def __call__(self, points: Array) -> Array:
        return self.basis(points, self.degree) @ self.constants


def polynomials(points: Array, degree: int) -> Array:
    """All polynomials up to a total degree in one or more mole fractions."""
    factors = [chebvander(2 * x - 1, degree) for x in points.reshape(len(points), -1).T]
    powers = [power for power in product(range(degree + 1), repeat=len(factors)) if sum(power) <= degree]
    return np.transpose([np.prod([f[:, k] for f, k in zip(factors, power, strict=True)], axis=0) for power in powers])


def smooth(basis: Basis, points: Array, values: Array, degree: Any, domain: Array, what: str) -> Smoothed:
    """The fit of the given degree or, for None, of the one with the best corrected Akaike criterion.

    A degree qualifies only if the points pin the polynomial down at every point of `domain`.
    """
    degrees = range(2, HIGHEST_DEGREE + 1) if degree is None else [whole_number(degree, "degree", 1, HIGHEST_DEGREE)]
    floor = 1e-10 * max(abs(values).max(), 1e-3)  # rounding errors must not decide the degree
    best, lowest = None, np.inf
    for trial in degrees:
        A = basis(points, trial)
        (n, k), inverse = A.shape, np.linalg.pinv(A)
        if n <= k or np.linalg.matrix_rank(A) < k:
            break
        if np.linalg.norm(basis(domain, trial) @ np.linalg.qr(inverse.T, mode="r").T, axis=1).max() > LARGEST_GAIN:
            break
        constants = inverse @ values
        squares = np.sum((A @ constants - values) ** 2)
        criterion = n * np.log(squares / n + floor**2) + 2 * k * n / max(n - k - 1, 0.1)
        if criterion < lowest:
            best, lowest = Smoothed(basis, trial, constants, float(np.sqrt(squares / (n - k)))), criterion
    if best is None:
        raise InputError(
            f"the {len(values)} points are too few, or cover too little of the range of composition, to fix "
            f"{what} as a polynomial of degree {degrees[0]}"
        )
    return best


def line_base(x: Array, i: int) -> Array | None:
    """The mixture without component i from which a straight line to pure i runs through all rows, if there is one."""
    others = np.where(np.arange(x.shape[1]) == i, 0, x)
    if not others.any() or np.ptp(x[:, i]) == 0:
        return None
    base = others.sum(axis=0) / others.sum()
    return base if abs(others - np.outer(1 - x[:, i], base)).max() <= RATIO_TOLERANCE else None
