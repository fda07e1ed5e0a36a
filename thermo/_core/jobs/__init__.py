"""Every job and the layout of its input and its results. A module here has a folder of the same name in `_solvers`."""
