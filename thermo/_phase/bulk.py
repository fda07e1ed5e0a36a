"""What a single phase and a set of phases work out alike from their T, P, V, z, H and S."""

from typing import Any

from .._model.rows import RowResult, lazy
from . import ideal_gas
from .gas_table import WithGases


class Bulk(RowResult):
    __slots__ = ()
    _is_state = True

    _mix: WithGases
    T: Any
    P: Any
    V: Any
    z: Any
    H: Any
    S: Any

    @lazy
    def U(self) -> Any:
        """Internal energy, J/mol."""
        return self.H - self.P * self.V

    @lazy
    def G(self) -> Any:
        """Gibbs energy, J/mol."""
        return self.H - self.T * self.S

    @property
    def molar_mass(self) -> Any:
        """kg/mol."""
        return self._mix._molar_mass(self.z)

    @lazy
    def mass_density(self) -> Any:
        """The whole mass over the whole volume, kg/m³."""
        return self.molar_mass / self.V

    @lazy
    def cp_extrapolated(self) -> Any:
        """Whether T is outside the range of the tabulated heat capacity of a component that is present."""
        return ideal_gas.is_extrapolated(self._mix.components, self.z, self.T)
