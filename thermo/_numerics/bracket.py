"""The bracket of a search for a zero. The function may jump there, or fail to have a value."""

from math import inf, nan

from .._core.layout import Record
from .._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from .._runtime.compiler import compiled

_PATIENCE = 25  # steps of false position, after which the bracket is halved


class Bracket(Record):
    low: float
    high: float
    shortfall: float  # the function's size at the low end; NaN while that end is only a limit
    surplus: float  # the same at the high end
    sign: float  # 1 for a rising function, else -1
    tilt: float  # the weight of the surplus in false position
    last_side: float
    stride: float
    last_good: float
    width: float  # three steps ago
    failures: int
    steps: int


@compiled
def open_bracket(bracket: Bracket, low: float, high: float, stride: float) -> None:
    """Begin with the limits of a rising function, and the stride in which to look for its change of sign."""
    bracket[:] = 0.0
    bracket.low, bracket.high, bracket.stride, bracket.width = low, high, stride, inf
    bracket.shortfall = bracket.surplus = bracket.last_good = nan
    bracket.sign = bracket.tilt = 1.0


@compiled
def enclose(bracket: Bracket, low: float, at_low: float, high: float, at_high: float) -> None:
    """Begin with two values of opposite signs."""
    open_bracket(bracket, low, high, 0.0)
    bracket.shortfall, bracket.surplus, bracket.sign = abs(at_low), abs(at_high), 1.0 if at_high > at_low else -1.0


@compiled
def is_closed(bracket: Bracket) -> bool:
    return bracket.shortfall + bracket.surplus > 0.0


@compiled
def narrow(bracket: Bracket, now: float, value: float) -> int:
    """Take in a value of the function. The status is OK while there is room to go on."""
    bracket.last_good, value = now, value * bracket.sign
    if value < 0.0:
        bracket.low, bracket.shortfall = now, -value
        bracket.tilt = 0.5 * bracket.tilt if bracket.last_side < 0.0 else 1.0
    elif value > 0.0:
        bracket.high, bracket.surplus = now, value
        bracket.tilt = 2.0 * bracket.tilt if bracket.last_side > 0.0 else 1.0
    else:
        return NOT_CONVERGED
    bracket.last_side = value
    if bracket.high - bracket.low > 1e-14:
        return OK
    return NOT_CONVERGED if is_closed(bracket) else NO_SOLUTION


@compiled
def false_position(bracket: Bracket) -> float:
    """The next point of a closed bracket by the Illinois method: an end that stays loses half its weight."""
    bracket.steps += 1
    part = bracket.shortfall / (bracket.shortfall + bracket.tilt * bracket.surplus)
    return bracket.low + (bracket.high - bracket.low) * (part if bracket.steps <= _PATIENCE else 0.5)


@compiled
def next_point(bracket: Bracket, proposal: float) -> float:
    """The proposal, unless it is NaN or proposals make little headway; else the middle, or a stride onwards."""
    low, high = bracket.low, bracket.high
    bracket.steps += 1
    if not is_closed(bracket):
        if proposal == proposal and bracket.steps % 5:
            return proposal
        return min(high, low + bracket.stride) if bracket.shortfall > 0.0 else max(low, high - bracket.stride)
    if bracket.steps % 3 == 0:
        proposal, bracket.width = proposal if high - low < 0.5 * bracket.width else nan, high - low
    return proposal if proposal == proposal else 0.5 * (low + high)


@compiled
def retreat(bracket: Bracket, now: float) -> float:
    """After a failure, a point nearer to the last value, or on alternate sides if there was none. NaN to give up."""
    bracket.failures = failures = bracket.failures + 1
    if failures > 12:
        return nan
    if abs(bracket.last_good) < inf:
        return 0.6 * now + 0.4 * bracket.last_good
    return max(bracket.low, min(bracket.high, now + bracket.stride * (failures if failures % 2 else -failures)))
