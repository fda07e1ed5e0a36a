"""All critical points of one composition: walk along its spinodal from gas to close packing, and watch C.

The walk follows one T for each packing. Probes at other temperatures tell whether the spinodal has further branches,
and if it has, or if it folds, a grid over the whole window is searched too.
"""

from math import exp, inf, log, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import LN_T
from ..._core.jobs.critical import DENSEST, DENSITY, MAX_POINTS, THINNEST, CriticalPoints, CurveNode, Grid, Limits
from ..._core.layout import Rows, Vector
from ..._core.status import BAD_INPUT, NOT_CONVERGED, OK
from ..._numerics.bracket import Bracket, enclose, false_position, narrow
from ..._numerics.linear import dot, factorise
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import new, vector
from ..phase.model import MEAN_TC, mole_average
from ..phase.phases import with_traces
from ..stability.local import first_direction, softest_mode
from .conditions import CUBIC_TOLERANCE, EIGENVALUE_TOLERANCE, cubic_term, matrix_at
from .curve import CurveState, begin_curve, fix_node
from .grid import search_grid, set_axis
from .window import default_limits, record

# The walk is in s = ln(packing / (1 - packing)).
_FIRST, _LAST, _STEP, _SHORTEST = -4.0, 7.0, 0.16, 1e-5
# Probes per node: a few from the critical density on, and more where a closed loop of immiscibility is widest.
_FIRST_PROBED, _PROBES, _DENSE, _DENSE_PROBES, _GOLDEN = -1.5, 3, 2.5, 14, 0.618034
_PATIENCE = 25  # iterations, after which a bracket is halved
_MOST_FOUND = 8 * MAX_POINTS
_NODES = Rows[CurveNode]


class _Sample(NamedTuple):
    """A point of the spinodal. Where that lies outside the window, T is the nearer limit and C is NaN."""

    s: float
    T: float
    V: float
    C: float
    slope: float  # of λ by 1/T, as a guess for the next point


@compiled
def _sample(fluid: Fluid, z: Vector, limits: Limits, s: float, T: float, slope: float, u: Vector) -> _Sample:
    """Solve λ = 0 at one packing by secants in 1/T, in which λ is nearly linear. V is NaN on failure."""
    first, last = 1.0 / limits.T_max, 1.0 / limits.T_min
    t, stable, unstable, t_old, old = max(first, min(last, 1.0 / T)), 0.0, inf, nan, nan
    for iteration in range(100):
        V = matrix_at(fluid, z, 1.0 / t, s)[0]
        value = softest_mode(fluid, z, u)
        if not value == value:
            break
        if abs(value) < 1e-12 or (unstable - stable < 1e-14 * t):
            return _Sample(s, 1.0 / t, V, cubic_term(fluid, z, V, u), slope)
        if (t == last and value > 0.0) or (t == first and value < 0.0):
            return _Sample(s, 1.0 / t, V, nan, slope)
        stable, unstable = (t, unstable) if value > 0.0 else (stable, t)
        secant = (value - old) / (t - t_old)
        if secant < 0.0:
            slope = secant
        elif secant >= 0.0:
            slope *= 0.25
        t_old, old = t, value
        t = max(0.6 * t, min(1.6 * t, t - value / slope))
        if not stable < t < unstable or (iteration > _PATIENCE and 0.0 < stable and unstable < inf):
            t = 0.5 * (stable + min(unstable, 2.0 * t_old))
        t = max(first, min(last, t))
    return _Sample(s, T, nan, nan, slope)


@compiled
def _between(fluid: Fluid, z: Vector, limits: Limits, a: _Sample, b: _Sample, s: float, u: Vector) -> _Sample:
    return _sample(fluid, z, limits, s, a.T * exp(log(b.T / a.T) * (s - a.s) / (b.s - a.s)), a.slope, u)


@compiled
def _close_in(
    fluid: Fluid, z: Vector, limits: Limits, a: _Sample, b: _Sample, guess: Vector, found: CriticalPoints
) -> int:
    """Find where C changes sign between two points, and record it if it is a zero."""
    u, bracket = vector(fluid.N), new(Bracket)
    u[:] = guess
    enclose(bracket, a.s, a.C, b.s, b.C)
    for _ in range(100):
        point = _between(fluid, z, limits, a, b, false_position(bracket), u)
        if not point.C == point.C:
            return OK if point.V > 0.0 else NOT_CONVERGED
        if abs(point.C) < 1e-11 or min(point.s - a.s, b.s - point.s) < 1e-14:
            V = matrix_at(fluid, z, point.T, point.s)[0]
            value = softest_mode(fluid, z, u)
            # Otherwise C jumps here, where two eigenvalues cross.
            is_zero = abs(value) < EIGENVALUE_TOLERANCE and abs(cubic_term(fluid, z, V, u)) < CUBIC_TOLERANCE
            return record(fluid, z, limits, V, found) if is_zero else OK
        narrow(bracket, point.s, point.C)
        a, b = (point, b) if bracket.low == point.s else (a, point)
    return NOT_CONVERGED


@compiled
def _probe_dip(
    fluid: Fluid, z: Vector, limits: Limits, a: _Sample, b: _Sample, c: _Sample, guess: Vector, found: CriticalPoints
) -> int:
    """|C| has a minimum near b. Follow it down, since it may cross zero twice between the nodes."""
    u = vector(fluid.N)
    u[:] = guess
    for _ in range(40):
        if abs(b.C) > 4.0 * (max(abs(a.C), abs(c.C)) - abs(b.C)) or c.s - a.s < 1e-8:
            break
        left = b.s - a.s > c.s - b.s
        side = a if left else c
        point = _between(fluid, z, limits, b, side, b.s + 0.382 * (side.s - b.s), u)
        if not point.C == point.C:
            break
        if point.C * b.C <= 0.0:
            return max(_close_in(fluid, z, limits, a, point, u, found), _close_in(fluid, z, limits, point, c, u, found))
        if abs(point.C) < abs(b.C):
            a, b, c = (a, point, b) if left else (b, point, c)
        else:
            a, c = (point, c) if left else (a, point)
    return OK


@compiled
def _probe(fluid: Fluid, z: Vector, limits: Limits, node: _Sample, turn: int) -> float:
    """The T of a state that shows a further branch at the node's packing, or NaN.

    With one branch, all that is hotter than the node is stable and all that is colder is not.
    """
    span = log(limits.T_max / limits.T_min)
    probes = _DENSE_PROBES if node.s > _DENSE else _PROBES if node.s > _FIRST_PROBED else 0
    for probe in range(probes):
        T = limits.T_min * exp(span * (probe + turn * _GOLDEN % 1.0) / probes)
        P = matrix_at(fluid, z, T, node.s)[1]
        if factorise(fluid.A) != (T > node.T) and abs(P) < 10.0 * limits.P_max:
            return T
    return nan


@compiled
def _search_band(fluid: Fluid, z: Vector, limits: Limits, cold: float, hot: float, found: CriticalPoints) -> int:
    """Record the points that a grid over all packings finds between two temperatures."""
    curve, grid, nodes = new(CurveState, fluid.N), new(Grid), new(_NODES, _MOST_FOUND)
    grid.base[:], curve.free[:] = 0.0, 0.0
    curve.free.ln_T = curve.free.density = curve.free.P = curve.critical = True
    begin_curve(z, curve)
    set_axis(grid.rows, DENSITY, THINNEST, DENSEST, 72)
    set_axis(grid.columns, LN_T, log(0.98 * cold), log(1.02 * hot), 40)
    count = search_grid(fluid, curve, grid, nodes)
    status = OK if count <= _MOST_FOUND else NOT_CONVERGED
    for k in range(min(count, _MOST_FOUND)):
        fix_node(fluid, curve, nodes[k])
        if limits.T_min <= nodes[k].T <= limits.T_max:
            status = max(status, record(fluid, z, limits, nodes[k].V, found))
    return status


@compiled
def _search_further(fluid: Fluid, z: Vector, limits: Limits, cold: float, hot: float, found: CriticalPoints) -> int:
    """Search the whole window, and more finely around the temperatures at which further branches were seen."""
    status = _search_band(fluid, z, limits, limits.T_min, limits.T_max, found)
    cold, hot = max(limits.T_min, cold / 1.3), min(limits.T_max, 1.3 * hot)
    return max(status, _search_band(fluid, z, limits, cold, hot, found))


@shared
def scan_spinodal(fluid: Fluid, feed: Vector, limits: Limits, found: CriticalPoints) -> int:
    z, u, u_last, found.count = vector(fluid.N), vector(fluid.N), vector(fluid.N), 0
    with_traces(feed, z)
    first_direction(z, u_last)
    T = 0.3 * mole_average(fluid, z, MEAN_TC)
    older = last = _sample(fluid, z, limits, _FIRST, T, -T, u_last)
    step, trend, cold, hot = _STEP, 0.0, inf, 0.0  # further branches were seen from cold to hot
    for turn in range(5000):
        if last.s >= _LAST:
            return _search_further(fluid, z, limits, cold, hot, found) if hot else OK
        u[:] = u_last
        node = _sample(fluid, z, limits, last.s + step, last.T * exp(trend * step), last.slope, u)
        if not node.V > 0.0:
            return NOT_CONVERGED
        inside, was_inside = node.C == node.C, last.C == last.C
        turned = inside and was_inside and (dot(u, u_last) < 0.98 or abs(log(node.T / last.T)) > 0.2)
        if (turned and step > _SHORTEST) or (inside != was_inside and step > 1e-3):
            step *= 0.5
            continue
        status, jumped = OK, step <= 1e-3 and abs(log(node.T / last.T)) > 0.02
        if jumped:
            last = node  # the nodes before lie on another branch
        elif node.C * last.C <= 0.0:
            status = _close_in(fluid, z, limits, last, node, u, found)
        elif older.C * last.C > 0.0 and abs(last.C) < abs(older.C) and abs(last.C) <= abs(node.C):
            status = _probe_dip(fluid, z, limits, older, last, node, u_last, found)
        if status != OK:
            return status
        sign = node.T if jumped else _probe(fluid, z, limits, node, turn)
        if sign > 0.0:
            cold, hot = min(cold, sign), max(hot, sign)
        trend = max(-2.0, min(2.0, log(node.T / last.T) / step))
        older, last, step = last, node, min(2.0 * step, _STEP * max(1.0, 0.6 * abs(node.s)))
        u_last[:] = u
    return NOT_CONVERGED


@compiled
def all_critical_points(fluid: Fluid, z: Vector, given: Limits, row: CriticalPoints) -> int:
    limits = new(Limits)
    limits[:] = given
    if not given.T_max:
        default_limits(fluid, z, limits)
    if not (0.0 < limits.T_min < limits.T_max < inf and limits.P_max > 0.0):
        return BAD_INPUT
    return scan_spinodal(fluid, z, limits, row)
