"""Wet, heavy and CO2-rich fluids: cases with answers from separate code, and a sample of the benchmark's hunt."""

import json
from pathlib import Path

import numpy as np
import pytest
from benchmarks.hunt import hunt_batch
from benchmarks.hunt_inputs import family_and_model

from eosforge import thermo

CASES = json.loads((Path(__file__).parent / "data" / "solver_faults.json").read_text())["cases"]
READERS = {
    "fractions": lambda result: sorted(phase.fraction for phase in result.phases),
    "labels": lambda result: [phase.label for phase in result.phases],
    "T_max": lambda result: max(region.T.max() for region in result.regions),
}


def answer_to(case):
    components = [entry if isinstance(entry, str) else thermo.Component(**entry) for entry in case["components"]]
    mix = thermo.Mixture(components, eos=case["model"], kij=case["kij"])
    return getattr(mix, case["call"])(*([case["z"]] if case["z"] else []), **case["given"])


def distance_to(curve, point):
    """From a point (T, P) to a polyline, in ln T and ln P."""
    nodes = np.log(np.column_stack([curve.T, curve.P]) / point)
    starts, steps = nodes[:-1], np.diff(nodes, axis=0)
    along = np.clip(-(starts * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-300), 0, 1)
    return np.linalg.norm(starts + along[:, None] * steps, axis=1).min(initial=np.inf)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['id']}-{case['kind']}")
def test_hard_case(case):
    result, rtol = answer_to(case), case["rtol"]
    for name, expected in case["expect"].items():
        if name == "points":
            for point in expected:
                assert min(distance_to(curve, point) for curve in result.three_phase) < rtol, point
            continue
        found = READERS[name](result) if name in READERS else getattr(result, name)
        exact = name in ("labels", "stable")
        assert found == (expected if exact else pytest.approx(expected, rel=0, abs=rtol * np.abs(expected).max()))


@pytest.mark.parametrize("index", range(20), ids=lambda index: "-".join(family_and_model(index)))
def test_a_sample_of_the_hunt_finds_nothing(index):
    asked, failures = hunt_batch(index, seed=1, points=20)
    assert asked["TP"] == 20
    assert not failures, "\n".join(f"{failure.code}  # {failure.why}" for failure in failures)
