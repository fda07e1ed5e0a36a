"""The equations of a feed split into phases x and y, where y has a given fraction β.

The unknowns include both volumes, so no density is solved for and no phase can jump to another root. There is one
more unknown than equations: the solutions form a line.
"""

from math import exp, inf, log, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.jobs.saturation import COLLAPSING, LARGEST_LN_K, LIQUID_LIQUID, VAPOR_LIQUID, LineCoordinates, LineNode
from ..._core.layout import Matrix, N, Record, Rows, Vector, sized
from ..._numerics.continuation import complete, correct
from ..._numerics.linear import add_multiple, scale
from ..._numerics.newton import Precision, relax
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, vector, view
from ..phase.density import is_real
from ..phase.labels import is_vapor, least_dense, reduced_density
from ..phase.model import MEAN_WAVY, RT, gradient, hessian, mole_average, set_composition, set_temperature, thermal
from ..phase.phases import Phases

# Where the labelling rule calls both phases liquid, a vapour-liquid critical point can still be this dense.
_DENSEST_VAPOR = 1.5
_CLOSEST = 1e-3  # for phases more alike than this, rounding swamps Newton's method


class Line(Record):
    beta: float
    reuse: float  # how rough a Jacobian may be, far from a critical point
    room: Vector = sized(2)  # of each phase: ln(V/V_min)
    stiffness: Vector = sized(2)  # and dP/dρ over RT
    weights: LineCoordinates  # an absent component has a K, but no say in any step
    phases: Phases  # x and y as they were last divided, with enrichments that are not normalised. z may hold zeros.


class _Residuals(Record):
    balance: float
    pressure: Vector = sized(2)
    fugacity: Vector = sized(N)


class _Jacobian(Record):
    balance: LineCoordinates
    pressure: Rows[LineCoordinates] = sized(2)
    fugacity: Rows[LineCoordinates] = sized(N)


@compiled
def begin_line(z: Vector, beta: float, line: Line) -> None:
    line.beta, line.phases.z, line.phases.count, line.weights[:] = beta, z, 2, 1.0
    for i in range(line.N):
        line.weights.ln_K[i] = z[i] > 0.0


@compiled
def divide(line: Line, u: LineCoordinates) -> float:
    """Work out both compositions from K. Return ln(Σy/Σx), which is 0 where the balance closes."""
    z, beta, x, y = line.phases.z, line.beta, line.phases.phase[0], line.phases.phase[1]
    sum_x, sum_y = 0.0, 0.0
    for i in range(line.N):
        K = exp(max(-LARGEST_LN_K, min(LARGEST_LN_K, u.ln_K[i])))
        in_x = 1.0 / (beta * K + abs(1.0 - beta))  # abs keeps the compiler from regrouping the sum
        x.enrichment[i], y.enrichment[i] = in_x, K * in_x
        x.x[i], y.x[i] = z[i] * x.enrichment[i], z[i] * y.enrichment[i]
        sum_x += x.x[i]
        sum_y += y.x[i]
    scale(1.0 / sum_x, x.x)
    scale(1.0 / sum_y, y.x)
    return log(sum_y / sum_x)


@compiled
def _add_derivatives(fluid: Fluid, line: Line, p: int, Z: float, J: _Jacobian) -> None:
    """Add what phase p, whose composition is fixed, contributes to the Jacobian."""
    N, T, x, V, sign = fluid.N, fluid.T, line.phases.phase[p].x, line.phases.phase[p].V, 2.0 * p - 1.0
    F_nV, F_nT, by_K = vector(N), vector(N), vector(N)
    F_V, F_VV = hessian(fluid, x, V, F_nV, fluid.A)
    F_TV = thermal(fluid, x, V, F_nT)[2]
    line.stiffness[p] = 1.0 + V * V * F_VV
    share, other, row = 1.0 - line.beta if p else line.beta, line.phases.phase[1 - p].enrichment, J.pressure[p]
    for j in range(N):
        by_K[j] = share * other[j] * x[j]  # ± the change of n_j with ln K_j
        J.balance.ln_K[j] += by_K[j]
        row.ln_K[j] = -sign * V * (F_nV[j] + V * F_VV) * by_K[j]
    row.ln_T, row.ln_V, row.ln_P = Z - V * T * F_TV, -V * (F_V + V * F_VV) - Z, -Z
    row.ln_ratio = p * row.ln_V
    for i in range(N):
        row, F_nn, by_V = J.fugacity[i], fluid.A[i], V * F_nV[i]
        row.ln_T += sign * T * F_nT[i]
        row.ln_V += sign * by_V
        row.ln_ratio += p * (by_V - 1.0)
        row.ln_K[i] += p
        for j in range(N if share else 0):
            row.ln_K[j] += (F_nn[j] + by_V) * by_K[j]


@compiled
def largest_change(values: Vector, weights: Vector) -> float:
    """The largest magnitude among those that have weight; NaN if any is not finite."""
    most = 0.0
    for i in range(len(values)):
        if not abs(values[i]) < inf:
            return nan
        most = max(most, weights[i] * abs(values[i]))
    return most


@shared
def line_equations(
    fluid: Fluid, line: Line, u: LineCoordinates, values: Vector, J: Matrix, with_jacobian: bool
) -> float:
    """Complete the line's phases, fill in the residuals and return the largest; NaN outside the model's domain."""
    phases, residuals, F_n = line.phases, view(_Residuals, values, fluid.N), vector(fluid.N)
    phases.T, phases.P, residuals.balance = exp(u.ln_T), exp(u.ln_P), divide(line, u)
    set_temperature(fluid, phases.T)
    for i in range(fluid.N):
        residuals.fugacity[i] = u.ln_K[i] - u.ln_ratio
    if with_jacobian:
        J[:] = 0.0
    for p in range(2):
        phase = phases.phase[p]
        phase.V = exp(u.ln_V + p * u.ln_ratio)
        line.room[p], Z = log(phase.V / set_composition(fluid, phase.x)), phases.P * phase.V / RT(fluid)
        if not line.room[p] > 0.0:
            return nan
        residuals.pressure[p] = 1.0 - phase.V * gradient(fluid, phase.x, phase.V, F_n)[1] - Z
        add_multiple(2.0 * p - 1.0, F_n, residuals.fugacity)
        if with_jacobian:
            _add_derivatives(fluid, line, p, Z, view(_Jacobian, J, fluid.N))
    return largest_change(values, flat(line.weights)[1:])


@compiled
def contrast(line: Line, a: LineCoordinates, b: LineCoordinates) -> float:
    """The mean product of two nodes' (or tangents') differences in ln ρ_i between the phases.

    For a node with itself it vanishes only at a critical point, and not at an azeotrope.
    """
    x, y, total = line.phases.phase[0].x, line.phases.phase[1].x, 0.0
    for i in range(line.N):
        total += (x[i] + y[i]) * (a.ln_K[i] - a.ln_ratio) * (b.ln_K[i] - b.ln_ratio)
    return 0.5 * total


@compiled
def jitter(apart: float) -> float:
    """The most that rounding may move a node. It grows with the inverse cube of the distance from a critical point."""
    return min(1e-4, 1e-7 + 3e-11 / apart**3)


@problem
class _Equations(NamedTuple):
    fluid: Fluid
    line: Line

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        return line_equations(self.fluid, self.line, view(LineCoordinates, u, self.line.N), residuals, J, with_jacobian)

    def precision(self, u: Vector) -> Precision:
        """Near a critical point the tangent is most sensitive to where the Jacobian was taken."""
        here = view(LineCoordinates, u, self.line.N)
        apart = sqrt(contrast(self.line, here, here))
        reuse = self.line.reuse * min(1.0, apart) ** 3 * min(1.0, 10.0 * apart) + 1e-13
        return Precision(reuse, 1e-7, 1e-7, 1e-10, jitter(apart))

    def advance(self, u: Vector, step: Vector) -> float:
        """It keeps clear of the model's smallest volumes."""
        line, size = self.line, largest_change(step, flat(self.line.weights))
        here, change = view(LineCoordinates, u, line.N), view(LineCoordinates, step, line.N)
        if not contrast(line, here, here) > _CLOSEST**2:
            return nan
        excess = max(1.0, 0.25 * size, 10.0 * abs(change.ln_T), abs(change.ln_P))
        for p in range(2):
            excess = max(excess, 2.0 * abs(change.ln_V + p * change.ln_ratio) / line.room[p])
        add_multiple(-1.0 / excess, step, u)
        return size


@compiled
def counts_as_vapor(fluid: Fluid, phases: Phases, light: int) -> bool:
    """Whether the least dense of the phases serves as the vapour of a request for a vapour fraction."""
    phase = phases.phase[light]
    return reduced_density(fluid, phase.x, phase.V) <= _DENSEST_VAPOR or is_vapor(fluid, phases, light)


@compiled
def _is_spurious(fluid: Fluid, phases: Phases) -> bool:
    x, y = phases.phase[0], phases.phase[1]
    return mole_average(fluid, phases.z, MEAN_WAVY) > 0.0 and not (
        is_real(fluid, x.x, x.V) and is_real(fluid, y.x, y.V)
    )


@compiled
def _describe(fluid: Fluid, line: Line, node: LineNode) -> None:
    """Fill in the notes of the node that was last evaluated."""
    light = least_dense(fluid, line.phases, 0)
    node.beta, node.lighter, node.apart = line.beta, 2 * light - 1, sqrt(contrast(line, node.u, node.u))
    node.nature, node.folded = VAPOR_LIQUID, False
    if not min(line.stiffness[0], line.stiffness[1]) > -1e-9 or _is_spurious(fluid, line.phases):
        node.nature = COLLAPSING
    elif not counts_as_vapor(fluid, line.phases, light):
        node.nature = LIQUID_LIQUID


@shared
def correct_on_line(fluid: Fluid, line: Line, node: LineNode, normal: Vector, most: int, reuse: float) -> bool:
    """Up to `most` Newton steps square to the normal; or for none, relax a node next to a critical point."""
    equations, weights, line.reuse = _Equations(fluid, line), flat(line.weights), reuse
    if most:
        solved = correct(equations, weights, node, normal, fluid.system, most)
    else:
        solved = relax(equations, flat(node.u), normal, fluid.system) < 1e-8 and complete(weights, node)
    if solved:
        _describe(fluid, line, node)
    return solved


@compiled
def vapor_fraction(node: LineNode) -> float:
    return node.beta if node.lighter > 0.0 else 1.0 - node.beta


@compiled
def is_normal(node: LineNode, given: int) -> bool:
    """Whether the vapour grows as P falls at the given T, or as T rises at the given P."""
    return node.sense * node.lighter * flat(node.tangent)[given] < 0.0
