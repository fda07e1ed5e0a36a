"""What all traced curves share: their nodes, the levels that get a node, and why they end."""

from .layout import Record, entry

# Why a curve ends at a node; 0 if it goes on. One that ends on its k-th level has ON_LEVEL + k.
CLOSED, STALLED, FULL, MODEL_LIMIT, DEGENERATE, SPINODAL, CRITICAL, EDGE, THREE_PHASES, ON_LEVEL = range(1, 11)


class Coordinates(Record):
    """Every curve has ln T as its first coordinate."""

    ln_T: float


class Conditions(Coordinates):
    ln_P: float


LN_T, LN_P = entry(Conditions, "ln_T"), entry(Conditions, "ln_P")


class Node(Record):
    """A point of a curve. Each kind adds its coordinates `u`, their unit `tangent`, and what else it notes."""

    sense: float  # the sign of the Jacobian's determinant with the tangent as first row; it changes where curves cross
    tags: int  # bit k is set if the node lies on level k
    ending: int


class Level(Record):
    """A value of one coordinate, or of its slope. No curve crosses a level of NaN."""

    entry: int
    of_slope: bool
    value: float
    way: float  # 1 or -1 if only rising or only falling through it counts, else 0
    ends: bool
    noise: float  # a smaller change from node to node is no crossing
