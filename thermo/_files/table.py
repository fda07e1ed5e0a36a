"""The one reader: a file as a header and chunks of rows."""

import os
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from io import BufferedReader
from itertools import chain, islice
from typing import Any, TypedDict

from .._core.errors import InputError
from .._core.paths import FilePath
from .._core.units import number
from .chunk import Chunk, Column, RowUnits, describe
from .header_row import SEARCHED_ROWS, Row, Score, Source, filled, is_comment, is_footnote, is_heading, is_unit_row
from .headers import TOTAL, Meaning, Quantity, interpret, is_bookkeeping, is_garbled, tidy, unbracketed
from .numerals import UNSAVED, Notation, Unsaved, looks_numeric
from .opening import TEXT, XLS, XLSX, kind_of, opened, wrong_kind
from .row_units import unit_columns
from .text_source import decoded, open_text, too_many_rows
from .units import ATMOSPHERE, KINDS, Unit, examples, known_unit, parse_quantity, parse_unit
from .workbook_source import chosen_source, xls_sheets, xlsx_sheets

MAX_ROWS = 2_000_000
MAX_BYTES = 1_000_000_000
_CHUNK_CELLS = 200_000
_SAMPLE_ROWS = 2000


class Options(TypedDict, total=False):
    """What every reader accepts."""

    units: Mapping[str, str] | None  # by quantity or header: {"P": "psia"}
    columns: Mapping[str, str | None] | None  # new headers, or None to leave a column out: {"Druck": "P (bar)"}
    sheet: str | None
    decimal: str | None
    encoding: str | None
    atmosphere: Any  # what a gauge pressure is measured from


def value_of(value: Any, kind: str, name: str, atmosphere: float = ATMOSPHERE) -> float:
    """An argument in SI, as a pint quantity or as text with a unit."""
    if isinstance(value, str):
        return parse_quantity(value, kind, atmosphere=atmosphere)
    return number(value, KINDS[kind][0], name, positive=True)


@contextmanager
def open_table(
    path: FilePath,
    quantities: Sequence[Quantity],
    example: str,
    options: Options,
    *,
    score: Score | None = None,
    streaming: bool = False,
) -> Iterator["InputTable"]:
    """The file's table. An InputError raised within gets the file's name. `example` is a header for messages."""
    _check_options(options)
    renamed = {tidy(old).casefold(): new for old, new in (options.get("columns") or {}).items()}

    def known(cells: Sequence[str]) -> int:
        names = [renamed.get(name.casefold()) or name for name in map(tidy, cells)]
        return score(names) if score else sum(interpret(name, quantities) is not None for name in names)

    with opened(path) as file, _source(file, known, options, streaming) as source:
        if source.header is None:
            raise InputError(f"found no header such as {example!r} in its first {SEARCHED_ROWS} rows")
        yield InputTable(source, quantities, renamed, options, None if streaming else MAX_ROWS)


def _check_options(options: Options) -> None:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise InputError(f"unknown option {min(unknown)!r}; the options are {', '.join(Options.__annotations__)}")
    if options.get("decimal") not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {options['decimal']!r}")
    for name, given, kind in (("units", options.get("units"), str), ("columns", options.get("columns"), str | None)):
        items = given.items() if isinstance(given, Mapping) else [] if given is None else [(None, None)]
        if not all(isinstance(key, str) and isinstance(value, kind) for key, value in items):
            raise InputError(f"{name} must be a dictionary from headers to text, not {given!r:.80}")


@contextmanager
def _source(file: BufferedReader, score: Score, options: Options, streaming: bool) -> Iterator[Source]:
    if not streaming and os.fstat(file.fileno()).st_size > MAX_BYTES:
        raise InputError(f"it is larger than the limit of {MAX_BYTES // 10**6:,} MB; split it")
    kind = kind_of(file)
    if kind in (XLSX, XLS):
        sheets = xlsx_sheets(file, MAX_BYTES) if kind == XLSX else xls_sheets(file)
        yield chosen_source(sheets, options.get("sheet"), score)
    elif kind != TEXT:
        raise wrong_kind(kind, "a table", "save the table as CSV or xlsx")
    elif options.get("sheet") is not None:
        raise InputError("sheet= was given, but it is a text file")
    else:
        with decoded(file, options.get("encoding")) as text:
            yield open_text(text, score, None if streaming else MAX_ROWS)


class InputTable:
    def __init__(
        self,
        source: Source,
        quantities: Sequence[Quantity],
        renamed: Mapping[str, str | None],
        options: Options,
        max_rows: int | None,
    ) -> None:
        assert source.header
        self.quantities, self.header_row = quantities, source.header.row
        self._max_rows, self._delimiter = max_rows, source.delimiter
        self._units = {tidy(key).casefold(): unit for key, unit in (options.get("units") or {}).items()}
        self._used_units: set[str] = set()
        self.atmosphere = value_of(options.get("atmosphere", ATMOSPHERE), "pressure", "atmosphere")
        self.prose = list(source.above)  # titles, and the comments and footnotes that have been reached
        self.last_row = 0  # of the data, so far
        self._rows = self._data_rows(source.rows, source.header.cells)
        self.sample = list(islice(self._rows, _SAMPLE_ROWS))
        names = [tidy(cell) for cell in source.header.cells]
        units = self.sample.pop(0)[1] if self.sample and is_unit_row(self.sample[0][1]) else [""] * len(names)
        if not self.sample:
            raise InputError(f"there are no data below the header in row {self.header_row}")
        self.headers = _headers(names, units, renamed)
        if len(self.sample) < _SAMPLE_ROWS - 1:  # a column with nothing in it is as good as absent
            self.headers = {
                k: name for k, name in self.headers.items() if any(cells[k].strip() for _, cells in self.sample)
            }
        self._refuse_unsaved()
        self._unit_columns = {
            k: Column(own, self.headers[own]) for k, own in unit_columns(self.headers, self.sample).items()
        }
        cells = (cells[k] for _, cells in self.sample for k, name in self.headers.items() if not is_bookkeeping(name))
        mark = options.get("decimal")
        self.notation = Notation(mark, True) if mark else Notation.of(cells, source.delimiter)

    def _refuse_unsaved(self) -> None:
        """A total is only checked, so it may be missing."""
        for row, cells in self.sample:
            for k in [k for k, name in self.headers.items() if type(cells[k]) is Unsaved and not is_bookkeeping(name)]:
                if not TOTAL.fullmatch(filled(cells)[0]):
                    raise InputError(f"row {row}, {describe(Column(k, self.headers[k]))}: {UNSAVED}")
                cells[k] = ""

    def _data_rows(self, rows: Iterator[Row], header: list[str]) -> Iterator[Row]:
        """Rows as wide as the header, without comments, blanks, repeated headers and the footnotes at the end."""
        width, notes = len(header), []
        for row, cells in rows:
            if len(cells) != width or not cells[0][:1].isdigit() or not cells[-1]:  # or else plainly data
                texts = filled(cells)
                if not texts or cells == header:
                    continue
                if is_comment(texts[0]) or (is_heading(texts[0]) and not any(map(looks_numeric, texts))):
                    self.prose.append((row, (self._delimiter or "\t").join(texts)))
                    continue
                if len(texts) == 1 and is_footnote(texts[0]):
                    notes.append((row, texts[0]))
                    continue
                cells = self._fitted(row, cells, width)
            if notes:
                raise InputError(f"row {notes[0][0]}: {notes[0][1]!r:.60} is amid the data; start a comment with #")
            self.last_row = row
            yield row, cells
        self.prose += notes

    def _fitted(self, row: int, cells: list[str], width: int) -> list[str]:
        if (extra := filled(cells[width:])) and not is_comment(extra[0]):
            hint = "; a number with a comma in it must be in quotation marks" * (self._delimiter == ",")
            raise InputError(f"row {row}: {extra[0]!r:.60} lies beyond the header's {width} columns{hint}")
        if self._delimiter == " " and len(cells) < width:
            raise InputError(f"row {row} has {len(cells)} of {width} values, and spaces do not show which are missing")
        return cells[:width] + [""] * (width - len(cells))

    def chunks(self) -> Iterator[Chunk]:
        rows, count = chain(self.sample, self._rows), 0
        size = max(_CHUNK_CELLS // len(self.sample[0][1]), 1)
        while block := list(islice(rows, size)):
            count += len(block)
            if self._max_rows and count > self._max_rows:
                raise too_many_rows(self._max_rows)
            yield Chunk(self.notation, self.atmosphere, block)

    def first(self) -> Chunk:
        return Chunk(self.notation, self.atmosphere, self.sample)

    def whole(self) -> Chunk:
        return Chunk(self.notation, self.atmosphere, [row for chunk in self.chunks() for row in chunk.rows])

    def columns(self) -> list[Column]:
        """The columns that hold one of the reader's quantities."""
        meanings = {k: interpret(name, self.quantities) for k, name in self.headers.items()}
        found: dict[tuple[str, str], Column] = {}
        for column in (self.column(k, meaning) for k, meaning in meanings.items() if meaning):
            if (first := found.setdefault((column.quantity, column.label.casefold()), column)) is not column:
                raise InputError(
                    f"row {self.header_row}: {describe(first)} and {describe(column)} both hold {column.quantity}; "
                    f"rename one, or leave it out with columns={{{column.header!r}: None}}"
                )
        return list(found.values())

    def column(self, index: int, meaning: Meaning) -> Column:
        """The column with its unit, which the header or units= must give unless it is a pure number."""
        quantity = meaning.quantity
        column = Column(index, self.headers[index], quantity.name, label=meaning.label)
        text = self.given_unit(column.header, quantity.name + meaning.label, quantity.name)
        try:
            unit = parse_unit(meaning.rare_unit, *quantity.kinds) if meaning.rare_unit else meaning.unit
            given = None if text is None else parse_unit(text, *quantity.kinds)
            if unit and given and not _agree(unit, given):
                raise InputError(f"units= says {text!r}, but the header says otherwise")
            if index in self._unit_columns:
                return self._with_row_units(column, quantity, given or unit)
            if not (unit or given) and KINDS[quantity.kinds[0]][0]:
                raise InputError(
                    f"the unit is missing; add it to the header, or pass units={{{quantity.name!r}: ...}} "
                    f"({examples(*quantity.kinds)})"
                )
        except InputError as error:
            hint = "; if the file is in another code page, pass encoding=" * is_garbled(column.header)
            raise InputError(f"row {self.header_row}, {describe(column)}: {error}{hint}") from None
        return replace(column, unit=unit if unit and unit.basis else given or unit or Unit(quantity.kinds[0]))

    def row_unit(self, index: int, quantity: Quantity) -> Unit | None:
        """Of those in a column's column of units, the first that suits the quantity; one with a basis, if any has."""
        if index not in self._unit_columns:
            return None
        texts = dict.fromkeys(self.first().texts(self._unit_columns[index]))
        units = [unit for text in texts if text.strip() and (unit := known_unit(text, *quantity.kinds))]
        return min(units, key=lambda unit: unit.basis is None, default=None)

    def _with_row_units(self, column: Column, quantity: Quantity, stated: Unit | None) -> Column:
        """`stated` is the unit in the header or in units=. An empty cell takes that, or else the only one given."""
        units, first = self._unit_columns[column.index], self.row_unit(column.index, quantity)
        usual = first if first and (first.basis or not stated) else stated or Unit(quantity.kinds[0])
        written = {text.strip() for text in self.first().texts(units)} - {""}
        is_open = stated is None or (stated.kind == "fraction" and stated.scale == 1)  # as under a bare x or z

        @cache
        def parse(text: str) -> Unit:
            if not text.strip() and not stated and len(written) != 1:
                raise InputError("the unit is missing")
            unit = parse_unit(text, *quantity.kinds) if text.strip() else stated or usual
            if stated and not is_open and not _agree(unit, stated):
                raise InputError(f"the unit {text!r} is not that which the header or units= gives")
            if unit.kind != usual.kind or unit.basis not in (None, usual.basis):
                raise InputError(f"{text!r} is a unit of another kind than in the other rows")
            return unit

        return replace(column, unit=usual, units=RowUnits(units, parse))

    def given_unit(self, *names: str) -> str | None:
        keys = [key for name in names if (key := name.casefold()) in self._units]
        self._used_units.update(keys)
        return self._units[keys[0]] if keys else None

    def has_numbers(self, index: int) -> bool:
        return any(looks_numeric(cells[index]) for _, cells in self.sample)

    def account_for(self, used: Sequence[Column]) -> None:
        """Nothing given is passed over in silence: neither an entry of units= nor a column."""
        if spare := self._units.keys() - self._used_units:
            raise InputError(f"units= has {min(spare)!r}, which is none of the columns read: {self.listing()}")
        taken = {column.index for column in used}
        taken |= {units.index for k, units in self._unit_columns.items() if k in taken}
        unread = [
            name or f"column {k + 1}"
            for k, name in self.headers.items()
            if k not in taken and (not is_bookkeeping(name) or (k > 0 and not name))
        ]
        if unread:
            warnings.warn(f"columns not read: {unread}; rename them, or leave them out, with columns=", stacklevel=4)

    def listing(self) -> str:
        return f"row {self.header_row} has {', '.join(map(repr, self.headers.values())):.300}"


def _agree(a: Unit, b: Unit) -> bool:
    return replace(a, basis=a.basis or b.basis) == replace(b, basis=b.basis or a.basis)


def _headers(names: list[str], units: list[str], renamed: Mapping[str, str | None]) -> dict[int, str]:
    """The headers by position, with the user's changes and the units from a row of their own."""
    if absent := renamed.keys() - {name.casefold() for name in names}:
        raise InputError(f"columns= has {min(absent)!r}, but the headers are {names}")
    headers = {}
    for k, (name, unit) in enumerate(zip(names, map(tidy, units), strict=True)):
        if (new := renamed.get(name.casefold(), name)) is not None:
            unit = unbracketed(unit).strip("-")
            repeats = re.search(rf"(?:[ _/(\[]|(?=%)){re.escape(unit)}[)\]]?$", new)
            headers[k] = tidy(new) + (f" ({unit})" if unit and not repeats else "")
    return headers
