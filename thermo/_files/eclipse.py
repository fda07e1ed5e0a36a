"""Eclipse 300 fluid files. The keywords are as the Open Porous Media project defines them."""

import re
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.layout import MAX_COMPONENTS
from .._core.paths import FilePath
from .._core.result import Result
from .._core.units import Array
from .amounts import SUM_TOLERANCE
from .keywords import Deck, Record, parse
from .numerals import Notation
from .opening import ECLIPSE, TEXT, kind_of, opened, whole_text, wrong_kind
from .units import parse_unit

if TYPE_CHECKING:
    from .._mixture import Mixture


class Units(NamedTuple):
    TCRIT: str
    PCRIT: str
    VCRIT: str
    RTEMP: str
    MW: str = "g/mol"


UNITS = {"METRIC": Units("K", "bar", "m3/kmol", "degC"), "FIELD": Units("degR", "psia", "ft3/lbmol", "degF")}
KINDS = Units("temperature", "pressure", "molar volume", "temperature", "molar mass")
CONSTANTS = {"TCRIT": "Tc", "PCRIT": "Pc", "ACF": "omega", "MW": "molar_mass", "VCRIT": "Vc"}
OMEGA_HEAVY, NEVER = 0.49, 1e3  # the acentric factor above which PRCORR acts, and one that no fluid reaches

_EQUATIONS = ("PR", "SRK", "RK")
_WITH_DATA = (*CONSTANTS, *"NCOMPS COMPS CNAMES ZI EOS OMEGAA OMEGAB BIC SSHIFT RTEMP FILEUNIT INCLUDE".split())
_FLAGS = (*UNITS, "PRCORR", "LAB", "PVT-M")


@dataclass(frozen=True, eq=False, repr=False)
class EclipseFluid(Result):
    """The `mixture` of a fluid file, its mole fractions `z` and reservoir temperature `T` (K), or None for those
    that it lacks, and the keywords that were `skipped`.
    """

    mixture: "Mixture"
    z: Array | None
    T: float | None
    skipped: tuple[str, ...]

    def __repr__(self) -> str:
        parts = [f"{len(self.mixture)} components with {self.mixture.eos}", *([f"T={self.T:g} K"] if self.T else [])]
        return f"EclipseFluid({', '.join(parts)}, skipped={list(self.skipped)})"

    def _columns(self) -> dict[str, Any]:
        own = {name: self.mixture.parameters[name] for name in ("Tc", "Pc", "shift")}
        return {"component": self.mixture.names} | ({} if self.z is None else {"z": self.z}) | own


class _Values:
    """A deck's numbers for one region, in SI."""

    def __init__(self, deck: Deck, region: int | None) -> None:
        self._records, regions = deck.records, max(map(len, deck.records.values()), default=1)
        if region is None and regions > 1:
            warnings.warn(f"the file has {regions} regions, of which the first is read; see region=", stacklevel=4)
        if region is not None and not (isinstance(region, int | np.integer) and 1 <= region <= regions):
            raise InputError(f"region must be a number from 1 to {regions}, not {region!r:.40}")
        self._region = (region or 1) - 1
        systems = {*self.words("FILEUNIT")} or {name for name in _FLAGS if name in deck.records} - {"PRCORR"}
        if len(systems) > 1 or not systems <= UNITS.keys():
            raise InputError(f"its units must be either METRIC or FIELD, not {' and '.join(sorted(systems))}")
        self._units = UNITS[systems.pop() if systems else "METRIC"]

    def __contains__(self, keyword: str) -> bool:
        return keyword in self._records

    def record(self, keyword: str) -> Record:
        """A region without a record of its own has that of the one before."""
        records = self._records.get(keyword) or [[]]
        return records[min(self._region, len(records) - 1)]

    def words(self, keyword: str) -> list[str]:
        return [word.upper() for word in self.record(keyword) if word]

    def numbers(self, keyword: str, count: int, default: float | None = None) -> Array:
        record = self.record(keyword) or [None] * count
        if default is None and None in record:
            raise InputError(f"{keyword} needs all its {count} values, and has no default")
        try:
            parsed = [(default, False) if text is None else Notation(".", False).number(text) for text in record]
        except ValueError as cause:
            raise InputError(f"in {keyword}, {cause}; is a slash missing?") from None
        if len(record) != count or any(is_percent for _, is_percent in parsed):
            raise InputError(f"{keyword} has {len(record)} values, but needs {count} plain numbers")
        values = np.array([value for value, _ in parsed], dtype=float)
        if keyword not in Units._fields:
            return values
        with np.errstate(over="ignore"):
            return parse_unit(getattr(self._units, keyword), getattr(KINDS, keyword)).to_si(values)


def read_eclipse(path: FilePath, *, region: int | None = None, encoding: str | None = None) -> EclipseFluid:
    """Read an Eclipse 300 fluid file. Its names are only labels: the constants are the file's own.

    region: which of several EOS regions, counted from 1.
    """
    with opened(path) as file:
        if (kind := kind_of(file)) not in (ECLIPSE, TEXT):
            raise wrong_kind(kind, ECLIPSE)
        text = whole_text(file, encoding)
        if not re.search(r"(?im)(?:^|\r)\s*(?:TCRIT|INCLUDE)\b", text):
            raise InputError(f"it is not {ECLIPSE}, since it has no keyword TCRIT")
        deck = parse(text, _WITH_DATA, _FLAGS, (*_EQUATIONS, "ZJ"))
        if "INCLUDE" in deck.records:
            raise InputError("it includes other files, which are not followed; give one file with all of the fluid")
        values = _Values(deck, region)
        mixture = _mixture(values, _names(values))
        T = float(values.numbers("RTEMP", 1)[0]) if "RTEMP" in values else None
        if T is not None and T <= 0:
            raise InputError("RTEMP is below absolute zero")
        return EclipseFluid(mixture, _feed(values, mixture) if "ZI" in values else None, T, tuple(deck.skipped))


def _names(values: _Values) -> list[str]:
    names = values.record("CNAMES") or [None] * len(values.record("TCRIT"))
    for keyword in ("NCOMPS", "COMPS"):
        if keyword in values and (count := values.numbers(keyword, 1)[0]) != len(names):
            raise InputError(f"{keyword} is {count:g}, but there are {len(names)} components; is a slash missing?")
    if not 1 <= len(names) <= MAX_COMPONENTS:
        raise InputError(f"a mixture takes 1 to {MAX_COMPONENTS} components, not {len(names)}")
    return [name or f"component {place}" for place, name in enumerate(names, 1)]


def _feed(values: _Values, mixture: "Mixture") -> Array:
    z = values.numbers("ZI", len(mixture), 0.0)
    if z.min() < 0 or z.max() > 1 + SUM_TOLERANCE or abs(z.sum() - 1) > SUM_TOLERANCE:
        raise InputError("ZI must hold mole fractions that sum to 1")
    return z / z.sum()


def _model(values: _Values, omega: Iterable[float], is_uniform: bool) -> tuple[str, dict[str, float]]:
    """The ordinary model where that is the same, and its constants."""
    equation = " ".join(values.words("EOS")) or "PR"
    if equation not in _EQUATIONS:
        raise InputError(f"its equation of state is {equation!r:.40}; those read are {', '.join(_EQUATIONS)}")
    if equation != "PR":
        return equation if is_uniform else f"{equation}-E300", {}
    is_corrected = "PRCORR" in values
    if is_uniform and not (is_corrected and any(OMEGA_HEAVY < own <= 0.491 for own in omega)):
        return "PR78" if is_corrected else "PR", {}
    return "PR-E300", {"omega_heavy": OMEGA_HEAVY if is_corrected else NEVER}


def _mixture(values: _Values, names: list[str]) -> "Mixture":
    from .._mixture import Mixture
    from .._model.loading import built_in

    N, equation = len(names), " ".join(values.words("EOS")) or "PR"
    needed = ("TCRIT", "PCRIT", *["ACF"] * (equation != "RK"))
    own = {name: values.numbers(key, N) for key, name in CONSTANTS.items() if key in values or key in needed}
    usual = built_in("PR" if equation == "PR" else "SRK").parameters
    omegas = {f"Omega_{k}": values.numbers(f"OMEGA{k.upper()}", N, usual[f"Omega_{k}"].default) for k in "ab"}
    model, shared = _model(values, own.get("omega", ()), all(np.all(each == each[0]) for each in omegas.values()))
    if model.endswith("E300"):
        own |= omegas
    else:
        shared |= {name: each[0] for name, each in omegas.items() if f"OMEGA{name[-1].upper()}" in values}
    with np.errstate(all="ignore"):  # Component refuses what is not finite
        b = omegas["Omega_b"] * (usual["R"].default or 0) * own["Tc"] / own["Pc"]
        own["shift"] = values.numbers("SSHIFT", N, 0.0) * b
    kij = np.zeros((N, N))
    kij[np.tril_indices(N, -1)] = values.numbers("BIC", N * (N - 1) // 2, 0.0)
    components = [Component(name, **{key: each[k] for key, each in own.items()}) for k, name in enumerate(names)]
    return Mixture(components, model, kij=kij + kij.T, **shared)
