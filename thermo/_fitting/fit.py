"""Fitting a model's parameters to measurements."""

import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, InputError, NoSolutionError
from .._core.status import Status
from .._core.units import whole_number
from .._measured.data import VLEData
from .._mixture import Mixture
from .data import FitData
from .equilibrium import BubbleData
from .least_squares import Minimum, minimise, usable_start
from .objective import Objective
from .result import Comparison, ParameterFit
from .unknowns import Unknown, choose_unknowns

_BLOCKED = "the fit stopped short of the least sum of squares, because the model would lose its solution for"
_ENDED_AT_JUMP = "the fit ended where the model's answer jumps to another solution for"
_CAUSES = {
    Status.BAD_INPUT: "the model refuses",
    Status.NO_SOLUTION: "the model has no solution for",
    Status.NOT_CONVERGED: "the solver did not converge for",
    Status.OUT_OF_RANGE: "the model's range excludes",
}


def fit(mix: Mixture, data: Any, parameters: Any = None, *, max_steps: int = 200) -> ParameterFit:
    """Fit parameters of the mixture's model to measurements by least squares.

    data: `BubbleData`, `DewData`, `TieLineData`, `DensityData`, `CriticalData` or `SuttonData`, or a list of them.
        A `VLEData` stands for `BubbleData`. A set that names its components may cover only some of the mixture's.
    parameters: a name such as "kij" or "omega", for every pair or component; ("kij", "CO2", "methane") or
        ("omega", "ethane"), for one; a list of these; or a mapping from these to starting values. The default is the
        model's pair parameter, if it has just one.

    The sum of weight × deviation² is minimised, where a deviation is ln(calculated/measured), or for a mole fraction
    the difference. No step may cost a point its solution. Points that never have one are reported in the result.
    """
    if not isinstance(mix, Mixture):
        raise InputError(f"mix must be a Mixture, not {type(mix).__name__}")
    max_steps = whole_number(max_steps, "max_steps", 1, 10**6)
    unknowns = choose_unknowns(mix, parameters)
    objective = Objective(mix, _datasets(data), unknowns)
    initial = np.array([unknown.start for unknown in unknowns])
    before = objective.comparisons(initial)
    positive = np.array([unknown.parameter.positive for unknown in unknowns])
    sizes = np.array([float(not (u.parameter.positive or u.parameter.unit)) for u in unknowns])
    start = usable_start(objective.deviations, initial, sizes)
    asked = f"the fit of {', '.join(unknown.label for unknown in unknowns)} in {mix.eos}"
    if np.isnan(objective.deviations(start)).all():
        causes = "; ".join(_point_notes(before))
        raise NoSolutionError(f"{asked} cannot start: {causes}. Check the data's units, or give other starting values")
    try:
        found = minimise(objective, start, positive, sizes, max_steps)
    except ConvergenceError as error:
        raise ConvergenceError(f"{asked} did not converge: {error}") from None
    result = _report(objective, unknowns, before, found)
    for note in result.notes:
        warnings.warn(note, stacklevel=2)
    return result


def _datasets(data: Any) -> list[FitData]:
    sets = [
        BubbleData(d) if isinstance(d, VLEData) else d for d in (data if isinstance(data, list | tuple) else [data])
    ]
    if not sets:
        raise InputError("data is empty")
    for one in sets:
        if not isinstance(one, FitData):
            raise InputError(
                f"cannot tell what kind of measurement this {type(one).__name__} holds: "
                "pass it as DensityData(...), CriticalData(...), BubbleData(...), DewData(...) or TieLineData(...)"
            )
    return sets


def _report(
    objective: Objective, unknowns: Sequence[Unknown], before: tuple[Comparison, ...], found: Minimum
) -> ParameterFit:
    initial = np.array([unknown.start for unknown in unknowns])
    spread = np.where(found.free, np.nan, np.sqrt(np.diag(found.covariance)))
    errors = np.where(found.free, np.inf, spread * np.sqrt(found.variance))
    determined = ~found.free & ~(errors > [_size(u, value) for u, value in zip(unknowns, found.values, strict=True)])
    after = objective.comparisons(found.values)
    notes = [
        *_point_notes(after),
        *_obstacle_notes(objective.points[found.blocking], _BLOCKED),
        *_obstacle_notes(objective.points[found.jumping], _ENDED_AT_JUMP),
    ]
    if not determined.all():
        loose = ", ".join(unknown.label for unknown, fixed in zip(unknowns, determined, strict=True) if not fixed)
        notes.append(f"the data do not determine {loose}")
    if np.isnan(found.variance):
        notes.append("there are no more measured values than parameters, so there are no standard errors")
    return ParameterFit(
        mixture=objective.mixture(found.values),
        names=tuple(unknown.label for unknown in unknowns),
        initial=initial,
        values=found.values,
        standard_errors=errors,
        determined=determined,
        correlation=found.covariance / np.outer(spread, spread),
        before=before,
        after=after,
        objective_before=objective.total(initial),
        objective_after=objective.total(found.values),
        notes=tuple(notes),
        _start=objective.mixture(initial),
        _datasets=tuple(objective.datasets),
    )


def _size(unknown: Unknown, value: float) -> float:
    """A standard error beyond this leaves the parameter open. A value near 0 may well be smaller than its error."""
    if unknown.parameter.positive:
        return value
    return np.inf if unknown.parameter.unit else max(abs(value), 1)


def _listed_rows(rows: np.ndarray, dataset: int) -> str:
    more = f" and {len(rows) - 10} more" * (len(rows) > 10)
    return f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:10]))}{more} of data set {dataset}"


def _point_notes(comparisons: Sequence[Comparison]) -> Iterator[str]:
    for dataset, c in {c.dataset: c for c in comparisons}.items():
        for status, cause in _CAUSES.items():
            if len(rows := np.flatnonzero(c.status == status)):
                yield f"{cause} {_listed_rows(rows, dataset)} ({c.kind}), which could not be fitted"
        if len(rows := np.flatnonzero(~c.stable & (c.status == 0))):
            yield f"the model's solution is not a stable state for {_listed_rows(rows, dataset)} ({c.kind})"


def _obstacle_notes(points: np.ndarray, note: str) -> Iterator[str]:
    for dataset in np.unique(points[:, 0]):
        rows = _listed_rows(np.unique(points[points[:, 0] == dataset, 1]), dataset)
        yield f"{note} {rows}; the standard errors do not allow for this. A weight of 0 lets a point go"
