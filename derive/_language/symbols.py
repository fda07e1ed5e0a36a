"""The symbols in which a model is written."""

import keyword
import math
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy
from sympy.core.symbol import Str

from ...thermo._core.errors import InputError


class FormulaError(InputError):
    """A model's formula has a mistake."""


@dataclass(frozen=True)
class Parameter:
    """A declared parameter. `rank` is its number of component indices."""

    name: str
    rank: int
    unit: str = ""
    default: float | None = None
    positive: bool = False
    symmetric: bool = False
    diagonal: float | None = None


class Declared(sympy.Symbol):
    """A symbol that carries its declaration, so that no registry of names is needed."""

    __slots__ = ("parameter",)
    parameter: Parameter

    def __new__(cls, parameter: Parameter) -> "Declared":
        assumptions = {"positive": True} if parameter.positive else {"real": True}
        symbol = sympy.Symbol.__xnew__(cls, parameter.name, **assumptions)
        symbol.parameter = parameter
        return symbol

    def __getnewargs_ex__(self) -> tuple[tuple[Parameter], dict[str, Any]]:
        return (self.parameter,), {}

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), repr(self.parameter))


# The state, the component count and the keywords of Mixture and Component.
_RESERVED = {"T", "V", "P", "n", "N", "name", "components", "eos", "cp", "self"}
_ALWAYS_POSITIVE = {"Tc", "Pc", "Vc", "Zc", "molar_mass"}


def _finite(name: str, value: float | None) -> float | None:
    try:
        if value is None or math.isfinite(value):
            return None if value is None else float(value)
    except TypeError:
        pass
    raise FormulaError(f"parameter {name}: {value!r} is not a finite number")


def _declare(name: str, rank: int, unit: str, default: float | None, positive: bool, **more: Any) -> Declared:
    if not (isinstance(name, str) and name.isidentifier()) or keyword.iskeyword(name) or name in _RESERVED:
        raise FormulaError(
            f"{name!r} cannot name a parameter: it must be an identifier, and none of {sorted(_RESERVED)}"
        )
    positive = bool(positive) or name in _ALWAYS_POSITIVE
    return Declared(Parameter(name, rank, str(unit), _finite(name, default), positive, **more))


def constant(name: str, default: float | None = None, *, unit: str = "", positive: bool = False) -> sympy.Symbol:
    """One number for the whole mixture, set by a keyword of `Mixture`."""
    return _declare(name, 0, unit, default, positive)


def component(name: str, unit: str = "", *, default: float | None = None, positive: bool = False) -> sympy.IndexedBase:
    """A number per component, written `name[i]` and set by a keyword of `Component`. `unit` is its SI unit."""
    return sympy.IndexedBase(_declare(name, 1, unit, default, positive))


def pair(
    name: str,
    default: float | None = None,
    *,
    unit: str = "",
    symmetric: bool = True,
    diagonal: float | None = None,
) -> sympy.IndexedBase:
    """A number per pair, written `name[i, j]` and set by a keyword of `Mixture`. `diagonal` fixes `name[i, i]`."""
    return sympy.IndexedBase(
        _declare(name, 2, unit, default, False, symmetric=bool(symmetric), diagonal=_finite(name, diagonal))
    )


T = sympy.Symbol("T", positive=True)
V = sympy.Symbol("V", positive=True)
P = sympy.Symbol("P", positive=True)
N = sympy.Symbol("N", integer=True, positive=True)
n = sympy.IndexedBase("n", positive=True)
i, j, k = sympy.symbols("i j k", integer=True)
R = constant("R", 8.31446261815324, unit="J/(mol*K)", positive=True)


class Sum(sympy.Sum):
    """A sum that keeps its own index apart from one that `subs` brings in, which sympy's would capture."""

    __slots__ = ()

    def __new__(cls, function: Any, *limits: Any) -> sympy.Expr:
        function = sympy.sympify(function)
        if not function.has(sympy.Piecewise):
            return super().__new__(cls, function, *limits)
        # sympy would fold the whole term into one Piecewise, and a double sum would no longer factorise.
        result = sympy.Expr.__new__(cls, function, *(sympy.Tuple(*limit) for limit in limits))
        result.is_commutative = True
        return result

    def _eval_subs(self, old: sympy.Basic, new: sympy.Basic) -> sympy.Basic:
        if old not in self.free_symbols or not old.is_Symbol:
            return super()._eval_subs(old, new)
        taken, apart = {symbol.name for symbol in self.atoms(sympy.Symbol) | new.atoms(sympy.Symbol)}, {}
        for index in self.variables if old.is_integer or new.has(*self.variables) else ():
            name = index.name
            while name in taken:
                name += "'"
            taken.add(name)
            apart[index] = sympy.Symbol(name, integer=True)
        return sympy.Sum._eval_subs(self.xreplace(apart), old, new)


def sum_over(term: Any, *indices: sympy.Symbol) -> sympy.Expr:
    """The sum of `term` over all components, once for each index."""
    if not indices:
        raise FormulaError("sum_over needs the indices to sum over, as in sum_over(n[i], i)")
    if len(set(indices)) < len(indices) or not all(
        type(x) in (sympy.Symbol, sympy.Dummy) and x.is_integer for x in indices
    ):
        raise FormulaError(
            f"sum_over takes different indices such as i, j, k or Symbol('l', integer=True), not {indices}"
        )
    return Sum(term, *((index, 1, N) for index in indices))


moles = sum_over(n[i], i)


class Named(sympy.Expr):
    """A name and an expression. Only what is written for people keeps the name."""

    is_commutative = True

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_derivative(self, symbol: sympy.Basic) -> sympy.Expr:
        return self.args[1].diff(symbol)


def named(name: str, expr: Any) -> sympy.Expr:
    """`expr`, which `EOS.latex` shows under this name. It changes no number."""
    if not (isinstance(name, str) and name.isidentifier()):
        raise FormulaError(f"named takes an identifier and an expression, not {name!r}")
    return Named(Str(name), sympy.sympify(expr, strict=True))


@cache
def without_names(expr: sympy.Basic) -> sympy.Basic:
    args = tuple(map(without_names, expr.args))
    return args[1] if isinstance(expr, Named) else expr if args == expr.args else expr.func(*args)


@cache
def free_symbols(expr: sympy.Basic) -> frozenset[sympy.Symbol]:
    """The symbols that no sum or integral binds, in time linear in the shared parts."""
    if expr.is_Symbol and not isinstance(expr, sympy.Indexed):
        return frozenset([expr])
    if isinstance(expr, sympy.Sum | sympy.Integral):
        found = free_symbols(expr.function)
        for symbol, *ends in expr.limits:
            found = (found - {symbol}).union(*map(free_symbols, ends))
        return found
    return frozenset().union(*map(free_symbols, expr.args))
