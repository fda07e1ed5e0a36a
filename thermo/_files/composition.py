"""One composition from a file: a row to a component, or a column to a component."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Unpack

import numpy as np

from .._core.errors import InputError
from .._core.result import Result
from .._core.units import Array, to_si
from .._substances import is_common
from . import fractions
from .chunk import Chunk, Column, describe
from .components import NAME
from .header_row import filled
from .headers import TOTAL, Meaning, Quantity, interpret, is_bookkeeping, split_unit, unbracketed
from .table import FilePath, InputTable, Options, open_table
from .units import Unit
from .vle import PRESSURE, TEMPERATURE

_AMOUNT = Quantity("amount", "", ("amount", "fraction"))
_SYMBOLS = {"x": "mole", "y": "mole", "z": "mole", "w": "mass"}
_BALANCE = ("balance", "bal", "bal.", "rest", "remainder")
_FEED_SUM_TOLERANCE = 0.02 + 1e-12  # a raw analysis may miss 100% by this much

Entry = tuple[str, Chunk, Column]  # a name, and the one row and the column that hold its amount


@dataclass(frozen=True, eq=False, repr=False)
class Composition(Result):
    """Names and their amounts on a "mole" or "mass" basis: fractions, or mol or kg (per second, for flows)."""

    names: tuple[str, ...]
    amounts: Array
    basis: str

    def mole_fractions(self, molar_masses: Any = None) -> Array:
        """The mole fractions. For a mass basis, `molar_masses` (kg/mol) are looked up by name unless given."""
        moles = self.amounts
        if self.basis == "mass":
            masses = fractions.molar_masses(self.names) if molar_masses is None else molar_masses
            masses = to_si(masses, "kg/mol", "molar_masses")
            if masses.shape != moles.shape or not np.all(np.isfinite(masses) & (masses > 0)):
                raise InputError(f"molar_masses must be {len(moles)} positive numbers, not {molar_masses!r:.80}")
            moles = moles / masses
        return moles / moles.sum()

    def __repr__(self) -> str:
        parts = ", ".join(f"{name} {amount:.6g}" for name, amount in zip(self.names, self.amounts, strict=True))
        return f"Composition({parts}; {self.basis} basis)"

    def _columns(self) -> dict[str, Any]:
        return {"component": self.names, f"amount ({self.basis} basis)": self.amounts}


def read_composition(
    path: FilePath, *, basis: str | None = None, column: str | None = None, **options: Unpack[Options]
) -> Composition:
    """Read one composition from a CSV, TSV or xlsx file.

    The file has a row per component under `component, mol%`, or one row of amounts under the components' names.
    basis: "mole" or "mass", if the header does not say.
    column: the header of the amounts, if there are several columns of them.
    The options are those of `read_vle`.
    """
    if basis not in (None, "mole", "mass"):
        raise InputError(f"basis must be 'mole' or 'mass', not {basis!r}")
    with open_table(path, (NAME,), "component, mol%", options, score=_score) as table:
        names = table.columns()
        if column is not None and not names:
            raise InputError(f"column= needs a file with a column 'component'; {table.listing()}")
        entries = _down(table, names[0], basis, column) if names else _across(table)
        passed_over = [Column(k, name) for k, name in table.headers.items() if column or (basis and _split(name)[1])]
        table.account_for([*passed_over, *(entry[2] for entry in entries)])
        parts = [entry for entry in entries if not TOTAL.fullmatch(entry[0])]
        if not parts:
            raise InputError(f"found no components; {table.listing()}")
        found_basis = _basis([entry[2] for entry in parts], basis)
        amounts = _amounts(parts)
        for name, row, place in entries:
            if TOTAL.fullmatch(name):
                wrong = abs(row.numbers(place, blanks=True) - amounts.sum()) > _FEED_SUM_TOLERANCE * amounts.sum()
                row.refuse(wrong, place, f"is not the sum of the amounts, {amounts.sum() / place.unit.scale:.6g}")
        return Composition(tuple(name for name, _, _ in parts), amounts, found_basis)


def _score(cells: Sequence[str]) -> int:
    if len(filled(cells)) < 2:
        return 0
    if any(interpret(cell, (NAME,)) for cell in cells):
        return 1000
    return max(1, sum(is_common(_split(cell)[0]) for cell in cells))


def _split(header: str) -> tuple[str, Unit | None]:
    """The words of a header, and the unit that its ending or a leading x, y, z or w gives."""
    words, unit = split_unit(header, *_AMOUNT.kinds)
    if symbol := re.match(r"([xyzw])(?:[ _]+|(?=\()|i?$)", words, re.IGNORECASE):
        unit = unit or Unit("fraction")
        words, unit = words[symbol.end() :], replace(unit, basis=unit.basis or _SYMBOLS[symbol[1].lower()])
    return unbracketed(words.strip(" _,")), unit


def _column(table: InputTable, index: int) -> Column:
    return table.column(index, Meaning(_AMOUNT, _split(table.headers[index])[1]))


def _down(table: InputTable, names: Column, basis: str | None, wanted: str | None) -> list[Entry]:
    headers = {k: name for k, name in table.headers.items() if k != names.index and not is_bookkeeping(name)}
    if wanted is not None:
        choices = [
            k for k, name in headers.items() if str(wanted).casefold() in (name.casefold(), _split(name)[0].casefold())
        ]
    else:
        numeric = [k for k in headers if table.has_numbers(k)]
        units = {k: unit for k in numeric if (unit := _split(headers[k])[1])}
        choices = [k for k, unit in units.items() if basis and unit.basis == basis] or list(units) or numeric
    if len(choices) != 1:
        raise InputError(f"cannot tell which column holds the amounts; name it with column=; {table.listing()}")
    chunk, amounts = table.whole(), _column(table, choices[0])
    return [
        (name, replace(chunk, rows=[row]), amounts) for name, row in zip(chunk.names(names), chunk.rows, strict=True)
    ]


def _across(table: InputTable) -> list[Entry]:
    if len(table.sample) > 1:
        raise InputError(
            f"row {table.sample[1][0]} is a second row of amounts, but a composition has one, or else a row per "
            "component under a header such as 'component, mol%'; read_states reads a list of compositions"
        )
    chunk, entries = table.whole(), {}
    for index, header in table.headers.items():
        if not is_bookkeeping(header) and not interpret(header, (TEMPERATURE, PRESSURE)):
            name, column = _split(header)[0], _column(table, index)
            if not name or name.casefold() in entries:
                raise InputError(f"row {table.header_row}, {describe(column)}: needs a component name of its own")
            entries[name.casefold()] = name, chunk, column
    return list(entries.values())


def _basis(columns: Sequence[Column], given: str | None) -> str:
    if len({(column.unit.basis, column.unit.kind) for column in columns}) > 1:
        raise InputError("the amounts are not all on one basis; give every column a unit of the same kind")
    stated = columns[0].unit.basis
    if stated in (None, "volume"):
        if given is None:
            raise InputError(
                f"{describe(columns[0])} does not say whether it is by mole or by mass; "
                "write mol% or wt% in the header, or pass basis='mole' or basis='mass'"
            )
        return given
    if given not in (None, stated):
        raise InputError(f"basis={given!r}, but {describe(columns[0])} is on a {stated} basis")
    return str(stated)


def _amounts(entries: Sequence[Entry]) -> Array:
    """The amounts. Among fractions, one may say "balance", or the last may be empty."""
    amounts, rest = np.zeros(len(entries)), None
    are_fractions = entries[0][2].unit.kind == "fraction"
    for k, (_, row, column) in enumerate(entries):
        text = row.texts(column)[0].strip().lower()
        if are_fractions and rest is None and (text in _BALANCE or (not text and k == len(entries) - 1)):
            rest = k
            continue
        value = row.numbers(replace(column, unit=Unit("fraction")) if column.unit == Unit("amount") else column)
        row.refuse(value < 0, column, "is negative")
        amounts[k] = value[0]
    if rest is not None:
        amounts[rest] = max(1 - amounts.sum(), 0)
    total, unit = amounts.sum(), entries[0][2].unit
    if not 0 < total < np.inf or (are_fractions and abs(total - 1) > _FEED_SUM_TOLERANCE):
        whole = f", not {1 / unit.scale:g}" * are_fractions
        raise InputError(f"the amounts in {describe(entries[0][2])} sum to {total / unit.scale:.6g}{whole}")
    return amounts
