"""Nodes of a two-phase line from no guess: Wilson's K, successive substitution, then Newton's method."""

from math import exp, inf, log

from .density import LIQUID, VAPOR
from .fluid import PURE_PC, PURE_SIZE, PURE_SLOPE, PURE_TC, mole_average, set_temperature
from .jit import compiled
from .memory import VECTOR_SIZE, Pointer, at, copy, stack, vector
from .phase import ln_phi
from .pure import wilson_ln_K
from .two_phase import LN_K, LN_P, LN_RATIO, LN_T, LN_V, Line, correct, divide, fractions

_ROUNDS, _NEWTON_STEPS = 12, 25
_TWO_VECTORS = 2 * VECTOR_SIZE


@compiled
def _balance(line: Line, node: Pointer, given: int) -> None:
    """Move the one of T and P that is not given, and K with it as Wilson's estimate moves, until Σy = Σx."""
    fluid, work, slopes = line.fluid, line.work, vector()
    x, y = at(work, VECTOR_SIZE), at(work, 2 * VECTOR_SIZE)
    in_x, in_y = at(work, 3 * VECTOR_SIZE), at(work, 4 * VECTOR_SIZE)
    cold = 0.2 * exp(-node[LN_T])  # the unit in which 1/T moves
    for i in range(fluid.N):
        row = at(fluid.pure, i * PURE_SIZE)
        slopes[i] = 1.0 if given == LN_T else cold * row[PURE_SLOPE] * row[PURE_TC]
    moved, low, high, reach = 0.0, -inf if given == LN_T else -4.5, inf, 4.0
    for _ in range(60):
        excess, slope = divide(line, node), 1e-300
        if not abs(excess) > 1e-5:
            break
        for i in range(fluid.N):
            slope += slopes[i] * ((1.0 - line.beta) * y[i] * in_x[i] + line.beta * x[i] * in_y[i])
        low, high = (moved, high) if excess > 0.0 else (low, moved)
        step, reach = max(-reach, min(reach, excess / slope)), 2.0 * reach
        if not low < moved + step < high:
            step = 0.5 * (low + high) - moved
        moved += step
        for i in range(fluid.N):
            node[LN_K + i] -= step * slopes[i]
    if given == LN_T:
        node[LN_P] += moved
    else:
        node[LN_T] -= log(1.0 + 0.2 * moved)


@compiled
def wilson_start(line: Line, node: Pointer, given: int, value: float, shunned: int) -> None:
    """Estimate the node whose unknown `given`, LN_T or LN_P, has this value. The liquid lacks component `shunned`."""
    fluid = line.fluid
    T = exp(value) if given == LN_T else 0.7 * mole_average(fluid, line.z, PURE_TC)
    node[LN_T], node[LN_P] = log(T), log(1e6)
    node[given] = value
    P = exp(node[LN_P])
    for i in range(fluid.N):
        node[LN_K + i] = wilson_ln_K(fluid, i, T, P) + (40.0 if i == shunned else 0.0)
    _balance(line, node, given)


@compiled
def pure_liquid_start(line: Line, node: Pointer, ln_P: float, rich: int) -> None:
    """Estimate where one component condenses on its own from the feed."""
    fluid = line.fluid
    row = at(fluid.pure, rich * PURE_SIZE)
    coldness = 1.0 + (log(row[PURE_PC] / line.z[rich]) - ln_P) / row[PURE_SLOPE]
    node[LN_T], node[LN_P] = log(row[PURE_TC] / max(coldness, 1.0)), ln_P
    for i in range(fluid.N):
        line.work[VECTOR_SIZE + i] = i == rich
    copy(fluid.N, line.z, at(line.work, 2 * VECTOR_SIZE))


@compiled
def settle(line: Line, node: Pointer, given: int, rich: int) -> bool:
    """Solve for a node from its T and P and the line's compositions, with x a liquid and y a vapour.

    If `rich` is a component, give up once that is no longer most of the liquid.
    """
    fluid, phi, last = line.fluid, stack(_TWO_VECTORS), inf
    x, y, volumes = at(line.work, VECTOR_SIZE), at(line.work, 2 * VECTOR_SIZE), vector()
    for iteration in range(_ROUNDS):
        set_temperature(fluid, exp(node[LN_T]))
        for p in range(2):
            root = VAPOR if p else LIQUID
            volumes[p] = ln_phi(fluid, fractions(line.work, p), exp(node[LN_P]), root, at(phi, p * VECTOR_SIZE))[0]
        if not volumes[0] + volumes[1] < inf:
            return False
        change = 0.0
        for i in range(fluid.N):
            phi[i] -= phi[VECTOR_SIZE + i]
            change += (x[i] + y[i]) * (phi[i] - node[LN_K + i]) ** 2 if iteration else inf
        if change < 3e-3 or (change < 0.1 and change > 0.3 * last) or iteration == _ROUNDS - 1:
            break
        last = change
        copy(fluid.N, phi, at(node, LN_K))
        _balance(line, node, given)
        if rich >= 0 and not x[rich] > 0.5:
            return False
    node[LN_V], node[LN_RATIO] = log(volumes[0]), log(volumes[1] / volumes[0])
    return correct(line, node, given, _NEWTON_STEPS, 2e-2)
