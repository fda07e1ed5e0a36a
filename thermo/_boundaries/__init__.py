"""Phase boundaries: saturation points and envelopes."""

from .saturation import Saturation

__all__ = ["Saturation"]
