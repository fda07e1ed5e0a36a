"""Opening a user's file, and telling what kind it is from its content."""

import os
import re
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from io import BufferedReader, BytesIO
from typing import Any

from .._core.errors import InputError
from .._core.paths import FilePath, checked_path
from .text_source import decoded, encoding_of

MAX_DOCUMENT_BYTES = 100_000_000  # of what must be parsed as a whole: XML, JSON and decks
TEXT, XLSX, XLS = "a text table", "an xlsx workbook", "an xls workbook"
THERMOML, ECLIPSE, JSON, SAVED = "a ThermoML file", "an Eclipse fluid file", "a JSON file", "a saved mixture"

_READERS = {
    THERMOML: "read_vle reads its vapour-liquid data",
    ECLIPSE: "read_eclipse reads it",
    JSON: "of JSON, read_components and read_pairs read feos's parameters",
    SAVED: "Mixture.load reads it",
}
_SIGNATURES = {
    rb"\xd0\xcf\x11\xe0": XLS,
    rb"%PDF-": "a PDF document",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": "a picture",
    rb"\x1f\x8b": "a gzip archive",
    rb"BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd|.{257}ustar": "an archive",
    rb"SQLite format": "an SQLite database",
    rb"PAR1\x15": "a Parquet file",
    rb"\x89HDF": "an HDF5 file",
    rb"MATLAB \d\.\d MAT": "a MATLAB file",
    rb"\x93NUMPY": "a NumPy array",
    rb"\x80[\x02-\x05]": "a Python pickle",
    rb"\{\\rtf": "an RTF document",
}
_PACKED = {
    "xl/workbook.bin": "an xlsb workbook",
    "xl/": XLSX,
    "word/": "a Word document",
    "ppt/": "a PowerPoint presentation",
    "content.xml": "an OpenDocument file (ods)",
}
_TEXTS = {
    r"\s*(?=<).*?<(?:\w+:)?DataReport\b": THERMOML,
    r"(?i)\s*<.*?(?:!doctype html|html\b|table\b(?<!ss:table)(?!.*</Row>))": "an HTML page",
    r"\s*<(?:\?xml|!|\w[\w:.-]*(?:\s[^<>]*)?>\s*<)": "an XML file other than ThermoML",
    r'\s*\{.*?"format"\s*:\s*"eosforge mixture"': SAVED,
    r'\s*(?:\[\s*[\[{]|\{\s*"[^"]*"\s*:|\[\s*\]\s*$|\{\s*\}\s*$)': JSON,
    r"(?m).*?^[ \t]*(?:CNAMES|TCRIT|PCRIT|NCOMPS)[ \t]*(?:--|\r?$|[-+.\w\s'*]*/\s*$)": ECLIPSE,
}
_SEEN = 1 << 16


class MissingColumnError(InputError):
    """A table lacks a quantity, which the command line may be able to supply or to do without."""

    def __init__(self, message: str, quantity: str = "") -> None:
        super().__init__(message)
        self.quantity = quantity


@contextmanager
def opened(path: FilePath) -> Iterator[Any]:
    """An InputError raised within gets the file's name."""
    name = checked_path(path)
    try:
        with open(name, "rb", buffering=_SEEN) as file:
            yield file
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None
    except UnicodeError as error:
        raise InputError(f"{name}: it is damaged, or needs another encoding= ({error})") from None
    except InputError as error:
        error.args = (f"{name}: {error}",)
        raise


def _packed_kind(file: BufferedReader) -> str:
    try:
        names = zipfile.ZipFile(file).namelist()
    except Exception:  # the workbook's reader says what is damaged
        return XLSX
    found = (kind for start, kind in _PACKED.items() if any(name.startswith(start) for name in names))
    return next(found, "a zip archive")


def kind_of(file: BufferedReader) -> str:
    start = file.peek(_SEEN)[:_SEEN]
    if start.startswith(b"PK\x03\x04"):
        return _packed_kind(file)
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, start, re.DOTALL):
            return kind
    text = start.decode(encoding_of(start) or "utf-8", "replace").lstrip("\ufeff")
    return next((kind for pattern, kind in _TEXTS.items() if re.match(pattern, text, re.DOTALL)), TEXT)


def kind_at(path: FilePath) -> str:
    """TEXT for a pipe, which can be read only once."""
    if not os.path.isfile(checked_path(path)):
        return TEXT
    with opened(path) as file:
        return kind_of(file)


def wrong_kind(kind: str, wanted: str, remedy: str = "") -> InputError:
    advice = _READERS.get(kind, remedy)
    return InputError(f"it is {kind}, and not {wanted}{'; ' * bool(advice)}{advice}")


def whole_bytes(file: BufferedReader) -> bytes:
    content = file.read(MAX_DOCUMENT_BYTES + 1)
    if len(content) > MAX_DOCUMENT_BYTES:
        raise InputError(f"it is larger than the limit of {MAX_DOCUMENT_BYTES // 10**6} MB for its kind")
    return content


def whole_text(file: BufferedReader, encoding: str | None) -> str:
    with decoded(BufferedReader(BytesIO(whole_bytes(file))), encoding) as text:  # type: ignore[arg-type]
        return re.sub("[\ufeff\u200b\x1a]", "", text.read())


def refuse_options(kind: str, options: Mapping[str, Any]) -> None:
    """Such a file states its own units and conditions."""
    for name, value in options.items():
        if value is not None and name not in ("encoding", "atmosphere"):
            raise InputError(f"{name}= was given, but it is {kind}")
