"""How one node is computed from others: the cheapest arithmetic, with what can be hoisted kept together."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import groupby

from . import _graph as g
from ._graph import Node
from ._quadratic import PREFIX, in_elementary_functions

Operation = tuple[str, tuple[Node, ...]]  # a format string, and the nodes that fill it


def _place(node: Node) -> tuple[int, tuple[int, ...], int]:
    """Nodes of one place are computed in the same loop of the same kernel."""
    return len(node.indices), node.indices, node.stage


def _power(base: Node, exponent: Fraction) -> Operation:
    """Every power of a base is built from one reciprocal and one root, which its derivatives share."""
    whole, part = divmod(exponent, 1)
    if part and whole:
        return "{} * {}", (g.product([(base, part)]), g.power(base, whole))
    if part:
        return "sqrt({})" if part == Fraction(1, 2) else f"{{}} ** {float(part)!r}", (base,)
    if whole == -1:
        return "1.0 / {}", (base,)
    half = int(whole / 2)
    return "{} * {}", (g.power(base, half), g.power(base, whole - half))


def _hoistable(nodes: list[Node]) -> int:
    """How many of the sorted nodes combine earlier or in a smaller loop than the last one."""
    last = nodes[-1]
    if nodes[0].indices != last.indices:
        return next(place for place, node in enumerate(nodes) if node.indices == last.indices)
    return sum(node.stage < last.stage for node in nodes)


def _product(node: Node) -> Operation:
    pairs = sorted(g.factors(node), key=lambda pair: (_place(pair[0]), pair[0].rank))
    if len(pairs) == 1:
        return _power(*pairs[0])
    split = _hoistable([base for base, _ in pairs]) or len(pairs) - 1
    return "{} * {}", (g.product(pairs[:split]), g.product(pairs[split:]))


def _common_factor(node: Node) -> Node:
    """A sum with the factor that most of its terms share taken out: Horner's rule, applied greedily."""
    shares = Counter((base, own > 0) for term in node.args for base, own in g.factors(term))
    (base, upper), count = max(shares.items(), key=lambda item: (item[1], _place(item[0][0]), item[0][0].rank))
    if count < 2:
        return node
    sharing = {term: dict(g.factors(term)) for term in node.args}
    exponents = {term: own for term, own in sharing.items() if base in own and (own[base] > 0) == upper}
    columns = {
        other: [own.get(other, Fraction(0)) for own in exponents.values()] for other in next(iter(exponents.values()))
    }
    factor = g.product(
        (other, min(column, key=abs)) for other, column in columns.items() if min(column) * max(column) > 0
    )
    inner = g.linear((c, g.mul(term, g.power(factor, -1))) for c, term in g.terms(node) if term in exponents)
    if inner.op != "add":
        return node
    return g.linear([(1.0, g.mul(factor, inner)), *(pair for pair in g.terms(node) if pair[1] not in exponents)])


def _grouped(node: Node) -> list[tuple[float, Node]]:
    """The terms of a sum, those that can be hoisted together made one."""
    pairs = sorted(g.terms(node), key=lambda pair: _place(pair[1]))
    early = [pair for pair in pairs if pair[1].indices != node.indices or pair[1].stage < node.stage]
    late = [pair for pair in pairs if pair not in early]
    if late and not node.indices:
        return [(1.0, g.linear(early)), *late] if len(early) > 1 else pairs
    groups = [list(group) for _, group in groupby(early, key=lambda pair: pair[1].indices)]
    return [group[0] if len(group) == 1 else (1.0, g.linear(group)) for group in groups] + late


def _sum(node: Node) -> Operation:
    factored = _common_factor(node)
    if factored is not node:
        return "{}", (factored,)
    text, args = "", []
    for coefficient, term in sorted(_grouped(node), key=lambda pair: pair[0] < 0):
        size = abs(coefficient)
        text += " - " if coefficient < 0 else " + "
        text += repr(size) if term is g.ONE else "{}" if size == 1 else f"{size!r} * {{}}"
        args += [] if term is g.ONE else [term]
    return text.removeprefix(" + ") if text.startswith(" + ") else f"-{text[3:]}", tuple(args)


@cache
def operation(node: Node) -> Operation:
    """The expression that computes an add, mul, call, test or where."""
    match node.op:
        case "add":
            return _sum(node)
        case "mul":
            return _product(node)
        case "call" if node.data == "hold":
            return "{}", node.args
        case "call" if node.data.startswith(PREFIX):
            return "{}", (in_elementary_functions(node),)
        case "call" if node.data == "sign":
            return "copysign(1.0, {})", node.args
        case "call":
            return f"{node.data}({', '.join('{}' for _ in node.args)})", node.args
        case "test" if node.data == "not":
            return "not {}", node.args
        case "test":
            return f" {node.data} ".join("{}" for _ in node.args), node.args
    condition, then, otherwise = node.args
    return "{} if {} else {}", (then, condition, otherwise)


def operands(node: Node) -> tuple[Node, ...]:
    return node.args if node.op == "sum" or not node.args else operation(node)[1]


def is_costly(node: Node) -> bool:
    """Whether storing the node beats computing it again."""
    if node.op == "call":
        return node.data not in ("abs", "hold", "sign")
    return node.op == "mul" and len(operands(node)) == 1


@cache
def nested(node: Node) -> Node:
    """A scalar as nested two-factor products. Their derivatives grow far less with the order than long ones'."""
    if node.op == "add":
        factored = _common_factor(node)
        return g.linear((c, nested(term)) for c, term in g.terms(node)) if factored is node else nested(factored)
    if node.op == "mul" and len(node.args) > 1:
        return g.mul(*(g.held(nested(part)) for part in _product(node)[1]))
    if node.op == "mul":
        return g.product([(nested(node.args[0]), node.data[0])])
    if node.op == "call" and node.data != "log":
        return g.call(node.data, *map(nested, node.args))
    return node
