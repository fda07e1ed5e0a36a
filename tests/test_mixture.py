"""Building mixtures, bad input, arrays and pickling."""

import multiprocessing
import pickle

import numpy as np
import pint
import pytest
from benchmarks.inputs import standard, subdivided

from eosforge import thermo
from eosforge.thermo import Component, InputError, Mixture, Status

MIX = Mixture(["methane", "ethane", "n-butane"])
Z = np.array([0.7, 0.1, 0.2])
CALLS = {
    "state": lambda mix, z: mix.state(z, T=280.0, P=3e6).V,
    "ln_phi": lambda mix, z: mix.ln_phi(z, T=280.0, P=3e6),
    "flash": lambda mix, z: mix.flash(z, T=280.0, P=3e6).vapor_fraction,
    "critical_point": lambda mix, z: mix.critical_point(z).T,
}
each_call = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)


def test_printing_shows_values_sources_and_defaults():
    text = str(Mixture(["C1", Component("ethane", Tc=305.0), "CO2"], kij={("methane", "CO2"): 0.12}))
    assert "190.564" in text and "given" in text
    assert "kij[C1, CO2] = 0.12 (given)" in text and "kij = 0 for any other pair (default)" in text
    assert "kij = 0 for all pairs (default)" in str(MIX)


@pytest.mark.parametrize(
    ("components", "keywords", "message"),
    [
        ([], {}, "1 to 200"),
        (["methane"] * 201, {}, "1 to 200"),
        (["metthane"], {}, "methane"),
        ([3], {}, "needs a name"),
        (["methane"], {"eos": "PRR"}, "built-in ones"),
        (["methane"], {"eos": 3}, "eos must be"),
        (["methane"], {"theta": 1}, "theta is not a parameter"),
        (["methane"], {"Omega_a": -1}, "positive"),
        ([Component("A", Tc=100, Pc=1e6)], {}, "needs omega"),
        ([Component("A", Tc=100, Pc=1e6, omga=0.1)], {}, "did you mean omega"),
        ([Component("methane", Tc=200)], {"eos": "PC-SAFT"}, "Tc is not a parameter"),
        (["water"], {"eos": "BWR"}, "not tabulated"),
        (["C1", "C2"], {"kij": [[0, 0.1], [0.2, 0]]}, "symmetric"),
        (["C1", "C2"], {"kij": [[0.1, 0], [0, 0]]}, "diagonal"),
        (["C1", "C2"], {"kij": [0, 0.1]}, "2 by 2"),
        (["C1", "C2"], {"kij": np.nan}, "finite"),
        (["C1", "C2"], {"kij": {("C1", "C3"): 0.1}}, "does not name"),
        (["C1", "C2"], {"kij": {("C1", "C2"): 0.1, ("C2", "C1"): 0.2}}, "twice"),
    ],
)
def test_a_wrong_mixture_is_refused_by_name(components, keywords, message):
    with pytest.raises(InputError, match=message):
        Mixture(components, **keywords)


@each_call
@pytest.mark.parametrize(
    ("z", "message"),
    [
        ([0.5, -0.1, 0.6], "ethane"),
        ([0.5, 0.5, np.nan], "n-butane"),
        ([np.inf, 1, 1], "methane"),
        ([0.0, 0.0, 0.0], "zero"),
        ([0.5, 0.5], "3 amounts"),
        ([0.25] * 4, "3 amounts"),
        (["0.5", "0.25", "0.25"], "number"),
    ],
)
def test_a_wrong_composition_is_refused_by_name(call, z, message):
    for form in (z, np.array(z)):
        with pytest.raises(InputError, match=message):
            call(MIX, form)


@pytest.mark.parametrize("method", ["state", "ln_phi", "flash"])
@pytest.mark.parametrize("wrong", [0.0, -1.0, np.nan, np.inf, "300", 1j])
def test_a_wrong_condition_is_refused_by_name(method, wrong):
    for name, conditions in (("T", {"T": wrong, "P": 1e5}), ("P", {"T": 300.0, "P": wrong})):
        with pytest.raises(InputError, match=f"^{name} must"):
            getattr(MIX, method)(Z, **conditions)


@each_call
def test_every_spelling_of_a_composition_gives_one_answer(call):
    strided = np.repeat(Z, 2)[::2]
    by_name = {"nC4": 2, "methane": 7, "C2": 1}
    for z in (
        [7, 1, 2],
        (70.0, 10.0, 20.0),
        np.array([7, 1, 2]),
        Z * 1e300,
        Z * 1e-300,
        strided,
        by_name,
        Z.astype(">f8"),
    ):
        assert call(MIX, z) == pytest.approx(call(MIX, Z), rel=1e-8)


def test_quantities_are_converted_and_their_dimensions_checked():
    Q = pint.UnitRegistry().Quantity
    assert MIX.ln_phi(Z, T=Q(6.85, "degC"), P=Q(30, "bar")) == pytest.approx(CALLS["ln_phi"](MIX, Z))
    given = Mixture([Component("A", m=1, sigma=Q(3.7039, "angstrom"), epsilon_k=Q(150.03, "K"))], eos="pc-saft")
    assert given.parameters["sigma"] == pytest.approx([3.7039e-10], abs=1e-20)
    with pytest.raises(InputError, match="T must convert to K"):
        MIX.state(Z, T=Q(3, "bar"), P=1e5)


@pytest.mark.parametrize("trace", [0.0, 1e-300, 1e-100, 1e-14])
def test_absent_and_trace_components_give_the_smaller_system(trace):
    small, z = Mixture(["methane", "n-butane"]), [0.7, trace, 0.3]
    assert MIX.critical_point(z).P == pytest.approx(small.critical_point([0.7, 0.3]).P, rel=1e-8)
    flash, expected = MIX.flash(z, T=280.0, P=3e6), small.flash([0.7, 0.3], T=280.0, P=3e6)
    assert flash.x[:2, ::2] == pytest.approx(expected.x[:2], rel=1e-9)
    vapor, liquid = flash.phases
    assert vapor.z[1] == pytest.approx(liquid.z[1] * np.exp(liquid.ln_phi - vapor.ln_phi)[1], rel=1e-8, abs=0)
    assert flash.fractions[:2] @ flash.x[:2, 1] == pytest.approx(trace, rel=1e-9, abs=0)


@pytest.mark.parametrize("eos", ["vdW", "RK", "SRK", "PR", "PR78", "RK-JZ"])
def test_a_pure_cubic_returns_its_critical_constants(eos):
    mix = Mixture(["propane", "n-hexadecane"], eos=eos)
    points = mix.critical_point(np.eye(2))
    assert points.T == pytest.approx(mix.parameters["Tc"], rel=1e-8)
    assert points.P == pytest.approx(mix.parameters["Pc"], rel=1e-7)


def test_two_hundred_components_act_as_the_twenty_they_copy():
    fluid, names = standard(20), subdivided(10).names
    parent = np.repeat(np.arange(20), 10)
    copies = [
        Component(n, Tc=fluid.Tc[p], Pc=fluid.Pc[p], omega=fluid.omega[p]) for n, p in zip(names, parent, strict=True)
    ]
    large, small = Mixture(copies, kij=fluid.kij[np.ix_(parent, parent)]), fluid.mixture()
    for name in ("state", "flash", "critical_point"):
        assert CALLS[name](large, fluid.z[parent]) == pytest.approx(CALLS[name](small, fluid.z), rel=1e-7)


@pytest.mark.parametrize("threads", [1, 2])
def test_arrays_broadcast_and_one_bad_point_loses_no_other(threads):
    z, T = np.array([Z, [1, -1, 1], Z[::-1]])[:, None], np.array([250.0, np.nan, 400.0, 300.0])
    good = np.outer([1, 0, 1], [1, 0, 1, 1]).astype(bool)
    ln_phi, state, flash = (getattr(MIX, m)(z, T=T, P=3e6, threads=threads) for m in ("ln_phi", "state", "flash"))
    for result in (ln_phi, state, flash):
        assert np.array_equal(result.status, np.where(good, Status.OK, Status.BAD_INPUT))
    assert np.isnan(ln_phi[~good]).all() and np.isnan(state.H_res[~good]).all() and not flash.n_phases[~good].any()
    for i, j in np.argwhere(good):
        one = MIX.state(z[i, 0], T=T[j], P=3e6)
        assert ln_phi[i, j] == pytest.approx(one.ln_phi) and state.dlnphi_dn[i, j] == pytest.approx(one.dlnphi_dn)
        assert flash.phases[0].H_res[i, j] == pytest.approx(MIX.flash(z[i, 0], T=T[j], P=3e6).phases[0].H_res)


def test_empty_and_mismatched_arrays():
    assert MIX.ln_phi(Z, T=[], P=1e5).shape == (0, 3)
    assert MIX.flash(np.empty((0, 3)), T=300.0, P=1e5).phases == ()
    with pytest.raises(InputError, match="do not broadcast"):
        MIX.state(Z, T=[300, 310], P=[1e5, 2e5, 3e5])


def test_results_are_immutable_and_pickle():
    flash = MIX.flash(Z, T=280.0, P=3e6)
    for result in (MIX.state(Z, T=280.0, P=3e6), MIX.critical_point(Z), flash.phases[1], MIX.state(Z, T=[280], P=3e6)):
        copy = pickle.loads(pickle.dumps(result))
        assert repr(copy) == repr(result) and np.array_equal(copy.z, result.z)
        with pytest.raises(AttributeError):
            result.T = 1.0
        with pytest.raises(ValueError, match="read-only"):
            copy.z[0] = 1.0
    assert np.array_equal(pickle.loads(pickle.dumps(flash)).x, flash.x, equal_nan=True)
    assert pickle.loads(pickle.dumps(MIX.ln_phi(Z, T=[300, -1], P=1e5))).status.tolist() == [0, 1]


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("method", sorted({"fork", "spawn"} & set(multiprocessing.get_all_start_methods())))
def test_a_mixture_works_in_a_process_pool_after_threads_have_run(method):
    T = np.linspace(250, 350, 300)
    expected = MIX.ln_phi(Z, T, 3e6, threads=2)
    with multiprocessing.get_context(method).Pool(1) as pool:
        found = pool.apply_async(MIX.ln_phi, (Z, T, 3e6), {"threads": 2}).get(120)
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-12)


def test_with_parameters_leaves_the_original():
    changed = MIX.with_parameters(kij=0.05, omega=[0.0, 0.1, 0.2])
    assert changed.parameters["kij"][0, 1] == 0.05 and changed.components[2].omega == 0.2
    assert not MIX.parameters["kij"].any() and CALLS["state"](changed, Z) != CALLS["state"](MIX, Z)


def test_every_public_name_is_in_the_api_reference():
    from references import DATA

    from eosforge import derive

    text = (DATA.parent.parent / "docs" / "api.md").read_text(encoding="utf-8")
    names = [*thermo.__all__, *derive.__all__, *(name for name in dir(Mixture) if not name.startswith("_"))]
    assert [name for name in names if f"`{name}`" not in text and f"`{name}(" not in text] == []
