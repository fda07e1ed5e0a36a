"""States of a given vapour fraction, and the lines that they form in T and P."""

from ..curves import Conditions, Node
from ..job import Job
from ..layout import N, Record, Rows, Vector, dimension, sized
from .equilibrium import EquilibriumRow

EITHER, NORMAL, RETROGRADE = range(3)  # branches
AT_T, AT_P = 0, 4  # the option of SATURATION is one of these plus the branch
VAPOR_LIQUID, LIQUID_LIQUID, COLLAPSING = range(3)  # the last has a phase that is mechanically unstable
# The levels of a line. The turns come before the values of T and P, which a line may cross on both sides of a turn.
AT_CRITICAL, T_PEAK, P_PEAK, T_TROUGH, P_TROUGH, T_LEVEL, P_LEVEL, P_FLOOR, P_CEILING, T_FLOOR, LINE_LEVELS = range(11)
LARGEST_LN_K = 600.0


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


SATURATION = Job("saturation.point:saturate", "the state", ("T", "vapor_fraction"), SaturationRow, has_option=True)
ENVELOPE = Job("saturation.survey:envelope", "the envelope", ("spacing", "vapor_fraction"), EnvelopeRow, EnvelopeRange)
