"""Numerical tools for compiled code, one of each. They take the problem as an argument and know no thermodynamics."""
