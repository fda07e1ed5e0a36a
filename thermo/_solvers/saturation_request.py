"""A request for a state of given vapour fraction, and the choice among its answers."""

from typing import NamedTuple

from .flash_row import FLASH_P, FLASH_STABLE, FLASH_T, FLASH_X, REPORTED_PHASES
from .jit import compiled
from .memory import MAX_COMPONENTS, Pointer, copy

EITHER, NORMAL, RETROGRADE = range(3)
ROW_SIZE = FLASH_X + REPORTED_PHASES * MAX_COMPONENTS + 1  # an equilibrium's row, then its branch
HIGHEST_PRESSURE = 1e9

# What is known so far: how good the best answer is, what to report if there is none, whether an answer was
# metastable, and the composition of the phase that showed the last one to be so.
RANK, PREFERENCE, STATUS, DOUBTED, TRIAL = range(5)
NONE, STABLE, BEST = -1, 2, 3  # a rank adds 2 for being stable and 1 for being normal


class Request(NamedTuple):
    given: int  # LN_T or LN_P
    value: float
    fraction: float
    branch: int
    best: Pointer
    out: Pointer


@compiled
def offer(N: int, request: Request, row: Pointer, normal: bool) -> None:
    """Keep an equilibrium if it is the best so far. Of equals, that is the one which a single phase meets first."""
    best, width = request.best, FLASH_X + REPORTED_PHASES * N
    rank = STABLE * row[FLASH_STABLE] + normal
    preference = row[FLASH_T] / row[FLASH_P] * (1.0 if (request.fraction >= 0.5) == normal else -1.0)
    best[DOUBTED] = best[DOUBTED] or rank < STABLE
    if rank > best[RANK] or (rank == best[RANK] and preference > best[PREFERENCE]):
        best[RANK], best[PREFERENCE], request.out[width] = rank, preference, NORMAL if normal else RETROGRADE
        copy(width, row, request.out)
