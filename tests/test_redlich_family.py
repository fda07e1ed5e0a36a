"""ES64 and ES68 against the tables of their reports, and the states of models that are given by a Gibbs energy."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import numpy as np
import pytest
from references import ATM, PSI, RANKINE, table

from eosforge import thermo

LN10 = np.log(10)
UNITS = {"K": 1.0, "atm": ATM, "degR": RANKINE, "psia": PSI}
BUTANE, CO2 = (765.31 * RANKINE, 550.81 * PSI, 0.274), (547.49 * RANKINE, 1070.16 * PSI, 0.2746)
FLUIDS = {
    "butane_co2": (BUTANE, CO2),
    "ethane": ((550.3 * RANKINE, 715.5 * PSI, 0.285),),
    "sulfur_dioxide": ((430.65, 77.808 * ATM, 0.2697),),
}


@cache
def es68(*constants, **parameters):
    return thermo.Mixture([thermo.Component("A", Tc=T, Pc=P, Zc=Z) for T, P, Z in constants], "ES68", **parameters)


def es64(scale=1.0):
    constants = [("propane", 370.0, 42.011, 0.152), ("isopentane", 460.8, 32.9, 0.212)]
    return thermo.Mixture(
        [thermo.Component(name, Tc=T * scale, Pc=P * ATM * scale, omega=w) for name, T, P, w in constants], "ES64"
    )


def in_si(row, name):
    """Reduced values are taken on 300 K and 4 MPa."""
    column = next(key for key in row if key.startswith(f"{name}_"))
    return float(row[column]) * UNITS.get(column.partition("_")[2], {"T": 300.0, "P": 4e6}[name[0]])


def state_of(mix, row):
    z = [float(row["y1"]), 1 - float(row["y1"])] if "y1" in row else [1.0]
    return mix.state(
        z, T=in_si(row, "T"), P=in_si(row, "P"), phase="liquid" if row.get("root") == "liquid" else "vapor"
    )


def assert_columns(row, tolerance, **values):
    for column, value in values.items():
        if row.get(column):
            assert value == pytest.approx(float(row[column]), abs=tolerance), (column, row)


def assert_computed(mix, row):
    s = state_of(mix, row)
    energies = {"Hres_over_RT": s.H_res / (mix.R * s.T), "Sres_over_R": s.S_res / mix.R}
    assert_columns(row, 1e-6, Z=s.Z, ln_phi=s.ln_phi_mean, ln_phi1=s.ln_phi[0], ln_phi2=s.ln_phi[-1], **energies)


def test_es64_computed_table():
    for row in table("redlich/es64_propane_isopentane_computed.csv"):
        assert_computed(es64(), row)


def test_es64_printed_sample():
    mix, R = es64(0.96345), 1.98726
    for row in table("redlich/es64_propane_isopentane_printed.csv"):
        s = state_of(mix, row)
        pseudo = mix.quantities(s.z)
        assert_columns(row, 2e-5, Tr=s.T / pseudo["Tm"])
        assert_columns(row, 1.5e-4, Pr=s.P / pseudo["Pm"])
        for suffix, state in (("ES64", s), ("RKG", s._parts[0])):
            logs = np.append(state.ln_phi_mean, state.ln_phi) / LN10
            columns = [f"{name}_{suffix}" for name in ("Z", "log10_phi", "log10_phi1", "log10_phi2")]
            assert_columns(row, 1.5e-4, **dict(zip(columns, [state.Z, *logs], strict=True)))
        assert_columns(row, 0.5, H_cal_per_mol=s.H_res / mix.R * R)
        assert_columns(row, 0.0015, S_cal_per_mol_K=R * (s.S_res / mix.R - np.log(s.P / ATM)))


def test_es64_deviation_over_its_whole_range():
    """The model holds the integral of Ackerman's Z_D; this is Z_D as he gives it."""
    mix = thermo.Mixture([thermo.Component("A", Tc=300, Pc=4e6, omega=0.3)], "ES64")
    Tr, Pr = np.meshgrid([0.8, 0.95, 1.02, 1.1, 1.5, 2.5, 4], [0.01, 0.5, 1.1, 2, 3, 5, 9])
    t = Tr - 1
    Z1 = -0.035 * Pr**3 / (1 + 14137.6 * t**2 + 1397.124 * (Pr - 1.03 - 13.44 * t) ** 4)
    Z2 = 0.00260913 * Pr * (Tr - 3.19325 - 1.774864 * Pr + 0.434418 * Pr * Tr**2)
    Z2 *= 1 - 0.1443918 * Pr + 0.00704758 * Tr * Pr
    Z2 /= 1 + 616.8304 * (Tr - 1.001216 - 0.01121414 * Pr - 0.0495574 * Pr * Tr) ** 4
    Z3 = 0.000442593 * Tr**3 * Pr**3 / (Tr**4 + 0.0602768 * Pr**4)
    Z4 = Tr * Pr * (t - 0.049 * Pr) * (0.8257143 + 0.00736587 * Pr - 0.00255204 * Tr * Pr + 0.001157295 * Tr)
    Z4 /= Tr**4 + 0.1012124 * (Tr - 2.46596 - 0.220411 * Pr + 0.01619634 * Tr * Pr) ** 4
    s = mix.state([1], T=300 * Tr, P=4e6 * Pr)
    np.testing.assert_allclose(s.Z - s._parts[0].Z, Z1 + Z2 + Z3 + 0.3 * Z4, rtol=0, atol=1e-11)


def test_es68_computed_grid():
    for row in table("redlich/es68_grid_computed.csv"):
        assert_computed(es68((300.0, 4e6, float(row["Zc"]))), row)


@pytest.mark.parametrize("name", FLUIDS)
def test_es68m_tables(name):
    for row in table(f"redlich/es68m_{name}_computed.csv"):
        assert_computed(es68(*FLUIDS[name]), row)
    mix = es68(*FLUIDS[name], Omega_b=0.0867 if name == "butane_co2" else 0.08667)
    for row in table(f"redlich/es68m_{name}_printed.csv"):
        s = state_of(mix, row)
        rk = s._parts[1]
        assert_columns(row, 0.0008, Z_ES68=s.Z)
        assert_columns(row, 0.0006, Z_RK=rk.Z)
        assert_columns(row, 0.0001, log10_phi_RK=rk.ln_phi_mean / LN10)
        assert_columns(row, 0.0002, log10_phi1_RK=rk.ln_phi[0] / LN10, log10_phi2_RK=rk.ln_phi[-1] / LN10)


@pytest.mark.parametrize("name", FLUIDS)
def test_es68m_printed_fugacities_along_isotherms(name):
    """The 1969 program's integration error is made below an isotherm's first point, and then stays."""
    mix, offsets = es68(*FLUIDS[name], Omega_b=0.0867 if name == "butane_co2" else 0.08667), {}
    for row in table(f"redlich/es68m_{name}_printed.csv"):
        crosses_critical_density = (row.get("T_K"), row.get("P_atm")) == ("430.65", "75")
        if row["log10_phi_legacy"] and not crosses_critical_density:
            offset = state_of(mix, row).ln_phi_mean / LN10 - float(row["log10_phi_legacy"])
            offsets.setdefault((row.get("y1"), in_si(row, "T")), []).append(offset)
    assert max(np.abs(np.diff(isotherm)).max() for isotherm in offsets.values()) < 1e-4


def test_es68_pseudocritical_constants():
    for row in table("redlich/es68m_pseudocritical.csv"):
        found = es68(BUTANE, CO2).quantities([float(row["y1"]), 1 - float(row["y1"])])
        assert found == pytest.approx(
            {"Tm": in_si(row, "Tm"), "Pm": in_si(row, "Pm"), "Zm": float(row["Zm"])}, rel=1e-6
        )


@pytest.mark.parametrize("units", ["K_atm", "R_psia", "reduced"])
def test_es68z_tables(units):
    for row in table(f"redlich/es68z_{units}.csv"):
        mix = es68((in_si(row, "Tc"), in_si(row, "Pc"), float(row["Zc"])))
        if row["status"] == "out_of_range":
            with pytest.raises(thermo.OutOfRangeError, match="0.7215"):
                state_of(mix, row)
        else:
            s = state_of(mix, row)
            assert_columns(row, 0.0008, Z_ES68=s.Z + float(row["stale_ZD_computed"] or 0))
            assert_columns(row, 0.0006, Z_RK=s._parts[1].Z)


@pytest.mark.parametrize(("eos", "T"), [("ES64", 330.0), ("ES68", 330.0), ("ES68", 230.0)])
def test_derivatives_of_a_ternary_against_differences(eos, T):
    mix = thermo.Mixture(["methane", "CO2", "propane"], eos, kij={("methane", "CO2"): 0.1, ("CO2", "propane"): 0.12})
    z, P, h = np.array([0.4, 0.35, 0.25]), 9e6, 1e-5
    s, sides = mix.state(z, T=T, P=P), np.array([1 + h, 1 - h])
    hot, pressed = mix.state(z, T=T * sides, P=P), mix.state(z, T=T, P=P * sides)
    amounts = z + np.multiply.outer([h, -h], np.eye(3))
    added = mix.state(amounts, T=T, P=P)

    def slope(values, scale=1.0):
        return pytest.approx((values[0] - values[1]) / (2 * h * scale), rel=2e-6, abs=0)

    assert s.ln_phi == slope(added.ln_phi_mean * amounts.sum(axis=-1))
    assert s.Z - 1 == slope(pressed.ln_phi_mean)
    assert -s.H_res / (mix.R * T) == slope(hot.ln_phi_mean)
    assert s.Cp_res == slope(hot.H_res, T)
    assert 1 / s.dP_dV == slope(pressed.V, P)
    assert -s.dP_dT / s.dP_dV == slope(hot.V, T)
    assert s.dlnphi_dT == slope(hot.ln_phi, T)
    assert s.dlnphi_dP == slope(pressed.ln_phi, P)
    assert s.dlnphi_dn == slope(added.ln_phi)
    assert s.partial_volumes == slope(added.V * amounts.sum(axis=-1))
    assert all(np.isfinite(getattr(s, name)) for name in ("H", "S", "Cp", "speed_of_sound", "joule_thomson"))
    assert hot.Cv_res.mean() == pytest.approx(s.Cv_res, rel=1e-6)


@pytest.mark.parametrize("eos", ["ES64", "ES68"])
def test_kij_scales_the_unlike_attraction(eos):
    twins = thermo.Mixture(["ethane", "ethane"], eos, kij=0.2)
    assert twins.quantities([1, 1])["Tm"] == pytest.approx(twins.components[0].Tc * 0.9 ** (2 / 3), rel=1e-12)


@pytest.mark.parametrize("eos", ["ES64", "ES68"])
def test_phases_arrays_and_pickles(eos):
    mix, z = thermo.Mixture(["propane", "n-butane"], eos), [1.0, 0.0]
    liquid, vapor = (mix.state(z, T=330, P=1.9e6, phase=phase) for phase in ("liquid", "vapor"))
    assert (liquid.label, vapor.label) == ("liquid", "vapor")
    assert mix.state(z, T=330, P=1.9e6).ln_phi_mean == min(liquid.ln_phi_mean, vapor.ln_phi_mean)
    assert pickle.loads(pickle.dumps(liquid)).Cp_res == liquid.Cp_res
    with ThreadPoolExecutor(1) as executor:
        many = mix.state(z, T=[330, 200, -1], P=1.9e6, phase="liquid", executor=executor)
    assert many.status.tolist() == [0, 4, 1]
    assert many.H_res[0] == pytest.approx(liquid.H_res, rel=1e-13)
    assert np.isnan(many.Cp_res[1:]).all() and np.isnan(many.Z[1:]).all()
    assert len(many.to_dataframe()) == 3
    assert mix.ln_phi(z, [330, 200], 1.9e6).status.tolist() == [0, 4]
    assert repr(vapor).startswith("State(vapor")


@pytest.mark.parametrize(
    ("eos", "Zc", "Tr", "Pr", "reason"),
    [
        ("ES64", None, 0.79, 1, "0.8 to 4"),
        ("ES64", None, 4.01, 1, "0.8 to 4"),
        ("ES64", None, 2, 9.01, "up to 9"),
        ("ES68", 0.27, 0.72, 1, "0.7215"),
        ("ES68", 0.34, 1.5, 1, "1/3"),
        ("ES68", 0.25, 61, 1, "1e308"),
    ],
)
def test_states_outside_the_range_are_refused(eos, Zc, Tr, Pr, reason):
    mix = thermo.Mixture([thermo.Component("A", Tc=300, Pc=4e6, **({"Zc": Zc} if Zc else {"omega": 0.1}))], eos)
    with pytest.raises(thermo.OutOfRangeError, match=reason):
        mix.state([1], T=300 * Tr, P=4e6 * Pr)


def test_es68_serves_its_whole_range():
    Tr, Pr = np.meshgrid(np.geomspace(0.7215, 55, 25), np.geomspace(1e-6, 50, 15))
    for Zc in (0.25, 0.29, 1 / 3):
        states = es68((300.0, 4e6, Zc)).state([1], T=300 * Tr, P=4e6 * Pr)
        assert not states.status.any()


@pytest.mark.parametrize("eos", ["ES64", "ES68"])
def test_what_needs_one_helmholtz_energy_is_refused(eos):
    mix, z = thermo.Mixture(["ethane", "propane"], eos), [0.5, 0.5]
    for call in (
        lambda: mix.critical_point(z),
        lambda: mix.flash(z, T=320, P=2e6),
        lambda: mix.bubble_point(z, T=320),
        lambda: mix.state(z, T=320, V=1e-3),
        lambda: mix.second_virial(z, 320),
        lambda: mix.helmholtz_derivatives(z, T=320, P=1e6),
    ):
        with pytest.raises(thermo.UnsupportedError, match="Helmholtz|Gibbs"):
            call()
