"""Where the stability test starts its trial phases."""

from math import inf, log, nan

from .density import LIQUID, STABLE, VAPOR
from .fluid import PURE_TC, Fluid, gradient, mole_average, pure_fluid, set_composition, set_temperature, temperature
from .jit import compiled
from .linear import dot
from .memory import Pointer, at, copy, stack, vector
from .phase import ln_phi, reduced_density
from .pure import wilson_ln_K
from .split import TINY, Split, composition, count, enrichment, fugacity_row, packing_of, volume_of
from .tangent_plane import SPLIT_TOLERANCE, descend

# A phase rich in a component needs about its mole fraction as activity, so only these components get a trial.
_RICH_ACTIVITY = 0.2
# A phase between two others is a liquid of the lighter one's components, so T cannot be far above their Tc.
_WARMEST_MIDDLE = 1.25


@compiled
def forget_pure(pure: Pointer) -> None:
    """Mark the pure components' ln φ as not yet worked out for this T and P."""
    pure[0] = nan


@compiled
def _pure_liquids(fluid: Fluid, P: float, pure: Pointer) -> None:
    """ln φ of each pure component on its densest root; infinite where it has none."""
    x = stack(1)
    x[0] = 1.0
    for i in range(fluid.N):
        alone = pure_fluid(fluid, i)
        set_temperature(alone, temperature(fluid))
        if not ln_phi(alone, x, P, LIQUID, at(pure, i))[0] > 0.0:
            pure[i] = inf


@compiled
def _plane(split: Split, d: Pointer) -> None:
    """Each d_i from the phase that is richest in component i."""
    for i in range(split.N):
        best = 0
        for p in range(1, count(split)):
            if enrichment(split, p)[i] > enrichment(split, best)[i]:
                best = p
        d[i] = log(composition(split, best)[i]) + fugacity_row(split, best)[i]


@compiled
def _other_root(fluid: Fluid, P: float, split: Split, p: int) -> float:
    """The distance of phase p's composition on its stable root."""
    N, row = fluid.N, count(split)
    x, phi = composition(split, row), fugacity_row(split, row)
    copy(N, composition(split, p), x)
    volume_of(split)[row], packing_of(split)[row] = ln_phi(fluid, x, P, STABLE, phi)
    return dot(N, x, phi) - dot(N, x, fugacity_row(split, p))


@compiled
def _nearest(split: Split) -> int:
    """The phase closest in composition to the last trial."""
    best, closest = 0, inf
    for p in range(count(split)):
        apart = 0.0
        for i in range(split.N):
            apart += abs(composition(split, p)[i] - composition(split, count(split))[i])
        if apart < closest:
            best, closest = p, apart
    return best


@compiled
def _between(fluid: Fluid, P: float, split: Split, d: Pointer, p: int, q: int, ln_w: Pointer) -> float:
    """Descend from places between rows p and q; return the first distance that is negative or NaN, else 0."""
    N, light, heavy = fluid.N, vector(), vector()
    if mole_average(fluid, composition(split, p), PURE_TC) > mole_average(fluid, composition(split, q), PURE_TC):
        p, q = q, p
    if temperature(fluid) > _WARMEST_MIDDLE * mole_average(fluid, composition(split, p), PURE_TC):
        return 0.0
    copy(N, composition(split, p), light)
    copy(N, composition(split, q), heavy)
    # Halfway in x, then in ln x: near a critical end point a liquid is born close to the lighter phase.
    for share in (0.0, 0.3, 0.65):
        for i in range(N):
            x, y = max(light[i], TINY), max(heavy[i], TINY)
            ln_w[i] = log(x) + share * log(y / x) if share else log(x + y)
        distance = descend(fluid, P, split, d, ln_w, LIQUID)
        if not distance >= 0.0:
            return distance
    return 0.0


@compiled
def _across(fluid: Fluid, P: float, split: Split, d: Pointer, p: int, ln_w: Pointer) -> float:
    """Near its pseudo-critical point phase p may have a twin of another density, which Wilson's K would miss.

    Start from the composition that has p's fugacities at that density. Return as `_between` does.
    """
    x, V, F_n = composition(split, p), volume_of(split)[p], vector()
    density = reduced_density(fluid, x, V)
    if not (0.2 < density < 2.4 and 0.85 < temperature(fluid) / mole_average(fluid, x, PURE_TC) < 1.15):
        return 0.0
    for other in (min(0.55, 0.6 * density), max(1.6, 1.35 * density)):
        if density > 0.7 if other < density else density < 1.4:
            packing = set_composition(fluid, x) * other / (V * density)
            gradient(fluid, x, V * density / other, F_n)
            for i in range(fluid.N):
                ln_w[i] = d[i] - F_n[i]
            distance = descend(fluid, P, split, d, ln_w, packing)
            if not distance >= 0.0:
                return distance
    return 0.0


@compiled
def _wilson(fluid: Fluid, P: float, split: Split, d: Pointer, heavier: bool, ln_w: Pointer) -> float:
    """Lighter or heavier than the least dense phase, by Wilson's K."""
    p, sign = 0, -1.0 if heavier else 1.0
    for other in range(1, count(split)):
        p = other if packing_of(split)[other] < packing_of(split)[p] else p
    for i in range(fluid.N):
        ln_w[i] = d[i] - fugacity_row(split, p)[i] + sign * wilson_ln_K(fluid, i, temperature(fluid), P)
    return LIQUID if heavier else VAPOR


@compiled
def _usurper(split: Split, d: Pointer, pure: Pointer) -> int:
    """A component, such as water, that drew the last trial into a liquid of its own; or -1."""
    row = count(split)
    for i in range(split.N if split.N > 2 and packing_of(split)[row] > 0.5 else 0):
        if composition(split, row)[i] > 0.5 and d[i] - pure[i] > -3.0:
            return i
    return -1


@compiled
def _start(fluid: Fluid, P: float, split: Split, d: Pointer, pure: Pointer, trial: int, ln_w: Pointer) -> float:
    """Fill in the start of a trial and return its root; NaN if that trial is not needed."""
    N, phases = fluid.N, count(split)
    dense_feed = phases == 1 and packing_of(split)[0] > 0.4
    if trial == 0 or trial == 3:  # lighter; a dense feed is likelier to boil than to condense
        return _wilson(fluid, P, split, d, False, ln_w) if dense_feed == (trial == 0) else nan
    if trial == 1:
        return _wilson(fluid, P, split, d, True, ln_w)
    if not pure[0] == pure[0]:
        _pure_liquids(fluid, P, pure)
    if trial == 2:  # heavier again
        usurper = _usurper(split, d, pure)
        if usurper < 0:
            return nan
        _wilson(fluid, P, split, d, True, ln_w)
        ln_w[usurper] = -700.0
        return LIQUID
    if d[trial - 4] - pure[trial - 4] < log(_RICH_ACTIVITY):
        return nan
    for i in range(N):  # nearly pure, the rest as in an ideal solution
        ln_w[i] = max(d[i] - pure[i], -700.0)
    ln_w[trial - 4] += 14.0
    return LIQUID


@compiled
def find_new_phase(fluid: Fluid, P: float, split: Split, pure: Pointer, on_stable_root: bool) -> float:
    """The negative distance of a phase below the split's plane, which is left in the first free row.

    It is 0 if the split is stable and NaN if a trial did not converge.
    """
    d, ln_w = vector(), vector()
    for p in range(0 if on_stable_root else count(split)):
        distance = _other_root(fluid, P, split, p)
        if distance < -SPLIT_TOLERANCE:
            return distance
    _plane(split, d)
    phases, verdict, last_seen = count(split), 0.0, 0.0
    for trial in range(4 + fluid.N if fluid.N > 1 else 0):
        near = _start(fluid, P, split, d, pure, trial, ln_w)
        distance = descend(fluid, P, split, d, ln_w, near) if near == near else 0.0
        # A trial can stop in a hollow of its own, short of a deeper one on the way to a known phase.
        if distance > 0.0 and abs(distance - last_seen) > 0.05 * distance:
            last_seen, distance = distance, _between(fluid, P, split, d, _nearest(split), phases, ln_w)
        if distance < 0.0:
            return distance
        verdict = verdict if distance == distance else nan
    for p in range(phases if fluid.N > 1 else 0):
        distance = _across(fluid, P, split, d, p, ln_w)
        if distance == 0.0 and (phases > 2 or p > 0):
            distance = _between(fluid, P, split, d, p, (p + 1) % phases, ln_w)
        if distance < 0.0:
            return distance
        verdict += distance
    return verdict
