"""What a mixture is, apart from what can be calculated for it."""

import html
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, Self

import numpy as np

from .._core.component import Component
from .._core.errors import InputError
from .._core.job import Job, Task
from .._core.jobs.phase import PREPARE
from .._core.once import once
from .._core.status import without_solution
from .._core.units import Array, to_si
from .._runtime.block import SINGLE_CALLS, Block
from .._runtime.units import Unit, solver_unit
from .choice import AUTO, choose
from .groups import Members, by_name, is_by_name, named_members
from .labels import index_of, warn_of_repeats
from .loading import load_model
from .parameters import as_components, resolve_components, resolve_values, with_own
from .ranges import ranges_of, warn_of_data
from .summary import describe
from .tables import in_use


def _restore(
    kind: Any, components: Any, model: Any, given: dict[str, Any], sources: dict[str, str], reason: str = ""
) -> Any:
    mix = kind(components, model, **given)
    mix._sources, mix._reason = mix._sources | sources, reason
    return mix


class MixtureBase:
    _title, _preparation = "Helmholtz", PREPARE  # the class of kernels that its jobs run on, and the first of those

    def __init__(self, components: Sequence[str | Component], eos: Any = "PR", **parameters: Any) -> None:
        listed, self._reason = as_components(components), ""
        bare = [component.name for component in listed if not component.parameters]
        if isinstance(eos, str) and eos.lower() == AUTO:
            eos, listed, parameters, self._reason = choose(listed, parameters)  # type: ignore[assignment]
        self._model = load_model(eos)
        rows = [name for name, p in self._model.parameters.items() if p.table and p.is_own and name in parameters]
        self._components = resolve_components(listed, self._model, {name: parameters.pop(name) for name in rows})
        self._values, self._sources = resolve_values(self._model, self._components, parameters)  # no default has one
        self._ranges = ranges_of(self._model, self._components)
        warn_of_repeats(bare)
        warn_of_data(self._components, "" if self._reason else self._sources.get("kij", ""))
        self._size, self._R = len(self._components), float(self._values["R"])
        self._calls: dict[str, tuple[Callable[..., Any], Task | None]] = {}

    @once
    def _block(self) -> Block:
        """Made on first use, so that describing or saving a mixture compiles nothing."""
        block = Block(self._model.kernels(self._title), self._size, in_use(self._model, self._values), self.R)
        undefined = block.prepare(self._preparation)
        if undefined is not None:
            raise InputError(
                f"{self.eos} has no finite value for {self._components[undefined]}: check its parameters. "
                "If they make the formula 0/0, write its limit as a case of Piecewise"
                + ". A shift must be less than the covolume" * hasattr(self._model.module, "SHIFTED")
                + without_solution(self._model.unknowns)
            )
        return block

    def _bind(self, job: Job, entry: Unit = SINGLE_CALLS) -> Callable[..., Any]:
        if "_block" not in vars(self):  # what both need is compiled side by side
            kernels = self._model.kernels(self._title)
            kernels.load(*kernels.solvers(job, entry), solver_unit(self._preparation), entry, SINGLE_CALLS)
        return self._block.bind(job, entry)

    def _call(self, job: Job) -> tuple[Callable[..., Any], Task | None]:
        """The job for one state, and its task if it needs no further input."""
        plain = None if job.given or job.extra_dimensions else job.task(self._size)
        return self._calls.setdefault(job.solver, (self._bind(job), plain))

    @property
    def _members(self) -> Members:
        return named_members(self._model.parameters.values(), self._components)

    @property
    def _given(self) -> dict[str, Any]:
        """The keywords that make this mixture of its components."""
        members, given = self._members, {self._model.parameters[name]: self._values[name] for name in self._sources}
        return {p.name: by_name(p, own, members) if is_by_name(p, members) else own for p, own in given.items()}

    @property
    def components(self) -> tuple[Component, ...]:
        """The components, with the parameters that were looked up filled in."""
        return self._components

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(component.name for component in self._components)

    @property
    def eos(self) -> str:
        """The model's name."""
        return self._model.name

    @property
    def parameters(self) -> Mapping[str, Array]:
        """Every parameter of the model, as a read-only array. Printing the mixture shows their sources."""
        return MappingProxyType(self._values)

    @property
    def R(self) -> float:
        """The gas constant in use, J/(mol K)."""
        return self._R

    def with_parameters(self, **parameters: Any) -> Self:
        """A new mixture with these parameters replaced. A component parameter takes a value for each component."""
        components = list(self._components)
        for p in [p for name, p in self._model.parameters.items() if p.is_own and name in parameters]:
            components = with_own(components, p, parameters.pop(p.name), self._members)
        kept = {name: source for name, source in self._sources.items() if name not in parameters}
        return _restore(type(self), components, self._model, self._given | parameters, kept, self._reason)

    def _amounts(self, z: Any, name: str = "z") -> Array:
        """Amounts of shape (..., N), from a sequence or from a mapping by component."""
        if hasattr(z, "keys") and any(isinstance(key, str) for key in z.keys()):
            columns = {index_of(key, self.names): to_si(z[key], "", name) for key in z.keys()}
            if len(columns) < len(z.keys()):
                raise InputError(f"{name} names a component twice")
            z = np.stack(np.broadcast_arrays(*(columns.get(place, 0.0) for place in range(self._size))), axis=-1)
        elif hasattr(z, "check") and z.check("[substance]"):
            z = z.magnitude
        amounts = to_si(z, "", name)
        if amounts.ndim == 0 and self._size == 1:
            return amounts[None]
        if amounts.shape[-1:] != (self._size,):
            raise InputError(f"{name} needs {self._size} amounts, one per component, but has shape {amounts.shape}")
        return amounts

    def _fractions(self, z: Any, name: str = "z") -> Array:
        """One checked composition, as mole fractions."""
        amounts = self._amounts(z, name)
        if amounts.ndim != 1:
            raise InputError(f"{name} must be one composition, not an array of shape {amounts.shape}")
        for component, amount in zip(self._components, listed := amounts.tolist(), strict=True):
            if not 0 <= amount < np.inf:
                raise InputError(f"{name} must be finite and not negative, but is {amount:g} for {component.name}")
        if not any(listed):
            raise InputError(f"{name} is zero for every component")
        amounts = amounts / max(listed)
        return amounts / amounts.sum()

    def __len__(self) -> int:
        return self._size

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (type(self), self._components, self._model, self._given, self._sources, self._reason)

    def __repr__(self) -> str:
        return f"Mixture({list(self.names)}, eos={self.eos!r})"

    def __str__(self) -> str:
        text = describe(self._model, self._components, self._values, self._sources, self._ranges)
        return f"{text}\n{self._reason}".rstrip()

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"
