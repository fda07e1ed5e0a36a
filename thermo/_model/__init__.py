"""A model and its parameters, made ready for the solvers."""
