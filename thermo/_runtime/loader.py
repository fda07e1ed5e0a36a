"""Finding machine code in the cache or having it compiled, and linking it into this process, where it stays."""

import ctypes
import json
import os
import threading
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple

from .._core.errors import UnsupportedError
from . import cache as folder
from .faults import FAULT_HOOK
from .units import FAULT_SYMBOL, KERNEL, SHARED, SYMBOL, Code, KernelSource, Unit, file_of

_FEW_WORKERS = 4  # many processes of a cluster may each start as many at once

# A unit, and the kernels for it to run on. Those that the class lacks, such as `audit` without limits, are left out.
Wanted = tuple[Unit, KernelSource | None, frozenset[str]]


class Linked(NamedTuple):
    address: int
    code: Code  # without its image
    library: Any  # which keeps the code mapped


_LINKED: dict[Unit, Linked] = {}
_lock = threading.RLock()


def _unlock_in_child() -> None:
    global _lock
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_unlock_in_child)


def _cached(unit: Unit) -> Code | None:
    content = folder.read(file_of(unit))
    if content is None:
        return None
    head, _, image = content.partition(b"\n")
    return Code(*map(tuple, json.loads(head)), image)  # type: ignore[call-arg, arg-type]


def _needs(code: Code, source: KernelSource | None, offered: frozenset[str]) -> list[Wanted]:
    units = [Unit(SHARED, name) for name in code.shared]
    units += [Unit(KERNEL, name, source=source) for name in code.kernels if name in offered]
    return [(unit, None, frozenset()) for unit in units]


class Gathering:
    """Gets the code of some units and of all that they need: from this process, the cache or the workshop."""

    def __init__(self, workers: int, report: Callable[[str], None]) -> None:
        self.found: dict[Unit, Code] = {}
        self.compiled, self.unsaved = 0, 0
        self._workers, self._report = workers, report
        self._workshop: Any = None
        self._awaiting: dict[Unit, list[Wanted]] = {}  # the wishes for units whose needs are not yet known

    def run(self, wanted: Iterable[Wanted]) -> "Gathering":
        if os.environ.get("NUMBA_DISABLE_JIT", "0") not in ("", "0"):
            raise UnsupportedError("the solvers run only as machine code, so NUMBA_DISABLE_JIT must not be set")
        try:
            self._seek(wanted)
            while self._workshop and (news := self._workshop.next()):
                self._receive(*news)
        finally:
            if self._workshop:
                self._workshop.close()
        return self

    def _seek(self, wanted: Iterable[Wanted]) -> None:
        for unit, *kernels in wanted:
            code = self.found.get(unit) or (_LINKED[unit].code if unit in _LINKED else None)
            if code is None and unit not in self._awaiting:
                code = _cached(unit)
            if code is not None:
                self.found[unit] = code
                self._seek(_needs(code, *kernels))  # type: ignore[arg-type]
                continue
            if unit not in self._awaiting:
                self._order(unit)
            self._awaiting.setdefault(unit, []).append((unit, *kernels))  # type: ignore[arg-type]

    def _order(self, unit: Unit) -> None:
        if self._workshop is None:
            from .workshop import Workshop

            self._report("compiling; this happens once")
            self._workshop = Workshop(self._workers)
        self._workshop.order(unit)

    def _receive(self, unit: Unit, code: Code) -> None:
        """A worker tells first what a unit needs, so that others can start on that, and then sends its image."""
        self.found[unit] = code
        self._seek(self._awaiting.pop(unit, []))
        if code.image:
            self.compiled += 1
            self.unsaved += not folder.store(file_of(unit), json.dumps(code[:2]).encode() + b"\n" + code.image)
            self._report(f"compiled {unit} ({self.compiled} of {self._workshop.orders})")


@cache
def _linker() -> Any:
    from llvmlite import binding

    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    return binding.create_lljit_compiler(suppress_errors=True)


def _link(unit: Unit, code: Code) -> Linked:
    from llvmlite import binding

    builder = binding.JITLibraryBuilder().add_object_img(code.image).add_current_process().export_symbol(SYMBOL)
    builder.import_symbol(FAULT_SYMBOL, ctypes.cast(FAULT_HOOK, ctypes.c_void_p).value)
    for name in code.shared:
        builder.import_symbol(name, _LINKED[Unit(SHARED, name)].address)
    try:
        library = builder.link(_linker(), os.urandom(8).hex())
    except RuntimeError as error:
        raise UnsupportedError(f"the machine code of {unit} cannot be linked on this system: {error}") from None
    return Linked(library[SYMBOL], code._replace(image=b""), library)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def load(wanted: Iterable[Wanted]) -> dict[Unit, int]:
    """The addresses of these units and of all that they need. Fresh code is linked just as cached code is."""
    with _lock:
        found = Gathering(min(cores(), _FEW_WORKERS), folder.announce).run(wanted).found
        # A unit lists all that its callees do, and those too, so this puts it after them.
        for unit in sorted(found.keys() - _LINKED.keys(), key=lambda unit: len(found[unit].shared)):
            _LINKED[unit] = _link(unit, found[unit])
        return {unit: _LINKED[unit].address for unit in found}
