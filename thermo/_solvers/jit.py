"""Compilation and its disk cache.

numba's own cache misses a change in a callee's file. Here the cache folder is named by a hash of the function's
module and of all that it imports, so stale machine code cannot be found.
"""

import hashlib
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import llvmlite.binding
import numba
from numba.core import caching, ccallback, sigutils

from .._core.cache import announce, cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

# None of these flags assumes that NaN or infinity cannot occur.
_OPTIONS = {"error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz"}, "_nrt": False}
_IMPORT = re.compile(r"^from (\.+)([\w.]*) import ([\w, ]*)", re.MULTILINE)


@cache
def _read(path: Path) -> tuple[bytes, list[Path]]:
    """A module's source, and the modules that it imports relatively."""
    source = path.read_bytes()
    imported = []
    for dots, module, names in _IMPORT.findall(source.decode()):
        for name in [module] if module else re.findall(r"\w+", names):
            imported.append(path.parents[len(dots) - 1].joinpath(*name.split(".")).with_suffix(".py"))
    return source, [other for other in imported if other.exists()]


@cache
def _source_hash(path: Path) -> str:
    paths = [Path(__file__), path]
    for known in paths:
        paths += [other for other in dict.fromkeys(_read(known)[1]) if other not in paths]
    platform = (numba.__version__, sys.version, llvmlite.binding.get_host_cpu_name())
    return hashlib.sha256(b"\0".join([repr(platform).encode(), *(_read(p)[0] for p in paths)])).hexdigest()[:20]


class _Locator(caching._CacheLocator):
    def __init__(self, function: Any, file: str) -> None:
        self._py_file, self._line = file, function.__code__.co_firstlineno
        self._hash = _source_hash(Path(file))

    def get_cache_path(self) -> str:
        return str(cache_folder() / "compiled" / f"{Path(self._py_file).stem}-{self._hash}")

    def get_source_stamp(self) -> str:
        return self._hash

    def get_disambiguator(self) -> str:
        return str(self._line)

    @classmethod
    def from_function(cls, function: Any, file: str) -> "_Locator":
        return cls(function, file)


class _Storage(caching.CompileResultCacheImpl):
    _locator_classes = [_Locator]


class _Cache(caching.FunctionCache):
    """A cache that takes a damaged or unwritable file for a miss, and says what a miss makes it compile."""

    _impl_class = _Storage

    def __init__(self, function: Any, about: str) -> None:
        super().__init__(function)
        self._about = about

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            found = super().load_overload(signature, context)
        except Exception:
            found = None
            Path(self._cache_file._index_path).unlink(missing_ok=True)
        if found is None:
            announce(f"compiling {self._about}; this happens once")
        return found

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            super().save_overload(signature, result)
        except OSError as error:
            announce(f"could not cache {self._about}: {error}")


def compiled(function: Function) -> Function:
    """A function for compiled callers only. It is cached as a part of them."""
    result: Any = numba.njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
    # numba would compile it again for each value of a constant argument.
    template = result.get_call_template
    result.get_call_template = lambda args, keywords: template(tuple(map(numba.types.unliteral, args)), keywords)
    return result


def callback(function: Callable[..., Any], signature: Any, about: str) -> Any:
    """Compile or load a function that is called through its `.address`."""
    result: Any = ccallback.CFunc(function, sigutils.normalize_signature(signature), {}, dict(_OPTIONS))
    result._cache = _Cache(function, about)
    result.compile()
    return result


def entry_point(function: Callable[..., Any], signature: Any, about: str, *, nogil: bool) -> Callable[..., Any]:
    """Compile or load a function that Python calls. Arguments of other types raise TypeError."""
    result = numba.njit(nogil=nogil, no_cfunc_wrapper=True, **_OPTIONS)(function)
    result._cache = _Cache(function, about)
    result.compile(signature)
    result.disable_compile()
    return result
