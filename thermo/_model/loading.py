"""Finding a model's module of kernels: built in, or derived from a user's formula and cached."""

import atexit
import hashlib
import importlib.util
import os
import pkgutil
import re
import shutil
import sys
import tempfile
import threading
from contextlib import suppress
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
_DERIVED: dict[str, "Model"] = {}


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
        self.is_composite = hasattr(module, "PARTS")  # given by a Gibbs energy, with this many Helmholtz parts
        self.parts: int = getattr(module, "PARTS", 0)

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


@cache
def _spare_folder() -> Path:
    """For this process alone, when the cache cannot take a file."""
    folder, owner = tempfile.mkdtemp(prefix="eosforge-"), os.getpid()
    atexit.register(lambda: shutil.rmtree(folder, ignore_errors=True) if os.getpid() == owner else None)
    return Path(folder)


def _read(name: str) -> bytes:
    try:
        return (cache_folder() / "models" / name).read_bytes()
    except OSError:
        return b""


def _store(name: str, content: bytes) -> Path:
    """Another process sees the whole file or none of it."""
    path = cache_folder() / "models" / name
    if _read(name) == content:
        return path
    partial = path.with_suffix(f".{os.urandom(8).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(content)
        return partial.replace(path)
    except OSError as error:
        announce(f"could not cache a model: {error}")
        with suppress(OSError):
            partial.unlink()
    path = _spare_folder() / name
    path.write_bytes(content)
    return path


def from_source(source: str) -> Model:
    with _LOCK:
        return _loaded(source)


@cache
def _loaded(source: str) -> Model:
    path = _store(f"model_{_hash(source.encode())}.py", source.encode())
    module = ModuleType(f"eosforge_{path.stem}")
    module.__file__ = str(path)
    exec(compile(source, path, "exec"), vars(module))  # not imported, since a byte-code file may be cut short too
    if module.INTERFACE != _INTERFACE:
        raise InputError(f"the kernels of {module.NAME} are of format {module.INTERFACE}; derive them again")
    sys.modules[module.__name__] = module  # numba finds a cached function's globals there
    return Model(module, source)


@cache
def _generator_hash() -> bytes:
    folder = Path(str(sys.modules[generated.__name__.replace("generated", "derive")].__file__)).parent
    return _hash(*(path.read_bytes() for path in sorted(folder.rglob("*.py")))).encode()


def _derived(eos: Any) -> Model:
    """The file named for formula and generator holds the hash of the source, which names and verifies its file."""
    link = f"{_hash(eos._fingerprint.encode(), _generator_hash())}.txt"
    with _LOCK:
        if link not in _DERIVED:
            digest = _read(link).decode(errors="replace")
            content = _read(f"model_{digest}.py") if digest.isalnum() else b""
            if _hash(content) != digest:
                announce(f"deriving the kernels of {eos.name}; this happens once")
                content = eos._source().encode()
            _DERIVED[link] = from_source(content.decode())
            _store(link, _hash(content).encode())
        return _DERIVED[link]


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
