"""The edges of a feed's three-phase regions in T and P."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._core import curves
from .._core.errors import ConvergenceError
from .._core.jobs.saturation import COLDEST, EDGES, FURTHER_PHASE, HIGHEST, LOWEST, VANISHING
from .._core.layout import Reader
from .._core.result import Result, component_columns
from .._core.units import Array
from .._model.base import MixtureBase
from .._model.calls import fetch

_TRACE = EDGES.asking(EDGES.what, "")
_LENGTH = 150.0  # of all edges in ln P, that there is room for
_REASONS = {
    curves.ON_LEVEL + LOWEST: "lowest pressure",
    curves.ON_LEVEL + HIGHEST: "highest pressure",
    curves.ON_LEVEL + COLDEST: "lowest temperature",
    curves.ON_LEVEL + VANISHING + 1: "envelope",
    curves.ON_LEVEL + VANISHING + 2: "envelope",
    FURTHER_PHASE: "fourth phase",
    curves.CRITICAL: "critical point",
    curves.CLOSED: "closed",
    curves.MODEL_LIMIT: "limit of the model",
    curves.STALLED: "not converged",
    curves.FULL: "too many points",
}


@dataclass(frozen=True, eq=False)
class ThreePhaseEdge(Result):
    """A line on which a feed of two phases forms the first of a third. Arrays have an entry per point.

    `x`, `fractions`, `volumes` and `labels` then have one per phase, with the new phase first. `stable` is False where
    the stability test cannot decide, and `ends` tells why the line stops at its first point and at its last.
    """

    names: tuple[str, ...]
    T: Array
    P: Array
    x: Array
    fractions: Array
    volumes: Array
    labels: Any
    stable: Any
    ends: tuple[str, str]

    @property
    def incipient(self) -> Array:
        """Mole fractions of the new phase."""
        return self.x[:, 0]

    @property
    def kind(self) -> Any:
        """Each is "bubble" if the new phase is a vapour, "dew" if another is, and else "liquid-liquid"."""
        is_vapor = self.labels == "vapor"
        return np.select([is_vapor[:, 0], is_vapor.any(axis=1)], ["bubble", "dew"], "liquid-liquid")

    def _columns(self) -> dict[str, Any]:
        columns = {name: getattr(self, name) for name in ("T", "P", "kind", "stable")}
        return columns | component_columns("incipient", self.names, self.incipient)

    def __repr__(self) -> str:
        kinds = " and ".join(dict.fromkeys(self.kind.tolist()))
        first, last = (f"{self.ends[k]} ({self.T[k]:.6g} K, {self.P[k]:.6g} Pa)" for k in (0, -1))
        return f"ThreePhaseEdge({kinds}, {len(self.T)} points, from {first} to {last})"


def _edge(names: tuple[str, ...], z: Array, nodes: Reader) -> ThreePhaseEdge:
    """It starts from its end of lower pressure."""
    nodes = nodes[::-1] if nodes.u.ln_P[0] > nodes.u.ln_P[-1] else nodes
    u, (first, last) = nodes.u, (_REASONS[int(ending)] for ending in nodes.ending[[0, -1]])
    x, labels = np.exp(u.phase.ln_x) * z, np.where(nodes.vapor[:, None] == np.arange(3), "vapor", "liquid")
    T, P, volumes = np.exp(u.ln_T), np.exp(u.ln_P), np.exp(u.phase.ln_V)
    return ThreePhaseEdge(names, T, P, x, u.phase.fraction, volumes, labels, nodes.stable > 0, (first, last))


def trace_edges(mix: MixtureBase, z: Array, limits: Reader, spacing: float) -> tuple[ThreePhaseEdge, ...]:
    found = fetch(mix, _TRACE, z, spacing, given=limits, room=1500 + int(_LENGTH / spacing))
    if found.is_full:
        raise ConvergenceError(f"the three-phase edges of z = {z} have too many points: narrow the range")
    nodes = found.nodes[: int(found.count)]
    return tuple(_edge(mix.names, z, nodes[nodes.segment == segment]) for segment in np.unique(nodes.segment))
