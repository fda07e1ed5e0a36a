"""Reduction and testing of measured vapour-liquid data."""

from .data import VLEData

__all__ = ["VLEData"]
