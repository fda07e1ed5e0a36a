"""The generalised BWR equation of Han and Starling, Hydrocarbon Process. 51(5) (1972) 129."""

from sympy import exp

from eosforge.derive import EOS, R, T, component, i, j, pair
from eosforge.derive.models._bwr import cubed, helmholtz, linear, quadratic

Tc, Vc, w = component("Tc", unit="K")[i], component("Vc", unit="m^3/mol")[i], component("omega")[i]
cross = 1 - pair("kij", default=0, diagonal=0)[i, j]

C0 = quadratic((0.356306 + 1.70871 * w) * Vc * R * Tc**3, cross**3)
D0 = quadratic((0.0307452 + 0.179433 * w) * Vc * R * Tc**4, cross**4)
E0 = quadratic((0.00645 - 0.022143 * w * exp(-3.8 * w)) * Vc * R * Tc**5, cross**5)
a = cubed((0.484011 + 0.75413 * w) * Vc**2 * R * Tc)
d = cubed((0.0732828 + 0.463492 * w) * Vc**2 * R * Tc**2)

energy = helmholtz(
    A0=quadratic((1.28438 - 0.920731 * w) * Vc * R * Tc, cross),
    B0=linear((0.44369 + 0.115449 * w) * Vc),
    C0=C0 - D0 / T + E0 / T**2,
    a=a + d / T,
    b=cubed((0.528629 + 0.349261 * w) * Vc**2),
    c=cubed((0.504087 + 1.32245 * w) * Vc**2 * R * Tc**3),
    alpha=cubed((0.0705233 - 0.044448 * w) * Vc**3),
    gamma=quadratic((0.544979 - 0.270896 * w) * Vc**2, 1),
)

bwrs = EOS("BWRS", helmholtz=energy, about="Generalised BWR-Starling (Han and Starling, 1972)")
