"""Pure substances by name."""
