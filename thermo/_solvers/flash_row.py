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
    x, V = at(out, FLASH_X), out[FLASH_VOLUMES]
    out[FLASH_VAPORS] = not (is_liquid(fluid, x, V) if phases == 1 else is_liquid_among_others(fluid, x, V))
    for i in range(N):
        if not abs(left[i]) < 1e-9:
            return NOT_CONVERGED
    return OK
