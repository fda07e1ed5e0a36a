"""Which of a mixture's numbers a fit varies."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array, number
from .._mixture import Mixture
from .._model.loading import Parameter
from .._model.parameters import FITTED, index_of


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
        parameters = [name for name, p in declared.items() if p.rank == 2]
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
    p = mix._model.parameters.get(name.partition("[")[0]) if isinstance(name, str) else None
    if p is None:
        raise InputError(f"{name!r:.80} is not a parameter of {mix.eos}, which has {', '.join(mix.parameters)}")
    if name != p.name:
        who = [*_from_label(name[len(p.name) :], p.rank, mix.names), *who]
    places = [_one_place(p, who, mix.names)] if who else _all_places(p, len(mix))
    value = None if start is None else number(start, p.unit, f"the starting value of {name}", positive=p.positive)
    return [
        Unknown(
            p, at, p.name + _subscript(at, mix.names), float(mix.parameters[p.name][at]) if value is None else value
        )
        for at in places
    ]


def _subscript(place: tuple[int, ...], names: Sequence[str]) -> str:
    return f"[{', '.join(names[i] if names.count(names[i]) == 1 else str(i) for i in place)}]" if place else ""


def _from_label(subscript: str, rank: int, names: Sequence[str]) -> Sequence[int | str]:
    """The components in a label's brackets. A name may itself hold a comma, so whole labels are tried first."""
    for place in np.ndindex(*[len(names)] * rank):
        if _subscript(place, names) == subscript:
            return place
    return [part.strip() for part in subscript.strip("[]").split(",")]


def _all_places(p: Parameter, N: int) -> list[tuple[int, ...]]:
    if p.rank == 2 and N == 1:
        raise InputError(f"{p.name} belongs to pairs, and this mixture has one component")
    return list((combinations if p.symmetric else permutations)(range(N), p.rank))


def _one_place(p: Parameter, who: Sequence[Any], names: Sequence[str]) -> tuple[int, ...]:
    if len(who) != p.rank:
        owner = ("no component", "one component", "a pair of components")[p.rank]
        raise InputError(f"{p.name} belongs to {owner}, not to {list(who)!r:.80}")
    place = tuple(index_of(key, names) for key in who)
    if p.rank == 2 and place[0] == place[1] and p.diagonal is not None:
        raise InputError(f"{p.name} of a component with itself is fixed at {p.diagonal:g}")
    return tuple(sorted(place)) if p.symmetric else place


def with_values(mix: Mixture, unknowns: Sequence[Unknown], values: Array) -> Mixture:
    """The mixture with the unknowns at these values."""
    arrays = {u.parameter.name: np.array(mix.parameters[u.parameter.name]) for u in unknowns}
    for u, value in zip(unknowns, values, strict=True):
        arrays[u.parameter.name][u.place] = value
        if u.parameter.symmetric:
            arrays[u.parameter.name][u.place[::-1]] = value
    result = mix.with_parameters(**arrays)
    for u, value in zip(unknowns, values, strict=True):
        if value != u.start:
            owner = result.components[u.place[0]] if u.parameter.rank == 1 else result
            owner._sources[u.parameter.name] = FITTED
    return result
