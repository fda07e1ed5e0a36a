"""Flashes near critical points and at random states, judged by independent code."""

from collections import Counter

import numpy as np

from . import critical_judge, inputs
from . import flash_judge as judge
from .ours import Ours, phases_of
from .peers import CoolProp, Feos, Thermopack, VleThermo, Yaeos, answer
from .pool import in_workers
from .report import code_for, share

GIBBS_TOLERANCE = 1e-10  # in G/RT, above the best answer of any library
OUTCOMES = ("error", "missed the split", "split with higher G")
BATCH = 200


def _flash_code(fluid, T, P):
    return code_for(fluid, f"flash(f.z, T={float(T)!r}, P={float(P)!r})")


def _energy(library, fluid, T, P):
    """G/RT of a library's answer and its number of phases; NaN for an error or an answer that is no split."""
    try:
        fractions, x = answer(library.flash(T, P))
    except Exception:  # thermopack raises a bare Exception
        return np.nan, 0
    if not ((fractions >= 0).all() and (x >= 0).all() and np.abs(fractions @ x - fluid.z).max() < 1e-4):
        return np.nan, 0
    return judge.gibbs(fluid, T, P, fractions, x / x.sum(axis=1, keepdims=True)), len(fractions)


def _outcome(G, phases, best):
    if np.isnan(G):
        return "error"
    if G > best + GIBBS_TOLERANCE:
        return "missed the split" if phases == 1 else "split with higher G"
    return "right"


def _single_fault(ours, fluid, T, P):
    """The judge's own word on one flash, which stands even if every peer fails."""
    flash = ours.mix.flash(fluid.z, T=T, P=P)
    fractions, x, V = map(np.array, zip(*((p.fraction, p.z, p.V) for p in flash.phases), strict=True))
    return judge.fault(fluid, T, P, fractions, x, V) or judge.stability_fault(fluid, T, P, x, flash.stable, -1e-9)


def _near_critical(report, options):
    kinds = (Ours, Thermopack, CoolProp, Yaeos, VleThermo, Feos) if options.peers else (Ours, Thermopack)
    tallies = {kind.name: Counter() for kind in kinds}
    for size in (2, 5, 10):
        fluid = inputs.standard(size)
        libraries = [kind(fluid) for kind in kinds if kind is not CoolProp or size <= 5]  # too slow beyond that
        critical = critical_judge.scan(fluid)[0]
        for T, P in inputs.near_critical_states(critical.T, critical.P, 2 if options.quick else 14):
            energies = [_energy(library, fluid, T, P) for library in libraries]
            best = np.nanmin([judge.gibbs(fluid, T, P, [1.0], [fluid.z]), *(G for G, _ in energies)])
            outcomes = [_outcome(G, phases, best) for G, phases in energies]
            if why := _single_fault(libraries[0], fluid, T, P) if outcomes[0] == "right" else outcomes[0]:
                report.case("Wrong near a critical point", _flash_code(fluid, T, P), why)
                outcomes[0] = "refuted" if outcomes[0] == "right" else outcomes[0]
            for library, outcome in zip(libraries, outcomes, strict=True):
                tallies[library.name][outcome] += 1
    report.table("Flash near critical points", "Library", "States", "Wrong", *OUTCOMES, "Target", "Verdict")
    report.note("Wrong: an error, or G more than 1e-10 RT above the best answer. Ours must pass the judge's tests too.")
    for name, tally in tallies.items():
        wrong = tally.total() - tally["right"]
        verdict = (0, report.verdict(not wrong)) if name == Ours.name else ("", "")
        report.row(name, tally.total(), share(wrong, tally.total()), *(tally[key] for key in OUTCOMES), *verdict)


def judge_batch(index, seed, points=BATCH):
    """Flashes one random batch. Returns counts, and (kind, code, reason) for each failure."""
    fluid, T, P = inputs.random_flashes(index, seed, BATCH)
    flashes = fluid.mixture().flash(fluid.z, T=T[:points], P=P[:points], threads=1)
    tally, cases = Counter(), []
    for k in range(points):
        kind, why = _judge_point(fluid, T[k], P[k], flashes, k, tally)
        if why:
            tally[kind] += 1
            cases.append((kind, _flash_code(fluid, T[k], P[k]), why))
    return tally, cases


def _judge_point(fluid, T, P, flashes, k, tally):
    if flashes.status[k]:
        return "not converged", f"status {flashes.status[k]}"
    fractions, x, V = phases_of(flashes, k)
    stable = flashes.stable[k]
    tally[len(x)] += 1
    if why := judge.fault(fluid, T, P, fractions, x, V):
        return "wrong", why
    if why := judge.stability_fault(fluid, T, P, x, stable):
        return "wrong stability", why
    if not stable and len(x) < 3:
        return "not converged", f"flagged as unstable with {len(x)} phases"
    tally["fourth phase"] += not stable
    return None, None


def _random(report, options):
    count = options.count or (2000 if options.quick else 1_000_000)
    tally = Counter()
    report.table(f"{count:,} random flashes", "Outcome", "Count", "Target", "Verdict")
    batches = [(index, options.seed, min(BATCH, count - start)) for index, start in enumerate(range(0, count, BATCH))]
    for (index, seed, _), result in in_workers(judge_batch, batches, options.workers):
        if result is None:
            code = f"f, T, P = random_flashes({index}, {seed}); f.mixture().flash(f.z, T=T, P=P)"
            report.case("hang or crash", code, "the batches after this one were not run")
            tally["hang or crash"] += 1
            break
        counts, cases = result
        tally.update(counts)
        for kind, code, why in cases:
            report.case(kind, code, why, wrong=kind != "not converged")
    report.row("one / two / three phases", " / ".join(f"{tally[phases]:,}" for phases in (1, 2, 3)), "", "")
    report.row("three phases, rightly flagged as unstable", tally["fourth phase"], "", "")
    for title, kind, limit in (
        ("hang or crash", "hang or crash", 0),
        ("wrong: balance, fugacities, volumes or Gibbs energy", "wrong", 0),
        ("wrong stability, by a search of every flash", "wrong stability", 0),
        ("flagged as not converged", "not converged", count // 100_000),
    ):
        report.row(title, tally[kind], f"≤ {limit}" if limit else 0, report.verdict(tally[kind] <= limit))
    report.note("100 to 700 K and 1 kPa to 100 MPa; a fifth of the mixtures hold water, and start at 250 K.")


def run(report, options):
    _near_critical(report, options)
    _random(report, options)
