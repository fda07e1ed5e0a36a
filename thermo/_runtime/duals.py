"""Arithmetic on `Dual` numbers: a value and its slope along one direction, carried through by the chain rule.

A kernel that is compiled for them gives the exact derivative of all that it returns, by any parameter or input.
"""

import math
import operator
from collections.abc import Callable
from math import cos, cosh, exp, sin, sinh, sqrt
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.compiler import Flags
from numba.extending import lower_cast, register_model

from .packed import FUNCTIONS, PLACE, Packed, PackedModel, offer, on_plain

_REAL, _ZERO = types.float64, ir.DoubleType()(0)
_TWO_OVER_ROOT_PI = 2 / sqrt(math.pi)

# The slope of each function f at x.
_SLOPES: dict[str, Callable[[float, float], float]] = {
    "sqrt": lambda x, f: 0.5 / f,
    "exp": lambda x, f: f,
    "expm1": lambda x, f: exp(x),
    "log": lambda x, f: 1.0 / x,
    "log1p": lambda x, f: 1.0 / (1.0 + x),
    "sin": lambda x, f: cos(x),
    "cos": lambda x, f: -sin(x),
    "tan": lambda x, f: 1.0 + f * f,
    "asin": lambda x, f: 1.0 / sqrt(1.0 - x * x),
    "acos": lambda x, f: -1.0 / sqrt(1.0 - x * x),
    "atan": lambda x, f: 1.0 / (1.0 + x * x),
    "sinh": lambda x, f: cosh(x),
    "cosh": lambda x, f: sinh(x),
    "tanh": lambda x, f: 1.0 - f * f,
    "asinh": lambda x, f: 1.0 / sqrt(x * x + 1.0),
    "acosh": lambda x, f: 1.0 / sqrt(x * x - 1.0),
    "atanh": lambda x, f: 1.0 / (1.0 - x * x),
    "erf": lambda x, f: _TWO_OVER_ROOT_PI * exp(-x * x),
    "erfc": lambda x, f: -_TWO_OVER_ROOT_PI * exp(-x * x),
}


class _Dual(Packed):
    pass


DUAL = _Dual(_REAL, 2)
register_model(_Dual)(PackedModel)


def _dual(builder: Any, value: Any, slope: Any) -> Any:
    empty = ir.VectorType(ir.DoubleType(), 2)(ir.Undefined)
    return builder.insert_element(builder.insert_element(empty, value, PLACE(0)), slope, PLACE(1))


def _parts(builder: Any, *duals: Any) -> list[Any]:
    return [builder.extract_element(dual, PLACE(k)) for dual in duals for k in range(2)]


@lower_cast(types.Number, _Dual)
@lower_cast(types.Boolean, _Dual)
def _constant(context: Any, builder: Any, given: Any, _: Any, value: Any) -> Any:
    return _dual(builder, context.cast(builder, value, given, _REAL), _ZERO)


def _product(_: Any, builder: Any, first: Any, second: Any) -> Any:
    a, da, b, db = _parts(builder, first, second)
    return _dual(builder, builder.fmul(a, b), builder.fadd(builder.fmul(a, db), builder.fmul(b, da)))


def _quotient(_: Any, builder: Any, first: Any, second: Any) -> Any:
    a, da, b, db = _parts(builder, first, second)
    ratio = builder.fdiv(a, b)
    return _dual(builder, ratio, builder.fdiv(builder.fsub(da, builder.fmul(ratio, db)), b))


def _evaluated(context: Any, builder: Any, formula: Callable[..., float], arguments: list[Any]) -> Any:
    flags, signature = Flags(), _REAL(*[_REAL] * len(arguments))
    flags.error_model = "numpy"  # a division by zero must not raise
    compiled = context.compile_subroutine(builder, formula, signature, flags=flags)
    return context.call_internal(builder, compiled.fndesc, signature, arguments)


def _chained(function: Any, *partials: Callable[..., float]) -> Callable[..., Any]:
    """Each partial takes the arguments and the value. An argument that stays fixed adds 0, even at a singularity."""

    def write(context: Any, builder: Any, *duals: Any) -> Any:
        parts, slope = _parts(builder, *duals), _ZERO
        known = [*parts[::2], on_plain(context, builder, function, *parts[::2])]
        for partial, change in zip(partials, parts[1::2], strict=False):
            own = builder.fmul(change, _evaluated(context, builder, partial, known))
            slope = builder.fadd(slope, builder.select(builder.fcmp_ordered("==", change, _ZERO), _ZERO, own))
        return _dual(builder, known[-1], slope)

    return write


def _ordered(relation: str) -> Callable[..., Any]:
    return lambda _, builder, a, b: builder.fcmp_ordered(relation, *_parts(builder, a, b)[::2])


def _is_same(_: Any, builder: Any, first: Any, second: Any) -> Any:
    """In both parts: a term that a parameter of 0 switches off still has a slope by that parameter."""
    return builder.and_(*_parts(builder, builder.fcmp_ordered("==", first, second)))


def _extreme(relation: str) -> Callable[..., Any]:
    return lambda context, builder, a, b: builder.select(_ordered(relation)(context, builder, b, a), b, a)


def _offer_all() -> None:
    arithmetic = {"add": lambda _, builder, a, b: builder.fadd(a, b), "mul": _product, "truediv": _quotient}
    for name, write in (arithmetic | {"sub": lambda _, builder, a, b: builder.fsub(a, b)}).items():
        for spelling in (name, f"i{name}"):
            offer(DUAL, getattr(operator, spelling), 2, write)
    for name, relation in dict(lt="<", le="<=", gt=">", ge=">=").items():
        offer(DUAL, getattr(operator, name), 2, _ordered(relation), types.boolean)
    offer(DUAL, operator.eq, 2, _is_same, types.boolean)
    offer(DUAL, operator.ne, 2, lambda _, builder, a, b: builder.not_(_is_same(_, builder, a, b)), types.boolean)
    offer(DUAL, operator.neg, 1, lambda _, builder, a: builder.fneg(a))
    offer(DUAL, int, 1, lambda _, builder, a: builder.fptosi(_parts(builder, a)[0], ir.IntType(64)), types.int64)
    offer(DUAL, max, 2, _extreme(">"))
    offer(DUAL, min, 2, _extreme("<"))
    offer(DUAL, abs, 1, _chained(abs, lambda x, f: math.copysign(1.0, x)))
    # A kernel's sign has no slope, and its exponents are numbers.
    offer(DUAL, math.copysign, 2, _chained(math.copysign))
    offer(DUAL, operator.pow, 2, _chained(operator.pow, lambda x, p, f: p * x ** (p - 1.0)))
    by_y, by_x = (lambda y, x, f: x / (x * x + y * y)), (lambda y, x, f: -y / (x * x + y * y))
    offer(DUAL, math.atan2, 2, _chained(math.atan2, by_y, by_x))
    for function in FUNCTIONS:
        offer(DUAL, function, 1, _chained(function, _SLOPES[function.__name__]))


_offer_all()
