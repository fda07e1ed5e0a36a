"""Critical states."""

from .point import CriticalPoint

__all__ = ["CriticalPoint"]
