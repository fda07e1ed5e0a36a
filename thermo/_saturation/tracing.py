"""The request for an envelope: its range, its spacing, and the call to the compiled tracer."""

from typing import Any

import numpy as np

from .._core.errors import InputError, NoSolutionError
from .._core.jobs.saturation import ENVELOPE, EnvelopeRange
from .._core.layout import layout
from .._core.units import number
from .._model.base import MixtureBase
from .._model.calls import fetch
from .envelope import Envelope
from .saturation import checked_fraction

_TRACE = ENVELOPE.asking(ENVELOPE.what, "", "")
_FINEST, _LENGTH = 1e-3, 60.0  # the smallest spacing, and the length of line in ln P that there is room for


def _usual_spacing(components: int) -> float:
    """Finer for more components, whose envelopes have more detail."""
    return max(0.025, 0.158 / components**0.5)


def trace_envelope(
    mix: MixtureBase, z: Any, fraction: Any, P_min: Any, P_max: Any, T_min: Any, spacing: Any
) -> Envelope:
    z = mix._fractions(z)
    if fraction is not None:
        fraction = checked_fraction(number(fraction, "", "vapor_fraction"))
    P_max = number(P_max, "Pa", "P_max", positive=True)
    P_min = 0.0 if P_min is None else number(P_min, "Pa", "P_min", positive=True)
    T_min = 0.0 if T_min is None else number(T_min, "K", "T_min", positive=True)
    if P_min >= P_max:
        raise InputError(f"P_min must be below P_max, but they are {P_min:g} and {P_max:g} Pa")
    spacing = _usual_spacing(int(np.count_nonzero(z))) if spacing is None else number(spacing, "", "spacing")
    if spacing < _FINEST:
        raise InputError(f"spacing must be at least {_FINEST:g}, not {spacing:g}")
    depth = 2 * max(0.0, np.log(1e5 / P_min)) if P_min else 0.0
    given, room = (
        layout(EnvelopeRange).zeros(P_min=P_min, P_max=P_max, T_min=T_min),
        600 + int((_LENGTH + depth) / spacing),
    )
    found = fetch(mix, _TRACE, z, spacing, 1.0 if fraction is None else fraction, given=given, room=room)
    nodes = found.nodes.array[: int(found.count)].copy()
    envelope = Envelope(mix, nodes, z, fraction, given.fill(P_min=found.P_min), spacing)
    if (P_min or T_min or fraction is not None) and not envelope._pieces:
        raise NoSolutionError(f"no part of this line of z = {z} lies in the range: see P_min, P_max and T_min")
    return envelope
