"""Which kernel computes each node, in which loop, and at which level."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ...thermo._core.kernels import KERNELS
from .._graph import algebra as g
from .._graph import nodes as op
from .._graph.nodes import Node, Stage, reachable
from .kernels import Kernel
from .operations import is_costly, operation

STAGE_KERNELS = dict(zip((Stage.PARAMETERS, Stage.TEMPERATURE, Stage.COMPOSITION), KERNELS, strict=False))

Loops = tuple[int, ...]  # the indices of a loop nest, outermost first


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
        self._staged |= {node for node in density if node.stage == Stage.COMPOSITION and len(node.indices) < 2}
        self.exports: dict[str, dict[Node, None]] = {name: {} for name in STAGE_KERNELS.values()}

    def owner(self, node: Node) -> str | None:
        """The stage kernel that computes this canonical node for all others, if any."""
        staged = (
            node.args and not isinstance(node, op.Test) and (node.stage == Stage.PARAMETERS or node in self._staged)
        )
        return STAGE_KERNELS[node.stage] if staged else None


class Task(NamedTuple):
    """Work inside a loop nest: fill or sum up the node itself, or else write it to an output."""

    node: Node
    output: tuple[str, int] | None = None


class Schedule:
    """The order of one kernel: at each level its scalars, then its loops. Loops over the same indices are fused."""

    def __init__(self, name: str, kernel: Kernel, staging: Staging) -> None:
        self.name, self.staging = name, staging
        self.scalars: dict[int, list[Node]] = defaultdict(list)
        self.loops: dict[int, dict[Loops, list[Task]]] = defaultdict(lambda: defaultdict(list))
        self._ready: dict[Node, int] = {}
        self._inline: dict[tuple[Node, Loops], int] = {}
        self.exports = list(staging.exports.get(name, ()))
        for node in (*kernel.scalars.values(), *self.exports):
            self._place(node)
        for target, outputs, loops in (("vector", kernel.vectors, (0,)), ("matrix", kernel.matrices, (0, 1))):
            for place, node in enumerate(outputs.values()):
                self.loops[self._level(node, loops)][loops].append(Task(node, (target, place)))

    def is_imported(self, node: Node) -> bool:
        return self.staging.owner(g.canonical(node)[0]) not in (None, self.name)

    def is_stored(self, node: Node, loops: Loops) -> bool:
        """Whether these loops read the node from a variable or an array, rather than compute it in passing."""
        if not node.args or (isinstance(node, op.Test) and node.indices):
            return False
        is_dear = isinstance(node, op.Summation) or is_costly(node)
        return len(node.indices) < len(loops) or is_dear or self.is_imported(node)

    def _level(self, node: Node, loops: Loops) -> int:
        """The first level at which these loops can use the node."""
        if (node, loops) not in self._inline:
            if not node.indices or self.is_stored(node, loops):
                array = g.canonical(node)[0]
                fused = array is node and node.indices == loops != () and not isinstance(node, op.Summation)
                level = self._place(array) - (fused and not self.is_imported(node))
            else:
                level = max((self._level(arg, loops) for arg in operation(node).operands), default=0)
            self._inline[node, loops] = level
        return self._inline[node, loops]

    def _place(self, node: Node) -> int:
        """Schedule a canonical node, and return the level from which it is complete."""
        if node not in self._ready:
            self._ready[node] = self._schedule(node)
        return self._ready[node]

    def _schedule(self, node: Node) -> int:
        if self.is_imported(node):
            self.staging.exports[STAGE_KERNELS[node.stage]][node] = None
            return 0
        if not node.args:
            return 0
        loops = (*node.indices, node.bound) if isinstance(node, op.Summation) else node.indices
        level = max(self._level(arg, loops) for arg in operation(node).operands)
        if not loops:
            self.scalars[level].append(node)
            return level
        self.loops[level][loops].append(Task(node))
        return level + 1


def schedule(kernels: dict[str, Kernel]) -> dict[str, Schedule]:
    """Schedule all kernels, the stage kernels last, when it is known what the others need from them."""
    staging = Staging(kernels)
    stages = list(STAGE_KERNELS.values())
    order = [*(name for name in kernels if name not in stages), *reversed(stages)]
    schedules = {name: Schedule(name, kernels[name], staging) for name in order}
    return {name: schedules[name] for name in kernels}
