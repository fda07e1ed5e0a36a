"""The tangent-plane test of given phases."""

from ..job import Job
from ..layout import N, Record, Vector, sized


class Pair(Record):
    """The volume of the phase z, and a phase that coexists with it."""

    V: float
    other_V: float
    other_x: Vector = sized(N)


class Rival(Record):
    """A phase below the tangent plane, though not the deepest. The distance is 0 if there is none."""

    distance: float
    V: float
    x: Vector = sized(N)


STABILITY = Job("stability.verdict:stability_of_pair", "the stability test", ("T", "P"), Rival, Pair)
