"""What the Benedict-Webb-Rubin equations share."""

from sympy import Expr, cbrt, exp, sqrt

from eosforge.derive import R, T, V, i, j, n, sum_over

moles = sum_over(n[i], i)


def linear(Y: Expr) -> Expr:
    return sum_over(n[i] * Y, i) / moles


def quadratic(Y: Expr, factor: Expr) -> Expr:
    return sum_over(n[i] * n[j] * factor * sqrt(Y * Y.subs(i, j)), i, j) / moles**2


def cubed(Y: Expr) -> Expr:
    return linear(cbrt(Y)) ** 3


def helmholtz(A0: Expr, B0: Expr, C0: Expr, a: Expr, b: Expr, c: Expr, alpha: Expr, gamma: Expr) -> Expr:
    """The residual Helmholtz energy from the mixture's eight constants."""
    rho = moles / V
    y = gamma * rho**2
    polynomial = (B0 * R * T - A0 - C0 / T**2) * rho + (b * R * T - a) * rho**2 / 2 + a * alpha * rho**5 / 5
    return moles * (polynomial + c / (gamma * T**2) * (1 - (1 + y / 2) * exp(-y)))
