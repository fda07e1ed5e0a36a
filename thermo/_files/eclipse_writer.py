"""A cubic mixture as an Eclipse 300 fluid file."""

import re
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from .._core.atomic import atomic_write
from .._core.errors import InputError
from .._core.paths import FilePath, checked_path
from .._core.units import Array
from .eclipse import KINDS, NEVER, OMEGA_HEAVY, UNITS, Units
from .table import value_of
from .units import parse_unit

if TYPE_CHECKING:
    from .._mixture import Mixture

_MODELS = ("PR", "PR78", "SRK", "RK", "PR-E300", "SRK-E300", "RK-E300")
_PER_LINE = 5  # Eclipse reads 132 columns


def write_eclipse(path: FilePath, mix: "Mixture", z: Any = None, *, T: Any = None, units: str = "METRIC") -> None:
    """Write a mixture of PR, PR78, SRK or RK, with the feed z and the reservoir temperature T if they are given.

    `units` is "METRIC" or "FIELD". The file is replaced whole or not at all.
    """
    from .._mixture import Mixture

    path = checked_path(path)
    if not isinstance(mix, Mixture) or mix.eos not in _MODELS or mix._model.source is not None:
        raise InputError(f"a fluid file holds a mixture of PR, PR78, SRK or RK, and cannot hold {mix!r:.200}")
    if not isinstance(units, str) or units.upper() not in UNITS:
        raise InputError(f'units must be "METRIC" or "FIELD", not {units!r:.40}')
    if abs(mix.R / mix._model.parameters["R"].default - 1) > 1e-5:  # type: ignore[operator]
        raise InputError(f"a fluid file cannot hold another gas constant, as this mixture's R = {mix.R:g} is")
    numbers = {} if T is None else {"RTEMP": np.array([value_of(T, "temperature", "T")])}
    numbers |= _constants(mix) | ({} if z is None else {"ZI": mix._fractions(z)})
    parts = [f"-- {mix.eos} fluid, written by eosforge", units.upper(), _record("NCOMPS", [str(len(mix))])]
    parts += [_record("EOS", [re.sub("78|-E300", "", mix.eos)]), *["PRCORR"] * _is_corrected(mix)]
    parts.append(_record("CNAMES", map(_quoted, mix.names)))
    parts += [_record(key, _lines(_in_units(key, own, UNITS[units.upper()]))) for key, own in numbers.items()]
    if len(mix) > 1:
        kij = mix.parameters["kij"]
        parts.append(_record("BIC", [line for k in range(1, len(mix)) for line in _lines(kij[k, :k])]))
    with atomic_write(path) as file:
        file.write("\n\n".join(parts) + "\n")


def _is_corrected(mix: "Mixture") -> bool:
    """Whether PRCORR is needed. Its threshold is fixed, and may not be the mixture's."""
    heavy = float(mix.parameters.get("omega_heavy", 0.491 if mix.eos == "PR78" else NEVER))
    if heavy < NEVER:
        omega = mix.parameters["omega"]
        if moved := [mix.names[k] for k in np.flatnonzero((omega > heavy) != (omega > OMEGA_HEAVY))]:
            message = f"PRCORR acts above an omega of {OMEGA_HEAVY}, so the file gives another m(omega) for {moved}"
            warnings.warn(message, stacklevel=3)
    return heavy < NEVER


def _constants(mix: "Mixture") -> dict[str, Array]:
    """Where a component has no Vc, which only a simulator's viscosity needs, Zc is Pitzer's."""
    from .._phase.ideal_gas import molar_mass_of

    Tc, Pc, shift = (mix.parameters[name] for name in ("Tc", "Pc", "shift"))
    Omega_a, Omega_b = (np.broadcast_to(mix.parameters[name], len(mix)) for name in ("Omega_a", "Omega_b"))
    omega, ideal = np.array([c.parameters.get("omega", 0.0) for c in mix.components]), mix.R * Tc / Pc
    estimates = np.maximum(0.291 - 0.08 * omega, 0.15) * ideal
    Vc = np.array([c.parameters.get("Vc", own) for c, own in zip(mix.components, estimates, strict=True)])
    found = {"TCRIT": Tc, "PCRIT": Pc, "ACF": omega, "VCRIT": Vc, "OMEGAA": Omega_a, "OMEGAB": Omega_b}
    try:
        found["MW"] = np.array([molar_mass_of(component) for component in mix.components], dtype=float)
    except InputError as error:
        warnings.warn(f"MW is left out, though a simulator needs it: {error}", stacklevel=3)
    return found | {"SSHIFT": shift / (Omega_b * ideal)}


def _in_units(keyword: str, values: Array, units: Units) -> Array:
    if keyword not in Units._fields:
        return values
    return parse_unit(getattr(units, keyword), getattr(KINDS, keyword)).from_si(values)


def _quoted(name: str) -> str:
    """The format has no way to write a quotation mark or a line break within a name."""
    kept = "".join(letter if letter.isprintable() and letter != "'" else "_" for letter in name)
    if kept != name:
        warnings.warn(f"{name!r:.60} is written as {kept!r:.60}", stacklevel=4)
    return f"'{kept}'"


def _lines(values: Array) -> list[str]:
    return [" ".join(f"{v:.15g}" for v in values[k : k + _PER_LINE]) for k in range(0, len(values), _PER_LINE)]


def _record(keyword: str, lines: Iterable[str]) -> str:
    return "\n".join([keyword, *(f"  {line}" for line in lines), "/"])
