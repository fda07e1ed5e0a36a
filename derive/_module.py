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
from ._kernels import Kernel, audit_kernel, derivative_kernels, explicit_kernels, higher_kernels, stage_kernels
from ._lowering import QUADRATURE_POINTS, Lowering
from ._notation import P, R, T, V, moles
from ._operations import nested
from ._volume import cubic_coefficients, smallest_volume

if TYPE_CHECKING:
    from ._model import EOS

INTERFACE = 1  # of the emitted modules; the library refuses any other
_AUDIT_POINTS = 72
_QUADRATURE_TOLERANCE = 1e-7
_PRESSURE_TOLERANCE = 1e-6


def _agrees(value: Node, other: Node, tolerance: float) -> Node:
    error = g.call("abs", g.add(value, g.scaled(-1, other)))
    return g.test("<=", error, g.scaled(tolerance, g.add(g.ONE, g.call("abs", value))))


def _quadrature_limit(formulas: list[sympy.Expr], volume: sympy.Symbol) -> dict[str, Node]:
    """A finer rule must give the same values."""
    coarse, fine = Lowering(volume=volume), Lowering(_AUDIT_POINTS, volume)
    tests = [_agrees(coarse(f), fine(f), _QUADRATURE_TOLERANCE) for f in formulas if coarse(f) is not fine(f)]
    reason = f"an integral is not resolved by {QUADRATURE_POINTS} nodes; split it or change its variable"
    return {reason: g.test("and", *tests) if len(tests) > 1 else tests[0]} if tests else {}


def _audit(limits: dict[str, Node], reasons: list[str]) -> dict[str, Kernel]:
    """The audit kernel of one class. Its limits join those of the whole module."""
    reasons += limits
    return audit_kernel(list(limits.values()), len(reasons) - len(limits) + 1)


def _helmholtz_kernels(model: "EOS", reasons: list[str], *, higher: bool) -> dict[str, Kernel]:
    lower = Lowering()
    F, density = lower(model.helmholtz / (R * T)), lower(moles / V)
    limits = {reason: lower(condition) for reason, condition in model._limits.items()}
    limits |= _quadrature_limit([f / (R * T) for f in (model.helmholtz, model._pressure) if f is not None], V)
    pressure, F_V, singular = g.add(density, g.scaled(-1, derivative(F, "V"))), None, F
    if model._pressure is not None:
        from_energy, pressure = pressure, lower(model._pressure / (R * T))
        F_V, singular = nested(g.add(density, g.scaled(-1, pressure))), pressure
        if model._helmholtz is not None:
            agree = _agrees(g.mul(g.V, pressure), g.mul(g.V, from_energy), _PRESSURE_TOLERANCE)
            limits["its pressure does not follow from its Helmholtz energy"] = agree
    min_volume = smallest_volume(singular) if model._min_volume is None else lower(model._min_volume)
    kernels = stage_kernels(min_volume, cubic_coefficients(pressure)) | derivative_kernels(nested(F), F_V)
    return kernels | (higher_kernels(nested(F)) if higher else {}) | _audit(limits, reasons)


def explicit_terms(model: "EOS") -> dict[str, sympy.Expr]:
    """The explicit term of a Gibbs energy over RT, then the weights of its parts."""
    weights = {f"w{place}": weight for place, weight in enumerate(model._weights.values())}
    return {"g": model._explicit / (R * T), **weights}


def _explicit_kernels(model: "EOS", reasons: list[str]) -> dict[str, Kernel]:
    lower, terms = Lowering(volume=P), explicit_terms(model)
    limits = {reason: lower(condition) for reason, condition in model._limits.items()}
    limits |= _quadrature_limit(list(terms.values()), P)
    kernels = explicit_kernels({name: nested(lower(term)) for name, term in terms.items()})
    return stage_kernels(g.ZERO, None) | kernels | _audit(limits, reasons)


def _classes(model: "EOS", reasons: list[str]) -> dict[str, dict[str, Kernel]]:
    if model._gibbs is None:
        classes = {"Helmholtz": _helmholtz_kernels(model, reasons, higher=True)}
    else:
        classes = {"Explicit": _explicit_kernels(model, reasons)}
        for place, part in enumerate(model._weights):
            classes[f"Part{place}"] = _helmholtz_kernels(part, reasons, higher=False)
    if model._quantities:
        values = Kernel("The named quantities.", {name: Lowering()(f) for name, f in model._quantities.items()})
        limits = _quadrature_limit(list(model._quantities.values()), V)
        classes["Quantities"] = stage_kernels(g.ZERO, None) | {"gradient": values} | _audit(limits, reasons)
    return classes


def _formula_lines(model: "EOS") -> list[str]:
    given = {"A_res": model._helmholtz, "P": model._pressure, "G_res": model._gibbs}
    given = {label: formula for label, formula in given.items() if formula is not None}
    bound = set().union(*map(_bound, given.values()))
    shared, short = sympy.cse(list(given.values()), sympy.numbered_symbols("s"), ignore=bound)
    lines = [f"{symbol} = {expr}" for symbol, expr in (*shared, *zip(given, short, strict=True))]
    for place, part in enumerate(model._weights):
        lines += ["", f"Part{place}, {ascii(part.name)}:", *_formula_lines(part)]
    return lines


def _comment(text: str) -> list[str]:
    """Comment lines in which no text of the user's can become code, or declare the file's encoding."""
    text = re.sub(r"coding(?=[:=])", "coding ", re.sub(r"[^ -~]", lambda found: ascii(found[0])[1:-1], text))
    return [f"# {line}".rstrip() for line in textwrap.wrap(text, 116, subsequent_indent="    ") or [""]]


def _banner(model: "EOS") -> str:
    paragraphs = [
        f"Kernels of {ascii(model.name)}, written by eosforge.derive. "
        "Do not edit: change the formula and generate again.",
        f"Source hash: {model._fingerprint}",
        "",
        *_formula_lines(model),
        "",
        "F = A_res/RT. c holds the parameters and what follows from them; w is work space.",
    ]
    return "\n".join(line for text in paragraphs for line in _comment(text))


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


def module_source(model: "EOS") -> str:
    reasons: list[str] = []
    classes = _classes(model, reasons)
    parameters = [replace(model._parameters[0], default=model._gas_constant), *model._parameters[1:]]
    code = "\n\n".join(emit_class(title, kernels, parameters) for title, kernels in classes.items())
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
        *_listed("LIMITS", list(reasons)),
    ]
    if model._quantities:
        lines += [*_listed("QUANTITIES", list(model._quantities)), f"QUANTITIES_NEED_T = {model._quantities_need_T}"]
    if model._gibbs is not None:
        lines.append(f"PARTS = {len(model._weights)}")
    return "\n".join([*lines, "", "", code, "", f"OPERATIONS = {next(iter(classes))}.OPERATIONS"]) + "\n"
