"""Cells as numbers, whichever decimal mark and digit grouping the file has."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from .._core.units import Array

_PLAIN = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?")
_LOOSE = re.compile(r"[+-]?[.,]?\d[\d.,' ]*(?:e[+-]?\d+)?%?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")  # a decimal mark, or a thousands separator?
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}([{other}' ])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d*)?")
    for mark, other in (".,", ",.")
}
_SIGNS = str.maketrans("−–’\u00a0\u202f\u2009dD", "--'   ee")
_NOT_MEASURED = {"", "not measured", *"- -- --- – — − … ... n.m. nm na n/a n.a. #n/a nan null none".split()}


class Stored(str):
    """A number that a workbook holds as a number, so that its mark is not in doubt."""


class Unsaved(str):
    """A workbook's formula that has no saved value."""


UNSAVED = "its formula has no saved value; open the workbook in a spreadsheet program and save it again"


def finite_number(text: str) -> float | None:
    """One with a decimal point and no grouping of digits, as programs write them; None for any other text."""
    try:
        return value if "_" not in text and math.isfinite(value := float(text)) else None
    except ValueError:
        return None


def _tidy_numeral(cell: str) -> str:
    text = unicodedata.normalize("NFKC", cell) if "０" <= max(cell, default="") <= "９" else cell
    text = text.strip().removeprefix("'")
    if text.startswith('="'):
        text = text[1:].strip('"')
    return text.translate(_SIGNS).lower().replace(" %", "%")


def looks_numeric(cell: str) -> bool:
    return bool(_LOOSE.fullmatch(_tidy_numeral(cell)))


def is_missing(cell: str) -> bool:
    return cell.strip().lower() in _NOT_MEASURED


@dataclass(frozen=True)
class Notation:
    """How one file writes numbers."""

    mark: str
    groups: bool  # whether the other mark in 1,234 or 1.234 is known to separate thousands

    @classmethod
    def of(cls, cells: Iterable[str], delimiter: str) -> "Notation":
        """Judged from the cells that can be read in one way only; failing those, from the delimiter."""
        votes, grouped = {".": 0, ",": 0}, set()
        for cell in cells:
            text = _tidy_numeral(cell).removesuffix("%")
            if isinstance(cell, Stored) or _EITHER.fullmatch(text):
                continue
            for mark, other in (".,", ",."):
                if other in text and _GROUPED[mark].fullmatch(text):
                    grouped.add(mark)
                    votes[mark] += 1
                elif mark in text and other not in text:
                    votes[mark] += bool(_PLAIN.fullmatch(re.sub("[ ']", "", text).replace(mark, ".")))
        if not any(votes.values()):
            return cls("," if delimiter == ";" else ".", False)
        mark = max(votes, key=lambda mark: votes[mark])
        # In a comma-separated file, a comma within a number took quotation marks, so it is no slip of the hand.
        return cls(mark, mark in grouped or (mark == "." and delimiter == ","))

    def column(self, cells: Sequence[str]) -> Array | None:
        """All the cells at once, or None if any needs a closer look."""
        whole = "".join(cells)
        if "_" in whole or (self.mark == "," and "." in whole):
            return None
        if self.mark == ",":
            cells = [cell.replace(",", ".") for cell in cells]
        try:
            values = np.fromiter(map(float, cells), np.float64, len(cells))
        except ValueError:
            return None
        return values if np.isfinite(values).all() else None

    def number(self, cell: str) -> tuple[float, bool]:
        """The number in a cell, and whether a % follows it. Raises ValueError with the cause."""
        if isinstance(cell, Unsaved):
            raise ValueError(UNSAVED)
        text = _tidy_numeral(cell)
        percent, text = text.endswith("%"), text.removesuffix("%")
        if not isinstance(cell, Stored):
            text = self._with_point(text, cell.strip())
        if not math.isfinite(value := float(text)):
            raise ValueError(f"{cell.strip()!r:.60} is too large")
        return value, percent

    def _with_point(self, text: str, cell: str) -> str:
        other = "," if self.mark == "." else "."
        if other in text and _EITHER.fullmatch(text) and not self.groups:
            raise ValueError(
                f"{cell!r} is ambiguous: {other!r} may be the decimal mark or separate thousands; "
                "pass decimal='.' or decimal=','"
            )
        if grouped := _GROUPED[self.mark].fullmatch(text):
            text = text.replace(grouped[1], "")
        if other in text and _PLAIN.fullmatch(text.replace(other, ".")):
            raise ValueError(f"{cell!r:.60} has the decimal mark {other!r}, but the file's is {self.mark!r}")
        if other in text or not _PLAIN.fullmatch(text := text.replace(self.mark, ".")):
            raise ValueError(f"{cell!r:.60} is not a number")
        return text
