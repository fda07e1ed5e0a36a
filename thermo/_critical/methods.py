"""The methods of a mixture that concern critical states."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array, number
from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.critical_point import hottest_critical_point
from .._solvers.critical_scan import Window
from .._solvers.curve_node import NODE_P, NODE_T, NODE_V, NODE_Z
from . import searches
from .point import CriticalPoint
from .window import chosen_range, default_range, range_around, widest

_HOTTEST = Question(hottest_critical_point, "the critical point with 0 < P < 300 MPa")


class CriticalMethods(MixtureBase):
    def critical_point(self, z: Any, *, threads: int | None = None, executor: Any = None) -> CriticalPoint:
        """The hottest of `critical_points(z)`. It needs no guess, and raises NoSolutionError if there is none."""
        return CriticalPoint(self, *ask(self, _HOTTEST, z, 0.0, 0.0, 0, 3 + self._size, threads, executor))

    def critical_points(
        self, z: Any, *, T_min: Any = None, T_max: Any = None, P_max: Any = None
    ) -> list[CriticalPoint]:
        """All critical points of one composition with P > 0, stable or not, hottest first. There may be none.

        By default T runs from 40 K (or 0.4 of the lowest pure Tc, if that is less) to 3 times the highest pure Tc,
        and P up to 300 MPa.
        """
        z, window = self._fractions(z), None
        if not (T_min is None and T_max is None and P_max is None):
            window = chosen_range(default_range(self, z), T_min, T_max, P_max)
        return [CriticalPoint(self, np.concatenate([point, z])) for point in searches.scan(self, z, window)]

    def critical_points_at(
        self, *, T: Any = None, P: Any = None, T_min: Any = None, T_max: Any = None, P_max: Any = None
    ) -> list[CriticalPoint]:
        """All critical points of a binary at T or at P, or of a ternary at T and P. There may be none.

        They come hottest first, then by rising P, then by rising z[0]. The range is that of `critical_points`.
        """
        if self._size not in (2, 3) or (T is not None) + (P is not None) != self._size - 1:
            raise InputError(
                "critical_points_at needs one of T and P for a binary, and both for a ternary; "
                f"this mixture has {self._size} components"
            )
        T, P, windows = self._conditions(T, P, T_min, T_max, P_max)
        asked, mark = self._asked("the critical points", T, P), searches.mark_for(T, P)
        if self._size == 2:
            lines = searches.binary_lines(self, windows, mark)
        else:
            lines = searches.ternary_lines(self, windows, T, P, asked)
        lines.require_complete(windows[0], asked)
        rows = [
            np.array([T or node[NODE_T], node[NODE_P], node[NODE_V], *node[NODE_Z : NODE_Z + self._size]])
            for node in lines.crossings(*mark, windows[0])
        ]
        return [CriticalPoint(self, row) for row in sorted(rows, key=lambda row: (-row[0], row[1], row[3]))]

    def _conditions(self, T: Any, P: Any, *limits: Any, z: Array | None = None) -> tuple[Any, Any, list[Window]]:
        """T and P in SI; the window to report, and the one to search, which is never less than the default."""
        T = None if T is None else number(T, "K", "T", positive=True)
        P = None if P is None else number(P, "Pa", "P", positive=True)
        default = default_range(self, z)
        window = range_around(default, T, P, *limits)
        return T, P, [window, widest(window, default)]

    def _asked(self, what: str, T: float | None, P: float | None) -> str:
        given = [f"T = {T:.10g} K"] if T else []
        return f"{what} of {self!r} at {', '.join(given + ([f'P = {P:.10g} Pa'] if P else []))}"
