"""Pure substances by name: identity, critical constants, ideal-gas heat capacity and tabulated model parameters."""

from .estimates import table_estimates
from .heat_capacity import HeatCapacity, Tabulated
from .lookup import constants, ideal_gas_cp, identify, identity, is_common
from .pairs import KIJ_MODELS, WATER, needs_kij, tabulated_kij
from .substance import DOUBTFUL, Substance
from .tables import (
    Range,
    table_cp,
    table_groups,
    table_members,
    table_of_groups,
    table_pairs,
    table_parameters,
    table_range,
)

__all__ = ["DOUBTFUL", "KIJ_MODELS", "WATER", "HeatCapacity", "Range", "Substance", "Tabulated"]
__all__ += ["constants", "ideal_gas_cp", "identify", "identity", "is_common", "needs_kij", "tabulated_kij"]
__all__ += ["table_cp", "table_estimates", "table_groups", "table_members", "table_of_groups", "table_pairs"]
__all__ += ["table_parameters", "table_range"]
