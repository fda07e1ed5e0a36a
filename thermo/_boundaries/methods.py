"""The methods of a mixture that concern phase boundaries."""

from .._model.base import MixtureBase


class BoundaryMethods(MixtureBase):
    pass
