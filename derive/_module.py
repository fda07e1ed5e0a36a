"""A whole model as one Python module: its formula, its parameters and its kernels."""

import re
import textwrap
from dataclasses import asdict, replace
from typing import TYPE_CHECKING

import sympy

from . import _graph as g
from ._calculus import SLOPES, derivative
from ._emit import emit_class
from ._graph import Node
from ._kernels import Kernel, audit_kernel, derivative_kernels, higher_kernels, stage_kernels
from ._lowering import QUADRATURE_POINTS, Lowering
from ._notation import Parameter, R, T
from ._operations import nested
from ._volume import cubic_coefficients, smallest_volume

if TYPE_CHECKING:
    from ._model import EOS

INTERFACE = 1  # of the emitted modules; the library refuses any other
_AUDIT_POINTS = 72
_QUADRATURE_TOLERANCE = 1e-7


def _quadrature_limit(helmholtz: sympy.Expr, F: Node) -> dict[str, Node]:
    """A finer rule must give the same energy."""
    finer = Lowering(_AUDIT_POINTS)(helmholtz / (R * T))
    error = g.call("abs", g.add(F, g.scaled(-1, finer)))
    allowed = g.scaled(_QUADRATURE_TOLERANCE, g.add(g.ONE, g.call("abs", F)))
    reason = f"an integral is not resolved by {QUADRATURE_POINTS} nodes; split it or change its variable"
    return {reason: g.test("<=", error, allowed)}


def _helmholtz_kernels(model: "EOS", lower: Lowering) -> tuple[dict[str, Kernel], list[str]]:
    """The kernels of a Helmholtz energy, and the reasons that its audit kernel counts through."""
    F = lower(model.helmholtz / (R * T))
    pressure = g.add(g.mul(g.summed(g.moles(0), 0), g.power(g.V, -1)), g.scaled(-1, derivative(F, "V")))
    min_volume = smallest_volume(F) if model._min_volume is None else lower(model._min_volume)
    limits = {reason: lower(condition) for reason, condition in model._limits.items()}
    if lower.has_integrals:
        limits |= _quadrature_limit(model.helmholtz, F)
    kernels = (
        stage_kernels(min_volume, cubic_coefficients(pressure))
        | derivative_kernels(nested(F))
        | higher_kernels(nested(F))
    )
    return kernels | audit_kernel(list(limits.values())), list(limits)


def _banner(model: "EOS") -> str:
    """Comment lines only, so that no text of the user's can become code."""
    shared, (formula,) = sympy.cse(model.helmholtz, sympy.numbered_symbols("s"), ignore=_bound(model.helmholtz))
    formulas = [f"{symbol} = {expr}" for symbol, expr in (*shared, ("A_res", formula))]
    paragraphs = [
        f"Kernels of {ascii(model.name)}, written by eosforge.derive. Do not edit: change the formula and generate again.",
        f"Source hash: {model._fingerprint}",
        "",
        *formulas,
        "",
        "F = A_res/RT. c holds the parameters and what follows from them; w is work space.",
    ]
    lines = (line for text in paragraphs for line in textwrap.wrap(text, 116, subsequent_indent="    ") or [""])
    return "\n".join(f"# {line}".rstrip() for line in lines)


def _bound(expr: sympy.Expr) -> set[sympy.Symbol]:
    return {symbol for node in expr.atoms(sympy.Sum, sympy.Integral) for symbol in node.variables}


def _imports(code: str) -> list[str]:
    functions = sorted(set(re.findall(r"\b(\w+)\(", code)) & {*SLOPES, "atan2", "copysign", "sqrt"} - {"abs"})
    lines = [f"from math import {', '.join(functions)}", ""] if functions else []
    rules = sorted(set(re.findall(r"WEIGHTS(\d+)\[", code)))
    if rules:
        lines += ["from numpy.polynomial.legendre import leggauss", ""]
    for points in rules:
        lines += [f"NODES{points} = (leggauss({points})[0] + 1) / 2", f"WEIGHTS{points} = leggauss({points})[1] / 2"]
    return lines


def _listed(name: str, items: list[object]) -> list[str]:
    return [f"{name} = (", *(f"    {ascii(item)}," for item in items), ")"] if items else [f"{name} = ()"]


def _parameters(model: "EOS", lower: Lowering) -> list[Parameter]:
    """R first, then by name."""
    declared = dict(lower.parameters)
    gas_constant = declared.pop("R")
    return [replace(gas_constant, default=model._gas_constant), *(declared[name] for name in sorted(declared))]


def module_source(model: "EOS") -> str:
    lower = Lowering()
    kernels, limits = _helmholtz_kernels(model, lower)
    parameters = _parameters(model, lower)
    code = emit_class("Helmholtz", kernels, parameters)
    lines = [
        _banner(model),
        "# mypy: ignore-errors",
        "",
        *_imports(code),
        f"INTERFACE = {INTERFACE}",
        f"NAME = {ascii(model.name)}",
        f"ABOUT = {ascii(model.about)}",
        f"TABLE = {ascii(model._table)}",
        *_listed("PARAMETERS", [asdict(parameter) for parameter in parameters]),
        *_listed("LIMITS", list(limits)),
        "",
        "",
        code,
        "",
        "OPERATIONS = Helmholtz.OPERATIONS",
    ]
    return "\n".join(lines) + "\n"
