"""Warnings about shipped parameters: where they are known to hold, and which are doubtful or missing."""

import sys
import warnings
from collections.abc import Callable, Sequence
from math import inf
from typing import Any

import numpy as np

from .. import _substances
from .._core.component import Component
from .._core.errors import DataWarning, RangeWarning
from .._core.units import Array
from .._substances import Range
from .loading import Model
from .parameters import LACKING


def _sentence(model: str, names: list[str], own: Range) -> str:
    ends = {"from": (own.T_min, "K"), "to": (own.T_max, "K"), "up to": (own.P_max / 1e6, "MPa")}
    span = " ".join(f"{word} {value:g} {unit}" for word, (value, unit) in ends.items() if 0 < value < inf)
    return f"The parameters of {', '.join(names)} in {model} are known to hold {span}"


def _callers_level() -> int:
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(__name__.partition(".")[0] + "."):
        frame, level = frame.f_back, level + 1
    return level


def warn_of_data(components: Sequence[Component], kij_source: str) -> None:
    doubts = {
        c.name: text.partition(_substances.DOUBTFUL)[2]
        for c in components
        for text in sorted(c._sources.values(), key=len)
    }
    messages = [f"the tabulated parameters of {name} are doubtful: {why}" for name, why in doubts.items() if why]
    if lacking := kij_source.partition(LACKING)[2]:
        messages.append(f"kij is not tabulated for {lacking}, and is left at zero")
    for message in messages:
        warnings.warn(message, DataWarning, stacklevel=_callers_level())


class Ranges:
    def __init__(self, model: str, names: Sequence[str], places: dict[Range, list[int]]) -> None:
        self._places = places
        self._T_min, self._T_max = max(own.T_min for own in places), min(own.T_max for own in places)
        self._P_max = min(own.P_max for own in places)
        self.sentences = {own: _sentence(model, [names[k] for k in at], own) for own, at in places.items()}

    def hold(self, T: Any, P: Any) -> bool:
        """Whether this is plainly one state within all of them."""
        is_one = isinstance(T, (float, int)) and isinstance(P, (float, int))
        return is_one and self._T_min <= T <= self._T_max and P <= self._P_max

    def warn(self, composition: Callable[[], Array], T: Any, P: Any) -> None:
        """If a state, or any of an array, holds a component outside its range."""
        for own, places in self._places.items():
            outside = (T < own.T_min) | (T > own.T_max) | (P > own.P_max)
            if outside is not False and (outside & (composition()[..., places] > 0).any(axis=-1)).any():
                message = f"{self.sentences[own]}, and this result lies outside that range"
                warnings.warn(message, RangeWarning, stacklevel=_callers_level())


def ranges_of(model: Model, components: Sequence[Component]) -> Ranges | None:
    """A range goes with the shipped numbers, whether they were looked up, given or loaded."""
    table, places = model.module.TABLE, dict[Range, list[int]]()
    for place, component in enumerate(components if table else ()):
        substance = _substances.identify(component.name) if _substances.is_common(component.name) else None
        if substance and (own := _substances.table_range(table, substance)) != Range():
            shipped = _substances.table_parameters(table, substance).items()
            if all(np.array_equal(component.parameters.get(key, value), value) for key, (value, _) in shipped):
                places.setdefault(own, []).append(place)
    return Ranges(model.name, [component.name for component in components], places) if places else None
