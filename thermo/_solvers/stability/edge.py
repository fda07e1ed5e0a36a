"""The lowest gas on the edge where a heavy component takes its vapour root away.

G falls towards that edge. If no liquid takes over there, it is a cliff, at which a descent stops dead. So it is
searched by itself: the heavy component's share is always the largest possible, and the others move one at a time.
"""

from math import exp, inf, log, nan

from ..._core.block import Fluid
from ..._core.layout import Vector
from ..._runtime.compiler import compiled
from ..._runtime.memory import vector
from ..phase.density import STABLE, is_real, real_root, solve_volume
from ..phase.fugacity import ln_phi
from ..phase.model import set_composition
from ..phase.phases import TINY
from .tangent_plane import D_OF_ABSENT

_ESCORT = 0.03  # of each heavier component, to start with
_HOPELESS = 0.3  # a distance that the search will not make good


@compiled
def lace(x: Vector, heavy: int, share: float, w: Vector) -> None:
    """This share of one component, and the others in their proportions in x."""
    others = TINY
    for i in range(len(x)):
        others += x[i] if i != heavy else 0.0
    for i in range(len(x)):
        w[i] = share if i == heavy else (1.0 - share) * x[i] / others + TINY


@compiled
def _on_edge(fluid: Fluid, P: float, d: Vector, x: Vector, heavy: int, halvings: int, w: Vector) -> float:
    """Lace x as far as it keeps its vapour root, and return the distance of that gas."""
    low, high, packing, ln_f, distance = 0.0, 1.0, 0.0, vector(fluid.N), 0.0
    for _ in range(halvings):
        lace(x, heavy, 0.5 * (low + high), w)
        V_min, root = set_composition(fluid, w), real_root(fluid, w, P, False, nan)
        is_gas = root > 0.0 and is_real(fluid, w, V_min / root)
        low, high, packing = (w[heavy], high, root) if is_gas else (low, w[heavy], packing)
    lace(x, heavy, low, w)
    if low == 0.0 or high == 1.0 or not ln_phi(fluid, w, P, packing, ln_f)[0] > 0.0:
        return inf
    for i in range(fluid.N):
        distance += w[i] * (log(w[i]) + ln_f[i] - d[i])
    return distance


@compiled
def _is_cliff(fluid: Fluid, P: float, w: Vector) -> bool:
    """Whether the gas on the edge is lower than its liquid, if it has one."""
    set_composition(fluid, w)
    return abs(fluid.isotherm.V_min / solve_volume(fluid, w, P, STABLE) - real_root(fluid, w, P, False, nan)) < 1e-6


@compiled
def _slide(fluid: Fluid, P: float, d: Vector, x: Vector, heavy: int, w: Vector) -> None:
    """A pattern search in ln x, which ends as soon as it is below the plane."""
    steps, lowest = vector(fluid.N), _on_edge(fluid, P, d, x, heavy, 20, w)
    steps[:] = 0.7
    for move in range(12 * fluid.N):
        i = move % fluid.N
        if i != heavy and x[i] > 1e-5 and lowest > 0.0:
            kept, x[i] = x[i], x[i] * exp(steps[i])
            distance = _on_edge(fluid, P, d, x, heavy, 20, w)
            x[i], steps[i] = (x[i], 1.5 * steps[i]) if distance < lowest else (kept, -0.5 * steps[i])
            lowest = min(lowest, distance)
    _on_edge(fluid, P, d, x, heavy, 20, w)


@compiled
def find_edge(fluid: Fluid, P: float, d: Vector, gas: Vector, heavy: int, w: Vector) -> float:
    """Leave in w the lowest gas on the edge, and return its share of the heavy component."""
    x = vector(fluid.N)
    for i in range(fluid.N):
        x[i] = gas[i] + _ESCORT * (fluid.pure[i].Tc > fluid.pure[heavy].Tc and d[i] > D_OF_ABSENT)
    if _on_edge(fluid, P, d, x, heavy, 10, w) < _HOPELESS and _is_cliff(fluid, P, w):
        _slide(fluid, P, d, x, heavy, w)
    return w[heavy]
