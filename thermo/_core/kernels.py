"""The contract between the generator and the solvers: the kernels of a model, and the layout of their arrays."""

from collections.abc import Mapping, Sequence
from math import prod
from typing import Any

import numpy as np

from .parameter import COMPONENTS, Parameter
from .units import Array

INTERFACE = 2  # 1 had no index sets, and gave the sizes of c and w as polynomials in N
KERNELS = (
    "prepare",
    "temperature",
    "composition",
    "pressure",
    "gradient",
    "audit",
    "hessian",
    "thermal",
    "cubic_form",
    "quartic_form",
    "tensor",
)
# Some are compiled again from the same source: a cubic's for lanes of states, and every model's for dual numbers.
IN_LANES = {f"{name}_lanes": name for name in ("temperature", "composition", "gradient", "audit")}
IN_DUALS = {f"{name}_duals": name for name in (*KERNELS[:3], "gradient", "hessian", "cubic_form")}
SLOTS = (*KERNELS, *IN_LANES, *IN_DUALS)  # of a model's table
ARGUMENTS = ("N", "c", "w", "T", "V", "n", "u", "scalar", "vector", "matrix")


Counts = Mapping[tuple[str, ...], int]  # how many arrays there are with each sorted tuple of axes, in memory's order


def _counts(recorded: Counts | Sequence[int]) -> Counts:
    return recorded if isinstance(recorded, Mapping) else {(COMPONENTS,) * r: n for r, n in enumerate(recorded)}


def _alone(p: Parameter, value: Array, N: int) -> Array:
    """A row for each component: the parameter as that component on its own has it."""
    own = [place for place, axis in enumerate(p.axes) if axis == COMPONENTS]
    return np.moveaxis(value, own, range(p.rank))[(np.arange(N),) * p.rank] if own else value[None]


def set_sizes(values: Mapping[Parameter, Array]) -> dict[str, int]:
    found = (pair for p, value in values.items() for pair in zip(p.axes, value.shape, strict=True))
    return {axis: size for axis, size in found if axis != COMPONENTS}


class Constants:
    """A mixture's parameters as one class of kernels takes them."""

    def __init__(self, namespace: Any, values: Mapping[Parameter, Array], N: int) -> None:
        self._c, self._w = _counts(namespace.C_SIZE), _counts(namespace.W_SIZE)
        self._values, self._N = values, N
        self._sets = set_sizes(values)

    def _size(self, axes: Sequence[str], N: int) -> int:
        return prod(self._sets.get(axis, N) for axis in axes)

    def work_size(self, *, alone: bool = False) -> int:
        return sum(count * self._size(axes, 1 if alone else self._N) for axes, count in self._w.items())

    def c(self, *, alone: bool = False) -> Array:
        """One row, or one for each component alone.

        It begins with the size of each index set, in the order of their names. Each group of arrays then begins with
        the parameters that have its axes.
        """
        N, starts, size = 1 if alone else self._N, {}, 0
        for axes, count in self._c.items():
            starts[axes], size = size, size + count * self._size(axes, N)
        c = np.zeros((self._N if alone else 1, size))
        c[:, : len(self._sets)], starts[()] = [self._sets[name] for name in sorted(self._sets)], len(self._sets)
        for p, value in self._values.items():
            group, width = tuple(sorted(p.axes)), self._size(p.axes, N)
            rows = _alone(p, value, self._N) if alone else value[None]
            c[:, starts[group] : starts[group] + width] = rows.reshape(len(rows), width)
            starts[group] += width
        return c
