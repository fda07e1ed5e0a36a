"""Total properties, heat capacities and molar masses."""

import math
import pickle

import numpy as np
import pint
import pytest
from scipy.integrate import quad

from eosforge import thermo

R = 8.31446261815324
Z = [0.5, 0.3, 0.2]
GAS = thermo.Mixture(
    [
        thermo.Component("methane", Tc=190.564, Pc=4599200.0, omega=0.0114),
        thermo.Component("propane", Tc=369.89, Pc=4251200.0, omega=0.1521),
        thermo.Component("carbon dioxide", Tc=304.128, Pc=7377300.0, omega=0.2239),
    ],
    kij={(0, 1): 0.01, (0, 2): 0.1, (1, 2): 0.12},
)
# From thermo 0.6.1 (Caleb Bell and contributors): PRMIX with the TRCIG heat capacities.
NAMES = ("H", "S", "U", "G", "Cp", "Cv", "speed_of_sound", "joule_thomson", "mass_density")
THERMO = {
    (400, 5e6): "3987.4279851 -11.034490237 995.0848327 8401.22408 63.444218145 49.362707117 341.49787739"
    " 4.1244334466e-06 50.214521647",
    (230, 12e6): "-13351.710251 -72.689913241 -14006.885996 3366.9697948 77.981378572 42.573901975 667.1153463"
    " 3.9267364459e-08 550.4199365",
    (900, 1e5): "43950.434178 84.507233847 36465.891155 -32106.076284 94.430269576 86.103917483 522.67994518"
    " 4.0453395926e-07 0.40151838138",
}
# From CoolProp 8.1.0 (Bell et al. 2014): propane by PR. The ideal-gas Cp, then the last five names.
COOLPROP = {
    (300, 5e6): (73.697991236, 117.66761152, 77.368521675, 605.87842775, 4.6713459978e-08, 527.77843628),
    (400, 4e6): (93.612574322, 124.82979863, 87.377621885, 215.17597148, 1.0070369123e-05, 78.493348643),
}


def made_up(name="made-up", **more):
    return thermo.Component(name, Tc=369.89, Pc=4251200.0, omega=0.1521, **more)


def ideal(component, T):
    return thermo.Mixture([component]).state([1], T=T, P=1e-9, phase="vapor")


@pytest.mark.parametrize(("T", "P"), THERMO)
def test_totals_match_thermo(T, P):
    state = GAS.state(Z, T=T, P=P)
    assert [getattr(state, name) for name in NAMES] == pytest.approx(list(map(float, THERMO[T, P].split())), rel=1e-8)


@pytest.mark.parametrize(("T", "P"), COOLPROP)
def test_totals_match_coolprop(T, P):
    cp, *expected = COOLPROP[T, P]
    state = thermo.Mixture([made_up(cp=cp, molar_mass=0.04409562)]).state([1], T=T, P=P)
    assert [getattr(state, name) for name in NAMES[4:]] == pytest.approx(expected, rel=1e-8)


def test_caloric_flashes_match_thermo():
    f = GAS.flash(Z, P=2e6, H=-6000.0)
    assert (f.T, f.vapor_fraction, f.S, f.V) == pytest.approx((257.1241976, 0.77727478, -37.080068, 7.3207525e-4), 1e-7)
    f = GAS.flash(Z, P=2e6, S=-40.0)
    assert (f.T, f.vapor_fraction, f.H, f.V) == pytest.approx((252.4709866, 0.73872778, -6744.0543, 6.8730705e-4), 1e-7)
    assert f.z == pytest.approx(Z)
    assert f.mass_density == pytest.approx(np.dot(Z, [0.01604246, 0.04409562, 0.0440095]) / 6.8730705e-4)


@pytest.mark.parametrize("eos", ["PR", "BWR"])
@pytest.mark.parametrize(("T", "P"), [(400.0, 5e6), (200.0, 1e7)])
def test_properties_are_the_derivatives_that_define_them(eos, T, P):
    mix, z, step = thermo.Mixture(["C1", "C3"], eos=eos), [0.4, 0.6], np.array([1 - 1e-5, 1 + 1e-5])
    s = mix.state(z, T=T, P=P)

    def slope(states, y, x):
        return np.diff(getattr(states, y))[0] / np.diff(getattr(states, x))[0]

    isobar, isochore = mix.state(z, T=T * step, P=P), mix.state(z, T=T * step, V=s.V)
    assert slope(isobar, "H", "T") == pytest.approx(s.Cp) == T * slope(isobar, "S", "T")
    assert slope(isobar, "G", "T") == pytest.approx(-s.S)
    assert slope(isochore, "U", "T") == pytest.approx(s.Cv)
    assert slope(mix.flash(z, P=P * step, S=s.S), "P", "mass_density") == pytest.approx(s.speed_of_sound**2, rel=1e-5)
    assert slope(mix.flash(z, P=P * step, H=s.H), "T", "P") == pytest.approx(s.joule_thomson, rel=1e-5)


def test_reference_state_and_entropy_of_mixing():
    s = GAS.state([1, 1, 0], T=298.15, P=101325)
    assert (s.H - s.H_res, s.S - s.S_res) == pytest.approx((0, R * math.log(2)), abs=1e-10)


@pytest.mark.parametrize("P", [1e-1, 1e-3, 1e-12, 1e-60])
def test_vanishing_density_has_finite_limits(P):
    s, T = GAS.state(Z, T=300, P=P), np.array([299.99, 300, 300.01])
    B = GAS.second_virial(Z, T)
    assert s.joule_thomson == pytest.approx((300 * (B[2] - B[0]) / 0.02 - B[1]) / s.Cp, rel=1e-6)
    assert s.speed_of_sound == pytest.approx(math.sqrt(s.Cp / (s.Cp - R) * R * 300 / s.molar_mass))


@pytest.mark.parametrize(
    ("cp", "function"),
    [
        (40, lambda T: 40),
        ([30.0, 0.1, -2e-5], lambda T: 30 + 0.1 * T - 2e-5 * T**2),
        (pint.Quantity(10, "cal/(mol*K)"), lambda T: 41.84),
        (lambda T: 29 + 8 * (900 / T / math.sinh(900 / T)) ** 2, None),
        (lambda T: np.interp(T, [100, 350, 500, 2000], [30, 40, 70, 90]), None),
        (lambda T: 30.0 if T < 350 else 50.0, None),
    ],
)
def test_every_form_of_heat_capacity_is_integrated(cp, function):
    function, mix = function or cp, pickle.loads(pickle.dumps(thermo.Mixture([made_up(cp=cp)])))
    for T in (120, 1500):
        s, corners = mix.state([1], T=T, P=101325), [350, 500] if T > 500 else None
        assert s.Cp - s.Cp_res == pytest.approx(function(T), rel=1e-10)
        assert s.H - s.H_res == pytest.approx(quad(function, 298.15, T, points=corners)[0], rel=1e-9)
        assert s.S - s.S_res == pytest.approx(quad(lambda T: function(T) / T, 298.15, T, points=corners)[0], rel=1e-9)
        assert mix.flash([1], P=101325, H=s.H).T == pytest.approx(T, rel=1e-9)


@pytest.mark.parametrize("cp", ["high", -1, 3.5, np.nan, [], [[30, 1]], [30, None], True, lambda: 30, lambda T: None])
def test_bad_heat_capacity_is_refused(cp):
    with pytest.raises(thermo.InputError, match="cp of made-up"):
        made_up(cp=cp)


def test_own_heat_capacity_ends_where_it_is_not_physical():
    component = made_up(cp=[R + 100, -0.1])
    with pytest.raises(thermo.OutOfRangeError, match=r"made-up .* to 999\.9"):
        _ = ideal(component, 1100).H
    assert np.isnan(ideal(component, [900, 1100]).Cp).tolist() == [False, True]
    with pytest.raises(thermo.NoSolutionError):
        thermo.Mixture([component]).flash([1], P=1e5, H=1e6)


def test_tabulated_heat_capacity_is_extended_and_says_so():
    s = ideal("n-butane", [10, 160, 180, 200.001, 1499.999, 3000])
    assert s.cp_extrapolated.tolist() == [True, True, True, False, False, True]
    Cp = s.Cp - s.Cp_res
    assert (Cp[2] - Cp[1], Cp[5]) == pytest.approx((Cp[3] - Cp[2], Cp[4]), rel=1e-3)
    assert 4 * R - 1e-9 < Cp[0] < Cp[1]


def test_missing_data_is_an_error_only_when_needed():
    mix = thermo.Mixture(["methane", made_up()])
    alone = thermo.Mixture(["methane"]).state([1], T=300, P=1e6)
    s = mix.state([1, 0], T=300, P=1e6)
    assert (s.S, s.speed_of_sound) == pytest.approx((alone.S, alone.speed_of_sound))
    assert mix.flash([1, 0], P=1e6, H=alone.H).T == pytest.approx(300)
    assert mix.flash([1, 1], T=250, V=1e-3).n_phases == 2
    with pytest.raises(thermo.InputError, match="heat capacity of made-up"):
        _ = mix.state([1, 1], T=300, P=1e6).H
    with pytest.raises(thermo.InputError, match="heat capacity of made-up"):
        mix.flash([1, 1], P=1e6, H=0)
    with pytest.raises(thermo.InputError, match="molar mass of made-up"):
        _ = mix.flash([1, 1], T=300, P=1e6).mass_density


def test_arrays_keep_their_good_points():
    T = [250.0, -1.0, 400.0]
    for many, one in ((GAS.state(Z, T=T, P=2e6), GAS.state), (GAS.flash(Z, T=T, P=2e6), GAS.flash)):
        for name in ("H", "S", "U", "mass_density"):
            expected = [getattr(one(Z, T=250, P=2e6), name), np.nan, getattr(one(Z, T=400, P=2e6), name)]
            np.testing.assert_allclose(getattr(many, name), expected, rtol=1e-12)


def test_unstable_state_has_no_speed_of_sound():
    with pytest.raises(thermo.OutOfRangeError, match="sound"):
        _ = thermo.Mixture(["C3"]).state([1], T=200, V=2e-4).speed_of_sound
