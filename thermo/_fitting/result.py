"""The outcome of a fit of model parameters."""

import html
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.result import Plottable, Result
from .._core.units import Array
from .._mixture import Mixture
from .._model.summary import in_columns
from .data import FRACTIONS, UNITS, FitData


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Result):
    """One measured quantity of one set of data beside a model's values, a row per point, in SI.

    dataset: the set's place among those given to `fit`.
    kind: "bubble", "dew", "tie line", "density" or "critical".
    quantity: "T", "P", "V", "density", "mass_density" or "Z"; or "x" or "y", which have a column per component.
    T, P, z: where each point lies. With Spear's objective z is the model's, and P the measured value there.
    measured: NaN where nothing was measured.
    calculated: NaN where the model has no solution; `status` says why.
    stable: False where the solution is not a stable state, or there is none. Densities are not tested.
    """

    dataset: int
    kind: str
    quantity: str
    components: tuple[str, ...]
    T: Array
    P: Array
    z: Array
    measured: Array
    calculated: Array
    weights: Array
    status: np.ndarray
    stable: np.ndarray

    @property
    def unit(self) -> str:
        return UNITS.get(self.quantity, "")

    @property
    def residuals(self) -> Array:
        """Calculated minus measured."""
        return self.calculated - self.measured

    @property
    def unsolved(self) -> np.ndarray:
        """The rows for which the model has no solution."""
        return np.flatnonzero(self.status)

    @property
    def mean_error(self) -> float:
        """The mean of |residual|/measured over the solved points; for mole fractions, of |residual|."""
        return float(self._errors().mean())

    @property
    def max_error(self) -> float:
        """The largest of the errors that `mean_error` averages."""
        return float(self._errors().max())

    def _errors(self) -> Array:
        errors = abs(self.residuals if self.quantity in FRACTIONS else self.residuals / self.measured)
        return errors[np.isfinite(errors)] if np.isfinite(errors).any() else np.array([np.nan])

    def _summary(self) -> str:
        style = ".3g" if self.quantity in FRACTIONS else ".2%"
        solved = len(self.status) - len(self.unsolved)
        errors = f"mean {self.mean_error:{style}}, max {self.max_error:{style}}, " if solved else ""
        return f"{errors}{solved} of {len(self.status)} solved"

    def __repr__(self) -> str:
        return f"Comparison({self.kind} {self.quantity}: {self._summary()})"

    def _columns(self) -> dict[str, Any]:
        """A row per point, or for mole fractions per point and component."""
        labels = [f"{self.quantity}_{c}" for c in self.components] if self.quantity in FRACTIONS else [self.quantity]
        rows = np.repeat(np.arange(len(self.status)), len(labels))
        return {
            "dataset": np.full(len(rows), self.dataset),
            "kind": np.full(len(rows), self.kind),
            "row": rows,
            "T": self.T[rows],
            "P": self.P[rows],
            "quantity": np.tile(labels, len(self.status)),
            "measured": self.measured.ravel(),
            "calculated": self.calculated.ravel(),
            "residual": self.residuals.ravel(),
            "weight": self.weights[rows],
            "status": self.status[rows],
            "stable": self.stable[rows],
        }


@dataclass(frozen=True, eq=False, repr=False)
class ParameterFit(Plottable):
    """The outcome of `fit`. Printing it gives a report, and `to_dataframe()` the residuals.

    mixture: the mixture with the fitted values.
    names, initial, values: a label such as "kij[methane, ethane]", the start and the result for each parameter.
    standard_errors: from the scatter of the residuals; infinite if other values fit equally well, and NaN if no
        point is left over to show the scatter.
    determined: False for a parameter that the data do not fix.
    correlation: the matrix of correlation coefficients of the values.
    before, after: a `Comparison` for each quantity of each set of data, at the initial and the fitted values.
    objective_before, objective_after: the weighted sum of squares, each over the points solved at that time.
    notes: whatever qualifies the result, such as points with no solution. Each is also issued as a warning.
    """

    mixture: Mixture
    names: tuple[str, ...]
    initial: Array
    values: Array
    standard_errors: Array
    determined: np.ndarray
    correlation: Array
    before: tuple[Comparison, ...]
    after: tuple[Comparison, ...]
    objective_before: float
    objective_after: float
    notes: tuple[str, ...]
    _start: Mixture | None = None
    _datasets: tuple[FitData, ...] = ()

    def __repr__(self) -> str:
        entries = zip(self.names, self.values, self.standard_errors, strict=True)
        values = ", ".join(f"{name} = {value:.6g} ± {error:.2g}" for name, value, error in entries)
        return f"ParameterFit({'; '.join([values, *self.notes])})"

    def __str__(self) -> str:
        parameters = [["parameter", "initial", "fitted", "standard error"]]
        for name, *numbers, error in zip(self.names, self.initial, self.values, self.standard_errors, strict=True):
            parameters.append([name, *(f"{value:.7g}" for value in numbers), f"{error:.2g}"])
        errors = [["data", "error before", "error after"]]
        for old, new in zip(self.before, self.after, strict=True):
            errors.append([f"{new.dataset}: {new.kind} {new.quantity}", old._summary(), new._summary()])
        notes = [f"Note: {note}" for note in self.notes]
        return "\n".join([f"Fit of {self.mixture!r}", *in_columns(parameters), *in_columns(errors), *notes])

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"

    def _columns(self) -> dict[str, Any]:
        tables = [comparison._columns() for comparison in self.after]
        columns = {key: np.concatenate([table[key] for table in tables]) for key in tables[0]}
        return columns | {"residual_before": np.concatenate([old.residuals.ravel() for old in self.before])}
