"""Reduction and testing of measured vapour-liquid data."""

__all__: list[str] = []
