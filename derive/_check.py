"""A model's kernels, put to the test."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import sympy

from ..thermo._core import Component, InputError
from ..thermo._core.result import Result
from . import _laws
from ._model import EOS, built_in
from ._module import explicit_terms
from ._notation import FormulaError, P, R, T, V

if TYPE_CHECKING:
    from ..thermo._mixture import Mixture

_SUBSTANCES = ("methane", "propane", "carbon dioxide")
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


def _stand_in_mixture(model: EOS, eos: EOS | str, given: Mapping[str, Any]) -> tuple["Mixture", list[str]]:
    """Three common substances, and the parameters that had to be made up. Unlike pairs leave their defaults."""
    from ..thermo._mixture import Mixture
    from ..thermo._model.loading import load_model
    from ..thermo._model.parameters import _looked_up

    known = [_looked_up(name, load_model(eos)) for name in _SUBSTANCES]
    made_up = {
        p: _laws.stand_in(p, len(_SUBSTANCES))
        for p in model._parameters
        if p.name not in given and (p.rank == 2 or (p.default is None and not all(p.name in own for own in known)))
    }
    components = [
        Component(name, **{p.name: value[place] for p, value in made_up.items() if p.rank == 1})
        for place, name in enumerate(_SUBSTANCES)
    ]
    shared = {p.name: value for p, value in made_up.items() if p.rank != 1}
    return Mixture(components, eos, **shared, **given), [p.name for p in made_up]


def _errors_of_class(
    mix: "Mixture", title: str, formulas: list[sympy.Expr], compiled: bool
) -> Iterator[tuple[str, float]]:
    """The errors at each state that lies within the model's limits."""
    from ..thermo._model.sections import section
    from ._comparison import Differences, explicit_errors, helmholtz_errors
    from ._runner import Runner

    second, namespace = P if title == "Explicit" else V, getattr(mix._model.module, title)
    moles = 1 + 0.4 * np.sin(np.arange(len(mix)))
    moles *= 1.25 / moles.sum()  # not one mole, which would hide a missing factor
    code = (mix if title == "Helmholtz" else section(mix, title))._block.kernels if compiled else None
    run = Runner(namespace, mix._values, len(mix), code)
    Tc, Pc, Vc = _critical_scales(mix, moles / moles.sum())
    tested = 0
    for reduced_T, reduced in _STATES[second]:
        temperature = reduced_T * Tc
        size = (
            reduced * Pc if second == P else max(reduced * Vc * moles.sum(), 1.4 * run.fix(moles, temperature, np.nan))
        )
        run.fix(moles, temperature, size)
        exact = [
            Differences(formula, mix._values, np.append(moles, [temperature, size]), second) for formula in formulas
        ]
        if all(term.is_defined() for term in exact) and not (hasattr(namespace, "audit") and run("audit")[0][0]):
            tested += 1
            yield from explicit_errors(run, exact, moles) if second == P else helmholtz_errors(run, exact[0], moles)
    if not tested:
        yield "a trial state lies within the limits", np.inf


def _critical_scales(mix: "Mixture", z: np.ndarray) -> np.ndarray:
    """Mean Tc, Pc and Vc: from the parameters if they hold the first two, else from the model itself."""
    from ..thermo._model.sections import section
    from ..thermo._solvers.fluid import PURE_PC, PURE_TC, PURE_VC

    if {"Tc", "Pc"} <= mix._values.keys():
        Tc, Pc = mix._values["Tc"], mix._values["Pc"]
        return np.array([Tc, Pc, 0.3 * mix.R * Tc / Pc]) @ z
    if mix._model.is_composite and not mix._model.parts:
        return np.array([300.0, 4e6, 2e-4])
    return z @ (section(mix, "Part0") if mix._model.parts else mix)._block.pure[:, [PURE_TC, PURE_PC, PURE_VC]]


def _law_errors(model: EOS) -> Iterator[tuple[str, float]]:
    for own in (model, *model._weights):
        for problem, error in own._law_errors().items():
            if not np.isnan(error):  # Euler's theorem still judges a formula that stand-in values leave undefined
                yield "ideal-gas limit" if "ideal-gas" in problem else "extensivity", error


def check(
    model: EOS | str, components: Sequence[str | Component] | None = None, *, compiled: bool = True, **parameters: Any
) -> CheckReport:
    """Test a model's identities, and its kernels against derivatives of its formula in 120-digit arithmetic.

    `components` and `parameters` are those of a `Mixture`; without components, three common substances stand in.
    With `compiled=False` the kernels run as plain Python, which spares compiling the large ones.
    """
    from ..thermo._mixture import Mixture

    eos, model = model, built_in(model) if isinstance(model, str) else model
    if not isinstance(model, EOS):
        raise FormulaError(f"check takes an EOS or the name of a built-in model, not {model!r:.80}")
    mix, made_up = (
        _stand_in_mixture(model, eos, parameters)
        if components is None
        else (Mixture(components, eos, **parameters), [])
    )
    if model._gibbs is None:
        classes = {"Helmholtz": [model.helmholtz / (R * T)]}
    else:
        classes = {f"Part{place}": [part.helmholtz / (R * T)] for place, part in enumerate(model._weights)}
        classes["Explicit"] = list(explicit_terms(model).values())
    worst: dict[str, float] = {}
    try:
        found = [
            pair for title, formulas in classes.items() for pair in _errors_of_class(mix, title, formulas, compiled)
        ]
    except InputError as error:
        raise InputError(f"{error}; give check components that suit {model.name}") if made_up else error from None
    for test, value in (*_law_errors(model), *found):
        worst[test] = max(value, worst.get(test, 0.0))
    has_integrals = any(formula.has(sympy.Integral) for formulas in classes.values() for formula in formulas)
    basis = ", ".join(mix.names) + (f"; made-up values of {', '.join(made_up)}" if made_up else "")
    tolerance = _TOLERANCE_WITH_QUADRATURE if has_integrals else _TOLERANCE
    return CheckReport(model.name, basis, tuple(worst), np.array(list(worst.values())), tolerance)
