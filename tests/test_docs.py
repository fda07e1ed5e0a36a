"""Every example in the manual runs."""

import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    namespace = {"__name__": "example"}
    for place, code in enumerate(blocks(page, "python"), 1):
        exec(compile(code, f"{page.name}, example {place}", "exec"), namespace)


def test_commands_of_the_readme_run(tmp_path):
    lines = [line for block in blocks(PAGES[0], "sh") for line in block.splitlines() if line.startswith("eosforge ")]
    assert lines
    for line in lines:
        command = [sys.executable, "-m", "eosforge.thermo._cli", *shlex.split(line)[1:]]
        assert subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_main_example_prints_all_three_results(capsys):
    runpy.run_path(str(ROOT / "examples" / "natural_gas.py"))
    printed = capsys.readouterr().out
    assert printed.count("ln phi") == 10 and "CriticalPoint(T=" in printed and re.search("vapor 0.*liquid 0", printed)
