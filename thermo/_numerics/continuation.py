"""Following a curve: predict by Hermite's cubic, correct by Newton's method, and put a node on every level crossed.

A node is a record of `_core/curves.py`. Each step is corrected square to a normal that the curve chooses, such as
its tangent (pseudo-arclength) or one coordinate (Michelsen 1980).
"""

from math import inf, nan, sqrt
from typing import Any, Protocol

from .._core.curves import FULL, ON_LEVEL, Level
from .._core.layout import Rows, Vector
from .._runtime.compiler import compiled
from .._runtime.memory import flat, like, new, vector
from .bracket import Bracket, enclose, false_position, narrow
from .linear import add_multiple, dot, scale
from .newton import MOST_UNKNOWNS, Equations, newton

SPARE_NODES = 24  # what one step may add


class Curve(Protocol):
    def weights(self) -> Vector:
        """1 for each coordinate that counts in a distance, else 0."""

    def aim(self, here: Any, length: float, failures: int, normal: Vector) -> tuple[float, float]:
        """Fill in the next step's unit normal, pointing ahead. Return its length, and the one to try if that fails."""

    def take(self, here: Any, ahead: Any, normal: Vector, length: float) -> float:
        """Correct the predicted node. Return the factor by which the next step may grow, or 0 to refuse this one."""

    def refine(self, a: Any, b: Any, normal: Vector, node: Any) -> float:
        """Correct a node interpolated between two. Return how far it may slide along its tangent, or 0 on failure."""

    def arrive(self, nodes: Rows[Any], old: int, last: int) -> tuple[int, int]:
        """See the nodes after `old`. Return which is the last now, or -1 to refuse them; and any reason to end."""

    def why_stuck(self, node: Any) -> int: ...


@compiled
def product(weights: Vector, a: Vector, b: Vector) -> float:
    total = 0.0
    for i in range(len(weights)):
        total += weights[i] * a[i] * b[i]
    return total


@compiled
def distance(weights: Vector, a: Vector, b: Vector) -> float:
    total = 0.0
    for i in range(len(weights)):
        total += weights[i] * (a[i] - b[i]) ** 2
    return sqrt(total)


@compiled
def complete(weights: Vector, node: Any) -> bool:
    """Make the tangent a unit vector and clear the marks. Tell whether the tangent is finite."""
    tangent = flat(node.tangent)
    length = sqrt(product(weights, tangent, tangent))
    scale(1.0 / length, tangent)
    node.tags = node.ending = 0
    return 0.0 < length < inf


@compiled
def correct(equations: Equations, weights: Vector, node: Any, normal: Vector, system: Vector, most: int) -> bool:
    """Move a node onto the curve, square to the normal, along which its tangent will point."""
    node.sense = newton(equations, flat(node.u), normal, flat(node.tangent), system, most)
    return node.sense != 0.0 and complete(weights, node)


@compiled
def set_level(level: Level, entry: int, of_slope: bool, value: float, way: float, ends: bool) -> None:
    level.entry, level.of_slope, level.value, level.way, level.ends, level.noise = entry, of_slope, value, way, ends, 0


@compiled
def turn_round(node: Any) -> None:
    scale(-1.0, flat(node.tangent))
    node.sense = -node.sense


@compiled
def reverse(nodes: Rows[Any]) -> None:
    spare = like(nodes[0])
    for k in range(len(nodes)):
        other = len(nodes) - 1 - k
        if k < other:
            spare[:] = nodes[k]
            nodes[k] = nodes[other]
            nodes[other] = spare
        turn_round(nodes[k])


@compiled
def _hermite(a: Any, b: Any, normal: Vector, s: float, node: Any) -> None:
    """The cubic through two nodes, and its slope, where the product of the coordinates and the normal is s."""
    u_a, u_b, t_a, t_b = flat(a.u), flat(b.u), flat(a.tangent), flat(b.tangent)
    u, tangent, start = flat(node.u), flat(node.tangent), dot(normal, u_a)
    width = dot(normal, u_b) - start
    part, scale_a, scale_b = (s - start) / width, width / dot(normal, t_a), width / dot(normal, t_b)
    for i in range(len(u)):
        rise, first, last = u_b[i] - u_a[i], t_a[i] * scale_a, t_b[i] * scale_b
        second, third = 3.0 * rise - 2.0 * first - last, first + last - 2.0 * rise
        u[i] = u_a[i] + part * (first + part * (second + part * third))
        tangent[i] = (first + part * (2.0 * second + 3.0 * part * third)) / width


@compiled
def abreast(weights: Vector, a: Vector, b: Vector, point: Vector, margin: float) -> float:
    """The part of the chord from a to b that a point lies beside, as a curve through both could; else NaN."""
    chord, offset = vector(len(a), MOST_UNKNOWNS), vector(len(a), MOST_UNKNOWNS)
    for i in range(len(a)):
        chord[i], offset[i] = b[i] - a[i], point[i] - a[i]
    square = product(weights, chord, chord)
    part = product(weights, chord, offset) / square
    add_multiple(-part, chord, offset)
    near = sqrt(product(weights, offset, offset)) < 0.15 * sqrt(square) + 1e-7
    return part if near and -margin < part <= 1.0 + margin else nan


@compiled
def between(curve: Curve, a: Any, b: Any, part: float, node: Any) -> bool:
    """The node abreast of this part of the chord between two others."""
    weights, u_a, u_b = curve.weights(), flat(a.u), flat(b.u)
    normal, length = vector(len(u_a), MOST_UNKNOWNS), distance(weights, u_a, u_b)
    for i in range(len(u_a)):
        normal[i] = weights[i] * (u_b[i] - u_a[i]) / length
    _hermite(a, b, normal, dot(normal, u_a) + part * length, node)
    return curve.refine(a, b, normal, node) > 0.0


@compiled
def _excess(level: Level, node: Any) -> float:
    return flat(node.tangent if level.of_slope else node.u)[level.entry] - level.value


@compiled
def _locate(curve: Curve, level: Level, a: Any, b: Any, normal: Vector, node: Any) -> bool:
    """The node between a and b that lies on the level."""
    bracket, u, last = new(Bracket), flat(node.u), dot(normal, flat(b.u))
    enclose(bracket, dot(normal, flat(a.u)), _excess(level, a), last, _excess(level, b))
    for _ in range(100):
        s = false_position(bracket)
        _hermite(a, b, normal, s, node)
        slack = curve.refine(a, b, normal, node)
        excess, slope = _excess(level, node), flat(node.tangent)[level.entry]
        if not slack > 0.0:
            break
        if level.of_slope:
            if abs(s - last) < 1e-9 or excess == 0.0:
                return True
        elif abs(excess) <= slack * abs(slope) + 2e-15 or abs(s - last) < 1e-14:
            add_multiple(-excess / slope if abs(excess) < slack * abs(slope) else 0.0, flat(node.tangent), u)
            u[level.entry] = level.value
            return True
        narrow(bracket, s, excess)
        last = s
    return False


@compiled
def _crosses(level: Level, a: Any, b: Any) -> bool:
    before, after = _excess(level, a), _excess(level, b)
    counts = (after - before) * level.way >= 0.0 and abs(after - before) > level.noise
    return counts and (before * after < 0.0 or after == 0.0)


@compiled
def _insert(nodes: Rows[Any], place: int, last: int, normal: Vector, node: Any, same: float) -> tuple[int, int]:
    """Put a node after this place, unless a neighbour is the same point. Return where it is, and the last place."""
    for twin in range(place + 1, place - 1, -1):
        if abs(dot(normal, flat(nodes[twin].u)) - dot(normal, flat(node.u))) <= same:
            return twin, last
    for later in range(last, place, -1):
        nodes[later + 1] = nodes[later]
    nodes[place + 1] = node
    return place + 1, last + 1


@compiled
def _mark_levels(curve: Curve, levels: Rows[Level], normal: Vector, nodes: Rows[Any]) -> tuple[int, int]:
    """Give each level between the first two nodes a node. Return as `Curve.arrive` does."""
    node, last, ending = like(nodes[0]), 1, 0
    for k in range(len(levels)):
        level = levels[k]
        for place in range(last - 1, -1, -1):
            if not _crosses(level, nodes[place], nodes[place + 1]):
                continue
            if last == SPARE_NODES - 1 or not _locate(curve, level, nodes[place], nodes[place + 1], normal, node):
                return -1, 0
            found, last = _insert(nodes, place, last, normal, node, 1e-6 if level.of_slope else 1e-13)
            nodes[found].tags |= 1 << k
            if not level.of_slope:
                flat(nodes[found].u)[level.entry] = level.value
            if level.ends:
                last, ending = found, ON_LEVEL + k
    return last, ending


@compiled
def _way_out(levels: Rows[Level], node: Any) -> int:
    """The ending of a curve that starts on a limit and leaves by it; else 0."""
    for k in range(len(levels)):
        level = levels[k]
        if level.ends and _excess(level, node) == 0.0 and flat(node.tangent)[level.entry] * level.way > 0.0:
            return ON_LEVEL + k
    return 0


@compiled
def _predict(before: Any, here: Any, normal: Vector, length: float, ahead: Any) -> None:
    s, slope = dot(normal, flat(here.u)), dot(normal, flat(here.tangent))
    if dot(normal, flat(before.tangent)) > 0.5 * slope and s - dot(normal, flat(before.u)) > 1e-12:
        _hermite(before, here, normal, s + length * slope, ahead)
    else:
        ahead.u = here.u
        add_multiple(length, flat(here.tangent), flat(ahead.u))


@compiled
def follow(curve: Curve, levels: Rows[Level], nodes: Rows[Any], last: int, length: float, shortest: float) -> int:
    """Go on from the node `last` along its tangent. Return the place of the final node, which notes the ending."""
    before, here, ahead = like(nodes[0]), like(nodes[0]), like(nodes[0])
    before[:], here[:] = nodes[last], nodes[last]
    normal, behind, failures = vector(len(flat(here.u)), MOST_UNKNOWNS), 0.0, 0
    ending = _way_out(levels, here)
    if not ending:
        last, ending = curve.arrive(nodes, last, last)
    for _ in range(4 * len(nodes)):
        if ending or last + SPARE_NODES >= len(nodes):
            break
        taken, shorter = curve.aim(here, length, failures, normal)
        _predict(before, here, normal, taken, ahead)
        growth, reached, end = curve.take(here, ahead, normal, taken), -1, 0
        if growth > 0.0:
            nodes[last + 1] = ahead
            reached, ending = _mark_levels(curve, levels, normal, nodes[last:])
        if reached >= 0:
            reached, end = curve.arrive(nodes, last, last + reached)
        if reached < 0:
            length, failures = shorter, failures + 1
            ending = 0 if length > shortest else curve.why_stuck(here)
            continue
        if taken > 0.3 * behind:  # two nodes that are close together predict badly
            before, here, behind = here, before, taken
        else:
            behind *= 0.5
        here, ahead = ahead, here
        last, ending, length, failures = reached, end or ending, growth * taken, 0
    nodes[last].ending = ending or FULL
    return last
