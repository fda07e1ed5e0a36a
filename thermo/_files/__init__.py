"""Users' files."""

__all__: list[str] = []
