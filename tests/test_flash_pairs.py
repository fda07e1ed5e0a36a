"""Flashes at given H, S, U or V: each returns to the flash at T and P."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pint
import pytest

from eosforge import thermo

PAIRS = ["PH", "PS", "TV", "UV"]
each_pair = pytest.mark.parametrize("pair", PAIRS)
GAS = thermo.Mixture(["C1", "C3", "nC6"])


def again(mix, z, pair, f):
    return mix.flash(z, **{name: getattr(f, name) for name in pair})


def assert_equilibrium(f, z):
    assert f.stable
    np.testing.assert_allclose(f.z, np.divide(z, np.sum(z)), rtol=1e-9)
    for phase in f.phases:
        np.testing.assert_allclose(phase.fugacities, f.phases[0].fugacities, rtol=1e-8)


def lever(states, weights, pair):
    """The specification of a feed made of these states."""
    return {n: getattr(states[0], n) if n in "TP" else np.dot(weights, [getattr(s, n) for s in states]) for n in pair}


@pytest.mark.parametrize("eos", ["PR", "SRK", "BWR", "PC-SAFT"])
def test_random_round_trips(eos):
    rng, counts = np.random.default_rng(5), set()
    pool = ["N2", "C1", "C2", "C3", "nC4", "nC5"] + ["CO2", "H2S", "water"] * (eos in ("PR", "SRK"))
    for N in (1, 2, 3, 4, 6):
        mix = thermo.Mixture(rng.choice(pool, N, replace=False).tolist(), eos=eos)
        z = rng.dirichlet(np.ones(N), 25) * np.where(rng.random((25, N)) < 0.1, 1e-9, 1)
        f = mix.flash(z, T=rng.uniform(220, 450, 25), P=10 ** rng.uniform(4.5, 7.3, 25))
        counts |= set(f.n_phases)
        for pair in PAIRS:
            g = again(mix, z, pair, f)
            assert not g.status.any()
            np.testing.assert_allclose(g.T, f.T, rtol=1e-8)
            np.testing.assert_allclose(g.P, f.P, rtol=1e-7)
            np.testing.assert_allclose(g.fractions, f.fractions, atol=1e-7)
            np.testing.assert_allclose(g.x, f.x, rtol=1e-5)
    assert counts >= {1, 2}


@each_pair
@pytest.mark.parametrize("T", [150, 300, 369.8])
@pytest.mark.parametrize("share", [0, 1e-7, 0.4, 1 - 1e-6, 1])
@pytest.mark.parametrize("z", [[0, 1, 0], [1e-15, 1, 1e-30]])
def test_boiling_pure_fluid(pair, T, share, z):
    saturated = thermo.Mixture(["C3"]).bubble_point([1], T=T)
    f = GAS.flash(z, **lever(saturated.phases, [share, 1 - share], pair))
    assert (f.T, f.P) == pytest.approx((T, saturated.P), rel=1e-8)
    assert (f.vapor_fraction, 1 - f.vapor_fraction) == pytest.approx((share, 1 - share), rel=1e-3, abs=1e-9)
    assert_equilibrium(f, z)


@each_pair
@pytest.mark.parametrize(
    ("names", "z", "share"),
    [
        (["N2", "water"], [1e-5, 1], 1e-8),  # a liquid with a little gas
        (["nC4", "iC4"], [1, 1], 0.3),
        (["C3", "C2"], [1, 1e-7], 0.5),
        (["C1", "nC10"], [1, 1e-3], 0.9995),
    ],
)
def test_thin_and_wide_bands(pair, names, z, share):
    mix = thermo.Mixture(names)
    expected = mix.flash(z, T=300, vapor_fraction=share)
    f = again(mix, z, pair, expected)
    assert (f.T, f.P, f.vapor_fraction) == pytest.approx((300, expected.P, share), rel=1e-5)
    assert_equilibrium(f, z)


@each_pair
def test_azeotrope_boils_as_two_phases(pair):
    mix = thermo.Mixture(["CO2", "C2"], kij=0.13)
    (point,) = mix.pxy_diagram(250).azeotropes
    states = [mix.state(point.x[0], T=250, P=point.P, phase=phase) for phase in ("vapor", "liquid")]
    f = mix.flash(point.x[0], **lever(states, [0.3, 0.7], pair))
    assert (f.T, f.P, f.vapor_fraction) == pytest.approx((250, point.P, 0.3), rel=1e-8)
    assert f.x[0] == pytest.approx(f.x[1])


@each_pair
@pytest.mark.parametrize("shares", [(0.2, 0.3, 0.5), (0.98, 0.01, 0.01), (1e-5, 0.5, 0.49999)])
@pytest.mark.parametrize(("names", "kij", "T"), [(["N2", "C2"], 0.05, 122), (["water", "nC6"], 0.48, 350)])
def test_binary_on_its_three_phase_line(pair, shares, names, kij, T):
    mix = thermo.Mixture(names, kij=kij)
    (line,) = mix.pxy_diagram(T, P_max=4e6, spacing=0.1).three_phases
    states = [mix.state(x, T=T, P=line.P, phase=label) for x, label in zip(line.x, line.labels, strict=True)]
    f = mix.flash(shares @ line.x, **lever(states, shares, pair))
    assert (f.T, f.P, *f.fractions) == pytest.approx((T, line.P, *shares), rel=1e-6)
    assert_equilibrium(f, shares @ line.x)


@each_pair
def test_three_phase_region(pair):
    mix, z = thermo.Mixture(["C1", "nC6", "water"], kij={(0, 2): 0.5, (1, 2): 0.48}), [3, 3, 4]
    f = mix.flash(z, T=330, P=2e6)
    assert f.n_phases == 3
    np.testing.assert_allclose(again(mix, z, pair, f).x, f.x, rtol=1e-7)


@each_pair
def test_close_to_a_critical_point(pair):
    z = [0.6, 0.3, 0.1]
    c, near = GAS.critical_point(z), np.array([-1e-2, -1e-3, -3e-4, 3e-4, 1e-3])
    f = GAS.flash(z, T=c.T * (1 + near[:, None]), P=c.P * (1 + near))
    g = again(GAS, z, pair, f)
    assert (g.n_phases == f.n_phases).all() and set(f.n_phases.flat) == {1, 2}
    np.testing.assert_allclose(g.T, f.T, rtol=1e-8)
    np.testing.assert_allclose(g.P, f.P, rtol=1e-8)


def test_sweep_across_both_boundaries_is_continuous():
    f = GAS.flash([1, 1, 1], P=3e6, H=np.linspace(-30000, 15000, 400))
    assert f.vapor_fraction[0] == 0 and f.vapor_fraction[-1] == 1
    assert 0 < np.diff(f.T).min() and np.diff(f.T).max() < 1.5
    assert 0 <= np.diff(f.vapor_fraction).min() and np.diff(f.vapor_fraction).max() < 0.03


@each_pair
def test_order_amounts_and_absent_components_do_not_matter(pair):
    f = thermo.Mixture(["nC6", "C1"]).flash([3, 7], T=300, P=2e6)
    g = again(GAS, [70, 0, 30], pair, f)
    np.testing.assert_allclose(g.x[:2], np.insert(f.x[:2, ::-1], 1, 0, axis=1), rtol=1e-8)


def test_arrays_flag_bad_points_and_run_in_other_processes():
    mix = thermo.Mixture([thermo.Component("C3", cp=lambda T: 20 + 0.18 * T), "nC6"])
    H = [-10000, np.nan, -1e7, 0]
    f = pickle.loads(pickle.dumps(mix.flash([1, 1], P=1e6, H=H)))
    assert f.status.tolist() == [0, thermo.Status.BAD_INPUT, thermo.Status.NO_SOLUTION, 0]
    assert f.H[[0, 3]] == pytest.approx([-10000, 0], abs=1e-6)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        np.testing.assert_allclose(mix.flash([1, 1], P=1e6, H=H, executor=pool).T, f.T, rtol=1e-8)


def test_units_are_converted():
    f = GAS.flash([1, 1, 1], P=pint.Quantity(10, "bar"), H=pint.Quantity(-5, "kJ/mol"))
    assert (f.P, f.H) == pytest.approx((1e6, -5000))


@pytest.mark.parametrize(
    ("given", "error", "text"),
    [
        ({}, thermo.InputError, "none of them"),
        ({"T": 300}, thermo.InputError, "given T$"),
        ({"T": 300, "H": 0}, thermo.InputError, "given T, H"),
        ({"T": 300, "P": 1e5, "vapor_fraction": 0.5}, thermo.InputError, "given T, P, vapor_fraction"),
        ({"T": 300, "P": 1e5, "branch": "normal"}, thermo.InputError, "branch"),
        ({"P": 1e5, "S": np.inf}, thermo.InputError, "S must be finite"),
        ({"P": 1e5, "H": pint.Quantity(1, "kJ/kg")}, thermo.InputError, "H must convert"),
        ({"T": 300, "V": -1}, thermo.InputError, "V must be positive"),
        ({"T": 300, "V": 1e-6}, thermo.OutOfRangeError, "below the smallest"),
        ({"U": 0, "V": 1e-6}, thermo.OutOfRangeError, "below the smallest"),
        ({"P": 1e5, "H": 1e12}, thermo.NoSolutionError, r"H = 1e\+12"),
        ({"U": -1e7, "V": 1e-3}, thermo.NoSolutionError, "there is none"),
    ],
)
def test_errors_name_their_cause(given, error, text):
    with pytest.raises(error, match=text):
        GAS.flash([1, 1, 1], **given)
