"""Flashes."""

__all__: list[str] = []
