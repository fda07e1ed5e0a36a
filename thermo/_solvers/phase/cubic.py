"""The roots of a model whose pressure is a cubic, in closed form."""

from math import acos, copysign, cos, nan, sqrt

from ..._core.block import Fluid
from ..._runtime.compiler import compiled, from_c
from .model import RT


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
def cubic_packings(fluid: Fluid, P: float) -> tuple[float, float]:
    """Those of the vapour and of the liquid, for the T and composition that are fixed; NaN for one that is missing."""
    p, q = fluid.isotherm.p, fluid.isotherm.q
    rho, inverse = P / RT(fluid), 1.0 / q[3]
    low, high = _outer_roots(
        (q[2] * rho - p[2]) * inverse, (q[1] * rho - p[1]) * rho * inverse, (q[0] * rho - p[0]) * rho * rho * inverse
    )
    B = fluid.isotherm.V_min * rho
    return B / high if high > B else nan, B / low if B < low < high else nan
