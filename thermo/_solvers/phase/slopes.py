"""The jobs that run a kernel on dual numbers, for the slope of all that it returns."""

from ..._core.block import Fluid
from ..._core.jobs.phase import DualConstants, DualOutput, DualState
from ..._core.layout import Dual, Rows
from ..._core.status import OK
from ..._runtime.compiler import Kernel, compiled
from ..._runtime.fluid import run_on_duals
from ..._runtime.memory import allocate, free, new

_DUALS = Rows[Dual]
_PREPARE, _TEMPERATURE, _COMPOSITION = Kernel("prepare_duals"), Kernel("temperature_duals"), Kernel("composition_duals")
_GRADIENT, _HESSIAN, _CUBIC_FORM = Kernel("gradient_duals"), Kernel("hessian_duals"), Kernel("cubic_form_duals")


@compiled
def _slopes(fluid: Fluid, kernel: int, state: DualState, given: DualConstants, row: DualOutput) -> int:
    c, w, unused = allocate(_DUALS, len(given.c)), allocate(_DUALS, given.w_size), new(_DUALS, 8)
    c[:] = given.c
    run_on_duals(fluid, _PREPARE, c, w, state, unused, unused, unused)
    run_on_duals(fluid, _TEMPERATURE, c, w, state, unused, unused, unused)
    # A model's unknowns stop when their values are right. A second run starts from there, with the right slopes too.
    for _ in range(2):
        run_on_duals(fluid, _COMPOSITION, c, w, state, unused, unused, unused)
        run_on_duals(fluid, kernel, c, w, state, row.scalars, row.vectors, row.matrix)
    free(c)
    free(w)
    return OK


@compiled
def gradient_slopes(fluid: Fluid, state: DualState, given: DualConstants, row: DualOutput) -> int:
    return _slopes(fluid, _GRADIENT, state, given, row)


@compiled
def hessian_slopes(fluid: Fluid, state: DualState, given: DualConstants, row: DualOutput) -> int:
    return _slopes(fluid, _HESSIAN, state, given, row)


@compiled
def cubic_form_slopes(fluid: Fluid, state: DualState, given: DualConstants, row: DualOutput) -> int:
    return _slopes(fluid, _CUBIC_FORM, state, given, row)
