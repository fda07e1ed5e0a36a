"""The methods of a mixture that give binary and ternary diagrams."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import number
from .._model.base import MixtureBase
from .contents import contents, features
from .diagram import BinaryDiagram, TernaryDiagram
from .section import LIMIT, Flashable, Section
from .survey import Survey

_HIGHEST_P = 1e8


def _checked(mix: MixtureBase, count: int, what: str, spacing: Any) -> float:
    if len(mix) != count:
        raise InputError(f"{what} needs a mixture of {count} components, not {len(mix)}")
    spacing = number(spacing, "", "spacing")
    if not 1e-3 <= spacing <= 0.1:
        raise InputError(f"spacing must lie between 0.001 and 0.1, not {spacing:g}")
    return spacing


class DiagramMethods(Flashable):
    def pxy_diagram(self, T: Any, *, P_max: Any = None, spacing: float = 0.02) -> BinaryDiagram:
        """The stable two-phase regions of a binary at T, with tie lines at most about `spacing` apart in x.

        By default it looks up to 100 MPa, and cuts a region that is still open there somewhat above all that closes.
        """
        spacing, T = _checked(self, 2, "a P-x-y diagram", spacing), number(T, "K", "T", positive=True)
        highest = _HIGHEST_P if P_max is None else number(P_max, "Pa", "P_max", positive=True)
        survey = Survey(Section(self, T, None, spacing, high=np.log(highest))).run()
        ends = [end for region in survey.regions for end in region.ends]
        if P_max is None and 0 < ends.count(LIMIT) < len(ends):
            pure = self._block.pure
            cut = max(*(1.5 * np.exp(node.u.ln_P) for node in features(survey)), *(3 * pure.Pc[pure.Tc < T]), 0)
            survey = Survey(Section(self, T, None, spacing, high=np.log(cut))).run() if cut < highest else survey
        return BinaryDiagram(*contents(survey), _eos=self.eos)

    def txy_diagram(self, P: Any, *, T_min: Any = None, spacing: float = 0.02) -> BinaryDiagram:
        """The stable two-phase regions of a binary at P, with tie lines at most about `spacing` apart in x.

        By default it looks down to about 0.8 of the lower boiling point, but not below 0.1 of a critical temperature.
        """
        spacing, P = _checked(self, 2, "a T-x-y diagram", spacing), number(P, "Pa", "P", positive=True)
        Tc, Pc, slope = self._block.pure.Tc, self._block.pure.Pc, self._block.pure.slope
        boiling = Tc / (1 + np.maximum(np.log(Pc / P), 0) / slope)
        coldest = max(0.8 * boiling.min(), min(0.1 * Tc.max(), 0.8 * boiling.max()))
        if T_min is not None:
            coldest = number(T_min, "K", "T_min", positive=True)
        section = Section(self, None, P, spacing, np.log(coldest), np.log(2 * max(Tc.max(), coldest)))
        return BinaryDiagram(*contents(Survey(section).run()), _eos=self.eos)

    def ternary_diagram(self, T: Any, P: Any, *, spacing: float = 0.02) -> TernaryDiagram:
        """The stable tie lines of three components at T and P, at most about `spacing` apart in x."""
        spacing = _checked(self, 3, "a ternary diagram", spacing)
        T, P = number(T, "K", "T", positive=True), number(P, "Pa", "P", positive=True)
        return TernaryDiagram(*contents(Survey(Section(self, T, P, spacing)).run()), _eos=self.eos)
