"""The bracket of a search for the zero of a rising function, which may jump there or fail to have a value."""

from math import inf, nan

from .._core.status import NO_SOLUTION, NOT_CONVERGED, OK
from .jit import compiled
from .memory import Pointer

# The shortfall at the low end and the surplus at the high end are NaN while that end is only a limit.
LOW, HIGH, SHORTFALL, SURPLUS, _STRIDE, _LAST_GOOD, _FAILURES, _STEPS, _WIDTH, BRACKET_SIZE = range(10)


@compiled
def open_bracket(bracket: Pointer, low: float, high: float, stride: float) -> None:
    bracket[LOW], bracket[HIGH], bracket[_STRIDE], bracket[_WIDTH] = low, high, stride, inf
    bracket[SHORTFALL] = bracket[SURPLUS] = bracket[_LAST_GOOD] = nan
    bracket[_FAILURES] = bracket[_STEPS] = 0.0


@compiled
def is_closed(bracket: Pointer) -> bool:
    return bracket[SHORTFALL] + bracket[SURPLUS] > 0.0


@compiled
def retreat(bracket: Pointer, now: float) -> float:
    """After a failure, a point nearer to the last value, or on alternate sides if there was none. NaN to give up."""
    bracket[_FAILURES] += 1.0
    failures = int(bracket[_FAILURES])
    if failures > 12:
        return nan
    if abs(bracket[_LAST_GOOD]) < inf:
        return 0.6 * now + 0.4 * bracket[_LAST_GOOD]
    return max(bracket[LOW], min(bracket[HIGH], now + bracket[_STRIDE] * (failures if failures % 2 else -failures)))


@compiled
def narrow(bracket: Pointer, now: float, value: float) -> int:
    """Take in a value of the function. The status is OK while there is room to go on."""
    bracket[_LAST_GOOD] = now
    if value < 0.0:
        bracket[LOW], bracket[SHORTFALL] = now, -value
    elif value > 0.0:
        bracket[HIGH], bracket[SURPLUS] = now, value
    else:
        return NOT_CONVERGED
    if bracket[HIGH] - bracket[LOW] > 1e-14:
        return OK
    return NOT_CONVERGED if is_closed(bracket) else NO_SOLUTION


@compiled
def next_point(bracket: Pointer, proposal: float) -> float:
    """The proposal, unless it is NaN or proposals make little headway; else the middle, or a stride onwards."""
    low, high = bracket[LOW], bracket[HIGH]
    bracket[_STEPS] += 1.0
    if not is_closed(bracket):
        if proposal == proposal and int(bracket[_STEPS]) % 5:
            return proposal
        return min(high, low + bracket[_STRIDE]) if bracket[SHORTFALL] > 0.0 else max(low, high - bracket[_STRIDE])
    if int(bracket[_STEPS]) % 3 == 0:
        proposal, bracket[_WIDTH] = proposal if high - low < 0.5 * bracket[_WIDTH] else nan, high - low
    return proposal if proposal == proposal else 0.5 * (low + high)
