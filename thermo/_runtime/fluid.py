"""A thread's work space for one mixture, and the calls through addresses: to a model's kernels, and to a job."""

from collections.abc import Callable
from math import nan
from typing import Any

from numba import types

from .._core.block import Fluid, MixtureBlock, ModelHead, Workspace
from .._core.job import Job
from .._core.kernels import KERNELS
from .._core.layout import Matrix, Rows, Vector, dimensions
from .compiler import c_type, compiled
from .memory import Definition, address_of, allocate, at_address, primitive
from .units import CHECKED
from .views import WHOLE, Span, View, require

_SLOTS, _ADDRESSES = len(KERNELS), Rows[int]
_WHOLE, _REAL, _VECTOR = types.int64, types.float64, View(Vector)
_ARRAY = _VECTOR if CHECKED else types.CPointer(_REAL)  # unchecked, a kernel has no use for a length
KERNEL_SIGNATURE = types.void(_WHOLE, _ARRAY, _ARRAY, _REAL, _REAL, *[_ARRAY] * 5)
SOLVER_SIGNATURE = _WHOLE(View(Fluid), _VECTOR, _REAL, _REAL, _WHOLE, _VECTOR, _VECTOR)


def _caller(signature: Any) -> Callable[..., Definition]:
    def define(address: Any, *given: Any) -> Definition:
        def write(context: Any, builder: Any, address: Any, *values: Any) -> Any:
            arguments = [
                builder.extract_value(value, 0)
                if isinstance(to, types.CPointer)
                else context.cast(builder, value, of, to)
                for value, of, to in zip(values, given, signature.args, strict=True)
            ]
            result = builder.call(builder.inttoptr(address, c_type(context, signature).as_pointer()), arguments)
            return context.get_dummy_value() if signature.return_type == types.void else result

        return signature.return_type, write

    return define


@primitive(_caller(KERNEL_SIGNATURE))
def _call_kernel(address: int, *arguments: Any) -> None:
    raise NotImplementedError


@primitive(_caller(SOLVER_SIGNATURE))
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
        for record, memory in zip(records[::-1], (row, given.between(WHOLE(len(extra)), given.sizes[0])), strict=False):
            span = memory._replace(kind=record, sizes=[sizes[name] for name in dimensions(record)])
            if CHECKED:
                same = builder.icmp_signed("==", span.width(), memory.sizes[0])
                require(context, builder, same, "the job declares {} numbers and has {}", span.width(), memory.sizes[0])
            arguments.insert(len(kept), span.load())
        return context.make_tuple(builder, result, arguments)

    result = types.Tuple([*(SOLVER_SIGNATURE.args[k] for k in kept), *map(View, records)])

    @primitive(lambda *_: (result, write))
    def declared(*arguments: Any) -> Any:
        raise NotImplementedError

    def solver(fluid: Fluid, z: Vector, a: float, b: float, option: int, given: Vector, row: Vector) -> int:
        return function(*declared(fluid, z, a, b, option, given, row))

    return solver


@compiled
def acquire(address: int) -> Workspace:
    """Work space for the mixture whose block is at this address. It is to be given back with `free`."""
    model = at_address(ModelHead, address)
    space = allocate(Workspace, model.components, model.w_size, model.pure_w_size)
    fluid, alone = space.fluid, space.alone
    fluid.model, fluid.pure = model, at_address(MixtureBlock, address, model.components).pure
    fluid.w, fluid.alone, fluid.T = address_of(space.w), address_of(alone), nan
    alone.model, alone.w = model, address_of(space.pure_w)
    alone.model.c_size, alone.model.w_size = model.pure_c_size, model.pure_w_size
    return space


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
