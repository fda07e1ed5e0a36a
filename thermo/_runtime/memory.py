"""Where compiled code gets its vectors and records. In checked mode fresh memory is NaN."""

from math import nan
from typing import Any, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import models, register_model, typeof_impl

from .._core.layout import LARGEST, MAX_COMPONENTS, RecordClass, Rows, Vector, dimensions, item_of, width
from .primitive import Definition, primitive
from .units import CHECKED
from .views import DOUBLE, WHOLE, Span, View, require

Kind = TypeVar("Kind")
_LONGEST = MAX_COMPONENTS + 8  # of a vector on the stack, unless it is given more room


class _KindType(types.Dummy):
    """The type of a class of records, or of a kind of rows, as an argument."""

    def __init__(self, kind: Any) -> None:
        self.kind = kind
        super().__init__(f"type[{kind}]")


register_model(_KindType)(models.OpaqueModel)
typeof_impl.register(RecordClass)(lambda kind, context: _KindType(kind))
typeof_impl.register(type(Vector))(lambda kind, context: _KindType(kind) if kind.__origin__ is Rows else None)


def _most(kind: Any, sizes: tuple[Any, ...]) -> list[int]:
    """The largest values that a kind's sizes can have, given their types."""
    if not sizes:
        return []
    if item := item_of(kind):
        rest = _most(item, sizes[1:])
        if rest and not hasattr(sizes[0], "literal_value") and width(item, rest) > 100:
            raise TypeError("the number of rows on the stack must be a constant")
        return [getattr(sizes[0], "literal_value", _LONGEST), *rest]
    return [getattr(size, "literal_value", None) or LARGEST[n] for n, size in zip(dimensions(kind), sizes, strict=True)]


def _within(span: Span, room: Any) -> Span:
    if not CHECKED:
        return span
    builder, needed = span.builder, span.width()
    fits = builder.icmp_unsigned("<=", needed, room)
    require(span.context, builder, fits, "{} numbers are laid on room for {}", needed, room)
    return span._replace(sizes=[builder.select(fits, size, WHOLE(0)) for size in span.sizes])


def _fresh(span: Span) -> Any:
    if CHECKED:
        span.store(DOUBLE(nan), types.float64)
    return span.load()


def _on_stack(context: Any, builder: Any, kind: Any, sizes: Any, room: int) -> Any:
    return _fresh(_within(Span(context, builder, kind, cgutils.alloca_once(builder, DOUBLE, room), sizes), WHOLE(room)))


def _define_new(kind: _KindType, *sizes: Any) -> Definition:
    room = max(1, width(kind.kind, _most(kind.kind, sizes)))
    return View(kind.kind), lambda context, builder, _, *values: _on_stack(context, builder, kind.kind, values, room)


@primitive(_define_new)
def new(kind: type[Kind], *sizes: int) -> Kind:
    """Uninitialised room on the stack, for the largest mixture. It lasts until the calling function returns."""
    raise NotImplementedError


def _define_vector(size: Any, *most: Any) -> Definition:
    room = max(1, _most(Vector, most or (size,))[0])
    return View(Vector), lambda context, builder, value, *_: _on_stack(context, builder, Vector, [value], room)


@primitive(_define_vector)
def vector(size: int, *most: int) -> Vector:
    """A new vector. One that can be longer than N + 8 is given a constant that it never exceeds."""
    raise NotImplementedError


def _define_like(view: View) -> Definition:
    room = width(view.kind, _most(view.kind, (types.int64,) * len(dimensions(view.kind))))
    return view, lambda context, builder, value: _on_stack(
        context, builder, view.kind, Span.of(context, builder, view, value).sizes, room
    )


@primitive(_define_like)
def like(record: Kind) -> Kind:
    """A new record of the same kind and size."""
    raise NotImplementedError


def _define_allocate(kind: _KindType, *sizes: Any) -> Definition:
    def write(context: Any, builder: Any, _: Any, *values: Any) -> Any:
        span = Span(context, builder, kind.kind, None, values)
        malloc = cgutils.get_or_insert_function(builder.module, ir.FunctionType(cgutils.voidptr_t, [WHOLE]), "malloc")
        memory = builder.call(malloc, [builder.mul(span.width(), WHOLE(8))])
        return _fresh(span._replace(data=builder.bitcast(memory, DOUBLE.as_pointer())))

    return View(kind.kind), write


@primitive(_define_allocate)
def allocate(kind: type[Kind], *sizes: int) -> Kind:
    """Uninitialised room on the heap, to be given back with `free`."""
    raise NotImplementedError


def _define_free(view: View) -> Definition:
    def write(context: Any, builder: Any, value: Any) -> Any:
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t])
        memory = builder.bitcast(builder.extract_value(value, 0), cgutils.voidptr_t)
        builder.call(cgutils.get_or_insert_function(builder.module, kind, "free"), [memory])
        return context.get_dummy_value()

    return types.void, write


@primitive(_define_free)
def free(view: Any) -> None:
    raise NotImplementedError


def _define_flat(view: View) -> Definition:
    def write(context: Any, builder: Any, value: Any) -> Any:
        span = Span.of(context, builder, view, value)
        return span._replace(kind=Vector, sizes=[span.width()]).load()

    return View(Vector), write


@primitive(_define_flat)
def flat(view: Any) -> Vector:
    """All numbers of a record or of rows."""
    raise NotImplementedError


def _define_view(kind: _KindType, memory: View, *sizes: Any) -> Definition:
    def write(context: Any, builder: Any, _: Any, value: Any, *values: Any) -> Any:
        span = Span.of(context, builder, memory, value)
        return _within(span._replace(kind=kind.kind, sizes=values), span.width() if CHECKED else None).load()

    return View(kind.kind), write


@primitive(_define_view)
def view(kind: type[Kind], memory: Any, *sizes: int) -> Kind:
    """The first numbers of a record or of rows, seen as another kind."""
    raise NotImplementedError


def _define_at_address(kind: _KindType, address: Any, *sizes: Any) -> Definition:
    return View(kind.kind), lambda context, builder, _, value, *values: Span(
        context, builder, kind.kind, builder.inttoptr(value, DOUBLE.as_pointer()), values
    ).load()


@primitive(_define_at_address)
def at_address(kind: type[Kind], address: int, *sizes: int) -> Kind:
    """Memory that someone else holds, and whose size the caller vouches for."""
    raise NotImplementedError


@primitive(lambda _: (types.int64, lambda _, builder, value: builder.ptrtoint(builder.extract_value(value, 0), WHOLE)))
def address_of(view: Any) -> int:
    raise NotImplementedError
