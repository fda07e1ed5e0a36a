"""Starting values for the solvers, from each component's critical point and vapour pressure in the model itself."""

from math import exp, inf, log, nan

from ..._core.block import Fluid, Pure
from ..._core.jobs.phase import Prepared
from ..._core.layout import Vector
from ..._core.status import OK
from ..._runtime.compiler import compiled
from ..._runtime.fluid import pure_fluid
from ..._runtime.memory import vector
from .density import LIQUID, VAPOR
from .fugacity import ln_phi
from .model import PREPARE_KERNEL, RT, pressure, scalar_kernel, set_composition, set_temperature

_COLDEST, _HOTTEST, _FURTHER = 0.05, 2e4, 6.0
# For a formula that has no singularity: the highest density over the critical one, or over the liquid's.
_DENSEST, _DENSEST_LIQUID = 5.0, 1.7
_TINY_VOLUME = 1e-6  # the smallest volume of a fluid that has no critical point either


@compiled
def _stiffness(pure: Fluid, x: Vector, V: float) -> float:
    """dP/dρ over RT."""
    return -pressure(pure, x, V)[1] * V * V / RT(pure)


@compiled
def _softest(pure: Fluid, x: Vector, T: float) -> tuple[float, float]:
    """The lowest stiffness along an isotherm, or the first negative one, and its volume."""
    set_temperature(pure, T)
    V_min = set_composition(pure, x)
    V, last = (60.0 * V_min, 1.5 * V_min) if V_min > 0.0 else (2e-2, 2e-5)
    lowest, where = inf, nan
    for _ in range(80):
        stiffness = _stiffness(pure, x, V)
        if stiffness < lowest:
            lowest, where = stiffness, V
        V /= 1.15
        if V < last or lowest < 0.0:
            break
    return lowest, where


@compiled
def _last_loop(pure: Fluid, x: Vector) -> tuple[float, float]:
    """Roughly the T and V at which the isotherms lose their loop; NaN if they never have one.

    The search looks a little further, since a polynomial alpha can pass through zero far below Tc.
    """
    T, had_loop, cold = _COLDEST, False, nan
    while T < _HOTTEST and not (T > _FURTHER * cold and not had_loop):
        has_loop = _softest(pure, x, T)[0] < 0.0
        cold = T / 1.5 if had_loop and not has_loop else cold
        T, had_loop = 1.5 * T, has_loop
    hot = 1.5 * cold
    for _ in range(7 if cold > 0.0 else 0):
        middle = 0.5 * (cold + hot)
        cold, hot = (middle, hot) if _softest(pure, x, middle)[0] < 0.0 else (cold, middle)
    return hot, _softest(pure, x, hot)[1] if hot > 0.0 else nan


@compiled
def _local(pure: Fluid, x: Vector, T: float, V: float) -> tuple[float, float, float]:
    """The stiffness and its first two derivatives by ln V."""
    set_temperature(pure, T)
    set_composition(pure, x)
    h = 1e-4
    below, here, above = _stiffness(pure, x, V * exp(-h)), _stiffness(pure, x, V), _stiffness(pure, x, V * exp(h))
    return here, (above - below) / (2.0 * h), (above - 2.0 * here + below) / (h * h)


@compiled
def _critical(pure: Fluid, x: Vector) -> tuple[float, float]:
    T, V = _last_loop(pure, x)
    for _ in range(8):
        value, slope, curvature = _local(pure, x, T, V)
        by_T = (_local(pure, x, T * 1.00001, V)[0] - value) * 1e5
        if not (curvature > 0.0 and by_T > 0.0):
            break
        T *= exp(max(-0.02, min(0.02, -value / by_T)))
        V *= exp(max(-0.1, min(0.1, -slope / curvature)))
    return T, V


@compiled
def _liquid_volume(pure: Fluid, x: Vector, Tc: float, Pc: float, Vc: float) -> float:
    """Roughly that at 0.6 Tc, reached along an isobar that passes above all loops of the isotherms."""
    V = Vc
    for step in range(7):
        set_temperature(pure, Tc * (1.2 - 0.1 * step))
        smallest = 1.1 * set_composition(pure, x)
        for _ in range(100):
            if V < smallest or not pressure(pure, x, V)[0] < 20.0 * Pc:
                break
            V /= 1.02
    return V


@compiled
def _is_wavy(pure: Fluid, x: Vector, T: float, V_liquid: float) -> bool:
    set_temperature(pure, T)
    set_composition(pure, x)
    rose = False
    for sample in range(4, 32):
        rises = _stiffness(pure, x, V_liquid * 32.0 / sample) > 0.0
        if rose and not rises:
            return True
        rose = rises
    return False


@compiled
def _end_of_waves(pure: Fluid, x: Vector, Tc: float, V_liquid: float) -> float:
    """The first temperature without a further loop, from 0.2 Tc up; 0 if that one has none."""
    for tenths in range(2, 10):
        if not _is_wavy(pure, x, 0.1 * tenths * Tc, V_liquid):
            return 0.1 * tenths * Tc if tenths > 2 else 0.0
    return Tc


@compiled
def _wilson_slope(pure: Fluid, x: Vector, Tc: float, Pc: float) -> float:
    """h in ln(Psat/Pc) = h (1 - Tc/T), from the vapour pressure at 0.7 Tc."""
    liquid, vapor = vector(1), vector(1)
    set_temperature(pure, 0.7 * Tc)
    P = 1e-3 * Pc
    for _ in range(4):
        if not ln_phi(pure, x, P, LIQUID, liquid)[0] < ln_phi(pure, x, P, VAPOR, vapor)[0]:
            return 6.0
        P *= exp(liquid[0] - vapor[0])
    return log(Pc / P) * (0.7 / 0.3)


@compiled
def _describe(pure: Fluid) -> bool:
    """Fill in a component's row of starting values, and tell whether the model is defined for it."""
    x, row = vector(1), pure.pure[0]
    x[0], row.floor, row.wavy, row.T_wavy = 1.0, 0.0, False, 0.0
    Tc, Vc = _critical(pure, x)
    if Tc > 0.0:
        set_temperature(pure, Tc)
        set_composition(pure, x)
        Pc = pressure(pure, x, Vc)[0]
        if Pc > 0.0:
            row.Tc, row.Pc, row.Vc, row.V_liquid = Tc, Pc, Vc, _liquid_volume(pure, x, Tc, Pc, Vc)
            row.floor = min(Vc / _DENSEST, row.V_liquid / _DENSEST_LIQUID)
            row.T_wavy = 1.5 * _end_of_waves(pure, x, Tc, row.V_liquid)
            row.wavy = row.T_wavy > 0.0
            row.slope = _wilson_slope(pure, x, Tc, Pc)
            return set_composition(pure, x) > 0.0
    # A fluid that never condenses starts as a very light gas.
    row.floor = _TINY_VOLUME
    set_temperature(pure, 300.0)
    Vc = 4.0 * set_composition(pure, x)
    row.Tc, row.Pc, row.Vc, row.V_liquid, row.slope = _COLDEST, 1e6, Vc, 0.5 * Vc, 5.0
    return abs(pressure(pure, x, 100.0 * Vc)[0]) < inf


@compiled
def wilson_ln_K(pure: Pure, T: float, P: float) -> float:
    """Wilson's estimate of ln(y/x)."""
    return log(pure.Pc / P) + pure.slope * (1.0 - pure.Tc / T)


@compiled
def prepare(fluid: Fluid, z: Vector, row: Prepared) -> int:
    """Complete the kernels' constants from the parameters, for the mixture and for each component."""
    scalar_kernel(fluid, PREPARE_KERNEL, z, nan, z, vector(1))
    row[:] = 0.0
    for i in range(fluid.N):
        pure = pure_fluid(fluid, i)
        scalar_kernel(pure, PREPARE_KERNEL, z, nan, z, vector(1))
        if not _describe(pure):
            break
        row.pure[i], row.defined = pure.pure[0], i + 1
    return OK
