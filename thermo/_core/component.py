"""One component of a mixture."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from .errors import InputError
from .units import number

# Constants of the substance itself, with their units. Any component may carry them, whatever the model.
STANDARD_UNITS = {"Tc": "K", "Pc": "Pa", "omega": "", "Vc": "m^3/mol", "Zc": "", "molar_mass": "kg/mol"}


class Component:
    """A name and the parameters that a model declares, in SI or as pint quantities.

    A parameter that is left out is looked up by the name. `cp` is the ideal-gas heat capacity.
    """

    __slots__ = ("_given", "_name", "_sources", "_cp")

    def __init__(self, name: str, *, cp: Any = None, **parameters: Any) -> None:
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"a component needs a name, not {name!r}")
        self._name, self._cp = name, cp
        self._given = {key: self._checked(key, value) for key, value in parameters.items()}
        self._sources: dict[str, str] = {}

    def _checked(self, key: str, value: Any) -> Any:
        positive = key in STANDARD_UNITS and key != "omega"
        if hasattr(value, "magnitude") and key not in STANDARD_UNITS:
            return value  # only the model knows its unit
        return number(value, STANDARD_UNITS.get(key, ""), f"{key} of {self._name}", positive=positive)

    @property
    def name(self) -> str:
        return self._name

    @property
    def parameters(self) -> Mapping[str, Any]:
        """The values given; in `Mixture.components`, also those looked up."""
        return MappingProxyType(self._given)

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._given:
            raise AttributeError(f"this component has no parameter {key!r}")
        return self._given[key]

    def __repr__(self) -> str:
        return f"Component({', '.join([repr(self._name), *(f'{key}={v!r}' for key, v in self._given.items())])})"
