"""The calls to a model's kernels.

F is the residual Helmholtz energy over RT, and every call is for one mole. Fix T, then the composition, then call
the others with that same composition, as often as needed.
"""

from math import inf, nan

from ..._core.block import Fluid, Pure
from ..._core.layout import Matrix, Vector, entry
from ..._core.status import BAD_INPUT, BROKEN_LIMIT, OK, TOO_DENSE
from ..._runtime.compiler import Kernel, compiled
from ..._runtime.fluid import kernel_address, run_kernel
from ..._runtime.memory import flat, vector

PREPARE_KERNEL, TEMPERATURE_KERNEL, COMPOSITION_KERNEL = Kernel("prepare"), Kernel("temperature"), Kernel("composition")
PRESSURE_KERNEL, GRADIENT_KERNEL, AUDIT_KERNEL = Kernel("pressure"), Kernel("gradient"), Kernel("audit")
HESSIAN_KERNEL, THERMAL_KERNEL, TENSOR_KERNEL = Kernel("hessian"), Kernel("thermal"), Kernel("tensor")
CUBIC_KERNEL, QUARTIC_KERNEL = Kernel("cubic_form"), Kernel("quartic_form")
MEAN_TC, MEAN_PC, MEAN_VC = entry(Pure, "Tc"), entry(Pure, "Pc"), entry(Pure, "Vc")
MEAN_LIQUID, MEAN_WAVY, _FLOOR = entry(Pure, "V_liquid"), entry(Pure, "wavy"), entry(Pure, "floor")


@compiled
def mole_average(fluid: Fluid, x: Vector, constant: int) -> float:
    total = 0.0
    for i in range(fluid.N):
        total += x[i] * flat(fluid.pure[i])[constant]
    return total


@compiled
def RT(fluid: Fluid) -> float:
    return fluid.model.R * fluid.T


@compiled
def scalar_kernel(fluid: Fluid, kernel: int, x: Vector, V: float, u: Vector, scalars: Vector) -> float:
    """Run a kernel that returns scalars only, if anything. Return the first."""
    run_kernel(fluid, kernel, x, V, u, scalars, x[:0], x[:0])
    return scalars[0]


@compiled
def set_temperature(fluid: Fluid, T: float) -> None:
    fluid.T, unused = T, vector(1)
    scalar_kernel(fluid, TEMPERATURE_KERNEL, unused[:0], nan, unused[:0], unused)


@compiled
def set_composition(fluid: Fluid, x: Vector) -> float:
    """Fix the mole fractions, and return the smallest molar volume that the model allows."""
    if scalar_kernel(fluid, COMPOSITION_KERNEL, x, nan, x, flat(fluid.isotherm)) <= 0.0:
        fluid.isotherm.V_min = mole_average(fluid, x, _FLOOR)
    return fluid.isotherm.V_min


@compiled
def pressure(fluid: Fluid, x: Vector, V: float) -> tuple[float, float]:
    """P and dP/dV."""
    F, rho = vector(2), 1.0 / V
    scalar_kernel(fluid, PRESSURE_KERNEL, x, V, x, F)
    return RT(fluid) * (rho - F[0]), -RT(fluid) * (rho * rho + F[1])


@compiled
def gradient(fluid: Fluid, x: Vector, V: float, F_n: Vector) -> tuple[float, float]:
    """F and F_V; fills F_n."""
    F = vector(2)
    run_kernel(fluid, GRADIENT_KERNEL, x, V, x, F, F_n, F[:0])
    return F[0], F[1]


@compiled
def hessian(fluid: Fluid, x: Vector, V: float, F_nV: Vector, F_nn: Matrix) -> tuple[float, float]:
    """F_V and F_VV; fills F_nV and F_nn."""
    F = vector(2)
    run_kernel(fluid, HESSIAN_KERNEL, x, V, x, F, F_nV, flat(F_nn))
    return F[0], F[1]


@compiled
def thermal(fluid: Fluid, x: Vector, V: float, F_nT: Vector) -> tuple[float, float, float]:
    """F_T, F_TT and F_TV; fills F_nT."""
    F = vector(3)
    run_kernel(fluid, THERMAL_KERNEL, x, V, x, F, F_nT, F[:0])
    return F[0], F[1], F[2]


@compiled
def audit(fluid: Fluid, x: Vector, V: float) -> int:
    """OK, or the code of the first of the model's limits that this state breaks. Every answer passes through here."""
    if not kernel_address(fluid, AUDIT_KERNEL):
        return OK
    set_composition(fluid, x)
    broken = scalar_kernel(fluid, AUDIT_KERNEL, x, V, x, vector(1))
    return BROKEN_LIMIT + 10 * int(broken - 1.0) if broken else OK


@compiled
def are_positive(a: float, b: float) -> bool:
    return 0.0 < a < inf and 0.0 < b < inf


@compiled
def fix_state(fluid: Fluid, x: Vector, T: float, V: float) -> int:
    """Fix T and the composition, and check that V is possible."""
    if not are_positive(T, V):
        return BAD_INPUT
    set_temperature(fluid, T)
    return TOO_DENSE if V <= set_composition(fluid, x) else audit(fluid, x, V)
