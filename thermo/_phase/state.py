"""One phase: residual properties from the generated derivatives of F = A_res/RT, and totals built on them."""

from typing import Any

import numpy as np

from .._core.errors import OutOfRangeError
from .._core.heat_capacity import P_REFERENCE
from .._core.jobs.phase import SECOND_DERIVATIVES, StateRow
from .._core.layout import Reader, layout
from .._core.units import Array
from .._model.calls import fetch
from .._model.rows import column, lazy
from . import ideal_gas
from .bulk import Bulk

_DILUTE = 1e4  # m³/mol


def per_point(value: Any) -> Array:
    """A number per point, shaped to multiply a number per component."""
    return np.asarray(value)[..., None]


class State(Bulk):
    """A single phase, per mole and in SI. Residuals are against the ideal gas at the same T, P and composition.

    H and S are zero for each pure component as an ideal gas at 298.15 K and 101325 Pa.
    """

    __slots__ = ()
    _record = StateRow

    T = column(StateRow, "T", "Temperature, K.")
    P = column(StateRow, "P", "Pressure, Pa.")
    V = column(StateRow, "V", "Molar volume, m³/mol.")

    @lazy
    def z(self) -> Array:
        """Mole fractions."""
        return self._field("z")

    @lazy
    def label(self) -> Any:
        """Either "liquid" or "vapor"; empty for a failed point."""
        liquid = self._field("liquid")
        if self._status is None:
            return "liquid" if liquid else "vapor"
        return np.where(liquid == 1, "liquid", np.where(liquid == 0, "vapor", ""))

    @lazy
    def Z(self) -> Any:
        """Compressibility factor."""
        return self.P * self.V / self._RT

    @property
    def _RT(self) -> Any:
        return self._mix.R * self.T

    @lazy
    def _positive_P(self) -> Any:
        """No ideal gas can be compared with a stretched liquid."""
        if self._status is None and self.P <= 0:
            raise OutOfRangeError(f"fugacity coefficients and entropies need P > 0, but this state has {self.P:g} Pa")
        return np.where(self.P > 0, self.P, np.nan)

    @lazy
    def _ln_Z(self) -> Any:
        return np.log(self._positive_P * self.V / self._RT)

    @lazy
    def _first(self) -> Reader:
        """F and F_n."""
        return layout(StateRow, self._mix._size).read(self._row)

    def _derivatives(self, rows: int) -> Reader:
        return fetch(self._mix, SECOND_DERIVATIVES, np.array(self.z), self.T, self.V, rows=rows)

    @lazy
    def _second(self) -> Reader:
        """All but the matrix F_nn."""
        return self._derivatives(0)

    @lazy
    def dP_dV(self) -> Any:
        """At fixed T, Pa mol/m³."""
        return -self._RT * (self._second.F_VV + 1 / self.V**2)

    @lazy
    def dP_dT(self) -> Any:
        """At fixed V, Pa/K."""
        return self.P / self.T - self._RT * self._second.F_TV

    @lazy
    def _dP_dn(self) -> Array:
        return per_point(self._RT) * (per_point(1 / self.V) - self._second.F_nV)

    @lazy
    def ln_phi(self) -> Array:
        """Logarithms of the fugacity coefficients; for an absent component, at infinite dilution."""
        return self._first.F_n - per_point(self._ln_Z)

    @lazy
    def ln_phi_mean(self) -> Any:
        """The mixture's mean ln φ, which is G_res/RT."""
        return np.sum(self.z * self.ln_phi, axis=-1)

    @lazy
    def fugacities(self) -> Array:
        """Pa."""
        return self.z * np.exp(self.ln_phi) * per_point(self.P)

    @lazy
    def H_res(self) -> Any:
        """J/mol."""
        return -self._RT * (self.T * self._second.F_T + self.V * self._second.F_V)

    @lazy
    def S_res(self) -> Any:
        """J/(mol K)."""
        return self._mix.R * (self._ln_Z - self.T * self._second.F_T - self._first.F)

    @lazy
    def Cv_res(self) -> Any:
        """J/(mol K)."""
        return -self._RT * (self.T * self._second.F_TT + 2 * self._second.F_T)

    @lazy
    def Cp_res(self) -> Any:
        """J/(mol K)."""
        return self.Cv_res - self.T * np.square(self.dP_dT) / self.dP_dV - self._mix.R

    @lazy
    def partial_volumes(self) -> Array:
        """Partial molar volumes, m³/mol."""
        return -self._dP_dn / per_point(self.dP_dV)

    @lazy
    def dlnphi_dT(self) -> Array:
        """At fixed P, 1/K."""
        return self._second.F_nT + per_point(1 / self.T) - self.partial_volumes * per_point(self.dP_dT / self._RT)

    @lazy
    def dlnphi_dP(self) -> Array:
        """At fixed T, 1/Pa."""
        return self.partial_volumes / per_point(self._RT) - per_point(1 / self._positive_P)

    @lazy
    def dlnphi_dn(self) -> Array:
        """The matrix ∂ln φ_i/∂n_j at fixed T and P, for one mole in all."""
        F_nn = self._derivatives(self._mix._size).F_nn
        return F_nn + 1 - per_point(self.partial_volumes / per_point(self._RT)) * self._dP_dn[..., None, :]

    def _ideal(self, quantity: int) -> Any:
        return ideal_gas.mole_average(self._mix.components, self.z, self.T, quantity)

    @lazy
    def H(self) -> Any:
        """Enthalpy, J/mol."""
        return self._ideal(ideal_gas.ENTHALPY) + self.H_res

    @lazy
    def S(self) -> Any:
        """Entropy, that of mixing included, J/(mol K)."""
        mixing = np.sum(self.z * np.log(np.where(self.z > 0, self.z, 1.0)), axis=-1)
        compression = np.log(self._positive_P / P_REFERENCE)
        return self._ideal(ideal_gas.ENTROPY) - self._mix.R * (mixing + compression) + self.S_res

    @lazy
    def Cp(self) -> Any:
        """J/(mol K)."""
        return self._ideal(ideal_gas.CP) + self.Cp_res

    @lazy
    def Cv(self) -> Any:
        """J/(mol K)."""
        return self._ideal(ideal_gas.CP) - self._mix.R + self.Cv_res

    @lazy
    def speed_of_sound(self) -> Any:
        """m/s."""
        stiffness = self.T * np.square(self.V * self.dP_dT) / self.Cv - self.V * self.dP_dV * self.V
        real = np.logical_and(stiffness >= 0, self.Cv > 0)
        if self._status is None and not real:
            raise OutOfRangeError(f"sound has no speed in a state as unstable as {self!r}")
        return np.sqrt(np.where(real, stiffness, np.nan) / self.molar_mass)

    @lazy
    def joule_thomson(self) -> Any:
        """∂T/∂P at fixed H, K/Pa."""
        dH_dP, dilute = self.V + self.T * np.divide(self.dP_dT, self.dP_dV), self.V > _DILUTE
        if np.any(dilute):  # the two terms cancel, while H_res is proportional to P
            gas = self._mix.state(np.array(self.z), T=self.T, P=self._RT / _DILUTE, phase="vapor")  # type: ignore[attr-defined]
            dH_dP = np.where(dilute, gas.H_res / gas.P, dH_dP)
        return -dH_dP / self.Cp

    def _one(self) -> str:
        return f"{self.label}, T={self.T:.7g} K, P={self.P:.7g} Pa, V={self.V:.7g} m³/mol, Z={self.Z:.6g}"

    def _columns(self) -> dict[str, Any]:
        scalars = self._scalars("T", "P", "V", "Z", "label", "H_res", "S_res")
        return scalars | self._per_component("z", self.z) | self._per_component("ln_phi", self.ln_phi)
