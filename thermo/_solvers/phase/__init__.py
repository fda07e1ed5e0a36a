"""One phase, and the set of phases that all other solvers work on."""
