"""A whole model as one Python module: its formula, its parameters and its kernels."""

import re
import sys
import textwrap
from dataclasses import asdict, replace

import sympy

from ...thermo._core.kernels import INTERFACE
from .._language.definition import Definition
from .._language.symbols import FormulaError, T, free_symbols
from .bodies import Procedures
from .kernels import kernel_classes
from .printer import indented, statement_lines

HEADING = "Kernels of "  # how a generated module begins
_DEEPEST = 5000  # frames; the graph of a fourth derivative is deeper than Python allows by default


def _formula_lines(model: Definition) -> list[str]:
    given = {"A_res": model.helmholtz, "P": model.pressure, "G_res": model.gibbs}
    given = {label: formula for label, formula in given.items() if formula is not None}
    bound = {x for f in given.values() for total in f.atoms(sympy.Sum, sympy.Integral) for x in total.variables}
    shared, short = sympy.cse(list(given.values()), sympy.numbered_symbols("s"), ignore=bound)
    lines = [f"{symbol} = {expr}" for symbol, expr in (*shared, *zip(given, short, strict=True))]
    for place, part in enumerate(model.weights):
        lines += ["", f"Part{place}, {ascii(part.name)}:", *_formula_lines(part)]
    return lines


def _comment(text: str) -> list[str]:
    """Comment lines in which no text of the user's can become code, or declare the file's encoding."""
    text = re.sub(r"coding(?=[:=])", "coding ", re.sub(r"[^ -~]", lambda found: ascii(found[0])[1:-1], text))
    return [f"# {line}".rstrip() for line in textwrap.wrap(text, 116, subsequent_indent="    ") or [""]]


def _banner(model: Definition) -> str:
    paragraphs = [
        f"{HEADING}{ascii(model.name)}, written by eosforge.derive. "
        "Do not edit: change the formula and generate again.",
        f"Source hash: {model.source_hash}",
        f"Fingerprint: {model.fingerprint}",
        "",
        *_formula_lines(model),
        "",
        "F = A_res/RT. c holds the parameters and what follows from them; w is work space.",
    ]
    return "\n".join(line for text in paragraphs for line in _comment(text))


def _imports(classes: list[Procedures]) -> list[str]:
    functions = sorted({function for own in classes for function in own.functions} - {"abs"})
    lines = [f"from math import {', '.join(functions)}", ""] if functions else []
    rules = sorted({points for own in classes for points in own.rules})
    if rules:
        lines += ["from numpy.polynomial.legendre import leggauss", ""]
    for points in rules:
        lines += [f"NODES{points} = (leggauss({points})[0] + 1) / 2", f"WEIGHTS{points} = leggauss({points})[1] / 2"]
    return lines


def _listed(name: str, items: list[object]) -> list[str]:
    return [f"{name} = (", *(f"    {ascii(item)}," for item in items), ")"] if items else [f"{name} = ()"]


def _class_lines(title: str, own: Procedures) -> list[str]:
    """A namespace of kernels, with the sizes of their arrays as polynomials in N."""
    lines = [f"CUBIC = {own.is_cubic}", f"C_SIZE = {tuple(own.sizes['c'])}", f"W_SIZE = {tuple(own.sizes['w'])}"]
    lines += ["OPERATIONS = {", *indented(f'"{name}": "{body.cost()}",' for name, body in own.bodies.items()), "}"]
    lines += [line for body in own.bodies.values() for line in ("", *statement_lines(body.procedure()))]
    return ["", "", f"class {title}:", *indented(lines)]


def _module_lines(model: Definition) -> list[str]:
    reasons: list[str] = []
    parameters = [replace(model.parameters[0], default=model.gas_constant), *model.parameters[1:]]
    classes = {title: Procedures(kernels, parameters) for title, kernels in kernel_classes(model, reasons).items()}
    lines = [
        _banner(model),
        "# mypy: ignore-errors",
        "",
        *_imports(list(classes.values())),
        f"INTERFACE = {INTERFACE}",
        f"NAME = {ascii(model.name)}",
        f"ABOUT = {ascii(model.about)}",
        f"TABLE = {ascii(model.table)}",
        *_listed("PARAMETERS", [asdict(parameter) for parameter in parameters]),
        *_listed("LIMITS", list(reasons)),
    ]
    if model.quantities:
        need_T = any(T in free_symbols(quantity) for quantity in model.quantities.values())
        lines += [*_listed("QUANTITIES", list(model.quantities)), f"QUANTITIES_NEED_T = {need_T}"]
    if model.gibbs is not None:
        lines.append(f"PARTS = {len(model.weights)}")
    lines += [line for title, own in classes.items() for line in _class_lines(title, own)]
    return [*lines, "", "", f"OPERATIONS = {next(iter(classes))}.OPERATIONS", ""]


def module_source(model: Definition) -> str:
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, _DEEPEST))
    try:
        return "\n".join(_module_lines(model))
    except RecursionError:
        raise FormulaError(f"the formula of {model.name} is nested too deeply to differentiate") from None
    finally:
        sys.setrecursionlimit(limit)
