"""The cache of machine code and of derived kernels."""

import os
import pickle
import shutil
import subprocess
import sys

import pytest
from processes import USER_FILE, LibraryCopy, output, start

from eosforge import thermo

MIXTURE = "from eosforge import thermo\nmix = thermo.Mixture(['C1', 'C3'], 'vdW')\n"
LN_PHI = MIXTURE + "print(mix.ln_phi([1, 2], 300, 1e6).tobytes().hex())\n"
FLASH = MIXTURE + "print(mix.flash([1, 2], T=250, P=2e6).x.tobytes().hex())\n"
# Any attempt to compile, or to change a file, fails as it would in a read-only container.
SEALED = """
import sys
def refuse(event, arguments):
    if event in ("subprocess.Popen", "os.mkdir", "os.rename") or (event == "open" and arguments[2] & 3):
        raise PermissionError(30, "Read-only file system")
sys.dont_write_bytecode = True
sys.addaudithook(refuse)
"""
LOAD = USER_FILE + (
    "from eosforge.thermo._model.loading import load_model\n"
    "derived, source = [], model._source\n"
    "model._source = lambda: derived.append(1) or source()\n"
    "print(load_model(model).name, len(derived))\n"
)


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def run(code, cache, **environment):
    return output(start("-c", code, EOSFORGE_CACHE=cache, **environment))


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    """A cache, and what the process that filled it printed."""
    cache = tmp_path_factory.mktemp("cache")
    return cache, run(LN_PHI + FLASH, cache)


@pytest.fixture
def cache(filled, tmp_path):
    return shutil.copytree(filled[0], tmp_path / "cache")


def test_a_read_only_cache_gives_the_bits_of_a_fresh_compile_without_numba(filled):
    code = SEALED + LN_PHI + FLASH + "assert not {'numba', 'sympy'} & set(sys.modules)"
    assert run(code, filled[0]) == filled[1]


def test_two_processes_at_once_compile_the_same_bits_in_any_order(filled, tmp_path):
    first, second = (start("-c", code, EOSFORGE_CACHE=tmp_path) for code in (FLASH, LN_PHI))
    assert f"{output(second)}\n{output(first)}" == filled[1]
    assert contents(tmp_path).keys() == contents(filled[0]).keys()


def test_the_cache_may_be_deleted_while_a_program_runs(cache):
    code = f"""{MIXTURE}{USER_FILE}
import shutil
before = mix.ln_phi([1, 2], 300, 1e6)
own = thermo.Mixture([thermo.Component("A", b=3e-5)], model)
shutil.rmtree({str(cache)!r})
assert (mix.state([1, 2], T=300, P=1e6).ln_phi - before).max() < 1e-12
assert (mix.ln_phi([1, 2], 300, 1e6) == before).all()
print(own.ln_phi([1], 300, 1e7)[0] * own.R * 300)
"""
    assert float(run(code, cache)) == pytest.approx(3e-5 * 1e7, rel=1e-12)


def test_damaged_and_swapped_files_are_made_again(filled, cache):
    first, second, third, fourth, *_ = sorted(cache.rglob("*.kernel"))
    first.write_bytes(first.read_bytes()[:200])
    second.write_bytes(third.read_bytes())
    content = bytearray(fourth.read_bytes())
    content[len(content) // 2] ^= 1
    fourth.write_bytes(content)
    assert run(LN_PHI + FLASH, cache) == filled[1]
    assert run(SEALED + LN_PHI + FLASH, cache) == filled[1]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("thermo/_solvers/phase/fugacity.py", "log(Z) + misfit", "log(Z) + misfit + 1.0"),
        (
            "thermo/_core/jobs/phase.py",
            "ON_STABLE_ROOT, ON_LIQUID_ROOT, ON_VAPOR_ROOT =",
            "ON_LIQUID_ROOT, ON_VAPOR_ROOT, ON_STABLE_ROOT =",
        ),
        ("generated/vdw.py", "vector[i] = ", "vector[i] = -1.0 + "),
    ],
    ids=["callee", "constant", "kernel"],
)
def test_stale_code_never_runs(name, old, new, filled, tmp_path):
    """The second edit keeps the answer only if Python and the machine code both follow it."""
    library = LibraryCopy(tmp_path)
    shutil.copytree(filled[0], tmp_path / "cache")
    code = MIXTURE + "print(mix.ln_phi([1, 2], 250, 1e5)[0])"
    before = float(library.run(SEALED + code))
    library.edit(name, old, new)
    assert float(library.run(code)) == pytest.approx(before - ("ROOT" not in old), abs=1e-12)


def test_files_that_change_under_a_running_program_are_refused(tmp_path):
    library = LibraryCopy(tmp_path)
    code = f"""{MIXTURE}
with open({str(library.root / "thermo/_numerics/linear.py")!r}, "a") as file:
    file.write("# an upgrade")
try:
    mix.ln_phi([1, 2], 300, 1e6)
except thermo.ThermoError as error:
    print(error)
"""
    assert "have changed since" in library.run(code) and not contents(tmp_path / "cache")


def test_code_for_another_processor_is_kept_apart(filled, cache):
    run(LN_PHI, cache, NUMBA_CPU_NAME="" if os.environ.get("NUMBA_CPU_NAME") else "generic")
    assert contents(cache).items() > contents(filled[0]).items()


@pytest.mark.parametrize("blocked", ["cache", "cache/models", "cache/compiled"])
def test_a_cache_that_cannot_be_written(tmp_path, blocked):
    """A file in the folder's place stops even the superuser."""
    (tmp_path / blocked).parent.mkdir(exist_ok=True)
    (tmp_path / blocked).write_text("")
    code, expected = (LN_PHI + "print('done')", "done") if "compiled" in blocked else (LOAD, "Hard rods 1")
    assert run(code, tmp_path / "cache").endswith(expected)


def test_a_formula_is_derived_once_unless_its_file_is_damaged(tmp_path):
    together = [start("-c", LOAD, EOSFORGE_CACHE=tmp_path) for _ in range(2)]
    assert all(output(process).startswith("Hard rods") for process in together)
    assert run(LOAD, tmp_path) == "Hard rods 0"
    ((name, content),) = contents(tmp_path).items()
    (tmp_path / name).write_bytes(content[: len(content) // 2])
    assert run(LOAD, tmp_path) == "Hard rods 1" and contents(tmp_path) == {name: content}


def test_a_users_mixture_works_in_a_fresh_process_without_its_formula(cache, tmp_path):
    namespace = {}
    exec(USER_FILE, namespace)
    mix = thermo.Mixture([thermo.Component("A", b=3e-5)], namespace["model"])
    (tmp_path / "mix").write_bytes(pickle.dumps(mix))
    code = f"import pickle, sys; mix = pickle.load(open({str(tmp_path / 'mix')!r}, 'rb'))\n"
    ln_phi, imported = run(code + "print(mix.ln_phi([1], 300, 1e7)[0], 'sympy' in sys.modules)", cache).split()
    assert float(ln_phi) == pytest.approx(3e-5 * 1e7 / (mix.R * 300), rel=1e-12) and imported == "False"


def test_a_disabled_compiler_is_named(cache):
    process = start("-c", LN_PHI, EOSFORGE_CACHE=cache, NUMBA_DISABLE_JIT=1)
    assert "UnsupportedError" in (error := process.communicate()[1]) and "NUMBA_DISABLE_JIT" in error
    assert process.returncode == 1


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_a_terminal_sees_progress(cache):
    for path in sorted(cache.rglob("*.kernel"))[:2]:
        path.unlink()
    ours, theirs = os.openpty()
    environment = os.environ | {"EOSFORGE_CACHE": str(cache)}
    subprocess.run([sys.executable, "-c", FLASH], env=environment, stderr=theirs, stdout=subprocess.PIPE, check=True)
    shown = os.read(ours, 10_000).decode()
    os.close(ours), os.close(theirs)
    assert "kernel of vdW (1 of 2)" in shown and "(2 of 2)" in shown


def test_compile_leaves_nothing_to_compile():
    command = "-m", "eosforge.thermo._cli", "compile", "vdW"
    assert "units of machine code" in output(start(*command))
    assert output(start(*command)).endswith("0 are new")
    code = MIXTURE + "print(mix.critical_locus().type, mix.pxy_diagram(250), mix.envelope([1, 2]).cricondenbar)"
    assert "BinaryDiagram" in output(start("-c", SEALED + code))


def test_compile_fails_if_it_cannot_keep_its_work(filled, cache, tmp_path, monkeypatch):
    from eosforge.thermo._model import ahead
    from eosforge.thermo._model.loading import built_in
    from eosforge.thermo._runtime import cache as folder
    from eosforge.thermo._runtime import loader

    (tmp_path / "file").write_text("")
    monkeypatch.setattr(folder, "cache_folder", lambda: tmp_path / "file")
    monkeypatch.setattr(ahead, "all_jobs", list)
    monkeypatch.setattr(loader, "_LINKED", {})
    with pytest.raises(thermo.InputError, match="cannot write"):
        ahead.compile_ahead([built_in("vdW")], print)
