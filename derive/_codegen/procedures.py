"""A class of kernels as procedures, each of which adds up the terms that a mixture has."""

from collections.abc import Iterable

from ...thermo._core.parameter import Parameter
from .._graph.nodes import Relation
from .bodies import Body, Frame
from .kernels import KernelClass
from .memory import Memory
from .schedule import schedule
from .tidy import shortened
from .tree import Assign, Element, Infix, Procedure, Statement, When


class Procedures:
    def __init__(self, own: KernelClass, parameters: Iterable[Parameter]) -> None:
        self.is_cubic, self.memory = len(own.kernels["composition"].scalars) > 1, Memory(parameters)
        self.frames = {name: Frame(self.memory) for name in own.kernels}
        self._kernels, self._blocks = own.kernels, dict[str, list[Statement]]()
        for name, plan in schedule(own.kernels, own.optional).items():
            self._blocks[name] = Body(plan, self.frames[name], own.least_moles, False).finish(own.kernels[name])
        for presence, kernels in own.optional.items():
            for name, plan in schedule(kernels).items():
                frame = self.frames[name]
                if block := Body(plan, frame, own.least_moles, True).finish(kernels[name]):
                    self._blocks[name].append(When(Infix(Relation.GT, (frame.element(presence, ()), 0.0)), block))
        # No request may go on from the unknowns that an earlier one left.
        starts = (self.frames["temperature"].start(self.memory.slot(root)) for root in self.memory.roots)
        self._blocks["temperature"][:0] = [Assign(Element("w", start), "nan") for start in starts]

    def procedure(self, name: str) -> Procedure:
        kernel = self._kernels[name]
        outputs = ("vector", kernel.vectors), ("matrix", kernel.matrices)
        about = kernel.about + "".join(f" {array}: {', '.join(labels)}." for array, labels in outputs if labels)
        return Procedure(name, about, shortened(self.frames[name].heading(), self._blocks[name], self.memory.positions))
