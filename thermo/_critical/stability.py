"""The stability of critical states, for one or for arrays of them. A state of NaN is not stable."""

from typing import Any

import numpy as np

from .._core.job import Job
from .._core.jobs.critical import GLOBAL_STABILITY, LOCAL_STABILITY
from .._core.layout import entry
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import ask, failure


def _where_wanted(mix: MixtureBase, job: Job, name: str, z: Array, T: Any, V: Any, wanted: Any) -> Any:
    """A field of the job's row where it is wanted, and NaN elsewhere. An undecided state raises."""
    place = entry(job.row, name)
    if not np.ndim(T):
        return ask(mix, job, z, T, V)[0][place] if wanted else np.float64(np.nan)
    values = np.full(T.shape, np.nan)
    if wanted.any():
        z, T, V = z[wanted], T[wanted], V[wanted]
        rows, status = ask(mix, job, z, T, V)
        assert status is not None
        for k in np.flatnonzero(status):
            raise failure(mix, job, int(status[k]), z[k], T[k], V[k])
        values[wanted] = rows[:, place]
    return values


def quartic(mix: MixtureBase, z: Array, T: Any, V: Any) -> Any:
    return _where_wanted(mix, LOCAL_STABILITY, "K4", z, T, V, T > 0)


def is_globally_stable(mix: MixtureBase, z: Array, T: Any, V: Any, locally_stable: Any) -> Any:
    """A state that is not locally stable has neighbours below its tangent plane, and needs no search."""
    return _where_wanted(mix, GLOBAL_STABILITY, "distance", z, T, V, locally_stable) == 0
