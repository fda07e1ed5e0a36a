"""Models in Python files, and their kernels on disk."""

import os
import re
import runpy
from pathlib import Path

from ._model import EOS


def models_in(path: Path) -> list[EOS]:
    """Run a Python file and return the models that it holds."""
    found = [value for value in runpy.run_path(str(path)).values() if isinstance(value, EOS)]
    return list(dict.fromkeys(found))


def module_name(model: EOS) -> str:
    """The model's name in lower case, letters and digits only."""
    return re.sub(r"[^a-z0-9]", "", model.name.lower()) or f"model{model._fingerprint[:8]}"


def write_kernels(model: EOS, folder: Path) -> Path:
    """Write the model's module, atomically. A file that this generator did not write is never replaced."""
    path = folder / f"{module_name(model)}.py"
    source = model._source()
    old = path.read_text(encoding="utf-8", errors="replace") if path.exists() else None
    if old and not old.startswith("# Kernels of "):
        raise FileExistsError(f"{path} exists and is not a generated module; choose another --output")
    if old != source:
        folder.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}.tmp")
        partial.write_text(source, encoding="utf-8", newline="\n")
        partial.replace(path)
    return path
