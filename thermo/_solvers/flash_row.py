"""The row of results that every kind of equilibrium shares."""

from math import nan

from .._core.status import NOT_CONVERGED, OK
from .fluid import MAX_PHASES, Fluid, audit, temperature
from .jit import compiled
from .jobs import TRACE
from .memory import Pointer, at, fill, stack, vector
from .phase import is_liquid, is_liquid_among_others, reduced_density
from .split import Split, composition, count, enrichment, fraction_of, volume_of

REPORTED_PHASES = MAX_PHASES - 1
# The row of any equilibrium: T, P, the number of phases, whether it is stable, how many phases are vapour (0 or 1),
# then for three phases their fractions, volumes and compositions. Absent phases have fraction 0 and NaN for the rest.
FLASH_T, FLASH_P, FLASH_COUNT, FLASH_STABLE, FLASH_VAPORS, FLASH_FRACTIONS = range(6)
FLASH_VOLUMES = FLASH_FRACTIONS + REPORTED_PHASES
FLASH_X = FLASH_VOLUMES + REPORTED_PHASES


@compiled
def _begins_with_liquid(fluid: Fluid, row: Pointer) -> bool:
    """A phase that has little in common with the others, such as an oil over water, is labelled as if it were alone."""
    N, x, V, shared = fluid.N, at(row, FLASH_X), row[FLASH_VOLUMES], 0.0
    for p in range(1, int(row[FLASH_COUNT])):
        for i in range(N):
            shared += min(x[i], x[p * N + i])
    return is_liquid(fluid, x, V) if shared < 0.2 else is_liquid_among_others(fluid, x, V)


@compiled
def write_split(fluid: Fluid, z: Pointer, P: float, split: Split, stable: bool, out: Pointer) -> int:
    """Write an equilibrium's row, least dense phase first, after checking the balance and the model's limits."""
    N, phases, densities, left = split.N, count(split), stack(MAX_PHASES), vector()
    out[FLASH_T], out[FLASH_P], out[FLASH_COUNT], out[FLASH_STABLE] = temperature(fluid), P, phases, stable
    for p in range(phases):
        densities[p] = reduced_density(fluid, composition(split, p), volume_of(split)[p])
    for place in range(phases, REPORTED_PHASES):
        out[FLASH_FRACTIONS + place], out[FLASH_VOLUMES + place] = 0.0, nan
        fill(N, nan, at(out, FLASH_X + place * N))
    fill(N, 1.0, left)
    for p in range(phases):
        place = 0
        for q in range(phases):
            place += densities[q] < densities[p] or (densities[q] == densities[p] and q < p)
        x, V, fraction = at(out, FLASH_X + place * N), volume_of(split)[p], fraction_of(split)[p]
        out[FLASH_FRACTIONS + place], out[FLASH_VOLUMES + place] = fraction, V
        for i in range(N):
            x[i] = composition(split, p)[i] if z[i] >= TRACE else enrichment(split, p)[i] * z[i]
            left[i] -= fraction * enrichment(split, p)[i]
        status = audit(fluid, x, V)
        if status != OK:
            return status
    out[FLASH_VAPORS] = not _begins_with_liquid(fluid, out)
    for i in range(N):
        if not abs(left[i]) < 1e-9:
            return NOT_CONVERGED
    return OK
