"""Fits of model parameters: published values, data generated from a model, and closed forms."""

import pickle
from types import SimpleNamespace

import numpy as np
import pint
import pytest
from references import FIELD_R, PSI, RANKINE, numbers, table
from scipy.optimize import curve_fit, minimize_scalar

from eosforge import thermo
from eosforge.thermo._fitting.least_squares import minimise

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

PAIR = ["methane", "propane"]
TRUE = {"PR": ("kij", 0.03), "RK-JZ": ("theta", 0.94), "PC-SAFT": ("kij", 0.03)}
KINDS = ["bubble P", "bubble T", "dew P", "dew T", "tie line", "density", "critical", "spear"]


def binary(first):
    return np.column_stack([first, 1 - np.asarray(first)])


def generated(mix, kind):
    """Error-free data of a methane/propane mixture."""
    T, x = np.array([240.0, 260, 280, 300]), binary([0.1, 0.35, 0.2, 0.15])
    if kind == "density":
        T, P = np.array([240.0, 260, 400, 340]), np.array([8e6, 12e6, 3e6, 1e6])
        return thermo.DensityData(T=T, P=P, z=x, V=mix.state(x, T=T, P=P).V)
    if kind in ("critical", "spear"):
        z = binary([0.1, 0.25, 0.4, 0.55])
        c = mix.critical_point(z)
        return thermo.CriticalData(z=z, T=c.T, P=c.P, objective="TP" if kind == "critical" else "spear")
    b = mix.bubble_point(x, T=T)
    columns = {"T": T, "P": b.P, "x": x, "y": b.x[:, 0]}
    if kind == "tie line":
        return thermo.TieLineData(**columns)
    return (thermo.BubbleData if "bubble" in kind else thermo.DewData)(**columns, solve_for=kind[-1])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("eos", TRUE)
def test_generated_data_give_back_the_pair_parameter(eos, kind):
    name, value = TRUE[eos]
    mix = thermo.Mixture(PAIR, eos)
    fit = thermo.fit(mix, generated(mix.with_parameters(**{name: value}), kind), name)
    assert fit.values == pytest.approx([value], abs=1e-7)
    assert fit.mixture.parameters[name][1, 0] == fit.values[0]
    assert fit.mixture._block.kernels is mix._block.kernels
    assert max(c.max_error for c in fit.after) < 1e-6 < 1e-4 < max(c.max_error for c in fit.before)


@pytest.mark.parametrize(
    ("eos", "component", "constant"),
    [("PR", "omega", "Omega_b"), ("RK-JZ", "Tc", "Omega_a"), ("PC-SAFT", "sigma", "R")],
)
def test_all_kinds_together_give_back_parameters_of_every_rank(eos, component, constant):
    name, value = TRUE[eos]
    mix = thermo.Mixture(PAIR, eos)
    changed = {component: mix.parameters[component] * [1, 1.02], constant: mix.parameters[constant] * 0.99}
    true = mix.with_parameters(**{name: value}, **changed)
    data = [generated(true, kind) for kind in ("bubble P", "dew T", "tie line", "density", "critical")]
    fit = thermo.fit(mix, data, [name, (component, "C3"), constant])
    assert fit.names == (f"{name}[methane, propane]", f"{component}[propane]", constant)
    np.testing.assert_allclose(fit.values, [value, changed[component][1], changed[constant]], rtol=1e-6)
    assert "] fitted" in str(fit.mixture) and "fitted" not in str(mix)


def sutton(first):
    row = next(row for row in table("spear/sutton_coefficients.csv") if row["component1"] == first)
    return thermo.SuttonData(
        T=numbers(row["sample_T_R"]) * RANKINE,
        components=[first, "methane"],
        **{key: float(row[f"{key}_bar"]) * 1e5 for key in ("P1", "P2")},
        **{key: float(row[f"{key}_per_bar"]) / 1e5 for key in "ABC"},
    )


def test_spears_theta_of_propane_and_methane():
    components = [
        thermo.Component("methane", Tc=343.13 * RANKINE, Pc=669.7 * PSI),
        thermo.Component("propane", Tc=665.68 * RANKINE, Pc=616.3 * PSI),
    ]
    mix = thermo.Mixture(components, "RK-JZ", Omega_a=0.4278, Omega_b=0.0865, R=10.7335 * FIELD_R)
    fit = thermo.fit(mix, sutton("propane"), "theta")
    assert fit.values[0] == pytest.approx(0.9396, abs=0.0005)  # Spear prints 0.939 ± 0.005
    assert np.sum((fit.after[0].residuals / PSI) ** 2) == pytest.approx(2932, abs=1)
    assert [fit.before[0].mean_error, fit.before[0].max_error] == pytest.approx([0.0380, 0.0592], abs=5e-5)


def test_spears_eta1_of_ethane_and_methane():
    fit = thermo.fit(thermo.Mixture(["ethane", "methane"], "BWR"), sutton("ethane"), "eta1")
    assert fit.values[0] == pytest.approx(0.972, abs=0.001)  # recomputed; Spear's own 0.948 is not reproduced
    assert np.sum((fit.after[0].residuals / PSI) ** 2) == pytest.approx(2546, abs=1)
    assert [fit.before[0].mean_error, fit.before[0].max_error] == pytest.approx([0.0284, 0.0514], abs=5e-5)


def test_standard_error_has_the_closed_form_of_a_mean():
    """A cubic's critical pressure is proportional to Pc, so ln Pc is a weighted mean of ln P."""
    P, weights = np.array([4.5e6, 4.7e6, 4.65e6, 4.52e6, 4.58e6]), np.array([1.0, 2, 5, 1, 3])
    fit = thermo.fit(thermo.Mixture(["methane"]), thermo.CriticalData(P=P, weights=weights), "Pc")
    mean = np.average(np.log(P), weights=weights)
    error = np.sqrt(np.average((np.log(P) - mean) ** 2, weights=weights) / (len(P) - 1))
    assert fit.values[0] == pytest.approx(np.exp(mean), rel=1e-7)
    assert fit.standard_errors[0] == pytest.approx(np.exp(mean) * error, rel=1e-5)
    assert fit.objective_after == pytest.approx(np.sum(weights * (np.log(P) - mean) ** 2))


def test_standard_errors_match_the_scatter_of_repeated_experiments():
    rng, true = np.random.default_rng(1), thermo.Mixture(PAIR, kij=0.03)
    points = {"T": np.linspace(380, 480, 12), "P": 1e7, "z": binary(np.tile([0.05, 0.3, 0.6], 4))}
    V = true.state(**points).V * np.exp(rng.normal(0, 0.001, (100, 12)))
    fits = [thermo.fit(true, thermo.DensityData(**points, V=row), ["kij", ("omega", "propane")]) for row in V]
    values = np.array([fit.values for fit in fits])
    claimed = np.sqrt(np.mean([fit.standard_errors**2 for fit in fits], axis=0))
    np.testing.assert_allclose(values.std(axis=0), claimed, rtol=0.15)  # 100 samples give 7 %
    assert np.corrcoef(values.T)[0, 1] == pytest.approx(fits[0].correlation[0, 1], abs=0.2)


def test_a_binarys_y_counts_once_as_in_scipys_curve_fit():
    mix, T, x = thermo.Mixture(PAIR), np.linspace(200, 290, 6), binary(np.tile([0.02, 0.15, 0.3], 2))

    def model(_, kij):
        b = mix.with_parameters(kij=kij).bubble_point(x, T=T)
        return np.concatenate([np.log(b.P), b.x[:, 0, 0]])

    measured = model(None, 0.03) + np.random.default_rng(2).normal(0, 0.003, 12)
    value, covariance = curve_fit(model, np.arange(12), measured, [0.02], epsfcn=1e-8)
    fit = thermo.fit(mix, thermo.VLEData(T, np.exp(measured[:6]), x, measured[6:]))
    assert fit.values == pytest.approx(value, abs=1e-6)
    assert fit.standard_errors == pytest.approx(np.sqrt(covariance[0]), rel=1e-3)


def test_retrograde_dew_points_are_compared_with_their_own_branch():
    true, y = thermo.Mixture(PAIR, kij=0.02), binary([0.7, 0.72, 0.74])
    P = np.concatenate([true.dew_point(y, T=290.0, branch=branch).P for branch in ("normal", "retrograde")])
    assert (P[3:] > 1.2 * P[:3]).all()
    fit = thermo.fit(thermo.Mixture(PAIR), thermo.DewData(T=290, P=P, y=np.tile(y, (2, 1))))
    assert fit.values == pytest.approx([0.02], abs=1e-7)


def test_a_fit_takes_few_passes_and_seeks_no_retrograde_point_in_vain(monkeypatch):
    rng, mix, asked = np.random.default_rng(4), thermo.Mixture(PAIR), []
    T, x = rng.uniform(200, 300, 200), binary(rng.uniform(0.02, 0.5, 200))
    P = mix.with_parameters(kij=0.03).bubble_point(x, T=T).P * np.exp(rng.normal(0, 0.01, 200))
    solve = thermo.Mixture.bubble_point

    def counted(self, z, **given):
        asked.append(len(z) * (35 if given["branch"] == "retrograde" else 1))  # which takes so much longer
        return solve(self, z, **given)

    monkeypatch.setattr(thermo.Mixture, "bubble_point", counted)
    assert thermo.fit(mix, thermo.BubbleData(T=T, P=P, x=x)).values == pytest.approx([0.03], abs=1e-3)
    assert sum(asked) < 30 * len(T)


@pytest.mark.parametrize(("kind", "solved"), [("dew", "P"), ("dew", "T"), ("bubble", "P"), ("bubble", "T")])
def test_each_measurement_is_compared_with_the_nearer_branch(kind, solved):
    mix, rng = thermo.Mixture(["methane", "n-pentane"]), np.random.default_rng(5)
    z, columns = (
        binary(rng.uniform(0.3, 0.98, 400)),
        {"T": rng.uniform(220, 440, 400), "P": rng.uniform(1e6, 1.7e7, 400)},
    )
    fixed = {name: values for name, values in columns.items() if name != solved}
    both = [getattr(getattr(mix, f"{kind}_point")(z, **fixed, branch=b), solved) for b in ("normal", "retrograde")]
    misses = abs(np.log(np.array(both) / columns[solved]))
    data = (thermo.DewData if kind == "dew" else thermo.BubbleData)(
        **columns, **{"y" if kind == "dew" else "x": z}, solve_for=solved
    )
    found = abs(np.log(data._calculate(mix).calculated[solved] / columns[solved]))
    np.testing.assert_allclose(found, np.fmin(*misses), atol=1e-12)


def test_weights_give_the_minimum_of_the_stated_sum():
    mix = thermo.Mixture(PAIR)
    z, T, P = binary([0.2, 0.4, 0.6]), np.array([354.0, 333, 301]), np.array([6.1e6, 7.9e6, 9.6e6])

    def total(kij):
        c = mix.with_parameters(kij=kij).critical_point(z)
        return np.sum(25 * np.log(c.T / T) ** 2 + [1, 0, 2] * np.log(c.P / P) ** 2)

    fit = thermo.fit(mix, thermo.CriticalData(z=z, T=T, P=P, weights={"T": 25, "P": [1, 0, 2]}))
    assert fit.values[0] == pytest.approx(minimize_scalar(total, (0, 0.05)).x, abs=1e-5)


def test_binaries_in_any_order_fit_the_pairs_of_a_ternary():
    mix = thermo.Mixture(["methane", "ethane", "propane"])
    data = []
    for names, kij in ((["C3", "C1"], 0.02), (["ethane", "propane"], -0.01)):
        x = binary([0.7, 0.8, 0.9])
        data.append(thermo.VLEData(250, thermo.Mixture(names, kij=kij).bubble_point(x, T=250).P, x, components=names))
    with pytest.warns(UserWarning, match=r"do not determine kij\[methane, ethane\]$"):
        fit = thermo.fit(mix, data, "kij")
    assert fit.values == pytest.approx([0, 0.02, -0.01], abs=1e-7)
    assert fit.determined.tolist() == [False, True, True] and fit.standard_errors[0] == np.inf
    assert thermo.fit(mix, data, fit.names[1:]).values == pytest.approx([0.02, -0.01], abs=1e-7)


def test_parameters_that_only_act_together_are_not_determined():
    """Pc and the two constants enter a cubic only as Omega_a/Pc and Omega_b/Pc."""
    mix, T = thermo.Mixture(["propane"]), np.linspace(200, 340, 8)
    data = thermo.BubbleData(T=T, P=1.02 * mix.bubble_point([1.0], T=T).P)
    with pytest.warns(UserWarning, match=r"do not determine Pc\[propane\], Omega_a, Omega_b"):
        fit = thermo.fit(mix, data, ["Pc", "Omega_a", "Omega_b", "omega"])
    assert fit.determined.tolist() == [False, False, False, True] and fit.after[0].max_error < 1e-7


def test_pure_pcsaft_parameters_from_vapour_pressures_and_densities():
    true, T = thermo.Mixture(["propane"], "PC-SAFT"), np.linspace(200, 330, 6)
    P = true.bubble_point([1.0], T=T).P
    liquids = thermo.DensityData(T=T, P=P, density=1 / true.state([1.0], T=T, P=P, phase="liquid").V)
    fit = thermo.fit(true, [thermo.BubbleData(T=T, P=P), liquids], {"m": 2.3, "sigma": 3.4e-10, "epsilon_k": 200})
    assert fit.initial.tolist() == [2.3, 3.4e-10, 200]
    np.testing.assert_allclose(fit.values, [true.parameters[key][0] for key in ("m", "sigma", "epsilon_k")], rtol=1e-6)


def test_two_directions_of_a_pair_and_a_tiny_parameter_from_zero():
    from sympy import log, sqrt

    from eosforge.derive import EOS, R, T, V, component, constant, i, j, n, pair, sum_over

    Tc, Pc, k = component("Tc", unit="K"), component("Pc", unit="Pa"), pair("k", default=0, symmetric=False)
    a, moles = 27 * (R * Tc[i]) ** 2 / (64 * Pc[i]), sum_over(n[i], i)
    attraction = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - k[i, j] * n[i] / moles), i, j)
    covolume = sum_over(n[i] * R * Tc[i] / (8 * Pc[i]), i)
    third = constant("C", 0, unit="m^6/mol^2") * R * T * moles**3 / V**2
    mix = thermo.Mixture(
        PAIR, EOS("lopsided", helmholtz=third - moles * R * T * log(1 - covolume / V) - attraction / V)
    )
    true = mix.with_parameters(k=[[0, 0.05], [-0.02, 0]], C=1e-10)
    z, P = binary([0.1, 0.3, 0.5, 0.7, 0.9]), np.array([1e7, 4e7, 2e7, 3e7, 1e7])
    fit = thermo.fit(mix, thermo.DensityData(T=400, P=P, z=z, Z=true.state(z, T=400, P=P).Z), ["k", "C"])
    assert fit.names == ("k[methane, propane]", "k[propane, methane]", "C")
    np.testing.assert_allclose(fit.values, [0.05, -0.02, 1e-10], rtol=1e-6)


def test_a_point_with_no_solution_is_reported():
    mix, x, T = thermo.Mixture(PAIR), binary([0.1, 0.2, 0.3, 0.2]), np.array([250.0, 260, 270, 500])
    P = np.nan_to_num(mix.with_parameters(kij=0.02).bubble_point(x, T=T).P, nan=5e6)
    with pytest.warns(UserWarning, match="no solution for row 3 of data set 0"):
        fit = thermo.fit(mix, thermo.VLEData(T, P, x))
    assert fit.values == pytest.approx([0.02], abs=1e-7) and fit.after[0].unsolved.tolist() == [3]
    assert "row 3" in repr(fit) and "3 of 4 solved" in str(fit)
    assert fit.to_dataframe()["status"].tolist() == [0, 0, 0, thermo.Status.NO_SOLUTION]
    with pytest.raises(thermo.NoSolutionError, match="cannot start.*rows 0, 1"):
        thermo.fit(mix, thermo.VLEData(900, 1e6, [0.1, 0.2]))


def test_the_fit_does_not_win_by_losing_a_point():
    """Three points ask for kij = 0.1, at which the fourth would lie beyond the critical point."""
    mix, x = thermo.Mixture(PAIR), binary([0.1, 0.2, 0.3, 0.585])
    wanted = mix.with_parameters(kij=0.1).bubble_point(x, T=307.0)
    assert wanted.status.tolist() == [0, 0, 0, thermo.Status.NO_SOLUTION]
    P = np.nan_to_num(wanted.P, nan=9.5e6)
    with pytest.warns(UserWarning, match="would lose its solution for row 3"):
        fit = thermo.fit(mix, thermo.VLEData(307, P, x))
    assert 0 < fit.values[0] < 0.09 and not len(fit.after[0].unsolved)
    with pytest.warns(UserWarning, match="no solution for row 3"):
        assert thermo.fit(mix, thermo.BubbleData(T=307, P=P, x=x, weights=[1, 1, 1, 0])).values == pytest.approx([0.1])


def least_of(deviations, slopes):
    total = SimpleNamespace(weights=np.ones(2), deviations=deviations, slopes=lambda _: np.array(slopes)[:, None])
    return minimise(total, np.zeros(1), np.array([False]), np.ones(1), 200)


def test_a_point_that_gains_a_solution_joins_the_sum():
    found = least_of(lambda p: np.array([p[0] - 1, p[0] - 3 if p[0] > 0.5 else np.nan]), [1.0, 1.0])
    assert found.values == pytest.approx([2])


def test_a_minimum_at_a_jump_is_marked():
    found = least_of(lambda p: np.array([p[0] - 1, 0.1 if p[0] < 0.5 else 5]), [1.0, 0.0])
    assert found.values == pytest.approx([0.5], abs=1e-6) and found.jumping.tolist() == [False, True]


def test_a_poor_start_does_not_end_in_a_false_valley():
    """From kij = 0.3 the nearest minimum matches the dew points with the wrong branch."""
    true, x = thermo.Mixture(["CO2", "n-butane"], kij=0.13), binary(np.linspace(0.03, 0.68, 14))
    b = true.bubble_point(x, T=345.0)
    for kind in (thermo.BubbleData, thermo.DewData):
        fit = thermo.fit(true.with_parameters(kij=0.3), kind(T=345, P=b.P, x=x, y=b.x[:, 0]))
        assert fit.values == pytest.approx([0.13], abs=1e-6)


def test_liquid_tie_lines_that_the_starting_model_does_not_split():
    true, T = thermo.Mixture(["CO2", "n-hexane"], kij=0.16), np.array([200.0, 210, 220])
    f = true.flash([0.8, 0.2], T=T, P=5e6)
    assert (f.n_phases == 2).all() and (f.vapor_fraction == 0).all()
    fit = thermo.fit(true.with_parameters(kij=0), thermo.TieLineData(T=T, P=5e6, x=f.x[:, 1], y=f.x[:, 0]))
    assert len(fit.before[0].unsolved) == 3 and fit.values == pytest.approx([0.16], abs=1e-7)


def test_running_out_of_steps_is_an_error():
    data = generated(thermo.Mixture(PAIR, kij=0.08), "density")
    with pytest.raises(thermo.ConvergenceError, match=r"kij\[methane, propane\] in PR did not converge"):
        thermo.fit(thermo.Mixture(PAIR), data, max_steps=1)


def test_files_units_and_gaps(tmp_path):
    mix, z = thermo.Mixture(PAIR), binary([0.2, 0.4, 0.6])
    true = mix.with_parameters(kij=0.04)
    c, V = true.critical_point(z), true.state(z, T=250, P=2e7).V
    mass = z @ [component.molar_mass for component in mix.components]
    critical = "".join(
        f"{x},{T},{P / 1e6},{1e3 * v * 0.8}\n" for x, T, P, v in zip(z[:, 0], c.T, c.P, c.V, strict=True)
    )
    (tmp_path / "c.csv").write_text("x1,Tc (K),Pc (MPa),Vc (L/mol)\n" + critical)
    liquid = "".join(f"{x},250,200,{rho}\n" for x, rho in zip(z[:, 0], [*(mass / V)[:2], ""], strict=True))
    (tmp_path / "d.csv").write_text("x1,T (K),P (bar),density (kg/m3)\n" + liquid)
    data = [
        thermo.CriticalData(thermo.read_states(tmp_path / "c.csv")),
        thermo.DensityData(thermo.read_states(tmp_path / "d.csv")),
        thermo.CriticalData(z=z, P=pint.Quantity(c.P / 1e5, "bar")),
    ]
    fit = pickle.loads(pickle.dumps(thermo.fit(mix, pickle.loads(pickle.dumps(data)))))
    assert fit.values == pytest.approx([0.04], abs=1e-7)
    assert [one.quantity for one in fit.after] == ["T", "P", "V", "mass_density", "P"]
    assert fit.after[2].mean_error == pytest.approx(0.25) and np.isnan(fit.after[3].residuals[2])
    assert len(fit.to_dataframe()) == 15 and not fit.after[0].calculated.flags.writeable
    with pytest.raises(thermo.InputError, match="DensityData"):
        thermo.fit(mix, thermo.read_states(tmp_path / "c.csv"))


POINTS = {"T": 300, "P": [5e6, 6e6], "z": [0.2, 0.3]}


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ("theta", "not a parameter of PR"),
        (("kij", "methane"), "a pair of components"),
        (("kij", "methane", "methane"), "fixed at 0"),
        (("omega", "ethane"), "does not name one component"),
        (("R", "methane"), "no component"),
        (["kij", ("kij", "propane", "methane")], "twice"),
        ([], "nothing to fit"),
        ({"Pc": -1}, "positive"),
    ],
)
def test_bad_parameters(parameters, message):
    with pytest.raises(thermo.InputError, match=message):
        thermo.fit(thermo.Mixture(PAIR), thermo.CriticalData(**POINTS), parameters)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: thermo.DensityData(**POINTS), "no measured value"),
        (lambda: thermo.DensityData(**POINTS, V=[1e-4] * 3), "shapes"),
        (lambda: thermo.DensityData(**POINTS, V=[1e-4, -1]), "row 1"),
        (lambda: thermo.CriticalData(**POINTS, weights={"y": 1}), "compare T, P"),
        (lambda: thermo.CriticalData(**POINTS, weights=-1), "not negative"),
        (lambda: thermo.CriticalData(**POINTS, weights=0), "nothing to fit to"),
        (lambda: thermo.CriticalData(**POINTS, objective="spear"), "three or more"),
        (lambda: thermo.CriticalData(**POINTS, components=["C1", "methane"]), "twice"),
        (lambda: thermo.CriticalData(T=300), "has 2 components"),
        (lambda: thermo.DewData(thermo.VLEData(300, 1e6, [0.1])), "needs y"),
        (lambda: thermo.BubbleData(thermo.VLEData(300, 1e6, [0.1]), T=250), "given twice"),
        (lambda: thermo.BubbleData(T=[300, np.nan], P=1e6, x=0.1), "every point"),
        (lambda: thermo.SuttonData(T=300, P1=4e6, P2=5e6, A=1e-8, B=2e-8), "pole"),
        (list, "empty"),
    ],
)
def test_bad_data(make, message):
    with pytest.raises(thermo.InputError, match=message):
        thermo.fit(thermo.Mixture(PAIR), make())
