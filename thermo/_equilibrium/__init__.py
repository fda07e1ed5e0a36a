"""Flashes."""

from .result import Equilibrium, Phase

__all__ = ["Equilibrium", "Phase"]
