"""The folder for derived kernels and machine code."""

import atexit
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path


def _is_writable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True


@cache
def cache_folder() -> Path:
    """$EOSFORGE_CACHE, else the user's cache folder; if that cannot be written, a folder for this process alone."""
    from platformdirs import user_cache_path

    folder = Path(os.environ.get("EOSFORGE_CACHE") or user_cache_path("eosforge")).absolute()
    if _is_writable(folder):
        return folder
    announce(f"cannot write to {folder}; set EOSFORGE_CACHE to keep compiled code between runs")
    temporary, owner = tempfile.mkdtemp(prefix="eosforge-"), os.getpid()
    atexit.register(lambda: shutil.rmtree(temporary, ignore_errors=True) if os.getpid() == owner else None)
    return Path(temporary)


def announce(message: str) -> None:
    """Tell someone who is watching why they wait."""
    if sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules):
        print(f"eosforge: {message}", file=sys.stderr, flush=True)
