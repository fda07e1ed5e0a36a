"""ES64: Redlich-Kwong with Gunn's mixing rule and Ackerman's deviation term (Jacobson, UCRL-11369, 1964)."""

from sympy import Expr, Rational, atan, log, sqrt

from eosforge.derive import EOS, P, R, T, at_pressure, constant, i, j, n, named, sum_over
from eosforge.derive.models._cubic import RK_OMEGAS, Pc, Tc, helmholtz, kij, moles, omega

Omega_a, Omega_b = constant("Omega_a", RK_OMEGAS[0], positive=True), constant("Omega_b", RK_OMEGAS[1], positive=True)

h = Tc[i] ** Rational(5, 4) / sqrt(Pc[i])
h2 = sum_over(n[i] * n[j] * (1 - kij[i, j]) * h * h.subs(i, j), i, j)
s = sum_over(n[i] * Tc[i] / Pc[i], i)
omega_m = named("omega_m", sum_over(n[i] * Tc[i] / Pc[i] * omega[i], i) / s)
s_m = named("s_m", s / (1 + (omega_m - sum_over(n[i] * omega[i], i) / moles) / 2))
Tm = (h2 / (moles * s_m)) ** Rational(2, 3)
Pm = moles * Tm / s_m
Tr, Pr = named("Tr", T / Tm), named("Pr", P / Pm)
t = Tr - 1


def integral(first: tuple[Expr, Expr], second: tuple[Expr, Expr], start: Expr, slope: Expr) -> Expr:
    """∫ (a + b p)(c + d p) / (1 + y⁴) dp from 0 to Pr, with y = start + slope p, `first` = a, b and `second` = c, d."""
    (a, b), (c, d) = ((value - rise * start / slope, rise / slope) for value, rise in (first, second))

    def antiderivative(y: Expr) -> Expr:
        angles = (atan(sqrt(2) * y + 1) + atan(sqrt(2) * y - 1)) / sqrt(8)
        ratio = log((y**2 + sqrt(2) * y + 1) / (y**2 - sqrt(2) * y + 1)) / sqrt(32)
        return (a * c + b * d) * angles + (a * c - b * d) * ratio + (a * d + b * c) * atan(y**2) / 2

    return (antiderivative(start + slope * Pr) - antiderivative(start)) / slope


# Each g_k is ∫ Z_k dPr/Pr.
width = 1 + 14137.6 * t**2
k1, k2, k4 = (1397.124 / width) ** Rational(1, 4), 616.8304**0.25, 0.1012124**0.25 / Tr
g1 = -0.035 / width * integral((0, 1), (0, 1), -k1 * (1.03 + 13.44 * t), k1)
g2 = 0.00260913 * integral(
    (Tr - 3.19325, 0.434418 * Tr**2 - 1.774864),
    (1, 0.00704758 * Tr - 0.1443918),
    k2 * (Tr - 1.001216),
    -k2 * (0.01121414 + 0.0495574 * Tr),
)
g3 = 0.000442593 / Tr * integral((0, 1), (0, 1), 0, 0.0602768**0.25 / Tr)
g4 = Tr**-3 * integral(
    (t, -0.049),
    (0.8257143 + 0.001157295 * Tr, 0.00736587 - 0.00255204 * Tr),
    k4 * (Tr - 2.46596),
    k4 * (0.01619634 * Tr - 0.220411),
)

ROUNDING = 1e-12  # keeps the ends of the range inside it

es64 = EOS(
    "ES64",
    gibbs=at_pressure(EOS("RK", helmholtz=helmholtz(Omega_a * R**2 * h2 / sqrt(T), Omega_b * R * s_m, 1, 0)))
    + moles * R * T * (g1 + g2 + g3 + omega_m * g4),
    limits={
        "it holds for reduced temperatures from 0.8 to 4": (Tr > 0.8 - ROUNDING) & (Tr < 4 + ROUNDING),
        "it holds for reduced pressures up to 9": Pr < 9 + ROUNDING,
    },
    quantities={"Tm": Tm, "Pm": Pm, "omega_m": omega_m},
    about="Redlich-Kwong with Ackerman's deviation term (Jacobson, 1964)",
)
