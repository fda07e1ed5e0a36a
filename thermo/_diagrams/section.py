"""A diagram while it is surveyed, and the calls to its compiled tracer."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._core import curves
from .._core.errors import ConvergenceError
from .._core.jobs.diagrams import AZEOTROPE, TIE_LINES, TieCoordinates, TieStart
from .._core.jobs.equilibrium import Unknowns
from .._core.layout import Reader, layout
from .._core.units import Array
from .._model.calls import fetch
from .._phase.methods import StateMethods
from .._saturation.methods import SaturationMethods

EDGE, CRITICAL, THREE_PHASES, LIMIT = "edge", "critical point", "three phases", "limit"
_ENDS = {curves.EDGE: EDGE, curves.CRITICAL: CRITICAL, curves.THREE_PHASES: THREE_PHASES}


class Flashable(StateMethods, SaturationMethods):
    """What a diagram asks of a mixture."""


class Region(NamedTuple):
    """The tie lines of one region, why they end at the first and at the last, and the three phases met there."""

    nodes: Reader
    ends: tuple[str, ...]
    three_phases: list[Reader]


def select(u: Reader, order: tuple[int, ...]) -> Reader:
    """Some of the phases of one point or of many, as `Unknowns`."""
    chosen = layout(Unknowns, u.layout.sizes["N"], len(order)).zeros(*u.ln_T.shape, ln_T=u.ln_T, ln_P=u.ln_P)
    chosen.phase.array[:] = u.phase.array[..., order, :]
    return chosen


def as_drawn(u: Reader, order: tuple[int, ...]) -> Array:
    """The same as numbers, with x in place of ln x."""
    chosen = select(u, order)
    chosen.phase.fill(ln_x=np.exp(chosen.phase.ln_x))
    return chosen.array


@dataclass(frozen=True)
class Section:
    """A mixture at fixed T, fixed P or both. The other one, if any, stays between two logarithms."""

    mix: Flashable
    T: float | None
    P: float | None
    spacing: float
    low: float = -np.inf
    high: float = np.inf

    def __str__(self) -> str:
        fixed = [f"T = {self.T:.10g} K"] if self.T else []
        fixed += [f"P = {self.P:.10g} Pa"] if self.P else []
        return f"the diagram of {self.mix!r} at {' and '.join(fixed)}"

    def _start(self, u: Reader) -> Reader:
        N, free = len(self.mix), curves.LN_P if self.T else curves.LN_T
        start = layout(TieStart, N, 3, u.layout.sizes["M"]).zeros(
            fixes_T=bool(self.T), fixes_P=bool(self.P), spacing=self.spacing, u=u
        )
        volatility = layout(TieCoordinates, N, 2).places["volatility"].where
        start.levels[AZEOTROPE].fill(entry=volatility, value=0.0 if N == 2 else np.nan, noise=1e-9)
        start.levels[AZEOTROPE + 1 :].fill(entry=free, value=(self.low, self.high), way=(-1, 1), ends=True)
        return start

    def _where(self, u: Reader) -> str:
        return f"T = {np.exp(u.ln_T):.7g} K, P = {np.exp(u.ln_P):.7g} Pa, x = {np.exp(u.phase.ln_x[0])}"

    def trace(self, u: Reader) -> Region | None:
        """The region of two phases, or None if they are not stable; or of the first two of three."""
        try:
            found = fetch(
                self.mix, TIE_LINES, np.ones(len(self.mix)), given=self._start(u), room=int(60 / self.spacing) + 5000
            )
        except ConvergenceError:
            raise ConvergenceError(f"{self}: the tie line at {self._where(u)} did not converge") from None
        nodes = found.nodes[: int(found.count)].copy()
        if not len(nodes):
            return None
        for end in (0, -1):
            if nodes.ending[end] in (curves.STALLED, curves.FULL):
                raise ConvergenceError(
                    f"{self}: the tie lines could not be followed beyond {self._where(nodes[end].u)}"
                )
        ends = tuple(_ENDS.get(int(nodes.ending[end]), LIMIT) for end in (0, -1))
        met = [k for k in range(u.layout.sizes["M"] - 2, 2) if ends[k] == THREE_PHASES]
        return Region(nodes, ends, [found.three_phases[k].copy() for k in met])
