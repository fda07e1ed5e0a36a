"""The job for saturation points and envelopes. They are one job so that the tracer is compiled only once."""

from math import inf, log

from .._core.status import BAD_INPUT, NOT_CONVERGED, OK
from .fluid import Fluid
from .jit import compiled
from .jobs import job
from .memory import Pointer, at
from .saturation import saturate
from .survey import Survey, is_pure, survey, usual_coldest, usual_start
from .tracing import Course
from .two_phase import LN_P, LN_T

# The option is one of these; for the first two, plus the branch.
AT_T, AT_P, ENVELOPE = 0, 4, 8
# An envelope's row: these, then its nodes. On entry P_MIN and T_MIN may be 0, and COUNT is the room for nodes.
COUNT, P_MIN, P_MAX, T_MIN, HEAD = range(5)


@compiled
def _envelope_plan(fluid: Fluid, z: Pointer, spacing: float, fraction: float, out: Pointer) -> Survey:
    """Lines start at a low pressure whatever the range asked for, and get a node where they enter that."""
    start, coldest = min(usual_start(fluid, z), 0.1 * out[P_MAX]), usual_coldest(fluid, z)
    out[P_MIN] = out[P_MIN] or start
    floor, T_floor = (
        log(min(out[P_MIN], start)),
        log(min(out[T_MIN] or inf, coldest * (0.1 if out[P_MIN] < start else 1))),
    )
    once = is_pure(fluid.N, z) or fraction == 0.5
    course = Course(log(out[T_MIN]), log(out[P_MIN]), floor, log(out[P_MAX]), T_floor, spacing, once)
    return Survey(course, course, at(out, HEAD), int(out[COUNT]))


@job("phase boundaries", "hessian", "thermal", "stability", "flash")
def boundary(fluid: Fluid, z: Pointer, value: float, fraction: float, option: int, out: Pointer) -> int:
    """The value is T, P or an envelope's spacing."""
    if not (0.0 < value < inf and 0.0 <= fraction <= 1.0):
        return BAD_INPUT
    if option < ENVELOPE:
        return saturate(fluid, z, LN_P if option >= AT_P else LN_T, value, fraction, option % AT_P, out)
    out[COUNT] = survey(fluid, z, fraction, _envelope_plan(fluid, z, value, fraction, out))[0]
    return OK if out[COUNT] else NOT_CONVERGED
