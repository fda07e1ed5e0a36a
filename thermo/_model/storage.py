"""A mixture as a JSON file; see docs/fitting.md. The file holds data only, and reading it runs no code."""

import json
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import asdict
from typing import Any

import numpy as np

from .. import _substances
from .._core.atomic import atomic_write
from .._core.component import STANDARD_UNITS, Component
from .._core.errors import InputError, UnsupportedError
from .._core.heat_capacity import cp_coefficients
from .._core.paths import FilePath, checked_path
from .._core.units import to_si
from .._substances import Tabulated
from .base import MixtureBase
from .loading import Model, built_in, load_model
from .parameters import DEFAULT, FITTED, GIVEN, TABULATED, resolve_values

FORMAT, VERSION = "eosforge mixture", 1
_LARGEST_FILE = 64 * 2**20
_CP_UNIT = "J/(mol*K)"
_JSON_NAMES = {dict: "an object", list: "a list", str: "text", bool: "true or false"}

# Built-in models that have gained parameters: the hashes that they were saved with, and what such files lack. The
# defaults of those parameters give the model as it was.
_GROWN = {
    "PC-SAFT": (
        {"568c6eefc0f3aa551e16a434f53d0583", "913da6a617e5cbd34872b07316158e61"},
        {"epsilon_k_ab", "kappa_ab", "na", "nb"},
    )
}


def _recorded(model: Model, title: str = "Source hash") -> str:
    """A hash in the heading of the model's kernels."""
    source = model.text.decode()
    found = re.search(rf"^# {title}: (\w+)$", source, re.MULTILINE)
    return found[1] if found else ""


def _unit(model: Model, name: str) -> str:
    return model.parameters[name].unit if name in model.parameters else STANDARD_UNITS[name]


def _entry(model: Model, name: str, value: Any, source: str) -> dict[str, Any]:
    plain = dict(value) if isinstance(value, Mapping) else np.asarray(value).tolist()
    return {"value": plain, "unit": _unit(model, name), "source": source}


def _tabulated_cp(name: str) -> Tabulated | None:
    try:
        found = _substances.ideal_gas_cp(_substances.identify(name))
    except InputError:
        return None
    if found is None:
        return None
    cp, low, high, source = found
    return Tabulated(cp.form, tuple(map(float, cp.coefficients)), (float(low), float(high)), source)


def _cp_record(component: Component) -> dict[str, Any] | None:
    cp = component._cp
    # Searching the database for a name of the user's own would take seconds.
    if cp is None and (
        _substances.is_common(component.name) or {*component._sources.values()} - {GIVEN, DEFAULT, FITTED}
    ):
        cp = _tabulated_cp(component.name)
    if cp is None or isinstance(cp, Tabulated):
        return None if cp is None else asdict(cp)
    if callable(cp):
        raise UnsupportedError(
            f"the cp of {component.name} is a function, which a file cannot hold, so nothing was written; "
            "give cp as a constant or as coefficients"
        )
    values = cp_coefficients(cp, "cp")
    return {"value": values if len(values) > 1 else values[0], "unit": _CP_UNIT, "source": GIVEN}


def _record(mix: MixtureBase) -> dict[str, Any]:
    model = mix._model
    return {
        "format": FORMAT,
        "version": VERSION,
        "model": {"name": model.name, "built_in": model.source is None, "source_hash": _recorded(model)},
        "components": [
            {
                "name": c.name,
                "parameters": {key: _entry(model, key, value, c._sources[key]) for key, value in c.parameters.items()},
                "cp": _cp_record(c),
            }
            for c in mix.components
        ],
        "parameters": {
            name: _entry(model, name, value, mix._sources.get(name, DEFAULT))
            for name, value in mix.parameters.items()
            if not model.parameters[name].is_own
        },
    }


def _laid_out(value: Any, indent: str = "") -> str:
    """JSON with a line for each parameter and for each row of a matrix."""
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    if not any(isinstance(item, dict | list | tuple) for item in items):
        return json.dumps(value, ensure_ascii=False, allow_nan=False)
    keys, ends = (
        ([f"{_laid_out(key)}: " for key in value], "{}") if isinstance(value, dict) else ([""] * len(value), "[]")
    )
    lines = [f"{indent}  {key}{_laid_out(item, indent + '  ')}" for key, item in zip(keys, items, strict=True)]
    return f"{ends[0]}\n" + ",\n".join(lines) + f"\n{indent}{ends[1]}"


def save(mix: MixtureBase, path: FilePath) -> None:
    content = (_laid_out(_record(mix)) + "\n").encode("utf-8", "backslashreplace")
    with atomic_write(checked_path(path), binary=True) as file:
        file.write(content)


def load(kind: Any, path: FilePath, eos: Any) -> Any:
    name = checked_path(path)
    try:
        return _mixture(kind, _read(name), eos)
    except InputError as error:
        raise InputError(f"cannot load {name}: {error}") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        if key in result:
            raise InputError(f"{key!r:.80} appears twice in one object")
        result[key] = value
    return result


def _read(path: str) -> dict[str, Any]:
    """The file's content, if it is of this format and of a known version."""
    try:
        with open(path, "rb") as file:
            content = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(str(error.strerror)) from None
    if len(content) > _LARGEST_FILE:
        raise InputError(f"it is over {_LARGEST_FILE >> 20} MiB, which no saved mixture is")
    try:
        record = json.loads(content, object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        cause = "it is not UTF-8 or UTF-16 text" if isinstance(error, UnicodeError) else f"it is not JSON: {error}"
        raise InputError(f"it is damaged or is no saved mixture; {cause}") from None
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise InputError(f'it is no saved mixture, since it lacks "format": "{FORMAT}"')
    version = record.get("version")
    if isinstance(version, bool) or not isinstance(version, int | float) or not (version >= 1 and version % 1 == 0):
        raise InputError(f"its version must be a whole number from 1, not {version!r:.80}")
    if version > VERSION:
        raise InputError(f"it has format version {version}, and this eosforge reads up to {VERSION}: upgrade eosforge")
    return record


def _fields(record: Any, where: str, **kinds: Any) -> list[Any]:
    """The values of an object that has exactly these keys, with these types."""
    if not isinstance(record, dict):
        raise InputError(f"{where} must be an object, not {record!r:.80}")
    for key, kind in kinds.items():
        if key not in record:
            raise InputError(f"{where} lacks {key!r}")
        if not isinstance(record[key], kind):
            raise InputError(f"{key!r} of {where} must be {_JSON_NAMES[kind]}, not {record[key]!r:.80}")
    for key in record.keys() - kinds.keys():
        raise InputError(f"{where} has the unknown entry {key!r:.80}")
    return [record[key] for key in kinds]


def _is_numeric(value: Any, depth: int = 8) -> bool:
    if isinstance(value, list):
        return depth > 0 and all(_is_numeric(item, depth - 1) for item in value)
    return type(value) in (int, float)


def _value(entry: Any, where: str, unit: str, by_name: bool = False) -> tuple[Any, str]:
    value, stored_unit, source = _fields(entry, where, value=object, unit=str, source=str)
    if stored_unit != unit:
        raise InputError(f"the unit of {where} must be {unit!r}, not {stored_unit!r:.80}")
    if not _is_numeric(list(value.values()) if by_name and isinstance(value, dict) else value):
        raise InputError(f"the value of {where} must be a number or a list of numbers, not {value!r:.80}")
    return value, source


def _model(record: Any, eos: Any) -> Model:
    name, is_built_in, _ = _fields(record, "the model", name=str, built_in=bool, source_hash=str)
    if eos is None and not is_built_in:
        raise InputError(f"it uses {name!r}, a user's own model, which the file does not hold: pass it as eos=")
    model = built_in(name) if eos is None else load_model(eos)
    if model.name != name:
        raise InputError(f"it was saved for the model {name!r}, not {model.name!r}")
    return model


def _gained_since(record: dict[str, Any], model: Model) -> set[str]:
    hashes, gained = _GROWN.get(model.name, (set(), set()))
    is_earlier = record["source_hash"] in hashes and _recorded(model) == _recorded(built_in(model.name))
    return gained if is_earlier else set()


def _gained_shift(components: list[Any], model: Model) -> set[str]:
    """A shift leaves a model's hash as it was, so the file itself tells whether it was saved without."""
    entries = [entry.get("parameters") for entry in components if isinstance(entry, dict)]
    has_shift = any(isinstance(own, dict) and "shift" in own for own in entries)
    return {"shift"} if hasattr(model.module, "SHIFTED") and not has_shift else set()


def _check_formula(record: dict[str, Any], model: Model) -> None:
    """A built-in model keeps its equations from release to release, though their spelling and hash may change."""
    # The first release saved the fingerprint; in its modules of kernels that is the source hash.
    known = {_recorded(model), _recorded(model, "Fingerprint") or _recorded(model)}
    if (
        not (record["built_in"] and model.source is None)
        and record["source_hash"] not in known
        and not _gained_since(record, model)
    ):
        raise InputError(
            f"the definition of {model.name} is not the one that it was saved with, so the numbers may differ; "
            f'to accept that, set "source_hash" in the file to "{_recorded(model)}"'
        )


def _values(
    entries: dict[str, Any], model: Model, whose: str, needed: list[str], extra: Collection[str] = ()
) -> dict[str, tuple[Any, str]]:
    """Value and source by name. Nothing that is missing may be filled in from a database or a default."""
    missing = [name for name in needed if name not in entries]
    unknown = [name for name in entries if name not in needed and name not in extra]
    if missing or unknown:
        causes = [f"the file lacks {', '.join(missing)}"] * bool(missing)
        causes += [f"the model has no {', '.join(unknown):.200}"] * bool(unknown)
        raise InputError(f"the parameters of {whose} do not match {model.name}: {' and '.join(causes)}")
    rows = {name for name, p in model.parameters.items() if p.is_own and p.table}
    return {
        name: _value(entry, f"{name} of {whose}", _unit(model, name), name in rows) for name, entry in entries.items()
    }


def _cp(record: Any, name: str) -> Any:
    where = f"cp of {name}"
    if not (isinstance(record, dict) and "form" in record):
        return None if record is None else _value(record, where, _CP_UNIT)[0]
    form, *numbers, source = _fields(record, where, form=str, coefficients=list, T_range=list, source=str)
    if not _is_numeric(numbers, 2) or len(numbers[1]) != 2:
        raise InputError(f"{where} needs a list of numbers as coefficients, and two as T_range")
    coefficients, T_range = (tuple(to_si(values, "", where).tolist()) for values in numbers)
    saved = Tabulated(form, coefficients, T_range, source)
    return None if saved == _tabulated_cp(name) else saved


def _component(record: Any, place: int, model: Model, needed: list[str]) -> Component:
    name, entries, cp = _fields(record, f"component {place}", name=str, parameters=dict, cp=object)
    values = _values(entries, model, name, needed, STANDARD_UNITS)
    component = Component(name, cp=_cp(cp, name), **{key: value for key, (value, _) in values.items()})
    component._sources = {key: source for key, (_, source) in values.items()}
    return component


def _mixture(kind: Any, record: dict[str, Any], eos: Any) -> Any:
    _fields(record, "the file", format=str, version=object, model=dict, components=list, parameters=dict)
    model = _model(record["model"], eos)
    gained = _gained_since(record["model"], model) | _gained_shift(record["components"], model)
    declared = [p for name, p in model.parameters.items() if name not in gained]
    own, needed = ([p.name for p in declared if p.is_own == is_own] for is_own in (True, False))
    components = [_component(entry, place, model, own) for place, entry in enumerate(record["components"], 1)]
    values = _values(record["parameters"], model, "the mixture", needed)
    _check_formula(record["model"], model)
    mix = kind(components, model, **{name: value for name, (value, _) in values.items()})
    # A value counts as the default only while it is one.
    for name, (_, source) in values.items():
        p = model.parameters[name]
        if source == DEFAULT and (p.default is not None or p.values):
            others = {key: value for key, (value, _) in values.items() if key != name}
            with suppress(InputError):  # a table's default may be of another length
                if np.array_equal(resolve_values(model, mix.components, others)[0][name], mix.parameters[name]):
                    del mix._sources[name]
        elif source == FITTED or source.startswith(TABULATED):
            mix._sources[name] = source
    return mix
