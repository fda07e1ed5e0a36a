"""What docs/architecture.md says: the direction of imports, the map of jobs, and how to add one."""

import ast
import os
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest
from processes import LibraryCopy

from eosforge import thermo
from eosforge.thermo._model.ahead import all_jobs

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")


def lint_imports(library):
    pytest.importorskip("importlinter")
    command = [Path(sys.executable).with_name("lint-imports"), "--no-cache", "--config", ROOT / "pyproject.toml"]
    return subprocess.run(
        command, env=os.environ | {"PYTHONPATH": str(library.root.parent)}, capture_output=True, text=True
    )


def test_imports_run_one_way(tmp_path):
    library = LibraryCopy(tmp_path)
    assert (done := lint_imports(library)).returncode == 0, done.stdout + done.stderr
    library.edit(
        "thermo/_numerics/linear.py", "from math import", "from .._solvers.phase import model\nfrom math import"
    )
    assert "The library's layers BROKEN" in lint_imports(library).stdout


def test_one_name_means_one_thing_in_compiled_code():
    homes = defaultdict(list)
    for path in (p for folder in ("_core", "_numerics", "_solvers") for p in (ROOT / "thermo" / folder).rglob("*.py")):
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            targets = [name for target in getattr(node, "targets", ()) for name in ast.walk(target)]
            for name in [getattr(node, "name", "_"), *(getattr(name, "id", "_") for name in targets)]:
                homes[name].append(path.name)
    assert {name: files for name, files in homes.items() if name[0] != "_" and len(files) > 1} == {}


def test_the_map_has_every_call_and_every_job_and_only_files_that_exist():
    calls = [name for name, value in vars_of(thermo.Mixture) if callable(value) and name[0] != "_"]
    assert [name for name in calls if f"`{name}`" not in PAGE] == []
    assert [
        job.solver for job in all_jobs() if f"`{job.solver.partition(':')[0].replace('.', '/')}.py`" not in PAGE
    ] == []
    files = {str(path) for folder in ("thermo", "derive", "tests") for path in (ROOT / folder).rglob("*.py")}
    assert [
        name for name in re.findall(r"`([\w/]+\.py)`", PAGE) if not any(f.endswith(f"/{name}") for f in files)
    ] == []


def vars_of(kind):
    return [item for base in kind.__mro__ for item in vars(base).items()]


def test_a_job_can_be_added_as_the_page_says(tmp_path):
    library = LibraryCopy(tmp_path)
    *steps, (_, use) = re.findall(r"^```py\n# (.*?)\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
    for name, code in steps:
        lines = code.splitlines(keepends=True)
        if name.endswith("methods.py"):  # a method joins the class that ends the file
            lines.sort(key=lambda line: line.startswith("from "))
        with open(library.root / name, "a", encoding="utf-8") as file:
            file.write("\n" + "".join(lines))
    state = thermo.Mixture(["methane", "propane"]).state([0.2, 0.8], T=300, P=1e7)
    single, array = library.run(use, EOSFORGE_CHECKED=1).splitlines()
    assert float(single) == pytest.approx(-state.V * state.dP_dV, rel=1e-10) and "nan" in array
