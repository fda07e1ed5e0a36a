"""The two functions by which Python enters compiled code, on CPython's stable C API.

Each is a builtin of the kind METH_FASTCALL. Its `self` is a tuple: the address of a solver, the address of a
mixture's block, and the block's owner. Arguments that it cannot use give the status BAD_INPUT.
"""

import ctypes
from math import inf, nan
from typing import Any

from llvmlite import ir
from numba import types

from .._core.block import Fluid
from .._core.layout import Matrix, Vector
from .._core.status import BAD_INPUT, OK
from .compiler import compiled, external
from .fluid import acquire, call_solver
from .memory import Definition, address_of, at_address, free, primitive, vector
from .units import CHECKED
from .views import WHOLE

_ADDRESS, _INT = types.int64, types.int32
ENTRY_SIGNATURE = _ADDRESS(_ADDRESS, _ADDRESS, types.int64)

_get_buffer = external("PyObject_GetBuffer", _INT(_ADDRESS, _ADDRESS, _INT))
_release_buffer = external("PyBuffer_Release", types.void(_ADDRESS))
_bytes_data = external("PyBytes_AsString", _ADDRESS(_ADDRESS))
_bytes_size = external("PyBytes_Size", types.int64(_ADDRESS))
_tuple_item = external("PyTuple_GetItem", _ADDRESS(_ADDRESS, types.int64))
_as_real = external("PyFloat_AsDouble", types.float64(_ADDRESS))
_as_whole = external("PyLong_AsLongLong", types.int64(_ADDRESS))
_from_whole = external("PyLong_FromLongLong", _ADDRESS(types.int64))
_error = external("PyErr_Occurred", _ADDRESS())
_clear_error = external("PyErr_Clear", types.void())
_release_gil = external("PyEval_SaveThread", _ADDRESS())
_take_gil = external("PyEval_RestoreThread", types.void(_ADDRESS))


class _Buffer(ctypes.Structure):
    """Py_buffer."""

    _fields_ = [
        *[(name, ctypes.c_void_p) for name in ("buf", "obj", "len", "itemsize")],
        *[(name, ctypes.c_int) for name in ("readonly", "ndim")],
        *[(name, ctypes.c_void_p) for name in ("format", "shape", "strides", "suboffsets", "internal")],
    ]


_BUF, _OBJ, _LEN, _NDIM, _FORMAT = (getattr(_Buffer, name).offset for name in ("buf", "obj", "len", "ndim", "format"))
_BUFFER_WORDS = ctypes.sizeof(_Buffer) // 8
_SIMPLE, _WRITABLE, _CONTIGUOUS_WITH_FORMAT = 0x0, 0x1, 0x3C
_DOUBLES = ord("d")


def _define_peek(address: Any, bits: Any) -> Definition:
    kind = ir.IntType(bits.literal_value)
    return types.int64, lambda _, builder, value, __: builder.zext(
        builder.load(builder.inttoptr(value, kind.as_pointer())), WHOLE
    )


@primitive(_define_peek)
def _peek(address: int, bits: int) -> int:
    raise NotImplementedError


@compiled
def _argument(arguments: int, place: int) -> int:
    return _peek(arguments + 8 * place, 64)


@compiled
def _open(array: int, flags: int, buffer: Vector) -> Vector:
    """The array's numbers; none if it has no such buffer. Whatever the outcome, the buffer is to be released."""
    address = address_of(buffer)
    buffer[:] = 0.0
    if _error() or _get_buffer(array, address, flags):
        return buffer[:0]
    return at_address(Vector, _peek(address + _BUF, 64), _peek(address + _LEN, 64) // 8)


@compiled
def _is_vector_of_doubles(buffer: Vector) -> bool:
    code = _peek(address_of(buffer) + _FORMAT, 64)
    return _peek(address_of(buffer) + _NDIM, 32) == 1 and _peek(code, 8) == _DOUBLES and _peek(code + 1, 8) == 0


@compiled
def _packed(given: int) -> Vector:
    return at_address(Vector, _bytes_data(given), _bytes_size(given) // 8)


@compiled
def _run(
    solver: int, fluid: Fluid, amounts: Vector, a: float, b: float, option: int, given: Vector, row: Vector
) -> int:
    z, total = vector(fluid.N), 0.0
    for i in range(fluid.N):
        if not amounts[i] >= 0.0:
            return BAD_INPUT
        total += amounts[i]
    for i in range(fluid.N):
        z[i] = amounts[i] / total
    if CHECKED:
        row[:] = nan
    return call_solver(solver, fluid, z, a, b, option, given, row) if 0.0 < total < inf else BAD_INPUT


def single_calls(bound: int, arguments: int, count: int) -> int:
    """(z, a, b, option, given, row) -> status code. Only z, a and b may come from a user."""
    solver, space = _as_whole(_tuple_item(bound, 0)), acquire(_as_whole(_tuple_item(bound, 1)))
    option, given = _as_whole(_argument(arguments, 3)), _packed(_argument(arguments, 4))
    a, b = _as_real(_argument(arguments, 1)), _as_real(_argument(arguments, 2))
    first, second, status = vector(_BUFFER_WORDS), vector(_BUFFER_WORDS), BAD_INPUT
    z = _open(_argument(arguments, 0), _CONTIGUOUS_WITH_FORMAT, first)
    row = _open(_argument(arguments, 5), _WRITABLE, second)
    if _error():
        _clear_error()
    elif len(z) == space.fluid.N and _is_vector_of_doubles(first):
        thread = _release_gil()
        status = _run(solver, space.fluid, z, a, b, option, given, row)
        _take_gil(thread)
    _release_buffer(address_of(first))
    _release_buffer(address_of(second))
    free(space)
    return _from_whole(status)


def array_calls(bound: int, arguments: int, count: int) -> int:
    """(z, a, b, option, given, rows, codes) -> status code. All are contiguous doubles; z may be one row for all."""
    solver, space = _as_whole(_tuple_item(bound, 0)), acquire(_as_whole(_tuple_item(bound, 1)))
    option, given = _as_whole(_argument(arguments, 3)), _packed(_argument(arguments, 4))
    room, N = vector(5 * _BUFFER_WORDS, 100), space.fluid.N
    buffers = at_address(Matrix, address_of(room), 5, _BUFFER_WORDS)
    amounts = _open(_argument(arguments, 0), _SIMPLE, buffers[0])
    a, b = _open(_argument(arguments, 1), _SIMPLE, buffers[1]), _open(_argument(arguments, 2), _SIMPLE, buffers[2])
    out = _open(_argument(arguments, 5), _WRITABLE, buffers[3])
    codes = _open(_argument(arguments, 6), _WRITABLE, buffers[4])
    failed = _error() != 0
    if len(codes) and not failed:
        z = at_address(Matrix, address_of(amounts), len(amounts) // N, N)
        rows, thread = at_address(Matrix, address_of(out), len(codes), len(out) // len(codes)), _release_gil()
        for k in range(len(codes)):
            codes[k] = _run(solver, space.fluid, z[k if len(z) > 1 else 0], a[k], b[k], option, given, rows[k])
            if codes[k] != OK:
                rows[k] = nan
        _take_gil(thread)
    for k in range(len(buffers)):
        _release_buffer(address_of(buffers[k]))
    free(space)
    return 0 if failed else _from_whole(OK)
