"""A sympy formula's value in high precision. It shares no code with the graph, so it can judge the kernels."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import mpmath
import sympy
from numpy.polynomial.legendre import leggauss

from .quadratic import closed_form
from .symbols import Declared, N, free_symbols, n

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


class _Evaluation:
    def __init__(self, values: Mapping[str, Any], moles: Sequence[Any], state: Bound, points: int) -> None:
        self._values, self._moles, self._points = values, moles, points
        self._state = {N: len(moles), **{symbol: mp.mpf(value) for symbol, value in state.items()}}
        self._known: dict[tuple[Any, ...], Any] = {}

    def __call__(self, expr: sympy.Basic, scope: Bound) -> Any:
        free = free_symbols(expr)
        key = (id(expr), *(item for item in scope.items() if item[0] in free))
        if key not in self._known:
            self._known[key] = self._value(expr, scope)
        return self._known[key]

    def _value(self, expr: sympy.Basic, scope: Bound) -> Any:
        if isinstance(expr, sympy.Indexed):
            place = tuple(scope[index] - 1 for index in expr.indices)
            return mp.mpf(self._moles[place[0]] if expr.base == n else float(self._values[expr.base.name][place]))
        if isinstance(expr, Declared):
            return mp.mpf(float(self._values[expr.name]))
        if expr.is_Symbol:
            return scope[expr] if expr in scope else self._state[expr]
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


def evaluate(expr: sympy.Basic, values: Mapping[str, Any], moles: Sequence[Any], state: Bound, points: int = 80) -> Any:
    """The value at these parameters, mole numbers and other symbols: complex or NaN where the formula fails.

    An integral is taken on `points` Gauss-Legendre nodes. Indices in `state` count from 1.
    """
    indices = {symbol: value for symbol, value in state.items() if symbol.is_integer}
    try:
        return _Evaluation(values, moles, state, points)(expr, indices)
    except (ArithmeticError, TypeError, ValueError):  # a pole, or a comparison of complex numbers
        return mp.nan
