"""Wet, heavy and CO2-rich fluids: cases with answers from separate code, and a sample of the benchmark's hunt."""

import json
from pathlib import Path

import numpy as np
import pytest
from benchmarks.hull import lacks_equilibrium
from benchmarks.hunt import hunt_batch
from benchmarks.hunt_inputs import FIRST_MODERN, family_and_model
from benchmarks.hunt_subject import CROWDED, UNCONVERGED, UNREAL, Subject
from benchmarks.inputs import Fluid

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


FLASHES = {
    "a trial whose step a trace dominates": (
        "PR",
        277.0,
        1374878,
        dict(CO2=0.3169, C2=0.0195, nC30=0.0127, H2O=0.6509),
    ),
    "a trial along a soft mode": (
        "SRK",
        303.2262005615534,
        19898250.40118012,
        dict(N2=0.0565, CO2=0.1226, H2S=0.3587, C1=0.44, C3=0.0013, nC7=0.0029, nC14=0.018),
    ),
    "a hot, dense third phase": ("PR", 579.1, 83.894e6, dict(CO2=0.6406, nC16=0.1042, H2O=0.2552)),
    "a path through spurious volumes": ("BWRS", 269.16, 7861378, dict(CO2=0.5224, C2=0.0666, nC14=0.0448, H2O=0.3662)),
    "a way downhill that ends at a cliff": (
        "BWRS",
        259.9,
        8791779,
        dict(C1=0.2529, C2=0.0362, nC16=0.3705, nC80=0.1663, H2O=0.1741),
    ),
    "a liquid of a scarce component": (
        "BWRS",
        261.18,
        53.62e6,
        dict(N2=0.0832, CO2=0.023, C1=0.6933, C3=0.0466, nC4=0.0007, nC6=0.0045, nC12=0.0012, H2O=0.1475),
    ),
}


@pytest.mark.parametrize("name", FLASHES)
def test_the_judge_upholds_a_hard_flash(name):
    eos, T, P, feed = FLASHES[name]
    subject = Subject(Fluid.of(**feed), eos)
    answers = subject.flash(T=[T], P=[P])
    assert answers.status[0] == 0 and answers.stable[0] and not subject.fault(answers, 0)


@pytest.mark.parametrize(
    ("T", "P", "feed"),
    [
        (277.47, 8584438, dict(CO2=0.0807, C1=0.587, C2=0.09, nC45=0.1773, H2O=0.065)),
        (259.9742, 11456.037, dict(C1=0.3469, nC5=0.0582, nC6=0.199, nC60=0.3631, nC80=0.0268, H2O=0.006)),
        (265.61, 1392775, dict(CO2=0.021, C1=0.3017, C2=0.0388, nC8=0.0708, nC80=0.1784, H2O=0.3893)),
    ],
    ids=["a dense gas", "a gas of two heavy fractions", "an ideal gas beyond the cliff"],
)
def test_a_flash_is_refused_where_the_lowest_phase_lies_on_a_cliff(T, P, feed):
    fluid = Fluid.of(**feed)
    assert lacks_equilibrium(fluid, T, P, "BWRS") and not lacks_equilibrium(fluid, 400, P, "BWRS")
    with pytest.raises(thermo.ConvergenceError, match="no equilibrium of real phases"):
        fluid.mixture("BWRS").flash(fluid.z, T=T, P=P)


@pytest.mark.parametrize(
    ("eos", "T", "P", "feed"),
    [
        ("SRK", 312.09, 29.1948e6, dict(N2=0.0675, C1=0.8045, C3=0.0526, nC8=0.0721, H2O=0.0033)),
        ("BWRS", 292.9, 54228.0, dict(C1=0.4032, nC8=0.1824, nC80=0.4041, H2O=0.0103)),
    ],
    ids=["the tip of a three-phase region", "a cold region of its own"],
)
def test_a_state_is_found_by_its_vapour_fraction(eos, T, P, feed):
    fluid = Fluid.of(**feed)
    mix = fluid.mixture(eos)
    found = mix.flash(fluid.z, P=P, vapor_fraction=mix.flash(fluid.z, T=T, P=P).vapor_fraction, branch="normal")
    assert found.stable and found.T == pytest.approx(T, rel=1e-7)


def test_a_search_in_T_keeps_the_given_pressure():
    """On the way two phases become alike, and a step of Newton's method on their singular equations moves P."""
    fluid, P = Fluid.of(CO2=0.8556, nC4=0.0187, nC14=0.1194, nC30=0.0063), 52496384.27747292
    mix = fluid.mixture("PR", heat_capacities=True)
    found = mix.flash(fluid.z, P=P, S=80.5949009126913)
    state = mix.state(fluid.z, T=found.T, P=P)
    assert (found.V, found.S) == pytest.approx((state.V, state.S), rel=1e-9)


def test_water_undercuts_a_critical_point():
    mix = thermo.Mixture(["C1", "iC5", "nC7", "water"], kij={(3, 0): 0.48, (3, 1): 0.48, (3, 2): 0.48})
    critical = mix.critical_point([0.767, 0.08473, 0.1145, 0.03373])
    assert not critical.stable and mix.flash(critical.z, T=critical.T, P=critical.P).phases[-1].z[3] > 0.99


def test_an_absent_component_forms_no_phase_however_insoluble_it_is():
    water = Fluid.of(CO2=0.3, nC30=0.1, H2O=0.6).mixture("BWRS").flash([1e-5, 0, 1], T=264.5, P=2.55e6)
    assert water.n_phases == 1 and water.stable


@pytest.mark.parametrize(
    "index",
    [*range(20), *range(FIRST_MODERN, FIRST_MODERN + 25, 6)],
    ids=lambda index: "-".join(family_and_model(index)),
)
def test_a_sample_of_the_hunt_finds_nothing(index):
    asked, failures = hunt_batch(index, seed=1, points=20)
    assert asked["TP"] == 20
    failures = [failure for failure in failures if failure.outcome != CROWDED]
    if family_and_model(index)[1] == "BWRS":  # it may refuse where G falls towards a spurious volume
        failures = [failure for failure in failures if failure.outcome not in (UNCONVERGED, UNREAL)]
    assert not failures, "\n".join(f"{failure.code}  # {failure.why}" for failure in failures)
