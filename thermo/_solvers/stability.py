"""The tangent-plane test of given phases, for the solvers of critical points and phase boundaries."""

from math import nan

from .._core.status import NOT_CONVERGED, OK, UNDEFINED
from .fluid import Fluid, set_temperature
from .jobs import job, with_traces
from .memory import Pointer, at, copy, stack, vector
from .split import SPLIT_SIZE, Split, composition, place_phase, set_count, volume_of
from .trials import find_new_phase, forget_pure


@job("the stability test", "hessian")
def stability(fluid: Fluid, z: Pointer, T: float, P: float, others: int, out: Pointer) -> int:
    """Is there a phase below the tangent plane of z?

    On entry out holds the volume of z. With `others` = 1, the volume and the composition of a phase that coexists
    with z follow. On exit it holds a negative distance, and the volume and composition of a phase that has it (not
    the deepest one); or 0 if z is stable.
    """
    N, pure = fluid.N, vector()
    split = Split(N, vector(), stack(SPLIT_SIZE))
    with_traces(N, z, split.z)
    set_temperature(fluid, T)
    set_count(split, 1 + others)
    for p in range(1 + others):
        with_traces(N, at(out, 2) if p else z, composition(split, p))
        if not place_phase(fluid, P, split, p, out[p]):
            return UNDEFINED
    forget_pure(pure)
    out[0], out[1] = find_new_phase(fluid, P, split, pure, False), nan
    if out[0] < 0.0:
        out[1] = volume_of(split)[1 + others]
        copy(N, composition(split, 1 + others), at(out, 2))
    return OK if out[0] <= 0.0 else NOT_CONVERGED
