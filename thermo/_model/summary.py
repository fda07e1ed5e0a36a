"""A mixture's parameters and their sources, as text."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from .._core.component import STANDARD_UNITS, Component
from .._core.parameter import COMPONENTS, Parameter
from .._core.units import Array
from .groups import Members, named_members
from .loading import Model
from .parameters import DEFAULT, LACKING
from .ranges import Ranges

_LONGEST_TABLE = 40  # entries that are listed; a longer table is only counted


def in_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def _component_lines(model: Model, components: Sequence[Component]) -> Iterator[str]:
    units = {name: p.unit for name, p in model.parameters.items() if p.axes == (COMPONENTS,)}
    unused = [key for key in units if all(component._sources[key] == DEFAULT for component in components)]
    keys = sorted(units.keys() - unused, key=lambda key: ([*STANDARD_UNITS, key].index(key), key))
    sources = list(dict.fromkeys(component._sources[key] for component in components for key in keys))
    if not keys:
        yield ", ".join(component.name for component in components)
    rows = [["", *(f"{key} ({units[key]})" if units[key] else key for key in keys)]]
    for c in components:
        rows.append([c.name, *(f"{c.parameters[key]:.8g} [{sources.index(c._sources[key]) + 1}]" for key in keys)])
    yield from in_columns(rows) if keys else ()
    yield from (f"[{place}] {source}" for place, source in enumerate(sources, 1))
    yield from (f"{key} = {model.parameters[key].default:g} for all components ({DEFAULT})" for key in unused)


def _pair_lines(p: Parameter, matrix: Array, names: Sequence[str], source: str) -> Iterator[str]:
    source, _, lacking = source.partition(LACKING)
    special = [(i, j) for i, j in np.argwhere(matrix != p.default) if (i <= j or not (p.symmetric or p.reciprocal))]
    special = [(i, j) for i, j in special if i != j or p.diagonal is None]
    for i, j in special:
        yield f"{p.name}[{names[i]}, {names[j]}] = {matrix[i, j]:.8g} {p.unit}".rstrip() + f" ({source})"
    if p.default is not None:
        rest = f"any other pair ({DEFAULT})" if special else f"all pairs ({source})"
        yield f"{p.name} = {p.default:g} for {rest}"
    if lacking:
        yield f"{p.name} is not tabulated for {lacking}"


def _table_lines(
    p: Parameter, array: Array, components: Sequence[Component], members: Members, source: str
) -> Iterator[str]:
    """A line for each row along the last axis that is not all default."""
    if p.is_own:
        source = "; ".join(dict.fromkeys(component._sources[p.name] for component in components))
    names = {COMPONENTS: [component.name for component in components], **members}
    size, rest = " by ".join(map(str, array.shape)), p.default or 0
    rows = [at for at in np.ndindex(array.shape[:-1]) if (array[at] != rest).any()]
    yield f"{p.name}{f' ({p.unit})' * bool(p.unit)}: a table of {size} ({source})"
    if len(rows) * array.shape[-1] <= _LONGEST_TABLE:
        for at in rows:
            labels = [names[axis][k] if axis in names else str(k) for k, axis in zip(at, p.axes, strict=False)]
            yield f"  {p.name}[{', '.join([*labels, ':'])}] = {' '.join(f'{value:.8g}' for value in array[at])}"


def describe(
    model: Model,
    components: Sequence[Component],
    values: Mapping[str, Array],
    sources: Mapping[str, str],
    ranges: Ranges | None,
) -> str:
    lines = [f"{model.name}: {model.module.ABOUT}".rstrip(": "), *_component_lines(model, components)]
    members = named_members(model.parameters.values(), components)
    lines += [f"The index {axis} runs over {', '.join(names)}" for axis, names in members.items()]
    constants = [name for name, p in model.parameters.items() if p.values and name not in sources]
    for name, p in model.parameters.items():
        source = sources.get(name, DEFAULT)
        if not p.axes:
            lines.append(f"{name} = {values[name]:.15g} {p.unit}".rstrip() + f" ({source})")
        elif p.is_pair:
            lines += _pair_lines(p, values[name], [component.name for component in components], source)
        elif p.axes != (COMPONENTS,) and name not in constants:
            lines += _table_lines(p, values[name], components, members, source)
    lines += [f"The model's own tables: {', '.join(constants)}"] * bool(constants)
    return "\n".join([*lines, *(ranges.sentences.values() if ranges else ())])
