"""Where the stability test starts its trial phases."""

from math import inf, log, nan

from .density import LIQUID, STABLE, VAPOR
from .fluid import PURE_TC, Fluid, mole_average, pure_fluid, set_temperature, temperature
from .jit import compiled
from .linear import dot
from .memory import Pointer, at, copy, stack, vector
from .phase import ln_phi
from .pure import wilson_ln_K
from .split import Split, composition, count, enrichment, fugacity_row, packing_of, volume_of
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
def _halfway(fluid: Fluid, split: Split, p: int, q: int, ln_w: Pointer) -> float:
    first, second = composition(split, p), composition(split, q)
    lighter = min(mole_average(fluid, first, PURE_TC), mole_average(fluid, second, PURE_TC))
    if temperature(fluid) > _WARMEST_MIDDLE * lighter:
        return nan
    for i in range(fluid.N):
        ln_w[i] = log(max(first[i] + second[i], 1e-300))
    return LIQUID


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
    if trial < 4 + N:  # nearly pure, the rest as in an ideal solution
        if d[trial - 4] - pure[trial - 4] < log(_RICH_ACTIVITY):
            return nan
        for i in range(N):
            ln_w[i] = max(d[i] - pure[i], -700.0)
        ln_w[trial - 4] += 14.0
        return LIQUID
    p = trial - 4 - N
    return _halfway(fluid, split, p, (p + 1) % phases, ln_w) if phases > 2 or p < phases - 1 else nan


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
    verdict, last_seen = 0.0, 0.0
    for trial in range(4 + fluid.N + count(split) if fluid.N > 1 else 0):
        near = _start(fluid, P, split, d, pure, trial, ln_w)
        for attempt in range(2):
            if not near == near:
                break
            distance = descend(fluid, P, split, d, ln_w, near)
            if distance < 0.0:
                return distance
            if not distance == distance:
                verdict = nan
            # A trial can stop in a shallow hollow of its own, short of a deeper one on the way to a known phase.
            is_new = attempt == 0 and 0.0 < distance < 0.5 and abs(distance - last_seen) > 0.05 * distance
            last_seen = distance if is_new else last_seen
            near = _halfway(fluid, split, _nearest(split), count(split), ln_w) if is_new else nan
    return verdict
