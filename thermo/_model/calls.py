"""Running a job for one state or an array of them."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._core.errors import InputError, ThermoError
from .._core.status import BAD_INPUT, error_for
from .._core.units import Array, number, to_si
from .._solvers.jobs import Job
from .base import MixtureBase
from .batches import run_batch

UNITS = {"T": "K", "P": "Pa", "V": "m^3/mol", "H": "J/mol", "U": "J/mol", "S": "J/(mol*K)"}
PLAIN = frozenset((float, int, np.float64))
_POSITIVE = ("T", "P", "V")

Statuses = NDArray[np.int8]


class Question(NamedTuple):
    """A job, what it works out, and the names of its two numbers ("" for one that it does not use)."""

    job: Job
    what: str
    a: str = ""
    b: str = ""


def failure(mix: MixtureBase, question: Question, code: int, z: Array, a: float, b: float) -> ThermoError:
    given = [
        f"{name} = {value:.10g} {UNITS.get(name, '')}".rstrip()
        for name, value in zip(question[2:], (a, b), strict=True)
        if name
    ]
    fractions = np.array2string(z, precision=6, threshold=12, separator=", ", max_line_width=10**4)
    asked = f"{question.what} of {mix.eos} at {', '.join([*given, f'z = {fractions}'])}"
    return error_for(code, asked, mix._model.module.LIMITS)


def ask(
    mix: MixtureBase,
    question: Question,
    z: Any,
    a: Any,
    b: Any,
    option: int,
    width: int,
    threads: int | None = None,
    executor: Any = None,
    extra: Array | None = None,
) -> tuple[Array, Statuses | None]:
    """The job's row of `width` results; or, if the arguments are arrays, a row and a status for each point.

    One state that fails raises. `extra` is further input, which the job finds at the start of its row.
    """
    block, out = mix._block, np.empty(width)
    code = block.codes.get(question.job) or block.code(question.job)
    if extra is not None:
        out[: len(extra)] = extra
    result = None
    if type(a) in PLAIN and type(b) in PLAIN:
        # Most calls need no conversion. Compiled code checks their values, and what it refuses is explained below.
        try:
            if type(z) is np.ndarray:
                result = block.run(code, block.address, z, a, b, option, out)
            elif type(z) in (list, tuple) and PLAIN.issuperset(map(type, z)):
                result = block.run(code, block.address, np.array(z, float), a, b, option, out)
        except (TypeError, OverflowError):
            pass
        if result == 0:
            return out, None
    z = mix._amounts(z)
    a, b = (to_si(value, UNITS.get(name, ""), name) for name, value in zip(question[2:], (a, b), strict=True))
    if z.ndim == 1:
        z = mix._fractions(z)
    for name, value in zip(question[2:], (a, b), strict=True):
        if not value.ndim:
            number(value, UNITS.get(name, ""), name, positive=name in _POSITIVE)
    if z.ndim > 1 or a.ndim or b.ndim:
        return _ask_many(mix, question.job, z, a, b, option, width, threads, executor, extra)
    if extra is not None:
        out[: len(extra)] = extra
    if result is None or result == BAD_INPUT:
        result = block.run(code, block.address, z, float(a), float(b), option, out)
    if result:
        raise failure(mix, question, result, z, float(a), float(b))
    return out, None


def _ask_many(mix: MixtureBase, job: Job, z: Array, a: Array, b: Array, *settings: Any) -> tuple[Array, Statuses]:
    try:
        shape = np.broadcast_shapes(z.shape[:-1], a.shape, b.shape)
    except ValueError:
        raise InputError(f"shapes {z.shape[:-1]} (of z), {a.shape} and {b.shape} do not broadcast") from None
    if z.size != mix._size:
        z = np.broadcast_to(z, (*shape, mix._size))
    a, b = (np.broadcast_to(value, shape).reshape(-1) for value in (a, b))
    rows, status = run_batch(mix, job, np.ascontiguousarray(z).reshape(-1, mix._size), a, b, *settings)
    rows.flags.writeable = status.flags.writeable = False
    return rows.reshape(*shape, rows.shape[1]), status.reshape(shape)
