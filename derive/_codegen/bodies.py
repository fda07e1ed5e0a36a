"""Scheduled kernels as trees of statements, and the place in memory of all that they store."""

from collections import Counter
from collections.abc import Iterable
from itertools import count
from math import prod
from typing import assert_never

from .._graph import algebra as g
from .._graph import nodes as op
from .._graph.nodes import NODE_AXIS, Input, Node, Relation, Stage
from .._language.symbols import Parameter
from . import tree
from .kernels import Kernel
from .operations import is_costly, operation
from .schedule import Loops, Schedule, Task, schedule
from .tree import Apply, Arithmetic, Assign, Choice, Element, Expression, Infix, Loop, Statement, joined

_SCALAR_INPUTS: dict[Input, Expression] = {Input.N: Apply("float", ("N",)), Input.uT: Element("u", "N")}
_SCALAR_INPUTS |= {Input.uV: Element("u", Infix(Arithmetic.PLUS, ("N", 1)))}
_ORDERS = ("", " N", " N²", " N³", " N⁴")


def _counter(index: int) -> str:
    points, place = divmod(index, NODE_AXIS)
    return f"q{points}_{place}" if points else "ijkl"[place] if place < 4 else f"i{place}"


def _extent(index: int) -> Expression:
    return index // NODE_AXIS or "N"


def _combinations(indices: Loops) -> tuple[int, int]:
    """How many there are, as a factor and a power of N."""
    return prod(index // NODE_AXIS or 1 for index in indices), sum(index < NODE_AXIS for index in indices)


def _times_N(factor: int, power: int) -> Expression:
    return joined(Arithmetic.TIMES, [factor, *"N" * power])


def _position(indices: Loops, *start: Expression) -> Expression:
    """Where an element lies in a flat array, row by row."""
    rows = [Infix(Arithmetic.TIMES, (_position(indices[:-1]), _extent(indices[-1])))] if indices[1:] else []
    return joined(Arithmetic.PLUS, [*start, *rows, _counter(indices[-1])])


def _arithmetic_in(value: Expression) -> int:
    if isinstance(value, Infix) and isinstance(value.operator, Arithmetic):
        return len(value.operands) - 1 + sum(map(_arithmetic_in, value.operands))
    return 0


class Procedures:
    """The kernels of one class, and the two arrays that they share: c for the parameters and what follows from them,
    w for work. Each holds first its scalars, then its arrays of N numbers, then those of N², and so on."""

    def __init__(self, kernels: dict[str, Kernel], parameters: Iterable[Parameter]) -> None:
        self.is_cubic = len(kernels["composition"].scalars) > 1
        self.sizes = {"c": [0, 0, 0], "w": [0, 0, 0]}
        self.functions: set[str] = set()  # that the kernels call
        self.rules: set[int] = set()  # of quadrature, by their number of points
        self._slots: dict[Node, tuple[str, int, int]] = {}
        self.parameters = {p.name: g.parameter(p.name, *range(p.rank)) for p in parameters}
        for node in self.parameters.values():
            self.slot(node)
        self.bodies = {name: _Body(plan, kernels[name], self) for name, plan in schedule(kernels).items()}

    def slot(self, node: Node) -> tuple[str, int, int]:
        """A canonical node's array, the power of N in its size, and its place among the slots of that size."""
        if node not in self._slots:
            array, (size, rank) = "c" if node.stage == Stage.PARAMETERS else "w", _combinations(node.indices)
            counts = self.sizes[array]
            counts += [0] * (rank + 1 - len(counts))
            self._slots[node] = array, rank, counts[rank]
            counts[rank] += size
        return self._slots[node]

    def start(self, array: str, rank: int, place: int) -> Expression:
        counts = [*self.sizes[array][:rank], place]
        return joined(Arithmetic.PLUS, [_times_N(size, power) for power, size in enumerate(counts) if size] or [0])


class _Body:
    """Writes one kernel."""

    def __init__(self, plan: Schedule, kernel: Kernel, shared: Procedures) -> None:
        self.plan, self._kernel, self._shared = plan, kernel, shared
        self._starts: dict[str, tuple[str, int, int]] = {}
        self._operations: Counter[int] = Counter()  # by the power of N
        self._costly, self._serial = 0, count()
        self.scalars: dict[Node, Expression] = {}
        self.block: list[Statement] = []
        for level in sorted({*plan.scalars, *plan.loops}):
            for node in plan.scalars[level]:
                self.scalars[node] = self.compute(node, map(self.scalar, operation(node).operands), self.block, ())
            for loops, tasks in plan.loops[level].items():
                _Nest(self, loops).write(tasks)
        for node in plan.exports:
            if not node.indices:
                self.block.append(Assign(self.element(node, ()), self.scalar(node)))
        for place, (label, node) in enumerate(kernel.scalars.items()):
            self.block.append(Assign(Element("scalar", place), self.scalar(node), label))

    def procedure(self) -> tree.Procedure:
        """Complete only when all kernels of the class have claimed their slots."""
        outputs = ("vector", self._kernel.vectors), ("matrix", self._kernel.matrices)
        about = self._kernel.about + "".join(f" {array}: {', '.join(labels)}." for array, labels in outputs if labels)
        starts = [Assign(start, self._shared.start(*slot)) for start, slot in self._starts.items()]
        return tree.Procedure(self.plan.name, about, [*starts, *self.block])

    def cost(self) -> str:
        counts = " + ".join(f"{size}{_ORDERS[rank]}" for rank, size in sorted(self._operations.items()))
        return f"{counts or 0}; {self._costly} divisions, roots and functions"

    def tally(self, operations: int, loops: Loops) -> None:
        factor, power = _combinations(loops)
        self._operations[power] += operations * factor

    def assign(self, value: Expression, block: list[Statement], note: str = "") -> str:
        name = f"t{next(self._serial)}"
        block.append(Assign(name, value, note))
        return name

    def compute(self, node: Node, operands: Iterable[Expression], block: list[Statement], loops: Loops) -> Expression:
        value = operation(node).form(*operands)
        if isinstance(value, str | float):
            return value
        if isinstance(value, Apply):
            self._shared.functions.add(value.function)
        self.tally(max(1, _arithmetic_in(value)), loops)
        self._costly += is_costly(node)
        return self.assign(value, block)

    def element(self, node: Node, indices: Loops) -> Element:
        """Of a canonical node's array."""
        array, rank, place = slot = self._shared.slot(node)
        if not indices:
            return Element(array, place)
        self._starts[start := f"{array}{rank}_{place}"] = slot
        return Element(array, _position(indices, start))

    def leaf(self, node: op.Leaf, block: list[Statement]) -> Expression:
        match node:
            case op.Number():
                return node.value
            case op.Delta():
                return self.assign(Choice(1.0, Infix(Relation.EQ, tuple(map(_counter, node.at))), 0.0), block)
            case op.Constant():
                return self.assign(self.element(self._shared.parameters[node.name], node.at), block, node.name)
            case op.Variable(at=(index,)):
                self._shared.rules |= {points := index // NODE_AXIS} - {0}
                return self.assign(Element(f"{node.input.name}{points or ''}", _counter(index)), block)
            case op.Variable():
                is_argument = node.input not in _SCALAR_INPUTS
                return node.input.name if is_argument else self.assign(_SCALAR_INPUTS[node.input], block)
            case op.Unspecified():
                raise TypeError(f"a kernel cannot compute {node.name}, which has no formula")
        assert_never(node)

    def scalar(self, node: Node) -> Expression:
        """A scalar that is either scheduled already or only read."""
        if node not in self.scalars:
            if isinstance(node, op.Leaf):
                self.scalars[node] = self.leaf(node, self.block)
            else:
                self.scalars[node] = self.assign(self.element(node, ()), self.block)
        return self.scalars[node]


class _Nest:
    """Writes one loop nest of a kernel."""

    def __init__(self, body: _Body, loops: Loops) -> None:
        self._body, self._loops = body, loops
        self._values: dict[Node, Expression] = {}
        # The statements ahead of, inside and behind the innermost loop.
        self._ahead: list[Statement] = [] if len(loops) > 1 else body.block
        self._inside: list[Statement] = []
        self._behind: list[Statement] = []

    def write(self, tasks: list[Task]) -> None:
        for task in tasks:
            self._task(*task)
        *outer, inner = self._loops
        block = [*(self._ahead if outer else ()), Loop(_counter(inner), _extent(inner), self._inside), *self._behind]
        for index in reversed(outer):
            block = [Loop(_counter(index), _extent(index), block)]
        self._body.block += block

    def _task(self, node: Node, output: tuple[str, int] | None) -> None:
        body = self._body
        if output:
            array, place = output
            start = [_times_N(place, len(self._loops))] if place else []
            self._inside.append(Assign(Element(array, _position(self._loops, *start)), self._value(node)))
        elif isinstance(node, op.Summation):
            term, total = self._value(node.args[0]), body.assign(0.0, self._ahead)
            self._inside.append(tree.Accumulate(total, term))
            body.tally(1, self._loops)
            if node.indices:
                self._behind.append(Assign(body.element(node, node.indices), total))
            else:
                body.scalars[node] = total
        else:
            self._values[node] = self._values.get(node) or self._compute(node)
            self._inside.append(Assign(body.element(node, node.indices), self._values[node]))

    def _compute(self, node: Node) -> Expression:
        return self._body.compute(node, map(self._value, operation(node).operands), self._inside, self._loops)

    def _value(self, node: Node) -> Expression:
        if not node.indices:
            return self._body.scalar(node)
        if node not in self._values:
            block = self._inside if self._loops[-1] in node.indices else self._ahead
            if isinstance(node, op.Leaf):
                self._values[node] = self._body.leaf(node, block)
            elif self._body.plan.is_stored(node, self._loops):
                self._values[node] = self._body.assign(self._body.element(*g.canonical(node)), block)
            else:
                self._values[node] = self._compute(node)
        return self._values[node]
