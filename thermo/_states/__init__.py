"""Properties of one phase."""

from .helmholtz import HelmholtzDerivatives
from .state import State

__all__ = ["HelmholtzDerivatives", "State"]
