"""A critical point."""

from typing import Any

from .._core.units import Array
from .._model.rows import RowResult, column, lazy
from .stability import is_globally_stable, quartic


class CriticalPoint(RowResult):
    """A state that meets both critical conditions."""

    __slots__ = ()

    T = column(0, "Temperature, K.")
    P = column(1, "Pressure, Pa.")
    V = column(2, "Molar volume, m³/mol.")

    @lazy
    def z(self) -> Array:
        """Mole fractions."""
        return self._row[..., 3:]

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
