"""An equation of state."""

import hashlib
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any

import sympy

from ._graph import Stage
from ._lowering import Lowering
from ._module import module_source
from ._notation import Declared, FormulaError, R


@cache
def _digest(expr: sympy.Basic) -> str:
    """A hash of an expression's structure, in time linear in its shared parts."""
    if isinstance(expr, Declared):
        text = repr(expr.parameter)
    else:
        text = f"{type(expr).__name__}({','.join(map(_digest, expr.args))})" if expr.args else sympy.srepr(expr)
    return hashlib.sha256(text.encode()).hexdigest()


def _formula(value: Any, keyword: str) -> sympy.Basic:
    try:
        return sympy.sympify(value, strict=True)
    except sympy.SympifyError:
        raise FormulaError(f"{keyword} must be a sympy expression, not {type(value).__name__}") from None


class EOS:
    """An equation of state, given by its residual Helmholtz energy in J as a function of T, total V and n[i].

    `min_volume` is the total volume below which the model has no meaning, if its singularities do not show it.
    `limits` maps a reason to the condition that a state must meet. `gas_constant` is the default of R, for
    constants fitted with an older value. `table` names the shipped parameter table ("bwr", "pcsaft") that fills
    in components given by name.
    """

    def __init__(
        self,
        name: str,
        *,
        helmholtz: Any = None,
        min_volume: Any = None,
        limits: Mapping[str, Any] | None = None,
        gas_constant: float = R.parameter.default,
        table: str | None = None,
        about: str = "",
    ) -> None:
        if not isinstance(name, str) or not name.strip():
            raise FormulaError(f"a model needs a name, not {name!r}")
        self.name, self.about = name, str(about)
        self.helmholtz = _formula(helmholtz, "helmholtz")
        self._min_volume = None if min_volume is None else _formula(min_volume, "min_volume")
        self._limits = {str(reason): _formula(limit, "a limit") for reason, limit in (limits or {}).items()}
        self._gas_constant, self._table = float(gas_constant), table
        self._validate()

    def _validate(self) -> None:
        lower = Lowering()
        lower(self.helmholtz)
        if self._min_volume is not None and lower(self._min_volume).stage == Stage.VOLUME:
            raise FormulaError("min_volume cannot depend on V")
        for reason, condition in self._limits.items():
            if lower(condition).op != "test":
                raise FormulaError(f"the limit {reason!r} must be a condition, such as T > 100")

    @cached_property
    def _fingerprint(self) -> str:
        """A hash of all that the emitted module depends on, apart from the generator."""
        formulas = [self.helmholtz, self._min_volume or sympy.nan, *self._limits.values()]
        settings = (self.name, self.about, self._gas_constant, self._table, list(self._limits))
        return hashlib.sha256(ascii((settings, [_digest(formula) for formula in formulas])).encode()).hexdigest()[:32]

    def _source(self) -> str:
        """The module of kernels."""
        return module_source(self)

    def __repr__(self) -> str:
        return f"EOS({self.name!r})"
