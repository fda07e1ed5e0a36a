"""The components' heat capacities, laid out for compiled code."""

from collections.abc import Sequence

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.jobs.equilibrium import IdealGases
from .._core.layout import Reader, layout
from .._phase.ideal_gas import CP, ENTHALPY, ENTROPY, ideal_gas_of
from .._phase.series import Series


def _series(component: Component) -> Series | None:
    try:
        return ideal_gas_of(component).series
    except InputError:  # which matters only for a feed that holds this component
        return None


def gas_table(components: Sequence[Component]) -> tuple[Reader, bool]:
    """The table, and whether it has every component."""
    gases = [_series(component) for component in components]
    starts = np.cumsum([0, *(len(series.edges) - 1 if series else 0 for series in gases)])
    table = layout(IdealGases, len(gases), int(starts[-1])).zeros(starts=starts)
    for series, first, stop in zip(gases, starts, starts[1:], strict=False):
        if series:
            Cp, H, S = (series.coefficients[quantity].T for quantity in (CP, ENTHALPY, ENTROPY))
            table.pieces[first:stop].fill(low=series.edges[:-1], high=series.edges[1:], Cp=Cp, H=H, S=S)
    return table, all(gases)
