"""The machine instructions of a model's kernels, for one state and for lanes of them."""

import re

from eosforge.thermo._runtime.units import KERNEL, Unit

# Floating-point arithmetic on one number and on a vector, as x86-64 and AArch64 spell it.
_ARITHMETIC = r"^\s+(?:v?(?:add|sub|mul|div|sqrt)|vfn?m(?:add|sub)\d+)"
_SCALAR = re.compile(rf"{_ARITHMETIC}sd\b|^\s+f(?:add|sub|mul|div|sqrt|n?madd|n?msub)\s+d", re.MULTILINE)
_VECTOR = re.compile(rf"{_ARITHMETIC}pd\b|^\s+f(?:add|sub|mul|div|sqrt|ml[as])\b.*\.2d", re.MULTILINE)


def instructions(mix, kernel):
    """How many do arithmetic on vectors, and how many on single numbers."""
    from eosforge.thermo._runtime.optimiser import machine
    from eosforge.thermo._runtime.worker import module_of

    module = module_of(Unit(KERNEL, kernel, source=mix._model.kernels("Helmholtz")._source))
    text = machine().emit_assembly(module)
    return len(_VECTOR.findall(text)), len(_SCALAR.findall(text))
