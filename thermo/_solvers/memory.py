"""Raw memory for compiled code.

Solvers pass bare pointers, not arrays: that spares reference counts and halves the time to compile. Nothing checks
bounds, so `vector()` always has room for the largest mixture.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from .jit import compiled

MAX_COMPONENTS = 200
VECTOR_SIZE = MAX_COMPONENTS + 8

Pointer = Any  # to float64, in compiled code
POINTER = types.CPointer(types.float64)
_DOUBLE = ir.DoubleType()


@intrinsic
def vector(typing: Any) -> Any:
    """Uninitialised room for a number per component and eight more. It lasts until the calling function returns."""
    return POINTER(), lambda context, builder, signature, args: cgutils.alloca_once(builder, _DOUBLE, VECTOR_SIZE)


@intrinsic(prefer_literal=True)
def stack(typing: Any, size: Any) -> Any:
    """Like `vector`, for `size` numbers. The size must be a constant."""
    count = size.literal_value
    return POINTER(size), lambda context, builder, signature, args: cgutils.alloca_once(builder, _DOUBLE, count)


@intrinsic
def at(typing: Any, pointer: Any, offset: Any) -> Any:
    """The pointer to `pointer[offset]`."""
    return POINTER(POINTER, types.intp), lambda context, builder, signature, args: builder.gep(args[0], [args[1]])


@intrinsic
def pointer_to(typing: Any, target: Any) -> Any:
    """The pointer to an integer address, or to the data of an array that the caller keeps alive."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        if isinstance(target, types.Array):
            return context.make_array(target)(context, builder, args[0]).data
        return builder.inttoptr(args[0], _DOUBLE.as_pointer())

    return POINTER(target), generate


@intrinsic
def allocate(typing: Any, size: Any) -> Any:
    """Room for `size` numbers on the heap, to be given back with `free`."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        malloc = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(cgutils.voidptr_t, [args[0].type]), "malloc"
        )
        return builder.bitcast(builder.call(malloc, [builder.mul(args[0], args[0].type(8))]), _DOUBLE.as_pointer())

    return POINTER(types.intp), generate


@intrinsic
def free(typing: Any, pointer: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        release = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t]), "free"
        )
        builder.call(release, [builder.bitcast(args[0], cgutils.voidptr_t)])
        return context.get_dummy_value()

    return types.void(POINTER), generate


def caller(signature: Any) -> Any:
    """An intrinsic `call(address, arguments)` for the callbacks of this signature."""

    @intrinsic
    def call(typing: Any, address: Any, arguments: Any) -> Any:
        def generate(context: Any, builder: Any, _: Any, args: Any) -> Any:
            kind = ir.FunctionType(
                context.get_value_type(signature.return_type), [context.get_value_type(t) for t in signature.args]
            )
            return builder.call(builder.inttoptr(args[0], kind.as_pointer()), cgutils.unpack_tuple(builder, args[1]))

        return signature.return_type(types.int64, types.Tuple(signature.args)), generate

    return call


@compiled
def copy(size: int, source: Pointer, target: Pointer) -> None:
    for i in range(size):
        target[i] = source[i]


@compiled
def fill(size: int, value: float, target: Pointer) -> None:
    for i in range(size):
        target[i] = value
