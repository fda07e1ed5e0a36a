"""EOSFORGE_CHECKED=1."""

import json
from pathlib import Path

import pytest
from processes import LibraryCopy, output, start

from eosforge.thermo._model.ahead import all_jobs

FAULT = """
from eosforge import thermo
mix = thermo.Mixture(["C1", "C3"], "vdW")
for T in (300.0, [300.0]):
    try:
        print(mix.ln_phi([1, 2], T, 1e6))
    except thermo.ThermoError as error:
        print(type(error).__name__, error)
"""


def test_every_job_stays_in_bounds_and_gives_the_same_answers():
    script = Path(__file__).with_name("every_job.py")
    checked, plain = (json.loads(output(start(script, EOSFORGE_CHECKED=flag))) for flag in (1, 0))
    assert checked["solvers"] == sorted(job.solver for job in all_jobs())
    for ours, expected in zip(checked["answers"], plain["answers"], strict=True):
        assert ours == pytest.approx(expected, rel=1e-7, abs=1e-10)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (
            "thermo/_solvers/phase/fugacity.py",
            "for i in range(fluid.N):\n        out[i] -= shift",
            "for i in range(fluid.N + 1):\n        out[i] -= shift",
            "BoundsError eosforge.thermo._solvers.phase.fugacity.ln_phi: index 1 is out of bounds for a length of 1",
        ),
        ("generated/vdw.py", "vector[i] = ", "vector[i - 1] = ", "BoundsError kernels.Helmholtz.gradient: index -1 is"),
        (
            "thermo/_solvers/phase/state.py",
            "    return audit(fluid, z, V) if V > 0.0 else why_no_phase(fluid, z, packing)",
            "    row.ln_phi = z[:1]\n    return OK",
            "state.fugacity_coefficients: 1 numbers are copied onto 2",
        ),
        (
            "thermo/_solvers/phase/state.py",
            "    return audit(fluid, z, V) if V > 0.0 else why_no_phase(fluid, z, packing)",
            "    row.ln_phi = fluid.A[1]\n    return OK",
            "[nan nan]",
        ),
    ],
    ids=["solver", "kernel", "copy", "fresh memory"],
)
def test_a_planted_fault_is_caught_and_named(name, old, new, message, tmp_path):
    library = LibraryCopy(tmp_path)
    library.edit(name, old, new)
    if name.endswith("state.py"):  # an array of a cubic's states would pass it by
        library.edit("thermo/_core/jobs/phase.py", "in_lanes=LN_PHI_LANES,", "")
    single, array = library.run(FAULT, EOSFORGE_CHECKED=1).splitlines()
    assert message in single and message in array
