"""Newton's method, for as many equations as unknowns, or for one fewer: those define a curve.

A point of a curve is sought in the plane square to a given normal. `system` is room for the Jacobian.
"""

from math import inf, nan
from typing import NamedTuple, Protocol

from .._core.layout import MAX_COMPONENTS, MAX_PHASES, Matrix, Rows, Vector
from .._runtime.compiler import compiled
from .._runtime.memory import vector, view
from .linear import add_multiple, decompose, dot, exchange, factorise, solve

MOST_UNKNOWNS = MAX_PHASES * (MAX_COMPONENTS + 4)
_DIFFERENCE = 1e-7
_MATRICES = Rows[Matrix]


class Precision(NamedTuple):
    """When to stop. The residuals and the step are measured as the problem measures them."""

    reuse: float  # a Jacobian from where the residuals were below this serves for later steps and for the tangent
    residual: float
    step: float  # the last step must be below this, and promise to leave 1e-4 of that
    floor: float  # with residuals below this, steps that no longer shrink are rounding,
    noise: float  # if they are below this


class Equations(Protocol):
    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        """Fill in the residuals and return the largest; NaN outside the domain."""

    def precision(self, u: Vector) -> Precision: ...

    def advance(self, u: Vector, step: Vector) -> float:
        """Subtract a safe part of the step. Return the size of the whole, or NaN to give up."""


@compiled
def newton(equations: Equations, u: Vector, normal: Vector, tangent: Vector, system: Vector, most: int) -> float:
    """Solve in place within `most` steps. Return the sign of the Jacobian's determinant, or 0 on failure.

    For a curve the normal is the Jacobian's first row, and `tangent` gets the direction whose product with it is 1.
    Otherwise both are empty.
    """
    size, first = len(u), 1 if len(normal) else 0
    J, step, pivots = view(Matrix, system, size, size), vector(size, MOST_UNKNOWNS), vector(size, MOST_UNKNOWNS)
    fresh, sense, before = True, 0.0, inf
    for _ in range(most):
        step[0] = 0.0
        error = equations.evaluate(u, step[first:], J[first:], fresh)
        if not error < inf:
            break
        aim = equations.precision(u)
        if fresh:
            J[0][: len(normal)] = normal
            sense, fresh = decompose(J, pivots), error > aim.reuse
        exchange(pivots, step)
        solve(J, step)
        add_multiple(-dot(normal, step), normal, step[: len(normal)])  # so that a fixed unknown stays exact
        moved = equations.advance(u, step)
        if not moved < inf:
            break
        small = error < aim.residual and moved < aim.step and moved * moved <= 1e-4 * aim.step * before
        if (small and not fresh) or (error < aim.floor and 0.2 * before < moved < aim.noise):
            if first:
                tangent[:], tangent[0] = 0.0, 1.0
                exchange(pivots, tangent)
                solve(J, tangent)
            return sense
        fresh, before = fresh or moved > 0.02 * before, moved
    return 0.0


@compiled
def relax(equations: Equations, u: Vector, normal: Vector, system: Vector) -> float:
    """Bring a point of a curve that is too near a singular one for `newton` onto the equations. Return the error left.

    Levenberg's damping leaves alone the directions that the equations hardly determine.
    """
    size, matrices = len(u), view(_MATRICES, system, 2, len(u), len(u))
    J, A, residuals, step = matrices[0][1:], matrices[1], vector(size - 1), vector(size)
    for left in range(3, -1, -1):
        error = equations.evaluate(u, residuals, J, True)
        if left == 0 or not error > 1e-12:
            return error
        A[:], step[:] = 0.0, 0.0
        for k in range(len(J)):
            add_multiple(-dot(normal, J[k]), normal, J[k])
            add_multiple(residuals[k], J[k], step)
            for i in range(size):
                add_multiple(J[k][i], J[k], A[i])
        for i in range(size):
            A[i][i] += 1e-8
        factorise(A)
        solve(A, step)
        add_multiple(-1.0, step, u)
    return nan


class Function(Protocol):
    def residuals(self, u: Vector, values: Vector) -> None: ...


@compiled
def difference_column(function: Function, u: Vector, j: int, values: Vector, J: Matrix) -> None:
    """Fill in column j of a Jacobian by a forward difference from the values at u."""
    moved, changed = vector(len(u)), vector(len(values))
    moved[:] = u
    moved[j] += _DIFFERENCE
    function.residuals(moved, changed)
    for i in range(len(values)):
        J[i][j] = (changed[i] - values[i]) * (1.0 / _DIFFERENCE)


@compiled
def largest(values: Vector) -> float:
    """The largest magnitude; NaN if one is not finite."""
    most = 0.0
    for i in range(len(values)):
        if not abs(values[i]) < inf:
            return nan
        most = max(most, abs(values[i]))
    return most
