"""Virial coefficients, as the limit of (Z - 1) V = B + C/V + ... along an isotherm.

A formula may be 0/0 at zero density, so the limit is taken of a polynomial through Chebyshev nodes. Several
ranges of density are tried, and two neighbouring ones must agree.
"""

from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

from .._core.jobs.phase import DILUTE_ISOTHERM, DILUTE_PARTIALS, Packings
from .._core.layout import layout
from .._core.status import UNDEFINED
from .._core.units import Array, to_si
from .._model.base import MixtureBase
from .._model.calls import Statuses, ask, failure, fetch

_POINTS = 12
_RANGES = 0.15 / 3.0 ** np.arange(9)  # of the packing
_NODES = chebyshev.chebpts1(_POINTS)[::-1]
_PACKINGS = layout(Packings, len(_RANGES) * _POINTS).read(np.outer(_RANGES, (_NODES + 1) / 2).ravel())
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_NODES, _POINTS - 1))
# From the values at the nodes to the value, and to the slope, at zero.
_WEIGHTS = [chebyshev.chebval(-1.0, chebyshev.chebder(_TO_SERIES, order, scl=2)) for order in (0, 1)]
_TOLERANCES = (1e-8, 1e-6)


def _limit(samples: Array, order: int) -> Array:
    """The value or the slope at zero packing, from samples in units of the smallest volume; NaN if in doubt."""
    estimates = samples.reshape(*samples.shape[:-1], len(_RANGES), _POINTS) @ _WEIGHTS[order] / _RANGES**order
    with np.errstate(invalid="ignore"):
        errors = np.nan_to_num(np.abs(np.diff(estimates)) / (1 + np.abs(estimates[..., 1:])), nan=np.inf)
    best = np.take_along_axis(estimates, errors.argmin(axis=-1)[..., None], -1)[..., 0]
    return np.where(errors.min(axis=-1) < _TOLERANCES[order], best, np.nan)


def _checked(mix: MixtureBase, z: Any, T: Any, values: Array, status: Statuses | None) -> tuple[Any, Statuses | None]:
    doubtful = np.isnan(values)
    if status is not None:
        return values, np.where(doubtful & (status == 0), np.int8(UNDEFINED), status)
    if doubtful.any():
        raise failure(mix, DILUTE_ISOTHERM, UNDEFINED, mix._fractions(z), float(to_si(T, "K", "T")))
    return values if values.ndim else float(values), None


def virial_coefficient(mix: MixtureBase, z: Any, T: Any, order: int) -> tuple[Any, Statuses | None]:
    """B for order 0, C for order 1."""
    task = DILUTE_ISOTHERM.task(mix._size, _PACKINGS)
    row, status = ask(mix, DILUTE_ISOTHERM, z, T, task=task)
    found = task.row.read(row)
    values = _limit(found.B / found.V_min[..., None], order) * found.V_min ** (order + 1)
    return _checked(mix, z, T, np.asarray(values), status)


def partial_second_virials(mix: MixtureBase, z: Array, T: float) -> Array:
    """∂(nB)/∂n_i for one composition and temperature."""
    found = fetch(mix, DILUTE_PARTIALS, z, T, given=_PACKINGS)
    return _checked(mix, z, T, _limit((found.B_n.T - found.B) / found.V_min, 0) * found.V_min, None)[0]


def virial_matrix(mix: MixtureBase, T: Any) -> tuple[Array, Statuses | None]:
    """B_ij from the pure gases and their equimolar pairs."""
    T, pure = to_si(T, "K", "T"), np.eye(mix._size)
    pairs = np.transpose(np.tril_indices(mix._size))
    z = pure[pairs[:, 0]] + pure[pairs[:, 1]]
    values, status = virial_coefficient(mix, z, T[..., None], 0)
    assert status is not None
    if not T.ndim and status.any():
        virial_coefficient(mix, z[status.argmax()], T, 0)  # alone, it raises with the cause
    B = np.empty((*T.shape, mix._size, mix._size))
    B[..., pairs[:, 0], pairs[:, 1]] = B[..., pairs[:, 1], pairs[:, 0]] = values
    own = np.diagonal(B, axis1=-2, axis2=-1)
    return 2 * B - (own[..., None] + own[..., None, :]) / 2, status.max(axis=-1) if T.ndim else None
