"""The generated derivatives of F = A_res/RT at one state, by the mole numbers, T and V in that order."""

import numpy as np

from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.state import second_derivatives, third_derivatives

_SECOND = Question(second_derivatives, "the second derivatives", "T", "V")
_THIRD = Question(third_derivatives, "the third derivatives", "T", "V")


def second_order(mix: MixtureBase, z: Array, T: float, V: float) -> Array:
    """The matrix of size N + 2."""
    N = mix._size
    row = ask(mix, _SECOND, z, T, V, 1, 5 + 2 * N + N * N)[0]
    (_, F_TT, F_TV, _, F_VV), mixed, F_nn = row[:5], row[5 : 5 + 2 * N].reshape(2, N), row[5 + 2 * N :].reshape(N, N)
    return np.block([[F_nn, mixed.T], [mixed, np.array([[F_TT, F_TV], [F_TV, F_VV]])]])


def third_order(mix: MixtureBase, z: Array, T: float, V: float, u: Array) -> Array:
    """The tensor taken twice along u."""
    return ask(mix, _THIRD, z, T, V, 0, mix._size + 2, extra=u)[0]
