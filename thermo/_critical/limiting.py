"""The slopes of a critical locus at its pure ends (Redlich and Kister, J. Chem. Phys. 36 (1962) 2002)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import InputError, NoSolutionError
from .._core.result import Result
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.rows import frozen
from .._phase.helmholtz import second_order, third_order
from .point import critical_points


def _excess_slopes(ends: Array, slopes: Array) -> Array:
    """How much steeper than the straight line each end is; 0 if that is mere rounding."""
    excess = slopes - (ends[::-1] - ends)
    return np.where(np.abs(excess) > 1e-9 * ends, excess, 0.0)


def _pole(ends: Array, slopes: Array) -> float | None:
    first, second = _excess_slopes(ends, slopes).tolist()
    return first / (first - second) if first * second < 0 else None


@dataclass(frozen=True, eq=False, repr=False)
class LimitingSlopes(Result):
    """For each component of a binary, in SI: its critical point in the model, and the slopes of the locus there.

    The slopes are by the mole fraction of the other component.
    """

    names: tuple[str, ...]
    Tc: Array
    Pc: Array
    Vc: Array
    dTc_dx: Array
    dPc_dx: Array
    _mix: MixtureBase

    @property
    def T_pole(self) -> float | None:
        """The z[0] at which the interpolation of T has a pole, or None."""
        return _pole(self.Tc, self.dTc_dx)

    @property
    def P_pole(self) -> float | None:
        """The same for P."""
        return _pole(self.Pc, self.dPc_dx)

    def estimate_T(self, z: Any) -> Any:
        """Redlich and Kister's rough interpolation of the critical T. It assumes a locus that joins the pure ends."""
        return self._interpolate("T", self.Tc, self.dTc_dx, z)

    def estimate_P(self, z: Any) -> Any:
        """The same for the critical P. Both raise NoSolutionError if their formula has a pole."""
        return self._interpolate("P", self.Pc, self.dPc_dx, z)

    def _interpolate(self, name: str, ends: Array, slopes: Array, z: Any) -> Any:
        if (pole := _pole(ends, slopes)) is not None:
            raise NoSolutionError(
                f"the interpolation of the critical {name} of {self._mix!r} has a pole at z[0] = {pole:.4g}; "
                "critical_locus() gives the locus itself"
            )
        amounts = self._mix._amounts(z)
        if not (np.isfinite(amounts).all() and (amounts >= 0).all() and amounts.any(axis=-1).all()):
            raise InputError("z must be finite, not negative, and not zero for both components")
        x, excess = amounts / amounts.sum(axis=-1, keepdims=True), _excess_slopes(ends, slopes)
        bulge = x.prod(axis=-1) * excess.prod() / (x @ excess[::-1]) if excess.all() else 0.0
        return frozen(x @ ends + bulge)

    def __repr__(self) -> str:
        return f"LimitingSlopes({list(self.names)}, dTc_dx={self.dTc_dx} K, dPc_dx={self.dPc_dx} Pa)"

    def _columns(self) -> dict[str, Any]:
        return {"solvent": self.names} | {name: getattr(self, name) for name in ("Tc", "Pc", "Vc", "dTc_dx", "dPc_dx")}


def _at_pure_end(mix: MixtureBase, solvent: int) -> tuple[float, ...]:
    z = np.eye(2)[solvent]
    points = critical_points(mix, z, None)
    if not points:
        raise NoSolutionError(f"the limiting slopes of {mix!r}: {mix.names[solvent]} has no critical point")
    T, P, V = points[0].T, points[0].P, points[0].V
    RT, by_x = mix.R * T, 1 - 2 * z
    # P = RT (1/V - F_V), and dP/dV = 0 here.
    F_V, F_VV = second_order(mix, z, T, V)[-1], third_order(mix, z, T, V, np.eye(4)[-1])
    P_x, P_T = -RT * F_V[:2] @ by_x, P / T - RT * F_V[2]
    P_Vx, P_VT = -RT * F_VV[:2] @ by_x, -RT * F_VV[2]
    dT_dx = -(P_Vx + P_x**2 / RT) / P_VT
    return T, P, V, dT_dx, P_x + P_T * dT_dx


def limiting_slopes(mix: MixtureBase) -> LimitingSlopes:
    Tc, Pc, Vc, dTc_dx, dPc_dx = np.transpose([_at_pure_end(mix, solvent) for solvent in range(2)])
    return LimitingSlopes(mix.names, Tc, Pc, Vc, dTc_dx, dPc_dx, mix)
