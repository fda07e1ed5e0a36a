"""Flashes, and binary and ternary diagrams."""

from .diagram import BinaryDiagram, Coexistence, TernaryDiagram, TwoPhaseRegion
from .result import Equilibrium, Phase

__all__ = ["BinaryDiagram", "Coexistence", "Equilibrium", "Phase", "TernaryDiagram", "TwoPhaseRegion"]
