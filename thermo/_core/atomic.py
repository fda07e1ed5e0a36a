"""Files that are written whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from .errors import InputError


@contextmanager
def atomic_write(path: str | os.PathLike[str], *, binary: bool = False) -> Iterator[IO[Any]]:
    """A file (UTF-8, unless binary) that replaces `path` once the block ends well. Until then `path` is untouched."""
    # A device or a pipe, such as /dev/stdout, cannot be replaced, so it is written directly.
    direct = os.path.exists(path) and not os.path.isfile(path)
    target = Path(path if direct else os.path.realpath(path))
    draft = target if direct else target.with_name(f".{target.name[:50]}.{os.urandom(6).hex()}.tmp")
    mode = ("w" if direct else "x") + "b" * binary
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"cannot write {os.fspath(path)}: it is read-only")
        try:
            file = open(draft, mode) if binary else open(draft, mode, encoding="utf-8", newline="")
        except OSError as error:
            raise InputError(f"cannot write {os.fspath(path)}: {error.strerror}") from None
        with file:
            if not direct and target.exists():
                shutil.copymode(target, draft)
            yield file
            if not direct:
                file.flush()
                os.fsync(file.fileno())
        if not direct:
            os.replace(draft, target)
    finally:
        if not direct and draft.exists():
            draft.unlink()
