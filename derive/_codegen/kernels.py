"""Which kernels a model has, and what each returns. F is the residual Helmholtz energy over RT."""

from dataclasses import dataclass, field
from functools import reduce

import sympy

from .._graph import algebra as g
from .._graph import nodes as op
from .._graph.calculus import derivative, gradient, gradient_by
from .._graph.factoring import nested
from .._graph.implicit import with_multipliers
from .._graph.lowering import QUADRATURE_POINTS, Lowering
from .._graph.nodes import Along, Function, Input, Node, Relation
from .._graph.terms import split_terms
from .._graph.vanishing import fails_without_a_component, with_limits
from .._graph.volume import cubic_coefficients, smallest_volume
from .._language.definition import Definition
from .._language.laws import LEAST_MOLES, has_dilute_limits
from .._language.symbols import P, R, T, V, for_kernels, moles

_AUDIT_POINTS = 72
_QUADRATURE_TOLERANCE, _PRESSURE_TOLERANCE = 1e-7, 1e-6
# The letters in an output's label. P is passed in the place of V.
_LETTERS: dict[str, Input | Along] = {"T": Input.T, "V": Input.V, "P": Input.V, "u": Along.MOLES, "a": Along.ALL}


@dataclass
class Kernel:
    """One emitted function. Its outputs are labelled, and go in order to its three output arguments."""

    about: str
    scalars: dict[str, Node] = field(default_factory=dict)
    vectors: dict[str, Node] = field(default_factory=dict)  # in index 0
    matrices: dict[str, Node] = field(default_factory=dict)  # in indices 0 and 1

    def outputs(self) -> list[Node]:
        return [*self.scalars.values(), *self.vectors.values(), *self.matrices.values()]


@dataclass
class KernelClass:
    """Further terms of the energy add to the outputs of the kernels, where their presence is not zero."""

    kernels: dict[str, Kernel]
    least_moles: float = 0.0  # what the kernels take an absent component for
    optional: dict[Node, dict[str, Kernel]] = field(default_factory=dict)


def _d(node: Node, letters: str) -> Node:
    return reduce(derivative, (_LETTERS[letter] for letter in letters), node)


class _Energy:
    """A term of F. Every derivative starts from a first one, which holds the unknowns fixed."""

    def __init__(self, F: Node) -> None:
        self.F = nested(F)
        self._L, self._held = with_multipliers(self.F)
        targets = g.variable(Input.n, 0), g.variable(Input.T), g.VOLUME
        self.F_n, self.F_T, self.F_V = (gradient_by(self._L, target, self._held) for target in targets)

    def along(self, letter: str, order: int) -> Node:
        """Where F is stationary, the unknowns' derivatives up to order p give its own up to order 2p + 1.

        The multipliers' give them up to order 2p + 2.
        """
        by, node = _LETTERS[letter], self._L
        held = frozenset((own, (by,) * ((order - bool(own.primal)) // 2), 0) for own, _, _ in self._held)
        for _ in range(order):
            node = derivative(node, by, held)
        return node


def _stage_kernels(min_volume: Node | None = g.ZERO, cubic: list[Node] | None = None) -> dict[str, Kernel]:
    """The kernels that fix the parameters, then T, then n. They leave in c and w what later kernels share."""
    coefficients = dict(zip(("p0", "p1", "p2", "q0", "q1", "q2", "q3"), cubic or (), strict=False))
    return {
        "prepare": Kernel("What depends on the parameters alone."),
        "temperature": Kernel("What depends on T alone."),
        "composition": Kernel(
            "What does not depend on V.", {"V_min": min_volume, **coefficients} if min_volume else {}
        ),
    }


def _derivative_kernels(term: _Energy, F_V: Node | None = None) -> dict[str, Kernel]:
    """The derivatives of F up to second order. `F_V` spares them a quadrature where the pressure is known."""
    slopes = {"F_V": F_V, "F_VV": _d(F_V, "V")} if F_V else {"F_V": term.along("V", 1), "F_VV": term.along("V", 2)}
    F_V, F_nV = (F_V, gradient(F_V, 0)) if F_V else (term.F_V, gradient_by(term.F_n, g.VOLUME))
    # Euler's theorem, for F_V is intensive.
    F_VV = g.mul(g.summed(g.mul(g.variable(Input.n, 0), g.held(F_nV)), 0), g.scaled(-1, g.power(g.VOLUME, -1)))
    by_T = {"F_T": term.F_T, "F_TT": _d(term.F_T, "T"), "F_TV": _d(F_V, "T")}
    return {
        "pressure": Kernel("The pressure and its slope.", slopes),
        "gradient": Kernel("The fugacities.", {"F": term.F, "F_V": F_V}, {"F_n": term.F_n}),
        "hessian": Kernel(
            "Second derivatives in V and n.",
            {"F_V": F_V, "F_VV": F_VV},
            {"F_nV": F_nV},
            {"F_nn": gradient(term.F_n, 1)},
        ),
        "thermal": Kernel("Derivatives in T.", by_T, {"F_nT": _d(term.F_n, "T")}),
    }


def _higher_kernels(term: _Energy) -> dict[str, Kernel]:
    """Third and fourth order, along a direction u so that no N³ array is needed."""
    by_T, by_V, by_n = (_d(first, "aa") for first in (term.F_T, term.F_V, term.F_n))
    return {
        "cubic_form": Kernel("The third derivative along u.", {"F_uuu": term.along("u", 3)}),
        "quartic_form": Kernel("The fourth derivative along u.", {"F_uuuu": term.along("u", 4)}),
        "tensor": Kernel(
            "The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here.",
            {"F_uuT": by_T, "F_uuV": by_V},
            {"F_uun": by_n},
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


def _quadrature_limit(model: Definition, formulas: list[sympy.Expr]) -> dict[str, Node]:
    """A finer rule must give the same values."""
    coarse, fine = (Lowering(model.equations, points, model.second) for points in (QUADRATURE_POINTS, _AUDIT_POINTS))
    pairs = [(coarse(f), fine(f)) for f in formulas]
    tests = [_agrees(with_limits(a), with_limits(b), _QUADRATURE_TOLERANCE) for a, b in pairs if a is not b]
    reason = f"an integral is not resolved by {QUADRATURE_POINTS} nodes; split it or change its variable"
    return {reason: g.test(Relation.AND, *tests) if len(tests) > 1 else tests[0]} if tests else {}


def _least_moles(model: Definition, *formulas: Node) -> float:
    """Where an absent component makes a formula 0/0, a trace of it gives the limit, if there is one."""
    systems = {node.system for node in op.reachable(formulas, lambda node: node.args) if isinstance(node, op.Solution)}
    everything = [*formulas, *(residual for system in systems for residual, _ in system.equations)]
    return LEAST_MOLES if any(map(fails_without_a_component, everything)) and has_dilute_limits(model) else 0.0


def _term_kernels(F: Node, F_V: Node | None, *, higher: bool) -> dict[str, Kernel]:
    term = _Energy(F)
    return _derivative_kernels(term, F_V) | (_higher_kernels(term) if higher else {})


def _positive_or_nan(volume: Node) -> Node:
    """A shift beyond the covolume would hide the liquid at a negative volume."""
    return g.where(g.test(Relation.GT, volume, g.ZERO), volume, g.call(Function.LOG, g.add(volume, g.number(-1))))


def _helmholtz_class(model: Definition, reasons: list[str], *, higher: bool) -> KernelClass:
    lower = Lowering(model.equations)
    F, density = lower(model.energy / (R * T)), lower(moles / V)
    limits = {reason: lower(condition) for reason, condition in model.limits.items()}
    limits |= _quadrature_limit(model, [f / (R * T) for f in (model.energy, model.pressure) if f is not None])
    pressure, F_V, singular = g.add(density, g.scaled(-1, _d(with_limits(F), "V"))), None, F
    if model.pressure is None:
        always, optional = split_terms(lower(for_kernels(model.written("helmholtz")) / (R * T)))
    else:
        from_energy, singular = pressure, lower(model.pressure / (R * T))
        always, optional, pressure = with_limits(F), {}, with_limits(singular)
        F_V = nested(g.add(density, g.scaled(-1, pressure)))
        if model.helmholtz is not None:
            agree = _agrees(g.mul(g.VOLUME, pressure), g.mul(g.VOLUME, from_energy), _PRESSURE_TOLERANCE)
            limits["its pressure does not follow from its Helmholtz energy"] = agree
    min_volume = smallest_volume(singular) if model.min_volume is None else lower(model.min_volume)
    if model.unshifted and min_volume is not g.ZERO:
        min_volume = _positive_or_nan(min_volume)
    kernels = _stage_kernels(min_volume, cubic_coefficients(pressure)) | _term_kernels(always, F_V, higher=higher)
    further = {
        count: _stage_kernels(None) | _term_kernels(term, None, higher=higher) for count, term in optional.items()
    }
    return KernelClass(kernels | _audit_kernel(limits, reasons), _least_moles(model, F), further)


def _gibbs_class(model: Definition, reasons: list[str]) -> KernelClass:
    lower, terms = Lowering(model.equations, volume=P), model.explicit_terms()
    limits = {reason: lower(condition) for reason, condition in model.limits.items()}
    limits |= _quadrature_limit(model, list(terms.values()))
    kernels = _explicit_kernels({name: nested(with_limits(lower(term))) for name, term in terms.items()})
    least_moles = _least_moles(model, *map(lower, terms.values()))
    return KernelClass(_stage_kernels() | kernels | _audit_kernel(limits, reasons), least_moles)


def kernel_classes(model: Definition, reasons: list[str]) -> dict[str, KernelClass]:
    """The classes of a model's module. `reasons` collects the words for its limits."""
    if model.gibbs is None:
        classes = {"Helmholtz": _helmholtz_class(model, reasons, higher=True)}
    else:
        classes = {"Explicit": _gibbs_class(model, reasons)}
        for place, part in enumerate(model.weights):
            classes[f"Part{place}"] = _helmholtz_class(part, reasons, higher=False)
    if model.quantities:
        lower = Lowering(model.equations, volume=model.second)
        values = Kernel("The named quantities.", {name: with_limits(lower(f)) for name, f in model.quantities.items()})
        audit = _audit_kernel(_quadrature_limit(model, list(model.quantities.values())), reasons)
        classes["Quantities"] = KernelClass(_stage_kernels() | {"gradient": values} | audit)
    return classes
