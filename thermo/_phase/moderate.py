"""Gas mixtures at moderate pressure, after Redlich and Kwong, Chem. Rev. 44 (1949) 233.

The paper's forms are for its own equation. Here they are written with B and ∂(nB)/∂n_i, so they serve any model.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core.errors import InputError, OutOfRangeError
from .._core.result import Result
from .._core.units import Array, number, to_si
from .._model.labels import index_of
from .gas_table import WithGases
from .state import State
from .virial import partial_second_virials

METHODS = ("virial", "pure", "partial", "corrected")

PureGas = Callable[[float], tuple[float, float]]  # from the pressure to Z and ln φ


class GasMixture(WithGases):
    """What these forms ask of a mixture."""

    state: Callable[..., State]
    second_virial: Callable[..., Any]


@dataclass(frozen=True, eq=False)
class GasEstimate(Result):
    """Z and each ln φ of a gas mixture, by one of the forms of Redlich and Kwong (1949)."""

    method: str
    names: tuple[str, ...]
    T: float
    P: float
    z: Array
    Z: float
    ln_phi: Array

    def _columns(self) -> dict[str, Any]:
        return {"component": self.names, "z": self.z, "ln_phi": self.ln_phi}

    def __repr__(self) -> str:
        ln_phi = np.array2string(self.ln_phi, precision=5, separator=", ")
        return f"GasEstimate({self.method}, T={self.T:.7g} K, P={self.P:.7g} Pa, Z={self.Z:.6g}, ln_phi={ln_phi})"


def _measured_gas(name: str, isotherm: Any) -> PureGas:
    """A spline through (Z - 1)/P, whose integral is ln φ. It is continued down to zero pressure along its tangent."""
    from scipy.interpolate import CubicSpline

    if not (isinstance(isotherm, tuple | list) and len(isotherm) == 2):
        raise InputError(f"the isotherm of {name} must be a pair (P, Z) of arrays, not {isotherm!r:.80}")
    P, Z = to_si(isotherm[0], "Pa", f"P of {name}"), to_si(isotherm[1], "", f"Z of {name}")
    if P.ndim != 1 or P.shape != Z.shape or not (np.isfinite(P + Z) & (Z > 0) & ((P > 0) | (P == 0) & (Z == 1))).all():
        raise InputError(f"the isotherm of {name} needs as many Z as P, all positive and finite")
    order = np.argsort(P)[np.count_nonzero(P == 0) :]
    P, Z = P[order], Z[order]
    if len(P) < 2 or not np.diff(P).all():
        raise InputError(f"the isotherm of {name} needs two or more pressures, all different")
    spline = CubicSpline(P, (Z - 1) / P)

    def gas(pressure: float) -> tuple[float, float]:
        if pressure > P[-1] * (1 + 1e-12):
            raise OutOfRangeError(f"the isotherm of {name} ends at {P[-1]:g} Pa, but is needed at {pressure:g} Pa")
        low, high = sorted([pressure, P[0]])
        start, slope = spline(P[0]) - P[0] * spline(P[0], 1), spline(P[0], 1)
        excess = spline(pressure) if pressure > P[0] else start + slope * pressure
        return 1 + pressure * excess, (start + slope * low / 2) * low + spline.integrate(P[0], high)

    return gas


def _model_gas(mix: GasMixture, place: int, T: float) -> PureGas:
    def gas(pressure: float) -> tuple[float, float]:
        if pressure == 0:
            return 1.0, 0.0
        state = mix.state(np.eye(len(mix))[place], T=T, P=pressure, phase="vapor")
        if state.label == "liquid":
            raise OutOfRangeError(f"pure {mix.names[place]} is no gas at {T:g} K and {pressure:g} Pa in {mix.eos}")
        return state.Z, state.ln_phi_mean

    return gas


def _isotherms(mix: GasMixture, pure_Z: Any) -> dict[int, PureGas]:
    if not hasattr(pure_Z, "items"):
        raise InputError(f"pure_Z must map components to isotherms (P, Z), not be {pure_Z!r:.80}")
    gases = {index_of(key, mix.names): _measured_gas(str(key), isotherm) for key, isotherm in pure_Z.items()}
    if len(gases) < len(pure_Z):
        raise InputError("pure_Z names a component twice")
    return gases


def _corrected(mix: GasMixture, z: Array, T: float, P: float, measured: dict[int, PureGas]) -> tuple[float, Array]:
    """Eqs. 28 and 29: the model's misfit for each pure gas is carried over to the mixture."""
    state, misfits = mix.state(z, T=T, P=P, phase="vapor"), np.zeros((len(mix), 2))
    for place, gas in measured.items():
        misfits[place] = np.subtract(gas(P), _model_gas(mix, place, T)(P))
    return float(state.Z + z @ misfits[:, 0]), state.ln_phi + misfits[:, 1]


def _expanded(
    mix: GasMixture, z: Array, T: float, P: float, method: str, measured: dict[int, PureGas]
) -> tuple[float, Array]:
    density = P / (mix.R * T)
    first_order = partial_second_virials(mix, z, T) * density
    if method == "virial":  # eqs. 20 and 30
        return float(1 + z @ first_order), first_order
    own = np.array([mix.second_virial(pure, T) for pure in np.eye(len(mix))]) * density
    gases = [measured.get(place) or _model_gas(mix, place, T) for place in range(len(mix))]
    if method == "pure":  # eq. 34
        Z, ln_phi = np.transpose([gas(P) for gas in gases])
        return z @ (Z + first_order - own), ln_phi + first_order - own
    Z, ln_phi = np.transpose([gas(P * share) for gas, share in zip(gases, z, strict=True)])  # eqs. 35 to 37
    unlike = first_order - 2 * z * own + z**2 @ own
    return z @ (Z + unlike), ln_phi + Z - z @ Z + unlike


def gas_estimate(mix: GasMixture, z: Any, T: Any, P: Any, method: str, pure_Z: Any) -> GasEstimate:
    z, T, P = mix._fractions(z), number(T, "K", "T", positive=True), number(P, "Pa", "P", positive=True)
    if method not in METHODS:
        raise InputError(f"method must be one of {', '.join(METHODS)}, not {method!r}")
    measured = {} if pure_Z is None else _isotherms(mix, pure_Z)
    if bool(measured) != (method == "corrected") and method in ("virial", "corrected"):
        raise InputError(f'the method "{method}" {"takes no" if measured else "needs"} pure_Z')
    Z, ln_phi = (
        _corrected(mix, z, T, P, measured) if method == "corrected" else _expanded(mix, z, T, P, method, measured)
    )
    if not Z > 0:
        raise OutOfRangeError(f'{P:g} Pa is no moderate pressure at {T:g} K: the method "{method}" gives Z = {Z:.3g}')
    return GasEstimate(method, mix.names, T, P, z, float(Z), ln_phi)


def raoult_correction(mix: GasMixture, y: Any, T: Any, P: Any, Psat: Any, V_liquid: Any) -> Array:
    """Eq. 33."""
    y, T, P = mix._fractions(y, "y"), number(T, "K", "T", positive=True), number(P, "Pa", "P", positive=True)
    Psat, V_liquid = to_si(Psat, "Pa", "Psat"), to_si(V_liquid, "m^3/mol", "V_liquid")
    for name, values in (("Psat", Psat), ("V_liquid", V_liquid)):
        if values.shape != y.shape or not (np.isfinite(values) & (values >= 0)).all():
            raise InputError(f"{name} needs {len(y)} finite values that are not negative, one per component")
    own = np.array([mix.second_virial(pure, T) for pure in np.eye(len(mix))])
    return ((own - V_liquid) * (P - Psat) + (partial_second_virials(mix, y, T) - own) * P) / (mix.R * T)
