"""Properties of one phase."""

from .helmholtz import HelmholtzDerivatives
from .moderate import GasEstimate
from .state import State

__all__ = ["GasEstimate", "HelmholtzDerivatives", "State"]
