"""Measured vapour-liquid points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.result import Plottable
from .._core.units import Array, to_si
from .._model.labels import aligned, by_component, labels_of, names_in

SUM_TOLERANCE = 0.01  # printed mole fractions may miss 1 by their rounding, but by no more than this
SUPPORTING_UNITS = {"phi": "", "partial_volumes": "m**3/mol", "enthalpies": "J/mol"}


@dataclass(frozen=True, eq=False, init=False, repr=False)
class VLEData(Plottable):
    """Measured vapour-liquid equilibrium, a row per point. Rows are counted from 0.

    T, P: temperature (K) and pressure (Pa); one number stands for every row.
    x, y: liquid and vapour mole fractions, a column per component; `y` is optional. For a binary, a flat list holds
        the first component's. Rows that sum to within 0.01 of 1 are scaled to 1, and others are refused.
        A row of `y` that holds NaN or a masked entry was not measured.
    components: the names of the columns. A DataFrame is read by its labels, and can supply these.

    Supporting properties are optional, have the shape of `x` (or one row for all points), and replace a model's:
    phi: fugacity coefficients in the vapour.
    partial_volumes: partial molar volumes in the liquid (m³/mol).
    enthalpies: ideal-gas enthalpy minus partial molar enthalpy in the liquid (J/mol), which is about the heat of
        vaporisation minus the partial heat of mixing.
    """

    T: Array
    P: Array
    x: Array
    y: Array | None
    components: tuple[str, ...] | None
    phi: Array | None
    partial_volumes: Array | None
    enthalpies: Array | None

    def __init__(
        self,
        T: Any,
        P: Any,
        x: Any,
        y: Any = None,
        components: Sequence[str] | None = None,
        *,
        phi: Any = None,
        partial_volumes: Any = None,
        enthalpies: Any = None,
    ) -> None:
        given = {"x": x, "y": y, "phi": phi, "partial_volumes": partial_volumes, "enthalpies": enthalpies}
        given, components = by_labels(given | {"T": T, "P": P}, components)
        liquid = mole_fractions(given["x"], "x")
        rows, count = liquid.shape
        vapor = None if y is None else mole_fractions(given["y"], "y", gaps=True)
        if vapor is not None and vapor.shape != liquid.shape:
            raise InputError(f"x has {rows} rows of {count} components, but y has {len(vapor)} of {vapor.shape[1]}")
        self.__dict__.update(
            T=per_row(given["T"], "K", "T", rows, positive=True),
            P=per_row(given["P"], "Pa", "P", rows, positive=True),
            x=liquid,
            y=None if vapor is None or np.isnan(vapor).all() else vapor,
            components=checked_names(components, count),
            **{name: _supporting(given[name], name, liquid.shape) for name in SUPPORTING_UNITS},
        )
        self.__post_init__()

    def __len__(self) -> int:
        return len(self.P)

    def __getitem__(self, rows: Any) -> "VLEData":
        """The chosen rows (an index, a slice, indices or a mask) as data of their own."""
        chosen = np.atleast_1d(np.arange(len(self))[list(rows) if isinstance(rows, tuple) else rows])
        arrays: dict[str, Any] = {key: v[chosen] for key, v in vars(self).items() if isinstance(v, np.ndarray)}
        return VLEData(components=self.components, **arrays)

    def __repr__(self) -> str:
        who = ", ".join(self.components) if self.components else f"{self.x.shape[1]} components"
        vapor, points = "without" if self.y is None else "with", "point" + "s" * (len(self) > 1)
        return f"VLEData({len(self)} {points} of {who}; T = {_span(self.T)} K, P = {_span(self.P)} Pa; {vapor} y)"

    def _named(self, prefix: str, values: Array | None) -> dict[str, Array]:
        """A table with a column per component, as named columns."""
        if values is None:
            return {}
        labels = [f"_{name}" for name in self.components] if self.components else range(1, self.x.shape[1] + 1)
        return {f"{prefix}{label}": column for label, column in zip(labels, values.T, strict=True)}

    def _columns(self) -> dict[str, Any]:
        columns = {"T": self.T, "P": self.P}
        for name in ("x", "y", *SUPPORTING_UNITS):
            columns |= self._named(name, getattr(self, name))
        return columns


def refuse_rows(bad: np.ndarray, values: Array, rule: str) -> None:
    """Raise an error that names the first row marked in `bad`, if there is one."""
    rows = np.flatnonzero(bad.reshape(len(bad), -1).any(axis=1))
    if len(rows):
        shown = ", ".join(f"{value:g}" for value in np.atleast_1d(values[rows[0]]))
        others = f"; {len(rows)} rows are affected" * (len(rows) > 1)
        raise InputError(f"{rule}, but row {rows[0]} (counting from 0) has {shown}{others}")


def _span(values: Array) -> str:
    return f"{values[0]:.6g}" if np.ptp(values) == 0 else f"{values.min():.6g} to {values.max():.6g}"


def by_labels(given: dict[str, Any], components: Any) -> tuple[dict[str, Any], Any]:
    """The columns with their rows and their components in one order, and the names of those components."""
    given = aligned(**given)
    tables = {name: value for name, value in given.items() if name in ("x", "y", "z", *SUPPORTING_UNITS)}
    if components is None:
        components = max(filter(None, map(names_in, tables.values())), key=len, default=None)
        components = components if components and len(components) > 1 else None
    names: list[str] | None
    if np.iterable(components) and not isinstance(components, str):
        components = names = list(components)
    else:  # tables with labels of their own follow the first
        names = next((labels_of(value) for value in tables.values() if hasattr(value, "columns")), None)
        names = None if "".join(names or ()).isdecimal() else names
    for name, value in tables.items():
        if (ordered := by_component(value, names, name, SUPPORTING_UNITS.get(name, ""))) is not value:
            given[name] = ordered if name in SUPPORTING_UNITS else _completed(np.atleast_2d(ordered))
    return given, components


def _completed(z: Array) -> Array:
    """With the one mole fraction that has no column."""
    absent = np.isnan(z).all(axis=0)
    if absent.sum() == 1:
        z[:, absent] = np.maximum(1 - z[:, ~absent].sum(axis=1, keepdims=True), 0)
    return z


def mole_fractions(value: Any, name: str, gaps: bool = False) -> Array:
    """With `gaps`, a row that holds NaN is NaN throughout."""
    z = to_si(value, "", name)
    if not z.size or z.ndim > 2 or (z.ndim == 2 and z.shape[1] < 2):
        raise InputError(
            f"{name} needs a row per point and a column for each of two or more components (or, for a binary, "
            f"a flat list of the first one's mole fractions), but has shape {z.shape}"
        )
    z = np.atleast_1d(z)
    refuse_rows(~((z >= 0) & (z <= 1) | (gaps & np.isnan(z))), z, f"{name} must hold mole fractions from 0 to 1")
    if z.ndim == 1:
        return np.column_stack([z, 1 - z])
    total = z.sum(axis=1, keepdims=True)
    refuse_rows(abs(total - 1) > SUM_TOLERANCE + 1e-12, z, f"each row of {name} must sum to 1 within {SUM_TOLERANCE}")
    return np.where(abs(total - 1) < 1e-14, z, z / total)


def per_row(value: Any, unit: str, name: str, rows: int, *, positive: bool = False) -> Array:
    """A finite number for each row, from as many or from one."""
    array = to_si(value, unit, name)
    if array.shape not in ((), (rows,)):
        raise InputError(f"{name} must be one number or one for each of the {rows} rows of x, not shape {array.shape}")
    array = np.broadcast_to(array, rows).copy()
    rule = f"{name} must be {'positive and ' * positive}finite" + f" ({unit})" * bool(unit)
    refuse_rows(~np.isfinite(array) | (positive & (array <= 0)), array, rule)
    return array


def checked_names(components: Sequence[str] | None, count: int) -> tuple[str, ...] | None:
    if components is None:
        return None
    names = tuple(components) if np.iterable(components) and not isinstance(components, str) else ()
    if len(names) != count or not all(isinstance(name, str) for name in names) or len(set(names)) != count:
        raise InputError(f"components must be {count} different names, one per column of x, not {components!r:.80}")
    return tuple(map(str, names))


def _supporting(value: Any, name: str, shape: tuple[int, ...]) -> Array | None:
    if value is None:
        return None
    array = to_si(value, SUPPORTING_UNITS[name], name)
    if array.shape not in (shape, shape[1:]):
        raise InputError(f"{name} must have the shape of x, {shape}, or be one row for all points, not {array.shape}")
    array = np.broadcast_to(array, shape).copy()
    refuse_rows(~np.isfinite(array), array, f"{name} must be finite")
    if name == "phi":
        refuse_rows(array <= 0, array, "phi must be positive")
    return array
