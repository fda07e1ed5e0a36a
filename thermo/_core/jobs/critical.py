"""Critical points, critical lines and spinodals."""

from ..curves import Coordinates, Level, Node
from ..job import Job
from ..layout import N, Record, Rows, Vector, dimension, entry, sized
from .stability import Rival

MAX_POINTS, MAX_PATHS, MOST_CELLS = 12, 200, 128
# The default range: from the lower of COLD_LIMIT and a share of the lowest pure Tc, to a multiple of the highest.
COLD_LIMIT, COLD_SHARE, HOT_FACTOR, HIGHEST_CRITICAL_P = 40.0, 0.4, 3.0, 3e8
DENSITY_SCALE = 6.0
THINNEST, DENSEST = -4.0 / DENSITY_SCALE, 7.0 / DENSITY_SCALE


class Point(Record):
    T: float
    P: float
    V: float


class CriticalRow(Point):
    z: Vector = sized(N)


class CriticalPoints(Record):
    count: int
    points: Rows[Point] = sized(MAX_POINTS)  # hottest first


class Limits(Record):
    """The range that is searched. One of zeros stands for the default."""

    T_min: float
    T_max: float
    P_max: float


class Quartic(Record):
    K4: float


class Softness(Record):
    eigenvalue: float


class Site(Coordinates):
    """The coordinates of a spinodal or a critical line.

    z = (X(1 - a), X(a) X(1 - b), X(a) X(b)) with X(a) = a² / (a² + (1 - a)²). A curve meets an edge of the composition
    space squarely in a and b, so that a pure component or a binary edge is an ordinary point.
    """

    a: float
    b: float
    density: float  # ln(packing / (1 - packing)) / DENSITY_SCALE
    P: float  # it follows from the others, and adds nothing to a distance


AXIS_A, AXIS_B, DENSITY, PRESSURE = (entry(Site, name) for name in ("a", "b", "density", "P"))


class CurveNode(Node):
    u: Site
    tangent: Site
    T: float
    V: float
    z: Vector = sized(3)


class Family(Record):
    """A kind of curve: the smallest eigenvalue vanishes along it, and for a critical line the cubic form too."""

    free: Site  # 1 for each coordinate that varies. If neither a nor b does, z is given, for any N.
    critical: bool
    P: float  # if that does not vary


class Seed(Coordinates):
    a: float
    b: float
    V: float


class Axis(Record):
    entry: int
    first: float
    last: float
    cells: int


class Grid(Record):
    """A plane in which to look for curves. A pressure in `base`, unless it is 0, decides the density."""

    base: Site
    rows: Axis
    columns: Axis


class CurveSearch(Family):
    P_scale: float  # below it, changes of pressure count as absolute
    levels: Rows[Level] = sized(dimension("level_count"))
    seeds: Rows[Seed] = sized(dimension("seed_count"))
    grids: Rows[Grid] = sized(dimension("grid_count"))


class Paths(Record):
    count: int  # -1 for want of room
    stops: Rows[int] = sized(MAX_PATHS)
    nodes: Rows[CurveNode] = sized(dimension("room"))


class Stretch(Record):
    """Two nodes of a binary's critical line, of which only the first is stable."""

    stable: CurveNode
    unstable: CurveNode


class EndPoint(CriticalRow):
    other_V: float
    other_z: Vector = sized(N)


_AT_T_AND_V = "T", "V"
ORDINARY_CRITICAL_POINT = Job("critical.point:ordinary_critical_point", "the critical point", (), CriticalRow)
CRITICAL_POINT = Job(
    "critical.point:hottest_critical_point", "the critical point with 0 < P < 300 MPa", (), CriticalRow
)
CRITICAL_POINTS = Job("critical.scan:all_critical_points", "the critical points", (), CriticalPoints, Limits)
LOCAL_STABILITY = Job(
    "critical.stability:quartic_term", "the local stability of the critical point", _AT_T_AND_V, Quartic
)
GLOBAL_STABILITY = Job(
    "critical.stability:rival_phase", "the global stability of the critical point", _AT_T_AND_V, Rival
)
SOFTNESS = Job("critical.stability:softness", "the local stability", _AT_T_AND_V, Softness)
CURVES = Job("critical.paths:trace_curves", "the curves", (), Paths, CurveSearch)
END_POINT = Job("critical.end_point:end_point_between", "the critical end point", (), EndPoint, Stretch)
END_POINT_NEAR_VACUUM = Job(
    "critical.end_point:end_point_near_vacuum", "the critical end point", (), EndPoint, CurveNode
)
