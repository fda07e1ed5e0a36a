"""Following a family of tie lines by its arc length until it ends."""

import numpy as np

from .._core.errors import ConvergenceError, OutOfRangeError
from .._core.units import Array
from .._solvers.coexistence import FIRST_PHASE, LN_P, LN_T
from .nodes import Node, Section, segments_near

EDGE, CRITICAL, THREE_PHASE, LIMIT = "edge", "critical point", "three phases", "limit"
ABSENT = -250.0  # ln x of a component at its edge

_NEARLY_ABSENT = np.log(1e-7)
_SHORTEST, _MOST_STEPS = 1e-10, 200_000
_BEND = 0.08  # the largest correction, as a part of the step


def _longest_step(section: Section, node: Node, spacing: float) -> float:
    """It keeps the picture smooth, and closes at most a third of the gap between the phases."""
    own, slope = section.phases(node.u), np.abs(section.phases(node.tangent))
    ln_x = own[:, :-2]
    rate = max(
        abs(node.tangent[LN_T]) / (0.5 * spacing),
        abs(node.tangent[LN_P]) / (5 * spacing - 0.02 * min(node.u[LN_P], 0)),
        slope[:, -2].max() / (0.25 - 0.02 * min(node.u[LN_P], 0)),
        (slope[:, :-2] / np.log1p(spacing * np.exp(-np.maximum(ln_x, -600)))).max(),
        (slope[:, :-2] / (0.5 - 0.15 * ln_x)).max(),
    )
    gap = section.gap(node.u)
    return 1 / max(rate, -3 * (gap @ section.gap(node.tangent)) / (gap @ gap))


def _critical_end(section: Section, nodes: list[Node]) -> Node | None:
    """The middle of a tie line is smooth in its squared length, so the last three give the point where that is zero."""
    if len(nodes) < 3 or np.abs(section.gap(nodes[-1].u)).max() > 0.05:
        return None
    last = np.array([node.u for node in nodes[-3:]])
    a, b, c = (np.sum(section.gap(u) ** 2) for u in last)
    if not a > b > c:
        return None
    middles = section.visible(last)
    section.phases(middles)[:] = section.phases(middles).mean(axis=1, keepdims=True)
    before, linear = (a * middles[1] - b * middles[0]) / (a - b), (b * middles[2] - c * middles[1]) / (b - c)
    correction = (linear - before) * c / (a - c)
    if np.abs(correction).max() > (1e-7 if c > 3e-5 else 1e-5):
        return None
    u = linear + correction
    section.phases(u)[:, :-2] = np.log(np.maximum(section.phases(u)[:, :-2], 1e-300))
    return nodes[-1]._replace(u=u)


def _edge_end(section: Section, node: Node) -> Node | None:
    """The tie line without the component that is vanishing from both phases, if there is one."""
    ln_x, slope = section.phases(node.u)[:, :-2].max(axis=0), section.phases(node.tangent)[:, :-2].max(axis=0)
    for i in np.flatnonzero((ln_x < _NEARLY_ABSENT) & (slope < -0.7)):
        u, direction = node.u.copy(), np.zeros_like(node.u)
        section.phases(u)[:, i] += ABSENT - 1 - ln_x[i]
        section.phases(direction)[0, i] = -1
        end = section.correct(u, direction)
        if end and end.rival is None and np.abs(section.visible(end.u) - section.visible(node.u)).max() < 1e-3:
            return end
    return None


def _within_bounds(section: Section, node: Node, new: Node) -> tuple[Node | None, bool]:
    """The new node, or the one on the bound that it has crossed; and whether it has."""
    conditions = new.u[:FIRST_PHASE]
    for k in np.flatnonzero((conditions < section.low) | (conditions > section.high)):
        bound, span = np.clip(conditions[k], section.low[k], section.high[k]), new.u - node.u
        return section.correct(node.u + span * (bound - node.u[k]) / span[k], np.eye(len(span))[k] * span[k]), True
    return new, False


def _three_phase_end(section: Section, nodes: list[Node], new: Node, rival: Array) -> Node | None:
    """Where the rival of the new node joins. The nodes are cut back to there."""
    three = section.correct(np.append(new.u, rival))
    if three is None or three.rival is not None:
        return None
    u = section.select(three.u, (0, 1))
    segment = segments_near(np.array([node.u for node in (*nodes, new)]), u[None], 1e-9)[0]
    if segment < 0 or np.abs(u - nodes[0].u).max() < 1e-9:
        return None
    nodes[segment + 1 :] = [Node(u, new.tangent, three.densities[:2], three.liquid[:2], None)]
    return three


def follow(section: Section, nodes: list[Node], spacing: float) -> tuple[str, Node | None]:
    """Extend the nodes along the last one's tangent. Return why they end, and the three phases if that is why."""
    length = np.inf
    for _ in range(_MOST_STEPS):
        node = nodes[-1]
        for reason, end in ((CRITICAL, _critical_end(section, nodes)), (EDGE, _edge_end(section, node))):
            if end:
                nodes.append(end)
                return reason, None
        length = min(length, _longest_step(section, node, spacing))
        guess = node.u + length * node.tangent
        new, at_bound = section.correct(guess, node.tangent), False
        # A step closes at most a third of the gap; one that closes far more has fallen onto the trivial solution.
        gap = section.gap(node.u)
        same_sides = new and section.gap(new.u) @ gap > 0.2 * (gap @ gap)
        bend = np.linalg.norm(new.u - guess) / length if new and same_sides else np.inf
        if new and bend < _BEND:
            new, at_bound = _within_bounds(section, node, new)
        if new and bend < _BEND:
            if new.rival is None:
                nodes.append(new)
                if at_bound:
                    return LIMIT, None
                length *= 2 if bend < 0.4 * _BEND else 1
                continue
            if three := _three_phase_end(section, nodes, new, new.rival):
                return THREE_PHASE, three
        length /= 2
        if isinstance(section.error, OutOfRangeError) and length < 1e-6:  # a limit of the model itself
            return LIMIT, None
        if not length > _SHORTEST:
            break
    T, P = np.exp(nodes[-1].u[:FIRST_PHASE])
    x = np.exp(section.phases(nodes[-1].u)[0, :-2])
    raise ConvergenceError(
        f"{section}: the tie lines could not be followed beyond T = {T:.7g} K, P = {P:.7g} Pa, x = {x}"
    )
