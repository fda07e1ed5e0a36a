"""Bubble points, dew points and flashes at a given vapour fraction."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from benchmarks.inputs import Fluid, random_fluids, standard
from references import assert_close, peer_cases, peer_mixture
from scipy.integrate import quad

from eosforge import thermo

GAS = standard(5)  # its critical point, cricondenbar and cricondentherm lie in this order along the dew line
OIL = standard(2)  # its cricondenbar is on the bubble line


def assert_coexist(result, z):
    """Distinct phases that close the balance and have equal fugacities at the stated P."""
    count, present = result.n_phases, np.asarray(z) > 0
    np.testing.assert_allclose(result.fractions[:count] @ result.x[:count], np.divide(z, np.sum(z)), rtol=1e-8)
    first, *others = result.phases
    for other in others:
        np.testing.assert_allclose(other.fugacities[present], first.fugacities[present], rtol=1e-8)
        assert other.V != first.V
    for phase in result.phases:
        assert result._mix.state(phase.z, T=result.T, V=phase.V).P == pytest.approx(result.P, rel=1e-8, abs=1e-2)


def counts_across(mix, z, point, given, step=1e-5):
    """The flash's number of phases just on the denser side of a point, and just on the lighter side."""
    shift = 1 + step * np.array([-1, 1])
    T, P = (point.T, point.P / shift) if given == "T" else (point.T * shift, point.P)
    return mix.flash(z, T=T, P=P).n_phases.tolist()


@pytest.mark.parametrize("case", peer_cases("saturation"))
def test_peers(case):
    point = getattr(peer_mixture(case), f"{case['kind']}_point")(case["z"], T=case["T"])
    new = point.phases[case["kind"] == "dew"]
    assert_close(point.P, case["expect"]["P"], case["rtol"])
    assert_close(new.z, case["expect"]["w"], case["rtol"])
    assert (new.fraction, point.branch, point.stable) == (0, "normal", True)
    assert [phase.label for phase in point.phases] == ["vapor", "liquid"]


def test_both_dew_points_at_one_temperature():
    mix = GAS.mixture()
    low, high = (mix.dew_point(GAS.z, T=340.0, branch=branch) for branch in ("normal", "retrograde"))
    assert low.P < high.P / 2
    assert (low.branch, high.branch) == ("normal", "retrograde")
    assert mix.dew_point(GAS.z, T=340.0).P == low.P
    assert counts_across(mix, GAS.z, low, "T") == [2, 1]
    assert counts_across(mix, GAS.z, high, "T") == [1, 2]


@pytest.mark.parametrize(("fluid", "kind", "P"), [(GAS, "dew", 14.5e6), (OIL, "bubble", 12.3e6)])
def test_two_points_at_one_pressure(fluid, kind, P):
    mix = fluid.mixture()
    normal, other = (getattr(mix, f"{kind}_point")(fluid.z, P=P, branch=b) for b in ("normal", "retrograde"))
    assert (normal.T > other.T) == (kind == "dew")
    cold, hot = sorted((normal, other), key=lambda point: point.T)
    assert counts_across(mix, fluid.z, cold, "P") == [1, 2]
    assert counts_across(mix, fluid.z, hot, "P") == [2, 1]


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        ("bubble", {"T": 320.0}),  # there is an upper dew point here, which must not pass for a bubble point
        ("bubble", {"P": 14.5e6}),
        ("dew", {"T": 372.0}),
        ("dew", {"P": 15e6}),
        ("dew", {"T": 280.0, "branch": "retrograde"}),
        ("dew", {"T": 1e5}),
        ("bubble", {"P": 1e12}),
    ],
)
def test_there_is_none(kind, given):
    with pytest.raises(thermo.NoSolutionError, match=f"{kind} point of PR at"):
        getattr(GAS.mixture(), f"{kind}_point")(GAS.z, **given)


@pytest.mark.parametrize("size", [2, 5, 20])
@pytest.mark.parametrize("distance", [1e-2, 1e-3, 1e-4, 1e-6])
def test_bubble_turns_to_dew_at_the_critical_point(size, distance):
    fluid = standard(size)
    mix, z = fluid.mixture(), fluid.z
    critical = mix.critical_point(z)
    bubble = mix.bubble_point(z, T=critical.T * (1 - distance))
    dew = mix.dew_point(z, T=critical.T * (1 + distance), branch="retrograde")
    for point in (bubble, dew):
        assert_coexist(point, z)
        assert point.stable
        assert point.P == pytest.approx(critical.P, rel=5 * distance)
        assert distance / 10 < point.volumes[0] / point.volumes[1] - 1 < 30 * distance
    with pytest.raises(thermo.NoSolutionError):
        mix.bubble_point(z, T=critical.T * (1 + distance))


def test_the_top_of_the_envelope_is_where_points_cease():
    mix = GAS.mixture()
    envelope = mix.envelope(GAS.z)
    for name, top in (("T", envelope.cricondentherm.T), ("P", envelope.cricondenbar.P)):
        points = mix.dew_point(GAS.z, **{name: top * np.array([1 - 1e-9, 1 + 1e-9])})
        assert points.status.tolist() == [thermo.Status.OK, thermo.Status.NO_SOLUTION]


@pytest.mark.parametrize("eos", ["PR", "BWR", "PC-SAFT"])
def test_pure_fluid_up_to_its_critical_point(eos):
    mix = thermo.Mixture(["propane"], eos=eos)
    critical = mix.critical_point([1])
    T = critical.T * (1 - np.array([0.6, 0.3, 0.1, 1e-2, 1e-3, 1e-5, 1e-7, 1e-9]))
    points = mix.bubble_point([1], T=T)
    assert (np.diff(points.P) > 0).all()
    assert points.P[-1] == pytest.approx(critical.P, rel=2e-8)
    np.testing.assert_allclose(mix.dew_point([1], P=points.P).T, T, rtol=1e-9)
    for k in (1, 3, 5):  # Maxwell's equal areas
        vapor, liquid = points.volumes[k, :2]
        area = quad(lambda V, k=k: mix.state([1], T=T[k], V=V).P, liquid, vapor, epsrel=1e-10, limit=200)[0]
        assert area / (vapor - liquid) == pytest.approx(points.P[k], rel=1e-8)
    with pytest.raises(thermo.NoSolutionError):
        mix.dew_point([1], T=critical.T * (1 + 1e-8))


def test_very_low_vapour_pressure():
    mix = thermo.Mixture(["n-decane"])
    point = mix.bubble_point([1], T=80.0)
    assert point.P < 1e-25
    assert mix.state([1], T=80.0, P=1e-3, phase="liquid").fugacities[0] == pytest.approx(point.P, rel=1e-8, abs=0)
    assert mix.dew_point([1], P=point.P).T == pytest.approx(80.0, rel=1e-10)


@pytest.mark.parametrize("T", [200.0, 365.0, 369.8])
@pytest.mark.parametrize("trace", [0.0, 1e-200, 1e-14])
def test_zeros_and_traces_give_the_smaller_system(trace, T):
    z = [trace, trace, 0, 1, trace]
    expected = Fluid.of(C3=1.0).mixture().bubble_point([1], T=T).P
    for point in (GAS.mixture().bubble_point(z, T=T), GAS.mixture().dew_point(z, T=T)):
        assert point.P == pytest.approx(expected, rel=1e-9)
        assert ((point.x[:2] == 0) == (np.array(z) == 0)).all()


@pytest.mark.parametrize("T", [250.0, 369.0])
def test_a_nearly_pure_feed_has_a_thin_band(T):
    fluid = Fluid.of(C2=1e-5, C3=1 - 1e-5)
    mix = fluid.mixture()
    bubble, half, dew = mix.flash(fluid.z, T=T, vapor_fraction=[0, 0.5, 1]).P
    assert dew < half < bubble < dew * 1.001
    assert mix.flash(fluid.z, T=T, P=half).vapor_fraction == pytest.approx(0.5, abs=1e-3)


def test_an_azeotrope_is_two_real_phases():
    mix, z = Fluid.of(CO2=0.5, C2=0.5).mixture(), np.array([0.65, 0.35])
    for _ in range(150):
        z = mix.bubble_point(z, T=250.0).x[0].copy()
    bubble, dew = mix.bubble_point(z, T=250.0), mix.dew_point(z, T=250.0)
    assert 0.5 < z[0] < 0.8
    np.testing.assert_allclose(bubble.x[0], bubble.x[1], atol=1e-10)
    assert bubble.volumes[0] > 5 * bubble.volumes[1]
    assert dew.P == pytest.approx(bubble.P, rel=1e-10)


@pytest.mark.parametrize(("water", "first_drop_is_water"), [(1e-5, False), (5e-3, True), (0.2, True)])
def test_a_wet_gas_gives_its_stable_dew_point(water, first_drop_is_water):
    fluid = Fluid.of(C1=0.9, C3=0.08, nC6=0.02, H2O=water)
    mix = fluid.mixture()
    point = mix.dew_point(fluid.z, P=8e6)
    assert point.stable
    assert (point.x[1, -1] > 0.99) == first_drop_is_water
    assert counts_across(mix, fluid.z, point, "P") == [2, 1]


@pytest.mark.parametrize("fraction", [0.0, 0.3])
def test_two_liquids_boil_together(fraction):
    fluid = Fluid.of(nC6=0.5, H2O=0.5)
    mix = fluid.mixture()
    point = mix.flash(fluid.z, P=1e5, vapor_fraction=fraction)
    assert (point.n_phases, point.stable, point.vapor_fraction) == (3, True, fraction)
    assert_coexist(point, fluid.z)
    assert mix.bubble_point(np.eye(2), T=point.T).P.sum() == pytest.approx(1e5, rel=0.01)  # they hardly mix


def test_the_first_bubble_of_two_liquids_is_where_the_flash_gains_a_phase():
    fluid = Fluid.of(CO2=0.1541, C1=0.8297, nC9=0.0162)
    mix = fluid.mixture()
    point = mix.bubble_point(fluid.z, T=154.0)
    assert (point.n_phases, point.stable, point.vapor_fraction) == (3, True, 0)
    assert counts_across(mix, fluid.z, point, "T") == [2, 3]


def test_a_mere_change_of_label_is_no_answer():
    fluid = Fluid.of(N2=0.6643, C2=0.1534, nC6=0.1823)  # at 143 K the lighter phase, 56.1 %, starts to be called vapour
    mix = fluid.mixture()
    point = mix.flash(fluid.z, P=41263630.21104465, vapor_fraction=0.5572)
    assert_coexist(point, fluid.z)
    assert mix.flash(fluid.z, T=point.T, P=point.P).vapor_fraction == pytest.approx(0.5572, abs=1e-7)


def test_a_live_oil_over_water():
    fluid = Fluid.of(C1=0.35, nC4=0.25, nC7=0.2, H2O=0.2)
    mix = fluid.mixture()
    point = mix.bubble_point(fluid.z, T=380.0)
    assert (point.n_phases, point.stable, point.vapor_fraction) == (3, True, 0)
    assert counts_across(mix, fluid.z, point, "T") == [2, 3]


def test_a_fraction_below_that_of_the_permanent_gas_does_not_exist():
    with pytest.raises(thermo.NoSolutionError):
        thermo.Mixture(["helium", "nitrogen"]).flash([0.8, 0.2], T=75.0, vapor_fraction=0.4)


def test_absurd_states_end_in_a_status():
    extremes = [1e-300, 1e-30, 1e30, 1e300]
    for given in ("T", "P"):
        points = GAS.mixture().flash(GAS.z, vapor_fraction=[[0], [0.5], [1]], **{given: extremes})
        assert points.status[:, 2:].all()
        assert np.isfinite(points.T * points.P)[points.status == 0].all()


def test_a_metastable_point_says_so():
    fluid = Fluid.of(N2=0.02, CO2=0.25, H2S=0.2, C1=0.3, nC9=0.13, H2O=0.1)  # three liquids and a vapour
    point = fluid.mixture().bubble_point(fluid.z, T=130.0)
    assert not point.stable
    assert "NOT STABLE" in repr(point)


@pytest.mark.parametrize(("eos", "count"), [("PR", 40), ("SRK", 15), ("PC-SAFT", 6)])
def test_vapour_fractions_round_trip_with_the_flash(eos, count):
    rng = np.random.default_rng(5)
    for fluid in random_fluids(count, seed=5):
        mix, z = thermo.Mixture(fluid.names, eos=eos), fluid.z
        for given in ({"P": 10 ** rng.uniform(4.5, 6.3)}, {"T": rng.uniform(0.7, 1.0) * fluid.Tc @ z}):
            point = mix.flash(z, vapor_fraction=(fraction := rng.uniform(0.01, 0.99)), **given)
            assert_coexist(point, z)
            again = mix.flash(z, T=point.T, P=point.P)
            assert again.stable == point.stable
            if point.n_phases <= len(z):  # else T and P do not fix the amounts
                assert again.vapor_fraction == pytest.approx(fraction, abs=1e-6)


def test_order_and_amounts_do_not_matter():
    rng = np.random.default_rng(6)
    for fluid in random_fluids(20, seed=6):
        order = rng.permutation(len(fluid.z))
        shuffled = Fluid.of(**{fluid.names[k]: fluid.z[k] for k in order})
        given = {"P": 10 ** rng.uniform(5, 7.3, (4, 1)), "vapor_fraction": [0, 0.4, 1]}
        first, second = fluid.mixture().flash(fluid.z, **given), shuffled.mixture().flash(7 * shuffled.z, **given)
        np.testing.assert_array_equal(first.status, second.status)
        np.testing.assert_allclose(first.T, second.T, rtol=1e-8)
        np.testing.assert_allclose(first.x[..., order], second.x, atol=1e-7)


def test_arrays_keep_their_good_points():
    mix, T = GAS.mixture(), [250.0, 500.0, np.nan, 299.0]
    points = mix.bubble_point(GAS.z, T=T, threads=2)
    assert points.status.tolist() == [0, thermo.Status.NO_SOLUTION, thermo.Status.BAD_INPUT, 0]
    assert points.P[3] == pytest.approx(mix.bubble_point(GAS.z, T=299.0).P, rel=1e-9)
    assert points.to_dataframe()["branch"].tolist() == ["normal", "", "", "normal"]
    with ThreadPoolExecutor(2) as pool:
        np.testing.assert_array_equal(mix.bubble_point(GAS.z, T=T, executor=pool).P, points.P)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(points)).branch, points.branch)


@pytest.mark.parametrize(
    ("z", "given", "message"),
    [
        ([1, 1], {}, "either T or P"),
        ([1, 1], {"T": 300.0, "P": 1e5}, "either T or P"),
        ([1, 1], {"T": -1.0}, "T must be positive"),
        ([1, -1], {"T": 300.0}, "nC4"),
        ([1, 1], {"T": 300.0, "branch": "top"}, "retrograde"),
    ],
)
def test_bad_input(z, given, message):
    with pytest.raises(thermo.InputError, match=message):
        OIL.mixture().dew_point(z, **given)


def test_bad_vapour_fraction():
    with pytest.raises(thermo.InputError, match="between 0 and 1"):
        OIL.mixture().flash(OIL.z, T=300.0, vapor_fraction=1.2)
