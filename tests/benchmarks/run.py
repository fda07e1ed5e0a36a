"""Runs the benchmark and prints Markdown tables. The exit status is 1 after a wrong answer, but not a missed target."""

import argparse
import importlib
import os
import sys
from pathlib import Path

SECTIONS = ("speed", "costs", "growth", "startup", "operations", "critical", "flash", "hunt")
SIZES = (2, 3, 5, 10, 20)
THREAD_POOLS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS")


def positive(text):
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def parse(rows, families, models, kinds):
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("sections", nargs="*", metavar="section", help=f"any of {', '.join(SECTIONS)}; default: all")
    add("--quick", action="store_true", help="a smoke test: few rounds and cases, and times that mean little")
    add("--only", nargs="+", choices=rows, metavar="ROW", help=f"speed: rows to time, of {', '.join(rows)}")
    add("--sizes", nargs="+", type=int, choices=SIZES, default=SIZES, help="speed: components")
    add("--count", type=positive, help="random cases; default: critical 5,000, flash 1,000,000, hunt 500,000")
    add("--seed", type=positive, default=1969, help="critical, flash, hunt: seed of the random cases")
    for name, choices in (("families", families), ("models", models), ("kinds", kinds)):
        add(f"--{name}", nargs="+", choices=choices, default=choices, help=f"hunt: only these {name}")
    add("--workers", type=positive, default=os.cpu_count(), help="flash, hunt: processes; default: one per core")
    add("--failures", type=Path, metavar="FILE", help="hunt: write every failure to this file, as JSON lines")
    add("--no-peers", dest="peers", action="store_false", help="critical, flash: leave out the peers' failure rates")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in SECTIONS]:
        parser.error(f"no section {unknown[0]!r}; choose from {', '.join(SECTIONS)}")
    return options


def main():
    os.environ.update(dict.fromkeys(THREAD_POOLS, "1"))  # before numpy or a peer starts a pool
    os.environ["RUST_BACKTRACE"] = "0"  # a peer's panic is counted as its error
    sys.path[0] = str(Path(__file__).resolve().parents[1])
    from benchmarks.hunt_inputs import FAMILIES, KINDS, MODELS
    from benchmarks.modern import MODERN
    from benchmarks.report import Report, environment
    from benchmarks.speed import ROWS

    options, report = parse(ROWS, tuple(FAMILIES), MODELS + MODERN, KINDS), Report()
    print(f"# Benchmark{' (smoke test: do not quote the times)' if options.quick else ''}\n\n{environment()}")
    for name in options.sections or (("speed",) if options.only else SECTIONS):
        try:
            importlib.import_module(f"benchmarks.{name}").run(report, options)
        finally:
            report.flush()
    print(f"\nTargets met: {report.met}. Missed: {report.missed}. Wrong answers or errors: {report.wrong}.")
    return 1 if report.wrong else 0


if __name__ == "__main__":
    sys.exit(main())
