"""The deviations of a mixture from several sets of data, as one vector."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .._mixture import Mixture
from .._model.entries import change_of
from .data import FRACTIONS, FitData, Outcome, change_in_part, part_of
from .result import Comparison
from .unknowns import Unknown, with_values

_KEPT = 12  # trials


class _Trial(NamedTuple):
    """The mixture at some values, and for each set of data its part and the outcome."""

    mix: Mixture
    parts: list[Mixture]
    outcomes: list[Outcome]


class Objective:
    """`weights` and `points` (data set and row) describe the entries of the vector that `deviations` returns."""

    def __init__(self, mix: Mixture, datasets: Sequence[FitData], unknowns: Sequence[Unknown]) -> None:
        self._mix, self.datasets, self._unknowns = mix, datasets, unknowns
        self._places = [data._places(mix) for data in datasets]
        self._known: dict[bytes, _Trial] = {}
        weights, points = [], []
        for index, data in enumerate(datasets):
            for name, weight in data._weights.items():
                measured = np.isfinite(data._table[name]).reshape(len(data), -1).all(axis=1)
                rows = np.repeat(np.arange(len(data)), data._width - 1 if name in FRACTIONS else 1)
                weights.append((weight * measured)[rows])
                points += [(index, row) for row in rows.tolist()]
        self._counts = np.concatenate(weights) > 0
        self.weights, self.points = np.concatenate(weights)[self._counts], np.array(points)[self._counts]
        if not self._counts.any():
            raise InputError("no measured value has a weight above 0, so there is nothing to fit to")

    def mixture(self, values: Array) -> Mixture:
        return with_values(self._mix, self._unknowns, values)

    def _trial(self, values: Array) -> _Trial:
        key = values.tobytes()
        if key not in self._known:
            mix = self.mixture(values)
            parts = [part_of(mix, places) for places in self._places]
            self._known[key] = _Trial(
                mix, parts, [d._calculate(part) for d, part in zip(self.datasets, parts, strict=True)]
            )
            if len(self._known) > _KEPT:
                del self._known[list(self._known)[1]]  # the start stays, for the report
        return self._known[key]

    def deviations(self, values: Array) -> Array:
        """NaN for a point with no solution, and for all if the model refuses the values."""
        try:
            pairs = zip(self.datasets, self._trial(values).outcomes, strict=True)
        except InputError:
            return np.full(len(self.weights), np.nan)
        vector = np.concatenate([d._deviations(name, o).ravel() for d, o in pairs for name in d._weights])
        return np.where(np.isfinite(vector), vector, np.nan)[self._counts]

    def slopes(self, values: Array) -> Array:
        """Of the deviations, with a column for each unknown; 0 where one is not finite."""
        trial, blocks = self._trial(values), []
        changes = [change_of(trial.mix, unknown.parameter, unknown.place) for unknown in self._unknowns]
        for data, places, part, outcome in zip(self.datasets, self._places, trial.parts, trial.outcomes, strict=True):
            own = outcome.slopes([change_in_part(change, trial.mix, part, places) for change in changes])
            blocks += [data._slopes(name, outcome, own).reshape(-1, len(changes)) for name in data._weights]
        return np.nan_to_num(np.concatenate(blocks)[self._counts], posinf=0, neginf=0)

    def total(self, values: Array) -> float:
        return float(np.nansum(self.weights * self.deviations(values) ** 2))

    def comparisons(self, values: Array) -> tuple[Comparison, ...]:
        result = []
        for index, (data, outcome) in enumerate(zip(self.datasets, self._trial(values).outcomes, strict=True)):
            table = data._table | dict(outcome.revised)
            T, P = (table.get(name, np.full(len(data), np.nan)) for name in ("T", "P"))
            names = tuple(self._mix.names[place] for place in self._places[index])
            stable = np.broadcast_to(outcome.stable(), len(data)) & (outcome.status == 0)
            result += [
                Comparison(
                    dataset=index,
                    kind=data._kind,
                    quantity=name,
                    components=names,
                    T=T,
                    P=P,
                    z=table[data._composition],
                    measured=table[name],
                    calculated=outcome.calculated[name],
                    weights=weights,
                    status=outcome.status,
                    stable=stable,
                )
                for name, weights in data._weights.items()
            ]
        return tuple(result)
