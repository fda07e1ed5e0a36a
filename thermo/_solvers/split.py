"""A feed divided into phases, as the flash holds it while it iterates."""

from math import inf, log
from typing import NamedTuple

from .fluid import MAX_PHASES, RT, Fluid, gradient, set_composition
from .jit import compiled
from .memory import MAX_COMPONENTS, Pointer, at, copy, fill
from .phase import ln_phi

_HEAD = 1 + 3 * MAX_PHASES
SPLIT_SIZE = _HEAD + 3 * MAX_PHASES * MAX_COMPONENTS
TINY = 1e-300


class Split(NamedTuple):
    """Make one as `Split(N, z, stack(SPLIT_SIZE))`, with no zero in z."""

    N: int
    z: Pointer
    data: Pointer


@compiled
def count(split: Split) -> int:
    return int(split.data[0])


@compiled
def set_count(split: Split, phases: int) -> None:
    split.data[0] = phases


@compiled
def fraction_of(split: Split) -> Pointer:
    return at(split.data, 1)


@compiled
def volume_of(split: Split) -> Pointer:
    return at(split.data, 1 + MAX_PHASES)


@compiled
def packing_of(split: Split) -> Pointer:
    return at(split.data, 1 + 2 * MAX_PHASES)


@compiled
def composition(split: Split, p: int) -> Pointer:
    return at(split.data, _HEAD + 3 * p * split.N)


@compiled
def enrichment(split: Split, p: int) -> Pointer:
    """x/z, which stays in range however small a trace is."""
    return at(split.data, _HEAD + (3 * p + 1) * split.N)


@compiled
def fugacity_row(split: Split, p: int) -> Pointer:
    """ln φ."""
    return at(split.data, _HEAD + (3 * p + 2) * split.N)


@compiled
def assign(source: Split, target: Split) -> None:
    """Copy the phases and the first free row."""
    copy(_HEAD + 3 * min(count(source) + 1, MAX_PHASES) * source.N, source.data, target.data)


@compiled
def remove(split: Split, p: int) -> None:
    last = count(split) - 1
    for column in range(3):
        split.data[1 + column * MAX_PHASES + p] = split.data[1 + column * MAX_PHASES + last]
    copy(3 * split.N, composition(split, last), composition(split, p))
    set_count(split, last)


@compiled
def update(fluid: Fluid, P: float, split: Split, p: int) -> bool:
    """Work out phase p from its enrichment, on the root nearest to its last one."""
    x, y = composition(split, p), enrichment(split, p)
    total = 0.0
    for i in range(split.N):
        x[i] = y[i] * split.z[i]
        total += x[i]
    inverse = 1.0 / total
    for i in range(split.N):
        x[i] *= inverse
        y[i] = max(y[i] * inverse, TINY)
    V, packing = ln_phi(fluid, x, P, packing_of(split)[p], fugacity_row(split, p))
    volume_of(split)[p], packing_of(split)[p] = V, packing
    return V > 0.0


@compiled
def place_phase(fluid: Fluid, P: float, split: Split, p: int, V: float) -> bool:
    """Work out phase p from its composition and its known volume, which may be a critical one."""
    x, phi = composition(split, p), fugacity_row(split, p)
    volume_of(split)[p], packing_of(split)[p] = V, set_composition(fluid, x) / V
    F, ln_Z = gradient(fluid, x, V, phi)[0], log(P * V / RT(fluid))
    for i in range(split.N):
        enrichment(split, p)[i] = x[i] / split.z[i]
        phi[i] -= ln_Z
    return abs(F + ln_Z) < inf


@compiled
def single_phase(fluid: Fluid, P: float, split: Split, near: float) -> bool:
    """Make the feed the only phase."""
    set_count(split, 1)
    fraction_of(split)[0], packing_of(split)[0] = 1.0, near
    fill(split.N, 1.0, enrichment(split, 0))
    return update(fluid, P, split, 0)


@compiled
def gibbs_energy(split: Split, potentials: Pointer) -> float:
    """G/RT but for a constant. Fills in ln(x φ/z), a row per phase."""
    total = 0.0
    for p in range(count(split)):
        x, y, phi, mu = composition(split, p), enrichment(split, p), fugacity_row(split, p), at(potentials, p * split.N)
        share = 0.0
        for i in range(split.N):
            mu[i] = log(y[i]) + phi[i]
            share += x[i] * mu[i]
        total += fraction_of(split)[p] * share
    return total
