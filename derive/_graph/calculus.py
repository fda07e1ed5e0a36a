"""Derivatives on the graph: forward along one direction, backward for all mole numbers at once."""

from collections.abc import Callable
from enum import Enum
from fractions import Fraction
from functools import cache
from math import pi, sqrt
from typing import assert_never

from . import algebra as g
from . import nodes as op
from .algebra import ONE, ZERO
from .nodes import Function, Input, Node, Stage, reachable

Along = Enum("Along", "MOLES ALL")  # a direction u in the mole numbers, or one in n, T and V
_DIRECTION_OF = {Input.n: Input.u, Input.T: Input.uT, Input.V: Input.uV}


def _one_plus(sign: float, x: Node) -> Node:
    return g.add(ONE, g.scaled(sign, g.power(x, 2)))


_ROOT = Fraction(-1, 2)
# The slope of each elementary function f at x.
_SLOPES: dict[Function, Callable[[Node, Node], Node]] = {
    Function.EXP: lambda x, f: f,
    Function.EXPM1: lambda x, f: g.call(Function.EXP, x),
    Function.LOG: lambda x, f: g.power(x, -1),
    Function.LOG1P: lambda x, f: g.power(g.add(ONE, x), -1),
    Function.SIN: lambda x, f: g.call(Function.COS, x),
    Function.COS: lambda x, f: g.scaled(-1, g.call(Function.SIN, x)),
    Function.TAN: lambda x, f: _one_plus(1, f),
    Function.ASIN: lambda x, f: g.power(_one_plus(-1, x), _ROOT),
    Function.ACOS: lambda x, f: g.scaled(-1, g.power(_one_plus(-1, x), _ROOT)),
    Function.ATAN: lambda x, f: g.power(_one_plus(1, x), -1),
    Function.SINH: lambda x, f: g.call(Function.COSH, x),
    Function.COSH: lambda x, f: g.call(Function.SINH, x),
    Function.TANH: lambda x, f: _one_plus(-1, f),
    Function.ASINH: lambda x, f: g.power(_one_plus(1, x), _ROOT),
    Function.ACOSH: lambda x, f: g.power(g.scaled(-1, _one_plus(-1, x)), _ROOT),
    Function.ATANH: lambda x, f: g.power(_one_plus(-1, x), -1),
    Function.ERF: lambda x, f: g.scaled(2 / sqrt(pi), g.call(Function.EXP, g.scaled(-1, g.power(x, 2)))),
    Function.ERFC: lambda x, f: g.scaled(-2 / sqrt(pi), g.call(Function.EXP, g.scaled(-1, g.power(x, 2)))),
    Function.ABS: lambda x, f: g.call(Function.SIGN, x),
    Function.SIGN: lambda x, f: ZERO,
}


def quadratic_denominator(node: op.Quadratic) -> Node:
    x, D = node.args
    return g.add(g.mul(x, x), g.scaled(-1, D))


def by_recurrence(node: op.Quadratic) -> Node:
    """J_k from J_(k-1), for k > 1 and D ≠ 0."""
    (x, D), k = node.args, node.order
    boundary = g.mul(x, g.power(quadratic_denominator(node), 1 - k))
    lower = g.scaled(3 - 2 * k, op.Quadratic(node.args, k - 1))
    return g.mul(g.add(boundary, lower), g.power(g.scaled(2 * k - 2, D), -1))


_Smooth = op.Add | op.Mul | op.Call | op.Quadratic | op.Hold


def _partials(node: _Smooth) -> list[tuple[Node, Node]]:
    """Each argument, with the node's derivative by it."""
    match node:
        case op.Add():
            return [(term, g.number(coefficient)) for coefficient, term in g.terms(node)]
        case op.Mul():
            return [(base, g.scaled(float(own), g.mul(node, g.power(base, -1)))) for base, own in g.factors(node)]
        case op.Hold():
            return [(node.args[0], ONE)]
        case op.Quadratic():
            (x, D), k = node.args, node.order
            by_x = g.scaled(-1, g.power(quadratic_denominator(node), -k))
            return [(x, by_x), (D, g.scaled(k, op.Quadratic(node.args, k + 1)))]
        case op.Call(args=(op.Hold(args=(inner,), name=""),), function=Function.LOG):  # factor by factor is shorter
            return [(base, g.scaled(float(own), g.power(base, -1))) for base, own in g.factors(g.unscaled(inner)[1])]
        case op.Call(args=(y, x), function=Function.ATAN2):
            inverse = g.power(g.add(g.power(x, 2), g.power(y, 2)), -1)
            return [(y, g.mul(x, inverse)), (x, g.scaled(-1, g.mul(y, inverse)))]
        case op.Call():
            return [(node.args[0], _SLOPES[node.function](node.args[0], node))]
    assert_never(node)


def _is_moles(node: Node) -> bool:
    return isinstance(node, op.Variable) and node.input is Input.n


def _held_slope(node: op.Hold, slope: Node, by: Input | Along) -> Node:
    """The derivative of what is named a is named a_T, a_V or a_n."""
    is_new = node.name and slope.args and not isinstance(slope, op.Hold)
    return op.Hold((slope,), f"{node.name}_{by.name}") if is_new else g.held(slope)


@cache
def derivative(node: Node, by: Input | Along) -> Node:
    """The derivative by T, V or P, or along a direction."""
    if node.stage == Stage.PARAMETERS:
        return ZERO
    match node:
        case op.Variable() if node.input in _DIRECTION_OF and (by is Along.ALL or (by is Along.MOLES and node.at)):
            return g.variable(_DIRECTION_OF[node.input], *node.at)
        case op.Variable():
            return ONE if node.input is by else ZERO
        case op.Unspecified():
            assert isinstance(by, Input), "only kernels take directions, and they hold no unspecified function"
            return op.Unspecified((), node.name, (*node.by, by), node.at)
        case op.Summation():
            return g.summed(derivative(node.args[0], by), node.bound)
        case op.Hold():
            return _held_slope(node, derivative(node.args[0], by), by)
        case op.Where():
            return g.where(node.args[0], derivative(node.args[1], by), derivative(node.args[2], by))
        case op.Add() | op.Mul() | op.Call() | op.Quadratic():
            return g.add(*(g.mul(slope, derivative(arg, by)) for arg, slope in _partials(node)))
        case op.Number() | op.Constant() | op.Delta() | op.Test():
            return ZERO
    assert_never(node)


def _ends_sweep(node: Node) -> bool:
    is_named = isinstance(node, op.Hold) and node.name != "" and not node.indices
    return is_named or _is_moles(node) or isinstance(node, op.Summation | op.Unspecified)


def _varying_args(node: Node) -> list[Node]:
    is_open = isinstance(node, _Smooth) and not _ends_sweep(node)
    return [arg for arg in node.args if is_open and arg.stage >= Stage.COMPOSITION]


@cache
def _adjoints(root: Node) -> dict[Node, Node]:
    """The derivative of `root` by each sum, name and mole number in it, by a backward sweep."""
    shares: dict[Node, list[Node]] = {root: [ONE]}
    leaves: dict[Node, list[Node]] = {}
    for node in sorted(reachable([root], _varying_args), key=lambda node: node.rank, reverse=True):
        adjoint = g.add(*shares.get(node, ()))
        if _ends_sweep(node):
            leaves.setdefault(node, []).append(adjoint)
        elif isinstance(node, op.Where):
            # The branch not taken may be NaN, so select between derivatives rather than multiply by zero.
            then, otherwise = _adjoints(node.args[1]), _adjoints(node.args[2])
            for leaf in then | otherwise:
                chosen = g.where(node.args[0], then.get(leaf, ZERO), otherwise.get(leaf, ZERO))
                if not (_is_moles(leaf) or (leaf in then and leaf in otherwise)):  # so may a sum's own gradient
                    leaf = g.where(node.args[0], *((leaf, ZERO) if leaf in then else (ZERO, leaf)))
                leaves.setdefault(leaf, []).append(g.mul(adjoint, chosen))
        elif isinstance(node, _Smooth):
            for arg, slope in _partials(node):
                shares.setdefault(arg, []).append(g.mul(adjoint, slope))
    return {leaf: g.add(*parts) for leaf, parts in leaves.items()}


@cache
def _leaf_gradient(leaf: Node, k: int) -> Node:
    if _is_moles(leaf):
        return g.delta(leaf.indices[0], k)
    if leaf.stage < Stage.COMPOSITION:
        return ZERO
    if isinstance(leaf, op.Where):
        return g.where(leaf.args[0], *(_leaf_gradient(branch, k) for branch in leaf.args[1:]))
    if isinstance(leaf, op.Unspecified):
        return op.Unspecified((), leaf.name, leaf.by, tuple(sorted((*leaf.at, k))))
    if isinstance(leaf, op.Hold):
        return _held_slope(leaf, gradient(leaf.args[0], k), Input.n)
    assert isinstance(leaf, op.Summation)
    body, index = g.opened(leaf, {k})
    return g.add(*(g.summed(term, index) for term in _chain(body, k)))


def _chain(node: Node, k: int) -> list[Node]:
    return [g.mul(adjoint, _leaf_gradient(leaf, k)) for leaf, adjoint in _adjoints(node).items()]


def gradient(node: Node, k: int) -> Node:
    """The derivative by n[k], with k a new free index."""
    return g.add(*_chain(node, k))
