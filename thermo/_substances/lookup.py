"""Look-ups in the shipped tables. Substances that common.csv lacks go to `chemicals`, which is slow to load."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache

from .._core.errors import InputError
from . import database
from .fractions import plus_number
from .heat_capacity import Correlation, HeatCapacity
from .spellings import fits_formula, mistyped, two_names, written_out
from .substance import Substance, key
from .tables import rows_by_cas

_LONGEST_NAME = 300
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—−"), "-")
# Formulas of other substances that differ from a common one in letter case alone.
_LOOKALIKES = {"Co": "CO", "Co2": "CO2", "CoS": "COS", "Cs2": "CS2", "No": "NO", "No2": "NO2", "Hf": "HF"}
_MIXTURES = {"air", "dryair", "naturalgas", "lpg", "lng", "ngl", "syngas", "biogas", "fluegas", "gasoline", "petrol"}
_MIXTURES |= {"kerosene", "diesel", "naphtha", "benzine", "crudeoil", "petroleumether", "brine", "seawater"}
_MIXTURES |= {"butanes", "pentanes", "hexanes", "heptanes", "octanes", "nonanes", "decanes", "butenes", "xylenes"}
_CUTS = {
    "r1234ze": "R1234ze(E) or R1234ze(Z)",
    "c4": "nC4 (n-butane) or iC4 (isobutane)",
    "c5": "nC5 (n-pentane), iC5 (isopentane) or neoC5 (neopentane)",
}


def identify(text: str) -> Substance:
    """The substance with this name, formula, CAS number or shorthand (C1, iC4, n-C10)."""
    if not isinstance(text, str) or not text.strip() or len(text) > _LONGEST_NAME:
        raise InputError(f"a substance is given by its name, formula or CAS number, not by {text!r:.80}")
    text = " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).split())
    _refuse_misleading(text)
    if substance := _common(text) or _searched(text) or _named_twice(text, _searched):
        return substance
    names = list(dict.fromkeys(_common_names()[name].name for name in mistyped(text, _common_names())))[:3]
    hint = f" Did you mean {' or '.join(names)}?" if names else ""
    raise InputError(f"unknown substance {text!r}.{hint} Give a name, a CAS number or a Component with its constants.")


def is_common(text: str) -> bool:
    """Whether `text` names one of the fluids that are known without loading `chemicals`."""
    return _common(text) is not None


def identity(name: str) -> str:
    """The same text for all spellings of a common fluid, and for any other name in any letter case."""
    return identify(name).cas if is_common(name) else name.casefold()


def _listed(text: str) -> Substance | None:
    return _common_names().get(key(text)) or _common_names().get(key(written_out(text) or ""))


@lru_cache(4096)
def _common(text: str) -> Substance | None:
    return _listed(text) or _named_twice(text, _listed) if len(text) <= _LONGEST_NAME else None


@lru_cache(4096)
def _searched(text: str) -> Substance | None:
    found = _listed(text) or database.search(written_out(text) or text) or database.search(text)
    return found and _common_names().get(key(found.cas), found)


def _named_twice(text: str, find: Callable[[str], Substance | None]) -> Substance | None:
    """One part must name the substance, and the other must name it too or be its formula."""
    parts, found = two_names(text), {}
    for part in parts:
        with suppress(InputError):
            _refuse_misleading(part)
            found[part] = find(part)
    for substance in filter(None, found.values()):
        if all(found.get(part) == substance or fits_formula(part, substance.formula) for part in parts):
            return substance
    return None


def _refuse_misleading(text: str) -> None:
    name = key(text)
    if text in _LOOKALIKES:
        meant = _LOOKALIKES[text]
        raise InputError(f"{text!r} is ambiguous: write {meant} for {identify(meant).name}, or give the full name")
    if name in _CUTS:
        raise InputError(f"{text!r} is ambiguous: write {_CUTS[name]}")
    if name in _MIXTURES or re.fullmatch(r"r[45]\d\d[a-z]?", name):
        raise InputError(f"{text!r} is a mixture: list its components, as in ['nitrogen', 'oxygen', 'argon'] for air")
    if plus_number(text) or re.fullmatch(r"(n?c\d+|[a-z]+anes?)(\+|plus)", name) or re.fullmatch(r"[Cc]\d+-", text):
        raise InputError(
            f"{text!r} is a lumped fraction: pass the composition to characterize with its molar mass and specific "
            f"gravity, or give its constants, Component({text!r}, Tc=, Pc=, omega=)"
        )


def constants(substance: Substance) -> dict[str, tuple[float, str]]:
    """Those of Tc, Pc, omega, Vc, Zc and molar_mass that are known, each as (value in SI, source)."""
    row = rows_by_cas("common").get(substance.cas)
    if row is None:
        return database.constants(substance.cas)
    return {name: (float(row[name]), row[f"{name}_source"]) for name in database.CONSTANTS if row[name]}


def ideal_gas_cp(substance: Substance) -> Correlation | None:
    """Cp(T) in J/(mol K), the lowest and highest temperature at which it holds, and its source."""
    row = rows_by_cas("common").get(substance.cas)
    if row is None:
        return database.ideal_gas_cp(substance.cas)
    if not row["cp_form"]:
        return None
    cp = HeatCapacity(row["cp_form"], tuple(map(float, row["cp_coefficients"].split())))
    return cp, float(row["cp_Tmin"]), float(row["cp_Tmax"]), row["cp_source"]


@cache
def _common_names() -> dict[str, Substance]:
    return {
        key(name): Substance(row["name"], cas, row["formula"])
        for cas, row in rows_by_cas("common").items()
        for name in (row["name"], cas, *filter(None, row["aliases"].split("|")))
    }
