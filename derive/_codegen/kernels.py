"""Which kernels a model has, and what each returns. F is the residual Helmholtz energy over RT."""

from dataclasses import dataclass, field
from functools import reduce

import sympy

from .._graph import algebra as g
from .._graph.calculus import Along, derivative, gradient
from .._graph.lowering import QUADRATURE_POINTS, Lowering
from .._graph.nodes import Function, Input, Node, Relation
from .._graph.volume import cubic_coefficients, smallest_volume
from .._language.definition import Definition
from .._language.symbols import P, R, T, V, moles
from .operations import nested

_AUDIT_POINTS = 72
_QUADRATURE_TOLERANCE, _PRESSURE_TOLERANCE = 1e-7, 1e-6
# The letters in an output's label. P is passed in the place of V.
_LETTERS: dict[str, Input | Along] = {"T": Input.T, "V": Input.V, "P": Input.V, "u": Along.MOLES}


@dataclass
class Kernel:
    """One emitted function. Its outputs are labelled, and go in order to its three output arguments."""

    about: str
    scalars: dict[str, Node] = field(default_factory=dict)
    vectors: dict[str, Node] = field(default_factory=dict)  # in index 0
    matrices: dict[str, Node] = field(default_factory=dict)  # in indices 0 and 1

    def outputs(self) -> list[Node]:
        return [*self.scalars.values(), *self.vectors.values(), *self.matrices.values()]


def _d(node: Node, letters: str) -> Node:
    return reduce(derivative, (_LETTERS[letter] for letter in letters), node)


def _stage_kernels(min_volume: Node, cubic: list[Node] | None) -> dict[str, Kernel]:
    """The kernels that fix the parameters, then T, then n. They leave in c and w what later kernels share."""
    coefficients = dict(zip(("p0", "p1", "p2", "q0", "q1", "q2", "q3"), cubic or (), strict=False))
    return {
        "prepare": Kernel("What depends on the parameters alone."),
        "temperature": Kernel("What depends on T alone."),
        "composition": Kernel("What does not depend on V.", {"V_min": min_volume, **coefficients}),
    }


def _derivative_kernels(F: Node, F_V: Node | None = None) -> dict[str, Kernel]:
    """The derivatives of F up to second order. `F_V` spares them a quadrature where the pressure is known."""
    F_n = gradient(F, 0)
    F_V, F_nV = (F_V, gradient(F_V, 0)) if F_V else (_d(F, "V"), _d(F_n, "V"))
    return {
        "pressure": Kernel("The pressure and its slope.", {"F_V": F_V, "F_VV": _d(F_V, "V")}),
        "gradient": Kernel("The fugacities.", {"F": F, "F_V": F_V}, {"F_n": F_n}),
        "hessian": Kernel(
            "Second derivatives in V and n.",
            {"F_V": F_V, "F_VV": _d(F_V, "V")},
            {"F_nV": F_nV},
            {"F_nn": gradient(F_n, 1)},
        ),
        "thermal": Kernel(
            "Derivatives in T.", {"F_T": _d(F, "T"), "F_TT": _d(F, "TT"), "F_TV": _d(F_V, "T")}, {"F_nT": _d(F_n, "T")}
        ),
    }


def _higher_kernels(F: Node) -> dict[str, Kernel]:
    """Third and fourth order, along a direction u so that no N³ array is needed."""
    F_uu = derivative(derivative(F, Along.ALL), Along.ALL)
    return {
        "cubic_form": Kernel("The third derivative along u.", {"F_uuu": _d(F, "uuu")}),
        "quartic_form": Kernel("The fourth derivative along u.", {"F_uuuu": _d(F, "uuuu")}),
        "tensor": Kernel(
            "The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here.",
            {"F_uuT": _d(F_uu, "T"), "F_uuV": _d(F_uu, "V")},
            {"F_uun": gradient(F_uu, 0)},
        ),
    }


def _explicit_kernels(terms: dict[str, Node]) -> dict[str, Kernel]:
    """The derivatives of functions of T, P and n."""

    def scalars(*orders: str) -> dict[str, Node]:
        return {f"{name}_{by}": _d(f, by) for name, f in terms.items() for by in orders}

    def vectors(*orders: str) -> dict[str, Node]:
        return {f"{name}_n{by}": _d(gradient(f, 0), by) for name, f in terms.items() for by in orders}

    matrices = {f"{name}_nn": gradient(gradient(f, 0), 1) for name, f in terms.items()}
    return {
        "gradient": Kernel("Values and first derivatives.", scalars("", "T", "P"), vectors("")),
        "thermal": Kernel("Second derivatives in T or P.", scalars("TT", "TP", "PP"), vectors("T", "P")),
        "hessian": Kernel("Second derivatives in n.", matrices=matrices),
    }


def _audit_kernel(limits: dict[str, Node], reasons: list[str]) -> dict[str, Kernel]:
    """It tells which limit a state breaks first, or 0. The limits join the `reasons` of the module, counted from 1."""
    broken = g.ZERO
    for place, condition in reversed(list(enumerate(limits.values(), len(reasons) + 1))):
        broken = g.where(condition, broken, g.number(place))
    reasons += limits
    return {"audit": Kernel("Which of LIMITS the state breaks.", {"broken": broken})} if limits else {}


def _agrees(value: Node, other: Node, tolerance: float) -> Node:
    error = g.call(Function.ABS, g.add(value, g.scaled(-1, other)))
    return g.test(Relation.LE, error, g.scaled(tolerance, g.add(g.ONE, g.call(Function.ABS, value))))


def _quadrature_limit(formulas: list[sympy.Expr], volume: sympy.Symbol) -> dict[str, Node]:
    """A finer rule must give the same values."""
    coarse, fine = Lowering(volume=volume), Lowering(_AUDIT_POINTS, volume)
    tests = [_agrees(coarse(f), fine(f), _QUADRATURE_TOLERANCE) for f in formulas if coarse(f) is not fine(f)]
    reason = f"an integral is not resolved by {QUADRATURE_POINTS} nodes; split it or change its variable"
    return {reason: g.test(Relation.AND, *tests) if len(tests) > 1 else tests[0]} if tests else {}


def _helmholtz_class(model: Definition, reasons: list[str], *, higher: bool) -> dict[str, Kernel]:
    lower = Lowering()
    F, density = lower(model.energy / (R * T)), lower(moles / V)
    limits = {reason: lower(condition) for reason, condition in model.limits.items()}
    limits |= _quadrature_limit([f / (R * T) for f in (model.energy, model.pressure) if f is not None], V)
    pressure, F_V, singular = g.add(density, g.scaled(-1, _d(F, "V"))), None, F
    if model.pressure is not None:
        from_energy, pressure = pressure, lower(model.pressure / (R * T))
        F_V, singular = nested(g.add(density, g.scaled(-1, pressure))), pressure
        if model.helmholtz is not None:
            agree = _agrees(g.mul(g.VOLUME, pressure), g.mul(g.VOLUME, from_energy), _PRESSURE_TOLERANCE)
            limits["its pressure does not follow from its Helmholtz energy"] = agree
    min_volume = smallest_volume(singular) if model.min_volume is None else lower(model.min_volume)
    kernels = _stage_kernels(min_volume, cubic_coefficients(pressure)) | _derivative_kernels(nested(F), F_V)
    return kernels | (_higher_kernels(nested(F)) if higher else {}) | _audit_kernel(limits, reasons)


def _gibbs_class(model: Definition, reasons: list[str]) -> dict[str, Kernel]:
    lower, terms = Lowering(volume=P), model.explicit_terms()
    limits = {reason: lower(condition) for reason, condition in model.limits.items()}
    limits |= _quadrature_limit(list(terms.values()), P)
    kernels = _explicit_kernels({name: nested(lower(term)) for name, term in terms.items()})
    return _stage_kernels(g.ZERO, None) | kernels | _audit_kernel(limits, reasons)


def kernel_classes(model: Definition, reasons: list[str]) -> dict[str, dict[str, Kernel]]:
    """The kernels of each class in a model's module. `reasons` collects the words for its limits."""
    if model.gibbs is None:
        classes = {"Helmholtz": _helmholtz_class(model, reasons, higher=True)}
    else:
        classes = {"Explicit": _gibbs_class(model, reasons)}
        for place, part in enumerate(model.weights):
            classes[f"Part{place}"] = _helmholtz_class(part, reasons, higher=False)
    if model.quantities:
        values = Kernel("The named quantities.", {name: Lowering()(f) for name, f in model.quantities.items()})
        limits = _quadrature_limit(list(model.quantities.values()), V)
        classes["Quantities"] = _stage_kernels(g.ZERO, None) | {"gradient": values} | _audit_kernel(limits, reasons)
    return classes
