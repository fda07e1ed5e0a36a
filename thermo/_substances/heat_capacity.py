"""Correlations for the ideal-gas heat capacity, on arrays."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from .._core.units import GAS_CONSTANT, Array

R = GAS_CONSTANT


def _trc(T: Array, a: tuple[float, ...]) -> Array:
    """Frenkel et al. (1994), Thermodynamics of Organic Compounds in the Gas State."""
    y = np.maximum(T - a[7], 0) / (T + a[6])
    # The a5 term is y^8 / (T - a7)^2, written so that it stays finite at T = a7.
    return R * (a[0] + a[1] / T**2 * np.exp(-a[2] / T) + a[3] * y**2 + a[4] * y**8 - a[5] * y**6 / (T + a[6]) ** 2)


def _polynomial(T: Array, a: tuple[float, ...]) -> Array:
    return np.asarray(R * np.polyval(a[::-1], T), dtype=np.float64)


def _shomate(T: Array, a: tuple[float, ...]) -> Array:
    """Pieces of six numbers each: the upper temperature, then A to E."""
    pieces = np.reshape(a, (-1, 6))
    _, A, B, C, D, E = np.moveaxis(pieces[np.searchsorted(pieces[:-1, 0], T)], -1, 0)
    return A + T * (B + T * (C + T * D)) + E / T**2


def _gerg(T: Array, a: tuple[float, ...]) -> Array:
    """Kunz and Wagner (2012): a constant, then n and θ for sinh, cosh, sinh and cosh. It has two gas constants."""
    total = a[0] + 0.0 * T
    for place, (n, theta) in enumerate(zip(a[1::2], a[2::2], strict=True)):
        if theta:
            decay = np.exp(-theta / T)
            total = total + n * (2 * theta / T * decay / (1 - (-1) ** place * decay**2)) ** 2
    return 8.314510 * total + 8.314472


_FORMS = {"GERG": _gerg, "TRC": _trc, "polynomial": _polynomial, "Shomate": _shomate}


@dataclass(frozen=True)
class HeatCapacity:
    """Cp(T) of an ideal gas in J/(mol K)."""

    form: str
    coefficients: tuple[float, ...]

    def __call__(self, T: ArrayLike) -> Array:
        return _FORMS[self.form](np.asarray(T, dtype=np.float64), self.coefficients)


Correlation = tuple[HeatCapacity, float, float, str]  # Cp(T), Tmin, Tmax, source


@dataclass(frozen=True)
class Tabulated:
    """A heat capacity that a component carries as its `cp`: a model's own, or one that a saved mixture holds."""

    form: str
    coefficients: tuple[float, ...]
    T_range: tuple[float, ...]
    source: str = field(compare=False)

    def __call__(self, T: ArrayLike) -> Array:
        inside = (self.T_range[0] <= np.asarray(T)) & (np.asarray(T) <= self.T_range[1])
        return np.where(inside, HeatCapacity(self.form, self.coefficients)(T), np.nan)
