"""Binary and ternary diagrams."""

from .diagram import BinaryDiagram, Coexistence, TernaryDiagram, TwoPhaseRegion

__all__ = ["BinaryDiagram", "Coexistence", "TernaryDiagram", "TwoPhaseRegion"]
