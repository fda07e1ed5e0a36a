"""The sympy calls that may never end. It runs as a script, and reports each term as soon as it is done."""

import faulthandler
import pickle
import sys
from contextlib import suppress

import mpmath
import sympy


def _is_right(term: sympy.Expr, V: sympy.Symbol, integral: sympy.Expr) -> bool:
    """Whether the integral is in functions with no branch to get wrong, and agrees with quadrature."""
    functions = {type(call) for call in integral.atoms(sympy.Function)}
    if integral.has(sympy.Integral, sympy.I) or not functions <= {sympy.exp, sympy.log, sympy.erf, sympy.erfc}:
        return False
    symbols = sorted(term.free_symbols - {V}, key=str)
    values = {symbol: sympy.Rational(place + 7, place + 9) for place, symbol in enumerate(symbols)}
    expected = mpmath.quad(sympy.lambdify(V, term.subs(values), "mpmath"), [11, 100, mpmath.inf])
    return bool(abs(float(integral.subs(values).subs(V, 11)) - expected) < 1e-9 * abs(expected))


def _answer(term: sympy.Expr, V: sympy.Symbol) -> tuple[str, sympy.Expr] | None:
    if term.is_rational_function(V):
        return "fractions", sympy.apart(term, V)
    density = sympy.Dummy(positive=True)
    antiderivative = sympy.integrate(term.subs(V, 1 / density) / density**2, density, conds="none")
    integral = antiderivative.subs(density, 1 / V) - sympy.limit(antiderivative, density, 0)
    return ("integral", integral) if _is_right(term, V, integral) else None


def main() -> None:
    faulthandler.dump_traceback_later(2 * float(sys.argv[1]), exit=True)  # should the parent die first
    V, terms = pickle.load(sys.stdin.buffer)
    for place, term in sorted(
        enumerate(terms), key=lambda item: (not item[1].is_rational_function(V), item[1].count_ops())
    ):
        with suppress(Exception):  # whatever sympy fails on is left to quadrature
            if answer := _answer(term, V):
                sys.stdout.buffer.write(pickle.dumps((place, *answer)))
                sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
