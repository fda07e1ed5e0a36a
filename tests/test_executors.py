"""Array calls on a Dask cluster and on a pool of processes give what they give locally."""

import multiprocessing
import os
import pickle
import signal
from concurrent.futures import Future, ProcessPoolExecutor

import numpy as np
import pytest
from sympy import log, sqrt

from eosforge import thermo
from eosforge.derive import EOS, R, T, V, component, i, j, n, pair, sum_over
from eosforge.thermo._runtime import batches

Z = [0.6, 0.4]


@pytest.fixture(scope="module")
def own():
    """A model that no worker can import, since it exists only in this function."""
    Tc, Pc, kij = component("Tc", unit="K"), component("Pc", unit="Pa"), pair("kij", default=0)
    a = 27 * (R * Tc[i]) ** 2 / (64 * Pc[i])
    attraction = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j]), i, j)
    covolume = sum_over(n[i] * R * Tc[i] / (8 * Pc[i]), i)
    model = EOS("mine", helmholtz=-sum_over(n[i], i) * R * T * log(1 - covolume / V) - attraction / V)
    return thermo.Mixture(["methane", "propane"], eos=model, kij=0.02)


def states(count):
    rng = np.random.default_rng(1)
    given = {"T": rng.uniform(180, 350, count), "P": rng.uniform(1e5, 8e6, count)}
    given["T"][7] = -1
    return given


def assert_near(remote, local):
    """Freshly compiled code and the same code from the cache round differently, so last digits can differ."""
    np.testing.assert_allclose(remote, local, rtol=1e-8)


def assert_same(remote, local):
    assert np.flatnonzero(remote.status).tolist() == [7]
    for name in ("T", "P", "fractions", "volumes", "x"):
        assert_near(getattr(remote, name), getattr(local, name))


class Assassin:
    """Hands tasks to a client. Once a third are done, it kills a worker that holds results and has more to do."""

    def __init__(self, client):
        self.client, self.futures, self.lost = client, [], []
        self.pids = client.run(os.getpid)

    def submit(self, task):
        from distributed import wait

        self.futures.append(self.client.submit(task))
        if len(self.futures) == batches._REMOTE_CHUNKS // 3:
            wait(self.futures)
            self.victim, self.lost = max(self.client.has_what().items(), key=lambda item: len(item[1]))
        elif len(self.futures) == batches._REMOTE_CHUNKS // 2:
            os.kill(self.pids[self.victim], signal.SIGKILL)
        return self.futures[-1]


def test_a_dask_cluster_loses_no_point_with_a_worker(own, tmp_path):
    distributed = pytest.importorskip("distributed")
    given = states(64_000)
    local = own.flash(Z, **given)
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": tmp_path, "silence_logs": 50}
    settings["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **settings) as cluster:
        with distributed.Client(cluster) as client:
            assassin = Assassin(client)
            assert_same(own.flash(Z, **given, executor=assassin), local)
            assert assassin.lost and assassin.victim not in client.run(os.getpid)
            assert len({future.key for future in assassin.futures}) == batches._REMOTE_CHUNKS
            same = own.ln_phi(Z, T=np.full(640, 300.0), P=1e6, executor=client)
            np.testing.assert_allclose(same, np.tile(own.ln_phi(Z, T=300.0, P=1e6), (640, 1)), rtol=1e-13)


def test_a_pool_of_fresh_processes(own):
    given = states(300)
    local = own.flash(Z, **given)
    z = np.column_stack([np.linspace(0, 1, 21), np.linspace(1, 0, 21)])
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert_same(own.flash(Z, **given, executor=pool), local)
        by_enthalpy = {"P": given["P"], "H": local.H}  # its table of heat capacities is passed by address
        assert_same(own.flash(Z, **by_enthalpy, executor=pool), own.flash(Z, **by_enthalpy))
        assert_near(own.critical_point(z, executor=pool).T, own.critical_point(z).T)
        in_parts, gas = thermo.Mixture(["methane", "propane"], "ES64"), {"T": [400.0, 450.0], "P": 2e6}
        assert_near(in_parts.state(Z, **gas, executor=pool).V, in_parts.state(Z, **gas).V)
        assert own.state(Z, T=[], P=1e5, executor=pool).V.shape == (0,)


class Recorder:
    """Runs each task from its pickle, until `working` have run. The next one fails, and the rest wait."""

    def __init__(self, working=np.inf):
        self.working, self.sizes, self.futures = working, [], []

    def submit(self, task):
        future, sent = Future(), pickle.dumps(task)
        if len(self.futures) < self.working:
            future.set_result(pickle.loads(sent)())
        elif len(self.futures) == self.working:
            future.set_exception(MemoryError())
        self.sizes.append(len(sent))
        self.futures.append(future)
        return future


def test_a_worker_builds_the_mixture_once_from_small_tasks(own):
    batches._unpacked.cache_clear()
    recorder = Recorder()
    own.state(Z, **states(640), executor=recorder)
    assert len(recorder.sizes) == 64 and batches._unpacked.cache_info().misses == 1
    assert max(recorder.sizes) < len(pickle.dumps(own)) / 2


def test_an_error_cancels_the_remaining_chunks(own):
    recorder = Recorder(working=3)
    with pytest.raises(MemoryError):
        own.state(Z, **states(640), executor=recorder)
    assert [future.cancelled() for future in recorder.futures] == [False] * 4 + [True] * 60


def test_an_executor_needs_submit(own):
    with pytest.raises(thermo.InputError, match="submit"):
        own.state(Z, **states(10), executor="cluster")
