"""The tie lines of binary and ternary diagrams."""

from ..curves import Level, Node
from ..job import Job
from ..layout import M, N, Record, Rows, Vector, dimension, sized
from .equilibrium import Unknowns

ABSENT = -250.0  # ln x of a component at its edge
AZEOTROPE = 0  # the first level; the others bound ln T or ln P


class TieCoordinates(Unknowns):
    volatility: float  # ln(K1/K2). It follows from the others, and adds nothing to a distance.


class Tie(Node):
    u: TieCoordinates
    tangent: TieCoordinates
    densities: Vector = sized(M)  # reduced
    has_vapor: bool


class TieStart(Record):
    """Two phases to start from. With a third, they go on only in the direction in which that one is left behind."""

    fixes_T: bool
    fixes_P: bool
    spacing: float
    levels: Rows[Level] = sized(dimension("level_count"))
    u: Unknowns


class TieLines(Record):
    count: int  # 0 if the start is not stable
    three_phases: Rows[Tie] = sized(2, N, 3)  # at the first and at the last node, if that is why the lines end there
    nodes: Rows[Tie] = sized(dimension("room"), N, 2)


TIE_LINES = Job("diagrams.region:tie_lines", "the tie lines", (), TieLines, TieStart)
