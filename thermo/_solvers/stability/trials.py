"""Where the stability test starts its trial phases.

A function here that descends returns the first distance that is negative or NaN, and else 0.
"""

from math import exp, inf, log, nan, sqrt

from ..._core.block import Fluid
from ..._core.layout import N, Record, Vector, sized
from ..._numerics.eigenvalue import inverse_iteration
from ..._numerics.linear import dot, factorise, factorise_shifted
from ..._runtime.compiler import compiled, shared
from ..._runtime.fluid import pure_fluid
from ..._runtime.memory import vector
from ..phase.density import LIQUID, STABLE, VAPOR, real_root
from ..phase.fugacity import ln_phi, to_fractions
from ..phase.labels import reduced_density
from ..phase.model import MEAN_TC, gradient, mole_average, set_composition, set_temperature
from ..phase.phases import LEAST_PRESENT, TINY, Phase, Phases
from ..phase.pure import wilson_ln_K
from .local import first_direction, stability_matrix
from .loops import among_loops
from .tangent_plane import D_OF_ABSENT, SPLIT_TOLERANCE, descend

# A phase rich in a component needs about its mole fraction as activity, so only these components get a trial.
_RICH_ACTIVITY = 0.2
# A phase between two others is a liquid of the lighter one's components. So T cannot be far above their Tc,
# unless pressure has packed them as tightly as a liquid.
_WARMEST_MIDDLE, _DENSE = 1.25, 0.4
_GASEOUS, _SUPERCRITICAL = 0.15, 1.05  # a phase is a gas below this packing or above this reduced temperature
_LEAST_GAS_ACTIVITY = 0.3  # the sum of the fugacities over P
_NOTICEABLE = 0.01  # a start without so small a mole fraction would lead the same way
_SOFT = 0.05  # a phase whose smallest eigenvalue is below this may be about to divide


class PureLiquids(Record):
    """Each component on its densest root. They are worked out when first needed, and serve one T and P."""

    are_known: bool
    ln_phi: Vector = sized(N)  # infinite where it has no root
    packing: Vector = sized(N)


@compiled
def _find_pure_liquids(fluid: Fluid, P: float, pure: PureLiquids) -> None:
    x = vector(1)
    x[0], pure.are_known = 1.0, True
    for i in range(fluid.N):
        alone = pure_fluid(fluid, i)
        set_temperature(alone, fluid.T)
        V, pure.packing[i] = ln_phi(alone, x, P, LIQUID, pure.ln_phi[i : i + 1])
        if not V > 0.0:
            pure.ln_phi[i] = inf


@compiled
def _plane(phases: Phases, d: Vector) -> None:
    """Each d_i from the phase that is richest in component i."""
    for i in range(phases.N):
        best = phases.phase[0]
        for p in range(1, phases.count):
            if phases.phase[p].enrichment[i] > best.enrichment[i]:
                best = phases.phase[p]
        d[i] = log(best.x[i]) + best.ln_phi[i]
        d[i] = d[i] if best.x[i] > LEAST_PRESENT else min(d[i], D_OF_ABSENT)


@compiled
def _on_root(fluid: Fluid, phases: Phases, phase: Phase, near: float) -> float:
    """The distance of a phase's composition on the root nearest to this packing."""
    trial = phases.phase[phases.count]
    trial.x = phase.x
    trial.V, trial.packing = ln_phi(fluid, trial.x, phases.P, near, trial.ln_phi)
    return dot(phase.x, trial.ln_phi) - dot(phase.x, phase.ln_phi)


@compiled
def _other_root(fluid: Fluid, phases: Phases, phase: Phase) -> float:
    """The distance of a phase's composition on a lower root, if it has one."""
    if fluid.model.is_cubic:
        return _on_root(fluid, phases, phase, STABLE)
    for liquid in range(2):
        set_composition(fluid, phase.x)
        root = real_root(fluid, phase.x, phases.P, liquid == 1, phase.packing)
        distance = _on_root(fluid, phases, phase, root) if abs(root - phase.packing) > 1e-9 * root else 0.0
        if distance < -SPLIT_TOLERANCE:
            return distance
    return 0.0


@compiled
def _nearest(phases: Phases) -> Phase:
    """The phase closest in composition to the last trial."""
    best, closest = 0, inf
    for p in range(phases.count):
        apart = 0.0
        for i in range(phases.N):
            apart += abs(phases.phase[p].x[i] - phases.phase[phases.count].x[i])
        if apart < closest:
            best, closest = p, apart
    return phases.phase[best]


@compiled
def _between(fluid: Fluid, phases: Phases, d: Vector, a: Phase, b: Phase, ln_w: Vector) -> float:
    """Descend from places between two phases."""
    light, heavy = vector(fluid.N), vector(fluid.N)
    if mole_average(fluid, a.x, MEAN_TC) > mole_average(fluid, b.x, MEAN_TC):
        a, b = b, a
    if fluid.T > _WARMEST_MIDDLE * mole_average(fluid, a.x, MEAN_TC) and a.packing < _DENSE:
        return 0.0
    light[:], heavy[:] = a.x, b.x
    # Halfway in x, then in ln x: near a critical end point a liquid is born close to the lighter phase.
    for start in range(3):
        share = 0.65 if start == 2 else 0.3 * start
        for i in range(fluid.N):
            x, y = max(light[i], TINY), max(heavy[i], TINY)
            ln_w[i] = log(x) + share * log(y / x) if share else log(x + y)
        distance = descend(fluid, phases, d, ln_w, LIQUID)
        if not distance >= 0.0:
            return distance
    return 0.0


@compiled
def _across(fluid: Fluid, phases: Phases, d: Vector, phase: Phase, ln_w: Vector) -> float:
    """Near its pseudo-critical point a phase may have a twin of another density, which Wilson's K would miss.

    Descend from the composition that has the phase's fugacities at that density.
    """
    x, V, F_n = phase.x, phase.V, vector(fluid.N)
    density = reduced_density(fluid, x, V)
    if not (0.2 < density < 2.4 and 0.85 < fluid.T / mole_average(fluid, x, MEAN_TC) < 1.15):
        return 0.0
    for denser in range(2):
        other = max(1.6, 1.35 * density) if denser else min(0.55, 0.6 * density)
        if density < 1.4 if denser else density > 0.7:
            packing = set_composition(fluid, x) * other / (V * density)
            gradient(fluid, x, V * density / other, F_n)
            for i in range(fluid.N):
                ln_w[i] = d[i] - F_n[i]
            distance = descend(fluid, phases, d, ln_w, packing)
            if not distance >= 0.0:
                return distance
    return 0.0


@compiled
def _along_soft_mode(fluid: Fluid, phases: Phases, d: Vector, phase: Phase, ln_w: Vector) -> float:
    """Near a critical end point a third phase is so like one of the two that all other trials pass it by.

    In Landau's expansion it lies along that phase's softest mode, at a distance of the order of √λ.
    """
    u, w, eigenvalue = vector(fluid.N), vector(fluid.N), 0.0
    set_composition(fluid, phase.x)
    stability_matrix(fluid, phase.x, phase.V)
    if factorise_shifted(fluid.A, _SOFT, fluid.B):
        return 0.0
    factorise(fluid.A)
    first_direction(phase.x, u)
    for _ in range(4):
        eigenvalue = inverse_iteration(fluid.A, u)[0]
    for start in range(4):
        multiple = (1.0 if start < 2 else 4.0) * (1 - 2 * (start % 2))
        for i in range(fluid.N):
            x = max(phase.x[i], TINY)
            ln_w[i] = log(x) + max(-3.0, min(3.0, multiple * sqrt(eigenvalue / x) * u[i]))
        crowding = 1.0 + to_fractions(ln_w, w)
        distance = descend(fluid, phases, d, ln_w, max(0.01, min(0.99, crowding * set_composition(fluid, w) / phase.V)))
        if not distance >= 0.0:
            return distance
    return 0.0


@compiled
def _as_ideal_gas(fluid: Fluid, phases: Phases, d: Vector, ln_w: Vector) -> float:
    """Descend from the gas that has the plane's fugacities, unless those are far too low for one or it is known.

    Wilson's K can miss it: applied to water, or to a liquid whose gas has no vapour root, it leads to a liquid.
    """
    for p in range(phases.count):
        phase = phases.phase[p]
        if phase.packing < _GASEOUS or fluid.T > _SUPERCRITICAL * mole_average(fluid, phase.x, MEAN_TC):
            return 0.0
    ln_w[:], pressure = d, 0.0
    for i in range(fluid.N):
        pressure += exp(d[i])
    distance = descend(fluid, phases, d, ln_w, VAPOR) if pressure > _LEAST_GAS_ACTIVITY else 0.0
    return 0.0 if distance >= 0.0 else distance


@compiled
def _wilson(fluid: Fluid, phases: Phases, d: Vector, heavier: bool, ln_w: Vector) -> float:
    """Lighter or heavier than the least dense phase, by Wilson's K. Return the root to start on."""
    loosest, sign = phases.phase[0], -1.0 if heavier else 1.0
    for p in range(1, phases.count):
        loosest = phases.phase[p] if phases.phase[p].packing < loosest.packing else loosest
    for i in range(fluid.N):
        ln_w[i] = d[i] - loosest.ln_phi[i] + sign * wilson_ln_K(fluid.pure[i], fluid.T, phases.P)
    return LIQUID if heavier else VAPOR


@compiled
def _usurper(trial: Phase, d: Vector, pure: Vector) -> int:
    """A component, such as water, that drew the last trial into a liquid of its own; or -1."""
    for i in range(trial.N if trial.N > 2 and trial.packing > 0.5 else 0):
        if trial.x[i] > 0.5 and d[i] - pure[i] > -3.0:
            return i
    return -1


@compiled
def _start(fluid: Fluid, phases: Phases, d: Vector, pure: PureLiquids, trial: int, ln_w: Vector) -> float:
    """Fill in the start of a trial and return its root; NaN if that trial is not needed."""
    dense_feed = phases.count == 1 and phases.phase[0].packing > _DENSE
    if trial == 0 or trial == 3:  # lighter; a dense feed is likelier to boil than to condense
        return _wilson(fluid, phases, d, False, ln_w) if dense_feed == (trial == 0) else nan
    if trial == 1:
        return _wilson(fluid, phases, d, True, ln_w)
    if not pure.are_known:
        _find_pure_liquids(fluid, phases.P, pure)
    if trial == 2:  # heavier again
        usurper = _usurper(phases.phase[phases.count], d, pure.ln_phi)
        if usurper < 0:
            return nan
        _wilson(fluid, phases, d, True, ln_w)
        start = vector(fluid.N)
        to_fractions(ln_w, start)
        ln_w[usurper] = -700.0
        return LIQUID if start[usurper] > _NOTICEABLE else nan
    if d[trial - 4] - pure.ln_phi[trial - 4] < log(_RICH_ACTIVITY):
        return nan
    for i in range(fluid.N):  # nearly pure, the rest as in an ideal solution
        ln_w[i] = max(d[i] - pure.ln_phi[i], -700.0)
    ln_w[trial - 4] += 14.0
    return LIQUID if fluid.model.is_cubic else pure.packing[trial - 4]


@shared
def find_new_phase(fluid: Fluid, phases: Phases, pure: PureLiquids, on_stable_root: bool) -> float:
    """The one verdict on stability: the negative distance of a phase below the plane, which is left as the trial.

    It is 0 if the phases are stable and NaN if a trial did not converge.
    """
    count, d, ln_w = phases.count, vector(fluid.N), vector(fluid.N)
    for p in range(0 if on_stable_root else count):
        distance = _other_root(fluid, phases, phases.phase[p])
        if distance < -SPLIT_TOLERANCE:
            return distance
    _plane(phases, d)
    verdict, last_seen = 0.0, 0.0
    for trial in range(4 + fluid.N if fluid.N > 1 else 0):
        near = _start(fluid, phases, d, pure, trial, ln_w)
        distance = descend(fluid, phases, d, ln_w, near) if near == near else 0.0
        # A trial can stop in a hollow of its own, short of a deeper one on the way to a known phase.
        if distance > 0.0 and abs(distance - last_seen) > 0.05 * distance:
            last_seen, distance = distance, _between(fluid, phases, d, _nearest(phases), phases.phase[count], ln_w)
        if distance < 0.0:
            return distance
        verdict = verdict if distance == distance else nan
    for p in range(count if fluid.N > 1 else 0):
        distance = _as_ideal_gas(fluid, phases, d, ln_w) if p == 0 else 0.0
        distance = distance or _across(fluid, phases, d, phases.phase[p], ln_w)
        if distance == 0.0 and (count > 2 or p > 0):
            distance = _between(fluid, phases, d, phases.phase[p], phases.phase[(p + 1) % count], ln_w)
        if distance == 0.0 and count > 1:
            distance = _along_soft_mode(fluid, phases, d, phases.phase[p], ln_w)
        if distance < 0.0:
            return distance
        verdict += distance
    distance = among_loops(fluid, phases, d, ln_w) if fluid.N > 1 and not fluid.model.is_cubic else 0.0
    return distance if distance < 0.0 else verdict + distance
