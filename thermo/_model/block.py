"""A model's kernels and a mixture's parameters, laid out for compiled code."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

import numpy as np

from .._core.units import Array
from .._solvers import fluid
from .._solvers.flash import flash_TP
from .._solvers.jit import callback
from .._solvers.jobs import Job, run_one
from .._solvers.pure import prepare
from .._solvers.stability import stability

_ALWAYS_LOADED = fluid.KERNELS[: fluid.AUDIT + 1]
_SHARED_JOBS = {"flash": flash_TP, "stability": stability}


class Kernels:
    """The addresses of one set of kernels, each compiled when a job first needs it."""

    def __init__(self, namespace: Any, name: str) -> None:
        self.namespace, self._name = namespace, name
        self.table = np.zeros(len(fluid.KERNELS))
        self._code: list[Any] = []  # keeps the machine code alive
        self.require(kernel for kernel in _ALWAYS_LOADED if hasattr(namespace, kernel))

    def require(self, kernels: Iterable[str]) -> None:
        for kernel in kernels:
            slot = fluid.KERNELS.index(kernel)
            if not self.table[slot]:
                code = self._compile(kernel)
                self._code.append(code)
                self.table[slot] = code.address

    def _compile(self, kernel: str) -> Any:
        if kernel in _SHARED_JOBS:
            self.require(_SHARED_JOBS[kernel].kernels)
            return _SHARED_JOBS[kernel].code
        return callback(getattr(self.namespace, kernel), fluid.KERNEL_SIGNATURE, f"the {kernel} kernel of {self._name}")


kernels_of = cache(Kernels)


def _size(polynomial: tuple[int, ...], N: int) -> int:
    return sum(count * N**power for power, count in enumerate(polynomial))


def _write_parameters(c: Array, sizes: tuple[int, ...], N: int, values: list[Array]) -> None:
    """Each row of c begins its scalars, its vectors and its matrices with the parameters of that rank."""
    starts = [_size(sizes[:rank], N) for rank in range(3)]
    for value in values:
        rank = value.ndim - 1
        c[:, starts[rank] : starts[rank] + N**rank] = value.reshape(len(value), -1)
        starts[rank] += N**rank


def _pure_values(value: Array) -> Array:
    return value[None] if value.ndim == 0 else value[:, None] if value.ndim == 1 else np.diag(value)[:, None, None]


class Block:
    """The array that compiled code knows a mixture by; see `fluid.py`. It holds addresses, so it is never pickled."""

    def __init__(self, kernels: Kernels, N: int, values: Mapping[str, Array]) -> None:
        self.kernels, self.N = kernels, N
        c_sizes, w_sizes = kernels.namespace.C_SIZE, kernels.namespace.W_SIZE
        sizes = [_size(c_sizes, N), _size(c_sizes, 1), _size(w_sizes, N), _size(w_sizes, 1)]
        ends = np.cumsum([fluid.HEADER_SIZE, N * fluid.PURE_SIZE, sizes[0], N * sizes[1]])
        self._array = np.zeros(ends[-1])
        header, pure, c, pure_c = np.split(self._array, ends[:-1])
        header[:] = N, kernels.namespace.CUBIC, kernels.table.ctypes.data, *sizes
        _write_parameters(c[None], c_sizes, N, [value[None] for value in values.values()])
        _write_parameters(pure_c.reshape(N, -1), c_sizes, 1, [_pure_values(value) for value in values.values()])
        self.pure = pure.reshape(N, -1)
        self.address: int = self._array.ctypes.data
        self.run: Callable[..., int] = run_one()
        self.codes: dict[Job, int] = {}

    def code(self, job: Job) -> int:
        """The address of a job, with all that it needs compiled."""
        if job not in self.codes:
            self.kernels.require(job.kernels)
            self.codes[job] = job.code.address
        return self.codes[job]

    def prepare(self, job: Job = prepare) -> int | None:
        """Work out what follows from the parameters. Return a component for which that fails, if any."""
        out = np.zeros(1)
        return int(out[0]) if self.run(self.code(job), self.address, np.ones(self.N), 0.0, 0.0, 0, out) else None
