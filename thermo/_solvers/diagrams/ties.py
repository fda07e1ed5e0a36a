"""The equations of a tie line or of three phases, in a binary or ternary diagram."""

from math import exp, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import LN_P, LN_T, Conditions
from ..._core.jobs.diagrams import Tie, TieCoordinates
from ..._core.jobs.equilibrium import Unknowns
from ..._core.jobs.stability import Rival
from ..._core.layout import Matrix, N, Vector, sized
from ..._core.status import OK
from ..._numerics.continuation import complete
from ..._numerics.linear import add_multiple
from ..._numerics.newton import Precision, largest, newton
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, view
from ..equilibrium.coexistence import PRECISION, coexistence, resolution, safe_length, unpack
from ..phase.density import audit_phase
from ..phase.labels import is_vapor, least_dense, reduced_density
from ..phase.model import set_temperature
from ..phase.phases import Phases
from ..stability.verdict import find_rival


class Section(Conditions):
    """A diagram while it is traced, at the T or P or both that it fixes."""

    fixes_T: bool
    fixes_P: bool
    spacing: float
    status: int  # of the model's limits, at the last node
    weights: TieCoordinates = sized(N, 2)
    rival: Rival
    phases: Phases  # with z = 1


@compiled
def volatility(u: TieCoordinates) -> float:
    return u.phase[0].ln_x[0] - u.phase[0].ln_x[1] - u.phase[1].ln_x[0] + u.phase[1].ln_x[1]


@compiled
def _closing_rows(section: Section, J: Matrix) -> None:
    """The volatility's definition. The fractions, and T or P or both, stay as they are."""
    N, M, row = section.N, section.phases.count, 1
    defining = view(TieCoordinates, J[0], N, M)
    for p in range(2):
        defining.phase[p].ln_x[p], defining.phase[p].ln_x[1 - p], defining.volatility = 1.0, -1.0, -1.0
    for p in range(M):
        view(Unknowns, J[row], N, M).phase[p].fraction, row = 1.0, row + 1
    if section.fixes_T:
        J[row][LN_T], row = 1.0, row + 1
    if section.fixes_P:
        J[row][LN_P] = 1.0


@problem
class _Equations(NamedTuple):
    fluid: Fluid
    section: Section
    M: int

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        fluid, here = self.fluid, view(TieCoordinates, u, self.fluid.N, self.M)
        used = coexistence(fluid, view(Unknowns, u, fluid.N, self.M), self.section.phases, residuals, J, with_jacobian)
        if used and with_jacobian:
            _closing_rows(self.section, J[used:])
        here.volatility = volatility(here)
        return largest(residuals) if used else nan

    def precision(self, u: Vector) -> Precision:
        return PRECISION

    def advance(self, u: Vector, step: Vector) -> float:
        phases, change = self.section.phases, view(Unknowns, step, self.fluid.N, self.M)
        add_multiple(-safe_length(phases.z, view(Unknowns, u, self.fluid.N, self.M), change), step, u)
        return resolution(phases, change)


@compiled
def _hold_fixed(section: Section, node: Tie) -> None:
    """Prediction would magnify the rounding errors of what is not meant to vary."""
    if section.fixes_T:
        node.u.ln_T, node.tangent.ln_T = section.ln_T, 0.0
    if section.fixes_P:
        node.u.ln_P, node.tangent.ln_P = section.ln_P, 0.0
    for p in range(node.M):
        node.u.phase[p].fraction = node.tangent.phase[p].fraction = 0.0


@shared
def correct_tie(fluid: Fluid, section: Section, node: Tie, normal: Vector) -> bool:
    """The tie line across the normal from the node; or with an empty normal, the three phases near it."""
    tangent, phases, section.status = flat(node.tangent), section.phases, OK
    node.sense = newton(
        _Equations(fluid, section, node.M), flat(node.u), normal, tangent[: len(normal)], fluid.system, 30
    )
    _hold_fixed(section, node)
    if not node.sense or (len(normal) and not complete(flat(section.weights), node)):
        return False
    unpack(view(Unknowns, node.u, node.N, node.M), phases)
    set_temperature(fluid, phases.T)
    for p in range(node.M):
        phase = phases.phase[p]
        node.densities[p] = reduced_density(fluid, phase.x, phase.V)
        section.status = section.status or audit_phase(fluid, phase.x, phase.V)
    node.has_vapor = is_vapor(fluid, phases, least_dense(fluid, phases, 0))
    return section.status == OK


@compiled
def rival_distance(fluid: Fluid, section: Section, node: Tie) -> float:
    """0 if the node is stable, NaN if that is undecided; else negative, and the section has the rival."""
    unpack(view(Unknowns, node.u, node.N, node.M), section.phases)
    return section.rival.distance if find_rival(fluid, section.phases, section.rival) == OK else nan


@compiled
def gaps(a: TieCoordinates, b: TieCoordinates) -> float:
    """The product of two nodes' (or tangents') differences between their phases."""
    total = (a.phase[0].ln_V - a.phase[1].ln_V) * (b.phase[0].ln_V - b.phase[1].ln_V)
    for i in range(a.N):
        total += (a.phase[0].ln_x[i] - a.phase[1].ln_x[i]) * (b.phase[0].ln_x[i] - b.phase[1].ln_x[i])
    return total


@compiled
def as_seen(u: TieCoordinates, seen: TieCoordinates) -> None:
    """With x in place of ln x."""
    seen[:], seen.volatility = u, 0.0
    for p in range(u.M):
        for i in range(u.N):
            seen.phase[p].ln_x[i] = exp(u.phase[p].ln_x[i])
