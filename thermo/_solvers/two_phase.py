"""The equations of a feed split into phases x and y, where y has a given fraction β, and Newton's method on them.

The unknowns include both volumes, so no density is solved for and no phase can jump to another root. There is one
more unknown than equations: the solutions form a line, and fixing one unknown picks a node of it.
"""

from math import exp, inf, log, nan, sqrt
from typing import NamedTuple

from .fluid import RT, Fluid, gradient, hessian, set_composition, set_temperature, temperature, thermal
from .jit import compiled
from .linear import factorise, solve
from .memory import MAX_COMPONENTS, VECTOR_SIZE, Pointer, at, fill, vector
from .phase import is_liquid_among_others, reduced_density
from .pivoting import back_substitute, decompose

# A node holds the unknowns ln T, ln Vx, ln(Vy/Vx), ln P and ln(y/x); then the line's unit tangent; then its notes.
LN_T, LN_V, LN_RATIO, LN_P, LN_K = range(5)
_BALANCE, _PRESSURE, _FIXED = 0, 1, 3  # rows of the equations; those of the fugacities start at LN_K
# The notes: β; 1 if y is the less dense phase, else -1; the sign of the Jacobian's determinant with the tangent as
# its spare row; how unlike the phases are; their NATURE; and four that the tracer keeps.
BETA, LIGHTER, HANDEDNESS, APART, NATURE, FOLDED, TAGS, SEGMENT, ENDING, NOTES = range(10)
VAPOR_LIQUID, LIQUID_LIQUID, COLLAPSING = 0.0, 1.0, 2.0  # the last has a phase that is mechanically unstable
NODE_SIZE = 2 * (LN_K + MAX_COMPONENTS) + NOTES

LARGEST_LN_K = 600.0
# Where the labelling rule calls both phases liquid, a vapour-liquid critical point can still be this dense.
_DENSEST_VAPOR = 1.5
_CLOSEST = 1e-3  # for phases more alike than this, rounding swamps Newton's method

_ROOM, _STIFFNESS = 0, 2  # of each phase: ln(V/V_min), and dP/dρ over RT
LINE_SIZE = 5 * VECTOR_SIZE


class Line(NamedTuple):
    """Make one as `Line(fluid, z, beta, stack(LINE_SIZE))`. z may hold zeros."""

    fluid: Fluid
    z: Pointer
    beta: float
    work: Pointer


@compiled
def node_size(N: int) -> int:
    return 2 * (LN_K + N) + NOTES


@compiled
def notes(N: int, node: Pointer) -> Pointer:
    return at(node, 2 * (LN_K + N))


@compiled
def fractions(work: Pointer, p: int) -> Pointer:
    """The mole fractions of x (p = 0) or y (p = 1) at the node that was last divided."""
    return at(work, (1 + p) * VECTOR_SIZE)


@compiled
def enrichments(work: Pointer, p: int) -> Pointer:
    """x/z or y/z, before the fractions are normalised."""
    return at(work, (3 + p) * VECTOR_SIZE)


@compiled
def volume(node: Pointer, p: int) -> float:
    return exp(node[LN_V] + p * node[LN_RATIO])


@compiled
def divide(line: Line, node: Pointer) -> float:
    """Work out both compositions from K. Return ln(Σy/Σx), which is 0 where the balance closes."""
    x, y = at(line.work, VECTOR_SIZE), at(line.work, 2 * VECTOR_SIZE)
    in_x, in_y = at(line.work, 3 * VECTOR_SIZE), at(line.work, 4 * VECTOR_SIZE)
    sum_x, sum_y = 0.0, 0.0
    for i in range(line.fluid.N):
        K = exp(max(-LARGEST_LN_K, min(LARGEST_LN_K, node[LN_K + i])))
        in_x[i] = 1.0 / (line.beta * K + abs(1.0 - line.beta))  # abs keeps the compiler from regrouping the sum
        in_y[i] = K * in_x[i]
        x[i], y[i] = line.z[i] * in_x[i], line.z[i] * in_y[i]
        sum_x += x[i]
        sum_y += y[i]
    for i in range(line.fluid.N):
        x[i] /= sum_x
        y[i] /= sum_y
    return log(sum_y / sum_x)


@compiled
def _add_derivatives(line: Line, p: int, V: float, Z: float) -> None:
    """Add what phase p, whose composition is fixed, contributes to the Jacobian in fluid.B."""
    fluid, x = line.fluid, fractions(line.work, p)
    N, M, T, J, sign = fluid.N, LN_K + fluid.N, temperature(fluid), fluid.B, 2.0 * p - 1.0
    F_nV, F_nT, by_K = vector(), vector(), vector()
    F_V, F_VV = hessian(fluid, x, V, F_nV, fluid.A)
    F_TV = thermal(fluid, x, V, F_nT)[2]
    line.work[_STIFFNESS + p] = 1.0 + V * V * F_VV
    share, other, row = 1.0 - line.beta if p else line.beta, enrichments(line.work, 1 - p), at(J, (_PRESSURE + p) * M)
    for j in range(N):
        by_K[j] = share * other[j] * x[j]  # ± the change of n_j with ln K_j
        J[_BALANCE * M + LN_K + j] += by_K[j]
        row[LN_K + j] = -sign * V * (F_nV[j] + V * F_VV) * by_K[j]
    row[LN_T], row[LN_V], row[LN_P] = Z - V * T * F_TV, -V * (F_V + V * F_VV) - Z, -Z
    row[LN_RATIO] = p * row[LN_V]
    for i in range(N):
        row, F_nn, by_V = at(J, (LN_K + i) * M), at(fluid.A, i * N), V * F_nV[i]
        row[LN_T] += sign * T * F_nT[i]
        row[LN_V] += sign * by_V
        row[LN_RATIO] += p * (by_V - 1.0)
        row[LN_K + i] += p
        for j in range(N if share else 0):
            row[LN_K + j] += (F_nn[j] + by_V) * by_K[j]


@compiled
def evaluate(line: Line, node: Pointer, residuals: Pointer, with_jacobian: bool) -> float:
    """Fill in the residuals and return the largest; NaN outside the model's domain."""
    fluid, F_n = line.fluid, vector()
    N, M = fluid.N, LN_K + fluid.N
    set_temperature(fluid, exp(node[LN_T]))
    ideal_density = exp(node[LN_P]) / RT(fluid)
    residuals[_BALANCE], residuals[_FIXED] = divide(line, node), 0.0
    for i in range(N):
        residuals[LN_K + i] = node[LN_K + i] - node[LN_RATIO]
    fill(M * M * with_jacobian, 0.0, fluid.B)
    for p in range(2):
        x, V = fractions(line.work, p), volume(node, p)
        line.work[_ROOM + p] = log(V / set_composition(fluid, x))
        if not line.work[_ROOM + p] > 0.0:
            return nan
        residuals[_PRESSURE + p] = 1.0 - V * (gradient(fluid, x, V, F_n)[1] + ideal_density)
        for i in range(N):
            residuals[LN_K + i] += (2 * p - 1) * F_n[i]
        if with_jacobian:
            _add_derivatives(line, p, V, V * ideal_density)
    return largest(line, residuals)


@compiled
def counts(line: Line, unknown: int) -> bool:
    """An absent component has a K, but no say in any step."""
    return unknown < LN_K or line.z[unknown - LN_K] > 0.0


@compiled
def largest(line: Line, values: Pointer) -> float:
    """The largest magnitude among a number per unknown; NaN if one is not finite."""
    most = 0.0
    for i in range(LN_K + line.fluid.N):
        if not abs(values[i]) < inf:
            return nan
        if counts(line, i):
            most = max(most, abs(values[i]))
    return most


@compiled
def contrast(line: Line, a: Pointer, b: Pointer) -> float:
    """The mean product of two nodes' (or tangents') differences in ln ρ_i between the phases.

    For a node with itself it vanishes only at a critical point, and not at an azeotrope.
    """
    x, y, total = at(line.work, VECTOR_SIZE), at(line.work, 2 * VECTOR_SIZE), 0.0
    for i in range(line.fluid.N):
        total += (x[i] + y[i]) * (a[LN_K + i] - a[LN_RATIO]) * (b[LN_K + i] - b[LN_RATIO])
    return 0.5 * total


@compiled
def describe(line: Line, node: Pointer) -> None:
    """Fill in the notes of the node that was last evaluated, but for its handedness."""
    fluid, about, densities = line.fluid, notes(line.fluid.N, node), vector()
    for p in range(2):
        densities[p] = reduced_density(fluid, fractions(line.work, p), volume(node, p))
    light = int(densities[1] < densities[0])
    about[BETA], about[LIGHTER], about[APART] = line.beta, 2 * light - 1, sqrt(contrast(line, node, node))
    about[NATURE], about[FOLDED], about[TAGS], about[ENDING] = VAPOR_LIQUID, 0.0, 0.0, 0.0
    if not min(line.work[_STIFFNESS], line.work[_STIFFNESS + 1]) > -1e-9:
        about[NATURE] = COLLAPSING
    elif densities[light] > _DENSEST_VAPOR:
        if is_liquid_among_others(fluid, fractions(line.work, light), volume(node, light)):
            about[NATURE] = LIQUID_LIQUID


@compiled
def vapor_fraction(about: Pointer) -> float:
    return about[BETA] if about[LIGHTER] > 0.0 else 1.0 - about[BETA]


@compiled
def is_normal(N: int, node: Pointer, given: int) -> bool:
    """Whether the vapour grows as P falls at the given T, or as T rises at the given P."""
    return notes(N, node)[HANDEDNESS] * notes(N, node)[LIGHTER] * node[LN_K + N + given] > 0.0


@compiled
def orient(line: Line, node: Pointer, sign: float) -> None:
    """Make the tangent a unit vector, and reverse it if the sign is negative."""
    M, square = LN_K + line.fluid.N, 0.0
    for i in range(M):
        square += node[M + i] ** 2 if counts(line, i) else 0.0
    sign = 1.0 if sign > 0.0 else -1.0
    factor = sign / sqrt(square)
    for i in range(M):
        node[M + i] *= factor
    node[2 * M + HANDEDNESS] *= sign


@compiled
def _safe_length(line: Line, step: Pointer, size: float) -> float:
    """The share of Newton's step, which is to be subtracted, that keeps clear of the model's smallest volumes."""
    excess = max(1.0, 0.25 * size, 10.0 * abs(step[LN_T]), abs(step[LN_P]))
    for p in range(2):
        excess = max(excess, 2.0 * abs(step[LN_V] + p * step[LN_RATIO]) / line.work[_ROOM + p])
    return 1.0 / excess


@compiled
def jitter(apart: float) -> float:
    """The most that rounding may move a node. It grows with the inverse cube of the distance from a critical point."""
    return min(1e-4, 1e-7 + 3e-11 / apart**3)


@compiled
def relax(line: Line, node: Pointer, fixed: int) -> float:
    """Bring a node that is too close to a critical point for `correct` onto the equations. Return the error left.

    Levenberg's damping leaves alone the directions that the equations hardly determine.
    """
    M, J, A, residuals, step = LN_K + line.fluid.N, line.fluid.B, line.fluid.A, vector(), vector()
    for left in range(3, -1, -1):
        error = evaluate(line, node, residuals, fixed >= 0)
        if left == 0 or not error > 1e-12:
            return error
        fill(M * M, 0.0, A)
        fill(M, 0.0, step)
        for k in range(M):
            row = at(J, k * M)
            row[fixed] = 0.0
            for i in range(M):
                step[i] += row[i] * residuals[k]
                for j in range(M):
                    A[i * M + j] += row[i] * row[j]
        for i in range(M):
            A[i * M + i] += 1e-8
        factorise(M, A)
        solve(M, A, step)
        for i in range(M):
            node[i] -= step[i]
    return nan


@compiled
def correct(line: Line, node: Pointer, fixed: int, most: int, reuse: float) -> bool:
    """Up to `most` Newton steps with one unknown fixed. On success the node is whole, its tangent rising in that one.

    A Jacobian from where the residuals were below `reuse` serves for later steps and for the tangent.
    """
    M, J = LN_K + line.fluid.N, line.fluid.B
    step, pivots, fresh, before = vector(), vector(), most > 0, inf
    for _ in range(most):
        error = evaluate(line, node, step, fresh)
        apart = sqrt(contrast(line, node, node))
        if not (error < inf and apart > _CLOSEST):
            return False
        if fresh:
            # Near a critical point the tangent is most sensitive to where the Jacobian was taken.
            fresh = error > reuse * min(1.0, apart) ** 3 * min(1.0, 10.0 * apart) + 1e-13
            J[_FIXED * M + fixed] = 1.0
            node[2 * M + HANDEDNESS] = decompose(M, J, pivots)
        back_substitute(M, J, pivots, step)
        step[fixed] = 0.0
        size = largest(line, step)
        if not size < inf:
            return False
        length = _safe_length(line, step, size)
        for i in range(M):
            node[i] -= length * step[i]
        jitters = error < 1e-10 and 0.2 * before < size < jitter(apart)
        if jitters or (not fresh and max(error, size) < 1e-7 and size * size < 1e-11 * before):
            for i in range(M):
                node[M + i] = i == _FIXED
            back_substitute(M, J, pivots, at(node, M))
            describe(line, node)
            return largest(line, at(node, M)) < inf
        fresh, before = fresh or size > 0.02 * before, size
    return False
