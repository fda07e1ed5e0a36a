"""The two functions by which Python enters compiled code.

Each is a builtin of the kind METH_FASTCALL. Its `self` is a tuple: a packed `Binding`, and what that refers to.
"""

from math import inf, nan

from numba import types

from .._core.block import Binding, Fluid
from .._core.job import Task
from .._core.jobs.phase import GivenLanes, StateLanes
from .._core.layout import LANES, Matrix, Vector
from .._core.status import BAD_INPUT, OK
from .compiler import compiled
from .fluid import acquire, call_solver, release
from .lanes import where
from .memory import flat, free, new, vector, view
from .objects import (
    as_matrix,
    as_vector,
    as_whole,
    discard,
    from_whole,
    new_array,
    peek,
    plain_number,
    plain_numbers,
    release_gil,
    take_gil,
    tuple_item,
    unpacked,
)
from .units import CHECKED

ENTRY_SIGNATURE = types.int64(types.int64, types.int64, types.int64)
_Z, _A, _B, _OPTION, _TASK, _ROWS, _CODES = range(7)  # the arguments
_ROOM = 4096  # numbers on the stack, which spare a small mixture the heap
_GIVEN, _WIDTH = map(Task._fields.index, ("given", "width"))


@compiled
def _argument(arguments: int, place: int) -> int:
    return peek(arguments + 8 * place, 64)


@compiled
def _as_fractions(amounts: Vector, z: Vector) -> bool:
    """Of one state or of lanes. Amounts that are not valid make z NaN."""
    total = 0.0
    for i in range(len(z)):
        total += where(amounts[i] >= 0.0, amounts[i], nan)
    total = where(total < inf, total, nan)
    for i in range(len(z)):
        z[i] = amounts[i] / total
    return total > 0.0


@compiled
def _run(
    binding: Binding, fluid: Fluid, amounts: Vector, a: float, b: float, option: int, given: Vector, row: Vector
) -> int:
    z = amounts if binding.follows else vector(fluid.N)
    if not (binding.follows or _as_fractions(amounts, z)):
        return BAD_INPUT
    fluid.T = nan  # so that nothing of the last point is taken over
    if CHECKED:
        row[:] = nan
    return call_solver(binding.solver, fluid, z, a, b, option, given, row)


def single_calls(bound: int, arguments: int, count: int) -> int:
    """(z, a, b, option, task) -> a new row, or else a status code.

    Only z, a and b may come from a user. If they are no plain numbers, the code is BAD_INPUT.
    """
    binding, task = view(Binding, unpacked(tuple_item(bound, 0))), _argument(arguments, _TASK)
    a, b = plain_number(binding, _argument(arguments, _A)), plain_number(binding, _argument(arguments, _B))
    z = as_vector(_argument(arguments, _Z)) if binding.follows else vector(binding.components)
    if not (a == a and b == b and (binding.follows or plain_numbers(binding, _argument(arguments, _Z), z))):
        return from_whole(BAD_INPUT)
    row = new_array(binding, as_whole(tuple_item(task, _WIDTH)))
    if not row:
        return row
    option, given = as_whole(_argument(arguments, _OPTION)), unpacked(tuple_item(task, _GIVEN))
    room = vector(_ROOM)
    space, thread = acquire(binding.block, room), 0 if binding.is_quick else release_gil()
    status = _run(binding, space.fluid, z, a, b, option, given, as_vector(row))
    release(space, room)
    if thread:
        take_gil(thread)
    if status == OK:
        return row
    discard(row)
    return from_whole(status)


@compiled
def _run_in_lanes(binding: Binding, fluid: Fluid, z: Matrix, a: Vector, b: Vector, option: int, rows: Matrix) -> None:
    """Up to LANES states; spare lanes repeat the last, so that no answer depends on its place. A failure is NaN."""
    given, last = new(GivenLanes, fluid.N), len(rows) - 1
    taken = view(Matrix, given, fluid.N + 2, LANES)
    found = view(Matrix, new(StateLanes, fluid.N), len(rows[0]), LANES)  # the widest row
    for lane in range(LANES):
        taken[0][lane], taken[1][lane] = a[min(lane, last)], b[min(lane, last)]
    for i in range(fluid.N):
        for lane in range(LANES):
            taken[2 + i][lane] = z[min(lane, len(z) - 1)][i]
    _as_fractions(given.z, given.z)
    call_solver(binding.in_lanes, fluid, flat(given), nan, nan, option, a[:0], flat(found))
    for lane in range(len(rows)):
        for k in range(len(found)):
            rows[lane][k] = found[k][lane]


def array_calls(bound: int, arguments: int, count: int) -> int:
    """(z, a, b, option, task, rows, codes) -> OK. The arrays hold contiguous doubles; z may be one row for all."""
    binding, option = view(Binding, unpacked(tuple_item(bound, 0))), as_whole(_argument(arguments, _OPTION))
    z, rows = as_matrix(_argument(arguments, _Z)), as_matrix(_argument(arguments, _ROWS))
    a, b = as_vector(_argument(arguments, _A)), as_vector(_argument(arguments, _B))
    given, codes = unpacked(tuple_item(_argument(arguments, _TASK), _GIVEN)), as_vector(_argument(arguments, _CODES))
    space, thread = acquire(binding.block, codes[:0]), release_gil()
    for k in range(len(codes)):
        own, codes[k] = z[k if len(z) > 1 else 0 :], OK
        if binding.in_lanes and k % LANES == 0:
            _run_in_lanes(binding, space.fluid, own, a[k:], b[k:], option, rows[k : min(k + LANES, len(rows))])
        if not (binding.in_lanes and rows[k][0] == rows[k][0]):
            codes[k] = _run(binding, space.fluid, own[0], a[k], b[k], option, given, rows[k])
        if codes[k] != OK:
            rows[k] = nan
    free(space)
    take_gil(thread)
    return from_whole(OK)
