"""All two-phase regions of a diagram: from each seed that none covers yet, and onwards from each three-phase state."""

from dataclasses import dataclass, field

import numpy as np

from .._core.errors import ConvergenceError
from .._core.layout import Reader
from .._core.units import Array
from .section import Region, Section, as_drawn, select
from .seeds import seeds

_MOST_REGIONS = 50
_PAIRS = ((0, 1, 2), (0, 2, 1), (1, 2, 0))  # and the phase that each leaves out


def _lie_along(line: Array, points: Array) -> np.ndarray:
    """For each point, whether a polyline passes through it but for its curvature."""
    spans = np.diff(line, axis=0)
    squares = np.sum(spans**2, axis=-1)
    # |p - a - t s|² is expanded into matrix products, so that no array has an entry per point, segment and coordinate.
    starts, points = line[:-1] - line[0], points - line[0]
    along = points @ spans.T - np.sum(starts * spans, axis=-1)
    apart = np.sum(points**2, axis=-1)[:, None] - 2 * points @ starts.T + np.sum(starts**2, axis=-1)
    part = np.clip(along / (squares + 1e-300), 0, 1)
    return (apart - part * (2 * along - part * squares) < (0.15 * np.sqrt(squares) + 1e-5) ** 2).any(axis=-1)


def _covers(region: Region, points: Reader) -> np.ndarray:
    drawn, covered = as_drawn(points, (0, 1)), np.zeros(len(points), dtype=bool)
    for order in ((0, 1), (1, 0)):
        line = as_drawn(region.nodes.u, order)
        for start in range(0, len(points), 200):
            covered[start:][:200] |= _lie_along(line, drawn[start:][:200])
    return covered


def _is_same(a: Reader, b: Reader) -> bool:
    """Whether two states of three phases are one, but for the order of the first two."""
    return any(np.abs(as_drawn(a, order) - as_drawn(b, (0, 1, 2))).max() < 1e-6 for order in ((0, 1, 2), (1, 0, 2)))


@dataclass
class Survey:
    section: Section
    regions: list[Region] = field(default_factory=list)
    three_phases: list[Reader] = field(default_factory=list)
    _unexplored: list[Reader] = field(default_factory=list)  # three phases, of which the first two bound a new region

    def run(self) -> "Survey":
        waiting = seeds(self.section)
        while len(waiting) or self._unexplored:
            start, waiting = (self._unexplored.pop(), waiting) if self._unexplored else (waiting[0], waiting[1:])
            if region := self.section.trace(start):
                if len(self.regions) == _MOST_REGIONS:
                    raise ConvergenceError(f"{self.section} has more than {_MOST_REGIONS} regions")
                self.regions.append(region)
                for three in region.three_phases:
                    self._arrive(three)
                waiting = waiting[~_covers(region, waiting)]
        return self

    def _arrive(self, three: Reader) -> None:
        """A region has ended at three phases, of which it holds the first two."""
        sides = [select(three.u, pair) for pair in _PAIRS]
        if any(_is_same(side, known.u) for side in sides for known in self.three_phases):
            self._unexplored = [u for u in self._unexplored if not _is_same(three.u, u)]
        else:
            self.three_phases.append(three)
            self._unexplored += sides[1:]
