"""Chang's (1968) printed tables as VLEData, in SI."""

from pathlib import Path

import numpy as np
import pandas

from eosforge import thermo

R = 8.31446261815324
PSI, MMHG, ATM, RANKINE = 6894.757293168, 133.322387415, 101325.0, 5 / 9
FT3_PER_LBMOL, BTU_PER_LBMOL = 0.3048**3 / 453.59237, 2.326

# Table: T (°R), Psat, P_ref and f_ref (psia)
FITS = {
    "t5_5_ch4_c2h6": (308.9, [358.2, 7.112], 7.112, [249.573, 6.993]),
    "t5_6_ch4_n2": (220.0, [32.4, 408.7], 408.7, [33.816, 283.821]),
}
# Table: T (°R), P_ref (psia), and the points (from 1) flagged at each of ERRORS_X
ERRORS_X = {0.0005: "Ex0005", 0.001: "Ex0010", 0.002: "Ex0020"}
ISOTHERMS = {
    "t6_1_ch4_c3h8": (620.0, 1020.0, [[], [], []]),
    "t6_2_n2_ch4": (220.0, 408.7, [[2, 3, 4], [2, 3], [2]]),
    "t6_4_ch4_c2h6": (308.9, 358.2, [[3, 4, 8, 9, 10], [3, 9, 10], [3, 9, 10]]),
    "t6_5_co2_n2_o2": (420.0, 749.7, [[], [], []]),
}


def table(name):
    return pandas.read_csv(Path(__file__).parent / "data" / "chang" / f"{name}.csv", comment="#")


def columns(frame, prefix):
    return frame.filter(regex=f"^{prefix}").to_numpy()


def worst(calculated, printed):
    """The largest difference, leaving out only the cells that could not be read."""
    calculated, printed = np.broadcast_arrays(calculated, np.asarray(printed, dtype=float))
    return abs(calculated - printed)[~np.isnan(printed)].max()


def fit_data(name, printed_properties=True):
    t = table(f"{name}_points")
    own = {"phi": columns(t, "phi"), "partial_volumes": columns(t, "vbar") * FT3_PER_LBMOL}
    return thermo.VLEData(
        FITS[name][0] * RANKINE, t.P_psia * PSI, 1 - t.x2, 1 - t.y2, **own if printed_properties else {}
    )


def isotherm_data(name, printed_properties=True):
    t = table(f"{name}_points")
    own = {"phi": columns(t, "phi"), "partial_volumes": columns(t, "vbar") * FT3_PER_LBMOL}
    T = ISOTHERMS[name][0] * RANKINE
    return thermo.VLEData(T, t.P_psia * PSI, columns(t, "x_"), columns(t, "y_"), **own if printed_properties else {})


def isobar_data(printed_properties=True):
    t = table("t6_6_n2_o2_points")
    own = {"phi": columns(t, "phi"), "enthalpies": (columns(t, "Hvap") - columns(t, "dHmix")) * BTU_PER_LBMOL}
    x, y = columns(t, "x_"), columns(t, "y_")
    return thermo.VLEData(t.T_R * RANKINE, 19.337 * PSI, x, y, **own if printed_properties else {})


def air_data():
    """Table 4.1 with the end pressures of Table 4.2, the table itself (the first rows), and each row's ratio."""
    t, ends = table("t4_1_n2_ar_o2"), table("t4_2_n2_ar_o2_lines")
    x = np.r_[t.x_N2, np.zeros(len(ends)), np.ones(len(ends))]
    ratio = np.r_[t.ratio_Ar, ends.ratio_Ar, ends.ratio_Ar]
    P = np.r_[t.P_atm, ends.P_at_xN2_0_atm, ends.P_at_xN2_1_atm] * ATM
    return thermo.VLEData(100.0, P, np.column_stack([x, (1 - x) * ratio, (1 - x) * (1 - ratio)])), t, ratio


def exact_low_pressure(x, Psat, ln_gamma, B=0.0, v=0.0, T=330.0):
    """P and y of a liquid with the given ln γ under a two-term virial vapour, by plain substitution."""
    Psat, B = np.asarray(Psat), B * np.ones((x.shape[1],) * 2)
    P, y = x @ Psat, x
    for _ in range(100):
        ln_phi = (2 * y @ B - ((y @ B) * y).sum(axis=1)[:, None]) * P[:, None] / (R * T)
        p = x * Psat * np.exp(ln_gamma + (np.diag(B) * Psat + v * (P[:, None] - Psat)) / (R * T) - ln_phi)
        P, y = p.sum(axis=1), p / p.sum(axis=1)[:, None]
    return thermo.VLEData(T, P, x, y)


def binary(x1):
    return np.column_stack([x1, 1 - x1])


def triangle(steps):
    return np.array([(i, j, steps - i - j) for i in range(steps + 1) for j in range(steps + 1 - i)]) / steps


def margules(x, A12, A13, A23):
    """ln γ for gE/RT = Σ A_ij x_i x_j."""
    A = np.array([[0, A12, A13], [A12, 0, A23], [A13, A23, 0]])
    return x @ A - ((x @ A) * x).sum(axis=1)[:, None] / 2


def redlich_kister(x, B):
    """ln γ of a binary, from the closed form that Chang prints."""
    x1, x2 = x.T
    higher = [(j, b * (x1 - x2) ** (j - 2)) for j, b in enumerate(B[1:], 2)]
    first = x2**2 * (B[0] + sum((2 * j * x1 - 1) * term for j, term in higher))
    second = x1**2 * (B[0] + sum((2 * j * x1 - 2 * j + 1) * term for j, term in higher))
    return np.column_stack([first, second])
