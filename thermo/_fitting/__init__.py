"""Fits of model parameters to measurements."""

__all__: list[str] = []
