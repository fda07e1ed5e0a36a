"""The flashes."""

from functools import cached_property
from typing import Any

from .._core.errors import InputError
from .._model.calls import Question, ask
from .._solvers.flash import flash_TP
from .._solvers.flash_search import flash_search
from .._solvers.specification import PH, PS, TV, VU
from .._states.ideal_gas import ideal_gas_of, present
from .diagram_methods import DiagramMethods
from .gas_table import GasTable
from .result import Equilibrium, flash_width

_TP = Question(flash_TP, "the flash", "T", "P")
_CALORIC = "the flash (within the heat capacities' range, and above a tenth of the mean critical temperature)"
_SEARCHES = {
    ("P", "H"): (Question(flash_search, _CALORIC, "P", "H"), PH),
    ("P", "S"): (Question(flash_search, _CALORIC, "P", "S"), PS),
    ("T", "V"): (Question(flash_search, "the flash", "T", "V"), TV),
    ("V", "U"): (Question(flash_search, _CALORIC, "V", "U"), VU),
}
_PAIRS = "T and P, P and H, P and S, T and V, U and V, or vapor_fraction and either T or P"


class FlashMethods(DiagramMethods):
    def flash(
        self,
        z: Any,
        *,
        T: Any = None,
        P: Any = None,
        H: Any = None,
        S: Any = None,
        U: Any = None,
        V: Any = None,
        vapor_fraction: Any = None,
        branch: str | None = None,
        threads: int | None = None,
        executor: Any = None,
    ) -> Equilibrium:
        """The stable phases, up to three, of the feed z.

        Give T and P, P and H, P and S, T and V, U and V, or `vapor_fraction` and either T or P. H, S, U and V are per
        mole of feed. `branch` chooses among several states of one vapour fraction, as in `dew_point`.
        """
        if H is S is U is V is vapor_fraction is branch is None and T is not None and P is not None:
            return Equilibrium(self, *ask(self, _TP, z, T, P, 0, flash_width(self), threads, executor))
        values = {"T": T, "P": P, "H": H, "S": S, "V": V, "U": U, "vapor_fraction": vapor_fraction}
        given = tuple(name for name, value in values.items() if value is not None)
        if given in (("T", "vapor_fraction"), ("P", "vapor_fraction")):
            from .._boundaries.saturation import flash_at_fraction  # which imports this part

            return flash_at_fraction(self, z, T, P, vapor_fraction, branch, threads, executor)
        if branch is not None:
            raise InputError("branch belongs to a flash at vapor_fraction and either T or P")
        if given not in _SEARCHES:
            raise InputError(f"a flash takes {_PAIRS}, but was given {', '.join(given) or 'none of them'}")
        question, pair = _SEARCHES[given]
        table = None if pair == TV else self._gases_for(z)
        first, second = values[question.a], values[question.b]
        return Equilibrium(
            self, *ask(self, question, z, first, second, pair, flash_width(self), threads, executor, table)
        )

    @cached_property
    def _gas_table(self) -> GasTable:
        return GasTable(self._components)

    def _gases_for(self, z: Any) -> Any:
        if not self._gas_table.complete:
            for component, _ in present(self._components, self._amounts(z)):
                ideal_gas_of(component)  # says what is missing
        return self._gas_table
