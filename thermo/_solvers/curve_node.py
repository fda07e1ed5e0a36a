"""One point of a spinodal or of a critical line: its coordinates, its equations and Newton's method for them.

The four coordinates are DENSITY = ln(packing / (1 - packing)) / 6, ln T, and two for the composition:
z = (X(1 - a), X(a) X(1 - b), X(a) X(b)) with X(a) = a² / (a² + (1 - a)²). A curve meets an edge of the composition
space squarely in a and b, so that a pure component or a binary edge is an ordinary point.
"""

from math import copysign, exp, inf, log, sqrt
from typing import NamedTuple

from .criticality import cubic_term, first_direction, stability_matrix
from .fluid import Fluid, min_volume, set_composition, set_temperature
from .jit import compiled
from .jobs import TRACE
from .linear import dot, factorise_shifted, normalise, smaller_of_two, smallest_eigenvalue
from .memory import Pointer, at, copy, fill, stack

# A node: its coordinates, what follows from them, and a tag. The rest is not stored: the slopes of the first five
# numbers along the curve, and the sign of the determinant, which changes only where two curves cross.
DENSITY, LN_T, A, B, NODE_P, NODE_V, NODE_T, NODE_Z = range(8)
TAG, STORED = 10, 11
SLOPE, SENSE, NODE_SIZE = 11, 16, 17

DENSITY_SCALE = 6.0
THINNEST, DENSEST = -4.0 / DENSITY_SCALE, 7.0 / DENSITY_SCALE
TIGHT = 1e-13
FAR = 0.9  # λ may be cut off here: an absent component holds it at 1, where the eigenvector is ill defined
_DIFFERENCE, _LONGEST_MOVE, _PRESSURE_SCALE = 1e-7, 0.1, 1e8


class Curve(NamedTuple):
    """The equations are λ = 0, C = 0 if `critical`, and the pressure if P is not 0."""

    free: Pointer  # 1 for each coordinate that varies. If neither a nor b does, z is given, for any N.
    critical: float
    P: float
    z: Pointer
    u: Pointer  # the last eigenvector, which orients the next


@compiled
def _share(a: float) -> float:
    return a * a / (a * a + (1.0 - a) ** 2)


@compiled
def fix_node(fluid: Fluid, curve: Curve, node: Pointer) -> None:
    """Fix the node's T and composition."""
    if curve.free[A] or curve.free[B]:
        rest, z = _share(node[A]), at(node, NODE_Z)
        z[0], z[1], z[2] = _share(1.0 - node[A]), rest * _share(1.0 - node[B]), rest * _share(node[B])
        for i in range(fluid.N):
            curve.z[i] = max(z[i], TRACE)
    node[NODE_T] = exp(node[LN_T])
    set_temperature(fluid, node[NODE_T])
    set_composition(fluid, curve.z)


@compiled
def density_of(packing: float) -> float:
    return log(packing / (1.0 - packing)) / DENSITY_SCALE


@compiled
def volume_at(fluid: Fluid, density: float) -> float:
    return min_volume(fluid) * (1.0 + exp(-DENSITY_SCALE * density))


@compiled
def softest_mode(fluid: Fluid, z: Pointer, u: Pointer) -> float:
    """λ of the matrix in fluid.A. The guess u becomes its eigenvector, and keeps its orientation."""
    N = fluid.N
    if N == 2:
        return FAR if min(z[0], z[1]) < 1e-20 and min(fluid.A[0], fluid.A[3]) > FAR else smaller_of_two(fluid.A, u)
    has_trace = False
    for i in range(N):
        if z[i] < 1e-20:  # C divides by √z, so a trace must start at its own scale
            u[i], has_trace = sqrt(z[i]), True
    if has_trace and factorise_shifted(N, fluid.A, FAR, fluid.B):
        return FAR
    if not normalise(N, u) > 1e-3:
        first_direction(N, z, u)
    return smallest_eigenvalue(N, fluid.A, u, 1e-13, fluid.B)


@compiled
def others_exceed(fluid: Fluid, u: Pointer, bound: float) -> bool:
    """Whether the other eigenvalues of fluid.A exceed a bound below 1. It factorises B + u uᵀ - bound into fluid.B."""
    N = fluid.N
    for i in range(N):
        for j in range(N):
            fluid.A[i * N + j] += u[i] * u[j]
    return factorise_shifted(N, fluid.A, bound, fluid.B)


@compiled
def _evaluate_fixed(fluid: Fluid, curve: Curve, node: Pointer, residuals: Pointer) -> int:
    V = volume_at(fluid, node[DENSITY])
    node[NODE_P], node[NODE_V] = stability_matrix(fluid, curve.z, V), V
    residuals[0], count = softest_mode(fluid, curve.z, curve.u), 1
    if curve.critical:
        residuals[1], count = cubic_term(fluid, curve.z, V, curve.u), 2
    if curve.P:
        residuals[count] = (node[NODE_P] - curve.P) / _PRESSURE_SCALE
        count += 1
    return count


@compiled
def evaluate(fluid: Fluid, curve: Curve, node: Pointer, residuals: Pointer) -> int:
    """Complete the node from its coordinates, fill in the residuals, and count them."""
    fix_node(fluid, curve, node)
    return _evaluate_fixed(fluid, curve, node, residuals)


@compiled
def _invert(M: Pointer) -> float:
    """Invert a 4 × 4 matrix in place by Gauss-Jordan elimination, and return the sign of its determinant."""
    swaps, sign = stack(4), 1.0
    for k in range(4):
        best = k
        for i in range(k + 1, 4):
            if abs(M[4 * i + k]) > abs(M[4 * best + k]):
                best = i
        swaps[k] = best
        for j in range(4):
            M[4 * k + j], M[4 * best + j] = M[4 * best + j], M[4 * k + j]
        inverse, M[5 * k] = 1.0 / M[5 * k], 1.0
        sign *= copysign(1.0, inverse if best == k else -inverse)
        for j in range(4):
            M[4 * k + j] *= inverse
        for i in range(4):
            if i != k:
                factor, M[4 * i + k] = M[4 * i + k], 0.0
                for j in range(4):
                    M[4 * i + j] -= factor * M[4 * k + j]
    for k in range(3, -1, -1):
        other = int(swaps[k])
        for i in range(4):
            M[4 * i + k], M[4 * i + other] = M[4 * i + other], M[4 * i + k]
    return sign


@compiled
def _linearise(fluid: Fluid, curve: Curve, node: Pointer, residuals: Pointer, normal: Pointer, M: Pointer) -> None:
    """Leave the inverse Jacobian in M and the slopes in the node.

    The rows are the equations, one for each fixed coordinate and, if that leaves room, the normal.
    """
    moved, changed, by_P, slope = stack(NODE_SIZE), stack(3), stack(4), at(node, SLOPE)
    for j in range(4):
        M[j], M[4 + j], M[8 + j], M[12 + j], by_P[j] = 0.0, 0.0, 0.0, normal[j], 0.0
    row = 1 + (curve.critical != 0.0) + (curve.P != 0.0)
    for j in range(4):
        if curve.free[j]:
            copy(4, node, moved)
            moved[j] += _DIFFERENCE
            if j != DENSITY:  # which comes first, while the node's own T and composition are still fixed
                fix_node(fluid, curve, moved)
            for i in range(_evaluate_fixed(fluid, curve, moved, changed)):
                M[4 * i + j] = (changed[i] - residuals[i]) * (1.0 / _DIFFERENCE)
            by_P[j] = (moved[NODE_P] - node[NODE_P]) * (1.0 / _DIFFERENCE)
        else:
            fill(4, 0.0, at(M, 4 * row))
            M[4 * row + j] = 1.0
            row += 1
    node[SENSE] = _invert(M)
    for j in range(4):
        slope[j] = M[4 * j + 3] * curve.free[j]
    normalise(4, slope)
    slope[NODE_P] = dot(4, slope, by_P)


@compiled
def distance(first: Pointer, second: Pointer) -> float:
    total = 0.0
    for j in range(4):
        total += (first[j] - second[j]) ** 2
    return sqrt(total)


@compiled
def settle(fluid: Fluid, curve: Curve, node: Pointer, normal: Pointer, reach: float, tolerance: float) -> bool:
    """Move the node onto the curve, square to `normal` and by no more than `reach`. Its slopes point along `normal`."""
    start, residuals, step, M = stack(4), stack(3), stack(4), stack(16)
    copy(4, node, start)
    node[TAG], last, stale = 0.0, inf, True
    for _ in range(30):
        count = evaluate(fluid, curve, node, residuals)
        if stale:
            _linearise(fluid, curve, node, residuals, normal, M)
        for j in range(4):
            step[j] = dot(count, at(M, 4 * j), residuals) * curve.free[j]
        size = sqrt(dot(4, step, step))
        if size < tolerance or 0.5 * last < size < 1e-9:  # the latter is rounding noise
            return abs(residuals[0]) < 1e-7 and dot(count, residuals, residuals) < 1e-12
        for j in range(4):
            node[j] -= min(1.0, _LONGEST_MOVE / size) * step[j]
        if not distance(node, start) <= reach:
            break
        last, stale = size, size > 1e-3 or size > max(0.05 * last, 1e-9)
    return False


@compiled
def blend(first: Pointer, second: Pointer, part: float, node: Pointer) -> None:
    for j in range(4):
        node[j] = first[j] + part * (second[j] - first[j])


@compiled
def settle_between(fluid: Fluid, curve: Curve, first: Pointer, second: Pointer, part: float, node: Pointer) -> bool:
    """The point of the curve abreast of a part of the chord between two of its nodes."""
    chord = stack(4)
    for j in range(4):
        chord[j] = second[j] - first[j]
    blend(first, second, part, node)
    return settle(fluid, curve, node, chord, 0.3 * normalise(4, chord) + 1e-8, TIGHT)
