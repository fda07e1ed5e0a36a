"""Wall-clock time from a new interpreter to a first flash, in a cache folder that starts empty."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from importlib import resources
from pathlib import Path

from . import inputs
from .peers import Thermopack, answer
from .report import duration

T, P = 260.0, 3e6
PATIENCE = 900  # seconds
NUMPY_IMPORTS = 3.5  # the longest warm start, in units of starting Python and importing numpy
RTOL, RTOL_BY_NAME = 1e-5, 5e-3  # by name, the constants are the library's own

CUBIC = """
from sympy import log, sqrt
from eosforge.derive import EOS, R, T, V, component, i, j, n, pair, sum_over

Tc, Pc, omega = component("Tc", unit="K"), component("Pc", unit="Pa"), component("omega")
kij = pair("kij", default=0)
m = 0.37464 + 1.54226 * omega[i] - 0.26992 * omega[i] ** 2
a = 0.4572355289213822 * (R * Tc[i]) ** 2 / Pc[i] * (1 + m * (1 - sqrt(T / Tc[i]))) ** 2
D = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j]), i, j)
B = sum_over(n[i] * 0.07779607390388846 * R * Tc[i] / Pc[i], i)
attraction = D / (2 * sqrt(2) * B) * log((V + (1 + sqrt(2)) * B) / (V + (1 - sqrt(2)) * B))
model = EOS("My cubic", helmholtz=-sum_over(n[i], i) * R * T * log(1 - B / V) - attraction)
"""


def _own_pc_saft():
    """The built-in formula as a user's file. Under a new name it cannot be served by the shipped kernels."""
    source = resources.files("eosforge.derive").joinpath("models/pcsaft.py").read_text(encoding="utf-8")
    return source.replace('"PC-SAFT"', '"My SAFT"') + "\nmodel = pcsaft\n"


def _script(fluid, eos="PR", formula=None, by_name=False, critical=False):
    """A user's program that prints the vapour fraction of one flash, or a critical temperature."""
    z = fluid.z.tolist()
    if critical:
        found = f"[(c.T, c.P, c.V) for c in [mix.critical_point({z})]]"
    else:
        found = f"[(p.fraction, p.z, p.label) for p in mix.flash({z}, T={T}, P={P}).phases]"
    if by_name:
        components = repr(list(fluid.names))
    else:
        arguments = (
            f"{name!r}, " + ", ".join(f"{key}={value!r}" for key, value in parameters.items())
            for name, parameters in fluid.parameters(eos).items()
        )
        components = "[" + ", ".join(f"thermo.Component({text})" for text in arguments) + "]"
    return (
        f"{formula or f'model = {eos!r}'}\n"
        "from eosforge import thermo\n"
        f"mix = thermo.Mixture({components}, eos=model, kij={fluid.kij.tolist()})\n"
        f"found = {found}\n"
        "print(float(found[0][0]))\n"
    )


def _launch(folder, report, fluid, eos="PR", formula=None, by_name=False, critical=False):
    """Seconds taken by one run of the program. Its answer is checked against a peer."""
    path = folder / "first_flash.py"
    path.write_text(_script(fluid, eos, formula, by_name, critical), encoding="utf-8")
    env = os.environ | {"EOSFORGE_CACHE": str(folder / "cache")}
    start = time.perf_counter()
    done = subprocess.run([sys.executable, path], cwd=folder, env=env, capture_output=True, text=True, timeout=PATIENCE)
    seconds = time.perf_counter() - start
    peer = Thermopack(fluid, eos)
    expected = answer(peer.critical_point() if critical else peer.flash(T, P))[0][0]
    if done.returncode:
        report.case("Errors", f"exec({path.read_text(encoding='utf-8')!r})", done.stderr[-300:])
        return float("inf")
    if not abs(float(done.stdout) / expected - 1) < (RTOL_BY_NAME if by_name else RTOL):
        report.case("Wrong answers", f"exec({path.read_text(encoding='utf-8')!r})", f"should print {expected}")
    return seconds


def _import_numpy(folder):
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", "import numpy"], cwd=folder, capture_output=True, check=True)
    return time.perf_counter() - start


def _warm_start(folder, report, rounds):
    """The ratio depends less on the machine than the seconds do. The two take turns, so that a drift touches both."""
    pairs = [(_import_numpy(folder), _launch(folder, report, inputs.standard(5))) for _ in range(rounds)]
    numpy, ours = map(min, zip(*pairs, strict=True))
    report.row("Warm cache", duration(ours), "< 1.5 s", report.verdict(ours < 1.5))
    cells = f"{ours / numpy:.2f}× {duration(numpy)}", f"≤ {NUMPY_IMPORTS}×"
    report.row("The same, against `import numpy`", *cells, report.verdict(ours / numpy <= NUMPY_IMPORTS))


def _source_bytes(folder):
    """Of the Python files in the cache, wherever they lie."""
    return sum(path.stat().st_size for path in (folder / "cache").rglob("*.py"))


def run(report, options):
    report.table("Start-up", "From a new interpreter to a first flash", "Measured", "Target", "Verdict")
    report.note("From the second on, the rows share one cache, so a new formula finds the solvers compiled.")
    again = 1 if options.quick else 5
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def row(title, limit, runs, **program):
            seconds = min(_launch(folder, report, inputs.standard(5), **program) for _ in range(runs))
            report.row(title, duration(seconds), f"< {limit} s", report.verdict(seconds < limit))

        row("A user's cubic to a critical point instead, empty cache", 15, 1, formula=CUBIC, critical=True)
        shutil.rmtree(folder / "cache")
        row("Empty cache", 60, 1)
        _warm_start(folder, report, again)
        row("Warm cache, components by name", 2.5, again, by_name=True)
        shipped = _source_bytes(folder)
        row("A user's cubic, first time", 15, 1, formula=CUBIC)
        row("A user's cubic, second time", 3, again, formula=CUBIC)
        few = _source_bytes(folder) - shipped
        _launch(folder, report, inputs.standard(20), formula=CUBIC)
        many = _source_bytes(folder) - shipped
        sizes = f"{few:,} and {many:,} bytes"
        report.row("Its generated code, after 5 and 20 components", sizes, "equal", report.verdict(0 < few == many))
        row("A user's PC-SAFT, first time", 90, 1, eos="PC-SAFT", formula=_own_pc_saft())
        row("A user's PC-SAFT, second time", 3, again, eos="PC-SAFT", formula=_own_pc_saft())
