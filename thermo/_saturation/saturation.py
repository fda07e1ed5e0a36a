"""Bubble points, dew points and flashes at a given vapour fraction."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.jobs.saturation import AT_P, AT_T, EITHER, NORMAL, RETROGRADE, SATURATION, SaturationRow
from .._core.units import to_si
from .._equilibrium.result import Equilibrium
from .._model.base import MixtureBase
from .._model.calls import ask
from .._model.rows import lazy

_BRANCHES = {None: EITHER, "normal": NORMAL, "retrograde": RETROGRADE}
_SUBJECTS = {"bubble": ("bubble point", ""), "dew": ("dew point", ""), "any": ("state", "vapor_fraction")}
_JOBS = {
    (kind, given, branch): (SATURATION.asking(f"the {branch + ' ' if branch else ''}{what}", given, name), mode + code)
    for kind, (what, name) in _SUBJECTS.items()
    for given, mode in (("T", AT_T), ("P", AT_P))
    for branch, code in _BRANCHES.items()
}


class Saturation(Equilibrium):
    """An equilibrium with a given vapour fraction. At a bubble or dew point the new phase has fraction 0."""

    __slots__ = ()
    _record = SaturationRow

    @lazy
    def branch(self) -> Any:
        """Either "normal" or "retrograde"; empty for a failed point.

        On the normal branch the vapour grows as P falls at the given T, or as T rises at the given P.
        """
        code = self._field("branch")
        return np.where(code == NORMAL, "normal", np.where(code == RETROGRADE, "retrograde", ""))

    def _one(self) -> str:
        return f"{super()._one()}, {self.branch} branch"

    def _columns(self) -> dict[str, Any]:
        return super()._columns() | {"branch": self.branch if self._status is None else self.branch.ravel()}


def saturation(
    mix: MixtureBase, kind: str, z: Any, T: Any, P: Any, fraction: Any, branch: Any, threads: int | None, executor: Any
) -> Saturation:
    if (T is None) == (P is None):
        raise InputError(f"give either T or P, not {'neither' if T is None else 'both'}")
    try:
        job, option = _JOBS[kind, "T" if P is None else "P", branch]
    except (KeyError, TypeError):
        raise InputError(f'branch must be "normal", "retrograde" or None, not {branch!r:.80}') from None
    value = T if P is None else P
    row, status = ask(mix, job, z, value, fraction, option, threads, executor)
    return Saturation(mix, row, status)


def checked_fraction(fraction: Any) -> Any:
    """One vapour fraction is refused here; in an array, a bad one fails its own point."""
    value = to_si(fraction, "", "vapor_fraction")
    if not (value.ndim or 0 <= value <= 1):
        raise InputError(f"vapor_fraction must lie between 0 and 1, not {value:g}")
    return value if value.ndim else float(value)
