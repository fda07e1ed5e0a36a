"""Han and Starling's generalised BWR equation, written by hand for the judges.

Z = 1 + B rho + (b - a - d) rho^2 + (a + d) alpha rho^5 + c rho^2 (1 + gamma rho^2) exp(-gamma rho^2), with the
powers of T and R taken into the constants.
"""

import numpy as np

from .branches import follow
from .cubic import linear, partial, quadratic
from .peng_robinson import compiled

A, B, C, D, ALPHA, GAMMA, VC = range(7)  # the rows of an isotherm: five cube roots, a square root, and Vc
STEP, DENSE, END = 0.2, 4.5, 20.0  # in rho Vc; every loop lies below DENSE


def isotherm(fluid, eos, T):
    """Rows of constants by component, and the matrix of second virial coefficients."""
    Tc, Vc, w = fluid.bwrs_parameters()
    t, cross = Tc / T, 1 - fluid.kij

    def pair(reduced, power):
        root = np.sqrt(reduced * Vc * t**power)
        return root[:, None] * root * cross**power

    B0 = (0.44369 + 0.115449 * w) * Vc
    virial = (B0[:, None] + B0) / 2 - pair(1.28438 - 0.920731 * w, 1) - pair(0.356306 + 1.70871 * w, 3)
    virial += pair(0.0307452 + 0.179433 * w, 4) - pair(0.00645 - 0.022143 * w * np.exp(-3.8 * w), 5)
    a, b, c = (0.484011 + 0.75413 * w) * t, 0.528629 + 0.349261 * w, (0.504087 + 1.32245 * w) * t**3
    d, alpha = (0.0732828 + 0.463492 * w) * t**2, (0.0705233 - 0.044448 * w) * Vc
    cube_roots = np.cbrt(np.array([a, b, c, d, alpha]) * Vc**2)
    return np.array([*cube_roots, np.sqrt(0.544979 - 0.270896 * w) * Vc, Vc]), virial[None]


@compiled
def _mixed(rows, pairs, x):
    a, b, c, d = linear(rows, A, x) ** 3, linear(rows, B, x) ** 3, linear(rows, C, x) ** 3, linear(rows, D, x) ** 3
    alpha, gamma = linear(rows, ALPHA, x) ** 3, linear(rows, GAMMA, x) ** 2
    return quadratic(pairs, 0, x), b - a - d, (a + d) * alpha, c, gamma, linear(rows, VC, x)


@compiled
def _pressure(mixed, y):
    """P Vc / RT at y = rho Vc."""
    second, third, sixth, c, gamma, Vc = mixed
    rho = y / Vc
    s = gamma * rho * rho
    return y * (1 + rho * (second + rho * (third + sixth * rho**3 + c * (1 + s) * np.exp(-s))))


@compiled
def densities(rows, pairs, x, ideal, stride):
    """The roots on the branch that rises from zero density and on the densest rising one; NaN for none."""
    mixed = _mixed(rows, pairs, x)
    Vc, step = mixed[-1], stride * STEP
    vapor = follow(_pressure, mixed, ideal * Vc, min(ideal * Vc, 1e-4), step, END)[0]
    return vapor / Vc, follow(_pressure, mixed, ideal * Vc, DENSE, step, END)[0] / Vc


@compiled
def potentials(rows, pairs, x, rho, out):
    """The residual chemical potentials over RT."""
    a, b, c, d = linear(rows, A, x), linear(rows, B, x), linear(rows, C, x), linear(rows, D, x)
    alpha, gamma = linear(rows, ALPHA, x), linear(rows, GAMMA, x)
    s = (gamma * rho) ** 2
    decay = np.exp(-s)
    bump = -np.expm1(-s) - s / 2 * decay
    by_gamma = c**3 / gamma**3 * (s * (1 + s) * decay - 2 * bump)
    for i in range(len(x)):
        attraction = a * a * rows[A, i] + d * d * rows[D, i]
        out[i] = 2 * rho * partial(pairs, 0, i, x) + 1.5 * rho**2 * (b * b * rows[B, i] - attraction)
        out[i] += 0.6 * rho**5 * alpha**2 * (alpha * attraction + (a**3 + d**3) * rows[ALPHA, i])
        out[i] += 3 * (c / gamma) ** 2 * rows[C, i] * bump + by_gamma * rows[GAMMA, i]
