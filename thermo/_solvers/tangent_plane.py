"""Michelsen's (1982) stability test: is there a phase below the tangent plane of the Gibbs energy?

The plane is given by d_i = ln x_i + ln φ_i of the phases that lie on it.
"""

from math import exp, inf, log, nan, sqrt

from .density import LIQUID, STABLE, VAPOR
from .fluid import Fluid, pure_fluid, set_temperature, temperature
from .jit import compiled
from .linear import dot, factorise, solve
from .memory import Pointer, at, copy, fill, stack, vector
from .phase import ln_phi, ln_phi_dn
from .pure import wilson_ln_K
from .split import Split, composition, count, enrichment, fugacity_row, packing_of, volume_of

# A distance below these proves instability. A split's own plane is only as exact as its fugacities.
_FEED_TOLERANCE, _SPLIT_TOLERANCE = 1e-11, 1e-9
# A phase rich in a component needs about its mole fraction as activity, so only these components get a trial.
_RICH_ACTIVITY = 0.2
_SLOW = 0.1  # substitution gives way to Newton's method when the squared error falls by less than this


@compiled
def _to_fractions(N: int, ln_w: Pointer, w: Pointer) -> None:
    """Normalise ln w, and fill in w."""
    highest, total = -inf, 0.0
    for i in range(N):
        highest = max(highest, ln_w[i])
    for i in range(N):
        w[i] = exp(ln_w[i] - highest)
        total += w[i]
    shift, inverse = highest + log(total), 1.0 / total
    for i in range(N):
        ln_w[i] -= shift
        w[i] *= inverse


@compiled
def _distance(N: int, d: Pointer, ln_w: Pointer, w: Pointer, phi: Pointer, r: Pointer) -> tuple[float, float]:
    """The height of w above the plane and its squared slope; r is the gradient."""
    for i in range(N):
        r[i] = ln_w[i] + phi[i] - d[i]
    distance, error = dot(N, w, r), 0.0
    for i in range(N):
        r[i] -= distance
        # A trace that is about to grow counts by what it will become.
        error += (w[i] if r[i] > -1.0 else exp(min(ln_w[i] - r[i], 0.0))) * r[i] * r[i]
    return distance, error


@compiled
def _newton_step(fluid: Fluid, w: Pointer, V: float, r: Pointer, step: Pointer) -> None:
    """The change of ln w, from the Hessian scaled by √w."""
    N, Phi, H = fluid.N, fluid.A, fluid.B
    root, y = vector(), vector()
    ln_phi_dn(fluid, w, V, Phi)
    for i in range(N):
        root[i] = sqrt(w[i])
        y[i] = -root[i] * r[i]
    for i in range(N):
        for j in range(N):
            H[i * N + j] = root[i] * root[j] * Phi[i * N + j]
        H[i * N + i] += 1.0
    factorise(N, H)
    solve(N, H, y)
    scale = min(1.0, 0.7 / sqrt(dot(N, y, y)))
    for i in range(N):
        step[i] = scale * (y[i] / root[i] if w[i] > 1e-200 else -r[i])


@compiled
def _falls_to_known(
    split: Split, d: Pointer, ln_w: Pointer, w: Pointer, packing: float, r: Pointer, distance: float, error: float
) -> bool:
    """Whether w is in the parabolic bowl around a phase on the plane: Michelsen's test for a trivial solution."""
    for p in range(count(split)):
        if not 0.7 < packing / packing_of(split)[p] < 1.4:
            continue
        x, phi = composition(split, p), fugacity_row(split, p)
        apart, slope = 0.0, 0.0
        for i in range(split.N):
            apart += (w[i] - x[i]) * (ln_w[i] - d[i] + phi[i])
            slope += (w[i] - x[i]) * r[i]
        # The last test keeps stiff directions from hiding a soft one.
        if apart < 0.1 and abs(2.0 * distance - slope) < 0.2 * slope and error * apart < 2.0 * slope * slope:
            return True
    return False


@compiled
def _descend(fluid: Fluid, P: float, split: Split, d: Pointer, ln_w: Pointer, near: float) -> float:
    """Follow a trial phase downhill. Return its distance if that is negative, 0 if it is not, NaN if undecided.

    The trial is left in the split's first free row.
    """
    N, row = fluid.N, count(split)
    w, phi = composition(split, row), fugacity_row(split, row)
    r, step, start = vector(), vector(), vector()
    tolerance = _FEED_TOLERANCE if row == 1 else _SPLIT_TOLERANCE
    lowest, last_error, length, newton = inf, inf, 1.0, False
    for iteration in range(300):
        _to_fractions(N, ln_w, w)
        V, packing = ln_phi(fluid, w, P, near, phi)
        distance, error = _distance(N, d, ln_w, w, phi, r)
        if V > 0.0 and distance < -tolerance:
            volume_of(split)[row], packing_of(split)[row] = V, packing
            return distance
        if V > 0.0 and distance <= lowest + 1e-14:
            flat = error < 1e-2 * min(distance * distance, 1.0) + 1e-21
            if flat or _falls_to_known(split, d, ln_w, w, packing, r, distance, error):
                return 0.0
            newton = newton or (iteration > 2 and error > _SLOW * last_error)
            if newton:
                _newton_step(fluid, w, V, r, step)
            else:
                for i in range(N):
                    step[i] = -r[i]
            copy(N, ln_w, start)
            lowest, last_error, length, near = distance, error, 1.0, packing
        elif iteration == 0 or length < 1e-6:  # no such phase, or the end of its branch of the isotherm
            return 0.0
        else:
            length *= 0.3
        for i in range(N):
            ln_w[i] = start[i] + length * step[i]
    return nan


@compiled
def pure_liquid_ln_phi(fluid: Fluid, P: float, out: Pointer) -> None:
    """ln φ of each pure component on its densest root; infinite where it has none."""
    x = stack(1)
    x[0] = 1.0
    for i in range(fluid.N):
        pure = pure_fluid(fluid, i)
        set_temperature(pure, temperature(fluid))
        if not ln_phi(pure, x, P, LIQUID, at(out, i))[0] > 0.0:
            out[i] = inf


@compiled
def _wilson_trial(fluid: Fluid, P: float, split: Split, d: Pointer, near: float, ln_w: Pointer) -> float:
    """Start lighter than the least dense phase, or heavier than the densest."""
    sign, p = 1.0 if near == VAPOR else -1.0, 0
    for other in range(count(split)):
        if sign * packing_of(split)[other] < sign * packing_of(split)[p]:
            p = other
    for i in range(fluid.N):
        ln_w[i] = d[i] - fugacity_row(split, p)[i] + sign * wilson_ln_K(fluid, i, temperature(fluid), P)
    return near


@compiled
def _start(fluid: Fluid, P: float, split: Split, d: Pointer, pure: Pointer, trial: int, ln_w: Pointer) -> float:
    """Fill in the start of a trial and return its root; NaN if that trial is not needed."""
    N, phases = fluid.N, count(split)
    if trial < 2:
        if phases > 1:
            if trial == 1:
                return nan
            copy(N, d, ln_w)  # an ideal gas
            return VAPOR
        dense = packing_of(split)[0] > 0.4
        return _wilson_trial(fluid, P, split, d, VAPOR if dense == (trial == 0) else LIQUID, ln_w)
    if trial == 2:  # an ideal solution
        if not pure[0] == pure[0]:
            pure_liquid_ln_phi(fluid, P, pure)
        for i in range(N):
            ln_w[i] = max(d[i] - pure[i], -700.0)
        return LIQUID
    if trial < 3 + N:  # nearly pure
        rich = trial - 3
        if d[rich] - pure[rich] < log(_RICH_ACTIVITY):
            return nan
        for i in range(N):
            ln_w[i] = max(d[i] - pure[i], -700.0) - 12.0
        ln_w[rich] = 0.0
        return LIQUID
    # Halfway between two phases.
    p = trial - 3 - N
    if phases == 1 or (phases == 2 and p == 1):
        return nan
    first, second = composition(split, p), composition(split, (p + 1) % phases)
    for i in range(N):
        ln_w[i] = log(max(first[i] + second[i], 1e-300))
    return LIQUID


@compiled
def _other_root(fluid: Fluid, P: float, split: Split, p: int) -> float:
    """The distance of phase p's composition on its stable root."""
    N, row = fluid.N, count(split)
    x, phi = composition(split, row), fugacity_row(split, row)
    copy(N, composition(split, p), x)
    volume_of(split)[row], packing_of(split)[row] = ln_phi(fluid, x, P, STABLE, phi)
    return dot(N, x, phi) - dot(N, x, fugacity_row(split, p))


@compiled
def _plane(split: Split, d: Pointer) -> None:
    """Each d_i from the phase that holds most of component i."""
    for i in range(split.N):
        best = 0
        for p in range(1, count(split)):
            if enrichment(split, p)[i] > enrichment(split, best)[i]:
                best = p
        d[i] = log(composition(split, best)[i]) + fugacity_row(split, best)[i]


@compiled
def forget_pure(pure: Pointer) -> None:
    """Mark the pure components' ln φ as not yet worked out for this T and P."""
    fill(1, nan, pure)


@compiled
def find_new_phase(fluid: Fluid, P: float, split: Split, pure: Pointer, on_stable_root: bool) -> float:
    """The negative distance of a phase below the split's plane, which is left in the first free row.

    It is 0 if the split is stable and NaN if a trial did not converge.
    """
    d, ln_w = vector(), vector()
    for p in range(0 if on_stable_root else count(split)):
        distance = _other_root(fluid, P, split, p)
        if distance < -_SPLIT_TOLERANCE:
            return distance
    _plane(split, d)
    verdict = 0.0
    for trial in range(3 + fluid.N + count(split) if fluid.N > 1 else 0):
        near = _start(fluid, P, split, d, pure, trial, ln_w)
        if near == near:
            distance = _descend(fluid, P, split, d, ln_w, near)
            if distance < 0.0:
                return distance
            verdict += distance
    return verdict
