"""Results that stay a solver's row of numbers until they are read."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .._core.layout import RecordClass, entry, layout
from .._core.result import Result, component_columns
from .._core.status import Status
from .._core.units import Array
from .base import MixtureBase
from .calls import Statuses

_NUMPY = np.ndarray, np.generic


def frozen(value: Any) -> Any:
    """A plain Python value for one state, a read-only array for many."""
    value = np.asarray(value)
    if not value.ndim:
        return value.item()
    value.flags.writeable = False
    return value


def lazy(function: Callable[[Any], Any]) -> Any:
    """A read-only attribute that is worked out on first use."""

    def get(self: "RowResult") -> Any:
        if function not in self._known:
            value = function(self)
            self._known.setdefault(function, frozen(value) if isinstance(value, _NUMPY) else value)
        return self._known[function]

    return property(get, doc=function.__doc__)


def column(record: RecordClass, name: str, about: str) -> Any:
    place = entry(record, name)
    return property(lambda self: self._row.item(place) if self._status is None else self._row[..., place], doc=about)


def per_component(record: RecordClass, name: str, about: str) -> Any:
    start = entry(record, name)
    return property(lambda self: self._row[..., start : start + self._mix._size], doc=about)


def _restored(kind: Any, mix: MixtureBase, row: Array, *others: Any) -> Any:
    return kind(mix, frozen(row), *others)


class RowResult(Result):
    """The answer for one state, or with leading axes and a status per point, for an array of them.

    The row is read-only, and so are the views of it that are handed out.
    """

    __slots__ = ("_known", "_mix", "_row", "_status")
    _record: RecordClass
    _is_state = False  # with T, P and z

    def __init__(self, mix: MixtureBase, row: Array, status: Statuses | None = None) -> None:
        self._mix = mix
        self._row = row
        self._status = status
        self._known: dict[Any, Any] = {}
        if mix._ranges and self._is_state and not mix._ranges.hold(self.T, self.P):  # type: ignore[attr-defined]
            mix._ranges.warn(partial(getattr, self, "z"), self.T, self.P)  # type: ignore[attr-defined]

    def _field(self, name: str) -> Any:
        return layout(self._record, self._mix._size).places[name].of(self._row)

    @property
    def status(self) -> Any:
        """A `Status` per point. Where it is not 0, the point's numbers are NaN."""
        return Status.OK if self._status is None else frozen(self._status)

    @property
    def names(self) -> tuple[str, ...]:
        """The components' names."""
        return self._mix.names

    def _per_component(self, label: str, values: Array) -> dict[str, Array]:
        return component_columns(label, self.names, values)

    def _scalars(self, *names: str) -> dict[str, Array]:
        return {name: np.ravel(getattr(self, name)) for name in (*names, *["status"] * (self._status is not None))}

    def _one(self) -> str:
        raise NotImplementedError

    def __repr__(self) -> str:
        if self._status is None:
            return f"{type(self).__name__}({self._one()})"
        return f"{type(self).__name__}(shape={self._status.shape}, failed={np.count_nonzero(self._status)})"

    def _arguments(self) -> tuple[Any, ...]:
        return self._mix, self._row, self._status

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (type(self), *self._arguments())
