"""The hottest critical point of a composition.

An ordinary one is the first zero of C along the spinodal, coming from the gas. This module goes straight for it, and
leaves the case to the full scan at any sign that the mixture is not ordinary.
"""

from math import exp, log, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.jobs.critical import HIGHEST_CRITICAL_P, CriticalPoints, CriticalRow, Limits
from ..._core.layout import Vector
from ..._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from ..._numerics.eigenvalue import smallest_eigenvalue
from ..._numerics.linear import dot, factorise
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import new, vector
from ..phase.labels import pseudo_critical_T
from ..phase.model import MEAN_VC, mole_average, pressure, set_composition, set_temperature
from ..phase.phases import with_traces
from ..stability.local import first_direction, stability_matrix
from .conditions import CUBIC_TOLERANCE, EIGENVALUE_TOLERANCE, audit_critical, cubic_term, matrix_at
from .scan import scan_spinodal
from .window import default_limits

# Positions along the spinodal are s = ln(packing / (1 - packing)), and t is ln T.
_LONGEST_STEP = 0.4
_LAST_ORDINARY = 0.8  # the largest s of an ordinary critical point


class _Estimate(NamedTuple):
    """Where the spinodal crosses s, C there, and the slopes of λ and C by t."""

    s: float
    t: float
    C: float
    lambda_t: float
    C_t: float


@compiled
def _conditions(fluid: Fluid, z: Vector, s: float, t: float, u: Vector, tolerance: float) -> tuple[float, float, float]:
    """λ, C and V."""
    V = matrix_at(fluid, z, exp(t), s)[0]
    value = smallest_eigenvalue(fluid.A, u, tolerance, fluid.B)
    return value, cubic_term(fluid, z, V, u), V


@compiled
def _cross(fluid: Fluid, z: Vector, s: float, t: float, lambda_t: float, C_t: float, u: Vector) -> _Estimate:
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
def _first_estimate(fluid: Fluid, z: Vector, u: Vector) -> _Estimate:
    """The spinodal at the pseudo-critical density."""
    T, V = pseudo_critical_T(fluid, z), mole_average(fluid, z, MEAN_VC)
    set_temperature(fluid, T)
    first_direction(z, u)
    return _cross(fluid, z, -log(V / set_composition(fluid, z) - 1.0), log(T), 1.7, nan, u)


@compiled
def _approach(fluid: Fluid, z: Vector, u: Vector) -> tuple[_Estimate, _Estimate]:
    """Two estimates, the second near the zero of C. It is NaN unless C has risen steadily all the way."""
    old = last = _first_estimate(fluid, z, u)
    step, trend, slope, before = max(-0.2, min(_LONGEST_STEP, -0.7 * last.C)), 0.0, 0.0, vector(fluid.N)
    for _ in range(10):
        step = step if abs(step) > 0.02 else 0.02
        before[:] = u
        old, last = last, _cross(fluid, z, last.s + step, last.t + trend * step, last.lambda_t, last.C_t, u)
        slope, last_slope = (last.C - old.C) / step, slope
        if not (slope > max(0.1, 0.4 * last_slope) and dot(u, before) > 0.95 and last.s < _LAST_ORDINARY):
            break
        trend, step = (last.t - old.t) / step, max(-0.2, min(_LONGEST_STEP, -last.C / slope))
        if abs(step) < 0.1:
            return old, last
    return old, _Estimate(nan, nan, nan, nan, nan)


@compiled
def _converge(fluid: Fluid, z: Vector, old: _Estimate, last: _Estimate, u: Vector) -> tuple[float, float, float]:
    """s, T and V where both conditions hold, by Broyden's method; NaN if it strays.

    It costs one state a step where `newton`, with a Jacobian by differences, costs three.
    """
    trend = (last.t - old.t) / (last.s - old.s)
    a, b = last.lambda_t, -last.lambda_t * trend  # λ by t and by s
    c, d = last.C_t, (last.C - old.C) / (last.s - old.s) - last.C_t * trend  # and C
    s, t, value, C = last.s, last.t, 0.0, last.C
    for _ in range(14):
        inverse = 1.0 / (a * d - b * c)
        dt, ds = (b * C - d * value) * inverse, (c * value - a * C) * inverse
        s, t = s + ds, t + dt
        if not (inverse > 0.0 and abs(s - last.s) < 0.2):
            break
        value, C, V = _conditions(fluid, z, s, t, u, min(1e-3 * (abs(ds) + abs(dt)) + 1e-12, 1e-5))
        if abs(value) < EIGENVALUE_TOLERANCE and abs(C) < 0.1 * CUBIC_TOLERANCE and abs(ds) + abs(dt) < 1e-5:
            return s, exp(t), V
        inverse = 1.0 / (dt * dt + ds * ds)
        a, b, c, d = a + value * dt * inverse, b + value * ds * inverse, c + C * dt * inverse, d + C * ds * inverse
    return nan, nan, nan


@compiled
def _is_stable_beyond(fluid: Fluid, z: Vector, s: float) -> bool:
    """Whether the isotherm that is fixed stays outside the spinodal up to the highest pressure.

    If so, no denser critical point is hotter.
    """
    step = 0.6
    for _ in range(5):
        s, step = s + step, 1.4 * step
        V = fluid.isotherm.V_min * (1.0 + exp(-s))
        P = stability_matrix(fluid, z, V)
        if not factorise(fluid.A):
            return False
        if P > HIGHEST_CRITICAL_P:
            break
    return True


@shared
def ordinary_point(fluid: Fluid, feed: Vector, row: CriticalRow) -> bool:
    z, u, limits = vector(fluid.N), vector(fluid.N), new(Limits)
    with_traces(feed, z)
    default_limits(fluid, feed, limits)
    old, last = _approach(fluid, z, u)
    s, T, V = _converge(fluid, z, old, last, u) if last.C == last.C else (nan, nan, nan)
    if not limits.T_min < T < limits.T_max:
        return False
    row.T, row.P, row.V, row.z = T, pressure(fluid, z, V)[0], V, feed
    return 0.0 < row.P <= limits.P_max and _is_stable_beyond(fluid, z, s) and audit_critical(fluid, z, V) == OK


@compiled
def ordinary_critical_point(fluid: Fluid, z: Vector, row: CriticalRow) -> int:
    """The next job without its scan, which takes several times as long to compile and is seldom needed."""
    return OK if ordinary_point(fluid, z, row) else NOT_CONVERGED


@compiled
def hottest_critical_point(fluid: Fluid, z: Vector, row: CriticalRow) -> int:
    if ordinary_point(fluid, z, row):
        return OK
    limits, found = new(Limits), new(CriticalPoints)
    default_limits(fluid, z, limits)
    status, hottest = scan_spinodal(fluid, z, limits, found), found.points[0]
    row.T, row.P, row.V, row.z = hottest.T, hottest.P, hottest.V, z
    return status or (OK if found.count else NO_SOLUTION)
