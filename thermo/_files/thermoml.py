"""Vapour-liquid data in ThermoML (Frenkel et al., Pure Appl. Chem. 78 (2006) 541).

A block holds some properties at the values of its variables and constraints. One experiment often fills several.
"""

import re
from collections import defaultdict, deque
from collections.abc import Iterator
from io import BufferedReader
from typing import Any, NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .fractions import SUM_TOLERANCE, molar_masses
from .numerals import finite_number
from .opening import whole_bytes

Slot = tuple[str, str]  # T, P, x or y, or wx or wy for a mass fraction; and its compound, if it has one
Point = dict[Slot, float]

_CONDITIONS = {
    "Temperature, K": "T",
    "Boiling temperature at pressure P, K": "T",
    "Pressure, kPa": "P",
    "Vapor or sublimation pressure, kPa": "P",
}
_FRACTIONS = {"Mole fraction": "", "Mass fraction": "w"}
_PHASES = {"Liquid": "x", "Gas": "y"}


class _Block(NamedTuple):
    compounds: tuple[str, ...]  # those whose fractions it gives come first
    fixed: tuple[Slot, ...]
    measured: tuple[Slot, ...]
    points: list[Point]
    unread: str = ""  # the variable that keeps it from being read


def _parsed(file: BufferedReader) -> Any:
    from defusedxml import DefusedXmlException, ElementTree

    content = whole_bytes(file).lstrip(b" \t\r\n")
    declared = re.match(rb"<\?xml[^>]{,99}encoding=['\"]([\w-]+)", content)  # the parser knows only a few
    try:
        root = ElementTree.fromstring(content.decode(declared[1].decode()) if declared else content)
    except DefusedXmlException:
        raise InputError("it declares XML entities, which are not read") from None
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise InputError(f"it is damaged XML ({error})") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _text(element: Any, *paths: str) -> str:
    return next(filter(None, (" ".join((element.findtext(path) or "").split()) for path in paths)), "")


def _compound(element: Any) -> str:
    return _text(element, "RegNum/nOrgNum", "nCompIndex", "RegNum/nCASRNum")


def _number(element: Any, path: str) -> float:
    text = _text(element, path)
    if (value := finite_number(text)) is None:
        raise InputError(f"{path} must be a number, not {text!r:.40}")
    return value


def _slot(name: str, holder: Any, phase: str) -> Slot | None:
    if name in _CONDITIONS:
        return _CONDITIONS[name], ""
    if name in _FRACTIONS and phase in _PHASES and holder is not None:
        return _FRACTIONS[name] + _PHASES[phase], _compound(holder)
    return None


def _given(element: Any) -> tuple[Slot | None, str]:
    """What a Variable or a Constraint is, and its name. A fraction within the solvent is none that we know."""
    kind, short = element.tag, element.tag[:3] if element.tag == "Variable" else element.tag
    name, phase = _text(element, f"{kind}ID/{kind}Type/*"), _text(element, f"{short}PhaseID/e{short}Phase")
    return _slot(name, element.find(f"{kind}ID"), phase), name


def _properties(element: Any) -> dict[str, Slot]:
    slots = {}
    for own in element.findall("Property"):
        name, phase = _text(own, ".//ePropName"), _text(own, "PropPhaseID/ePropPhase")
        slot = _slot(name, own.find("Property-MethodID"), phase)
        if slot and _text(own, "ePresentation") in ("", "Direct value, X"):
            slots[_text(own, "nPropNumber")] = slot
    return slots


def _block(element: Any) -> _Block | None:
    """None unless it is on a mixture with just a liquid and a gas."""
    compounds, measured = tuple(map(_compound, element.findall("Component"))), _properties(element)
    phases = {_text(own, ".") for path in ("PhaseID/ePhase", ".//ePropPhase") for own in element.findall(path)}
    if len(compounds) < 2 or phases != _PHASES.keys() or not measured:
        return None
    given = {own: _given(own) for own in (*element.findall("Variable"), *element.findall("Constraint"))}
    known = {own: slot for own, (slot, _) in given.items() if slot}
    if len(known) < len(given):
        return _Block(compounds, (), (), [], next(name or "?" for slot, name in given.values() if not slot))
    variables = {_text(own, "nVarNumber"): slot for own, slot in known.items() if own.tag == "Variable"}
    constant = {slot: _number(own, "nConstraintValue") for own, slot in known.items() if own.tag == "Constraint"}
    points = [
        constant | _values(row, "VariableValue", "nVar", variables) | _values(row, "PropertyValue", "nProp", measured)
        for row in element.findall("NumValues")
    ]
    named = [compound for _, compound in (*known.values(), *measured.values()) if compound]
    if len(set(compounds)) < len(compounds) or not set(named) <= set(compounds):
        raise InputError(f"a block of the compounds {', '.join(compounds)} repeats one, or refers to another")
    return _Block(tuple(dict.fromkeys([*named, *compounds])), tuple(known.values()), tuple(measured.values()), points)


def _values(row: Any, tag: str, prefix: str, slots: dict[str, Slot]) -> Point:
    """A property that is only known to lie beyond a limit has no value."""
    entries = [own for own in row.findall(tag) if own.find(f"{prefix}Value") is not None]
    numbered = [(_text(own, f"{prefix}Number"), own) for own in entries]
    return {slots[number]: _number(own, f"{prefix}Value") for number, own in numbered if number in slots}


def _joined(blocks: list[_Block]) -> list[Point]:
    """A point completes the first earlier one that has the same variables and still lacks its properties."""
    points: list[Point] = []
    for block in sorted(blocks, key=lambda own: -len({kind[-1] for kind, _ in own.fixed + own.measured} - {"y"})):
        waiting: dict[tuple[Any, ...], deque[Point]] = defaultdict(deque)
        for point in points:
            if not any(slot in point for slot in block.measured):
                waiting[tuple(map(point.get, block.fixed))].append(point)
        for point in block.points:
            key = tuple(map(point.get, block.fixed))
            if None not in key and waiting[key]:
                waiting[key].popleft().update(point)
            else:
                points.append(point)
    return points


def _composition(points: list[Point], phase: str, compounds: tuple[str, ...], names: tuple[str, ...]) -> Array:
    """NaN where more than one fraction is missing."""
    found = np.full((len(points), len(compounds)), np.nan)
    for kind in (f"w{phase}", phase):
        z = np.array([[point.get((kind, compound), np.nan) for compound in compounds] for point in points])
        rows, total = np.isnan(z).sum(axis=1) <= 1, np.nansum(z, axis=1, keepdims=True)
        if (z < 0).any() or (total > 1 + SUM_TOLERANCE).any():
            raise InputError(f"a composition of {' + '.join(names)} has fractions outside 0 to 1")
        z = np.where(np.isnan(z), np.maximum(1 - total, 0), z)[rows]
        if kind != phase and rows.any():
            z = z / molar_masses(names) / np.maximum((z / molar_masses(names)).sum(axis=1, keepdims=True), 1e-300)
        found[rows] = z
    return found


def _columns(points: list[Point], compounds: tuple[str, ...], names: tuple[str, ...]) -> dict[str, Array]:
    """Of the points that have T, P and x."""
    T, P = (np.array([point.get((name, ""), np.nan) for point in points]) for name in "TP")
    x, y = (_composition(points, phase, compounds, names) for phase in "xy")
    whole = ~np.isnan(T + P + x.sum(axis=1))
    columns = {"T": T, "P": 1e3 * P, "x": x, "y": y, "zero": y == 0, "row": np.arange(1, len(T) + 1)}
    return {name: values[whole] for name, values in columns.items()}


def vle_systems(file: BufferedReader) -> Iterator[tuple[tuple[str, ...], dict[str, Array], list[str]]]:
    """Each system's names, its columns, and notes on what was left out of them."""
    root = _parsed(file)
    labels = {_compound(own): _text(own, "sCommonName", "sIUPACName", "sCASName") for own in root.findall("Compound")}
    systems: dict[frozenset[str], list[_Block]] = {}
    for block in filter(None, map(_block, root.findall("PureOrMixtureData"))):
        systems.setdefault(frozenset(block.compounds), []).append(block)
    found, lost = [], []
    for blocks in systems.values():
        compounds, points = blocks[0].compounds, _joined(blocks)
        names = tuple(labels.get(compound) or f"compound {compound}" for compound in compounds)
        columns, title = _columns(points, compounds, names) if points else {"T": np.empty(0)}, " + ".join(names)
        notes = [f"data of {title} that are given by {own.unread!r} are not read" for own in blocks if own.unread]
        if count := len(points) - len(columns["T"]):
            notes.append(f"{count} points of {title} lack T, P or x, and are not read")
        found += [(names, columns, notes)] if len(columns["T"]) else []
        lost += [] if len(columns["T"]) else notes
    if not found:
        raise InputError("; ".join(["it holds no vapour-liquid data of a mixture with T, P and x", *lost[:3]]))
    return ((names, columns, notes + lost * (place == 0)) for place, (names, columns, notes) in enumerate(found))
