"""Formulas kept short by names for their sums and coefficients, and their derivatives in the same form."""

from collections.abc import Mapping
from functools import cache
from itertools import chain, count

import sympy

from ._evaluate import free_symbols
from ._notation import Declared, N, Named, P, Parameter, Sum, T, V, i, j, moles, n
from ._parts import Part
from ._quadratic import J

_LONG = 3  # operations in a coefficient that earn it a name
_REPEATED = 7  # the same for any other expression that occurs twice


def _indices(expr: sympy.Basic) -> list[sympy.Symbol]:
    return sorted((s for s in free_symbols(expr) if s.is_integer and s != N), key=str)


def _unused_index(taken: set[sympy.Basic]) -> sympy.Symbol:
    letters = chain("jklmpq", (f"j{place}" for place in count()))
    return next(index for letter in letters if (index := sympy.Symbol(letter, integer=True)) not in taken)


def renamed(expr: sympy.Basic, new: Mapping[sympy.Basic, sympy.Basic]) -> sympy.Basic:
    """`expr` with free indices replaced, and with bound ones and symmetric pairs spelled in one way."""
    return _renamed(expr, frozenset((old, index) for old, index in new.items() if old in free_symbols(expr)))


@cache
def _renamed(expr: sympy.Basic, pairs: frozenset[tuple[sympy.Basic, sympy.Basic]]) -> sympy.Basic:
    new = dict(pairs)
    if isinstance(expr, sympy.Indexed):
        label, indices = expr.base.label, [new.get(index, index) for index in expr.indices]
        is_symmetric = isinstance(label, Declared) and label.parameter.symmetric
        return expr.base[tuple(sorted(indices, key=str) if is_symmetric else indices)]
    if isinstance(expr, sympy.Sum):
        taken = {new.get(index, index) for index in _indices(expr)}
        limits: list[tuple[sympy.Basic, ...]] = []
        for bound, *ends in reversed(expr.limits):
            new[bound] = _unused_index(taken)
            taken.add(new[bound])
            limits.insert(0, (new[bound], *ends))
        return Sum(renamed(expr.function, new), *limits)
    args = [renamed(arg, new) for arg in expr.args]
    return new.get(expr, expr) if args == list(expr.args) else expr.func(*args)


@cache
def _size(expr: sympy.Basic) -> int:
    return 0 if expr.is_Atom or isinstance(expr, sympy.Indexed) else 1 + sum(map(_size, expr.args))


def _repeated(expr: sympy.Basic) -> set[sympy.Basic]:
    seen, twice, pending = set(), set(), [expr]
    while pending:
        part = pending.pop()
        if part in seen:
            twice.add(part)
        else:
            seen.add(part)
            pending += part.args
    return twice


class _Name(Declared):
    """Declared like a parameter, so that a symmetric pair is spelled in one way."""

    __slots__ = ()


def _is_log_of_product(expr: sympy.Basic) -> bool:
    return isinstance(expr, sympy.log) and expr.args[0].is_Mul


class Names:
    """The definitions of S_1, S_2, ... for sums, c_1, c_2, ... for coefficients, and w_1, w_2, ... for the rest."""

    def __init__(self, taken: set[str]) -> None:
        self._taken = {*taken, "T", "V", "P", "n", "N"}
        self._names: dict[sympy.Basic, sympy.Basic] = {}
        self._definitions: dict[sympy.Symbol, tuple[sympy.Basic, sympy.Basic]] = {}  # by label: the name, its value
        self._short: dict[sympy.Basic, sympy.Basic] = {}
        self._varying: set[sympy.Basic] = {n.label, V, P}  # what a coefficient cannot hold
        self._twice: set[sympy.Basic] = set()
        self._slopes: dict[tuple[sympy.Basic, sympy.Basic], sympy.Basic] = {}
        self.define(renamed(moles, {}), "n_t")

    def define(self, value: sympy.Expr, stem: str, exact: bool = False) -> sympy.Expr:
        """The name of a value that has at most two free indices."""
        indices = _indices(value)
        if not _size(value) or len(indices) > 2 or value.has(sympy.Derivative):
            return value
        standard = renamed(value, dict(zip(indices, (i, j), strict=False)))
        swapped = renamed(standard, {i: j, j: i})
        if standard not in self._names and len(indices) == 2 and swapped in self._names:
            standard, indices = swapped, indices[::-1]
        if standard not in self._names:
            spellings = chain([stem] * (exact or stem in ("Z", "n_t")), (f"{stem}_{place}" for place in count(1)))
            spelling = next(name for name in spellings if name not in self._taken)
            label = _Name(Parameter(spelling, len(indices), symmetric=len(indices) == 2 and swapped == standard))
            name = sympy.IndexedBase(label)[(i, j)[: len(indices)]] if indices else label
            self._taken.add(label.name)
            self._names[standard], self._definitions[label] = name, (name, standard)
            if free_symbols(standard) & self._varying:
                self._varying.add(label)
        return renamed(self._names[standard], dict(zip((i, j), indices, strict=False)))

    def _is_coefficient(self, expr: sympy.Basic) -> bool:
        return not free_symbols(expr) & self._varying and self._is_closed(expr)

    def _is_closed(self, expr: sympy.Basic) -> bool:
        """Whether it holds no part and no variable of integration."""
        known = {T, V, P, n.label, *self._definitions}
        return all(s in known or s.is_integer or isinstance(s, Declared) for s in free_symbols(expr))

    def shorten(self, expr: sympy.Basic) -> sympy.Basic:
        self._twice |= _repeated(expr)
        return self._shorten(expr)

    def _shorten(self, expr: sympy.Basic) -> sympy.Basic:
        if _size(expr) and expr not in self._short:
            self._short[expr] = self._with_names(expr)
        return self._short.get(expr, expr)

    def _with_names(self, expr: sympy.Basic, name_it: bool = True) -> sympy.Basic:
        if isinstance(expr, sympy.Sum) and expr.limits[0][2] != N:
            return self._shorten(expr.doit(deep=False))
        if isinstance(expr, Named):
            inner = expr.args[1]
            value = self._with_names(inner, name_it=False) if _size(inner) else inner
            return self.define(value, expr.args[0].name, exact=True) if self._is_closed(value) else value
        args = [self._shorten(arg) for arg in expr.args]
        if isinstance(expr, J):
            args = [
                self.define(arg, stem) if self._is_closed(arg) else arg for arg, stem in zip(args, "xD", strict=True)
            ]
        short = expr.func(*args)
        if not isinstance(short, sympy.Expr):
            return short
        if short.is_Mul and _indices(short) and not self._is_coefficient(short):
            parts = sympy.sift(short.args, self._is_coefficient)
            coefficient = sympy.Mul(*parts[True])
            if _indices(coefficient) and _size(coefficient) + len(parts[True]) > _LONG:
                short = sympy.Mul(self.define(coefficient, "c"), *parts[False])
        if not (name_it and self._is_closed(short)):
            return short
        if isinstance(short, sympy.Sum):
            return self.define(short, "S")
        if self._is_coefficient(short) and _indices(short) and not short.is_Mul and _size(short) > 2 * _LONG:
            return self.define(short, "c")
        return self.define(short, "w") if expr in self._twice and _size(short) > _REPEATED else short

    def _value(self, name: sympy.Basic) -> sympy.Basic | None:
        """What a name stands for, at its own indices."""
        is_indexed = isinstance(name, sympy.Indexed)
        found = self._definitions.get(name.base.label if is_indexed else name)
        return found and renamed(found[1], dict(zip((i, j), name.indices if is_indexed else (), strict=False)))

    def _leaves(self, expr: sympy.Basic) -> list[sympy.Basic]:
        if isinstance(expr, sympy.Indexed | sympy.Sum | sympy.Integral | sympy.Derivative | sympy.Symbol):
            return [expr]
        if _is_log_of_product(expr):
            return [expr]
        if isinstance(expr, sympy.KroneckerDelta):
            return []
        return list(dict.fromkeys(leaf for arg in expr.args for leaf in self._leaves(arg)))

    def _chain(self, expr: sympy.Expr, x: sympy.Expr) -> list[sympy.Expr]:
        """The terms of a derivative. Each leaf is differentiated as a real number."""
        leaves = {leaf: sympy.Dummy(real=True) for leaf in self._leaves(expr)}
        plain, back = expr.xreplace(leaves), {dummy: leaf for leaf, dummy in leaves.items()}
        terms = []
        for leaf, dummy in leaves.items():
            if (leaf, x) not in self._slopes:
                self._slopes[leaf, x] = self._leaf_derivative(leaf, x)
            if (slope := self._slopes[leaf, x]) != 0:
                outer = plain.diff(dummy).replace(sympy.DiracDelta, lambda *_: 0).xreplace(back)
                terms += [outer * term for term in sympy.Add.make_args(slope)]
        return terms

    def derivative(self, expr: sympy.Expr, x: sympy.Expr) -> sympy.Expr:
        """By T, V, P or n[index]."""
        return sympy.Add(*(part for term in self._chain(expr, x) for part in sympy.Add.make_args(term)))

    def _leaf_derivative(self, leaf: sympy.Basic, x: sympy.Expr) -> sympy.Expr:
        if _is_log_of_product(leaf):  # factor by factor, which is far shorter
            return sympy.Add(*(self.derivative(factor, x) / factor for factor in leaf.args[0].args))
        if isinstance(leaf, sympy.Sum):
            return self._sum_derivative(leaf, x)
        if isinstance(leaf, sympy.Integral):
            *inner, (variable, low, high) = leaf.limits
            body = sympy.Integral(leaf.function, *inner) if inner else leaf.function
            upper, lower = (
                body.subs(variable, end) * d if (d := self.derivative(end, x)) else 0 for end in (high, low)
            )
            inside = self.derivative(body, x)
            return upper - lower + (sympy.Integral(inside, (variable, low, high)) if inside != 0 else 0)
        if isinstance(leaf, Part | sympy.Derivative):
            return sympy.Derivative(leaf, x, evaluate=False)
        if isinstance(leaf, sympy.Indexed) and isinstance(x, sympy.Indexed) and leaf.base == n:
            return sympy.KroneckerDelta(*leaf.indices, *x.indices)
        value = self._value(leaf)
        if value is None:
            return sympy.Integer(int(leaf == x))
        slope = self.derivative(value, x)
        is_long = _size(slope) > _LONG and not slope.has(sympy.KroneckerDelta)
        return self.define(slope, "c" if self._is_coefficient(slope) else "w") if is_long else slope

    def _sum_derivative(self, total: sympy.Sum, x: sympy.Expr) -> sympy.Expr:
        *inner, (bound, *ends) = total.limits
        index = _unused_index({*_indices(total), *_indices(x)})
        body = renamed(Sum(total.function, *inner) if inner else total.function, {bound: index})
        delta = sympy.KroneckerDelta(index, *x.indices) if isinstance(x, sympy.Indexed) else None
        terms = []
        for term in self._chain(body, x):
            factors = sympy.Mul.make_args(term)
            if delta in factors:
                terms.append(renamed(term, {index: x.indices[0]}))
            else:
                parts = sympy.sift(factors, lambda factor: index in free_symbols(factor))
                terms.append(sympy.Mul(*parts[False]) * renamed(Sum(sympy.Mul(*parts[True]), (index, *ends)), {}))
        return sympy.Add(*terms)

    def expand(self, expr: sympy.Basic) -> sympy.Basic:
        """`expr` with no name left."""

        @cache
        def full(part: sympy.Basic) -> sympy.Basic:
            if (value := self._value(part)) is not None:
                return full(value)
            args = tuple(map(full, part.args)) if _size(part) else part.args
            return part if args == part.args else part.func(*args)

        return full(expr)

    def used_in(self, expr: sympy.Basic) -> list[tuple[sympy.Basic, sympy.Basic]]:
        """The definitions that `expr` rests on, each after those that use it."""
        needed, found = set(free_symbols(expr)), []
        for label, (name, value) in reversed(self._definitions.items()):
            if label in needed:
                needed |= free_symbols(value)
                found.append((name, value))
        return found
