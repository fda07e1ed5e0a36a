"""Critical points of random mixtures and along composition sweeps, judged by an exhaustive scan."""

from collections import Counter

import numpy as np

from . import critical_judge as judge
from . import flash_judge, inputs
from .ours import Ours, point_of
from .peers import Feos, Thermopack, VleThermo, Yaeos, answer
from .report import code_for, share

KINDS = ("wrong", "missed", "invented", "error", "wrong stability")
PEER_MIXTURES = 500
PEER_OUTCOMES = ("right", "error or NaN", "P ≤ 0", "another critical point", "not a critical point")
ALKANES = ("C1", "C2", "C3", "nC4", "nC6", "nC10")


def _hottest_faults(fluid, mix, scanned):
    from eosforge import thermo

    try:
        point = point_of(mix.critical_point(fluid.z))
    except thermo.NoSolutionError:
        if scanned:
            yield "missed", f"says none, but there is {scanned[0]}"
        return
    if point.P <= 0 or not judge.confirm(fluid, point):
        yield "invented", point
    elif scanned and point.T < scanned[0].T and not judge.same(point, scanned[0]):
        yield "wrong", f"{point} is not the hottest, {scanned[0]}"


def _list_faults(fluid, mix, scanned):
    found = mix.critical_points(fluid.z)
    points = [point_of(critical) for critical in found]
    missed, invented, overlooked = judge.compare(fluid, points, scanned)
    for kind, group in (("missed", missed), ("invented", invented), ("overlooked", overlooked)):
        yield from ((kind, point) for point in group)
    if points != sorted(points, reverse=True):
        yield "wrong", "not hottest first"
    for critical, point in zip(found, points, strict=True):
        if point not in invented and (why := flash_judge.stability_fault(fluid, *point[:2], fluid.z, critical.stable)):
            yield "wrong stability", f"{point} {why}"


def faults(fluid, scanned):
    """(method, kind, reason) for each way in which our answers for a fluid differ from the scan's."""
    from eosforge import thermo

    mix = fluid.mixture()
    for method, check in (("critical_point", _hottest_faults), ("critical_points", _list_faults)):
        try:
            yield from ((method, kind, why) for kind, why in check(fluid, mix, scanned))
        except thermo.ThermoError as error:
            yield method, "error", repr(error)


def _judge_all(title, fluids, report):
    """Prints a row for the fluids. Returns their scans."""
    scans = [judge.scan(fluid) for fluid in fluids]
    tally = Counter()
    for fluid, scanned in zip(fluids, scans, strict=True):
        for method, kind, why in faults(fluid, scanned):
            tally[kind] += 1
            if kind != "overlooked":
                report.case(f"{method}: {kind}", code_for(fluid, f"{method}(f.z)"), why)
    if tally["overlooked"]:
        report.note(f"{title}: we found {tally['overlooked']} points that the scan confirms but had overlooked.")
    sizes = Counter(min(len(scanned), 2) for scanned in scans)
    counts = [tally[kind] for kind in KINDS]
    report.row(title, len(fluids), f"{sizes[0]} / {sizes[1]} / {sizes[2]}", *counts, 0, report.verdict(not any(counts)))
    return scans


def _sweep(gas, steps):
    fractions = [1e-4, 1e-3, *np.linspace(0, 1, steps + 1)[1:-1].round(4).tolist(), 0.999, 0.9999]
    return [inputs.Fluid.of(**{gas: x, alkane: round(1 - x, 4)}) for alkane in ALKANES for x in fractions]


def _outcome(library, fluid, scanned):
    """One of PEER_OUTCOMES, with the tolerance of 1e-4 that the peers' default settings need."""
    try:
        (point,) = answer(library(fluid).critical_point())
    except Exception:  # thermopack raises a bare Exception
        return "error or NaN"
    if not np.isfinite(point).all():
        return "error or NaN"
    if point.P <= 0:
        return "P ≤ 0"
    if scanned and judge.same(point, scanned[0], 1e-4):
        return "right"
    return "another critical point" if judge.confirm(fluid, point, 1e-4) else "not a critical point"


def _compare_peers(fluids, scans, report):
    having = sum(map(bool, scans))
    title = f"Critical point, no guess: the first {len(fluids)} mixtures, of which {having} have one"
    report.table(title, "Library", *PEER_OUTCOMES, f"false point for the other {len(fluids) - having}")
    for library in (Ours, Feos, Yaeos, Thermopack, VleThermo):
        tally = Counter((bool(s), _outcome(library, fluid, s)) for fluid, s in zip(fluids, scans, strict=True))
        right, *others = (tally[True, outcome] for outcome in PEER_OUTCOMES)
        false = tally[False, "P ≤ 0"] + tally[False, "not a critical point"]
        report.row(library.name, share(right, having), *others, false)


def run(report, options):
    fluids = inputs.random_fluids(options.count or (50 if options.quick else 5000), options.seed)
    report.table("Critical points", "Set", "Mixtures", "With 0 / 1 / more points", *KINDS, "Target", "Verdict")
    report.note("Both critical_point and critical_points are judged, for T > 40 K and 0 < P < 300 MPa.")
    scans = _judge_all("Random", fluids, report)
    for gas in ("CO2", "N2", "H2S"):
        _judge_all(f"{gas} with each of {len(ALKANES)} alkanes", _sweep(gas, 4 if options.quick else 50), report)
    if options.peers:
        _compare_peers(fluids[:PEER_MIXTURES], scans[:PEER_MIXTURES], report)
