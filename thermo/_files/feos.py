"""The JSON files in which the FeOs project keeps its parameters of SAFT models."""

import json
import warnings
from collections.abc import Iterator
from io import BufferedReader
from typing import Any

from .._core.component import Component
from .._core.errors import InputError
from .._core.units import number
from .headers import is_garbled
from .opening import whole_text

# Our name for each of its parameters, and the size of its unit in ours.
_PURE = {name: (name, 1.0) for name in ("m", "epsilon_k", "mu", "kappa_ab", "epsilon_k_ab", "na", "nb")}
_PURE |= {"molarweight": ("molar_mass", 1e-3), "sigma": ("sigma", 1e-10), "q": ("Q", 1.0)}
_PURE |= {"lr": ("lambda_r", 1.0), "la": ("lambda_a", 1.0)}
_OF_TRANSPORT = {"viscosity", "diffusion", "thermal_conductivity"}  # which no model here has a use for


def _records(file: BufferedReader, encoding: str | None, key: str, what: str) -> list[dict[str, Any]]:
    text = whole_text(file, encoding)
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"it is damaged JSON ({error})") from None
    if not (isinstance(records, list) and records and all(isinstance(own, dict) and key in own for own in records)):
        raise InputError(f"it is JSON, but not feos's list of {what}, each with its {key!r}")
    return records


def _name(identifier: Any) -> str:
    names = [identifier.get(key) for key in ("name", "iupac_name", "cas")] if isinstance(identifier, dict) else []
    for name in names:
        if isinstance(name, str) and name.strip():
            if is_garbled(name):
                raise InputError(f"{name!r:.60} seems to be in another code page; pass encoding=")
            return name
    raise InputError(f"{identifier!r:.80} has no name or CAS number; parameters of groups are not read")


def _flattened(record: dict[str, Any], *without: str) -> dict[str, Any]:
    """Earlier releases of feos keep the model's part apart."""
    inner = record.get("model_record", {})
    entries = record | (inner if isinstance(inner, dict) else {"k_ij": inner})
    return {key: value for key, value in entries.items() if key not in ("model_record", *without) and value is not None}


def _plain(value: Any, name: str) -> float:
    if type(value) not in (int, float):
        raise InputError(f"{name} must be a number, not {value!r:.60}")
    return number(value, "", name)


def _warn_of(unread: dict[str, list[str]]) -> None:
    for key, names in unread.items():
        warnings.warn(f"{key} is not read, of {', '.join(names):.200}", stacklevel=4)


def components(file: BufferedReader, encoding: str | None) -> list[Component]:
    found: list[Component] = []
    unread: dict[str, list[str]] = {}
    for record in _records(file, encoding, "identifier", "substances"):
        name, entries = _name(record["identifier"]), _flattened(record, "identifier", *_OF_TRANSPORT)
        sites = entries.get("association_sites")
        if isinstance(sites, list) and len(sites) <= 1 and all(isinstance(site, dict) for site in sites):
            entries |= {"na": 0, "nb": 0, **sites[0]} if sites else {}
            entries = {key: value for key, value in entries.items() if key not in ("association_sites", "id")}
        elif "kappa_ab" in entries:
            entries = {"na": 1, "nb": 1} | entries
        for key in sorted(entries.keys() - _PURE.keys()):
            unread.setdefault(key, []).extend([name] if entries[key] else [])
        if lacking := [key for key in ("m", "sigma", "epsilon_k") if key not in entries]:
            raise InputError(f"{name} lacks {', '.join(lacking)}; only the parameters of SAFT models are read")
        values = {_PURE[k][0]: _PURE[k][1] * _plain(v, f"{k} of {name}") for k, v in entries.items() if k in _PURE}
        found.append(Component(name, **{key: v for key, v in values.items() if v or key not in ("mu", "Q")}))
    _warn_of({key: names for key, names in unread.items() if names})
    return found


def pairs(file: BufferedReader, encoding: str | None) -> Iterator[tuple[str, str, float]]:
    unread: dict[str, list[str]] = {}
    for record in _records(file, encoding, "id1", "pairs"):
        a, b, entries = _name(record["id1"]), _name(record.get("id2")), _flattened(record, "id1", "id2")
        if "k_ij" in entries:
            yield a, b, _plain(entries.pop("k_ij"), f"k_ij of {a} + {b}")
        for key in entries:
            unread.setdefault(key, []).append(f"{a} + {b}")
    _warn_of(unread)
