"""J_k(x, D) = ∫_x^∞ dy/(y² - D)^k, which a cubic equation's Helmholtz energy holds when D may have either sign.

Its closed forms are 0/0 at D = 0, so it is one function, whose derivative by D is k J_(k+1).
"""

from fractions import Fraction
from math import comb
from typing import Any

import mpmath
import sympy

from . import _graph as g
from ._graph import Node

PREFIX = "J"  # of the graph's calls, followed by k
_SERIES_BELOW, _SERIES_TERMS = 0.1, 19


def closed_form(x: Any, D: Any, context: Any = mpmath.mp) -> Any:
    """J_1 in mpmath."""
    root = context.sqrt(abs(D))
    return (context.atanh(root / x) if D > 0 else context.atan2(root, x)) / root if D else 1 / x


class J(sympy.Function):
    """J_1(x, D): atanh(√D/x)/√D, or atan2(√-D, x)/√-D for D < 0."""

    nargs, is_real = 2, True
    _imp_ = staticmethod(lambda x, D: float(closed_form(x, D)))  # for lambdify

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        x, D = self.args
        return -1 / (x**2 - D) if argindex == 1 else (x / (x**2 - D) - self) / (2 * D)

    def _eval_mpmath(self) -> tuple[Any, tuple[sympy.Expr, ...]]:
        return closed_form, self.args


def _denominator(x: Node, D: Node) -> Node:
    return g.add(g.mul(x, x), g.scaled(-1, D))


def slopes(node: Node) -> list[tuple[Node, Node]]:
    (x, D), k = node.args, int(node.data[1:])
    return [(x, g.scaled(-1, g.power(_denominator(x, D), -k))), (D, g.scaled(k, g.call(f"{PREFIX}{k + 1}", x, D)))]


def in_elementary_functions(node: Node) -> Node:
    """A series for small D, and otherwise the closed form or the recurrence in k."""
    (x, D), k = node.args, int(node.data[1:])
    ratio = g.call("hold", g.mul(D, g.power(x, -2)))
    series = g.linear((comb(m + k - 1, m) / (2 * m + 2 * k - 1), g.power(ratio, m)) for m in range(_SERIES_TERMS))
    if k == 1:
        root = g.power(g.call("abs", D), Fraction(1, 2))
        angle = g.where(g.test(">", D, g.ZERO), g.call("atanh", g.mul(root, g.power(x, -1))), g.call("atan2", root, x))
        closed = g.mul(angle, g.power(root, -1))
    else:
        lower = g.scaled(3 - 2 * k, g.call(f"{PREFIX}{k - 1}", x, D))
        closed = g.mul(g.add(g.mul(x, g.power(_denominator(x, D), 1 - k)), lower), g.power(g.scaled(2 * k - 2, D), -1))
    is_small = g.test("and", g.test("<", g.call("abs", ratio), g.number(_SERIES_BELOW)), g.test(">", x, g.ZERO))
    return g.where(is_small, g.mul(series, g.power(x, 1 - 2 * k)), closed)
