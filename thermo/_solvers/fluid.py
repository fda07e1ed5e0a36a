"""A mixture as compiled code sees it, and the calls to its model's kernels.

F is the residual Helmholtz energy over RT, and every call is for one mole. Fix T, then the composition, then call
the others with that same composition, as often as needed.
"""

from math import nan
from typing import NamedTuple

from numba import types

from .._core.status import BROKEN_LIMIT, OK
from .jit import compiled
from .memory import POINTER, Pointer, allocate, at, caller, free, pointer_to, stack

# The table of addresses. Kernels up to "audit" are always loaded, the rest for the jobs that name them. The last two
# are jobs that other jobs call, so that they are compiled only once.
KERNELS = (
    *("prepare", "temperature", "composition", "pressure", "gradient", "audit"),
    *("hessian", "thermal", "cubic_form", "quartic_form", "tensor"),
    *("flash", "stability"),
)
PREPARE, TEMPERATURE, COMPOSITION, PRESSURE, GRADIENT, AUDIT = range(6)
HESSIAN, THERMAL, CUBIC_FORM, QUARTIC_FORM, TENSOR, FLASH, STABILITY = range(6, 13)
KERNEL_SIGNATURE = types.void(types.int64, POINTER, POINTER, types.float64, types.float64, *[POINTER] * 5)
_call = caller(KERNEL_SIGNATURE)

# A mixture is one array: this header, a row of PURE_SIZE numbers per component, the kernels' c array for the
# mixture, and one for each pure component. Addresses are exact as float64.
COUNT, IS_CUBIC, KERNEL_TABLE, C_SIZE, PURE_C_SIZE, W_SIZE, PURE_W_SIZE, HEADER_SIZE = range(8)
# The model's own pure critical point, the slope of ln Psat against 1 - Tc/T, and the smallest volume where the
# formula shows none.
PURE_TC, PURE_PC, PURE_VC, PURE_SLOPE, PURE_FLOOR, PURE_SIZE = range(6)
# The work space starts with T, the smallest volume and the cubic's seven coefficients.
_NOW_SIZE = 10

MAX_PHASES = 4  # one more than is reported, to tell that three are too few


class Fluid(NamedTuple):
    N: int
    header: Pointer
    pure: Pointer
    c: Pointer
    now: Pointer
    A: Pointer  # two scratch matrices of (N + 4)² numbers, which any solver may overwrite
    B: Pointer


FLUID = types.NamedTuple((types.int64, *[POINTER] * 6), Fluid)


@compiled
def acquire(address: int) -> Fluid:
    """The mixture at this address, with work space for one thread."""
    header = pointer_to(address)
    N = int(header[COUNT])
    work = 2 * _NOW_SIZE + int(header[W_SIZE] + header[PURE_W_SIZE])
    square = (N + 4) ** 2
    now = allocate(work + square + (MAX_PHASES - 1) ** 2 * square)
    pure = at(header, HEADER_SIZE)
    return Fluid(N, header, pure, at(pure, N * PURE_SIZE), now, at(now, work), at(now, work + square))


@compiled
def release(fluid: Fluid) -> None:
    free(fluid.now)


@compiled
def pure_fluid(fluid: Fluid, i: int) -> Fluid:
    """Component i alone, at a cost that does not grow with N. All pure fluids share one work space."""
    header = fluid.header
    c = at(fluid.c, int(header[C_SIZE] + i * header[PURE_C_SIZE]))
    now = at(fluid.now, _NOW_SIZE + int(header[W_SIZE]))
    return Fluid(1, header, at(fluid.pure, i * PURE_SIZE), c, now, fluid.A, fluid.B)


@compiled
def pure_value(fluid: Fluid, i: int, column: int) -> float:
    return fluid.pure[i * PURE_SIZE + column]


@compiled
def mole_average(fluid: Fluid, x: Pointer, column: int) -> float:
    total = 0.0
    for i in range(fluid.N):
        total += x[i] * fluid.pure[i * PURE_SIZE + column]
    return total


@compiled
def temperature(fluid: Fluid) -> float:
    return fluid.now[0]


@compiled
def RT(fluid: Fluid) -> float:
    return fluid.c[0] * fluid.now[0]


@compiled
def min_volume(fluid: Fluid) -> float:
    return fluid.now[1]


@compiled
def address_of(fluid: Fluid, slot: int) -> int:
    return int(pointer_to(int(fluid.header[KERNEL_TABLE]))[slot])


@compiled
def run_kernel(
    fluid: Fluid, kernel: int, x: Pointer, V: float, u: Pointer, scalar: Pointer, vector: Pointer, matrix: Pointer
) -> None:
    address = address_of(fluid, kernel)
    if address:
        _call(address, (fluid.N, fluid.c, at(fluid.now, _NOW_SIZE), fluid.now[0], V, x, u, scalar, vector, matrix))
    else:
        scalar[0] = nan


@compiled
def set_temperature(fluid: Fluid, T: float) -> None:
    fluid.now[0] = T
    run_kernel(fluid, TEMPERATURE, fluid.A, nan, fluid.A, fluid.A, fluid.A, fluid.A)


@compiled
def set_composition(fluid: Fluid, x: Pointer) -> float:
    """Fix the mole fractions, and return the smallest molar volume that the model allows."""
    run_kernel(fluid, COMPOSITION, x, nan, x, at(fluid.now, 1), x, x)
    if fluid.now[1] <= 0.0:
        fluid.now[1] = mole_average(fluid, x, PURE_FLOOR)
    return fluid.now[1]


@compiled
def pressure(fluid: Fluid, x: Pointer, V: float) -> tuple[float, float]:
    """P and dP/dV."""
    F = stack(2)
    run_kernel(fluid, PRESSURE, x, V, x, F, F, F)
    rho = 1.0 / V
    return RT(fluid) * (rho - F[0]), -RT(fluid) * (rho * rho + F[1])


@compiled
def gradient(fluid: Fluid, x: Pointer, V: float, F_n: Pointer) -> tuple[float, float]:
    """F and F_V; fills F_n."""
    F = stack(2)
    run_kernel(fluid, GRADIENT, x, V, x, F, F_n, F)
    return F[0], F[1]


@compiled
def hessian(fluid: Fluid, x: Pointer, V: float, F_nV: Pointer, F_nn: Pointer) -> tuple[float, float]:
    """F_V and F_VV; fills F_nV and F_nn."""
    F = stack(2)
    run_kernel(fluid, HESSIAN, x, V, x, F, F_nV, F_nn)
    return F[0], F[1]


@compiled
def thermal(fluid: Fluid, x: Pointer, V: float, F_nT: Pointer) -> tuple[float, float, float]:
    """F_T, F_TT and F_TV; fills F_nT."""
    F = stack(3)
    run_kernel(fluid, THERMAL, x, V, x, F, F_nT, F)
    return F[0], F[1], F[2]


@compiled
def directional(fluid: Fluid, kernel: int, x: Pointer, V: float, u: Pointer) -> float:
    """The CUBIC_FORM or the QUARTIC_FORM of F along the change u in mole numbers."""
    F = stack(1)
    run_kernel(fluid, kernel, x, V, u, F, F, F)
    return F[0]


@compiled
def audit(fluid: Fluid, x: Pointer, V: float) -> int:
    """OK, or the code of the first of the model's limits that this state breaks. Every answer passes through here."""
    if not address_of(fluid, AUDIT):
        return OK
    broken = stack(1)
    set_composition(fluid, x)
    run_kernel(fluid, AUDIT, x, V, x, broken, broken, broken)
    return BROKEN_LIMIT + 10 * int(broken[0] - 1.0) if broken[0] else OK
