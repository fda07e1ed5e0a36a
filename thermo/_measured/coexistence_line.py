"""The isothermal coexistence equation of a binary (Ljunglin and Van Ness, 1962), solved along one P(x) curve.

With a two-term virial vapour, δ = 2 B12 - B11 - B22 and ψ = 1/P + (x1 B11 + x2 B22 + y1 y2 δ - vL)/RT,

    dy1/dP = [ψ - (1 - 2 y1)(y1 - x1) δ/RT] / [(y1 - x1)(1/(y1 y2) - 2Pδ/RT)].

It is 0/0 at the pure ends. For w = ln(y1 x2/(y2 x1)) as a function of t = ln(x1/x2) it is regular there.
"""

import warnings
from dataclasses import dataclass
from itertools import pairwise
from math import exp, expm1, log, log1p, sqrt

import numpy as np
from numpy.polynomial import Chebyshev

from .._core.errors import ConvergenceError, InputError
from .._core.units import Array

END_GAP = 1e-12  # in x, between a pure end and the nearest point of the integration
AZEOTROPE_GAP = 1e-6  # the same for an azeotrope, where the equation is 0/0 in any variables
FLAT = 1e-9  # relative change of P below which the vapour equals the liquid
MOST_STEPS = 20_000


@dataclass(frozen=True)
class Line:
    """A binary, real or hypothetical: P(x1), and its virial coefficients and liquid volumes divided by RT."""

    P: Chebyshev
    B: Array
    v: Array

    def azeotropes(self) -> list[float]:
        """The x1 at which the pressure has a maximum or a minimum."""
        slope = self.P.deriv().trim(FLAT * np.abs(self.P.coef).max())
        roots = slope.roots()
        inside = (roots.imag == 0) & (abs(roots.real - 0.5) < 0.5 - 10 * AZEOTROPE_GAP)
        return sorted(roots.real[inside].tolist())

    def vapor(self, x: Array) -> Array:
        """y1 at each x1. Every stretch is integrated towards rising pressure, the one direction that damps errors."""
        edges = [0.0, *self.azeotropes(), 1.0]
        if self.P(np.array(edges)).min() <= 0:
            raise InputError("the smoothed pressure is not positive everywhere; change degree, or use barker_fit")
        y = x.copy()
        for left, right in pairwise(edges):
            rows = np.flatnonzero((x >= left) & (x <= right) & (x > 0) & (x < 1))
            start, stop = (left, right) if self.P(left) < self.P(right) else (right, left)
            if len(rows) and self.P(stop) > self.P(start) * (1 + FLAT) and right - left > 10 * AZEOTROPE_GAP:
                alpha = np.exp(self._integrate(start, stop, x[rows]))
                y[rows] = alpha * x[rows] / (alpha * x[rows] + 1 - x[rows])
        return y

    def _drive(self, x: float, y: float, P: float) -> float:
        """(y1 - x1) d ln(y1/y2)/dP."""
        (B11, B12), (_, B22) = self.B.tolist()
        delta = 2 * B12 - B11 - B22
        psi = 1 / P + x * (B11 - self.v[0]) + (1 - x) * (B22 - self.v[1]) + y * (1 - y) * delta
        return (psi - (1 - 2 * y) * (y - x) * delta) / (1 - 2 * P * delta * y * (1 - y))

    def _first_w(self, start: float, x: float) -> float:
        """The limit of w at x, just beside the pure end or pressure minimum `start`."""
        drive = self._drive(start, start, self.P(start))
        if start in (0, 1):
            return (1 - 2 * start) * log1p(drive * abs(self.P.deriv()(x)))
        c = drive * start * (1 - start) * self.P.deriv()(x) / (x - start)  # the slope m = dy/dx has m (m - 1) = c
        return (sqrt(1 + 4 * c) - 1) / 2 * (x - start) / (start * (1 - start))

    def _integrate(self, start: float, stop: float, x: Array) -> Array:
        """w at each x between `start` and `stop`."""
        from scipy.integrate import ODEintWarning, odeint

        sign, slope = (1 if stop > start else -1), self.P.deriv()
        first = start + sign * (END_GAP if start in (0, 1) else AZEOTROPE_GAP)
        last = stop - sign * (END_GAP if stop in (0, 1) else AZEOTROPE_GAP)
        x = np.clip(x, min(first, last), max(first, last))
        s, rows = np.unique(sign * np.log(x / (1 - x)), return_inverse=True)  # s = ±t rises along the way

        def dw_ds(w: Array, s: float) -> float:
            x, y = _logistic(sign * s), _logistic(sign * s + w[0])
            inverse = 1 / expm1(min(w[0], 500) or 1e-300) + x  # x1 x2/(y1 - x1)
            return sign * (slope(x) * self._drive(x, y, self.P(x)) * inverse - 1)

        steps = np.r_[min(sign * log(first / (1 - first)), s[0]), s]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ODEintWarning)
            options = {"rtol": 1e-8, "atol": 1e-13, "mxstep": MOST_STEPS, "tcrit": s[-1:], "full_output": True}
            w, report = odeint(dw_ds, [self._first_w(start, first)], steps, **options)
        finished = report["message"] == "Integration successful." or steps[0] == steps[-1]
        if not finished or not (sign * w > -1e-9).all():  # Konovalov: the vapour lies towards rising pressure
            raise ConvergenceError(
                f"the coexistence equation could not be integrated from x = {start:.4g} to {stop:.4g}; "
                "change degree, or use barker_fit"
            )
        return w[1:, 0][rows]


def _logistic(t: float) -> float:
    return 1 / (1 + exp(min(-t, 500)))
