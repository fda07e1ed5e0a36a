"""A sympy formula's value in high precision. It shares no code with the graph, so it can judge the kernels."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

import mpmath
import numpy as np
import sympy
from numpy.polynomial.legendre import leggauss

from ...thermo._core.kernels import set_sizes
from . import newton
from .equations import Equations
from .quadratic import closed_form
from .symbols import Declared, Extent, N, Named, Unknown, axis_of, extent_of, free_symbols, n, unknowns_in

mp = mpmath.mp.clone()  # the user's own precision stays as it is
mp.dps = 120

Bound = Mapping[sympy.Symbol, Any]


def _exp(x: Any) -> Any:
    if abs(x) > 1e9:  # mpmath would try, without end
        if mp.re(x) > 0:
            raise OverflowError
        return mp.zero
    return mp.exp(x)


_IN_MPMATH: dict[str, Callable[..., Any]] = {
    "Add": lambda *terms: mp.fsum(terms),
    "Mul": lambda *factors: mp.fprod(factors),
    "Pow": operator.pow,
    "exp": _exp,
    "expm1": lambda x: _exp(x) - 1,
    "log2": lambda x: mp.log(x, 2),
    "Abs": abs,
    "J": lambda x, D: closed_form(x, D, mp),
    "Max": max,
    "Min": min,
    "KroneckerDelta": lambda a, b: mp.mpf(a == b),
    "And": lambda *conditions: all(conditions),
    "Or": lambda *conditions: any(conditions),
    "Not": operator.not_,
    "ITE": lambda condition, then, otherwise: then if condition else otherwise,
    "Equality": operator.eq,
    "Unequality": operator.ne,
    "LessThan": operator.le,
    "StrictLessThan": operator.lt,
    "GreaterThan": operator.ge,
    "StrictGreaterThan": operator.gt,
}


@cache
def precise(expr: sympy.Basic) -> Any:
    return bool(expr) if expr.is_Boolean else mp.mpf(sympy.Float(expr.evalf(mp.dps), mp.dps)._mpf_)


@cache
def _rule(points: int) -> list[tuple[Any, Any]]:
    return [((mp.mpf(node) + 1) / 2, mp.mpf(weight) / 2) for node, weight in zip(*leggauss(points), strict=True)]


@cache
def _is_implicit(expr: sympy.Basic) -> bool:
    return bool(unknowns_in(expr))


class _Evaluation:
    def __init__(self, values: Mapping[str, Any], moles: Sequence[Any], state: Bound, points: int) -> None:
        self._values, self._moles, self._points = values, moles, points
        self._state = {N: len(moles), **{symbol: mp.mpf(value) for symbol, value in state.items()}}
        self._known: dict[tuple[Any, ...], Any] = {}
        self._unknowns: dict[tuple[str, tuple[int, ...]], Any] = {}
        self._moving: dict[tuple[Any, ...], Any] = {}  # what is known until the unknowns change

    def count_sets(self, formulas: Sequence[sympy.Basic]) -> None:
        declared = [s.parameter for f in formulas for s in free_symbols(f) if isinstance(s, Declared)]
        sizes = set_sizes({p: np.asarray(self._values[p.name]) for p in declared})
        self._state |= {Extent(axis): size for axis, size in sizes.items()}

    def scopes(self, indices: Sequence[sympy.Symbol]) -> list[Bound]:
        """Every combination of their values."""
        ranges = (range(1, self._state[extent_of(axis_of(index))] + 1) for index in indices)
        return [dict(zip(indices, values, strict=True)) for values in product(*ranges)]

    def assume(self, unknowns: Mapping[tuple[str, tuple[int, ...]], Any]) -> None:
        self._unknowns, self._moving = dict(unknowns), {}

    def __call__(self, expr: sympy.Basic, scope: Bound) -> Any:
        free = free_symbols(expr)
        key = (id(expr), *(item for item in scope.items() if item[0] in free))
        known = self._moving if _is_implicit(expr) else self._known
        if key not in known:
            known[key] = self._value(expr, scope)
        return known[key]

    def _value(self, expr: sympy.Basic, scope: Bound) -> Any:
        if isinstance(expr, sympy.Indexed):
            place = tuple(scope[index] - 1 for index in expr.indices)
            if isinstance(expr.base.label, Unknown):
                return self._unknowns[expr.base.name, place]
            return mp.mpf(self._moles[place[0]] if expr.base == n else float(self._values[expr.base.name][place]))
        if isinstance(expr, Unknown):
            return self._unknowns[expr.name, ()]
        if isinstance(expr, Declared):
            return mp.mpf(float(self._values[expr.name]))
        if expr.is_Symbol:
            return scope[expr] if expr in scope else self._state[expr]
        if isinstance(expr, Named):
            return self(expr.args[1], scope)
        if expr.is_Atom:
            return precise(expr)
        if isinstance(expr, sympy.Sum | sympy.Integral):
            return self._total(expr, len(expr.limits), scope)
        if isinstance(expr, sympy.Piecewise):
            return next(self(value, scope) for value, condition in expr.args if self(condition, scope))
        name = type(expr).__name__
        return (_IN_MPMATH.get(name) or getattr(mp, name))(*(self(arg, scope) for arg in expr.args))

    def _total(self, expr: sympy.Sum | sympy.Integral, depth: int, scope: Bound) -> Any:
        if not depth:
            return self(expr.function, scope)
        symbol, *ends = expr.limits[depth - 1]
        first, last = (self(end, scope) for end in ends)
        if isinstance(expr, sympy.Sum):
            nodes: list[tuple[Any, Any]] = [(index, 1) for index in range(int(first), int(last) + 1)]
        else:
            nodes = [(first + (last - first) * node, (last - first) * weight) for node, weight in _rule(self._points)]
        return mp.fsum(weight * self._total(expr, depth - 1, {**scope, symbol: node}) for node, weight in nodes)


class _Solver:
    """The kernels' method with a Jacobian from differences, and then further steps until no digit changes."""

    def __init__(self, evaluation: _Evaluation, where: Equations) -> None:
        self._evaluation = evaluation
        self._sought = [(u.declaration, s) for u in where.unknowns for s in evaluation.scopes(u.declaration.indices)]
        self._keys = [(sought.name, tuple(value - 1 for value in scope.values())) for sought, scope in self._sought]
        self._rows = [(r, s) for r, own in zip(*where[1:], strict=True) for s in evaluation.scopes(own)]
        self._M = len(self._keys)
        self._w: list[Any] = [mp.zero] * (self._M * (newton.REGIONS + self._M))

    def _residuals(self, x: Sequence[Any]) -> list[Any]:
        self._evaluation.assume(dict(zip(self._keys, x, strict=True)))
        return [_real(self._evaluation, residual, scope) for residual, scope in self._rows]

    def _linearise(self) -> None:
        w, M = self._w, self._M
        here = w[newton.RESIDUAL * M : (newton.RESIDUAL + 1) * M] = self._residuals(w[:M])
        for j in range(M):
            h = max(abs(w[j]), 1e-30) * mp.mpf(10) ** -60
            there = self._residuals([x + h * (k == j) for k, x in enumerate(w[:M])])
            w[newton.REGIONS * M + j :: M] = [(b - a) / h for a, b in zip(here, there, strict=True)]

    def solve(self, guess: list[Any], most_steps: int) -> None:
        """Leave the solution in the evaluation, and in the guess."""
        w, M = self._w, self._M
        for k, (sought, scope) in enumerate(self._sought):
            for region, formula in ((newton.GUESS, sought.start), (newton.LOW, sought.low), (newton.HIGH, sought.high)):
                w[region * M + k] = _real(self._evaluation, formula, scope)
        w[: len(guess)] = guess
        newton.place(w, 0, M, 0)
        for _ in range(most_steps):
            self._linearise()
            if newton.advance(w, 0, newton.REGIONS * M, M):
                break
        else:
            w[:M] = [mp.nan] * M
        for _ in range(12 if mp.isfinite(w[0]) else 0):
            w[newton.STEP * M : (newton.STEP + 1) * M] = self._residuals(w[:M])
            newton.solve(w, 0, newton.REGIONS * M, M, newton.STEP * M)
            steps = w[newton.STEP * M : (newton.STEP + 1) * M]
            guess[:] = w[:M] = [x + step for x, step in zip(w[:M], steps, strict=True)]
            if all(abs(step) <= 1e-110 * abs(x) for x, step in zip(guess, steps, strict=True)):
                break
        self._residuals(w[:M])


def _real(evaluation: _Evaluation, expr: sympy.Basic, scope: Bound) -> Any:
    try:
        value = evaluation(expr, scope)
    except ArithmeticError:
        return mp.nan
    return mp.nan if mp.im(value) else mp.re(value)


def evaluate(
    expr: sympy.Basic,
    values: Mapping[str, Any],
    moles: Sequence[Any],
    state: Bound,
    points: int = 80,
    where: Equations | None = None,
    guess: list[Any] | None = None,
    most_steps: int = newton.MOST_STARTS * newton.MOST_STEPS,
) -> Any:
    """The value at these parameters, mole numbers and other symbols: complex or NaN where the formula fails.

    An integral is taken on `points` Gauss-Legendre nodes. Indices in `state` count from 1. The unknowns are sought from
    the `guess`, unless it is empty, and are left in it.
    """
    indices = {symbol: value for symbol, value in state.items() if symbol.is_integer}
    evaluation = _Evaluation(values, moles, state, points)
    evaluation.count_sets([expr, *(where.formulas() if where else ())])
    try:
        if where and _is_implicit(expr):
            _Solver(evaluation, where).solve([] if guess is None else guess, most_steps)
        return evaluation(expr, indices)
    except (ArithmeticError, TypeError, ValueError):  # a pole, or a comparison of complex numbers
        return mp.nan
