"""What a further answer costs, as a multiple of the calculation that it rests on."""

import numpy as np

from eosforge import thermo

from . import inputs
from .ours import read_phases
from .report import duration
from .timing import best_times

FITTED_POINTS = 600


def _caloric(size):
    fluid = inputs.standard(size)
    mix, z, (T, P) = fluid.mixture("PR", heat_capacities=True), fluid.z, inputs.LN_PHI_STATE

    def flashes(read):
        return [lambda T=T, P=P: read(mix.flash(z, T=T, P=P)) for T, P in inputs.FLASH_STATES]

    def state(read):
        return [lambda: read(mix.state(z, T=T, P=P))]

    with_H = flashes(lambda flash: (read_phases(flash), flash.H))
    yield "A flash with its H", size, with_H, "the flash", flashes(read_phases), 1.7
    with_H = state(lambda own: (own.Z, own.label, own.H, own.S, own.Cp))
    yield "A state with its H, S and Cp", size, with_H, "the state", state(lambda own: (own.Z, own.label)), 1.7


def _fit():
    """Made-up bubble points of methane and butane, with 1 % of scatter in P, from kij = 0."""
    rng, true = np.random.default_rng(1969), inputs.standard(2).mixture("PR")
    T, first = rng.uniform(220, 340, FITTED_POINTS), rng.uniform(0.02, 0.55, FITTED_POINTS)
    x, mix = np.column_stack([first, 1 - first]), true.with_parameters(kij=0)
    points = true.bubble_point(x, T=T)
    data = thermo.BubbleData(T=T, P=points.P * np.exp(rng.normal(0, 0.01, len(T))), x=x, y=points.x[:, 0])
    fit, one_pass = (lambda: thermo.fit(mix, data, "kij").values), (lambda: mix.bubble_point(x, T=T, threads=1).P)
    yield f"Fitting kij to {FITTED_POINTS} bubble points", 2, [fit], "one pass", [one_pass], 40


def run(report, options):
    report.table("Costs", "Job", "Components", "Time", "Against", "Its time", "Multiple", "At most", "Verdict")
    for title, size, whole, name, part, most in (*_caloric(2), *_caloric(10), *_fit()):
        whole[0](), part[0]()
        long, short = best_times([whole, part], options.quick)
        cells = duration(long), name, duration(short), f"{long / short:.2f}×", f"{most}×"
        report.row(title, size, *cells, report.verdict(long / short <= most))
