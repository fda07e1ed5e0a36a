"""The range in which critical points are sought, and the list of those found."""

from math import inf

from ..._core.block import Fluid
from ..._core.jobs.critical import (
    COLD_LIMIT,
    COLD_SHARE,
    HIGHEST_CRITICAL_P,
    HOT_FACTOR,
    MAX_POINTS,
    CriticalPoints,
    Limits,
)
from ..._core.layout import Vector
from ..._core.status import NOT_CONVERGED, OK
from ..._runtime.compiler import compiled
from ..phase.model import pressure
from .conditions import audit_critical


@compiled
def default_limits(fluid: Fluid, z: Vector, limits: Limits) -> None:
    coldest, hottest = inf, 0.0
    for i in range(fluid.N):
        if z[i] > 0.0:
            coldest, hottest = min(coldest, fluid.pure[i].Tc), max(hottest, fluid.pure[i].Tc)
    limits.T_min, limits.T_max = min(COLD_LIMIT, COLD_SHARE * coldest), HOT_FACTOR * hottest
    limits.P_max = HIGHEST_CRITICAL_P


@compiled
def record(fluid: Fluid, z: Vector, limits: Limits, V: float, found: CriticalPoints) -> int:
    """Add the critical point that is fixed to those found, if it is within the limits and new."""
    T, P, points, place = fluid.T, pressure(fluid, z, V)[0], found.points, 0
    if not 0.0 < P <= limits.P_max or audit_critical(fluid, z, V) != OK:
        return OK
    for k in range(found.count):
        if abs(points[k].T / T - 1.0) + abs(points[k].V / V - 1.0) < 1e-7:
            return OK
        place += points[k].T > T
    if found.count == MAX_POINTS:
        return NOT_CONVERGED
    for k in range(found.count, place, -1):
        points[k] = points[k - 1]
    found.count, points[place].T, points[place].P, points[place].V = found.count + 1, T, P, V
    return OK
