"""From a sympy formula to the graph. Mistakes in the formula are named here."""

from fractions import Fraction
from functools import reduce
from math import isfinite

import sympy
from sympy.core.relational import Relational

from .._language.definition import Definition
from .._language.parts import Part
from .._language.quadratic import J
from .._language.symbols import Declared, FormulaError, N, Parameter, Sum, T, V, n
from . import algebra as g
from . import nodes as op
from .nodes import NODE_AXIS, Function, Input, Node, Relation, Stage

QUADRATURE_POINTS = 48

Scope = dict[sympy.Symbol, int | Node]  # a sum's index, or the value of an integration variable

_FUNCTIONS = {"Abs" if function is Function.ABS else function.value: function for function in Function}
_RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin", "coth": "tanh", "sech": "cosh", "csch": "sinh"}


class Lowering:
    """Translates the formulas of one model. `volume` is the symbol that stands in the place of V."""

    def __init__(self, points: int = QUADRATURE_POINTS, volume: sympy.Symbol = V) -> None:
        self._points = points
        self._inputs = {T: g.variable(Input.T), volume: g.VOLUME, N: g.variable(Input.N)}
        self._done: dict[tuple[sympy.Basic, tuple[object, ...]], Node] = {}

    def __call__(self, expr: sympy.Basic, scope: Scope | None = None) -> Node:
        scope = scope or {}
        key = (expr, tuple(scope.items()))
        if key not in self._done:
            self._done[key] = self._translate(expr, scope)
        return self._done[key]

    def _translate(self, expr: sympy.Basic, scope: Scope) -> Node:
        if expr.is_Atom and expr.is_number:
            return self._number(expr)
        for kind, translate in (
            (sympy.Symbol, self._symbol),
            (sympy.Indexed, self._indexed),
            (sympy.Pow, self._power),
            (sympy.Sum, self._sum),
            (sympy.Integral, self._integral),
            (sympy.Piecewise, self._piecewise),
            (sympy.KroneckerDelta, self._delta),
        ):
            if isinstance(expr, kind):
                return translate(expr, scope)
        if isinstance(expr, J):
            return op.Quadratic(tuple(self(arg, scope) for arg in expr.args), 1)
        if isinstance(expr, sympy.IndexedBase):
            raise FormulaError(f"{expr} needs an index, as in {expr}[i]")
        return self._operation(expr, scope)

    def _number(self, expr: sympy.Expr) -> Node:
        value = expr.evalf(20) if expr.args else expr
        if not (value.is_real and isfinite(value)):
            raise FormulaError(f"the formula contains {expr}, which is not a finite real number")
        return g.number(float(value))

    def _operation(self, expr: sympy.Basic, scope: Scope) -> Node:
        name = type(expr).__name__
        known = {*_FUNCTIONS, *_RECIPROCALS, "Add", "Mul", "Max", "Min", "And", "Or", "Not", "ITE", "log10", "log2"}
        if not (name in known or isinstance(expr, Relational)) or isinstance(expr, sympy.core.function.AppliedUndef):
            supported = ", ".join(sorted({*_FUNCTIONS, *_RECIPROCALS, "Max", "Min", "Piecewise", "Integral"}))
            raise FormulaError(f"the function {name} is not supported; these are: {supported}")
        args = [self(arg, scope) for arg in expr.args]
        match name:
            case "Add":
                return g.add(*args)
            case "Mul":
                return g.mul(*args)
            case "Max" | "Min":
                relation = Relation.GT if name == "Max" else Relation.LT
                return reduce(lambda a, b: g.where(g.test(relation, a, b), a, b), args)
            case "And" | "Or" | "Not":
                return g.test(Relation(name.lower()), *args)
            case "ITE":
                return g.where(*args)
            case "log10" | "log2":
                return g.scaled(float(1 / sympy.log(int(name[3:]))), g.call(Function.LOG, *args))
        if isinstance(expr, Relational):
            return g.test(Relation(expr.rel_op), *args)
        if name in _RECIPROCALS:
            return g.power(g.call(_FUNCTIONS[_RECIPROCALS[name]], *args), -1)
        if expr.is_number:
            return self._number(expr)
        return g.call(_FUNCTIONS[name], *args)

    def _parameter(self, parameter: Parameter, indices: list[int]) -> Node:
        if len(indices) != parameter.rank:
            raise FormulaError(f"the parameter {parameter.name} takes {parameter.rank} indices, not {len(indices)}")
        return g.parameter(parameter.name, *indices, positive=parameter.positive, symmetric=parameter.symmetric)

    def _symbol(self, symbol: sympy.Symbol, scope: Scope) -> Node:
        value = scope.get(symbol, self._inputs.get(symbol))
        if isinstance(value, Node):
            return value
        if value is not None:
            raise FormulaError(f"the index {symbol} is used as a number; it may only stand in square brackets")
        if isinstance(symbol, Declared):
            return self._parameter(symbol.parameter, [])
        if isinstance(symbol, Part):
            raise FormulaError("at_pressure may only stand in the formula for gibbs")
        allowed = ", ".join(str(known) for known in self._inputs if known != N)
        raise FormulaError(
            f"undeclared symbol {symbol}: this formula is in {allowed}, R and n[i] of eosforge.derive, "
            "and in parameters declared with component(), pair() or constant()"
        )

    def _indices(self, expr: sympy.Basic, symbols: tuple[sympy.Basic, ...], scope: Scope) -> list[int]:
        indices = []
        for symbol in symbols:
            index = scope.get(symbol)
            if not isinstance(index, int):
                raise FormulaError(f"unsummed index {symbol} in {expr}: every index needs an enclosing sum_over")
            indices.append(index)
        return indices

    def _indexed(self, expr: sympy.Indexed, scope: Scope) -> Node:
        indices = self._indices(expr, expr.indices, scope)
        if expr.base == n:
            if len(indices) != 1:
                raise FormulaError(f"n takes one index, not {len(indices)}")
            return g.variable(Input.n, *indices)
        if not isinstance(expr.base.label, Declared):
            raise FormulaError(f"undeclared symbol {expr.base}: declare it with component() or pair()")
        return self._parameter(expr.base.label.parameter, indices)

    def _delta(self, expr: sympy.KroneckerDelta, scope: Scope) -> Node:
        return g.delta(*self._indices(expr, expr.args, scope))

    def _power(self, expr: sympy.Pow, scope: Scope) -> Node:
        if expr.is_number:
            return self._number(expr)
        base = self(expr.base, scope)
        exponent = Lowering._number(self, expr.exp) if expr.exp.is_Number else self(expr.exp, scope)
        if not isinstance(exponent, op.Number):
            return g.call(Function.EXP, g.mul(exponent, self(sympy.log(expr.base, evaluate=False), scope)))
        simple = Fraction(exponent.value).limit_denominator(1000)
        return g.power(base, simple if float(simple) == exponent.value else Fraction(exponent.value))

    def _sum(self, expr: sympy.Sum, scope: Scope) -> Node:
        *inner, (symbol, first, last) = expr.limits
        body = Sum(expr.function, *inner) if inner else expr.function
        if first.is_Integer and last.is_Integer:
            return g.add(*(self(body.subs(symbol, value), scope) for value in range(first, last + 1)))
        if (first, last) != (1, N):
            raise FormulaError(f"the sum over {symbol} runs from {first} to {last}; use sum_over for all components")
        index = g.fresh_index(0, _taken(scope))
        return g.summed(self(body, {**scope, symbol: index}), index)

    def _integral(self, expr: sympy.Integral, scope: Scope) -> Node:
        """Gauss-Legendre quadrature; derivatives are taken through the nodes."""
        *inner, limit = expr.limits
        if len(limit) != 3:
            raise FormulaError(f"the integral over {limit[0]} needs both limits")
        if limit[1].is_infinite or limit[2].is_infinite:
            raise FormulaError(f"the integral over {limit[0]} has an infinite limit; substitute to make it finite")
        body = sympy.Integral(expr.function, *inner) if inner else expr.function
        index = g.fresh_index(self._points * NODE_AXIS, _taken(scope))
        start = self(limit[1], scope)
        width = g.add(self(limit[2], scope), g.scaled(-1, start))
        x = g.add(start, g.mul(width, g.variable(Input.NODES, index)))
        weight = g.variable(Input.WEIGHTS, index)
        return g.mul(width, g.summed(g.mul(weight, self(body, {**scope, limit[0]: x})), index))

    def _piecewise(self, expr: sympy.Piecewise, scope: Scope) -> Node:
        *branches, (last, otherwise) = expr.args
        if otherwise != sympy.true:
            raise FormulaError(f"Piecewise must end with a branch for all other cases, (value, True), not {otherwise}")
        result = self(last, scope)
        for value, condition in reversed(branches):
            result = g.where(self._condition(condition, scope), self(value, scope), result)
        return result

    def _condition(self, condition: sympy.Basic, scope: Scope) -> Node:
        if isinstance(condition, sympy.Eq | sympy.Ne) and all(isinstance(scope.get(s), int) for s in condition.args):
            return g.test(Relation(condition.rel_op), self._delta(condition, scope), g.ONE)
        return self(condition, scope)


def _taken(scope: Scope) -> set[int]:
    return {index for value in scope.values() for index in ((value,) if isinstance(value, int) else value.indices)}


def proofread(model: Definition) -> None:
    """Lower every formula of a model, for the mistakes that this names."""
    lower = Lowering(volume=model.second)
    for formula in (model.helmholtz, model.pressure, model.explicit, *model.weights.values()):
        if formula is not None:
            lower(formula)
    if model.min_volume is not None and (model.gibbs is not None or lower(model.min_volume).stage == Stage.VOLUME):
        raise FormulaError("min_volume cannot depend on V, and with gibbs it belongs to a part")
    for reason, condition in model.limits.items():
        if condition is None or condition.is_Atom or not isinstance(lower(condition), op.Test):
            raise FormulaError(f"the limit {reason!r} must be a condition on the state, such as T > 100")
    for name, quantity in model.quantities.items():
        if not name.isidentifier() or quantity is None or lower(quantity).stage == Stage.VOLUME:
            raise FormulaError(f"the quantity {name!r} needs an identifier for a name, and a formula in T and n[i]")
