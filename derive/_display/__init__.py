"""Derived quantities for people to read, as sympy expressions and as LaTeX."""
