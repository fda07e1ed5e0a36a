"""The equations of coexisting phases in their volumes, which stay regular for pure fluids and near critical points.

Each phase has its unit sum and its pressure, and all but the first have the first one's fugacities. That leaves
N + 2 equations for the caller to add. The feed z only sets the scale of traces.
"""

from math import exp, inf, log

from ..._core.block import Fluid
from ..._core.jobs.equilibrium import PhaseUnknowns, Unknowns
from ..._core.layout import Matrix, Vector
from ..._numerics.newton import Precision
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import vector, view
from ..phase.model import RT, gradient, hessian, set_composition, set_temperature, thermal
from ..phase.phases import TINY, Phase, Phases, separation

# The step is a `resolution`.
PRECISION = Precision(reuse=1e-9, residual=1e-10, step=1e-4, floor=1e-10, noise=1e-4)


@compiled
def pack_phase(phase: Phase, own: PhaseUnknowns) -> None:
    own.ln_V, own.fraction = log(phase.V), phase.fraction
    for i in range(phase.N):
        own.ln_x[i] = log(max(phase.enrichment[i], TINY))


@compiled
def unpack_phase(z: Vector, own: PhaseUnknowns, phase: Phase) -> None:
    """This also normalises the unknowns."""
    total = 0.0
    for i in range(phase.N):
        phase.enrichment[i] = exp(own.ln_x[i])
        total += phase.enrichment[i] * z[i]
    shift = log(total)
    for i in range(phase.N):
        own.ln_x[i] -= shift
        phase.enrichment[i] = max(phase.enrichment[i] / total, TINY)
        phase.x[i] = phase.enrichment[i] * z[i]
    phase.V, phase.fraction = exp(own.ln_V), own.fraction


@compiled
def unpack(u: Unknowns, phases: Phases) -> None:
    phases.T, phases.P, phases.count = exp(u.ln_T), exp(u.ln_P), u.M
    for p in range(u.M):
        unpack_phase(phases.z, u.phase[p], phases.phase[p])


@compiled
def _add_derivatives(fluid: Fluid, phases: Phases, p: int, Z: float, J: Matrix) -> None:
    """Phase p's own two rows, and its part in the rows of the fugacities. Its composition is fixed."""
    N, M, T, x, V = fluid.N, phases.count, fluid.T, phases.phase[p].x, phases.phase[p].V
    F_nV, F_nT = vector(N), vector(N)
    F_V, F_VV = hessian(fluid, x, V, F_nV, fluid.A)
    F_TV = thermal(fluid, x, V, F_nT)[2]
    unit_sum, pressure = view(Unknowns, J[p], N, M), view(Unknowns, J[M + p], N, M)
    unit_sum.phase[p].ln_x = x
    pressure.ln_T, pressure.ln_P, pressure.phase[p].ln_V = Z - V * T * F_TV, -Z, -V * (F_V + V * F_VV) - Z
    for i in range(N):
        pressure.phase[p].ln_x[i] = -V * F_nV[i] * x[i]
    sign, fugacities = 1.0 if p else -1.0, J[2 * M :]
    for q in range(max(p, 1), p + 1 if p else M):
        for i in range(N):
            row = view(Unknowns, fugacities[(q - 1) * N + i], N, M)
            by_x, F_nn = row.phase[p].ln_x, fluid.A[i]
            for j in range(N):
                by_x[j] = sign * F_nn[j] * x[j]
            by_x[i] += sign
            row.phase[p].ln_V = sign * (V * F_nV[i] - 1.0)
            row.ln_T += sign * T * F_nT[i]


@shared
def coexistence(fluid: Fluid, u: Unknowns, phases: Phases, residuals: Vector, J: Matrix, with_jacobian: bool) -> int:
    """Unpack the phases and fill in their equations, leaving later ones zero. Count them; 0 if a phase is too dense.

    Each phase's `ln_phi` gets ln(f/z) but for a constant.
    """
    N, M = fluid.N, u.M
    unpack(u, phases)
    set_temperature(fluid, phases.T)
    residuals[:] = 0.0
    if with_jacobian:
        J[:] = 0.0
    for p in range(M):
        phase, own, fugacities = phases.phase[p], u.phase[p], residuals[2 * M :]
        if not phase.V > set_composition(fluid, phase.x):
            return 0
        Z = phases.P * phase.V / RT(fluid)
        residuals[M + p] = 1.0 - phase.V * gradient(fluid, phase.x, phase.V, phase.ln_phi)[1] - Z
        for i in range(N):
            phase.ln_phi[i] += own.ln_x[i] - own.ln_V
            if p:
                fugacities[(p - 1) * N + i] = phase.ln_phi[i] - phases.phase[0].ln_phi[i]
        if with_jacobian:
            _add_derivatives(fluid, phases, p, Z, J)
    return 2 * M + (M - 1) * N


@compiled
def safe_length(z: Vector, u: Unknowns, step: Unknowns) -> float:
    """The part of a step, to be subtracted, that stays within reach of the linearisation. Traces move more freely."""
    excess = max(1.0, abs(step.ln_T) / 0.2, abs(step.ln_P) / 4.0)
    for p in range(u.M):
        excess = max(excess, abs(step.phase[p].ln_V) / (0.5 + abs(step.ln_P)))
        for i in range(u.N):
            change = -step.phase[p].ln_x[i]
            if abs(change) > 1.0:
                room = -3.0 - u.phase[p].ln_x[i] - log(z[i])
                excess = max(excess, abs(change) / (max(1.0, room) if change > 0.0 else 2.0 + 10.0 * max(room, 0.0)))
    return 1.0 / excess


@compiled
def keep_clear(fluid: Fluid, z: Vector, own: PhaseUnknowns, phase: Phase) -> None:
    """After a step from `phase`, leave it a part of the room that it had above the model's smallest volume."""
    room = phase.V / set_composition(fluid, phase.x) - 1.0
    unpack_phase(z, own, phase)
    own.ln_V = max(own.ln_V, log(set_composition(fluid, phase.x) * (1.0 + min(0.4 * room, 1.0))))


@compiled
def resolution(phases: Phases, step: Unknowns) -> float:
    """The step over the least separation of two phases. It stays large on the way to a trivial solution."""
    moved, closest = 0.0, inf
    for p in range(phases.count):
        moved = max(moved, abs(step.phase[p].ln_V))
        for i in range(phases.N):
            moved = max(moved, abs(step.phase[p].ln_x[i]) * phases.phase[p].x[i])
        for q in range(p):
            closest = min(closest, separation(phases.phase[p], phases.phase[q]))
    return (moved + 1e-9) / closest
