"""Units as people write them in headers and on the command line. Only rare ones load pint."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Any

from .._core.errors import InputError

ATMOSPHERE = 101325.0
_POUND, _FOOT, _INCH, _GRAVITY = 0.45359237, 0.3048, 0.0254, 9.80665
_MM_HG, _PSI = 133.322387415, _POUND * _GRAVITY / _INCH**2

# For each kind of quantity: its SI unit, and some spellings to offer in a message.
KINDS = {
    "temperature": ("K", "K, °C, °F, °R"),
    "temperature difference": ("K", "K, °C, °F, °R"),
    "pressure": ("Pa", "Pa, kPa, MPa, bar, barg, atm, psia, psig, mmHg"),
    "pressure difference": ("Pa", "Pa, kPa, MPa, bar, atm, psi, mmHg"),
    "molar volume": ("m**3/mol", "m3/mol, cm3/mol, L/mol, ft3/lbmol"),
    "molar density": ("mol/m**3", "mol/m3, mol/L, lbmol/ft3"),
    "mass density": ("kg/m**3", "kg/m3, g/cm3, lb/ft3"),
    "specific volume": ("m**3/kg", "m3/kg, ft3/lb"),
    "molar energy": ("J/mol", "J/mol, kJ/mol, cal/mol, Btu/lbmol"),
    "molar entropy": ("J/mol/K", "J/(mol K), Btu/(lbmol R)"),
    "molar mass": ("kg/mol", "g/mol, kg/kmol, kg/mol"),
    "length": ("m", "Å, nm, m"),
    "number": ("", "-"),
    "fraction": ("", "mol%, wt%, mole fraction"),
    "amount": ("", "mol, kmol/h, kg"),
}


@dataclass(frozen=True)
class Unit:
    """SI value = (value + shift) * scale, plus the atmosphere for a gauge pressure."""

    kind: str
    scale: float = 1.0
    shift: float = 0.0
    gauge: bool = False
    basis: str | None = None  # of a fraction or amount: "mole", "mass" or "volume"

    def to_si(self, value: Any, atmosphere: float = ATMOSPHERE) -> Any:
        return (value + self.shift) * self.scale + self.gauge * atmosphere

    def from_si(self, value: Any) -> Any:
        """Of a unit that is no gauge pressure."""
        return value / self.scale - self.shift


def _spelled(*pairs: tuple[str, float]) -> dict[str, float]:
    return {name: value for names, value in pairs for name in names.split()}


_MOLES = _spelled(
    ("mol mole moles gmol gmole", 1), ("mmol", 1e-3), ("kmol kmole kgmol kgmole", 1e3), ("lbmol lbmole", 1e3 * _POUND)
)
_MASSES = _spelled(("kg", 1), ("g", 1e-3), ("lb lbm", _POUND))
_VOLUMES = _spelled(("m3", 1), ("l dm3 liter litre", 1e-3), ("cm3 cc ml", 1e-6), ("ft3 cuft", _FOOT**3))
_ENERGIES = _spelled(("j", 1), ("kj", 1e3), ("cal", 4.184), ("kcal", 4184), ("btu", 1055.05585262))
_TIMES = _spelled(("s", 1), ("min", 60), ("h hr", 3600), ("d day", 86400))
_DEGREES = _spelled(("k k90 kelvin c celsius centigrade", 1), ("f fahrenheit r rankine", 5 / 9))
_PRESSURES = _spelled(
    *[("pa pascal n/m2", 1), ("hpa mbar", 100), ("kpa kn/m2", 1e3), ("mpa mn/m2", 1e6), ("gpa", 1e9)],
    *[("bar bars", 1e5), ("kbar", 1e8), ("atm", ATMOSPHERE), ("torr", ATMOSPHERE / 760), ("psi lbf/in2 lb/in2", _PSI)],
    *[("mmhg", _MM_HG), ("cmhg", 10 * _MM_HG), ("inhg", 25.4 * _MM_HG), ("kgf/cm2 kg/cm2", 1e4 * _GRAVITY)],
)
_BASES = {"": None, "m": None, "vol": "volume", "volume": "volume", "molar": "mole", "mol": "mole", "mole": "mole"}
_BASES |= dict.fromkeys(("wt", "weight", "mass", "w", "w/w"), "mass")
_PARTS = _spelled(("% percent pct", 1e-2), ("fraction frac", 1), ("ppm", 1e-6))


def _key(text: str) -> str:
    """A unit without case or punctuation, so that cm³·mol⁻¹, cm^3/mol and cm3_per_mol are one."""
    text = unicodedata.normalize("NFKC", re.sub("[°º˚]", "", text)).casefold().replace("−", "-")
    text = re.sub(r"-1(?!\d)|(?<![a-z])per(?![a-z]| cent)|deg(?:rees?)?", "", text)
    return re.sub(r"[\s_^*/·⋅.,()\[\]{}-]", "", text)


def _ratios(top: dict[str, float], bottom: dict[str, float]) -> dict[str, float]:
    return {f"{a}{b}": x / y for a, x in top.items() for b, y in bottom.items()}


def _known_units() -> dict[str, dict[str, Unit]]:
    scales = {
        "temperature difference": _DEGREES,
        "pressure difference": _PRESSURES,
        "molar volume": _ratios(_VOLUMES, _MOLES),
        "molar density": _ratios(_MOLES, _VOLUMES),
        "mass density": _ratios(_MASSES, _VOLUMES),
        "specific volume": _ratios(_VOLUMES, _MASSES),
        "molar energy": _ratios(_ENERGIES, _MOLES),
        "molar entropy": _ratios(_ratios(_ENERGIES, _MOLES), {"k": 1, "c": 1, "r": 5 / 9, "f": 5 / 9}),
        "molar mass": _ratios(_MASSES, _MOLES) | {"da": 1e-3},
        "length": _spelled(("m", 1), ("nm", 1e-9), ("pm", 1e-12), ("å a ang angstrom ångström", 1e-10)),
        "number": _spelled(("1 dimensionless", 1)) | {"": 1},
    }
    units = {
        kind: {name.replace("/", ""): Unit(kind, scale) for name, scale in table.items()}
        for kind, table in scales.items()
    }
    shifts = {"c": 273.15, "f": 459.67}
    units["temperature"] = {
        sign + name: Unit("temperature", scale, shifts.get(name[0], 0.0))
        for name, scale in _DEGREES.items()
        for sign in ("", "o")
    }
    units["pressure"] = {
        spelling: Unit("pressure", unit.scale, gauge=mark.startswith("g"))
        for name, unit in units["pressure difference"].items()
        for mark in ("", "a", "abs", "absolute", "g", "gauge", "gage")
        for spelling in (name + mark, mark + name if len(mark) > 1 else name + mark)
    }
    units["fraction"] = {
        spelling.replace("/", ""): Unit("fraction", scale, basis=basis)
        for word, basis in _BASES.items()
        for part, scale in _PARTS.items()
        for spelling in (word + part, part + word)
    } | {"": Unit("fraction"), "molmol": Unit("fraction", basis="mole"), "kgkg": Unit("fraction", basis="mass")}
    units["amount"] = {
        name: Unit("amount", scale, basis=basis)
        for basis, table in (("mole", _MOLES), ("mass", _MASSES))
        for name, scale in (table | _ratios(table, _TIMES)).items()
    }
    return units


_KNOWN = _known_units()


def known_unit(text: str, *kinds: str) -> Unit | None:
    """The unit, if it is a common one of one of these kinds."""
    if re.search(r"\bmPa", text):  # MPa may come in any letter case but this one
        return None
    name = _key(text)
    return next((_KNOWN[kind][name] for kind in kinds if name in _KNOWN[kind]), None)


def parse_unit(text: str, *kinds: str) -> Unit:
    """The unit `text`, which must be of one of these kinds."""
    if unit := known_unit(text, *kinds):
        return unit
    if re.search(r"\bmPa", text):
        raise InputError(f"{text!r} is ambiguous: write MPa, or millipascal if that is meant")
    power = re.fullmatch(r"10\^(-?\d\d?)[ ·*×]+(.+)", text)  # as in P/(10^5 Pa)
    if power and (unit := known_unit(power[2], *kinds)) and not unit.shift:
        return replace(unit, scale=unit.scale * 10.0 ** int(power[1]))
    if rare := pint_unit(text):
        for kind in kinds:
            si = KINDS[kind][0]
            if si and rare.is_compatible_with(si) and kind != "temperature":
                return Unit(kind, float((1.0 * rare).to(si).magnitude))
    raise InputError(f"{text!r:.60} is not a unit of {' or '.join(kinds)}; use one such as {examples(*kinds)}")


def examples(*kinds: str) -> str:
    return ", ".join(KINDS[kind][1] for kind in kinds)


def pint_unit(text: str) -> Any:
    """`text` as a pint unit, or None."""
    import pint

    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("**", "^")
    text = re.sub(r"(?<=[A-Za-z])(-?\d)\b", r"^\1", text)
    if len(text) > 80 or re.search(r"\d", re.sub(r"(?<=[\w)])(?<!\d)\^-?\d(\.5)?|^1(?=/)", "", text)):
        return None  # pint would evaluate any arithmetic, however large
    for ours, theirs in (("psia", "psi"), ("bara", "bar"), ("lbmol", "(lb*mol/g)"), ("°?R", "degR")):
        text = re.sub(rf"(?<!\w){ours}\b", theirs, text)
    try:
        return pint.get_application_registry().Unit(text)
    except Exception:  # pint's parser raises errors of many types
        return None


def parse_quantity(text: str, kind: str, *, atmosphere: float = ATMOSPHERE) -> float:
    """The SI value of a number with its unit, such as "-40 degF" or "14.7 psig". `kind` is a key of KINDS."""
    parts = re.fullmatch(
        r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(?![\d.,])(.*)", text.strip().replace("−", "-")
    )
    if not parts or not math.isfinite(float(parts[1])):
        raise InputError(f"{text!r:.60} is not a number (with a decimal point, and no commas) followed by a unit")
    if not parts[2] and KINDS[kind][0]:
        raise InputError(f"{text!r} needs a unit of {kind}, such as {examples(kind)}")
    value = float(parse_unit(parts[2], kind).to_si(float(parts[1]), atmosphere))
    if kind in ("temperature", "pressure") and value <= 0:
        raise InputError(f"{text!r} is {value:g} {KINDS[kind][0]}, but an absolute {kind} must be above zero")
    return value
