"""The one rule for calling a phase a vapour or a liquid; docs/flash.md states it. T must be fixed."""

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._runtime.compiler import compiled
from .model import MEAN_TC, MEAN_VC, mole_average
from .phases import Phases

# A phase is on its own, as an oil over water is, if the others cannot be its condensate: if it shares little of its
# composition with them, or if their molecules are clearly smaller.
_ALOOF, _SMALLER = 0.2, 0.8


@compiled
def reduced_density(fluid: Fluid, x: Vector, V: float) -> float:
    return mole_average(fluid, x, MEAN_VC) / V


@compiled
def pseudo_critical_T(fluid: Fluid, x: Vector) -> float:
    """Li's (1971) average."""
    total = 0.0
    for i in range(fluid.N):
        total += x[i] * fluid.pure[i].Vc * fluid.pure[i].Tc
    return total / mole_average(fluid, x, MEAN_VC)


@compiled
def is_liquid(fluid: Fluid, x: Vector, V: float, alone: bool) -> bool:
    """Denser and colder than its pseudo-critical point. Among others, Kay's average keeps a near-critical gas a gas."""
    Tc = pseudo_critical_T(fluid, x) if alone else mole_average(fluid, x, MEAN_TC)
    return fluid.T < Tc and reduced_density(fluid, x, V) > 1.0


@compiled
def is_vapor(fluid: Fluid, phases: Phases, lightest: int) -> bool:
    """Whether the least dense of the phases is a vapour. The others are liquids."""
    phase, shared, largest = phases.phase[lightest], 0.0, 0.0
    for p in range(phases.count):
        if p != lightest:
            largest = max(largest, mole_average(fluid, phases.phase[p].x, MEAN_VC))
            for i in range(fluid.N):
                shared += min(phase.x[i], phases.phase[p].x[i])
    alone = shared < _ALOOF or largest < _SMALLER * mole_average(fluid, phase.x, MEAN_VC)
    return not is_liquid(fluid, phase.x, phase.V, alone)


@compiled
def least_dense(fluid: Fluid, phases: Phases, first: int) -> int:
    """The least dense of the phases from `first` on."""
    best, lowest = first, 0.0
    for p in range(first, phases.count):
        density = reduced_density(fluid, phases.phase[p].x, phases.phase[p].V)
        if p == first or density < lowest:
            best, lowest = p, density
    return best
