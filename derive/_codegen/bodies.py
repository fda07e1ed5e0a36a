"""Scheduled kernels as trees of statements."""

from collections import Counter
from collections.abc import Iterable
from itertools import count
from typing import assert_never

from .._graph import algebra as g
from .._graph import nodes as op
from .._graph.implicit import root_of
from .._graph.nodes import Input, Node, Relation, points_of
from .._language import newton
from . import tree
from .kernels import Kernel
from .memory import UNKNOWNS, Loops, Memory, Shape, Slot, times, total
from .operations import is_costly, operation
from .schedule import Entry, Iteration, Output, Schedule, Task
from .tree import Accumulate, Apply, Arithmetic, Assign, Choice, Element, Expression, Infix, Loop, Statement

_SCALAR_INPUTS: dict[Input, Expression] = {Input.N: Apply("float", ("N",)), Input.uT: Element("u", "N")}
_SCALAR_INPUTS |= {Input.uV: Element("u", Infix(Arithmetic.PLUS, ("N", 1)))}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}
_WORTH_STORING = 4  # operations, for an array that a later loop needs again


def _arithmetic_in(value: Expression) -> int:
    if isinstance(value, Infix) and isinstance(value.operator, Arithmetic):
        return len(value.operands) - 1 + sum(map(_arithmetic_in, value.operands))
    return 0


class Frame:
    """What all blocks of one kernel share: its variables, and the count of its operations."""

    def __init__(self, memory: Memory) -> None:
        self.memory = memory
        self.functions: set[str] = set()  # that it calls
        self.rules: set[int] = set()  # of quadrature, by their number of points
        self._groups: dict[str, Slot] = {}  # the variables that hold where groups start
        self._operations: Counter[Shape] = Counter()
        self._costly, self._serial = 0, count()

    def assign(self, value: Expression, block: list[Statement], note: str = "") -> str:
        name = f"t{next(self._serial)}"
        block.append(Assign(name, value, note))
        return name

    def compute(self, node: Node, operands: Iterable[Expression], block: list[Statement], loops: Loops) -> Expression:
        value = operation(node).form(*operands)
        if isinstance(value, str | float):
            return value
        if isinstance(value, Apply):
            self.functions.add(value.function)
        self.tally(max(1, _arithmetic_in(value)), loops)
        self._costly += is_costly(node)
        return self.assign(value, block)

    def tally(self, operations: int, loops: Loops) -> None:
        factor, shape = self.memory.size(loops)
        self._operations[shape] += operations * factor

    def cost(self) -> str:
        def text(shape: Shape) -> str:
            return "".join(f" {size}{_POWERS.get(power, f'^{power}')}" for size, power in Counter(shape).items())

        shapes = sorted(self._operations, key=lambda shape: (len(shape), shape))
        counts = " + ".join(f"{self._operations[shape]}{text(shape)}" for shape in shapes)
        return f"{counts or 0}; {self._costly} divisions, roots and functions"

    def start(self, slot: Slot) -> Expression:
        if not slot.shape:
            return slot.place
        self._groups[group := f"{slot.array}{list(self.memory.groups[slot.array]).index(slot.shape)}"] = slot
        return total(group, times(slot.place, "".join(slot.shape)))

    def element(self, node: Node, indices: Loops) -> Element:
        """Of a parameter's or a canonical node's array."""
        slot = self.memory.slot(node)
        return Element(slot.array, total(self.start(slot), self.memory.position(indices)))

    def in_solution(self, solution: Node, at: Loops, region: int, arrays: list[Loops], own: Loops) -> Element:
        """Of the array that follows these others, in one of a solution's vectors."""
        vector = times(region, UNKNOWNS) if not at else times(1, self.memory.position(at), UNKNOWNS)
        start = self.start(self.memory.slot(solution))
        return Element("w", total(start, vector, self.memory.count(arrays), self.memory.position(own)))

    def heading(self) -> list[Assign]:
        """The sizes and the starts of the arrays. Complete only when all kernels have claimed their slots."""
        memory = self.memory
        sizes = {size: Apply("int", (Element("c", place),)) for place, size in enumerate(list(memory.axes)[1:])}
        known: dict[str, Expression] = {
            **sizes,
            **({UNKNOWNS: memory.count(memory.unknowns)} if memory.unknowns else {}),
        }
        known |= {"".join(s.shape): times(1, *s.shape) for s in self._groups.values() if len(s.shape) > 1}
        known |= {group: memory.group_start(slot.array, slot.shape) for group, slot in sorted(self._groups.items())}
        return [Assign(name, value) for name, value in known.items()]


class Body:
    """Writes one schedule into a block. A term that `adds` does so to outputs that an earlier one has written."""

    def __init__(self, plan: Schedule, frame: Frame, least_moles: float, adds: bool, outer: "Body | None" = None):
        self.plan, self.frame, self._least_moles, self._adds, self._outer = plan, frame, least_moles, adds, outer
        self.scalars: dict[Node, Expression] = {}
        self.computed: dict[Node, tuple[list[Statement], Node, Expression] | None] = {}  # in passing; None once stored
        self.block: list[Statement] = []
        for level in sorted({*plan.scalars, *plan.loops, *plan.solutions}):
            for task in plan.scalars[level]:
                self._scalar_task(task)
            for loops, tasks in plan.loops[level].items():
                _Nest(self, loops).write(tasks)
            for solution, iteration in plan.solutions[level]:
                self._solve(solution, iteration)

    def finish(self, kernel: Kernel) -> list[Statement]:
        for node in self.plan.exports:
            if not (node.indices or isinstance(node, op.Solution)):
                self.block.append(Assign(self.frame.element(node, ()), self.scalar(node)))
        for place, (label, node) in enumerate(kernel.scalars.items()):
            write = Accumulate if self._adds else Assign
            self.block.append(write(Element("scalar", place), self.scalar(node), label))
        return self.block

    def _scalar_task(self, task: Task) -> None:
        if task.target:
            self.block.append(self.store(task, self.scalar(task.node)))
        else:
            operands = map(self.scalar, operation(task.node).operands)
            self.scalars[task.node] = self.frame.compute(task.node, operands, self.block, ())

    def store(self, task: Task, value: Expression) -> Statement:
        """Write a value to a task's target."""
        frame, memory, target = self.frame, self.frame.memory, task.target
        if isinstance(target, Output):
            position = total(times(target.place, *"N" * len(task.at)), memory.position(task.at))
            return (Accumulate if self._adds else Assign)(Element(target.argument, position), value)
        assert isinstance(target, Entry)
        solution, system = target.solution, target.solution.system
        is_start = solution is root_of(system.primal or system) and target.region != newton.RESIDUAL
        rows = [at for _, at in (system.members if is_start and target.column is None else system.equations)]
        if target.column is None:
            extra = len(solution.at)
            place = frame.in_solution(solution, task.at[:extra], target.region, rows[: target.row], task.at[extra:])
            return Assign(place, value)
        own, columns = len(rows[target.row]), [at for _, at in system.members[: target.column]]
        row = total(memory.count(rows[: target.row]), memory.position(task.at[:own]))
        column = memory.count(columns), memory.position(task.at[own:])
        start = frame.start(memory.jacobian(system))
        return Assign(Element("w", total(start, times(int(row != 0), row, UNKNOWNS), *column)), value)

    def _solve(self, solution: op.Solution, iteration: Iteration | None) -> None:
        frame, memory, primal = self.frame, self.frame.memory, solution.system.primal or solution.system
        at, J = frame.start(memory.slot(root_of(primal))), frame.start(memory.jacobian(primal))
        if iteration:
            step = Body(iteration, frame, self._least_moles, False, self).block
            done = Apply(newton.advance.__name__, ("w", at, J, UNKNOWNS))
            self.block.append(tree.Call(Apply(newton.begin.__name__, ("w", at, UNKNOWNS))))
            self.block.append(Loop("_", (1 + newton.MOST_STARTS) * newton.MOST_STEPS, [*step, tree.Until(done)]))
            return
        method = newton.solve if primal is solution.system else newton.solve_transposed
        vector = frame.in_solution(solution, solution.at, 0, [], ()).position
        self.block += looped(memory, solution.at, [tree.Call(Apply(method.__name__, ("w", at, J, UNKNOWNS, vector)))])

    def leaf(self, node: op.Leaf | op.Unknown, block: list[Statement]) -> Expression:
        frame, counter = self.frame, self.frame.memory.counter
        match node:
            case op.Number():
                return node.value
            case op.Delta():
                return frame.assign(Choice(1.0, Infix(Relation.EQ, tuple(map(counter, node.at))), 0.0), block)
            case op.Constant():
                return frame.assign(frame.element(node, node.at), block, node.name)
            case op.Unknown(args=(op.Solution() as solution,)):
                before = [at for _, at in solution.system.members[: node.member]]
                return frame.assign(frame.in_solution(*g.canonical(solution), 0, before, node.at), block)
            case op.Variable(at=(index,)):
                frame.rules |= {points_of(index)} - {0}
                value: Expression = Element(f"{node.input.name}{points_of(index) or ''}", counter(index))
                is_raised = node.input is Input.n and self._least_moles
                return frame.assign(Apply("max", (value, self._least_moles)) if is_raised else value, block)
            case op.Variable():
                is_argument = node.input not in _SCALAR_INPUTS
                return node.input.name if is_argument else frame.assign(_SCALAR_INPUTS[node.input], block)
            case op.Unspecified() | op.Unknown():
                raise TypeError(f"a kernel cannot compute {type(node).__name__}, which has no formula")
        assert_never(node)

    def scalar(self, node: Node) -> Expression:
        """A scalar that is either scheduled already or only read."""
        if self._outer and not node.is_implicit:
            return self._outer.scalar(node)
        if node not in self.scalars:
            if isinstance(node, op.Leaf | op.Unknown):
                self.scalars[node] = self.leaf(node, self.block)
            else:
                self.scalars[node] = self.frame.assign(self.frame.element(node, ()), self.block)
        return self.scalars[node]


def looped(memory: Memory, indices: Loops, block: list[Statement]) -> list[Statement]:
    for index in reversed(indices):
        block = [Loop(memory.counter(index), memory.extent(index), block)]
    return block


class _Nest:
    """Writes one loop nest of a kernel."""

    def __init__(self, body: Body, loops: Loops) -> None:
        self._body, self._frame, self._loops = body, body.frame, loops
        self._values: dict[Node, Expression] = {}
        self._work: dict[Node, int] = {}  # the operations behind each node that is computed in passing
        # The statements ahead of, inside and behind the innermost loop.
        self._ahead: list[Statement] = [] if len(loops) > 1 else body.block
        self._inside: list[Statement] = []
        self._behind: list[Statement] = []

    def write(self, tasks: list[Task]) -> None:
        for task in tasks:
            self._task(task)
        memory, outer = self._frame.memory, self._loops[:-1]
        block = [*(self._ahead if outer else ()), *looped(memory, self._loops[-1:], self._inside), *self._behind]
        self._body.block += looped(memory, outer, block)
        if memory.size(self._loops)[1].count("N") < 3:
            for node in (node for node, work in self._work.items() if work >= _WORTH_STORING):
                self._body.computed.setdefault(g.canonical(node)[0], (self._inside, node, self._values[node]))

    def _task(self, task: Task) -> None:
        frame, node = self._frame, task.node
        if task.target:
            self._inside.append(self._body.store(task, self._value(node)))
        elif isinstance(node, op.Summation):
            term, result = self._value(node.args[0]), frame.assign(0.0, self._ahead)
            self._inside.append(Accumulate(result, term))
            frame.tally(1, self._loops)
            if node.indices:
                self._behind.append(Assign(frame.element(node, node.indices), result))
            else:
                self._body.scalars[node] = result
        else:
            self._values[node] = self._values.get(node) or self._compute(node)
            self._inside.append(Assign(frame.element(node, node.indices), self._values[node]))

    def _compute(self, node: Node) -> Expression:
        return self._frame.compute(node, map(self._value, operation(node).operands), self._inside, self._loops)

    def _is_left_by_an_earlier_loop(self, node: Node) -> bool:
        """If an earlier loop computed the node in passing, it is now made to store it."""
        array = g.canonical(node)[0]
        if earlier := self._body.computed.get(array):
            block, spelling, value = earlier
            block.append(Assign(self._frame.element(*g.canonical(spelling)), value))
            self._body.computed[array] = None
        return array in self._body.computed

    def _value(self, node: Node) -> Expression:
        if not node.indices:
            return self._body.scalar(node)
        if node not in self._values:
            block = self._inside if self._loops[-1] in node.indices else self._ahead
            if isinstance(node, op.Leaf | op.Unknown):
                self._values[node] = self._body.leaf(node, block)
            elif self._body.plan.is_stored(node, self._loops) or self._is_left_by_an_earlier_loop(node):
                self._values[node] = self._frame.assign(self._frame.element(*g.canonical(node)), block)
            else:
                self._values[node] = self._compute(node)
                self._work[node] = 1 + sum(self._work.get(arg, 0) for arg in operation(node).operands)
        return self._values[node]
