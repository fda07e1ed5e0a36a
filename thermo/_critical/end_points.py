"""Critical end points: a binary's critical phase in equilibrium with one more."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, InputError
from .._core.result import Result
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.critical_stability import conditions
from .._solvers.curve_node import NODE_P, NODE_T, NODE_V, NODE_Z, STORED
from .._solvers.curves import halfway
from .._solvers.jobs import TRACE
from .._solvers.state import STATE_V, STATE_Z, state_at_pressure
from .branches import fraction_columns
from .stability import GLOBAL, quartic

_CONDITIONS = Question(conditions, "the critical conditions", "T", "V")
_HALFWAY = Question(halfway, "a point of the critical locus")
_STATE = Question(state_at_pressure, "the third phase", "T", "P")
_EIGENVALUE, _P, _LN_F = 2, 4, 5  # places in the row of `conditions`
# Next to a pure component the end point may lie at a mole fraction of 1e-20 or less.
_BISECTIONS, _BISECTIONS_NEAR_PURE = 12, 26
_SUBSTITUTIONS = 40
_TOLERANCE, _DISTINCT = 1e-9, 1e-4
_DIFFERENCE, _LONGEST_STEPS = 1e-6, np.array([0.01, 0.05, 4.0, 0.3, 4.0])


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
        critical = fraction_columns("z", self.names, self.z)
        return scalars | critical | fraction_columns("other_z", self.names, self.other_z)


def _state(node: Array) -> tuple[Array, float, float]:
    return node[NODE_Z : NODE_Z + 2], float(node[NODE_T]), float(node[NODE_V])


def _conditions(mix: MixtureBase, z: Array, T: float, V: float, u: Array) -> Array:
    return ask(mix, _CONDITIONS, z, T, V, 0, _LN_F + 2, extra=u)[0]


def splits_between(mix: MixtureBase, one: Array, other: Array) -> bool:
    """Whether the state halfway between two nodes is inside the spinodal."""
    z, T, V = _state(0.5 * (one + other))
    return bool(_conditions(mix, z, T, V, np.sqrt(z))[_EIGENVALUE] < 0)


def _packed(V: float, z: Array) -> list[float]:
    return [np.log(V), np.log(max(z[0], TRACE) / max(z[1], TRACE))]


def _unpacked(unknowns: Array) -> tuple[float, float, Array, float, Array]:
    """T, then V and z of each phase, from ln T and each phase's ln V and ln(z1/z2)."""
    T, V, ratio, other_V, other_ratio = np.exp(np.clip(unknowns, -600, 600)).tolist()
    return T, V, np.array([ratio, 1]) / (1 + ratio), other_V, np.array([other_ratio, 1]) / (1 + other_ratio)


def _newton(residuals: Callable[[Array], Array], unknowns: Array) -> Array:
    """With a limit on each unknown's step, which scipy's solvers lack: a trace must move far, and T hardly at all."""
    for _ in range(150):
        values = residuals(unknowns)
        jacobian = np.transpose([residuals(unknowns + h) - residuals(unknowns - h) for h in _DIFFERENCE * np.eye(5)])
        if not (np.isfinite(jacobian).all() and np.linalg.det(jacobian)):
            break
        step = np.linalg.solve(jacobian / (2 * _DIFFERENCE), values)
        step /= max(1.0, np.abs(step / _LONGEST_STEPS).max())
        allowed = (part for part in 0.5 ** np.arange(20) if np.isfinite(residuals(unknowns - part * step)).all())
        unknowns = unknowns - next(allowed, 0.0) * step
        if np.abs(step).max() < 1e-10 or np.abs(values).max() < 1e-2 * _TOLERANCE:
            break
    return unknowns


def _solve(mix: MixtureBase, node: Array, other_V: float, other_z: Array) -> CriticalEndPoint:
    z, T, V = _state(node)
    u, P_scale = _conditions(mix, z, T, V, np.sqrt(z))[:2], mix.R * T / V

    def rows(unknowns: Array) -> tuple[Array, Array]:
        T, V, z, other_V, other_z = _unpacked(unknowns)
        return _conditions(mix, z, T, V, u), _conditions(mix, other_z, T, other_V, u)

    def residuals(unknowns: Array) -> Array:
        try:
            critical, other = rows(unknowns)
        except InputError:  # a trial state that the model does not allow
            return np.full(5, np.nan)
        return np.array([*critical[_EIGENVALUE:_P], (critical[_P] - other[_P]) / P_scale, *(critical - other)[_LN_F:]])

    found = _newton(residuals, np.array([np.log(T), *_packed(V, z), *_packed(other_V, other_z)]))
    distinct, near = np.abs(found[1:3] - found[3:]).max() > _DISTINCT, abs(found[0] - np.log(T)) < 1e-3
    if not (distinct and near and np.abs(residuals(found)).max() < _TOLERANCE):
        raise _failure(mix, node)
    T, V, z, other_V, other_z = _unpacked(found)
    P = rows(found)[other_V > V][_P]  # that of the less dense phase, which loses fewer digits
    return CriticalEndPoint(mix.names, T, float(P), V, z, other_V, other_z)


def _failure(mix: MixtureBase, node: Array) -> ConvergenceError:
    where = f"T = {node[NODE_T]:.6g} K, P = {node[NODE_P]:.6g} Pa"
    return ConvergenceError(
        f"the critical end point of {mix!r} near {where}: the solver did not converge. "
        "A range of T that leaves it out gives the others"
    )


def _rival(mix: MixtureBase, node: Array) -> Array:
    """The distance below the node's tangent plane of another phase, or 0; then that phase's V and z."""
    return ask(mix, GLOBAL, *_state(node), 0, 4)[0]


def _descended(mix: MixtureBase, node: Array, w: Array) -> tuple[float, Array]:
    """V and z of a phase after damped substitution towards its lowest place under the node's tangent plane."""
    z, T, V = _state(node)
    plane = _conditions(mix, z, T, V, np.sqrt(z))[_LN_F:]
    for _ in range(_SUBSTITUTIONS):
        state = ask(mix, _STATE, w, T, float(node[NODE_P]), 0, STATE_Z + 4)[0]
        V, z = float(state[STATE_V]), state[STATE_Z : STATE_Z + 2]
        change = plane - _conditions(mix, z, T, V, np.sqrt(z))[_LN_F:]
        w = np.maximum(z * np.exp(0.5 * (change - change.max())), TRACE)
    return V, z


def end_point_between(mix: MixtureBase, stable: Array, unstable: Array) -> CriticalEndPoint:
    """Bisect between two nodes of a locus until the third phase barely dips below the plane, then solve."""
    for bisection in range(_BISECTIONS_NEAR_PURE):
        if bisection >= _BISECTIONS and _state(stable)[0].min() > 0.5 * _state(unstable)[0].min():
            break
        pair = np.concatenate([stable, unstable])
        middle = ask(mix, _HALFWAY, np.ones(2), 0.0, 0.0, 0, 2 * STORED, extra=pair)[0][:STORED]
        try:
            is_stable = quartic(mix, *_state(middle)) > 0 and _rival(mix, middle)[0] == 0
        except ConvergenceError:  # the bracket is only a start, and the solution is checked
            break
        stable, unstable = (middle, unstable) if is_stable else (stable, middle)
    rival = _rival(mix, unstable)
    if rival[0] == 0:
        raise _failure(mix, unstable)
    try:
        return _solve(mix, unstable, rival[1], rival[2:])
    except ConvergenceError:
        return _solve(mix, unstable, *_descended(mix, unstable, rival[2:]))


def end_point_near_vacuum(mix: MixtureBase, node: Array) -> CriticalEndPoint:
    """A liquid that is still stable at the lowest pressure boils below it, into a nearly ideal gas."""
    z, T, V = _state(node)
    fugacities = np.maximum(np.exp(_conditions(mix, z, T, V, np.sqrt(z))[_LN_F:]), TRACE)
    return _solve(mix, node, mix.R * T / fugacities.sum(), fugacities / fugacities.sum())
