"""Helmholtz energies as parts of a Gibbs energy."""

from typing import Any, Protocol

import sympy

from .symbols import FormulaError, free_symbols


class Hashed(Protocol):
    """What a part asks of its model."""

    name: str
    fingerprint: str
    source_hash: str


class Part(sympy.Symbol):
    """The residual Gibbs energy of a Helmholtz model at T and P."""

    __slots__ = ("model",)
    model: Hashed

    def __new__(cls, model: Hashed) -> "Part":
        symbol = sympy.Symbol.__xnew__(cls, f"G_{model.name}", real=True)
        symbol.model = model
        return symbol

    def __getnewargs_ex__(self) -> tuple[tuple[Hashed], dict[str, Any]]:
        return (self.model,), {}

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), self.model.fingerprint)


def _parts_in(expr: sympy.Basic) -> list[Part]:
    parts = (symbol for symbol in free_symbols(expr) if isinstance(symbol, Part))
    return sorted(parts, key=lambda part: (part.name, part.model.fingerprint))


def _coefficient(expr: sympy.Expr, part: Part | None) -> sympy.Expr:
    """The weight of a part, or for None the term that has no part."""
    if not _parts_in(expr):
        return expr if part is None else sympy.S.Zero
    if isinstance(expr, Part):
        return sympy.Integer(int(expr == part))
    if expr.is_Add or (expr.is_Mul and sum(bool(_parts_in(arg)) for arg in expr.args) == 1):
        return expr.func(*(_coefficient(arg, part) if expr.is_Add or _parts_in(arg) else arg for arg in expr.args))
    if isinstance(expr, sympy.Piecewise) and not any(_parts_in(condition) for _, condition in expr.args):
        return sympy.Piecewise(*((_coefficient(value, part), condition) for value, condition in expr.args))
    raise FormulaError(
        f"gibbs must be a weighted sum of its at_pressure parts, but has one inside {type(expr).__name__}"
    )


def split(gibbs: sympy.Expr) -> tuple[sympy.Expr, dict[Any, sympy.Expr]]:
    """The term that is explicit in T and P, and the weight of each Helmholtz model."""
    return _coefficient(gibbs, None), {part.model: _coefficient(gibbs, part) for part in _parts_in(gibbs)}
