"""How time and memory grow with the number of components and of points."""

import math
import tracemalloc

import numpy as np

from . import critical_judge, flash_judge, inputs
from .ours import Ours
from .peers import answer
from .report import duration
from .timing import best_times

SAME_COST = 1.15  # leaves room for the noise of timing
SCRATCH_SHARE, SCRATCH_BYTES = 0.1, 2e6  # memory allowed beyond the results
FLASH_STATES = inputs.FLASH_STATES[::11]


def _faults(fluid, ours):
    """What the judges find wrong with the answers being timed."""
    if not critical_judge.confirm(fluid, answer(ours.critical_point())[0]):
        yield "critical_point(f.z)", "not a critical point"
    for T, P in FLASH_STATES:
        phases = zip(*((p.fraction, p.z, p.V) for p in ours.mix.flash(fluid.z, T=T, P=P).phases), strict=True)
        if why := flash_judge.fault(fluid, T, P, *map(np.array, phases)):
            yield f"flash(f.z, T={T}, P={P})", why


def _components(report, quick):
    report.table("Growth with components", "Job", "20", "200", "Exponent", "Target", "Verdict")
    fluids = inputs.subdivided(1), inputs.subdivided(10)
    small, large = map(Ours, fluids)
    for call, why in _faults(fluids[1], large):
        report.case("Wrong answers", f"f = subdivided(10); f.mixture().{call}", why)
    for title, method, states, limit in (
        ("ln φ", "ln_phi", [inputs.LN_PHI_STATE], 2),
        ("Critical point", "critical_point", [()], 3),
        ("TP flash", "flash", FLASH_STATES, 3),
    ):
        contenders = [[getattr(ours, method)(*state).run for state in states] for ours in (small, large)]
        for runs in contenders:
            runs[0]()
        few, many = best_times(contenders, quick)
        power = math.log10(many / few)
        report.row(title, duration(few), duration(many), f"{power:.2f}", f"≤ {limit}", report.verdict(power <= limit))


def _memory(run):
    """Bytes held by the result, and the peak during the call."""
    tracemalloc.start()
    result = run()
    held, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    del result
    return held, peak


def _points(report, quick):
    counts = (1000, 10_000) if quick else (100_000, 1_000_000)
    report.table("Growth with points, 5 components", "Job", "Measure", "Figures", "Ratio", "Target", "Verdict")
    ours = Ours(inputs.standard(5))
    arrays = [np.tile(np.transpose(inputs.FLASH_STATES), count // len(inputs.FLASH_STATES)) for count in counts]
    for title, job in (("ln φ", ours.ln_phi_array), ("TP flash", ours.flash_array)):
        runs = [job(T, P).run for T, P in arrays]
        runs[0]()
        few, many = np.divide(best_times([[run] for run in runs], quick), counts)
        cells = f"time per point: {counts[1]:,}, {counts[0]:,}", f"{duration(many)}, {duration(few)}"
        report.row(title, *cells, f"{many / few:.2f}", f"≤ {SAME_COST}", report.verdict(many / few <= SAME_COST))
        held, peak = _memory(runs[1])
        limit = 1 + SCRATCH_SHARE + SCRATCH_BYTES / held
        cells = "memory: peak, results", f"{peak / 1e6:.1f} MB, {held / 1e6:.1f} MB", f"{peak / held:.2f}"
        report.row(title, *cells, f"≤ {limit:.2f}", report.verdict(peak / held <= limit))


def run(report, options):
    _components(report, options.quick)
    _points(report, options.quick)
