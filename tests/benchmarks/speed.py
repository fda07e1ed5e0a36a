"""Each job beside the peers that can be fastest at it. A time counts only if the answers agree."""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from . import inputs, modern
from .modern_peers import Aga8, ModernFeos, ModernThermopack
from .ours import Ours
from .peers import CaloricThermopack, CoolProp, Feos, GuidedThermopack, Thermopack, VleThermo, Yaeos, answer
from .report import duration
from .timing import best_times

RTOL = 2e-5  # the peers run at their default tolerances
MAY_RAISE = 0.05  # a peer that raises at a larger share of the states is dropped
FLASH_COPIES = 10  # the array of flashes holds the grid of states this many times


def same_values(ours, theirs, rtol=RTOL):
    return np.shape(ours) == np.shape(theirs) and np.allclose(ours, theirs, rtol=rtol, atol=0)


def same_ln_phi(ours, theirs):
    return np.shape(ours) == np.shape(theirs) and np.allclose(ours, theirs, rtol=0, atol=RTOL)


def same_locus(ours, theirs):
    return same_values(ours, theirs, rtol=2e-3)  # ours is interpolated


def same_split(ours, theirs):
    if ours is None or len(ours[0]) != len(theirs[0]):
        return False
    first, second = (np.column_stack(split)[np.argsort(split[1][:, -1])] for split in (ours, theirs))
    return np.allclose(first, second, rtol=0, atol=RTOL)


def same_outlet(ours, theirs):
    return same_values(ours[0], theirs[0]) and same_split(ours[1], theirs[1])


def _distance(points, curve):
    """Of the farthest point from the chords of a curve."""
    start, chord = curve[:-1], np.diff(curve, axis=0)
    offset = points[:, None] - start
    along = np.clip((offset * chord).sum(axis=2) / np.maximum((chord**2).sum(axis=1), 1e-30), 0, 1)
    return np.linalg.norm(offset - along[..., None] * chord, axis=2).min(axis=1).max()


def same_tie_lines(ours, theirs):
    first, second = (np.column_stack([np.log(P), x, y]) for P, x, y in (ours, theirs))
    return max(_distance(first, second), _distance(second, first)) < 5e-3


def same_envelope(ours, theirs):
    """Whether the peer's curve runs through our points, and as high in T and P. Ours may go on below its ends."""
    mine, curve = np.log(ours).T, np.log(theirs).T
    gap = _distance(mine[(mine >= curve.min(axis=0)).all(axis=1)], curve)
    return gap < 5e-3 and np.abs(mine.max(axis=0) - curve.max(axis=0)).max() < 5e-3


def spacing(envelope):
    """The mean step in (ln T, ln P)."""
    return np.linalg.norm(np.diff(np.log(envelope)), axis=0).mean()


@dataclass(frozen=True)
class Job:
    key: str
    title: str
    method: str
    targets: dict  # peer's time over ours, by number of components
    peers: tuple
    agree: Callable = same_values
    states: tuple = ((),)
    eos: str = "PR"
    fluid: Callable = inputs.standard  # by number of components


def _all(first, rest=None):
    """The target for 2 components, and that for 10, which 5 and 20 are only shown beside."""
    return dict.fromkeys(inputs.FEEDS) | {2: first, 10: rest or first}


def _modern(key, eos, peer, size, targets, one_phase, flash):
    """The jobs ln φ and flash, each given by its feed, T and P."""
    for (name, method, agree), target, (feed, *state) in zip(
        (("ln φ", "ln_phi", same_ln_phi), ("flash", "flash", same_split)), targets, (one_phase, flash), strict=True
    ):
        row = f"{key}-{method.replace('_', '-')}"
        yield Job(row, f"{eos} {name}", method, {size: target}, (peer,), agree, (tuple(state),), eos, feed)


_WET_LIQUID, _WET_GAS = (modern.WET_LIQUID, 298.15, 1e7), (modern.WET_GAS, 283.15, 7e6)
_GERG = dict(eos="GERG-2008", fluid=modern.GAS)
_POINT = (inputs.LN_PHI_STATE,)
_ARRAY = (tuple(np.linspace(0.99, 1.01, 10_000) * value for value in inputs.LN_PHI_STATE),)
_GRID = tuple(inputs.FLASH_STATES)
_CRITICAL_PEERS = (VleThermo, Thermopack)
_VALVE = dict(states=(inputs.VALVE,), fluid=CaloricThermopack.standard)

JOBS = (
    Job("critical-point", "Critical point, no guess", "critical_point", _all(3, 25), _CRITICAL_PEERS),
    Job("critical-points", "All critical points, with stability", "critical_points", {2: 30, 5: 30}, (CoolProp,)),
    Job("locus", "Binary critical locus", "critical_locus", {2: 5}, (Feos,), same_locus),
    Job("flash", "TP flash with stability", "flash", _all(5), (Thermopack,), same_split, _GRID),
    Job("flash-array", "TP flash in an array, per point", "flash", _all(5), (Thermopack,), same_split, _GRID),
    Job(
        "ph-flash", "PH flash", "throttle", {2: 4, 10: 4}, (CaloricThermopack, GuidedThermopack), same_outlet, **_VALVE
    ),
    Job("bubble", "Bubble pressure", "bubble_pressure", _all(5), (Thermopack, Yaeos), states=((inputs.BUBBLE_T,),)),
    Job("envelope", "Envelope", "envelope", _all(10), (Thermopack,), same_envelope),
    Job("pxy", "P-x-y diagram", "pxy_diagram", {2: None}, (Thermopack,), same_tie_lines, ((inputs.PXY_T,),)),
    Job("ln-phi-array", "ln φ in an array, per point", "ln_phi_array", _all(3), (VleThermo,), same_ln_phi, _ARRAY),
    Job("ln-phi", "ln φ, one call", "ln_phi", _all(1), (VleThermo,), same_ln_phi, _POINT),
    Job("saft-ln-phi", "PC-SAFT ln φ", "ln_phi", {2: 4, 5: 4}, (Feos, Yaeos), same_ln_phi, _POINT, "PC-SAFT"),
    Job("saft-critical", "PC-SAFT critical point", "critical_point", {2: 5, 5: 5}, (Feos, Thermopack), eos="PC-SAFT"),
    Job("saft-flash", "PC-SAFT flash", "flash", {2: 5, 5: 5}, (Feos, Thermopack), same_split, _GRID, "PC-SAFT"),
    *_modern("cpa", "CPA", ModernThermopack, 3, (20, 30), _WET_LIQUID, _WET_GAS),
    *_modern("sites", modern.SITES, ModernFeos, 3, (10, 15), _WET_LIQUID, _WET_GAS),
    *_modern("polar", "PCP-SAFT", ModernFeos, 3, (4, 5), (modern.POLAR, 320.0, 2e7), (modern.POLAR, 320.0, 5e6)),
    *_modern("mie", "SAFT-VR Mie", ModernFeos, 2, (8, 10), (modern.ALKANES, 300.0, 2e7), (modern.ALKANES, 300.0, 5e6)),
    Job("gerg-state", "GERG-2008 Z and speed of sound", "metering", {10: 1}, (Aga8,), states=((320.0, 1e7),), **_GERG),
    Job("gerg-flash", "GERG-2008 flash", "flash", {10: 30}, (ModernThermopack,), same_split, ((240.0, 5e6),), **_GERG),
)
ROWS = (*(job.key for job in JOBS), "threads")


def _our_entry(job, fluid):
    """The functions to time, the points that each one solves, and the answer at each state."""
    ours = Ours(fluid, job.eos)
    if job.key == "flash-array":
        call = ours.flash_array(*np.tile(np.transpose(job.states), FLASH_COPIES))
        return [call.run], len(job.states) * FLASH_COPIES, answer(call)[: len(job.states)]
    calls = [getattr(ours, job.method)(*state) for state in job.states]
    return [call.run for call in calls], np.size(job.states[0][:1]) or 1, [answer(call) for call in calls]


def answers(key, size):
    """Our answers for one row, to look into a failure."""
    job = next(job for job in JOBS if job.key == key)
    return _our_entry(job, job.fluid(size))[2]


def _peer_entry(job, fluid, peer, expected, report):
    """The functions to time and the last answer; None for a peer that fails or disagrees with us."""
    library = peer(fluid, job.eos)
    label = f"{job.title}, {len(fluid.z)} components: {peer.name}"
    runs, found = [], None
    for state, ours in zip(job.states, expected, strict=True):
        call = getattr(library, job.method)(*state)
        try:
            found = answer(call)
        except Exception:  # thermopack raises a bare Exception
            continue
        if not job.agree(ours, found):
            where = f" at {state}" if len(job.states) > 1 else ""
            report.note(f"{label} is dropped: its answer differs from ours{where}.")
            return None
        runs.append(call.run)
    if raised := len(job.states) - len(runs):
        if raised > MAY_RAISE * len(job.states):
            report.note(f"{label} is dropped: it raises an error.")
            return None
        report.note(f"{label} raises at {raised} of {len(job.states)} states, which are left out of its mean.")
    return runs, found


def _race(job, size, report, quick):
    fluid, target = job.fluid(size), job.targets[size]
    asked = f"{target}×" if target else ""
    code = f"from benchmarks.speed import answers; answers({job.key!r}, {size})"
    try:
        runs, points, expected = _our_entry(job, fluid)
    except Exception as error:  # one broken job must not lose the other rows
        report.case("Errors", code, f"{job.key}: {error!r}")
        return report.row(job.title, size, "error", "", "", "", asked, report.verdict(False))
    entries = {peer.name: entry for peer in job.peers if (entry := _peer_entry(job, fluid, peer, expected, report))}
    if not entries:
        report.case("Answers that no peer confirms", code, job.key)
        return report.row(job.title, size, "unconfirmed", "", "", "", asked, report.verdict(False))
    ours, *theirs = best_times([runs, *(entry[0] for entry in entries.values())], quick)
    best, name = min(zip(theirs, entries, strict=True))
    ours, best = ours / points, best / (np.size(job.states[0][:1]) or 1)
    fair = job.key != "envelope" or _is_as_fine(expected[0], entries[name][1], size, report)
    if job.key == "pxy":
        report.note(f"{job.title}: {len(expected[0][0])} tie lines; the peer has {len(entries[name][1][0])}.")
    verdict = report.verdict(fair and best / ours >= target) if target else ""
    report.row(job.title, size, duration(ours), name, duration(best), f"{best / ours:.2f}×", asked, verdict)


def _is_as_fine(ours, theirs, size, report):
    report.note(
        f"Envelope, {size} components: {len(ours[0])} points with a mean step of {spacing(ours):.3f} in (ln T, ln P); "
        f"the peer has {len(theirs[0])} and {spacing(theirs):.3f}. Our step may be no larger."
    )
    return spacing(ours) <= spacing(theirs)


def _threads(size, report, quick):
    fluid = inputs.standard(size)
    for title, method, copies in (("ln φ", "ln_phi_array", 10_000), ("TP flash", "flash_array", 50)):
        T, P = np.tile(np.transpose(_GRID), copies // 10 if quick else copies)
        runs = [getattr(Ours(fluid, threads=threads), method)(T, P).run for threads in (1, 2)]
        first, second = (run()[1] if method == "flash_array" else run() for run in runs)
        if not np.array_equal(first, second, equal_nan=True):
            report.case("Answers that depend on the threads", f"standard({size})", title)
        one, two = (seconds / len(T) for seconds in best_times([[run] for run in runs], quick, time.perf_counter))
        cells = duration(two), "our one thread", duration(one), f"{one / two:.2f}×", "1.8×"
        report.row(f"{title} in an array on two threads", size, *cells, report.verdict(one / two >= 1.8))


def run(report, options):
    report.table("Speed", "Job", "Components", "Ours", "Against", "Theirs", "Theirs / ours", "Target", "Verdict")
    report.note("Process CPU time on one thread (two-thread rows: wall clock), the best of interleaved rounds.")
    report.note(
        "Models are built beforehand. The time includes reading the answer, in every library: each phase's fraction, "
        "composition and label; T, P and V of a critical point; the arrays of a curve."
    )
    rows = options.only or ROWS
    for job in JOBS:
        for size in job.targets:
            if job.key in rows and size in options.sizes:
                _race(job, size, report, options.quick)
    for size in [size for size in options.sizes if size in inputs.FEEDS] if "threads" in rows else ():
        _threads(size, report, options.quick)
