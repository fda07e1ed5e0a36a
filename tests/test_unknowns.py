"""Quantities that an equation defines."""

import pickle
from pathlib import Path

import numpy as np
import pytest
import sympy
from processes import output, start
from sympy import Eq, atan, exp, log, sqrt

from eosforge import derive, thermo
from eosforge.derive import (
    EOS,
    FormulaError,
    P,
    R,
    T,
    V,
    at_pressure,
    check,
    component,
    constant,
    i,
    index,
    j,
    n,
    sum_over,
    table,
    unknown,
)
from eosforge.derive._verify.runner import Runner
from eosforge.thermo._model.loading import load_model

Tc, Pc = component("Tc", unit="K"), component("Pc", unit="Pa")
moles, b = sum_over(n[i], i), R * Tc[i] / (8 * Pc[i])
B, D = sum_over(n[i] * b, i), sum_over(n[i] * sqrt(27 * b * R * Tc[i] / 8), i) ** 2
eta, nRT, theta = B / V, moles * R * T, sum_over(n[i] * Tc[i], i) / (moles * T)
VDW = -nRT * log(1 - eta) - D / V

y, free, X = unknown("y", between=(0, 1)), unknown("u"), unknown("X", i, between=(0, 1))
positive = unknown("G", i, between=(0, sympy.oo), start=Tc[i] / T)
s, t = index("s t")
strength, site = table("strength", s, t, values=[[0, 1.5], [1.5, 0.2]]), unknown("Y", i, s, between=(0, 1))

# Each energy is intensive, enters a model as nRT η times it, and is not stationary in its unknowns.
SYSTEMS = {
    "a scalar": (y**2 + theta * y, [Eq(y, exp(-5 * eta * theta * y))]),
    "no bounds, and Newton's plain steps diverge": (free, [atan(free - 9 - eta) - theta / 9]),
    "zero by cancellation": (exp(free) + eta * free, [Eq(exp(free + eta) * exp(-eta) + free, 1)]),
    "per component": (sum_over(n[i] * log(X[i]), i) / moles, [Eq(1 / X[i], 1 + sum_over(n[j] * b * X[j], j) / V)]),
    "multiplied by a mole number": (
        sum_over(n[i] * X[i] ** 2, i) / moles,
        [Eq(n[i] * X[i] + n[i] * X[i] * sum_over(n[j] * b * X[j], j) / V, n[i])],
    ),
    "a scalar coupled to components": (
        y * sum_over(n[i] * X[i] * Tc[i] / T, i) / moles,
        [Eq(X[i], exp(-y * Tc[i] / T)), Eq(y * (1 + eta), sum_over(n[j] * X[j], j) / moles)],
    ),
    "in T alone": (sum_over(n[i] * positive[i], i) / moles, [Eq(positive[i] * exp(positive[i]), Tc[i] / T)]),
    "in T and n": (
        sum_over(n[i] * log(positive[i]), i) / moles,
        [Eq(1 / positive[i], sum_over(n[j] * positive[j] * exp(-Tc[i] / Tc[j]), j) * theta / moles)],
    ),
    "per component and site": (
        sum_over(n[i] * log(site[i, s]), i, s) / moles,
        [Eq(site[i, s], 1 / (1 + sum_over(n[j] * b * strength[s, t] * site[j, t], j, t) / V))],
    ),
    "a bound that is a formula": (
        (v := unknown("v", between=(eta, 1))) * theta,
        [Eq(log(v - eta) + 3 * v, -theta)],
    ),
}


def model_of(name):
    energy, where = SYSTEMS[name]
    return EOS(name, helmholtz=VDW + nRT * eta * energy / 10, where=where)


@pytest.mark.parametrize("name", SYSTEMS)
def test_kernels_against_high_precision(name):
    model = model_of(name)
    report = check(model, ["methane", "propane"], compiled=False)
    assert "fourth derivatives" in report.tests and report, report
    assert r"\partial" in model.latex("ln_phi", T)


def test_a_gibbs_energy_may_have_unknowns():
    where = [Eq(y, exp(-P * B * y / nRT))]
    model = EOS("G", gibbs=at_pressure(model_of("a scalar")) * y + P * B * y**2, where=where)
    assert check(model, ["methane", "propane"], compiled=False)


def test_an_unknown_that_does_not_depend_on_volume_leaves_a_cubic():
    energy, where = SYSTEMS["in T and n"]
    model = EOS("cubic", pressure=nRT / (V - B) - (D + nRT * B * energy) / V**2, where=where)
    assert thermo.Mixture(["methane"], model)._model.module.Helmholtz.CUBIC and check(model, compiled=False)


K = constant("K", 2.0)
DIMERS = EOS("dimers", helmholtz=VDW + nRT * (log(y) + (1 - y) / 2), where=Eq(y, 1 / (1 + K * eta * y)))


def test_every_solver_gives_what_the_closed_form_gives():
    root = 2 / (1 + sqrt(1 + 4 * K * eta))
    closed = EOS("closed", helmholtz=VDW + nRT * (log(root) + (1 - root) / 2))
    found, expected = (thermo.Mixture(["methane", "propane"], model) for model in (DIMERS, closed))
    for call in (
        lambda mix: mix.state([1, 1], T=250, P=5e6).Cp,
        lambda mix: mix.flash([1, 1], T=280, P=3e6).vapor_fraction,
        lambda mix: mix.bubble_point([1, 3], T=300).P,
        lambda mix: mix.critical_point([1, 1]).K4,
    ):
        assert call(found) == pytest.approx(call(expected), rel=1e-8)


def test_no_solution_is_an_error_that_names_the_unknown():
    mix = thermo.Mixture(["methane"], EOS("hot", helmholtz=VDW + nRT * eta * y, where=Eq(y**3, T / 500)))
    for asked in ({"V": 1e-3}, {"P": 1e5}):
        with pytest.raises(thermo.OutOfRangeError, match="equations for y may have no solution"):
            mix.state([1], T=600, **asked)
    assert mix.ln_phi([1], [499, 501], 1e5).status.tolist() == [0, thermo.Status.OUT_OF_RANGE]
    with pytest.raises(thermo.InputError, match="equations for y may have no solution"):
        thermo.Mixture(["methane"], DIMERS, K=-2.0).state([1], T=300, P=1e5)


def test_a_model_with_unknowns_is_saved_pickled_and_fitted(tmp_path):
    true = thermo.Mixture(["methane", "propane"], DIMERS, K=1.3)
    true.save(tmp_path / "mix.json")
    copies = (
        thermo.Mixture.load(tmp_path / "mix.json", pickle.loads(pickle.dumps(DIMERS))),
        pickle.loads(pickle.dumps(true)),
    )
    assert all((copy.ln_phi([1, 1], 300, 1e6) == true.ln_phi([1, 1], 300, 1e6)).all() for copy in copies)
    x = np.array([0.1, 0.3, 0.5])
    data = thermo.VLEData(T=[280.0] * 3, P=true.bubble_point(np.c_[x, 1 - x], T=280).P, x=x)
    assert thermo.fit(true.with_parameters(K=2), data, "K").values == pytest.approx([1.3], rel=1e-6)


def test_another_equation_or_bound_is_another_model():
    others = [Eq(y, 1 / (1 + K * eta * y**2))], [Eq(y, 1 / (1 + K * eta * y))]
    hashes = [EOS("dimers", helmholtz=DIMERS.helmholtz, where=where)._definition.source_hash for where in others]
    wider = {y: unknown("y", between=(0, 2))}
    moved = EOS("dimers", helmholtz=DIMERS.helmholtz.xreplace(wider), where=others[1][0].xreplace(wider))
    assert hashes[0] != hashes[1] == DIMERS._definition.source_hash != moved._definition.source_hash


def test_a_module_with_unknowns_stands_alone(tmp_path):
    output(start("-m", "eosforge.derive", Path(derive.__file__).with_name("models") / "cpa.py", "-o", tmp_path))
    code = (
        f"import sys; sys.path.insert(0, {str(tmp_path)!r}); import cpa; from eosforge import thermo\n"
        "print(round(thermo.Mixture(['water'], cpa).bubble_point([1], P=101325).T), 'sympy' in sys.modules)"
    )
    assert output(start("-c", code)) == "373 False"


def association_kernels(form):
    """Two kinds of site with any strengths, and no start."""
    XA, XB = unknown("X_A", i, between=(0, 1)), unknown("X_B", i, between=(0, 1))
    na, nb, Delta = component("na"), component("nb"), derive.pair("Delta")
    SA, SB = (sum_over(n[j] * sites[j] * Delta[i, j] * other[j], j) / V for sites, other in ((nb, XB), (na, XA)))
    energy = sum_over(n[i] * (na[i] * (log(XA[i]) + (1 - XA[i]) / 2) + nb[i] * (log(XB[i]) + (1 - XB[i]) / 2)), i)
    model = load_model(EOS("sites", helmholtz=R * T * energy, where=[form(XA[i], SA), form(XB[i], SB)]))
    return model, model.kernels("Helmholtz")


@pytest.mark.parametrize(
    "form", [lambda X, S: Eq(X, 1 / (1 + S)), lambda X, S: Eq(X + X * S, 1)], ids=["ratio", "mass"]
)
def test_association_is_solved_at_any_strength_and_dilution(form):
    """The potential of a component is na ln X_A + nb ln X_B, and X is found here by Michelsen's convex problem."""
    (model, kernels), rng = association_kernels(form), np.random.default_rng(4)
    for _ in range(400):
        N = rng.integers(1, 7)
        z = np.where(rng.random(N) < 0.3, 10.0 ** -rng.uniform(0, 250, N), rng.random(N)) * (rng.random(N) < 0.9)
        z[0] += 0.1
        sites, Delta = rng.integers(0, 3, (2, N)) * 1.0, 10 ** (rng.uniform(-3, 8) + rng.uniform(-1, 1, (N, N)))
        values = {"R": np.array(8.3), "Delta": Delta + Delta.T, "na": sites[0], "nb": sites[1]}
        run = Runner(kernels.namespace, {p: values[p.name] for p in model.parameters.values()}, N, kernels.callable)
        run.fix(z, 300.0, 1.0)
        bonds = np.kron([[0, 1], [1, 0]], values["Delta"]) * (sites * z).ravel()
        ln_X = np.zeros(2 * N)
        for _ in range(100):
            S = 1 + bonds @ np.exp(ln_X)
            ln_X -= np.linalg.solve(np.eye(2 * N) + bonds * np.exp(ln_X) / S[:, None], ln_X + np.log(S)).clip(-1, 1)
        assert run("gradient")[1][0] == pytest.approx((sites * ln_X.reshape(2, N)).sum(axis=0), abs=1e-8)


MISTAKES = {
    "no equation defines the unknown y": lambda: EOS("x", helmholtz=VDW * y),
    "must hold a quantity": lambda: EOS("x", helmholtz=VDW, where=[Eq(eta, theta)]),
    "not with ==": lambda: EOS("x", helmholtz=VDW * y, where=[y == eta]),
    r"one equation for each of X\[i\]": lambda: EOS("x", helmholtz=VDW, where=[Eq(sum_over(X[i], i), eta)]),
    "one equation for each of y,": lambda: EOS("x", helmholtz=VDW, where=[Eq(y, eta), Eq(y**2, eta)]),
    "unsummed index i": lambda: EOS("x", helmholtz=VDW * X[i], where=[Eq(X[i], eta)]),
    "declared twice": lambda: EOS("x", helmholtz=VDW * unknown("y"), where=[Eq(y, eta)]),
    "both a parameter and an unknown": lambda: EOS("x", helmholtz=VDW * constant("y", 1), where=[Eq(y, eta)]),
    "cannot be integrated": lambda: EOS("x", pressure=nRT / V * (1 + eta * y), where=[Eq(y, exp(-eta * y))]),
    "is not extensive": lambda: EOS("x", helmholtz=VDW * y, where=[Eq(y, exp(-B * y))]),
    "must lie below": lambda: unknown("y", between=(1, 0)),
    "holds no unknown": lambda: unknown("z", start=y),
    "which the unknown does not have": lambda: unknown("z", start=Tc[i]),
    "takes 1 indices": lambda: EOS("x", helmholtz=VDW * sum_over(X[i, i], i), where=[Eq(X[i], eta)]),
}


@pytest.mark.parametrize("message", MISTAKES)
def test_mistakes_are_named(message):
    with pytest.raises(FormulaError, match=message):
        MISTAKES[message]()


def test_no_state_depends_on_the_one_before():
    """Unknowns go on from their last solution within a request, and never from that of another."""
    mix, T, P = thermo.Mixture(["water", "methanol", "C1"], "CPA"), [300.0] * 6, np.geomspace(1e5, 3e7, 6)
    z = np.linspace([0.6, 0.3, 0.1], [0.5, 0.3, 0.2], 6)
    assert mix.ln_phi(z, T, P).tolist() == [mix.ln_phi(z[k], T[k], P[k]).tolist() for k in range(6)]
    assert mix.flash(z, T=T, P=P).V.tolist() == mix.flash(z[::-1], T=T, P=P[::-1]).V.tolist()[::-1]
