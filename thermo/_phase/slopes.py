"""Exact slopes of what a model's kernels return, as its parameters and the state change together."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from .._core.job import Job
from .._core.jobs.phase import DualConstants, DualState
from .._core.kernels import Constants, set_sizes
from .._core.layout import Reader, layout
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import go_on
from .._model.entries import Change
from .._model.tables import in_use


class Sizes(NamedTuple):
    """How many numbers a kernel writes to each of its outputs."""

    scalar_count: int
    vector_entries: int = 0
    matrix_entries: int = 0


def _constants(mix: MixtureBase, change: Change) -> Reader:
    # As complex numbers, a value and its slope keep the same rows of a table in use.
    joined: Any = {name: value + 1j * change.get(name, 0.0) for name, value in mix._values.items()}
    both = in_use(mix._model, joined)
    namespace = mix._model.kernels(mix._title).namespace
    values, slopes = (
        Constants(namespace, {p: part(own) for p, own in both.items()}, mix._size) for part in (np.real, np.imag)
    )
    c = np.stack([values.c()[0], slopes.c()[0]], axis=-1)
    c[: len(set_sizes(both)), 1] = 0
    return layout(DualConstants, len(c)).zeros(w_size=values.work_size(), c=c.ravel())


def kernel_slopes(
    mix: MixtureBase, job: Job, sizes: Sizes, change: Change, state: Mapping[str, Any], motion: Mapping[str, Any]
) -> Reader:
    """The outputs, each with its `value` and `slope`. `state` has T, V, z and maybe u; `motion` has slopes of those."""
    point = layout(DualState, mix._size).zeros(*np.shape(state["T"]))
    for name, value in state.items():
        getattr(point, name).fill(value=value, slope=motion.get(name, 0.0))
    task = job.task(mix._size, _constants(mix, change), **sizes._asdict())
    return task.row.read(go_on(mix, job, point.array, 0, task))


def gas_constant_slope(mix: MixtureBase, change: Change) -> float:
    """Of ln R, which also stands outside the kernels."""
    return float(change.get("R", 0.0)) / mix.R


def above_noise(slopes: Array, sizes: Array) -> Array:
    """With 0 for what a solver's tolerance leaves when terms of these sizes cancel, as those of a volume shift do."""
    return np.where(abs(slopes) < 1e-7 * sizes, 0.0, slopes)
