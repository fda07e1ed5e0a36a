"""Runs each job at 1, 2 and 200 components, where it allows that, and prints the answers and the jobs as JSON."""

import json

import numpy as np

from eosforge import thermo
from eosforge.thermo._runtime.loader import _LINKED

NAMES = ["C1", "C2", "C3", "nC4", "nC5", "nC6", "nC7", "nC8", "CO2", "N2"]


def feed(size, eos):
    """Copies of ten substances, each with a critical temperature of its own."""
    mix = thermo.Mixture([NAMES[(2 + 8 * k) % 10 if size < 3 else k % 10] for k in range(size)], eos)
    if size > 10:
        mix = mix.with_parameters(Tc=mix.parameters["Tc"] * (1 + 1e-4 * np.arange(size)))
    return mix, np.full(size, 1 / size)


def one_phase(mix, z):
    state, u = mix.state(z, T=450, P=1e6), np.ones(len(z) + 2)
    yield from (mix.ln_phi(z, [300, 450], 1e6), state.dlnphi_dn, state.Cp, mix.state(z, T=450, V=1e-3).P)
    yield state.dlnphi_d("R")
    yield mix.state(z, T=np.linspace(300, 450, 11), P=1e6).V
    yield mix.helmholtz_derivatives(z, T=450, P=1e6).cubic_form(u)
    yield mix.helmholtz_derivatives(z, T=450, P=1e6).tensor[0, 0]
    yield from (mix.second_virial(z, 450), mix.raoult_correction(z, T=450, P=1e5, Psat=z * 1e5, V_liquid=z * 1e-4))


def equilibria(mix, z):
    half = mix.flash(z, T=280, vapor_fraction=0.3)
    yield from (half.P, mix.flash(z, T=280, P=[0.9 * half.P, 1e8]).V, mix.flash(z, T=280, V=half.V).P)
    yield from (
        mix.flash(z, P=half.P, H=half.H).T,
        mix.flash(z, P=half.P, S=half.S).T,
        mix.flash(z, U=half.U, V=half.V).T,
    )
    yield from (mix.bubble_point(z, P=2e6).T, mix.dew_point(z, T=300).P, mix.bubble_point(z, T=[900.0]).status)
    yield mix.envelope(z, spacing=0.3).cricondentherm.T


def critical_states(mix, z):
    yield from (mix.critical_point(z).T, mix.critical_point(z, executor=Here()).P, mix.critical_points(z)[0].stable)
    yield max(branch.T.max() for branch in mix.spinodal(z, T_min=150, T_max=200))


class Here:
    """An executor that waits for nothing."""

    def submit(self, function):
        self.result = function
        return self

    def cancel(self):
        pass


def two_and_three_components():
    wet, sour = (
        thermo.Mixture(["water", "C1", "nC8"], kij={(0, 1): 0.5, (0, 2): 0.5}),
        thermo.Mixture(["C1", "H2S"], kij=0.08),
    )
    yield from (wet.flash([1, 1, 1], T=300, P=2e6).fractions, wet.flash([1, 1, 1], T=300, vapor_fraction=0.1).P)
    for mix, z in ((wet, [1, 1, 1]), (sour, [1, 1])):
        yield [edge.T.max() for edge in mix.envelope(z, spacing=0.3).three_phase]
    yield from (
        sour.critical_locus().end_points[0].T,
        sour.pxy_diagram(190).three_phases[0].P,
        sour.spinodal(T=250)[0].P[0],
    )
    yield thermo.Mixture(["nC12", "nC13"], kij=0.012).critical_locus().end_points[0].T
    yield thermo.Mixture(["C1", "C3"]).txy_diagram(6e6).critical_points[0].T
    ternary = thermo.Mixture(["C1", "C3", "nC5"])
    yield from (ternary.ternary_diagram(350, 1e7).critical_points[0].x, ternary.critical_points_at(T=350, P=1e7)[0].z)
    yield _softness(sour)
    yield thermo.fit(thermo.Mixture(["C1", "C3"]), thermo.CriticalData(z=[0.2, 0.4], T=[354, 333])).values


def _softness(mix):
    from eosforge.thermo._core.jobs.critical import SOFTNESS
    from eosforge.thermo._model.calls import fetch

    return fetch(mix, SOFTNESS, [1, 1], 300, 1e-4).eigenvalue


def gibbs_energy_model(mix, z):
    state = mix.state(z, T=600, P=1e6)
    yield from (state.ln_phi, state.H_res, state.Cp_res, state.dlnphi_d("Tc", 0), *mix.quantities(z, 600).values())


def answers():
    for size in (1, 2, 200):
        for part in (one_phase, equilibria, critical_states):
            yield from part(*feed(size, "PR"))
        yield from gibbs_energy_model(*feed(size, "ES68"))
    for part in (one_phase, equilibria, critical_states):
        yield from part(*feed(2, "BWRS"))
    yield from two_and_three_components()
    for eos, names in (("CPA", ["water", "methanol", "C1"]), ("GERG-2008", ["C1", "CO2", "nC4"])):
        yield from one_phase(thermo.Mixture(names, eos), np.full(3, 1 / 3))
    cliffs = thermo.Mixture([thermo.Component("A", Tc=1100, Vc=3e-3, omega=0.75), "C1", "water"], "BWRS", kij=0.3)
    yield cliffs.flash([0.5, 0.3, 0.2], T=265, P=np.geomspace(1e4, 1e7, 10)).status


if __name__ == "__main__":
    found = [np.ravel(answer).astype(float).tolist() for answer in answers()]
    print(json.dumps({"answers": found, "solvers": sorted({unit.job.solver for unit in _LINKED if unit.job})}))
