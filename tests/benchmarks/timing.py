"""Best-of timing in interleaved rounds, so that a drift in the machine's speed touches every contender alike."""

import gc
import math
import time
from itertools import repeat


def _sample(calls, repeats, clock):
    """Seconds per call, over `repeats` passes through the calls."""
    sequence = [call for _ in repeat(None, repeats) for call in calls]
    gc.disable()
    try:
        start = clock()
        for call in sequence:
            call()
        return (clock() - start) / len(sequence)
    finally:
        gc.enable()


def best_times(contenders, quick=False, clock=time.process_time):
    """The best seconds per call of each contender, less the cost of an empty call.

    A contender is a list of functions without arguments, each of which has run before. One whose single pass is
    long gets fewer rounds.
    """
    rounds, sample_seconds = (2, 0.002) if quick else (15, 0.015)
    contenders = [*contenders, [lambda: None]]
    passes = [max(_sample(calls, 1, time.perf_counter) * len(calls), 1e-7) for calls in contenders]
    best = [math.inf] * len(contenders)
    for done in range(rounds):
        for k, calls in enumerate(contenders):
            if done < 2 or done * passes[k] < 1.0:
                best[k] = min(best[k], _sample(calls, math.ceil(sample_seconds / passes[k]), clock))
    return [seconds - best[-1] for seconds in best[:-1]]
