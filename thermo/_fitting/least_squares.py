"""Least squares in which a point may have no solution, and the parameters may have any size.

A point with no solution has NaN deviations. Once a point has a solution it must keep one: a step that loses it is
refused, so the sum of squares never falls because a point left it. Points that gain a solution join the sum.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from .._core.errors import ConvergenceError
from .._core.units import Array

Deviations = Callable[[Array], Array]
Mask = NDArray[np.bool_]

_PROBE = 1e-3  # a parameter's natural step changes the largest deviation by about this
_NOISE = 1e-9  # a change of the deviations that may be the solvers' own error
_NEARBY = 0.1  # in natural steps
_JUMP = 3 * _PROBE  # a change nearby that no smooth deviation reaches
_FIRST_RADIUS = 50  # in natural steps
_SINGULAR = 1e-6  # ratio of singular values below which the data do not fix a combination of parameters
_SETTLED = 0.02  # in standard errors
_SHIFTS = np.array([0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4])
_HOPELESS = 25  # the look around turns back where the sum is so many times its least
_MOST_ROUNDS = 12


class Sum(Protocol):
    weights: Array

    def deviations(self, values: Array) -> Array: ...

    def slopes(self, values: Array) -> Array:
        """A row for each deviation, and a column for each parameter."""


@dataclass(frozen=True)
class Minimum:
    """`covariance` is that for deviations of unit variance, and `free` marks parameters that the data leave open.

    `blocking` marks the deviations whose points would lose their solution on the way to a lower sum,
    and `jumping` those that jump there.
    """

    values: Array
    covariance: Array
    variance: float
    free: Mask
    blocking: Mask
    jumping: Mask


def _natural_steps(slopes: Array, values: Array, positive: Mask) -> Array:
    """Of each parameter, one with a small but clear effect, or 0. A start at 0 says nothing of its size."""
    largest, effects = np.where(positive, 0.1 * values, 1e12 * np.maximum(abs(values), 1)), abs(slopes).max(axis=0)
    return np.where(effects * largest > _NOISE, _PROBE / np.maximum(effects, _PROBE / largest), 0.0)


class _Problem:
    """The weighted residuals of the points that have a solution at `origin`."""

    def __init__(self, total: Sum, origin: Array, positive: Mask) -> None:
        self.deviations, self._slopes, self.origin = total.deviations, total.slopes, origin
        self.here = self.deviations(origin)
        self.solved = np.isfinite(self.here)
        self.factors = np.sqrt(total.weights[self.solved] / total.weights.max())
        self._first = self._slopes(origin)[self.solved]
        self.steps = _natural_steps(self._first, origin, positive)
        self.axes = np.diag(self.steps)[self.steps > 0]
        J = self.jacobian(origin, self.axes)
        norms = np.linalg.norm(J, axis=0)
        norms[norms <= _NOISE * self.factors.min()] = np.inf
        U, singular, Vt = np.linalg.svd(J / norms, full_matrices=len(J) < len(norms))
        rank = np.count_nonzero(singular > _SINGULAR * singular.max(initial=0))
        self.range = U[:, :rank]
        # Each column is the change of the parameters that moves the residuals along one column of `range`.
        self.inverse = self.axes.T @ (Vt[:rank] / norms).T / singular[:rank]
        self.free = self.steps == 0
        self.free[self.steps > 0] = np.linalg.norm(Vt[rank:], axis=0) > 1e-3
        directions = Vt[:rank] / norms
        self.directions = directions / np.linalg.norm(directions, axis=1, keepdims=True) @ self.axes

    def residuals(self, values: Array) -> Array:
        return (self.here if (values == self.origin).all() else self.deviations(values))[self.solved] * self.factors

    def jacobian(self, values: Array, directions: Array) -> Array:
        slopes = self._first if (values == self.origin).all() else self._slopes(values)[self.solved]
        return self.factors[:, None] * slopes @ directions.T

    def descend(self, most_steps: int) -> tuple[Array, bool]:
        """The least sum along the combinations of parameters that the data fix, and whether the search ended."""
        from scipy.optimize import least_squares

        def at(u: Array) -> Array:
            return self.origin + _FIRST_RADIUS * (u - 1) @ self.directions

        found = least_squares(
            lambda u: self.residuals(at(u)),
            np.ones(len(self.directions)),
            lambda u: _FIRST_RADIUS * self.jacobian(at(u), self.directions),
            method="trf",  # it answers NaN with a shorter step
            x_scale=1.0,
            ftol=1e-11,
            xtol=1e-9,
            gtol=1e-15,
            max_nfev=most_steps,
        )
        return at(found.x), found.status > 0

    @property
    def variance(self) -> float:
        spare = len(self.factors) - self.range.shape[1]
        return float(np.sum(self.residuals(self.origin) ** 2) / spare) if spare else np.nan

    def remaining_step(self) -> Array | None:
        """The Gauss-Newton step from the origin, or None if it is too small to matter."""
        gain = self.range.T @ self.residuals(self.origin)
        negligible = np.fmax(_SETTLED * np.sqrt(self.variance), 10 * _NOISE * np.linalg.norm(self.factors))
        return None if np.linalg.norm(gain) <= negligible else -self.inverse @ gain

    def minimum(self, blocking: Mask) -> Minimum:
        covariance = self.inverse @ self.inverse.T
        return Minimum(self.origin, covariance, self.variance, self.free, blocking, self.jumping)

    @property
    def jumping(self) -> Mask:
        """The deviations that change far more to one side of the origin than any slope explains."""
        jumps = np.zeros_like(self.solved)
        for step in (*_NEARBY * self.directions, *-_NEARBY * self.directions):
            jumps |= abs(self.deviations(self.origin + step) - self.here) > _JUMP
        return jumps


def _lower_along(problem: _Problem, step: Array) -> tuple[Array | None, Mask]:
    """Values along `step` with a clearly lower sum, or else the points that the shortest harmful step loses."""
    total, lost = np.sum(problem.residuals(problem.origin) ** 2), np.zeros_like(problem.solved)
    for share in (1, 0.5, 0.2, 0.05, 0.01):
        values = problem.origin + share * step
        if np.sum(problem.residuals(values) ** 2) < total * (1 - 1e-6):
            return values, lost
        losing = problem.solved & np.isnan(problem.deviations(values))
        lost = losing if losing.any() or share <= 0.05 else lost
    return None, lost


def _ways_out(values: Array, sizes: Array) -> list[Array]:
    """Rows of values ever further from these, along one parameter at a time."""
    axes = np.diag(np.maximum(abs(values), sizes))
    return [values + np.outer(_SHIFTS, sign * axis) for axis in axes if axis.any() for sign in (1, -1)]


def _look_around(problem: _Problem, sizes: Array, least: float) -> Iterator[tuple[Array, Array]]:
    """Values well away from the origin, with their squared residuals."""
    for way in _ways_out(problem.origin, sizes):
        for values in way:
            yield values, (squares := problem.residuals(values) ** 2)
            if np.nansum(squares) > _HOPELESS * least:
                break


def _lower_far_off(problem: _Problem, sizes: Array) -> tuple[Array | None, Mask]:
    """Values in a lower valley; or else the few points whose loss would let the rest fit far better."""
    here, lost = problem.residuals(problem.origin) ** 2, np.zeros_like(problem.solved)
    best, least, least_ratio = None, 0.99 * here.sum(), 0.25
    if np.sqrt(here.mean()) < _PROBE:
        return best, lost
    for values, there in _look_around(problem, sizes, here.sum()):
        kept = np.isfinite(there)
        if there.sum() < least:
            best, least = values, there.sum()
        elif 0.75 <= kept.mean() < 1 and there[kept].sum() < least_ratio * here[kept].sum():
            least_ratio, lost[problem.solved] = there[kept].sum() / here[kept].sum(), ~kept
    return best, lost


def usable_start(deviations: Deviations, start: Array, sizes: Array) -> Array:
    """`start`, or if fewer than half the points have a solution there, a neighbour that solves the most."""

    def solved(values: Array) -> float:
        return float(np.isfinite(deviations(values)).mean())

    nearest_first = chain.from_iterable(zip(*_ways_out(start, sizes), strict=True))
    return start if solved(start) >= 0.5 else max([start, *nearest_first], key=solved)


def minimise(total: Sum, start: Array, positive: Mask, sizes: Array, most_steps: int) -> Minimum:
    """Minimise Σ weight × deviation². The answer is checked by a Gauss-Newton step and a coarse look around.

    `sizes` is the least size that each parameter is taken to have in that look.
    """
    problem = _Problem(total, start, positive)
    for _ in range(_MOST_ROUNDS):
        values, ended = problem.descend(most_steps) if len(problem.directions) else (problem.origin, True)
        if not ended:
            raise ConvergenceError(f"it was still moving after {most_steps} steps, at {values.tolist()}")
        before, problem = problem, _Problem(total, values, positive)
        if problem.solved.sum() > before.solved.sum():
            continue
        step = problem.remaining_step()
        lower, lost = (None, np.zeros_like(problem.solved)) if step is None else _lower_along(problem, step)
        if lower is None:
            lower, lost_far_off = _lower_far_off(problem, sizes)
            lost = lost | lost_far_off
        if lower is not None:
            problem = _Problem(total, lower, positive)
        # Along one direction, the foot of a jump is a true minimum. With more, a lower sum may lie along its edge.
        elif step is None or lost.any() or (len(problem.directions) == 1 and problem.jumping.any()):
            return problem.minimum(lost)
        else:
            raise ConvergenceError(f"it stalled at {values.tolist()}, where the model's values jump or level off")
    raise ConvergenceError(f"it was still moving after {_MOST_ROUNDS} restarts, at {problem.origin.tolist()}")
