"""Given phases that share a feed and meet two specifications. Their stability is not tested here."""

from math import exp, log, nan
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.heat_capacity import P_REFERENCE
from ..._core.jobs.equilibrium import PH, PS, TV, VU, Unknowns
from ..._core.jobs.phase import IdealGases
from ..._core.layout import Matrix, Record, Vector
from ..._numerics.linear import add_multiple
from ..._numerics.newton import Precision, largest, newton
from ..._runtime.compiler import compiled, problem, shared
from ..._runtime.memory import flat, new, vector, view
from ..phase.caloric import ideal_gas
from ..phase.model import RT, gradient, set_composition, thermal
from ..phase.phases import Phases, remove
from .coexistence import PRECISION, coexistence, pack_phase, resolution, safe_length, unpack, unpack_phase

PRESENT = 1e-200  # a component with less needs no heat capacity


class Goal(Record):
    """A flash meets the second of the pair by a search in T, or in P for TV."""

    pair: int
    first: float
    second: float


class _Progress(Record):
    low: float  # the range of the variable of the search
    high: float
    emptied: int  # the phase that the last step would have emptied, or -1
    vanished: bool  # whether the step before would have too


@compiled
def _add_caloric(fluid: Fluid, goal: Goal, phases: Phases, p: int, ideal: Vector, Cp: Vector, row: Unknowns) -> float:
    """Phase p's U/RT, H/RT or S/R, given the same of each ideal gas and their Cp/R. Add its derivatives to the row."""
    phase, slopes, T, F_n, F_nT = phases.phase[p], row.phase[p], fluid.T, vector(fluid.N), vector(fluid.N)
    x, V, fraction = phase.x, phase.V, phase.fraction
    set_composition(fluid, x)
    F_T, F_TT, F_TV = thermal(fluid, x, V, F_nT)
    value, by_T, by_V = -T * F_T, -1.0 - T * (2.0 * F_T + T * F_TT), -T * V * F_TV
    if goal.pair == PS:
        F, F_V = gradient(fluid, x, V, F_n)
        value, by_V = value - F + log(V * P_REFERENCE / RT(fluid)), by_V + 1.0 - V * F_V
    else:
        Z = goal.first * V / RT(fluid) if goal.pair == PH else 0.0
        value, by_V = value + Z - 1.0, by_V + Z
    for i in range(fluid.N):
        own = ideal[i] - log(phase.enrichment[i]) if goal.pair == PS else ideal[i]
        value += x[i] * own
        by_T += x[i] * Cp[i]
        slopes.ln_x[i] = fraction * x[i] * (own - T * F_nT[i] - (F_n[i] if goal.pair == PS else 0.0))
    row.ln_T += fraction * by_T
    slopes.ln_V, slopes.fraction = fraction * by_V, fraction * value
    return fraction * value


@compiled
def _volume_excess(phases: Phases, V: float, row: Unknowns) -> float:
    total = 0.0
    for p in range(phases.count):
        total += phases.phase[p].V * phases.phase[p].fraction
    for p in range(phases.count):
        row.phase[p].ln_V = row.phase[p].fraction = phases.phase[p].V * phases.phase[p].fraction / total
    return log(total / V)


@shared
def excess(fluid: Fluid, goal: Goal, gases: IdealGases, phases: Phases, row: Unknowns) -> float:
    """How far the second specification is exceeded, in RT, R or ln V. The row gets its derivatives. T must be fixed."""
    row[:] = 0.0
    if goal.pair == TV:
        return _volume_excess(phases, goal.second, row)
    R, ln_T, ideal, Cp = fluid.model.R, log(fluid.T), vector(fluid.N), vector(fluid.N)
    for i in range(fluid.N):
        own_Cp, H, S = ideal_gas(gases, i, ln_T) if phases.z[i] > PRESENT else (0.0, 0.0, 0.0)
        ideal[i], Cp[i] = S / R - log(phases.z[i]) if goal.pair == PS else H / RT(fluid), own_Cp / R
    total = -goal.second / (R if goal.pair == PS else RT(fluid))
    for p in range(phases.count):
        total += _add_caloric(fluid, goal, phases, p, ideal, Cp, row)
    return total


@compiled
def _balances(phases: Phases, residuals: Vector, J: Matrix, with_jacobian: bool) -> None:
    """As logarithms. A fraction changes by a multiple of itself."""
    for i in range(phases.N):
        total = 0.0
        for p in range(phases.count):
            total += phases.phase[p].enrichment[i] * phases.phase[p].fraction
        residuals[i] = log(total)
        for p in range(phases.count if with_jacobian else 0):
            slopes = view(Unknowns, J[i], phases.N, phases.count).phase[p]
            slopes.ln_x[i] = slopes.fraction = phases.phase[p].enrichment[i] * phases.phase[p].fraction / total


@problem
class _Specified(NamedTuple):
    fluid: Fluid
    goal: Goal
    gases: IdealGases
    phases: Phases
    progress: _Progress

    def evaluate(self, u: Vector, residuals: Vector, J: Matrix, with_jacobian: bool) -> float:
        fluid, goal, phases, N, M = self.fluid, self.goal, self.phases, self.fluid.N, self.phases.count
        unknowns, first, second = view(Unknowns, u, N, M), new(Unknowns, N, M), new(Unknowns, N, M)
        searched, margin = (unknowns.ln_P, 1.0) if goal.pair == TV else (unknowns.ln_T, 0.05)
        if not self.progress.low - margin < searched < self.progress.high + margin:
            return nan
        used, last = coexistence(fluid, unknowns, phases, residuals, J, with_jacobian), len(u) - 1
        if not used:
            return nan
        _balances(phases, residuals[used:], J[used:], with_jacobian)
        first[:] = 0.0
        first.ln_T, first.ln_P = goal.pair == TV, goal.pair < TV
        if goal.pair == VU:
            residuals[last - 1] = _volume_excess(phases, goal.first, first)
        else:  # two phases that are alike make the Jacobian singular, and a step may then move what is given
            residuals[last - 1] = (unknowns.ln_T if goal.pair == TV else unknowns.ln_P) - log(goal.first)
        residuals[last] = excess(fluid, goal, self.gases, phases, second)
        volume = last - 1 if goal.pair == VU else last
        if goal.pair >= TV and residuals[volume] > 0.0:  # a step in ln V would empty a bubble that is merely too large
            residuals[volume] = 1.0 - exp(-residuals[volume])
        if with_jacobian:
            J[last - 1], J[last] = flat(first), flat(second)
        return largest(residuals)

    def precision(self, u: Vector) -> Precision:
        return PRECISION

    def advance(self, u: Vector, step: Vector) -> float:
        fluid, phases, progress = self.fluid, self.phases, self.progress
        unknowns, changes = view(Unknowns, u, fluid.N, phases.count), view(Unknowns, step, fluid.N, phases.count)
        resolved, length = resolution(phases, changes), safe_length(phases.z, unknowns, changes)
        emptied, least = -1, 0.0
        add_multiple(-length, step, u)
        for p in range(phases.count):
            phase, own = phases.phase[p], unknowns.phase[p]
            room = phase.V / set_composition(fluid, phase.x) - 1.0
            growth = 1.0 - length * changes.phase[p].fraction
            if growth <= least:
                emptied, least = p, growth
            own.fraction = min(phase.fraction * (growth if growth > 0.0 else 0.1), 1.0)
            unpack_phase(phases.z, own, phase)
            own.ln_V = max(own.ln_V, log(set_composition(fluid, phase.x) * (1.0 + 0.4 * room)))
        progress.vanished, progress.emptied = 0 <= emptied == progress.emptied and phases.count > 1, emptied
        return nan if progress.vanished else resolved


@shared
def meet(fluid: Fluid, goal: Goal, gases: IdealGases, phases: Phases, low: float, high: float) -> float:
    """Solve in place, dropping phases that vanish. Return the variable of the search; NaN unless it is in the range."""
    progress = new(_Progress)
    progress.low, progress.high = low, high
    equations = _Specified(fluid, goal, gases, phases, progress)
    for _ in range(phases.count):
        u, none = new(Unknowns, fluid.N, phases.count), fluid.system[:0]
        u.ln_T, u.ln_P, progress.emptied, progress.vanished = log(phases.T), log(phases.P), -1, False
        for p in range(phases.count):
            pack_phase(phases.phase[p], u.phase[p])
        solved = newton(equations, flat(u), none, none, fluid.system, 25) != 0.0
        unpack(u, phases)
        if not progress.vanished:
            searched = u.ln_P if goal.pair == TV else u.ln_T
            return searched if solved and low - 1e-9 <= searched <= high + 1e-9 else nan
        remove(phases, progress.emptied)
    return nan
