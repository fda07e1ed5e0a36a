"""The choice of volume, and states at the edges."""

import numpy as np
import pytest

from eosforge import thermo

MODELS = ["PR", "BWR", "BWRS", "PC-SAFT"]


def real_roots(mix, z, T, P, V):
    """Volumes and Gibbs energies at P outside the loops, by bisection on a fine grid of states at given V."""
    excess = mix.state(z, T=T, V=V).P - P
    found = np.flatnonzero((excess[:-1] > 0) & (excess[1:] < 0))
    rising = np.flatnonzero(np.diff(excess) > 0)
    rising = rising[rising > np.argmax(np.diff(excess) < 0)]  # cold PC-SAFT turns again at close packing
    found = found[(found < rising.min(initial=len(V))) | (found > rising.max(initial=-1))]
    low, high = V[found], V[found + 1]
    for _ in range(45):
        middle = (low + high) / 2
        above = mix.state(z, T=T, V=middle).P > P
        low, high = np.where(above, middle, low), np.where(above, high, middle)
    return low, mix.state(z, T=T, V=low).ln_phi_mean


@pytest.mark.parametrize("eos", MODELS)
def test_each_requested_root_is_the_one_that_a_fine_grid_finds(eos):
    mix, rng = thermo.Mixture(["ethane", "n-heptane"], eos=eos), np.random.default_rng(1)
    V, most = np.geomspace(2e-5, 10.0, 6000), 0
    for _ in range(40):
        z, T, P = rng.dirichlet([1, 1]), rng.uniform(70, 500), 10 ** rng.uniform(3.5, 7)
        volumes, gibbs = real_roots(mix, z, T, P, V)
        most = max(most, len(volumes))
        for phase, expected in (("liquid", volumes[0]), ("vapor", volumes[-1]), ("stable", volumes[gibbs.argmin()])):
            assert mix.state(z, T=T, P=P, phase=phase).V == pytest.approx(expected, rel=1e-9), (z, T, P, phase)
    assert most == 2


@pytest.mark.parametrize("eos", MODELS)
def test_the_narrow_loop_just_below_the_critical_point_is_seen(eos):
    mix = thermo.Mixture(["propane"], eos=eos)
    critical = mix.critical_point([1])
    T = critical.T * (1 - 1e-6)
    P = mix.state([1], T=T, V=critical.V).P
    liquid, vapor = (mix.state([1], T=T, P=P, phase=phase).V for phase in ("liquid", "vapor"))
    assert 0.98 * critical.V < liquid < 0.9995 * critical.V and 1.0005 * critical.V < vapor < 1.02 * critical.V


@pytest.mark.parametrize("eos", MODELS)
def test_vanishing_pressure_gives_the_ideal_gas_and_keeps_the_liquid(eos):
    mix, z = thermo.Mixture(["propane", "n-heptane"], eos=eos), [0.2, 0.8]
    gas = mix.state(z, T=300.0, P=1e-20)
    assert [gas.Z - 1, *gas.ln_phi, gas.H_res, gas.S_res, gas.Cp_res] == pytest.approx([0] * 6, abs=1e-9)
    liquids = mix.state(z, T=300.0, P=[1e-20, 1e-3], phase="liquid")
    assert liquids.fugacities[0] == pytest.approx(liquids.fugacities[1], rel=1e-8)


def test_a_light_gas_far_above_its_critical_temperature_is_no_liquid():
    states = thermo.Mixture(["hydrogen", "helium"]).state(
        [1, 1], T=[[300], [1500]], P=np.geomspace(1, 1e9, 10), phase="liquid"
    )
    assert (states.label == "vapor").all() and (states.Z > 0.99).all() and (np.diff(states.V) < 0).all()


@pytest.mark.parametrize("eos", MODELS)
def test_absurd_states_end_in_finite_numbers_or_a_typed_error(eos):
    mix, z = thermo.Mixture(["methane", "n-heptane"], eos=eos), [0.5, 0.5]
    before, refused = mix.flash(z, T=300.0, P=1e6).vapor_fraction, 0
    for T in (1e-300, 1e-3, 5.0, 1e5, 1e300):
        for P in (1e-300, 1e-30, 1e5, 1e13, 1e300):
            try:
                flash = mix.flash(z, T=T, P=P)
                assert np.isfinite([*mix.ln_phi(z, T, P), flash.V]).all() and flash.fractions.sum() == pytest.approx(1)
            except thermo.ThermoError as error:
                refused += 1
                assert f"T = {T:.10g} K" in str(error)
    assert refused and mix.flash(z, T=300.0, P=1e6).vapor_fraction == before


def test_impossible_volumes_and_negative_pressures_are_named():
    mix = thermo.Mixture(["n-butane"])
    with pytest.raises(thermo.OutOfRangeError, match="below the smallest"):
        mix.state([1], T=300.0, V=1e-5)
    stretched = mix.state([1], T=300.0, V=1.1e-4)
    assert stretched.P < 0
    with pytest.raises(thermo.OutOfRangeError, match="P > 0"):
        _ = stretched.ln_phi
