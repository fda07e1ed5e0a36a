"""A heat capacity and its integrals as piecewise polynomials in ln T, which Python and compiled code both read."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from .._core.heat_capacity import T_REFERENCE
from .._core.jobs.phase import TERMS
from .._core.units import Array

CP, ENTHALPY, ENTROPY = range(3)


_NODES = chebyshev.chebpts2(TERMS - 1) * (1 - 1e-9)  # just inside, since a piece may end at a jump
_TO_CHEBYSHEV = np.linalg.inv(chebyshev.chebvander(_NODES, TERMS - 2))
_TO_POWERS = np.array([np.pad(chebyshev.cheb2poly(row), (0, TERMS - 2 - k)) for k, row in enumerate(np.eye(TERMS - 1))])
_WIDEST, _NARROWEST, _MOST_FITS = 1.0, 1e-9, 6000


class Series:
    """Cp, ∫Cp dT and ∫Cp dT/T from the reference temperature. Within a piece the variable runs from -1 to 1."""

    def __init__(self, edges: Array, powers: Array) -> None:
        """`powers` holds the coefficients of Cp and of T Cp, by piece."""
        self.edges = edges
        self.coefficients = np.zeros((3, TERMS, len(powers)))
        self.coefficients[CP, :-1] = powers[:, 0].T
        reference = np.searchsorted(edges, np.log(T_REFERENCE))
        for quantity, integrand in ((ENTHALPY, powers[:, 1]), (ENTROPY, powers[:, 0])):
            integral = polynomial.polyint(integrand.T, lbnd=-1) * np.diff(edges) / 2
            gains = integral.sum(axis=0)
            integral[0] += np.concatenate(
                [-np.cumsum(gains[:reference][::-1])[::-1], [0], gains[reference:-1].cumsum()]
            )
            self.coefficients[quantity] = integral

    @property
    def limits(self) -> tuple[float, float]:
        return float(np.exp(self.edges[0])), float(np.exp(self.edges[-1]))

    def __call__(self, quantity: int, T: Any) -> Any:
        """NaN beyond the limits."""
        ln_T = np.log(T)
        piece = self.edges[1:-1].searchsorted(ln_T)
        low, high = self.edges[piece], self.edges[piece + 1]
        t, value = (2 * ln_T - low - high) / (high - low), 0.0
        for coefficient in self.coefficients[quantity, ::-1]:
            value = value * t + coefficient[piece]
        return np.where(abs(t) <= 1 + 1e-6, value, np.nan)


def fit(cp: Callable[[Array], Array], breaks: Sequence[float], tolerance: float) -> Series | None:
    """Interpolate from the first break to the last, halving pieces until they meet the tolerance, if they ever do."""
    pending: list[tuple[float, float]] = []
    for low, high in pairwise(np.log(sorted({*breaks, T_REFERENCE}))):
        pending += pairwise(np.linspace(low, high, 2 + int((high - low) / _WIDEST)))
    edges = [pending[0][0]]
    powers: list[Array] = []
    pending.reverse()
    for _ in range(_MOST_FITS):
        if not pending:
            return Series(np.array(edges), np.array(powers))
        low, high = pending.pop()
        middle = (low + high) / 2
        T = np.exp(middle + (high - middle) * _NODES)
        values = cp(T)
        series = np.array([values, T * values]) @ _TO_CHEBYSHEV.T
        if not np.isfinite(series).all():
            break
        if np.abs(series[0, -2:]).max() < tolerance * series[0, 0] or high - low < _NARROWEST:
            edges.append(high)
            powers.append(series @ _TO_POWERS)
        else:
            pending += [(middle, high), (low, middle)]
    return None
