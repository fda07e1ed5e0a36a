"""The hottest critical point of a composition.

An ordinary one is the first zero of C along the spinodal, coming from the gas. This module goes straight for it, and
leaves the case to the full scan at any sign that the mixture is not ordinary.
"""

from math import exp, log, nan
from typing import NamedTuple

from .._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from .critical_scan import HIGHEST_PRESSURE, POINTS_SIZE, default_window, scan
from .criticality import (
    CUBIC_TOLERANCE,
    EIGENVALUE_TOLERANCE,
    cubic_term,
    eigenvalue,
    first_direction,
    stability_matrix,
)
from .fluid import PURE_TC, PURE_VC, Fluid, audit, min_volume, pressure, pure_value, set_composition, set_temperature
from .jit import compiled
from .jobs import job, with_traces
from .linear import dot, factorise
from .memory import Pointer, at, copy, stack, vector

# Positions along the spinodal are s = ln(packing / (1 - packing)), and t is ln T.
_LONGEST_STEP = 0.4
_DENSEST = 0.8  # the largest s of an ordinary critical point


class _Estimate(NamedTuple):
    """Where the spinodal crosses s, C there, and the slopes of λ and C by t."""

    s: float
    t: float
    C: float
    lambda_t: float
    C_t: float


@compiled
def _conditions(
    fluid: Fluid, z: Pointer, s: float, t: float, u: Pointer, tolerance: float
) -> tuple[float, float, float]:
    """λ, C and V."""
    value, V = eigenvalue(fluid, z, exp(t), 1.0 / (1.0 + exp(-s)), u, tolerance)
    return value, cubic_term(fluid, z, V, u), V


@compiled
def _cross(fluid: Fluid, z: Pointer, s: float, t: float, lambda_t: float, C_t: float, u: Pointer) -> _Estimate:
    """Estimate the spinodal at s from as few states as will do. C_t is NaN if it is not yet known."""
    value, C, _ = _conditions(fluid, z, s, t, u, 1e-3)
    reach = 4e-3
    for _ in range(6):
        step = -value / lambda_t
        if not lambda_t > 0.0:
            break
        if abs(step) < reach and C_t == C_t:
            return _Estimate(s, t + step, C + C_t * step, lambda_t, C_t)
        step = max(-0.3, min(0.3, step)) if abs(step) > 4e-3 else 4e-3
        new_value, new_C, _ = _conditions(fluid, z, s, t + step, u, 1e-4)
        lambda_t, C_t = (new_value - value) / step, (new_C - C) / step
        t, value, C, reach = t + step, new_value, new_C, 0.03
    return _Estimate(s, nan, nan, nan, nan)


@compiled
def _first_estimate(fluid: Fluid, z: Pointer, u: Pointer) -> _Estimate:
    """The spinodal at the pseudo-critical density, starting from Li's (1971) average of Tc."""
    V, T = 0.0, 0.0
    for i in range(fluid.N):
        V += z[i] * pure_value(fluid, i, PURE_VC)
        T += z[i] * pure_value(fluid, i, PURE_VC) * pure_value(fluid, i, PURE_TC)
    set_temperature(fluid, T / V)
    first_direction(fluid.N, z, u)
    return _cross(fluid, z, -log(V / set_composition(fluid, z) - 1.0), log(T / V), 1.7, nan, u)


@compiled
def _approach(fluid: Fluid, z: Pointer, u: Pointer) -> tuple[_Estimate, _Estimate]:
    """Two estimates, the second near the zero of C. It is NaN unless C has risen steadily all the way."""
    old = new = _first_estimate(fluid, z, u)
    step, trend, slope, before = max(-0.2, min(_LONGEST_STEP, -0.7 * new.C)), 0.0, 0.0, vector()
    for _ in range(10):
        step = step if abs(step) > 0.02 else 0.02
        copy(fluid.N, u, before)
        old, new = new, _cross(fluid, z, new.s + step, new.t + trend * step, new.lambda_t, new.C_t, u)
        slope, last_slope = (new.C - old.C) / step, slope
        if not (slope > max(0.1, 0.4 * last_slope) and dot(fluid.N, u, before) > 0.95 and new.s < _DENSEST):
            break
        trend, step = (new.t - old.t) / step, max(-0.2, min(_LONGEST_STEP, -new.C / slope))
        if abs(step) < 0.1:
            return old, new
    return old, _Estimate(nan, nan, nan, nan, nan)


@compiled
def _converge(fluid: Fluid, z: Pointer, old: _Estimate, new: _Estimate, u: Pointer) -> tuple[float, float, float]:
    """s, T and V where both conditions hold, by Broyden's method; NaN if it strays."""
    trend = (new.t - old.t) / (new.s - old.s)
    a, b = new.lambda_t, -new.lambda_t * trend  # λ by t and by s
    c, d = new.C_t, (new.C - old.C) / (new.s - old.s) - new.C_t * trend  # and C
    s, t, value, C = new.s, new.t, 0.0, new.C
    for _ in range(14):
        inverse = 1.0 / (a * d - b * c)
        dt, ds = (b * C - d * value) * inverse, (c * value - a * C) * inverse
        s, t = s + ds, t + dt
        if not (inverse > 0.0 and abs(s - new.s) < 0.2):
            break
        value, C, V = _conditions(fluid, z, s, t, u, min(1e-3 * (abs(ds) + abs(dt)) + 1e-12, 1e-5))
        if abs(value) < EIGENVALUE_TOLERANCE and abs(C) < 0.1 * CUBIC_TOLERANCE and abs(ds) + abs(dt) < 1e-5:
            return s, exp(t), V
        inverse = 1.0 / (dt * dt + ds * ds)
        a, b, c, d = a + value * dt * inverse, b + value * ds * inverse, c + C * dt * inverse, d + C * ds * inverse
    return nan, nan, nan


@compiled
def _is_stable_beyond(fluid: Fluid, z: Pointer, s: float) -> bool:
    """Whether the isotherm that is fixed stays outside the spinodal up to the highest pressure.

    If so, no denser critical point is hotter.
    """
    step = 0.6
    for _ in range(5):
        s, step = s + step, 1.4 * step
        V = min_volume(fluid) * (1.0 + exp(-s))
        P = stability_matrix(fluid, z, V)
        if not factorise(fluid.N, fluid.A):
            return False
        if P > HIGHEST_PRESSURE:
            break
    return True


@compiled
def _ordinary(fluid: Fluid, feed: Pointer, out: Pointer) -> bool:
    z, u, window = vector(), vector(), default_window(fluid, feed)
    with_traces(fluid.N, feed, z)
    copy(fluid.N, feed, at(out, 3))
    old, new = _approach(fluid, z, u)
    s, T, V = _converge(fluid, z, old, new, u) if new.C == new.C else (nan, nan, nan)
    if not window.T_min < T < window.T_max:
        return False
    out[0], out[1], out[2] = T, pressure(fluid, z, V)[0], V
    return 0.0 < out[1] <= HIGHEST_PRESSURE and _is_stable_beyond(fluid, z, s) and audit(fluid, z, V) == OK


@job("ordinary critical points", "hessian", "cubic_form")
def ordinary_critical_point(fluid: Fluid, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    """The next job without its scan, which takes several times as long to compile and is seldom needed."""
    return OK if _ordinary(fluid, z, out) else NOT_CONVERGED


@job("the critical point", "hessian", "cubic_form")
def hottest_critical_point(fluid: Fluid, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    """T, P and V, then z."""
    if _ordinary(fluid, z, out):
        return OK
    x, points = vector(), stack(POINTS_SIZE)
    with_traces(fluid.N, z, x)
    status = scan(fluid, x, default_window(fluid, z), points)
    copy(3, at(points, 1), out)
    return NO_SOLUTION if status == OK and points[0] == 0.0 else status
