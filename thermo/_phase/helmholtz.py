"""The residual Helmholtz energy of a state and its derivatives to third order."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.jobs.phase import SECOND_DERIVATIVES, TENSOR, THIRD_DERIVATIVES, Direction, StateRow
from .._core.layout import Reader, layout
from .._core.units import Array, to_si
from .._model.base import MixtureBase
from .._model.calls import fetch
from .._model.rows import RowResult, column, frozen, lazy, per_component


def hessian_of(F: Reader) -> Array:
    """The second derivatives by the mole numbers, T and V in that order."""
    mixed = np.stack([F.F_nT, F.F_nV], axis=-1)
    corner = np.stack([np.stack([F.F_TT, F.F_TV], axis=-1), np.stack([F.F_TV, F.F_VV], axis=-1)], axis=-1)
    return np.block([[F.F_nn, mixed], [np.swapaxes(mixed, -1, -2), corner]])


def second_order(mix: MixtureBase, z: Array, T: float, V: float) -> Array:
    """The matrix of F = A_res/RT at one state."""
    return hessian_of(fetch(mix, SECOND_DERIVATIVES, z, T, V, rows=mix._size))


def third_order(mix: MixtureBase, z: Array, T: Any, V: Any, u: Array) -> Array:
    """Its tensor taken twice along u."""
    return fetch(mix, THIRD_DERIVATIVES, z, T, V, given=layout(Direction, mix._size).read(u)).array


class HelmholtzDerivatives(RowResult):
    """A_res in J for one mole in all, and its derivatives by the N + 2 variables n_1 ... n_N, T and total V."""

    __slots__ = ()
    _record = StateRow

    T = column(StateRow, "T", "Temperature, K.")
    V = column(StateRow, "V", "Volume of the one mole, m³.")
    z = per_component(StateRow, "z", "Mole numbers, which add up to one.")

    @lazy
    def _F(self) -> tuple[Array, Array, Array]:
        """F = A_res/RT, its gradient and its Hessian."""
        F = fetch(self._mix, SECOND_DERIVATIVES, self.z, self.T, self.V, rows=self._mix._size)
        first = np.concatenate([self._field("F_n"), np.stack([F.F_T, F.F_V], axis=-1)], axis=-1)
        return self._field("F"), first, hessian_of(F)

    def _times_RT(self, F: Array, lower: Array, order: int) -> Array:
        """The derivatives of RTF of one order, from those of F of that order and the one below."""
        A = F * np.reshape(self.T, np.shape(self.T) + (1,) * order)
        for axis in range(-order, 0):
            np.moveaxis(A, axis, 0)[self._mix._size] += lower
        return self._mix.R * A

    @lazy
    def value(self) -> Any:
        """A_res, against the ideal gas at the same T and V."""
        return self._mix.R * self.T * self._field("F")

    @lazy
    def gradient(self) -> Array:
        """N + 2 first derivatives."""
        return self._times_RT(self._F[1], self._F[0], 1)

    @lazy
    def hessian(self) -> Array:
        """(N + 2)² second derivatives."""
        return self._times_RT(self._F[2], self._F[1], 2)

    @lazy
    def tensor(self) -> Array:
        """(N + 2)³ third derivatives."""
        return self._times_RT(fetch(self._mix, TENSOR, self.z, self.T, self.V).F, self._F[2], 3)

    def cubic_form(self, u: Any) -> Any:
        """The third derivative along u, without forming the tensor. u has N + 2 entries, or N at fixed T and V."""
        N, u = self._mix._size, to_si(u, "", "u")
        if u.shape not in ((N,), (N + 2,)) or not np.isfinite(u).all():
            raise InputError(f"u must be {N} or {N + 2} finite numbers, not {u!r:.80}")
        u = np.pad(u, (0, N + 2 - len(u)))
        F_uuu = third_order(self._mix, self.z, self.T, self.V, u) @ u
        return frozen(self._mix.R * (self.T * F_uuu + 3 * u[N] * (self._F[2] @ u @ u)))

    def _one(self) -> str:
        return f"T={self.T:.7g} K, V={self.V:.7g} m³, A_res={self.value:.7g} J"

    def _columns(self) -> dict[str, Any]:
        slopes = {"dA/dT": np.ravel(self.gradient[..., -2]), "dA/dV": np.ravel(self.gradient[..., -1])}
        return self._scalars("T", "V", "value") | self._per_component("dA/dn", self.gradient[..., :-2]) | slopes
