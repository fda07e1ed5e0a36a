"""Quantities, parameters and files as the command line gives them."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from .._core.component import STANDARD_UNITS
from .._core.errors import InputError
from .._core.units import number
from .._files.numerals import finite_number
from .._files.units import ATMOSPHERE, parse_quantity, pint_unit
from .._model.loading import Model
from .options import Inputs

KIND_OF = {"T": "temperature", "P": "pressure", "V": "molar volume", "H": "molar energy", "S": "molar entropy"}
KIND_OF |= {"U": "molar energy"}
_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".json", ".xml", ".e300", ".inc", ".pvo")
_PARAMETER_KINDS = {"Pa": "pressure difference", "m": "length", "kg/mol": "molar mass", "m^3/mol": "molar volume"}


def atmosphere(inputs: Inputs) -> float:
    return ATMOSPHERE if inputs.atmosphere is None else parse_quantity(inputs.atmosphere, "pressure")


def value(inputs: Inputs, flag: str, text: str, kind: str) -> float:
    try:
        return parse_quantity(text, kind, atmosphere=atmosphere(inputs))
    except InputError as error:
        raise InputError(f"{flag}: {error}") from None


def quantities(inputs: Inputs, **texts: str | None) -> dict[str, Any]:
    """Those that were given, in SI. The first letter of a keyword tells the kind."""
    return {
        name: value(inputs, ("--" if name[1:] else "-") + name.replace("_", "-"), text, KIND_OF[name[0]])
        for name, text in texts.items()
        if text is not None
    }


def given(**options: Any) -> dict[str, Any]:
    return {name: option for name, option in options.items() if option is not None}


def refuse(why: str, **options: Any) -> None:
    """Nothing that was given may be ignored."""
    for name, option in options.items():
        if option is not None and option is not False:
            raise InputError(f"--{name.replace('_', '-')} {why}")


def plain_number(text: str, what: str) -> float:
    if (result := finite_number(text)) is None:
        raise InputError(f"{what} must be a number (with a decimal point, and no commas), not {text!r:.60}")
    return result


def parameter_value(model: Model, name: str, text: str) -> float:
    """In SI. A parameter that has a unit must be given with one."""
    unit = model.parameters[name].unit if name in model.parameters else STANDARD_UNITS.get(name, "")
    if not unit:
        return plain_number(text, name)
    kind = {"Tc": "temperature", "Pc": "pressure"}.get(name) or _PARAMETER_KINDS.get(unit)
    if kind:
        try:
            return parse_quantity(text, kind)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    parts = re.fullmatch(r"\s*([-+.\d]+(?:[eE][-+]?\d+)?)\s*([^\d\s.,].*|1/.*)", text)
    found = pint_unit(parts[2]) if parts else None
    if not parts or found is None:
        raise InputError(f'{name} needs a number and a unit, as in "1.5 {unit}", not {text!r:.60}')
    import pint

    return number(pint.get_application_registry().Quantity(plain_number(parts[1], name), found), unit, name)


def parameter_key(text: str) -> tuple[str, ...]:
    """kij:CO2:C1, or kij[CO2, C1] as reports print it, as the name and then the components."""
    if bracketed := re.fullmatch(r"(\w+)\[(.*)\]", text.strip()):
        return bracketed[1], *(part.strip() for part in re.split(r"(?<!\d),|,(?!\d)", bracketed[2]))
    return tuple(part.strip() for part in text.split(":"))


def assignments(flag: str, texts: Sequence[str] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts or ():
        key, sign, right = (part.strip() for part in text.rpartition("="))
        if not (sign and key):
            raise InputError(f"{flag} takes NAME=VALUE, not {text!r:.60}")
        if found.setdefault(key, right) != right:
            raise InputError(f"{flag} gives {key} twice")
    return found


def is_file(word: str) -> bool:
    """Rather than a component or a value. A name such as "water" is no file even where one is called so."""
    path = word.partition("::")[0]
    return path.lower().endswith(_SUFFIXES) or (bool({"/", "."} & {*path}) and "=" not in path and Path(path).exists())


def read(inputs: Inputs, reader: Callable[..., Any], word: str, *, main: bool = True, **keywords: Any) -> Any:
    """Read FILE or FILE::SHEET. The options that name columns or a sheet belong to the command's main file."""
    path, _, sheet = word.partition("::")
    options = given(decimal=inputs.decimal, encoding=inputs.encoding, atmosphere=inputs.atmosphere)
    if main:
        options |= given(
            units=assignments("--file-units", inputs.file_units) or None,
            columns={old: new or None for old, new in assignments("--columns", inputs.columns).items()} or None,
            sheet=inputs.sheet,
        )
    return reader(path, **options | given(sheet=sheet or None) | keywords)


def refuse_file_options(inputs: Inputs) -> None:
    names = ("file_units", "columns", "sheet", "decimal", "encoding")
    refuse("needs a spreadsheet to read", **{name: getattr(inputs, name) or None for name in names})
