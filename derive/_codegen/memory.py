"""Where in the two arrays of a class of kernels everything is stored: c for the parameters and what follows from them,
w for work. Each holds groups of arrays, and the arrays of a group have the same axes."""

import keyword
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, count, product
from math import prod
from typing import Any, NamedTuple

from ...thermo._core.parameter import COMPONENTS, Parameter
from .._graph import nodes as op
from .._graph.nodes import NODE_AXIS, Node, Stage, first_index, points_of
from .._language import newton
from .tree import Arithmetic, Expression, Infix, joined

Loops = tuple[int, ...]  # the indices of a loop nest, outermost first
Shape = tuple[str, ...]  # the variables that hold the sizes of some axes, sorted
UNKNOWNS = "M"  # holds the number of all unknowns


def total(*terms: Expression) -> Expression:
    opened = (
        term.operands if isinstance(term, Infix) and term.operator is Arithmetic.PLUS else [term] for term in terms
    )
    return joined(Arithmetic.PLUS, [part for parts in opened for part in parts if part != 0] or [0])


def times(factor: int, *sizes: Expression) -> Expression:
    return joined(Arithmetic.TIMES, [factor, *sizes][factor == 1 and bool(sizes) :]) if factor else 0


def _set_sizes() -> Iterator[str]:
    """In lower case they are counters, which no other name in a kernel is like."""
    return chain("ABDEFGH", (f"S{place}" for place in count()))


class Slot(NamedTuple):
    array: str
    shape: Shape
    place: int  # within its group


class Memory:
    def __init__(self, parameters: Iterable[Parameter]) -> None:
        parameters = list(parameters)
        sets = sorted({axis for p in parameters for axis in p.axes} - {COMPONENTS})
        self.axes = {"N": COMPONENTS} | dict(zip(_set_sizes(), sets, strict=False))  # by their variables
        self._sizes = {first_index(axis): size for size, axis in self.axes.items()}
        self.groups: dict[str, Counter[Shape]] = {"c": Counter({(): len(sets)}), "w": Counter({(): 0})}
        self.unknowns: list[Loops] = []  # the indices of each member
        self.roots: dict[Node, None] = {}  # the solutions that Newton's method finds
        self.positions: dict[str, tuple[frozenset[str], Expression]] = {}  # by variable: its counters and its value
        self._slots: dict[Any, Slot] = {}
        for p in parameters:
            self._claim(p.name, "c", *self.size([first_index(axis) for axis in p.axes]))

    def counter(self, index: int) -> str:
        place = index % NODE_AXIS
        if index < NODE_AXIS:
            return "ijkl"[place] if place < 4 else f"i{place}"
        return f"q{points_of(index)}_{place}" if points_of(index) else str(self.extent(index)).lower() + "_" * place

    def extent(self, index: int) -> int | str:
        return points_of(index) or self._sizes[index - index % NODE_AXIS]

    def size(self, indices: Iterable[int]) -> tuple[int, Shape]:
        """The number of their combinations, as a factor and a shape."""
        extents = [self.extent(index) for index in indices]
        return prod(e for e in extents if isinstance(e, int)), tuple(sorted(e for e in extents if isinstance(e, str)))

    def count(self, arrays: Iterable[Loops]) -> Expression:
        """Of the elements of all these arrays."""
        shapes = Counter(self.size(indices)[1] for indices in arrays)
        return total(*(times(number, *shape) for shape, number in shapes.items()))

    def position(self, indices: Loops) -> Expression:
        """Where an element lies in a flat array, row by row."""
        if len(indices) < 2:
            return self.counter(indices[0]) if indices else 0
        counters = tuple(map(self.counter, indices))
        rows = Infix(Arithmetic.TIMES, (self.position(indices[:-1]), self.extent(indices[-1])))
        name = "".join(counters) if all(len(counter) == 1 for counter in counters) else "_x".join(counters)
        name += "_" * keyword.iskeyword(name)
        self.positions[name] = frozenset(counters), total(rows, counters[-1])
        return name

    def _claim(self, key: Any, array: str, factor: int, shape: Shape) -> Slot:
        if key not in self._slots:
            self._slots[key] = Slot(array, shape, self.groups[array][shape])
            self.groups[array][shape] += factor
        return self._slots[key]

    def slot(self, node: Node) -> Slot:
        """Of a parameter or a canonical node."""
        if isinstance(node, op.Constant):
            return self._slots[node.name]
        factor, shape = self.size(node.indices)
        if isinstance(node, op.Solution):
            is_root = not (node.system.primal or node.by or node.at)
            self.roots |= dict.fromkeys([node] * is_root)
            self.unknowns = [indices for _, indices in node.system.members]
            factor, shape = newton.REGIONS if is_root else 1, (UNKNOWNS, *shape)
        return self._claim(node, "c" if node.stage == Stage.PARAMETERS else "w", factor, shape)

    def jacobian(self, system: op.System) -> Slot:
        return self._claim(system, "w", 1, (UNKNOWNS, UNKNOWNS))

    def group_start(self, array: str, shape: Shape) -> Expression:
        """Complete only when all kernels have claimed their slots."""
        shapes = list(self.groups[array])
        return total(*(times(self.groups[array][other], *other) for other in shapes[: shapes.index(shape)]))

    def counts(self, array: str) -> dict[tuple[str, ...], int]:
        """Of the arrays with each combination of axes, as the module records them."""
        found, members = Counter[tuple[str, ...]](), [self.size(indices)[1] for indices in self.unknowns]
        for shape, number in self.groups[array].items():
            for parts in product(*(members if size == UNKNOWNS else [(size,)] for size in shape)):
                found[tuple(sorted(self.axes[size] for part in parts for size in part))] += number
        return dict(found)
