"""The methods of a mixture that concern phase boundaries."""

from typing import Any

from .._equilibrium.methods import FlashMethods
from .envelope import Envelope
from .saturation import Saturation, checked_fraction, saturation
from .tracing import trace_envelope


class SaturationMethods(FlashMethods):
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

    def _flash_at_fraction(self, z: Any, T: Any, P: Any, fraction: Any, *settings: Any) -> Saturation:
        return saturation(self, "any", z, T, P, checked_fraction(fraction), *settings)

    def envelope(
        self,
        z: Any,
        *,
        vapor_fraction: Any = None,
        P_min: Any = None,
        P_max: Any = 1e8,
        T_min: Any = None,
        spacing: float | None = None,
    ) -> Envelope:
        """The dew and bubble lines of the feed z or, with `vapor_fraction`, one quality line.

        `P_min` is 1 bar by default, or a fifth of the mean critical pressure if that is less; `T_min` is 0.3 times
        the lowest critical temperature. `spacing` is about the largest step in ln P, and four times that in ln T.
        """
        return trace_envelope(self, z, vapor_fraction, P_min, P_max, T_min, spacing)
