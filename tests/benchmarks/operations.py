"""Operation counts of each built-in model's kernels, so that a change to the generator shows its effect.

A cubic's kernels for lanes of states are also counted in the assembly.
"""

import importlib
import pkgutil

from .assembly import instructions


def run(report, options):
    from eosforge import generated, thermo

    report.table("Operation counts", "Model", "Kernel", "Operations")
    for module in pkgutil.iter_modules(generated.__path__):
        if not module.name.startswith("_"):
            for kernel, count in importlib.import_module(f"eosforge.generated.{module.name}").OPERATIONS.items():
                report.row(module.name, kernel, count)
    report.table("Arithmetic instructions of the kernels for arrays", "Model", "Kernel", "On vectors", "On one number")
    for eos in ("PR", "SRK", "tc-PR"):
        for kernel in ("temperature", "composition", "gradient"):
            report.row(eos, kernel, *instructions(thermo.Mixture(["methane"], eos), f"{kernel}_lanes"))
