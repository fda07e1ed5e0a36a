"""Measured vapour-liquid equilibrium from a file."""

import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

import numpy as np

from .._core.paths import FilePath
from .._core.units import Array
from .chunk import Chunk, Column
from .conditions import PRESSURE, TEMPERATURE, Conditions
from .fractions import Components, Layout, given_components, lay_out
from .headers import Quantity
from .numerals import is_missing
from .opening import THERMOML, MissingColumnError, kind_at, opened, refuse_options
from .systems import Sorter, System, choose, naming_columns, order_in
from .table import Options, open_table
from .thermoml import vle_systems

if TYPE_CHECKING:
    from .._measured import VLEData

_PER_COMPONENT = (
    Quantity("x", "x", ("fraction",), per_component=True),
    Quantity("y", "y", ("fraction",), per_component=True),
    Quantity("phi", "phi|φ", ("number",), per_component=True),
    Quantity("partial_volumes", "partial[ _]volumes?|v_?bar", ("molar volume",), per_component=True),
    Quantity("enthalpies", "enthalp(?:y|ies)", ("molar energy",), per_component=True),
)
_ROUNDED_AWAY = 0.002  # a smaller y may have been printed as 0

Groups = dict[str, list[Column]]


class _Found(NamedTuple):
    """One system's columns in parts, and what must be said of them if they are used."""

    names: tuple[str, ...] | None
    parts: list[dict[str, Array]]
    notes: list[str]


def read_vle(
    path: FilePath, *, T: Any = None, P: Any = None, components: Components = None, **options: Unpack[Options]
) -> "VLEData":
    """Read measured points from ThermoML, or from a table with headers such as `T (°C), P (bar), x1, y1`.

    T, P: the value for every row, if the file has no such column: SI, a pint quantity or text such as "25 degC".
    components: their names, in the order wanted, or their number. They pick one system of several.
    options: units, columns, sheet, decimal, encoding and atmosphere; see docs/files.md.

    A missing y is NaN. Columns `phi1`, `vbar1` and `enthalpy1` (and so on) give VLEData's supporting properties.
    """
    wanted = given_components(components)[0]

    def one(systems: dict[System, _Found]) -> list["VLEData"]:
        return [_joined([systems[system] for system in choose(list(systems), wanted)], wanted)]

    return _read(path, {"T": T, "P": P}, components, options, one)[0]


def read_vle_sets(path: FilePath, *, T: Any = None, P: Any = None, **options: Unpack[Options]) -> "list[VLEData]":
    """Read a `VLEData` for each system in a file. The arguments are those of `read_vle`."""

    def each(systems: dict[System, _Found]) -> list["VLEData"]:
        sets: dict[System, list[_Found]] = {}
        for system, found in systems.items():
            sets.setdefault(next((first for first in sets if order_in(system, first)), system), []).append(found)
        return [_joined(found, None) for found in sets.values()]

    return _read(path, {"T": T, "P": P}, None, options, each)


def _read(
    path: FilePath,
    given: dict[str, Any],
    components: Components,
    options: Options,
    finish: Callable[[dict[System, _Found]], list["VLEData"]],
) -> list["VLEData"]:
    if kind_at(path) == THERMOML:
        with opened(path) as file:
            refuse_options(THERMOML, {**given, **options})
            return finish({names: _Found(names, [columns], notes) for names, columns, notes in vle_systems(file)})
    with open_table(path, (TEMPERATURE, PRESSURE, *_PER_COMPONENT), "T (K), P (bar), x1, y1", options) as table:
        columns = table.columns()
        conditions, naming = Conditions(table, columns, **given), naming_columns(table, columns)
        groups = {q.name: group for q in _PER_COMPONENT if (group := [c for c in columns if c.quantity == q.name])}
        if "x" not in groups:
            raise MissingColumnError(
                f"found no liquid composition, such as 'x1' or 'x methane'; {table.listing()}", "x"
            )
        table.account_for([*columns, *naming])
        sorter = Sorter(table, naming)
        systems: dict[System, _Found] = {}
        readers: dict[System, Callable[[Chunk], dict[str, Array]]] = {}
        for chunk in table.chunks():
            states = conditions(chunk)
            for system, places in sorter.parts(chunk):
                own = chunk.part(places)
                if system not in systems:
                    used = _filled(groups, own) if system else groups
                    layout = lay_out(own, list(used.values()), system if len(system) > 1 else components)
                    systems[system], readers[system] = _Found(layout.names, [], []), partial(_values, layout, used)
                systems[system].parts.append({name: v[places] for name, v in states.items()} | readers[system](own))
        return finish(systems)


def _filled(groups: Groups, rows: Chunk) -> Groups:
    """Without the columns that serve only other systems."""
    kept = {name: [c for c in group if not all(map(is_missing, rows.texts(c)))] for name, group in groups.items()}
    return {name: group or groups[name] for name, group in kept.items() if group or name == "x"}


def _values(layout: Layout, groups: Groups, chunk: Chunk) -> dict[str, Array]:
    found = {"x": layout.fractions(chunk, groups["x"]), "row": np.array([row for row, _ in chunk.rows])}
    for name, group in groups.items():
        if name == "y":
            found |= {"y": layout.fractions(chunk, group, gaps=True), "zero": layout.zeros(chunk, group)}
        elif name != "x":
            found[name] = layout.properties(chunk, group)
    for column in groups.get("phi", ()):
        chunk.positive(column)
    return found


def _placeholders(x: Array, y: Array, zeros: np.ndarray) -> np.ndarray:
    """The rows with a written y of 0 that cannot be a measurement, to judge by that component's K in the others."""
    suspect, is_measured = zeros & (x > 0), (x > 0) & (y > 0)
    for i in np.flatnonzero(suspect.any(axis=0)):
        if (rows := is_measured[:, i]).any():
            suspect[:, i] &= np.median(y[rows, i] / x[rows, i]) * x[:, i] > _ROUNDED_AWAY
        elif i > 0:  # a heavy component that is never detected
            suspect[:, i] &= np.isnan(y[:, i])
    return suspect.any(axis=1)


def _joined(found: Sequence[_Found], wanted: Sequence[str] | None) -> "VLEData":
    """One set of data from entries that differ at most in the order of the components."""
    from .._measured import VLEData

    names = wanted or found[0].names
    parts: list[dict[str, Any]] = []
    for each in found:
        order = order_in(each.names, names) if each.names and names else None
        parts += [{k: v[:, order] if order and v.ndim > 1 else v for k, v in part.items()} for part in each.parts]
    if any("y" in part for part in parts):
        parts = [{"y": np.nan * part["x"], "zero": part["x"] < 0} | part for part in parts]
    columns = {key: np.concatenate([part[key] for part in parts]) for key in parts[0] if all(key in p for p in parts)}
    notes, rows, zeros = [note for each in found for note in each.notes], columns.pop("row"), columns.pop("zero", None)
    if zeros is not None and (blank := _placeholders(columns["x"], columns["y"], zeros)).any():
        columns["y"][blank] = np.nan
        notes.append(f"y = 0 where x is not is taken for not measured, in rows {rows[blank].tolist()!s:.200}")
    for note in notes:
        warnings.warn(note, stacklevel=5)
    return VLEData(components=names, **columns)
