"""A critical point."""

from typing import Any

from .._core.jobs.critical import CRITICAL_POINTS, CriticalRow, Limits
from .._core.layout import layout
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import fetch
from .._model.rows import RowResult, column, frozen, lazy, per_component
from .stability import is_globally_stable, quartic
from .window import Window


class CriticalPoint(RowResult):
    """A state that meets both critical conditions."""

    __slots__ = ()
    _record, _is_state = CriticalRow, True

    T = column(CriticalRow, "T", "Temperature, K.")
    P = column(CriticalRow, "P", "Pressure, Pa.")
    V = column(CriticalRow, "V", "Molar volume, m³/mol.")
    z = per_component(CriticalRow, "z", "Mole fractions.")

    @lazy
    def K4(self) -> Any:
        """The fourth derivative of A/RT along the critical mode, once the other modes have relaxed."""
        return quartic(self._mix, self.z, self.T, self.V)

    @lazy
    def locally_stable(self) -> Any:
        """Whether every small fluctuation raises the Helmholtz energy: K4 and the other eigenvalues are positive."""
        return self.K4 > 0

    @lazy
    def globally_stable(self) -> Any:
        """Whether no other phase lies below the tangent plane."""
        return is_globally_stable(self._mix, self.z, self.T, self.V, self.locally_stable)

    @property
    def stable(self) -> Any:
        """Whether it is both locally and globally stable, and so can be observed. False for a failed point."""
        return self.globally_stable

    def _one(self) -> str:
        return f"T={self.T:.7g} K, P={self.P:.7g} Pa, V={self.V:.7g} m³/mol"

    def _columns(self) -> dict[str, Any]:
        return self._scalars("T", "P", "V", "stable") | self._per_component("z", self.z)


def critical_point_at(mix: MixtureBase, T: float, P: float, V: float, z: Array) -> CriticalPoint:
    return CriticalPoint(mix, frozen(layout(CriticalRow, len(z)).zeros(T=T, P=P, V=V, z=z).array))


def critical_points(mix: MixtureBase, z: Array, window: Window | None) -> list[CriticalPoint]:
    """Those of one composition, hottest first. None is the default window."""
    found = fetch(mix, CRITICAL_POINTS, z, given=layout(Limits).zeros(**window._asdict() if window else {}))
    points = found.points[: int(found.count)]
    return [critical_point_at(mix, T, P, V, z) for T, P, V in zip(points.T, points.P, points.V, strict=True)]
