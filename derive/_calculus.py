"""Derivatives on the graph: forward along one direction, backward for all mole numbers at once."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from math import pi, sqrt

from . import _graph as g
from . import _quadratic
from ._graph import ONE, ZERO, Node, Stage


def _one_plus(sign: float, x: Node) -> Node:
    return g.add(ONE, g.scaled(sign, g.power(x, 2)))


_ROOT = Fraction(-1, 2)
# The slope of each elementary function f at x.
SLOPES: dict[str, Callable[[Node, Node], Node]] = {
    "exp": lambda x, f: f,
    "expm1": lambda x, f: g.call("exp", x),
    "log": lambda x, f: g.power(x, -1),
    "log1p": lambda x, f: g.power(g.add(ONE, x), -1),
    "sin": lambda x, f: g.call("cos", x),
    "cos": lambda x, f: g.scaled(-1, g.call("sin", x)),
    "tan": lambda x, f: _one_plus(1, f),
    "asin": lambda x, f: g.power(_one_plus(-1, x), _ROOT),
    "acos": lambda x, f: g.scaled(-1, g.power(_one_plus(-1, x), _ROOT)),
    "atan": lambda x, f: g.power(_one_plus(1, x), -1),
    "sinh": lambda x, f: g.call("cosh", x),
    "cosh": lambda x, f: g.call("sinh", x),
    "tanh": lambda x, f: _one_plus(-1, f),
    "asinh": lambda x, f: g.power(_one_plus(1, x), _ROOT),
    "acosh": lambda x, f: g.power(g.scaled(-1, _one_plus(-1, x)), _ROOT),
    "atanh": lambda x, f: g.power(_one_plus(-1, x), -1),
    "erf": lambda x, f: g.scaled(2 / sqrt(pi), g.call("exp", g.scaled(-1, g.power(x, 2)))),
    "erfc": lambda x, f: g.scaled(-2 / sqrt(pi), g.call("exp", g.scaled(-1, g.power(x, 2)))),
    "abs": lambda x, f: g.call("sign", x),
    "sign": lambda x, f: ZERO,
}


def _partials(node: Node) -> list[tuple[Node, Node]]:
    """Each argument of an add, mul or call, with the node's derivative by it."""
    if node.op == "add":
        return [(term, g.number(coefficient)) for coefficient, term in g.terms(node)]
    if node.op == "mul":
        return [(base, g.scaled(float(own), g.mul(node, g.power(base, -1)))) for base, own in g.factors(node)]
    if node.data == "hold":
        return [(node.args[0], ONE)]
    if node.data.startswith(_quadratic.PREFIX):
        return _quadratic.slopes(node)
    if node.data == "atan2":
        y, x = node.args
        inverse = g.power(g.add(g.power(x, 2), g.power(y, 2)), -1)
        return [(y, g.mul(x, inverse)), (x, g.scaled(-1, g.mul(y, inverse)))]
    return [(node.args[0], SLOPES[node.data](node.args[0], node))]


def _seed(node: Node, along: str) -> Node:
    if g.is_moles(node):
        return g.load("u", *node.indices, stage=Stage.DIRECTION) if along in ("n", "all") else ZERO
    if node not in (g.T, g.V):
        return ZERO
    if along == "all":
        return g.load(f"u{node.data[0]}", stage=Stage.DIRECTION)
    return ONE if node.data[0] == along else ZERO


@cache
def derivative(node: Node, along: str) -> Node:
    """The derivative by "T" or "V", along a direction u in the mole numbers ("n"), or along one in "all" three."""
    if node.stage == Stage.PARAMETERS:
        return ZERO
    match node.op:
        case "load":
            return _seed(node, along)
        case "sum":
            return g.summed(derivative(node.args[0], along), node.data)
        case "call" if node.data == "hold":
            return g.held(derivative(node.args[0], along))
        case "where":
            return g.where(node.args[0], derivative(node.args[1], along), derivative(node.args[2], along))
    return g.add(*(g.mul(slope, derivative(arg, along)) for arg, slope in _partials(node)))


def _parents_first(root: Node) -> list[Node]:
    """The nodes that depend on the mole numbers, down to and including sums and branches."""
    seen, pending = {root: None}, [root]
    while pending:
        node = pending.pop()
        for arg in node.args if node.op in ("add", "mul", "call") else ():
            if arg.stage >= Stage.COMPOSITION and arg not in seen:
                seen[arg] = None
                pending.append(arg)
    return sorted(seen, key=lambda node: node.rank, reverse=True)


@cache
def _adjoints(root: Node) -> dict[Node, Node]:
    """The derivative of `root` by each sum and mole number in it, by a backward sweep."""
    shares: dict[Node, list[Node]] = {root: [ONE]}
    leaves: dict[Node, list[Node]] = {}
    for node in _parents_first(root):
        adjoint = g.add(*shares[node])
        if node.op == "sum" or g.is_moles(node):
            leaves.setdefault(node, []).append(adjoint)
        elif node.op == "where":
            # The branch not taken may be NaN, so select between derivatives rather than multiply by zero.
            then, otherwise = _adjoints(node.args[1]), _adjoints(node.args[2])
            for leaf in then | otherwise:
                chosen = g.where(node.args[0], then.get(leaf, ZERO), otherwise.get(leaf, ZERO))
                if not (g.is_moles(leaf) or (leaf in then and leaf in otherwise)):  # so may a sum's own gradient
                    leaf = g.where(node.args[0], *((leaf, ZERO) if leaf in then else (ZERO, leaf)))
                leaves.setdefault(leaf, []).append(g.mul(adjoint, chosen))
        elif node.args:
            for arg, slope in _partials(node):
                shares.setdefault(arg, []).append(g.mul(adjoint, slope))
    return {leaf: g.add(*parts) for leaf, parts in leaves.items()}


@cache
def _leaf_gradient(leaf: Node, k: int) -> Node:
    if g.is_moles(leaf):
        return g.delta(leaf.indices[0], k)
    if leaf.stage < Stage.COMPOSITION:
        return ZERO
    if leaf.op == "where":
        return g.where(leaf.args[0], *(_leaf_gradient(branch, k) for branch in leaf.args[1:]))
    body, index = g.opened(leaf, {k})
    return g.add(*(g.summed(term, index) for term in _chain(body, k)))


def _chain(node: Node, k: int) -> list[Node]:
    return [g.mul(adjoint, _leaf_gradient(leaf, k)) for leaf, adjoint in _adjoints(node).items()]


def gradient(node: Node, k: int) -> Node:
    """The derivative by n[k], with k a new free index."""
    return g.add(*_chain(node, k))
