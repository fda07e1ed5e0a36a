"""Properties of one phase."""

from .state import State

__all__ = ["State"]
