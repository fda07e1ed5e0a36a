"""Named fields in a row of numbers. Compiled code and Python work out their places from the same declaration.

    class State(Record):
        T: float
        z: Vector = sized(N)

Every field is stored as float64. `_runtime/views.py` gives compiled code its access, and `Reader` is Python's.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from math import prod
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, get_args, overload

import numpy as np

Item = TypeVar("Item")
SCALARS = (float, int, bool)


class Size:
    """A polynomial in named dimensions."""

    def __init__(self, terms: Mapping[tuple[str, ...], int]) -> None:
        self.terms = {names: count for names, count in terms.items() if count}

    def __add__(self, other: "Size | int") -> "Size":
        return Size(Counter(self.terms) + Counter(_size(other).terms))

    def __mul__(self, other: "Size | int") -> "Size":
        terms: Counter[tuple[str, ...]] = Counter()
        for names, count in self.terms.items():
            for others, factor in _size(other).terms.items():
                terms[tuple(sorted(names + others))] += count * factor
        return Size(terms)

    __radd__, __rmul__ = __add__, __mul__

    def at(self, values: Mapping[str, Any]) -> Any:
        return sum(count * prod(values[name] for name in names) for names, count in self.terms.items())


def _size(value: Size | int) -> Size:
    return value if isinstance(value, Size) else Size({(): value})


def dimension(name: str) -> Size:
    return Size({(name,): 1})


N, M = dimension("N"), dimension("M")  # the numbers of components and of phases
MAX_COMPONENTS = 200
MAX_PHASES = 4  # one more than is reported, to tell that three are too few
# What compiled code makes room for when it puts a record on the stack.
LARGEST = {"N": MAX_COMPONENTS, "M": MAX_PHASES}


class Rows(Generic[Item]):
    """Items of one kind, end to end. `rows[:] = x` copies other rows, or fills these with a number."""

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, place: int) -> Item: ...
        @overload
        def __getitem__(self, place: slice) -> "Rows[Item]": ...
        def __getitem__(self, place: Any) -> Any: ...
        def __setitem__(self, place: int | slice, value: "Item | Rows[Item] | float") -> None: ...
        def __len__(self) -> int: ...


Vector = Rows[float]
Matrix = Rows[Vector]


class RecordClass(type):
    """The type by which compiled code recognises a class of records."""


class Record(metaclass=RecordClass):
    """Fields in the order of their annotations, after those of the base class. `record[:] = other` copies."""

    if TYPE_CHECKING:
        N: int  # each dimension reads as an attribute
        M: int

        def __setitem__(self, whole: slice, value: "Record | float") -> None: ...


def sized(*sizes: Size | int) -> Any:
    """A field's length along each axis, then the dimensions of a record inside it, unless they keep their names."""
    return sizes


LANES = 8
if TYPE_CHECKING:
    Lanes = float
    Dual = float
else:

    class Lanes(Record):
        """A number for each of several states. Compiled code reads and writes it as one; see `_runtime/lanes.py`."""

        each: Vector = sized(LANES)

    class Dual(Record):
        """Compiled code reads and writes it as one number; see `_runtime/duals.py`."""

        value: float
        slope: float


class Field(NamedTuple):
    kind: Any
    start: Size
    sizes: tuple[Size, ...]


def item_of(kind: Any) -> Any:
    """What rows of this kind hold; None for a record or a scalar."""
    return next(iter(get_args(kind)), None)


def _all_sizes(kind: Any, stated: tuple[Size | int, ...]) -> tuple[Size, ...]:
    if item := item_of(kind):
        return _size(stated[0]), *_all_sizes(item, stated[1:])
    return () if kind in SCALARS else tuple(map(_size, stated or map(dimension, dimensions(kind))))


@cache
def fields(record: RecordClass) -> dict[str, Field]:
    found, start = {}, _size(0)
    for owner in reversed(record.__mro__[:-2]):
        for name, kind in owner.__annotations__.items():
            found[name] = field = Field(kind, start, _all_sizes(kind, getattr(owner, name, ())))
            start += width(kind, field.sizes)
    return found


@cache
def dimensions(record: RecordClass) -> tuple[str, ...]:
    """The names that a record's size depends on: N first, the others as they appear."""
    names = [name for field in fields(record).values() for size in field.sizes for term in size.terms for name in term]
    return tuple(sorted(dict.fromkeys(names), key=lambda name: name != "N"))


@cache
def _record_width(record: RecordClass) -> Size:
    return sum((width(field.kind, field.sizes) for field in fields(record).values()), _size(0))


def width(kind: Any, sizes: Sequence[Any]) -> Any:
    """How many numbers one value of this kind takes."""
    if item := item_of(kind):
        return sizes[0] * width(item, sizes[1:])
    return 1 if kind in SCALARS else _record_width(kind).at(dict(zip(dimensions(kind), sizes, strict=True)))


def entry(record: RecordClass, name: str) -> int:
    """The place of a field that is the same for all dimensions."""
    return fields(record)[name].start.at({})


class Place(NamedTuple):
    """Where a field is in the last axis of an array; its shape there, if not flat; and the record that is innermost."""

    where: int | slice
    shape: tuple[int, ...] | None
    inner: "Layout | None"

    def of(self, array: Any) -> Any:
        where, shape, inner = self
        part = array[..., where] if shape is None else array[..., where].reshape(array.shape[:-1] + shape)
        return part if inner is None else inner.reader(inner, part)


class Layout:
    """A record at given values of its dimensions."""

    def __init__(self, record: RecordClass, sizes: tuple[int, ...]) -> None:
        self.record, self.sizes = record, dict(zip(dimensions(record), sizes, strict=True))
        self.width: int = width(record, sizes)
        self.places = {name: self._place(field) for name, field in fields(record).items()}
        self.reader = _reader_class(record)

    def _place(self, field: Field) -> Place:
        kind, start, own = field.kind, field.start.at(self.sizes), tuple(size.at(self.sizes) for size in field.sizes)
        where, axes = start if kind in SCALARS else slice(start, start + width(kind, own)), 0
        while item := item_of(kind):
            kind, axes = item, axes + 1
        inner = None if kind in SCALARS else layout(kind, *own[axes:])
        shape = own if inner is None else (*own[:axes], inner.width)
        return Place(where, shape if len(shape) > 1 else None, inner)

    def read(self, array: Any) -> "Reader":
        """The records along an array's last axis."""
        return self.reader(self, array)

    def zeros(self, *shape: int, **values: Any) -> "Reader":
        """A new record or an array of them, with these fields filled in."""
        return self.reader(self, np.zeros((*shape, self.width))).fill(**values)

    def __reduce__(self) -> tuple[Any, ...]:
        return layout, (self.record, *self.sizes.values())


@lru_cache(maxsize=1024)
def layout(record: RecordClass, *sizes: int) -> Layout:
    return Layout(record, sizes)


class Reader:
    """Each field is an attribute, a view of the array. Indexing picks among the array's other axes."""

    __slots__ = ("array", "layout")

    def __init__(self, layout: Layout, array: Any) -> None:
        self.layout, self.array = layout, array

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

    def fill(self, **values: Any) -> "Reader":
        """A record, or rows of them, is given as a reader or as a flat list of numbers."""
        array, places = self.array, self.layout.places
        for name, value in values.items():
            where, _, inner = places[name]
            if inner is not None:
                value = value.array.ravel() if isinstance(value, Reader) else value
            array[..., where] = value
        return self

    def __getitem__(self, key: Any) -> "Reader":
        return type(self)(self.layout, self.array[key])

    def __len__(self) -> int:
        return len(self.array)

    def copy(self) -> "Reader":
        return self.layout.read(self.array.copy())

    def __reduce__(self) -> tuple[Any, ...]:
        return Layout.read, (self.layout, self.array)


@cache
def _reader_class(record: RecordClass) -> type[Reader]:
    def field(name: str) -> property:
        if fields(record)[name].kind in SCALARS:
            return property(lambda self: self.array[..., self.layout.places[name][0]])
        return property(lambda self: self.layout.places[name].of(self.array))

    return type(record.__name__, (Reader,), {"__slots__": (), **{name: field(name) for name in fields(record)}})
