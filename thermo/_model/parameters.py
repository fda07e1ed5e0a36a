"""The value and the source of every parameter of a mixture."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

import numpy as np

from .. import _substances
from .._core.component import STANDARD_UNITS, Component
from .._core.errors import InputError
from .._core.layout import MAX_COMPONENTS
from .._core.units import Array, number, to_si
from .loading import Model, Parameter

GIVEN, DEFAULT, FITTED = "given", "default", "fitted"


def _refuse_undeclared(given: Mapping[str, Any], allowed: list[str], whose: str) -> None:
    for key in given:
        if key not in allowed:
            close = get_close_matches(key, allowed, 1)
            hint = f"; did you mean {close[0]}?" if close else ""
            raise InputError(f"{key} is not a parameter of {whose}, which takes {', '.join(allowed) or 'none'}{hint}")


def _looked_up(name: str, model: Model) -> dict[str, tuple[float, str]]:
    substance = _substances.identify(name)
    table = model.module.TABLE
    return _substances.constants(substance) | (_substances.table_parameters(table, substance) if table else {})


def _complete(given: Component, model: Model) -> Component:
    """The component with every parameter that the model declares, in SI."""
    declared = {name: p for name, p in model.parameters.items() if p.rank == 1}
    # The molar mass serves mass densities; omega and Vc serve the correlations of data reduction.
    extras = [key for key in ("molar_mass", *(("omega", "Vc") if "Tc" in declared else ())) if key not in declared]
    _refuse_undeclared(given.parameters, [*declared, *extras], f"a component in {model.name}")
    found = {key: (value, given._sources.get(key, GIVEN)) for key, value in given.parameters.items()}
    missing = [name for name, p in declared.items() if name not in found and p.default is None]
    if missing:
        try:
            known = _looked_up(given.name, model)
        except InputError as error:
            raise InputError(f"{model.name} needs {', '.join(missing)}, and {error}" if found else str(error)) from None
        found = {key: known[key] for key in (*declared, *extras) if key in known} | found
    values, sources = {}, {}
    for name in (*declared, *(key for key in extras if key in found)):
        p = declared.get(name) or Parameter(name, 1, STANDARD_UNITS[name], None, False, False, None)
        if name not in found and p.default is None:
            raise InputError(f"{model.name} needs {name} of {given.name}, which is not tabulated: give it to Component")
        value, sources[name] = found.get(name, (p.default, DEFAULT))
        values[name] = number(value, p.unit, f"{name} of {given.name}", positive=p.positive)
    complete = Component(given.name, cp=given._cp, **values)
    complete._sources = sources
    return complete


def resolve_components(components: Any, model: Model) -> tuple[Component, ...]:
    if isinstance(components, str | Component):
        components = [components]
    if not hasattr(components, "__iter__") or isinstance(components, set | frozenset | Mapping):
        raise InputError(f"components must be a list of names or Component objects, not {components!r:.80}")
    components = list(components)
    if not 1 <= len(components) <= MAX_COMPONENTS:
        raise InputError(f"a mixture takes 1 to {MAX_COMPONENTS} components, not {len(components)}")
    return tuple(_complete(c if isinstance(c, Component) else Component(c), model) for c in components)


def index_of(key: Any, names: Sequence[str]) -> int:
    """The place of a component that is given by its name in the mixture, another name for it, or its place."""
    if isinstance(key, int | np.integer) and 0 <= key < len(names):
        return int(key)
    places = [place for place, name in enumerate(names) if name == key]
    if not places and isinstance(key, str) and (wanted := _cas(key)):
        places = [place for place, name in enumerate(names) if _cas(name) == wanted]
    if len(places) != 1:
        raise InputError(f"{key!r} does not name one component of {', '.join(names)}")
    return places[0]


def _cas(name: str) -> str | None:
    try:
        return _substances.identify(name).cas
    except InputError:
        return None


def _from_pairs(p: Parameter, pairs: Mapping[Any, Any], names: Sequence[str], matrix: Array) -> Array:
    seen: dict[tuple[int, int], float] = {}
    for key, value in pairs.items():
        if not (isinstance(key, tuple) and len(key) == 2):
            raise InputError(f"the keys of {p.name} must be pairs of components, not {key!r}")
        i, j = (index_of(part, names) for part in key)
        value = number(value, p.unit, f"{p.name}{list(key)}")
        for place in [(i, j), (j, i)] if p.symmetric else [(i, j)]:
            if seen.setdefault(place, value) != value:
                raise InputError(f"{p.name} is given twice for {names[i]} and {names[j]}, with different values")
            matrix[place] = value
    return matrix


def _pair_matrix(p: Parameter, given: Any, names: Sequence[str]) -> Array:
    """From a matrix, a mapping of pairs, or one number for all unlike pairs."""
    N = len(names)
    matrix = np.full((N, N), np.nan if p.default is None else p.default)
    if p.diagonal is not None:
        np.fill_diagonal(matrix, p.diagonal)
    if isinstance(given, Mapping):
        matrix = _from_pairs(p, given, names, matrix)
    elif given is not None:
        labels = [list(getattr(given, axis, ())) for axis in ("index", "columns")] if hasattr(given, "columns") else []
        if any(isinstance(axis[0], str) and [index_of(k, names) for k in axis] != list(range(N)) for axis in labels):
            raise InputError(f"the rows and columns of {p.name} must be in the order {', '.join(names)}")
        value = to_si(given, p.unit, p.name)
        if value.shape not in ((), (N, N)):
            raise InputError(f"{p.name} must be a {N} by {N} matrix, not of shape {value.shape}")
        matrix = value.copy() if value.ndim else np.where(np.eye(N, dtype=bool), matrix, value)
    for wrong, cause in (
        (~np.isfinite(matrix), "must be given, and finite"),
        (p.symmetric & ~np.isclose(matrix, matrix.T, rtol=1e-12, atol=0), "must be symmetric"),
        (
            np.diag((np.diag(matrix) != p.diagonal) & (p.diagonal is not None)),
            f"must have {p.diagonal} on its diagonal",
        ),
    ):
        if wrong.any():
            i, j = np.argwhere(wrong)[0]
            raise InputError(f"{p.name} {cause}, but is {matrix[i, j]:g} for {names[i]} with {names[j]}")
    return matrix


def resolve_values(model: Model, components: Sequence[Component], given: Mapping[str, Any]) -> dict[str, Array]:
    """Every parameter of the model, in its order."""
    _refuse_undeclared(given, [name for name, p in model.parameters.items() if p.rank != 1], f"a {model.name} mixture")
    values = {}
    for name, p in model.parameters.items():
        if p.rank == 1:
            values[name] = np.array([component.parameters[name] for component in components])
        elif p.rank == 2:
            values[name] = _pair_matrix(p, given.get(name), [component.name for component in components])
        elif given.get(name, p.default) is None:
            raise InputError(f"{model.name} needs the constant {name}: give it to Mixture")
        else:
            values[name] = np.array(number(given.get(name, p.default), p.unit, name, positive=p.positive))
        values[name].flags.writeable = False
    return values
