"""Fits of model parameters to measurements."""

from .critical import CriticalData, SuttonData
from .density import DensityData
from .equilibrium import BubbleData, DewData, TieLineData
from .fit import fit
from .result import Comparison, ParameterFit

__all__ = [
    "BubbleData",
    "Comparison",
    "CriticalData",
    "DensityData",
    "DewData",
    "ParameterFit",
    "SuttonData",
    "TieLineData",
    "fit",
]
