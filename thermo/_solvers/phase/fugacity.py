"""The fugacity coefficients of one phase at given T and P, and their derivatives."""

from math import exp, inf, log, nan

from ..._core.block import Fluid
from ..._core.layout import Matrix, Vector
from ..._core.status import NO_VOLUME, UNDEFINED
from ..._runtime.compiler import compiled, shared
from ..._runtime.lanes import where
from ..._runtime.memory import vector
from .density import solve_volume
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


@compiled
def shift_to_ln_phi(F: float, V_F_V: float, Z: float, packing: float, F_n: Vector) -> float:
    """F_n less ln φ, for one state or for lanes. It is NaN unless all is finite and the volume has the given Z."""
    # The misfit is mere rounding of V, but a stiff liquid magnifies it; taking it off makes G stationary in V.
    misfit, total = 1.0 - V_F_V - Z, F
    for i in range(len(F_n)):
        total += F_n[i]
    return where((abs(misfit) * (1.0 - packing) < 1e-9 * (1.0 + Z)) & (abs(total) < inf), log(Z) + misfit, nan)


@compiled
def on_root(fluid: Fluid, x: Vector, P: float, near: float, F_n: Vector) -> tuple[float, float, float]:
    """Fix the composition and fill in F_n on the root nearest to the packing `near`. Return V, F and the shift."""
    V_min = set_composition(fluid, x)
    V = solve_volume(fluid, x, P, near)
    F, F_V = gradient(fluid, x, V, F_n)
    return V, F, shift_to_ln_phi(F, V * F_V, V * (P / RT(fluid)), V_min / V, F_n)


@shared
def ln_phi(fluid: Fluid, x: Vector, P: float, near: float, out: Vector) -> tuple[float, float]:
    """As `on_root`, but fill in ln φ. Return the volume, NaN on failure, and the packing, NaN if there is no root."""
    V, _, shift = on_root(fluid, x, P, near, out)
    for i in range(fluid.N):
        out[i] -= shift
    return V if abs(shift) < inf else nan, fluid.isotherm.V_min / V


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
