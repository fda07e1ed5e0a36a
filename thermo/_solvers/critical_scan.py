"""All critical points of one composition: walk along its spinodal from gas to close packing, and watch C.

The walk follows one T for each packing. Probes at other temperatures tell whether the spinodal has further branches,
and if it has, or if it folds, a grid over the whole window is searched too.
"""

from math import exp, inf, log, nan
from typing import NamedTuple

from .._core.status import BAD_INPUT, NOT_CONVERGED, OK
from .criticality import CUBIC_TOLERANCE, EIGENVALUE_TOLERANCE, cubic_term, first_direction, stability_matrix
from .curve_node import DENSEST, DENSITY, LN_T, NODE_T, NODE_V, STORED, THINNEST, Curve, fix_node, softest_mode
from .curve_seeds import GRID_SIZE, search_grid
from .fluid import PURE_TC, Fluid, audit, mole_average, pressure, pure_value, set_composition, set_temperature
from .jit import compiled
from .jobs import job, with_traces
from .linear import dot, factorise
from .memory import Pointer, at, copy, stack, vector

# The row of results: the number of points, then T, P and V of each, hottest first.
MAX_POINTS = 12
POINTS_SIZE = 1 + 3 * MAX_POINTS

# The default range: from the lower of COLD_LIMIT and a share of the lowest pure Tc, to a multiple of the highest.
COLD_LIMIT, COLD_SHARE, HOT_FACTOR, HIGHEST_PRESSURE = 40.0, 0.4, 3.0, 3e8

# The walk is in s = ln(packing / (1 - packing)).
_FIRST, _LAST, _STEP, _SHORTEST = -4.0, 7.0, 0.16, 1e-5
# Probes per node: a few from the critical density on, and more where a closed loop of immiscibility is widest.
_FIRST_PROBED, _PROBES, _DENSE, _DENSE_PROBES, _GOLDEN = -1.5, 3, 2.5, 14, 0.618034
_PATIENCE = 25  # iterations, after which a bracket is halved
_MOST_FOUND = 8 * MAX_POINTS
_FOUND_SIZE = _MOST_FOUND * STORED


class Window(NamedTuple):
    """The range that is searched."""

    T_min: float
    T_max: float
    P_max: float


class Node(NamedTuple):
    """A point of the spinodal. Where that lies outside the window, T is the nearer limit and C is NaN."""

    s: float
    T: float
    V: float
    C: float
    slope: float  # of λ by 1/T, as a guess for the next point


@compiled
def default_window(fluid: Fluid, z: Pointer) -> Window:
    coldest, hottest = inf, 0.0
    for i in range(fluid.N):
        if z[i] > 0.0:
            coldest, hottest = min(coldest, pure_value(fluid, i, PURE_TC)), max(hottest, pure_value(fluid, i, PURE_TC))
    return Window(min(COLD_LIMIT, COLD_SHARE * coldest), HOT_FACTOR * hottest, HIGHEST_PRESSURE)


@compiled
def _fill_matrix(fluid: Fluid, z: Pointer, T: float, s: float) -> float:
    """Fix the state, leave B in fluid.A and return the volume."""
    set_temperature(fluid, T)
    V = set_composition(fluid, z) * (1.0 + exp(-s))
    stability_matrix(fluid, z, V)
    return V


@compiled
def spinodal_node(fluid: Fluid, z: Pointer, window: Window, s: float, T: float, slope: float, u: Pointer) -> Node:
    """Solve λ = 0 at one packing by secants in 1/T, in which λ is nearly linear. V is NaN on failure."""
    first, last = 1.0 / window.T_max, 1.0 / window.T_min
    t, stable, unstable, t_old, old = max(first, min(last, 1.0 / T)), 0.0, inf, nan, nan
    for iteration in range(100):
        V = _fill_matrix(fluid, z, 1.0 / t, s)
        value = softest_mode(fluid, z, u)
        if not value == value:
            break
        if abs(value) < 1e-12 or (unstable - stable < 1e-14 * t):
            return Node(s, 1.0 / t, V, cubic_term(fluid, z, V, u), slope)
        if (t == last and value > 0.0) or (t == first and value < 0.0):
            return Node(s, 1.0 / t, V, nan, slope)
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
    return Node(s, T, nan, nan, slope)


@compiled
def _between(fluid: Fluid, z: Pointer, window: Window, a: Node, b: Node, s: float, u: Pointer) -> Node:
    return spinodal_node(fluid, z, window, s, a.T * exp(log(b.T / a.T) * (s - a.s) / (b.s - a.s)), a.slope, u)


@compiled
def record(fluid: Fluid, z: Pointer, window: Window, T: float, V: float, out: Pointer) -> int:
    """Add the critical point that is fixed to the results, if it is in the window and new."""
    P, found = pressure(fluid, z, V)[0], int(out[0])
    if not 0.0 < P <= window.P_max or audit(fluid, z, V) != OK:
        return OK
    place = 0
    for known in range(found):
        if abs(out[1 + 3 * known] / T - 1.0) + abs(out[3 + 3 * known] / V - 1.0) < 1e-7:
            return OK
        place += out[1 + 3 * known] > T
    if found == MAX_POINTS:
        return NOT_CONVERGED
    for known in range(found, place, -1):
        copy(3, at(out, 3 * known - 2), at(out, 3 * known + 1))
    out[0], out[1 + 3 * place], out[2 + 3 * place], out[3 + 3 * place] = found + 1, T, P, V
    return OK


@compiled
def _close_in(fluid: Fluid, z: Pointer, window: Window, a: Node, b: Node, guess: Pointer, out: Pointer) -> int:
    """Find where C changes sign between two nodes, by the Illinois method, and record it if it is a zero."""
    u = vector()
    copy(fluid.N, guess, u)
    weight = a.C
    for iteration in range(100):
        part = b.C / (b.C - weight) if iteration < _PATIENCE else 0.5
        new = _between(fluid, z, window, a, b, b.s - part * (b.s - a.s), u)
        if not new.C == new.C:
            return OK if new.V > 0.0 else NOT_CONVERGED
        if abs(new.C) < 1e-11 or abs(new.s - a.s) < 1e-13 or abs(new.s - b.s) < 1e-14:
            V = _fill_matrix(fluid, z, new.T, new.s)
            value = softest_mode(fluid, z, u)
            # Otherwise C jumps here, where two eigenvalues cross.
            is_zero = abs(value) < EIGENVALUE_TOLERANCE and abs(cubic_term(fluid, z, V, u)) < CUBIC_TOLERANCE
            return record(fluid, z, window, new.T, V, out) if is_zero else OK
        if new.C * b.C < 0.0:
            a, weight = b, b.C
        else:
            weight *= 0.5
        b = new
    return NOT_CONVERGED


@compiled
def _probe_dip(
    fluid: Fluid, z: Pointer, window: Window, a: Node, b: Node, c: Node, guess: Pointer, out: Pointer
) -> int:
    """|C| has a minimum near b. Follow it down, since it may cross zero twice between the nodes."""
    u = vector()
    copy(fluid.N, guess, u)
    for _ in range(40):
        if abs(b.C) > 4.0 * (max(abs(a.C), abs(c.C)) - abs(b.C)) or c.s - a.s < 1e-8:
            break
        left = b.s - a.s > c.s - b.s
        side = a if left else c
        new = _between(fluid, z, window, b, side, b.s + 0.382 * (side.s - b.s), u)
        if not new.C == new.C:
            break
        if new.C * b.C <= 0.0:
            return max(_close_in(fluid, z, window, a, new, u, out), _close_in(fluid, z, window, new, c, u, out))
        if abs(new.C) < abs(b.C):
            a, b, c = (a, new, b) if left else (b, new, c)
        else:
            a, c = (new, c) if left else (a, new)
    return OK


@compiled
def _probe(fluid: Fluid, z: Pointer, window: Window, node: Node, turn: int) -> float:
    """The T of a state that shows a further branch at the node's packing, or NaN.

    With one branch, all that is hotter than the node is stable and all that is colder is not.
    """
    span = log(window.T_max / window.T_min)
    probes = _DENSE_PROBES if node.s > _DENSE else _PROBES if node.s > _FIRST_PROBED else 0
    for probe in range(probes):
        T = window.T_min * exp(span * (probe + turn * _GOLDEN % 1.0) / probes)
        V = _fill_matrix(fluid, z, T, node.s)
        if factorise(fluid.N, fluid.A) != (T > node.T) and abs(pressure(fluid, z, V)[0]) < 10.0 * window.P_max:
            return T
    return nan


@compiled
def _search_band(fluid: Fluid, z: Pointer, window: Window, cold: float, hot: float, out: Pointer) -> int:
    """Record the points that a grid over all packings finds between two temperatures."""
    free, grid, found, u = stack(4), stack(GRID_SIZE), stack(_FOUND_SIZE), vector()
    for j in range(4):
        free[j] = j <= LN_T
    grid[0], grid[1], grid[2], grid[3] = DENSITY, THINNEST, DENSEST, 72.0
    grid[4], grid[5], grid[6], grid[7] = LN_T, log(0.98 * cold), log(1.02 * hot), 40.0
    first_direction(fluid.N, z, u)
    curve = Curve(free, 1.0, 0.0, z, u)
    count = search_grid(fluid, curve, free, grid, int(_MOST_FOUND), found)
    status = OK if count <= _MOST_FOUND else NOT_CONVERGED
    for k in range(min(count, _MOST_FOUND)):
        node = at(found, k * STORED)
        if window.T_min <= node[NODE_T] <= window.T_max:
            fix_node(fluid, curve, node)
            status = max(status, record(fluid, z, window, node[NODE_T], node[NODE_V], out))
    return status


@compiled
def _search_further(fluid: Fluid, z: Pointer, window: Window, cold: float, hot: float, out: Pointer) -> int:
    """Search the whole window, and more finely around the temperatures at which further branches were seen."""
    status = _search_band(fluid, z, window, window.T_min, window.T_max, out)
    return max(status, _search_band(fluid, z, window, max(window.T_min, cold / 1.3), min(window.T_max, 1.3 * hot), out))


@compiled
def scan(fluid: Fluid, z: Pointer, window: Window, out: Pointer) -> int:
    """Fill in the row of results. No z may be zero."""
    N, u, u_last = fluid.N, vector(), vector()
    out[0] = 0.0
    first_direction(N, z, u_last)
    T = 0.3 * mole_average(fluid, z, PURE_TC)
    older = last = spinodal_node(fluid, z, window, _FIRST, T, -T, u_last)
    step, trend, cold, hot = _STEP, 0.0, inf, 0.0  # further branches were seen from cold to hot
    for turn in range(5000):
        if last.s >= _LAST:
            return _search_further(fluid, z, window, cold, hot, out) if hot else OK
        copy(N, u_last, u)
        node = spinodal_node(fluid, z, window, last.s + step, last.T * exp(trend * step), last.slope, u)
        if not node.V > 0.0:
            return NOT_CONVERGED
        inside, was_inside = node.C == node.C, last.C == last.C
        turned = inside and was_inside and (dot(N, u, u_last) < 0.98 or abs(log(node.T / last.T)) > 0.2)
        if (turned and step > _SHORTEST) or (inside != was_inside and step > 1e-3):
            step *= 0.5
            continue
        status, jumped = OK, step <= 1e-3 and abs(log(node.T / last.T)) > 0.02
        if jumped:
            last = node  # the nodes before lie on another branch
        elif node.C * last.C <= 0.0:
            status = _close_in(fluid, z, window, last, node, u, out)
        elif older.C * last.C > 0.0 and abs(last.C) < abs(older.C) and abs(last.C) <= abs(node.C):
            status = _probe_dip(fluid, z, window, older, last, node, u_last, out)
        if status != OK:
            return status
        sign = node.T if jumped else _probe(fluid, z, window, node, turn)
        if sign > 0.0:
            cold, hot = min(cold, sign), max(hot, sign)
        trend = max(-2.0, min(2.0, log(node.T / last.T) / step))
        older, last, step = last, node, min(2.0 * step, _STEP * max(1.0, 0.6 * abs(node.s)))
        copy(N, u, u_last)
    return NOT_CONVERGED


@job("all critical points", "hessian", "cubic_form")
def all_critical_points(fluid: Fluid, z: Pointer, T_min: float, P_max: float, option: int, out: Pointer) -> int:
    """Limits that are 0 take their defaults. With option 1, out[0] holds T_max."""
    default, x = default_window(fluid, z), vector()
    T_max = out[0] if option == 1 else default.T_max
    window = Window(T_min or default.T_min, T_max, P_max or default.P_max)
    if not (0.0 < window.T_min < window.T_max < inf and window.P_max > 0.0):
        return BAD_INPUT
    with_traces(fluid.N, z, x)
    return scan(fluid, x, window, out)
