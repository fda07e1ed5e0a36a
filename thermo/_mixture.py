"""The mixture."""

from typing import Any, Self

from ._critical.methods import CriticalMethods
from ._diagrams.methods import DiagramMethods
from ._model import storage

__all__ = ["Mixture"]


class Mixture(CriticalMethods, DiagramMethods):
    """Components and an equation of state. It never changes; `print` shows its parameters and their sources.

    A component is a name, formula, CAS number or shorthand such as "nC4", or a `Component`. `eos` is the name of a
    built-in model or an `eosforge.derive.EOS`. Further keywords set the model's constants and pair parameters; the
    latter take a matrix, a mapping such as {("CO2", "C1"): 0.12}, or one number for all unlike pairs.

    Arrays of z, T, P and the like broadcast. Such a call runs on `threads` threads, by default one per core, or on an
    `executor` such as a Dask client, and reports a status per point rather than raising.
    """

    def save(self, path: storage.FilePath) -> None:
        """Write every parameter, with its source, to a JSON file. The file is replaced whole or not at all."""
        storage.save(self, path)

    @classmethod
    def load(cls, path: storage.FilePath, eos: Any = None) -> Self:
        """The mixture that `save` wrote. The file holds no code, so a user's own model must be passed as `eos`."""
        return storage.load(cls, path, eos)
