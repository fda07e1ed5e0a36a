"""The model that a word on the command line stands for."""

import re
import sys
import traceback
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from .._core.errors import InputError
from .._model.loading import Model, built_in, from_source, load_model
from .messages import is_ours

_FILE = re.compile(r"(.*\.py)(?::(.+))?", re.IGNORECASE | re.DOTALL)


def formulas_of(word: str) -> list[Any]:
    """The models in FILE.py, or the one that FILE.py:NAME picks. This runs the file."""
    from ...derive._files import models_in, module_name

    found = _FILE.fullmatch(word)
    if not found:
        raise InputError(f"{word!r} is not a formula file: its name must end in .py")
    path = Path(found[1])
    if not path.is_file():
        raise InputError(f"there is no formula file {path}")
    folder = str(path.resolve().parent)
    sys.path.insert(0, folder)  # as for a script, so that it can import its neighbours
    try:
        with redirect_stdout(sys.stderr):  # what it prints must not get into JSON or CSV
            models = models_in(path)
    except (Exception, SystemExit) as error:
        raise InputError(_located(error, path)) from None
    finally:
        sys.path.remove(folder)
    if not models:
        raise InputError(f"{path} defines no model; it needs a line such as model = EOS(...)")
    chosen = [m for m in models if not found[2] or found[2].casefold() in (m.name.casefold(), module_name(m))]
    if not chosen:
        raise InputError(f"{path} has no model {found[2]!r}, but has {', '.join(m.name for m in models)}")
    return chosen


def _located(error: BaseException, path: Path) -> str:
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)]
    if isinstance(error, SyntaxError) and not lines:
        return f"{path}, line {error.lineno}: {type(error).__name__}: {error.msg}"
    cause = str(error) if is_ours(error) else f"{type(error).__name__}: {error}"
    return f"{path}, line {lines[-1]}: {cause}" if lines else cause if str(path) in cause else f"{path}: {cause}"


def formula_of(word: str) -> Any:
    """One `EOS`, from a file or built in."""
    from ... import derive

    if not _FILE.fullmatch(word):
        return derive.built_in(word)
    models = formulas_of(word)
    if len(models) > 1:
        names = ", ".join(model.name for model in models)
        raise InputError(f"{word} has several models ({names}); choose one, as in {word}:{models[-1].name}")
    return models[0]


def model_of(word: str) -> Model:
    """A built-in model, a formula file, or the kernels that `derive` wrote."""
    if not _FILE.fullmatch(word):
        return built_in(word)
    source = Path(word).read_text(encoding="utf-8", errors="replace") if Path(word).is_file() else ""
    return from_source(source) if source.startswith("# Kernels of ") else load_model(formula_of(word))
