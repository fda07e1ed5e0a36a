"""The components' heat capacities and molar masses, laid out for a mixture's calculations."""

from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.job import Job, Task
from .._core.jobs.phase import CALORIC, IdealGases
from .._core.layout import Reader, layout
from .._core.once import once
from .._core.units import Array
from .._model.base import MixtureBase
from .ideal_gas import CP, ENTHALPY, ENTROPY, ideal_gas_of, molar_mass_of, present
from .series import Series


def _series(component: Component) -> Series | None:
    try:
        return ideal_gas_of(component).series
    except InputError:  # which matters only for a feed that holds this component
        return None


def _table(gases: list[Series | None]) -> Reader:
    starts = np.cumsum([0, *(len(series.edges) - 1 if series else 0 for series in gases)])
    table = layout(IdealGases, len(gases), int(starts[-1])).zeros(starts=starts)
    for series, first, stop in zip(gases, starts, starts[1:], strict=False):
        if series:
            Cp, H, S = (series.coefficients[quantity].T for quantity in (CP, ENTHALPY, ENTROPY))
            table.pieces[first:stop].fill(low=series.edges[:-1], high=series.edges[1:], Cp=Cp, H=H, S=S)
    return table


@cache
def without_gases(job: Job, N: int) -> Task:
    return job.task(N, _table([None] * N))


class WithGases(MixtureBase):
    """Each of these is looked up when it is first needed."""

    @once
    def _gases(self) -> list[Series | None]:
        return list(map(_series, self._components))

    def _gas_task(self, job: Job) -> Task:
        return job.task(self._size, _table(self._gases))

    @once
    def _caloric_task(self) -> Task:
        return self._gas_task(CALORIC)

    def _require_gases(self, z: Any) -> None:
        """Say which heat capacity is missing, if z holds such a component."""
        if None in self._gases:
            for component, _ in present(self._components, self._amounts(z)):
                ideal_gas_of(component)

    @once
    def _masses(self) -> Array:
        """0 for one that is not known."""
        masses = np.zeros(self._size)
        for place, component in enumerate(self._components):
            with suppress(InputError):
                masses[place] = molar_mass_of(component)
        return masses

    @once
    def _has_masses(self) -> bool:
        return bool(self._masses.all())

    def _molar_mass(self, z: Array) -> Any:
        if not self._has_masses:
            for component, _ in present(self._components, z):
                molar_mass_of(component)  # says what is missing
        return float(z.dot(self._masses)) if z.ndim == 1 else z @ self._masses
