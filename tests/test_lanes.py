"""Arrays of a cubic's states, which take several at once in vector registers, against one state at a time."""

import ctypes
import math

import mpmath
import numpy as np
import pytest
from benchmarks.assembly import instructions
from llvmlite import binding
from sympy import Eq, Max, Piecewise, exp, log, sqrt, tanh

from eosforge import thermo
from eosforge.derive import EOS, R, T, V, component, i, j, n, pair, sum_over, unknown
from eosforge.thermo._core.jobs.phase import LN_PHI_LANES, GivenLanes
from eosforge.thermo._core.layout import LANES, layout
from eosforge.thermo._model.calls import go_on
from eosforge.thermo._runtime import elementary

NAMES = ["C1", "C3", "nC7"]


def cubic(name, alpha, **options):
    Tc, Pc, kij = component("Tc", unit="K"), component("Pc", unit="Pa"), pair("kij", default=0.02)
    a = 0.42748 * (R * Tc[i]) ** 2 / Pc[i] * alpha(T / Tc[i])
    D = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j]), i, j)
    B = sum_over(n[i] * 0.08664 * R * Tc[i] / Pc[i], i)
    return EOS(name, helmholtz=-sum_over(n[i], i) * R * T * log(1 - B / V) - D / B * log(1 + B / V), **options)


def own_alpha(Tr):
    """With choices, a power and a function that no vector instruction has."""
    return Piecewise((exp(1 - Tr**1.3), (Tr < 1) & (T > 150)), (Max(1 - tanh(Tr - 1), 0.3), True))


@pytest.fixture(scope="module")
def own():
    return thermo.Mixture(NAMES, cubic("own cubic", own_alpha, limits={"too hot": T < 900}))


def states(count):
    rng = np.random.default_rng(count)
    z = rng.dirichlet([0.3] * 3, count) * (rng.random((count, 3)) > 0.2) + [0, 1e-9, 0]
    return z, rng.uniform(120, 700, count), 10 ** rng.uniform(-3, 8.5, count)


@pytest.mark.parametrize("phase", ["stable", "liquid", "vapor"])
@pytest.mark.parametrize("eos", ["PR", "vdW", "tc-PR", "E-PPR78", "PSRK", None])
def test_an_array_gives_what_each_state_gives_alone(eos, phase, own):
    mix, (z, T, P) = thermo.Mixture(NAMES, eos) if eos else own, states(301)
    alone = [mix.state(z[k], T=T[k], P=P[k], phase=phase) for k in range(len(T))]
    many, expected = mix.state(z, T=T, P=P, phase=phase), [state.ln_phi for state in alone]
    np.testing.assert_allclose(many.V, [state.V for state in alone], rtol=1e-12)
    np.testing.assert_allclose(many.ln_phi, expected, rtol=1e-10, atol=1e-10)
    np.testing.assert_allclose(mix.ln_phi(z, T, P, phase), expected, rtol=1e-10, atol=1e-10)
    assert many.label.tolist() == [state.label for state in alone]


def test_the_lanes_do_the_work_themselves(own):
    """What they left NaN would be worked out alone, which no result could show."""
    z, T, P = states(50 * LANES)
    z = z / z.sum(axis=1, keepdims=True)
    given = layout(GivenLanes, 3).zeros(50)
    given.T.each[:], given.P.each[:] = T.reshape(50, -1), P.reshape(50, -1)
    given.z.each[:] = z.reshape(50, LANES, 3).swapaxes(1, 2)
    expected = own.ln_phi(z, T, P)
    found = go_on(own, LN_PHI_LANES, given.array, 0, LN_PHI_LANES.task(3)).reshape(50, 3, LANES)
    np.testing.assert_allclose(found.swapaxes(1, 2).reshape(-1, 3), expected, rtol=1e-12, atol=1e-12)


def test_no_answer_depends_on_its_place_or_on_its_neighbours(own):
    z, T, P = states(37)
    whole = own.ln_phi(z, T, P)
    for start in (1, 5, 36):
        assert own.ln_phi(z[start:], T[start:], P[start:]).tolist() == whole[start:].tolist()
    T[3], P[4], z[5, 0], z[6], T[7], T[9] = np.nan, -1.0, -0.1, 0.0, 1000.0, np.inf
    spoiled, good = own.ln_phi(z, T, P), np.r_[:3, 8, 10:37]
    assert spoiled.status[3:10].tolist() == [1, 1, 1, 1, thermo.Status.OUT_OF_RANGE, 0, 1]
    assert spoiled[good].tolist() == whole[good].tolist() and np.isnan(spoiled[[3, 4, 5, 6, 7, 9]]).all()


@pytest.mark.parametrize("kernel", ["composition", "gradient"])
def test_a_users_cubic_is_compiled_to_vector_instructions(kernel, own):
    vector, scalar = instructions(own, f"{kernel}_lanes")
    assert vector > 20 and vector > 10 * scalar
    assert instructions(own, kernel)[1] > 20


def test_a_cubic_with_an_unknown_is_served_state_by_state():
    s = unknown("s", between=(0, 100))
    implicit = cubic("implicit", lambda Tr: 1 / (Tr * 300 / T) ** 0.5 / s, where=[Eq(s**2, T / 300)])
    z, temperatures, P = states(20)
    found, expected = (
        thermo.Mixture(NAMES, eos).ln_phi(z, temperatures, P) for eos in (implicit, cubic("plain", lambda Tr: Tr**-0.5))
    )
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-9)


def test_a_cubics_roots_are_exact_at_any_pressure():
    """Against van der Waals's reduced equation in 120 digits, whose constants the model has exactly."""
    mix, rng = thermo.Mixture([thermo.Component("A", Tc=1.0, Pc=1.0)], "vdW"), np.random.default_rng(3)
    Tr, Pr = rng.uniform(0.2, 2, 150), 10 ** np.r_[rng.uniform(-40, 4, 75), rng.uniform(-1, 0.5, 75)]
    with mpmath.workdps(120):
        for t, p in zip(Tr.tolist(), Pr.tolist(), strict=True):
            roots = mpmath.polyroots([3 * mpmath.mpf(p), -(p + 8 * mpmath.mpf(t)), 9, -3], maxsteps=500, extraprec=400)
            real = sorted(float(v.real) * 3 / 8 * mix.R for v in roots if abs(v.imag) < 1e-60)
            for phase, expected in (("liquid", real[0]), ("vapor", real[-1])):
                found = [mix.state([1], T=t, P=p, phase=phase).V, mix.state([1], T=[t], P=p, phase=phase).V[0]]
                assert found == pytest.approx([expected] * 2, rel=1e-13)


@pytest.fixture(scope="module")
def in_vectors():
    """A function of `elementary`, applied to an array."""
    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    text = elementary.definitions()
    for name in elementary.FUNCTIONS:
        text += f"""
        define void @apply_{name}(ptr %p) {{
            %x = load <8 x double>, ptr %p, align 8
            %y = call <8 x double> @{elementary.symbol_of(name, 8)}(<8 x double> %x)
            store <8 x double> %y, ptr %p, align 8
            ret void
        }}"""
    module, machine = binding.parse_assembly(text), binding.Target.from_default_triple().create_target_machine()
    module.triple = binding.get_process_triple()
    engine = binding.create_mcjit_compiler(module, machine)
    engine.finalize_object()

    def apply(name, values):
        rows = np.resize(np.array(values, dtype=float), (-(-len(values) // 8), 8))
        for row in rows:
            ctypes.CFUNCTYPE(None, ctypes.c_void_p)(engine.get_function_address(f"apply_{name}"))(row.ctypes.data)
        return rows.ravel()[: len(values)]

    return apply


@pytest.mark.parametrize("name", elementary.FUNCTIONS)
def test_exp_and_log_of_vectors_are_good_to_the_last_place(name, in_vectors):
    rng = np.random.default_rng(0)
    exponents = np.r_[rng.uniform(-745, 709.7, 1500), rng.uniform(-1, 1, 1500), rng.normal(0, 1e-9, 200)]
    values = exponents if name == "exp" else np.exp(exponents)
    with mpmath.workdps(40):
        exact = [getattr(mpmath, name)(value) for value in values.tolist()]
        errors = [
            abs(a - b) / math.ulp(float(b)) for a, b in zip(in_vectors(name, values).tolist(), exact, strict=True)
        ]
    assert max(errors) < 1.1


def test_exp_and_log_of_vectors_at_their_limits(in_vectors):
    values = [0.0, -0.0, 1.0, -1.0, np.inf, -np.inf, np.nan, 710.0, -800.0, 1e308, 5e-324]
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(in_vectors("exp", values), np.exp(values), rtol=3e-16)
        np.testing.assert_allclose(in_vectors("log", values), np.log(values), rtol=3e-16)
