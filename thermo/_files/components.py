"""Tables of component parameters from a file."""

import re
from dataclasses import replace
from typing import Any, Unpack

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.paths import FilePath
from . import feos
from .amounts import split_amount
from .chunk import Column, describe
from .headers import BRACKETED, TOTAL, Quantity, interpret, is_bookkeeping, is_uncertainty
from .heavy_end import MOLAR_MASS
from .opening import JSON, kind_at, opened, refuse_options
from .states import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE
from .table import InputTable, Options, open_table
from .units import KINDS, known_unit, pint_unit

NAME = Quantity("name", r"(?:component|compound|substance|species|fluid)s?(?:[ _]name)?$|name$|comp\.?$", ("number",))
CONSTANTS = (
    CRITICAL_TEMPERATURE,
    CRITICAL_PRESSURE,
    Quantity("omega", r"omega|ω|w|acentric(?:[ _]factor)?|acf", ("number",)),
    Quantity("Zc", r"z[ _]?c|critical[ _]compressibility(?:[ _]factor)?", ("number",)),
    Quantity("Vc", r"v[ _]?c|critical[ _]volume", ("molar volume",)),
    Quantity("m", r"m|segments|segment[ _]number", ("number",)),
    MOLAR_MASS,
    Quantity("sigma", r"sigma|σ", ("length",)),
    Quantity("epsilon_k", r"(?:epsilon|eps|ε)\s?[_/]?\s?k(?:_?b)?", ("temperature difference",)),
)
_QUANTITIES = (NAME, *CONSTANTS)
_OTHER_KINDS = ("temperature", "pressure", "molar volume", "molar energy", "molar entropy", "molar mass")


def read_components(path: FilePath, **options: Unpack[Options]) -> list[Component]:
    """Read a component from each row of a CSV, TSV or Excel file with headers such as `name, Tc (K), Pc (bar), omega`.

    Zc, Vc, molar_mass, m, sigma and epsilon_k are known too. Any other column of numbers becomes a parameter of that
    name: a pint quantity if the header has a unit in brackets. An empty cell leaves the parameter to be looked up.
    The options are those of `read_vle`. It also reads feos's JSON files of SAFT parameters.
    """
    if kind_at(path) == JSON:
        with opened(path) as file:
            refuse_options(JSON, options)
            return feos.components(file, options.get("encoding"))

    with open_table(path, _QUANTITIES, "name, Tc (K), Pc (bar), omega", options) as table:
        known = {column.quantity: column for column in table.columns()}
        if "name" not in known:
            raise InputError(f"found no column 'name' or 'component'; {table.listing()}")
        if "m" in known and known["m"].header == "M" and "sigma" not in known:
            raise InputError(f"{describe(known['m'])}: a molar mass needs its unit, as in 'M (g/mol)'")
        amounts = [Column(k, header) for k, header in table.headers.items() if _is_amount(header)]
        others = _other_columns(table)
        table.account_for([*known.values(), *amounts, *(column for column, _ in others)])
        chunk = table.whole()
        name_column = known.pop("name")
        names = chunk.names(name_column)
        totals = np.array([bool(TOTAL.fullmatch(name)) for name in names])
        if amounts and totals[-1] and len(names) > 1:
            chunk, names, totals = replace(chunk, rows=chunk.rows[:-1]), names[:-1], totals[:-1]
        chunk.refuse(totals, name_column, "is not a component; delete the row, or start it with #")
        parameters: list[dict[str, Any]] = [{} for _ in names]
        for column, unit in [(column, None) for column in known.values()] + others:
            signed = column.quantity == "omega" or column.quantity not in known
            values = (chunk.numbers if signed else chunk.positive)(column, blanks=True)
            for row in np.flatnonzero(~np.isnan(values)):
                parameters[row][column.quantity] = float(values[row]) if unit is None else float(values[row]) * unit
        return [Component(name, **given) for name, given in zip(names, parameters, strict=True)]


def _is_amount(header: str) -> bool:
    """A sheet may hold a composition too, which `read_composition` reads."""
    return split_amount(header)[1] is not None and (not header.isidentifier() or header.lower() in ("xi", "yi", "zi"))


def _other_columns(table: InputTable) -> list[tuple[Column, Any]]:
    """The columns of a model's own parameters, each with its pint unit or None."""
    found: list[tuple[Column, Any]] = []
    taken = {"cp", *(quantity.name for quantity in _QUANTITIES)}
    for index, header in table.headers.items():
        if interpret(header, _QUANTITIES) or is_bookkeeping(header) or not table.has_numbers(index):
            continue
        if _is_amount(header) or is_uncertainty(header):
            continue
        parts = BRACKETED.fullmatch(header) or re.fullmatch(r"(\w+)\s*/\s*(.+)", header)
        name, text = parts.groups() if parts else (header, "")
        column = Column(index, header, name.replace(" ", "_"))
        given = table.given_unit(header, name)
        if not column.quantity.isidentifier() or column.quantity in taken or (text and given and text != given):
            raise InputError(f"{describe(column)} needs a parameter name of its own, and one unit, as in 'c (cm3/mol)'")
        taken.add(column.quantity)
        found.append(_with_unit(column, text or given or ""))
    return found


def _with_unit(column: Column, text: str) -> tuple[Column, Any]:
    if known_unit(text, "number"):
        return column, None
    if unit := known_unit(text, *_OTHER_KINDS):
        return replace(column, unit=unit), pint_unit(KINDS[unit.kind][0])
    if (rare := pint_unit(text)) is None:
        raise InputError(f"{describe(column)}: {text!r} is not a known unit")
    return column, rare
