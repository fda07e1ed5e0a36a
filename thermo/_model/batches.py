"""Arrays of states, in chunks: on this machine's cores, or on an executor's workers."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._core.errors import InputError
from .._core.units import Array
from .._solvers.jobs import Job, run_many
from .base import MixtureBase

# A chunk is long enough to hide the cost of starting it, and short enough for Ctrl-C to act soon.
_LONGEST_CHUNK, _CHUNKS_PER_THREAD, _FEWEST_FOR_THREADS = 16384, 8, 256
_REMOTE_CHUNKS = 64


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _chunks(points: int, wanted: int, longest: int) -> list[slice]:
    length = max(1, min(longest, -(-points // wanted)))
    return [slice(start, start + length) for start in range(0, points, length)]


def run_batch(
    mix: MixtureBase,
    job: Job,
    z: Array,
    a: Array,
    b: Array,
    option: int,
    width: int,
    threads: int | None,
    executor: Any,
    extra: Array | None,
) -> tuple[Array, NDArray[np.int8]]:
    """A row and a status per point. z has one row for all points, or one for each."""
    if threads is not None and not (isinstance(threads, int | np.integer) and threads > 0):
        raise InputError(f"threads must be a positive whole number, not {threads!r}")
    rows, status = np.empty((len(a), width)), np.empty(len(a), np.int8)

    def inputs(chunk: slice) -> tuple[Array, Array, Array]:
        return z if len(z) == 1 else z[chunk], a[chunk], b[chunk]

    if executor is not None:
        if not hasattr(executor, "submit"):
            raise InputError(f"executor must have a submit method, as a Dask client has; {executor!r:.80} has none")
        chunks = _chunks(len(a), _REMOTE_CHUNKS, _LONGEST_CHUNK)
        futures = [
            executor.submit(run_batch, mix, job, *inputs(c), option, width, threads or 1, None, extra) for c in chunks
        ]
        try:
            for chunk in reversed(chunks):
                rows[chunk], status[chunk] = futures[-1].result()
                futures.pop()
        finally:
            for future in futures:
                future.cancel()
        return rows, status

    block, run = mix._block, run_many()
    code = block.code(job)

    def work(chunk: slice) -> None:
        if extra is not None:
            rows[chunk, : len(extra)] = extra
        run(code, block.address, *inputs(chunk), option, rows[chunk], status[chunk])

    threads = threads or (_cores() if len(a) * block.N >= _FEWEST_FOR_THREADS else 1)
    longest = _LONGEST_CHUNK * 4 // max(4, block.N) // (8 if job.kernels else 1)
    if threads == 1:
        for chunk in _chunks(len(a), 1, longest):
            work(chunk)
    else:
        # A pool that outlived the call would not survive a fork.
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(work, _chunks(len(a), threads * _CHUNKS_PER_THREAD, longest)))
    return rows, status
