"""Pure substances by name: identity, critical constants, ideal-gas heat capacity and tabulated model parameters."""

from .heat_capacity import HeatCapacity
from .lookup import constants, ideal_gas_cp, identify, is_common, table_members, table_parameters
from .substance import Substance

__all__ = [
    "HeatCapacity",
    "Substance",
    "constants",
    "ideal_gas_cp",
    "identify",
    "is_common",
    "table_members",
    "table_parameters",
]
