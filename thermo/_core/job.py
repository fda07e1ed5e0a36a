"""A job is a calculation that Python can ask of compiled code. The folder `jobs` declares them all."""

from array import array
from functools import cache
from typing import NamedTuple

from .layout import Layout, Reader, RecordClass, dimensions, layout


class Task(NamedTuple):
    """A job's further input, packed, and the layout of its row."""

    given: bytes
    row: Layout
    width: int  # of the row


class Job(NamedTuple):
    """Its solver is `function(fluid, z, *numbers, option, given, row) -> status code`, less what it does not declare.

    z and the numbers vary from point to point of an array. The integer `option` and the record `given` do not.
    """

    solver: str  # "module:function" within `_solvers`
    what: str  # for error messages
    numbers: tuple[str, ...]  # the names of up to two
    row: RecordClass
    given: RecordClass | None = None
    has_option: bool = False
    is_quick: bool = False  # it takes about as long as one phase: it keeps the GIL, and an array runs in long chunks
    is_writable: bool = False  # its row is the user's to change
    follows: RecordClass | None = None  # the row of an earlier job, which it takes in the place of z
    in_lanes: "Job | None" = None  # the same for several states of a cubic at once, with lanes for its numbers

    def asking(self, what: str, *numbers: str) -> "Job":
        """The same job under other names."""
        return self._replace(what=what, numbers=numbers or self.numbers)

    @property
    def extra_dimensions(self) -> list[str]:
        """Those beside N. Their values come first in the packed input."""
        return _extra_dimensions(self.row, self.given)

    def task(self, N: int, given: Reader | None = None, **sizes: int) -> Task:
        """Pack the input. `sizes` holds the dimensions that `given` does not have."""
        sizes.update({} if given is None else given.layout.sizes, N=N)
        packed = array("d", map(sizes.__getitem__, self.extra_dimensions)).tobytes()
        row = layout(self.row, *map(sizes.__getitem__, dimensions(self.row)))
        return Task(packed if given is None else packed + given.array.tobytes(), row, row.width)


@cache
def _extra_dimensions(row: RecordClass, given: RecordClass | None) -> list[str]:
    return [name for name in dict.fromkeys(dimensions(row) + (dimensions(given) if given else ())) if name != "N"]
