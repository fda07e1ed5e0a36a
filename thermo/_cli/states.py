"""The commands for single phases."""

from typing import TYPE_CHECKING, Annotated

from .options import Inputs, Output, Phase, PlotOutput, Pressure, Temperature, Volume, option, schedule

if TYPE_CHECKING:
    from .report import Report


def state(
    inputs: Inputs, out: Output, T: Temperature = None, P: Pressure = None, V: Volume = None, phase: Phase = "stable"
) -> "Report":
    """The properties of one phase at -T and either -P or -V.

    It does not test whether the mixture would split into two phases; flash does.
    """
    from .._core.errors import InputError
    from . import mixtures, reading, records
    from .report import Report, Table, about, stacked

    given = reading.quantities(inputs, T=T, P=P, V=V)
    T_of_deck = mixtures.deck_temperature(inputs) if T is None else None
    if T is None and T_of_deck is None:
        raise InputError('a state needs a temperature, such as -T "300 K"')
    given |= reading.quantities(inputs, T=T_of_deck)
    mix, z = mixtures.feed(inputs)
    result = mix.state(z, **given, phase=phase)
    record = records.state_record(result)
    rows = stacked([record], mix.names)
    title = f"One phase with {mix.eos}" + " (not tested for splitting: see flash)" * (len(mix) > 1)
    data = about(mix) | record | {"cp_extrapolated": records.warn_if_extrapolated(result)}
    return Report(data, rows, [Table(title, records.known(rows), [""])])


def table(
    inputs: Inputs,
    out: PlotOutput,
    T: Annotated[list[str] | None, schedule("-T", "--temperature", help='Such as "250:400:25 K".')] = None,
    P: Annotated[list[str] | None, schedule("-P", "--pressure", help='Such as "1:500:1-2-5 bar".')] = None,
    Tr: Annotated[list[str] | None, schedule("--Tr", help="Reduced temperatures, in place of -T.")] = None,
    Pr: Annotated[list[str] | None, schedule("--Pr", help="Reduced pressures, in place of -P.")] = None,
    states: Annotated[
        str | None,
        option("--states", help="States, with any compositions and observed Z, V or density.", metavar="FILE"),
    ] = None,
    reduced: Annotated[bool, option("--reduced", help="Also show Tr, Pr, H_res/RTc and S_res/R.")] = False,
    properties: Annotated[
        str | None, option("--properties", help="The columns, such as Z,mass_density,Cp.", metavar="LIST")
    ] = None,
    phase: Phase = "stable",
    threads: Annotated[int | None, option("--threads", help="By default one per core.", metavar="COUNT")] = None,
) -> None:
    """Z, fugacity coefficients, H and S of one phase over a schedule of T and P.

    A schedule is a list, "250,273.15,300 K"; equal steps, "250:400:25 K"; a number of points, "250:400:n=7 K"; or the 1-2-5 series, "1:500:1-2-5 bar". Repeat an option for several blocks. For a mixture, the last column tells which states would split. Rows are written as they are computed, so a table may have any length.
    """  # noqa: E501
    from . import tabulation

    schedules = {"T": T, "P": P, "Tr": Tr, "Pr": Pr}
    source = tabulation.StateSource(inputs, {name: texts for name, texts in schedules.items() if texts}, states)
    tabulation.tabulate(source, out, properties, reduced or bool(Tr or Pr), phase=phase, threads=threads)
