"""Measured densities, as data to fit."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core.units import Array
from .._mixture import Mixture
from .._model.entries import Change
from .data import FitData, Outcome, in_terms_of, nearest, slopes_in_terms_of


class DensityData(FitData):
    """Single phases at T, P and z, with V (m³/mol), density (mol/m³), mass_density (kg/m³) or Z.

    `table` is what `read_states` returns. Of the model's liquid and vapour volumes, the nearer one is compared.
    """

    _kind = "density"

    def __init__(
        self,
        table: Any = None,
        *,
        T: Any = None,
        P: Any = None,
        z: Any = None,
        V: Any = None,
        density: Any = None,
        mass_density: Any = None,
        Z: Any = None,
        components: Any = None,
        weights: Any = 1,
    ) -> None:
        self._store(table, components, T=T, P=P, z=z, V=V, density=density, mass_density=mass_density, Z=Z)
        self._require("T", "P", "z")
        self._compare(weights, V=1, density=1, mass_density=1, Z=1)

    def _calculate(self, mix: Mixture) -> Outcome:
        T, P, z = (self._table[name] for name in ("T", "P", "z"))
        roots = [mix.state(z, T=T, P=P, phase=phase) for phase in ("liquid", "vapor")]
        V = np.array([root.V for root in roots])
        values = {name: in_terms_of(name, V, T, P, z, mix) for name in self._weights}
        distances = np.nansum([abs(np.log(values[name] / self._table[name])) for name in values], axis=0)
        best = nearest(np.where(np.isnan(V), np.nan, distances))

        def slopes(changes: Sequence[Change]) -> dict[str, Array]:
            ln_V = np.array([[root._slopes(change)[1] for change in changes] for root in roots]).swapaxes(1, 2)[best]
            return {name: slopes_in_terms_of(name, ln_V, 0.0, 0.0, mix, changes) for name in values}

        status = np.array([root.status for root in roots])[best]
        return Outcome({name: v[best] for name, v in values.items()}, status, slopes)
