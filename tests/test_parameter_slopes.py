"""Derivatives by a model's parameters, against differences of what the solvers give for changed mixtures."""

import numpy as np
import pytest
import sympy
from test_fitting import KINDS, PAIR, generated

from eosforge import thermo
from eosforge.derive import EOS, R, T, V, component, constant, i, n, sum_over
from eosforge.thermo._fitting.objective import Objective
from eosforge.thermo._fitting.unknowns import choose_unknowns, with_values


def differences(function, values, steps):
    """Of fourth order, with a last axis over the values."""
    columns = []
    for step in np.diag(steps):
        near, far = (function(values + k * step) - function(values - k * step) for k in (1, 2))
        columns.append((8 * near - far) / (12 * step.sum()))
    return np.stack(columns, axis=-1)


def assert_slopes(mix, keys, z, **state):
    unknowns = choose_unknowns(mix, keys)
    values = np.array([unknown.start for unknown in unknowns])
    steps = 1e-4 * np.where(values, abs(values), [1e-5 if u.parameter.unit else 1 for u in unknowns])
    expected = differences(lambda v: with_values(mix, unknowns, v).ln_phi(z, **state), values, steps)
    found = np.stack([mix.state(z, **state).dlnphi_d(unknown.label) for unknown in unknowns], axis=-1)
    np.testing.assert_allclose(found * steps, expected * steps, rtol=1e-7, atol=1e-13)
    assert (abs(expected * steps).max(axis=0) > 1e-10).all()


@pytest.mark.parametrize(
    ("eos", "names", "keys"),
    [
        ("PR", ["C1", "CO2", "nC5"], ["kij", "Tc", "Pc", "omega", "shift", "Omega_a"]),
        ("CPA", ["water", "methanol", "C1"], ["kij", "a0", ("beta_ab", "water"), ("epsilon_k_ab", "methanol")]),
        ("PC-SAFT", ["water", "ethanol", "nC6"], ["kij", "R", "sigma", ("nb", "ethanol")]),
        ("GERG-2008", ["C1", "CO2", "nC4"], ["beta_T", "gamma_v", "rho_c", ("F", "C1", "nC4", 3)]),
        ("ES68", ["C1", "C3", "nC5"], ["kij", "Tc", "Zc"]),
    ],
)
@pytest.mark.parametrize("state", [{"T": 300.0, "P": 2e7}, {"T": 520.0, "P": 2e6}])
def test_ln_phi_by_parameters(eos, names, keys, state):
    assert_slopes(thermo.Mixture(names, eos), keys, [0.2, 0.3, 0.5], **state)


def test_every_function_of_the_notation_has_its_slope():
    a, b = constant("a", 0.4), component("b", unit="m^3/mol", default=3e-5)
    x = a * (1 + sum_over(n[i] * b[i], i) / V)
    names = "sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh atanh erf erfc cbrt Abs".split()
    terms = sum((k + 1) * getattr(sympy, name)(x) for k, name in enumerate(names))
    terms += sympy.acosh(1 + x) + sympy.atan2(x, 1 + x**2) + sympy.Max(x, 0.2) + sympy.Piecewise((x, T > 1), (0, True))
    model = EOS("all functions", helmholtz=R * T * sum_over(n[i], i) * sum_over(n[i] * b[i], i) / V * terms / 100)
    assert_slopes(thermo.Mixture(PAIR, model).with_parameters(b=[3e-5, 5e-5]), ["a", "b"], [0.4, 0.6], T=300.0, P=5e6)


def test_a_term_that_a_zero_switches_off_has_a_slope():
    """With no site of kind A nothing bonds, and the kernels skip the term."""
    mix = thermo.Mixture(["water", "C1"], "CPA").with_parameters(na=[0, 0])
    near, far, none = (mix.with_parameters(na=[h, 0]).ln_phi([0.5, 0.5], 500, 1e7) for h in (1e-5, 2e-5, 0))
    slope = mix.state([0.5, 0.5], T=500, P=1e7).dlnphi_d("na", "water")
    np.testing.assert_allclose(slope, (4 * near - far - 3 * none) / 2e-5, rtol=1e-6)


def test_shapes_and_names():
    mix, z = thermo.Mixture(["C1", "CO2", "nC5"]), [0.5, 0, 0.5]
    one, many = mix.state(z, T=300, P=2e7), mix.state(z, T=[300, -1], P=2e7)
    whole = one.dlnphi_d("kij")
    assert [whole.shape, one.dlnphi_d("omega").shape, one.dlnphi_d("R").shape] == [(3, 3, 3), (3, 3), (3,)]
    assert (whole == whole.swapaxes(1, 2)).all() and not whole[:, 1, 1].any() and whole[1, 0, 1] > 0.1
    assert one.dlnphi_d("kij", "pentane", "methane").tolist() == whole[:, 0, 2].tolist()
    np.testing.assert_allclose(many.dlnphi_d("kij")[0], whole, rtol=1e-12, atol=1e-15)
    assert np.isnan(many.dlnphi_d("kij")[1]).all()
    liquid = mix.flash(z, T=300, P=2e6).phases[1]
    np.testing.assert_allclose(liquid.dlnphi_d("Tc"), mix.state(liquid.z, T=300, P=2e6).dlnphi_d("Tc"), atol=1e-12)
    with pytest.raises(thermo.InputError, match="not a parameter of PR"):
        one.dlnphi_d("lij")
    with pytest.raises(thermo.InputError, match="a pair of components"):
        one.dlnphi_d("kij", "CO2")


def test_a_root_has_no_slope_at_zero():
    slopes = thermo.Mixture(["water", "C1"], "CPA").state([0.1, 0.9], T=500, P=1e7).dlnphi_d("kij")
    assert np.isfinite(slopes).all()
    mix = thermo.Mixture(["water", "methanol"], "CPA")
    state = mix.with_parameters(beta_ab=mix.parameters["beta_ab"] * [1, 0]).state([0.5, 0.5], T=500, P=1e6)
    assert np.isfinite(state.dlnphi_d("beta_ab")).tolist() == [[True, False]] * 2


def assert_fit_slopes(mix, data, keys):
    unknowns = choose_unknowns(mix, keys)
    objective, values = Objective(mix, [data], unknowns), np.array([unknown.start for unknown in unknowns])
    steps = np.maximum(2e-5 * abs(values), 5e-5)  # small, since Spear's curve bends at each point
    expected = differences(objective.deviations, values, steps)
    np.testing.assert_allclose(objective.slopes(values) * steps, expected * steps, rtol=2e-4, atol=1e-9)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("eos", "own"), [("PR", "Tc"), ("PC-SAFT", "epsilon_k")])
def test_the_slopes_of_each_kind_of_data(eos, own, kind):
    mix = thermo.Mixture(PAIR, eos, kij=0.02)
    assert_fit_slopes(mix, generated(mix.with_parameters(kij=0.06), kind), ["kij", own, "R"])


def test_the_slopes_of_three_phases_of_suttons_curve_and_of_an_absent_component():
    wet = thermo.Mixture(["water", "C1", "nC8"], kij={(0, 1): 0.5, (0, 2): 0.5})
    ends = thermo.TieLineData(
        T=[400, 400], P=2e6, x=[[0.5, 0.01, 0.49], [0, 0.1, 0.9]], y=[[0.2, 0.7, 0.1], [0, 0.9, 0.1]]
    )
    assert wet.flash([0.35, 0.355, 0.295], T=400, P=2e6).n_phases == 3
    assert_fit_slopes(wet, ends, ["kij", "omega"])
    boiling = thermo.BubbleData(T=[300, 350], P=5e6, x=[[0.5, 0.1, 0.4], [0, 0.2, 0.8]], y=[[0.01, 0.98, 0.01]] * 2)
    assert wet.bubble_point([0.5, 0.1, 0.4], T=300).n_phases == 3
    assert_fit_slopes(wet, boiling, ["kij", "omega"])
    critical = thermo.CriticalData(z=[[0, 0.3, 0.7]], T=550, P=5e6, V=3e-4, weights={"V": 1})
    assert_fit_slopes(wet, critical, ["kij", "omega"])
    sutton = thermo.SuttonData(T=[346.7, 323.7], P1=46.4e5, P2=42.6e5, A=3.876e-8, B=-2.541e-8, C=2.257e-9)
    assert_fit_slopes(thermo.Mixture(PAIR), sutton, ["kij"])


@pytest.mark.parametrize("kind", ["bubble P", "tie line", "critical"])
def test_a_volume_shift_is_not_determined_by_equilibria(kind):
    mix = thermo.Mixture(PAIR)
    with pytest.warns(UserWarning, match=r"do not determine shift\[methane\], shift\[propane\]"):
        fit = thermo.fit(mix, generated(mix.with_parameters(kij=0.03), kind), ["kij", "shift"])
    assert fit.values == pytest.approx([0.03, 0, 0], abs=1e-7)
