"""The tie lines of binary and ternary diagrams."""
