"""The roots of a model whose pressure is a cubic, in closed form. Each function serves one state, and lanes of them."""

from math import copysign, nan, sqrt

from ..._core.block import Isotherm, IsothermLanes
from ..._runtime.compiler import compiled
from ..._runtime.lanes import in_any, rough_inverse_cube_root, where


@compiled
def _lone_root(Q: float, R: float, excess: float) -> float:
    """Cardano's, to six digits."""
    x = abs(R) + sqrt(excess)
    y = rough_inverse_cube_root(x)
    e = 1.0 - (x * y) * (y * y)
    y *= (1.0 + e * (1 / 3)) + e * e * ((2 / 9 + e * (14 / 81)) + e * e * (35 / 243 + e * (91 / 729)))  # (1 - e)^(-1/3)
    return -copysign(1.0, R) * y * (x * y + Q)


@compiled
def _outlying_root(Q: float, R: float) -> float:
    """Of three, that which is furthest from the others, to six digits. The polynomial is 2 cos(acos(r)/3) on [0, 1]."""
    root = sqrt(Q)
    r = min(abs(R) / (Q * root), 1.0)
    square = r * r
    twice_cosine = (1.73205099 + 0.33331563 * r) + square * (
        (-0.09593033 + 0.04746915 * r) + square * (-0.02488707 + 0.00999108 * r - 0.00200955 * square)
    )
    return where(Q > 0.0, -copysign(root, R) * twice_cosine, 0.0)


@compiled
def _one_root(a2: float, a1: float, a0: float) -> float:
    """Of Z³ + a2 Z² + a1 Z + a0. It is never one of a close pair, so one step of Halley's method makes it exact."""
    third = a2 * (1 / 3)
    Q = third * third - a1 * (1 / 3)
    R = third * (third * third - 0.5 * a1) + 0.5 * a0
    excess = R * R - Q * Q * Q
    t = _lone_root(Q, R, excess) if in_any(excess > 0.0) else R
    if in_any(excess <= 0.0):
        t = where(excess > 0.0, t, _outlying_root(Q, R))
    Z = t - third
    value, slope = ((Z + a2) * Z + a1) * Z + a0, 3.0 * (t * t - Q)
    step = value * slope / (slope * slope - 3.0 * value * t)
    return where(abs(step) < 1e-3 * abs(t) + 1e-3 * sqrt(abs(Q)), Z - step, Z)


@compiled
def _outer_roots(a2: float, a1: float, a0: float) -> tuple[float, float]:
    """The smallest and the largest real root."""
    Z = _one_root(a2, a1, a0)
    # The other two solve Z² + p Z + q. Deflating from the proper end keeps liquid roots exact at any low pressure.
    is_large, inverse = 3.0 * abs(Z) > abs(a2), 1.0 / Z
    p = where(is_large, -(a0 * inverse + a1) * inverse, a2 + Z)
    q = where(is_large, -a0 * inverse, a1 + Z * p)
    discriminant = p * p - 4.0 * q
    if not in_any(discriminant > 0.0):
        return Z, Z
    larger = -0.5 * (p + copysign(sqrt(discriminant), p))
    first, second = where(discriminant > 0.0, larger, Z), where(discriminant > 0.0, q / larger, Z)
    return min(Z, min(first, second)), max(Z, max(first, second))


@compiled
def cubic_volumes(isotherm: Isotherm | IsothermLanes, RT: float, P: float) -> tuple[float, float]:
    """Those of the vapour and of the liquid; NaN for one that is missing. A lone root counts as the vapour's."""
    p, q, rho, ideal = isotherm.p, isotherm.q, P / RT, RT / P
    inverse = 1.0 / q[3]
    low, high = _outer_roots(
        (q[2] * rho - p[2]) * inverse, (q[1] * rho - p[1]) * rho * inverse, (q[0] * rho - p[0]) * rho * rho * inverse
    )
    B = isotherm.V_min * rho
    return where(high > B, high * ideal, nan), where((low > B) & (low < high), low * ideal, nan)
