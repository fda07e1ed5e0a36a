"""A binary's critical locus and its type."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .._core.errors import ConvergenceError
from .._core.layout import Reader
from .._core.once import once
from .._model.base import MixtureBase
from .branches import CriticalBranch, CriticalLines, fields_of
from .end_points import CriticalEndPoint, end_point_between, end_point_near_vacuum, splits_between
from .tracing import CLOSED_LOOP, NOT_CONVERGED, PURE, ZERO_PRESSURE, Piece, Traced
from .window import Window

_THIRD_PHASE, _OPEN = "third phase", "open"


class _Stretch(NamedTuple):
    """The places of the first and the last point of a stable part of a branch."""

    piece: Piece
    first: int
    last: int

    def limits(self) -> Iterator[tuple[int, int, str]]:
        """For each end: its place, the place beyond it, and the reason."""
        yield self.first, self.first - 1, _THIRD_PHASE if self.first else self.piece.ends[0]
        inner = self.last < len(self.piece.nodes) - 1
        yield self.last, self.last + 1, _THIRD_PHASE if inner else self.piece.ends[1]

    def top(self) -> Reader:
        """The end with the higher pressure."""
        return max(self.piece.nodes[self.first], self.piece.nodes[self.last], key=lambda node: node.u.P)

    def kinds(self) -> tuple[str, ...]:
        merged = {PURE: PURE, _THIRD_PHASE: _THIRD_PHASE, ZERO_PRESSURE: _THIRD_PHASE, CLOSED_LOOP: _THIRD_PHASE}
        return tuple(sorted(merged.get(reason, _OPEN) for _, _, reason in self.limits()))


def _classify(stretches: list[tuple[str, ...]]) -> str | None:
    """Van Konynenburg and Scott's (1980) types I to V, and the two with a closed loop of immiscibility."""
    if sum(kinds.count(PURE) for kinds in stretches) != 2:
        return None
    if (_OPEN, PURE) in stretches:
        return "III"
    joined = (PURE, PURE) in stretches
    if (_THIRD_PHASE, _THIRD_PHASE) in stretches:
        return "VI" if joined else "VII"
    liquid_lines = stretches.count((_OPEN, _THIRD_PHASE))
    return {0: "I" if joined else "V", 1: "II" if joined else "IV"}.get(liquid_lines)


def _is_beyond(node: Reader, window: Window) -> bool:
    """By more than a step, so that an end point next to the node is out of range too."""
    return not 0.97 * window.T_min < node.T < 1.03 * window.T_max


class CriticalLocus(CriticalLines):
    """Every branch of a binary's critical locus, as a list. The first starts from the higher pure critical T."""

    _mix: MixtureBase
    _traced: Traced
    _windows: list[Window]

    @once
    def _stretches(self) -> list[_Stretch]:
        """Over the whole range that was searched, so that a narrower range does not change the type."""
        pieces, (window, wide) = self._traced.pieces(self._windows[-1]), self._windows
        branches = self if window == wide else [CriticalBranch(*fields_of(p, self.names), self._mix) for p in pieces]
        return [
            _Stretch(piece, first, stop - 1)
            for piece, branch in zip(pieces, branches, strict=True)
            for first, stop in np.flatnonzero(np.diff(branch.stable, prepend=False, append=False)).reshape(-1, 2)
        ]

    @once
    def end_points(self) -> tuple[CriticalEndPoint, ...]:
        """Where a stable part of a branch meets a third phase, hottest first."""
        points, window = [], self._windows[0]
        for stretch in self._stretches:
            nodes = stretch.piece.nodes
            for place, beyond, reason in stretch.limits():
                if _is_beyond(nodes[place], window):
                    continue
                if reason == _THIRD_PHASE:
                    points.append(end_point_between(self._mix, nodes[place], nodes[beyond]))
                elif reason == ZERO_PRESSURE:
                    points.append(end_point_near_vacuum(self._mix, nodes[place]))
        inside = [p for p in points if p and window.T_min <= p.T <= window.T_max and p.P <= window.P_max]
        return tuple(sorted(inside, key=lambda point: -point.T))

    @once
    def type(self) -> str | None:
        """The van Konynenburg-Scott type, "I" to "VII". None if the stable parts fit none of them."""
        if any(reason == NOT_CONVERGED for stretch in self._stretches for _, _, reason in stretch.limits()):
            raise ConvergenceError(f"the type of {self._mix!r}: a stable branch could not be followed to its end")
        kinds = [stretch.kinds() for stretch in self._stretches]
        tops = [stretch.top() for stretch in self._stretches if stretch.kinds() == (_OPEN, _THIRD_PHASE)]
        if len(tops) == 2 and splits_between(self._mix, *tops):  # the two sides of a dome that P_max cuts off
            kinds.append((_THIRD_PHASE, _THIRD_PHASE))
        return _classify(kinds)
