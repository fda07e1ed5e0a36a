"""The contract between the generator and the solvers: the kernels of a model, and the layout of their arrays."""

from collections.abc import Iterable, Sequence

from .units import Array

INTERFACE = 1
KERNELS = (
    "prepare",
    "temperature",
    "composition",
    "pressure",
    "gradient",
    "audit",
    "hessian",
    "thermal",
    "cubic_form",
    "quartic_form",
    "tensor",
)
ARGUMENTS = ("N", "c", "w", "T", "V", "n", "u", "scalar", "vector", "matrix")


def size_of(polynomial: Sequence[int], N: int) -> int:
    """The length of an array that holds `polynomial[rank]` values of each rank, for N components."""
    return sum(count * N**power for power, count in enumerate(polynomial))


def write_parameters(c: Array, sizes: Sequence[int], N: int, values: Iterable[Array]) -> None:
    """Each row of c begins its scalars, its vectors and its matrices with the parameters of that rank."""
    starts = [size_of(sizes[:rank], N) for rank in range(3)]
    for value in values:
        rank = value.ndim - 1
        c[:, starts[rank] : starts[rank] + N**rank] = value.reshape(len(value), -1)
        starts[rank] += N**rank
