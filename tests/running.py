"""Running the command line within the tests' process."""

import io
import json
import shlex
from contextlib import redirect_stderr, redirect_stdout
from types import SimpleNamespace

import pytest

from eosforge.thermo._cli import run

FORMULA = """
from sympy import log, sqrt
from eosforge.derive import EOS, R, T, V, component, i, j, n, pair, sum_over

Tc, Pc, kij = component("Tc", unit="K"), component("Pc", unit="Pa"), pair("kij", default=0)
a = 27 * (R * Tc[i]) ** 2 / (64 * Pc[i])
attraction = sum_over(n[i] * n[j] * sqrt(a * a.subs(i, j)) * (1 - kij[i, j]), i, j)
covolume = sum_over(n[i] * R * Tc[i] / (8 * Pc[i]), i)
model = EOS("mine", helmholtz=-sum_over(n[i], i) * R * T * log(1 - covolume / V) - attraction / V)
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def eosforge(line, status=0):
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        found = run(shlex.split(line))
    assert found == status and "EOSFORGE_DEBUG" not in err.getvalue(), err.getvalue()
    return SimpleNamespace(out=out.getvalue(), err=err.getvalue())


def result(line):
    """The command's JSON, which may hold no NaN or Infinity."""
    return json.loads(eosforge(f"{line} --json").out, parse_constant=pytest.fail)
