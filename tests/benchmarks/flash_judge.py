"""Checks of a Peng-Robinson flash: its defining equations, its Gibbs energy, and a many-start tangent-plane search."""

import numpy as np

from . import peng_robinson as pr
from .peng_robinson import compiled

BALANCE_TOLERANCE = 1e-9
FUGACITY_TOLERANCE = 1e-7  # in ln f
VOLUME_TOLERANCE = 1e-6
UNSTABLE_BELOW = -1e-8  # tangent-plane distance over RT
UNDERFLOW = 1e-280  # a smaller mole fraction says nothing about its fugacity


def _phases(fluid, T, P, x):
    """ln(f/P) and the volume of each row of x, on its root of lowest Gibbs energy."""
    model = pr.model_of(fluid)
    a = pr.attraction(model, T)
    ln_phi, V = zip(*(pr.ln_phi(a, model.b, row, T, P, pr.STABLE) for row in np.array(x, order="C")), strict=True)
    return np.log(np.maximum(x, UNDERFLOW)) + ln_phi, np.array(V)


def gibbs(fluid, T, P, fractions, x):
    """G/RT of a split, from the pure ideal gases at T and P.

    A slack mole balance is made good at the phases' fugacities, so that it cannot pass for a lower energy.
    """
    fractions, x = np.asarray(fractions), np.asarray(x)
    ln_f, _ = _phases(fluid, T, P, x)
    return float(fractions @ (x * ln_f).sum(axis=1) + (fluid.z - fractions @ x) @ ln_f[fractions.argmax()])


def fault(fluid, T, P, fractions, x, V):
    """What is wrong with the phases given (a row of x each), or None. Stability is `lowest_distance`'s job."""
    fractions, x = np.asarray(fractions), np.asarray(x)
    if not (len(x) and (fractions > 0).all() and (x >= 0).all() and np.abs(x.sum(axis=1) - 1).max() < 1e-9):
        return f"fractions {fractions} or compositions are not physical"
    if not (error := np.abs(fractions @ x / fluid.z - 1) * np.sqrt(fluid.z)).max() < BALANCE_TOLERANCE:
        return f"the mole balance is off by {error.max():.1e}"
    ln_f, volumes = _phases(fluid, T, P, x)
    if not np.abs(V / volumes - 1).max() < VOLUME_TOLERANCE:
        return f"volumes {V} are not the stable roots {volumes}"
    if len(x) == 1:
        return None
    reference = ln_f[x.argmax(axis=0), np.arange(x.shape[1])]
    if not (error := np.abs(ln_f - reference)[x > UNDERFLOW].max()) < FUGACITY_TOLERANCE:
        return f"ln f differs by {error:.1e} between phases"
    for k in range(len(x)):
        if np.abs(x[k] - x[k - 1]).max() < 1e-7 and abs(volumes[k] / volumes[k - 1] - 1) < 1e-7:
            return "two phases are copies of one"
    if (rise := gibbs(fluid, T, P, fractions, x) - gibbs(fluid, T, P, [1.0], [fluid.z])) > 1e-10:
        return f"the split raises G/RT by {rise:.1e}"
    return None


@compiled
def _distance(a, b, T, P, plane, ln_w, root):
    """The tangent-plane distance of a trial phase and the step of successive substitution. Normalises ln_w."""
    w = np.empty(len(b))
    top = ln_w.max()
    for i in range(len(b)):
        w[i] = np.exp(ln_w[i] - top)
    total = w.sum()
    shift = top + np.log(total)
    for i in range(len(b)):
        w[i] /= total
        ln_w[i] -= shift
    step = pr.ln_phi(a, b, w, T, P, root)[0]
    for i in range(len(b)):
        step[i] = plane[i] - step[i] - ln_w[i]
    distance = -pr.dot(w, step)
    for i in range(len(b)):
        step[i] += distance
    return distance, step


@compiled
def _descend(a, b, T, P, plane, ln_w, root):
    """Successive substitution that never goes uphill, with a long stride when the steps shrink slowly."""
    distance, step = _distance(a, b, T, P, plane, ln_w, root)
    length = 1.0
    for iteration in range(300):
        if pr.dot(step, step) < 1e-16 or length < 1e-3:
            break
        trial = ln_w + length * step
        new_distance, new_step = _distance(a, b, T, P, plane, trial, root)
        if not new_distance <= distance:
            length /= 4
            continue
        ratio = pr.dot(new_step, step) / pr.dot(step, step)
        stride = length == 1 and iteration % 4 == 3 and ratio > 0
        length = 1 / max(1 - ratio, 1e-4) if stride else 1.0
        ln_w, distance, step = trial, new_distance, new_step
    return distance, ln_w


def _starts(fluid, T, P, x, count):
    """ln of trial compositions: near-pure ones, Wilson's K to several powers about each phase, and random ones."""
    size = len(fluid.z)
    rng = np.random.default_rng(0)
    ln_x = np.log(np.maximum(x, 1e-30))
    ln_K = np.log(fluid.Pc / P) + 5.373 * (1 + fluid.omega) * (1 - fluid.Tc / T)
    return [
        *np.log(np.eye(size) + 1e-10),
        *np.log(np.eye(size) + 0.2 * fluid.z),
        *(row + power * ln_K for row in ln_x for power in (-1, -0.3, -0.05, 0, 0.05, 0.3, 1)),
        *np.log(rng.dirichlet(np.full(size, 0.4), count) + 1e-12),
        *(np.log(fluid.z) + rng.normal(size=(count, size))),
    ]


def lowest_distance(fluid, T, P, x, random_starts=15):
    """The lowest distance (over RT) found from the tangent plane of the phases x, and the composition there.

    A negative distance proves the phases unstable.
    """
    model, x = pr.model_of(fluid), np.atleast_2d(x)
    a = pr.attraction(model, T)
    ln_f, _ = _phases(fluid, T, P, x)
    plane = ln_f[x.argmax(axis=0), np.arange(x.shape[1])]
    starts = _starts(fluid, T, P, x, random_starts)
    ends = [_descend(a, model.b, T, P, plane, ln_w.copy(), root) for ln_w in starts for root in (pr.LIQUID, pr.VAPOR)]
    distance, ln_w = min(ends, key=lambda end: end[0])
    return distance, np.exp(ln_w)


def stability_fault(fluid, T, P, x, stable, unstable_below=UNSTABLE_BELOW):
    """What is wrong with calling the phases x stable, or unstable; None if the search agrees."""
    distance, w = lowest_distance(fluid, T, P, x)
    if stable and distance < unstable_below:
        return f"called stable, but the tangent-plane distance is {distance:.2e} at {w.round(6).tolist()}"
    if not stable and distance > -1e-12 and lowest_distance(fluid, T, P, x, 500)[0] > -1e-12:
        return "called unstable, but no phase lies below the tangent plane"
    return None
