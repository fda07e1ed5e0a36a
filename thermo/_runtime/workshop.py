"""The processes that compile. They keep numba, its settings and its memory out of the user's process."""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from itertools import count
from queue import Empty, PriorityQueue, SimpleQueue
from typing import Any

from .._core.errors import ThermoError, UnsupportedError
from .units import CHECKED, ENTRY, KERNEL, SHARED, SOLVER, SOURCE_HASHES, Code, Unit, processor

# Solvers tell what else is needed, and shared functions take longest.
_URGENCY = (SOLVER, SHARED, KERNEL, ENTRY)


def _interpreter() -> str:
    """A program that embeds Python names itself as the executable, and must not be started again."""
    if os.path.basename(sys.executable or "").lower().startswith("python"):
        return sys.executable
    folders = os.pathsep.join(os.path.join(sys.exec_prefix, part) for part in ("bin", "Scripts", ""))
    if found := shutil.which("python3", path=folders) or shutil.which("python", path=folders):
        return found
    raise UnsupportedError("there is no Python interpreter to compile with; run `eosforge compile` beforehand")


def _environment() -> dict[str, str]:
    """numba only translates: optimising each function on its own, and again in each caller, would treble the time."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    return kept | {
        "NUMBA_OPT": "0",
        "NUMBA_DISABLE_JIT": "0",
        "NUMBA_CPU_NAME": processor()[0],
        "NUMBA_CPU_FEATURES": processor()[1],
        "EOSFORGE_CHECKED": str(int(CHECKED)),
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONHASHSEED": "0",
        "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
    }


class Workshop:
    """Up to `workers` processes, each with a thread here that brings it orders."""

    def __init__(self, workers: int) -> None:
        self.orders = self._open = 0
        self._workers, self._serial = workers, count()
        self._waiting: PriorityQueue[tuple[int, int, Unit | None]] = PriorityQueue()
        self._news: SimpleQueue[tuple[Unit, Any]] = SimpleQueue()
        self._staff: list[tuple[subprocess.Popen[bytes], threading.Thread]] = []
        self._log = tempfile.TemporaryFile()

    def order(self, unit: Unit) -> None:
        self.orders, self._open = self.orders + 1, self._open + 1
        self._waiting.put((_URGENCY.index(unit.kind), next(self._serial), unit))
        if len(self._staff) < min(self._workers, self._open):
            command = [_interpreter(), "-P", "-c", f"from {__package__}.worker import serve; serve()"]
            pipe = subprocess.PIPE
            process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=self._log, env=_environment())
            self._staff.append((process, threading.Thread(target=self._attend, args=(process,), daemon=True)))
            self._staff[-1][1].start()

    def _attend(self, process: Any) -> None:
        while unit := self._waiting.get()[2]:
            try:
                pickle.dump((unit, SOURCE_HASHES), process.stdin)
                process.stdin.flush()
                for _ in ("needs", "image"):
                    self._news.put((unit, pickle.load(process.stdout)))
            except Exception:
                return self._news.put((unit, None))

    def next(self) -> tuple[Unit, Code] | None:
        """The next thing that a worker has to tell; None once all orders are done."""
        while self._open:
            with suppress(Empty):  # waiting in short spells lets Ctrl-C through on every system
                unit, answer = self._news.get(timeout=0.2)
                if not isinstance(answer, Code):
                    self._log.seek(0)
                    cause = answer or f"the compiler stopped. {self._log.read().decode(errors='replace')[-2000:]}"
                    raise ThermoError(f"cannot compile {unit}: {cause}")
                self._open -= bool(answer.image)
                return unit, answer
        return None

    def close(self) -> None:
        for process, _ in self._staff:
            self._waiting.put((-1, next(self._serial), None))
            process.kill()
        for process, thread in self._staff:
            thread.join()
            with suppress(OSError), process:
                pass  # leaving the block closes its pipes and waits for it
        self._log.close()
