"""J_k(x, D) = ∫_x^∞ dy/(y² - D)^k, which a cubic equation's Helmholtz energy holds when D may have either sign.

Its closed forms are 0/0 at D = 0, so it is one function, whose derivative by D is k J_(k+1).
"""

from typing import Any

import mpmath
import sympy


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
