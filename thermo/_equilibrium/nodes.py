"""The points of a diagram while it is traced."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .._core.errors import ThermoError
from .._core.units import Array
from .._model.calls import Question, ask
from .._solvers.coexistence import FIRST_PHASE
from .._solvers.tie_line import HEIGHT, TIE_DENSITIES, TIE_DIRECTION, TIE_LIQUID, TIE_SIZE, TIE_TEST, tie_line

_CORRECT = Question(tie_line, "the tie line")


class Node(NamedTuple):
    """Coexisting phases. `u` is ln T, ln P and for each phase ln x, ln V and an unused fraction."""

    u: Array
    tangent: Array
    densities: Array  # reduced
    liquid: Array  # whether each phase is a liquid if it is the least dense
    rival: Array | None  # a phase below their tangent plane


@dataclass
class Section:
    """A mixture at fixed T, fixed P or both, and the bounds on ln T and ln P."""

    mix: Any  # a Mixture
    T: float | None
    P: float | None
    low: Array
    high: Array
    error: ThermoError | None = None  # why the last correction failed

    def __str__(self) -> str:
        fixed = [f"T = {self.T:.10g} K"] if self.T else []
        fixed += [f"P = {self.P:.10g} Pa"] if self.P else []
        return f"the diagram of {self.mix!r} at {' and '.join(fixed)}"

    def phases(self, u: Array) -> Array:
        """A view with a row per phase."""
        return u[..., FIRST_PHASE:].reshape(*u.shape[:-1], -1, len(self.mix) + 2)

    def select(self, u: Array, places: tuple[int, ...]) -> Array:
        return np.append(u[:FIRST_PHASE], self.phases(u)[list(places)])

    def gap(self, u: Array) -> Array:
        """The first phase less the second."""
        return np.subtract(*self.phases(u))

    def visible(self, u: Array) -> Array:
        """u with x in place of ln x."""
        u = u.copy()
        fractions = self.phases(u)[..., :-2]
        fractions[:] = np.exp(fractions)
        return u

    def _run(self, u: Array, direction: Array | None, option: int) -> Array:
        given = np.zeros(TIE_DENSITIES)
        given[: len(u)] = u
        if direction is not None:
            given[TIE_DIRECTION:][: len(u)] = direction
        fixed = float(self.T is not None), float(self.P is not None)
        return ask(self.mix, _CORRECT, np.ones(len(self.mix)), *fixed, option, TIE_SIZE, extra=given)[0]

    def correct(self, u: Array, direction: Array | None = None) -> Node | None:
        """The three phases near u, or the tie line across the direction from u."""
        count = len(self.phases(u))
        try:
            row = self._run(u, direction, count)
        except ThermoError as error:
            self.error = error
            return None
        self.error, rival, tangent = None, None, row[TIE_DIRECTION:][: len(u)]
        if row[TIE_TEST] < 0:
            rival = np.log([*np.maximum(row[TIE_TEST + 2 :][: len(self.mix)], 1e-300), row[TIE_TEST + 1], 1])
        return Node(row[: len(u)], tangent, row[TIE_DENSITIES:][:count], row[TIE_LIQUID:][:count], rival)

    def height(self, u: Array, phase: Array) -> float:
        """How far a further phase lies above the tangent plane of a tie line."""
        return float(self._run(np.append(u, phase), None, HEIGHT)[0])


def segments_near(line: Array, points: Array, slack: float) -> Array:
    """For each point, the segment of a polyline that passes through it but for its curvature; -1 if none does."""
    spans = np.diff(line, axis=0)
    squares = np.sum(spans**2, axis=-1)
    offsets = points[:, None] - line[:-1]
    along = np.clip(np.sum(offsets * spans, axis=-1) / (squares + 1e-300), 0, 1)
    distances = np.linalg.norm(offsets - along[..., None] * spans, axis=-1)
    distances[distances > 0.15 * np.sqrt(squares) + slack] = np.inf
    return np.where(distances.min(axis=-1) < np.inf, distances.argmin(axis=-1), -1)
