"""The TP flash and the critical point on seeded random mixtures, against independent code and identities."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks import critical_judge, flash_judge, inputs
from benchmarks.inputs import Fluid

from eosforge import thermo


def assert_right(fluid, T, P):
    flash = fluid.mixture().flash(fluid.z, T=T, P=P)
    fractions, x, V = (values[: flash.n_phases] for values in (flash.fractions, flash.x, flash.volumes))
    assert flash_judge.fault(fluid, T, P, fractions, x, V) is None
    assert flash_judge.stability_fault(fluid, T, P, x, flash.stable) is None
    return flash


@pytest.mark.parametrize("batch", range(15))
def test_random_flashes_pass_an_independent_tangent_plane_search(batch):
    fluid, T, P = inputs.random_flashes(batch, seed=3)
    assert not fluid.mixture().flash(fluid.z, T=T, P=P).status.any()
    for state in zip(T[:8], P[:8], strict=True):
        assert_right(fluid, *state)


WET_GAS = dict(N2=0.0684, CO2=0.0331, C1=0.7529, C2=0.0573, nC5=0.0289, nC6=0.023, nC8=0.0018, nC9=0.0062, nC10=0.0166)
HARD = {
    "condensate beside free water": (Fluid.of(**WET_GAS, H2O=0.0118), 309.3202558857481, 25749789.56052437, 3),
    "liquid hidden behind a vapour": (
        Fluid.of(C1=0.8439, C2=0.023, nC4=0.0996, nC10=0.0335),
        189.2346657,
        4230480.8,
        2,
    ),
    "vapour fading beside near-critical liquids": (
        Fluid.of(N2=0.1349, CO2=0.0391, C1=0.6907, iC5=0.0419, nC5=0.0001, nC8=0.0317, nC9=0.0616),
        *(160.80350409298862, 3769486.2251927922, 2),
    ),
    "a trace of nearly pure water": (Fluid.of(C1=0.9, C3=0.0999, H2O=0.0001), 260.0, 1e7, 2),
    "a trace of heavy oil": (Fluid.of(C1=1.0, nC16=1e-9), 220.0, 1e6, 2),
}


@pytest.mark.parametrize(("fluid", "T", "P", "phases"), HARD.values(), ids=HARD)
def test_hard_flashes(fluid, T, P, phases):
    assert assert_right(fluid, T, P).n_phases == phases


@pytest.mark.parametrize(
    ("amounts", "kij", "T", "P"),
    [
        (dict(N2=0.5, C2=0.5), 0.05, 128.0, 3508734.0),
        (dict(C1=0.88169, CO2=0.11831), 0.141, 201.6852, 5047596.0),
        (dict(nC6=0.9678, H2O=0.0322), 0.4634, 489.2001, 2663929.0),
        (dict(CO2=0.8242, nC13=0.1758), 0.0955, 308.33358, 7828852.0),
    ],
)
def test_a_phase_near_the_solvents_critical_point_is_not_missed(amounts, kij, T, P):
    fluid = replace(Fluid.of(**amounts), kij=kij * (1 - np.eye(2)))
    assert assert_right(fluid, T, P).n_phases == 2


def test_a_live_oil_over_water_is_a_liquid():
    fluid = Fluid.of(C1=0.5, nC10=0.25, H2O=0.25)
    assert [phase.label for phase in assert_right(fluid, 377.0, 6e7).phases] == ["liquid", "liquid"]


def test_a_third_phase_with_traces_in_it_appears_smoothly():
    fluid = Fluid.of(H2S=0.4852, C1=0.4652, nC6=0.0496)
    flash = fluid.mixture().flash(fluid.z, T=142.60021797427822, P=667475.8089 * np.linspace(1 + 1e-7, 1 - 1e-7, 101))
    assert not flash.status.any() and (flash.n_phases[0], flash.n_phases[-1]) == (2, 3)
    assert (np.diff(flash.vapor_fraction) >= 0).all() and flash.vapor_fraction[-1] < 1e-3


def test_a_split_that_needs_a_fourth_phase_says_so():
    flash = assert_right(Fluid.of(N2=0.3, CO2=0.3, nC10=0.2, H2O=0.2), 200.0, 2e6)
    assert flash.n_phases == 3 and not flash.stable and "NOT STABLE" in repr(flash)


@pytest.mark.parametrize("size", [2, 5, 10])
def test_flashes_around_the_critical_point(size):
    fluid = inputs.standard(size)
    critical = fluid.mixture().critical_point(fluid.z)
    for width in (1e-3, 1e-4):
        below = assert_right(fluid, critical.T, critical.P * (1 - width))
        assert [phase.label for phase in below.phases] == ["vapor", "liquid"] and 0.3 < below.vapor_fraction < 0.7
        assert assert_right(fluid, critical.T, critical.P * (1 + width)).n_phases == 1


@pytest.mark.parametrize("eos", ["vdW", "RK", "SRK", "PR78", "RK-JZ", "BWR", "BWRS", "PC-SAFT"])
def test_splits_balance_lower_the_energy_and_ignore_the_order(eos):
    rng = np.random.default_rng(11)
    names, order = np.array(["nitrogen", "methane", "ethane", "propane", "n-pentane", "n-heptane"]), rng.permutation(6)
    z, T, P = rng.dirichlet(np.full(6, 0.6), 400), rng.uniform(250, 480, 400), 10 ** rng.uniform(5, 7.2, 400)
    mix = thermo.Mixture(names.tolist(), eos=eos)
    flash, shuffled = (
        mix.flash(z, T=T, P=P),
        thermo.Mixture(names[order].tolist(), eos=eos).flash(z[:, order], T=T, P=P),
    )
    assert not flash.status.any() and flash.stable.all()
    np.testing.assert_allclose(shuffled.x, flash.x[..., order], atol=1e-7)
    np.testing.assert_allclose(np.nansum(flash.fractions[..., None] * flash.x, axis=1), z, rtol=1e-9)
    split, (first, second) = flash.n_phases == 2, flash.phases[:2]
    assert split.sum() > 50 and (np.abs(first.V / second.V - 1)[split] > 1e-4).all()
    np.testing.assert_allclose(first.fugacities[split], second.fugacities[split], rtol=1e-8)
    change = np.sum(z * np.log(first.fugacities / mix.state(z, T=T, P=P).fugacities), axis=1)
    assert (change[split] < 1e-12).all()


def test_the_critical_point_is_the_hottest_of_an_exhaustive_scan():
    for fluid in inputs.random_fluids(60, seed=4):
        scanned, point = critical_judge.scan(fluid), fluid.mixture().critical_point(fluid.z[None])
        assert point.status[0] == (thermo.Status.OK if scanned else thermo.Status.NO_SOLUTION)
        if scanned:
            assert [point.T[0], point.P[0], point.V[0]] == pytest.approx(scanned[0], rel=1e-6)


def test_no_critical_point_is_an_error_of_its_own():
    fluid = Fluid.of(N2=0.95, nC10=0.05)
    assert fluid.mixture().critical_points(fluid.z) == [] == critical_judge.scan(fluid)
    with pytest.raises(thermo.NoSolutionError, match="there is none"):
        fluid.mixture().critical_point(fluid.z)
