"""An equation of state."""

import hashlib
import math
import sys
from collections.abc import Mapping
from functools import cache, cached_property
from importlib import import_module
from numbers import Real
from typing import Any

import sympy

from . import _laws
from ._evaluate import free_symbols
from ._expressions import expression, latex
from ._graph import Stage
from ._integration import helmholtz_from
from ._lowering import Lowering
from ._module import module_source
from ._notation import Declared, FormulaError, Named, P, Parameter, R, T, V, moles, without_names
from ._parts import Part, split

_DEEPEST = 5000  # frames; the graph of a fourth derivative is deeper than Python allows by default
_TABLES = (None, "bwr", "pcsaft")
_TOTALS = "V is the total volume and n[i] are mole numbers, not fractions"


@cache
def _digest(expr: sympy.Basic) -> str:
    """A hash of an expression's structure, in time linear in its shared parts."""
    if isinstance(expr, Declared):
        text = repr(expr.parameter)
    elif isinstance(expr, Part):
        text = expr.model._fingerprint
    else:
        text = f"{type(expr).__name__}({','.join(map(_digest, expr.args))})" if expr.args else sympy.srepr(expr)
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()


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


class EOS:
    """An equation of state, as a function of T, the total volume V and the mole numbers n[i].

    Give `helmholtz`, the residual Helmholtz energy in J, or `pressure` in Pa. Giving both spares the solvers an
    integral in the energy. Or give `gibbs`, the residual Gibbs energy in T, P and n[i], which may hold `at_pressure`
    parts; such a model serves single phases only.

    `min_volume` is the total volume below which the model has no meaning, if its singularities do not show it.
    `limits` maps a reason to the condition that a state must meet. `quantities` names formulas in T and n[i] for
    `Mixture.quantities`. `gas_constant` is the default of R, for constants fitted with an older value. `table` names
    the shipped parameter table ("bwr", "pcsaft") that fills in components given by name.
    """

    name: str
    about: str
    _helmholtz: Any  # this and the next four are sympy expressions, or None
    _pressure: Any
    _gibbs: Any
    _explicit: Any
    _min_volume: Any
    _weights: dict["EOS", Any]
    _limits: dict[str, Any]
    _quantities: dict[str, Any]
    _as_written: dict[str, Any]
    _parameters: list[Parameter]
    _gas_constant: float
    _table: str | None

    def __init__(
        self,
        name: str,
        *,
        helmholtz: Any = None,
        pressure: Any = None,
        gibbs: Any = None,
        min_volume: Any = None,
        limits: Mapping[str, Any] | None = None,
        quantities: Mapping[str, Any] | None = None,
        gas_constant: float = R.parameter.default,
        table: str | None = None,
        about: str = "",
    ) -> None:
        if not isinstance(name, str) or not name.strip():
            raise FormulaError(f"a model needs a name, not {name!r}")
        if (gibbs is None) == (helmholtz is None and pressure is None):
            raise FormulaError("a model needs helmholtz or pressure, or else gibbs")
        if not (isinstance(gas_constant, Real) and 0 < float(gas_constant) < math.inf):
            raise FormulaError(f"gas_constant must be a positive number, not {gas_constant!r}")
        if table not in _TABLES:
            raise FormulaError(f"table must be one of {_TABLES}, not {table!r}")
        if not all(isinstance(given or {}, Mapping) for given in (limits, quantities)):
            raise FormulaError("limits and quantities must be mappings from text to formulas")
        self.name, self.about = str(name), str(about)
        self._helmholtz, self._pressure = _formula(helmholtz, "helmholtz"), _formula(pressure, "pressure")
        self._gibbs, self._min_volume = _formula(gibbs, "gibbs"), _formula(min_volume, "min_volume")
        self._limits = {str(key): _formula(limit, "a limit", sympy.Basic) for key, limit in (limits or {}).items()}
        self._quantities = {str(key): _formula(value, "a quantity") for key, value in (quantities or {}).items()}
        self._as_written = {"helmholtz": helmholtz, "pressure": pressure, "gibbs": gibbs}
        self._gas_constant, self._table = float(gas_constant), table
        self._explicit, self._weights = (None, {}) if gibbs is None else split(self._gibbs)
        self._parameters = self._declared()
        self._validate()

    def _declared(self) -> list[Parameter]:
        """Read every formula, and return the parameters: R first, then by name."""
        lower = Lowering(volume=V if self._gibbs is None else P)
        for formula in (self._helmholtz, self._pressure, self._explicit, *self._weights.values()):
            if formula is not None:
                lower(formula)
        if self._min_volume is not None and (self._gibbs is not None or lower(self._min_volume).stage == Stage.VOLUME):
            raise FormulaError("min_volume cannot depend on V, and with gibbs it belongs to a part")
        for reason, condition in self._limits.items():
            if condition is None or condition.is_Atom or lower(condition).op != "test":
                raise FormulaError(f"the limit {reason!r} must be a condition on the state, such as T > 100")
        for name, quantity in self._quantities.items():
            if not name.isidentifier() or quantity is None or lower(quantity).stage == Stage.VOLUME:
                raise FormulaError(f"the quantity {name!r} needs an identifier for a name, and a formula in T and n[i]")
        for part in self._weights:
            if part._gas_constant != self._gas_constant:
                raise FormulaError(f"the part {part.name} has another gas_constant, {part._gas_constant!r}")
            self._table = self._table or part._table
            for parameter in part._parameters:
                lower.declare(parameter)
        return sorted(lower.parameters.values(), key=lambda parameter: (parameter.name != "R", parameter.name))

    def _law_errors(self) -> dict[str, float]:
        """By how much each law is missed, under the words that say so."""
        values, second = _laws.stand_ins(self._parameters), V if self._gibbs is None else P
        errors = {}
        for keyword, energy in (("helmholtz", self._helmholtz), ("gibbs", self._explicit)):
            if energy is not None:
                F = energy / (R * T)
                errors[f"{keyword} is not extensive: {_TOTALS}"] = _laws.scaling_error(F, 1, values, second)
                problem = f"{keyword} misses the ideal-gas limit: as a residual energy it must vanish at zero density"
                errors[problem] = _laws.dilute_value(F, values, second)
        if self._pressure is not None:
            Z = self._pressure * V / (moles * R * T)
            errors[f"pressure is not intensive: {_TOTALS}"] = _laws.scaling_error(Z - 1, 0, values)
            problem = "pressure misses the ideal-gas limit: it must tend to nRT/V, with the R of eosforge.derive"
            errors[problem] = _laws.dilute_value(Z - 1, values)
        for part, weight in self._weights.items():
            errors[f"the weight of {part.name} is not intensive"] = _laws.scaling_error(weight, 0, values, P)
        return errors

    def _validate(self) -> None:
        for problem, error in self._law_errors().items():
            if error > _laws.TOLERANCE:
                raise FormulaError(problem)
        if self._min_volume is not None:
            values = _laws.stand_ins(self._parameters)
            if _laws.scaling_error(self._min_volume, 1, values) > _laws.TOLERANCE:
                raise FormulaError(f"min_volume is not extensive: {_TOTALS}")

    @cached_property
    def helmholtz(self) -> sympy.Expr:
        """The residual Helmholtz energy. A pressure is integrated on first use."""
        if self._gibbs is not None:
            raise FormulaError(f"{self.name} is given by its Gibbs energy, and is not one Helmholtz energy")
        return helmholtz_from(self._pressure) if self._helmholtz is None else self._helmholtz

    def _written(self, keyword: str) -> sympy.Expr:
        """A formula with the names that it was given."""
        given = self._as_written[keyword]
        if given is not None:
            return sympy.sympify(given)
        names = sorted(sympy.sympify(self._as_written["pressure"]).atoms(Named), key=lambda name: name.args[0].name)
        return self.helmholtz.xreplace({without_names(name): name for name in names if name.args[1].args})

    def expression(self, quantity: str | None = None, *by: sympy.Expr) -> sympy.Expr:
        """A quantity such as "pressure" or "ln_phi" (of component i), differentiated by any of T, V and n[j]."""
        return expression(self, quantity, by)

    def latex(self, quantity: str | None = None, *by: sympy.Expr) -> str:
        """The same as aligned LaTeX equations, with the sums and the components' coefficients named."""
        return latex(self, quantity, by)

    @cached_property
    def _fingerprint(self) -> str:
        """A hash of all that the emitted module depends on, apart from the generator."""
        formulas = [self._helmholtz or sympy.nan, self._min_volume or sympy.nan, *self._limits.values()]
        settings = (self.name, self.about, self._gas_constant, self._table, list(self._limits))
        more = [("=pressure", self._pressure), ("=gibbs", self._gibbs), *self._quantities.items()]
        digests = [*map(_digest, formulas), *((key, _digest(value)) for key, value in more if value is not None)]
        return hashlib.sha256(ascii((settings, digests)).encode()).hexdigest()[:32]

    @property
    def _quantities_need_T(self) -> bool:
        return any(T in free_symbols(quantity) for quantity in self._quantities.values())

    def _source(self) -> str:
        """The module of kernels."""
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(max(limit, _DEEPEST))
        try:
            return module_source(self)
        except RecursionError:
            raise FormulaError(f"the formula of {self.name} is nested too deeply to differentiate") from None
        finally:
            sys.setrecursionlimit(limit)

    def __repr__(self) -> str:
        return f"EOS({self.name!r})"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


def at_pressure(model: Any) -> sympy.Symbol:
    """The residual Gibbs energy, in J, of an `EOS` or a residual Helmholtz energy, at its own density for T and P."""
    model = model if isinstance(model, EOS) else EOS("part", helmholtz=model)
    if model._gibbs is not None:
        raise FormulaError(f"at_pressure takes a Helmholtz model, but {model.name} is given by its Gibbs energy")
    return Part(model)


def built_in(name: str) -> EOS:
    """The formula of a built-in model, such as "PR"."""
    from ..thermo._model import loading

    module = loading.built_in(name).module
    found = vars(import_module(f".models.{module.__name__.rpartition('.')[2]}", __package__)).values()
    return next(value for value in found if isinstance(value, EOS) and value.name == module.NAME)
