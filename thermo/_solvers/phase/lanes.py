"""The jobs of `state.py` for a cubic, on several states at once. A state that they leave NaN is worked out alone."""

from math import inf, log, nan

from ..._core.block import Fluid, IsothermLanes
from ..._core.jobs.phase import ON_LIQUID_ROOT, ON_STABLE_ROOT, GivenLanes, LnPhiLanes, StateLanes
from ..._core.layout import Lanes, Rows
from ..._core.status import OK
from ..._runtime.compiler import Kernel, compiled
from ..._runtime.fluid import kernel_address, run_on_lanes
from ..._runtime.lanes import in_any, where
from ..._runtime.memory import new, view
from .cubic import cubic_volumes
from .fugacity import shift_to_ln_phi
from .labels import pseudo_critical_T, reduced_density

_ROWS = Rows[Lanes]
_TEMPERATURE, _COMPOSITION = Kernel("temperature_lanes"), Kernel("composition_lanes")
_GRADIENT, _AUDIT = Kernel("gradient_lanes"), Kernel("audit_lanes")


@compiled
def _gradient(fluid: Fluid, given: GivenLanes, V: Lanes, F_n: Rows[Lanes]) -> tuple[Lanes, Lanes]:
    F = new(_ROWS, 2)
    run_on_lanes(fluid, _GRADIENT, given.T, given.z, V, F, F_n)
    return F[0], F[1]


@compiled
def _volume(fluid: Fluid, given: GivenLanes, root: int, spare: Rows[Lanes]) -> tuple[Lanes, Lanes]:
    """Fix T and the composition. Return the volume on this root, and the smallest one."""
    isotherm, RT = new(IsothermLanes), fluid.model.R * given.T
    run_on_lanes(fluid, _TEMPERATURE, given.T, given.z, given.P, spare, spare)
    run_on_lanes(fluid, _COMPOSITION, given.T, given.z, given.P, view(_ROWS, isotherm, 8), spare)
    vapor, liquid = cubic_volumes(isotherm, RT, given.P)
    are_two = vapor - liquid > 1e-9 * liquid
    V = where(are_two & (root == ON_LIQUID_ROOT), liquid, vapor)
    if root == ON_STABLE_ROOT and in_any(are_two):
        fall = _gradient(fluid, given, vapor, spare)[0] - _gradient(fluid, given, liquid, spare)[0]
        V = where(are_two & (fall + (vapor - liquid) * given.P / RT > log(vapor / liquid)), liquid, vapor)
    return where(isotherm.V_min > 0.0, V, nan), isotherm.V_min


@compiled
def _is_allowed(fluid: Fluid, given: GivenLanes, V: Lanes) -> bool:
    broken = new(_ROWS, 1)
    broken[0] = 0.0
    if kernel_address(fluid, _AUDIT):
        run_on_lanes(fluid, _AUDIT, given.T, given.z, V, broken, broken)
    return (broken[0] == 0.0) & (given.T > 0.0) & (given.P > 0.0) & (given.T + given.P < inf)


@compiled
def _on_root(fluid: Fluid, given: GivenLanes, root: int, F_n: Rows[Lanes]) -> tuple[Lanes, Lanes, Lanes]:
    V, V_min = _volume(fluid, given, root, F_n)
    F, F_V = _gradient(fluid, given, V, F_n)
    shift = shift_to_ln_phi(F, V * F_V, given.P * V / (fluid.model.R * given.T), V_min / V, F_n)
    return V, F, where(_is_allowed(fluid, given, V) & (abs(shift) < inf), shift, nan)


@compiled
def fugacity_coefficients_in_lanes(fluid: Fluid, given: GivenLanes, root: int, row: LnPhiLanes) -> int:
    shift = _on_root(fluid, given, root, row.ln_phi)[2]
    for i in range(fluid.N):
        row.ln_phi[i] -= shift
    return OK


@compiled
def states_in_lanes(fluid: Fluid, given: GivenLanes, root: int, row: StateLanes) -> int:
    row.V, row.F, shift = _on_root(fluid, given, root, row.F_n)
    is_liquid = (given.T < pseudo_critical_T(fluid, given.z)) & (reduced_density(fluid, given.z, row.V) > 1.0)
    row.T, row.P, row.z = where(shift == shift, given.T, nan), given.P, given.z
    row.liquid = where(is_liquid, 1.0, 0.0)
    return OK
