"""Reference values from tests/data, and the mixtures that they describe."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest

from eosforge import thermo

DATA = Path(__file__).parent / "data"

ATM, PSI, RANKINE = 101325.0, 6894.757293168, 1 / 1.8
FT3_PER_LBMOL = 0.3048**3 / 453.59237
FIELD_R = PSI * FT3_PER_LBMOL / RANKINE  # one psia ft³/(lbmol °R)


def peer_cases(name, kind=None):
    """The cases of a file of peers' values, as pytest parameters."""
    cases = json.loads((DATA / "peers" / f"{name}.json").read_text())["cases"]
    return [
        pytest.param(case, id=f"{name}-{place}-{case['model']}")
        for place, case in enumerate(cases)
        if kind in (None, case["kind"])
    ]


def peer_mixture(case):
    constants = {key: case[key] for key in ("R", "Omega_a", "Omega_b", "kij") if key in case}
    return thermo.Mixture([thermo.Component(**c) for c in case["components"]], eos=case["model"], **constants)


def assert_close(actual, expected, rtol, label=""):
    """Within rtol of the largest expected magnitude, as the peers' files prescribe."""
    np.testing.assert_allclose(actual, expected, rtol=0, atol=rtol * np.max(np.abs(expected)), err_msg=label)


def table(name):
    lines = (DATA / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def numbers(cell):
    return np.array([float(part) for part in cell.split(";")])


def spear_mixture(row):
    """The mixture of a row of spear/critical_points_computed.csv."""
    names = row["components"].split(";")
    if row["eos"] == "BWR":
        return thermo.Mixture(names, eos="BWR", **{key: float(row[key]) for key in ("eta1", "eta3", "eta4")})
    constants = zip(names, numbers(row["Tc_R"]) * RANKINE, numbers(row["Pc_psia"]) * PSI, strict=True)
    components = [thermo.Component(name, Tc=Tc, Pc=Pc) for name, Tc, Pc in constants]
    shared = {"R": 10.7335 * FIELD_R, "Omega_a": float(row["omega_a"]), "Omega_b": float(row["omega_b"])}
    if row["b_cross_rule"] == "arithmetic":
        return thermo.Mixture(components, eos="RK", kij=1 - float(row["theta"]), **shared)
    return thermo.Mixture(components, eos="RK-JZ", theta=float(row["theta"]), phi=float(row["phi"]), **shared)
