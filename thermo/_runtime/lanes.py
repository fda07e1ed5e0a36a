"""Arithmetic on `Lanes`: a number for each of several states, which one vector instruction serves.

A plain number beside lanes counts for all of them. Lanes cannot steer an `if`, so code that serves one state and
several alike chooses by `where`, joins conditions by `&` and `|`, and skips work by `in_any`.
"""

import ast
import math
import operator
from collections.abc import Callable
from typing import Any, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_cast, register_model

from .._core.layout import LANES
from . import elementary
from .packed import FUNCTIONS, PLACE, Packed, PackedModel, offer, on_plain
from .primitive import Definition, primitive

Value = TypeVar("Value")


class _Lanes(Packed):
    pass


REALS, _TRUTHS = _Lanes(types.float64, LANES), _Lanes(types.boolean, LANES)
register_model(_Lanes)(PackedModel)


@lower_cast(types.Number, _Lanes)
@lower_cast(types.Boolean, _Lanes)
def _in_all_lanes(context: Any, builder: Any, given: Any, lanes: _Lanes, value: Any) -> Any:
    empty = context.get_value_type(lanes)(ir.Undefined)
    first = builder.insert_element(empty, context.cast(builder, value, given, lanes.each), PLACE(0))
    return builder.shuffle_vector(first, empty, ir.VectorType(PLACE, LANES)(None))


def _instruction(name: str, *fixed: str) -> Callable[..., Any]:
    return lambda _, builder, *values: getattr(builder, name)(*fixed, *values)


def _call(symbol: str) -> Callable[..., Any]:
    def write(_: Any, builder: Any, *values: Any) -> Any:
        kind = ir.FunctionType(values[0].type, [value.type for value in values])
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, symbol), values)

    return write


def _lane_by_lane(function: Any) -> Callable[..., Any]:
    def write(context: Any, builder: Any, *values: Any) -> Any:
        result = values[0]
        for lane in map(PLACE, range(LANES)):
            own = on_plain(context, builder, function, *(builder.extract_element(value, lane) for value in values))
            result = builder.insert_element(result, own, lane)
        return result

    return write


def _offer_all() -> None:
    for name, instruction in dict(add="fadd", sub="fsub", mul="fmul", truediv="fdiv").items():
        for spelling in (name, f"i{name}"):
            offer(REALS, getattr(operator, spelling), 2, _instruction(instruction))
    for name, relation in dict(lt="<", le="<=", gt=">", ge=">=", eq="==").items():
        offer(REALS, getattr(operator, name), 2, _instruction("fcmp_ordered", relation), _TRUTHS)
    for name in ("and_", "or_", "xor"):
        offer(_TRUTHS, getattr(operator, name), 2, _instruction(name))
    offer(REALS, operator.ne, 2, _instruction("fcmp_unordered", "!="), _TRUTHS)
    offer(REALS, operator.neg, 1, _instruction("fneg"))
    offer(REALS, max, 2, lambda _, builder, a, b: builder.select(builder.fcmp_ordered(">", b, a), b, a))
    offer(REALS, min, 2, lambda _, builder, a, b: builder.select(builder.fcmp_ordered("<", b, a), b, a))
    offer(REALS, abs, 1, _call(f"llvm.fabs.v{LANES}f64"))
    offer(REALS, math.copysign, 2, _call(f"llvm.copysign.v{LANES}f64"))
    symbols = {name: elementary.symbol_of(name, LANES) for name in elementary.FUNCTIONS}
    for function in FUNCTIONS:
        symbol = (symbols | {"sqrt": f"llvm.sqrt.v{LANES}f64"}).get(function.__name__)
        offer(REALS, function, 1, _call(symbol) if symbol else _lane_by_lane(function))
    for function in (operator.pow, math.atan2):
        offer(REALS, function, 2, _lane_by_lane(function))


_offer_all()


def _define_where(*given: Any) -> Definition:
    each = types.boolean if isinstance(getattr(given[1], "each", given[1]), types.Boolean) else types.float64
    result = _Lanes(each, LANES) if any(isinstance(kind, _Lanes) for kind in given) else each

    def write(context: Any, builder: Any, condition: Any, *values: Any) -> Any:
        pairs = zip(values, given[1:], strict=True)
        return builder.select(condition, *(context.cast(builder, value, kind, result) for value, kind in pairs))

    return result, write


@primitive(_define_where)
def where(condition: bool, then: Value, otherwise: Value) -> Value:
    raise NotImplementedError


def _define_in_any(given: Any) -> Definition:
    bits = ir.IntType(LANES if isinstance(given, _Lanes) else 1)
    return types.boolean, lambda _, builder, value: builder.icmp_unsigned("!=", builder.bitcast(value, bits), bits(0))


@primitive(_define_in_any)
def in_any(condition: bool) -> bool:
    """Whether it holds in at least one lane."""
    raise NotImplementedError


def _define_rough_root(given: Any) -> Definition:
    def write(_: Any, builder: Any, value: Any) -> Any:
        def whole(bits: int) -> Any:
            return ir.VectorType(ir.IntType(bits), LANES) if given == REALS else ir.IntType(bits)

        def number(bits: int, value: int) -> Any:
            return whole(bits)([value] * LANES if given == REALS else value)

        upper = builder.trunc(builder.lshr(builder.bitcast(value, whole(64)), number(64, 32)), whole(32))
        root = builder.sub(number(32, 0x553EF0FF), builder.udiv(upper, number(32, 3)))
        return builder.bitcast(builder.shl(builder.zext(root, whole(64)), number(64, 32)), value.type)

    return given, write


@primitive(_define_rough_root)
def rough_inverse_cube_root(x: float) -> float:
    """Of a positive number, within 3.5 %: its bits are nearly its logarithm, and are divided by -3."""
    raise NotImplementedError


class WithoutBranches(ast.NodeTransformer):
    """Rewrites the choices in a kernel's source so that lanes can make them."""

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        self.generic_visit(node)
        return ast.Call(ast.Name("where", ast.Load()), [node.test, node.body, node.orelse], [])

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        self.generic_visit(node)
        joined = node.values[0]
        for value in node.values[1:]:
            joined = ast.BinOp(joined, ast.BitAnd() if isinstance(node.op, ast.And) else ast.BitOr(), value)
        return joined

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        self.generic_visit(node)
        return ast.BinOp(node.operand, ast.BitXor(), ast.Constant(True)) if isinstance(node.op, ast.Not) else node
