"""Least-squares polynomials through measured values, and lines of constant ratio."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from .._core.errors import InputError
from .._core.units import Array, whole_number

HIGHEST_DEGREE = 12
CAUTION = 1.3  # each constant counts this much in the cross-validation, which at 1 tends to follow the noise
ROUNDING = 1e-10  # deviations below this must not decide the degree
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


def smooth(
    basis: Basis, points: Array, values: Array, degree: Any, domain: Array, what: str, relative: bool = False
) -> Smoothed:
    """The fit of the given degree or, for None, of the one with the least generalised cross-validation error.

    A degree qualifies only if the points pin the polynomial down at every point of `domain`. `relative` minimises
    the relative deviations.
    """
    degrees = range(2, HIGHEST_DEGREE + 1) if degree is None else [whole_number(degree, "degree", 1, HIGHEST_DEGREE)]
    scale = 1 / values if relative else np.ones(len(values))
    best, lowest = None, np.inf
    for trial in degrees:
        A = basis(points, trial)
        n, k = A.shape
        if n <= k or np.linalg.matrix_rank(A) < k or _gain(A, basis(domain, trial)) > LARGEST_GAIN:
            break
        constants = np.linalg.lstsq(A * scale[:, None], values * scale)[0].astype(float)
        deviations = A @ constants - values
        criterion = (np.mean((scale * deviations) ** 2) + ROUNDING**2) / max(1 - CAUTION * k / n, 0.01) ** 2
        if criterion < lowest:
            best, lowest = Smoothed(basis, trial, constants, float(np.sqrt(np.sum(deviations**2) / (n - k)))), criterion
    if best is None:
        raise InputError(
            f"the {len(values)} points are too few, or cover too little of the range of composition, to fix "
            f"{what} as a polynomial of degree {degrees[0]}"
        )
    return best


def _gain(at_points: Array, elsewhere: Array) -> float:
    """The largest standard error of the fitted polynomial, in units of that of one point."""
    triangle = np.linalg.qr(at_points).R
    return float(np.linalg.norm(np.linalg.solve(triangle.T, elsewhere.T), axis=0).max())


def line_base(x: Array, i: int) -> Array | None:
    """The mixture without component i from which a straight line to pure i runs through all rows, if there is one."""
    others = np.where(np.arange(x.shape[1]) == i, 0, x)
    if not others.any() or np.ptp(x[:, i]) == 0:
        return None
    base = others.sum(axis=0) / others.sum(axis=0).sum()
    return base if abs(others - np.outer(1 - x[:, i], base)).max() <= RATIO_TOLERANCE else None
