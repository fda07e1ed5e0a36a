"""Vapour compositions and activity coefficients from total pressures (Barker, 1953; Chang, 1968, chapters 5 and 7)."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from math import comb
from typing import Any

import numpy as np

from .._core.errors import ConvergenceError, InputError
from .._core.result import Plottable
from .._core.units import Array, whole_number
from .._mixture import Mixture
from .arguments import isotherm, row_weights
from .data import VLEData
from .reference import Reference, compression_error, ln_poynting, measured_ln_gamma, standard_states
from .support import Support
from .virial import check_virial_range, virial_matrix

MOST_TERMS = 5
MOST_PASSES = 300
TOLERANCE = 1e-8  # on the change of y and of ln P between passes
LARGEST_COMPRESSION = 0.01  # in gE/RT
SINGULAR = 1e-9  # ratio of singular values below which the data do not fix the constants

Correction = Callable[[Array, Array], Array]  # (P, y) -> ln(p_i/(x_i γ_i))


@dataclass(frozen=True, eq=False, repr=False)
class TotalPressureFit(Plottable):
    """The outcome of `total_pressure_fit` or `barker_fit`.

    coefficients: B_k of gE/RT = x1 x2 Σ B_k (x1 - x2)^k, from k = 0. With three or more components, a row for each
        pair in the order (0, 1), (0, 2), ..., (1, 2), ...
    standard_errors: those of the coefficients, from the scatter of P alone.
    ternary_coefficients, ternary_errors: C of each term C x_i x_j x_k; empty unless asked for.
    P, y, ln_gamma: calculated for each row of `data`; y and ln_gamma have a column per component.
    ln_gamma_measured: from the measured y, if any; NaN where a component or the model's vapour root is missing.
    sd_P: sqrt(Σ (P - P_calc)²/(points - constants)) in Pa, not weighted.
    mean_deviation: the mean of |P - P_calc|/P_calc.
    Psat: the vapour pressures used; NaN where none was needed.
    P_ref, f_ref: the pressure at which ln_gamma holds and the standard fugacities there; None for `barker_fit`.
    solutes: the indices of the components that follow Henry's law.
    henry_constants, henry_errors: their Henry constants at P_ref (Pa), with standard errors (0 if held fixed).
    """

    data: VLEData
    coefficients: Array
    standard_errors: Array
    ternary_coefficients: Array
    ternary_errors: Array
    P: Array
    y: Array
    ln_gamma: Array
    ln_gamma_measured: Array | None
    sd_P: float
    mean_deviation: float
    Psat: Array
    P_ref: float | None
    f_ref: Array | None
    solutes: tuple[int, ...]
    henry_constants: Array
    henry_errors: Array

    def __repr__(self) -> str:
        henry = "".join(f", Henry constant {H:.5g} Pa" for H in self.henry_constants)
        return (
            f"TotalPressureFit({len(self.P)} points, coefficients {self.coefficients.round(5).tolist()}{henry}; "
            f"sd of P {self.sd_P:.3g} Pa, mean deviation {self.mean_deviation:.2%})"
        )

    def _columns(self) -> dict[str, Any]:
        calculated = self.data._named("y_calc", self.y) | self.data._named("ln_gamma", self.ln_gamma)
        return self.data._columns() | {"P_calc": self.P} | calculated


@dataclass(frozen=True)
class _Solution:
    constants: Array
    errors: Array
    P: Array
    y: Array


def total_pressure_fit(
    mix: Mixture | None,
    data: VLEData,
    terms: int = 3,
    Psat: Any = None,
    P_ref: Any = None,
    *,
    f_ref: Any = None,
    henry: Any = None,
    ternary_terms: bool = False,
    weights: Any = None,
) -> TotalPressureFit:
    """Fit a Redlich-Kister excess Gibbs energy to isothermal P(x) at any pressure, and calculate y from it.

    mix: the model for the supporting properties. It may be None if `data` has `phi` and `partial_volumes`, and
        either rows of the pure components or `f_ref` are given.
    terms: 1 to 5 constants for each pair of components.
    Psat: vapour pressures. Those left as None come from the data's pure rows, or else from the model.
    P_ref: the pressure to which the activity coefficients are adjusted; by default the highest vapour pressure.
    f_ref: fugacities of the pure liquids at P_ref, in place of those from Psat. A solute's entry fixes its Henry
        constant. Entries may be None.
    henry: the components (names or indices) that follow Henry's law, with γ = 1 at infinite dilution in the first
        of the others and a fitted Henry constant. By default, those that have no vapour pressure in the model.
    ternary_terms: also fit a term C x_i x_j x_k for each three components.
    weights: of the squared pressure residuals; by default 1/P².
    """
    support = Support(mix, data)
    T, weights = isotherm(data, "total_pressure_fit"), row_weights(weights, data.P**-2)
    reference = standard_states(support, T, Psat, P_ref, f_ref, henry)
    basis = _ln_gamma_terms(data.x, terms, ternary_terms, reference.solutes)
    size, unknown = basis.shape[-1], np.isnan(reference.f)
    f = _first_henry_constants(data, reference)
    ln_f = np.log(f) + ln_poynting(support, reference.P)

    # ln(H/first guess) is one more constant, which multiplies its own component's partial pressure.
    selector = np.broadcast_to(np.eye(support.count)[:, unknown], (*data.x.shape, unknown.sum()))
    raoult = data.x * np.where(np.isnan(reference.Psat), f, reference.Psat)
    solution = _solve(
        data,
        np.concatenate([basis, selector], axis=-1),
        weights,
        lambda _, y: ln_f - support.ln_phi(y)[0],
        raoult / raoult.sum(axis=1, keepdims=True),
    )
    support.require(support.ln_phi(solution.y)[1], "vapour", "phi")
    _warn_if_compressible(compression_error(support, reference.P))

    shift, error = np.zeros((2, support.count))
    shift[unknown], error[unknown] = solution.constants[size:], solution.errors[size:]
    f = f * np.exp(shift)
    return TotalPressureFit(
        **_shared_fields(data, solution, basis, terms),
        ln_gamma_measured=None if data.y is None else measured_ln_gamma(support, data.y, ln_f + shift),
        Psat=reference.Psat,
        P_ref=reference.P,
        f_ref=f,
        solutes=tuple(reference.solutes),
        henry_constants=f[reference.solutes],
        henry_errors=(f * error)[reference.solutes],
    )


def barker_fit(
    mix: Mixture | None,
    data: VLEData,
    terms: int = 3,
    Psat: Any = None,
    *,
    virial: Any = "pitzer-curl",
    liquid_volumes: Any = None,
    ternary_terms: bool = False,
    weights: Any = None,
) -> TotalPressureFit:
    """Barker's form of `total_pressure_fit`, for low pressures: the vapour has second virial coefficients only.

    mix: may be None if `virial` and `liquid_volumes` are given as numbers.
    virial: "pitzer-curl" (from the components' Tc, Pc, omega and Vc), "model", the matrix B_ij in m³/mol, the pure
        B_ii (for an ideal solution of gases), or 0 for an ideal gas.
    liquid_volumes: molar volumes of the pure liquids; by default the model's.
    weights: of the squared pressure residuals; by default 1.
    """
    support = Support(mix, data)
    T, weights = isotherm(data, "barker_fit"), row_weights(weights, np.ones(len(data)))
    Psat = support.vapor_pressures(Psat, T)
    B, v, RT = virial_matrix(support, virial, T), support.liquid_volumes(liquid_volumes, T, Psat), support.R * T
    check_virial_range(B, np.eye(support.count), Psat, RT)

    def correction(P: Array, y: Array) -> Array:
        partial_B = 2 * y @ B - np.einsum("ri,ij,rj->r", y, B, y)[:, None]
        return np.log(Psat) + (B.diagonal() * Psat - partial_B * P[:, None] + v * (P[:, None] - Psat)) / RT

    basis = _ln_gamma_terms(data.x, terms, ternary_terms, [])
    solution = _solve(data, basis, weights, correction, data.x * Psat / (data.x @ Psat)[:, None])
    check_virial_range(B, solution.y, solution.P, RT)
    measured = None
    if data.y is not None:
        K = np.divide(data.y, data.x, out=np.full(data.x.shape, np.nan), where=data.x * data.y > 0)
        measured = np.log(K * data.P[:, None]) - correction(data.P, data.y)
    return TotalPressureFit(
        **_shared_fields(data, solution, basis, terms),
        ln_gamma_measured=measured,
        Psat=Psat,
        P_ref=None,
        f_ref=None,
        solutes=(),
        henry_constants=np.empty(0),
        henry_errors=np.empty(0),
    )


def _warn_if_compressible(error: Array | None) -> None:
    if error is not None and error.max() > LARGEST_COMPRESSION:
        warnings.warn(
            f"the liquid of rows {np.flatnonzero(error > LARGEST_COMPRESSION).tolist()} is too compressible for its "
            f"volume to be taken as constant between P_ref and P; gE/RT is off by up to {error.max():.2g}, and y may "
            "be off by as much. Leave those rows out, or choose P_ref closer to their pressures",
            stacklevel=3,
        )


def _ln_gamma_terms(x: Array, terms: int, ternary_terms: bool, solutes: list[int]) -> Array:
    """∂ln γ_i/∂B_k in each row. For a solute it is counted from infinite dilution in the first solvent."""
    terms, count = whole_number(terms, "terms", 1, MOST_TERMS), x.shape[1]
    if ternary_terms and count < 3:
        raise InputError("ternary_terms needs three or more components")
    from ...derive.excess import ln_gamma_basis

    solvent = np.eye(count)[min(set(range(count)) - set(solutes))]
    basis = ln_gamma_basis(np.vstack([x, solvent]), terms, ternary_terms)
    basis[:-1, solutes] -= basis[-1, solutes]
    return basis[:-1]


def _first_henry_constants(data: VLEData, reference: Reference) -> Array:
    """The standard fugacities, with the pressure that Raoult's law leaves over put down to the unknown solutes."""
    unknown = np.isnan(reference.f)
    dissolved = data.x[:, unknown].sum(axis=1)
    if not dissolved.any():
        return np.where(unknown, data.P.max(), reference.f)
    excess = np.maximum(data.P - data.x[:, ~unknown] @ reference.f[~unknown], dissolved * data.P)
    return np.where(unknown, np.median(excess[dissolved > 0] / dissolved[dissolved > 0]), reference.f)


def _solve(data: VLEData, basis: Array, weights: Array, correction: Correction, y: Array) -> _Solution:
    """Fit with the vapour correction held fixed, update it at the calculated P and y, and repeat until they settle."""
    points, size = len(data), basis.shape[-1]
    if points <= size:
        raise InputError(f"{size} constants need more than {size} points, but there are {points}; use fewer terms")
    scale = np.sqrt(weights / np.mean(weights * data.P**2))
    constants, P = np.zeros(size), data.P
    for _ in range(MOST_PASSES):
        ideal = data.x * np.exp(correction(P, y))
        constants, p, J = _least_squares(ideal, basis, data.P, scale, constants)
        P_before, y_before = P, y
        P = p.sum(axis=1)
        y = p / P[:, None]
        change = np.maximum(abs(y - y_before).max(axis=1), abs(np.log(P / P_before)))
        if change.max() < TOLERANCE:
            variance = np.sum((scale * (P - data.P)) ** 2) / (points - size)
            return _Solution(constants, np.sqrt(variance * (np.linalg.pinv(J) ** 2).sum(axis=1)), P, y)
    raise ConvergenceError(
        f"the calculated vapour of row {np.argmax(change)} still moved by {change.max():.2g} after {MOST_PASSES} "
        "passes of the total-pressure fit; leave out points close to a critical point, or use fewer terms"
    )


def _least_squares(ideal: Array, basis: Array, P: Array, scale: Array, start: Array) -> tuple[Array, Array, Array]:
    """The best constants for p_i = ideal_i γ_i, the partial pressures p_i, and the weighted Jacobian."""
    from scipy.optimize import least_squares

    def partial_pressures(constants: Array) -> Array:
        return ideal * np.exp(np.clip(basis @ constants, -200, 200))  # a trial step must not overflow

    def jacobian(constants: Array) -> Array:
        return scale[:, None] * np.einsum("ri,rik->rk", partial_pressures(constants), basis)

    def residuals(constants: Array) -> Array:
        return scale * (partial_pressures(constants).sum(axis=1) - P)

    fit = least_squares(residuals, start, jacobian, method="lm", xtol=1e-14, ftol=1e-15, gtol=1e-14, max_nfev=2000)
    if not fit.success:
        raise ConvergenceError(f"the fit of {len(start)} constants to the pressures failed: {fit.message}")
    J = jacobian(fit.x)
    if (rank := np.linalg.matrix_rank(J, rtol=SINGULAR)) < len(start):
        raise InputError(
            f"the pressures fix only {rank} of the {len(start)} constants; check Psat and the unit of P, use fewer "
            "terms, or add points at other compositions"
        )
    return fit.x, partial_pressures(fit.x), J


def _shared_fields(data: VLEData, solution: _Solution, basis: Array, terms: int) -> dict[str, Any]:
    pairs, size = comb(data.x.shape[1], 2), basis.shape[-1]
    shape, split = (terms,) if pairs == 1 else (pairs, terms), pairs * terms
    deviation = data.P - solution.P
    return {
        "data": data,
        "coefficients": solution.constants[:split].reshape(shape),
        "standard_errors": solution.errors[:split].reshape(shape),
        "ternary_coefficients": solution.constants[split:size],
        "ternary_errors": solution.errors[split:size],
        "P": solution.P,
        "y": solution.y,
        "ln_gamma": basis @ solution.constants[:size],
        "sd_P": float(np.sqrt(np.sum(deviation**2) / (len(data) - len(solution.constants)))),
        "mean_deviation": float(np.mean(abs(deviation) / solution.P)),
    }
