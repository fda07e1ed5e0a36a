"""ES68: the modified Redlich-Kwong equation of Redlich and Ngo, UCRL-19011 (1969), with the errata of 1970."""

from sympy import Expr, Integral, Piecewise, Rational, Symbol, atan, atan2, exp, log, sqrt
from sympy.codegen.cfunctions import expm1

from eosforge.derive import EOS, P, R, T, V, at_pressure, component, i, j, n, named, sum_over
from eosforge.derive.models._cubic import Pc, Tc, helmholtz, kij, moles, pure_a_b

Zc = component("Zc")
c, LN10 = 2 ** (1 / 3) - 1, log(10.0)

root_a = Zc[i] * Tc[i] ** Rational(5, 4) / sqrt(Pc[i])
a = sum_over(n[i] * n[j] * (1 - kij[i, j]) * root_a * root_a.subs(i, j), i, j) / (c * moles**2)
b = c * sum_over(n[i] * Zc[i] * Tc[i] / Pc[i], i) / moles
Zm = named("Zm", sum_over(n[i] * Zc[i], i) / moles)
Tm = (c**2 * a / (Zm * b)) ** Rational(2, 3)
Pm = c * Zm * Tm / b
Tr, Pr, delta = named("Tr", T / Tm), named("Pr", P / Pm), named("delta", moles * R * b / (c * V))
t = Tr - 1

# The modified equation. E = e^λ - 1 can be near overflow, so only e^-λ appears.
W = 0.1 / (1 + 2.06 * t)
F = 1.43 / Tr ** Rational(3, 2) - 1.32
K = Zm / (c**2 * Tr ** Rational(3, 2))
lam = named("lambda", LN10 * (1 - 3 * Zm) / W)
e = exp(-lam)


def sigma(x: Expr) -> Expr:
    return x * (3 - 3 * x + x**2)


def correction(x: Expr, f: Expr, logarithm: Expr | None = None) -> Expr:
    """What L and G add to Z at the reduced density x. `logarithm` is ln(1 + Eσ)."""
    L = W / LN10 * f * (lam + log(e + (1 - e) * sigma(x)) if logarithm is None else logarithm)
    U = 0.103 * (1 + 3.59 * t) / (1 + 0.1 * Tr) ** 2
    G = 1.15 * (1 + 2.26 * t) / (1 + 0.1 * Tr) ** 2 / LN10 * log(1 + U * (sigma(x) * (x - 1) ** 3) ** 2)
    return -L / (1 - c * x) + K * G * c * x / (1 + c * x)


def below_one(x: Expr) -> Expr:
    return F + (1 - F) * sigma(x)


# ∫ correction dx/x. Up to x = 1 it is taken in u = ln(1 + (1 + 3E) x), with the nodes drawn towards both ends.
s = Symbol("s", positive=True)
u_end = lam + log(e + (3 - 2 * e) * Piecewise((delta, delta < 1), (1, True)))
u = u_end * s**2 * (3 - 2 * s)
rise = -expm1(-u)
x = exp(u - lam) * rise / (3 - 2 * e)
logarithm = u + log(exp(-u) + (1 - e) / (3 - 2 * e) * rise * (3 - 3 * x + x**2))
dilute = 6 * u_end * Integral(correction(x, below_one(x), logarithm) * s * (1 - s) / rise, (s, 0, 1))
dense = Piecewise((0, delta < 1), (Integral(correction(s, 1) / s, (s, 1, delta)), True))

alpha = -log(1 - c * delta) - K * log(1 + c * delta) + dilute + dense
f = Piecewise((below_one(delta), delta < 1), (1, True))
Z = 1 / (1 - c * delta) - K * c * delta / (1 + c * delta) + correction(delta, f)
G_M = at_pressure(EOS("M", helmholtz=moles * R * T * alpha, pressure=Z * moles * R * T / V, min_volume=moles * R * b))

# Above Tr = 1.02 it is blended with Redlich-Kwong, and a deviation term is added.
a_RK, b_RK = pure_a_b((0.4278, 0.08667), alpha=sqrt(Tc[i] / T))
G_RK = at_pressure(EOS("RK", helmholtz=helmholtz(sum_over(n[i] * sqrt(a_RK), i) ** 2, sum_over(n[i] * b_RK, i), 1, 0)))

Q = 1 - exp(-0.05 / t)
C0, C1, C2 = (3.281 - 11.10 * Zm) * t, Tr**3 - 2.6 * t, (4.36 - 15 * Zm) * Tr - 6.70 + 21.3 * Zm
kappa = sqrt(0.4) / Tr**3
v = kappa * Pr
z = sqrt(2 * v)
J = (log((1 - z + v) / (1 + z + v)) / 2 + atan2(z, 1 - v, evaluate=False)) / sqrt(8)
g_D = C0 * (C1 * atan(v) / kappa + 2 * C2 * J / kappa ** Rational(3, 2)) / Tr**6

ROUNDING = 1e-12  # keeps the ends of a range inside it

es68 = EOS(
    "ES68",
    gibbs=Piecewise((G_M, Tr < 1.02 + ROUNDING), ((1 - Q) * G_RK + Q * G_M + moles * R * T * g_D, True)),
    limits={
        "it holds for reduced temperatures from 0.7215 up": Tr > 0.7215 - ROUNDING,
        "it holds for a mean Zc up to 1/3": Zm < 1 / 3 + ROUNDING,
        "at this reduced temperature its constant E exceeds 1e308": lam < 308 * LN10,
    },
    quantities={"Tm": Tm, "Pm": Pm, "Zm": Zm},
    about="Modified Redlich-Kwong with the critical compressibility factor (Redlich and Ngo, 1969)",
)
