"""Chang's (1968) tables, from the supporting properties that he printed, within each table's tolerance."""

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
    columns,
    fit_data,
    isobar_data,
    isotherm_data,
    table,
    worst,
)

from eosforge import thermo

AIR = {"virial": np.array([-160, -183, -190]) * 1e-6, "liquid_volumes": np.array([40.6, 30.4, 29.3]) * 1e-6}
BENZENE_OCTANE = {  # B11, B22, B12, v1, v2 in cm³/mol
    298.16: (-1531, -4163, -2583, 89.4, 163.5),
    318.16: (-1273, -3339, -2105, 91.7, 167.5),
    338.16: (-1084, -2762, -1765, 94.1, 171.7),
}


def barker_properties(B11, B22, B12, v1, v2):
    return {"virial": np.array([[B11, B12], [B12, B22]]) * 1e-6, "liquid_volumes": [v1 * 1e-6, v2 * 1e-6]}


@pytest.mark.parametrize("degree", [3, None])
def test_table_4_1_line_by_line(degree):
    data, t, ratio = air_data()
    for r in np.unique(ratio):
        result, printed = thermo.integrate_coexistence(None, data[ratio == r], degree=degree, **AIR), t[t.ratio_Ar == r]
        assert worst(result.y[:9, 0], printed.y_N2_calc) < 0.002
        assert worst(result.y[:9, 0], printed.y_N2) < 0.005
        assert result.approximate == (0 < r < 1) == np.isnan(result.y[:, 1:]).all()


@pytest.mark.parametrize("degree", [4, None])
def test_table_4_1_whole_triangle(degree):
    data, t, _ = air_data()
    result = thermo.integrate_coexistence(None, data, degree=degree, **AIR)
    assert worst(result.y[: len(t), 0], t.y_N2_calc) < 0.002
    assert worst(result.y[: len(t)], t[["y_N2", "y_Ar", "y_O2"]]) < 0.005
    assert 0 < abs(result.closure).max() < 0.006
    assert "approximate" in repr(result)


@pytest.mark.parametrize("terms", range(1, 6))
@pytest.mark.parametrize("name", FITS)
def test_tables_5(name, terms):
    _, _, P_ref, f_ref = FITS[name]
    fit = thermo.total_pressure_fit(None, fit_data(name), terms, P_ref=P_ref * PSI, f_ref=np.array(f_ref) * PSI)
    constants, points = (table(f"{name}_{part}").query(f"n_terms == {terms}") for part in ("constants", "fits"))
    dB, dP = (0.001, 0.05) if name == "t5_6_ch4_n2" else (0.002 if terms <= 3 else 0.02, 0.6)
    assert worst(fit.coefficients, columns(constants, "B")[0, :terms]) < dB
    assert worst(fit.P / PSI, points.P_calc_psia) < dP
    assert worst(fit.y[:, 1], points.y2_calc) < 0.0015
    assert worst(fit.ln_gamma, columns(points, "ln_gamma")) < 2 * dB
    assert worst(fit.sd_P / PSI, constants.sd_P_psia) < dP / 2
    assert worst(fit.mean_deviation * 100, constants.mean_abs_dP_percent) < 0.05
    assert worst(fit.ln_gamma_measured, np.log(columns(table(f"{name}_points"), "gamma"))) < 0.001


def test_henry_constant_of_methane_in_propane():
    # Values of an independent recalculation; Chang prints no example.
    data = isotherm_data("t6_1_ch4_c3h8")[:10]
    fit = thermo.total_pressure_fit(None, data, 1, P_ref=383.8 * PSI, f_ref=[280.93 * PSI, None], henry=1)
    assert fit.henry_constants / PSI == pytest.approx([2326], abs=1)
    assert fit.coefficients == pytest.approx([1.267], abs=0.001)
    assert worst(fit.P, data.P) < 3.65 * PSI
    assert worst(fit.y, data.y) < 0.0125


@pytest.mark.parametrize("trapezoid", [False, True])
@pytest.mark.parametrize("name", ISOTHERMS)
def test_tables_6_isothermal(name, trapezoid):
    _, P_ref, flagged = ISOTHERMS[name]
    t, options = table(f"{name}_pairs"), {} if trapezoid else {"P_ref": P_ref * PSI}
    slip = np.full(len(t), 0.0006 * (name == "t6_5_co2_n2_o2"))  # the original loses a term where P = P_ref
    slip[-1] += 0.001 * (name == "t6_1_ch4_c3h8")
    for (error, label), points in zip(ERRORS_X.items(), flagged, strict=True):
        test = thermo.consistency_test(None, isotherm_data(name), error_x=error, error_P=PSI, error_T=1 / 9, **options)
        assert list(test.inconsistent + 1) == points
        assert worst(np.c_[test.term_K, test.term_vapor], t[["term_I", "term_II"]]) < 0.0005
        assert worst(np.c_[test.term_liquid, test.residual], t[["term_III", "D"]]) < (0.003 if trapezoid else 0.0005)
        assert worst(np.c_[test.bound_x, test.bound_T], t[[f"DX_{label}", "DT"]]) < 0.0005
        assert worst(np.c_[test.bound_P - slip, test.bound - slip], t[["DP", f"Dmax_{label}"]]) < 0.0005


def test_table_6_6_isobaric():
    t = table("t6_6_n2_o2_pairs")
    # Chang flags only 10 at the smallest error; 17 and 18 come from his rounding T to 0.1 °R in print.
    for (error, label), points in zip(ERRORS_X.items(), [[10, 17, 18], [10], []], strict=True):
        test = thermo.consistency_test(None, isobar_data(), error_x=error, error_P=0.0194 * PSI, error_T=0.18 * RANKINE)
        assert list(test.inconsistent + 1) == points
        mine = np.c_[test.term_K, test.term_vapor, test.bound_P, test.bound_T]
        assert worst(mine, t[["term_I", "term_II", "DP", "DT"]]) < 0.0005
        assert worst(np.c_[test.term_liquid, test.residual], t[["term_III", "D"]]) < 0.011
        assert worst(np.c_[test.bound_x, test.bound], t[[f"DX_{label}", f"Dmax_{label}"]]) < 0.002


@pytest.mark.parametrize("terms", range(2, 6))
def test_table_7_1(terms):
    t, name = table("t7_1_acetone_methanol_points"), "t7_1_acetone_methanol"
    data = thermo.VLEData(323.16, t.P_mmHg * MMHG, t.x1, t.y1)
    properties = barker_properties(-869, -481, -657, 76.8, 42.0)
    fit = thermo.barker_fit(None, data, terms, [612 * MMHG, 418 * MMHG], **properties)
    constants, points = (table(f"{name}_{part}").query(f"n_terms == {terms}") for part in ("constants", "fits"))
    assert worst(fit.coefficients, columns(constants, "B")[0, :terms]) < 0.002
    assert worst(fit.P / MMHG, points.P_calc_mmHg) < 0.3
    assert worst(fit.y[:, 0], points.y1_calc) < 0.0015


@pytest.mark.parametrize("T", BENZENE_OCTANE)
def test_tables_7_2_to_7_7(T):
    name = "t7_benzene_octane_25_45_65C"
    t, constants = (table(f"{name}_{part}").query(f"T_K == {T}") for part in ("fits", "constants"))
    data, properties = thermo.VLEData(T, t.P_mmHg * MMHG, t.x1), barker_properties(*BENZENE_OCTANE[T])
    fits = {terms: thermo.barker_fit(None, data, terms, **properties) for terms in constants.n_terms}
    for (terms, fit), printed in zip(fits.items(), columns(constants, "B"), strict=True):
        assert worst(fit.coefficients, printed[:terms]) < (0.008 if terms == 5 else 0.003)
    fit = fits[4]
    assert worst(fit.P / MMHG, t.P_calc_mmHg) < 0.15
    assert worst(fit.y[:, 0], t.y1_calc) < 0.001
    assert worst(fit.ln_gamma, columns(t, "ln_gamma")) < 0.003
    correction = (fit.y * fit.P[:, None])[1:-1] / (data.x * np.exp(fit.ln_gamma) * fit.Psat)[1:-1]
    assert worst(correction, columns(t, "corr")[1:-1]) < 0.001


@pytest.mark.parametrize("T", BENZENE_OCTANE)
def test_pitzer_curl(T):
    B = thermo.pitzer_curl(T, Tc=[562.1, 568.8], Pc=[48.6 * ATM, 24.5 * ATM], omega=[0.212, 0.394], Vc=[260e-6, 486e-6])
    assert worst(B, barker_properties(*BENZENE_OCTANE[T])["virial"]) < 1e-6


@pytest.mark.parametrize("T", BENZENE_OCTANE)
def test_integration_of_scattered_data_agrees_with_barker_or_says_why_not(T):
    t = table("t7_benzene_octane_25_45_65C_fits").query(f"T_K == {T}")
    data = thermo.VLEData(T, t.P_mmHg * MMHG, t.x1)
    result = thermo.integrate_coexistence(None, data, **barker_properties(*BENZENE_OCTANE[T]))
    assert worst(result.y[:, 0], t.y1_calc) < max(0.005, 3 * result.sensitivity.max())
