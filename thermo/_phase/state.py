"""One phase: residual properties from the generated derivatives of F = A_res/RT, and totals built on them."""

from math import log, sqrt
from typing import Any

import numpy as np

from .._core.errors import OutOfRangeError
from .._core.jobs.phase import CALORIC, GRADIENT_SLOPES, SECOND_DERIVATIVES, Caloric, StateRow
from .._core.layout import Reader, RecordClass, entry, layout
from .._core.units import Array
from .._model.calls import fetch, go_on
from .._model.entries import Change, change_of, chosen_entries
from .._model.rows import column, frozen, lazy, per_component
from . import ideal_gas
from .bulk import Bulk
from .gas_table import without_gases
from .slopes import Sizes, gas_constant_slope, kernel_slopes

_LIQUID = entry(StateRow, "liquid")
_DILUTE = 1e4  # m³/mol


def per_point(value: Any) -> Array:
    """A number per point, shaped to multiply a number per component."""
    return np.asarray(value)[..., None]


def _caloric(name: str, about: str) -> Any:
    """A field of `Caloric`. Only those from H on need the ideal gases, which may have to be looked up."""
    place = entry(Caloric, name)
    is_total = place >= entry(Caloric, "H")

    def get(self: "State") -> Any:
        row = self._known.get(is_total)
        if row is None:
            task = self._mix._caloric_task if is_total else without_gases(CALORIC, self._mix._size)
            found = go_on(self._mix, self._caloric_job, self._row, self._place, task)
            row = self._known[is_total] = found.tolist() if self._status is None else found
        if self._status is None and (value := row[place]) == value:
            return value
        self._explain(name, is_total)
        return frozen(row[..., place])

    return property(get, doc=about)


class State(Bulk):
    """A single phase, per mole and in SI. Residuals are against the ideal gas at the same T, P and composition.

    H and S are zero for each pure component as an ideal gas at 298.15 K and 101325 Pa.
    """

    __slots__ = ()
    _record: RecordClass = StateRow
    _caloric_job, _place = CALORIC, 0  # its place among the phases of the row

    T = column(StateRow, "T", "Temperature, K.")
    P = column(StateRow, "P", "Pressure, Pa.")
    V = column(StateRow, "V", "Molar volume, m³/mol.")
    z = per_component(StateRow, "z", "Mole fractions.")
    dP_dV = _caloric("dP_dV", "At fixed T, Pa mol/m³.")
    dP_dT = _caloric("dP_dT", "At fixed V, Pa/K.")
    H_res = _caloric("H_res", "J/mol.")
    Cv_res = _caloric("Cv_res", "J/(mol K).")
    Cp_res = _caloric("Cp_res", "J/(mol K).")
    H = _caloric("H", "Enthalpy, J/mol.")
    Cv = _caloric("Cv", "J/(mol K).")
    Cp = _caloric("Cp", "J/(mol K).")
    S = _caloric("S", "Entropy, that of mixing included, J/(mol K).")
    _S_excess = _caloric("S_excess", "Over the ideal gas at the same T and V.")
    _stiffness = _caloric("stiffness", "The molar mass times the squared speed of sound.")

    def _explain(self, name: str, is_total: bool) -> None:
        """Raise the cause for which one state has no value. For an array, only a missing heat capacity is one."""
        if is_total:
            self._mix._require_gases(self.z)
        if self._status is not None:
            return
        if name == "S":
            self._positive_P  # noqa: B018
        if is_total:
            ideal_gas.mole_average(self._mix.components, self.z, self.T, ideal_gas.CP)
        if name == "stiffness":
            raise OutOfRangeError(f"sound has no speed in a state as unstable as {self!r}")
        raise OutOfRangeError(f"{self._mix.eos} has no finite {name} for {self!r}")

    @property
    def label(self) -> Any:
        """Either "liquid" or "vapor"; empty for a failed point."""
        if self._status is None:
            return "liquid" if self._row.item(_LIQUID) else "vapor"
        liquid = self._row[..., _LIQUID]
        return frozen(np.where(liquid == 1, "liquid", np.where(liquid == 0, "vapor", "")))

    @property
    def Z(self) -> Any:
        """Compressibility factor."""
        Z = self.P * self.V / (self._mix._R * self.T)
        return Z if self._status is None else frozen(Z)

    @property
    def _RT(self) -> Any:
        return self._mix._R * self.T

    @property
    def _positive_P(self) -> Any:
        """No ideal gas can be compared with a stretched liquid."""
        P = self.P
        if self._status is not None:
            return np.where(P > 0, P, np.nan)
        if P <= 0:
            raise OutOfRangeError(f"fugacity coefficients and entropies need P > 0, but this state has {P:g} Pa")
        return P

    @property
    def _ln_Z(self) -> Any:
        Z = self._positive_P * self.V / self._RT
        return log(Z) if self._status is None else np.log(Z)

    @lazy
    def _first(self) -> Reader:
        """F and F_n."""
        return layout(StateRow, self._mix._size).read(self._row)

    def _derivatives(self, rows: int) -> Reader:
        return fetch(self._mix, SECOND_DERIVATIVES, self.z, self.T, self.V, rows=rows)

    @lazy
    def _second(self) -> Reader:
        """All but the matrix F_nn."""
        return self._derivatives(0)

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
    def S_res(self) -> Any:
        """J/(mol K)."""
        return self._mix._R * self._ln_Z + self._S_excess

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

    def _slopes(self, change: Change) -> tuple[Array, Any]:
        """Of ln φ and of ln V, at fixed T and P."""
        mix, state = self._mix, {"T": self.T, "V": self.V, "z": self.z}
        found = kernel_slopes(mix, GRADIENT_SLOPES, Sizes(2, mix._size), change, state, {})
        by_R = gas_constant_slope(mix, change)
        by_P = self._positive_P * by_R - self._RT * found.scalars.slope[..., 1]  # at fixed V
        ln_phi = found.vectors.slope + by_R - self.partial_volumes * per_point(by_P / self._RT)
        return ln_phi, -by_P / (self.dP_dV * self.V)

    def dlnphi_d(self, parameter: str, *of: Any) -> Array:
        """∂ln φ_i/∂θ at fixed T and P, for a parameter θ of the model. Its axes follow that of the components i.

        `of` picks one entry, as in `dlnphi_d("kij", "CO2", "methane")`. The two orders of a symmetric pair are one
        parameter. An entry that has no finite derivative, as a root has none at 0, gives NaN.
        """
        p, chosen = chosen_entries(self._mix, parameter, of)
        shape = self._mix.parameters[p.name].shape
        places = [chosen] if chosen else list(np.ndindex(shape))
        found: dict[tuple[int, ...], Array] = {}
        for place in places:
            if p.diagonal is not None and place[0] == place[1]:
                found[place] = 0.0 * self.z
            elif p.symmetric and place[::-1] in found:
                found[place] = found[place[::-1]]
            else:
                found[place] = self._slopes(change_of(self._mix, p, place))[0]
        slopes = np.moveaxis(np.reshape([*found.values()], (len(found), *self.z.shape)), 0, -1)
        return frozen(np.where(np.isfinite(slopes), slopes, np.nan).reshape(*self.z.shape, *() if chosen else shape))

    @property
    def speed_of_sound(self) -> Any:
        """m/s."""
        squared = self._stiffness / self._mix._molar_mass(self.z)
        return sqrt(squared) if self._status is None else frozen(np.sqrt(squared))

    @lazy
    def joule_thomson(self) -> Any:
        """∂T/∂P at fixed H, K/Pa."""
        dH_dP, dilute = self.V + self.T * np.divide(self.dP_dT, self.dP_dV), self.V > _DILUTE
        if np.any(dilute):  # the two terms cancel, while H_res is proportional to P
            gas = self._mix.state(self.z, T=self.T, P=self._RT / _DILUTE, phase="vapor")  # type: ignore[attr-defined]
            dH_dP = np.where(dilute, gas.H_res / gas.P, dH_dP)
        return -dH_dP / self.Cp

    def _one(self) -> str:
        return f"{self.label}, T={self.T:.7g} K, P={self.P:.7g} Pa, V={self.V:.7g} m³/mol, Z={self.Z:.6g}"

    def _columns(self) -> dict[str, Any]:
        scalars = self._scalars("T", "P", "V", "Z", "label", "H_res", "S_res")
        return scalars | self._per_component("z", self.z) | self._per_component("ln_phi", self.ln_phi)
