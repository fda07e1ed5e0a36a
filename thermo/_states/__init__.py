"""Properties of one phase."""

__all__: list[str] = []
