"""The symbols in which a model is written."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple, NoReturn, Self

import sympy
from sympy.core.symbol import Str

from ...thermo._core.errors import InputError
from ...thermo._core.parameter import COMPONENTS, Parameter
from ...thermo._core.units import GAS_CONSTANT


class FormulaError(InputError):
    """A model's formula has a mistake."""


class FormulaWarning(UserWarning):
    """A model's formula is probably not what was meant."""


class _Carrier(sympy.Symbol):
    """A symbol that carries its declaration, so that no registry of names is needed."""

    __slots__ = ("declaration",)
    declaration: Any

    @classmethod
    def _carrying(cls, declaration: Any, name: str, **assumptions: bool) -> Self:
        symbol = sympy.Symbol.__xnew__(cls, name, **assumptions)
        symbol.declaration = declaration
        return symbol

    def __getnewargs_ex__(self) -> tuple[tuple[Any], dict[str, Any]]:
        return (self.declaration,), {}

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), _text(self.declaration))


_text = cache(repr)  # a table's is long, and sympy asks for it at every comparison


class Declared(_Carrier):
    __slots__ = ()

    def __new__(cls, parameter: Parameter) -> Self:
        return cls._carrying(parameter, parameter.name, **{"positive" if parameter.positive else "real": True})

    @property
    def parameter(self) -> Parameter:
        return self.declaration


class Index(_Carrier):
    """An index over a set of its own. Its declaration is its name and the set's."""

    __slots__ = ()

    def __new__(cls, names: tuple[str, str]) -> Self:
        return cls._carrying(names, names[0], integer=True)


class Extent(_Carrier):
    """The size of the index set that its declaration names."""

    __slots__ = ()

    def __new__(cls, axis: str) -> Self:
        return cls._carrying(axis, f"N_{axis}", integer=True, positive=True)


class Sought(NamedTuple):
    """The declaration of an unknown. Its bounds and its start are formulas in its indices."""

    name: str
    indices: tuple[sympy.Symbol, ...]
    low: sympy.Expr
    high: sympy.Expr
    start: sympy.Expr


class Unknown(_Carrier):
    __slots__ = ()

    def __new__(cls, sought: Sought) -> Self:
        return cls._carrying(sought, sought.name, real=True)


class IndexedBase(sympy.IndexedBase):
    """Python would iterate over sympy's without end."""

    def __iter__(self) -> Iterator[Any]:
        return iter(self._refuse, None)  # sympy asks for an iterator, but never for an item

    def _refuse(self) -> NoReturn:
        raise FormulaError(
            f"{self} has as many entries as the mixture needs, so Python cannot loop over it or add it up: "
            f"write sum_over({self}[i], i)"
        )


def axis_of(index: sympy.Symbol) -> str:
    return index.declaration[1] if isinstance(index, Index) else COMPONENTS


def index_on(axis: str, name: str) -> sympy.Symbol:
    return sympy.Symbol(name, integer=True) if axis == COMPONENTS else Index((name, axis))


def extent_of(axis: str) -> sympy.Symbol:
    return N if axis == COMPONENTS else Extent(axis)


def are_indices(indices: Sequence[Any]) -> bool:
    plain = all(type(x) in (sympy.Symbol, sympy.Dummy, Index) and x.is_integer for x in indices)
    return plain and len(set(indices)) == len(indices)


T = sympy.Symbol("T", positive=True)
V = sympy.Symbol("V", positive=True)
P = sympy.Symbol("P", positive=True)
N = sympy.Symbol("N", integer=True, positive=True)
n = IndexedBase("n", positive=True)
i, j, k = sympy.symbols("i j k", integer=True)
R = Declared(Parameter("R", 0, "J/(mol*K)", GAS_CONSTANT, positive=True))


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
            apart[index] = index_on(axis_of(index), name)
        return sympy.Sum._eval_subs(self.xreplace(apart), old, new)


def sum_over(term: Any, *indices: sympy.Symbol) -> sympy.Expr:
    """The sum of `term` over all components, or over an index's own set, once for each index."""
    if not indices:
        raise FormulaError("sum_over needs the indices to sum over, as in sum_over(n[i], i)")
    if not are_indices(indices):
        raise FormulaError(
            f"sum_over takes different indices such as i, j, k or Symbol('l', integer=True), not {indices}"
        )
    return Sum(term, *((index, 1, extent_of(axis_of(index))) for index in indices))


moles = sum_over(n[i], i)


class Named(sympy.Expr):
    """A name and an expression."""

    is_commutative = True

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_derivative(self, symbol: sympy.Basic) -> sympy.Expr:
        return self.args[1].diff(symbol)


def named(name: str, expr: Any) -> sympy.Expr:
    """`expr`, which `EOS.latex` shows under this name. It changes no number beyond rounding."""
    if not (isinstance(name, str) and name.isidentifier()):
        raise FormulaError(f"named takes an identifier and an expression, not {name!r}")
    return Named(Str(name), sympy.sympify(expr, strict=True))


@cache
def without_names(expr: sympy.Basic) -> sympy.Basic:
    args = tuple(map(without_names, expr.args))
    return args[1] if isinstance(expr, Named) else expr if args == expr.args else expr.func(*args)


@cache
def for_kernels(expr: sympy.Basic, within: bool = False) -> sympy.Basic:
    """With only the names that shorten derivatives: of what depends on V, and of the pairs' coefficients in that."""
    is_kept = V in free_symbols(expr) or (within and len(free_indices(expr)) > 1)
    args = tuple(for_kernels(arg, within or (isinstance(expr, Named) and is_kept)) for arg in expr.args)
    return args[1] if isinstance(expr, Named) and not is_kept else expr if args == expr.args else expr.func(*args)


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


def unknowns_in(expr: sympy.Basic) -> list[Unknown]:
    return sorted((symbol for symbol in free_symbols(expr) if isinstance(symbol, Unknown)), key=str)


def free_indices(expr: sympy.Basic) -> tuple[sympy.Symbol, ...]:
    """Those that no sum binds. Sizes of sets are positive, and indices are not."""
    found = (symbol for symbol in free_symbols(expr) if symbol.is_integer and not symbol.is_positive)
    return tuple(sorted(found, key=lambda index: (axis_of(index), index.name)))
