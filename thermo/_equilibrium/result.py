"""Phases in equilibrium."""

from typing import Any

import numpy as np

from .._core.jobs.equilibrium import EquilibriumRow
from .._core.jobs.phase import STATE_AT_V, StateRow
from .._core.layout import Reader, layout
from .._core.status import Status
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import fetch
from .._model.rows import column, frozen, lazy
from .._phase.bulk import Bulk
from .._phase.state import State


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

    @lazy
    def _first(self) -> Reader:
        return fetch(self._mix, STATE_AT_V, np.array(self.z), self.T, self.V)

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
    _record = EquilibriumRow

    T = column(EquilibriumRow, "T", "Temperature, K.")
    P = column(EquilibriumRow, "P", "Pressure, Pa.")

    @lazy
    def n_phases(self) -> Any:
        """The number of phases; 0 for a failed point."""
        count = self._field("count")
        return int(count) if self._status is None else np.nan_to_num(count).astype(np.int8)

    @lazy
    def stable(self) -> Any:
        """False if a further phase would lower the Gibbs energy, so that this equilibrium is only metastable."""
        return self._field("stable") == 1

    @lazy
    def fractions(self) -> Array:
        return self._field("fractions")

    @lazy
    def volumes(self) -> Array:
        return self._field("volumes")

    @lazy
    def x(self) -> Array:
        """Mole fractions, a row per phase."""
        return self._field("x")

    @lazy
    def vapor_fraction(self) -> Any:
        return self._field("has_vapor") * self.fractions[..., 0]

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
        mix, own, status = self._mix, layout(self._record, self._mix._size).read(self._row), self._status
        state = layout(StateRow, mix._size).zeros(*self._row.shape[:-1], T=own.T, P=own.P, F=np.nan, F_n=np.nan)
        row = state.fill(
            V=own.volumes[..., place], z=own.x[..., place, :], liquid=1 if place else 1 - own.has_vapor
        ).array
        if status is not None:
            status = np.where((status == 0) & (place >= self.n_phases), np.int8(Status.NO_SOLUTION), status)
            row[status != 0] = np.nan
        return Phase(mix, row, status, own.fractions[..., place])

    @lazy
    def phases(self) -> tuple[Phase, ...]:
        """For arrays, as many as any point has; at a point that lacks one, its status is NO_SOLUTION."""
        most = self.n_phases if self._status is None else np.max(self.n_phases, initial=0)
        return tuple(map(self._phase, range(most)))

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
