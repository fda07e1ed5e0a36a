"""Gibbs' determinants, in the form used by Spear (1969).

G is the matrix of second derivatives of the molar Gibbs energy by x_2 … x_N at fixed T and P, with x_1 = 1 - Σ x_j.
Its second and third derivatives are those of the Helmholtz energy along directions that keep P to first order.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._core.errors import InputError, OutOfRangeError
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.rows import frozen
from .._phase import State
from .._phase.helmholtz import second_order, third_order
from .point import CriticalPoint

_SOFTEST = 1e-9  # dP/dρ over RT. Below it rounding decides G, which is singular at 0.


def _curvature(mix: MixtureBase, z: Array, T: float, V: float) -> tuple[Array, Array]:
    """G, and a row for each x_j that holds its change of (n, T, V) at fixed P."""
    N, present = mix._size, np.flatnonzero(z)
    if len(present) < 2:
        raise InputError("Gibbs' determinants need at least two components to be present")
    hessian = second_order(mix, z, T, V)
    hessian[present, present] += 1 / z[present]  # the ideal gas, where the total amount is fixed
    hessian[-1, -1] += 1 / V**2
    if abs(hessian[-1, -1]) * V * V < _SOFTEST:
        raise OutOfRangeError(f"Gibbs' determinants are singular where dP/dV = 0, as at T = {T:g} K, V = {V:g} m³/mol")
    directions = np.eye(N + 2)[present[1:]] - np.eye(N + 2)[present[0]]
    directions[:, -1] = -directions @ hessian[-1] / hessian[-1, -1]
    return mix.R * T * directions @ hessian @ directions.T, directions


def _U(mix: MixtureBase, z: Array, T: float, V: float) -> float:
    return np.linalg.det(_curvature(mix, z, T, V)[0])


def _M(mix: MixtureBase, z: Array, T: float, V: float, row: int) -> float:
    G, directions = _curvature(mix, z, T, V)
    if not (isinstance(row, int | np.integer) and 0 <= row < len(G)):
        raise InputError(f"row must be a whole number from 0 to {len(G) - 1}, not {row!r}")
    # Jacobi's formula, dU = tr(adj G dG), in the axes of G.
    values, axes = np.linalg.eigh(G)
    slope, present = np.zeros(len(G)), np.flatnonzero(z)
    for k, u in enumerate(axes.T @ directions):
        third = third_order(mix, z, T, V, u).copy()
        third[present] -= (u[present] / z[present]) ** 2
        third[-1] -= 2 * u[-1] ** 2 / V**3
        slope += np.delete(values, k).prod() * mix.R * T * directions @ third
    G[row] = slope
    return np.linalg.det(G)


def _for_each(state: State | CriticalPoint, function: Callable[..., float], *options: Any) -> Any:
    if not isinstance(state, State | CriticalPoint):
        raise InputError(f"Gibbs' determinants need a state or a critical point, not {state!r:.80}")
    T, V = np.asarray(state.T), np.asarray(state.V)
    values = np.full(T.shape, np.nan)
    for place in np.ndindex(T.shape):
        if T[place] > 0:
            values[place] = function(state._mix, state.z[place], float(T[place]), float(V[place]), *options)
    return frozen(values)


def gibbs_U(state: State | CriticalPoint) -> Any:
    """U = det G, in (J/mol)^(N-1). It is zero on the spinodal. Absent components are left out."""
    return _for_each(state, _U)


def gibbs_M(state: State | CriticalPoint, row: int = 0) -> Any:
    """The determinant of G with one row replaced by the gradient of U; row 0 is that of x_2.

    U = M = 0 at a critical point. M is also zero on the spinodal wherever the unstable mode leaves that row's x fixed.
    """
    return _for_each(state, _M, row)
