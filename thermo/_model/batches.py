"""Arrays of states, in chunks: on this machine's cores, or on an executor's workers."""

import os
import pickle
import uuid
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._core.errors import InputError
from .._core.units import Array
from .._solvers.jobs import Job, run_many
from .base import MixtureBase

# A chunk is long enough to hide the cost of starting it, and short enough for Ctrl-C to act soon.
_LONGEST_CHUNK, _FEWEST_FOR_THREADS = 16384, 256
_REMOTE_CHUNKS = 64


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _chunks(points: int, wanted: int, longest: int) -> list[slice]:
    length = max(1, min(longest, -(-points // wanted)))
    return [slice(start, start + length) for start in range(0, points, length)]


def _shrinking_chunks(points: int, threads: int, longest: int) -> deque[slice]:
    """Long chunks first, for few returns to Python; short ones last, so that the threads finish together."""
    chunks: deque[slice] = deque()
    start, shortest = 0, max(1, points // (64 * threads))
    while start < points:
        length = min(longest, points if threads == 1 else max(shortest, (points - start) // (2 * threads)))
        chunks.append(slice(start, start + length))
        start += length
    return chunks


def _share(work: Callable[[slice], None], chunks: deque[slice], threads: int) -> None:
    """Do all chunks, on this thread and on others that end with the call: a pool would not survive a fork."""

    def drain() -> None:
        try:
            while True:
                try:
                    chunk = chunks.popleft()
                except IndexError:
                    return
                work(chunk)
        finally:
            chunks.clear()  # after an error or Ctrl-C, the others stop too

    if threads == 1:
        return drain()
    with ThreadPoolExecutor(threads - 1) as pool:
        others = [pool.submit(drain) for _ in range(threads - 1)]
        drain()
        for other in others:
            other.result()


def _packed(*call: Any) -> bytes:
    """What all chunks share, pickled once. It is mostly the source of a user's model, which compresses well.

    Each task carries it, so that no task needs data that a lost worker held.
    """
    import cloudpickle

    return zlib.compress(cloudpickle.dumps(call))


@lru_cache(maxsize=8)
def _unpacked(call: bytes) -> tuple[Any, ...]:
    """A worker builds the mixture once, not for each chunk."""
    return pickle.loads(zlib.decompress(call))


class _Task:
    """One chunk for a worker. An executor sees a function without arguments, so it has nothing to search or hash."""

    __name__ = "eosforge"

    def __init__(self, call: bytes, z: Array, a: Array, b: Array) -> None:
        self._call, self._inputs, self._token = call, (z, a, b), uuid.uuid4().hex

    def __dask_tokenize__(self) -> str:
        """Equal chunks of two calls stay two tasks, so that one call cannot cancel the other's."""
        return self._token

    def __call__(self) -> tuple[Array, NDArray[np.int8]]:
        mix, job, option, width, threads, extra = _unpacked(self._call)
        return run_batch(mix, job, *self._inputs, option, width, threads, None, extra)


def _gather(executor: Any, tasks: Iterable[_Task]) -> Iterator[Any]:
    """The tasks' results in order. After an error or Ctrl-C, those that are left are cancelled."""
    if not hasattr(executor, "submit"):
        raise InputError(f"executor must have a submit method, as a Dask client has; {executor!r:.80} has none")
    futures: deque[Any] = deque()
    try:
        for task in tasks:
            futures.append(executor.submit(task))
        while futures:
            yield futures[0].result()
            futures.popleft()
    finally:
        for future in futures:
            future.cancel()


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
        chunks = _chunks(len(a), _REMOTE_CHUNKS, _LONGEST_CHUNK)
        call = _packed(mix, job, option, width, threads or 1, extra)
        for chunk, answer in zip(chunks, _gather(executor, (_Task(call, *inputs(c)) for c in chunks)), strict=True):
            rows[chunk], status[chunk] = answer
        return rows, status

    block, run = mix._block, run_many()
    code = block.code(job)

    def work(chunk: slice) -> None:
        if extra is not None:
            rows[chunk, : len(extra)] = extra
        run(code, block.address, *inputs(chunk), option, rows[chunk], status[chunk])

    threads = threads or (_cores() if len(a) * block.N >= _FEWEST_FOR_THREADS else 1)
    longest = _LONGEST_CHUNK * 16 // max(4, block.N) // (32 if job.kernels else 1)
    _share(work, _shrinking_chunks(len(a), threads, longest), threads)
    return rows, status
