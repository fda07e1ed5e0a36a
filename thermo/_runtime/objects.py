"""Python's objects as compiled code reads and makes them, through the C interfaces of CPython and numpy.

An object is its address. numpy's accessors are macros, so the fields of an array are read where its ABI puts them.
"""

import ctypes
from math import nan
from typing import Any

from llvmlite import ir
from numba import types

from .._core.block import Binding
from .._core.layout import Matrix, Vector
from .compiler import caller, compiled, external
from .memory import address_of, at_address, vector
from .primitive import Definition, primitive
from .views import WHOLE

_OBJECT, _INT = types.int64, types.intc
tuple_item = external("PyTuple_GetItem", _OBJECT(_OBJECT, types.int64))
as_whole = external("PyLong_AsLongLong", types.int64(_OBJECT))
from_whole = external("PyLong_FromLongLong", _OBJECT(types.int64))
discard = external("Py_DecRef", types.void(_OBJECT))
release_gil = external("PyEval_SaveThread", _OBJECT())
take_gil = external("PyEval_RestoreThread", types.void(_OBJECT))
_open_bytes = external("PyBytes_AsStringAndSize", _INT(_OBJECT, types.int64, types.int64))
_length = external("PySequence_Size", types.int64(_OBJECT))
_item = external("PySequence_GetItem", _OBJECT(_OBJECT, types.int64))
_as_real = external("PyFloat_AsDouble", types.float64(_OBJECT))
_error = external("PyErr_Occurred", _OBJECT())
_clear_error = external("PyErr_Clear", types.void())


class _Array(ctypes.Structure):
    """PyArrayObject, after the head that all objects have."""

    _fields_ = [
        ("data", ctypes.c_void_p),
        ("nd", ctypes.c_int),
        *[(name, ctypes.c_void_p) for name in ("dimensions", "strides", "base", "descr")],
        ("flags", ctypes.c_int),
    ]


_HEAD = object.__basicsize__  # it ends with the type
_DATA, _AXES, _SHAPE, _DTYPE, _FLAGS = (
    _HEAD + getattr(_Array, name).offset for name in ("data", "nd", "dimensions", "descr", "flags")
)
_CODE, _BYTE_ORDER = _HEAD + 9, _HEAD + 10  # in PyArray_Descr
_DOUBLE, _NATIVE, _NPY_DOUBLE = ord("d"), ord("="), 12
_CONTIGUOUS_AND_ALIGNED, _WRITEABLE = 0x101, 0x400


def _define_peek(address: Any, bits: Any) -> Definition:
    kind = ir.IntType(bits.literal_value)
    return types.int64, lambda _, builder, value, __: builder.zext(
        builder.load(builder.inttoptr(value, kind.as_pointer())), WHOLE
    )


@primitive(_define_peek)
def peek(address: int, bits: int) -> int:
    raise NotImplementedError


def _define_poke(address: Any, value: Any, bits: Any) -> Definition:
    def write(context: Any, builder: Any, address: Any, value: Any, _: Any) -> Any:
        kind = ir.IntType(bits.literal_value)
        builder.store(builder.trunc(value, kind), builder.inttoptr(address, kind.as_pointer()))
        return context.get_dummy_value()

    return types.void, write


@primitive(_define_poke)
def _poke(address: int, value: int, bits: int) -> None:
    raise NotImplementedError


@primitive(caller(_OBJECT(_OBJECT, _INT, _OBJECT, _INT, _OBJECT, _OBJECT, _INT, _INT, _OBJECT)))
def _call_new(address: int, *arguments: int) -> int:
    """The arguments are the type, the number of axes, the shape, the type of number, and five that may be 0."""
    raise NotImplementedError


@compiled
def _type_of(value: int) -> int:
    return peek(value + _HEAD - 8, 64)


@compiled
def _extent(array: int, axis: int) -> int:
    return peek(peek(array + _SHAPE, 64) + 8 * axis, 64)


@compiled
def as_vector(array: int) -> Vector:
    """The caller vouches that it holds contiguous doubles."""
    return at_address(Vector, peek(array + _DATA, 64), _extent(array, 0))


@compiled
def as_matrix(array: int) -> Matrix:
    return at_address(Matrix, peek(array + _DATA, 64), _extent(array, 0), _extent(array, 1))


@compiled
def unpacked(packed: int) -> Vector:
    """The doubles in a bytes object."""
    found = address_of(vector(2))
    _open_bytes(packed, found, found + 8)
    return at_address(Vector, peek(found, 64), peek(found + 8, 64) >> 3)


@compiled
def plain_number(binding: Binding, value: int) -> float:
    """NaN for anything that has to be converted first, as a quantity with a unit has."""
    kind = _type_of(value)
    if not (kind == binding.float_type or kind == binding.float64_type or kind == binding.int_type):
        return nan
    number = _as_real(value)
    if number == -1.0 and _error():
        _clear_error()
        return nan
    return number


@compiled
def _is_plain_vector(array: int, size: int) -> bool:
    dtype = peek(array + _DTYPE, 64)
    if not (peek(dtype + _CODE, 8) == _DOUBLE and peek(dtype + _BYTE_ORDER, 8) == _NATIVE):
        return False
    is_contiguous = peek(array + _FLAGS, 32) & _CONTIGUOUS_AND_ALIGNED == _CONTIGUOUS_AND_ALIGNED
    return is_contiguous and peek(array + _AXES, 32) == 1 and _extent(array, 0) == size


@compiled
def plain_numbers(binding: Binding, value: int, numbers: Vector) -> bool:
    """Copy an array, a list or a tuple, and tell whether it has the right length and needs no conversion."""
    kind = _type_of(value)
    if kind == binding.array_type and _is_plain_vector(value, len(numbers)):
        numbers[:] = as_vector(value)
        return True
    if not ((kind == binding.list_type or kind == binding.tuple_type) and _length(value) == len(numbers)):
        return False
    for i in range(len(numbers)):
        item = _item(value, i)
        if not item:  # another thread has shortened the list
            _clear_error()
            return False
        numbers[i] = plain_number(binding, item)
        discard(item)
    return True


@compiled
def new_array(binding: Binding, length: int) -> int:
    """Of this many doubles; 0 if there is no memory."""
    shape = address_of(vector(1))
    _poke(shape, length, 64)
    array = _call_new(binding.new_array, binding.array_type, 1, shape, _NPY_DOUBLE, 0, 0, 0, 0, 0)
    if array and not binding.is_writable:
        _poke(array + _FLAGS, peek(array + _FLAGS, 32) & ~_WRITEABLE, 32)
    return array
