"""Peng-Robinson (1976) at given T and V, written by hand for the judges. It shares no code with the library.

For n moles, A_res/RT = n g(B) - D f(B)/RT, with B = sum n_i b_i, D = sum n_i n_j a_ij, g = -ln(1 - B/V)
and f = ln[(V + DELTA_1 B)/(V + DELTA_2 B)] / ((DELTA_1 - DELTA_2) B).
"""

from collections import namedtuple

import numpy as np
from numba import njit

R = 8.31446261815324
OMEGA_A, OMEGA_B = 0.4572355289213822, 0.07779607390388846
DELTA_1, DELTA_2 = 1 + 2**0.5, 1 - 2**0.5

Model = namedtuple("Model", "Tc a_c m b kij")
compiled = njit(error_model="numpy")  # not cached: numba's cache would miss an edit to a callee in another file


def alpha_slope(omega):
    return 0.37464 + 1.54226 * omega - 0.26992 * omega**2


def model_of(fluid):
    Tc, Pc = fluid.Tc, fluid.Pc
    return Model(Tc, OMEGA_A * (R * Tc) ** 2 / Pc, alpha_slope(fluid.omega), OMEGA_B * R * Tc / Pc, fluid.kij)


@compiled
def dot(x, y):
    total = 0.0
    for i in range(len(x)):
        total += x[i] * y[i]
    return total


@compiled
def times(matrix, x):
    product = np.empty(len(x))
    for i in range(len(x)):
        product[i] = dot(matrix[i], x)
    return product


@compiled
def attraction(model, T):
    """The matrix a_ij / RT."""
    a = np.empty_like(model.kij)
    root = np.empty(len(a))
    for i in range(len(a)):
        root[i] = np.sqrt(model.a_c[i] / (R * T)) * abs(1 + model.m[i] * (1 - np.sqrt(T / model.Tc[i])))
        for j in range(i + 1):
            a[i, j] = a[j, i] = root[i] * root[j] * (1 - model.kij[i, j])
    return a


@compiled
def f_series(B, V):
    """f and its first three derivatives in B."""
    p, q, gap = DELTA_1 / (V + DELTA_1 * B), DELTA_2 / (V + DELTA_2 * B), DELTA_1 - DELTA_2
    f = np.log1p(gap * B / (V + DELTA_2 * B)) / (gap * B)
    f1 = ((p - q) / gap - f) / B
    f2 = ((q * q - p * p) / gap - 2 * f1) / B
    return f, f1, f2, (2 * (p * p * p - q * q * q) / gap - 3 * f2) / B


@compiled
def pressure(model, z, T, V):
    B, D = dot(z, model.b), dot(z, times(attraction(model, T), z))
    return R * T * (1 / (V - B) - D / ((V + DELTA_1 * B) * (V + DELTA_2 * B)))


@compiled
def fill_hessian(Q, a, az, b, z, V):
    """The lower triangle of d2(A/RT)/dn_i dn_j at fixed T and V; az is a times z."""
    B, D = dot(z, b), dot(z, az)
    f, f1, f2, _ = f_series(B, V)
    g1 = 1 / (V - B)
    for i in range(len(z)):
        for j in range(i + 1):
            Q[i, j] = g1 * (b[i] + b[j]) + (g1 * g1 - D * f2) * b[i] * b[j]
            Q[i, j] -= 2 * (f * a[i, j] + f1 * (az[i] * b[j] + az[j] * b[i]))
        Q[i, i] += 1 / z[i]


@compiled
def cubic_form(a, b, z, V, dn):
    """d3(A/RT)/ds3 along n = z + s dn, at fixed T and V."""
    az = times(a, z)
    B, dB = dot(z, b), dot(dn, b)
    _, f1, f2, f3 = f_series(B, V)
    w = dB / (V - B)
    total = -dot(z, az) * f3 * dB * dB * dB - 6 * dot(dn, az) * f2 * dB * dB - 6 * dot(dn, times(a, dn)) * f1 * dB
    for i in range(len(z)):
        total += dn[i] * (3 * w * w - (dn[i] / z[i]) ** 2)
    return total + 2 * w * w * w
