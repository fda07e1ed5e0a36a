"""Arrays of states, in chunks: on this machine's cores, or on an executor's workers."""

import os
import pickle
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from time import perf_counter
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from .._core.errors import InputError
from .._core.job import Job, Task
from .._core.units import Array
from .block import ARRAY_CALLS
from .loader import cores
from .units import Unit

# A chunk is long enough to hide the cost of starting it, and short enough for Ctrl-C to act soon.
_LONGEST_CHUNK = 16384
_WORTH_THREADS = 2e-3  # seconds of work; to start them takes a tenth of that
_REMOTE_CHUNKS = 64


class Owner(Protocol):
    """A mixture. It can be pickled, for workers."""

    def _bind(self, job: Job, entry: Unit) -> Callable[..., Any]: ...


def _shrinking_chunks(start: int, points: int, threads: int, longest: int) -> deque[slice]:
    """Long chunks first, for few returns to Python; short ones last, so that the threads finish together."""
    chunks: deque[slice] = deque()
    shortest = max(1, points // (64 * threads))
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
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(threads - 1) as pool:
        others = [pool.submit(drain) for _ in range(threads - 1)]
        drain()
        for other in others:
            other.result()


def _packed(*call: Any) -> bytes:
    """What all chunks share, pickled once. It is mostly the source of a user's model, which compresses well.

    Each errand carries it, so that none needs data that a lost worker held.
    """
    import cloudpickle

    return zlib.compress(cloudpickle.dumps(call))


@lru_cache(maxsize=8)
def _unpacked(call: bytes) -> tuple[Any, ...]:
    """A worker builds the mixture once, not for each chunk."""
    return pickle.loads(zlib.decompress(call))


class _Errand:
    """One chunk for a worker. An executor sees a function without arguments, so it has nothing to search or hash."""

    __name__ = "eosforge"

    def __init__(self, call: bytes, z: Array, a: Array, b: Array) -> None:
        self._call, self._inputs, self._token = call, (z, a, b), os.urandom(16).hex()

    def __dask_tokenize__(self) -> str:
        """Equal chunks of two calls stay two tasks, so that one call cannot cancel the other's."""
        return self._token

    def __call__(self) -> tuple[Array, NDArray[np.int8]]:
        mix, job, option, task, threads = _unpacked(self._call)
        return run_batch(mix, job, *self._inputs, option, task, threads, None)


def _gather(executor: Any, errands: Iterable[_Errand]) -> Iterator[Any]:
    """The results in order. After an error or Ctrl-C, those that are left are cancelled."""
    if not hasattr(executor, "submit"):
        raise InputError(f"executor must have a submit method, as a Dask client has; {executor!r:.80} has none")
    futures: deque[Any] = deque()
    try:
        for errand in errands:
            futures.append(executor.submit(errand))
        while futures:
            yield futures[0].result()
            futures.popleft()
    finally:
        for future in futures:
            future.cancel()


def run_batch(
    mix: Owner, job: Job, z: Array, a: Array, b: Array, option: int, task: Task, threads: int | None, executor: Any
) -> tuple[Array, NDArray[np.int8]]:
    """A row and a status per point. z has one row for all points, or one for each."""
    if threads is not None and not (isinstance(threads, int | np.integer) and threads > 0):
        raise InputError(f"threads must be a positive whole number, not {threads!r}")
    points, N = len(a), z.shape[1]
    rows, status = np.empty((points, task.row.width)), np.empty(points, np.int8)

    def inputs(chunk: slice) -> list[Array]:
        return [np.require(part, None, ("C", "A")) for part in (z if len(z) == 1 else z[chunk], a[chunk], b[chunk])]

    if executor is not None:
        length = max(1, min(_LONGEST_CHUNK, -(-points // _REMOTE_CHUNKS)))
        chunks = [slice(start, start + length) for start in range(0, points, length)]
        call = _packed(mix, job, option, task, threads or 1)
        for chunk, answer in zip(chunks, _gather(executor, (_Errand(call, *inputs(c)) for c in chunks)), strict=True):
            rows[chunk], status[chunk] = answer
        return rows, status

    run = mix._bind(job, ARRAY_CALLS)

    def work(chunk: slice) -> None:
        codes = np.empty(len(rows[chunk]))
        run(*inputs(chunk), option, task, rows[chunk], codes)
        status[chunk] = codes.astype(np.int64) % 10 if codes.any() else 0

    longest, done = _LONGEST_CHUNK * 16 // max(4, N) // (1 if job.is_quick else 32), 0
    if threads is None:  # the first few points tell how long the rest will take
        done, began = min(max(64 if job.is_quick else 4, points // 32), longest, points), perf_counter()
        work(slice(0, done))
        threads = cores() if (perf_counter() - began) * (points - done) > _WORTH_THREADS * done else 1
    _share(work, _shrinking_chunks(done, points, threads, longest), threads)
    return rows, status
