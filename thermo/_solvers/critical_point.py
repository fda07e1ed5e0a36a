"""The hottest critical point of a composition."""

from .._core.status import NO_SOLUTION, OK
from .critical_scan import POINTS_SIZE, default_window, scan
from .fluid import Fluid
from .jobs import job, with_traces
from .memory import Pointer, at, copy, stack, vector


@job("the critical point", "hessian", "cubic_form")
def hottest_critical_point(fluid: Fluid, z: Pointer, a: float, b: float, option: int, out: Pointer) -> int:
    """T, P and V, then z."""
    x, points = vector(), stack(POINTS_SIZE)
    with_traces(fluid.N, z, x)
    status = scan(fluid, x, default_window(fluid, z), points)
    if status != OK or points[0] == 0.0:
        return status or NO_SOLUTION
    copy(3, at(points, 1), out)
    copy(fluid.N, z, at(out, 3))
    return OK
