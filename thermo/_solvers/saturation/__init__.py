"""States of a given vapour fraction, and envelopes."""
