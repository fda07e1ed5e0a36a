"""Peng-Robinson with the mixing rule of Huron and Vidal (Fluid Phase Equilib. 3, 255, 1979): ethanol and water."""

from sympy import exp, log, sqrt

from eosforge import thermo
from eosforge.derive import EOS, R, T, V, component, i, j, n, named, pair, sum_over

Tc, Pc, omega = component("Tc", unit="K")[i], component("Pc", unit="Pa")[i], component("omega")[i]
energy = pair("energy", default=0, diagonal=0, unit="K", symmetric=False)  # tau_ij T
nonrandomness = pair("nonrandomness", default=0.3)

m = 0.37464 + 1.54226 * omega - 0.26992 * omega**2
a = named("a", 0.4572355289 * (R * Tc) ** 2 / Pc * (1 + m * (1 - sqrt(T / Tc))) ** 2)
b = named("b", 0.0777960739 * R * Tc / Pc)

# NRTL at infinite pressure. The inner sums keep the outer index i.
tau = energy[j, i] / T
G = named("G", b.subs(i, j) * exp(-nonrandomness[j, i] * tau))
excess = named("G_E", R * T * sum_over(n[i] * sum_over(n[j] * G * tau, j) / sum_over(n[j] * G, j), i))

B = named("B", sum_over(n[i] * b, i))
attraction = sum_over(n[i] * a / b, i) - excess * sqrt(2) / log(1 + sqrt(2))
repulsion = -sum_over(n[i], i) * R * T * log(1 - B / V)

pr_hv = EOS(
    "PR-HV", helmholtz=repulsion - attraction / sqrt(8) * log((V + (1 + sqrt(2)) * B) / (V + (1 - sqrt(2)) * B))
)

# For illustration, fitted to two points at 1 atm: y = 0.438 at x = 0.097, and the azeotrope at x = 0.894.
ENERGIES = {("ethanol", "water"): 683.8, ("water", "ethanol"): -208.6}

if __name__ == "__main__":
    mix = thermo.Mixture(["ethanol", "water"], eos=pr_hv, energy=ENERGIES)
    for x in (0.1, 0.5, 0.8, 0.894, 0.97):
        point = mix.bubble_point([x, 1 - x], P=101325)
        print(f"x = {x:.3f}   y = {point.phases[0].z[0]:.3f}   T = {point.T:.2f} K")
