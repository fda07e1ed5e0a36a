"""Whether given phases are stable: against small changes, and against any further phase."""
