"""From a laboratory's composition with a plus fraction to a mixture."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from .. import _substances
from .._core.component import Component
from .._core.errors import InputError
from .._core.layout import MAX_COMPONENTS
from .._core.result import Result
from .._core.units import Array, number, whole_number
from .._mixture import Mixture
from .._model.choice import AUTO
from .._model.loading import Model, load_model
from .._model.parameters import LACKING, TABULATED
from .._model.ranges import warn_of_data
from .._substances import Substance, pairs
from .._substances.fractions import LIGHT_CUTS, carbon_number, plus_number
from .correlations import CARBON_NUMBERS
from .cut import Cut, as_component, checked, lump
from .splitting import equal_masses, gamma_split, soreide_gravities

_MOST_CUTS = 60
_HEAVY = Substance("a fraction", "", "C10H22")  # as the tables of kij see any


@dataclass(frozen=True, eq=False, repr=False)
class ReservoirFluid(Result):
    """A mixture and its mole fractions `z`. The fractions come last, from light to heavy."""

    mixture: Mixture
    z: Array

    def __repr__(self) -> str:
        parts = ", ".join(f"{name} {z:.4g}" for name, z in zip(self.mixture.names, self.z, strict=True))
        return f"ReservoirFluid({parts}; {self.mixture.eos})"

    def _columns(self) -> dict[str, Any]:
        components = self.mixture.components
        keys = [key for key in ("molar_mass", "Tc", "Pc", "omega", "shift") if key in components[-1].parameters]
        own = {key: [c.parameters.get(key, np.nan) for c in components] for key in keys}
        return {"component": self.mixture.names, "z": self.z} | own


class _Fraction(NamedTuple):
    name: str
    amount: float
    cut: Cut


def _by_name(what: str, given: Any, plus: str, names: Sequence[str]) -> dict[str, float]:
    """One number is that of the plus fraction. Of a defined substance, a sheet's value is not used."""
    entries = dict(given) if hasattr(given, "keys") else {} if given is None else {plus: given}
    if unknown := [name for name in entries if name not in names]:
        raise InputError(f"{what} is given for {unknown[0]!r:.60}, which is not in the composition")
    if plus not in entries:
        raise InputError(f"{plus} needs its {what}")
    return {name: checked(what, own, name) for name, own in entries.items() if name == plus or carbon_number(name) > 6}


def _amounts(composition: Any) -> dict[str, float]:
    if not hasattr(composition, "keys") or not all(isinstance(name, str) for name in composition.keys()):
        raise InputError(f"the composition must map names to amounts by mole, not be {composition!r:.80}")
    amounts = {name: number(composition[name], "", f"the amount of {name}") for name in composition.keys()}
    if negative := [name for name, amount in amounts.items() if amount < 0]:
        raise InputError(f"the amount of {negative[0]} is negative")
    return amounts


def _plus_of(amounts: Mapping[str, float]) -> str:
    found = [name for name in amounts if plus_number(name)]
    if len(found) != 1 or plus_number(found[0]) < 6:
        raise InputError(
            f"the composition needs one plus fraction, C6+ or heavier, but has {', '.join(found) or 'none'}"
        )
    if inside := [name for name in amounts if carbon_number(name) >= plus_number(found[0])]:
        raise InputError(f"{inside[0]} is part of {found[0]}, and cannot be listed beside it")
    if not amounts[found[0]]:
        raise InputError(f"the amount of {found[0]} is zero: leave it out, and use Mixture")
    return found[0]


def _single(name: str, amount: float, masses: Mapping[str, float], gravities: Mapping[str, float]) -> _Fraction:
    M, S = CARBON_NUMBERS.get(carbon_number(name), (np.nan, np.nan))
    own = masses.get(name, M / 1e3), gravities.get(name, S)
    if np.isnan(own).any():
        raise InputError(f"{name} is beyond the table of carbon numbers: give its molar_mass and specific_gravity")
    return _Fraction(name, amount, Cut.of(*own))


def _split(plus: str, amount: float, M_plus: float, S_plus: float, count: int, alpha: float) -> list[_Fraction]:
    eta = 14.0 * plus_number(plus) - 8
    if count > 1 and not 1e3 * M_plus > eta:
        raise InputError(f"the molar_mass of {plus} must exceed {eta / 1e3:g} kg/mol, that of its lightest part")
    z, M = gamma_split(1e3 * M_plus, eta, alpha, count)
    S = soreide_gravities(z, M, S_plus) if count > 1 else [S_plus]
    names = [f"{plus} ({place})" for place in range(1, count + 1)] if count > 1 else [plus]
    return [_Fraction(name, amount * z[k], Cut.of(M[k] / 1e3, S[k])) for k, name in enumerate(names)]


def _lumped(fractions: Sequence[_Fraction], count: int) -> list[_Fraction]:
    def joined(names: Sequence[str], amounts: Sequence[float], cuts: Sequence[Cut]) -> _Fraction:
        return _Fraction(" to ".join(dict.fromkeys([names[0], names[-1]])), sum(amounts), lump(cuts, amounts))

    present = [each for each in fractions if each.amount]
    runs = equal_masses(np.array([each.amount * each.cut.molar_mass for each in present]), count)
    return [joined(*zip(*present[run], strict=True)) for run in runs]


def _defined(name: str, model: Model) -> tuple[Substance, Component]:
    """C4 and C5 name no substance, so they are renamed."""
    own = LIGHT_CUTS.get(carbon_number(name), name) if name != "C6" else name
    substance, (component,) = _substances.identify(own), Mixture([own], model).components
    table = "tcpr" if model.name in _substances.KIJ_MODELS else "srkshift" if model.name == "SRK" else None
    shift = _substances.table_parameters(table, substance).get("shift") if table else None
    return substance, component._with("shift", *shift) if shift else component


def _kij(names: Sequence[str], substances: Sequence[Substance], cuts: Sequence[Cut | None]) -> tuple[Array, str]:
    """Hydrocarbons have none, but for methane with a fraction. The source names the other pairs that have none."""
    kij, lacking = np.zeros((len(names), len(names))), []
    for (i, first), (j, second) in combinations(enumerate(substances), 2):
        value: float | None = 0.0
        if first.cas == pairs.METHANE and (cut := cuts[j]):
            value = cut.methane_kij
        elif not (pairs.carbons(first) and pairs.carbons(second)):
            value = pairs.petroleum_kij(first, second)
            value = pairs.tabulated_kij(first, second) if value is None else value
        kij[i, j] = kij[j, i] = value or 0.0
        lacking += [f"{names[i]} + {names[j]}"] * (value is None)
    return kij, f"{TABULATED} for petroleum" + f"{LACKING}{', '.join(lacking)}" * bool(lacking)


def characterize(
    composition: Any,
    *,
    molar_mass: Any = None,
    specific_gravity: Any = None,
    cuts: int = 5,
    lumps: int | None = None,
    alpha: float = 1.0,
    eos: Any = "PR78",
) -> ReservoirFluid:
    """A mixture with shifts, heat capacities and kij, from amounts by mole such as {"C1": 36.5, ..., "C7+": 33.3}.

    molar_mass, specific_gravity: of the plus fraction, in kg/mol and at 60 °F; or mappings that also have those of
    the carbon numbers from C7. A `Composition` from a file brings its own.
    cuts: into how many the plus fraction is split, by a gamma distribution of shape `alpha`.
    lumps: into how many of about equal mass all fractions are then joined.
    """
    if hasattr(composition, "_analysis"):
        composition, molar_mass, specific_gravity = composition._analysis(molar_mass, specific_gravity)
    amounts, model = _amounts(composition), load_model("PR78" if str(eos).lower() == AUTO else eos)
    plus, shape = _plus_of(amounts), number(alpha, "", "alpha", positive=True)
    masses = _by_name("molar_mass", molar_mass, plus, list(amounts))
    gravities = _by_name("specific_gravity", specific_gravity, plus, list(amounts))
    singles = sorted((name for name in amounts if carbon_number(name) > 6), key=carbon_number)
    fractions = [_single(name, amounts[name], masses, gravities) for name in singles]
    cuts = whole_number(cuts, "cuts", 1, _MOST_CUTS)
    fractions += _split(plus, amounts[plus], masses[plus], gravities[plus], cuts, shape)
    if lumps is not None:
        fractions = _lumped(fractions, whole_number(lumps, "lumps", 1, MAX_COMPONENTS))
    defined = {name: _defined(name, model) for name in amounts if name != plus and name not in singles}
    defined = {name: own for name, own in defined.items() if amounts[name] or carbon_number(name) not in (4, 5)}
    components = [own for _, own in defined.values()] + [as_component(f.name, f.cut, model) for f in fractions]
    substances = [own for own, _ in defined.values()] + [_HEAVY] * len(fractions)
    kij, source = _kij([c.name for c in components], substances, [*[None] * len(defined), *(f.cut for f in fractions)])
    mix = Mixture(components, model, kij=kij)
    mix._sources["kij"] = source
    warn_of_data((), source)
    return ReservoirFluid(mix, mix._fractions([*map(amounts.get, defined), *(f.amount for f in fractions)]))
