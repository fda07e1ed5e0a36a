"""The methods of a mixture that concern phase boundaries."""

from typing import Any

from .._model.base import MixtureBase
from .saturation import Saturation, saturation


class BoundaryMethods(MixtureBase):
    def bubble_point(
        self,
        z: Any,
        *,
        T: Any = None,
        P: Any = None,
        branch: str | None = None,
        threads: int | None = None,
        executor: Any = None,
    ) -> Saturation:
        """Where the liquid z forms its first bubble, at T or at P. It raises NoSolutionError if there is no such point.

        Of two at one P, the colder is on the "normal" `branch` and the hotter on the "retrograde" one. By default a
        stable point comes before a metastable one, then a normal before a retrograde one.
        """
        return saturation(self, "bubble", z, T, P, 0.0, branch, threads, executor)

    def dew_point(
        self,
        z: Any,
        *,
        T: Any = None,
        P: Any = None,
        branch: str | None = None,
        threads: int | None = None,
        executor: Any = None,
    ) -> Saturation:
        """Where the vapour z forms its first drop, at T or at P. It raises NoSolutionError if there is no such point.

        Of two, the one at the lower P or the higher T is on the "normal" `branch` and the other on the "retrograde"
        one. By default a stable point comes before a metastable one, then a normal before a retrograde one.
        """
        return saturation(self, "dew", z, T, P, 1.0, branch, threads, executor)
