"""How checked code reports an access out of bounds. It goes on with a spare number, and its caller raises."""

import ctypes
import threading
from collections.abc import Callable
from typing import Any

from .._core.errors import ThermoError

_thread = threading.local()


class BoundsError(ThermoError, IndexError):
    """A fault of the library itself, which EOSFORGE_CHECKED=1 has caught."""


@ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_int64, ctypes.c_int64)
def FAULT_HOOK(message: bytes, found: int, allowed: int) -> None:
    vars(_thread).setdefault("fault", message.decode().format(found, allowed))


def raising_faults(call: Callable[..., Any]) -> Callable[..., Any]:
    def checked(*arguments: Any) -> Any:
        result = call(*arguments)
        if fault := vars(_thread).pop("fault", None):
            raise BoundsError(fault)
        return result

    return checked
