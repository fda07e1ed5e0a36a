"""The volumes at which a model has a given pressure.

Roots are told apart by their packing, the smallest volume over the volume, which lies between 0 and 1.

An isotherm may have more loops than one, and a root between them can be mechanically stable and lowest in Gibbs
energy. So only two branches are real: the vapour's, which rises all the way from zero density, and the liquid's, which
is the first to rise at or beyond the density of an ordinary liquid.
"""

from math import copysign, log, nan, sqrt
from typing import NamedTuple

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._core.status import OK, SPURIOUS
from ..._runtime.compiler import compiled, shared
from ..._runtime.memory import vector
from .cubic import cubic_volumes
from .model import MEAN_LIQUID, RT, audit, gradient, mole_average, pressure, set_composition

# Ask for the root nearest to a packing, or for the one of lowest Gibbs energy.
VAPOR, LIQUID, STABLE = 0.0, 1.0, -1.0

# Steps in packing. Loops are narrowest at the vapour's end.
_FIRST_STEP, _WIDEST_STEP, _SAMPLING = 0.06, 0.125, 0.03
_LAST_NODE = 0.96  # beyond it the pressure only rises towards its pole
_DENSEST = 1.0 - 1e-12


class _Sample(NamedTuple):
    packing: float
    value: float  # the model's pressure less P
    slope: float


@compiled
def _sample(fluid: Fluid, x: Vector, P: float, packing: float) -> _Sample:
    V = fluid.isotherm.V_min / packing
    value, slope = pressure(fluid, x, V)
    return _Sample(packing, value - P, -slope * V / packing)


@compiled
def _step(here: _Sample, before: _Sample, P: float) -> tuple[float, bool]:
    """Newton's step, corrected by the Hermite cubic through two samples, and whether it leaves only rounding."""
    step, h = -here.value / here.slope, here.packing - before.packing
    room = min(here.packing, 1.0 - here.packing) * min(1.0, here.slope * here.packing / P)
    secant = (here.value - before.value) / h
    c2 = (2.0 * here.slope + before.slope - 3.0 * secant) / (h * here.slope)
    c3 = (here.slope + before.slope - 2.0 * secant) / (h * h * here.slope)
    if not (abs(c2 * step) < 0.3 and abs(step) < abs(h) and abs(step) > 1e-8 * room > 0.0):
        return step, abs(step) <= 1e-8 * room
    bend = max(1.0 / room, abs(c2), sqrt(abs(c3)))  # the error is about step² h² bend⁴ of the room
    return step * (1.0 - step * (c2 + step * (c3 - 2.0 * c2 * c2))), abs(step * h) * bend * bend < 1e-8


@compiled
def _refine(fluid: Fluid, x: Vector, P: float, here: _Sample, before: _Sample) -> float:
    """The root between two samples, over which the pressure rises through P."""
    low, high = min(here.packing, before.packing), max(here.packing, before.packing)
    if abs(before.value) < abs(here.value):
        here, before = before, here
    for _ in range(200):
        step, is_last = _step(here, before, P)
        if is_last:
            return here.packing + step
        if high - low < 1e-15 * high:
            break
        packing = here.packing + step
        here, before = _sample(fluid, x, P, packing if low < packing < high else 0.5 * (low + high)), here
        low, high = (here.packing, high) if here.value < 0.0 else (low, here.packing)
    return here.packing


@compiled
def _judge(f0: float, rise0: float, f1: float, rise1: float) -> tuple[bool, bool]:
    """Whether an interval plainly rises throughout, and whether it plainly has no root, by its Hermite cubic."""
    c0, c1 = f0 + rise0 / 3.0, f1 - rise1 / 3.0
    lowest, highest = min(f0, c0, c1, f1), max(f0, c0, c1, f1)
    rootless = max(lowest, -highest) > 0.1 * (highest - lowest)
    least = -0.25 * sqrt(rise0 * rise1) if rootless else 0.1 * abs(f1 - f0)
    return rise0 * rise1 > 0.0 and (c1 - c0) * copysign(1.0, rise0) > least, rootless


@compiled
def _root_on_branch(fluid: Fluid, x: Vector, P: float, here: _Sample, known: float) -> float:
    """March from a rising point of the isotherm towards P. NaN if the slope turns first.

    `known` is a root that need not be refined again, or NaN.
    """
    way, step = 1.0 if here.value < 0.0 else -1.0, _FIRST_STEP
    for _ in range(400):
        start = here.packing
        step = min(step, 1.5 * abs(here.value / here.slope) + 1e-9 * start)
        last = way > 0.0 and start >= _LAST_NODE
        there = _sample(
            fluid, x, P, _DENSEST if last else max(0.5 * start, min(start + way * step, max(start, _LAST_NODE)))
        )
        width = there.packing - start
        rises, rootless = _judge(here.value, here.slope * width, there.value, there.slope * width)
        if not (rises or last):
            if not there.slope > 0.0 and (rootless or abs(width) < 1e-7):
                break
            if abs(width) >= 1e-7:
                step = 0.5 * abs(width)
                continue
        if there.value * way >= 0.0:
            return (
                known
                if rises and (known - start) * (there.packing - known) > 0.0
                else _refine(fluid, x, P, here, there)
            )
        if last:
            break
        here, step = there, min(2.0 * abs(width), _WIDEST_STEP if there.packing > 0.2 else _FIRST_STEP)
    return nan


@compiled
def _liquid_packing(fluid: Fluid, x: Vector) -> float:
    return min(0.9, fluid.isotherm.V_min / mole_average(fluid, x, MEAN_LIQUID))


@shared
def real_root(fluid: Fluid, x: Vector, P: float, liquid: bool, known: float) -> float:
    """The root on the liquid's or the vapour's branch, or NaN. A supercritical isotherm is both."""
    start = _Sample(0.0, -P, RT(fluid) / fluid.isotherm.V_min)
    if liquid:
        start = _sample(fluid, x, P, _liquid_packing(fluid, x))
        while not start.slope > 0.0:
            if not start.packing + _SAMPLING < 1.0:
                return nan
            start = _sample(fluid, x, P, start.packing + _SAMPLING)
    return _root_on_branch(fluid, x, P, start, known)


@compiled
def _dips(fluid: Fluid, x: Vector, middle: float, step: float, before: float, least: float, after: float) -> bool:
    """Whether a loop hides among three slopes, at the vertex of their parabola."""
    curvature = before - 2.0 * least + after
    return least < curvature and _sample(fluid, x, 0.0, middle + 0.5 * step * (before - after) / curvature).slope < 0.0


@compiled
def _turns(fluid: Fluid, x: Vector, start: float, end: float) -> int:
    """How often the slope changes its sign, up to twice, on the way from a packing where it is not negative."""
    samples, turns = 1 + int(abs(end - start) / _SAMPLING), 0
    step, before, last = (end - start) / samples, nan, nan
    for sample in range(1, samples + 1 if end else samples):
        slope = _sample(fluid, x, 0.0, start + step * sample).slope
        turns += (slope > 0.0) == (turns == 1)
        if 0.0 < last < min(before, slope) and _dips(fluid, x, start + step * (sample - 1), step, before, last, slope):
            turns = 2
        if turns == 2:
            break
        before, last = last, slope
    return turns


@compiled
def _is_on_real_branch(fluid: Fluid, x: Vector, packing: float) -> bool:
    liquid = _liquid_packing(fluid, x)
    if packing > 0.5 * liquid and _turns(fluid, x, packing, liquid) <= (packing > liquid):
        return True
    return _turns(fluid, x, packing, 0.0) == 0 or _turns(fluid, x, packing, liquid) == 0


@shared
def is_real(fluid: Fluid, x: Vector, V: float) -> bool:
    """Whether a phase that was found by its volume lies on one of the two real branches. T must be fixed."""
    return fluid.model.is_cubic or _is_on_real_branch(fluid, x, set_composition(fluid, x) / V)


@shared
def softens(fluid: Fluid, x: Vector, V: float) -> bool:
    """Whether a liquid yields more as it is compressed. It is then on the flank of a spurious, denser loop."""
    if fluid.model.is_cubic:
        return False
    packing = set_composition(fluid, x) / V
    if not _liquid_packing(fluid, x) < packing < _LAST_NODE:
        return False
    return _sample(fluid, x, 0.0, packing + 1e-3).slope < _sample(fluid, x, 0.0, packing).slope


@compiled
def audit_phase(fluid: Fluid, x: Vector, V: float) -> int:
    """`audit` for a phase that a solver has found."""
    return audit(fluid, x, V) or (OK if is_real(fluid, x, V) else SPURIOUS)


@compiled
def _followed_root(fluid: Fluid, x: Vector, P: float, packing: float) -> float:
    """The root close to a known one, or NaN if Newton's method does not go straight to it."""
    reach, here = 0.1, _Sample(nan, nan, nan)
    for _ in range(10):
        here, before = _sample(fluid, x, P, packing), here
        step, is_last = _step(here, before, P)
        if not (here.slope > 0.0 and abs(step) < reach and 0.0 < packing + step < 1.0):
            break
        if is_last:
            return packing + step
        packing, reach = packing + step, 0.7 * abs(step)
    return nan


@compiled
def _gibbs(fluid: Fluid, x: Vector, P: float, V: float) -> float:
    Z = P * V / RT(fluid)
    return gradient(fluid, x, V, vector(fluid.N))[0] + Z - log(Z)


@compiled
def _may_be_wavy(fluid: Fluid, x: Vector) -> bool:
    for i in range(fluid.N):
        if x[i] > 0.0 and fluid.T < fluid.pure[i].T_wavy:
            return True
    return False


@shared
def marched_roots(fluid: Fluid, x: Vector, P: float, near: float) -> tuple[float, float]:
    """The packings of the real roots, or of the one that is wanted; NaN for one that is missing.

    A root that is followed from a packing is tested only where a component may have spurious loops of its own.
    """
    followed = _followed_root(fluid, x, P, near) if VAPOR < near < LIQUID else nan
    if followed > 0.0 and (not _may_be_wavy(fluid, x) or _is_on_real_branch(fluid, x, followed)):
        return followed, nan
    first = real_root(fluid, x, P, near == LIQUID, nan)
    if first > 0.0 and (near == VAPOR or near == LIQUID):
        return first, nan
    return first, real_root(fluid, x, P, near != LIQUID, first)


@compiled
def solve_volume(fluid: Fluid, x: Vector, P: float, near: float) -> float:
    """The real root nearest to the packing `near`, or the STABLE one; NaN if there is none."""
    V_min = fluid.isotherm.V_min
    if fluid.model.is_cubic:
        vapor, liquid = cubic_volumes(fluid.isotherm, RT(fluid), P)
    else:
        first, second = marched_roots(fluid, x, P, near)
        vapor, liquid = V_min / first, V_min / second
    if not abs(liquid - vapor) > 1e-9 * liquid:
        return vapor if vapor > 0.0 else liquid
    if near == STABLE:
        return liquid if _gibbs(fluid, x, P, liquid) < _gibbs(fluid, x, P, vapor) else vapor
    return liquid if abs(V_min / liquid - near) < abs(V_min / vapor - near) else vapor
