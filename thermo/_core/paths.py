"""A file as a user names it."""

import os
from typing import Any

from .errors import InputError

FilePath = str | os.PathLike[str]


def checked_path(path: Any) -> str:
    """With ~ for the home folder spelled out."""
    if not isinstance(path, str | os.PathLike) or not os.fspath(path) or "\0" in os.fsdecode(path):
        raise InputError(f"a file is given by its path, not by {path!r:.80}")
    return os.path.expanduser(os.fsdecode(path))
