"""A model as plain data: its formulas, and what follows from them without any calculus."""

import math
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any

import sympy

from ...thermo._core.once import once
from .hashes import exact_hash, portable_hash, sha256
from .integration import helmholtz_from
from .parts import split
from .symbols import Declared, FormulaError, Named, P, Parameter, R, T, V, free_symbols, without_names

_TABLES = (None, "bwr", "pcsaft")


def _formula(value: Any, keyword: str, kind: type = sympy.Expr) -> Any:
    """The argument as sympy, with a Dummy named alike in every process."""
    if value is None:
        return None
    try:
        expr = sympy.sympify(value, strict=True)
    except sympy.SympifyError:
        expr = None
    if not isinstance(expr, kind):
        raise FormulaError(f"{keyword} must be a sympy expression, not {type(value).__name__}")
    expr = without_names(expr)
    dummies = enumerate(sorted(expr.atoms(sympy.Dummy), key=lambda dummy: dummy.dummy_index))
    return expr.xreplace({dummy: sympy.Symbol(f"x'{place}", **dummy.assumptions0) for place, dummy in dummies})


class Definition:
    """The arguments of an `EOS`. A formula that was not given is None."""

    def __init__(self, name: str, about: str, gas_constant: Any, table: str | None, **given: Any) -> None:
        if not isinstance(name, str) or not name.strip():
            raise FormulaError(f"a model needs a name, not {name!r}")
        if (given["gibbs"] is None) == (given["helmholtz"] is None and given["pressure"] is None):
            raise FormulaError("a model needs helmholtz or pressure, or else gibbs")
        if not (isinstance(gas_constant, Real) and 0 < float(gas_constant) < math.inf):
            raise FormulaError(f"gas_constant must be a positive number, not {gas_constant!r}")
        if table not in _TABLES:
            raise FormulaError(f"table must be one of {_TABLES}, not {table!r}")
        limits, quantities = given.pop("limits") or {}, given.pop("quantities") or {}
        if not (isinstance(limits, Mapping) and isinstance(quantities, Mapping)):
            raise FormulaError("limits and quantities must be mappings from text to formulas")
        self.name, self.about, self.gas_constant, self._given = str(name), str(about), float(gas_constant), given
        self.helmholtz = _formula(given["helmholtz"], "helmholtz")
        self.pressure = _formula(given["pressure"], "pressure")
        self.gibbs, self.min_volume = _formula(given["gibbs"], "gibbs"), _formula(given["min_volume"], "min_volume")
        self.limits = {str(key): _formula(limit, "a limit", sympy.Basic) for key, limit in limits.items()}
        self.quantities = {str(key): _formula(value, "a quantity") for key, value in quantities.items()}
        self.second = V if self.gibbs is None else P  # the variable beside T and n
        self.explicit: Any = None
        self.weights: dict[Definition, sympy.Expr] = {}
        if self.gibbs is not None:
            self.explicit, self.weights = split(self.gibbs)
        self.table: str | None = table or next((part.table for part in self.weights if part.table), None)
        for part in self.weights:
            if part.gas_constant != self.gas_constant:
                raise FormulaError(f"the part {part.name} has another gas_constant, {part.gas_constant!r}")
        self.parameters: list[Parameter] = self._declared()

    def _declared(self) -> list[Parameter]:
        """R first, then by name."""
        given = self.helmholtz, self.pressure, self.gibbs, self.min_volume, *self.limits.values()
        symbols = {R}.union(*(free_symbols(f) for f in (*given, *self.quantities.values()) if f is not None))
        found = {s.parameter for s in symbols if isinstance(s, Declared)}.union(*(p.parameters for p in self.weights))
        names = sorted(parameter.name for parameter in found)
        if twice := [name for name in names if names.count(name) > 1]:
            raise FormulaError(f"the parameter {twice[0]} is declared twice, in different ways")
        return sorted(found, key=lambda parameter: (parameter.name != "R", parameter.name))

    @once
    def energy(self) -> sympy.Expr:
        """The residual Helmholtz energy, as given or else from the pressure."""
        if self.gibbs is not None:
            raise FormulaError(f"{self.name} is given by its Gibbs energy, and is not one Helmholtz energy")
        return helmholtz_from(self.pressure) if self.helmholtz is None else self.helmholtz

    def explicit_terms(self) -> dict[str, sympy.Expr]:
        """The explicit term of a Gibbs energy over RT, then the weights of its parts."""
        return {"g": self.explicit / (R * T), **{f"w{place}": w for place, w in enumerate(self.weights.values())}}

    def written(self, keyword: str) -> sympy.Expr:
        """A formula with the names that it was given."""
        if self._given[keyword] is not None:
            return sympy.sympify(self._given[keyword])
        names = sorted(self.written("pressure").atoms(Named), key=lambda name: name.args[0].name)
        return self.energy.xreplace({without_names(name): name for name in names if name.args[1].args})

    def _hash(self, digest: Callable[[sympy.Basic], str]) -> str:
        formulas = [self.helmholtz or None, self.min_volume or None, *self.limits.values()]
        digests = [sha256("nan") if formula is None else digest(formula) for formula in formulas]
        more = [("=pressure", self.pressure), ("=gibbs", self.gibbs), *self.quantities.items()]
        settings = (self.name, self.about, self.gas_constant, self.table, list(self.limits))
        return sha256(ascii((settings, [*digests, *((key, digest(f)) for key, f in more if f is not None)])))[:32]

    @once
    def fingerprint(self) -> str:
        """A hash of all that the emitted module depends on, apart from the generator. It files the cache."""
        return self._hash(exact_hash)

    @once
    def source_hash(self) -> str:
        """What a saved mixture knows its model by, under any release of sympy."""
        return self._hash(portable_hash)
