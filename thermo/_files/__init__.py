"""Users' files: one reader for measurements, compositions, component tables and lists of states."""

from .components import read_components
from .composition import Composition, read_composition
from .states import StateList, read_states
from .vle import read_vle

__all__ = ["Composition", "StateList", "read_components", "read_composition", "read_states", "read_vle"]
