"""Finding a model's module of kernels: built in, or derived from a user's formula and cached."""

import importlib.util
import pkgutil
import re
import sys
import threading
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ... import generated
from .._core.errors import InputError, UnsupportedError
from .._core.kernels import INTERFACE
from .._core.parameter import Parameter
from .._runtime import cache as folder
from .._runtime.block import Kernels
from .._runtime.units import KernelSource

_LOCK = threading.RLock()  # the generator is not made for threads
_DERIVED: dict[str, "Model"] = {}


class Model:
    """A module of kernels. It pickles as its name if it is built in, and as its source if not."""

    def __init__(self, module: ModuleType, source: str | None = None) -> None:
        self.module, self.source = module, source
        self.text = Path(str(module.__file__)).read_bytes() if source is None else source.encode()
        self.name: str = module.NAME
        self.parameters = {entry["name"]: Parameter(**entry) for entry in module.PARAMETERS}
        self.is_composite = hasattr(module, "PARTS")  # given by a Gibbs energy, with this many Helmholtz parts
        self.parts: int = getattr(module, "PARTS", 0)
        self.unknowns: tuple[str, ...] = getattr(module, "UNKNOWNS", ())
        self.gates: dict[str, list[list[tuple[str, int]]]] = getattr(module, "GATES", {})  # see `tables.in_use`
        self.titles = [name for name, value in vars(module).items() if hasattr(value, "C_SIZE")]  # of its classes
        self._kernels: dict[str, Kernels] = {}

    def kernels(self, title: str) -> Kernels:
        """One class of kernels, which all mixtures of this model share."""
        if title not in self.titles:
            raise UnsupportedError(
                f"{self.name} is not one Helmholtz energy, so it serves single phases at T and P only"
            )
        return self._kernels.get(title) or self._kernels.setdefault(
            title, Kernels(getattr(self.module, title), KernelSource(self.name, title, self.text), bool(self.unknowns))
        )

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


@cache
def from_source(source: str) -> Model:
    module = ModuleType("kernels")
    exec(compile(source, "<kernels>", "exec"), vars(module))
    if module.INTERFACE not in range(1, INTERFACE + 1):
        raise InputError(f"the kernels of {module.NAME} are of format {module.INTERFACE}; derive them again")
    return Model(module, source)


@cache
def _generator_hash() -> bytes:
    generator = Path(str(sys.modules[generated.__name__.replace("generated", "derive")].__file__)).parent
    return folder.digest(*(path.read_bytes() for path in sorted(generator.rglob("*.py")))).encode()


def _derived(eos: Any) -> Model:
    name = f"models/{folder.digest(eos._fingerprint.encode(), _generator_hash())}.py"
    with _LOCK:
        if name not in _DERIVED:
            source = folder.read(name)
            if source is None:
                folder.announce(f"deriving the kernels of {eos.name}; this happens once")
                source = eos._source().encode()
                folder.store(name, source)
            _DERIVED[name] = from_source(source.decode())
        return _DERIVED[name]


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
