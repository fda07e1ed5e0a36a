"""A model's kernels, put to the test."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import sympy

from ...thermo._core import Component, InputError
from ...thermo._core.result import Result
from .._eos import EOS
from .._files import built_in
from .._language.laws import law_errors
from .._language.symbols import FormulaError, P, R, T, V
from .comparison import Differences, Errors, explicit_errors, helmholtz_errors

if TYPE_CHECKING:
    from .specimen import Specimen

# T and V over the components' mean critical values: a gas, a dense fluid and a liquid. Then T and P.
_STATES = {V: ((1.3, 6.0), (1.1, 0.9), (0.85, 0.45)), P: ((1.3, 0.5), (1.1, 2.5), (0.85, 1.0))}
_TOLERANCE, _TOLERANCE_WITH_QUADRATURE = 1e-10, 1e-7


@dataclass(frozen=True, eq=False)
class CheckReport(Result):
    """The largest relative error of each test of a model. It is true if the model passed."""

    model: str
    basis: str
    tests: tuple[str, ...]
    errors: np.ndarray
    tolerance: float

    @property
    def passed(self) -> bool:
        return bool((self.errors <= self.tolerance).all())

    def __bool__(self) -> bool:
        return self.passed

    def _columns(self) -> dict[str, Any]:
        return {"test": self.tests, "error": self.errors, "passed": self.errors <= self.tolerance}

    def __repr__(self) -> str:
        width = max(map(len, self.tests))
        lines = [f"{self.model}: {'passed' if self else 'FAILED'} (tolerance {self.tolerance:g})", self.basis]
        for test, error, passed in zip(*self._columns().values(), strict=True):
            lines.append(f"  {test:{width}}  {error:8.1e}  {'pass' if passed else 'FAIL'}")
        return "\n".join(lines)


def _errors_of_class(specimen: "Specimen", title: str, formulas: list[sympy.Expr], compiled: bool) -> Errors:
    """The errors at each state that lies within the model's limits."""
    second, run = P if title == "Explicit" else V, specimen.runner(title, compiled)
    moles = 1 + 0.4 * np.sin(np.arange(len(specimen.names)))
    moles *= 1.25 / moles.sum()  # not one mole, which would hide a missing factor
    Tc, Pc, Vc = specimen.critical_scales(moles / moles.sum())
    tested = 0
    for reduced_T, reduced in _STATES[second]:
        temperature = reduced_T * Tc
        size = (
            reduced * Pc if second == P else max(reduced * Vc * moles.sum(), 1.4 * run.fix(moles, temperature, np.nan))
        )
        run.fix(moles, temperature, size)
        point = np.append(moles, [temperature, size])
        exact = [Differences(formula, specimen.values, point, second) for formula in formulas]
        if all(term.is_defined() for term in exact) and not (hasattr(run.namespace, "audit") and run("audit")[0][0]):
            tested += 1
            yield from explicit_errors(run, exact, moles) if second == P else helmholtz_errors(run, exact[0], moles)
    if not tested:
        yield "a trial state lies within the limits", np.inf


def check(
    model: EOS | str, components: Sequence[str | Component] | None = None, *, compiled: bool = True, **parameters: Any
) -> CheckReport:
    """Test a model's identities, and its kernels against derivatives of its formula in 120-digit arithmetic.

    `components` and `parameters` are those of a `Mixture`; without components, three common substances stand in.
    With `compiled=False` the kernels run as plain Python, which spares compiling the large ones.
    """
    from .specimen import Specimen  # it loads the solvers, which a model's file does not need

    eos, model = model, built_in(model) if isinstance(model, str) else model
    if not isinstance(model, EOS):
        raise FormulaError(f"check takes an EOS or the name of a built-in model, not {model!r:.80}")
    own = model._definition
    specimen = Specimen(own, eos, components, parameters)
    if own.gibbs is None:
        classes = {"Helmholtz": [own.energy / (R * T)]}
    else:
        classes = {f"Part{place}": [part.energy / (R * T)] for place, part in enumerate(own.weights)}
        classes["Explicit"] = list(own.explicit_terms().values())
    # Euler's theorem still judges a formula that stand-in values leave undefined.
    found = [(law, miss) for part in (own, *own.weights) for law, _, miss in law_errors(part) if not np.isnan(miss)]
    made_up = ", ".join(specimen.made_up)
    try:
        found += [pair for title in classes for pair in _errors_of_class(specimen, title, classes[title], compiled)]
    except InputError as error:
        raise InputError(f"{error}; give check components that suit {model.name}") if made_up else error from None
    worst = {test: max(value for other, value in found if other == test) for test, _ in found}
    has_integrals = any(formula.has(sympy.Integral) for formulas in classes.values() for formula in formulas)
    basis = ", ".join(specimen.names) + (f"; made-up values of {made_up}" if made_up else "")
    tolerance = _TOLERANCE_WITH_QUADRATURE if has_integrals else _TOLERANCE
    return CheckReport(model.name, basis, tuple(worst), np.array(list(worst.values())), tolerance)
