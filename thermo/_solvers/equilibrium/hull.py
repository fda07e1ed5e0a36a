"""A rough equilibrium by the simplex method, with trial phases as its columns.

Where a volume turns spurious, G has a cliff. The feed may lie beyond one, and its way downhill may end at one. This
method starts from the unmixed components and only ever visits single compositions, so cliffs do not stop it.
"""

from math import inf, log

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import REPORTED_PHASES
from ..._core.layout import Matrix, N, Record, Rows, Vector, sized
from ..._numerics.linear import add_multiple, dot, scale
from ..._runtime.compiler import compiled
from ..._runtime.memory import vector, view
from ..phase.density import STABLE
from ..phase.fugacity import ln_phi
from ..phase.phases import LEAST_PRESENT, TINY, TRACE, Phase, Phases, merge, separation
from ..stability.tangent_plane import D_OF_ABSENT, descend

_ROUGH = 1e-5  # a trial that lies less far below the plane is not taken
_SAME_PHASE = 0.1  # the separation of corners that surround one phase


class Simplex(Record):
    """N phases that add up to the feed, and the plane through them."""

    corner: Rows[Phase] = sized(N)
    inverse: Matrix = sized(N, N)  # turns a composition into amounts of the corners
    d: Vector = sized(N)


@compiled
def _unmixed(fluid: Fluid, phases: Phases, simplex: Simplex) -> None:
    simplex.inverse[:] = 0.0
    for i in range(fluid.N):
        corner = simplex.corner[i]
        corner.x[:] = TRACE
        corner.x[i], corner.fraction, simplex.inverse[i][i] = 1.0, phases.z[i], 1.0
        corner.V, corner.packing = ln_phi(fluid, corner.x, phases.P, STABLE, corner.ln_phi)
        simplex.d[i] = corner.ln_phi[i] if phases.z[i] > LEAST_PRESENT else D_OF_ABSENT


@compiled
def _pivot(simplex: Simplex, trial: Phase, distance: float) -> None:
    """Make as much of the trial as the corners can give, and put it in the place of the one that runs out."""
    used, leaving, amount = vector(simplex.N), 0, inf
    for k in range(simplex.N):
        used[k] = dot(simplex.inverse[k], trial.x)
        if used[k] > 1e-9 and simplex.corner[k].fraction < amount * used[k]:
            leaving, amount = k, simplex.corner[k].fraction / used[k]
    row, trial.fraction = simplex.inverse[leaving], amount
    scale(1.0 / used[leaving], row)
    add_multiple(distance, row, simplex.d)
    for k in range(simplex.N):
        if k != leaving:
            add_multiple(-used[k], row, simplex.inverse[k])
            simplex.corner[k].fraction = max(simplex.corner[k].fraction - amount * used[k], 0.0)
    simplex.corner[leaving] = trial


@compiled
def _lower(fluid: Fluid, phases: Phases, simplex: Simplex) -> bool:
    """Descend from each corner and from each pure component. Tell whether that has lowered the plane."""
    ln_w, lowered = vector(fluid.N), False
    for start in range(2 * fluid.N):
        corner, is_pure = simplex.corner[start // 2], start % 2 == 1
        for i in range(fluid.N):
            ln_w[i] = log(TINY + ((i == start // 2) if is_pure else corner.x[i]))
        distance = descend(fluid, phases, simplex.d, ln_w, STABLE if is_pure else corner.packing)
        if distance < -_ROUGH:
            _pivot(simplex, phases.phase[0], distance)
            lowered = True
    return lowered


@compiled
def _gather(simplex: Simplex, phases: Phases) -> None:
    """Merge the corners into phases, the largest first."""
    for _ in range(simplex.N):
        corner, nearest, apart = simplex.corner[0], 0, inf
        for k in range(simplex.N):
            corner = simplex.corner[k] if simplex.corner[k].fraction > corner.fraction else corner
        for p in range(phases.count):
            if separation(phases.phase[p], corner) < apart:
                nearest, apart = p, separation(phases.phase[p], corner)
        if apart > _SAME_PHASE and phases.count < REPORTED_PHASES and corner.fraction > 1e-9:
            phases.phase[phases.count] = corner
            phases.count += 1
        elif corner.fraction > 0.0:
            merge(corner, phases.phase[nearest])
        corner.fraction = 0.0


@compiled
def divide_roughly(fluid: Fluid, phases: Phases) -> None:
    """Leave phases whose enrichments hold the amount of each component, as `set_shares` takes them."""
    simplex, phases.count = view(Simplex, fluid.system, fluid.N), 0
    _unmixed(fluid, phases, simplex)
    for _ in range(100):
        if not _lower(fluid, phases, simplex):
            break
    _gather(simplex, phases)
    for p in range(phases.count):
        phase = phases.phase[p]
        for i in range(fluid.N):
            phase.enrichment[i] = phase.fraction * phase.x[i] + TINY
