"""Lists of states from a file, with any observed volumetric properties."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import Any, Unpack

import numpy as np

from .._core.errors import InputError
from .._core.paths import FilePath
from .._core.result import Result
from .._core.units import Array
from .chunk import Chunk, Column, describe
from .conditions import PRESSURE, TEMPERATURE, Conditions
from .fractions import Components, given_components, lay_out
from .headers import Quantity, interpret
from .systems import Sorter, System, listed, naming_columns
from .table import InputTable, Options, open_table

CRITICAL_TEMPERATURE = Quantity("Tc", r"t[ _,]?c(?:rit)?|critical[ _]temp(?:erature|\.)?", ("temperature",))
CRITICAL_PRESSURE = Quantity("Pc", r"p[ _,]?c(?:rit)?|critical[ _]press(?:ure|\.)?", ("pressure",))
_CRITICAL = (replace(CRITICAL_TEMPERATURE, name="T"), replace(CRITICAL_PRESSURE, name="P"))
_QUANTITIES = (
    TEMPERATURE,
    PRESSURE,
    *_CRITICAL,
    Quantity("Z", r"(?:compressibility|z)(?:[ _-]factor)?", ("number",)),
    Quantity("V", r"(?:(?:molar|specific|critical)[ _])?volume|v_?[mc]|v", ("molar volume", "specific volume")),
    Quantity(
        "density", r"(?:(?:molar|mass|critical)[ _])?density|(?:rho|ρ)(?:_?c)?", ("mass density", "molar density")
    ),
    Quantity("z", r"[xyzw]", ("fraction",), per_component=True),
    Quantity("z", "", ("fraction",), per_component=True),
)


@dataclass(frozen=True, eq=False, repr=False)
class StateList(Result):
    """States as read from a file, a row each, in SI. What the file lacks is None, and an empty observation is NaN.

    z: mole fractions, a column for each of `components` (None if the file only numbers them).
    Z, V, mass_density: as observed. A molar density is held as V, and a specific volume as mass_density.
    """

    T: Array
    P: Array
    z: Array | None = None
    components: tuple[str, ...] | None = None
    Z: Array | None = None
    V: Array | None = None
    mass_density: Array | None = None

    def __len__(self) -> int:
        return len(self.T)

    def __repr__(self) -> str:
        return f"StateList({len(self)} states with {', '.join(self._columns())})"

    def _columns(self) -> dict[str, Any]:
        columns = {"T": self.T, "P": self.P}
        if self.z is not None:
            labels = [f"_{name}" for name in self.components] if self.components else range(1, self.z.shape[1] + 1)
            columns |= {f"z{label}": column for label, column in zip(labels, self.z.T, strict=True)}
        return columns | {name: v for name in ("Z", "V", "mass_density") if (v := getattr(self, name)) is not None}


def read_states(
    path: FilePath, *, T: Any = None, P: Any = None, components: Components = None, **options: Unpack[Options]
) -> StateList:
    """Read states from a CSV, TSV or Excel file: T and P, and optionally composition and observed Z, V or density.

    Measured critical points, with headers such as `x1, Tc (K), Pc (MPa)`, are read the same way.
    The arguments are those of `read_vle`.
    """
    chunks = list(_chunks(path, T, P, components, options, streaming=False))
    arrays = [field.name for field in fields(StateList) if isinstance(getattr(chunks[0], field.name), np.ndarray)]
    joined: dict[str, Any] = {name: np.concatenate([getattr(chunk, name) for chunk in chunks]) for name in arrays}
    return replace(chunks[0], **joined)


def iterate_states(
    path: FilePath, *, T: Any = None, P: Any = None, components: Components = None, **options: Unpack[Options]
) -> Iterator[StateList]:
    """`read_states` a chunk at a time, in constant memory and without the limit on size."""
    return _chunks(path, T, P, components, options, streaming=True)


def _chunks(
    path: FilePath, T: Any, P: Any, components: Components, options: Options, *, streaming: bool
) -> Iterator[StateList]:
    with open_table(path, _QUANTITIES, "T (K), P (bar)", options, streaming=streaming) as table:
        _mark_components(table, components)
        columns = table.columns()
        conditions, readers = Conditions(table, columns, T=T, P=P), {}
        for column in columns:
            if column.quantity in ("Z", "V", "density"):
                name = {"number": "Z", "molar": "V"}.get(column.unit.kind.split()[0], "mass_density")
                if name in readers:
                    raise InputError(f"{describe(column)} repeats {name}; leave one of the two out with columns=")
                readers[name] = partial(_observed, column)
        fractions = [column for column in columns if column.quantity == "z"]
        naming = naming_columns(table, columns) if fractions else []
        table.account_for([*columns, *naming])
        sorter, layout = Sorter(table, naming), None
        systems: dict[System, Any] = {}
        for chunk in table.chunks():
            systems |= dict(sorter.parts(chunk))
            if len(systems) > 1 and any(column.label.isdecimal() for column in fractions):
                raise InputError(f"it holds several systems, {listed(systems)}; give each a file of its own")
            values: dict[str, Any] = conditions(chunk) | {name: read(chunk) for name, read in readers.items()}
            if fractions:
                layout = layout or lay_out(chunk, [fractions], components)
                values |= {"z": layout.fractions(chunk, fractions), "components": layout.names}
            yield StateList(**values)


def _mark_components(table: InputTable, components: Components) -> None:
    """A header that is just the name of a given component is its mole fraction, however unusual the name."""
    names = {name.casefold() for name in given_components(components)[0] or ()}
    for index, header in table.headers.items():
        if header.casefold() in names and not interpret(header, _QUANTITIES):
            table.headers[index] = f"z {header}"


def _observed(column: Column, chunk: Chunk) -> Array:
    values = chunk.positive(column, blanks=True)
    return 1 / values if column.unit.kind in ("molar density", "specific volume") else values
