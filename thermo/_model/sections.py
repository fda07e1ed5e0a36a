"""The further classes of kernels that a model may have: Helmholtz parts, explicit terms and named quantities."""

from functools import cached_property
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.units import Array
from .._solvers.explicit import explicit_values, prepare_explicit
from .._solvers.fluid import KERNELS
from .base import MixtureBase
from .block import Block, kernels_of
from .calls import Question, Statuses, ask


class Section(MixtureBase):
    """A mixture as one class of its model's kernels sees it, so that any job can run on that class."""

    def __init__(self, mix: MixtureBase, title: str) -> None:
        self._whole, self._title = mix, title
        self._model, self._components, self._values = mix._model, mix._components, mix._values
        self._sources, self._size = mix._sources, mix._size

    @cached_property
    def _block(self) -> Block:
        kernels = kernels_of(getattr(self._model.module, self._title), f"{self.eos} ({self._title})")
        block = Block(kernels, self._size, self._values)
        undefined = block.prepare() if self._title.startswith("Part") else block.prepare(prepare_explicit)
        if undefined is not None:
            raise InputError(f"{self.eos} has no finite value for {self._components[undefined]}: check its parameters")
        return block

    def explicit(
        self,
        what: str,
        kernel: str,
        sizes: tuple[int, int],
        z: Any,
        T: Any,
        P: Any,
        threads: int | None = None,
        executor: Any = None,
    ) -> tuple[Array, Statuses | None]:
        """A kernel's outputs, then T, P and z. `sizes` counts its scalars and the entries of its arrays."""
        self._block.kernels.require([kernel])
        question = Question(explicit_values, what, "T" * (T is not None), "P" * (P is not None))
        T, P = (1.0 if value is None else value for value in (T, P))
        width, extra = sum(sizes) + 2 + self._size, np.array([sizes[0], sum(sizes)], float)
        return ask(self, question, z, T, P, KERNELS.index(kernel), width, threads, executor, extra)

    def __reduce__(self) -> tuple[Any, ...]:
        return section, (self._whole, self._title)


def section(mix: MixtureBase, title: str) -> Section:
    """The mixture keeps its sections, since each holds work that is done once."""
    known = mix.__dict__.setdefault("_sections", {})
    return known.get(title) or known.setdefault(title, Section(mix, title))
