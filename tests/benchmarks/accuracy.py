"""Errors of each Helmholtz model in measured critical points, before and after fitting a pair parameter.

    python tests/benchmarks/accuracy.py FOLDER [MODEL ...]

FOLDER holds a file `first__second.csv` per binary (component1, component2, x1_mole_fraction, Tc_K, Pc_MPa, flag) and
`multicomponent.csv` (a column x_NAME per component, Tc_K, Pc_kPa, flag). Flagged rows are left out.
"""

import argparse
import csv
import sys
import warnings
from pathlib import Path

import numpy as np

from eosforge import thermo

MODELS = dict.fromkeys(["vdW", "RK", "SRK", "PR", "PR78", "RK-JZ", "BWR", "BWRS", "PC-SAFT"], "kij")
MODELS |= {"RK-JZ": "theta", "BWR": "eta1"}
FEWEST = 3  # points of a binary that is fitted
OBJECTIVES = {"T and P": 1, "P alone": {"T": 0}}


def read(path):
    lines = [line for line in path.read_text(encoding="utf-8-sig").splitlines() if not line.startswith("#")]
    return [row for row in csv.DictReader(lines) if not row["flag"]]


def binaries(folder):
    """Names and columns by binary."""
    result = {}
    for rows in filter(None, map(read, sorted(folder.glob("*__*.csv")))):
        x, T, P = np.array([[float(row[key]) for key in ("x1_mole_fraction", "Tc_K", "Pc_MPa")] for row in rows]).T
        result[rows[0]["component1"], rows[0]["component2"]] = {"z": x, "T": T, "P": P * 1e6}
    return result


def other_points(folder, unfitted):
    """Composition by name, Tc and Pc of the multicomponent set and of binaries with too few points to fit."""
    for row in read(folder / "multicomponent.csv"):
        z = {key[2:].replace("_", " "): float(value) for key, value in row.items() if key.startswith("x_")}
        yield {name: x for name, x in z.items() if x}, float(row["Tc_K"]), float(row["Pc_kPa"]) * 1e3
    for (first, second), columns in unfitted.items():
        for x, T, P in zip(*columns.values(), strict=True):
            yield {first: x, second: 1 - x}, T, P


def mixture(names, eos):
    """None if the model has no constants for a component."""
    try:
        return thermo.Mixture(list(names), eos)
    except thermo.InputError:
        return None


def errors(comparisons):
    """|ΔTc| in K and |ΔPc| in % by point."""
    T, P = comparisons
    return np.column_stack([abs(T.residuals), 100 * abs(P.residuals / P.measured)])


def predicted(mix, z, T, P):
    """The errors of the nearest critical point."""
    gaps = [(c.T - T, 100 * (c.P / P - 1)) for c in mix.critical_points(z)]
    return np.abs(min(gaps, key=lambda gap: np.hypot(100 * gap[0] / T, gap[1]), default=(np.nan, np.nan)))


def fit_binaries(eos, data, weights):
    fits = {}
    for names, columns in data.items():
        if (mix := mixture(names, eos)) is not None:
            with warnings.catch_warnings(action="ignore", category=UserWarning):
                fits[names] = thermo.fit(mix, thermo.CriticalData(**columns, weights=weights), MODELS[eos])
            print(eos, weights, repr(fits[names]), file=sys.stderr)
    return fits


def predictions(eos, points, fits):
    """Errors with the default pair parameters, and with those that were fitted to binaries."""
    before, after = [], []
    for z, T, P in points:
        if (mix := mixture(z, eos)) is not None:
            pairs = {names: fit.values[0] for names, fit in fits.items() if set(names) <= set(z)}
            before.append(predicted(mix, z, T, P))
            after.append(predicted(mix.with_parameters(**{MODELS[eos]: pairs}), z, T, P))
    return np.array(before), np.array(after)


def cells(*tables):
    """The number of points, then the mean errors of each table over the points that all of them solve."""
    solved = np.isfinite(tables).all(axis=(0, 2))
    count = str(len(solved)) if solved.all() else f"{solved.sum()} of {len(solved)}"
    return [count, *("{:.1f} K, {:.2f} %".format(*table[solved].mean(axis=0)) for table in tables)]


def model_row(eos, data, points):
    fits = [fit_binaries(eos, data, weights) for weights in OBJECTIVES.values()]
    before = np.concatenate([errors(fit.before) for fit in fits[0].values()])
    after = [np.concatenate([errors(fit.after) for fit in by_binary.values()]) for by_binary in fits]
    return [eos, MODELS[eos], *cells(before, *after), *cells(*predictions(eos, points, fits[0]))]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("models", nargs="*", default=list(MODELS))
    arguments = parser.parse_args()
    if unknown := set(arguments.models) - set(MODELS):
        parser.error(f"unknown model {unknown.pop()}; choose from {', '.join(MODELS)}")
    data = binaries(arguments.folder)
    if not data or not (arguments.folder / "multicomponent.csv").exists():
        parser.error(f"{arguments.folder} lacks the files described in --help")
    unfitted = {names: data.pop(names) for names in list(data) if len(data[names]["T"]) < FEWEST}
    points = list(other_points(arguments.folder, unfitted))
    header = ["Model", "Parameter", "Binary points", "Not fitted", *(f"Fitted to {name}" for name in OBJECTIVES)]
    header += ["Other points", "Predicted, default pairs", "Predicted, fitted pairs"]
    print(f"| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for eos in arguments.models:
        print(f"| {' | '.join(model_row(eos, data, points))} |", flush=True)


if __name__ == "__main__":
    main()
