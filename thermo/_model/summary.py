"""A mixture's parameters and their sources, as text."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from .._core.component import STANDARD_UNITS, Component
from .._core.units import Array
from .loading import Model, Parameter
from .parameters import DEFAULT


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def _component_lines(model: Model, components: Sequence[Component]) -> Iterator[str]:
    units = {name: p.unit for name, p in model.parameters.items() if p.rank == 1}
    keys = sorted(units, key=lambda key: [*STANDARD_UNITS, key].index(key))
    sources = list(dict.fromkeys(component._sources[key] for component in components for key in keys))
    rows = [["", *(f"{key} ({units[key]})" if units[key] else key for key in keys)]]
    for c in components:
        rows.append([c.name, *(f"{c.parameters[key]:.8g} [{sources.index(c._sources[key]) + 1}]" for key in keys)])
    yield from aligned(rows)
    yield from (f"[{place}] {source}" for place, source in enumerate(sources, 1))


def _pair_lines(p: Parameter, matrix: Array, names: Sequence[str], source: str) -> Iterator[str]:
    special = [(i, j) for i, j in np.argwhere(matrix != p.default) if (i <= j or not p.symmetric)]
    special = [(i, j) for i, j in special if i != j or p.diagonal is None]
    for i, j in special:
        yield f"{p.name}[{names[i]}, {names[j]}] = {matrix[i, j]:.8g} {p.unit}".rstrip() + f" ({source})"
    if p.default is not None:
        rest = f"any other pair ({DEFAULT})" if special else f"all pairs ({source})"
        yield f"{p.name} = {p.default:g} for {rest}"


def describe(
    model: Model, components: Sequence[Component], values: Mapping[str, Array], sources: Mapping[str, str]
) -> str:
    lines = [f"{model.name}: {model.module.ABOUT}".rstrip(": "), *_component_lines(model, components)]
    for name, p in model.parameters.items():
        source = sources.get(name, DEFAULT)
        if p.rank == 0:
            lines.append(f"{name} = {values[name]:.15g} {p.unit}".rstrip() + f" ({source})")
        elif p.rank == 2:
            lines += _pair_lines(p, values[name], [component.name for component in components], source)
    return "\n".join(lines)
