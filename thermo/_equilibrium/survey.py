"""All two-phase regions of a diagram: from each seed that none covers yet, and onwards from each three-phase state."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .._core.errors import ConvergenceError
from .._core.units import Array
from .continuation import CRITICAL, EDGE, THREE_PHASE, follow
from .nodes import Node, Section, segments_near
from .seeds import seeds

_MOST_REGIONS = 50
_PAIRS = ((0, 1, 2), (0, 2, 1), (1, 2, 0))  # and the phase that each leaves out


class Family(NamedTuple):
    """The tie lines of one region, and why they end at the first and at the last."""

    nodes: list[Node]
    ends: tuple[str, str]


def _reversed(node: Node) -> Node:
    return node._replace(tangent=-node.tangent)


@dataclass
class Survey:
    section: Section
    spacing: float
    families: list[Family] = field(default_factory=list)
    three_phases: list[Node] = field(default_factory=list)
    azeotropes: list[Node] = field(default_factory=list)
    _unexplored: list[Array] = field(default_factory=list)  # three phases, of which the first two bound a new region

    def run(self) -> "Survey":
        waiting = seeds(self.section)
        while len(waiting) or self._unexplored:
            if self._unexplored:
                family = self._from_three_phases(self._unexplored.pop())
            else:
                start, waiting = self._start(waiting[0]), waiting[1:]
                if start.rival is not None:
                    continue
                family = self._from_seed(start)
            if len(self.families) == _MOST_REGIONS:
                raise ConvergenceError(f"{self.section} has more than {_MOST_REGIONS} regions")
            self.families.append(self._with_azeotropes(family) if len(self.section.mix) == 2 else family)
            waiting = waiting[~self._covers(family, waiting)] if len(waiting) else waiting
        return self

    def _covers(self, family: Family, points: Array) -> np.ndarray:
        section, covered = self.section, np.zeros(len(points), dtype=bool)
        for order in ((0, 1), (1, 0)):
            line = section.visible(np.array([section.select(node.u, order) for node in family.nodes]))
            for start in range(0, len(points), 100):
                covered[start:][:100] |= segments_near(line, section.visible(points[start:][:100]), 1e-5) >= 0
        return covered

    def _start(self, u: Array) -> Node:
        """The tie line at u with its tangent. Of the unknowns, the one that stays is the one that varies most."""
        found = [self.section.correct(u, direction) for direction in np.eye(len(u))]
        moves = [np.abs(self.section.visible(n.u) - self.section.visible(u)).max() if n else np.inf for n in found]
        slopes = [abs(n.tangent[k]) if n and moves[k] < 1e-5 else -1 for k, n in enumerate(found)]
        node = found[int(np.argmax(np.nan_to_num(slopes, nan=-1)))]
        if node is None or max(slopes) < 0:
            T, P = np.exp(u[:2])
            raise ConvergenceError(f"{self.section}: the tie line at T = {T:.7g} K, P = {P:.7g} Pa did not converge")
        return node

    def _from_seed(self, node: Node) -> Family:
        widens = self.section.gap(node.u) @ self.section.gap(node.tangent) > 0
        nodes = [node if widens else _reversed(node)]
        first = self._extend(nodes)
        nodes = [_reversed(node) for node in reversed(nodes)]
        return Family(nodes, (first, self._extend(nodes)))

    def _from_three_phases(self, u: Array) -> Family:
        """The pair goes on in the direction in which the third phase rises above its tangent plane."""
        node, third = self._start(self.section.select(u, (0, 1))), self.section.phases(u)[2]
        ahead, behind = (self.section.height(node.u + step * node.tangent, third) for step in (1e-5, -1e-5))
        nodes = [node if ahead > behind else _reversed(node)]
        return Family(nodes, (THREE_PHASE, self._extend(nodes)))

    def _extend(self, nodes: list[Node]) -> str:
        end, three = follow(self.section, nodes, self.spacing)
        if three:
            self._arrive(three)
        return end

    def _is_same(self, a: Array, b: Array, orders: list[tuple[int, int, int]]) -> bool:
        visible = self.section.visible
        return any(np.abs(visible(self.section.select(a, order)) - visible(b)).max() < 1e-6 for order in orders)

    def _arrive(self, three: Node) -> None:
        """A region has ended at three phases, of which it holds the first two."""
        swaps = [(0, 1, 2), (1, 0, 2)]
        sides = [self.section.select(three.u, pair) for pair in _PAIRS]
        if any(self._is_same(side, known.u, swaps) for side in sides for known in self.three_phases):
            self._unexplored = [u for u in self._unexplored if not self._is_same(three.u, u, swaps)]
        else:
            self.three_phases.append(three)
            self._unexplored += sides[1:]

    def _with_azeotropes(self, family: Family) -> Family:
        """Insert a node wherever the relative volatility passes through one."""
        volatility = np.zeros_like(family.nodes[0].u)
        self.section.phases(volatility)[:, :2] = [[1, -1], [-1, 1]]
        nodes, last = family.nodes[:1], len(family.nodes) - 2
        for place, (a, b) in enumerate(pairwise(family.nodes)):
            before, after = volatility @ a.u, volatility @ b.u
            ends = [end for end, segment in zip(family.ends, (0, last), strict=True) if segment == place]
            if before * after < 0 and abs(before - after) > 1e-9 and not {EDGE, CRITICAL} & set(ends):
                node = self.section.correct(a.u + (b.u - a.u) * before / (before - after), volatility)
                if node is None:
                    raise ConvergenceError(f"{self.section}: an azeotrope did not converge")
                self.azeotropes.append(node)
                nodes.append(node)
            nodes.append(b)
        return family._replace(nodes=nodes)
