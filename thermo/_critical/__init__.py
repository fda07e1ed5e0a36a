"""Critical states."""

__all__: list[str] = []
