"""Flashes."""

from ..curves import Conditions
from ..job import Job
from ..layout import MAX_PHASES, M, Matrix, N, Record, Rows, Vector, dimension, sized

REPORTED_PHASES = MAX_PHASES - 1
PH, PS, TV, VU = range(4)  # the option of FLASH_SEARCH
TERMS = 14  # of a heat capacity's polynomials


class EquilibriumRow(Record):
    """The least dense phase comes first. An absent phase has fraction 0 and NaN for the rest."""

    T: float
    P: float
    count: int
    stable: bool
    has_vapor: bool
    fractions: Vector = sized(REPORTED_PHASES)
    volumes: Vector = sized(REPORTED_PHASES)
    x: Matrix = sized(REPORTED_PHASES, N)


class PhaseUnknowns(Record):
    ln_x: Vector = sized(N)  # in a flash, ln(x/z)
    ln_V: float
    fraction: float  # a diagram has no use for it


class Unknowns(Conditions):
    """M coexisting phases, as Newton's method varies them."""

    phase: Rows[PhaseUnknowns] = sized(M)


class GasPiece(Record):
    """An ideal gas between two values of ln T, as polynomials in a variable that runs from -1 to 1 there."""

    low: float
    high: float
    Cp: Vector = sized(TERMS)
    H: Vector = sized(TERMS)
    S: Vector = sized(TERMS)


class IdealGases(Record):
    """Component i has the pieces from `starts[i]` up to `starts[i + 1]`, or none if its heat capacity is unknown."""

    starts: Rows[int] = sized(N + 1)
    pieces: Rows[GasPiece] = sized(dimension("piece_count"))


FLASH = Job("equilibrium.flash:flash_at_T_and_P", "the flash", ("T", "P"), EquilibriumRow)
FLASH_SEARCH = Job("equilibrium.search:flash_search", "the flash", ("T", "V"), EquilibriumRow, IdealGases, True)
