"""Flashes."""

from ..curves import Conditions
from ..job import Job
from ..layout import MAX_PHASES, M, Matrix, N, Record, Rows, Vector, sized
from .phase import Caloric, IdealGases

REPORTED_PHASES = MAX_PHASES - 1
PH, PS, TV, VU = range(4)  # the option of FLASH_SEARCH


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
    fraction: float  # last, where `place_of_fraction` looks for it; a diagram has no use for it


class Unknowns(Conditions):
    """M coexisting phases, as Newton's method varies them."""

    phase: Rows[PhaseUnknowns] = sized(M)


FLASH = Job("equilibrium.flash:flash_at_T_and_P", "the flash", ("T", "P"), EquilibriumRow)
FLASH_SEARCH = Job("equilibrium.search:flash_search", "the flash", ("T", "V"), EquilibriumRow, IdealGases, True)
PHASE_CALORIC = Job(  # its option is the place of the phase
    "phase.caloric:caloric_of_phase", "the phase", (), Caloric, IdealGases, True, is_quick=True, follows=EquilibriumRow
)
