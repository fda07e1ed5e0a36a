"""One composition from a file: a row to a component, or a column to a component."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Unpack

import numpy as np

from .._core.errors import InputError
from .._core.paths import FilePath
from .._core.result import Result
from .._core.units import Array, to_si
from .._substances import is_common
from .._substances.fractions import LIGHT_CUTS, carbon_number, plus_number
from . import fractions, heavy_end
from .amounts import SUM_TOLERANCE, Entry, amount_column, amounts_of, basis_of, choose_amounts, split_amount
from .chunk import Column, describe
from .components import CONSTANTS, NAME
from .conditions import PRESSURE, TEMPERATURE
from .header_row import filled
from .headers import TOTAL, interpret, is_bookkeeping, is_uncertainty
from .table import InputTable, Options, open_table


@dataclass(frozen=True, eq=False, repr=False)
class Composition(Result):
    """Names and their amounts on a "mole" or "mass" basis: fractions, or mol or kg (per second, for flows).

    `molar_masses` and `specific_gravities` hold, by name, those that the file reports.
    """

    names: tuple[str, ...]
    amounts: Array
    basis: str
    molar_masses: Mapping[str, float] = field(default_factory=dict)
    specific_gravities: Mapping[str, float] = field(default_factory=dict)

    def mole_fractions(self, molar_masses: Any = None) -> Array:
        """The mole fractions. For a mass basis, `molar_masses` (kg/mol) are the file's or looked up, unless given."""
        moles = self.amounts
        if self.basis == "mass":
            masses = self._masses(self.molar_masses) if molar_masses is None else molar_masses
            masses = to_si(masses, "kg/mol", "molar_masses")
            if masses.shape != moles.shape or not np.all(np.isfinite(masses) & (masses > 0)):
                raise InputError(f"molar_masses must be {len(moles)} positive numbers, not {molar_masses!r:.80}")
            moles = moles / masses
        return moles / moles.sum()

    def _masses(self, known: Mapping[str, Any]) -> list[Any]:
        names = {name: LIGHT_CUTS.get(carbon_number(name), name) for name in self.names}
        return [known[name] if name in known else fractions.molar_masses([names[name]])[0] for name in self.names]

    def _analysis(self, molar_mass: Any, specific_gravity: Any) -> tuple[Any, Any, Any]:
        """The arguments of `characterize`. What is given there goes before the file's values."""
        plus = next((name for name in self.names if plus_number(name)), "")
        masses, gravities = (
            {**own, **({} if given is None else given if hasattr(given, "keys") else {plus: given})}
            for own, given in ((self.molar_masses, molar_mass), (self.specific_gravities, specific_gravity))
        )
        z = self.mole_fractions(self._masses(masses) if self.basis == "mass" else None)
        return dict(zip(self.names, z.tolist(), strict=True)), masses, gravities

    def __repr__(self) -> str:
        parts = ", ".join(f"{name} {amount:.6g}" for name, amount in zip(self.names, self.amounts, strict=True))
        return f"Composition({parts}; {self.basis} basis)"

    def _columns(self) -> dict[str, Any]:
        return {"component": self.names, f"amount ({self.basis} basis)": self.amounts}


def read_composition(
    path: FilePath, *, basis: str | None = None, column: str | None = None, **options: Unpack[Options]
) -> Composition:
    """Read one composition from a CSV, TSV or Excel file.

    The file has a row per component under `component, mol%`, or one row of amounts under the components' names.
    basis: "mole" or "mass", if the header does not say.
    column: the header of the amounts, if there are several columns of them.
    The options are those of `read_vle`.
    """
    composition, constants = read_analysis(path, basis=basis, column=column, **options)
    if constants:
        warnings.warn(f"columns not read: {constants}; read_components reads such constants", stacklevel=2)
    return composition


def read_analysis(
    path: FilePath, *, basis: str | None, column: str | None, **options: Unpack[Options]
) -> tuple[Composition, list[str]]:
    """The composition, and the headers of the components' constants that stand beside it."""
    if basis not in (None, "mole", "mass"):
        raise InputError(f"basis must be 'mole' or 'mass', not {basis!r}")
    with open_table(path, (NAME,), "component, mol%", options, score=_score) as table:
        names, reported = table.columns(), heavy_end.Found()
        if column is not None and not names:
            raise InputError(f"column= needs a file with a column 'component'; {table.listing()}")
        entries, used, constants = _down(table, names[0], basis, column, reported) if names else _across(table)
        others = {k: name for k, name in table.headers.items() if column or (basis and split_amount(name)[1])}
        table.account_for([*(Column(*other) for other in others.items()), *used, *constants])
        parts = [entry for entry in entries if not (TOTAL.fullmatch(entry[0]) or heavy_end.of_plus_fraction(entry[0]))]
        if not parts:
            raise InputError(f"found no components; {table.listing()}")
        found_basis, amounts = basis_of([entry[2] for entry in parts], basis), amounts_of(parts)
        _check_totals(entries, amounts.sum())
        listed = tuple(name for name, _, _ in parts)
        _note_plus_fraction(table, entries, listed, reported)
        own = ({k: v for k, v in reported.get(what, {}).items() if k in listed} for what in heavy_end.REPORTED)
        return Composition(listed, amounts, found_basis, *own), [each.header for each in constants]


def _score(cells: Sequence[str]) -> int:
    if len(filled(cells)) < 2:
        return 0
    if any(interpret(cell, (NAME,)) for cell in cells):
        return 1000
    return max(1, sum(is_common(split_amount(cell)[0]) for cell in cells))


def _down(
    table: InputTable, names: Column, basis: str | None, wanted: str | None, reported: heavy_end.Found
) -> tuple[list[Entry], list[Column], list[Column]]:
    """The entries, the columns that were read, and those of constants."""
    chunk, used = table.whole(), []
    listed = chunk.names(names)
    headers = {k: name for k, name in table.headers.items() if k != names.index and not is_bookkeeping(name)}
    for k in [k for k in headers if table.has_numbers(k)]:
        if meaning := heavy_end.property_in(headers[k]):
            used.append(heavy_end.column_of(table, k, meaning))
            heavy_end.note(reported, listed, chunk, used[-1])
            del headers[k]
    constants = [Column(k, name) for k, name in headers.items() if name != "w" and interpret(name, CONSTANTS)]
    amounts = choose_amounts(table, sorted(headers.keys() - {each.index for each in constants}), listed, basis, wanted)
    entries = [(name, replace(chunk, rows=[row]), amounts) for name, row in zip(listed, chunk.rows, strict=True)]
    return entries, [*used, names, amounts], constants


def _across(table: InputTable) -> tuple[list[Entry], list[Column], list[Column]]:
    if len(table.sample) > 1:
        raise InputError(
            f"row {table.sample[1][0]} is a second row of amounts, but a composition has one, or else a row per "
            "component under a header such as 'component, mol%'; read_states reads a list of compositions"
        )
    chunk, entries = table.whole(), {}
    for index, header in table.headers.items():
        if not (is_bookkeeping(header) or is_uncertainty(header) or interpret(header, (TEMPERATURE, PRESSURE))):
            name, column = split_amount(header)[0], amount_column(table, index)
            if not name or name.casefold() in entries:
                raise InputError(f"row {table.header_row}, {describe(column)}: needs a component name of its own")
            entries[name.casefold()] = name, chunk, column
    return list(entries.values()), [column for _, _, column in entries.values()], []


def _check_totals(entries: Sequence[Entry], total: float) -> None:
    for name, row, place in entries:
        if TOTAL.fullmatch(name):
            wrong = abs(row.numbers(place, blanks=True) - total) > SUM_TOLERANCE * total
            row.refuse(wrong, place, f"is not the sum of the amounts, {total / place.unit.scale:.6g}")


def _note_plus_fraction(
    table: InputTable, entries: Sequence[Entry], names: Sequence[str], reported: heavy_end.Found
) -> None:
    """From the entries that are a property and not an amount, and from the prose around the table."""
    cells = list(heavy_end.stated(table))
    for name, row, column in entries:
        if found := heavy_end.of_plus_fraction(name):
            cells.append((found[0], row, heavy_end.column_of(table, column.index, found[1])))
    for number, row, column in cells:
        if owners := [name for name in names if plus_number(name) == number]:
            heavy_end.note(reported, owners[:1], row, column)
        else:
            warnings.warn(f"row {row.rows[0][0]} is not read: the composition has no C{number}+", stacklevel=4)
