"""The methods of a mixture that concern one phase."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._core.errors import InputError, UnsupportedError
from .._core.job import Task
from .._core.jobs.phase import (
    EXPLICIT_GRADIENT,
    LN_PHI,
    ON_LIQUID_ROOT,
    ON_STABLE_ROOT,
    ON_VAPOR_ROOT,
    STATE_AT_P,
    STATE_AT_V,
)
from .._core.units import Array, to_si
from .._model.calls import Statuses, ask
from .._model.rows import frozen
from .._model.sections import section
from .composite import composite_state
from .helmholtz import HelmholtzDerivatives
from .moderate import GasEstimate, GasMixture, gas_estimate, raoult_correction
from .state import State
from .virial import virial_coefficient, virial_matrix

_STABLE = "stable"
_ROOTS = {_STABLE: ON_STABLE_ROOT, "liquid": ON_LIQUID_ROOT, "vapor": ON_VAPOR_ROOT, "vapour": ON_VAPOR_ROOT}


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
    try:
        return _ROOTS[phase.lower()]
    except (AttributeError, KeyError, TypeError):
        raise InputError(f'phase must be "stable", "liquid" or "vapor", not {phase!r}') from None


class StateMethods(GasMixture):
    _lean_ln_phi: tuple[Callable[..., Any], Task | None]  # set by the first call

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
        if self._model.is_composite:
            if P is None:
                raise UnsupportedError(f"{self.eos} is given by its Gibbs energy, so a state needs P rather than V")
            return composite_state(self, z, T, P, phase_code(phase), threads, executor)
        job, second = (STATE_AT_P, P) if V is None else (STATE_AT_V, V)
        row, status = ask(
            self, job, z, T, second, ON_STABLE_ROOT if phase is _STABLE else phase_code(phase), threads, executor
        )
        return State(self, row, status)

    def ln_phi(
        self, z: Any, T: Any, P: Any, phase: str = "stable", *, threads: int | None = None, executor: Any = None
    ) -> Array:
        """ln φ of each component, as `state(...).ln_phi` but faster. For arrays the result has a `.status`."""
        try:  # `ask` would take as long as the calculation
            call, task = self._lean_ln_phi
        except AttributeError:
            pass
        else:
            found = call(z, T, P, ON_STABLE_ROOT if phase is _STABLE else phase_code(phase), task)
            if type(found) is not int and (self._ranges is None or self._ranges.hold(T, P)):
                return found
        return self._any_ln_phi(z, T, P, phase_code(phase), threads, executor)

    def _any_ln_phi(self, z: Any, T: Any, P: Any, *settings: Any) -> Array:
        if self._model.is_composite:
            state = composite_state(self, z, T, P, *settings)
            return with_status(np.array(state.ln_phi), state._status)
        found, self._lean_ln_phi = ask(self, LN_PHI, z, T, P, *settings), self._call(LN_PHI)
        if self._ranges:
            self._ranges.warn(lambda: self._amounts(z), to_si(T, "K", "T"), to_si(P, "Pa", "P"))
        return with_status(*found)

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

    def gas_estimate(self, z: Any, *, T: Any, P: Any, method: str = "virial", pure_Z: Any = None) -> GasEstimate:
        """Z and ln φ of a gas by the forms of Redlich and Kwong (1949), which can draw on measured pure gases.

        "virial" is of first order in P. "pure" takes each pure gas at P, and "partial" at its partial pressure, with
        the effect of mixing to first order. "corrected" adds the pure gases' misfits to the whole model. `pure_Z` maps
        components to their isotherms (P, Z) at this T; the model stands in for the others.
        """
        return gas_estimate(self, z, T, P, method, pure_Z)

    def raoult_correction(self, y: Any, *, T: Any, P: Any, Psat: Any, V_liquid: Any) -> Array:
        """ln(x γ Psat / (y P)) of each component at equilibrium, to first order in P (Redlich and Kwong, 1949)."""
        return raoult_correction(self, y, T, P, Psat, V_liquid)

    def quantities(self, z: Any, T: Any = None) -> dict[str, Any]:
        """The quantities that the model names, such as its pseudo-critical constants, for one mole of the mixture."""
        names = getattr(self._model.module, "QUANTITIES", ())
        if not names:
            raise UnsupportedError(f"{self.eos} names no quantities")
        if T is None and self._model.module.QUANTITIES_NEED_T:
            raise InputError(f"the quantities of {self.eos} depend on T")
        job = EXPLICIT_GRADIENT.asking("the quantities", "" if T is None else "T", "")
        found, status = section(self, "Quantities").explicit(job, len(names), 0, z, 1.0 if T is None else T, 1.0)
        return {name: with_status(frozen(found.scalars[..., place]), status) for place, name in enumerate(names)}
