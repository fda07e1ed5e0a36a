"""The equations of a spinodal or of a critical line, in the coordinates of a `Site`."""

from math import exp, log, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.jobs.critical import DENSITY, DENSITY_SCALE, PRESSURE, CurveNode, Family, Seed, Site
from ..._core.layout import Matrix, N, Vector, sized, width
from ..._numerics.continuation import complete, distance, product
from ..._numerics.newton import Precision, difference_column, largest, newton
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, vector, view
from ..phase.model import set_composition, set_temperature
from ..phase.phases import TRACE, with_traces
from ..stability.local import first_direction, softest_mode
from .conditions import EIGENVALUE_TOLERANCE, cubic_term, matrix_at

TIGHT = 1e-9
SITE_SIZE = width(Site, ())
_LONGEST_MOVE, _PRESSURE_SCALE = 0.1, 1e8


class CurveState(Family):
    weights: Site
    start: Site  # of the correction that is under way,
    reach: float  # how far it may move,
    tolerance: float  # and how small its last step must be
    V: float  # of the site that was last evaluated
    z: Vector = sized(N)
    mode: Vector = sized(N)  # the last eigenvector, which orients the next
    # While the curve is followed:
    P_scale: float
    forbidden: bool  # whether the last step broke a limit of the model
    mode_here: Vector = sized(N)
    mode_ahead: Vector = sized(N)


@compiled
def begin_curve(z: Vector, curve: CurveState) -> None:
    """Complete a state whose family is set."""
    curve.weights[:], curve.weights.P = 1.0, 0.0
    with_traces(z, curve.z)
    first_direction(curve.z, curve.mode)


@compiled
def _share(a: float) -> float:
    return a * a / (a * a + (1.0 - a) ** 2)


@compiled
def _set_fractions(curve: CurveState, site: Site, z: Vector) -> None:
    rest = _share(site.a)
    z[0], z[1], z[2] = _share(1.0 - site.a), rest * _share(1.0 - site.b), rest * _share(site.b)
    for i in range(curve.N if curve.free.a or curve.free.b else 0):
        curve.z[i] = max(z[i], TRACE)


@compiled
def density_of(packing: float) -> float:
    return log(packing / (1.0 - packing)) / DENSITY_SCALE


@compiled
def fix_node(fluid: Fluid, curve: CurveState, node: CurveNode) -> float:
    """Fix a node's T and composition, and note them and its volume. Return the smallest volume."""
    _set_fractions(curve, node.u, node.z)
    node.T = exp(node.u.ln_T)
    if node.T != fluid.T:
        set_temperature(fluid, node.T)
    V_min = set_composition(fluid, curve.z)
    node.V = V_min * (1.0 + exp(-DENSITY_SCALE * node.u.density))
    return V_min


@compiled
def place_seed(fluid: Fluid, curve: CurveState, seed: Seed, node: CurveNode) -> None:
    node.u.ln_T, node.u.a, node.u.b, node.u.density, node.u.P = seed.ln_T, seed.a, seed.b, 0.0, curve.P
    node.u.density = density_of(fix_node(fluid, curve, node) / seed.V)


@compiled
def matrix_at_site(fluid: Fluid, curve: CurveState, site: Site) -> float:
    """Fix the state, leave B in fluid.A and return the pressure."""
    _set_fractions(curve, site, vector(3))
    curve.V, P = matrix_at(fluid, curve.z, exp(site.ln_T), DENSITY_SCALE * site.density)
    return P


@problem
class _Equations(NamedTuple):
    fluid: Fluid
    curve: CurveState

    def residuals(self, u: Vector, values: Vector) -> None:
        """That of the pressure, λ and, for a critical line, C."""
        fluid, curve, site = self.fluid, self.curve, view(Site, u)
        values[0] = (matrix_at_site(fluid, curve, site) - site.P) / _PRESSURE_SCALE
        values[1] = softest_mode(fluid, curve.z, curve.mode)
        if curve.critical:
            values[2] = cubic_term(fluid, curve.z, curve.V, curve.mode)

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        free, values = flat(self.curve.free), residuals[: 2 + self.curve.critical]
        residuals[:], row = 0.0, len(values)
        self.residuals(u, values)
        if with_jacobian:
            J[:], J[0][PRESSURE] = 0.0, -1.0 / _PRESSURE_SCALE
            for j in range(SITE_SIZE - 1, -1, -1):  # ln T last, so that the others find it still fixed
                if free[j] and j <= DENSITY:
                    difference_column(self, u, j, values, J)
                elif not free[j] and row < len(J):
                    J[row][j], row = 1.0, row + 1
        if free[PRESSURE]:
            u[PRESSURE], values[0] = u[PRESSURE] + values[0] * _PRESSURE_SCALE, 0.0
        return largest(values)

    def precision(self, u: Vector) -> Precision:
        return Precision(5e-3, 3e-7, self.curve.tolerance, 3e-7, 1e-9)

    def advance(self, u: Vector, step: Vector) -> float:
        curve, weights = self.curve, flat(self.curve.weights)
        size = sqrt(product(weights, step, step))
        for j in range(SITE_SIZE):
            u[j] -= min(1.0, _LONGEST_MOVE / size) * step[j] * flat(curve.free)[j]
        return size if distance(weights, u, flat(curve.start)) <= curve.reach else nan


@shared
def correct_on_curve(
    fluid: Fluid, curve: CurveState, node: CurveNode, normal: Vector, reach: float, tolerance: float
) -> bool:
    """Move a node onto the curve by no more than `reach`: square to the normal, if the equations leave a choice."""
    curve.start, curve.reach, curve.tolerance = node.u, reach, tolerance
    free, tangent, across, choices = flat(curve.free), flat(node.tangent), vector(SITE_SIZE), -2 - curve.critical
    across[:], first_fixed = normal, 0
    for j in range(SITE_SIZE - 1, -1, -1):
        choices, first_fixed = choices + int(free[j]), first_fixed if free[j] else j
    if not choices:  # the normal then holds the one fixed coordinate that the Jacobian has no row for
        across[:], across[first_fixed] = 0.0, 1.0
    node.sense = newton(_Equations(fluid, curve), flat(node.u), across, tangent, fluid.system, 30)
    for j in range(SITE_SIZE):
        tangent[j] *= free[j]
    return node.sense != 0.0 and (complete(flat(curve.weights), node) or not choices)


@shared
def point_near(fluid: Fluid, curve: CurveState, seed: Seed, node: CurveNode) -> bool:
    """The solution close to a seed, for a family that has as many equations as free coordinates.

    Only the residuals judge it, since next to a pure component it is a double root in a or b.
    """
    values = vector(2 + curve.critical, 3)
    place_seed(fluid, curve, seed, node)
    correct_on_curve(fluid, curve, node, flat(curve.weights), 0.01, TIGHT)
    _Equations(fluid, curve).residuals(flat(node.u), values)
    fix_node(fluid, curve, node)
    near = distance(flat(curve.weights), flat(node.u), flat(curve.start)) <= curve.reach
    return near and largest(values) < EIGENVALUE_TOLERANCE
