"""`check`, which puts kernels to the test. It is the one part of the generator that stands above the library."""
