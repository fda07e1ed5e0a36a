"""exp and log of several numbers at once, without branches or tables. Both are good to one unit in the last place.

They are written in LLVM's own instructions, so that no regrouping can undo their exact steps.
"""

from collections.abc import Callable, Sequence
from math import factorial, inf, log, nan, sqrt
from struct import pack, unpack
from typing import Any

from llvmlite import ir

_LN_2_HIGH, _LN_2_LOW = 0.6931471803691238, 1.9082149292705877e-10  # a whole number times the first is exact
_ROUNDER = 1.5 * 2.0**52  # adding it leaves the nearest whole number in the lowest bits
_MANTISSA, _BIAS = 52, 1023


def _bits_of(number: float) -> int:
    return unpack("q", pack("d", number))[0]


class _Writer:
    """Instructions on vectors, which also take Python's numbers."""

    def __init__(self, builder: Any, real: Any) -> None:
        self.builder, self.real, self.whole = builder, real, ir.VectorType(ir.IntType(64), real.count)

    def value(self, x: Any) -> Any:
        if isinstance(x, float | int):
            return (self.real if isinstance(x, float) else self.whole)([x] * self.real.count)
        return x

    def do(self, instruction: str, a: Any, b: Any) -> Any:
        return getattr(self.builder, instruction)(self.value(a), self.value(b))

    def times_plus(self, a: Any, b: Any, c: Any) -> Any:
        product = self.builder.fmul(self.value(a), self.value(b), flags=["contract"])
        return self.builder.fadd(product, self.value(c), flags=["contract"])

    def choose(self, x: Any, relation: str, bound: float, then: Any, otherwise: Any) -> Any:
        holds = self.builder.fcmp_ordered(relation, x, self.value(bound))
        return self.builder.select(holds, self.value(then), self.value(otherwise))

    def polynomial(self, x: Any, terms: Sequence[Any]) -> Any:
        """By Estrin's scheme, whose products do not wait for one another."""
        if len(terms) == 1:
            return terms[0]
        pairs = [self.times_plus(high, x, low) for low, high in zip(terms[::2], terms[1::2], strict=False)]
        return self.polynomial(self.do("fmul", x, x), [*pairs, *terms[2 * len(pairs) :]])

    def power_of_two(self, k: Any) -> Any:
        return self.builder.bitcast(self.do("shl", self.do("add", k, _BIAS), _MANTISSA), self.real)


def _exp(w: _Writer, x: Any) -> Any:
    """2^k e^r, with |r| ≤ ln(2)/2. Two factors make 2^k, so that the result can overflow or be subnormal."""
    x = w.choose(x, ">", 710.0, 710.0, w.choose(x, "<", -746.0, -746.0, x))
    rounded = w.times_plus(x, 1 / log(2), _ROUNDER)
    k, whole = w.do("fsub", rounded, _ROUNDER), w.do("sub", w.builder.bitcast(rounded, w.whole), _bits_of(_ROUNDER))
    r = w.times_plus(k, -_LN_2_LOW, w.times_plus(k, -_LN_2_HIGH, x))
    rest = w.times_plus(w.do("fmul", r, r), w.polynomial(r, [1 / factorial(n) for n in range(2, 14)]), r)
    half = w.do("ashr", whole, 1)
    scaled = w.do("fmul", w.do("fadd", rest, 1.0), w.power_of_two(half))
    return w.do("fmul", scaled, w.power_of_two(w.do("sub", whole, half)))


def _log(w: _Writer, x: Any) -> Any:
    """k ln 2 + ln(1 + f), with 1 + f between √½ and √2. The latter is 2 atanh s = f - s (f - 2s²/3 - 2s⁴/5 - ...)."""
    normal = w.choose(x, "<", 2.0**-1022, w.do("fmul", x, 2.0**54), x)
    bits = w.builder.bitcast(normal, w.whole)
    whole = w.do("ashr", w.do("sub", bits, _bits_of(sqrt(0.5))), _MANTISSA)
    f = w.do("fsub", w.builder.bitcast(w.do("sub", bits, w.do("shl", whole, _MANTISSA)), w.real), 1.0)
    k = w.builder.bitcast(w.do("add", whole, _bits_of(_ROUNDER)), w.real)
    k = w.do("fsub", k, w.choose(x, "<", 2.0**-1022, _ROUNDER + 54, _ROUNDER))
    s = w.do("fdiv", f, w.do("fadd", f, 2.0))
    square = w.do("fmul", s, s)
    less = w.times_plus(square, w.polynomial(square, [2 / n for n in range(3, 23, 2)]), w.builder.fneg(f))
    result = w.times_plus(k, _LN_2_HIGH, w.do("fadd", f, w.times_plus(s, less, w.do("fmul", k, _LN_2_LOW))))
    return w.choose(x, ">", 0.0, w.choose(x, "<", inf, result, inf), w.choose(x, "==", 0.0, -inf, nan))


FUNCTIONS: dict[str, Callable[[_Writer, Any], Any]] = {"exp": _exp, "log": _log}
WIDTHS = (4, 8)
USED = "eosforge_used"  # a list of them, in a module that may come to call them


def symbol_of(function: str, width: int) -> str:
    return f"eosforge_{function}{width}"


def definitions() -> str:
    """A module with each of the functions for each of the widths."""
    module = ir.Module()
    for name, write in FUNCTIONS.items():
        for width in WIDTHS:
            real = ir.VectorType(ir.DoubleType(), width)
            function = ir.Function(module, ir.FunctionType(real, [real]), symbol_of(name, width))
            function.attributes.add("alwaysinline")
            builder = ir.IRBuilder(function.append_basic_block())
            builder.ret(write(_Writer(builder, real), *function.args))
    return str(module)
