"""The one rule for calling a phase a vapour or a liquid; docs/flash.md states it. T must be fixed."""

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._runtime.compiler import compiled
from .model import MEAN_TC, MEAN_VC, mole_average
from .phases import Phases

_ALOOF = 0.2  # a phase that shares less of its composition with the others, such as an oil over water, is on its own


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
    phase, shared = phases.phase[lightest], 0.0
    for p in range(phases.count):
        for i in range(fluid.N if p != lightest else 0):
            shared += min(phase.x[i], phases.phase[p].x[i])
    return not is_liquid(fluid, phase.x, phase.V, shared < _ALOOF)


@compiled
def least_dense(fluid: Fluid, phases: Phases, first: int) -> int:
    """The least dense of the phases from `first` on."""
    best, lowest = first, 0.0
    for p in range(first, phases.count):
        density = reduced_density(fluid, phases.phase[p].x, phases.phase[p].V)
        if p == first or density < lowest:
            best, lowest = p, density
    return best
