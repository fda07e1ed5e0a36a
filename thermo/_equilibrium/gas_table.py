"""The components' heat capacities, laid out for compiled code."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.units import Array
from .._states.ideal_gas import ideal_gas_of


class GasTable:
    """The table of `Specification.ideal_gases`. As a job's extra input it is its address in the running process."""

    def __init__(self, components: Sequence[Component]) -> None:
        parts, self.complete = [np.zeros(len(components))], True
        for place, component in enumerate(components):
            try:
                series = ideal_gas_of(component).series
            except InputError:  # which matters only for a feed that holds this component
                self.complete = False
                continue
            parts[0][place] = sum(map(len, parts))
            parts.append(np.r_[len(series.edges) - 1, series.edges, np.moveaxis(series.coefficients, -1, 0).ravel()])
        self._numbers = np.concatenate(parts)

    def __len__(self) -> int:
        return 1

    def __array__(self, dtype: Any = None, copy: Any = None) -> Array:
        return np.array([self._numbers.ctypes.data], dtype=np.float64)
