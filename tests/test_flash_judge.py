"""The benchmark's judge of flashes: its models agree with the library's, and it refutes wrong answers."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks import flash_judge, fugacity
from benchmarks.hunt_inputs import MODELS
from benchmarks.inputs import Fluid
from scipy.optimize import brentq


def stable_phase(fluid, eos, T, P, x):
    ln_phi = np.empty(len(x))
    return ln_phi, 1 / fugacity.stable_ln_phi(fugacity.conditions(fluid, eos, T, P), np.array(x), np.nan, ln_phi)


@pytest.mark.parametrize("eos", MODELS)
@pytest.mark.parametrize(("T", "P"), [(600.0, 1e4), (500.0, 5e6), (330.0, 4e7)])
def test_the_models_agree_with_the_library(eos, T, P):
    fluid = Fluid.of(H2=0.05, CO2=0.2, C1=0.3, nC6=0.37, nC30=0.03, H2O=0.05)
    state = fluid.mixture(eos).state(fluid.z, T=T, P=P)
    ln_phi, V = stable_phase(fluid, eos, T, P, fluid.z)
    assert V == pytest.approx(state.V, rel=1e-9)
    assert ln_phi == pytest.approx(np.log(state.fugacities / (fluid.z * P)), abs=1e-8)


def test_the_liquid_of_bwrs_is_its_densest_root():
    fluid = Fluid.of(nC16=1.0)
    fluid = replace(fluid, Pc=fluid.Pc * fluid.bwrs_parameters()[1] / 1e-3)  # so that Vc is 1 L/mol
    assert stable_phase(fluid, "BWRS", 350.0, 101325.0, [1.0])[1] == pytest.approx(3.027989695e-4, rel=1e-8)


def test_two_liquids_that_hide_a_vapour_are_refuted():
    kij = np.array([[0, 0.19, 0.48], [0.19, 0, 0.11], [0.48, 0.11, 0]])
    fluid, T, P = replace(Fluid.of(H2O=0.47, CO2=0.22, nC16=0.31), kij=kij), 279.0, 1.7e6
    x = np.array([[1e-4, 0.415, 0.585], [1.0, 1e-4, 0.0]])
    for _ in range(30):  # successive substitution between the oil and the water
        ln_phi, V = zip(*(stable_phase(fluid, "PR", T, P, row / row.sum()) for row in x), strict=True)
        K = np.exp(ln_phi[0] - ln_phi[1])
        water = brentq(lambda share, K=K: fluid.z @ ((K - 1) / (1 + share * (K - 1))), 0.1, 0.9, xtol=1e-15)
        x = np.array([np.ones(3), K]) * fluid.z / (1 + water * (K - 1))
    assert flash_judge.fault(fluid, T, P, [1 - water, water], x, np.array(V)) is None
    distance, w = flash_judge.lowest_distance(fluid, T, P, x)
    assert distance < -0.25 and w[1] > 0.99
    assert "called stable" in flash_judge.stability_fault(fluid, T, P, x, stable=True)
