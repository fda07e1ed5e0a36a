"""Single entries of a mixture's parameters: how users name them, and what changes when one does."""

from collections.abc import Mapping, Sequence
from itertools import combinations, permutations
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.parameter import COMPONENTS, Parameter
from .._core.units import Array
from .base import MixtureBase
from .parameters import place_of

Change = Mapping[str, Array]  # by a parameter's name, the slope of each of its entries


def chosen_entries(mix: MixtureBase, name: Any, who: Sequence[Any]) -> tuple[Parameter, tuple[int, ...] | None]:
    """The parameter that a name or a label stands for, and the place of its entry; None for all of them."""
    p = mix._model.parameters.get(name.partition("[")[0]) if isinstance(name, str) else None
    if p is None:
        raise InputError(f"{name!r:.80} is not a parameter of {mix.eos}, which has {', '.join(mix.parameters)}")
    if name != p.name:
        who = [*_from_label(name[len(p.name) :], p, mix), *who]
    return p, _one_place(p, who, mix) if who else None


def change_of(mix: MixtureBase, p: Parameter, place: tuple[int, ...]) -> Change:
    """As one entry grows at the rate 1. That of the pair in the other order follows, if it is bound to."""
    slopes = np.zeros_like(value := mix.parameters[p.name])
    if p.symmetric or p.reciprocal:
        slopes[place[::-1]] = 1.0 if p.symmetric else -1 / value[place] ** 2
    slopes[place] = 1.0
    return {p.name: slopes}


def subscript_of(p: Parameter, place: tuple[int, ...], names: Sequence[str]) -> str:
    is_named = [axis == COMPONENTS and names.count(names[k]) == 1 for k, axis in zip(place, p.axes, strict=True)]
    return f"[{', '.join(names[k] if named else str(k) for k, named in zip(place, is_named, strict=True))}]" * bool(
        place
    )


def _from_label(subscript: str, p: Parameter, mix: MixtureBase) -> Sequence[int | str]:
    """The components in a label's brackets. A name may itself hold a comma, so whole labels are tried first."""
    for place in np.ndindex(mix.parameters[p.name].shape):
        if subscript_of(p, place, mix.names) == subscript:
            return place
    return [part.strip() for part in subscript.strip("[]").split(",")]


def free_places(p: Parameter, mix: MixtureBase) -> list[tuple[int, ...]]:
    if p.table or not p.is_pair:
        return [at for at in np.ndindex(mix.parameters[p.name].shape) if not p.symmetric or at[0] <= at[1]]
    if len(mix) == 1:
        raise InputError(f"{p.name} belongs to pairs, and this mixture has one component")
    return list((combinations if p.symmetric or p.reciprocal else permutations)(range(len(mix)), 2))


def _one_place(p: Parameter, who: Sequence[Any], mix: MixtureBase) -> tuple[int, ...]:
    place = place_of(p, who, mix.names, mix.parameters[p.name].shape)
    if p.is_pair and place[0] == place[1] and p.diagonal is not None:
        raise InputError(f"{p.name} of a component with itself is fixed at {p.diagonal:g}")
    return tuple(sorted(place)) if p.symmetric else place
