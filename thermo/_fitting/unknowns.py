"""Which of a mixture's numbers a fit varies."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.parameter import Parameter
from .._core.units import Array, number
from .._mixture import Mixture
from .._model.entries import chosen_entries, free_places, subscript_of
from .._model.parameters import FITTED


@dataclass(frozen=True)
class Unknown:
    """One entry of a parameter's array."""

    parameter: Parameter
    place: tuple[int, ...]
    label: str
    start: float


def choose_unknowns(mix: Mixture, parameters: Any) -> list[Unknown]:
    """The unknowns that the `parameters` argument of `fit` stands for."""
    unknowns = [unknown for key, start in _entries(mix, parameters) for unknown in _expand(mix, key, start)]
    if not unknowns:
        raise InputError("parameters names nothing to fit")
    seen = set()
    for unknown in unknowns:
        if (unknown.parameter, unknown.place) in seen:
            raise InputError(f"parameters names {unknown.label} twice")
        seen.add((unknown.parameter, unknown.place))
    return unknowns


def _entries(mix: Mixture, parameters: Any) -> list[tuple[Any, Any]]:
    """Each key with its starting value, or None."""
    declared = mix._model.parameters
    if parameters is None:
        parameters = [name for name, p in declared.items() if p.is_pair]
        if len(parameters) != 1:
            raise InputError(f"say which parameters to fit; {mix.eos} has {', '.join(declared)}")
    if isinstance(parameters, Mapping):
        return list(parameters.items())
    # ("omega", "ethane") is one parameter, and ("theta", "phi") is two.
    if isinstance(parameters, tuple) and any(_is_component(mix, part) for part in parameters[1:]):
        return [(parameters, None)]
    return [(key, None) for key in (parameters if isinstance(parameters, list | tuple) else [parameters])]


def _is_component(mix: Mixture, part: Any) -> bool:
    if isinstance(part, str):
        return part in mix.names or part.partition("[")[0] not in mix.parameters
    return not isinstance(part, tuple | list)


def _expand(mix: Mixture, key: Any, start: Any) -> list[Unknown]:
    name, *who = key if isinstance(key, tuple | list) and key else (key,)
    p, place = chosen_entries(mix, name, who)
    places = free_places(p, mix) if place is None else [place]
    value = None if start is None else number(start, p.unit, f"the starting value of {name}", positive=p.positive)
    return [
        Unknown(
            p,
            at,
            p.name + subscript_of(p, at, mix.names),
            float(mix.parameters[p.name][at]) if value is None else value,
        )
        for at in places
    ]


def with_values(mix: Mixture, unknowns: Sequence[Unknown], values: Array) -> Mixture:
    """The mixture with the unknowns at these values."""
    arrays = {u.parameter.name: np.array(mix.parameters[u.parameter.name]) for u in unknowns}
    for u, value in zip(unknowns, values, strict=True):
        arrays[u.parameter.name][u.place] = value
        if (mirrored := u.parameter.mirrored(value)) is not None:
            arrays[u.parameter.name][u.place[::-1]] = mirrored
    result = mix.with_parameters(**arrays)
    for u, value in zip(unknowns, values, strict=True):
        if value != u.start:
            owner = result.components[u.place[0]] if u.parameter.is_own else result
            owner._sources[u.parameter.name] = FITTED
    return result
