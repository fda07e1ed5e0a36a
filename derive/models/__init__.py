"""The built-in equations of state, one file each."""
