"""A quantity as aligned LaTeX equations."""

import re
from collections.abc import Sequence

import sympy
from sympy.printing.latex import LatexPrinter

from .._language.definition import Definition
from .._language.quadratic import J
from .quantities import Quantity
from .raising import Abridging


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


def aligned_equations(model: Definition, name: str | None, by: Sequence[sympy.Expr]) -> str:
    quantity, show = Quantity(model, name, by), _Printer().doprint
    label = quantity.label if isinstance(quantity.label, str) else show(quantity.label)
    if by:
        below = " ".join(rf"\partial {sympy.latex(variable)}" for variable in by)
        label = rf"\frac{{\partial{f'^{len(by)}' * (len(by) > 1)} {label}}}{{{below}}}"
    roots = {label: quantity.node}
    for part, function in quantity.parts.items():
        roots[rf"A^\mathrm{{res}} \text{{ of }} {show(function)}"] = quantity(part.written("helmholtz"))
    abridge, equations = Abridging(quantity.meanings, roots.values()), []
    for left, node in roots.items():
        known = len(abridge.definitions)
        equations.append((left, abridge(node, quantity.free)))
        equations += [(show(own), value) for own, value in reversed(abridge.definitions[known:])]
    lines = [f"{left} &= {show(right)}" for left, right in equations]
    if any(right.has(J) for _, right in equations):
        lines.append(r"J(x, D) &= \int_x^\infty \frac{dy}{y^2 - D}")
    return "\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}"
