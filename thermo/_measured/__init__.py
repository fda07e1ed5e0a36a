"""Reduction and testing of measured vapour-liquid data."""

from .coexistence import CoexistenceIntegration, integrate_coexistence
from .consistency import ConsistencyTest, consistency_test
from .data import VLEData
from .pressure_fit import TotalPressureFit, barker_fit, total_pressure_fit
from .resolution import CompositionResolutionTest, composition_resolution_test
from .virial import pitzer_curl

__all__ = [
    "CoexistenceIntegration",
    "CompositionResolutionTest",
    "ConsistencyTest",
    "TotalPressureFit",
    "VLEData",
    "barker_fit",
    "composition_resolution_test",
    "consistency_test",
    "integrate_coexistence",
    "pitzer_curl",
    "total_pressure_fit",
]
