"""Equations as LaTeX whose lines fit a page."""

import re
from collections.abc import Callable, Iterator
from functools import cache

import sympy
from sympy.printing.latex import LatexPrinter

from .._language.symbols import free_indices

_WIDTH = 58.0  # in characters of ordinary size; a line of an article holds about 70, with its left side


def printed_name(name: str) -> str:
    name = re.sub(r"^([TPVZ])([cmr])$", r"\1_\2", re.sub(r"[^\w']", "", name))
    return {"kij": "k", "lam": "lambda"}.get(name, name.strip("_") or "x")


def _is_negative(term: sympy.Expr) -> bool:
    return term.could_extract_minus_sign() and not term.is_Add


def _set_apart(expr: sympy.Expr) -> tuple[sympy.Expr, list[sympy.Expr]]:
    """A fraction, and the factors that follow it rather than stand in it: sums, and what holds a fraction itself."""

    def is_tall(factor: sympy.Expr) -> bool:
        has_fraction = any(power.exp.is_negative for power in factor.atoms(sympy.Pow))
        return isinstance(factor, sympy.Sum) or ((factor.is_Add or factor.is_Function) and has_fraction)

    tall, rest = sympy.sift(sympy.Mul.make_args(expr), is_tall, binary=True)
    if not (tall and any(factor.is_Pow and factor.exp.is_negative for factor in rest)):
        return expr, []
    contents = [own.primitive() if own.is_Add else (1, own) for own in tall]
    ordered = sorted((own for _, own in contents), key=lambda own: (isinstance(own, sympy.Sum), not own.is_Add))
    return sympy.Mul(*rest, *(content for content, _ in contents)), ordered


class Printer(LatexPrinter):
    """Names are set as text, whatever they hold."""

    def __init__(self) -> None:
        super().__init__({"ln_notation": True})

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> str:
        text = self._deal_with_super_sub(printed_name(symbol.name), style=style)
        return re.sub(r"^[A-Za-z]{2,}", lambda word: rf"\mathit{{{word[0]}}}", text)

    def _print_IndexedBase(self, base: sympy.IndexedBase) -> str:
        return self._print(base.label)

    def _print_AppliedUndef(self, function: sympy.Expr, exp: str | None = None) -> str:
        symbol = sympy.Symbol(function.name)
        indices = [arg for arg in function.args if arg.is_Symbol and arg.is_integer]
        return self._print(sympy.Indexed(symbol, *indices) if indices else symbol) + (f"^{{{exp}}}" if exp else "")

    def _print_Derivative(self, expr: sympy.Derivative) -> str:
        return derivative_text(self._print(expr.expr), [self._print(x) for x in expr.variables])

    def _print_Float(self, number: sympy.Float) -> str:
        return re.sub(r"e\+?(-?)0*(\d+)", r" \\cdot 10^{\1\2}", f"{float(number):.12g}")

    def _print_Indexed(self, expr: sympy.Indexed) -> str:
        base, indices = self._print(expr.base.label), "".join(map(self._print, expr.indices))
        return f"{base[:-1]},{indices}}}" if re.fullmatch(r"[^_^]*_\{[^{}]*\}", base) else f"{{{base}}}_{{{indices}}}"

    def _print_Sum(self, expr: sympy.Sum) -> str:
        signs = " ".join(rf"\sum_{{{self._print(limit[0])}}}" for limit in reversed(expr.limits))
        body = self._print(expr.function)
        return rf"{signs} \left({body}\right)" if expr.function.is_Add else f"{signs} {body}"

    def _print_Mul(self, expr: sympy.Mul) -> str:
        fraction, tall = _set_apart(expr)
        if not tall:
            return super()._print_Mul(expr)
        brackets = (own.is_Add or (isinstance(own, sympy.Sum) and own is not tall[-1]) for own in tall)
        texts = [rf"\left({t}\right)" if b else t for t, b in zip(map(self._print, tall), brackets, strict=True)]
        return " ".join([self._print(fraction), *texts])

    def _print_Add(self, expr: sympy.Add, order: None = None) -> str:
        return self.terms(ordered_terms(expr))

    def terms(self, terms: list[sympy.Expr], continued: bool = False) -> str:
        def signed(term: sympy.Expr) -> str:
            own = -term if _is_negative(term) else term
            text = rf"\left({self._print(own)}\right)" if own.is_Add else self._print(own)
            return f"{'-' if _is_negative(term) else '+'} {text}"

        return " ".join(map(signed, terms)).removeprefix("" if continued else "+ ")


def derivative_text(of: str, by: list[str]) -> str:
    below = " ".join(rf"\partial {variable}" for variable in by)
    return rf"\frac{{\partial{f'^{len(by)}' * (len(by) > 1)} {of}}}{{{below}}}" if by else of


def ordered_terms(expr: sympy.Expr) -> list[sympy.Expr]:
    """Short terms before long ones, and a positive one first."""
    terms = sorted(sympy.Add.make_args(expr), key=lambda term: (_size(term), sympy.default_sort_key(term)))
    first = next((term for term in terms if not _is_negative(term)), terms[0])
    return [first, *(term for term in terms if term is not first)]


@cache
def _size(expr: sympy.Basic) -> int:
    if expr.is_number and expr.is_Atom:
        return 0
    return 1 if isinstance(expr, sympy.Indexed) else 1 + sum(map(_size, expr.args))


@cache
def width(expr: sympy.Basic) -> float:
    """Roughly, as it is printed."""
    if expr.is_Rational:
        return 0.5 + max(len(str(abs(expr.p))), len(str(expr.q)))
    if expr.is_Atom or isinstance(expr, sympy.Indexed):
        head, _, rest = Printer().doprint(expr).partition("_")
        letters = len(re.sub(r"\\mathit|[{} ]", "", re.sub(r"\\(?!mathit)[A-Za-z]+", "x", head)))
        return 0.5 + letters + 0.8 * len(re.sub(r"[{}]", "", rest))
    if expr.is_Add:
        return sum(width(term) + 2.5 for term in expr.args) - 2.5
    if expr.is_Mul and (apart := _set_apart(expr))[1]:
        return width(apart[0]) + sum(width(own) + 3 * own.is_Add for own in apart[1])
    if expr.is_Mul or (expr.is_Pow and expr.exp.is_negative):
        parts = sympy.fraction(-expr if _is_negative(expr) else expr, exact=True)
        if parts[1] != 1 or expr.is_Mul:
            return max(sum(width(f) + 2.5 * f.is_Add for f in sympy.Mul.make_args(part)) for part in parts)
    if isinstance(expr, sympy.Sum | sympy.Integral):
        return width(expr.function) + 3.5 * len(expr.limits) + 2.5 * expr.function.is_Add
    if isinstance(expr, sympy.Derivative):
        return max(2 + width(expr.expr) / 4, sum(2 + width(x) for x in expr.variables))
    if isinstance(expr, sympy.Piecewise):
        return 12 + sum(max(map(width, column)) for column in zip(*expr.args, strict=True))
    return sum(map(width, expr.args)) + (2.5 * expr.base.is_Add if expr.is_Pow else 5.0)


def _parts(expr: sympy.Basic) -> Iterator[sympy.Expr]:
    """What could be given a name of its own, from the outside in."""
    for arg in (
        [expr.function] if isinstance(expr, sympy.Sum) else () if isinstance(expr, sympy.Integral) else expr.args
    ):
        if arg.is_Add or isinstance(arg, sympy.Sum | sympy.Function) or (arg.is_Mul and not expr.is_Mul):
            yield arg
        else:
            yield from _parts(arg)


def lines_of(left: str, right: sympy.Expr, new_name: Callable[[tuple[sympy.Symbol, ...]], sympy.Expr]) -> list[str]:
    """An equation, broken between its terms. The widest parts of a term that is too wide follow under new names."""
    printer, rows, named = Printer(), [list[sympy.Expr]()], dict[sympy.Expr, sympy.Expr]()
    for term in ordered_terms(right):
        for _ in range(_size(term)):
            widest = max(_parts(term), key=width, default=None)
            if width(term) <= _WIDTH or widest is None or width(widest) < 8:
                break
            named[widest] = named.get(widest) or new_name(free_indices(widest))
            term = term.xreplace({widest: named[widest]})
        if rows[-1] and sum(width(own) + 2.5 for own in (*rows[-1], term)) > _WIDTH + 2.5:
            rows.append([])
        rows[-1].append(term)
    lines = [f"{left} &= {printer.terms(rows[0])}", *(rf"&\quad {printer.terms(row, True)}" for row in rows[1:])]
    return lines + [line for part, name in named.items() for line in lines_of(printer.doprint(name), part, new_name)]
