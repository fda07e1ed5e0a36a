"""Patel and Teja's equation (Chem. Eng. Sci. 37, 463, 1982), from its pressure to a critical point."""

from sympy import sqrt

from eosforge import thermo
from eosforge.derive import EOS, R, T, V, component, i, j, n, named, pair, sum_over

Tc, Pc, omega = component("Tc", unit="K")[i], component("Pc", unit="Pa")[i], component("omega")[i]
kij = pair("kij", default=0, diagonal=0)

# The correlations for non-polar fluids.
zeta = named("zeta", 0.329032 - 0.076799 * omega + 0.0211947 * omega**2)
F = named("F", 0.452413 + 1.30982 * omega - 0.295937 * omega**2)

# Omega_b is the positive root of (x - zeta)³ + 2x² = 0. Three steps of Newton's method find it.
x = zeta / 4
for _ in range(3):
    x = named("x", x - ((x - zeta) ** 3 + 2 * x**2) / (3 * (x - zeta) ** 2 + 4 * x))
Omega_a, Omega_b, Omega_c = 3 * zeta**2 + 3 * (1 - 2 * zeta) * x + x**2 + 1 - 3 * zeta, x, 1 - 3 * zeta

a = named("a", Omega_a * (R * Tc) ** 2 / Pc * (1 + F * (1 - sqrt(T / Tc))) ** 2)
A = named("A", sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j]), i, j))
B = named("B", sum_over(n[i] * Omega_b * R * Tc / Pc, i))
C = named("C", sum_over(n[i] * Omega_c * R * Tc / Pc, i))

patel_teja = EOS("Patel-Teja", pressure=sum_over(n[i], i) * R * T / (V - B) - A / (V * (V + B) + C * (V - B)))

if __name__ == "__main__":
    mix = thermo.Mixture(["methane", "n-butane"], eos=patel_teja)
    print(mix.critical_point([0.6, 0.4]))
