"""Thermodynamics in compiled code. `_core/jobs` declares what Python can ask of each folder."""
