"""The hunt's checks of bubble points, dew points and labels, against TP flashes along a line."""

import numpy as np

from .hunt_inputs import P_RANGE, T_RANGE, bisect
from .hunt_subject import CROWDED, FALSE_NONE, MISLABELLED, UNCONVERGED, WRONG, refusal
from .inputs import R

SCANS = {"P": np.geomspace(*P_RANGE, 30), "T": np.geomspace(*T_RANGE, 30)}
SIDES = np.exp(np.outer(10.0 ** -np.arange(2, 10), [-1, 1]))  # several, since a region may be narrow
FALLS = np.geomspace(1, 0.02, 12)
TRACE = 1e-3  # the most of a new phase, just inside its boundary


def _new_amount(kind, flashes):
    """The vapour's share at a bubble point, and the liquids' at a dew point."""
    if kind == "bubble":
        return flashes.vapor_fraction
    return np.where(flashes.vapor_fraction > 0, flashes.fractions[..., 1:].sum(axis=-1), 1.0)


def _is_edge(subject, sides, amount):
    """Whether the second of two close flashes has a trace of a new phase, and the judge upholds both."""
    grows = sides.stable.all() and sides.n_phases[1] == sides.n_phases[0] + 1 and 0 < amount < TRACE
    return grows and not (subject.fault(sides, 0) or subject.fault(sides, 1))


def _scanned_point(subject, kind, line, grid, scan):
    """Where flashes along a line show a stable bubble or dew point, or None."""
    absent = _new_amount(kind, scan) == 0
    for k in np.flatnonzero(absent[1:] != absent[:-1]):
        outside, inside = (grid[[k]], grid[[k + 1]]) if absent[k] else (grid[[k + 1]], grid[[k]])
        ends = np.concatenate(bisect(lambda at: _new_amount(kind, line(at)) == 0, outside, inside, 20))
        sides = line(ends)
        if _is_edge(subject, sides, _new_amount(kind, sides)[1]):
            return ends[0]
    return None


def _sides_fault(line, at, phases):
    """The new phase must be absent on one side of the point and present on the other."""
    sides = line(at * SIDES)
    counts = np.sort(sides.n_phases, axis=1)
    # As an all but pure liquid does. The nearest sides may differ in G by less than a flash resolves.
    boils_at_once = abs(np.log(sides.V[-2, 1] / sides.V[-2, 0])) > 1e-3
    if sides.status.any() or boils_at_once or ((counts[:, 0] == phases - 1) & (counts[:, 1] >= phases)).any():
        return None
    return f"it has {phases} phases at {at:.9g}, but flashes on its two sides have {sides.n_phases.tolist()}"


def _point_fault(subject, kind, answer, fixed):
    new = answer.fractions[0, 0] if kind == "bubble" else 1 - answer.fractions[0, 0]
    if not (abs(new) < 1e-12 and all(abs(getattr(answer, name)[0] / at - 1) < 1e-9 for name, at in fixed.items())):
        return f"fractions {answer.fractions[0]} at T = {answer.T[0]} K and P = {answer.P[0]} Pa are not what was asked"
    return subject.fault(answer, 0, incipient=True)


def _needs_fourth_phase(subject, line, free):
    """Over all that a request searches. Four phases may lie between two flashes of three, of which one has a vapour."""
    scan = line(np.geomspace(*((0.3 * min(subject.fluid.Tc), T_RANGE[1]) if free == "T" else (P_RANGE[0], 1e9)), 600))
    three, boils = scan.n_phases == 3, scan.vapor_fraction > 0
    return (three & ~scan.stable).any() or (three[1:] & three[:-1] & (boils[1:] != boils[:-1])).any()


def _is_named_demixing(subject, kind, T, P):
    """Where a dense fluid divides as it is compressed, the manual promises the point to a request for its branch."""
    fluid, sides = subject.fluid, subject.flash(T=T, P=P * SIDES[2])
    is_dense = sides.V[0] < 0.6 * fluid.z @ (0.3 * R * np.array(fluid.Tc) / fluid.Pc)
    named = subject.ask(f"{kind}_point", T=[T], branch="retrograde" if kind == "bubble" else "normal")
    return is_dense and sides.n_phases[1] > sides.n_phases[0] and named.stable[0] and abs(named.P[0] / P - 1) < 1e-5


def _point_verdict(subject, kind, name, value):
    free = "P" if name == "T" else "T"

    def line(at):
        return subject.flash(**{name: value, free: at})

    answer = subject.ask(f"{kind}_point", **{name: [value]})
    status, at = answer.status[0], getattr(answer, free)[0]
    if not status and answer.stable[0]:
        why = _point_fault(subject, kind, answer, {name: value}) or _sides_fault(line, at, answer.n_phases[0])
        return why and (WRONG, why)
    outcome, why = refusal(status) if status else (WRONG, f"metastable, at {free} = {at:.7g}")
    scan = line(SCANS[free])
    if found := _scanned_point(subject, kind, line, SCANS[free], scan):
        if outcome == FALSE_NONE and free == "P" and _is_named_demixing(subject, kind, value, found):
            return None
        return outcome, f"{why}; flashes show a stable one at {free} = {found:.7g}"
    if outcome == UNCONVERGED:
        return CROWDED if _needs_fourth_phase(subject, line, free) else UNCONVERGED, why
    return None


def check_point(subject, kind, name, value):
    """Asks for the "bubble" or "dew" point at this value of `name`, which is T or P."""
    subject.record(kind, _point_verdict(subject, kind, name, value), f"{kind}_point", **{name: value})


def _bubble_pressure(subject, x, T, P):
    """Where a lighter phase bubbles out of the phase x as its pressure falls from P, or None."""

    def line(at):
        return subject.mix.flash(x, T=T, P=at, threads=1)

    def is_lightest(at):
        return ~(line(at).fractions[:, 0] < 0.5)

    grid = P * FALLS
    if not (k := is_lightest(grid).argmin()):
        return None
    sides = line(np.concatenate(bisect(is_lightest, grid[[k - 1]], grid[[k]], 20)))
    # A gas that sheds liquid passes one half smoothly, and a liquid's first bubble makes a jump.
    bubbles = sides.stable.all() and sides.n_phases[1] > sides.n_phases[0] and sides.fractions[1, 0] < TRACE
    return sides.P[1] if bubbles else None


def check_labels(subject, states):
    for k in np.flatnonzero(states.vapor_fraction > 0):
        T, P = states.T[k], states.P[k]
        found = _bubble_pressure(subject, states.x[k, 0], T, P)
        why = found and f"a lighter phase bubbles out of the 'vapor' at P = {found:.7g}"
        subject.record("label", why and (MISLABELLED, f"{why}; the state has {states.n_phases[k]} phases"), T=T, P=P)
