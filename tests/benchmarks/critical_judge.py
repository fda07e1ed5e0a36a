"""Every critical point of a Peng-Robinson fluid by exhaustive scan, and the verdict on a solver's list.

The scan covers a dense grid in ln T and ln(b/(v - b)). It finds each cell edge on which the smallest eigenvalue of the
Hessian changes sign, magnifies the cells in which the cubic form does too, and polishes what is left.
"""

from collections import namedtuple

import numpy as np

from . import peng_robinson as pr
from .peng_robinson import compiled

T_MIN, T_MAX, P_MAX = 40.0, 1200.0, 300e6
WHOLE_RANGE = (np.log(T_MIN - 1), np.log(T_MAX), -3.5, 7.0)  # b/v from 0.03 to 0.999
MAGNIFICATIONS = 4

Point = namedtuple("Point", "T P V")


@compiled
def _volume(b, z, density):
    return pr.dot(z, b) * (1 + np.exp(-density))


@compiled
def _is_positive_definite(Q):
    """Whether the smallest eigenvalue is positive, by Cholesky's method: far cheaper than the eigenvalue."""
    for i in range(len(Q)):
        for j in range(i + 1):
            rest = Q[i, j]
            for k in range(j):
                rest -= Q[i, k] * Q[j, k]
            if j < i:
                Q[i, j] = rest * Q[j, j]
            elif rest > 0:
                Q[i, i] = 1 / np.sqrt(rest)
            else:
                return False
    return True


@compiled
def _stable_nodes(model, z, ln_T, density):
    stable = np.empty((len(ln_T), len(density)), np.bool_)
    Q = np.empty_like(model.kij)
    for row in range(len(ln_T)):
        a = pr.attraction(model, np.exp(ln_T[row]))
        az = pr.times(a, z)
        for column in range(len(density)):
            pr.fill_hessian(Q, a, az, model.b, z, _volume(model.b, z, density[column]))
            stable[row, column] = _is_positive_definite(Q)
    return stable


@compiled
def _bisect(model, z, inside, outside):
    """Moves each row of `inside` (stable) and of `outside` (unstable) to the spinodal between them."""
    Q = np.empty_like(model.kij)
    for k in range(len(inside)):
        for _ in range(16):
            ln_T, density = 0.5 * (inside[k, 0] + outside[k, 0]), 0.5 * (inside[k, 1] + outside[k, 1])
            a = pr.attraction(model, np.exp(ln_T))
            pr.fill_hessian(Q, a, pr.times(a, z), model.b, z, _volume(model.b, z, density))
            end = inside if _is_positive_definite(Q) else outside
            end[k, 0], end[k, 1] = ln_T, density


@compiled
def _hessians(model, z, places):
    Q = np.zeros((len(places), len(z), len(z)))
    for k in range(len(places)):
        a = pr.attraction(model, np.exp(places[k, 0]))
        pr.fill_hessian(Q[k], a, pr.times(a, z), model.b, z, _volume(model.b, z, places[k, 1]))
    return Q


@compiled
def _cubic_forms(model, z, places, dn):
    C = np.empty(len(places))
    for k in range(len(places)):
        a = pr.attraction(model, np.exp(places[k, 0]))
        C[k] = pr.cubic_form(a, model.b, z, _volume(model.b, z, places[k, 1]), dn[k])
    return C


def _conditions(model, z, places):
    """At each place: the smallest eigenvalue of the scaled Hessian, its eigenvector, and the cubic form along that."""
    scale = np.sqrt(z)
    values, vectors = np.linalg.eigh(_hessians(model, z, places) * np.outer(scale, scale))
    u = vectors[:, :, 0]
    return values[:, 0], u, _cubic_forms(model, z, places, u * scale)


def _suspect_cells(model, z, box, nodes):
    """The cells of a box, each with a margin, in which the cubic form changes sign or the eigenvector turns fast."""
    ln_T, density = np.linspace(*box[:2], nodes), np.linspace(*box[2:], nodes)
    stable = _stable_nodes(model, z, ln_T, density)
    inside, outside, edges_of = [], [], {}
    for down, right in ((1, 0), (0, 1)):
        for row, column in np.argwhere(stable[down:, right:] != stable[: nodes - down, : nodes - right]).tolist():
            for cell in ((row, column), (row - right, column - down)):
                edges_of.setdefault(cell, []).append(len(inside))
            ends = (ln_T[row], density[column]), (ln_T[row + down], density[column + right])
            inside.append(ends[0 if stable[row, column] else 1])
            outside.append(ends[1 if stable[row, column] else 0])
    if not inside:
        return []
    crossings = np.array(inside)
    _bisect(model, z, crossings, np.array(outside))
    _, u, C = _conditions(model, z, crossings)
    dT, dd = ln_T[1] - ln_T[0], density[1] - density[0]
    return [
        (ln_T[row] - dT / 2, ln_T[row] + 1.5 * dT, density[column] - dd / 2, density[column] + 1.5 * dd)
        for (row, column), edges in edges_of.items()
        if len(edges) > 2 or (len(edges) == 2 and _may_hold_root(u[edges[0]] @ u[edges[1]], C[edges[0]], C[edges[1]]))
    ]


def _may_hold_root(overlap, C_first, C_second):
    return abs(overlap) < 0.9 or overlap * C_first * C_second <= 0


def _polish(model, z, place):
    """Newton's method on both conditions, by central differences. None if it does not converge."""
    h = 1e-7
    stencil = np.array([[0, 0], [h, 0], [0, h], [-h, 0], [0, -h]])
    for _ in range(30):
        eigenvalue, u, C = _conditions(model, z, place + stencil)
        F = np.array([eigenvalue, C * np.sign(u @ u[0])])
        step = np.linalg.lstsq((F[:, 1:3] - F[:, 3:]) / (2 * h), F[:, 0], rcond=0)[0]
        size = np.abs(step).max()
        place = place - step * 0.02 / max(size, 0.02)
        if size < 1e-10 and abs(eigenvalue[0]) < 1e-8:
            T, V = float(np.exp(place[0])), _volume(model.b, z, place[1])
            return Point(T, pr.pressure(model, z, T, V), V)
    return None


def in_range(point):
    return point.T > T_MIN and 0 < point.P < P_MAX


def same(first, second, rtol=1e-6):
    """Whether two points agree. A liquid's pressure is a small difference of large terms, so RT/V sets its scale."""
    P_scale = abs(second.P) + pr.R * second.T / second.V
    errors = first.T / second.T - 1, first.V / second.V - 1, (first.P - second.P) / P_scale
    return all(abs(error) < rtol for error in errors)


def scan(fluid, nodes=220):
    """Every critical point with T > 40 K and 0 < P < 300 MPa, hottest first. All fractions must be positive."""
    model, z = pr.model_of(fluid), fluid.z
    boxes = _suspect_cells(model, z, WHOLE_RANGE, nodes)
    for _ in range(MAGNIFICATIONS):
        boxes = [cell for box in boxes for cell in _suspect_cells(model, z, box, 12)]
    points = []
    for box in boxes:
        point = _polish(model, z, np.reshape(box, (2, 2)).mean(axis=1))
        if point and in_range(point) and not any(same(point, other, 1e-7) for other in points):
            points.append(point)
    return sorted(points, reverse=True)


def confirm(fluid, point, rtol=1e-6):
    """The critical point within rtol of anything that has .T, .P and .V, or None."""
    model = pr.model_of(fluid)
    b = fluid.z @ model.b
    if not (0 < point.T < np.inf and b < point.V < np.inf):
        return None
    root = _polish(model, fluid.z, np.log([point.T, b / (point.V - b)]))
    return root if root and same(point, root, rtol) else None


def compare(fluid, claimed, scanned):
    """Three lists: points missed, points invented or repeated, and true points in range that the scan overlooked."""
    missed = [point for point in scanned if not any(same(other, point) for other in claimed)]
    invented, overlooked = [], []
    for k, point in enumerate(claimed):
        if point.P <= 0 or not confirm(fluid, point) or any(same(point, other, 1e-7) for other in claimed[:k]):
            invented.append(point)
        elif in_range(point) and not any(same(point, other) for other in scanned):
            overlooked.append(point)
    return missed, invented, overlooked
