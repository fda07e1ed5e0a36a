"""From a Python function to a module of LLVM: numba translates it, and LLVM optimises it once, as a whole."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from llvmlite import binding

from . import elementary
from .compiler import OPTIONS
from .loops import with_hints, with_vector_functions
from .units import SYMBOL, processor


@cache
def machine() -> Any:
    name, features = processor()
    target = binding.Target.from_triple(binding.get_process_triple())
    relocation = "static" if target.name.startswith("x86") else "pic" if target.name.startswith("ppc") else "default"
    return target.create_target_machine(name, features, opt=3, reloc=relocation, codemodel="jitdefault", jit=True)


def _internalise(module: Any, *kept: str) -> None:
    for value in (*module.functions, *module.global_variables):
        if not value.is_declaration and value.name not in kept:
            value.linkage = "internal"


def _finish(module: Any, passes: Any) -> None:
    """Put in the vectors' exp and log. A function too large to inline has only now been seen never to raise."""
    functions = binding.parse_assembly(elementary.definitions())
    functions.triple, functions.data_layout = module.triple, module.data_layout
    module.link_in(functions)
    _internalise(module, SYMBOL)
    sweep = binding.create_new_module_pass_manager()
    sweep.add_always_inliner_pass()
    sweep.add_ipsccp_pass()
    sweep.add_simplify_cfg_pass()
    sweep.add_global_dead_code_eliminate_pass()
    sweep.run(module, passes)


def optimised(function: Callable[..., Any], signature: Any, *, hinted: bool = False) -> Any:
    """The module of a function, with that as its only export. A kernel for one state is `hinted`."""
    translated = numba.cfunc(signature, **OPTIONS)(function)
    # numba keeps the function apart from its wrapper for C, which would pass every argument twice.
    text, name = translated.inspect_llvm().replace("{ noinline }", "{ alwaysinline }"), translated.native_name
    text = with_hints(text, name.removeprefix("cfunc.")) if hinted else text
    module = binding.parse_assembly(with_vector_functions(text))
    module.get_function(name).name = SYMBOL
    _internalise(module, SYMBOL, elementary.USED)
    tuning = binding.create_pipeline_tuning_options(speed_level=3)
    tuning.slp_vectorization = False  # it would read two numbers at once that were just stored apart, which stalls
    tuning.loop_interleaving = tuning.loop_unrolling = False  # most loops are over a few components
    passes = binding.create_pass_builder(machine(), tuning)
    passes.getModulePassManager().run(module, passes)
    _finish(module, passes)
    return module
