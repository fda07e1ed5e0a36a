"""Binary and ternary diagrams, against flashes, critical points and measurements."""

import pickle

import numpy as np
import pytest
from matplotlib.path import Path
from references import PSI

from eosforge import thermo

CHANG_T = 122.04  # -240 °F
METHANE_PROPANE = thermo.Mixture(["C1", "C3"])
NITROGEN_ETHANE = thermo.Mixture(["N2", "C2"], kij=0.05)


def assert_critical(mix, diagram, count):
    assert len(diagram.critical_points) == count
    for point in diagram.critical_points:
        c = min(mix.critical_points(point.x[0]), key=lambda c: abs(c.T - point.T))
        assert (point.T, point.P, point.volumes[0]) == pytest.approx((c.T, c.P, c.V), rel=1e-9)


def assert_agrees_with_flashes(mix, diagram):
    """Each tie line is the flash of its middle, and the regions cover the feeds that split in two, once."""
    for r in diagram.regions:
        inner = np.flatnonzero(np.abs(r.x - r.y)[1:-1].max(axis=1) > 0.01) + 1
        f = mix.flash((r.x + r.y)[inner] / 2, T=r.T[inner], P=r.P[inner])
        ends = np.stack([r.x, r.y], axis=1)[inner]
        np.testing.assert_allclose(np.sort(f.x[:, :2], axis=1), np.sort(ends, axis=1), atol=1e-6)
    rng = np.random.default_rng(0)
    z, T, P = rng.dirichlet(np.ones(len(mix)), 500), diagram.T, diagram.P
    if len(mix) == 3:
        points, outlines = z[:, :2], [np.r_[r.x, r.y[::-1]][:, :2] for r in diagram.regions]
    else:
        heights = [np.log(r.P if T else r.T) for r in diagram.regions]
        points = np.c_[z[:, 0], rng.uniform(min(map(min, heights)), max(map(max, heights)), len(z))]
        outlines = [
            np.c_[np.r_[r.x, r.y[::-1]][:, 0], np.r_[h, h[::-1]]] for r, h in zip(diagram.regions, heights, strict=True)
        ]
        T, P = T or np.exp(points[:, 1]), P or np.exp(points[:, 1])
    inside = sum(Path(outline).contains_points(points).astype(int) for outline in outlines)
    f = mix.flash(z, T=T, P=P)
    assert np.count_nonzero(inside != (f.n_phases == 2)) <= 3  # chords cut the curves


def test_bwr_isotherm_closes_at_the_critical_point():
    mix = thermo.Mixture(["methane", "propane"], eos="BWR")
    diagram = mix.pxy_diagram(310.93)
    (region,) = diagram.regions
    assert region.ends == ("edge", "critical point")
    assert (region.x[-1] == region.y[-1]).all() and region.P[-1] == region.P.max() == diagram.critical_points[0].P
    assert region.x[0].tolist() == region.y[0].tolist() == [0, 1]
    assert region.P[0] == pytest.approx(mix.bubble_point([0, 1], T=310.93).P, rel=1e-9)
    assert_critical(mix, diagram, 1)
    assert_agrees_with_flashes(mix, diagram)


def test_nitrogen_and_ethane_split_as_chang_measured():
    """S.-D. Chang (1968), PhD thesis, University of Ottawa, Table 3.2."""
    diagram = NITROGEN_ETHANE.pxy_diagram(CHANG_T, P_max=5e6)
    (line,) = diagram.three_phases
    assert line.labels == ("vapor", "liquid", "liquid")
    assert line.P == pytest.approx(388.5 * PSI, rel=0.03)
    assert line.x[:, 0] == pytest.approx([0.9982, 0.9566, 0.2945], abs=0.03)
    assert [region.kind for region in diagram.regions] == ["vapor-liquid", "vapor-liquid", "liquid-liquid"]
    assert diagram.regions[2].P.max() == pytest.approx(5e6) and "limit" in diagram.regions[2].ends
    assert_agrees_with_flashes(NITROGEN_ETHANE, diagram)


def test_methane_closes_changs_split():
    mix = thermo.Mixture(["N2", "C1", "C2"], kij={("N2", "C2"): 0.05, ("N2", "C1"): 0.03})
    diagram = mix.ternary_diagram(CHANG_T, 2.3e6)
    assert len(diagram.three_phases) == 1 and len(diagram.regions) == 3
    assert 0.1 < diagram.critical_points[0].x[0, 1] < 0.3
    triangle = diagram.three_phases[0].x
    np.testing.assert_allclose(mix.flash(triangle.mean(axis=0), T=CHANG_T, P=2.3e6).x, triangle, rtol=1e-7)
    assert_critical(mix, diagram, 1)
    assert_agrees_with_flashes(mix, diagram)


@pytest.mark.parametrize("T", [128, 129.2])
def test_three_phases_near_a_critical_end_point(T):
    diagram = NITROGEN_ETHANE.pxy_diagram(T, P_max=5e6)
    (line,) = diagram.three_phases
    states = [NITROGEN_ETHANE.state(x, T=T, V=V) for x, V in zip(line.x, line.volumes, strict=True)]
    np.testing.assert_allclose([[s.P, *s.fugacities] for s in states], [[line.P, *states[0].fugacities]] * 3, rtol=1e-9)
    assert_critical(NITROGEN_ETHANE, diagram, 1)


@pytest.mark.parametrize(("T", "regions", "azeotropes", "critical"), [(250, 1, 1, 0), (291, 2, 1, 2), (300, 2, 0, 2)])
def test_azeotrope_and_two_critical_points(T, regions, azeotropes, critical):
    mix = thermo.Mixture(["CO2", "C2"], kij=0.13)
    diagram = mix.pxy_diagram(T)
    assert (len(diagram.regions), len(diagram.azeotropes)) == (regions, azeotropes)
    for point in diagram.azeotropes:
        assert point.x[0] == pytest.approx(point.x[1], rel=1e-10) and point.volumes[0] > 1.01 * point.volumes[1]
        assert any(point.P == pytest.approx(region.P.max(), rel=1e-14) for region in diagram.regions)
    assert_critical(mix, diagram, critical)


def test_isobar_that_touches_no_pure_end():
    diagram = METHANE_PROPANE.txy_diagram(8e6)
    assert [region.ends for region in diagram.regions] == [("critical point", "critical point")]
    assert_critical(METHANE_PROPANE, diagram, 2)
    assert_agrees_with_flashes(METHANE_PROPANE, diagram)


def test_heterogeneous_azeotrope():
    mix = thermo.Mixture(["water", "nC6"], kij=0.48)
    diagram = mix.txy_diagram(101325, T_min=300)
    (line,) = diagram.three_phases
    assert line.x[1:, 0].min() < line.x[0, 0] < line.x[1:, 0].max()
    assert line.T == min(region.T.min() for region in diagram.regions[:2]) == diagram.regions[2].T.max()
    assert_agrees_with_flashes(mix, diagram)


@pytest.mark.parametrize("T", [190.564, 190.57, 369.5, 369.88, 369.889, 369.8899])
def test_close_to_a_pure_critical_point(T):
    diagram = METHANE_PROPANE.pxy_diagram(T)
    assert len(diagram.regions) == 1
    assert_critical(METHANE_PROPANE, diagram, 1)


def test_a_critical_point_next_to_a_pure_one_against_sixty_digits():
    """The tie lines there move by 1e-6 with each rounding error, but the point itself is well conditioned."""
    (point,) = METHANE_PROPANE.pxy_diagram(369.8899).critical_points
    assert (point.volumes[0], point.P) == pytest.approx((2.22382384661841e-4, 4251211.28911965), rel=1e-11)
    assert point.x[0, 0] == pytest.approx(1.643093150606e-6, rel=1e-7)


def test_a_band_just_below_a_pure_critical_pressure_has_no_critical_point():
    diagram = METHANE_PROPANE.txy_diagram(4.25e6)
    assert [region.ends for region in diagram.regions] == [("edge", "edge")] and not diagram.critical_points
    assert diagram.regions[0].T[0] == pytest.approx(METHANE_PROPANE.bubble_point([0, 1], P=4.25e6).T, rel=1e-9)


def test_a_third_phase_just_past_a_critical_end_point():
    mix = thermo.Mixture(["C1", "nC6"], kij=0.015)
    (three,) = mix.txy_diagram(3266510.0).three_phases
    ln_f = [np.log(mix.state(x, T=three.T, V=V).fugacities) for x, V in zip(three.x, three.volumes, strict=True)]
    assert np.ptp(ln_f, axis=0).max() < 1e-9 and 1e-3 < abs(three.x[1, 0] - three.x[2, 0]) < 0.1


@pytest.mark.parametrize("spacing", [0.013, 0.02, 0.05])
def test_a_gap_narrower_than_the_spacing_is_not_leapt(spacing):
    """Both are within 0.03 K or 0.3 bar of a critical end point."""
    isotherm = thermo.Mixture(["CO2", "nC8"], kij=0.11).pxy_diagram(258.34142, spacing=spacing)
    isobar = thermo.Mixture(["C1", "H2S"], kij=0.08).txy_diagram(5499260, spacing=spacing)
    for diagram in (isotherm, isobar):
        assert len(diagram.three_phases) == 1 and [r.ends.count("three phases") for r in diagram.regions] == [1, 1, 1]


def test_narrow_band_is_found_at_the_spacing_asked():
    (region,) = thermo.Mixture(["nC4", "iC4"]).pxy_diagram(300, spacing=0.005).regions
    assert region.ends == ("edge", "edge") and np.diff(region.x[:, 0]).max() < 0.0055
    (region,) = thermo.Mixture(["C3", "nC4", "iC4"]).ternary_diagram(300, 3e5).regions
    assert region.ends == ("edge", "edge") and region.x[0, 0] == 0 == region.x[-1, 2]


@pytest.mark.parametrize("eos", ["PR", "SRK", "PC-SAFT"])
def test_random_diagrams_agree_with_flashes(eos):
    rng = np.random.default_rng(3)
    light, middle, heavy = rng.choice(["N2", "C1"]), rng.choice(["C2", "CO2", "C3"]), rng.choice(["nC5", "nC6"])
    binary = thermo.Mixture([light, heavy], eos=eos, kij=rng.uniform(0, 0.05))
    assert_agrees_with_flashes(binary, binary.pxy_diagram(rng.uniform(350, 450)))
    ternary = thermo.Mixture([light, middle, heavy], eos=eos, kij=rng.uniform(0, 0.05))
    assert_agrees_with_flashes(ternary, ternary.ternary_diagram(rng.uniform(300, 400), rng.uniform(2e6, 1.2e7)))


def test_results_are_immutable_printable_and_picklable():
    diagram = pickle.loads(pickle.dumps(METHANE_PROPANE.pxy_diagram(300)))
    assert "C3" in repr(diagram) and not diagram.regions[0].x.flags.writeable
    assert diagram.to_dataframe()["y C1"].tolist() == diagram.regions[0].y[:, 0].tolist()
    empty = METHANE_PROPANE.pxy_diagram(400)
    assert empty.regions == () and list(empty.to_dataframe()) == list(diagram.to_dataframe())


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (lambda mix: mix.ternary_diagram(300, 1e5), "3 components"),
        (lambda mix: mix.pxy_diagram([250, 300]), "one number"),
        (lambda mix: mix.txy_diagram(-1), "P must be positive"),
        (lambda mix: mix.pxy_diagram(300, spacing=0), "spacing"),
    ],
)
def test_bad_input(call, text):
    with pytest.raises(thermo.InputError, match=text):
        call(METHANE_PROPANE)


def test_a_seed_at_the_highest_pressure_is_not_traced_beyond_it():
    """Two gases, whose region rises so steeply that the first correction left the range."""
    diagram = thermo.Mixture(["water", "H2"], kij=0.25).pxy_diagram(646.5907263441795)
    assert len(diagram.regions) == 2 and max(region.P.max() for region in diagram.regions) <= 1.000001e8
