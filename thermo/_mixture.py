"""The mixture."""

__all__: list[str] = []
