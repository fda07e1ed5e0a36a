"""From a survey to the regions and the special points of a diagram."""

from typing import Any

import numpy as np

from .._core.jobs.diagrams import ABSENT, AZEOTROPE
from .._core.layout import Reader
from .._core.units import Array
from .diagram import Coexistence, TwoPhaseRegion
from .section import CRITICAL, EDGE, LIMIT, Region, Section, as_drawn
from .survey import Survey


def _unpacked(section: Section, u: Reader) -> tuple[Array, Array, Array, Array]:
    """T, P, x and V. What was given stays exact."""
    T, P = (
        np.full(ln.shape, given) if given else np.exp(ln) for ln, given in ((u.ln_T, section.T), (u.ln_P, section.P))
    )
    ln_x = u.phase.ln_x
    x = np.where(ln_x.max(axis=-2, keepdims=True) < ABSENT, 0.0, np.exp(ln_x))
    return T, P, x / x.sum(axis=-1, keepdims=True), np.exp(u.phase.ln_V)


def _point(section: Section, node: Reader, critical: bool = False) -> Coexistence:
    T, P, x, V = _unpacked(section, node.u)
    order = np.argsort(node.densities)[: 1 if critical else None]
    labels = ("critical",) if critical else ("vapor" if node.has_vapor else "liquid", *["liquid"] * (len(order) - 1))
    return Coexistence(section.mix.names, float(T), float(P), x[order], V[order], labels)


def _is_azeotrope(nodes: Reader) -> Any:
    return nodes.tags.astype(int) >> AZEOTROPE & 1 > 0


def _distinct(region: Region) -> Reader:
    """Without the nodes that differ from an edge by traces alone."""
    u, near = as_drawn(region.nodes.u, (0, 1)), np.zeros(len(region.nodes), dtype=bool)
    for place, end in zip((0, -1), region.ends, strict=True):
        near |= (end == EDGE) & (np.abs(u - u[place]).max(axis=1) < 1e-4 * np.ptp(u, axis=0).max())
    near[[0, -1]] = False
    return region.nodes[~near | _is_azeotrope(region.nodes)]


def _two_phase_region(section: Section, region: Region) -> TwoPhaseRegion:
    """It runs towards more of the first component."""
    nodes, (first, last) = _distinct(region), region.ends
    richness = np.exp(nodes.u.phase.ln_x[[0, -1], :, 0]).sum(axis=1)
    nodes, ends = (nodes[::-1], (last, first)) if richness[0] > richness[1] else (nodes, (first, last))
    T, P, x, V = _unpacked(section, nodes.u)
    light = int(nodes.densities.sum(axis=0).argmin())
    kind = "vapor-liquid" if nodes.has_vapor.any() else "liquid-liquid"
    return TwoPhaseRegion(
        section.mix.names, kind, ends, T, P, x[:, 1 - light], x[:, light], V[:, 1 - light], V[:, light]
    )


def _ends(survey: Survey) -> list[tuple[str, Reader]]:
    return [(end, r.nodes[place]) for r in survey.regions for place, end in zip((0, -1), r.ends, strict=True)]


def _azeotropes(survey: Survey) -> list[Reader]:
    return [region.nodes[k] for region in survey.regions for k in np.flatnonzero(_is_azeotrope(region.nodes))]


def features(survey: Survey) -> list[Reader]:
    """The nodes at which something happens."""
    return [node for end, node in _ends(survey) if end != LIMIT] + _azeotropes(survey)


def contents(survey: Survey) -> tuple[Any, ...]:
    """The fields of the diagram."""
    section, critical = survey.section, [node for end, node in _ends(survey) if end == CRITICAL]
    regions = [_two_phase_region(section, region) for region in survey.regions]
    regions.sort(key=lambda region: (region.kind != "vapor-liquid", region.x[0, 0] + region.y[0, 0]))
    points = [tuple(_point(section, node, True) for node in critical)]
    for nodes in (survey.three_phases, *[_azeotropes(survey)] * (len(section.mix) == 2)):
        points.append(tuple(_point(section, node) for node in nodes))
    return section.mix.names, section.T, section.P, tuple(regions), *points
