"""One phase at given T and P: its fugacity coefficients, their derivatives and its label."""

from math import exp, inf, log, nan

from .._core.status import NO_VOLUME, UNDEFINED
from .density import solve_packing
from .fluid import (
    PURE_TC,
    PURE_VC,
    RT,
    Fluid,
    gradient,
    hessian,
    mole_average,
    pressure,
    pure_value,
    set_composition,
    temperature,
)
from .jit import compiled
from .memory import Pointer, at, vector


@compiled
def to_fractions(N: int, ln_w: Pointer, w: Pointer) -> None:
    """Normalise ln w, and fill in w."""
    highest, total = -inf, 0.0
    for i in range(N):
        highest = max(highest, ln_w[i])
    for i in range(N):
        w[i] = exp(ln_w[i] - highest)
        total += w[i]
    shift, inverse = highest + log(total), 1.0 / total
    for i in range(N):
        ln_w[i] -= shift
        w[i] *= inverse


@compiled
def ln_phi(fluid: Fluid, x: Pointer, P: float, near: float, out: Pointer) -> tuple[float, float]:
    """Fix the composition and fill in ln φ on the root nearest to the packing `near`.

    Return that root's volume and packing: NaN if there is none, or if it fails the pressure equation.
    """
    V_min = set_composition(fluid, x)
    packing = solve_packing(fluid, x, P, near)
    V = V_min / packing
    F, F_V = gradient(fluid, x, V, out)
    Z = P * V / RT(fluid)
    # The misfit is mere rounding of V, but a stiff liquid magnifies it; taking it off makes G stationary in V.
    misfit = 1.0 - V * F_V - Z
    shift, total = log(Z) + misfit, F
    for i in range(fluid.N):
        out[i] -= shift
        total += out[i]
    if abs(misfit) < 1e-9 * (1.0 + Z) / (1.0 - packing) and abs(total) < inf:
        return V, packing
    return nan, nan


@compiled
def failure(fluid: Fluid, x: Pointer, P: float, near: float) -> int:
    """Why `ln_phi` gave NaN."""
    defined = abs(pressure(fluid, x, 2.0 * set_composition(fluid, x))[0]) < inf
    return NO_VOLUME if defined and not solve_packing(fluid, x, P, near) > 0.0 else UNDEFINED


@compiled
def ln_phi_dn(fluid: Fluid, x: Pointer, V: float, out: Pointer) -> None:
    """The matrix n ∂ln φ_i/∂n_j at fixed T and P, for the composition that is fixed."""
    N, P_n = fluid.N, vector()
    F_VV = hessian(fluid, x, V, P_n, out)[1]
    rho = 1.0 / V
    compliance = 1.0 / (rho * rho + F_VV)
    for i in range(N):
        P_n[i] = rho - P_n[i]
    for i in range(N):
        row, factor = at(out, i * N), P_n[i] * compliance
        for j in range(N):
            row[j] += 1.0 - factor * P_n[j]


@compiled
def reduced_density(fluid: Fluid, x: Pointer, V: float) -> float:
    return mole_average(fluid, x, PURE_VC) / V


@compiled
def is_liquid(fluid: Fluid, x: Pointer, V: float) -> bool:
    """A phase on its own is liquid if denser and colder than its pseudo-critical point, by Li's (1971) average."""
    excess = 0.0
    for i in range(fluid.N):
        excess += x[i] * pure_value(fluid, i, PURE_VC) * (pure_value(fluid, i, PURE_TC) - temperature(fluid))
    return excess > 0.0 and reduced_density(fluid, x, V) > 1.0


@compiled
def is_liquid_among_others(fluid: Fluid, x: Pointer, V: float) -> bool:
    """The same for the least dense phase of a split, by the mole average, which keeps a near-critical gas a vapour."""
    return temperature(fluid) < mole_average(fluid, x, PURE_TC) and reduced_density(fluid, x, V) > 1.0
