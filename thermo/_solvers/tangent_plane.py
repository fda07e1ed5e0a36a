"""Michelsen's (1982) stability test: is there a phase below the tangent plane of the Gibbs energy?

The plane is given by d_i = ln x_i + ln φ_i of the phases that lie on it.
"""

from math import exp, inf, nan, sqrt

from .fluid import Fluid
from .jit import compiled
from .linear import dot, factorise, solve
from .memory import Pointer, at, copy, vector
from .phase import ln_phi, ln_phi_dn, to_fractions
from .split import Split, composition, count, fugacity_row, packing_of, volume_of

# A distance below these proves instability. A split's own plane is only as exact as its fugacities.
_FEED_TOLERANCE, SPLIT_TOLERANCE = 1e-11, 1e-9
_PLAINLY = 1e-3
_SLOW = 0.1  # substitution gives way to Newton's method when the squared error falls by less than this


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
    # A shift as large as the gradient bounds the step, so that it does not leap over a hollow.
    shift = sqrt(dot(N, y, y))
    for _ in range(40):
        for i in range(N):
            row, factor = at(H, i * N), root[i]
            for j in range(N):
                row[j] = factor * root[j] * Phi[i * N + j]
            row[i] += 1.0 + shift
        if factorise(N, H):
            break
        shift = 4.0 * shift + 1e-8
    solve(N, H, y)
    for i in range(N):
        change = y[i] / root[i] if w[i] > 1e-200 else -r[i]
        step[i] = change / (1.0 + 0.25 * change) if change > 0.0 and w[i] > 1e-8 else change


@compiled
def _falls_to_known(
    split: Split, d: Pointer, ln_w: Pointer, w: Pointer, packing: float, r: Pointer, distance: float, error: float
) -> bool:
    """Whether w is in the parabolic bowl around a phase on the plane: Michelsen's test for a trivial solution."""
    for p in range(count(split)):
        if abs(packing - packing_of(split)[p]) > 0.03:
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
def descend(fluid: Fluid, P: float, split: Split, d: Pointer, ln_w: Pointer, near: float) -> float:
    """Follow a trial phase downhill. Return its distance: 0 if it joins a known phase, NaN if undecided.

    The trial is left in the split's first free row.
    """
    N, row = fluid.N, count(split)
    w, phi = composition(split, row), fugacity_row(split, row)
    r, step, start = vector(), vector(), vector()
    tolerance = _FEED_TOLERANCE if row == 1 else SPLIT_TOLERANCE
    lowest, last_error, length, newton = inf, inf, 1.0, False
    for iteration in range(300):
        to_fractions(N, ln_w, w)
        V, packing = ln_phi(fluid, w, P, near, phi)
        distance, error = _distance(N, d, ln_w, w, phi, r)
        leapt = newton and length > 0.05 and abs(packing - near) > 0.1 and distance > 0.0
        if V > 0.0 and distance <= lowest + 1e-13 and not leapt:
            volume_of(split)[row], packing_of(split)[row] = V, packing
            # A barely negative trial must be near its minimum, or the split will not find it again.
            if distance < -tolerance and (distance < -_PLAINLY or error < -1e-4 * distance):
                return distance
            if distance >= 0.0 and _falls_to_known(split, d, ln_w, w, packing, r, distance, error):
                return 0.0
            if error < 1e-2 * min(distance * distance, 1.0) + 1e-21:
                return distance if abs(distance) > tolerance else 0.0
            newton = newton or (iteration > 2 and error > _SLOW * last_error)
            if newton:
                _newton_step(fluid, w, V, r, step)
            else:
                for i in range(N):
                    step[i] = -r[i]
            copy(N, ln_w, start)
            lowest, last_error, length, near = distance, error, 1.0, packing
        elif iteration == 0 or length < 1e-6:  # no such phase, or the end of its branch of the isotherm
            if not lowest < -tolerance:
                return 0.0
            length, lowest = 0.0, inf
        else:
            length *= 0.3
        for i in range(N):
            ln_w[i] = start[i] + length * step[i]
    return nan
