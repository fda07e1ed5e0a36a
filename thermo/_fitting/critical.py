"""Measured critical points, as data to fit."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, InputError, OutOfRangeError
from .._core.status import Status
from .._core.units import Array, number
from .._mixture import Mixture
from .._model.entries import Change
from .data import FitData, Outcome, in_terms_of, slopes_in_terms_of
from .sensitivity import critical_slopes


class _CriticalBase(FitData):
    _kind = "critical"
    _spear = True

    def _measured_P(self, x: Any) -> Any:
        """The measured critical pressure of a binary at the first component's mole fraction."""
        raise NotImplementedError

    def _measured_slope(self, x: Any) -> Any:
        raise NotImplementedError

    def _distance(self, row: int, point: Any) -> float:
        raise NotImplementedError

    def _points(self, search: Callable[[int], Sequence[Any]]) -> tuple[list[Any], np.ndarray]:
        """For each row, the nearest of the critical points that `search` finds, or None, and the status."""
        points: list[Any] = [None] * self._rows
        status = np.full(self._rows, Status.NO_SOLUTION, np.int8)
        for row in range(self._rows):
            try:
                found = search(row)
            except (ConvergenceError, OutOfRangeError) as error:
                status[row] = Status.NOT_CONVERGED if isinstance(error, ConvergenceError) else Status.OUT_OF_RANGE
                continue
            if len(found) > 1:  # one that is not even locally stable cannot be what was measured
                found = [point for point in found if point.locally_stable] or found
            if found:
                points[row], status[row] = min(found, key=partial(self._distance, row)), Status.OK
        return points, status

    def _calculate(self, mix: Mixture) -> Outcome:
        """Spear's comparison: the model's P at each T, against the measured P at the model's composition."""
        points, status = self._points(lambda row: mix.critical_points_at(T=self._table["T"][row]))
        z = np.array([np.full(2, np.nan) if point is None else point.z for point in points])
        revised = {"z": z, "P": self._measured_P(z[:, 0])}

        def slopes(changes: Sequence[Change]) -> dict[str, Array]:
            x, _, ln_P = critical_slopes(mix, _values(points, "T"), _values(points, "V"), z, changes, at_T=True)
            return {"P": ln_P, "revised P": self._measured_slope(z[:, :1]) * x}

        return Outcome({"P": _values(points, "P")}, status, slopes, lambda: _stable(points), revised)

    def _deviations(self, name: str, outcome: Outcome) -> Array:
        if not self._spear:
            return super()._deviations(name, outcome)
        # Spear minimises absolute differences. One constant divisor lets them join other kinds of data.
        return (outcome.calculated["P"] - outcome.revised["P"])[:, None] / np.mean(self._table["P"])

    def _slopes(self, name: str, outcome: Outcome, slopes: Mapping[str, Array]) -> Array:
        if not self._spear:
            return super()._slopes(name, outcome, slopes)
        return (outcome.calculated["P"][:, None] * slopes["P"] - slopes["revised P"]) / np.mean(self._table["P"])


def _values(points: Sequence[Any], name: str) -> Array:
    return np.array([np.nan if point is None else getattr(point, name) for point in points])


def _stable(points: Sequence[Any]) -> list[bool]:
    return [point is None or point.stable for point in points]


class CriticalData(_CriticalBase):
    """Critical T and P, or one of them, of compositions z. `table` is what `read_states` returns.

    objective="TP" compares the model's nearest critical point of each z. A measured V or mass_density is compared
    too, but counts only if `weights` names it.
    objective="spear", for a binary, finds the model's critical point at each T and compares its P with the measured
    pressures, interpolated to the model's composition (Spear, 1969). The error in T does not count.
    """

    def __init__(
        self,
        table: Any = None,
        *,
        z: Any = None,
        T: Any = None,
        P: Any = None,
        V: Any = None,
        mass_density: Any = None,
        components: Any = None,
        objective: str = "TP",
        weights: Any = 1,
    ) -> None:
        if not isinstance(objective, str) or objective.lower() not in ("tp", "spear"):
            raise InputError(f'objective must be "TP" or "spear", not {objective!r:.80}')
        self._spear = objective.lower() == "spear"
        self._store(table, components, z=z, T=T, P=P, V=V, mass_density=mass_density)
        self._require("z")
        if not self._spear:
            self._compare(weights, T=1, P=1, V=0, mass_density=0)
            return
        self._require("T", "P")
        if self._width != 2 or len(np.unique(self._table["z"][:, 0])) < 3:
            raise InputError("Spear's objective needs critical points of a binary at three or more compositions")
        if V is not None or mass_density is not None:
            raise InputError("Spear's objective compares pressures only; leave out V and mass_density")
        self._compare(weights, P=1)

    def _curve(self, x: Any) -> tuple[Any, Any]:
        """A shape-preserving cubic through the points, and x held to their range. Beyond that it is straight."""
        from scipy.interpolate import PchipInterpolator

        knots, group = np.unique(self._table["z"][:, 0], return_inverse=True)
        curve = PchipInterpolator(knots, np.bincount(group, self._table["P"]) / np.bincount(group))
        return curve, np.clip(x, knots[0], knots[-1])

    def _measured_P(self, x: Any) -> Any:
        curve, inside = self._curve(x)
        return curve(inside) + curve(inside, 1) * (x - inside)

    def _measured_slope(self, x: Any) -> Any:
        curve, inside = self._curve(x)
        return curve(inside, 1)

    def _distance(self, row: int, point: Any) -> float:
        gaps = [np.log(getattr(point, name) / self._table[name][row]) for name in ("T", "P") if name in self._table]
        return float(np.nansum(np.square([*gaps, point.z[0] - self._table["z"][row, 0]])))

    def _calculate(self, mix: Mixture) -> Outcome:
        if self._spear:
            return super()._calculate(mix)
        z = self._table["z"]
        points, status = self._points(lambda row: mix.critical_points(z[row]))
        T, P, V = (_values(points, name) for name in ("T", "P", "V"))
        volumetric = {name: in_terms_of(name, V, T, P, z, mix) for name in self._weights if name not in ("T", "P")}

        def slopes(changes: Sequence[Change]) -> dict[str, Array]:
            ln_T, ln_V, ln_P = critical_slopes(mix, T, V, z, changes, at_T=False)
            own = {name: slopes_in_terms_of(name, ln_V, ln_T, ln_P, mix, changes) for name in volumetric}
            return {"T": ln_T, "P": ln_P} | own

        return Outcome({"T": T, "P": P} | volumetric, status, slopes, lambda: _stable(points))


class SuttonData(_CriticalBase):
    """A binary's critical pressures as correlated by Sutton (1965), compared at temperatures T by Spear's objective.

    P = P1 x1² + P2 x2² + x1 x2 / (A + B (x1 - x2) + C (x1 - x2)²), with P1 and P2 in Pa and A, B and C in 1/Pa.
    """

    def __init__(
        self, *, T: Any, P1: Any, P2: Any, A: Any, B: Any = 0, C: Any = 0, components: Any = None, weights: Any = 1
    ) -> None:
        self._ends = number(P1, "Pa", "P1", positive=True), number(P2, "Pa", "P2", positive=True)
        self._divisor = np.polynomial.Polynomial([number(v, "1/Pa", n) for n, v in zip("ABC", (A, B, C), strict=True)])
        extremes = self._divisor(np.clip([-1, 1, *self._divisor.deriv().roots()], -1, 1))
        if extremes.min() <= 0 <= extremes.max():
            raise InputError("A + B (x1 - x2) + C (x1 - x2)² is zero at some composition, so P has a pole there")
        pressures = self._measured_P(np.linspace(0, 1, 101))
        if pressures.min() <= 0:
            raise InputError("these coefficients give a negative critical pressure; A, B and C are in 1/Pa")
        # The composition and pressure of each point follow from the model; these two only set the width and scale.
        self._store(None, components, T=T, z=0.5, P=pressures.mean())
        self._require("T")
        self._compare(weights, P=1)

    def _measured_P(self, x: Any) -> Any:
        return self._ends[0] * x**2 + self._ends[1] * (1 - x) ** 2 + x * (1 - x) / self._divisor(2 * x - 1)

    def _measured_slope(self, x: Any) -> Any:
        divisor, slope = self._divisor(2 * x - 1), 2 * self._divisor.deriv()(2 * x - 1)
        return 2 * (self._ends[0] * x - self._ends[1] * (1 - x)) + (1 - 2 * x - x * (1 - x) * slope / divisor) / divisor

    def _distance(self, row: int, point: Any) -> float:
        return abs(point.P - self._measured_P(point.z[0]))

    def _columns(self) -> dict[str, Any]:
        return {"T": self._table["T"]}
