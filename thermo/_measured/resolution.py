"""The composition-resolution test of ternary data (Van Ness, 1959; Chang, 1968, section 7.2)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial import Chebyshev

from .._core.errors import InputError
from .._core.result import Plottable
from .._core.units import Array, number, to_si
from .._mixture import Mixture
from .._model.labels import by_component
from .arguments import is_isothermal, measured_vapor
from .data import VLEData, per_row, refuse_rows
from .reference import ln_poynting, measured_ln_gamma, standard_states
from .smoothing import RATIO_TOLERANCE, Basis, Smoothed, line_base, polynomials, smooth
from .support import Support

ISOBAR_SPREAD = 1e-3  # relative


@dataclass(frozen=True, eq=False, repr=False)
class CompositionResolutionTest(Plottable):
    """The outcome of `composition_resolution_test`. Arrays have an entry for each row of `data`.

    component: the index of the component whose mole fraction x runs along the line.
    inconsistent: the rows, from 0, at which |residual| exceeds `tolerance`.
    ln_gamma: the measured ln γ, a column per component; NaN where a component is absent or y is missing.
    Q, Q_smoothed: gE/RT - (1 - x) gE/RT(x = 0), measured and smoothed with a polynomial of `degree`.
    residual: ln γ of `component` from the tangent to Q, minus the measured value; NaN at x = 0.
    residual_others: the same for the mean of the others' ln γ, weighted by their ratio; NaN at x = 1.
    """

    data: VLEData
    component: int
    inconsistent: np.ndarray
    tolerance: float
    ln_gamma: Array
    Q: Array
    Q_smoothed: Array
    degree: int
    residual: Array
    residual_others: Array

    def __repr__(self) -> str:
        return (
            f"CompositionResolutionTest(ln γ of component {self.component} is off by up to "
            f"{np.nanmax(abs(self.residual)):.2g}; rows beyond {self.tolerance:g}: {self.inconsistent.tolist()})"
        )

    def _columns(self) -> dict[str, Any]:
        own = {name: getattr(self, name) for name in ("Q", "Q_smoothed", "residual", "residual_others")}
        return self.data._columns() | self.data._named("ln_gamma", self.ln_gamma) | own


def composition_resolution_test(
    mix: Mixture | None,
    data: VLEData,
    *,
    tolerance: Any = 0.02,
    degree: Any = None,
    gamma: Any = None,
    Psat: Any = None,
    P_ref: Any = None,
    f_ref: Any = None,
    heat_of_mixing: Any = None,
    volume_of_mixing: Any = None,
) -> CompositionResolutionTest:
    """Compare one component's measured ln γ with the value that the slope of the measured gE gives.

    The rows, isothermal or isobaric, must lie on one line along which the other components keep their ratio.

    tolerance: the largest residual in ln γ that passes. The method itself sets none.
    degree: of the polynomial that smooths gE/RT; by default chosen from the data.
    gamma: activity coefficients in the shape of x, in place of those from the measured y.
    Psat, P_ref, f_ref: as in `total_pressure_fit`. Isobaric data take only Psat, with a row per point.
    heat_of_mixing: J/mol at each point of isobaric data; by default the model's. 0 neglects it.
    volume_of_mixing: m³/mol at each point, for isothermal `gamma` that hold at the measured pressures.
    """
    support, tolerance = Support(mix, data), number(tolerance, "", "tolerance", positive=True)
    i, base = _line(data)
    if not is_isothermal(data) and np.ptp(data.P) > ISOBAR_SPREAD * data.P.mean():
        raise InputError("composition_resolution_test needs data at one temperature or at one pressure")
    if gamma is None:
        if volume_of_mixing is not None:
            raise InputError("volume_of_mixing goes with gamma=; those from y are already adjusted to one pressure")
        ln_gamma = _from_vapor(support, Psat, P_ref, f_ref)
    elif any(argument is not None for argument in (Psat, P_ref, f_ref)):
        raise InputError("give either gamma, or the Psat, P_ref and f_ref from which it is calculated")
    else:
        ln_gamma = _from_user(by_component(gamma, support.names, "gamma"), data.x)

    x = data.x[:, i]
    known = np.where(data.x > 0, ln_gamma, 0)
    g = (data.x * known).sum(axis=1)
    curve = _along(_zero_at_one, x[np.isfinite(g)], g[np.isfinite(g)], degree, "gE/RT")
    slope = _slope(curve, x) - _xi(support, x, heat_of_mixing, volume_of_mixing)
    residual = curve(x) + (1 - x) * slope - ln_gamma[:, i]
    residual_others = np.where(x < 1, curve(x) - x * slope - known @ base, np.nan)
    chord = (1 - x) * curve(np.zeros(1))
    rows = np.flatnonzero(abs(residual) > tolerance)
    return CompositionResolutionTest(
        data, i, rows, tolerance, ln_gamma, g - chord, curve(x) - chord, curve.degree, residual, residual_others
    )


def _line(data: VLEData) -> tuple[int, Array]:
    for i in range(data.x.shape[1]):
        if (base := line_base(data.x, i)) is not None:
            return i, base
    raise InputError(
        f"composition_resolution_test needs rows on one line (within {RATIO_TOLERANCE} in x) along which one "
        "component varies and the others keep their ratio; choose them with data[rows]"
    )


def _from_user(gamma: Any, x: Array) -> Array:
    gamma = to_si(gamma, "", "gamma")
    if gamma.shape != x.shape:
        raise InputError(f"gamma must have the shape of x, {x.shape}, not {gamma.shape}")
    refuse_rows((x > 0) & ~(np.isfinite(gamma) & (gamma > 0)), gamma, "gamma must be positive and finite")
    return np.log(np.where(x > 0, gamma, np.nan))


def _from_vapor(support: Support, Psat: Any, P_ref: Any, f_ref: Any) -> Array:
    data = support.data
    y = measured_vapor(data, "composition_resolution_test")
    refuse_rows((data.x > 0) & (y == 0), y, "each component of the liquid must be in the vapour too")
    support.require(support.ln_phi(y)[1], "vapour", "phi")
    if is_isothermal(data):
        reference = standard_states(support, float(data.T.mean()), Psat, P_ref, f_ref)
        return measured_ln_gamma(support, y, np.log(reference.f) + ln_poynting(support, reference.P))
    if P_ref is not None or f_ref is not None:
        raise InputError("P_ref and f_ref apply to data at constant temperature only")
    support.model("Activity coefficients along an isobar", "gamma=")
    Psat = [None] * len(data) if Psat is None else to_si(Psat, "Pa", "Psat")
    if isinstance(Psat, np.ndarray) and Psat.shape != data.x.shape:
        raise InputError(f"for isobaric data Psat must have the shape of x, {data.x.shape}, not {Psat.shape}")
    f = [standard_states(support, T, p, P, None).f for T, p, P in zip(data.T, Psat, data.P, strict=True)]
    return measured_ln_gamma(support, y, np.log(f))


def _xi(support: Support, x: Array, heat: Any, volume: Any) -> Array:
    """ξ = Σ x_i d ln γ_i/dx, which the Gibbs-Duhem equation leaves when T or P changes along the line."""
    data, RT = support.data, support.R * support.data.T
    if is_isothermal(data):
        if heat is not None:
            raise InputError("heat_of_mixing applies to isobaric data only")
        if volume is None:
            return np.zeros(len(x))
        volume = per_row(volume, "m**3/mol", "volume_of_mixing", len(x))
        return volume / RT * _slope(_along(polynomials, x, data.P, None, "the pressure"), x)
    if volume is not None:
        raise InputError("volume_of_mixing applies to isothermal data only")
    heat = _model_heat(support) if heat is None else per_row(heat, "J/mol", "heat_of_mixing", len(x))
    return -heat / (RT * data.T) * _slope(_along(polynomials, x, data.T, None, "the temperature"), x)


def _model_heat(support: Support) -> Array:
    data, remedy = support.data, "heat_of_mixing= (0 neglects it)"
    states, missing = support.liquids("The heat of mixing", remedy)
    support.require(missing, "liquid", "partial_volumes")
    components = range(support.count)
    pure = [
        [support.pure_state(i, T, P, "liquid", remedy).H_res for i in components]
        for T, P in zip(data.T, data.P, strict=True)
    ]
    return np.array([state.H_res for state in states]) - (data.x * pure).sum(axis=1)


def _zero_at_one(x: Array, degree: int) -> Array:
    return (1 - x)[:, None] * polynomials(x, degree - 1)


def _along(basis: Basis, x: Array, values: Array, degree: Any, what: str) -> Smoothed:
    return smooth(basis, x, values, degree, np.linspace(x.min(), x.max(), 41), what)


def _slope(curve: Smoothed, x: Array) -> Array:
    return Chebyshev.interpolate(curve, curve.degree, domain=[0, 1]).deriv()(x)
