"""CSV that is safe to open in a spreadsheet."""

from collections.abc import Mapping
from typing import IO, Any

import numpy as np

from .._core.errors import InputError

_BLOCK_ROWS = 20_000


def safe_text(text: str) -> str:
    """`text`, with an apostrophe in front if a spreadsheet would run it as a formula."""
    return (
        f"'{text}" if text.startswith(("\t", "\r", "\n")) or text.lstrip().startswith(tuple("=+-@＝＋－＠")) else text
    )


class CSVWriter:
    """Writes a table a chunk at a time. Numbers keep every digit, NaN is an empty cell and text stays text."""

    def __init__(self, file: IO[str]) -> None:
        self._file = file
        self._headers: list[str] | None = None

    def write(self, columns: Mapping[str, Any]) -> None:
        """Add rows, given as columns of equal length by header. The first call writes the header too."""
        if self._headers is None:
            self._headers = list(columns)
            self._file.write(",".join(map(_csv_cell, self._headers)) + "\n")
        arrays = [v if isinstance(v, np.ndarray) else np.array(v, dtype=object) for v in columns.values()]
        if list(columns) != self._headers or len({array.shape for array in arrays}) != 1 or arrays[0].ndim != 1:
            raise InputError(f"every chunk needs flat columns of one length under the headers {self._headers}")
        for start in range(0, len(arrays[0]), _BLOCK_ROWS):
            cells = [_cells(array[start : start + _BLOCK_ROWS]) for array in arrays]
            self._file.write("\n".join(map(",".join, zip(*cells, strict=True))) + "\n")


def _cells(values: np.ndarray) -> list[str]:
    if values.dtype.kind in "iub" or (values.dtype.kind == "f" and not np.isnan(values).any()):
        return list(map(repr, values.tolist()))
    return list(map(_csv_cell, values.tolist()))


def _csv_cell(value: Any) -> str:
    if value is None or isinstance(value, int | float | np.number):
        return "" if value is None or value != value else str(value)
    text = safe_text(str(value))
    # Semicolons and tabs are quoted too, since some spreadsheets split at them.
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in ',;\t"\r\n') else text
