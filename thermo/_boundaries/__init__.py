"""Phase boundaries: saturation points, envelopes and diagrams."""

__all__: list[str] = []
