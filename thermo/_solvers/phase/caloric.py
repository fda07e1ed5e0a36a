"""The jobs that give a phase's enthalpy, entropy and heat capacities."""

from math import log, nan

from ..._core.block import Fluid
from ..._core.heat_capacity import P_REFERENCE
from ..._core.jobs.equilibrium import EquilibriumRow
from ..._core.jobs.phase import TERMS, Caloric, IdealGases, StateRow
from ..._core.layout import Vector
from ..._core.status import OK
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import vector
from .model import PRESSURE_KERNEL, RT, fix_state, gradient, scalar_kernel, thermal


@compiled
def ideal_gas(gases: IdealGases, i: int, ln_T: float) -> tuple[float, float, float]:
    """Cp, H and S of one component; NaN beyond its pieces."""
    low, high = gases.starts[i], gases.starts[i + 1]
    if low == high:
        return nan, nan, nan
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if gases.pieces[middle].low < ln_T else (low, middle)
    piece, Cp, H, S = gases.pieces[low], 0.0, 0.0, 0.0
    t = (2.0 * ln_T - piece.low - piece.high) / (piece.high - piece.low)
    for k in range(TERMS // 2):  # Horner's rule in t²
        even = TERMS - 2 - 2 * k
        Cp = Cp * (t * t) + (piece.Cp[even] + t * piece.Cp[even + 1])
        H = H * (t * t) + (piece.H[even] + t * piece.H[even + 1])
        S = S * (t * t) + (piece.S[even] + t * piece.S[even + 1])
    return (Cp, H, S) if abs(t) <= 1.0 + 1e-6 else (nan, nan, nan)


@compiled
def _ideal_mixture(fluid: Fluid, gases: IdealGases, x: Vector, V: float) -> tuple[float, float, float]:
    """Cp, H and S at this volume."""
    R, ln_T = fluid.model.R, log(fluid.T)
    Cp, H, S = 0.0, 0.0, R * log(V * P_REFERENCE / RT(fluid))
    for i in range(fluid.N):
        if x[i] > 0.0:
            own_Cp, own_H, own_S = ideal_gas(gases, i, ln_T)
            Cp, H, S = Cp + x[i] * own_Cp, H + x[i] * own_H, S + x[i] * (own_S - R * log(x[i]))
    return Cp, H, S


@shared
def caloric(fluid: Fluid, gases: IdealGases, x: Vector, V: float, F: float, row: Caloric) -> None:
    """T and the composition are fixed."""
    R, T, by_V, rho = fluid.model.R, fluid.T, vector(2), 1.0 / V
    F_V = scalar_kernel(fluid, PRESSURE_KERNEL, x, V, x, by_V)
    F_T, F_TT, F_TV = thermal(fluid, x, V, vector(fluid.N))
    row.dP_dV, row.dP_dT = -R * T * (by_V[1] + rho * rho), R * (rho - F_V - T * F_TV)
    row.H_res, row.S_excess = -R * T * (T * F_T + V * F_V), -R * (T * F_T + F)
    row.Cv_res = -R * T * (T * F_TT + 2.0 * F_T)
    row.Cp_res = row.Cv_res - T * row.dP_dT * (row.dP_dT / row.dP_dV) - R
    Cp, H, S = _ideal_mixture(fluid, gases, x, V)
    row.H, row.S, row.Cv, row.Cp = H + row.H_res, S + row.S_excess, Cp - R + row.Cv_res, Cp + row.Cp_res
    stiffness = T * (V * row.dP_dT) ** 2 / row.Cv + R * T * (1.0 + V * (V * by_V[1]))
    row.stiffness = stiffness if stiffness >= 0.0 and row.Cv > 0.0 else nan


@compiled
def caloric_of_state(fluid: Fluid, state: StateRow, gases: IdealGases, row: Caloric) -> int:
    status = fix_state(fluid, state.z, state.T, state.V)
    if status == OK:
        caloric(fluid, gases, state.z, state.V, state.F, row)
        row.S = row.S if state.P > 0.0 else nan  # no ideal gas can be compared with a stretched liquid
    return status


@compiled
def caloric_of_phase(fluid: Fluid, phases: EquilibriumRow, place: int, gases: IdealGases, row: Caloric) -> int:
    x, V = phases.x[place], phases.volumes[place]
    status = fix_state(fluid, x, phases.T, V)
    if status == OK:
        caloric(fluid, gases, x, V, gradient(fluid, x, V, vector(fluid.N))[0], row)
    return status
