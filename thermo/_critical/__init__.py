"""Critical states."""

from .branches import Branch, CriticalBranch, CriticalLines, Spinodal
from .end_points import CriticalEndPoint
from .gibbs import gibbs_M, gibbs_U
from .limiting import LimitingSlopes
from .locus import CriticalLocus
from .point import CriticalPoint

__all__ = [
    "Branch",
    "CriticalBranch",
    "CriticalEndPoint",
    "CriticalLines",
    "CriticalLocus",
    "CriticalPoint",
    "LimitingSlopes",
    "Spinodal",
    "gibbs_M",
    "gibbs_U",
]
