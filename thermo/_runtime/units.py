"""The units of machine code, and the names that they are cached under.

A name holds a hash of all that the code was made from and for, so that stale code cannot be found.
"""

import os
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from .._core.job import Job
from .cache import digest

CHECKED = os.environ.get("EOSFORGE_CHECKED", "0") not in ("", "0")
PACKAGE = __name__.rsplit(".", 2)[0]
SYMBOL = "eosforge_unit"  # the one function that a unit exports
FAULT_SYMBOL = "eosforge_fault"  # what checked code calls instead of going out of bounds
ENTRY, SOLVER, SHARED, KERNEL = "entry", "solver", "shared", "kernel"


class KernelSource(NamedTuple):
    """A class of kernels: the text of its module, and its name there."""

    model: str
    title: str
    text: bytes


class Unit(NamedTuple):
    """An entry point, a job's solver, a function that solvers share, or a kernel."""

    kind: str
    name: str  # "module:function", or a kernel's
    job: Job | None = None
    source: KernelSource | None = None

    def __str__(self) -> str:
        if self.source:
            part = "" if self.source.title == "Helmholtz" else f" ({self.source.title})"
            return f"the {self.name} kernel of {self.source.model}{part}"
        return self.name.rpartition(":")[2].replace("_", " ")


class Code(NamedTuple):
    """An object file, and all shared functions and kernels that it may come to call."""

    shared: tuple[str, ...]
    kernels: tuple[str, ...]
    image: bytes = b""


def solver_unit(job: Job) -> Unit:
    return Unit(SOLVER, f"{PACKAGE}._solvers.{job.solver}", job._replace(what="", numbers=("",) * len(job.numbers)))


def source_hashes() -> tuple[str, str]:
    """Of the files that decide a kernel's code, and of those that decide a solver's."""

    def of(*folders: str) -> str:
        paths = sorted(path for folder in folders for path in (Path(__file__).parents[1] / folder).rglob("*.py"))
        return digest(*(part for path in paths for part in (path.name.encode(), path.read_bytes())))

    runtime = of("_core", "_runtime")
    return runtime, runtime + of("_numerics", "_solvers")


# Taken now, as the layouts are imported: files that change later must not be mixed with those.
SOURCE_HASHES = source_hashes()


@cache
def processor() -> tuple[str, str]:
    """The name and the features that code is made for: this machine's, unless numba's variables say otherwise."""
    from llvmlite import binding

    name = os.environ.get("NUMBA_CPU_NAME") or binding.get_host_cpu_name()
    try:
        features = "" if os.environ.get("NUMBA_CPU_NAME") else binding.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every system
        features = ""
    return name, os.environ.get("NUMBA_CPU_FEATURES", features)


@cache
def _toolchain() -> bytes:
    from llvmlite import __version__, binding

    # numba's version stands in the name of its metadata folder. importlib.metadata takes a tenth of a warm start.
    spec = find_spec("numba")
    numba = sorted(path.name for path in Path(str(spec and spec.origin)).parents[1].glob("numba-*-info"))
    parts = numba, __version__, sys.implementation.cache_tag, binding.get_process_triple(), processor()
    return repr((*parts, CHECKED)).encode()


@cache
def _kernel_hash(source: KernelSource) -> str:
    return digest(source.title.encode(), source.text)


def file_of(unit: Unit) -> str:
    """Its path within the cache."""
    if unit.source:
        made_of = SOURCE_HASHES[0] + _kernel_hash(unit.source)
    else:
        made_of = SOURCE_HASHES[1]
    name = unit.name.removeprefix(f"{PACKAGE}.").replace(":", ".")
    return f"compiled/{digest(made_of.encode(), _toolchain())}/{name}.{unit.kind}"
