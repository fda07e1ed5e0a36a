"""Critical loci with their end points and types, a ternary's critical lines, spinodals and limiting slopes."""

import pickle

import numpy as np
import pytest
from references import FIELD_R, FT3_PER_LBMOL, PSI, RANKINE, peer_cases, peer_mixture, table
from scipy.interpolate import CubicSpline

from eosforge import thermo

END_POINTS = {"I": 0, "II": 1, "III": 1, "IV": 3, "V": 2, "VI": 2}


def at_fraction(locus, x):
    """T and P wherever the locus has z[0] = x, hottest first, by splines along each branch."""
    found = []
    for branch in locus:
        length = np.linalg.norm(np.diff([branch.z[:, 0], np.log(branch.T), np.log(branch.V)]), axis=0)
        along = np.concatenate([[0], np.cumsum(length)])
        places = CubicSpline(along, branch.z[:, 0]).solve(x, extrapolate=False)
        found += CubicSpline(along, np.transpose([branch.T, branch.P]))(places).tolist()
    return np.reshape(sorted(found, reverse=True), (-1, 2))


def assert_points_are_critical(mix, branches, step=7):
    for branch in branches:
        for k in range(1, len(branch) - 1, step):
            points = mix.critical_points(branch.z[k])
            point = min(points, key=lambda p: abs(p.T / branch.T[k] - 1) + abs(p.V / branch.V[k] - 1))  # lines may meet
            assert [point.T, point.V] == pytest.approx([branch.T[k], branch.V[k]], rel=1e-6)
            assert point.P == pytest.approx(branch.P[k], rel=1e-5, abs=1e3)
            assert point.stable == branch.stable[k]


def assert_end_points_coexist(mix, locus):
    assert len(locus.end_points) == END_POINTS[locus.type]
    for point in locus.end_points:
        critical, other = mix.state(point.z, T=point.T, V=point.V), mix.state(point.other_z, T=point.T, V=point.other_V)
        assert [critical.P, other.P] == pytest.approx([point.P, point.P], rel=1e-8, abs=1.0)
        assert abs(np.log(point.other_V / point.V)) + abs(point.other_z[0] - point.z[0]) > 1e-3
        if point.P > 1e4:
            assert critical.fugacities == pytest.approx(other.fugacities, rel=1e-6, abs=0)
            assert any(p.T == pytest.approx(point.T, rel=1e-7) for p in mix.critical_points(point.z))


@pytest.mark.parametrize("case", peer_cases("critical_loci"))
def test_peers_loci(case):
    mix, (T, P, V) = peer_mixture(case), case["expect"].values()
    locus = mix.critical_locus()
    assert locus.converged and locus.type == case["type"]
    drawn = at_fraction(locus, case["z"][0])
    assert len(drawn) == case["points_found"]
    assert any(row == pytest.approx([T, P], rel=2e-4) for row in drawn.tolist())
    for given in ({"T": T}, {"P": P}):
        (point,) = [p for p in mix.critical_points_at(**given) if abs(p.z[0] - case["z"][0]) < 1e-6]
        assert [point.T, point.P, point.V] == pytest.approx([T, P, V], rel=case["rtol"])


@pytest.mark.parametrize(
    "names, eos, kij, kind",
    [
        (["methane", "propane"], "PR", 0.0, "I"),
        (["CO2", "n-octane"], "PR", 0.11, "II"),
        (["methane", "n-butane"], "PR", 0.02, "II"),
        (["methane", "n-butane"], "PR", 0.05, "IV"),
        (["n-dodecane", "n-tridecane"], "PR", 0.012, "II"),  # rounding once made its dense liquids look unstable
        (["methane", "H2S"], "PR", 0.08, "III"),
        (["water", "n-hexane"], "PR", 0.48, "III"),
        (["water", "N2"], "PR", -0.04, "III"),
        (["N2", "n-hexadecane"], "PR", 0.06, "III"),
        (["helium", "xenon"], "SRK", 0.0, "III"),
        (["CO2", "n-tridecane"], "PR", 0.08, "IV"),
        (["methane", "n-hexane"], "PR", 0.0, "V"),
        (["methane", "ethane"], "BWR", None, "II"),
        (["methane", "n-heptane"], "BWR", None, "III"),
        (["methane", "propane"], "PC-SAFT", 0.0, "II"),
        (["methane", "n-heptane"], "PC-SAFT", 0.0, "IV"),
    ],
)
def test_types_and_end_points(names, eos, kij, kind):
    mix = thermo.Mixture(names, eos=eos, **({} if kij is None else {"kij": kij}))
    locus = mix.critical_locus()
    assert locus.converged and locus.type == kind
    assert [end for branch in locus for end in branch.ends].count("pure component") == 2
    assert_points_are_critical(mix, locus)
    assert_end_points_coexist(mix, locus)


def test_a_branch_that_touches_neither_pure_end():
    mix = thermo.Mixture(["CO2", "n-octane"], kij=0.11)
    locus = mix.critical_locus()
    (vapor, liquids), (end,) = locus, locus.end_points
    assert vapor.stable.all() and vapor.z[[0, -1]].tolist() == [[0, 1], [1, 0]]
    assert sorted(liquids.ends) == ["P_max", "zero pressure"] and liquids.P.max() == 3e8
    assert liquids.locally_stable.all() and (liquids.stable == (liquids.P > end.P)).all()


def test_loci_agree_with_points_for_random_binaries():
    rng = np.random.default_rng(0)
    pool = ["N2", "CO2", "H2S", "methane", "ethane", "propane", "n-butane", "n-hexane", "n-decane", "water"]
    for _ in range(60):
        mix = thermo.Mixture(rng.choice(pool, 2, replace=False).tolist(), kij=rng.uniform(-0.05, 0.2))
        locus = mix.critical_locus()
        assert locus.converged
        for x in rng.uniform(size=5):
            points = np.reshape([(point.T, point.P) for point in mix.critical_points([x, 1 - x])], (-1, 2))
            assert at_fraction(locus, x) == pytest.approx(points, rel=1e-2)
        assert_points_are_critical(mix, locus, step=23)


def test_a_line_between_two_points_where_both_eigenvalues_vanish():
    mix, x = thermo.Mixture(["H2S", "n-dodecane"], kij=0.2723), 0.971
    expected = [point.T for point in mix.critical_points([x, 1 - x])]
    assert len(expected) == 3
    assert at_fraction(mix.critical_locus(), x)[:, 0] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("strength, branches", [(0.135, 2), (0.15, 3)])
def test_a_closed_loop_of_immiscibility(strength, branches):
    """The spinodal of such a composition has several temperatures at one density."""
    from sympy import exp, log, sqrt

    from eosforge.derive import EOS, R, T, V, component, i, j, n, pair, sum_over

    Tc, Pc, kij = component("Tc", unit="K"), component("Pc", unit="Pa"), pair("kij", default=0)
    a, bump = 27 * (R * Tc[i]) ** 2 / (64 * Pc[i]), exp(-(((T - 250) / 80) ** 2))
    attraction = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j] * bump), i, j)
    covolume = sum_over(n[i] * R * Tc[i] / (8 * Pc[i]), i)
    eos = EOS("loop", helmholtz=-sum_over(n[i], i) * R * T * log(1 - covolume / V) - attraction / V)
    components = [thermo.Component("A", Tc=600.0, Pc=5e6), thermo.Component("B", Tc=550.0, Pc=5.5e6)]
    mix = thermo.Mixture(components, eos=eos, kij=strength)
    locus = mix.critical_locus()
    assert len(locus) == branches  # the weaker loop exists at high pressure only
    assert locus.type == ("VI" if branches == 3 else "I")
    assert_points_are_critical(mix, locus)
    assert_end_points_coexist(mix, locus)


def test_points_lie_close_enough_to_plot():
    mix = thermo.Mixture(["methane", "n-butane"])
    branch = mix.critical_locus()[0]
    middles = mix.critical_point(0.5 * (branch.z[1:] + branch.z[:-1]))
    assert 0.5 * (branch.T[1:] + branch.T[:-1]) == pytest.approx(middles.T, rel=1e-3)
    assert 0.5 * (branch.P[1:] + branch.P[:-1]) == pytest.approx(middles.P, rel=2e-3)


def test_a_narrow_range_cuts_branches_and_keeps_the_type():
    locus = thermo.Mixture(["CO2", "n-octane"], kij=0.11).critical_locus(T_min=280.0, T_max=550.0, P_max=12e6)
    assert [branch.ends for branch in locus] == [("T_max", "P_max"), ("P_max", "pure component")]
    assert locus[0].T[0] == pytest.approx(550.0, rel=1e-12) and locus[0].P[-1] == 12e6
    assert locus.type == "II" and locus.end_points == ()


def test_a_locus_is_a_fixed_list_that_pickles():
    locus = pickle.loads(pickle.dumps(thermo.Mixture(["methane", "H2S"], kij=0.08).critical_locus()))
    assert isinstance(locus, list) and locus.type == "III" and locus.names == ("methane", "H2S")
    frame = locus.to_dataframe()
    assert frame["stable"].tolist() == [flag for branch in locus for flag in branch.stable]
    with pytest.raises(TypeError):
        locus.pop()
    with pytest.raises(ValueError):
        locus[0].T[0] = 0.0


@pytest.mark.parametrize("given, branches", [({"T": 280.0}, 1), ({"P": 6e6}, 2), ({"T": 500.0}, 0)])
def test_ternary_lines_run_between_the_binaries_points(given, branches):
    names = np.array(["methane", "ethane", "n-butane"])
    mix = thermo.Mixture(names.tolist())
    lines = mix.critical_lines(**given)
    assert [branch.ends for branch in lines] == [("binary edge", "binary edge")] * branches
    pairs = [thermo.Mixture(np.delete(names, absent).tolist()) for absent in range(3)]
    expected = sorted(point.V for pair in pairs for point in pair.critical_points_at(**given))
    assert sorted(branch.V[end] for branch in lines for end in (0, -1)) == pytest.approx(expected, rel=1e-8)
    assert all((getattr(branch, name) == value).all() for branch in lines for name, value in given.items())
    assert_points_are_critical(mix, lines)


def test_a_closed_ternary_line_around_the_lowest_temperature():
    components = [thermo.Component(f"{Tc}", Tc=Tc, Pc=5e6, omega=0.1) for Tc in (300.0, 301.0, 303.0)]
    mix = thermo.Mixture(components, kij=0.1)
    lines = mix.critical_lines(T=mix.critical_point([1, 1, 1]).T + 1.0)
    assert [branch.ends for branch in lines] == [("closed loop", "closed loop")]
    assert lines[0].z[0].tolist() == lines[0].z[-1].tolist()
    assert_points_are_critical(mix, lines)


def test_the_van_der_waals_spinodal():
    mix = thermo.Mixture([thermo.Component("A", Tc=300.0, Pc=5e6)], eos="vdW")
    (branch,) = mix.spinodal([1.0], T_min=100.0)
    v = branch.V / (3 * mix.R * 300.0 / (8 * 5e6))
    assert branch.ends == ("T_min", "T_min") and branch.P.min() < 0
    assert branch.T / 300.0 == pytest.approx((3 * v - 1) ** 2 / (4 * v**3), rel=1e-8)
    assert branch.P / 5e6 == pytest.approx((3 * v - 2) / v**3, rel=1e-7, abs=1e-8)


def test_the_spinodal_of_a_composition_holds_its_critical_point():
    mix, z = thermo.Mixture(["N2", "methane", "ethane", "propane", "n-hexane"]), [0.05, 0.7, 0.1, 0.1, 0.05]
    (branch,), point = mix.spinodal(z, T_min=180.0), mix.critical_point(z)
    order = np.argsort(branch.V)
    assert CubicSpline(branch.V[order], branch.T[order])(point.V) == pytest.approx(point.T, rel=1e-6)
    on, hotter = (thermo.gibbs_U(mix.state(z, T=branch.T + more, V=branch.V)) for more in (0.0, 1.0))
    assert np.abs(on / hotter).max() < 1e-6


@pytest.mark.parametrize("T", [300.0, 425.1])
def test_pressure_peaks_at_the_critical_point_of_an_isothermal_spinodal(T):
    mix = thermo.Mixture(["methane", "n-butane"])
    (branch,), (point,) = mix.spinodal(T=T), mix.critical_points_at(T=T)
    assert branch.ends == ("pure component", "pure component") and (branch.T == T).all()
    assert branch.P.max() == pytest.approx(point.P, rel=1e-9)
    ends = mix.state([0, 1], T=T, V=branch.V[[0, -1]])
    assert np.abs(ends.dP_dV * ends.V**2 / (mix.R * T)).max() < 1e-8


def test_a_cold_isothermal_spinodal_has_a_vapor_and_a_liquid_branch():
    spinodal = thermo.Mixture(["n-octane", "n-decane"]).spinodal(T=200.0)
    assert sorted((branch.P > 0).mean() for branch in spinodal) == [0, 1]
    assert all(sorted(branch.z[[0, -1], 0]) == [0, 1] for branch in spinodal)


@pytest.mark.parametrize("row", table("spear/limiting_slopes_computed.csv"))
def test_limiting_slopes(row):
    names = [row["solvent"], row["solute"]]
    if row["eos"] == "BWR":
        mix = thermo.Mixture(names, eos="BWR")
    else:
        spear = {"methane": (343.13, 669.7), "propane": (665.68, 616.3), "benzene": (1012.7, 714.0)}
        components = [thermo.Component(name, Tc=spear[name][0] * RANKINE, Pc=spear[name][1] * PSI) for name in names]
        mix = thermo.Mixture(components, eos="RK-JZ", R=10.7335 * FIELD_R, Omega_a=0.4278, Omega_b=0.0865)
    s = mix.limiting_slopes()
    found = [s.Tc[0] / RANKINE, s.Pc[0] / PSI, s.Vc[0] / FT3_PER_LBMOL, s.dTc_dx[0] / RANKINE, s.dPc_dx[0] / PSI]
    assert found == pytest.approx([float(value) for value in list(row.values())[3:]], rel=1e-6)


def test_the_interpolation_has_the_slopes_of_the_locus():
    mix = thermo.Mixture(["ethane", "n-butane"])
    slopes, z = mix.limiting_slopes(), np.array([[1, 0], [1 - 1e-4, 1e-4], [1e-4, 1 - 1e-4], [0, 1]])
    points = mix.critical_point(z)
    assert slopes.T_pole is None and slopes.P_pole is None
    assert slopes.estimate_T(z) == pytest.approx(points.T, rel=3e-8)
    assert slopes.estimate_P(z) == pytest.approx(points.P, rel=1e-7)
    assert slopes.estimate_T([1, 1]) == pytest.approx(mix.critical_point([1, 1]).T, rel=0.01)


def test_an_interpolation_with_a_pole_says_so():
    slopes = thermo.Mixture(["CO2", "propane"], kij=0.13).limiting_slopes()
    excess = slopes.dTc_dx - (slopes.Tc[::-1] - slopes.Tc)
    assert slopes.T_pole * excess[1] + (1 - slopes.T_pole) * excess[0] == pytest.approx(0, abs=1e-9)
    with pytest.raises(thermo.NoSolutionError, match="pole"):
        slopes.estimate_T([0.5, 0.5])
