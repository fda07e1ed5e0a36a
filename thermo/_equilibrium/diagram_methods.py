"""The methods of a mixture that give binary and ternary diagrams."""

from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array, number
from .._model.base import MixtureBase
from .._solvers.coexistence import LN_P, LN_T
from .._solvers.fluid import PURE_PC, PURE_SLOPE, PURE_TC
from .continuation import ABSENT, CRITICAL, EDGE, LIMIT
from .diagram import BinaryDiagram, Coexistence, TernaryDiagram, TwoPhaseRegion
from .nodes import Node, Section
from .survey import Family, Survey

_HIGHEST_P = 1e8


def _unpacked(section: Section, u: Array) -> tuple[Array, Array, Array, Array]:
    """T, P, x and V. What was given stays exact."""
    T, P = (
        np.full(u.shape[:-1], given) if given else np.exp(u[..., k])
        for k, given in ((LN_T, section.T), (LN_P, section.P))
    )
    ln_x = section.phases(u)[..., :-2]
    x = np.where(ln_x.max(axis=-2, keepdims=True) < ABSENT, 0.0, np.exp(ln_x))
    return T, P, x / x.sum(axis=-1, keepdims=True), np.exp(section.phases(u)[..., -2])


def _point(section: Section, node: Node, critical: bool = False) -> Coexistence:
    T, P, x, V = _unpacked(section, node.u)
    order = np.argsort(node.densities)[: 1 if critical else None]
    labels = ["liquid" if place or node.liquid[p] else "vapor" for place, p in enumerate(order)]
    return Coexistence(
        section.mix.names, float(T), float(P), x[order], V[order], ("critical",) if critical else (*labels,)
    )


def _distinct(section: Section, family: Family, kept: list[Node]) -> list[Node]:
    """Without the nodes that differ from an edge by traces alone."""
    u = section.visible(np.array([node.u for node in family.nodes]))
    near = np.zeros(len(u), dtype=bool)
    for place, end in zip((0, -1), family.ends, strict=True):
        near |= (end == EDGE) & (np.abs(u - u[place]).max(axis=1) < 1e-4 * np.ptp(u, axis=0).max())
    near[[0, -1]] = False
    return [node for node, drop in zip(family.nodes, near, strict=True) if not drop or any(node is k for k in kept)]


def _region(survey: Survey, family: Family) -> TwoPhaseRegion:
    """It runs towards more of the first component."""
    section, nodes, ends = survey.section, _distinct(survey.section, family, survey.azeotropes), family.ends
    richness = [np.exp(section.phases(node.u)[:, 0]).sum() for node in (nodes[0], nodes[-1])]
    if richness[0] > richness[1]:
        nodes, ends = nodes[::-1], (ends[1], ends[0])
    T, P, x, V = _unpacked(section, np.array([node.u for node in nodes]))
    light = int(np.sum([node.densities for node in nodes], axis=0).argmin())
    kind = "liquid-liquid" if all(node.liquid[node.densities.argmin()] for node in nodes) else "vapor-liquid"
    return TwoPhaseRegion(
        section.mix.names, kind, ends, T, P, x[:, 1 - light], x[:, light], V[:, 1 - light], V[:, light]
    )


def _ends(survey: Survey) -> list[tuple[str, Node]]:
    return [(end, f.nodes[place]) for f in survey.families for place, end in zip((0, -1), f.ends, strict=True)]


def _contents(survey: Survey) -> tuple[Any, ...]:
    section = survey.section
    regions = [_region(survey, family) for family in survey.families]
    regions.sort(key=lambda region: (region.kind != "vapor-liquid", region.x[0, 0] + region.y[0, 0]))
    critical = tuple(_point(section, node, critical=True) for end, node in _ends(survey) if end == CRITICAL)
    three = tuple(_point(section, node) for node in survey.three_phases)
    common = (section.mix.names, section.T, section.P, tuple(regions), critical, three)
    return (*common, tuple(_point(section, node) for node in survey.azeotropes)) if len(section.mix) == 2 else common


def _survey(
    mix: MixtureBase, T: Any, P: Any, spacing: float, T_range: Any = (0, np.inf), P_max: float = np.inf
) -> Survey:
    with np.errstate(divide="ignore"):
        low, high = np.log([T_range[0], 0]), np.log([T_range[1], P_max])
    return Survey(Section(mix, T, P, low, high), spacing).run()


def _checked(mix: MixtureBase, count: int, what: str, spacing: Any) -> float:
    if len(mix) != count:
        raise InputError(f"{what} needs a mixture of {count} components, not {len(mix)}")
    spacing = number(spacing, "", "spacing")
    if not 1e-3 <= spacing <= 0.1:
        raise InputError(f"spacing must lie between 0.001 and 0.1, not {spacing:g}")
    return spacing


class DiagramMethods(MixtureBase):
    def pxy_diagram(self, T: Any, *, P_max: Any = None, spacing: float = 0.02) -> BinaryDiagram:
        """The stable two-phase regions of a binary at T, with tie lines at most about `spacing` apart in x.

        By default it looks up to 100 MPa, and cuts a region that is still open there somewhat above all that closes.
        """
        spacing, T = _checked(self, 2, "a P-x-y diagram", spacing), number(T, "K", "T", positive=True)
        highest = _HIGHEST_P if P_max is None else number(P_max, "Pa", "P_max", positive=True)
        survey = _survey(self, T, None, spacing, P_max=highest)
        features = [node for end, node in _ends(survey) if end != LIMIT]
        if P_max is None and 0 < len(features) < len(_ends(survey)):
            gases = self._block.pure[self._block.pure[:, PURE_TC] < T, PURE_PC]
            cut = max(*(1.5 * np.exp(node.u[LN_P]) for node in features + survey.azeotropes), *(3 * gases), 0)
            survey = _survey(self, T, None, spacing, P_max=cut) if cut < highest else survey
        return BinaryDiagram(*_contents(survey))

    def txy_diagram(self, P: Any, *, T_min: Any = None, spacing: float = 0.02) -> BinaryDiagram:
        """The stable two-phase regions of a binary at P, with tie lines at most about `spacing` apart in x.

        By default it looks down to about 0.8 of the lower boiling point, but not below 0.1 of a critical temperature.
        """
        spacing, P = _checked(self, 2, "a T-x-y diagram", spacing), number(P, "Pa", "P", positive=True)
        Tc, Pc, slope = self._block.pure[:, [PURE_TC, PURE_PC, PURE_SLOPE]].T
        boiling = Tc / (1 + np.maximum(np.log(Pc / P), 0) / slope)
        coldest = max(0.8 * boiling.min(), min(0.1 * Tc.max(), 0.8 * boiling.max()))
        if T_min is not None:
            coldest = number(T_min, "K", "T_min", positive=True)
        return BinaryDiagram(*_contents(_survey(self, None, P, spacing, (coldest, 2 * max(Tc.max(), coldest)))))

    def ternary_diagram(self, T: Any, P: Any, *, spacing: float = 0.02) -> TernaryDiagram:
        """The stable tie lines of three components at T and P, at most about `spacing` apart in x."""
        spacing = _checked(self, 3, "a ternary diagram", spacing)
        T, P = number(T, "K", "T", positive=True), number(P, "Pa", "P", positive=True)
        return TernaryDiagram(*_contents(_survey(self, T, P, spacing)))
