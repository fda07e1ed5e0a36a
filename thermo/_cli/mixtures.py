"""The mixture and the feed that a command line describes."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from .. import _substances
from .._core.component import Component
from .._core.errors import InputError
from .._core.units import Array
from .._files import Composition, read_components, read_eclipse
from .._files.composition import read_analysis
from .._files.opening import ECLIPSE, JSON, kind_at
from .._mixture import Mixture
from .._model.choice import AUTO
from .._model.labels import index_of
from .._phase.ideal_gas import molar_mass_of
from .._substances.fractions import plus_number
from . import petroleum, reading
from .formulas import model_of
from .options import Inputs
from .settings import adjusted, mixture_with, settings_of, table_of_kij, with_settings
from .terminal import tell


class _Words(NamedTuple):
    saved: str | None  # or an Eclipse fluid file
    parameters: str | None  # feos's
    spreadsheet: str | None
    names: list[str]
    amounts: list[str]


def _is_list(path: str) -> bool:
    """Of JSON files, feos's are lists and a saved mixture is an object."""
    with open(path, "rb") as file:
        return file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"[")


def _sorted_out(words: Sequence[str]) -> _Words:
    kinds = {word: kind_at(word) for word in words if reading.is_file(word)}
    feos = [word for word, kind in kinds.items() if kind == JSON and _is_list(word)]
    saved = [word for word in kinds if word not in feos and (word.lower().endswith(".json") or kinds[word] == ECLIPSE)]
    sheets = [word for word in words if word in kinds and word not in saved + feos]
    parts = [word.rpartition("=") for word in words if word not in kinds]
    if len(saved + feos) > 1 or len(sheets) > 1 or (sheets and parts):
        raise InputError("give one composition, as arguments or as a spreadsheet, and at most one saved mixture")
    bare = [right for _, sign, right in parts if not sign]
    if 0 < len(bare) < len(parts):
        raise InputError(f"{bare[0]!r} has no amount; write NAME=AMOUNT, and put a value and its unit in quotes")
    names, amounts = bare or [left.strip() for left, _, _ in parts], [right for _, sign, right in parts if sign]
    return _Words(next(iter(saved), None), next(iter(feos), None), next(iter(sheets), None), names, amounts)


def _typed_composition(words: _Words, basis: str | None) -> Composition:
    if len({text.strip().endswith("%") for text in words.amounts}) > 1:
        raise InputError("either every amount has a % sign, or none has")
    pairs = list(zip(words.names, words.amounts, strict=True))
    amounts = np.array([reading.plain_number(a.strip().removesuffix("%"), f"the amount of {n}") for n, a in pairs])
    if amounts.min() < 0:
        raise InputError(f"the amount of {words.names[amounts.argmin()]} is negative")
    if not amounts.any():
        raise InputError("every amount is zero")
    misses = abs(amounts.sum() / np.array([100, 1]) - 1)
    if (1e-3 < misses.min() < 0.2) or ("%" in words.amounts[0] and misses[0] > 1e-3):
        warnings.warn(f"the amounts add up to {amounts.sum():.6g}; they are scaled to make a whole", stacklevel=1)
    return Composition(tuple(words.names), amounts / amounts.max(), basis or "mole")


def _chosen(names: Sequence[str], table: Sequence[Component]) -> list[Component]:
    """Each name with its row of the table, if it has one."""
    rows = {_substances.identity(row.name): row for row in table} | {row.name: row for row in table}
    seen: dict[str, str] = {}
    for name in names:
        key = name if name in rows else _substances.identity(name)
        if key in seen:
            raise InputError(f"{seen[key]} and {name} are the same component; give it once")
        seen[key] = name
    if table and not seen.keys() & rows.keys():
        raise InputError(f"the table of components has {', '.join(row.name for row in table)}, but none is used")
    return [Component(name, **rows[key].parameters) if key in rows else Component(name) for key, name in seen.items()]


def _with_pairs(inputs: Inputs, mix: Mixture) -> Mixture:
    return adjusted(inputs, mix.with_parameters(**table) if (table := table_of_kij(inputs)) else mix)


def _from_saved(inputs: Inputs, path: str) -> tuple[Mixture, Array | None]:
    """The mixture, and the feed if the file has one."""
    reading.refuse("cannot be combined with a saved mixture, which has its own constants", components=inputs.components)
    if kind_at(path) != ECLIPSE:
        return _with_pairs(inputs, Mixture.load(path, None if inputs.eos is None else model_of(inputs.eos))), None
    reading.refuse("cannot be combined with a fluid file, which names its own equation", eos=inputs.eos)
    deck = read_eclipse(path, encoding=inputs.encoding)
    if deck.skipped:
        tell("note", f"{path}: {', '.join(deck.skipped)} not used")
    return _with_pairs(inputs, deck.mixture), deck.z


def deck_temperature(inputs: Inputs) -> str | None:
    """The reservoir temperature of a fluid file among the arguments, for a command that lacks -T."""
    path = _sorted_out(inputs.words or ()).saved
    with warnings.catch_warnings(action="ignore"):  # it is read again
        T = read_eclipse(path, encoding=inputs.encoding).T if path and kind_at(path) == ECLIPSE else None
    return None if T is None else f"{T!r} K"


def _constants_beside(inputs: Inputs, path: str, main: bool) -> list[Component]:
    """Those in a composition's own sheet, less any that the model does not take."""
    with warnings.catch_warnings(action="ignore"):  # the sheet has been read once
        table = reading.read(inputs, read_components, path, main=main)
    model = model_of("PR" if (inputs.eos or AUTO).lower() == AUTO else inputs.eos or "")
    taken = {name for name, p in model.parameters.items() if p.is_own} | {"molar_mass"}
    taken |= {"omega", "Vc"} if "Tc" in taken else set()
    if unused := sorted({key for row in table for key in row.parameters} - taken):
        warnings.warn(f"{model.name} has no use for the sheet's {', '.join(unused)}", stacklevel=1)
    return [Component(row.name, **{k: v for k, v in row.parameters.items() if k in taken}) for row in table]


def _default_model(components: Sequence[Component]) -> str:
    given = {key for component in components for key in component.parameters}
    if "sigma" in given and "Tc" not in given:
        raise InputError("these are parameters of a SAFT model; say which with --eos, as in --eos PC-SAFT")
    return "PR"


def _from_names(inputs: Inputs, names: Sequence[str], table: Sequence[Component]) -> Mixture:
    if not (names or table):
        raise InputError("name the components, as in 'methane propane' or 'C1=60 C3=40', or give a file that does")
    components = _chosen(names, table) if names else table
    tabulated = table_of_kij(inputs)
    if (inputs.eos or "").lower() == AUTO:
        return adjusted(inputs, Mixture(components, AUTO, **tabulated))
    model = model_of(inputs.eos or _default_model(components))
    settings = settings_of(inputs, model)
    if tabulated:
        return adjusted(inputs, Mixture(with_settings(components, settings), model, **tabulated))
    return mixture_with(components, model, settings, None)


def _hint_at_auto(mix: Mixture) -> None:
    known = [(k, _substances.identify(name)) for k, name in enumerate(mix.names) if _substances.is_common(name)]
    poor = [
        f"{mix.names[i]} + {mix.names[j]}"
        for (i, first), (j, second) in combinations(known, 2)
        if not mix.parameters["kij"][i, j] and _substances.needs_kij(first, second)
    ]
    if poor:
        more = f" and {len(poor) - 1} more pair{'s' * (len(poor) > 2)}" * (len(poor) > 1)
        tell("note", f"PR with kij = 0 is poor for {poor[0]}{more}; --eos auto chooses a better model")


def names_components(inputs: Inputs) -> bool:
    return bool(inputs.words or inputs.components)


def _composition(inputs: Inputs, words: _Words, has_data: bool) -> tuple[Composition | None, list[Component]]:
    """The amounts, if any are given, and the components' constants from a file."""
    main, composition, constants = not has_data, None, None
    if words.spreadsheet:
        chosen = {"basis": inputs.basis, "column": inputs.column}
        composition, constants = reading.read(inputs, read_analysis, words.spreadsheet, main=main, **chosen)
    else:
        reading.refuse("needs a composition spreadsheet", column=inputs.column)
        composition = _typed_composition(words, inputs.basis) if words.amounts else None
    if constants and (inputs.components or words.saved):
        warnings.warn(f"the constants in {words.spreadsheet} are not used, since others are given", stacklevel=1)
    elif constants:
        return composition, _constants_beside(inputs, words.spreadsheet or "", main)
    if inputs.components and not words.saved:
        return composition, reading.read(
            inputs, read_components, inputs.components, main=main and not words.spreadsheet
        )
    return composition, []


def described(
    inputs: Inputs, *, has_data: bool = False, names: Sequence[str] = (), hint: bool = True
) -> tuple[Mixture, Array | None]:
    """The mixture, and its mole fractions if amounts are given. `names` serve if the arguments have none."""
    if inputs.basis not in (None, "mole", "mass"):
        raise InputError(f"--basis must be mole or mass, not {inputs.basis!r:.40}")
    words = _sorted_out(inputs.words or ())
    if words.parameters:
        reading.refuse(f"cannot be combined with {words.parameters}", components=inputs.components)
        inputs = replace(inputs, components=words.parameters)
    if not (has_data or words.spreadsheet or inputs.components or any(map(reading.is_file, inputs.kij or ()))):
        reading.refuse_file_options(inputs)
    composition, table = _composition(inputs, words, has_data)
    is_described = words.saved or any("Tc" in row.parameters and plus_number(row.name) for row in table)
    if composition and not is_described and petroleum.is_reservoir_fluid(inputs, composition):
        fluid, settings = petroleum.characterized(inputs, composition)
        return _with_pairs(replace(inputs, settings=settings), fluid.mixture), fluid.z
    reading.refuse("needs a plus fraction with its specific gravity", cuts=inputs.cuts, lumps=inputs.lumps)
    if words.saved:
        mix, z = _from_saved(inputs, words.saved)
        if composition is None and (words.names or z is not None):
            return (_part(mix, words.names), None) if words.names else (mix, z)
    else:
        mix = _from_names(inputs, composition.names if composition else words.names or names, table)
        if hint and not (inputs.eos or inputs.kij and "=" not in inputs.kij[0]):
            _hint_at_auto(mix)
    if composition is None:
        reading.refuse("needs amounts, as in methane=60 propane=40", basis=inputs.basis)
        return mix, None
    return mix, _mole_fractions(mix, composition)


def _part(mix: Mixture, names: Sequence[str]) -> Mixture:
    from .._fitting.data import part_of

    return part_of(mix, [index_of(name, mix.names) for name in names])


def _mole_fractions(mix: Mixture, composition: Composition) -> Array:
    if len(set(composition.names)) < len(composition.names):
        raise InputError("the composition names a component twice")
    z = mix._fractions(dict(zip(composition.names, composition.amounts, strict=True)))
    if composition.basis == "mass":
        reported = {index_of(name, mix.names): mass for name, mass in composition.molar_masses.items()}
        masses = [
            c.parameters.get("molar_mass") or reported.get(k) or molar_mass_of(c) if z[k] else 1.0
            for k, c in enumerate(mix.components)
        ]
        z = mix._fractions(z / masses)
    return z


def with_amounts(mix: Mixture, z: Array | None) -> Array:
    if z is None and len(mix) > 1:
        raise InputError(f"give each component's amount, as in {' '.join(f'{name}=0.5' for name in mix.names[:2])}")
    return np.ones(1) if z is None else z


def feed(inputs: Inputs, *, has_data: bool = False) -> tuple[Mixture, Array]:
    mix, z = described(inputs, has_data=has_data)
    return mix, with_amounts(mix, z)


def system(inputs: Inputs, *, has_data: bool = False, names: Sequence[str] = (), hint: bool = True) -> Mixture:
    """The mixture of a command that covers all compositions."""
    mix, z = described(inputs, has_data=has_data, names=names, hint=hint)
    if z is not None:
        warnings.warn("this command needs only the components; their amounts are not used", stacklevel=1)
    return mix
