"""The equations of a feed split into up to three phases, with one of T, P and the phases' fractions held.

Their solutions form a line. A fraction may pass through zero, so a phase appears or vanishes at a regular point.
"""

from math import log, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import REPORTED_PHASES, Unknowns
from ..._core.jobs.saturation import SplitNode
from ..._core.jobs.stability import Rival
from ..._core.layout import Matrix, N, Record, Vector, sized
from ..._core.status import OK
from ..._numerics.continuation import correct
from ..._numerics.linear import add_multiple
from ..._numerics.newton import Precision, largest
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, like, vector, view
from ..equilibrium.coexistence import (
    PRECISION,
    coexistence,
    keep_clear,
    pack_phase,
    resolution,
    safe_length,
    unpack,
)
from ..phase.density import audit_phase
from ..phase.fugacity import ln_phi, to_fractions
from ..phase.labels import least_dense
from ..phase.model import pressure, set_composition, set_temperature
from ..phase.phases import TINY, Phases, update_at_volume, with_traces
from .line import Line, counts_as_vapor

_TOLERANCE = 1e-8  # on ln f, the balances and each phase's Z


class Split(Record):
    held: int  # the coordinate that stays
    value: float
    status: int  # of the model's limits, at the last node
    weights: Unknowns = sized(N, REPORTED_PHASES)
    phases: Phases  # of the last node


@compiled
def begin_split(z: Vector, held: int, value: float, split: Split) -> None:
    split.held, split.value, split.status = held, value, OK
    with_traces(z, split.phases.z)


@compiled
def place_of_fraction(u: Unknowns, p: int) -> int:
    """Which coordinate is the fraction of phase p."""
    return len(flat(u)) - 1 - len(flat(u.phase[p + 1 :]))


@compiled
def pack_phases(phases: Phases, u: Unknowns) -> None:
    u.ln_T, u.ln_P = log(phases.T), log(phases.P)
    for p in range(u.M):
        pack_phase(phases.phase[p], u.phase[p])


@compiled
def phases_of_line(line: Line, phases: Phases) -> None:
    """The two phases that a line last evaluated."""
    phases[:] = line.phases
    with_traces(line.phases.z, phases.z)
    phases.phase[0].fraction, phases.phase[1].fraction = 1.0 - line.beta, line.beta


@shared
def add_rival(fluid: Fluid, rival: Rival, phases: Phases) -> None:
    """Add none of a phase that the stability test found. Substitution gives it the traces that the test left rough."""
    added, first, ln_w = phases.phase[phases.count], phases.phase[0], vector(fluid.N)
    set_temperature(fluid, phases.T)
    update_at_volume(fluid, phases.P, first)
    added.x, added.V, added.fraction = rival.x, rival.V, 0.0
    update_at_volume(fluid, phases.P, added)
    for _ in range(3):
        for i in range(fluid.N):
            ln_w[i] = log(max(first.enrichment[i], TINY)) + log(phases.z[i]) + first.ln_phi[i] - added.ln_phi[i]
        to_fractions(ln_w, added.x)
        added.V, added.packing = ln_phi(fluid, added.x, phases.P, added.packing, added.ln_phi)
    for i in range(fluid.N):
        added.enrichment[i] = added.x[i] / phases.z[i]
    phases.count += 1


@compiled
def vapor_place(fluid: Fluid, phases: Phases) -> int:
    """The phase that a request for a vapour fraction takes as its vapour, or -1."""
    set_temperature(fluid, phases.T)
    light = least_dense(fluid, phases, 0)
    return light if counts_as_vapor(fluid, phases, light) else -1


@compiled
def weigh(split: Split, u: Unknowns) -> None:
    """Make this the last node. A component counts in a distance by its mole fraction, as traces move without bound."""
    unpack(u, split.phases)
    split.weights.ln_T, split.weights.ln_P = 16.0, 1.0
    for p in range(u.M):
        own = split.weights.phase[p]
        own.ln_x, own.ln_V, own.fraction = split.phases.phase[p].x, 1.0, 1.0


@compiled
def weights_of(split: Split, M: int) -> Vector:
    return flat(view(Unknowns, split.weights, split.N, M))


@compiled
def _balances(phases: Phases, residuals: Vector, J: Matrix, with_jacobian: bool) -> None:
    """A surplus counts as a logarithm. A shortfall cannot, since a negative fraction may make the total negative."""
    for i in range(phases.N):
        total = 0.0
        for p in range(phases.count):
            total += phases.phase[p].fraction * phases.phase[p].enrichment[i]
        residuals[i] = log(total) if total > 1.0 else total - 1.0
        for p in range(phases.count if with_jacobian else 0):
            slopes = view(Unknowns, J[i], phases.N, phases.count).phase[p]
            slopes.fraction = phases.phase[p].enrichment[i] / max(total, 1.0)
            slopes.ln_x[i] = slopes.fraction * phases.phase[p].fraction


@problem
class _Equations(NamedTuple):
    fluid: Fluid
    split: Split
    M: int

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        fluid, split = self.fluid, self.split
        u[split.held] = split.value
        used = coexistence(fluid, view(Unknowns, u, fluid.N, self.M), split.phases, residuals, J, with_jacobian)
        if not used:
            return nan
        _balances(split.phases, residuals[used:], J[used:] if with_jacobian else J, with_jacobian)
        for row in range(len(J) if with_jacobian else 0):
            J[row][split.held] = row == len(J) - 1
        return largest(residuals)

    def precision(self, u: Vector) -> Precision:
        return PRECISION

    def advance(self, u: Vector, step: Vector) -> float:
        fluid, phases = self.fluid, self.split.phases
        here, change = view(Unknowns, u, fluid.N, self.M), view(Unknowns, step, fluid.N, self.M)
        resolved, length = resolution(phases, change), safe_length(phases.z, here, change)
        for p in range(self.M):
            length = min(length, 0.5 / (abs(change.phase[p].fraction) + TINY))
        add_multiple(-length, step, u)
        for p in range(self.M):
            keep_clear(fluid, phases.z, here.phase[p], phases.phase[p])
        return resolved


@shared
def correct_split(fluid: Fluid, split: Split, node: SplitNode, normal: Vector, most: int) -> bool:
    """Move a node onto the line, square to the normal, and check it. The split then has its phases."""
    equations, residuals, split.status = _Equations(fluid, split, node.M), like(node.u), OK
    weigh(split, node.u)
    if not correct(equations, weights_of(split, node.M), node, normal, fluid.system, most):
        return False
    if not equations.evaluate(flat(node.u), flat(residuals)[1:], fluid.A[:0], False) < _TOLERANCE:
        return False
    for p in range(node.M):
        phase = split.phases.phase[p]
        set_composition(fluid, phase.x)
        if not pressure(fluid, phase.x, phase.V)[1] < 0.0:
            return False
        split.status = split.status or audit_phase(fluid, phase.x, phase.V)
    return split.status == OK


@compiled
def settle(fluid: Fluid, split: Split, node: SplitNode, fixed: int) -> bool:
    """Solve for the node at which a second coordinate keeps its value. That one grows along the tangent."""
    normal = like(node.u)
    normal[:], flat(normal)[fixed] = 0.0, 1.0
    return correct_split(fluid, split, node, flat(normal), 40)
