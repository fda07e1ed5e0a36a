"""The volumes at which a model has a given pressure.

Roots are told apart by their packing, the smallest volume over the volume, which lies between 0 and 1.
"""

from math import acos, copysign, cos, inf, log, nan, sqrt

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._runtime.compiler import compiled, from_c
from ..._runtime.memory import vector
from .model import RT, gradient, pressure

# Ask for the root nearest to a packing, or for the one of lowest Gibbs energy.
VAPOR, LIQUID, STABLE = 0.0, 1.0, -1.0

MAX_ROOTS = 8
_WIDEST_STEP = 0.125
_LAST_NODE = 0.96  # beyond it the pressure only rises towards its pole
_DENSEST = 1.0 - 1e-12


@from_c
def cbrt(x: float) -> float:
    raise NotImplementedError


@compiled
def _polish(a2: float, a1: float, a0: float, Z: float) -> float:
    step = (((Z + a2) * Z + a1) * Z + a0) / ((3.0 * Z + 2.0 * a2) * Z + a1)
    return Z - step if abs(step) < 1e-3 * abs(a2) else Z


@compiled
def _outer_roots(a2: float, a1: float, a0: float) -> tuple[float, float]:
    """The smallest and the largest real root of Z³ + a2 Z² + a1 Z + a0."""
    third = a2 * (1.0 / 3.0)
    Q = third * third - a1 * (1.0 / 3.0)
    R = third * (third * third - 0.5 * a1) + 0.5 * a0
    excess = R * R - Q * Q * Q
    if excess > 0.0:
        S = -copysign(cbrt(abs(R) + sqrt(excess)), R)
        Z = S + Q / S - third
    else:
        root = sqrt(Q)
        Z = 2.0 * root * cos(acos(max(-1.0, min(1.0, -R / (Q * root)))) * (1.0 / 3.0)) - third if Q > 0.0 else -third
    Z = _polish(a2, a1, a0, Z)
    # The other two solve Z² + p Z + q. Deflating from the proper end keeps liquid roots exact at any low pressure.
    if abs(Z) > abs(third):
        q = -a0 / Z
        p = (q - a1) / Z
    else:
        p = a2 + Z
        q = a1 + Z * p
    discriminant = p * p - 4.0 * q
    if not discriminant > 0.0:
        return Z, Z
    larger = -0.5 * (p + copysign(sqrt(discriminant), p))
    return min(Z, larger, q / larger), max(Z, larger, q / larger)


@compiled
def _cubic_roots(fluid: Fluid, P: float, packings: Vector) -> int:
    p, q = fluid.isotherm.p, fluid.isotherm.q
    rho, inverse = P / RT(fluid), 1.0 / q[3]
    low, high = _outer_roots(
        (q[2] * rho - p[2]) * inverse, (q[1] * rho - p[1]) * rho * inverse, (q[0] * rho - p[0]) * rho * rho * inverse
    )
    B = fluid.isotherm.V_min * rho
    if not high > B:
        return 0
    packings[0] = B / high
    if B < low < high:
        packings[1] = B / low
        return 2
    return 1


@compiled
def _excess(fluid: Fluid, x: Vector, P: float, packing: float) -> tuple[float, float]:
    """The model's pressure less P, and its slope by the packing."""
    V = fluid.isotherm.V_min / packing
    value, slope = pressure(fluid, x, V)
    return value - P, -slope * V / packing


@compiled
def _refine(fluid: Fluid, x: Vector, P: float, low: float, high: float, packing: float) -> float:
    """Newton's method, kept inside a bracket over which the pressure rises through P."""
    for _ in range(200):
        if not low < packing < high:
            packing = 0.5 * (low + high)
        value, slope = _excess(fluid, x, P, packing)
        if value < 0.0:
            low = packing
        else:
            high = packing
        step = value / slope
        if abs(step) < 1e-8 * min(packing, 1.0 - packing) * min(1.0, slope * packing / P):
            return packing - step
        if high - low < 1e-15 * high:
            break
        packing -= step
    return packing


@compiled
def _is_resolved(f0: float, rise0: float, f1: float, rise1: float) -> bool:
    """Whether an interval plainly has no root or just one, by the control points of its Hermite cubic."""
    c0, c1 = f0 + rise0 / 3.0, f1 - rise1 / 3.0
    lowest, highest = min(f0, c0, c1, f1), max(f0, c0, c1, f1)
    if max(lowest, -highest) > 0.1 * (highest - lowest):
        return True
    return (c1 - c0) * rise0 > 0.0 and (c1 - c0) * rise1 > 0.0 and abs(c1 - c0) > 0.1 * abs(f1 - f0)


@compiled
def _scanned_roots(fluid: Fluid, x: Vector, P: float, packings: Vector, most: int) -> int:
    """March up in density, with steps that shrink wherever a loop of the isotherm could hide a root."""
    count, step = 0, _WIDEST_STEP
    low, f0, slope0 = 0.0, -P, RT(fluid) / fluid.isotherm.V_min
    for _ in range(400):
        last = low >= _LAST_NODE
        if count == most or (last and f0 >= 0.0):
            return count
        high = _DENSEST if last else min(low + step, _LAST_NODE)
        f1, slope1 = _excess(fluid, x, P, high)
        width = high - low
        if not (last or _is_resolved(f0, slope0 * width, f1, slope1 * width)):
            if width > 1e-7:
                step = 0.5 * width
                continue
            last = not abs(f1) < inf  # the formula ends here
        if f0 < 0.0 <= f1:
            guess = low - f0 / slope0 if low == 0.0 else low + width * f0 / (f0 - f1)
            packings[count] = _refine(fluid, x, P, low, high, guess)
            count += 1
        if last:
            return count
        low, f0, slope0, step = high, f1, slope1, min(2.0 * width, _WIDEST_STEP)
    return 0


@compiled
def _followed_root(fluid: Fluid, x: Vector, P: float, packing: float) -> float:
    """The root close to a known one, or NaN if Newton's method does not go straight to it."""
    reach = 0.1
    for _ in range(10):
        value, slope = _excess(fluid, x, P, packing)
        step = value / slope
        if not (slope > 0.0 and abs(step) < reach and 0.0 < packing - step < 1.0):
            break
        if abs(step) < 1e-8 * min(packing, 1.0 - packing) * min(1.0, slope * packing / P):
            return packing - step
        packing, reach = packing - step, 0.7 * abs(step)
    return nan


@compiled
def _gibbs(fluid: Fluid, x: Vector, P: float, packing: float) -> float:
    V = fluid.isotherm.V_min / packing
    Z = P * V / RT(fluid)
    return gradient(fluid, x, V, vector(fluid.N))[0] + Z - log(Z)


@compiled
def roots(fluid: Fluid, x: Vector, P: float, packings: Vector, most: int) -> int:
    """Fill in the packings of the mechanically stable roots, rising, and count them. It may stop after `most`."""
    if fluid.model.is_cubic:
        return _cubic_roots(fluid, P, packings)
    return _scanned_roots(fluid, x, P, packings, most)


@compiled
def solve_packing(fluid: Fluid, x: Vector, P: float, near: float) -> float:
    """The root nearest to the packing `near`, or the STABLE one; NaN if there is none."""
    if VAPOR < near < LIQUID and not fluid.model.is_cubic:
        packing = _followed_root(fluid, x, P, near)
        if packing > 0.0:
            return packing
    packings = vector(MAX_ROOTS)
    count = roots(fluid, x, P, packings, 1 if near == VAPOR else MAX_ROOTS)
    if count == 1:
        return packings[0]
    best, lowest = nan, inf
    for root in range(count):
        measure = _gibbs(fluid, x, P, packings[root]) if near == STABLE else abs(packings[root] - near)
        if measure < lowest:
            best, lowest = packings[root], measure
    return best
