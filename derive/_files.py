"""Models in Python files, and their kernels on disk."""

import re
import runpy
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path

from ..thermo._core.atomic import atomic_write
from ..thermo._core.errors import InputError
from ._codegen.module import HEADING
from ._eos import EOS
from ._language.symbols import FormulaError


def models_in(path: Path) -> list[EOS]:
    """Run a Python file and return the models that it holds."""
    found = [value for value in runpy.run_path(str(path)).values() if isinstance(value, EOS)]
    return list(dict.fromkeys(found))


def built_in(name: str) -> EOS:
    """The formula of a built-in model, such as "PR"."""
    key = re.sub(r"[-_ ]", "", name.lower())
    files = sorted(path.stem for path in Path(__file__).with_name("models").glob("[!_]*.py"))
    if key not in files:
        names = ", ".join(built_in(file).name for file in files)
        raise InputError(f"unknown equation of state {name!r}; the built-in ones are {names}")
    found = vars(import_module(f".models.{key}", __package__)).values()
    return next(value for value in found if isinstance(value, EOS) and module_name(value) == key)


def module_name(model: EOS) -> str:
    """The model's name in lower case, letters and digits only."""
    return re.sub(r"[^a-z0-9]", "", model.name.lower()) or f"model{model._fingerprint[:8]}"


def write_kernels(model: EOS, folder: Path) -> Path:
    """Write the model's module, atomically. A file that this generator did not write is never replaced."""
    path = folder / f"{module_name(model)}.py"
    source = model._source()
    old = path.read_text(encoding="utf-8", errors="replace") if path.exists() else None
    if old and not old.startswith(f"# {HEADING}"):
        raise FileExistsError(f"{path} exists and is not a generated module; choose another --output")
    if old != source:
        folder.mkdir(parents=True, exist_ok=True)
        with atomic_write(path) as file:
            file.write(source)
    return path


def write_all(models: Sequence[EOS], folder: Path) -> Iterator[str]:
    """Write each one's module, and tell where it is."""
    if len({module_name(model) for model in models}) < len(models):
        raise FormulaError(f"two models would share one file name: {', '.join(model.name for model in models)}")
    for model in models:
        yield f"{model.name}: {write_kernels(model, folder)}"
