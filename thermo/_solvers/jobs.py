"""Jobs, the calculations that Python can ask for, and the two entry points that run any of them.

A job is `function(fluid, z, a, b, option, out) -> status code`: mole fractions, two numbers, an integer, and a row
of numbers for its results. One that needs more input reads it from `out`.
"""

from collections.abc import Callable
from functools import cache, cached_property
from importlib import import_module
from math import inf, nan
from typing import Any

from numba import types

from .._core.status import BAD_INPUT, OK
from .fluid import FLUID, Fluid, acquire, address_of, release
from .jit import callback, compiled, entry_point
from .memory import POINTER, Pointer, at, caller, fill, pointer_to, vector

_SIGNATURE = types.int64(FLUID, POINTER, types.float64, types.float64, types.int64, POINTER)
_call = caller(_SIGNATURE)

# Solvers carry an absent component as a trace this small, which changes no digit of the others' results.
TRACE = 1e-250


class Job:
    """A job, compiled on first use. `kernels` are those it calls beyond the ones that are always loaded."""

    def __init__(self, function: Callable[..., int], about: str, kernels: tuple[str, ...]) -> None:
        self.function, self.about, self.kernels = function, about, kernels

    @cached_property
    def code(self) -> Any:
        return callback(self.function, _SIGNATURE, f"the solver for {self.about}")

    def __reduce__(self) -> tuple[Any, ...]:
        return _job_named, (self.function.__module__, self.function.__name__)


def _job_named(module: str, name: str) -> Job:
    return getattr(import_module(module), name)


def job(about: str, *kernels: str) -> Callable[[Callable[..., int]], Job]:
    return lambda function: Job(function, about, kernels)


@compiled
def call_job(fluid: Fluid, slot: int, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    """Run the job FLASH or STABILITY. It leaves the fluid at its T, and at no particular composition."""
    address = address_of(fluid, slot)
    return _call(address, (fluid, z, a, b, option, out)) if address else BAD_INPUT


@compiled
def with_traces(N: int, z: Pointer, x: Pointer) -> None:
    for i in range(N):
        x[i] = max(z[i], TRACE)


@compiled
def _fractions(N: int, amounts: Pointer, z: Pointer) -> bool:
    total = 0.0
    for i in range(N):
        if not amounts[i] >= 0.0:
            return False
        total += amounts[i]
    for i in range(N):
        z[i] = amounts[i] / total
    return 0.0 < total < inf


@compiled
def _run(code: int, fluid: Fluid, amounts: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    z = vector()
    return _call(code, (fluid, z, a, b, option, out)) if _fractions(fluid.N, amounts, z) else BAD_INPUT


def _one(code: int, address: int, amounts: Any, a: float, b: float, option: int, out: Any) -> int:
    fluid = acquire(address)
    status = BAD_INPUT
    if len(amounts) == fluid.N:
        status = _run(code, fluid, pointer_to(amounts), a, b, option, pointer_to(out))
    release(fluid)
    return status


def _many(code: int, address: int, amounts: Any, a: Any, b: Any, option: int, out: Any, status: Any) -> None:
    fluid = acquire(address)
    points, width = out.shape
    step = fluid.N if len(amounts) > 1 else 0
    for point in range(points):
        row = at(pointer_to(out), point * width)
        result = _run(code, fluid, at(pointer_to(amounts), point * step), a[point], b[point], option, row)
        status[point] = result % 10
        if result != OK:
            fill(width, nan, row)
    release(fluid)


def _input(dimensions: int, layout: str) -> Any:
    return types.Array(types.float64, dimensions, layout, readonly=True)


@cache
def run_one() -> Callable[..., int]:
    whole, real = types.int64, types.float64
    return entry_point(_one, (whole, whole, _input(1, "C"), real, real, whole, real[::1]), "single calls", nogil=True)


@cache
def run_many() -> Callable[..., None]:
    whole, column = types.int64, _input(1, "A")
    signature = (whole, whole, _input(2, "C"), column, column, whole, types.float64[:, ::1], types.int8[::1])
    return entry_point(_many, signature, "array calls", nogil=True)
