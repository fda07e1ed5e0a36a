"""Which kernel computes each node, in which loop, and at which level."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ...thermo._core.kernels import KERNELS
from .._graph import algebra as g
from .._graph import nodes as op
from .._graph.implicit import jacobian, right_side, root_of
from .._graph.nodes import Node, Stage, reachable
from .._language import newton
from .kernels import Kernel
from .memory import Loops
from .operations import is_costly, operation

STAGE_KERNELS = dict(zip((Stage.PARAMETERS, Stage.TEMPERATURE, Stage.COMPOSITION), KERNELS, strict=False))


def _needed_for(roots: Iterable[Node]) -> set[Node]:
    def arrays(nodes: Iterable[Node]) -> list[Node]:
        return [g.canonical(node)[0] for node in nodes]

    return set(reachable(arrays(roots), lambda node: arrays(operation(node).operands)))


class Staging:
    """Hands to the stage kernels what the density and fugacity iterations would otherwise repeat."""

    def __init__(self, kernels: dict[str, Kernel]) -> None:
        density = _needed_for(
            node for name in ("composition", "pressure") if name in kernels for node in kernels[name].outputs()
        )
        fugacity = _needed_for(kernels["gradient"].outputs())
        self._staged = {node for node in density | fugacity if node.stage == Stage.TEMPERATURE}
        self._staged |= {node for node in density if node.stage == Stage.COMPOSITION and _is_kept(node)}
        self.exports: dict[str, dict[Node, None]] = {name: {} for name in STAGE_KERNELS.values()}

    def owner(self, node: Node) -> str | None:
        """The stage kernel that computes this canonical node for all others, if any."""
        is_work = not isinstance(node, op.Leaf | op.Test | op.Unknown)
        return (
            STAGE_KERNELS[node.stage] if is_work and (node.stage == Stage.PARAMETERS or node in self._staged) else None
        )


def _is_kept(node: Node) -> bool:
    """A cheap matrix is better computed again than stored for every composition."""
    return len(node.indices) < 2 or is_costly(node) or isinstance(node, op.Summation)


class Output(NamedTuple):
    """One of the arrays in an argument of the kernel."""

    argument: str
    place: int


class Entry(NamedTuple):
    """One member's or equation's part of a vector of a solution; or with a `column`, a block of its Jacobian."""

    solution: op.Solution
    region: int
    row: int
    column: int | None = None


class Task(NamedTuple):
    """Work inside a loop nest: fill or sum up the node itself, or else write it to a target, at these indices."""

    node: Node
    target: Output | Entry | None = None
    at: Loops = ()


class Schedule:
    """The order of one kernel: at each level its scalars, its loops and then its solutions.

    Loops over the same indices are fused.
    """

    def __init__(self, name: str, staging: Staging) -> None:
        self.name, self.staging = name, staging
        self.scalars: dict[int, list[Task]] = defaultdict(list)
        self.loops: dict[int, dict[Loops, list[Task]]] = defaultdict(lambda: defaultdict(list))
        self.solutions: dict[int, list[tuple[op.Solution, Iteration | None]]] = defaultdict(list)
        self._ready: dict[Node, int] = {}
        self._inline: dict[tuple[Node, Loops], int] = {}
        self.exports: list[Node] = []

    def add_outputs(self, kernel: Kernel) -> None:
        self.exports = list(self.staging.exports.get(self.name, ()))
        for node in (*kernel.scalars.values(), *self.exports):
            self.place(node)
        for argument, outputs, at in (("vector", kernel.vectors, (0,)), ("matrix", kernel.matrices, (0, 1))):
            for place, node in enumerate(outputs.values()):
                self._write(Task(node, Output(argument, place), at))

    def _write(self, task: Task) -> int:
        """Schedule a task that has a target, and return its level."""
        loops = tuple(sorted(task.at))
        level = self._level(task.node, loops)
        (self.loops[level][loops] if loops else self.scalars[level]).append(task)
        return level

    def is_imported(self, node: Node) -> bool:
        return self.staging.owner(g.canonical(node)[0]) not in (None, self.name)

    def _import(self, node: Node) -> int:
        self.staging.exports[STAGE_KERNELS[node.stage]][node] = None
        return 0

    def is_stored(self, node: Node, loops: Loops) -> bool:
        """Whether these loops read the node from a variable or an array, rather than compute it in passing."""
        if not node.args or (isinstance(node, op.Test) and node.indices):
            return False
        is_dear = isinstance(node, op.Summation) or is_costly(node)
        return len(node.indices) < len(loops) or is_dear or self.is_imported(node)

    def _level(self, node: Node, loops: Loops) -> int:
        """The first level at which these loops can use the node."""
        if (node, loops) not in self._inline:
            if isinstance(node, op.Unknown):
                level = self.place(g.canonical(node.args[0])[0])
            elif not node.indices or self.is_stored(node, loops):
                array = g.canonical(node)[0]
                fused = array is node and node.indices == loops != () and not isinstance(node, op.Summation)
                level = self.place(array) - (fused and not self.is_imported(node))
            else:
                level = max((self._level(arg, loops) for arg in operation(node).operands), default=0)
            self._inline[node, loops] = level
        return self._inline[node, loops]

    def place(self, node: Node) -> int:
        """Schedule a canonical node, and return the level from which it is complete."""
        if node not in self._ready:
            self._ready[node] = self._import(node) if self.is_imported(node) else self._schedule(node)
        return self._ready[node]

    def _schedule(self, node: Node) -> int:
        if isinstance(node, op.Solution):
            return self._solve(node)
        if isinstance(node, op.Leaf | op.Unknown):
            return self._level(node, ()) if node.args else 0
        loops = (*node.indices, node.bound) if isinstance(node, op.Summation) else node.indices
        level = max(self._level(arg, loops) for arg in operation(node).operands)
        (self.loops[level][loops] if loops else self.scalars[level]).append(Task(node))
        return level + bool(loops)

    def _solve(self, solution: op.Solution) -> int:
        system, iteration = solution.system, None
        if solution is root_of(system.primal or system):
            iteration = Iteration(self, system)
            levels, regions = [iteration.level], (newton.GUESS, newton.LOW, newton.HIGH)
            for row, ((_, at), bounds) in enumerate(zip(system.members, system.bounds, strict=True)):
                for region, node in zip(regions, bounds, strict=True):
                    levels.append(self._write(Task(node, Entry(solution, region, row), at)))
        else:
            levels = [self.place(root_of(system.primal or system))]
            for row, (node, at) in enumerate(right_side(solution)):
                levels.append(self._write(Task(node, Entry(solution, 0, row), at)))
        self.solutions[max(levels)].append((solution, iteration))
        return max(levels) + 1


class Iteration(Schedule):
    """One step of Newton's method. What the unknowns do not change is left to the kernel, at `level` or before."""

    def __init__(self, kernel: Schedule, system: op.System) -> None:
        super().__init__(kernel.name, kernel.staging)
        self._kernel, self.level, root = kernel, 0, root_of(system)
        self._ready[root] = 0
        for row, ((residual, at), blocks) in enumerate(zip(system.equations, jacobian(system), strict=True)):
            self._write(Task(residual, Entry(root, newton.RESIDUAL, row), at))
            for column, (node, both) in enumerate(blocks):
                self._write(Task(node, Entry(root, 0, row, column), both))

    def is_imported(self, node: Node) -> bool:
        return bool(node.args) and not node.is_implicit

    def _import(self, node: Node) -> int:
        self.level = max(self.level, self._kernel.place(node))
        return 0


def schedule(kernels: dict[str, Kernel], constants: Iterable[Node] = ()) -> dict[str, Schedule]:
    """Schedule all kernels, the stage kernels last, when it is known what the others need from them.

    `constants` are further nodes for `prepare` to store.
    """
    staging = Staging(kernels)
    staging.exports["prepare"] = dict.fromkeys(constants)
    stages = list(STAGE_KERNELS.values())
    schedules = {name: Schedule(name, staging) for name in kernels}
    for name in (*(name for name in kernels if name not in stages), *reversed(stages)):
        schedules[name].add_outputs(kernels[name])
    return schedules
