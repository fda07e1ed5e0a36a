"""The last checks on every kind of equilibrium, and its row of results."""

from math import nan

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import REPORTED_PHASES, EquilibriumRow
from ..._core.layout import Vector
from ..._core.status import NOT_CONVERGED, OK
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import like, vector
from ..phase.density import audit_phase
from ..phase.labels import is_vapor, least_dense
from ..phase.phases import TRACE, Phases


@shared
def conclude(fluid: Fluid, phases: Phases) -> int:
    """Put the least dense phase first, label it, and check the balance and the model's limits. T must be fixed."""
    left, spare = vector(fluid.N), like(phases.phase[0])
    left[:] = 1.0
    for p in range(phases.count):
        phase, lightest = phases.phase[p], least_dense(fluid, phases, p)
        if lightest != p:
            spare[:] = phase
            phase[:] = phases.phase[lightest]
            phases.phase[lightest] = spare
        status = audit_phase(fluid, phase.x, phase.V)
        if status != OK:
            return status
        for i in range(fluid.N):
            left[i] -= phase.fraction * phase.enrichment[i]
    phases.has_vapor = is_vapor(fluid, phases, 0)
    for i in range(fluid.N):
        if not abs(left[i]) < 1e-9:
            return NOT_CONVERGED
    return OK


@compiled
def report(phases: Phases, z: Vector, row: EquilibriumRow) -> None:
    """Write concluded phases for the feed z, whose zeros they carry as traces."""
    row.T, row.P, row.count = phases.T, phases.P, phases.count
    row.stable, row.has_vapor = phases.stable, phases.has_vapor
    for p in range(phases.count):
        phase = phases.phase[p]
        row.fractions[p], row.volumes[p] = phase.fraction, phase.V
        for i in range(phases.N):
            row.x[p][i] = phase.x[i] if z[i] >= TRACE else phase.enrichment[i] * z[i]
    for p in range(phases.count, REPORTED_PHASES):
        row.fractions[p], row.volumes[p], row.x[p] = 0.0, nan, nan
