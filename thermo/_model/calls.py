"""Running a job for one state or an array of them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._core.errors import InputError, ThermoError
from .._core.job import Job, Task
from .._core.layout import Reader
from .._core.status import BAD_INPUT, error_for
from .._core.units import Array, number, to_si
from .._runtime.batches import run_batch
from .base import MixtureBase
from .labels import aligned

UNITS = {"T": "K", "P": "Pa", "V": "m^3/mol", "H": "J/mol", "U": "J/mol", "S": "J/(mol*K)"}
_POSITIVE = ("T", "P", "V")

Statuses = NDArray[np.int8]


def failure(mix: MixtureBase, job: Job, code: int, z: Array, *numbers: float) -> ThermoError:
    given = [
        f"{name} = {value:.10g} {UNITS.get(name, '')}".rstrip()
        for name, value in zip(job.numbers, numbers, strict=False)
        if name
    ]
    fractions = np.array2string(z, precision=6, threshold=12, separator=", ", max_line_width=10**4)
    asked = f"{job.what} of {mix.eos} at {', '.join([*given, f'z = {fractions}'])}"
    return error_for(code, asked, mix._model.module.LIMITS, mix._model.unknowns)


def ask(
    mix: MixtureBase,
    job: Job,
    z: Any,
    a: Any = 0.0,
    b: Any = 0.0,
    option: int = 0,
    threads: int | None = None,
    executor: Any = None,
    task: Task | None = None,
) -> tuple[Array, Statuses | None]:
    """The job's row; or, if the arguments are arrays, a row and a status for each point. One state that fails raises.

    A job with further input or further dimensions needs its `task`.
    """
    call, plain = mix._calls.get(job.solver) or mix._call(job)
    # Most calls need no conversion. Compiled code checks their values, and what it refuses is explained later.
    found = call(z, a, b, option, task or plain)
    if type(found) is not int:
        return found, None
    return _ask_converted(mix, job, found, z, a, b, option, task or plain, threads, executor)


def _ask_converted(
    mix: MixtureBase, job: Job, code: int, z: Any, a: Any, b: Any, *settings: Any
) -> tuple[Array, Statuses | None]:
    names = (*job.numbers, "", "")[:2]
    rows = {"z": z} if hasattr(z, "columns") else {}  # a Series is one composition
    *table, a, b = aligned(**rows, **{names[0] or "a": a, names[1] or "b": b}).values()
    z = mix._amounts(table[0] if table else z)
    a, b = (to_si(value, UNITS.get(name, ""), name) for name, value in zip(names, (a, b), strict=True))
    if z.ndim == 1:
        z = mix._fractions(z)
    for name, value in zip(names, (a, b), strict=True):
        if not value.ndim:
            number(value, UNITS.get(name, ""), name, positive=name in _POSITIVE)
    if z.ndim > 1 or a.ndim or b.ndim:
        return _ask_many(mix, job, z, a, b, *settings)
    call = mix._calls[job.solver][0]
    found: Any = call(z.tolist(), float(a), float(b), *settings[:2]) if code == BAD_INPUT else code
    if type(found) is int:
        raise failure(mix, job, found, z, float(a), float(b))
    return found, None


def _ask_many(mix: MixtureBase, job: Job, z: Array, a: Array, b: Array, *settings: Any) -> tuple[Array, Statuses]:
    try:
        shape = np.broadcast_shapes(z.shape[:-1], a.shape, b.shape)
    except ValueError:
        raise InputError(f"shapes {z.shape[:-1]} (of z), {a.shape} and {b.shape} do not broadcast") from None
    if z.size != mix._size:
        z = np.broadcast_to(z, (*shape, mix._size))
    a, b = (np.broadcast_to(value, shape).reshape(-1) for value in (a, b))
    rows, status = run_batch(mix, job, z.reshape(-1, mix._size), a, b, *settings)
    rows.flags.writeable = status.flags.writeable = False
    return rows.reshape(*shape, rows.shape[1]), status.reshape(shape)


def go_on(mix: MixtureBase, job: Job, row: Array, option: int, task: Task) -> Array:
    """Run a job that follows another, on its row or on an array of them. It gives NaN where it fails."""
    if row.ndim == 1:
        found = (mix._calls.get(job.solver) or mix._call(job))[0](row, 0.0, 0.0, option, task)
        return np.full(task.width, np.nan) if type(found) is int else found
    rows = row.reshape(-1, row.shape[-1])
    unused = np.broadcast_to(0.0, len(rows))
    return run_batch(mix, job, rows, unused, unused, option, task, None, None)[0].reshape(*row.shape[:-1], task.width)


def fetch(
    mix: MixtureBase, job: Job, z: Any, a: Any = 0.0, b: Any = 0.0, *, given: Reader | None = None, **sizes: int
) -> Reader:
    """The fields of what `ask` returns. `sizes` holds the dimensions that neither the mixture nor `given` tells."""
    task = job.task(mix._size, given, **sizes)
    return task.row.read(ask(mix, job, z, a, b, task=task)[0])
