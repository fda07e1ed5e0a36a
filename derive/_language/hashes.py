"""Two hashes of an expression. Saved mixtures record them, so neither may ever change for a given formula."""

import hashlib
from collections import Counter
from fractions import Fraction
from functools import cache
from typing import Any

import sympy

from .evaluation import mp, precise
from .parts import Part
from .symbols import Declared

Monomial = tuple[tuple[str, Fraction], ...]  # the hash of each base, and its exponent

_BITS = 36  # of a coefficient; the rest may hold sympy's rounding
_UNORDERED = (sympy.And, sympy.Or, sympy.Max, sympy.Min, sympy.Eq, sympy.Ne, sympy.KroneckerDelta)


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()


@cache
def exact_hash(expr: sympy.Basic) -> str:
    """Of the tree that sympy built, to the last bit."""
    if isinstance(expr, Declared | Part):
        return sha256(expr.model.fingerprint if isinstance(expr, Part) else repr(expr.parameter))
    return sha256(f"{type(expr).__name__}({','.join(map(exact_hash, expr.args))})" if expr.args else sympy.srepr(expr))


def portable_hash(expr: sympy.Basic) -> str:
    """Of a normal form, which releases of sympy agree on though 1.13.0 turns (2.0 x + 1)² into 4.0 (x + 0.5)²."""
    return _sum_hash(_normal_form(expr), 1)


def _sum_hash(terms: dict[Monomial, Any], divisor: Any) -> str:
    rounded = ((powers, mp.fdiv(c, divisor, prec=_BITS)) for powers, c in sorted(terms.items()))
    return sha256(" + ".join(f"{mp.nstr(c, 15)} {[f'{b}^{e}' for b, e in powers]}" for powers, c in rounded))


def _as_product(expr: sympy.Basic) -> tuple[Any, Monomial]:
    """A number and a monomial. A sum is one base, scaled so that its first coefficient is 1."""
    terms = _normal_form(expr)
    powers, scale = min(terms.items(), default=((), mp.zero))
    return scale, powers if len(terms) < 2 else ((_sum_hash(terms, scale), Fraction(1)),)


def _multiplied(*factors: tuple[Any, Monomial]) -> dict[Monomial, Any]:
    exponents: Any = Counter()
    for _, powers in factors:
        exponents.update(dict(powers))
    return {tuple(sorted(pair for pair in exponents.items() if pair[1])): mp.fprod(scale for scale, _ in factors)}


@cache
def _normal_form(expr: sympy.Basic) -> dict[Monomial, Any]:
    """The coefficient of each monomial."""
    if expr.is_Atom and expr.is_number:
        return {(): precise(expr)}
    if expr.is_Add:
        total: Any = Counter()
        for term in expr.args:
            total.update(_normal_form(term))
        return {powers: c for powers, c in total.items() if c}
    if expr.is_Mul:
        return _multiplied(*map(_as_product, expr.args))
    if isinstance(expr, sympy.Abs):
        scale, powers = _as_product(expr.args[0])
        return {((f"Abs {_sum_hash({powers: 1}, 1)}", Fraction(1)),): abs(scale)}
    if expr.is_Pow and expr.exp.is_Number:
        (scale, powers), (whole, part) = _as_product(expr.base), divmod(Fraction(str(expr.exp)), 1)
        root = ((_sum_hash({powers: mp.sign(scale)}, 1), part),) if powers or scale < 0 else ()
        size = scale**whole * abs(scale) ** (precise(expr.exp) - whole)
        return _multiplied((size, tuple((base, own * whole) for base, own in powers)), (1, root))
    return {((sha256(_spelled_out(expr)), Fraction(1)),): mp.one}


def _spelled_out(expr: sympy.Basic) -> str:
    if isinstance(expr, Declared | Part):
        return expr.model.source_hash if isinstance(expr, Part) else repr(expr.parameter)
    expr = expr.reversed if isinstance(expr, sympy.Gt | sympy.Ge) else expr
    args = [portable_hash(arg) for arg in expr.args]
    return f"{type(expr).__name__}{sorted(args) if isinstance(expr, _UNORDERED) else args}" if args else str(expr)
