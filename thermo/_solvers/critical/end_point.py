"""Critical end points: a binary's critical phase in equilibrium with one more."""

from math import exp, inf, log, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import Coordinates
from ..._core.jobs.critical import CurveNode, EndPoint, Stretch
from ..._core.jobs.stability import Rival
from ..._core.layout import Matrix, Record, Vector, sized, width
from ..._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from ..._numerics.linear import add_multiple, dot, scale
from ..._numerics.newton import Precision, difference_column, largest, newton
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, like, new, vector, view
from ..phase.fugacity import ln_phi, to_fractions
from ..phase.model import RT, fix_state, gradient, set_composition, set_temperature
from ..phase.phases import TRACE, with_traces
from ..stability.local import first_direction, softest_mode, stability_matrix
from .conditions import cubic_term
from .curve import CurveState, begin_curve, fix_node
from .stability import quartic, rival_phase
from .tracing import node_between

# Next to a pure component the end point may lie at a mole fraction of 1e-20 or less.
_BISECTIONS, _BISECTIONS_NEAR_PURE = 12, 26
_SUBSTITUTIONS = 40
_TOLERANCE, _DISTINCT = 1e-9, 1e-4


class _Unknowns(Coordinates):
    """Of the critical phase, then of the other."""

    ln_V: Vector = sized(2)
    ln_ratio: Vector = sized(2)  # ln(z1/z2)


class _Residuals(Record):
    eigenvalue: float
    C: float
    P: float
    ln_f: Vector = sized(2)


_SIZE = width(_Unknowns, ())


@compiled
def _fugacities(fluid: Fluid, z: Vector, T: float, V: float, ln_f: Vector) -> float:
    """Fix a state and fill in ln f. Return its pressure, or NaN if the model does not allow it."""
    if fix_state(fluid, z, T, V) != OK:
        return nan
    P = RT(fluid) * (1.0 / V - gradient(fluid, z, V, ln_f)[1])
    for i in range(2):
        ln_f[i] += log(z[i] * RT(fluid) / V)
    return P


@compiled
def _fractions(ln_ratio: float, z: Vector) -> None:
    ratio = exp(max(-600.0, min(600.0, ln_ratio)))
    z[0], z[1] = ratio / (1.0 + ratio), 1.0 / (1.0 + ratio)


@problem
class _Equations(NamedTuple):
    fluid: Fluid
    mode: Vector
    P_scale: float
    point: EndPoint  # as it was last evaluated

    def residuals(self, u: Vector, values: Vector) -> None:
        fluid, point, unknowns, out = self.fluid, self.point, view(_Unknowns, u), view(_Residuals, values)
        point.T, point.V, point.other_V = exp(unknowns.ln_T), exp(unknowns.ln_V[0]), exp(unknowns.ln_V[1])
        _fractions(unknowns.ln_ratio[0], point.z)
        _fractions(unknowns.ln_ratio[1], point.other_z)
        other_ln_f, mode = vector(2), vector(2)
        other_P = _fugacities(fluid, point.other_z, point.T, point.other_V, other_ln_f)
        P, mode[:] = _fugacities(fluid, point.z, point.T, point.V, out.ln_f), self.mode
        add_multiple(-1.0, other_ln_f, out.ln_f)
        stability_matrix(fluid, point.z, point.V)
        out.P, out.eigenvalue = (P - other_P) / self.P_scale, softest_mode(fluid, point.z, mode)
        out.C = cubic_term(fluid, point.z, point.V, mode)
        point.P = other_P if point.other_V > point.V else P  # the less dense phase loses fewer digits

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        self.residuals(u, residuals)
        for j in range(_SIZE if with_jacobian else 0):
            difference_column(self, u, j, residuals, J)
        return largest(residuals)

    def precision(self, u: Vector) -> Precision:
        return Precision(1e-6, _TOLERANCE, 1e-6, 0.1 * _TOLERANCE, inf)

    def advance(self, u: Vector, step: Vector) -> float:
        """A trace must move far, and T hardly at all. The model must allow the new state."""
        change, start, values = view(_Unknowns, step), vector(_SIZE), vector(_SIZE)
        excess = max(1.0, abs(change.ln_T) / 0.01, abs(change.ln_V[0]) / 0.05, abs(change.ln_V[1]) / 0.3)
        length, start[:] = 1.0 / max(excess, largest(change.ln_ratio) / 4.0), u
        for _ in range(20):
            add_multiple(-length, step, u)
            self.residuals(u, values)
            if largest(values) < inf:
                return largest(step)
            u[:], length = start, 0.5 * length
        return nan


@shared
def solve_end_point(fluid: Fluid, node: CurveNode, other_V: float, other_z: Vector, point: EndPoint) -> int:
    """Start from a node of the locus and a further phase."""
    u, z, mode, values, none = new(_Unknowns), vector(2), vector(2), vector(_SIZE), fluid.system[:0]
    with_traces(node.z, z)
    u.ln_T, u.ln_V[0], u.ln_V[1] = node.u.ln_T, log(node.V), log(other_V)
    u.ln_ratio[0], u.ln_ratio[1] = log(z[0] / z[1]), log(max(other_z[0], TRACE) / max(other_z[1], TRACE))
    fix_state(fluid, z, node.T, node.V)
    first_direction(z, mode)
    stability_matrix(fluid, z, node.V)
    softest_mode(fluid, z, mode)
    equations = _Equations(fluid, mode, RT(fluid) / node.V, point)
    newton(equations, flat(u), none, none, fluid.system, 150)
    equations.residuals(flat(u), values)
    distinct = max(abs(u.ln_V[0] - u.ln_V[1]), abs(u.ln_ratio[0] - u.ln_ratio[1])) > _DISTINCT
    return OK if distinct and abs(u.ln_T - node.u.ln_T) < 1e-3 and largest(values) < _TOLERANCE else NOT_CONVERGED


@compiled
def _deepen(fluid: Fluid, node: CurveNode, rival: Rival) -> float:
    """Move the rival to its lowest place under the node's tangent plane, by substitution that never goes uphill.

    Return its packing.
    """
    z, plane, ln_w, w, phi, start, step = vector(2), vector(2), vector(2), vector(2), vector(2), vector(2), vector(2)
    with_traces(node.z, z)
    _fugacities(fluid, z, node.T, node.V, plane)
    near, lowest = set_composition(fluid, rival.x) / rival.V, inf
    for i in range(2):
        start[i], step[i] = log(max(rival.x[i], TRACE)), 0.0
    for _ in range(_SUBSTITUTIONS):
        ln_w[:] = start
        add_multiple(1.0, step, ln_w)
        to_fractions(ln_w, w)
        V, packing = ln_phi(fluid, w, node.u.P, near, phi)
        height = dot(w, ln_w) + dot(w, phi) - dot(w, plane)
        if V > 0.0 and height <= lowest:
            rival.x, rival.V, start[:], near, lowest = w, V, ln_w, packing, height
            for i in range(2):
                step[i] = plane[i] - phi[i] - ln_w[i]
        else:
            scale(0.3, step)
    return near


@compiled
def end_point_between(fluid: Fluid, z: Vector, given: Stretch, point: EndPoint) -> int:
    """Bisect between two nodes of a locus until the third phase barely dips below the plane, then solve."""
    curve, ends, middle, rival = new(CurveState, 2), like(given), new(CurveNode), new(Rival, 2)
    ends[:], curve.free[:], curve.free.b, curve.critical = given, 1.0, 0.0, True
    stable, unstable = ends.stable, ends.unstable
    begin_curve(z, curve)
    for bisection in range(_BISECTIONS_NEAR_PURE):
        if bisection >= _BISECTIONS and min(stable.z[0], stable.z[1]) > 0.5 * min(unstable.z[0], unstable.z[1]):
            break
        if not node_between(fluid, curve, stable, unstable, 0.5, middle):
            break  # the bracket is only a start, and the solution is checked
        fix_node(fluid, curve, middle)
        status, K4 = quartic(fluid, middle.z[:2], middle.T, middle.V)
        if status or (K4 > 0.0 and rival_phase(fluid, middle.z[:2], middle.T, middle.V, rival)):
            break
        (stable if K4 > 0.0 and rival.distance == 0.0 else unstable)[:] = middle
    if rival_phase(fluid, unstable.z[:2], unstable.T, unstable.V, rival) or rival.distance == 0.0:
        return NOT_CONVERGED
    packing = _deepen(fluid, unstable, rival)
    set_temperature(fluid, stable.T)
    if not 0.5 < ln_phi(fluid, rival.x, stable.u.P, packing, vector(2))[1] / packing < 2.0 and rival.distance < -0.01:
        return NO_SOLUTION  # the rival's branch of the isotherm begins here, already far below the plane
    return solve_end_point(fluid, unstable, rival.V, rival.x, point)


@compiled
def end_point_near_vacuum(fluid: Fluid, z: Vector, node: CurveNode, point: EndPoint) -> int:
    """A liquid that is still stable at the lowest pressure boils below it, into a nearly ideal gas."""
    x, ln_f, y = vector(2), vector(2), vector(2)
    with_traces(node.z, x)
    _fugacities(fluid, x, node.T, node.V, ln_f)
    return solve_end_point(fluid, node, RT(fluid) * exp(-to_fractions(ln_f, y)), y, point)
