"""Phases in equilibrium."""

from typing import Any

import numpy as np

from .._core.jobs.equilibrium import PHASE_CALORIC, EquilibriumRow
from .._core.jobs.phase import STATE_AT_V
from .._core.layout import Reader, entry
from .._core.status import Status
from .._core.units import Array
from .._model.calls import Statuses, fetch
from .._model.rows import column, frozen, lazy
from .._phase.bulk import Bulk
from .._phase.gas_table import WithGases
from .._phase.state import State

_T, _P, _COUNT, _STABLE, _HAS_VAPOR, _FRACTIONS, _VOLUMES, _X = (
    entry(EquilibriumRow, name) for name in ("T", "P", "count", "stable", "has_vapor", "fractions", "volumes", "x")
)


class Phase(State):
    """A state that is one phase of an equilibrium."""

    __slots__ = ("_place",)
    _record, _caloric_job = EquilibriumRow, PHASE_CALORIC

    def __init__(self, mix: WithGases, row: Array, status: Statuses | None, place: int) -> None:
        self._mix = mix
        self._row = row
        self._status = status
        self._place = place
        self._known = {}

    def _shared(self, place: int) -> Any:
        """NaN at the points of an array that lack this phase."""
        if self._status is None:
            return self._row.item(place)
        return frozen(np.where(self._status == 0, self._row[..., place], np.nan))

    T = property(lambda self: self._shared(_T), doc=State.T.__doc__)
    P = property(lambda self: self._shared(_P), doc=State.P.__doc__)
    V = property(lambda self: self._shared(_VOLUMES + self._place), doc=State.V.__doc__)

    @property
    def fraction(self) -> Any:
        """Its share of the feed's moles."""
        place = _FRACTIONS + self._place
        return self._row.item(place) if self._status is None else self._row[..., place]

    @property
    def z(self) -> Array:
        """Mole fractions."""
        size = self._mix._size
        start = _X + self._place * size
        return self._row[start : start + size] if self._status is None else self._row[..., start : start + size]

    @property
    def label(self) -> Any:
        """Either "liquid" or "vapor"; empty for a point that failed or lacks this phase."""
        if self._status is None:
            return "vapor" if not self._place and self._row.item(_HAS_VAPOR) else "liquid"
        is_vapor = (self._place == 0) & (self._row[..., _HAS_VAPOR] == 1)
        return frozen(np.where(self._status != 0, "", np.where(is_vapor, "vapor", "liquid")))

    @lazy
    def _first(self) -> Reader:
        return fetch(self._mix, STATE_AT_V, self.z, self.T, self.V)

    def _one(self) -> str:
        return f"{self.label}, fraction={self.fraction:.6g}, z={np.array2string(self.z, precision=6, threshold=12)}"

    def _columns(self) -> dict[str, Any]:
        return self._scalars("fraction") | super()._columns()

    def _arguments(self) -> tuple[Any, ...]:
        return *super()._arguments(), self._place


class Equilibrium(Bulk):
    """The result of a flash or a saturation point. The least dense phase comes first.

    `fractions`, `volumes` and `x` always have room for three phases: an absent one has fraction 0 and NaN for the rest.
    """

    __slots__ = ()
    _record = EquilibriumRow

    T = column(EquilibriumRow, "T", "Temperature, K.")
    P = column(EquilibriumRow, "P", "Pressure, Pa.")

    @property
    def n_phases(self) -> Any:
        """The number of phases; 0 for a failed point."""
        if self._status is None:
            return int(self._row.item(_COUNT))
        return frozen(np.where(self._status == 0, self._row[..., _COUNT], 0).astype(np.int8))

    @property
    def stable(self) -> Any:
        """False if a further phase would lower the Gibbs energy, so that this equilibrium is only metastable."""
        return self._row.item(_STABLE) == 1 if self._status is None else frozen(self._row[..., _STABLE] == 1)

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

    @property
    def vapor_fraction(self) -> Any:
        if self._status is None:
            return self._row.item(_HAS_VAPOR) * self._row.item(_FRACTIONS)
        return frozen(self._row[..., _HAS_VAPOR] * self._row[..., _FRACTIONS])

    @lazy
    def V(self) -> Any:
        """Volume per mole of feed, m³/mol."""
        return self._total("V")

    @lazy
    def z(self) -> Array:
        """Mole fractions of the feed."""
        return np.sum(self.fractions[..., None] * np.nan_to_num(self.x), axis=-2)

    def _total(self, name: str) -> Any:
        if self._status is None:
            return sum([phase.fraction * getattr(phase, name) for phase in self.phases])
        total = 0.0 * self.T  # NaN at a failed point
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

    @property
    def phases(self) -> tuple[Phase, ...]:
        """For arrays, as many as any point has; at a point that lacks one, its status is NO_SOLUTION."""
        if self._status is not None:
            return self._phases_of_array
        if Phase in self._known:
            return self._known[Phase]
        mix, row = self._mix, self._row
        phases: tuple[Phase, ...] = (Phase(mix, row, None, 0),)
        while len(phases) < row.item(_COUNT):
            phases += (Phase(mix, row, None, len(phases)),)
        return self._known.setdefault(Phase, phases)

    @lazy
    def _phases_of_array(self) -> tuple[Phase, ...]:
        count, status = self.n_phases, self.status
        return tuple(
            Phase(
                self._mix,
                self._row,
                np.where((status == 0) & (place >= count), np.int8(Status.NO_SOLUTION), status),
                place,
            )
            for place in range(np.max(count, initial=0))
        )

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
