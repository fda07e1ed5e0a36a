"""The residual Helmholtz energy of a state and its derivatives to third order."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array, to_si
from .._model.calls import Question, ask
from .._model.rows import RowResult, column, frozen, lazy
from .._solvers.expansions import third_order_tensor
from .._solvers.state import STATE_F, STATE_T, STATE_V, STATE_Z, second_derivatives, third_derivatives

_SECOND = Question(second_derivatives, "the derivatives", "T", "V")
_DIRECTIONAL = Question(third_derivatives, "the cubic form", "T", "V")
_TENSOR = Question(third_order_tensor, "the third derivatives", "T", "V")


class HelmholtzDerivatives(RowResult):
    """A_res in J for one mole in all, and its derivatives by the N + 2 variables n_1 ... n_N, T and total V."""

    __slots__ = ()

    T = column(STATE_T, "Temperature, K.")
    V = column(STATE_V, "Volume of the one mole, m³.")

    @lazy
    def z(self) -> Array:
        """Mole numbers, which add up to one."""
        return self._row[..., STATE_Z : STATE_Z + self._mix._size]

    def _ask(self, question: Question, option: int, width: int, extra: Array | None = None) -> Array:
        return ask(self._mix, question, np.array(self.z), self.T, self.V, option, width, extra=extra)[0]

    @lazy
    def _F(self) -> tuple[Array, Array, Array]:
        """F = A_res/RT, its gradient and its Hessian."""
        N, shape = self._mix._size, np.shape(self.T)
        row = self._ask(_SECOND, 1, 5 + 2 * N + N * N)
        first = np.concatenate([self._row[..., STATE_Z + N :], row[..., [0, 3]]], axis=-1)
        second = np.empty((*shape, N + 2, N + 2))
        second[..., :N, :N] = row[..., 5 + 2 * N :].reshape(*shape, N, N)
        second[..., N:, :N] = row[..., 5 : 5 + 2 * N].reshape(*shape, 2, N)
        second[..., :N, N:] = np.swapaxes(second[..., N:, :N], -1, -2)
        second[..., N:, N:] = row[..., [[1, 2], [2, 4]]]
        return self._row[..., STATE_F], first, second

    def _times_RT(self, F: Array, lower: Array, order: int) -> Array:
        """The derivatives of RTF of one order, from those of F of that order and the one below."""
        A = F * np.reshape(self.T, np.shape(self.T) + (1,) * order)
        for axis in range(-order, 0):
            np.moveaxis(A, axis, 0)[self._mix._size] += lower
        return self._mix.R * A

    @lazy
    def value(self) -> Any:
        """A_res, against the ideal gas at the same T and V."""
        return self._mix.R * self.T * self._row[..., STATE_F]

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
        size = self._mix._size + 2
        F = self._ask(_TENSOR, 0, size**3).reshape(*np.shape(self.T), size, size, size)
        return self._times_RT(F, self._F[2], 3)

    def cubic_form(self, u: Any) -> Any:
        """The third derivative along u, without forming the tensor. u has N + 2 entries, or N at fixed T and V."""
        N, u = self._mix._size, to_si(u, "", "u")
        if u.shape not in ((N,), (N + 2,)) or not np.isfinite(u).all():
            raise InputError(f"u must be {N} or {N + 2} finite numbers, not {u!r:.80}")
        u = np.pad(u, (0, N + 2 - len(u)))
        F_uuu = self._ask(_DIRECTIONAL, 0, N + 2, u) @ u
        return frozen(self._mix.R * (self.T * F_uuu + 3 * u[N] * (self._F[2] @ u @ u)))

    def _one(self) -> str:
        return f"T={self.T:.7g} K, V={self.V:.7g} m³, A_res={self.value:.7g} J"

    def _columns(self) -> dict[str, Any]:
        slopes = {"dA/dT": np.ravel(self.gradient[..., -2]), "dA/dV": np.ravel(self.gradient[..., -1])}
        return self._scalars("T", "V", "value") | self._per_component("dA/dn", self.gradient[..., :-2]) | slopes
