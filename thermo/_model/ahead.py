"""Filling the cache ahead of time."""

import pkgutil
from collections.abc import Callable, Iterable
from importlib import import_module

from .._core import jobs
from .._core.errors import InputError
from .._core.job import Job
from .._runtime.block import ARRAY_CALLS, SINGLE_CALLS
from .._runtime.cache import cache_folder
from .._runtime.loader import Gathering, cores
from .._runtime.units import solver_unit
from .loading import Model


def all_jobs() -> list[Job]:
    modules = [import_module(f"{jobs.__name__}.{module.name}") for module in pkgutil.iter_modules(jobs.__path__)]
    return list(dict.fromkeys(job for module in modules for job in vars(module).values() if isinstance(job, Job)))


def compile_ahead(models: Iterable[Model], report: Callable[[str], None]) -> tuple[int, int]:
    """Compile every solver and all kernels of these models. Count the units compiled, and all that are now cached."""
    units = [*map(solver_unit, all_jobs()), SINGLE_CALLS, ARRAY_CALLS]
    wanted = [wish for model in models for title in model.titles for wish in model.kernels(title).wanted(units)]
    done = Gathering(cores(), report).run(wanted)
    if done.unsaved:
        raise InputError(f"cannot write to {cache_folder()}; set EOSFORGE_CACHE to a folder that can be written")
    return done.compiled, len(done.found)
