"""The methods of a mixture that concern critical states."""

from typing import Any

import numpy as np

from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.critical_point import hottest_critical_point
from .._solvers.critical_scan import POINTS_SIZE, all_critical_points
from .point import CriticalPoint

_HOTTEST = Question(hottest_critical_point, "the critical point with 0 < P < 300 MPa")
_ALL = Question(all_critical_points, "the critical points")


class CriticalMethods(MixtureBase):
    def critical_point(self, z: Any, *, threads: int | None = None, executor: Any = None) -> CriticalPoint:
        """The hottest of `critical_points(z)`. It needs no guess, and raises NoSolutionError if there is none."""
        return CriticalPoint(self, *ask(self, _HOTTEST, z, 0.0, 0.0, 0, 3 + self._size, threads, executor))

    def critical_points(self, z: Any) -> list[CriticalPoint]:
        """All critical points with P > 0, hottest first."""
        z = self._fractions(z)
        row = ask(self, _ALL, z, 0.0, 0.0, 0, POINTS_SIZE)[0]
        return [CriticalPoint(self, np.concatenate([point, z])) for point in row[1:].reshape(-1, 3)[: int(row[0])]]
