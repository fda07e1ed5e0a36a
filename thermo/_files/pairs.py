"""Tables of a pair parameter such as kij."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Unpack

import numpy as np

from .._core.errors import InputError
from .._core.paths import FilePath
from .._model.labels import PairTable, position
from .._substances import identity, is_common
from . import feos
from .chunk import Column
from .header_row import filled
from .headers import TOTAL, is_bookkeeping, is_uncertainty
from .numerals import is_missing
from .opening import JSON, kind_at, opened, refuse_options
from .systems import names_in, naming_columns
from .table import InputTable, Options, open_table

_VALUE = re.compile(r"(?i)(?:[kδ]|delta)[ _(\[]*(?:i,?j|1,?2)[)\]]?|k|bi[cp]s?|value|(?:binary )?interaction\b.*")

Entry = tuple[str, str, float]


def read_pairs(path: FilePath, **options: Unpack[Options]) -> dict[tuple[str, str], float]:
    """Read a mapping for `kij=` from a matrix, either of its triangles, a list of pairs, or feos's binary JSON.

    A mixture takes from it the pairs of its own components. The options are those of `read_vle`.
    """
    if kind_at(path) == JSON:
        with opened(path) as file:
            refuse_options(JSON, options)
            return _table(feos.pairs(file, options.get("encoding")))
    with open_table(path, (), "component1, component2, kij", options, score=_score) as table:
        is_list = sum(is_common(header) for header in table.headers.values()) < 1 and _value_columns(table)
        return _table(_listed(table) if is_list else _matrix(table))


def _score(cells: Sequence[str]) -> int:
    names = filled(cells)
    return 0 if len(names) < 2 - (len(cells) > 1) else len(names) + sum(bool(_VALUE.fullmatch(name)) for name in names)


def _value_columns(table: InputTable) -> list[int]:
    """Of a list, whose numbers are not under the names of its rows."""
    numeric = [k for k, name in table.headers.items() if table.has_numbers(k)]
    numeric = [k for k in numeric if not (is_bookkeeping(table.headers[k]) or is_uncertainty(table.headers[k]))]
    labels = {cells[0].strip().casefold() for _, cells in table.sample}
    if any(table.headers[k].casefold() in labels for k in numeric):
        return []
    return [k for k in numeric if _VALUE.fullmatch(table.headers[k])] or numeric


def _listed(table: InputTable) -> Iterator[Entry]:
    values = [Column(k, table.headers[k]) for k in _value_columns(table)]
    texts = [Column(k, name) for k, name in table.headers.items() if not (table.has_numbers(k) or is_bookkeeping(name))]
    naming = naming_columns(table, values)
    naming = texts if len(texts) == 2 or not naming else naming
    if len(values) != 1 or not 1 <= len(naming) <= 2:
        raise InputError(f"a list of pairs needs two columns of names and one of values; {table.listing()}")
    table.account_for([*values, *naming])
    chunk = table.whole()
    for place, value in enumerate(chunk.numbers(values[0], blanks=True).tolist()):
        cells = [chunk.name(place, column) for column in naming]
        names = cells if len(cells) == 2 else names_in(cells[0])
        if len(names) != 2 or not all(names):
            raise chunk.error(place, naming[-1], "it does not name two components")
        yield names[0], names[1], value


def _matrix(table: InputTable) -> Iterator[Entry]:
    """The first column names the rows, unless it holds numbers; then they are named as the columns are."""
    chunk, columns = table.whole(), [Column(k, name) for k, name in table.headers.items()]
    columns = [column for column in columns if column is columns[0] or not is_bookkeeping(column.header)]
    if all(map(is_missing, chunk.texts(columns[0]))) or table.has_numbers(columns[0].index):
        names = [column.header for column in columns]
        if len(names) != len(chunk.rows):
            raise InputError(f"the rows of a matrix need their names, in its first column; {table.listing()}")
    else:
        names = chunk.names(columns.pop(0))
    table.account_for([*columns, *(Column(k, "") for k in list(table.headers)[:1])])
    for column in columns:
        place = position(column.header, names)
        for name, value in zip(names, chunk.numbers(column, blanks=True).tolist(), strict=True):
            if not (TOTAL.fullmatch(name) or TOTAL.fullmatch(column.header)):
                yield column.header if place is None else names[place], name, value


def _without_padding(cells: dict[tuple[str, str], float], order: Sequence[str]) -> dict[tuple[str, str], float]:
    """A triangle is often filled up with zeros."""
    for sign in (1, -1):
        side = {pair for pair in cells if sign * (order.index(pair[0]) - order.index(pair[1])) > 0}
        if not any(cells[pair] for pair in side):
            return {pair: value for pair, value in cells.items() if pair not in side or pair[::-1] not in cells}
    return cells


def _table(entries: Iterable[Entry]) -> PairTable:
    """Each pair once, under the first spelling of its names."""
    spellings: dict[str, str] = {}
    cells: dict[tuple[str, str], float] = {}
    for *names, value in entries:
        a, b = (spellings.setdefault(identity(own), own) for own in names)
        if not np.isnan(value) and cells.setdefault((a, b), value) != value:
            raise InputError(f"{a} + {b} is given twice, as {cells[a, b]:g} and as {value:g}")
    table = PairTable()
    for (a, b), value in _without_padding(cells, list(spellings.values())).items():
        if a == b and value not in (0, 1):
            raise InputError(f"{a} with itself has {value:g}; are the columns out of line?")
        if table.get((b, a), value) != value:
            raise InputError(f"{a} + {b} is given twice, as {table[b, a]:g} and as {value:g}")
        if (a != b or value) and (b, a) not in table:
            table[a, b] = value
    if not table:
        raise InputError("it holds no value of any pair")
    return table
