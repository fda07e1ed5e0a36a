"""The commands for equations of state themselves."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from .options import CODE_WARNING, Inputs, Output, option
from .terminal import printable, progress

if TYPE_CHECKING:
    from .report import Report

_MODEL = f"A built-in model, or a formula file: FILE.py or FILE.py:NAME. {CODE_WARNING}"
_OWNERS = ("mixture", "component", "pair")


def _owner(p: Any) -> str:
    return f"table over {', '.join(axis or 'components' for axis in p.table)}" if p.table else _OWNERS[p.rank]


def _record(model: Any) -> dict[str, Any]:
    parameters = [parameter.record() for parameter in model.parameters.values()]
    return {"name": model.name, "about": model.module.ABOUT, "parameters": parameters, "limits": model.module.LIMITS}


def models(
    out: Output,
    name: Annotated[str | None, typer.Argument(metavar="MODEL", help=_MODEL, show_default=False)] = None,
    latex: Annotated[bool, option("--latex", help="Show the model's formula, as LaTeX.")] = False,
) -> "Report":
    """List the built-in models, or show the parameters of one model."""
    from .._model.loading import built_in_models
    from . import formulas, reading
    from .report import Report, Table, stacked

    if name is None:
        reading.refuse("needs the name of a model", latex=latex)
        found = built_in_models()
        rows = {"name": [model.name for model in found], "about": [model.module.ABOUT for model in found]}
        return Report([_record(model) for model in found], rows, [Table("", rows)])
    model = formulas.model_of(name)
    record = _record(model) | ({"latex": formulas.formula_of(name).latex()} if latex else {})
    parameters = [
        {"parameter": p.name, "belongs to": _owner(p), "unit": p.unit, "default": p.default}
        for p in model.parameters.values()
    ]
    rows = stacked(parameters, ())
    limits = "\n".join(f"Refused: {limit}" for limit in record["limits"])
    title = f"{model.name}: {record['about']}".removesuffix(": ")
    return Report(record, rows, [Table(title, rows), limits, record.get("latex", "")])


def derive(
    files: Annotated[list[str], typer.Argument(metavar="FILE.py", help=f"Formula files. {CODE_WARNING}")],
    folder: Annotated[
        Path, option("-o", "--output", help="The folder for the kernels (default: generated).", metavar="FOLDER")
    ] = Path("generated"),
) -> None:
    """Derive the kernels of the models in formula files, and write their source."""
    from ...derive._files import write_all
    from .._core.errors import InputError
    from .formulas import formulas_of

    with progress("derive"):
        found = [model for file in files for model in formulas_of(file)]
        try:
            lines = list(write_all(found, folder))
        except FileExistsError as error:
            raise InputError(str(error)) from None
    print("\n".join(map(printable, lines)))


def compile(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="MODEL", help=f"{_MODEL} By default all built-in ones.")
    ] = None,
) -> None:
    """Fill the cache with machine code ahead of time, on all cores."""
    from .._model.ahead import compile_ahead
    from .._model.loading import built_in_models
    from .._runtime.cache import cache_folder
    from .formulas import model_of

    found = [model_of(name) for name in names] if names else built_in_models()
    compiled, cached = compile_ahead(found, lambda line: print(printable(line), file=sys.stderr, flush=True))
    print(printable(f"{cache_folder()} holds all {cached} units of machine code; {compiled} are new"))


def check(
    name: Annotated[str, typer.Argument(metavar="MODEL", help=_MODEL, show_default=False)],
    out: Output,
    words: Annotated[
        list[str] | None, typer.Argument(metavar="COMPONENT", help="By default three common substances.")
    ] = None,
    components: Annotated[str | None, option("--components", help="A table of constants.", metavar="FILE")] = None,
    settings: Annotated[
        list[str] | None, option("--set", help="A parameter, such as kij:CO2:C1=0.1.", metavar="NAME=VALUE")
    ] = None,
    interpreted: Annotated[bool, option("--no-compile", help="Run the kernels as plain Python.")] = False,
) -> "Report":
    """Test a model's identities, and its kernels against high-precision derivatives."""
    from ... import derive
    from .._core.errors import ThermoError
    from . import formulas, mixtures, reading
    from .report import Report, Table, attributes

    formula = formulas.formula_of(name)
    if words or components:
        mix = mixtures.system(Inputs(words, name, settings=settings, components=components))
        result = derive.check(formula, mix.components, compiled=not interpreted, **mix._given)
    else:
        reading.refuse("needs the components to be named", set=settings or None)
        result = derive.check(formula, compiled=not interpreted)
    verdict = f"{result.model} {'passed' if result.passed else 'FAILED'} (tolerance {result.tolerance:g})"
    data = attributes(result, "model basis tests errors tolerance passed")
    failure = None if result.passed else ThermoError(f"{result.model} failed its check")
    return Report(data, result._columns(), [Table(result.basis, result._columns()), verdict], failure=failure)
