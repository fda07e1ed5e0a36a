"""What every formula must obey, whatever its parameters: how it scales, and its ideal-gas limit."""

from collections.abc import Iterable, Iterator

import numpy as np
import sympy

from .definition import Definition
from .evaluation import evaluate, mp
from .symbols import FormulaError, P, Parameter, R, T, V, moles

_TYPICAL = {"Tc": 300.0, "Pc": 4e6, "omega": 0.1, "Vc": 1.5e-4, "Zc": 0.27, "molar_mass": 0.04}
_MOLES = (0.75, 0.5)
_HOT = 380.0
# Stand-in parameters can be off by Avogadro's number, so the volumes range widely.
_SIZES = {V: (1e-3, 7.0, 1e3, 1e25), P: (2e6, 1e3)}
_DILUTE = {V: (1e45, 1e60), P: (1e-30, 1e-45)}
_POINTS = 6  # both laws hold for any quadrature rule
_LARGEST_MISS = 1e-10
_TOTALS = "V is the total volume and n[i] are mole numbers, not fractions"


def stand_in(parameter: Parameter, size: int) -> np.ndarray:
    """Values for a parameter that differ from component to component and from pair to pair."""
    usual = _TYPICAL.get(parameter.name, 0.3) if parameter.default is None else parameter.default
    if parameter.rank == 0:
        return np.array(usual)
    steps = np.arange(size**parameter.rank).reshape((size,) * parameter.rank) / size**parameter.rank
    if parameter.rank == 1:
        return usual * (1 + 0.1 * steps)
    matrix = usual + 0.05 * (abs(usual) or 1) * (steps + steps.T if parameter.symmetric else steps)
    if parameter.diagonal is not None:
        np.fill_diagonal(matrix, parameter.diagonal)
    return matrix


def stand_ins(parameters: Iterable[Parameter]) -> dict[str, np.ndarray]:
    return {parameter.name: stand_in(parameter, len(_MOLES)) for parameter in parameters}


def _scaling_error(expr: sympy.Expr, degree: int, values: dict[str, np.ndarray], second: sympy.Symbol) -> float:
    """How far a dimensionless formula is from growing as the amount to the power `degree`; NaN if never defined."""
    errors = []
    for size in _SIZES[second]:
        one, three = (
            evaluate(
                expr,
                values,
                [k * x for x in _MOLES],
                {T: _HOT, second: mp.mpf(size) * k ** (second == V)},
                _POINTS,
            )
            for k in (1, 3)
        )
        if mp.isfinite(one) and mp.isfinite(three):
            errors.append(float(abs(three / 3**degree - one) / (abs(one) + 1e-4)))
    return max(errors, default=np.nan)


def _dilute_value(expr: sympy.Expr, values: dict[str, np.ndarray], second: sympy.Symbol) -> float:
    """The size of a dimensionless formula at zero density; NaN if it is not defined there."""
    near, nearer = (abs(evaluate(expr, values, _MOLES, {T: _HOT, second: size}, _POINTS)) for size in _DILUTE[second])
    return 0.0 if nearer < 1e-3 * near else float(nearer)


def law_errors(model: Definition) -> Iterator[tuple[str, str, float]]:
    """Each law, the words that say that it is broken, and by how much the model misses it."""
    values, second = stand_ins(model.parameters), model.second
    for keyword, energy in (("helmholtz", model.helmholtz), ("gibbs", model.explicit)):
        if energy is not None:
            F = energy / (R * T)
            yield "extensivity", f"{keyword} is not extensive: {_TOTALS}", _scaling_error(F, 1, values, second)
            problem = f"{keyword} misses the ideal-gas limit: as a residual energy it must vanish at zero density"
            yield "ideal-gas limit", problem, _dilute_value(F, values, second)
    if model.pressure is not None:
        Z = model.pressure * V / (moles * R * T)
        yield "extensivity", f"pressure is not intensive: {_TOTALS}", _scaling_error(Z - 1, 0, values, V)
        problem = "pressure misses the ideal-gas limit: it must tend to nRT/V, with the R of eosforge.derive"
        yield "ideal-gas limit", problem, _dilute_value(Z - 1, values, V)
    for part, weight in model.weights.items():
        yield "extensivity", f"the weight of {part.name} is not intensive", _scaling_error(weight, 0, values, P)
    if model.min_volume is not None:
        yield "extensivity", f"min_volume is not extensive: {_TOTALS}", _scaling_error(model.min_volume, 1, values, V)


def enforce_laws(model: Definition) -> None:
    for _, problem, error in law_errors(model):
        if error > _LARGEST_MISS:
            raise FormulaError(problem)
