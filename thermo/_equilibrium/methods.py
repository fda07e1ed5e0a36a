"""The flashes."""

from typing import Any

from .._core.errors import InputError
from .._core.job import Task
from .._core.jobs.equilibrium import FLASH, FLASH_SEARCH, PH, PS, TV, VU
from .._core.once import once
from .._model.calls import ask
from .._phase.gas_table import WithGases, without_gases
from .result import Equilibrium

_CALORIC = "the flash (within the heat capacities' range, and above a tenth of the mean critical temperature)"
_SEARCHES = {
    ("P", "H"): (FLASH_SEARCH.asking(_CALORIC, "P", "H"), PH),
    ("P", "S"): (FLASH_SEARCH.asking(_CALORIC, "P", "S"), PS),
    ("T", "V"): (FLASH_SEARCH.asking("the flash", "T", "V"), TV),
    ("V", "U"): (FLASH_SEARCH.asking(_CALORIC, "V", "U"), VU),
}
_PAIRS = "T and P, P and H, P and S, T and V, U and V, or vapor_fraction and either T or P"


class FlashMethods(WithGases):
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
            row, status = ask(self, FLASH, z, T, P, 0, threads, executor)
            return Equilibrium(self, row, status)
        values = {"T": T, "P": P, "H": H, "S": S, "V": V, "U": U, "vapor_fraction": vapor_fraction}
        given = tuple([name for name, value in values.items() if value is not None])
        if given in (("T", "vapor_fraction"), ("P", "vapor_fraction")):
            return self._flash_at_fraction(z, T, P, vapor_fraction, branch, threads, executor)
        if branch is not None:
            raise InputError("branch belongs to a flash at vapor_fraction and either T or P")
        if given not in _SEARCHES:
            raise InputError(f"a flash takes {_PAIRS}, but was given {', '.join(given) or 'none of them'}")
        job, pair = _SEARCHES[given]
        if pair != TV:
            self._require_gases(z)
        task = without_gases(FLASH_SEARCH, self._size) if pair == TV else self._search_task
        return Equilibrium(self, *ask(self, job, z, values[given[0]], values[given[1]], pair, threads, executor, task))

    def _flash_at_fraction(self, z: Any, T: Any, P: Any, fraction: Any, *settings: Any) -> Equilibrium:
        raise NotImplementedError

    @once
    def _search_task(self) -> Task:
        return self._gas_task(FLASH_SEARCH)
