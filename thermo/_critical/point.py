"""A critical point."""

from typing import Any

from .._core.units import Array
from .._model.rows import RowResult, column, lazy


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

    def _one(self) -> str:
        return f"T={self.T:.7g} K, P={self.P:.7g} Pa, V={self.V:.7g} m³/mol"

    def _columns(self) -> dict[str, Any]:
        return self._scalars("T", "P", "V") | self._per_component("z", self.z)
