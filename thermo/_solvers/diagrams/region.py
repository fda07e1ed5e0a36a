"""The job that follows a family of tie lines by its arc length, to both of its ends."""

from math import exp, inf, log1p, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.curves import CRITICAL, EDGE, MODEL_LIMIT, STALLED, THREE_PHASES
from ..._core.jobs.diagrams import Tie, TieLines, TieStart
from ..._core.jobs.equilibrium import Unknowns
from ..._core.layout import Rows, Vector
from ..._core.status import NOT_CONVERGED, OK
from ..._numerics.continuation import distance, follow, reverse, turn_round
from ..._numerics.linear import add_multiple
from ..._numerics.newton import largest
from ..._runtime.compiler import compiled, problem
from ..._runtime.memory import flat, like, new, vector, view
from ..equilibrium.coexistence import coexistence, unpack
from ..phase.density import softens
from ..phase.model import fix_state, set_temperature
from ..phase.phases import TRACE
from ..stability.local import first_direction, softest_mode, stability_matrix
from .ends import critical_end, edge_end, three_phase_end
from .ties import Section, as_seen, correct_tie, gaps, rival_distance

_SHORTEST = 1e-10
_BEND = 0.08  # how far a step may leave the tangent, as a part of its length


@compiled
def _longest_step(node: Tie, spacing: float) -> float:
    """It keeps the picture smooth, and closes at most a third of the gap between the phases."""
    u, slope, thinness = node.u, node.tangent, -0.02 * min(node.u.ln_P, 0.0)
    rate = max(abs(slope.ln_T) / (0.5 * spacing), abs(slope.ln_P) / (5.0 * spacing + thinness))
    for p in range(2):
        rate = max(rate, abs(slope.phase[p].ln_V) / (0.25 + thinness))
        for i in range(node.N):
            ln_x = u.phase[p].ln_x[i]
            allowed = min(log1p(spacing * exp(-max(ln_x, -600.0))), 0.5 - 0.15 * ln_x)
            rate = max(rate, abs(slope.phase[p].ln_x[i]) / allowed)
    return 1.0 / max(rate, -3.0 * gaps(u, slope) / gaps(u, u))


@compiled
def _wariest_step(fluid: Fluid, section: Section, node: Tie) -> float:
    """A phase that is about to divide does so within about √λ along its mode. A longer step could leap that gap."""
    phase, mode, longest = section.phases.phase[0], vector(fluid.N), inf
    for p in range(2):
        own, slope, speed = node.u.phase[p], node.tangent.phase[p], 0.0
        for i in range(fluid.N):
            phase.x[i] = max(exp(own.ln_x[i]), TRACE)
            speed += phase.x[i] * (slope.ln_x[i] - slope.ln_V) ** 2
        fix_state(fluid, phase.x, exp(node.u.ln_T), exp(own.ln_V))
        stability_matrix(fluid, phase.x, exp(own.ln_V))
        first_direction(phase.x, mode)
        longest = min(longest, 0.3 * sqrt((abs(softest_mode(fluid, phase.x, mode)) + 1e-7) / speed))
    return longest


@problem
class _Tracer(NamedTuple):
    fluid: Fluid
    section: Section
    three: Tie

    def weights(self) -> Vector:
        return flat(self.section.weights)

    def aim(self, here: Tie, length: float, failures: int, normal: Vector) -> tuple[float, float]:
        for j in range(len(normal)):
            normal[j] = self.weights()[j] * flat(here.tangent)[j]
        length = min(length, _longest_step(here, self.section.spacing), _wariest_step(self.fluid, self.section, here))
        return length, 0.5 * length

    def take(self, here: Tie, ahead: Tie, normal: Vector, length: float) -> float:
        """A step that closes far more than a third of the gap has fallen onto the trivial solution."""
        is_solved = correct_tie(self.fluid, self.section, ahead, normal)
        if not is_solved or gaps(here.u, ahead.u) < 0.2 * gaps(here.u, here.u):
            return 0.0
        straight = like(here.u)
        straight[:] = here.u
        add_multiple(length, flat(here.tangent), flat(straight))
        bend = distance(self.weights(), flat(straight), flat(ahead.u)) / length
        return 2.0 if bend < 0.4 * _BEND else 1.0 if bend < _BEND else 0.0

    def refine(self, a: Tie, b: Tie, normal: Vector, node: Tie) -> float:
        return 1e-7 if correct_tie(self.fluid, self.section, node, normal) else 0.0

    def arrive(self, nodes: Rows[Tie], old: int, last: int) -> tuple[int, int]:
        fluid, section = self.fluid, self.section
        below = rival_distance(fluid, section, nodes[last]) if last > old else 0.0
        if below < 0.0:
            return three_phase_end(fluid, section, nodes, last, self.three), THREE_PHASES
        if below != 0.0:
            return -1, 0
        if critical_end(fluid, section, nodes, last, nodes[last + 1]):
            return last + 1, CRITICAL
        return (last + 1, EDGE) if edge_end(fluid, section, nodes[last], nodes[last + 1]) else (last, 0)

    def why_stuck(self, node: Tie) -> int:
        fluid, phases = self.fluid, self.section.phases
        unpack(view(Unknowns, node.u, node.N, 2), phases)
        set_temperature(fluid, phases.T)
        for p in range(2):
            if softens(fluid, phases.phase[p].x, phases.phase[p].V):
                return MODEL_LIMIT
        return STALLED if self.section.status == OK else MODEL_LIMIT


@compiled
def _first_tie(fluid: Fluid, section: Section, start: Unknowns, best: Tie) -> bool:
    """The tie line of the first two phases, with its tangent. The coordinate that stays is the one that varies most."""
    guess, node, seen, moved = like(best.u), like(best), like(best.u), like(best.u)
    guess.ln_T, guess.ln_P, guess.phase, guess.volatility = start.ln_T, start.ln_P, start.phase[:2], 0.0
    normal, steepest = vector(len(flat(guess))), -1.0
    as_seen(guess, seen)
    for k in range(len(normal) - 1):
        node.u, normal[:], normal[k] = guess, 0.0, 1.0
        if correct_tie(fluid, section, node, normal) and flat(node.tangent)[k] > steepest:
            as_seen(node.u, moved)
            add_multiple(-1.0, flat(seen), flat(moved))
            if largest(flat(moved)) < 1e-5:
                best[:], steepest = node, flat(node.tangent)[k]
    return steepest >= 0.0


@compiled
def _height_of_third(fluid: Fluid, section: Section, start: Unknowns, node: Tie, length: float) -> float:
    """How far the third phase lies above the plane of the tie line that is this far along the tangent, over RT."""
    u, moved, phases = like(start), like(node.u), section.phases
    u[:], moved[:] = start, node.u
    add_multiple(length, flat(node.tangent), flat(moved))
    u.ln_T, u.ln_P, u.phase[:2] = moved.ln_T, moved.ln_P, moved.phase
    residuals = vector(len(flat(u)))
    if not coexistence(fluid, u, phases, residuals, fluid.A[:0], False):
        return nan
    first, third = phases.phase[0], phases.phase[2]
    height = -residuals[2 * u.M - 1]  # that of its pressure
    for i in range(fluid.N):
        height += third.x[i] * (third.ln_phi[i] - first.ln_phi[i])
    return height


@compiled
def tie_lines(fluid: Fluid, z: Vector, given: TieStart, row: TieLines) -> int:
    section, nodes, last = new(Section, fluid.N), row.nodes, 0
    section.fixes_T, section.fixes_P, section.spacing = given.fixes_T, given.fixes_P, given.spacing
    section.phases.z[:], section.weights[:], section.weights.volatility, row.count = 1.0, 1.0, 0.0, 0
    section.ln_T, section.ln_P, seed = given.u.ln_T, given.u.ln_P, nodes[0]
    if not _first_tie(fluid, section, given.u, seed):
        return NOT_CONVERGED
    if given.M == 3:
        seed.ending = THREE_PHASES
        ahead = _height_of_third(fluid, section, given.u, seed, 1e-5)
        if ahead < _height_of_third(fluid, section, given.u, seed, -1e-5):
            turn_round(seed)
    else:
        below = rival_distance(fluid, section, seed)
        if below != 0.0:
            return OK if below < 0.0 else NOT_CONVERGED
        if gaps(seed.u, seed.tangent) < 0.0:  # widening first gives a critical end its three nodes
            turn_round(seed)
        last = follow(_Tracer(fluid, section, row.three_phases[0]), given.levels, nodes, 0, 1e3, _SHORTEST)
        reverse(nodes[: last + 1])
    row.count = 1 + follow(_Tracer(fluid, section, row.three_phases[1]), given.levels, nodes, last, 1e3, _SHORTEST)
    return OK
