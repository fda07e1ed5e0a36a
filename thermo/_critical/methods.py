"""The methods of a mixture that concern critical states."""

from typing import Any

from .._core.errors import ConvergenceError, InputError
from .._core.jobs.critical import CRITICAL_POINT, ORDINARY_CRITICAL_POINT
from .._core.units import Array, number
from .._model.base import MixtureBase
from .._model.calls import ask
from . import searches
from .branches import Branch, CriticalBranch, CriticalLines, Spinodal, fields_of
from .limiting import LimitingSlopes, limiting_slopes
from .locus import CriticalLocus
from .point import CriticalPoint, critical_point_at, critical_points
from .window import Window, chosen_range, default_range, range_around, widest


class CriticalMethods(MixtureBase):
    def critical_point(self, z: Any, *, threads: int | None = None, executor: Any = None) -> CriticalPoint:
        """The hottest of `critical_points(z)`. It needs no guess, and raises NoSolutionError if there is none."""
        if executor is None and CRITICAL_POINT.solver not in self._calls:
            try:
                row, status = ask(self, ORDINARY_CRITICAL_POINT, z, 0.0, 0.0, 0, threads)
                if status is None or not status.any():
                    return CriticalPoint(self, row, status)
            except ConvergenceError:
                pass
        return CriticalPoint(self, *ask(self, CRITICAL_POINT, z, 0.0, 0.0, 0, threads, executor))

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
        return critical_points(self, z, window)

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
        T, P, windows = self._critical_range(T, P, T_min, T_max, P_max)
        asked, mark = self._critical_question("the critical points", T, P), searches.mark_for(T, P)
        if self._size == 2:
            lines = searches.binary_lines(self, windows, mark)
        else:
            lines = searches.ternary_lines(self, windows, T, P, asked)
        lines.require_complete(*mark, windows[0], asked)
        points = [
            critical_point_at(self, T or node.T, node.u.P, node.V, node.z[: self._size])
            for node in lines.crossings(*mark, windows[0])
        ]
        return sorted(points, key=lambda point: (-point.T, point.P, point.z[0]))

    def critical_locus(self, *, T_min: Any = None, T_max: Any = None, P_max: Any = None) -> CriticalLocus:
        """Every branch of a binary's critical locus, stable or not, in the range of `critical_points`."""
        self._require_size(2, "critical_locus")
        names, windows = self.names, self._critical_range(None, None, T_min, T_max, P_max)[2]
        traced = searches.binary_lines(self, windows)
        branches = [
            CriticalBranch(*fields_of(piece, names), self, _eos=self.eos) for piece in traced.pieces(windows[0])
        ]
        return CriticalLocus(branches, names, _eos=self.eos, fixed="", _mix=self, _traced=traced, _windows=windows)

    def critical_lines(
        self, *, T: Any = None, P: Any = None, T_min: Any = None, T_max: Any = None, P_max: Any = None
    ) -> CriticalLines:
        """A ternary's critical lines at T or at P, stable or not, in the range of `critical_points`."""
        self._require_size(3, "critical_lines")
        if (T is None) == (P is None):
            raise InputError("critical_lines needs exactly one of T and P")
        T, P, windows = self._critical_range(T, P, T_min, T_max, P_max)
        traced = searches.ternary_lines(self, windows, T, P, self._critical_question("the critical lines", T, P))
        branches = [
            CriticalBranch(*fields_of(piece, self.names, T), self, _eos=self.eos) for piece in traced.pieces(windows[0])
        ]
        return CriticalLines(branches, self.names, _eos=self.eos, fixed="P" if T is None else "T")

    def spinodal(
        self, z: Any = None, *, T: Any = None, T_min: Any = None, T_max: Any = None, P_max: Any = None
    ) -> Spinodal:
        """The limit of local stability of the composition z, or of a binary at T, negative pressures included."""
        if (z is None) == (T is None):
            raise InputError("spinodal needs exactly one of z and T")
        z = None if z is None else self._fractions(z)
        T, _, windows = self._critical_range(T, None, T_min, T_max, P_max, z=z)
        if z is None:
            self._require_size(2, "spinodal at a given T")
            traced = searches.spinodal_of_isotherm(self, windows, T)
        else:
            traced = searches.spinodal_of_composition(self, windows, z)
        branches = [Branch(*fields_of(piece, self.names, T, z), _eos=self.eos) for piece in traced.pieces(windows[0])]
        return Spinodal(branches, self.names, _eos=self.eos, fixed="T" if z is None else "z")

    def limiting_slopes(self) -> LimitingSlopes:
        """The slopes of a binary's critical locus at its two pure ends, and an interpolation from them."""
        self._require_size(2, "limiting_slopes")
        return limiting_slopes(self)

    def _require_size(self, size: int, what: str) -> None:
        if self._size != size:
            raise InputError(f"{what} needs a mixture of {size} components, but this one has {self._size}")

    def _critical_range(self, T: Any, P: Any, *limits: Any, z: Array | None = None) -> tuple[Any, Any, list[Window]]:
        """T and P in SI; the window to report, and the one to search, which is never less than the default."""
        T = None if T is None else number(T, "K", "T", positive=True)
        P = None if P is None else number(P, "Pa", "P", positive=True)
        default = default_range(self, z)
        window = range_around(default, T, P, *limits)
        return T, P, [window, widest(window, default)]

    def _critical_question(self, what: str, T: float | None, P: float | None) -> str:
        given = [f"T = {T:.10g} K"] if T else []
        return f"{what} of {self!r} at {', '.join(given + ([f'P = {P:.10g} Pa'] if P else []))}"
