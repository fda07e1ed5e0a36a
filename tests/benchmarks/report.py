"""Markdown output, and the tally of missed targets and wrong answers."""

import os
import platform
from importlib import metadata
from pathlib import Path

PACKAGES = ("eosforge", "numpy", "numba", "thermopack", "vle-thermo", "feos", "yaeos", "CoolProp")
SHOWN_PER_KIND = 10
PRELUDE = 'import sys; sys.path.insert(0, "tests"); from benchmarks.inputs import *'


class Report:
    def __init__(self):
        self.met = self.missed = self.wrong = 0
        self._notes = []
        self._cases = {}

    def table(self, title, *columns):
        self.flush()
        print(f"\n## {title}\n")
        self.row(*columns)
        self.row(*["---"] * len(columns))

    def row(self, *cells):
        print("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |", flush=True)

    def verdict(self, met):
        self.met += bool(met)
        self.missed += not met
        return "met" if met else "**missed**"

    def note(self, text):
        """A remark to print below the present table."""
        if text not in self._notes:
            self._notes.append(text)

    def case(self, kind, code, why, wrong=True):
        """A failing input, as a line of Python. A wrong answer fails the run; a flagged failure does not."""
        self.wrong += wrong
        self._cases.setdefault(kind, []).append(f"{code}  # {' '.join(str(why).split())}")

    def flush(self):
        if self._notes:
            print("\n" + "\n".join(f"- {note}" for note in self._notes))
        for kind, lines in self._cases.items():
            print(f"\n{kind} ({len(lines)}):\n\n```python", PRELUDE, *lines[:SHOWN_PER_KIND], "```", sep="\n")
        self._notes, self._cases = [], {}


def code_for(fluid, call, eos="PR", heat_capacities=False):
    """A line that repeats a call, which names the feed `f.z`."""
    return f"f = {fluid!r}; f.mixture({eos!r}{', True' if heat_capacities else ''}).{call}"


def duration(seconds):
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{float(f'{seconds * scale:.3g}'):g} {unit}"


def share(count, total):
    return f"{count} ({100 * count / max(total, 1):.1f} %)"


def _version(package):
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "(not installed)"


def _processor():
    listing = Path("/proc/cpuinfo")
    lines = listing.read_text().splitlines() if listing.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.processor() or platform.machine())


def environment():
    versions = ", ".join(f"{package} {_version(package)}" for package in PACKAGES)
    return (
        f"{_processor()}, {os.cpu_count()} cores, {platform.system()}. Python {platform.python_version()}, {versions}."
    )
