"""A thread's work space for one mixture, and the calls through addresses: to a model's kernels, and to a job."""

from collections.abc import Callable
from math import nan
from typing import Any

from numba import types

from .._core.block import Fluid, MixtureBlock, ModelHead, Workspace
from .._core.job import Job
from .._core.jobs.phase import DualState
from .._core.kernels import SLOTS
from .._core.layout import LANES, Dual, Lanes, Matrix, Rows, Vector, dimensions
from .compiler import caller, compiled
from .duals import DUAL
from .lanes import REALS
from .memory import address_of, allocate, at_address, flat, free
from .primitive import primitive
from .units import CHECKED
from .views import WHOLE, Span, View, require

_SLOTS, _ADDRESSES = len(SLOTS), Rows[int]
_WHOLE, _REAL, _VECTOR = types.int64, types.float64, View(Vector)
_ARRAY = _VECTOR if CHECKED else types.CPointer(_REAL)  # unchecked, a kernel has no use for a length
KERNEL_SIGNATURE = types.void(_WHOLE, _ARRAY, _ARRAY, _REAL, _REAL, *[_ARRAY] * 5)
_LANE_ROWS, _DUALS = Rows[Lanes], View(Rows[Dual])
DUALS_SIGNATURE = types.void(_WHOLE, _DUALS, _DUALS, DUAL, DUAL, *[_DUALS] * 5)
LANES_SIGNATURE = types.void(_WHOLE, _VECTOR, View(_LANE_ROWS), REALS, REALS, *[View(_LANE_ROWS)] * 5)
SOLVER_SIGNATURE = _WHOLE(View(Fluid), _VECTOR, _REAL, _REAL, _WHOLE, _VECTOR, _VECTOR)


@primitive(caller(KERNEL_SIGNATURE))
def _call_kernel(address: int, *arguments: Any) -> None:
    raise NotImplementedError


@primitive(caller(LANES_SIGNATURE))
def _call_on_lanes(address: int, *arguments: Any) -> None:
    raise NotImplementedError


@primitive(caller(DUALS_SIGNATURE))
def _call_on_duals(address: int, *arguments: Any) -> None:
    raise NotImplementedError


@primitive(caller(SOLVER_SIGNATURE))
def call_solver(address: int, *arguments: Any) -> int:
    """The arguments are the fluid, z, two numbers, the option, the packed input and the row."""
    raise NotImplementedError


def solver_of(job: Job, function: Callable[..., int]) -> Callable[..., int]:
    """A function of the one signature that all solvers are called by. It lays the job's records on its vectors."""
    records, extra = [record for record in (job.given, job.row) if record], job.extra_dimensions
    kept = [0, 1, *range(2, 2 + len(job.numbers)), *[4] * job.has_option]

    def write(context: Any, builder: Any, *values: Any) -> Any:
        given, row = (Span.of(context, builder, _VECTOR, value) for value in values[5:])
        sizes = {name: builder.fptosi(given.item(WHOLE(k)).load(), WHOLE) for k, name in enumerate(extra)}
        sizes["N"] = builder.extract_value(values[0], 1)
        arguments = [values[k] for k in kept]
        if job.follows:
            arguments[1] = Span.of(context, builder, _VECTOR, values[1])._replace(sizes=[sizes["N"]]).load()
        for record, memory in zip(records[::-1], (row, given.between(WHOLE(len(extra)), given.sizes[0])), strict=False):
            span = memory._replace(kind=record, sizes=[sizes[name] for name in dimensions(record)])
            if CHECKED:
                same = builder.icmp_signed("==", span.width(), memory.sizes[0])
                require(context, builder, same, "the job declares {} numbers and has {}", span.width(), memory.sizes[0])
            arguments.insert(len(kept), span.load())
        return context.make_tuple(builder, result, arguments)

    first = View(Fluid), View(job.follows or Vector)
    result = types.Tuple([*first, *(SOLVER_SIGNATURE.args[k] for k in kept[2:]), *map(View, records)])

    @primitive(lambda *_: (result, write))
    def declared(*arguments: Any) -> Any:
        raise NotImplementedError

    def solver(fluid: Fluid, z: Vector, a: float, b: float, option: int, given: Vector, row: Vector) -> int:
        return function(*declared(fluid, z, a, b, option, given, row))

    return solver


@compiled
def acquire(address: int, room: Vector) -> Workspace:
    """Work space for the mixture whose block is at this address: in the room, if that will do."""
    model = at_address(ModelHead, address)
    sizes = model.components, model.w_size * (LANES if model.is_cubic else 1) + LANES, model.pure_w_size
    space = at_address(Workspace, address_of(room), *sizes)
    if len(flat(space)) > len(room):
        space = allocate(Workspace, *sizes)
    fluid, alone = space.fluid, space.alone
    fluid.model, fluid.pure = model, at_address(MixtureBlock, address, model.components).pure
    fluid.w = address_of(space.w) + -address_of(space.w) % (8 * LANES)  # so that lanes lie in one line of the cache
    fluid.alone, fluid.T = address_of(alone), nan
    alone.model, alone.w = model, address_of(space.pure_w)
    alone.model.c_size, alone.model.w_size = model.pure_c_size, model.pure_w_size
    return space


@compiled
def release(space: Workspace, room: Vector) -> None:
    if address_of(space) != address_of(room):
        free(space)


@compiled
def pure_fluid(fluid: Fluid, i: int) -> Fluid:
    """Component i alone, at a cost that does not grow with N. It lasts until the next is asked for."""
    alone = at_address(Fluid, fluid.alone, 1)
    alone.model.c = address_of(at_address(Matrix, fluid.model.pure_c, fluid.N, fluid.model.pure_c_size)[i])
    alone.pure[0] = fluid.pure[i]
    return alone


@compiled
def kernel_address(fluid: Fluid, kernel: int) -> int:
    """0 if the model has no such kernel."""
    return at_address(_ADDRESSES, fluid.model.kernels, _SLOTS)[kernel]


@compiled
def run_kernel(
    fluid: Fluid, kernel: int, n: Vector, V: float, u: Vector, scalars: Vector, vectors: Vector, matrices: Vector
) -> None:
    model = fluid.model
    c, w = at_address(Vector, model.c, model.c_size), at_address(Vector, fluid.w, model.w_size)
    _call_kernel(kernel_address(fluid, kernel), fluid.N, c, w, fluid.T, V, n, u, scalars, vectors, matrices)


@compiled
def run_on_lanes(
    fluid: Fluid, kernel: int, T: Lanes, n: Rows[Lanes], V: Lanes, scalars: Rows[Lanes], vectors: Rows[Lanes]
) -> None:
    model = fluid.model
    c, w = at_address(Vector, model.c, model.c_size), at_address(_LANE_ROWS, fluid.w, model.w_size)
    _call_on_lanes(kernel_address(fluid, kernel), fluid.N, c, w, T, V, n, n, scalars, vectors, vectors)


@compiled
def run_on_duals(
    fluid: Fluid,
    kernel: int,
    c: Rows[Dual],
    w: Rows[Dual],
    at: DualState,
    scalars: Rows[Dual],
    vectors: Rows[Dual],
    matrix: Rows[Dual],
) -> None:
    _call_on_duals(kernel_address(fluid, kernel), fluid.N, c, w, at.T, at.V, at.z, at.u, scalars, vectors, matrix)
