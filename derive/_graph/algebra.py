"""Building nodes. Each function simplifies what it builds, so that equal expressions tend to be one node."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache, reduce
from itertools import count, permutations
from typing import assert_never

from . import nodes as op
from .nodes import NODE_AXIS, Function, Input, Node, Relation, Stage, points_of


def number(value: float) -> Node:
    return op.Number((), float(value) + 0.0)


def variable(input: Input, *at: int) -> Node:
    return op.Variable((), input, at)


ZERO, ONE, VOLUME = number(0), number(1), variable(Input.V)


def parameter(name: str, *at: int, positive: bool = False, symmetric: bool = False) -> Node:
    return op.Constant((), name, tuple(sorted(at)) if symmetric else at, positive, symmetric)


def delta(i: int, j: int) -> Node:
    return ONE if i == j else op.Delta((), (min(i, j), max(i, j)))


def call(function: Function, *args: Node) -> Node:
    return args[0] if function is Function.ABS and is_nonnegative(args[0]) else op.Call(args, function)


def held(node: Node) -> Node:
    """`node` as one factor, which products do not open."""
    scale, rest = unscaled(node)
    return scaled(scale, op.Hold((rest,), "")) if isinstance(rest, op.Mul) else node


def test(relation: Relation, *args: Node) -> Node:
    return op.Test(args, relation)


def where(condition: Node, then: Node, otherwise: Node) -> Node:
    return then if then is otherwise else op.Where((condition, then, otherwise))


def unscaled(node: Node) -> tuple[float, Node]:
    """`node` as a number times the rest."""
    if isinstance(node, op.Number):
        return node.value, ONE
    if isinstance(node, op.Add) and len(node.args) == 1 and node.constant == 0:
        return node.coefficients[0], node.args[0]
    return 1.0, node


def terms(node: Node) -> list[tuple[float, Node]]:
    """`node` as a sum of coefficient * term."""
    if not isinstance(node, op.Add):
        return [unscaled(node)]
    return [*zip(node.coefficients, node.args, strict=True), *([(node.constant, ONE)] if node.constant else [])]


def factors(node: Node) -> list[tuple[Node, Fraction]]:
    """`node` as a product of base ** exponent."""
    if isinstance(node, op.Mul):
        return list(zip(node.args, node.exponents, strict=True))
    return [] if node is ONE else [(node, Fraction(1))]


def linear(pairs: Iterable[tuple[float, Node]]) -> Node:
    """The sum of coefficient * term. Like terms merge; inner sums stay whole."""
    merged: dict[Node, float] = {}
    for coefficient, term in pairs:
        scale, rest = unscaled(term)
        merged[rest] = merged.get(rest, 0.0) + coefficient * scale
    constant = merged.pop(ONE, 0.0)
    args = tuple(sorted((term for term in merged if merged[term]), key=lambda term: term.rank))
    if not args:
        return number(constant)
    if not constant and len(args) == 1 and merged[args[0]] == 1:
        return args[0]
    return op.Add(args, constant + 0.0, tuple(merged[term] for term in args))


def _flat_terms(node: Node, scale: float) -> Iterable[tuple[float, Node]]:
    for coefficient, term in terms(node):
        if isinstance(term, op.Add):
            yield from _flat_terms(term, scale * coefficient)
        else:
            yield scale * coefficient, term


def add(*nodes: Node) -> Node:
    present = [node for node in nodes if node is not ZERO]
    return present[0] if len(present) == 1 else linear(pair for node in present for pair in _flat_terms(node, 1.0))


def scaled(coefficient: float, node: Node) -> Node:
    return linear([(coefficient, node)])


def product(pairs: Iterable[tuple[Node, Fraction]]) -> Node:
    """The product of base ** exponent. Like bases merge, and whole powers of products are opened."""
    coefficient = 1.0
    merged: dict[Node, Fraction] = {}
    pending = list(pairs)
    while pending:
        base, exponent = pending.pop()
        exponent += merged.pop(base, 0)
        scale, rest = unscaled(base)
        if exponent.denominator == 1 and (rest is not base or isinstance(base, op.Mul)) and (scale or exponent > 0):
            coefficient *= scale ** int(exponent)
            pending += [(inner, inner_exponent * exponent) for inner, inner_exponent in factors(rest)]
        elif exponent and base is not ONE:
            merged[base] = exponent
    args = tuple(sorted(merged, key=lambda base: base.rank))
    if len(args) > 1 or (args and merged[args[0]] != 1):
        return scaled(coefficient, op.Mul(args, tuple(merged[base] for base in args)))
    return scaled(coefficient, args[0] if args else ONE)


def mul(*nodes: Node) -> Node:
    return ZERO if ZERO in nodes else product((node, Fraction(1)) for node in nodes)


def power(base: Node, exponent: Fraction | int) -> Node:
    """base ** exponent. A root is split over the factors that cannot be negative, which lets sums factorise."""
    exponent = Fraction(exponent)
    if exponent.denominator == 1:
        return product([(base, exponent)])
    scale, rest = unscaled(base)
    outside = [(number(abs(scale) ** float(exponent)), Fraction(1))]
    inside = [(number(1 if scale > 0 else -1), Fraction(1))]
    for factor, own in factors(rest):
        if own.denominator > 1 or is_nonnegative(factor):
            outside.append((factor, own * exponent))
        elif own % 2 == 0:
            outside.append((call(Function.ABS, factor), own * exponent))
        else:
            inside.append((factor, own))
    return product([*outside, (product(inside), exponent)])


@cache
def is_nonnegative(node: Node) -> bool:
    match node:
        case op.Number():
            return node.value >= 0
        case op.Variable():
            return node.stage < Stage.DIRECTION
        case op.Constant():
            return node.positive
        case op.Add():
            return all(coefficient > 0 and is_nonnegative(term) for coefficient, term in terms(node))
        case op.Mul():
            return all(own.denominator > 1 or own % 2 == 0 or is_nonnegative(base) for base, own in factors(node))
        case op.Summation():
            return is_nonnegative(node.args[0])
    return isinstance(node, op.Call) and node.function in (Function.ABS, Function.EXP, Function.COSH)


def fresh_index(like: int, taken: Iterable[int]) -> int:
    """The first index on the axis of `like` that is not taken."""
    used = set(taken)
    return next(index for index in count(like - like % NODE_AXIS) if index not in used)


def fresh_indices(like: Iterable[int], taken: Iterable[int] = ()) -> tuple[int, ...]:
    used, found = set(taken), list[int]()
    for index in like:
        found.append(fresh_index(index, {*used, *found}))
    return tuple(found)


def _bare_sum(body: Node, index: int) -> Node:
    bound = fresh_index(index, set(body.indices) - {index})
    return op.Summation((rename(body, {index: bound}),), bound)


def _in_other_order(term: Node, index: int) -> Node | None:
    """Σ_k a_k Σ_j b_ij c_jk as Σ_j b_ij Σ_k a_k c_jk, where that takes one loop less."""
    for base, exponent in factors(term):
        if not (isinstance(base, op.Summation) and exponent == 1 and len(base.indices) > 1):
            continue
        (body, bound), rest = opened(base, term.indices), mul(term, power(base, -1))
        early = product(pair for pair in factors(body) if index not in pair[0].indices)
        inner = mul(rest, product(pair for pair in factors(body) if index in pair[0].indices))
        if max(len(inner.indices), len({*early.indices, *inner.indices} - {index})) < len(body.indices):
            return summed(mul(early, summed(inner, index)), bound)
    return None


def summed(body: Node, index: int) -> Node:
    """The sum of `body` over `index`, with every factor that does not depend on it moved outside."""
    groups: dict[Node, list[tuple[float, Node]]] = {}
    closed = []
    for coefficient, term in _flat_terms(body, 1.0) if body is not ZERO else ():
        partner = next((base for base, _ in factors(term) if isinstance(base, op.Delta) and index in base.at), None)
        if partner is not None:
            closed.append(scaled(coefficient, rename(term, {index: sum(partner.at) - index})))
            continue
        outside = product(pair for pair in factors(term) if index not in pair[0].indices)
        inside = product(pair for pair in factors(term) if index in pair[0].indices)
        if inside is ONE and (index < NODE_AXIS or points_of(index)):
            extent = variable(Input.N) if index < NODE_AXIS else number(points_of(index))
            closed.append(scaled(coefficient, mul(outside, extent)))
        elif isinstance(inside, op.Add):
            closed.append(scaled(coefficient, mul(outside, summed(inside, index))))
        elif swapped := _in_other_order(inside, index):
            closed.append(scaled(coefficient, mul(outside, swapped)))
        else:
            groups.setdefault(outside, []).append((coefficient, inside))
    for outside, pairs in groups.items():
        scale, inside = unscaled(linear(pairs))
        closed.append(scaled(scale, mul(outside, _bare_sum(inside, index))))
    return add(*closed)


def summed_over(body: Node, indices: Iterable[int]) -> Node:
    return reduce(summed, indices, body)


def opened(node: op.Summation, avoid: Iterable[int]) -> tuple[Node, int]:
    """The body and the bound index of a sum, the latter being none of `avoid`."""
    index = fresh_index(node.bound, {*node.indices, *avoid})
    return rename(node.args[0], {node.bound: index}), index


def rename(node: Node, names: Mapping[int, int]) -> Node:
    """`node` with its free indices replaced, all at once."""
    new = tuple(names.get(index, index) for index in node.indices)
    return node if new == node.indices else _renamed(node, new)


@cache
def _renamed(node: Node, new: tuple[int, ...]) -> Node:
    names = dict(zip(node.indices, new, strict=True))
    match node:
        case op.Variable():
            return variable(node.input, *new)
        case op.Constant():
            at = [names[index] for index in node.at]
            return parameter(node.name, *at, positive=node.positive, symmetric=node.symmetric)
        case op.Unspecified():
            return op.Unspecified((), node.name, node.by, tuple(sorted(names[index] for index in node.at)))
        case op.Solution():
            return op.Solution((), node.system, node.by, tuple(sorted(names[index] for index in node.at)))
        case op.Unknown():
            return op.Unknown((rename(node.args[0], names),), node.member, tuple(names[index] for index in node.at))
        case op.Delta():
            return delta(*new)
        case op.Add():
            return linear((coefficient, rename(term, names)) for coefficient, term in terms(node))
        case op.Mul():
            return product((rename(base, names), exponent) for base, exponent in factors(node))
        case op.Summation():
            bound = fresh_index(node.bound, new)
            return op.Summation((rename(node.args[0], {**names, node.bound: bound}),), bound)
        case op.Number() | op.Call() | op.Quadratic() | op.Hold() | op.Test() | op.Where():
            return node.with_args(rename(arg, names) for arg in node.args)
    assert_never(node)


@cache
def canonical(node: Node) -> tuple[Node, tuple[int, ...]]:
    """The one spelling of an array under any index names, and the indices at which `node` reads that array."""
    if not node.indices:
        return node, ()
    standard = fresh_indices(node.indices)
    axes = [index // NODE_AXIS for index in standard]
    orders = [order for order in permutations(node.indices) if [index // NODE_AXIS for index in order] == axes]
    spellings = [(rename(node, dict(zip(order, standard, strict=True))), order) for order in orders]
    return min(spellings, key=lambda spelling: spelling[0].rank)
