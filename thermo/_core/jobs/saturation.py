"""States of a given vapour fraction, and the lines that they form in T and P."""

from ..curves import THREE_PHASES, Conditions, Node
from ..job import Job
from ..layout import N, Record, Rows, Vector, dimension, sized
from .equilibrium import REPORTED_PHASES, EquilibriumRow, Unknowns
from .stability import Rival

EITHER, NORMAL, RETROGRADE = range(3)  # branches
AT_T, AT_P = 0, 4  # the option of SATURATION is one of these plus the branch
VAPOR_LIQUID, LIQUID_LIQUID, COLLAPSING = range(3)  # the last has a phase that is mechanically unstable, or spurious
# The levels of a line. The turns come before the values of T and P, which a line may cross on both sides of a turn.
AT_CRITICAL, T_PEAK, P_PEAK, T_TROUGH, P_TROUGH, T_LEVEL, P_LEVEL, P_FLOOR, P_CEILING, T_FLOOR, LINE_LEVELS = range(11)
LARGEST_LN_K = 600.0
# The levels of a line of a split feed. The first three kinds have one for each phase.
TURNING, VANISHING, ON_TARGET, COLDEST = range(0, 4 * REPORTED_PHASES, REPORTED_PHASES)
HOTTEST, LOWEST, HIGHEST, SPLIT_LEVELS = range(COLDEST + 1, COLDEST + 5)
FURTHER_PHASE = THREE_PHASES  # such a line ends where it has a phase too few


class SaturationRow(EquilibriumRow):
    branch: int


class LineCoordinates(Conditions):
    """A feed split into the phases x and y."""

    ln_V: float  # of x
    ln_ratio: float  # ln(Vy/Vx)
    ln_K: Vector = sized(N)  # ln(y/x)


class LineNode(Node):
    u: LineCoordinates
    tangent: LineCoordinates
    beta: float  # the fraction of y
    lighter: float  # 1 if y is the less dense phase, else -1
    apart: float  # how unlike the phases are
    nature: int
    folded: bool  # whether a new phase is past its spinodal
    segment: int


class EnvelopeRange(Record):
    """P_min and T_min may be 0."""

    P_min: float
    P_max: float
    T_min: float


class EnvelopeRow(Record):
    P_min: float
    count: int
    nodes: Rows[LineNode] = sized(dimension("room"))


class SplitNode(Node):
    """A feed split into M phases."""

    u: Unknowns
    tangent: Unknowns
    stable: bool
    rival: Rival  # at an end for a further phase
    vapor: int  # on an edge, the place of the vapour or -1
    segment: int


class EdgesRow(Record):
    count: int
    is_full: bool
    nodes: Rows[SplitNode] = sized(dimension("room"), N, REPORTED_PHASES)


SATURATION = Job("saturation.point:saturate", "the state", ("T", "vapor_fraction"), SaturationRow, has_option=True)
ENVELOPE = Job("saturation.survey:envelope", "the envelope", ("spacing", "vapor_fraction"), EnvelopeRow, EnvelopeRange)
EDGES = Job("saturation.edges:three_phase_edges", "the three-phase edges", ("spacing",), EdgesRow, EnvelopeRange)
