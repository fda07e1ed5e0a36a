"""Finding a model's module of kernels: built in, or derived from a user's formula and cached."""

import hashlib
import importlib.util
import os
import pkgutil
import re
import sys
import threading
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ... import generated
from .._core.cache import announce, cache_folder
from .._core.errors import InputError

_INTERFACE = 1
_LOCK = threading.RLock()


@dataclass(frozen=True)
class Parameter:
    """A parameter as the model declares it; `rank` is its number of component indices."""

    name: str
    rank: int
    unit: str
    default: float | None
    positive: bool
    symmetric: bool
    diagonal: float | None


class Model:
    """A module of kernels. It pickles as its name if it is built in, and as its source if not."""

    def __init__(self, module: ModuleType, source: str | None = None) -> None:
        self.module, self.source = module, source
        self.name: str = module.NAME
        self.parameters = {entry["name"]: Parameter(**entry) for entry in module.PARAMETERS}

    def __reduce__(self) -> tuple[Any, ...]:
        return (built_in, (self.name,)) if self.source is None else (from_source, (self.source,))


def built_in_models() -> list[Model]:
    return [_built_in(module.name) for module in pkgutil.iter_modules(generated.__path__)]


@cache
def _built_in(key: str) -> Model:
    return Model(importlib.import_module(f"{generated.__name__}.{key}"))


def built_in(name: str) -> Model:
    key = re.sub(r"[-_ ]", "", name.lower())
    if not (key.isalnum() and importlib.util.find_spec(f"{generated.__name__}.{key}")):
        names = ", ".join(model.name for model in built_in_models())
        raise InputError(f"unknown equation of state {name!r}; the built-in ones are {names}")
    return _built_in(key)


def _hash(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:24]


def _write(path: Path, text: str) -> None:
    """Another process sees the whole file or none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}.tmp")
    partial.write_bytes(text.encode())
    partial.replace(path)


def _stored(digest: str) -> str | None:
    """The cached source with this hash, if it is there and whole."""
    try:
        content = (cache_folder() / "models" / f"model_{digest}.py").read_bytes()
    except (OSError, ValueError):
        return None
    return content.decode() if _hash(content) == digest else None


@cache
def from_source(source: str) -> Model:
    digest = _hash(source.encode())
    path = cache_folder() / "models" / f"model_{digest}.py"
    with _LOCK:
        if _stored(digest) is None:
            _write(path, source)
        spec: Any = importlib.util.spec_from_file_location(f"eosforge_{path.stem}", path)
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        sys.modules[spec.name] = module  # numba finds a cached function's globals there
    if module.INTERFACE != _INTERFACE:
        raise InputError(f"the kernels of {module.NAME} are of format {module.INTERFACE}; derive them again")
    return Model(module, source)


@cache
def _generator_hash() -> bytes:
    folder = Path(str(sys.modules[generated.__name__.replace("generated", "derive")].__file__)).parent
    return _hash(*(path.read_bytes() for path in sorted(folder.glob("*.py")))).encode()


def _derived(eos: Any) -> Model:
    link = cache_folder() / "models" / f"{_hash(eos._fingerprint.encode(), _generator_hash())}.txt"
    source = _stored(link.read_text(errors="replace")) if link.exists() else None
    if source is not None:
        return from_source(source)
    announce(f"deriving the kernels of {eos.name}; this happens once")
    source = eos._source()
    model = from_source(source)
    with _LOCK:
        _write(link, _hash(source.encode()))
    return model


def load_model(eos: Any) -> Model:
    """The model for the `eos` argument of a mixture."""
    if isinstance(eos, Model):
        return eos
    if isinstance(eos, str):
        return built_in(eos)
    if hasattr(eos, "_fingerprint"):
        return _derived(eos)
    if isinstance(eos, ModuleType) and hasattr(eos, "INTERFACE"):
        return from_source(Path(str(eos.__file__)).read_text(encoding="utf-8"))
    raise InputError(f"eos must be a model's name, an eosforge.derive.EOS or a module of kernels, not {eos!r:.80}")
