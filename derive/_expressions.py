"""Derived quantities for people to read: sympy expressions, and LaTeX in which sums and coefficients have names."""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import sympy
from sympy.printing.latex import LatexPrinter

from ._named import Names, renamed
from ._notation import FormulaError, P, R, T, V, i, moles, n
from ._parts import Part
from ._quadratic import J

if TYPE_CHECKING:
    from ._model import EOS

Table = dict[str, tuple[str, Callable[[], sympy.Expr]]]  # each quantity's LaTeX symbol, and how to get it


def _helmholtz_table(model: "EOS", names: Names) -> Table:
    d, nR = names.derivative, names.shorten(moles) * R

    def A() -> sympy.Expr:
        return names.shorten(model._written("helmholtz"))

    def pressure() -> sympy.Expr:
        return nR * T / V - d(A(), V) if model._pressure is None else names.shorten(model._written("pressure"))

    def Z() -> sympy.Expr:
        return names.define(_distributed(pressure(), V / (nR * T)), "Z")

    def Cv() -> sympy.Expr:
        return -T * d(d(A(), T), T)

    def Cp() -> sympy.Expr:
        return Cv() - T * d(pressure(), T) ** 2 / d(pressure(), V) - nR

    return {
        "helmholtz": (r"A^\mathrm{res}", A),
        "pressure": ("P", pressure),
        "Z": ("Z", lambda: _distributed(pressure(), V / (nR * T))),
        "ln_phi": (r"\ln\varphi_i", lambda: _distributed(d(A(), n[i]), 1 / (R * T)) - sympy.log(Z())),
        "G_res": (r"G^\mathrm{res}", lambda: A() + nR * T * (Z() - 1 - sympy.log(Z()))),
        "H_res": (r"H^\mathrm{res}", lambda: A() - _distributed(d(A(), T), T) + nR * T * (Z() - 1)),
        "S_res": (r"S^\mathrm{res}", lambda: nR * sympy.log(Z()) - d(A(), T)),
        "Cv_res": (r"C_V^\mathrm{res}", Cv),
        "Cp_res": (r"C_P^\mathrm{res}", Cp),
        "partial_volume": (r"\bar V_i", lambda: -d(pressure(), n[i]) / d(pressure(), V)),
    }


def _gibbs_table(model: "EOS", names: Names) -> Table:
    """A part has no formula in T and P, so its derivatives stay unevaluated."""
    d, nR, G = names.derivative, names.shorten(moles) * R, names.shorten(model._written("gibbs"))
    return {
        "G_res": (r"G^\mathrm{res}", lambda: G),
        "Z": ("Z", lambda: 1 + P * d(G, P) / (nR * T)),
        "ln_phi": (r"\ln\varphi_i", lambda: d(G, n[i]) / (R * T)),
        "H_res": (r"H^\mathrm{res}", lambda: G - T * d(G, T)),
        "S_res": (r"S^\mathrm{res}", lambda: -d(G, T)),
        "Cp_res": (r"C_P^\mathrm{res}", lambda: -T * d(d(G, T), T)),
    }


def _distributed(expr: sympy.Expr, factor: sympy.Expr) -> sympy.Expr:
    return sympy.Add(*(term * factor for term in sympy.Add.make_args(expr)))


def _derived(model: "EOS", quantity: str | None, by: Sequence[sympy.Expr]) -> tuple[str, sympy.Expr, Names]:
    """The quantity's LaTeX symbol, its short form, and the names in that."""
    names = Names({parameter.name for parameter in model._parameters})
    table = (_helmholtz_table if model._gibbs is None else _gibbs_table)(model, names)
    for name, formula in model._quantities.items():
        table.setdefault(name, (_Printer().doprint(sympy.Symbol(name)), lambda f=formula: names.shorten(f)))  # type: ignore[misc]
    if quantity is None:
        quantity = "G_res" if model._gibbs is not None else "pressure" if model._helmholtz is None else "helmholtz"
    if not isinstance(quantity, str) or quantity not in table:
        raise FormulaError(f"{model.name} has no quantity {quantity!r}; it has {', '.join(table)}")
    label, result = table[quantity][0], table[quantity][1]()
    second = V if model._gibbs is None else P
    for variable in by:
        is_moles = isinstance(variable, sympy.Indexed) and variable.base == n and variable.indices[0].is_Symbol
        if not (is_moles or variable in (T, second)):
            raise FormulaError(f"{model.name} can be differentiated by T, {second} and n[j], not by {variable!r}")
        result = names.derivative(result, variable)
    if by:
        below = " ".join(rf"\partial {sympy.latex(variable)}" for variable in by)
        label = rf"\frac{{\partial{f'^{len(by)}' * (len(by) > 1)} {label}}}{{{below}}}"
    return label, renamed(result, {}), names


def _as_functions(model: "EOS", by: Sequence[sympy.Expr]) -> dict[Part, sympy.Expr]:
    """Each part as a function, since sympy would take the derivative of a symbol for zero."""
    titles, arguments = [part.name for part in model._weights], dict.fromkeys([T, P, n[i], *by])
    return {
        Part(part): sympy.Function(f"G_{part.name}{place if titles.count(part.name) > 1 else ''}")(*arguments)
        for place, part in enumerate(model._weights, 1)
    }


def expression(model: "EOS", quantity: str | None, by: Sequence[sympy.Expr]) -> sympy.Expr:
    _, short, names = _derived(model, quantity, by)
    return names.expand(short).xreplace(_as_functions(model, by))


class _Printer(LatexPrinter):
    """Names are set as text, whatever they hold."""

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> str:
        name = re.sub(r"[^\w']", "", symbol.name)
        name = re.sub(r"^([TPVZ])([cmr])$", r"\1_\2", name)
        name = "k" if name == "kij" else name
        return self._deal_with_super_sub(name.strip("_") or "x", style=style)

    def _print_AppliedUndef(self, function: sympy.Expr, exp: str | None = None) -> str:
        return self._print(sympy.Symbol(function.name)) + (f"^{{{exp}}}" if exp else "")

    def _print_Float(self, number: sympy.Float) -> str:
        return re.sub(r"e\+?(-?)0*(\d+)", r" \\cdot 10^{\1\2}", f"{float(number):.12g}")

    def _print_Indexed(self, expr: sympy.Indexed) -> str:
        base, indices = self._print(expr.base.label), "".join(map(self._print, expr.indices))
        return f"{base[:-1]},{indices}}}" if re.fullmatch(r"[^{}^]*_\{[^{}]*\}", base) else f"{{{base}}}_{{{indices}}}"

    def _print_Sum(self, expr: sympy.Sum) -> str:
        signs = " ".join(rf"\sum_{{{self._print(limit[0])}}}" for limit in reversed(expr.limits))
        body = self._print(expr.function)
        return rf"{signs} \left({body}\right)" if expr.function.is_Add else f"{signs} {body}"


def _equations(label: str, short: sympy.Expr, names: Names, functions: Any = None) -> list[tuple[str, Any]]:
    show = _Printer().doprint
    lines = [(label, short), *((show(name), value) for name, value in names.used_in(short))]
    return [(left, show(right.xreplace(functions or {}))) for left, right in lines]


def latex(model: "EOS", quantity: str | None, by: Sequence[sympy.Expr]) -> str:
    label, short, names = _derived(model, quantity, by)
    functions = _as_functions(model, by)
    equations = _equations(label, short, names, functions)
    for part, function in functions.items():
        own = rf"A^\mathrm{{res}} \text{{ of }} {_Printer().doprint(sympy.Symbol(function.name))}"
        equations += _equations(own, names.shorten(part.model._written("helmholtz")), names)
    if any(formula.has(J) for formula in (short, *(value for _, value in names.used_in(short)))):
        equations.append(("J(x, D)", r"\int_x^\infty \frac{dy}{y^2 - D}"))
    lines = (f"{left} &= {right}" for left, right in dict.fromkeys(equations))
    return "\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}"
