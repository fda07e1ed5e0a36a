"""What is known of the interaction parameter of two substances in Peng and Robinson's equation."""

import re
from functools import cache

from .substance import Substance
from .tables import read_rows

KIJ_MODELS = ("PR", "PR78", "tc-PR")  # that the tabulated values serve
WATER, METHANE = "7732-18-5", "74-82-8"
_NITROGEN, _CO2, _H2S, _HYDROGEN = "7727-37-9", "124-38-9", "7783-06-4", "1333-74-0"

# Whitson and Brulé (2000), Table A-3, as torch-flash 0.2.0 has it.
_COLUMNS = ("C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5", "C6", "C7+")
_WITH_PETROLEUM = {
    _NITROGEN: (0.025, 0.010, 0.090, 0.095, 0.095, 0.100, 0.110, 0.110, 0.110),
    _CO2: (0.105, 0.130, 0.125, 0.120, 0.115, 0.115, 0.115, 0.115, 0.115),
    _H2S: (0.070, 0.085, 0.080, 0.075, 0.075, 0.070, 0.070, 0.055, 0.050),
}
_AMONG_GASES = {(_NITROGEN, _CO2): 0.0, (_NITROGEN, _H2S): 0.130, (_CO2, _H2S): 0.135}
_NORMAL_ALKANES = ("106-97-8", "109-66-0")  # of four and five carbons


def carbons(substance: Substance) -> int:
    """Of a hydrocarbon; 0 for any other substance."""
    found = re.fullmatch(r"C(\d*)H\d+", substance.formula)
    return int(found[1] or 1) if found else 0


def _column(hydrocarbon: Substance) -> int | None:
    """Up to five carbons only alkanes have one."""
    count = carbons(hydrocarbon)
    if count >= 6:
        return _COLUMNS.index("C6" if count == 6 else "C7+")
    if not (count and hydrocarbon.formula.endswith(f"H{2 * count + 2}")):
        return None
    prefix = "" if count < 4 else "n" if hydrocarbon.cas in _NORMAL_ALKANES else "i"
    return _COLUMNS.index(f"{prefix}C{count}")


def petroleum_kij(first: Substance, second: Substance) -> float | None:
    """Whitson and Brulé's value for N2, CO2 or H2S with another of these or with a hydrocarbon of petroleum."""
    for gas, other in ((first, second), (second, first)):
        if (gas.cas, other.cas) in _AMONG_GASES:
            return _AMONG_GASES[gas.cas, other.cas]
        if gas.cas in _WITH_PETROLEUM and (column := _column(other)) is not None:
            return _WITH_PETROLEUM[gas.cas][column]
    return None


@cache
def _chemsep() -> dict[frozenset[str], float]:
    return {frozenset((row["cas"], row["other"])): float(row["kij"]) for row in read_rows("pr_kij")}


def tabulated_kij(first: Substance, second: Substance) -> float | None:
    """ChemSep's value, or else Whitson and Brulé's."""
    return _chemsep().get(frozenset((first.cas, second.cas)), petroleum_kij(first, second))


def _kind(substance: Substance) -> str:
    if substance.cas in (WATER, _NITROGEN, _CO2, _H2S, _HYDROGEN):
        return substance.cas
    is_polar = re.fullmatch(r"(?=.*H\d)(?=.*[NO](?![a-z]))\w+", substance.formula)
    return "hydrocarbon" if carbons(substance) else "polar" if is_polar else ""


def needs_kij(first: Substance, second: Substance) -> bool:
    """Whether kij = 0 is known to be poor: hydrocarbons, polar substances and the common gases are each a kind."""
    kinds = {_kind(first), _kind(second)}
    is_mild = kinds in ({_NITROGEN, _CO2}, {_NITROGEN, _HYDROGEN}) or ("" in kinds and WATER not in kinds)
    return len(kinds) == 2 and not is_mild
