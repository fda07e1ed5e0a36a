"""Phases in equilibrium."""

from typing import Any

import numpy as np

from .._core.status import Status
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import ask
from .._model.rows import column, frozen, lazy
from .._solvers.flash_row import (
    FLASH_COUNT,
    FLASH_FRACTIONS,
    FLASH_P,
    FLASH_STABLE,
    FLASH_T,
    FLASH_VAPORS,
    FLASH_VOLUMES,
    FLASH_X,
    REPORTED_PHASES,
)
from .._solvers.state import STATE_LIQUID, STATE_P, STATE_Z
from .._states.bulk import Bulk
from .._states.methods import AT_VOLUME, state_width
from .._states.state import State


def flash_width(mix: MixtureBase) -> int:
    return FLASH_X + REPORTED_PHASES * mix._size


class Phase(State):
    """A state that is one phase of an equilibrium."""

    __slots__ = ("_fraction",)

    def __init__(self, mix: MixtureBase, row: Array, status: Any, fraction: Any) -> None:
        super().__init__(mix, row, status)
        self._fraction = fraction

    @property
    def fraction(self) -> Any:
        """Its share of the feed's moles."""
        return frozen(self._fraction)

    def _one(self) -> str:
        return f"{self.label}, fraction={self.fraction:.6g}, z={np.array2string(self.z, precision=6, threshold=12)}"

    def _columns(self) -> dict[str, Any]:
        return self._scalars("fraction") | super()._columns()

    def __reduce__(self) -> tuple[Any, ...]:
        return Phase, (self._mix, self._row, self._status, self._fraction)


class Equilibrium(Bulk):
    """The result of a flash or a saturation point. The least dense phase comes first.

    `fractions`, `volumes` and `x` always have room for three phases: an absent one has fraction 0 and NaN for the rest.
    """

    __slots__ = ()

    T = column(FLASH_T, "Temperature, K.")
    P = column(FLASH_P, "Pressure, Pa.")

    @lazy
    def n_phases(self) -> Any:
        """The number of phases; 0 for a failed point."""
        return np.nan_to_num(self._row[..., FLASH_COUNT]).astype(np.int8)

    @lazy
    def stable(self) -> Any:
        """False if a further phase would lower the Gibbs energy, so that this equilibrium is only metastable."""
        return self._row[..., FLASH_STABLE] == 1

    @lazy
    def fractions(self) -> Array:
        return self._row[..., FLASH_FRACTIONS:FLASH_VOLUMES]

    @lazy
    def volumes(self) -> Array:
        return self._row[..., FLASH_VOLUMES:FLASH_X]

    @lazy
    def x(self) -> Array:
        """Mole fractions, a row per phase."""
        N = self._mix._size
        return self._row[..., FLASH_X : FLASH_X + REPORTED_PHASES * N].reshape(
            *self._row.shape[:-1], REPORTED_PHASES, N
        )

    @lazy
    def vapor_fraction(self) -> Any:
        return self._row[..., FLASH_VAPORS] * self.fractions[..., 0]

    @lazy
    def V(self) -> Any:
        """Volume per mole of feed, m³/mol."""
        return np.sum(self.fractions * np.nan_to_num(self.volumes), axis=-1)

    @lazy
    def z(self) -> Array:
        """Mole fractions of the feed."""
        return np.sum(self.fractions[..., None] * np.nan_to_num(self.x), axis=-2)

    def _total(self, name: str) -> Any:
        total = 0.0 * np.asarray(self.T)  # NaN at a failed point
        for phase in self.phases:
            total = total + np.where(phase.fraction > 0, phase.fraction * getattr(phase, name), 0.0)
        return total

    @lazy
    def H(self) -> Any:
        """Enthalpy per mole of feed, J/mol."""
        return self._total("H")

    @lazy
    def S(self) -> Any:
        """Entropy per mole of feed, J/(mol K)."""
        return self._total("S")

    def _phase(self, place: int) -> Phase:
        mix, x = self._mix, np.array(self.x[..., place, :])
        row, status = ask(mix, AT_VOLUME, x, self.T, frozen(self.volumes[..., place]), 0, state_width(mix))
        row, present = row.copy(), place < np.asarray(self.n_phases)
        row[..., STATE_P] = np.where(present, self.P, np.nan)
        row[..., STATE_LIQUID] = np.where(present, 1 - self._row[..., FLASH_VAPORS] * (place == 0), np.nan)
        row[..., STATE_Z : STATE_Z + mix._size] = x
        if status is not None:
            status = np.where(present, status, np.where(self.status, self.status, Status.NO_SOLUTION)).astype(np.int8)
        return Phase(mix, row, status, self.fractions[..., place])

    @lazy
    def phases(self) -> tuple[Phase, ...]:
        """For arrays, as many as any point has; at a point that lacks one, its status is NO_SOLUTION."""
        return tuple(self._phase(place) for place in range(np.max(self.n_phases, initial=0)))

    def _one(self) -> str:
        phases = ", ".join(f"{phase.label} {phase.fraction:.6g}" for phase in self.phases)
        return f"T={self.T:.7g} K, P={self.P:.7g} Pa, {phases}{'' if self.stable else ', NOT STABLE'}"

    def _columns(self) -> dict[str, Any]:
        """A row per phase for one state, a row per point for many."""
        if self._status is None:
            tables = [phase._columns() for phase in self.phases]
            return {key: np.concatenate([table[key] for table in tables]) for key in tables[0]} | {
                "stable": self.stable
            }
        columns = self._scalars("T", "P", "n_phases", "vapor_fraction", "V", "stable")
        for place in range(np.max(self.n_phases, initial=0)):
            columns[f"fraction {place + 1}"] = self.fractions[..., place].ravel()
            columns |= self._per_component(f"x{place + 1}", self.x[..., place, :])
        return columns
