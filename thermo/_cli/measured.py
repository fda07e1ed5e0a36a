"""The commands for measured data."""

import warnings
from itertools import combinations
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from .options import Inputs, PlotOutput, option, quantity

if TYPE_CHECKING:
    from .._mixture import Mixture
    from .report import Report, Table

DataFile = Annotated[
    str, typer.Argument(metavar="DATA", help="The measurements: CSV, TSV, Excel or ThermoML.", show_default=False)
]
FixedT = Annotated[str | None, quantity("-T", "--temperature", help="Temperature, if the file has no such column.")]
FixedP = Annotated[str | None, quantity("-P", "--pressure", help="Pressure, if the file has no such column.")]
VaporPressures = Annotated[
    list[str] | None, option("--Psat", help='A vapour pressure, such as "ethane=2.1 bar".', metavar="NAME=QUANTITY")
]
ReferenceP = Annotated[str | None, quantity("--P-ref", help="The pressure at which activity coefficients hold.")]
Degree = Annotated[int | None, option("--degree", help="Of the smoothing polynomial.", metavar="COUNT")]


def _load(inputs: Inputs, reader: Any, file: str, T: str | None, P: str | None, hint: bool = True) -> tuple[Any, Any]:
    """The mixture and the data. If the arguments name no components, the file's headers must."""
    from . import mixtures, reading

    fixed = reading.quantities(inputs, T=T, P=P)
    if inputs.words:
        mix = mixtures.system(inputs, has_data=True, hint=hint)
        return mix, reading.read(inputs, reader, file, components=mix.names, **fixed)
    data = reading.read(inputs, reader, file, **fixed)
    mix = mixtures.system(inputs, has_data=True, names=data.components or (), hint=hint)
    return mix, data if data.components else reading.read(inputs, reader, file, components=mix.names, **fixed)


def _read_saturation(path: str, **options: Any) -> Any:
    """Dew points and vapour pressures may come without a liquid's composition."""
    from .._files import read_states, read_vle
    from .._files.opening import MissingColumnError

    try:
        return read_vle(path, **options)
    except MissingColumnError as error:
        if error.quantity != "x":
            raise
    return read_states(path, **options)


def _choice(flag: str, word: str, choices: dict[str, Any]) -> Any:
    from .._core.errors import InputError

    if word not in choices:
        raise InputError(f"{flag} must be one of {', '.join(choices)}, not {word!r:.40}")
    return choices[word]


def _vapor_pressures(inputs: Inputs, mix: "Mixture", texts: list[str] | None) -> list[float | None] | None:
    from .._model.labels import index_of
    from . import reading

    given = {index_of(name, mix.names): text for name, text in reading.assignments("--Psat", texts).items()}
    values = {place: reading.value(inputs, "--Psat", text, "pressure") for place, text in given.items()}
    return [values.get(place) for place in range(len(mix))] if values else None


def fit(
    file: DataFile,
    inputs: Inputs,
    out: PlotOutput,
    kind: Annotated[
        str, option("--kind", help="The data: bubble (default), dew, tie-line, density or critical.", metavar="KIND")
    ] = "bubble",
    parameters: Annotated[
        list[str] | None,
        option("--parameter", help="What to fit: kij, kij:CO2:C1 or omega:C2=0.1 with a start.", metavar="NAME"),
    ] = None,
    solve_for: Annotated[
        str | None, option("--solve-for", help="Compare P (default) or T of bubble or dew points.", metavar="P|T")
    ] = None,
    objective: Annotated[
        str | None, option("--objective", help="For critical points: TP (default) or spear.", metavar="NAME")
    ] = None,
    save: Annotated[Path | None, option("--save", help="Save the fitted mixture.", metavar="FILE.json")] = None,
    T: FixedT = None,
    P: FixedP = None,
) -> "Report":
    """Fit a model's parameters to measurements; by default its pair parameter."""
    from .. import _files, _fitting
    from .._core.errors import InputError
    from . import reading
    from .report import Report, attributes, for_json

    kinds = {
        "bubble": (_fitting.BubbleData, _read_saturation),
        "dew": (_fitting.DewData, _read_saturation),
        "tie-line": (_fitting.TieLineData, _files.read_vle),
        "density": (_fitting.DensityData, _files.read_states),
        "critical": (_fitting.CriticalData, _files.read_states),
    }
    make, reader = _choice("--kind", kind, kinds)
    reading.refuse("belongs to bubble and dew points", solve_for=None if kind in ("bubble", "dew") else solve_for)
    reading.refuse("belongs to critical points", objective=None if kind == "critical" else objective)
    reading.refuse("applies only to the picture of a fit", units=out.units.lower() != "si" and out.plot is None)
    if save is not None and save.suffix.lower() != ".json":
        raise InputError(f"the name of a saved mixture must end in .json, but is {save}")
    mix, data = _load(inputs, reader, file, T, P, hint=False)
    if kind == "bubble" and len(mix) > 1 and not hasattr(data, "x"):
        raise InputError(f"{file} has no liquid composition, such as x1; for other measurements, give --kind")
    unknowns = {}
    for left, _, start in (text.partition("=") for text in parameters or ()):
        key = reading.parameter_key(left)
        unknowns[key] = reading.parameter_value(mix._model, key[0], start) if start else None
    result = _fitting.fit(mix, make(data, **reading.given(solve_for=solve_for, objective=objective)), unknowns or None)
    if save is not None:
        result.mixture.save(save)
    content = {"eos": mix.eos, "components": mix.names}
    content |= attributes(result, "names initial values standard_errors determined correlation notes")
    content |= attributes(result, "objective_before objective_after")
    for when in ("before", "after"):
        content[when] = [for_json(c) | attributes(c, "mean_error max_error") for c in getattr(result, when)]
    units = [comparison.unit for comparison in result.after for _ in range(comparison.measured.size)]
    return Report(content, result._columns() | {"unit": units}, [str(result)], result.plot)


def _data_columns(data: Any) -> dict[str, Any]:
    from .report import per_component

    columns = {"row": range(len(data)), "T": data.T, "P": data.P} | per_component("x", data.components, data.x)
    return columns if data.y is None else columns | per_component("y", data.components, data.y)


def _constants_of_fit(result: Any, names: tuple[str, ...]) -> list["Table"]:
    from .report import Table, attributes

    count = result.coefficients.shape[-1]
    labels = [f"B{k} {' + '.join(pair)}" for pair in combinations(names, 2) for k in range(count)]
    labels += [f"C {' + '.join(three)}" for three in combinations(names, 3) if len(result.ternary_coefficients)]
    values = [*result.coefficients.flat, *result.ternary_coefficients]
    errors = [*result.standard_errors.flat, *result.ternary_errors]
    solutes = {"solute": [names[k] for k in result.solutes]} | attributes(result, "henry_constants henry_errors")
    return [
        Table("Redlich-Kister coefficients", {"term": labels, "value": values, "standard error": errors}),
        Table("", solutes if result.solutes else {}),
    ]


def reduce(
    file: DataFile,
    inputs: Inputs,
    out: PlotOutput,
    method: Annotated[
        str, option("--method", help="total-pressure (default), barker or coexistence.", metavar="NAME")
    ] = "total-pressure",
    terms: Annotated[int | None, option("--terms", help="Redlich-Kister terms (default 3).", metavar="COUNT")] = None,
    Psat: VaporPressures = None,
    P_ref: ReferenceP = None,
    henry: Annotated[list[str] | None, option("--henry", help="A solute under Henry's law.", metavar="NAME")] = None,
    ternary_terms: Annotated[bool, option("--ternary-terms", help="Fit ternary terms too.")] = False,
    virial: Annotated[
        str | None, option("--virial", help="At low pressure: pitzer-curl, model or ideal.", metavar="NAME")
    ] = None,
    degree: Degree = None,
    T: FixedT = None,
) -> "Report":
    """Vapour compositions and activity coefficients from an isotherm of P and x.

    --plot-kind may be P-x-y, residuals or gamma.
    """
    from .. import _files, _measured
    from .._model.labels import index_of
    from . import reading, records
    from .report import Report, Table, about, attributes, for_json, per_component, stacked

    methods = {
        "total-pressure": (_measured.total_pressure_fit, ("terms", "ternary_terms", "P_ref", "henry")),
        "barker": (_measured.barker_fit, ("terms", "ternary_terms", "virial")),
        "coexistence": (_measured.integrate_coexistence, ("degree", "virial")),
    }
    function, takes = _choice("--method", method, methods)
    options = reading.given(terms=terms, ternary_terms=ternary_terms or None, degree=degree, henry=henry or None)
    options |= reading.given(virial=0 if virial == "ideal" else virial) | reading.quantities(inputs, P_ref=P_ref)
    reading.refuse(f"does not belong to the method {method}", **{k: True for k in options if k not in takes})
    mix, data = _load(inputs, _files.read_vle, file, T, None)
    if henry:
        options["henry"] = [index_of(name, mix.names) for name in henry]
    result = function(mix, data, Psat=_vapor_pressures(inputs, mix, Psat), **options)
    rows = _data_columns(data) | {"P_calc": result.P} | per_component("y_calc", mix.names, result.y)
    summary = attributes(result, "sd_P Psat")
    tables = []
    if method == "coexistence":
        rows |= attributes(result, "sensitivity closure")
        summary |= attributes(result, "degree approximate")
        tables.append(Table("Azeotropes", {f"x {mix.names[0]}": result.azeotropes} if len(result.azeotropes) else {}))
    else:
        rows |= per_component("ln_gamma", mix.names, result.ln_gamma)
        summary |= attributes(result, "mean_deviation P_ref")
        tables += _constants_of_fit(result, mix.names)
    tables.append(Table("", records.known(stacked([summary], mix.names)), [""]))
    parts = [Table(f"Reduction by the {method} method, with {mix.eos}", rows), *tables]
    return Report(about(mix) | for_json(result), rows, parts, result.plot)


def consistency(
    file: DataFile,
    inputs: Inputs,
    out: PlotOutput,
    error_x: Annotated[
        float | None, option("--error-x", help="Largest error of a mole fraction, such as 0.002.", metavar="NUMBER")
    ] = None,
    error_P: Annotated[str | None, quantity("--error-P", help='Largest error of P, such as "1 psi".')] = None,
    error_T: Annotated[str | None, quantity("--error-T", help='Largest error of T, such as "0.1 K".')] = None,
    method: Annotated[str, option("--method", help="pairs (default) or resolution.", metavar="NAME")] = "pairs",
    tolerance: Annotated[
        float | None, option("--tolerance", help="For resolution: of ln gamma (default 0.02).", metavar="NUMBER")
    ] = None,
    degree: Degree = None,
    Psat: VaporPressures = None,
    P_ref: ReferenceP = None,
    T: FixedT = None,
    P: FixedP = None,
) -> "Report":
    """Find measured points that break the Gibbs-Duhem equation.

    The test of neighbouring pairs needs the three measuring errors. Rows are counted from 0.
    """
    import numpy as np

    from .. import _files, _measured
    from .._core.errors import InputError
    from . import reading
    from .report import Report, Table, about, attributes, for_json

    by_pairs = _choice("--method", method, {"pairs": True, "resolution": False})
    options = reading.quantities(inputs, P_ref=P_ref)
    if by_pairs:
        reading.refuse("belongs to --method resolution", tolerance=tolerance, degree=degree, Psat=Psat or None)
        if error_x is None or error_P is None or error_T is None:
            raise InputError('give the measuring errors, as in --error-x 0.002 --error-P "7 kPa" --error-T "0.1 K"')
        options["error_P"] = reading.value(inputs, "--error-P", error_P, "pressure difference")
        options["error_T"] = reading.value(inputs, "--error-T", error_T, "temperature difference")
    else:
        reading.refuse("belongs to --method pairs", error_x=error_x, error_P=error_P, error_T=error_T)
    mix, data = _load(inputs, _files.read_vle, file, T, P)
    result: Any
    if by_pairs:
        result = _measured.consistency_test(mix, data, error_x=error_x, **options)
        rows, derived = result._columns(), attributes(result, "residual bound failed")
        if len(result.extrapolated):
            warnings.warn(f"the model lacks a phase at the rows {result.extrapolated.tolist()}", stacklevel=1)
    else:
        options |= reading.given(tolerance=tolerance, degree=degree, Psat=_vapor_pressures(inputs, mix, Psat))
        result = _measured.composition_resolution_test(mix, data, **options)
        rows, derived = {"row": range(len(data))} | attributes(result, "Q Q_smoothed residual residual_others"), {}
    verdicts = np.full(len(data), "passes", dtype=object)
    for name in ("skipped", "undecided", "inconsistent"):
        verdicts[getattr(result, name, [])] = name
    parts: list[str | Table] = [
        Table(f"Consistency test with {mix.eos}", rows),
        Table("", _data_columns(data) | {"verdict": verdicts}),
        f"Inconsistent rows, counted from 0: {', '.join(map(str, result.inconsistent)) or 'none'}",
    ]
    return Report(about(mix) | for_json(result) | derived, rows, parts, result.plot)
