"""The public face of a model: its definition, joined to the generator and the display."""

from collections.abc import Mapping
from typing import Any

import sympy

from ..thermo._core.units import GAS_CONSTANT
from ._codegen.module import module_source
from ._display.latex import aligned_equations
from ._display.quantities import full_expression
from ._graph.lowering import proofread
from ._language.definition import Definition
from ._language.laws import enforce_laws
from ._language.mistakes import explain_foreign_errors, warn_if_reduced
from ._language.parts import Part
from ._language.symbols import FormulaError
from ._language.translation import translated

explain_foreign_errors()


class EOS:
    """An equation of state, as a function of T, the total volume V and the mole numbers n[i].

    Give `helmholtz`, the residual Helmholtz energy in J, or `pressure` in Pa. Giving both spares the solvers an
    integral in the energy. Or give `gibbs`, the residual Gibbs energy in T, P and n[i], which may hold `at_pressure`
    parts; such a model serves single phases only. `where` lists the equations that define the formula's unknowns.

    `min_volume` is the total volume below which the model has no meaning, if its singularities do not show it.
    `limits` maps a reason to the condition that a state must meet. `quantities` names formulas in T and n[i] for
    `Mixture.quantities`. `gas_constant` is the default of R, for constants fitted with an older value. `table` names
    the shipped parameter table (such as "pcsaft") that fills in components given by name.

    With `shifted`, each component takes a volume `shift`, zero by default. It is applied when the kernels are derived:
    `helmholtz`, `expression`, `latex` and `at_pressure` give the model as it was written.
    """

    def __init__(
        self,
        name: str,
        *,
        helmholtz: Any = None,
        pressure: Any = None,
        gibbs: Any = None,
        where: Any = None,
        min_volume: Any = None,
        limits: Mapping[str, Any] | None = None,
        quantities: Mapping[str, Any] | None = None,
        shifted: bool = False,
        gas_constant: float = GAS_CONSTANT,
        table: str | None = None,
        about: str = "",
    ) -> None:
        given = {"helmholtz": helmholtz, "pressure": pressure, "gibbs": gibbs, "where": where, "min_volume": min_volume}
        given |= {"limits": limits, "quantities": quantities}
        self._definition = self._derived = Definition(name, about, gas_constant, table, **given)
        proofread(self._definition)
        enforce_laws(self._definition)
        warn_if_reduced(self._definition)
        if shifted:
            self._derived = Definition(name, about, gas_constant, table, **translated(given))
            self._derived.unshifted = self._definition
        self.name, self.about = self._definition.name, self._definition.about
        self._fingerprint = self._derived.fingerprint

    @property
    def helmholtz(self) -> sympy.Expr:
        """The residual Helmholtz energy. A pressure is integrated on first use."""
        return self._definition.energy

    def expression(self, quantity: str | None = None, *by: sympy.Expr) -> sympy.Expr:
        """A quantity such as "pressure" or "ln_phi" (of component i), differentiated by any of T, V and n[j]."""
        return full_expression(self._definition, quantity, by)

    def latex(self, quantity: str | None = None, *by: sympy.Expr) -> str:
        """The same as aligned LaTeX equations, with the sums and the components' coefficients named."""
        return aligned_equations(self._definition, quantity, by)

    def _source(self) -> str:
        """The module of kernels."""
        return module_source(self._derived)

    def __repr__(self) -> str:
        return f"EOS({self.name!r})"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


def at_pressure(model: Any) -> sympy.Symbol:
    """The residual Gibbs energy, in J, of an `EOS` or a residual Helmholtz energy, at its own density for T and P."""
    model = model if isinstance(model, EOS) else EOS("part", helmholtz=model)
    if model._definition.gibbs is not None:
        raise FormulaError(f"at_pressure takes a Helmholtz model, but {model.name} is given by its Gibbs energy")
    return Part(model._definition)
