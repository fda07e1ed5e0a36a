"""Critical points by each specification, their stability, and Gibbs' determinants."""

import pickle

import numpy as np
import pint
import pytest
from references import (
    FT3_PER_LBMOL,
    PSI,
    RANKINE,
    assert_close,
    numbers,
    peer_cases,
    peer_mixture,
    spear_mixture,
    table,
)

from eosforge import thermo

SPEAR = {row["case"]: row for row in table("spear/critical_points_computed.csv")}


def solve_as_given(row):
    mix = spear_mixture(row)
    if row["given"] == "x":
        return mix.critical_points(numbers(row["x_mole_fractions"]))[0]
    conditions = {"T": float(row["T_R"]) * RANKINE, "P": float(row["P_psia"]) * PSI}
    (point,) = mix.critical_points_at(**{name: conditions[name] for name in row["given"]})
    return point


@pytest.mark.parametrize("row", SPEAR.values(), ids=SPEAR)
def test_spear_by_its_own_specification(row):
    point = solve_as_given(row)
    expected = [float(row[key]) for key in ("T_R", "P_psia", "v_ft3_per_lbmol")]
    assert [point.T / RANKINE, point.P / PSI, point.V / FT3_PER_LBMOL] == pytest.approx(expected, rel=1e-6)
    assert point.z == pytest.approx(numbers(row["x_mole_fractions"]), rel=1e-6)
    assert point.K4 == pytest.approx(float(row["quartic_K4"]), abs=5e-6)
    assert point.locally_stable is True


@pytest.mark.parametrize("figure", ["104", "106"])
def test_spear_printed_figures(figure):
    point = solve_as_given(SPEAR[f"fig{figure}"])
    found = {"P": point.P / PSI, "v": point.V / FT3_PER_LBMOL}
    found |= {f"x_{name}": x for name, x in zip(point.names, point.z, strict=True)}
    rows = [row for row in table("spear/worked_examples.csv") if row["figure"] == figure]
    assert len(rows) >= 3
    for row in rows:
        assert found[row["quantity"]] == pytest.approx(float(row["printed"]), abs=float(row["abs_tolerance"]))


@pytest.mark.parametrize("case", peer_cases("critical_points_multiple"))
def test_several_points_at_one_composition(case):
    points = peer_mixture(case).critical_points(case["z"])
    assert [point.stable for point in points] == case["stable"]
    for key, expected in case["expect"].items():
        assert [getattr(point, key.upper()) for point in points] == pytest.approx(expected, rel=case["rtol"])


@pytest.mark.parametrize("case", peer_cases("critical_points") + peer_cases("critical_loci"))
def test_stability_of_peers_points(case):
    points = peer_mixture(case).critical_points(case["z"])
    (point,) = [point for point in points if point.T == pytest.approx(case["expect"]["T"], rel=case["rtol"])]
    assert point.stable is case["stable"]
    assert len(points) == case.get("points_found", len(points))
    assert_close([point.P], [case["expect"]["P"]], case["rtol"])


def test_a_metastable_point_splits_in_a_flash():
    case = peer_cases("critical_points_multiple")[1].values[0]
    mix = peer_mixture(case)
    point = mix.critical_points(case["z"])[1]
    assert point.locally_stable and not point.globally_stable
    assert np.ptp([phase.V for phase in mix.flash(point.z, T=point.T, P=point.P).phases]) > point.V


def test_stability_of_arrays_matches_single_points():
    mix = thermo.Mixture(["methane", "n-hexane"])
    z = [[x, 1 - x] for x in (0.0, 0.5, 0.955, 0.997, 1.0)]
    points = mix.critical_point([*z, [-1.0, 1.0]])
    for name in ("locally_stable", "globally_stable", "stable"):
        assert getattr(points, name).tolist() == [*(getattr(mix.critical_point(row), name) for row in z), False]
    assert points.stable.tolist() == [True, True, False, False, True, False]


def test_absent_components_change_nothing():
    names = ["methane", "H2S", "propane", "n-decane"]
    mix = thermo.Mixture(names, kij={("methane", "H2S"): 0.08})
    few = thermo.Mixture(names[:2], kij=0.08).critical_points([0.48, 0.52])
    many = mix.critical_points([0.48, 0.52, 0, 0])
    assert len(few) > 1 and [point.stable for point in many] == [point.stable for point in few]
    assert np.array([(p.T, p.P, p.K4) for p in many]) == pytest.approx(np.array([(p.T, p.P, p.K4) for p in few]))
    for place, z in enumerate(np.eye(4)):
        (point,) = mix.critical_points(z)
        assert point.stable and point.z.tolist() == z.tolist()
        assert [point.T, point.P] == pytest.approx([mix.parameters[key][place] for key in ("Tc", "Pc")], rel=1e-9)


def test_the_range_selects_points():
    mix, z = thermo.Mixture(["methane", "H2S"], kij=0.08), [0.48, 0.52]
    points = mix.critical_points(z)
    for limits, keep in [
        ({"T_min": 230.0}, lambda p: p.T > 230),
        ({"T_max": pint.Quantity(-40.0, "degC")}, lambda p: p.T < 233.15),
        ({"P_max": 20e6}, lambda p: p.P < 20e6),
    ]:
        expected = [point.T for point in points if keep(point)]
        assert 0 < len(expected) < len(points)
        assert [point.T for point in mix.critical_points(z, **limits)] == pytest.approx(expected)
    assert mix.critical_points([0.8, 0.2]) == []


@pytest.mark.parametrize("gas, kij", [("CO2", 0.12), ("N2", 0.08), ("H2S", 0.06)])
@pytest.mark.parametrize("alkane", ["methane", "ethane", "n-butane", "n-decane"])
def test_the_count_of_points_changes_only_where_the_locus_says(gas, kij, alkane):
    mix = thermo.Mixture([gas, alkane], kij=kij)
    locus = mix.critical_locus()
    for x in np.linspace(0.0007, 0.9993, 100):
        crossings = sum(np.count_nonzero(np.diff(branch.z[:, 0] > x)) for branch in locus)
        assert len(mix.critical_points([x, 1 - x])) == crossings, x


def test_two_solutions_close_to_the_highest_pressure():
    mix = thermo.Mixture(["methane", "n-butane"])
    x = np.linspace(0.7, 0.85, 3001)
    top = mix.critical_point(np.transpose([x, 1 - x])).P.max()
    hot, cold = mix.critical_points_at(P=top - 1.0, T_min=100.0)
    assert 0 < hot.T - cold.T < 0.2
    assert mix.critical_point(cold.z).P == pytest.approx(top - 1.0, abs=1e-2)
    assert mix.critical_points_at(P=top + 1.0, T_min=100.0) == []


def test_given_temperature_below_both_pure_ends_and_at_one():
    mix = thermo.Mixture(["CO2", "ethane"], kij=0.13)
    points = mix.critical_points_at(T=295.0)
    assert [mix.critical_point(point.z).T for point in points] == pytest.approx([295.0, 295.0], rel=1e-9)
    assert points[1].z[0] - points[0].z[0] > 0.3
    assert [point.z.tolist() for point in mix.critical_points_at(T=mix.parameters["Tc"][1])] == [[0.0, 1.0]]


def test_a_critical_azeotrope_is_an_ordinary_point():
    from scipy.optimize import minimize_scalar

    mix = thermo.Mixture(["CO2", "ethane"], kij=0.13)

    def stiffness(x):
        point = mix.critical_point([x, 1 - x])
        return -mix.state(point.z, T=point.T, V=point.V).dP_dV * point.V / point.P

    best = minimize_scalar(stiffness, bounds=(0.4, 0.9), options={"xatol": 1e-9})
    point = mix.critical_point([best.x, 1 - best.x])
    assert abs(best.fun) < 1e-9 and point.stable
    with pytest.raises(thermo.OutOfRangeError, match="singular"):
        thermo.gibbs_U(point)


def test_ternary_points_are_found_again_from_their_T_and_P():
    mix = thermo.Mixture(["CO2", "H2S", "methane"], kij=[[0, 0.1, 0.12], [0.1, 0, 0.08], [0.12, 0.08, 0]])
    points = [p for z in np.random.default_rng(1).dirichlet([1, 1, 1], 12) for p in mix.critical_points(z)]
    assert len(points) > 12
    for point in points:
        found = mix.critical_points_at(T=point.T, P=point.P)
        assert sum(np.allclose(other.z, point.z, atol=1e-6) for other in found) == 1
    assert mix.critical_points_at(T=500.0, P=5e6) == []


def test_points_pickle():
    point = pickle.loads(pickle.dumps(thermo.Mixture(["methane", "ethane"]).critical_points_at(T=250.0)[0]))
    assert point.T == 250.0 and point.stable


@pytest.mark.parametrize(
    "size, call",
    [
        (2, lambda mix: mix.critical_points([1, 1], T_min=300, T_max=200)),
        (2, lambda mix: mix.critical_points([1, 1], P_max=0)),
        (2, lambda mix: mix.critical_points_at()),
        (2, lambda mix: mix.critical_points_at(T=250, P=5e6)),
        (2, lambda mix: mix.critical_points_at(T=np.nan)),
        (2, lambda mix: mix.critical_points_at(T=[250, 260])),
        (2, lambda mix: mix.critical_points_at(T=250, T_min=260)),
        (2, lambda mix: mix.critical_lines(T=250)),
        (2, lambda mix: mix.spinodal([1, 1], T=250)),
        (3, lambda mix: mix.critical_points_at(T=250)),
        (3, lambda mix: mix.critical_lines(T=250, P=5e6)),
        (3, lambda mix: mix.critical_locus()),
        (3, lambda mix: mix.spinodal(T=250)),
        (3, lambda mix: mix.limiting_slopes()),
        (3, lambda mix: thermo.gibbs_M(mix.state([1, 1, 1], T=300, P=1e6), row=2)),
        (3, lambda mix: thermo.gibbs_U(mix.state([1, 0, 0], T=300, P=1e6))),
        (3, thermo.gibbs_U),
    ],
)
def test_bad_input(size, call):
    with pytest.raises(thermo.InputError):
        call(thermo.Mixture(["methane", "ethane", "propane"][:size]))


TERNARY = ["methane", "ethane", "n-pentane"]


def gibbs_matrix(mix, z, T, P):
    """G from the derivatives of ln φ, which the determinants do not use."""
    change = np.eye(len(z))[1:] - np.eye(len(z))[0]
    return mix.R * T * change @ (mix.state(z, T=T, P=P).dlnphi_dn + np.diag(1 / z)) @ change.T


@pytest.mark.parametrize("row", [0, 1])
def test_determinants_match_their_definition(row):
    mix, z, T, P = thermo.Mixture(TERNARY), np.array([0.5, 0.2, 0.3]), 350.0, 2e7
    state, G = mix.state(z, T=T, P=P), gibbs_matrix(mix, z, T, P)
    assert thermo.gibbs_U(state) == pytest.approx(np.linalg.det(G), rel=1e-10)
    steps = 1e-5 * np.array([[-1, 1, 0], [-1, 0, 1]])
    above, below = (thermo.gibbs_U(mix.state(z + sign * steps, T=T, P=P)) for sign in (1, -1))
    G[row] = (above - below) / 2e-5
    assert thermo.gibbs_M(state, row) == pytest.approx(np.linalg.det(G), rel=1e-6)


def test_determinants_are_tied_to_the_eigenvalue_form():
    """det(RT Q) = -V² P_V U, and on the spinodal M = κ² w_k RT C / |Δx|³."""
    mix, z = thermo.Mixture(TERNARY), np.array([0.6, 0.25, 0.15])
    (branch,) = mix.spinodal(z)
    place = np.argmin(np.abs(branch.V / mix.critical_point(z).V - 0.85))
    T, V = branch.T[place], branch.V[place]

    def Q(n, T):
        state = mix.state(n, T=T, V=V / n.sum())
        volumes = state.partial_volumes
        return (state.dlnphi_dn - 1 - np.outer(volumes, volumes) * state.dP_dV / (mix.R * T)) / n.sum() + np.diag(1 / n)

    hotter = mix.state(z, T=T + 20, V=V)
    expected = np.linalg.det(mix.R * hotter.T * Q(z, hotter.T)) / (-(V**2) * hotter.dP_dV)
    assert thermo.gibbs_U(hotter) == pytest.approx(expected, rel=1e-9)

    state, (values, vectors) = mix.state(z, T=T, V=V), np.linalg.eigh(Q(z, T))
    dn = vectors[:, 0]
    C = dn @ (Q(z + 1e-5 * dn, T) - Q(z - 1e-5 * dn, T)) @ dn / 2e-5
    dx, kappa = (dn - z * dn.sum())[1:], np.trace(gibbs_matrix(mix, z, T, state.P))
    assert abs(values[0]) < 1e-8 and abs(C) > 0.01
    for row in range(2):
        expected = kappa**2 * dx[row] * mix.R * T * C / np.linalg.norm(dx) ** 4
        assert thermo.gibbs_M(state, row) == pytest.approx(expected, rel=1e-6)

    point = mix.critical_point(z)
    assert abs(thermo.gibbs_U(point)) < 1e-8 * thermo.gibbs_U(hotter)
    assert abs(thermo.gibbs_M(point)) < 1e-7 * abs(thermo.gibbs_M(state))
