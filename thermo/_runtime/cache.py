"""The folder for derived kernels and machine code. It may be read-only, damaged, or deleted at any moment."""

import hashlib
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:24]


@cache
def cache_folder() -> Path:
    """$EOSFORGE_CACHE, else the user's cache folder."""
    if folder := os.environ.get("EOSFORGE_CACHE"):
        return Path(folder).absolute()
    from platformdirs import user_cache_path

    return user_cache_path("eosforge")


def _seal(name: str, content: bytes) -> bytes:
    """A file's last line, which shows that it is whole and under its own name. It is a comment to Python."""
    return f"\n# {digest(name.encode(), content)}\n".encode()


def read(name: str) -> bytes | None:
    """What `store` was given, or None."""
    try:
        stored = (cache_folder() / name).read_bytes()
    except OSError:
        return None
    content = stored[: -len(_seal("", b""))]
    return content if stored == content + _seal(name, content) else None


def store(name: str, content: bytes) -> bool:
    """Another process sees the whole file or none of it. Tell whether it could be written."""
    path = cache_folder() / name
    partial = path.with_suffix(f".{os.urandom(8).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(content + _seal(name, content))
        partial.replace(path)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        _complain(error.strerror)
        return False
    return True


@cache
def _complain(cause: str) -> None:
    announce(f"cannot write to {cache_folder()} ({cause}); set EOSFORGE_CACHE to keep compiled code between runs")


def announce(message: str) -> None:
    """Tell someone who is watching why they wait."""
    if sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules):
        print(f"eosforge: {message}", file=sys.stderr, flush=True)
