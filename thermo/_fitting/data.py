"""What every kind of data to fit shares: checked columns, weights, and its part of the mixture."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.parameter import COMPONENTS
from .._core.result import Result, read_only
from .._core.units import Array, to_si
from .._measured.data import by_labels, checked_names, mole_fractions, refuse_rows
from .._mixture import Mixture
from .._model.entries import Change
from .._model.labels import index_of
from .._phase.slopes import gas_constant_slope

UNITS = {"T": "K", "P": "Pa", "V": "m^3/mol", "density": "mol/m^3", "mass_density": "kg/m^3", "Z": ""}
FRACTIONS = ("x", "y", "z")


@dataclass(frozen=True)
class Outcome:
    """A model's values of the compared quantities, NaN in the rows whose status is not 0.

    `slopes` gives those of the `calculated` values, of their logarithms unless they are mole fractions, with a last
    axis over the changes. `stable` is a function because only the report needs it. `revised` holds columns that
    replace the data's own.
    """

    calculated: Mapping[str, Array]
    status: np.ndarray
    slopes: Callable[[Sequence[Change]], Mapping[str, Array]]
    stable: Callable[[], Any] = lambda: True
    revised: Mapping[str, Array] = field(default_factory=dict)


class FitData(Result):
    """A table of measurements, some columns of which a model is to reproduce from the others."""

    _kind: str
    _composition = "z"  # the column that says where a point lies

    def _store(self, table: Any, components: Any, **columns: Any) -> None:
        """Take the columns from keywords, or from a VLEData or a StateList."""
        if table is not None:
            columns = self._merged(table, columns)
            components = table.components if components is None else components
        columns, components = by_labels(columns, components)
        checked = {name: _checked_column(name, value) for name, value in columns.items() if value is not None}
        if not checked:
            raise InputError(f"{type(self).__name__} needs measurements: {', '.join(columns)}")
        if self._composition not in checked and not any(name in checked for name in FRACTIONS):
            checked[self._composition] = np.ones((1, 1))
        widths = {checked[name].shape[1] for name in FRACTIONS if name in checked}
        lengths = {name: len(column) for name, column in checked.items()}
        rows = max(lengths.values())
        if len(widths) > 1 or not set(lengths.values()) <= {1, rows}:
            shapes = ", ".join(f"{name} {column.shape}" for name, column in checked.items())
            raise InputError(f"the columns need the same points and components, but their shapes are {shapes}")
        self._table = {name: read_only(np.repeat(c, rows // len(c), axis=0)) for name, c in checked.items()}
        self._rows, self._width = rows, widths.pop()
        if components is not None and self._width == 1 and np.size(components) > 1:
            raise InputError(f"{type(self).__name__} of several components needs {self._composition}")
        self._components = checked_names([components] if isinstance(components, str) else components, self._width)

    def _merged(self, table: Any, columns: dict[str, Any]) -> dict[str, Any]:
        if not all(hasattr(table, name) for name in ("T", "P", "components")):
            raise InputError(
                f"{type(self).__name__} takes what read_vle or read_states returns, or keywords such as T= and P=, "
                f"not {type(table).__name__}"
            )
        found = {name: getattr(table, name, None) for name in columns}
        if found[self._composition] is None:
            found[self._composition] = getattr(table, "z", None)
        for name, value in columns.items():
            if value is not None and found[name] is not None:
                raise InputError(f"{name} is given twice: in the table and as a keyword")
        return {name: found[name] if value is None else value for name, value in columns.items()}

    def _require(self, *names: str) -> None:
        """These columns fix the state, so they can have no gaps."""
        for name in names:
            if name not in self._table:
                raise InputError(f"{type(self).__name__} needs {name}")
            refuse_rows(np.isnan(self._table[name]), self._table[name], f"{name} is needed for every point")

    def _compare(self, weights: Any, **defaults: float) -> None:
        """Compare those of the quantities in `defaults` that were measured, with these weights."""
        defaults = {name: w for name, w in defaults.items() if name in self._table}
        if not any(np.isfinite(self._table[name]).any() for name in defaults):
            raise InputError(f"{type(self).__name__} has no measured value to compare the model with")
        if not isinstance(weights, Mapping):
            weights = {name: w * self._weight(weights) for name, w in defaults.items()}
        for name in weights:
            if name not in defaults:
                raise InputError(f"weights names {name!r}, but these data compare {', '.join(defaults)}")
        self._weights = {name: self._weight(weights.get(name, w)) for name, w in defaults.items()}

    def _weight(self, value: Any) -> Array:
        weight = to_si(value, "", "weights")
        if weight.shape not in ((), (self._rows,)):
            raise InputError(f"weights must be one number or one for each of {self._rows} rows, not {weight.shape}")
        weight = np.broadcast_to(weight, self._rows).copy()
        refuse_rows(~(np.isfinite(weight) & (weight >= 0)), weight, "weights must be finite and not negative")
        return weight

    def _places(self, mix: Mixture) -> list[int]:
        """Where the data's components are in the mixture."""
        if self._components is None:
            if self._width != len(mix):
                raise InputError(
                    f"the mixture has {len(mix)} components, but {self!r} has {self._width}: "
                    "give their compositions, or name them with components="
                )
            return list(range(len(mix)))
        places = [index_of(name, mix.names) for name in self._components]
        if len(set(places)) < len(places):
            raise InputError(f"the data name a component twice: {', '.join(self._components)}")
        return places

    def _calculate(self, mix: Mixture) -> Outcome:
        """`mix` has the data's components, in their order."""
        raise NotImplementedError

    def _deviations(self, name: str, outcome: Outcome) -> Array:
        """Dimensionless differences from the measurements, a row per point."""
        calculated, measured = outcome.calculated[name], self._table[name]
        return self._reduced(calculated - measured) if name in FRACTIONS else np.log(calculated / measured)[:, None]

    def _slopes(self, name: str, outcome: Outcome, slopes: Mapping[str, Array]) -> Array:
        """Of the `_deviations`, from those of the outcome."""
        return self._reduced(slopes[name].swapaxes(1, 2)).swapaxes(1, 2) if name in FRACTIONS else slopes[name]

    def _reduced(self, differences: Array) -> Array:
        """N fractions hold N - 1 numbers. This basis favours no component, and gives Δx_1 for a binary."""
        from scipy.linalg import helmert

        return differences @ helmert(self._width).T / np.sqrt(2)

    def __len__(self) -> int:
        return self._rows

    def __repr__(self) -> str:
        who = f" of {', '.join(self._components)}" if self._components else ""
        return f"{type(self).__name__}({self._rows} points{who}; compares {', '.join(self._weights)})"

    def _columns(self) -> dict[str, Any]:
        columns: dict[str, Any] = {}
        for name, values in self._table.items():
            if name in FRACTIONS:
                labels = [f"_{c}" for c in self._components] if self._components else range(1, self._width + 1)
                columns |= {f"{name}{label}": column for label, column in zip(labels, values.T, strict=True)}
            else:
                columns[name] = values
        return columns


def _checked_column(name: str, value: Any) -> Array:
    """A checked column. NaN marks what was not measured."""
    array = np.atleast_1d(to_si(value, UNITS.get(name, ""), name))
    if name in FRACTIONS:
        return _composition(name, array)
    if array.ndim != 1 or not array.size:
        raise InputError(f"{name} must be one number or a flat list, not of shape {array.shape}")
    refuse_rows((array <= 0) | np.isinf(array), array, f"{name} must be positive and finite")
    return array


def _composition(name: str, array: Array) -> Array:
    if array.size and array.shape[1:] == (1,) and (array == 1).all():
        return array
    return mole_fractions(array, name, gaps=True)


def part_of(mix: Mixture, places: Sequence[int]) -> Mixture:
    """The mixture of some of the components, in this order."""
    if list(places) == list(range(len(mix))):
        return mix
    given = mix._given
    for name in given:
        for axis in np.flatnonzero([own == COMPONENTS for own in mix._model.parameters[name].axes]).tolist():
            given[name] = given[name].take(places, axis)
    return type(mix)([mix.components[place] for place in places], mix._model, **given)


def change_in_part(change: Change, mix: Mixture, part: Mixture, places: Sequence[int]) -> Change:
    """The same change, for the `part_of` a mixture. Its sets may lack some members."""
    kept = {axis: [mix._members[axis].index(name) for name in names] for axis, names in part._members.items()}
    kept[COMPONENTS], narrowed = list(places), {}
    for name, slopes in change.items():
        axes = zip(mix._model.parameters[name].axes, part.parameters[name].shape, strict=True)
        narrowed[name] = slopes[np.ix_(*(kept.get(axis, range(size)) for axis, size in axes))]
    return narrowed


def nearest(distances: Array) -> tuple[np.ndarray, np.ndarray]:
    """An index into arrays of shape (candidates, rows) that picks each row's least distance. NaN counts as far."""
    return np.argmin(np.nan_to_num(distances, nan=np.inf), axis=0), np.arange(distances.shape[1])


def in_terms_of(name: str, V: Array, T: Array, P: Array, z: Array, mix: Mixture) -> Array:
    """Molar volumes as the volumetric quantity `name`."""
    if name != "mass_density":
        return {"V": V, "density": 1 / V, "Z": P * V / (mix.R * T)}[name]
    return mix._molar_mass(z) / V


def slopes_in_terms_of(name: str, ln_V: Array, ln_T: Any, ln_P: Any, mix: Mixture, changes: Sequence[Change]) -> Array:
    """Of the logarithm of the volumetric quantity `name`, from those of V, T and P."""
    if name == "Z":
        return ln_P + ln_V - ln_T - [gas_constant_slope(mix, change) for change in changes]
    return ln_V if name == "V" else -ln_V
