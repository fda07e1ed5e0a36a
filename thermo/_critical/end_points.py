"""Critical end points: a binary's critical phase in equilibrium with one more."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, NoSolutionError
from .._core.job import Job
from .._core.jobs.critical import END_POINT, END_POINT_NEAR_VACUUM, SOFTNESS, Stretch
from .._core.layout import Reader, layout
from .._core.result import Result, component_columns
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import fetch


@dataclass(frozen=True, eq=False, repr=False)
class CriticalEndPoint(Result):
    """A critical phase (V, z) that coexists with another phase (other_V, other_z) at T and P, in SI."""

    names: tuple[str, ...]
    T: float
    P: float
    V: float
    z: Array
    other_V: float
    other_z: Array

    def __repr__(self) -> str:
        return f"CriticalEndPoint(T={self.T:.7g} K, P={self.P:.7g} Pa, z={self.z}, other_z={self.other_z})"

    def _columns(self) -> dict[str, Any]:
        scalars = {name: [getattr(self, name)] for name in ("T", "P", "V", "other_V")}
        critical = component_columns("z", self.names, self.z)
        return scalars | critical | component_columns("other_z", self.names, self.other_z)


def splits_between(mix: MixtureBase, one: Reader, other: Reader) -> bool:
    """Whether the state halfway between two nodes is inside the spinodal."""
    middle = one.layout.read(0.5 * (one.array + other.array))
    return bool(fetch(mix, SOFTNESS, middle.z[:2], middle.T, middle.V).eigenvalue < 0)


def _solved(mix: MixtureBase, job: Job, given: Reader, near: Reader) -> CriticalEndPoint | None:
    """None where stability is lost at a jump of the model, and not to a phase that coexists."""
    try:
        found = fetch(mix, job, np.ones(2), given=given)
    except NoSolutionError:
        return None
    except ConvergenceError:
        raise ConvergenceError(
            f"the critical end point of {mix!r} near T = {near.T:.6g} K, P = {near.u.P:.6g} Pa: the solver did not "
            "converge. A range of T that leaves it out gives the others"
        ) from None
    T, P, V, other_V = map(float, (found.T, found.P, found.V, found.other_V))
    return CriticalEndPoint(mix.names, T, P, V, found.z, other_V, found.other_z)


def end_point_between(mix: MixtureBase, stable: Reader, unstable: Reader) -> CriticalEndPoint | None:
    return _solved(mix, END_POINT, layout(Stretch).zeros(stable=stable, unstable=unstable), unstable)


def end_point_near_vacuum(mix: MixtureBase, node: Reader) -> CriticalEndPoint | None:
    return _solved(mix, END_POINT_NEAR_VACUUM, node, node)
