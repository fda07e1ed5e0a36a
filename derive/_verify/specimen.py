"""The mixture that a model is checked on. Every use of the library's private parts by `check` is in this file."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...thermo._core import Component
from ...thermo._mixture import Mixture
from ...thermo._model.loading import load_model
from ...thermo._model.parameters import looked_up
from ...thermo._model.sections import section
from ...thermo._model.tables import in_use
from .._language.definition import Definition
from .._language.laws import stand_ins
from .runner import Runner

_SUBSTANCES = ("methane", "propane", "carbon dioxide")


def _stand_in_mixture(model: Definition, eos: Any, given: Mapping[str, Any]) -> tuple[Mixture, list[str]]:
    """Three common substances, and the parameters that had to be made up. Unlike pairs leave their defaults."""
    known = [looked_up(Component(name), load_model(eos)) for name in _SUBSTANCES]
    values = stand_ins(model.parameters, len(_SUBSTANCES))
    has_groups = any("groups" in own for own in known)  # whose tables come with them
    made_up = {
        p: values[p.name]
        for p in model.parameters
        if p.name not in given
        and not (p.values or (p.table and has_groups))
        and not all(p.name in own for own in known)
        if p.default is None or (p.axes and (not p.is_own or p.table or p.default == 0))
    }
    components = [
        Component(name, **{p.name: value[place] for p, value in made_up.items() if p.is_own})
        for place, name in enumerate(_SUBSTANCES)
    ]
    shared = {p.name: value for p, value in made_up.items() if not p.is_own}
    return Mixture(components, eos, **shared, **given), [p.name for p in made_up]


class Specimen:
    def __init__(self, model: Definition, eos: Any, components: Sequence[Any] | None, given: Mapping[str, Any]) -> None:
        self._mix, self.made_up = (
            _stand_in_mixture(model, eos, given) if components is None else (Mixture(components, eos, **given), [])
        )
        self.names, self.values = self._mix.names, self._mix._values

    def runner(self, title: str, compiled: bool, values: Mapping[str, np.ndarray]) -> Runner:
        """One class of the model's kernels, at these values of the parameters."""
        kernels = self._mix._model.kernels(title)
        return Runner(
            kernels.namespace, in_use(self._mix._model, values), len(self.names), kernels.callable if compiled else None
        )

    def critical_scales(self, z: np.ndarray) -> np.ndarray:
        """Mean Tc, Pc and Vc: from the parameters if they hold the first two, else from the model itself."""
        model = self._mix._model
        if {"Tc", "Pc"} <= self.values.keys():
            Tc, Pc = self.values["Tc"], self.values["Pc"]
            return np.array([Tc, Pc, 0.3 * self._mix.R * Tc / Pc]) @ z
        if model.is_composite and not model.parts:
            return np.array([300.0, 4e6, 2e-4])
        pure = (section(self._mix, "Part0") if model.parts else self._mix)._block.pure
        return np.array([pure.Tc, pure.Pc, pure.Vc]) @ z
