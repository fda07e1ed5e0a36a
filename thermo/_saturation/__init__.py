"""Phase boundaries: saturation points and envelopes."""

from .edges import ThreePhaseEdge
from .envelope import Envelope, EnvelopePoint
from .saturation import Saturation

__all__ = ["Envelope", "EnvelopePoint", "Saturation", "ThreePhaseEdge"]
