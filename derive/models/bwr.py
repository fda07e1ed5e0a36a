"""Benedict, Webb and Rubin, J. Chem. Phys. 8 (1940) 334 and 10 (1942) 747, with the pair factors of Spear (1969)."""

from eosforge.derive import EOS, component, i, j, pair
from eosforge.derive.models._bwr import cubed, helmholtz, linear, quadratic

eta1, eta3, eta4 = (pair(name, default=1, diagonal=1) for name in ("eta1", "eta3", "eta4"))

energy = helmholtz(
    A0=quadratic(component("A0", "Pa*m^6/mol^2", positive=True)[i], eta1[i, j]),
    B0=linear(component("B0", "m^3/mol")[i]),
    C0=quadratic(component("C0", "Pa*K^2*m^6/mol^2", positive=True)[i], eta3[i, j]),
    a=cubed(component("a", "Pa*m^9/mol^3", positive=True)[i]),
    b=cubed(component("b", "m^6/mol^2", positive=True)[i]),
    c=cubed(component("c", "Pa*K^2*m^9/mol^3", positive=True)[i]),
    alpha=cubed(component("alpha", "m^9/mol^3", positive=True)[i]),
    gamma=quadratic(component("gamma", "m^6/mol^2", positive=True)[i], eta4[i, j]),
)

# The published constants belong with R = 10.7335 psia ft³/(lbmol °R).
gas_constant = 10.7335 * 6894.757293168 * 0.3048**3 / 453.59237 * 1.8

bwr = EOS("BWR", helmholtz=energy, gas_constant=gas_constant, table="bwr", about="Benedict, Webb and Rubin (1940)")
