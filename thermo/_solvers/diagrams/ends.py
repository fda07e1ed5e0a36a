"""Where a family of tie lines ends: at a critical point, at an edge of the diagram, or at three phases."""

from math import exp, log, sqrt

from ..._core.block import Fluid
from ..._core.jobs.critical import CurveNode, Seed
from ..._core.jobs.diagrams import ABSENT, Tie, TieCoordinates
from ..._core.layout import Rows
from ..._numerics.continuation import abreast, distance
from ..._numerics.linear import add_multiple
from ..._numerics.newton import largest
from ..._runtime.compiler import compiled
from ..._runtime.memory import flat, like, new
from ..critical.curve import CurveState, begin_curve, point_near
from ..phase.phases import TINY
from .ties import Section, as_seen, correct_tie, gaps, rival_distance, volatility

_NEARLY_ABSENT = log(1e-7)
_COORDINATES = Rows[TieCoordinates]


@compiled
def _extrapolate(nodes: Rows[Tie], last: int, end: TieCoordinates) -> bool:
    """The middle of a tie line is smooth in its squared length, so the last three give the point where that is zero.

    It has x in place of ln x.
    """
    if last < 2 or gaps(nodes[last].u, nodes[last].u) > 0.05**2:
        return False
    a = gaps(nodes[last - 2].u, nodes[last - 2].u)
    b = gaps(nodes[last - 1].u, nodes[last - 1].u)
    c = gaps(nodes[last].u, nodes[last].u)
    middles = new(_COORDINATES, 3, end.N, 2)
    for k in range(3):
        as_seen(nodes[last - 2 + k].u, middles[k])
        one, other = flat(middles[k].phase[0]), flat(middles[k].phase[1])
        for j in range(len(one)):
            one[j] = other[j] = 0.5 * (one[j] + other[j])
    for j in range(len(flat(end))):
        first, second, third = flat(middles[0])[j], flat(middles[1])[j], flat(middles[2])[j]
        before, linear = (a * second - b * first) / (a - b), (b * third - c * second) / (b - c)
        correction = (linear - before) * c / (a - c)
        if not (a > b > c and abs(correction) <= (1e-7 if c > 3e-5 else 1e-5)):
            return False
        flat(end)[j] = linear + correction
    return True


@compiled
def critical_end(fluid: Fluid, section: Section, nodes: Rows[Tie], last: int, end: Tie) -> bool:
    """The critical point that the tie lines shrink to, once they are near it.

    Rounding moves a tie line by the inverse cube of its length, so they only give the start for its own conditions.
    """
    end[:], end.tags, middle = nodes[last], 0, end.u.phase[0]
    if not _extrapolate(nodes, last, end.u):
        return False
    curve, seed, point, x = new(CurveState, fluid.N), new(Seed), new(CurveNode), middle.ln_x
    curve.free[:], curve.critical, curve.P = 1.0, True, exp(end.u.ln_P)
    curve.free.ln_T, curve.free.P, curve.free.b = not section.fixes_T, not section.fixes_P, fluid.N == 3
    first, second, third = sqrt(abs(x[0])), sqrt(abs(x[1])), sqrt(abs(x[2])) if fluid.N == 3 else 0.0
    rest = sqrt(second * second + third * third)
    seed.ln_T, seed.V = section.ln_T if section.fixes_T else end.u.ln_T, exp(middle.ln_V)
    seed.a, seed.b = rest / (first + rest), third / (second + third + TINY)
    begin_curve(section.phases.z, curve)
    if not point_near(fluid, curve, seed, point):
        return False
    end.u.ln_T, end.u.ln_P, middle.ln_V = point.u.ln_T, log(point.u.P), log(point.V)
    for i in range(fluid.N):
        x[i] = log(max(point.z[i], TINY))
    end.u.phase[1] = middle
    return True


@compiled
def edge_end(fluid: Fluid, section: Section, node: Tie, end: Tie) -> bool:
    """The tie line without the component that is vanishing from both phases, if there is one."""
    normal, before, after = like(node.u), like(node.u), like(node.u)
    for i in range(node.N):
        ln_x = max(node.u.phase[0].ln_x[i], node.u.phase[1].ln_x[i])
        if not (ln_x < _NEARLY_ABSENT and max(node.tangent.phase[0].ln_x[i], node.tangent.phase[1].ln_x[i]) < -0.7):
            continue
        end[:], normal[:], normal.phase[0].ln_x[i] = node, 0.0, -1.0
        for p in range(2):
            end.u.phase[p].ln_x[i] += ABSENT - 1.0 - ln_x
        if correct_tie(fluid, section, end, flat(normal)) and rival_distance(fluid, section, end) == 0.0:
            as_seen(node.u, before)
            as_seen(end.u, after)
            add_multiple(-1.0, flat(before), flat(after))
            if largest(flat(after)) < 1e-3:
                return True
    return False


@compiled
def three_phase_end(fluid: Fluid, section: Section, nodes: Rows[Tie], last: int, three: Tie) -> int:
    """Where the rival of the last node joins. The nodes are cut back to there; return the last of them, or -1."""
    node, rival, third, weights = nodes[last], section.rival, three.u.phase[2], flat(section.weights)
    three.u.ln_T, three.u.ln_P, three.u.phase[:2] = node.u.ln_T, node.u.ln_P, node.u.phase
    third.ln_V, third.fraction, three.u.volatility = log(rival.V), 0.0, 0.0
    for i in range(node.N):
        third.ln_x[i] = log(max(rival.x[i], TINY))
    if not (correct_tie(fluid, section, three, weights[:0]) and rival_distance(fluid, section, three) == 0.0):
        return -1
    end = like(node)
    end[:], end.tags, end.densities = node, 0, three.densities[:2]
    end.u.ln_T, end.u.ln_P, end.u.phase = three.u.ln_T, three.u.ln_P, three.u.phase[:2]
    end.u.volatility = volatility(end.u)
    end.has_vapor = three.has_vapor and min(end.densities[0], end.densities[1]) < three.densities[2]
    for k in range(last if distance(weights, flat(end.u), flat(nodes[0].u)) > 1e-9 else 0, 0, -1):
        if abreast(weights, flat(nodes[k - 1].u), flat(nodes[k].u), flat(end.u), 1e-3) > -1.0:
            nodes[k] = end
            return k
    return -1
