"""What every result shares: it is immutable, prints, pickles, converts to a table and may plot."""

from dataclasses import fields
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import pandas


class Result:
    """Base of all results. Most are frozen dataclasses, whose arrays this makes read-only."""

    __slots__ = ()

    def __post_init__(self) -> None:
        for field in fields(self):  # type: ignore[arg-type]
            value = getattr(self, field.name)
            if isinstance(value, np.ndarray):
                object.__setattr__(self, field.name, read_only(value))

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update({key: read_only(v) if isinstance(v, np.ndarray) else v for key, v in state.items()})

    def _columns(self) -> dict[str, Any]:
        """The result as named columns of equal length, in SI."""
        raise NotImplementedError

    def to_dataframe(self) -> "pandas.DataFrame":
        """The result as a pandas table, in SI."""
        import pandas

        return pandas.DataFrame(self._columns())

    def _repr_html_(self) -> str:
        return f"<b>{type(self).__name__}</b> (SI){self.to_dataframe().to_html(max_rows=20)}"


class Plottable(Result):
    """A result that has a picture."""

    __slots__ = ()

    def plot(self, ax: Any = None, **options: Any) -> Any:
        """Draw on the matplotlib axes `ax`, or on new ones, and return the axes."""
        return import_module(".._plots", __package__).draw(self, ax, **options)


def read_only(array: np.ndarray) -> np.ndarray:
    """An array that cannot be changed, neither directly nor through the caller's original."""
    if array.flags.writeable:
        array = array.copy()
        array.flags.writeable = False
    return array
