"""Vectors, rows and records in compiled code. Each is a pointer and its sizes, and none counts references.

In checked mode an access out of bounds is reported and goes to a spare number instead.
"""

import operator
import re
from collections.abc import Sequence
from math import nan
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    infer_getattr,
    lower_builtin,
    lower_getattr_generic,
    lower_setattr_generic,
    models,
    register_model,
    type_callable,
)

from .._core.layout import SCALARS, Dual, Lanes, Size, dimension, dimensions, fields, item_of, width
from .duals import DUAL
from .lanes import REALS
from .units import CHECKED, FAULT_SYMBOL

DOUBLE, WHOLE = ir.DoubleType(), ir.IntType(64)
_PACKED = {Lanes: REALS, Dual: DUAL}
_VALUE_TYPES = {float: types.float64, int: types.int64, bool: types.boolean} | _PACKED
_OPEN_END = 2**63 - 1  # numba's stop of `x[start:]`


def arity(kind: Any) -> int:
    """How many sizes a value of this kind carries."""
    if item := item_of(kind):
        return 1 + arity(item)
    return 0 if kind in SCALARS else len(dimensions(kind))


class View(types.Type):
    """numba's type for a kind of `Rows` or `Record`."""

    def __init__(self, kind: Any) -> None:
        self.kind = kind
        super().__init__(
            getattr(kind, "__qualname__", "") if item_of(kind) is None else f"Rows[{_type(item_of(kind))}]"
        )

    @property
    def key(self) -> Any:
        return self.kind


def _type(kind: Any) -> Any:
    return _VALUE_TYPES.get(kind) or View(kind)


@register_model(View)
class _ViewModel(models.StructModel):
    def __init__(self, manager: Any, view: View) -> None:
        sizes = [(f"size{k}", types.int64) for k in range(arity(view.kind))]
        super().__init__(manager, view, [("data", types.CPointer(types.float64)), *sizes])


def value_of(builder: Any, size: Size | int, names: Sequence[str], values: Sequence[Any]) -> Any:
    """The instructions that work out a size from the values of its dimensions."""
    known, total = dict(zip(names, values, strict=True)), None
    for term, count in (size + Size({})).terms.items():
        product = WHOLE(count) if count != 1 or not term else None
        for name in term:
            product = known[name] if product is None else builder.mul(product, known[name], flags=["nsw"])
        total = product if total is None else builder.add(total, product, flags=["nsw"])
    return WHOLE(0) if total is None else total


def _function_name(builder: Any) -> str:
    """The dotted name of the function that is being lowered, from its symbol in the Itanium form."""
    parts: list[str] = []
    rest = builder.function.name.removeprefix("_ZN")
    while found := re.match(r"\d+", rest):
        end = found.end() + int(found[0])
        parts, rest = [*parts, rest[found.end() : end]], rest[end:]
    return ".".join(parts)


def require(context: Any, builder: Any, holds: Any, message: str, found: Any, allowed: Any) -> None:
    """Report a fault unless the condition holds. The message has places for the two numbers."""
    with builder.if_then(builder.not_(holds), likely=False):
        text = context.insert_const_string(builder.module, f"{_function_name(builder)}: {message}")
        kind = ir.FunctionType(ir.VoidType(), [text.type, WHOLE, WHOLE])
        builder.call(cgutils.get_or_insert_function(builder.module, kind, FAULT_SYMBOL), [text, found, allowed])


class Span(NamedTuple):
    """A view while its code is being written."""

    context: Any
    builder: Any
    kind: Any
    data: Any
    sizes: Sequence[Any]

    @classmethod
    def of(cls, context: Any, builder: Any, view: View, value: Any) -> "Span":
        data, *sizes = (builder.extract_value(value, k) for k in range(1 + arity(view.kind)))
        return cls(context, builder, view.kind, data, sizes)

    def width(self) -> Any:
        names = [f"size{k}" for k in range(len(self.sizes))]
        return value_of(self.builder, width(self.kind, [*map(dimension, names)]), names, self.sizes)

    def part(self, kind: Any, start: Any, sizes: Sequence[Any]) -> "Span":
        return Span(self.context, self.builder, kind, self.builder.gep(self.data, [start], inbounds=True), sizes)

    def guarded(self, holds: Any, message: str, found: Any, allowed: Any, instead: Any) -> "Span":
        """This span if the condition holds; else a fault, and memory that is safe to use in its place."""
        require(self.context, self.builder, holds, message, found, allowed)
        return self._replace(data=self.builder.select(holds, self.data, instead))

    def item(self, index: Any) -> "Span":
        builder, first = self.builder, self._replace(kind=item_of(self.kind), sizes=self.sizes[1:])
        found = self.part(first.kind, builder.mul(index, first.width(), flags=["nsw"]), first.sizes)
        if not CHECKED:
            return found
        spare = cgutils.alloca_once_value(builder, DOUBLE(nan)) if first.kind in SCALARS else self.data
        inside = builder.icmp_unsigned("<", index, self.sizes[0])
        return found.guarded(inside, "index {} is out of bounds for a length of {}", index, self.sizes[0], spare)

    def between(self, start: Any, stop: Any) -> "Span":
        builder, first = self.builder, self._replace(kind=item_of(self.kind), sizes=self.sizes[1:])
        stop = builder.select(builder.icmp_signed("==", stop, WHOLE(_OPEN_END)), self.sizes[0], stop)
        if CHECKED:
            for low, high in ((stop, self.sizes[0]), (start, stop)):
                inside = builder.icmp_unsigned("<=", low, high)
                require(self.context, builder, inside, "a slice reaches {} where it must end by {}", low, high)
                start, stop = (builder.select(inside, end, WHOLE(0)) for end in (start, stop))
        offset = builder.mul(start, first.width(), flags=["nsw"])
        return self.part(self.kind, offset, [builder.sub(stop, start), *first.sizes])

    def field(self, name: str) -> "Span":
        kind, first, own = fields(self.kind)[name]
        start, *sizes = (value_of(self.builder, size, dimensions(self.kind), self.sizes) for size in (first, *own))
        return self.part(kind, start, sizes)

    def _as_packed(self) -> Any:
        return self.builder.bitcast(self.data, self.context.get_value_type(_PACKED[self.kind]).as_pointer())

    def load(self) -> Any:
        """A scalar's value, or the view itself."""
        builder = self.builder
        if self.kind in _PACKED:
            return builder.load(self._as_packed(), align=8)
        if self.kind not in SCALARS:
            return cgutils.make_anonymous_struct(builder, [self.data, *self.sizes])
        value = builder.load(self.data)
        if CHECKED and self.kind is not float:
            written = builder.fcmp_ordered("ord", value, value)
            require(self.context, builder, written, "a count or a flag is read before it is set", WHOLE(0), WHOLE(0))
            value = builder.select(written, value, DOUBLE(0))
        return self.context.cast(builder, value, types.float64, _type(self.kind))

    def store(self, value: Any, given: Any) -> None:
        """Set a scalar, fill a view with a number, or copy another view into it."""
        builder = self.builder
        if self.kind in _PACKED:
            builder.store(self.context.cast(builder, value, given, _PACKED[self.kind]), self._as_packed(), align=8)
            return
        if not isinstance(given, View):
            value = self.context.cast(builder, value, given, types.float64)
        if self.kind in SCALARS:
            builder.store(value, self.data)
            return
        count, source = self.width(), Span.of(self.context, builder, given, value) if isinstance(given, View) else None
        if CHECKED and source:
            same = builder.icmp_signed("==", source.width(), count)
            require(self.context, builder, same, "{} numbers are copied onto {}", source.width(), count)
            count = builder.select(same, count, WHOLE(0))
        with cgutils.for_range(builder, count) as loop:
            number = builder.load(builder.gep(source.data, [loop.index], inbounds=True)) if source else value
            builder.store(number, builder.gep(self.data, [loop.index], inbounds=True))


def _indexed(view: Any, index: Any) -> Any:
    """The kind of `view[index]`, or None if that means nothing."""
    if isinstance(view, View) and isinstance(index, types.SliceType) and not index.has_step:
        return view.kind
    return item_of(view.kind) if isinstance(view, View) and isinstance(index, types.Integer) else None


def _select(context: Any, builder: Any, signature: Any, arguments: Any) -> Span:
    span, index = Span.of(context, builder, signature.args[0], arguments[0]), signature.args[1]
    if isinstance(index, types.Integer):
        return span.item(context.cast(builder, arguments[1], index, types.int64))
    ends = (builder.extract_value(arguments[1], k) for k in range(2))
    return span.between(*ends) if item_of(span.kind) else span


@type_callable(operator.getitem)
def _type_getitem(context: Any) -> Any:
    return lambda view, index: (kind := _indexed(view, index)) and _type(kind)


@type_callable(operator.setitem)
def _type_setitem(context: Any) -> Any:
    def typer(view: Any, index: Any, value: Any) -> Any:
        kind = _indexed(view, index)
        fits = kind and (isinstance(value, types.Number | types.Boolean) or value == _type(kind))
        return types.void if fits else None

    return typer


@type_callable(len)
def _type_len(context: Any) -> Any:
    return lambda view: types.int64 if isinstance(view, View) and item_of(view.kind) else None


@lower_builtin(operator.getitem, View, types.Any)
def _getitem(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return _select(context, builder, signature, arguments).load()


@lower_builtin(operator.setitem, View, types.Any, types.Any)
def _setitem(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    _select(context, builder, signature, arguments).store(arguments[2], signature.args[2])
    return context.get_dummy_value()


@lower_builtin(len, View)
def _len(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.extract_value(arguments[0], 1)


@infer_getattr
class _Attributes(AttributeTemplate):
    key = View

    def generic_resolve(self, view: View, name: str) -> Any:
        if item_of(view.kind):
            return None
        field = fields(view.kind).get(name)
        return _type(field.kind) if field else types.int64 if name in dimensions(view.kind) else None


@lower_getattr_generic(View)
def _getattr(context: Any, builder: Any, view: View, value: Any, name: str) -> Any:
    span = Span.of(context, builder, view, value)
    return span.field(name).load() if name in fields(view.kind) else span.sizes[dimensions(view.kind).index(name)]


@lower_setattr_generic(View)
def _setattr(context: Any, builder: Any, signature: Any, arguments: Any, name: str) -> None:
    Span.of(context, builder, signature.args[0], arguments[0]).field(name).store(arguments[1], signature.args[1])
