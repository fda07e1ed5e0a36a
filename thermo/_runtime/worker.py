"""A process that turns units into object files: it finds the function of each, and has `optimiser` compile it."""

import ast
import gc
import inspect
import os
import pickle
import sys
import traceback
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from llvmlite import binding

from .._core.kernels import IN_DUALS, IN_LANES
from .._core.layout import LANES
from . import elementary
from .compiler import compiled, needs_of, signature_of
from .entry import ENTRY_SIGNATURE
from .fluid import DUALS_SIGNATURE, KERNEL_SIGNATURE, LANES_SIGNATURE, SOLVER_SIGNATURE, solver_of
from .lanes import WithoutBranches, where
from .optimiser import machine, optimised
from .units import ENTRY, FAULT_SYMBOL, Code, Unit, source_hashes

_CHANGED = "the library's files have changed since this program imported them; start it again"


@cache
def _kernel_module(text: bytes, signature: Any) -> dict[str, Any]:
    namespace: dict[str, Any] = {"__name__": "kernels", "where": where}
    in_lanes = signature is LANES_SIGNATURE
    source = ast.fix_missing_locations(WithoutBranches().visit(ast.parse(text))) if in_lanes else text.decode()
    exec(compile(source, "<kernels>", "exec"), namespace)
    if signature is DUALS_SIGNATURE:
        namespace["NEGLIGIBLE"] = 0.0  # a step of Newton's method that leaves the values alone still mends the slopes
    for value in namespace.values():
        if inspect.isfunction(value) and value.__globals__ is namespace:  # what its kernels call
            compiled(value)
    return namespace


@cache
def _function_of(unit: Unit) -> tuple[Callable[..., Any], Any]:
    """The Python function to compile, and its signature."""
    if unit.source:
        variants = (
            (IN_LANES, LANES_SIGNATURE),
            (IN_DUALS, DUALS_SIGNATURE),
            ({unit.name: unit.name}, KERNEL_SIGNATURE),
        )
        name, signature = next((names[unit.name], own) for names, own in variants if unit.name in names)
        return getattr(_kernel_module(unit.source.text, signature)[unit.source.title], name), signature
    module, _, name = unit.name.partition(":")
    function = getattr(import_module(module), name)
    if unit.job:
        return solver_of(unit.job, function), SOLVER_SIGNATURE
    return (function, ENTRY_SIGNATURE) if unit.kind == ENTRY else (function.body, signature_of(function.body))


def module_of(unit: Unit, shared: tuple[str, ...] = ()) -> Any:
    """Its optimised module, given the shared functions that it calls."""
    function, signature = _function_of(unit)
    for symbol in (*shared, FAULT_SYMBOL, *(elementary.symbol_of(name, LANES) for name in elementary.FUNCTIONS)):
        binding.add_symbol(symbol, 1)  # numba links what it translates, though that is never run
    return optimised(function, signature, hinted=signature is KERNEL_SIGNATURE)


def _image(module: Any) -> bytes:
    """Code that can raise an exception, or holds an address of this process, would crash another that lacks numba."""
    names = [value.name for value in (*module.functions, *module.global_variables)]
    if foreign := [name for name in names if name.startswith(("numba", "NRT_"))]:
        raise TypeError(f"compiled code may not raise, loop over a tuple or make an array; this refers to {foreign}")
    return machine().emit_object(module)


def serve() -> None:
    """Answer each order with what the unit needs and then with its image, or with the text of an error."""
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    gc.set_threshold(200_000)  # numba makes many small objects and keeps most of them

    def answer(message: Code | str) -> None:
        pickle.dump(message, answers)
        answers.flush()

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        unit, hashes = pickle.load(sys.stdin.buffer)
        try:
            function = _function_of(unit)[0]
            if source_hashes() != hashes:
                return answer(_CHANGED)
            answer(code := needs_of(function))
            answer(code._replace(image=_image(module_of(unit, code.shared))))
        except Exception:
            return answer(traceback.format_exc())
