"""Threads that share a mixture from its first use on."""

import gc
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event

import numpy as np
import pytest

from eosforge import thermo

THREADS = 4
Z = np.array([0.4, 0.6])


@pytest.fixture(autouse=True)
def hasty_switching():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


def mixture(k):
    return thermo.Mixture(["methane", "propane"], kij=0.002 * k)


def all_at_once(pool, function, *arguments):
    barrier = Barrier(THREADS)

    def wait_and_call(_):
        barrier.wait()
        return function(*arguments)

    return list(pool.map(wait_and_call, range(THREADS)))


@pytest.mark.parametrize(
    "call",
    [lambda mix: mix.ln_phi(Z, 300.0, 5e6).tolist(), lambda mix: mix.flash(Z, P=2e6, H=-9e3).T],
    ids=["ln_phi", "PH flash"],
)
def test_threads_that_race_for_the_first_use_agree(call):
    """From Python 3.12 on, every thread may build the mixture's block. Later mixtures reuse what is freed."""
    expected, raced = [call(mixture(k)) for k in range(100)], [mixture(k) for k in range(100)]
    with ThreadPoolExecutor(THREADS) as pool:
        for mix, answer in zip(raced, expected, strict=True):
            assert all_at_once(pool, call, mix) == [answer] * THREADS
    gc.collect()
    others = [mixture(-1) for _ in range(400)]
    assert [call(other) for other in others] == [call(others[0])] * 400
    assert [call(mix) for mix in raced] == expected


def test_a_thread_that_is_overtaken_in_the_first_use_frees_nothing():
    mix, expected, stopped, overtaken = mixture(30), mixture(30).ln_phi(Z, 300.0, 5e6), Event(), Event()

    def stop_while_preparing(frame, event, argument):
        if event == "call" and frame.f_code.co_name == "prepare":
            stopped.set()
            overtaken.wait(5)

    def slow_first_use():
        sys.setprofile(stop_while_preparing)
        return mix.state(Z, T=300.0, P=5e6).ln_phi

    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(slow_first_use)
        assert stopped.wait(300)
        first = mix.ln_phi(Z, 300.0, 5e6)
        overtaken.set()
        assert slow.result() == pytest.approx(expected, rel=1e-12)
    gc.collect()
    others = [mixture(-1) for _ in range(20)]
    assert all(other.ln_phi(Z, 300.0, 5e6)[0] != expected[0] for other in others)
    assert mix.ln_phi(Z, 300.0, 5e6).tolist() == first.tolist() == expected.tolist()


def test_a_bound_job_keeps_its_memory_when_the_mixture_is_gone():
    mix = mixture(30)
    expected, (bound, task) = mix.ln_phi(Z, 300.0, 5e6), mix._lean_ln_phi
    del mix
    gc.collect()
    litter = [np.full(size, np.nan) for size in range(1, 400) for _ in range(8)]
    assert bound(Z, 300.0, 5e6, 0, task).tolist() == expected.tolist() and litter


def test_threads_see_one_value_of_what_is_worked_out_on_first_use():
    with ThreadPoolExecutor(THREADS) as pool:
        for k in range(50):
            flash = mixture(k).flash(Z, T=280.0, P=3e6)
            assert len(set(map(id, all_at_once(pool, getattr, flash, "phases")))) == 1


def test_calls_leave_the_reference_counts_of_their_arguments_alone():
    mix, arguments = mixture(0), [Z.copy(), Z.astype(int) + 1, Z.astype(">f8"), np.array([0.4, 9, 0.6])[::2]]
    counts = list(map(sys.getrefcount, arguments))
    for _ in range(100):
        for k in range(len(arguments)):
            mix.ln_phi(arguments[k], 300.0, 5e6), mix.ln_phi(arguments[k], [300.0], 5e6)
    assert list(map(sys.getrefcount, arguments)) == counts
