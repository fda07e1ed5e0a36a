"""Which derivatives each kernel returns. F is the residual Helmholtz energy over RT."""

from dataclasses import dataclass, field
from functools import reduce

from . import _graph as g
from ._calculus import derivative, gradient
from ._graph import Node


@dataclass
class Kernel:
    """One emitted function. Its outputs are labelled, and go in order to its three output arguments."""

    about: str
    scalars: dict[str, Node] = field(default_factory=dict)
    vectors: dict[str, Node] = field(default_factory=dict)  # in index 0
    matrices: dict[str, Node] = field(default_factory=dict)  # in indices 0 and 1

    def outputs(self) -> list[Node]:
        return [*self.scalars.values(), *self.vectors.values(), *self.matrices.values()]


def _d(node: Node, variables: str) -> Node:
    return reduce(derivative, variables, node)


def stage_kernels(min_volume: Node, cubic: list[Node] | None) -> dict[str, Kernel]:
    """The kernels that fix the parameters, then T, then n. They leave in c and w what later kernels share."""
    coefficients = dict(zip(("p0", "p1", "p2", "q0", "q1", "q2", "q3"), cubic or (), strict=False))
    return {
        "prepare": Kernel("What depends on the parameters alone."),
        "temperature": Kernel("What depends on T alone."),
        "composition": Kernel("What does not depend on V.", {"V_min": min_volume, **coefficients}),
    }


def derivative_kernels(F: Node, F_V: Node | None = None) -> dict[str, Kernel]:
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


def higher_kernels(F: Node) -> dict[str, Kernel]:
    """Third and fourth order, along a direction u so that no N³ array is needed."""
    F_uu = derivative(derivative(F, "all"), "all")
    return {
        "cubic_form": Kernel("The third derivative along u.", {"F_uuu": _d(F, "nnn")}),
        "quartic_form": Kernel("The fourth derivative along u.", {"F_uuuu": _d(F, "nnnn")}),
        "tensor": Kernel(
            "The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here.",
            {"F_uuT": _d(F_uu, "T"), "F_uuV": _d(F_uu, "V")},
            {"F_uun": gradient(F_uu, 0)},
        ),
    }


def explicit_kernels(terms: dict[str, Node]) -> dict[str, Kernel]:
    """The derivatives of functions of T, P and n. P is passed in the place of V."""

    def scalars(*orders: str) -> dict[str, Node]:
        return {f"{name}_{by}": _d(f, by.replace("P", "V")) for name, f in terms.items() for by in orders}

    def vectors(*orders: str) -> dict[str, Node]:
        return {f"{name}_n{by}": _d(gradient(f, 0), by.replace("P", "V")) for name, f in terms.items() for by in orders}

    matrices = {f"{name}_nn": gradient(gradient(f, 0), 1) for name, f in terms.items()}
    return {
        "gradient": Kernel("Values and first derivatives.", scalars("", "T", "P"), vectors("")),
        "thermal": Kernel("Second derivatives in T or P.", scalars("TT", "TP", "PP"), vectors("T", "P")),
        "hessian": Kernel("Second derivatives in n.", matrices=matrices),
    }


def audit_kernel(conditions: list[Node], first: int = 1) -> dict[str, Kernel]:
    """The kernel that tells which of these limits a state breaks first, counted from `first`; 0 if none."""
    broken = g.ZERO
    for place, condition in reversed(list(enumerate(conditions, first))):
        broken = g.where(condition, broken, g.number(place))
    return {"audit": Kernel("Which of LIMITS the state breaks.", {"broken": broken})} if conditions else {}
