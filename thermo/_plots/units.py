"""The units in which pictures and the command line show quantities."""

from typing import Any

from .._core.errors import InputError
from .._files.units import parse_unit

# For each kind of quantity, its SI unit and its field unit. They are plain ASCII, and the readers know them.
_SHOWN = {
    "temperature": ("K", "degF"),
    "temperature difference": ("K", "degF"),
    "pressure": ("Pa", "psia"),
    "pressure difference": ("Pa", "psi"),
    "molar volume": ("m3/mol", "ft3/lbmol"),
    "molar density": ("mol/m3", "lbmol/ft3"),
    "mass density": ("kg/m3", "lb/ft3"),
    "molar energy": ("J/mol", "Btu/lbmol"),
    "molar entropy": ("J/(mol K)", "Btu/(lbmol R)"),
    "molar mass": ("kg/mol", "lb/lbmol"),
    "speed": ("m/s", "ft/s"),
    "temperature per pressure": ("K/Pa", "degF/psi"),
}
_SCALES = {"m/s": 1.0, "ft/s": 0.3048, "K/Pa": 1.0, "degF/psi": 5 / 9 / parse_unit("psi", "pressure").scale}


def is_field(system: Any) -> bool:
    if not isinstance(system, str) or system.lower() not in ("si", "field"):
        raise InputError(f'units must be "SI" or "field", not {system!r:.40}')
    return system.lower() == "field"


def unit_of(kind: str, field: bool, size: float | None = None) -> str:
    """With the `size` of the values, an SI unit gets a prefix that suits them."""
    unit = _SHOWN[kind][field] if kind else ""
    if unit == "Pa" and size is not None:
        return "MPa" if size >= 1e6 else "kPa" if size >= 1e3 else unit
    return "cm3/mol" if unit == "m3/mol" and size is not None else unit


def from_si(values: Any, kind: str, unit: str) -> Any:
    if not kind:
        return values
    if unit in _SCALES:
        return values / _SCALES[unit]
    known = parse_unit(unit, kind)
    return values / known.scale - known.shift
