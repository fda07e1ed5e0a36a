"""What lanes and dual numbers share: each is a few numbers in one register, which compiled code treats as one."""

import math
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.typeconv import Conversion
from numba.extending import lower_builtin, models, type_callable

PLACE = ir.IntType(32)
# The functions of one argument that a kernel may call.
FUNCTIONS = [
    getattr(math, name)
    for name in "sqrt exp expm1 log log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc".split()
]


class Packed(types.Type):
    """A plain number may stand wherever one of these does."""

    def __init__(self, each: Any, count: int) -> None:
        self.each, self.count = each, count
        super().__init__(f"{type(self).__name__}[{each}]")

    def can_convert_from(self, context: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, types.Number | types.Boolean) else None


class PackedModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Packed) -> None:
        super().__init__(manager, kind, ir.VectorType(manager.lookup(kind.each).get_value_type(), kind.count))


def offer(operand: Packed, function: Any, arity: int, write: Callable[..., Any], result: Any = None) -> None:
    """Define a function or an operator. `write` takes the context, the builder and the operands."""

    def typed(*given: Any) -> Any:
        fits = all(kind == operand or isinstance(kind, types.Number | types.Boolean) for kind in given)
        return (result or operand)(*[operand] * arity) if fits and operand in given else None

    type_callable(function)(lambda _: (lambda a: typed(a)) if arity == 1 else (lambda a, b: typed(a, b)))
    lower_builtin(function, *[type(operand)] * arity)(lambda context, builder, _, own: write(context, builder, *own))


def on_plain(context: Any, builder: Any, function: Any, *values: Any) -> Any:
    """The function of plain numbers."""
    return context.get_function(function, types.float64(*[types.float64] * len(values)))(builder, values)
