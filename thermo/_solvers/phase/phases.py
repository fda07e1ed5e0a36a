"""A feed divided into phases. Every solver that deals with more than one phase holds them in this form."""

from math import inf, log

from ..._core.block import Fluid
from ..._core.layout import MAX_PHASES, Matrix, N, Record, Rows, Vector, sized
from ..._runtime.compiler import compiled
from .fugacity import ln_phi
from .model import RT, gradient, set_composition

# Solvers carry an absent component as a trace this small, which changes no digit of the others' results.
TRACE = 1e-250
TINY = 1e-300
LEAST_PRESENT = 1e10 * TRACE  # a mole fraction below this is that of an absent component


class Phase(Record):
    fraction: float
    V: float
    packing: float
    x: Vector = sized(N)
    enrichment: Vector = sized(N)  # x/z, which stays in range however small a trace is
    ln_phi: Vector = sized(N)


class Phases(Record):
    T: float
    P: float
    count: int
    stable: bool
    has_vapor: bool
    z: Vector = sized(N)
    phase: Rows[Phase] = sized(MAX_PHASES)  # the one after the last is the stability test's trial


@compiled
def with_traces(z: Vector, x: Vector) -> None:
    for i in range(len(x)):
        x[i] = max(z[i], TRACE)


@compiled
def remove(phases: Phases, p: int) -> None:
    phases.count -= 1
    phases.phase[p] = phases.phase[phases.count]


@compiled
def separation(a: Phase, b: Phase) -> float:
    """The largest difference between two phases, in ln V or in a mole fraction."""
    apart = abs(log(a.V / b.V))
    for i in range(a.N):
        apart = max(apart, abs(a.x[i] - b.x[i]))
    return apart


@compiled
def merge(other: Phase, phase: Phase) -> None:
    """Add another phase to this one, as if their volumes added up."""
    phase.fraction += other.fraction
    weight = other.fraction / phase.fraction if other.fraction else 0.0
    phase.V += weight * (other.V - phase.V)
    for i in range(phase.N):
        phase.x[i] += weight * (other.x[i] - phase.x[i])
        phase.enrichment[i] += weight * (other.enrichment[i] - phase.enrichment[i])


@compiled
def update(fluid: Fluid, phases: Phases, phase: Phase) -> bool:
    """Work out one of the phases from its enrichment, on the root nearest to its last one."""
    x, y, total = phase.x, phase.enrichment, 0.0
    for i in range(fluid.N):
        x[i] = y[i] * phases.z[i]
        total += x[i]
    inverse = 1.0 / total
    for i in range(fluid.N):
        x[i] *= inverse
        y[i] = max(y[i] * inverse, TINY)
    phase.V, phase.packing = ln_phi(fluid, x, phases.P, phase.packing, phase.ln_phi)
    return phase.V > 0.0


@compiled
def update_at_volume(fluid: Fluid, P: float, phase: Phase) -> bool:
    """Work out ln φ from a phase's composition and its known volume, which may be a critical one."""
    phase.packing = set_composition(fluid, phase.x) / phase.V
    F, ln_Z = gradient(fluid, phase.x, phase.V, phase.ln_phi)[0], log(P * phase.V / RT(fluid))
    for i in range(fluid.N):
        phase.ln_phi[i] -= ln_Z
    return abs(F + ln_Z) < inf


@compiled
def gibbs_energy(phases: Phases, potentials: Matrix) -> float:
    """G/RT but for a constant. Fills in ln(x φ/z), a row per phase."""
    total = 0.0
    for p in range(phases.count):
        phase, mu, share = phases.phase[p], potentials[p], 0.0
        for i in range(phases.N):
            mu[i] = log(phase.enrichment[i]) + phase.ln_phi[i]
            share += phase.x[i] * mu[i]
        total += phase.fraction * share
    return total
