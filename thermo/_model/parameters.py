"""The value and the source of every parameter of a mixture."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from itertools import combinations
from math import isclose
from typing import Any

import numpy as np

from .. import _substances
from .._core.component import STANDARD_UNITS, Component
from .._core.errors import InputError
from .._core.layout import MAX_COMPONENTS
from .._core.parameter import COMPONENTS, Parameter
from .._core.units import Array, as_tuples, number, padded, to_si
from .groups import Members, by_place, is_by_name, lacking_entry, named_members
from .labels import PairTable, by_component, index_of, own_pairs, pairs_in, substance_of
from .loading import Model, built_in_models
from .tables import filled, table_of

GIVEN, DEFAULT, FITTED, TABULATED = "given", "default", "fitted", "tabulated"
LACKING = "; none for "  # in the source of tabulated pairs, before those that are left at zero
# What built-in models have gained since the first release. At zero, such a parameter may pass to any other model.
_GAINED = ("shift", "epsilon_k_ab", "kappa_ab", "na", "nb")
_OTHER_OMEGA = 0.02  # a given omega that is this far from the substance's stands for another fluid


def _refuse_undeclared(given: Mapping[str, Any], allowed: list[str], whose: str) -> None:
    for key in given:
        if key not in allowed:
            close = get_close_matches(key, allowed, 1)
            hint = f"; did you mean {close[0]}?" if close else ""
            raise InputError(f"{key} is not a parameter of {whose}, which takes {', '.join(allowed) or 'none'}{hint}")


def looked_up(component: Component, model: Model) -> dict[str, tuple[Any, str]]:
    """What the tables have under the component's name, and what the model's correlations give from its constants."""
    table, given = model.module.TABLE, component.parameters
    try:
        substance = _substances.identify(component.name)
    except InputError:
        if estimated := _substances.table_estimates(table, given):
            return estimated
        raise
    known = _substances.constants(substance) | (_substances.table_parameters(table, substance) if table else {})
    values = {name: value for name, (value, _) in known.items()}
    estimated = _substances.table_estimates(table, {**values, **given})
    is_other = "omega" in given and not abs(given["omega"] - values.get("omega", np.nan)) < _OTHER_OMEGA
    return known | estimated if is_other else estimated | known


def _needed(model: Model) -> list[str]:
    return [name for name, p in model.parameters.items() if p.is_own and p.default is None]


def _covers(model: Model, component: Component) -> bool:
    try:
        return {*_needed(model)} <= looked_up(component, model).keys()
    except InputError:
        return False


def _not_covered(model: Model, component: Component, missing: list[str]) -> InputError:
    others = [other.name for other in built_in_models() if _covers(other, Component(component.name))]
    advice = f", or use a model that covers it: {', '.join(others)}" if others else ""
    lacking = f"{model.name} needs {', '.join(missing)} of {component.name}, which is not tabulated"
    return InputError(f"{lacking}: give it to Component{advice}")


def _own_value(p: Parameter, value: Any, component: str) -> Any:
    """A number, or a row of a table. One number fills a whole row."""
    name = f"{p.name} of {component}"
    if len(p.axes) == 1:
        return number(value, p.unit, name, positive=p.positive)
    if isinstance(value, Mapping) and len(p.axes) == 2:
        return {member: number(own, p.unit, name, positive=p.positive) for member, own in value.items()}
    return as_tuples(table_of(p, value, name, 1))


def _complete(given: Component, model: Model) -> Component:
    """The component with every parameter that the model declares, in SI."""
    declared, cp = {name: p for name, p in model.parameters.items() if p.is_own}, given._cp
    # The molar mass serves mass densities; omega and Vc serve the correlations of data reduction.
    extras = [key for key in ("molar_mass", *(("omega", "Vc") if "Tc" in declared else ())) if key not in declared]
    stated = {key: v for key, v in given.parameters.items() if key in declared or key not in _GAINED or v}
    _refuse_undeclared(stated, [*declared, *extras], f"a component in {model.name}")
    found = {key: (value, given._sources.get(key, GIVEN)) for key, value in stated.items()}
    if missing := [name for name in _needed(model) if name not in found]:
        try:
            known = looked_up(given, model)
        except InputError as error:
            raise InputError(f"{model.name} needs {', '.join(missing)}, and {error}" if found else str(error)) from None
        if missing := [name for name in missing if name not in known]:
            raise _not_covered(model, given, missing)
        found = {key: known[key] for key in (*declared, *extras) if key in known} | found
        if cp is None and model.module.TABLE and _substances.is_common(given.name):
            cp = _substances.table_cp(model.module.TABLE, _substances.identify(given.name))
    values, sources = {}, {}
    for name in (*declared, *(key for key in extras if key in found)):
        p = declared.get(name) or Parameter(name, 1, STANDARD_UNITS[name])
        value, sources[name] = found.get(name, (p.default, DEFAULT))
        values[name] = _own_value(p, value, given.name)
    complete = Component(given.name, cp=cp, **values)
    complete._sources = sources
    return complete


def _own_rows(p: Parameter, given: Any, members: Members) -> list[Any]:
    if isinstance(given, list | tuple) and given and all(isinstance(row, Mapping) for row in given):
        return list(given)
    rows = to_si(given, p.unit, p.name) if len(p.axes) == 1 else padded(given, p.unit, p.name)
    if rows.ndim != len(p.axes):
        return []
    if rows.ndim == 2 and len(members.get(p.axes[1], ())) == rows.shape[1] > 0:
        return [dict(zip(members[p.axes[1]], row, strict=True)) for row in rows.tolist()]
    return list(map(as_tuples, rows))


def with_own(components: Sequence[Component], p: Parameter, given: Any, members: Members) -> list[Component]:
    """The components with a number or a row each of this parameter. Those that it does not change are kept."""
    if len(p.axes) == 1:
        given = by_component(given, [c.name for c in components], p.name, p.unit)
    rows = _own_rows(p, given, members)
    if len(rows) != len(components):
        kind = "values" if len(p.axes) == 1 else f"rows of {len(p.axes) - 1} axes"
        raise InputError(f"{p.name} needs {len(components)} {kind}, one per component, not {given!r:.80}")
    return [
        c if row == c.parameters.get(p.name) else c._with(p.name, row) for c, row in zip(components, rows, strict=True)
    ]


def as_components(components: Any) -> list[Component]:
    if isinstance(components, str | Component):
        components = [components]
    if not hasattr(components, "__iter__") or isinstance(components, set | frozenset | Mapping):
        raise InputError(f"components must be a list of names or Component objects, not {components!r:.80}")
    components = list(components)
    if not 1 <= len(components) <= MAX_COMPONENTS:
        raise InputError(f"a mixture takes 1 to {MAX_COMPONENTS} components, not {len(components)}")
    return [c if isinstance(c, Component) else Component(c) for c in components]


def resolve_components(
    components: Sequence[Component], model: Model, tables: Mapping[str, Any]
) -> tuple[Component, ...]:
    """`tables` are keywords of the mixture that hold a row for each component."""
    for name, rows in tables.items():
        if owners := [c.name for c in components if name in c.parameters and c._sources.get(name, GIVEN) == GIVEN]:
            raise InputError(f"{name} is given both to the mixture and to the component {owners[0]}")
        components = with_own(components, model.parameters[name], rows, {})
    return tuple(_complete(component, model) for component in components)


def place_of(p: Parameter, who: Sequence[Any], names: Sequence[str], shape: Sequence[int]) -> tuple[int, ...]:
    """An entry of a parameter's array, from a component or a place in its set for each axis."""
    if len(who) != len(p.axes):
        owner = (
            f"{len(p.axes)} indices" if p.table else ("no component", "one component", "a pair of components")[p.rank]
        )
        raise InputError(f"{p.name} belongs to {owner}, not to {list(who)!r:.80}")
    for key, axis, size in zip(who, p.axes, shape, strict=True):
        if axis != COMPONENTS and str(key) not in map(str, range(size)):
            raise InputError(f"the index {axis} of {p.name} runs from 0 to {size - 1}, and cannot be {key!r:.80}")
    return tuple(
        index_of(key, names) if axis == COMPONENTS else int(key) for key, axis in zip(who, p.axes, strict=True)
    )


def _from_mapping(p: Parameter, entries: Mapping[Any, Any], names: Sequence[str], array: Array) -> Array:
    seen: dict[tuple[int, ...], float] = {}
    for key, given in entries.items():
        if p.is_pair and not (isinstance(key, tuple) and len(key) == 2):
            raise InputError(f"the keys of {p.name} must be pairs of components, not {key!r}")
        who = key if isinstance(key, tuple) else (key,)
        at = place_of(p, who, names, array.shape)
        value = number(given, p.unit, f"{p.name}{list(who)}", positive=p.positive)
        mirrored = p.mirrored(value)
        for place, own in [(at, value)] if mirrored is None else [(at, value), (at[::-1], mirrored)]:
            if not isclose(seen.setdefault(place, own), own, rel_tol=1e-12):
                owners = " and ".join(str(k) if axis else names[k] for k, axis in zip(at, p.axes, strict=True))
                raise InputError(f"{p.name} is given twice for {owners}, with different values")
            array[place] = own
    return array


def _pair_matrix(p: Parameter, given: Any, names: Sequence[str], matrix: Array) -> Array:
    """From a matrix, a mapping of pairs, or one number for all unlike pairs. `matrix` has the values otherwise."""
    N = len(names)
    if isinstance(given, Mapping):
        matrix = _from_mapping(p, own_pairs(given, names, p.name) if type(given) is PairTable else given, names, matrix)
    elif given is not None:
        value = to_si(given, p.unit, p.name)
        if value.shape not in ((), (N, N)):
            raise InputError(f"{p.name} must be a {N} by {N} matrix, not of shape {value.shape}")
        matrix = value.copy() if value.ndim else np.where(np.eye(N, dtype=bool), matrix, value)
    for wrong, cause in (
        (~np.isfinite(matrix), "must be given, and finite"),
        (p.symmetric & ~np.isclose(matrix, matrix.T, rtol=1e-12, atol=0), "must be symmetric"),
        (p.positive & (matrix <= 0), "must be positive"),
        (p.reciprocal & ~np.isclose(matrix * matrix.T, 1, rtol=1e-12), "must be its reciprocal in the other order"),
        (
            np.diag((np.diag(matrix) != p.diagonal) & (p.diagonal is not None)),
            f"must have {p.diagonal} on its diagonal",
        ),
    ):
        if wrong.any():
            i, j = np.argwhere(wrong)[0]
            raise InputError(f"{p.name} {cause}, but is {matrix[i, j]:g} for {names[i]} with {names[j]}")
    return matrix


def _labelled(given: Any, name: str) -> Any:
    """A DataFrame, or a Series with pairs as its index, as a mapping."""
    if hasattr(given, "dropna") and given.ndim == 1 and given.index.nlevels == 2:
        return PairTable(given.dropna().items())
    return given if (pairs := pairs_in(given, name)) is None else pairs


def _shipped(model: Model, names: Sequence[str], members: Members) -> dict[str, dict[tuple[int, ...], float]]:
    """The tabulated entries of the mixture's parameters, by place."""
    table = model.module.TABLE
    if not table:
        return {}
    if _substances.table_groups(table):
        return _substances.table_of_groups(table, next(iter(members.values()), ()))
    known = [_substances.identify(name) if _substances.is_common(name) else None for name in names]
    return _substances.table_pairs(table, known)


def _tabulated_kij(model: Model, names: Sequence[str]) -> tuple[dict[tuple[int, ...], float], str]:
    """The entries, and their source, which names the pairs that are left at zero."""
    if model.name not in _substances.KIJ_MODELS:
        raise InputError(f"kij is tabulated for {', '.join(_substances.KIJ_MODELS)}, and does not suit {model.name}")
    known, found, lacking = list(map(substance_of, names)), {}, []
    for (i, first), (j, second) in combinations(enumerate(known), 2):
        value = _substances.tabulated_kij(first, second) if first and second else None
        found[i, j] = value or 0.0
        lacking += [f"{names[i]} + {names[j]}"] * (value is None)
    return found, TABULATED + f"{LACKING}{', '.join(lacking)}" * bool(lacking)  # type: ignore[return-value]


def _shared(p: Parameter, given: Any, names: Sequence[str], array: Array) -> Array:
    """A parameter of the mixture that has axes. `array` has the values that it takes if none are given."""
    if p.is_pair:
        return _pair_matrix(p, given, names, array)
    if isinstance(given, Mapping):
        array = _from_mapping(p, given, names, array)
    elif given is not None:
        array[...] = given
    if p.symmetric and not np.array_equal(array, array.T, equal_nan=True):
        raise InputError(f"the table {p.name} must be symmetric")
    return array


def _incomplete(model: Model, p: Parameter, array: Array, members: Members, owners: Sequence[Component]) -> InputError:
    if is_by_name(p, members):
        return lacking_entry(model.name, p, array, members, owners)
    return InputError(f"the table {p.name} needs all its values: give it to Mixture, with shape {array.shape}")


def resolve_values(
    model: Model, components: Sequence[Component], given: Mapping[str, Any]
) -> tuple[dict[str, Array], dict[str, str]]:
    """Every parameter of the model, in its order; and the source of each of the mixture's own that is no default."""
    _refuse_undeclared(given, [name for name, p in model.parameters.items() if not p.is_own], f"a {model.name} mixture")
    names, sources = [component.name for component in components], {k: GIVEN for k, v in given.items() if v is not None}
    members = named_members(model.parameters.values(), components)
    if isinstance(given.get("kij"), str) and given["kij"].lower() == TABULATED:
        pairs, sources["kij"] = _tabulated_kij(model, names)
        given = {**given, "kij": pairs}
    given = {name: _labelled(value, name) if model.parameters[name].is_pair else value for name, value in given.items()}
    given, values = filled(model.parameters.values(), components, given, members)
    shipped = _shipped(model, names, members)
    for name, p in model.parameters.items():
        if not p.axes:
            if given.get(name, p.default) is None:
                raise InputError(f"{model.name} needs the constant {name}: give it to Mixture")
            values[name] = np.array(number(given.get(name, p.default), p.unit, name, positive=p.positive))
        elif not p.is_own:
            if shipped.get(name) and (name not in sources or isinstance(given[name], Mapping)):
                _from_mapping(p, shipped[name], names, values[name])
                sources[name] = f"{TABULATED}, in part {GIVEN}" if name in sources else TABULATED
            if members and isinstance(given.get(name), Mapping):
                given[name] = by_place(p, given[name], members, model.module.TABLE)
            values[name] = _shared(p, given.get(name), names, values[name])
            if np.isnan(values[name]).any():
                raise _incomplete(model, p, values[name], members, components)
        values[name].flags.writeable = False
    return {name: values[name] for name in model.parameters}, sources
