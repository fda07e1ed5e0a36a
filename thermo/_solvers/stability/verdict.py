"""The stability of phases that another solver has found."""

from ..._core.block import Fluid
from ..._core.jobs.stability import Pair, Rival
from ..._core.layout import Vector
from ..._core.status import NOT_CONVERGED, OK, UNDEFINED
from ..._runtime.compiler import compiled
from ..._runtime.memory import like, new
from ..phase.model import set_temperature
from ..phase.phases import Phases, update_at_volume, with_traces
from .trials import PureLiquids, find_new_phase


@compiled
def find_rival(fluid: Fluid, known: Phases, rival: Rival) -> int:
    """Is there a phase below the plane of these? Only their T, P, volumes and compositions are read."""
    phases, pure = like(known), new(PureLiquids, fluid.N)
    phases[:], pure.are_known = known, False
    set_temperature(fluid, known.T)
    for p in range(known.count):
        phase = phases.phase[p]
        with_traces(phase.x, phase.x)
        phase.enrichment = phase.x
        if not update_at_volume(fluid, known.P, phase):
            return UNDEFINED
    rival.distance = find_new_phase(fluid, phases, pure, False)
    rival.V, rival.x = phases.phase[known.count].V, phases.phase[known.count].x
    return OK if rival.distance <= 0.0 else NOT_CONVERGED


@compiled
def stability_of_pair(fluid: Fluid, z: Vector, T: float, P: float, pair: Pair, row: Rival) -> int:
    phases = new(Phases, fluid.N)
    first, second = phases.phase[0], phases.phase[1]
    phases.T, phases.P, phases.count = T, P, 2
    first.x, first.V, second.x, second.V = z, pair.V, pair.other_x, pair.other_V
    return find_rival(fluid, phases, row)
