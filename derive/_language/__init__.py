"""What a model is written in, and the laws that it must obey. All of it is sympy."""
