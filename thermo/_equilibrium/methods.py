"""The flash."""

from typing import Any

from .._model.base import MixtureBase
from .._model.calls import Question, ask
from .._solvers.flash import flash_TP
from .result import Equilibrium, flash_width

_TP = Question(flash_TP, "the flash", "T", "P")


class FlashMethods(MixtureBase):
    def flash(self, z: Any, *, T: Any, P: Any, threads: int | None = None, executor: Any = None) -> Equilibrium:
        """The stable phases, up to three, of the feed z."""
        return Equilibrium(self, *ask(self, _TP, z, T, P, 0, flash_width(self), threads, executor))
