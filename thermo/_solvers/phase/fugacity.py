"""The fugacity coefficients of one phase at given T and P, and their derivatives."""

from math import exp, inf, log, nan

from ..._core.block import Fluid
from ..._core.layout import Matrix, Vector
from ..._core.status import NO_VOLUME, UNDEFINED
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import vector
from .density import solve_packing
from .model import RT, gradient, hessian, pressure, set_composition


@compiled
def to_fractions(ln_w: Vector, w: Vector) -> float:
    """Normalise ln w, and fill in w. Return the logarithm of the sum that it had."""
    highest, total = -inf, 0.0
    for i in range(len(w)):
        highest = max(highest, ln_w[i])
    for i in range(len(w)):
        w[i] = exp(ln_w[i] - highest)
        total += w[i]
    shift, inverse = highest + log(total), 1.0 / total
    for i in range(len(w)):
        ln_w[i] -= shift
        w[i] *= inverse
    return shift


@shared
def ln_phi(fluid: Fluid, x: Vector, P: float, near: float, out: Vector) -> tuple[float, float]:
    """Fix the composition and fill in ln φ on the root nearest to the packing `near`.

    Return that root's volume and packing. The volume is NaN on failure, and the packing too if there is no root.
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
    return (V if abs(misfit) < 1e-9 * (1.0 + Z) / (1.0 - packing) and abs(total) < inf else nan), packing


@compiled
def why_no_phase(fluid: Fluid, x: Vector, packing: float) -> int:
    """The status after `ln_phi` has failed with this packing."""
    defined = abs(pressure(fluid, x, 2.0 * set_composition(fluid, x))[0]) < inf
    return NO_VOLUME if defined and not packing > 0.0 else UNDEFINED


@compiled
def ln_phi_dn(fluid: Fluid, x: Vector, V: float, out: Matrix) -> None:
    """The matrix n ∂ln φ_i/∂n_j at fixed T and P, for the composition that is fixed."""
    N, P_n = fluid.N, vector(fluid.N)
    F_VV = hessian(fluid, x, V, P_n, out)[1]
    rho = 1.0 / V
    compliance = 1.0 / (rho * rho + F_VV)
    for i in range(N):
        P_n[i] = rho - P_n[i]
    for i in range(N):
        row, factor = out[i], P_n[i] * compliance
        for j in range(N):
            row[j] += 1.0 - factor * P_n[j]
