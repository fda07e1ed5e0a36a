"""Nodes of a two-phase line from no guess: Wilson's K, successive substitution, then Newton's method."""

from math import exp, inf, log

from ..._core.block import Fluid
from ..._core.curves import LN_T
from ..._core.jobs.saturation import LineCoordinates, LineNode
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import flat, like, vector
from ..phase.density import LIQUID, VAPOR
from ..phase.fugacity import ln_phi
from ..phase.model import MEAN_TC, mole_average, set_temperature
from ..phase.pure import wilson_ln_K
from .line import Line, correct_on_line, divide

_ROUNDS, _NEWTON_STEPS = 12, 25


@compiled
def _balance(fluid: Fluid, line: Line, u: LineCoordinates, given: int) -> None:
    """Move the one of T and P that is not given, and K with it as Wilson's estimate moves, until Σy = Σx."""
    x, y, slopes = line.phases.phase[0], line.phases.phase[1], vector(fluid.N)
    cold = 0.2 * exp(-u.ln_T)  # the unit in which 1/T moves
    for i in range(fluid.N):
        slopes[i] = 1.0 if given == LN_T else cold * fluid.pure[i].slope * fluid.pure[i].Tc
    moved, low, high, reach = 0.0, -inf if given == LN_T else -4.5, inf, 4.0
    for _ in range(60):
        excess, slope = divide(line, u), 1e-300
        if not abs(excess) > 1e-5:
            break
        for i in range(fluid.N):
            slope += slopes[i] * ((1.0 - line.beta) * y.x[i] * x.enrichment[i] + line.beta * x.x[i] * y.enrichment[i])
        low, high = (moved, high) if excess > 0.0 else (low, moved)
        step, reach = max(-reach, min(reach, excess / slope)), 2.0 * reach
        if not low < moved + step < high:
            step = 0.5 * (low + high) - moved
        moved += step
        for i in range(fluid.N):
            u.ln_K[i] -= step * slopes[i]
    if given == LN_T:
        u.ln_P += moved
    else:
        u.ln_T -= log(1.0 + 0.2 * moved)


@compiled
def wilson_start(fluid: Fluid, line: Line, u: LineCoordinates, given: int, value: float, shunned: int) -> None:
    """Estimate the node whose coordinate `given`, LN_T or LN_P, has this value. Its liquid lacks `shunned`."""
    u.ln_T, u.ln_P = log(0.7 * mole_average(fluid, line.phases.z, MEAN_TC)), log(1e6)
    flat(u)[given] = value
    T, P = exp(u.ln_T), exp(u.ln_P)
    for i in range(fluid.N):
        u.ln_K[i] = wilson_ln_K(fluid.pure[i], T, P) + (40.0 if i == shunned else 0.0)
    _balance(fluid, line, u, given)


@compiled
def pure_liquid_start(fluid: Fluid, line: Line, u: LineCoordinates, ln_P: float, rich: int) -> None:
    """Estimate where one component condenses on its own from the feed."""
    pure, z, liquid = fluid.pure[rich], line.phases.z, line.phases.phase[0].x
    coldness = 1.0 + (log(pure.Pc / z[rich]) - ln_P) / pure.slope
    u.ln_T, u.ln_P = log(pure.Tc / max(coldness, 1.0)), ln_P
    liquid[:], liquid[rich], line.phases.phase[1].x = 0.0, 1.0, z


@shared
def first_node(fluid: Fluid, line: Line, node: LineNode, given: int, rich: int) -> bool:
    """Solve for a node from its T and P and the line's compositions, with x a liquid and y a vapour.

    If `rich` is a component, give up once that is no longer most of the liquid.
    """
    u, x, y, normal, last = node.u, line.phases.phase[0], line.phases.phase[1], like(node.u), inf
    for iteration in range(_ROUNDS):
        set_temperature(fluid, exp(u.ln_T))
        x.V = ln_phi(fluid, x.x, exp(u.ln_P), LIQUID, x.ln_phi)[0]
        y.V = ln_phi(fluid, y.x, exp(u.ln_P), VAPOR, y.ln_phi)[0]
        if not x.V + y.V < inf:
            return False
        change = 0.0
        for i in range(fluid.N):
            change += (x.x[i] + y.x[i]) * (x.ln_phi[i] - y.ln_phi[i] - u.ln_K[i]) ** 2 if iteration else inf
        if change < 3e-3 or (change < 0.1 and change > 0.3 * last) or iteration == _ROUNDS - 1:
            break
        for i in range(fluid.N):
            u.ln_K[i] = x.ln_phi[i] - y.ln_phi[i]
        _balance(fluid, line, u, given)
        if rich >= 0 and not x.x[rich] > 0.5:
            return False
        last = change
    u.ln_V, u.ln_ratio = log(x.V), log(y.V / x.V)
    normal[:], flat(normal)[given] = 0.0, 1.0
    return correct_on_line(fluid, line, node, flat(normal), _NEWTON_STEPS, 2e-2)
