"""The methods with an equation of state as the source of the supporting properties."""

from functools import partial

import numpy as np
import pytest
from chang_tables import (
    ATM,
    ERRORS_X,
    FITS,
    ISOTHERMS,
    MMHG,
    PSI,
    RANKINE,
    air_data,
    binary,
    columns,
    fit_data,
    isobar_data,
    isotherm_data,
    redlich_kister,
    table,
    worst,
)

from eosforge import thermo

SYSTEMS = {  # components in the table's order, and Chang's k12
    "t5_5_ch4_c2h6": (["methane", "ethane"], 0.01),
    "t5_6_ch4_n2": (["methane", "nitrogen"], 0.03),
    "t6_1_ch4_c3h8": (["propane", "methane"], 0.02),
    "t6_2_n2_ch4": (["methane", "nitrogen"], 0.03),
    "t6_4_ch4_c2h6": (["methane", "ethane"], 0.01),
    "t6_5_co2_n2_o2": (["carbon dioxide", "nitrogen", "oxygen"], 0.0),
}
ERRORS = {"error_x": 0.001, "error_P": 2e3, "error_T": 0.02}


def mixture(names, k, eos):
    return thermo.Mixture(names, eos=eos, kij=k * (1 - np.eye(len(names))))


def rounds_to_at_most(value, limit):
    """Limits are the residuals of an independent recalculation, which are known to their printed digits only."""
    return round(value, len(str(limit).partition(".")[2])) <= limit


def bubble_points(mix, x, **condition):
    points = [mix.bubble_point(z, **condition) for z in x]
    return thermo.VLEData([b.T for b in points], [b.P for b in points], x, [b.phases[0].z for b in points])


@pytest.mark.parametrize(
    ("name", "eos", "limits"),
    [
        ("t5_5_ch4_c2h6", "RK", (0.026, 1.2, 0.0008)),
        ("t5_5_ch4_c2h6", "PR", (0.037, 1.5, 0.0013)),
        ("t5_6_ch4_n2", "RK", (0.008, 0.4, 0.0018)),
        ("t5_6_ch4_n2", "PR", (0.017, 0.7, 0.0022)),  # 0.0021 there; the choice of Tc, Pc and ω moves it 1e-4
    ],
)
def test_tables_5(name, eos, limits):
    mix, (_, Psat, P_ref, _), found = mixture(*SYSTEMS[name], eos), FITS[name], []
    for terms in range(1, 6):
        fit = thermo.total_pressure_fit(mix, fit_data(name, False), terms, np.array(Psat) * PSI, P_ref * PSI)
        constants, points = (table(f"{name}_{part}").query(f"n_terms == {terms}") for part in ("constants", "fits"))
        dB = worst(fit.coefficients, columns(constants, "B")[0, :terms])
        found.append((dB, worst(fit.P / PSI, points.P_calc_psia), worst(fit.y[:, 1], points.y2_calc)))
    assert all(map(rounds_to_at_most, np.max(found, axis=0), limits)), np.max(found, axis=0)


@pytest.mark.parametrize("eos", ["RK", "PR"])
@pytest.mark.parametrize(
    ("name", "limits"),
    list(zip(ISOTHERMS, [(0.004, 0.003), (0.006, 0.007), (0.004, 0.007), (0.017, 0.016)], strict=True)),
)
def test_tables_6_isothermal(name, limits, eos):
    mix, data, (_, _, flagged) = mixture(*SYSTEMS[name], eos), isotherm_data(name, False), ISOTHERMS[name]
    for error, points in zip(ERRORS_X, flagged, strict=True):
        test = thermo.consistency_test(mix, data, error_x=error, error_P=PSI, error_T=0.2 * RANKINE)
        assert list(test.inconsistent + 1) == points
    residual = worst(test.residual, table(f"{name}_pairs").D)
    assert rounds_to_at_most(residual, limits[eos == "PR"]), residual


def test_table_6_6():
    mix, data = mixture(["nitrogen", "oxygen"], 0, "PR"), isobar_data(False)
    for error, points in [(0.001, [10]), (0.002, [])]:
        test = thermo.consistency_test(mix, data, error_x=error, error_P=0.0194 * PSI, error_T=0.18 * RANKINE)
        assert list(test.inconsistent + 1) == points
    assert worst(test.residual, table("t6_6_n2_o2_pairs").D) < 0.011


@pytest.mark.parametrize("eos", ["RK", "PR"])
def test_table_4_1(eos):
    data, t, _ = air_data()
    result = thermo.integrate_coexistence(mixture(["nitrogen", "argon", "oxygen"], 0, eos), data)
    assert worst(result.y[: len(t), 0], t.y_N2_calc) < 0.002
    assert worst(result.y[: len(t)], t[["y_N2", "y_Ar", "y_O2"]]) < 0.005


@pytest.mark.parametrize(("virial", "dB", "dy"), [("pitzer-curl", 0.003, 0.001), ("model", 0.004, 0.0022)])
def test_benzene_octane(virial, dB, dy):
    mix, name = mixture(["benzene", "n-octane"], 0, "PR"), "t7_benzene_octane_25_45_65C"
    for T, t in table(f"{name}_fits").groupby("T_K"):
        fit = thermo.barker_fit(mix, thermo.VLEData(T, t.P_mmHg * MMHG, t.x1), 4, virial=virial)
        printed = columns(table(f"{name}_constants").query(f"T_K == {T} and n_terms == 4"), "B")[0, :4]
        assert rounds_to_at_most(worst(fit.coefficients, printed), dB)
        assert rounds_to_at_most(worst(fit.y[:, 0], t.y1_calc), dy)


def test_generated_data_give_back_their_constants():
    mix, T, Psat, B = mixture(["methane", "ethane"], 0.01, "PR"), 170.0, [2.33e6, 4.3e4], [0.45, 0.2, 0.1]
    RT, x = mix.R * T, binary(np.linspace(0.05, 0.95, 10))
    pure = [
        [mix.state(z, T=T, P=P, phase=p) for p in ("vapor", "liquid")] for z, P in zip(np.eye(2), Psat, strict=True)
    ]
    f = [Psat[i] * np.exp(v.ln_phi[i] + l.V * (1e6 - Psat[i]) / RT) for i, (v, l) in enumerate(pure)]
    points = []
    for z, ln_gamma in zip(x, redlich_kister(x, B), strict=True):
        p = z * Psat
        for _ in range(200):
            P = p.sum()
            poynting = mix.state(z, T=T, P=P, phase="liquid").partial_volumes * (P - 1e6) / RT
            p = z * f * np.exp(ln_gamma + poynting - mix.state(p / P, T=T, P=P, phase="vapor").ln_phi)
        points.append(p)
    P = np.sum(points, axis=1)
    fit = thermo.total_pressure_fit(mix, thermo.VLEData(T, P, x), terms=3, Psat=Psat, P_ref=1e6)
    assert worst(fit.coefficients, B) < 1e-6
    assert worst(fit.y, points / P[:, None]) < 1e-7


@pytest.mark.parametrize(
    ("names", "condition", "last"),
    [
        (["methane", "propane"], {"T": 280.0}, [0.6, 0.4]),
        (["propane", "n-butane"], {"P": 1e6}, [0.9, 0.1]),
        (["methane", "ethane", "n-butane"], {"T": 260.0}, [0.4, 0.4, 0.2]),
    ],
)
def test_bubble_points_pass_and_the_corrupted_one_is_flagged(names, condition, last):
    mix, first = mixture(names, 0.02, "PR"), np.r_[np.full(len(names) - 1, 0.1), 1.1 - 0.1 * len(names)]
    data = bubble_points(mix, np.linspace(first, last, 21), **condition)
    test = thermo.consistency_test(mix, data, **ERRORS)
    assert (abs(test.residual) < 0.1 * test.bound).all() and not len(test.extrapolated)
    y = data.y.copy()
    y[9, [0, -1]] += [-0.03, 0.03]
    assert list(thermo.consistency_test(mix, thermo.VLEData(data.T, data.P, data.x, y), **ERRORS).inconsistent) == [9]


def test_a_vapour_that_cannot_exist_is_flagged_and_named():
    mix, data = mixture(*SYSTEMS["t6_2_n2_ch4"], "PR"), isotherm_data("t6_2_n2_ch4", False)
    y = np.where(np.arange(len(data))[:, None] == 4, data.y[:, ::-1], data.y)
    test = thermo.consistency_test(mix, thermo.VLEData(data.T, data.P, data.x, y), **ERRORS)
    assert list(test.extrapolated) == [4] and 4 in test.inconsistent


def test_bubble_points_are_reduced_to_their_own_vapour():
    mix = mixture(["propane", "n-butane"], 0.05, "PR")
    data = bubble_points(mix, binary(np.linspace(0.05, 0.95, 13)), T=260.0)
    for method in (thermo.total_pressure_fit, partial(thermo.barker_fit, virial="model"), thermo.integrate_coexistence):
        assert worst(method(mix, thermo.VLEData(data.T, data.P, data.x)).y, data.y) < 0.001


def test_a_supercritical_component_gets_a_henry_constant():
    mix, T = mixture(["methane", "n-butane"], 0.02, "PR"), 300.0
    data = bubble_points(mix, binary(np.linspace(0.01, 0.2, 10)), T=T)
    fit = thermo.total_pressure_fit(mix, data, terms=2)
    exact = fit.P_ref * np.exp(mix.state([0, 1], T=T, P=fit.P_ref, phase="liquid").ln_phi[0])
    assert fit.solutes == (0,) and fit.henry_constants == pytest.approx([exact], rel=0.003)
    assert worst(fit.y, data.y) < 0.001


def test_a_compressible_liquid_is_warned_of():
    mix = mixture(["methane", "n-decane"], 0.01, "PR")
    data = bubble_points(mix, binary(np.linspace(0.05, 0.8, 10)), T=350.0)
    with pytest.warns(UserWarning, match="too compressible"):
        assert worst(thermo.total_pressure_fit(mix, data).y, data.y) > 0.01


@pytest.mark.parametrize("eos", ["RK", "PR"])
def test_acetone_methanol(eos):
    mix, name = mixture(["acetone", "methanol"], 0, eos), "t7_1_acetone_methanol"
    t = table(f"{name}_points")
    for terms, printed in zip(range(2, 6), columns(table(f"{name}_constants"), "B"), strict=True):
        fit = thermo.barker_fit(
            mix, thermo.VLEData(323.16, t.P_mmHg * MMHG, t.x1), terms, [612 * MMHG, 418 * MMHG], virial="model"
        )
        assert worst(fit.coefficients, printed[:terms]) < 0.002
        assert worst(fit.y[:, 0], table(f"{name}_fits").query(f"n_terms == {terms}").y1_calc) < 0.0013


@pytest.mark.parametrize("condition", [{"T": 250.0}, {"P": ATM}])
def test_composition_resolution_of_bubble_points(condition):
    mix = mixture(["n-butane", "n-pentane", "n-hexane"], 0.05, "PR")
    data = bubble_points(mix, np.linspace([0, 0.4, 0.6], [1, 0, 0], 15), **condition)
    assert np.nanmax(abs(thermo.composition_resolution_test(mix, data).residual)) < 0.002


def test_mismatched_arguments_are_refused():
    mix, data = mixture(["methane", "ethane"], 0, "PR"), fit_data("t5_5_ch4_c2h6", False)
    with pytest.raises(thermo.InputError, match="order"):
        thermo.consistency_test(mix, thermo.VLEData(data.T, data.P, data.x, data.y, ["C2H6", "CH4"]), **ERRORS)
    with pytest.raises(thermo.NoSolutionError, match="check Psat and its order"):
        thermo.total_pressure_fit(mix, data, Psat=[7.112 * PSI, 358.2 * PSI])
