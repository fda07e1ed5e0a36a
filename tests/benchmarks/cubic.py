"""Peng-Robinson and Soave-Redlich-Kwong at given T and P, written by hand for the judges."""

import numpy as np

from . import peng_robinson as pr
from .peng_robinson import R, compiled

B, DELTA_1, DELTA_2 = range(3)  # the rows of an isotherm
# Omega_a, Omega_b, the two deltas, and the slope of alpha as a function of omega.
FORMS = {
    "PR": (pr.OMEGA_A, pr.OMEGA_B, pr.DELTA_1, pr.DELTA_2, pr.alpha_slope),
    "SRK": (1 / (9 * (2 ** (1 / 3) - 1)), (2 ** (1 / 3) - 1) / 3, 1.0, 0.0, lambda w: 0.48 + 1.574 * w - 0.176 * w**2),
}


def isotherm(fluid, eos, T):
    """Rows of constants by component, and the matrix a_ij / RT."""
    omega_a, omega_b, delta_1, delta_2, slope = FORMS[eos]
    rows, volume = np.empty((3, len(fluid.z))), R * fluid.Tc / fluid.Pc
    rows[B], rows[DELTA_1], rows[DELTA_2] = omega_b * volume, delta_1, delta_2
    root = np.sqrt(omega_a / T * volume * fluid.Tc) * np.abs(1 + slope(fluid.omega) * (1 - np.sqrt(T / fluid.Tc)))
    return rows, (root[:, None] * root * (1 - fluid.kij))[None]


@compiled
def linear(rows, k, x):
    total = 0.0
    for i in range(len(x)):
        total += rows[k, i] * x[i]
    return total


@compiled
def partial(pairs, k, i, x):
    total = 0.0
    for j in range(len(x)):
        total += pairs[k, i, j] * x[j]
    return total


@compiled
def quadratic(pairs, k, x):
    total = 0.0
    for i in range(len(x)):
        for j in range(len(x)):
            total += pairs[k, i, j] * x[i] * x[j]
    return total


@compiled
def _root_between(c, low, high, rising):
    """Newton's method on the cubic with coefficients c, kept inside a bracket."""
    y = 0.5 * (low + high) if low else min(c[0], 0.5 * high)  # the ideal gas
    for _ in range(200):
        value = c[0] + y * (c[1] + y * (c[2] + y * c[3]))
        step = value / (c[1] + y * (2 * c[2] + 3 * y * c[3]))
        if abs(step) <= 1e-14 * y:
            return y - step
        low, high = (low, y) if (value > 0) == rising else (y, high)
        y = y - step if low < y - step < high else 0.5 * (low + high)
    return y


@compiled
def densities(rows, pairs, x, ideal):
    """The lowest and highest molar density at which P/RT is `ideal`, from the cubic in y = b/v."""
    b, u, w = linear(rows, B, x), rows[DELTA_1, 0] + rows[DELTA_2, 0], rows[DELTA_1, 0] * rows[DELTA_2, 0]
    beta, theta = b * ideal, quadratic(pairs, 0, x) / b
    c = (beta, beta * (u - 1) - 1, beta * (w - u) - u + theta, -w * (beta + 1) - theta)
    first = second = 0.0
    discriminant = c[2] * c[2] - 3 * c[3] * c[1]
    if discriminant > 0:
        q = -(c[2] + np.copysign(np.sqrt(discriminant), c[2]))
        first, second = min(max(q / (3 * c[3]), 0.0), 1.0), min(max(c[1] / q, 0.0), 1.0)
    largest, smallest, low, positive = 0.0, 1.0, 0.0, True
    for high in (min(first, second), max(first, second), 1.0):
        if (c[0] + high * (c[1] + high * (c[2] + high * c[3])) > 0) != positive:
            if positive:  # else the middle root
                y = _root_between(c, low, high, False)
                largest, smallest = max(largest, y), min(smallest, y)
            positive = not positive
        low = high
    return smallest / b, largest / b


@compiled
def potentials(rows, pairs, x, rho, out):
    """The residual chemical potentials over RT."""
    b, a, delta_1, delta_2 = linear(rows, B, x), quadratic(pairs, 0, x), rows[DELTA_1, 0], rows[DELTA_2, 0]
    y = b * rho
    f = np.log1p((delta_1 - delta_2) * y / (1 + delta_2 * y)) / ((delta_1 - delta_2) * b)
    excess_Z, repulsion = y / (1 - y) - a * rho / ((1 + delta_1 * y) * (1 + delta_2 * y)), -np.log1p(-y)
    for i in range(len(x)):
        out[i] = rows[B, i] / b * (excess_Z + a * f) - 2 * partial(pairs, 0, i, x) * f + repulsion
