"""The stability of critical states, for one or for arrays of them. A state of NaN is not stable."""

from typing import Any

import numpy as np

from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, ask, failure
from .._solvers.critical_stability import quartic_term, rival_phase

_LOCAL = Question(quartic_term, "the local stability of the critical point", "T", "V")
GLOBAL = Question(rival_phase, "the global stability of the critical point", "T", "V")


def _first_number(mix: MixtureBase, question: Question, z: Array, T: Any, V: Any, wanted: Any) -> Any:
    """The first number of the job's row where it is wanted, and NaN elsewhere. An undecided state raises."""
    width = 2 + mix._size
    if not np.ndim(T):
        return ask(mix, question, z, T, V, 0, width)[0][0] if wanted else np.float64(np.nan)
    values = np.full(T.shape, np.nan)
    if wanted.any():
        z, T, V = z[wanted], T[wanted], V[wanted]
        rows, status = ask(mix, question, z, T, V, 0, width)
        assert status is not None
        for k in np.flatnonzero(status):
            raise failure(mix, question, int(status[k]), z[k], T[k], V[k])
        values[wanted] = rows[:, 0]
    return values


def quartic(mix: MixtureBase, z: Array, T: Any, V: Any) -> Any:
    return _first_number(mix, _LOCAL, z, T, V, T > 0)


def is_globally_stable(mix: MixtureBase, z: Array, T: Any, V: Any, locally_stable: Any) -> Any:
    """A state that is not locally stable has neighbours below its tangent plane, and needs no search."""
    return _first_number(mix, GLOBAL, z, T, V, locally_stable) == 0
