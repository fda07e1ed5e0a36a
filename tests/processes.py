"""Running Python in a process of its own, on the installed library or on a copy that a test may edit."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from eosforge import derive, generated, thermo

USER_FILE = """
from sympy import Dummy, Integral, log
from eosforge.derive import EOS, R, T, V, component, i, n, sum_over

s, B = Dummy(), sum_over(n[i] * component("b")[i], i)
energy = -sum_over(n[i], i) * R * T * log(1 - B / V)
model = EOS("Hard rods", helmholtz=energy, limits={"hot": T > Integral(s, (s, 0, 1))})
"""


def start(*arguments, **environment):
    return subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        env=os.environ | {key: str(value) for key, value in environment.items()},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


def output(process):
    out, err = process.communicate(timeout=900)
    assert process.returncode == 0, err
    return out.strip()


class LibraryCopy:
    def __init__(self, folder):
        self.root = folder / "eosforge"
        self.environment = {"PYTHONPATH": folder, "EOSFORGE_CACHE": folder / "cache", "PYTHONDONTWRITEBYTECODE": 1}
        for package in (derive, generated, thermo):
            source = Path(package.__file__).parent
            shutil.copytree(source, self.root / source.name, ignore=shutil.ignore_patterns("__pycache__"))

    def edit(self, name, old, new):
        text = (self.root / name).read_text(encoding="utf-8")
        assert old in text
        (self.root / name).write_text(text.replace(old, new), encoding="utf-8")

    def run(self, code, **environment):
        return output(start("-c", code, **self.environment | environment))
