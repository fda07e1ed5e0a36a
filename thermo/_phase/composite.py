"""States of a model that is a weighted sum of Helmholtz parts at fixed T and P, plus a term explicit in T and P.

With g = G_res/RT the model is g = g_explicit + Σ w_k g_k, and its derivatives follow by the product rule.
Gradients and Hessians here are in the N + 2 variables (n, T, P).
"""

from typing import Any

import numpy as np

from .._core.errors import OutOfRangeError
from .._core.heat_capacity import P_REFERENCE
from .._core.jobs.phase import (
    EXPLICIT_GRADIENT,
    EXPLICIT_HESSIAN,
    EXPLICIT_THERMAL,
    GRADIENT_SLOPES,
    STATE_AT_P,
    StateRow,
)
from .._core.layout import Reader, layout
from .._core.status import Status
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Statuses, ask
from .._model.entries import Change
from .._model.rows import frozen, lazy
from .._model.sections import section
from . import ideal_gas
from .slopes import Sizes, gas_constant_slope, kernel_slopes
from .state import State, per_point


def _first_order(mix: MixtureBase, *state: Any) -> tuple[Array, Array, Reader, Statuses | None]:
    """The values and gradients of the explicit term and the weights; T, P and z; the status."""
    N, count = mix._size, mix._model.parts + 1
    found, status = section(mix, "Explicit").explicit(EXPLICIT_GRADIENT, 3 * count, N * count, *state)
    scalars, vectors = found.scalars.reshape(*found.T.shape, count, 3), found.arrays.reshape(*found.T.shape, count, N)
    return scalars[..., 0], np.concatenate([vectors, scalars[..., 1:]], axis=-1), found, status


def _bordered(nn: Array, nT: Array, nP: Array, TT: Any, TP: Any, PP: Any) -> Array:
    by_T = np.concatenate([nT, per_point(TT), per_point(TP)], axis=-1)
    by_P = np.concatenate([nP, per_point(TP), per_point(PP)], axis=-1)
    by_n = np.concatenate([nn, nT[..., None], nP[..., None]], axis=-1)
    return np.concatenate([by_n, by_T[..., None, :], by_P[..., None, :]], axis=-2)


def _part_gradient(part: State) -> Array:
    by_T, by_P = -part.H_res / (part._RT * part.T), (part.Z - 1) / part.P
    return np.concatenate([part.ln_phi, per_point(by_T), per_point(by_P)], axis=-1)


def _part_hessian(part: State) -> Array:
    TT = (2 * part.H_res / part.T - part.Cp_res) / (part._RT * part.T)
    PP = 1 / (part._RT * part.dP_dV) + 1 / part.P**2
    TP = -(part.dP_dT / part.dP_dV + part.V / part.T) / part._RT
    return _bordered(part.dlnphi_dn, part.dlnphi_dT, part.dlnphi_dP, TT, TP, PP)


class CompositeState(State):
    """A `State` whose derivatives come from the Gibbs energy."""

    __slots__ = ("_parts",)

    def __init__(self, mix: MixtureBase, row: Array, status: Statuses | None, parts: list[State]) -> None:
        super().__init__(mix, row, status)
        self._parts = parts

    @lazy
    def _terms(self) -> tuple[Array, Array]:
        return _first_order(self._mix, self.z, self.T, self.P)[:2]

    def _explicit_hessians(self) -> Array:
        N, count, shape = self._mix._size, len(self._parts) + 1, np.shape(self.T)
        explicit, state = section(self._mix, "Explicit"), (self.z, self.T, self.P)
        found = explicit.explicit(EXPLICIT_THERMAL, 3 * count, 2 * N * count, *state)[0]
        scalars, vectors = found.scalars.reshape(*shape, count, 3), found.arrays.reshape(*shape, count, 2, N)
        nn = explicit.explicit(EXPLICIT_HESSIAN, 0, N * N * count, *state)[0].arrays.reshape(*shape, count, N, N)
        return _bordered(nn, *np.moveaxis(vectors, -2, 0), *np.moveaxis(scalars, -1, 0))

    @lazy
    def _g_T(self) -> Any:
        values, gradients = self._terms
        total = gradients[..., 0, -2]
        for k, part in enumerate(self._parts, 1):
            total = total + values[..., k] * _part_gradient(part)[..., -2] + gradients[..., k, -2] * part.ln_phi_mean
        return total

    @lazy
    def _hessian(self) -> Array:
        (values, gradients), hessians = self._terms, self._explicit_hessians()
        total = hessians[..., 0, :, :]
        for k, part in enumerate(self._parts, 1):
            mixed = gradients[..., k, :, None] * _part_gradient(part)[..., None, :]
            total = total + values[..., k, None, None] * _part_hessian(part) + mixed + np.swapaxes(mixed, -1, -2)
            total = total + per_point(per_point(part.ln_phi_mean)) * hessians[..., k, :, :]
        return total

    @lazy
    def H_res(self) -> Any:
        """J/mol."""
        return -self._RT * self.T * self._g_T

    @lazy
    def S_res(self) -> Any:
        """J/(mol K)."""
        return self.H_res / self.T - self._mix.R * self.ln_phi_mean

    @lazy
    def Cp_res(self) -> Any:
        """J/(mol K)."""
        return -self._RT * (2 * self._g_T + self.T * self._hessian[..., -2, -2])

    @lazy
    def Cv_res(self) -> Any:
        """J/(mol K)."""
        return self.Cp_res + self.T * np.square(self.dP_dT) / self.dP_dV + self._mix.R

    @lazy
    def dP_dV(self) -> Any:
        """At fixed T, Pa mol/m³."""
        return 1 / (self._RT * (self._hessian[..., -1, -1] - 1 / self.P**2))

    @lazy
    def dP_dT(self) -> Any:
        """At fixed V, Pa/K."""
        return -self.dP_dV * (self.V / self.T + self._RT * self._hessian[..., -2, -1])

    @lazy
    def partial_volumes(self) -> Array:
        """Partial molar volumes, m³/mol."""
        return per_point(self._RT) * (self.dlnphi_dP + per_point(1 / self.P))

    @lazy
    def dlnphi_dT(self) -> Array:
        """At fixed P, 1/K."""
        return self._hessian[..., -2, :-2]

    @lazy
    def dlnphi_dP(self) -> Array:
        """At fixed T, 1/Pa."""
        return self._hessian[..., -1, :-2]

    @lazy
    def dlnphi_dn(self) -> Array:
        """The matrix ∂ln φ_i/∂n_j at fixed T and P, for one mole in all."""
        return self._hessian[..., :-2, :-2]

    def _slopes(self, change: Change) -> tuple[Array, Any]:
        N, count, (values, gradients) = self._mix._size, len(self._parts) + 1, self._terms
        state, by_R = {"T": self.T, "V": self.P, "z": self.z}, gas_constant_slope(self._mix, change)
        found = kernel_slopes(
            section(self._mix, "Explicit"), GRADIENT_SLOPES, Sizes(3 * count, N * count), change, state, {}
        )
        terms, by_n = found.scalars.slope.reshape(*values.shape, 3), found.vectors.slope.reshape(*values.shape, N)
        ln_phi, Z = by_n[..., 0, :], self.P * terms[..., 0, 2]
        for k, part in enumerate(self._parts, 1):
            (own, ln_V), weight, g = part._slopes(change), values[..., k], part.ln_phi_mean
            mean = np.sum(self.z * own, axis=-1)
            ln_phi = ln_phi + per_point(weight) * own + per_point(terms[..., k, 0]) * part.ln_phi
            ln_phi = ln_phi + per_point(mean) * gradients[..., k, :-2] + per_point(g) * by_n[..., k, :]
            Z = Z + weight * part.Z * (ln_V - by_R) + terms[..., k, 0] * (part.Z - 1)
            Z = Z + self.P * (mean * gradients[..., k, -1] + g * terms[..., k, 2])
        return ln_phi, Z / self.Z + by_R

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
    def _stiffness(self) -> Any:
        stiffness = self.T * np.square(self.V * self.dP_dT) / self.Cv - self.V * self.dP_dV * self.V
        real = np.logical_and(stiffness >= 0, self.Cv > 0)
        if self._status is None and not real:
            self._explain("stiffness", True)
        return np.where(real, stiffness, np.nan)

    def _arguments(self) -> tuple[Any, ...]:
        return *super()._arguments(), self._parts


CompositeState.__name__ = "State"  # what its repr shows


def composite_state(mix: MixtureBase, z: Any, T: Any, P: Any, phase: int, *settings: Any) -> State:
    """Each part is solved for its own density, on the root that `phase` asks for. The heaviest gives the label."""
    values, gradients, given, status = _first_order(mix, z, T, P, *settings)
    RT, pressure = mix.R * given.T, given.P
    g, ln_phi, Z = values[..., 0], gradients[..., 0, :-2], 1 + pressure * gradients[..., 0, -1]
    parts, liquid, heaviest = [], np.zeros_like(g), np.zeros_like(g)
    for k in range(1, mix._model.parts + 1):
        own = section(mix, f"Part{k - 1}")
        part = State(own, *ask(own, STATE_AT_P, z, T, P, phase, *settings))
        weight, slopes = values[..., k], gradients[..., k, :]
        g = g + weight * part.ln_phi_mean
        ln_phi = ln_phi + per_point(weight) * part.ln_phi + per_point(part.ln_phi_mean) * slopes[..., :-2]
        Z = Z + weight * (part.Z - 1) + pressure * slopes[..., -1] * part.ln_phi_mean
        liquid, heaviest = np.where(weight > heaviest, part._field("liquid"), liquid), np.fmax(weight, heaviest)
        status = None if status is None else np.where(status == 0, part.status, status)
        parts.append(part)
    if status is None and not Z > 0:
        raise OutOfRangeError(f"the state of {mix.eos} at T = {given.T:g} K, P = {pressure:g} Pa has Z = {Z:.3g}")
    ln_Z = np.log(np.where(Z > 0, Z, np.nan))
    state = layout(StateRow, mix._size).zeros(
        *g.shape,
        T=given.T,
        P=pressure,
        V=Z * RT / pressure,
        liquid=liquid,
        F=g + 1 - Z + ln_Z,
        z=given.z,
        F_n=ln_phi + per_point(ln_Z),
    )
    if status is not None:
        status = np.where((status == 0) & ~(Z > 0), np.int8(Status.OUT_OF_RANGE), status)
        state.array[status != 0] = np.nan
    return CompositeState(mix, frozen(state.array), status, parts)
