"""The temperature and the pressure of each row: from a column, an argument, or a line of text such as T = 298.15 K."""

import re
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .chunk import Chunk, Column, describe
from .headers import Quantity, interpret, tidy
from .numerals import Notation
from .opening import MissingColumnError
from .table import InputTable, value_of
from .units import KINDS, known_unit

TEMPERATURE = Quantity("T", r"temperature|temp\.?|t", ("temperature",))
PRESSURE = Quantity("P", r"(?:total[ _])?(?:pressure|press?\.?|p)", ("pressure",))

_VALUE = r"(?P<value>[-+−]?\d+(?:[.,]\d+)*(?:e[-+]?\d+)?)(?:\s*(?:±|\+/-)\s*[\d.,]+)?"
_UNIT = r"(?P<unit>(?:°\s?|deg(?:rees)?\s?)?[a-z]+\d?(?:\s?\([ag]\)|\s(?:gauge|abs))?)(?![\w/])"
_AFTER_A_BREAK = r"(?:^[\W_]*|[,;:(\t]\s*|\b(?:at|for|and|constant|isotherm(?:al)?|isobar(?:ic)?)\s+)"
_NAME = rf"(?:(?<![\w(±])(?<!u\s)(?P<symbol>[tp])|{_AFTER_A_BREAK}(?P<word>temperature|temp\.?|pressure))"
_STATED = re.compile(
    rf"{_NAME}\s*(?:[(\[/]\s*(?P<before>[^\s=:,;)\]]+)[)\]]?)?[\s\"]*[=:\t,;][\s=:,;\"]*{_VALUE}[\s,;\"]*(?:{_UNIT})?",
    re.IGNORECASE,
)
_MENTIONED = re.compile(rf"(?:^|\b(?:at|and|to|isotherm|isobar)\s+|[,;(]\s*){_VALUE}\s*{_UNIT}", re.IGNORECASE)
_SEVERAL = re.compile(r"\d\s*(?:°?\s?[A-Za-z]{1,4}\s*)?(?:to|and|[-–/;]|,\s|\.\.+)\s*[-−]?\d[\d.,]*\s*(?:°|[A-Za-z])")


def _values_in(text: str, pattern: re.Pattern[str], quantity: Quantity, atmosphere: float) -> Iterator[float]:
    text = "\t".join(map(tidy, text.split("\t")))
    for found in pattern.finditer(text):
        parts = found.groupdict()
        name = parts.get("symbol") or parts.get("word") or quantity.name
        unit = known_unit(parts.get("before") or parts["unit"] or "?", *quantity.kinds)
        if unit and name[0].upper() == quantity.name:
            if _SEVERAL.search(text, max(found.start("value") - 12, 0), found.end() + 14):
                yield np.nan
            try:
                value = Notation.of([found["value"]], "").number(found["value"])[0]
            except ValueError:
                value = np.nan
            yield float(unit.to_si(value, atmosphere))


class Conditions:
    """Call it with each chunk in turn."""

    def __init__(self, table: InputTable, columns: Sequence[Column], **given: Any) -> None:
        self._table, self._columns, self._given = table, {}, {}
        self._last = {"T": np.nan, "P": np.nan}
        self._statements: dict[str, dict[int, float]] = {"T": {}, "P": {}}
        self._seen = {"T": 0, "P": 0}  # lines of the table's prose
        for quantity in (TEMPERATURE, PRESSURE):
            name, kind = quantity.name, quantity.kinds[0]
            column = next((column for column in columns if column.quantity == name), None)
            if column and given[name] is not None:
                raise InputError(f"{name} is given both as an argument and in {describe(column)}")
            if column:
                self._columns[name] = column, _is_given_once(table, column)
            elif given[name] is not None:
                self._given[name] = value_of(given[name], kind, name, table.atmosphere)
            elif np.isnan(self._stated(quantity, table.first())[0]):
                advice = f"add a column such as '{name} ({KINDS[kind][0]})' or pass {name}="
                raise MissingColumnError(f"found no {kind}: {advice}; {table.listing()}", name)

    def __call__(self, chunk: Chunk) -> dict[str, Array]:
        found = {quantity.name: self._read(quantity, chunk) for quantity in (TEMPERATURE, PRESSURE)}
        gaps = {name: np.isnan(values) for name, values in found.items()}
        for name, other in ("TP", "PT"):
            # Where the other condition stands still, an empty cell is a gap, and no repeat of the one above.
            lost = gaps[name] & (np.diff(found[other], prepend=np.nan) == 0)
            if lost.sum() > gaps[name].sum() / 2:
                raise chunk.error(int(lost.argmax()), self._columns[name][0], "the cell is empty")
        found = {name: self._carried(name, values) if gaps[name].any() else values for name, values in found.items()}
        self._last = {name: values[-1] for name, values in found.items()}
        return found

    def _carried(self, name: str, values: Array) -> Array:
        padded = np.r_[self._last[name], values]
        return padded[np.maximum.accumulate(np.where(np.isnan(padded), 0, np.arange(len(padded))))][1:]

    def _read(self, quantity: Quantity, chunk: Chunk) -> Array:
        name = quantity.name
        if name in self._columns:
            column, is_sparse = self._columns[name]
            if not is_sparse:
                return chunk.positive(column)
            written = np.array([bool(text.strip()) for text in chunk.texts(column)])
            values = np.full(len(written), np.nan)
            values[written] = chunk.part(np.flatnonzero(written)).positive(column)
            return values
        stated = self._stated(quantity, chunk)
        if name not in self._given:
            if (unclear := ~(stated > 0)).any():
                raise InputError(f"the text above row {chunk.rows[unclear.argmax()][0]} gives no one value of {name}")
            return stated
        if (other := abs(stated / self._given[name] - 1) > 1e-3).any():
            warnings.warn(f"{name}= is used, though the file says {_spelled(quantity, stated[other][0])}", stacklevel=4)
        return np.full(len(chunk.rows), self._given[name])

    def _stated(self, quantity: Quantity, chunk: Chunk) -> Array:
        """For each row, what the nearest text above it says."""
        name, first = quantity.name, self._table.sample[0][0]
        statements = self._statements[name]
        passages: dict[int, list[str]] = {}
        for row, text in self._table.prose[self._seen[name] :]:
            passages.setdefault(row if row > first else 0, []).append(text)  # the titles must agree with each other
        self._seen[name] = len(self._table.prose)
        for row, lines in passages.items():
            stated, mentioned = (
                {round(value, 9) for text in lines for value in _values_in(text, pattern, quantity, chunk.atmosphere)}
                for pattern in (_STATED, _MENTIONED)
            )
            if values := stated or mentioned:
                statements[row] = min(values) if len(values) == 1 else np.nan
            if len(values) == 1 and not stated and name not in self._given:
                warnings.warn(f"{_spelled(quantity, min(values))} is taken from the file's text", stacklevel=5)
        rows = sorted(statements)
        above = np.array([np.nan, *(statements[row] for row in rows)])
        return above[np.searchsorted(rows, [row for row, _ in chunk.rows])]


def _spelled(quantity: Quantity, value: float) -> str:
    return f"{quantity.name} = {value:g} {KINDS[quantity.kinds[0]][0]}"


def _is_given_once(table: InputTable, column: Column) -> bool:
    """Whether a value is written only where it changes, as journals print an isotherm's temperature."""
    written = np.array([bool(text.strip()) for text in table.first().texts(column)])
    starts_a_run = written[:-1] & ~written[1:]
    is_critical = not interpret(column.header, (TEMPERATURE, PRESSURE))
    return bool(written[0] and not is_critical and (~written).sum() > 1 and starts_a_run.sum() > written[:-1].sum() / 2)
