"""Flashes."""
