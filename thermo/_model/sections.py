"""The further classes of kernels that a model may have: Helmholtz parts, explicit terms and named quantities."""

from typing import Any

from .._core.job import Job
from .._core.jobs.phase import PREPARE, PREPARE_EXPLICIT
from .._core.layout import Reader
from .base import MixtureBase
from .calls import Statuses, ask


class Section(MixtureBase):
    """A mixture as one class of its model's kernels sees it, so that any job can run on that class."""

    def __init__(self, mix: MixtureBase, title: str) -> None:
        self._whole, self._title = mix, title
        self._preparation = PREPARE if title.startswith("Part") else PREPARE_EXPLICIT
        self._model, self._components, self._values, self._R = mix._model, mix._components, mix._values, mix._R
        self._sources, self._size, self._ranges, self._calls = mix._sources, mix._size, mix._ranges, {}

    def explicit(
        self,
        job: Job,
        scalars: int,
        entries: int,
        z: Any,
        T: Any,
        P: Any,
        threads: int | None = None,
        executor: Any = None,
    ) -> tuple[Reader, Statuses | None]:
        """What a kernel with this many scalars, and entries of arrays, returns."""
        task = job.task(self._size, scalar_count=scalars, array_entries=entries)
        row, status = ask(self, job, z, T, P, 0, threads, executor, task)
        return task.row.read(row), status

    def __reduce__(self) -> tuple[Any, ...]:
        return section, (self._whole, self._title)


def section(mix: MixtureBase, title: str) -> Section:
    """The mixture keeps its sections, since each holds work that is done once."""
    known = mix.__dict__.setdefault("_sections", {})
    return known.get(title) or known.setdefault(title, Section(mix, title))
