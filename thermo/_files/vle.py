"""Measured vapour-liquid equilibrium from a file."""

from typing import TYPE_CHECKING, Any, Unpack

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .fractions import Components, lay_out
from .headers import Quantity
from .table import FilePath, Options, open_table

if TYPE_CHECKING:
    from .._measured import VLEData

TEMPERATURE = Quantity("T", r"temperature|temp\.?|t", ("temperature",))
PRESSURE = Quantity("P", r"(?:total[ _])?(?:pressure|press?\.?|p)", ("pressure",))
_PER_COMPONENT = (
    Quantity("x", "x", ("fraction",), per_component=True),
    Quantity("y", "y", ("fraction",), per_component=True),
    Quantity("phi", "phi|φ", ("number",), per_component=True),
    Quantity("partial_volumes", "partial[ _]volumes?|v_?bar", ("molar volume",), per_component=True),
    Quantity("enthalpies", "enthalp(?:y|ies)", ("molar energy",), per_component=True),
)


def read_vle(
    path: FilePath, *, T: Any = None, P: Any = None, components: Components = None, **options: Unpack[Options]
) -> "VLEData":
    """Read measured points from a CSV, TSV or xlsx file with headers such as `T (°C), P (bar), x1, y1`.

    T, P: the value for every row, if the file has no such column: SI, a pint quantity or text such as "25 degC".
    components: their names, in the order wanted, or their number.
    options: units, columns, sheet, decimal, encoding and atmosphere; see docs/files.md.

    Columns `phi1`, `vbar1` and `enthalpy1` (and so on for each component) give VLEData's supporting properties.
    """
    from .._measured import VLEData

    with open_table(path, (TEMPERATURE, PRESSURE, *_PER_COMPONENT), "T (K), P (bar), x1, y1", options) as table:
        columns = table.columns()
        conditions = {
            "T": table.condition(columns, "T", "temperature", T),
            "P": table.condition(columns, "P", "pressure", P),
        }
        groups = {q.name: group for q in _PER_COMPONENT if (group := [c for c in columns if c.quantity == q.name])}
        if "x" not in groups:
            raise InputError(f"found no liquid composition, such as 'x1' or 'x methane'; {table.listing()}")
        table.account_for(columns)
        parts: dict[str, list[Array]] = {name: [] for name in (*conditions, *groups)}
        layout = None
        for chunk in table.chunks():
            layout = layout or lay_out(chunk, list(groups.values()), components)
            for name, read in conditions.items():
                parts[name].append(read(chunk))
            for name, group in groups.items():
                parts[name].append((layout.fractions if name in ("x", "y") else layout.properties)(chunk, group))
            for column in groups.get("phi", ()):
                chunk.positive(column)
        assert layout
        return VLEData(components=layout.names, **{name: np.concatenate(part) for name, part in parts.items()})
