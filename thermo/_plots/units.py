"""The units in which pictures and the command line show quantities."""

from typing import Any

from .._core.errors import InputError
from .._files.units import parse_unit

SI = "si"
_SYSTEMS = (SI, "metric", "field")

# For each kind of quantity, its unit in each system. They are plain ASCII, and the readers know them.
_SHOWN = {
    "temperature": ("K", "degC", "degF"),
    "temperature difference": ("K", "K", "degF"),
    "pressure": ("Pa", "bar", "psia"),
    "pressure difference": ("Pa", "bar", "psi"),
    "molar volume": ("m3/mol", "m3/kmol", "ft3/lbmol"),
    "molar density": ("mol/m3", "kmol/m3", "lbmol/ft3"),
    "mass density": ("kg/m3", "kg/m3", "lb/ft3"),
    "molar energy": ("J/mol", "kJ/kmol", "Btu/lbmol"),
    "molar entropy": ("J/(mol K)", "kJ/(kmol K)", "Btu/(lbmol R)"),
    "molar mass": ("kg/mol", "kg/kmol", "lb/lbmol"),
    "speed": ("m/s", "m/s", "ft/s"),
    "temperature per pressure": ("K/Pa", "K/bar", "degF/psi"),
}
_SCALES = {"m/s": 1.0, "ft/s": 0.3048, "K/Pa": 1.0, "K/bar": 1e-5}
_SCALES["degF/psi"] = 5 / 9 / parse_unit("psi", "pressure").scale


def system_of(name: Any) -> str:
    if not isinstance(name, str) or name.lower() not in _SYSTEMS:
        raise InputError(f'units must be "SI", "metric" or "field", not {name!r:.40}')
    return name.lower()


def unit_of(kind: str, system: str, size: float | None = None) -> str:
    """With the `size` of the values, an SI unit gets a prefix that suits them."""
    unit = _SHOWN[kind][_SYSTEMS.index(system)] if kind else ""
    if unit == "Pa" and size is not None:
        return "MPa" if size >= 1e6 else "kPa" if size >= 1e3 else unit
    return "cm3/mol" if unit == "m3/mol" and size is not None else unit


def from_si(values: Any, kind: str, unit: str) -> Any:
    if not kind:
        return values
    if unit in _SCALES:
        return values / _SCALES[unit]
    return parse_unit(unit, kind).from_si(values)
