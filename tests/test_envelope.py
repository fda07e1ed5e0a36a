"""Phase envelopes and quality lines."""

import pickle

import numpy as np
import pytest
from benchmarks.inputs import Fluid, random_fluids, standard, subdivided
from references import assert_close, peer_cases, peer_mixture

from eosforge import thermo

GAS = standard(5)


def assert_converged(mix, envelope):
    """Both phases of every point have the stated P and equal fugacities, on one of their roots."""
    states = [
        [mix.state(w, T=envelope.T, P=envelope.P, phase=root) for root in ("liquid", "vapor")]
        for w in (envelope.x, envelope.y)
    ]
    present = envelope.z > 0
    errors = [np.abs(x.fugacities[:, present] / y.fugacities[:, present] - 1) for x in states[0] for y in states[1]]
    assert np.min(np.max(errors, axis=2), axis=0).max() < 1e-8


def assert_no_doubling_back(envelope):
    steps = np.diff(np.log([envelope.T, envelope.P]), axis=1)
    within = envelope.segment[2:] == envelope.segment[:-2]
    assert (np.sum(steps[:, 1:] * steps[:, :-1], axis=0)[within] > 0).all()


@pytest.mark.parametrize("case", peer_cases("criconden"))
def test_peers(case):
    envelope = peer_mixture(case).envelope(case["z"])
    point = getattr(envelope, case["kind"])
    assert_close(point.T, case["expect"]["T"], case["rtol"])
    assert_close(point.P, case["expect"]["P"], case["rtol"])
    assert point.stable


@pytest.mark.parametrize(
    ("size", "Tc", "Pc"),  # thermopack, feos and yaeos agree on these
    [(2, 353.3752568, 11732570.06), (5, 299.5070253, 14340652.70), (20, 371.6636819, 21167693.07)],
)
def test_it_runs_from_dew_to_bubble_through_the_critical_point(size, Tc, Pc):
    fluid = standard(size)
    mix = fluid.mixture()
    envelope = mix.envelope(fluid.z)
    (critical,), (place,) = envelope.critical_points, np.flatnonzero(envelope.kind == "critical")
    assert (critical.T, critical.P) == pytest.approx((Tc, Pc), rel=1e-9)
    assert (envelope.T[place], envelope.P[place]) == pytest.approx((Tc, Pc), rel=1e-6)  # interpolated
    assert set(envelope.kind[:place]) == {"dew"} and set(envelope.kind[place + 1 :]) == {"bubble"}
    assert envelope.closed and envelope.P[[0, -1]] == pytest.approx(1e5, rel=1e-12)
    assert (envelope.cricondenbar.P, envelope.cricondentherm.T) == (envelope.P.max(), envelope.T.max())
    assert envelope.stable[envelope.T > 200].all()
    np.testing.assert_allclose(envelope.incipient[0], mix.dew_point(fluid.z, P=1e5).x[1], rtol=1e-8)
    np.testing.assert_allclose(envelope.incipient[-1], envelope.y[-1])
    assert_converged(mix, envelope)
    assert_no_doubling_back(envelope)


@pytest.mark.parametrize(("eos", "count"), [("PR", 40), ("SRK", 12), ("PC-SAFT", 5)])
def test_flash_saturation_and_envelope_agree(eos, count):
    for fluid in random_fluids(count, seed=7):
        mix, z = thermo.Mixture(fluid.names, eos=eos), fluid.z
        envelope = mix.envelope(z)
        assert not {"not converged", "too many points"} & set(np.ravel(envelope.ends))
        chosen = envelope.stable & (np.abs(envelope.x - envelope.y).max(axis=1) > 0.02)
        chosen &= np.isin(envelope.kind, ["dew", "bubble"]) & (envelope.T < envelope.T.max() * 0.999)
        T, P, dew = (values[chosen][::7] for values in (envelope.T, envelope.P, envelope.kind == "dew"))
        counts = mix.flash(z, T=T[:, None], P=P[:, None] * [1 - 1e-5, 1 + 1e-5]).n_phases
        assert (np.sort(counts) == [1, 2]).all(), fluid
        normal = (counts[:, 0] == 1) == dew
        for branch, on in (("normal", normal), ("retrograde", ~normal)):
            points = mix.flash(z, T=T[on], vapor_fraction=1.0 * dew[on], branch=branch)
            np.testing.assert_allclose(points.P, P[on], rtol=1e-7, err_msg=repr(fluid))


def test_order_and_absent_components_do_not_matter():
    envelope = Fluid.of(C1=0.6, nC6=0.4).mixture().envelope([0.6, 0.4])
    other = Fluid.of(nC16=1, nC6=1, N2=1, C1=1).mixture().envelope([0, 4, 0, 6])
    for name in ("cricondenbar", "cricondentherm"):
        first, second = getattr(envelope, name), getattr(other, name)
        assert (first.T, first.P) == pytest.approx((second.T, second.P), rel=1e-8)
        np.testing.assert_allclose(second.x, [0, first.x[1], 0, first.x[0]], rtol=1e-7)
    assert len(other.T) == len(envelope.T)


@pytest.mark.parametrize("fraction", [0.0, 0.2, 0.5, 0.9, 1.0])
def test_quality_lines_end_at_the_critical_point(fraction):
    mix = GAS.mixture()
    line = mix.envelope(GAS.z, vapor_fraction=fraction)
    assert sorted(*line.ends) == ["critical point", "lowest pressure"]
    assert line.critical_points[0].T == pytest.approx(299.5070253, rel=1e-9)
    np.testing.assert_allclose(fraction * line.y + (1 - fraction) * line.x - GAS.z, 0, atol=1e-9)
    chosen = line.stable & (np.abs(line.x - line.y).max(axis=1) > 0.01)
    if 0 < fraction < 1:
        np.testing.assert_allclose(mix.flash(GAS.z, T=line.T[chosen], P=line.P[chosen]).vapor_fraction, fraction, 1e-6)


def test_an_open_envelope_has_no_cricondenbar():
    mix = thermo.Mixture(["hydrogen", "n-hexane"])
    envelope = mix.envelope([0.7, 0.3])
    assert envelope.ends[0] == ("lowest pressure", "highest pressure") and not envelope.closed
    assert envelope.P.max() == pytest.approx(1e8, rel=1e-12)
    assert envelope.cricondenbar is None
    assert envelope.cricondentherm.T == envelope.T.max()


@pytest.mark.parametrize("name", ["propane", "helium"])
def test_a_pure_fluid_gives_its_vapour_pressure_curve(name):
    mix = thermo.Mixture([name, "n-decane"])
    envelope, critical = mix.envelope([1, 0]), mix.critical_point([1, 0])
    assert envelope.ends == (("lowest pressure", "critical point"),)
    assert (np.diff(envelope.T) > 0).all() and envelope.P[0] < critical.P / 4
    assert set(envelope.kind[:-1]) == {"saturation"}
    for top in (envelope.cricondenbar, envelope.cricondentherm):
        assert (top.T, top.P) == pytest.approx((critical.T, critical.P), rel=1e-9)
    np.testing.assert_allclose(mix.bubble_point([1, 0], T=envelope.T[:-1]).P, envelope.P[:-1], rtol=1e-9)


@pytest.mark.parametrize(
    "fluid", [Fluid.of(CO2=0.68, C2=0.32), Fluid.of(iC4=0.5, nC4=0.5), Fluid.of(C1=1e-7, C3=1 - 1e-7)], ids=repr
)
def test_azeotropic_and_narrow_envelopes_close(fluid):
    mix = fluid.mixture()
    envelope = mix.envelope(fluid.z)
    assert envelope.closed and (envelope.kind[0], envelope.kind[-1]) == ("dew", "bubble")
    assert envelope.T[envelope.kind == "critical"] == pytest.approx([mix.critical_point(fluid.z).T], rel=1e-8)
    assert envelope.cricondentherm.T == pytest.approx(envelope.critical_points[0].T, rel=1e-3)


def test_a_swallowtail_is_cut_at_its_cusps_and_marked():
    fluid = Fluid.of(CO2=0.1034, C1=0.8888, C3=0.0046, nC5=0.0025, nC10=0.0007)
    mix = fluid.mixture()
    envelope = mix.envelope(fluid.z)
    assert envelope.ends == (("lowest pressure", "limit of stability"), ("limit of stability", "lowest pressure"))
    assert_no_doubling_back(envelope)
    assert 0.2 < envelope.stable.mean() < 0.95
    marked = ~envelope.stable
    flashes = mix.flash(fluid.z, T=envelope.T[marked], P=envelope.P[marked])
    assert (flashes.n_phases > 1).all() and (flashes.fractions[:, :2] > 1e-6).all()


def test_a_wet_gas_has_a_line_for_each_liquid():
    fluid = Fluid.of(C1=0.85, C3=0.1, nC7=0.049, H2O=0.001)
    envelope = fluid.mixture().envelope(fluid.z)
    water = envelope.incipient[:, -1] > 0.99
    assert (envelope.stable & water).any() and (envelope.stable & ~water).any()
    assert not envelope.stable[water & (envelope.P < 5e6)].any()  # the condensate has formed by then


@pytest.mark.parametrize(
    "fluid",
    [
        Fluid.of(C1=0.8926, C3=0.0217, iC5=0.0642, nC9=0.0215),
        Fluid.of(N2=0.1152, C1=0.7967, iC4=0.0743, nC7=0.0138),
        Fluid.of(C1=0.8914, C2=0.0373, nC5=0.0017, nC6=0.0227, nC8=0.0365, nC9=0.0104),
    ],
)
def test_critical_points_of_two_dense_phases_are_crossed(fluid):
    envelope = fluid.mixture().envelope(fluid.z)
    assert "not converged" not in np.ravel(envelope.ends)
    assert envelope.critical_points


def test_the_range_can_be_set():
    mix = GAS.mixture()
    whole, deep = mix.envelope(GAS.z), mix.envelope(GAS.z, P_min=1e-3, spacing=0.3)
    assert deep.P[[0, -1]] == pytest.approx(1e-3, rel=1e-12)
    assert deep.cricondenbar.P == pytest.approx(whole.cricondenbar.P, rel=1e-10)
    band = mix.envelope(GAS.z, P_min=2e6, P_max=1e7, T_min=200.0)
    assert band.ends == (("lowest pressure", "highest pressure"), ("highest pressure", "lowest temperature"))
    assert (band.P.min(), band.P.max(), band.T.min()) == pytest.approx((2e6, 1e7, 200.0), rel=1e-12)
    assert band.cricondenbar is None
    with pytest.raises(thermo.NoSolutionError, match="range"):
        mix.envelope(GAS.z, P_min=2e7)


def test_a_hundred_components():
    fluid = subdivided(5)
    mix = fluid.mixture()
    envelope = mix.envelope(fluid.z, spacing=0.3)
    assert envelope.closed
    assert_converged(mix, envelope)


def test_it_is_an_immutable_result():
    envelope = GAS.mixture().envelope(GAS.z)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(envelope)).P, envelope.P)
    assert {"T", "P", "kind", "stable", "x C1"} <= set(envelope.to_dataframe())
    assert "lowest pressure" in repr(envelope)
    with pytest.raises(ValueError, match="read-only"):
        envelope.T[0] = 0


@pytest.mark.parametrize("given", [{"P_min": 1e9}, {"P_max": -1}, {"spacing": 0}, {"vapor_fraction": 2}, {"T_min": 0}])
def test_bad_input(given):
    with pytest.raises(thermo.InputError, match=next(iter(given))):
        GAS.mixture().envelope(GAS.z, **given)
