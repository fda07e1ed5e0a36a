"""Operation counts of each built-in model's kernels, so that a change to the generator shows its effect."""

import importlib
import pkgutil


def run(report, options):
    from eosforge import generated

    report.table("Operation counts", "Model", "Kernel", "Operations")
    for module in pkgutil.iter_modules(generated.__path__):
        if not module.name.startswith("_"):
            for kernel, count in importlib.import_module(f"eosforge.generated.{module.name}").OPERATIONS.items():
                report.row(module.name, kernel, count)
