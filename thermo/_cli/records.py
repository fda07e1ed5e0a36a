"""What the commands report of states and equilibria."""

import warnings
from functools import partial
from typing import Any

import numpy as np

from .._core.errors import InputError, ThermoError
from .._files.opening import MissingColumnError
from .._mixture import Mixture
from .._plots.canvas import Canvas
from . import reading
from .options import Inputs, PlotOutput
from .report import Picture, Report, Table, about, attributes, stacked

RESIDUAL = "T P Z V"
OPTIONAL = "mass_density molar_mass H S U Cp Cv speed_of_sound joule_thomson H_res S_res Cp_res"


def available(result: Any, names: str) -> dict[str, Any]:
    """These attributes, with None for one that lacks a heat capacity or a molar mass, or has no meaning here."""
    found = {}
    for name in names.split():
        try:
            found[name] = getattr(result, name)
        except ThermoError:
            found[name] = None
    return found


def warn_if_extrapolated(result: Any) -> bool:
    if extrapolated := bool(np.any(available(result, "cp_extrapolated")["cp_extrapolated"])):
        warnings.warn("an ideal-gas heat capacity is extrapolated, so H, S, Cp and the like are rough", stacklevel=1)
    return extrapolated


def state_record(state: Any) -> dict[str, Any]:
    return attributes(state, f"label {RESIDUAL}") | available(state, f"{OPTIONAL} z ln_phi")


def known(columns: dict[str, Any], *without: str) -> dict[str, Any]:
    """The columns that hold something."""
    return {k: v for k, v in columns.items() if k not in without and not (v.dtype.kind == "f" and np.isnan(v).all())}


def equilibrium(mix: Mixture, z: Any, result: Any, what: str) -> Report:
    phases = [{"fraction": phase.fraction} | state_record(phase) for phase in result.phases]
    totals = attributes(result, "T P n_phases vapor_fraction stable V") | available(result, "mass_density H S U")
    if hasattr(result, "branch"):
        totals["branch"] = result.branch
    if not result.stable:
        warnings.warn("this equilibrium is not stable: a further phase would lower its Gibbs energy", stacklevel=1)
    extrapolated = warn_if_extrapolated(result)
    rows = stacked(phases, mix.names)
    labels = [phase.label for phase in result.phases]
    parts = [
        Table(f"{what} with {mix.eos}", known(stacked([totals], mix.names)), [""]),
        Table("", known(rows, "T", "P", "label"), labels),
    ]
    data = about(mix) | totals | {"z": z, "cp_extrapolated": extrapolated, "phases": phases}
    return Report(
        data,
        rows | {"stable": result.stable},
        parts,
        partial(on_envelope, mix, z, [result.T], [result.P], what.lower()),
    )


def on_envelope(mix: Mixture, z: Any, T: Any, P: Any, label: str, ax: Any, **options: Any) -> None:
    """The feed's envelope, with these states marked."""
    from .._plots.curves import envelope

    lowest = min(P)
    canvas = Canvas(ax, **options)
    envelope(canvas, mix.envelope(z, P_min=lowest / 2 if lowest < 1e5 else None))
    canvas.points(T, P, label, "*", "C3")
    canvas.finish()


def with_data(result: Any, inputs: Inputs, out: PlotOutput, word: str | None, reader: Any, **keywords: Any) -> Picture:
    """The result's picture, with the measured points of the file `word`."""
    if word is None:
        return result.plot
    if out.plot is None:
        raise InputError("--data needs --plot FILE")
    return partial(result.plot, data=reading.read(inputs, reader, word, components=result.names, **keywords))


def read_at(reader: Any, path: str, *, conditions: dict[str, float], **keywords: Any) -> Any:
    """Read a file that may leave out the fixed T or P of its diagram."""
    try:
        return reader(path, **keywords)
    except MissingColumnError as error:
        lacking = error.quantity
        if lacking not in conditions or lacking in keywords:
            raise
    return read_at(reader, path, conditions=conditions, **keywords, **{lacking: conditions[lacking]})
