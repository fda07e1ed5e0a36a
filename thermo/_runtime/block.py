"""A mixture's numbers laid out for compiled code, and its jobs as functions that Python can call."""

import ctypes
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np

from .._core.block import Binding, MixtureBlock, ModelHead
from .._core.job import Job
from .._core.kernels import IN_DUALS, IN_LANES, SLOTS, Constants
from .._core.layout import Reader, layout
from .._core.parameter import Parameter
from .._core.units import Array
from .faults import raising_faults
from .loader import Wanted, load
from .units import CHECKED, ENTRY, KERNEL, KernelSource, Unit, solver_unit

SINGLE_CALLS, ARRAY_CALLS = (Unit(ENTRY, f"{__package__}.entry:{name}") for name in ("single_calls", "array_calls"))
_METH_FASTCALL = 0x80
_TYPES = dict(array=np.ndarray, float64=np.float64, list=list, tuple=tuple, float=float, int=int)
_PYARRAY_NEW = 93  # its place in the table of numpy's C interface


class _MethodDefinition(ctypes.Structure):
    """PyMethodDef."""

    _fields_ = [("name", ctypes.c_char_p), ("code", ctypes.c_void_p), ("flags", ctypes.c_int), ("doc", ctypes.c_char_p)]


_new_builtin = ctypes.PYFUNCTYPE(
    ctypes.py_object, ctypes.POINTER(_MethodDefinition), ctypes.py_object, ctypes.c_void_p
)(("PyCFunction_NewEx", ctypes.pythonapi))


@cache
def _numpy_function(place: int) -> int:
    """Its address, found as numpy's `import_array` finds it for an extension in C."""
    pointer_of = ctypes.PYFUNCTYPE(ctypes.POINTER(ctypes.c_void_p), ctypes.py_object, ctypes.c_char_p)
    capsule = import_module("numpy._core._multiarray_umath")._ARRAY_API
    return pointer_of(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, None)[place]


class Kernels:
    """One class of a model's kernels. Its table has the address of each one that a job has needed."""

    def __init__(self, namespace: Any, source: KernelSource, has_unknowns: bool) -> None:
        self.namespace, self._source = namespace, source
        self._has_lanes = namespace.CUBIC and not has_unknowns  # an iteration would end at another step in each lane
        self.table = np.zeros(len(SLOTS))
        self._addresses: dict[Unit, int] = {}

    def wanted(self, units: Iterable[Unit]) -> list[Wanted]:
        offered = {name for name in SLOTS if hasattr(self.namespace, name)}
        again = IN_DUALS | IN_LANES if self._has_lanes else IN_DUALS
        offered |= {name for name, plain in again.items() if plain in offered}
        return [(unit, self._source, frozenset(offered)) for unit in units]

    def solvers(self, job: Job, entry: Unit) -> list[Unit]:
        """The job's own, and that for lanes if this entry and these kernels use it."""
        in_lanes = job.in_lanes if entry == ARRAY_CALLS and self._has_lanes else None
        return [solver_unit(own) for own in (job, in_lanes) if own]

    def load(self, *units: Unit) -> dict[Unit, int]:
        """The addresses of these units, once all kernels that they call are in the table."""
        if not all(unit in self._addresses for unit in units):
            addresses = load(self.wanted(units))
            for unit, address in addresses.items():
                if unit.kind == KERNEL:
                    self.table[SLOTS.index(unit.name)] = address
            self._addresses.update(addresses)
        return self._addresses

    def address(self, name: str) -> int:
        """Of a kernel's machine code."""
        unit = Unit(KERNEL, name, source=self._source)
        return self.load(unit)[unit]

    def callable(self, name: str) -> Callable[..., None]:
        """A kernel's machine code, as a function of the arguments that its source has."""
        real = ctypes.c_double
        array = [ctypes.c_void_p, ctypes.c_int64][: 1 + CHECKED]
        kind = ctypes.CFUNCTYPE(None, ctypes.c_int64, *array * 2, real, real, *array * 5)
        code = kind(self.address(name))

        def parts(value: Any) -> list[Any]:
            return [value.ctypes.data, value.size][: len(array)] if isinstance(value, np.ndarray) else [value]

        return _reporting(lambda *arguments: code(*(part for value in arguments for part in parts(value))))


def _reporting(call: Callable[..., Any]) -> Callable[..., Any]:
    return raising_faults(call) if CHECKED else call


class Block:
    """It holds addresses, so it is never pickled. Whatever it hands out keeps the memory that it refers to alive."""

    def __init__(self, kernels: Kernels, N: int, values: Mapping[Parameter, Array], R: float) -> None:
        self.kernels, self.N = kernels, N
        constants = Constants(kernels.namespace, values, N)
        c, pure_c = constants.c(), constants.c(alone=True)
        head = layout(ModelHead).zeros(
            components=N,
            is_cubic=kernels.namespace.CUBIC,
            R=R,
            kernels=kernels.table.ctypes.data,
            c=c.ctypes.data,
            c_size=c.size,
            pure_c=pure_c.ctypes.data,
            pure_c_size=pure_c.shape[1],
            w_size=constants.work_size(),
            pure_w_size=constants.work_size(alone=True),
        )
        shared = layout(MixtureBlock, N).zeros(model=head)
        self.pure: Reader = shared.pure
        self._bound: dict[tuple[str, Unit], Callable[..., Any]] = {}
        self._address, self._memory = shared.array.ctypes.data, (shared.array, c, pure_c, kernels)

    def bind(self, job: Job, entry: Unit = SINGLE_CALLS) -> Callable[..., Any]:
        """The job as a builtin function; `entry.py` has its arguments."""
        if (job.solver, entry) not in self._bound:
            solvers = self.kernels.solvers(job, entry)
            addresses = self.kernels.load(*solvers, entry)
            binding = layout(Binding).zeros(block=self._address, components=self.N)
            binding.fill(**dict(zip(("solver", "in_lanes"), map(addresses.get, solvers), strict=False)))
            binding.fill(follows=bool(job.follows), is_quick=job.is_quick, is_writable=job.is_writable)
            binding.fill(new_array=_numpy_function(_PYARRAY_NEW))
            packed = binding.fill(**{f"{name}_type": id(kind) for name, kind in _TYPES.items()}).array.tobytes()
            bound = _new_builtin(_definition(addresses[entry]), (packed, self._memory), None)
            self._bound[job.solver, entry] = _reporting(bound)
        return self._bound[job.solver, entry]

    def prepare(self, job: Job) -> int | None:
        """Work out what follows from the parameters. Return a component for which that fails, if any."""
        task = job.task(self.N)
        row = task.row.read(self.bind(job)(np.ones(self.N), 0.0, 0.0, 0, task))
        self.pure.array[:] = row.pure.array
        return int(row.defined) if row.defined < self.N else None


_DEFINITIONS: dict[int, _MethodDefinition] = {}  # never freed, since a builtin reads its own even as it is destroyed


def _definition(address: int) -> _MethodDefinition:
    return _DEFINITIONS.setdefault(address, _MethodDefinition(b"eosforge_job", address, _METH_FASTCALL, None))
