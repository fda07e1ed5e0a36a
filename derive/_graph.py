"""A graph of shared subexpressions over index variables, with the component count left open.

Equal expressions are one object. An index is an int: those below `NODE_AXIS` run over the components, and
`points * NODE_AXIS + k` runs over the nodes of a quadrature rule with that many points.
"""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from fractions import Fraction
from functools import cache
from itertools import count, permutations
from typing import Any
from zlib import crc32

NODE_AXIS = 100


class Stage(IntEnum):
    """The last input that a node depends on, in the order in which solvers fix them."""

    PARAMETERS = 0
    TEMPERATURE = 1
    COMPOSITION = 2
    VOLUME = 3
    DIRECTION = 4


class Node:
    """One operation. `op` is number, load, delta, add, mul, call, test, where or sum; build them with this module."""

    __slots__ = ("args", "data", "indices", "op", "rank", "stage")

    def __init__(self, op: str, args: tuple["Node", ...], data: Any, indices: Iterable[int], stage: Stage) -> None:
        self.op, self.args, self.data, self.stage = op, args, data, stage
        self.indices = tuple(sorted(set(indices)))
        # An order that depends on structure alone, so that emitted code is the same in every process.
        depth = 1 + max((arg.rank[0] for arg in args), default=0)
        self.rank: tuple[int, int] = (depth, hash((crc32(f"{op}{data}".encode()), *(arg.rank for arg in args))))


_NODES: dict[tuple[Any, ...], Node] = {}


def _node(op: str, args: tuple[Node, ...], data: Any, own: Iterable[int] = (), stage: Stage = Stage.PARAMETERS) -> Node:
    key = (op, args, data, stage)
    if key not in _NODES:
        indices = {*own, *(index for arg in args for index in arg.indices)} - ({data} if op == "sum" else set())
        _NODES[key] = Node(op, args, data, indices, max([stage, *(arg.stage for arg in args)]))
    return _NODES[key]


def number(value: float) -> Node:
    return _node("number", (), float(value) + 0.0)


ZERO, ONE = number(0), number(1)


def load(
    name: str, *indices: int, stage: Stage = Stage.PARAMETERS, positive: bool = False, symmetric: bool = False
) -> Node:
    """An input or a parameter."""
    return _node(
        "load", (), (name, tuple(sorted(indices)) if symmetric else indices, positive, symmetric), indices, stage
    )


def delta(i: int, j: int) -> Node:
    return ONE if i == j else _node("delta", (), (min(i, j), max(i, j)), (i, j))


def call(function: str, *args: Node) -> Node:
    return args[0] if function == "abs" and is_nonnegative(args[0]) else _node("call", args, function)


def held(node: Node) -> Node:
    """`node` as one factor, which products do not open."""
    scale, rest = unscaled(node)
    return scaled(scale, call("hold", rest)) if rest.op == "mul" else node


def test(operator: str, *args: Node) -> Node:
    """A comparison, or `and`, `or`, `not` of such."""
    return _node("test", args, operator)


def where(condition: Node, then: Node, otherwise: Node) -> Node:
    return then if then is otherwise else _node("where", (condition, then, otherwise), "")


def unscaled(node: Node) -> tuple[float, Node]:
    """`node` as a number times the rest."""
    if node.op == "number":
        return node.data, ONE
    if node.op == "add" and len(node.args) == 1 and node.data[0] == 0:
        return node.data[1][0], node.args[0]
    return 1.0, node


def terms(node: Node) -> list[tuple[float, Node]]:
    """`node` as a sum of coefficient * term."""
    if node.op != "add":
        return [unscaled(node)]
    return [*zip(node.data[1], node.args, strict=True), *([(node.data[0], ONE)] if node.data[0] else [])]


def factors(node: Node) -> list[tuple[Node, Fraction]]:
    """`node` as a product of base ** exponent."""
    if node.op == "mul":
        return list(zip(node.args, node.data, strict=True))
    return [] if node is ONE else [(node, Fraction(1))]


def linear(pairs: Iterable[tuple[float, Node]]) -> Node:
    """The sum of coefficient * term. Like terms merge; inner sums stay whole."""
    merged: dict[Node, float] = {}
    for coefficient, term in pairs:
        scale, rest = unscaled(term)
        merged[rest] = merged.get(rest, 0.0) + coefficient * scale
    constant = merged.pop(ONE, 0.0)
    args = tuple(sorted((term for term in merged if merged[term]), key=lambda term: term.rank))
    if not args:
        return number(constant)
    if not constant and len(args) == 1 and merged[args[0]] == 1:
        return args[0]
    return _node("add", args, (constant + 0.0, tuple(merged[term] for term in args)))


def _flat_terms(node: Node, scale: float) -> Iterable[tuple[float, Node]]:
    for coefficient, term in terms(node):
        if term.op == "add":
            yield from _flat_terms(term, scale * coefficient)
        else:
            yield scale * coefficient, term


def add(*nodes: Node) -> Node:
    present = [node for node in nodes if node is not ZERO]
    return present[0] if len(present) == 1 else linear(pair for node in present for pair in _flat_terms(node, 1.0))


def scaled(coefficient: float, node: Node) -> Node:
    return linear([(coefficient, node)])


def product(pairs: Iterable[tuple[Node, Fraction]]) -> Node:
    """The product of base ** exponent. Like bases merge, and whole powers of products are opened."""
    coefficient = 1.0
    merged: dict[Node, Fraction] = {}
    pending = list(pairs)
    while pending:
        base, exponent = pending.pop()
        exponent += merged.pop(base, 0)
        scale, rest = unscaled(base)
        if exponent.denominator == 1 and (rest is not base or base.op == "mul") and (scale or exponent > 0):
            coefficient *= scale ** int(exponent)
            pending += [(inner, inner_exponent * exponent) for inner, inner_exponent in factors(rest)]
        elif exponent and base is not ONE:
            merged[base] = exponent
    args = tuple(sorted(merged, key=lambda base: base.rank))
    if len(args) > 1 or (args and merged[args[0]] != 1):
        return scaled(coefficient, _node("mul", args, tuple(merged[base] for base in args)))
    return scaled(coefficient, args[0] if args else ONE)


def mul(*nodes: Node) -> Node:
    return ZERO if ZERO in nodes else product((node, Fraction(1)) for node in nodes)


def power(base: Node, exponent: Fraction | int) -> Node:
    """base ** exponent. A root is split over the factors that cannot be negative, which lets sums factorise."""
    exponent = Fraction(exponent)
    if exponent.denominator == 1:
        return product([(base, exponent)])
    scale, rest = unscaled(base)
    outside, inside = (
        [(number(abs(scale) ** float(exponent)), Fraction(1))],
        [(number(1 if scale > 0 else -1), Fraction(1))],
    )
    for factor, own in factors(rest):
        if own.denominator > 1 or is_nonnegative(factor):
            outside.append((factor, own * exponent))
        elif own % 2 == 0:
            outside.append((call("abs", factor), own * exponent))
        else:
            inside.append((factor, own))
    return product([*outside, (product(inside), exponent)])


@cache
def is_nonnegative(node: Node) -> bool:
    match node.op:
        case "number":
            return bool(node.data >= 0)
        case "load":
            return bool(node.data[2])
        case "add":
            return all(coefficient > 0 and is_nonnegative(term) for coefficient, term in terms(node))
        case "mul":
            return all(own.denominator > 1 or own % 2 == 0 or is_nonnegative(base) for base, own in factors(node))
        case "sum":
            return is_nonnegative(node.args[0])
    return node.op == "call" and node.data in ("abs", "exp", "cosh")


def fresh_index(like: int, taken: Iterable[int]) -> int:
    """The first index on the axis of `like` that is not taken."""
    used = set(taken)
    return next(index for index in count(like - like % NODE_AXIS) if index not in used)


def _bare_sum(body: Node, index: int) -> Node:
    bound = fresh_index(index, set(body.indices) - {index})
    return _node("sum", (rename(body, {index: bound}),), bound)


def summed(body: Node, index: int) -> Node:
    """The sum of `body` over `index`, with every factor that does not depend on it moved outside."""
    groups: dict[Node, list[tuple[float, Node]]] = {}
    closed = []
    for coefficient, term in _flat_terms(body, 1.0):
        partner = next((base for base, _ in factors(term) if base.op == "delta" and index in base.data), None)
        if partner is not None:
            closed.append(scaled(coefficient, rename(term, {index: sum(partner.data) - index})))
            continue
        outside = product(pair for pair in factors(term) if index not in pair[0].indices)
        inside = product(pair for pair in factors(term) if index in pair[0].indices)
        if inside is ONE:
            extent = load("N", positive=True) if index < NODE_AXIS else number(index // NODE_AXIS)
            closed.append(scaled(coefficient, mul(outside, extent)))
        elif inside.op == "add":
            closed.append(scaled(coefficient, mul(outside, summed(inside, index))))
        else:
            groups.setdefault(outside, []).append((coefficient, inside))
    for outside, pairs in groups.items():
        scale, inside = unscaled(linear(pairs))
        closed.append(scaled(scale, mul(outside, _bare_sum(inside, index))))
    return add(*closed)


def opened(node: Node, avoid: Iterable[int]) -> tuple[Node, int]:
    """The body and the bound index of a sum, the latter being none of `avoid`."""
    index = fresh_index(node.data, {*node.indices, *avoid})
    return rename(node.args[0], {node.data: index}), index


def rename(node: Node, names: Mapping[int, int]) -> Node:
    """`node` with its free indices replaced, all at once."""
    new = tuple(names.get(index, index) for index in node.indices)
    return node if new == node.indices else _renamed(node, new)


@cache
def _renamed(node: Node, new: tuple[int, ...]) -> Node:
    names = dict(zip(node.indices, new, strict=True))
    match node.op:
        case "load":
            name, indices, positive, symmetric = node.data
            return load(
                name, *map(names.__getitem__, indices), stage=node.stage, positive=positive, symmetric=symmetric
            )
        case "delta":
            return delta(*new)
        case "add":
            return linear((coefficient, rename(term, names)) for coefficient, term in terms(node))
        case "mul":
            return product((rename(base, names), exponent) for base, exponent in factors(node))
        case "sum":
            bound = fresh_index(node.data, new)
            return _node("sum", (rename(node.args[0], {**names, node.data: bound}),), bound)
    return _node(node.op, tuple(rename(arg, names) for arg in node.args), node.data)


@cache
def canonical(node: Node) -> tuple[Node, tuple[int, ...]]:
    """The one spelling of an array under any index names, and the indices at which `node` reads that array."""
    standard: list[int] = []
    for index in node.indices:
        standard.append(fresh_index(index, standard))
    axes = [index // NODE_AXIS for index in standard]
    orders = [order for order in permutations(node.indices) if [index // NODE_AXIS for index in order] == axes]
    spellings = [(rename(node, dict(zip(order, standard, strict=True))), order) for order in orders]
    return min(spellings, key=lambda spelling: spelling[0].rank)


T = load("T", stage=Stage.TEMPERATURE, positive=True)
V = load("V", stage=Stage.VOLUME, positive=True)


def moles(index: int) -> Node:
    return load("n", index, stage=Stage.COMPOSITION, positive=True)


def is_moles(node: Node) -> bool:
    return node.op == "load" and node.stage == Stage.COMPOSITION
