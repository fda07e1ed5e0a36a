"""The methods of a mixture that concern one phase."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, Statuses, ask
from .._solvers.state import PHASES, STATE_Z, fugacity_coefficients, state_at_pressure, state_at_volume
from .helmholtz import HelmholtzDerivatives
from .state import State
from .virial import virial_coefficient, virial_matrix

_LN_PHI = Question(fugacity_coefficients, "the fugacity coefficients", "T", "P")
_AT_PRESSURE = Question(state_at_pressure, "the state", "T", "P")
AT_VOLUME = Question(state_at_volume, "the state", "T", "V")


class StatusArray(np.ndarray):
    """An array of results with a `.status` per point. What is computed or cut from it is a plain array."""

    status: Statuses

    def __getitem__(self, key: Any) -> Any:
        return np.asarray(self)[key]

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.asarray(array)[()]

    def __repr__(self) -> str:
        return repr(np.asarray(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return with_status, (np.asarray(self), getattr(self, "status", None))


def with_status(values: Array, status: Statuses | None) -> Array:
    if status is None:
        return values
    result = values.view(StatusArray)
    result.status = status
    return result


def phase_code(phase: Any) -> int:
    if not isinstance(phase, str) or phase.lower() not in PHASES:
        raise InputError(f'phase must be "stable", "liquid" or "vapor", not {phase!r}')
    return PHASES[phase.lower()]


def state_width(mix: MixtureBase) -> int:
    return STATE_Z + 2 * mix._size


class StateMethods(MixtureBase):
    def state(
        self,
        z: Any,
        *,
        T: Any,
        P: Any = None,
        V: Any = None,
        phase: str = "stable",
        threads: int | None = None,
        executor: Any = None,
    ) -> State:
        """One phase of composition z at T and either P or the molar volume V. It is not tested for splitting.

        Of several volumes, "liquid" takes the smallest, "vapor" the largest and "stable" that of lowest Gibbs energy.
        """
        if (P is None) == (V is None):
            raise InputError("a state needs T and exactly one of P and V")
        if V is not None and phase != "stable":
            raise InputError("phase chooses among the volumes at a given P; it has no meaning with V")
        question, second = (_AT_PRESSURE, P) if V is None else (AT_VOLUME, V)
        return State(self, *ask(self, question, z, T, second, phase_code(phase), state_width(self), threads, executor))

    def ln_phi(
        self, z: Any, T: Any, P: Any, phase: str = "stable", *, threads: int | None = None, executor: Any = None
    ) -> Array:
        """ln φ of each component, as `state(...).ln_phi` but faster. For arrays the result has a `.status`."""
        return with_status(*ask(self, _LN_PHI, z, T, P, phase_code(phase), self._size, threads, executor))

    def helmholtz_derivatives(
        self, z: Any, *, T: Any, P: Any = None, V: Any = None, phase: str = "stable"
    ) -> HelmholtzDerivatives:
        """The residual Helmholtz energy of a `state`, with its derivatives in (n, T, V) up to third order."""
        self._block  # noqa: B018  (refuses a model that is not one Helmholtz energy)
        state = self.state(z, T=T, P=P, V=V, phase=phase)
        return HelmholtzDerivatives(self, state._row, state._status)

    def second_virial(self, z: Any, T: Any) -> Any:
        """B in Z = 1 + B/V + C/V² + ..., m³/mol. For arrays the result has a `.status`."""
        return with_status(*virial_coefficient(self, z, T, 0))

    def third_virial(self, z: Any, T: Any) -> Any:
        """C in Z = 1 + B/V + C/V² + ..., m⁶/mol². For arrays the result has a `.status`."""
        return with_status(*virial_coefficient(self, z, T, 1))

    def second_virial_matrix(self, T: Any) -> Array:
        """B_ij in B = Σ Σ z_i z_j B_ij, m³/mol.

        Where a model's B is not quadratic in z, as in PC-SAFT, the sum is exact for pure gases and equimolar pairs.
        """
        return with_status(*virial_matrix(self, T))
