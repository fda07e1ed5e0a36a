"""Scheduled kernels as Python source for numba."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import count

from . import _graph as g
from ._graph import Node, Stage
from ._kernels import Kernel
from ._notation import Parameter
from ._operations import is_costly, operation
from ._schedule import Loops, Memory, Schedule, Task, schedule

ARGUMENTS = "N, c, w, T, V, n, u, scalar, vector, matrix"
_INPUTS = {"N": "float(N)", "T": "T", "V": "V", "uT": "u[N]", "uV": "u[N + 1]"}
_ORDERS = ("1", "N", "N²", "N³", "N⁴")


def _index(index: int) -> str:
    points, place = divmod(index, g.NODE_AXIS)
    if points:
        return f"q{points}_{place}"
    return "ijkl"[place] if place < 4 else f"i{place}"


def _extent(index: int) -> str:
    return str(index // g.NODE_AXIS or "N")


def _flat(indices: tuple[int, ...]) -> str:
    text = _index(indices[0])
    for index in indices[1:]:
        text = f"{text if text.isidentifier() else f'({text})'} * {_extent(index)} + {_index(index)}"
    return text


def _indent(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" if line else "" for line in lines]


class _Store:
    """The two arrays that kernels share: c for parameters and what follows from them, w for work."""

    def __init__(self, parameters: Iterable[Parameter]) -> None:
        self.memory = {"c": Memory(), "w": Memory()}
        self.parameters = {f"${p.name}": g.load(f"${p.name}", *range(p.rank)) for p in parameters}
        for node in self.parameters.values():
            self.memory["c"].slot(node)

    def start(self, array: str, rank: int, place: int) -> str:
        counts = [*self.memory[array].counts[:rank], place]
        return " + ".join(" * ".join([str(size), *"N" * power]) for power, size in enumerate(counts) if size) or "0"


class _Function:
    """Writes the body of one kernel."""

    def __init__(self, plan: Schedule, kernel: Kernel, store: _Store) -> None:
        self.plan, self.store = plan, store
        self.starts: dict[str, tuple[str, int, int]] = {}
        self.operations: Counter[int] = Counter()
        self.costly = 0
        self._serial = count()
        self._names: dict[Node, str] = {}  # scalars
        self.lines: list[str] = []
        for level in sorted({*plan.scalars, *plan.loops}):
            for node in plan.scalars[level]:
                self._names[node] = self._compute(
                    node, [self._scalar(arg) for arg in operation(node)[1]], self.lines, ()
                )
            for loops, tasks in plan.loops[level].items():
                _Nest(self, loops).write(tasks)
        for node in plan.exports:
            if not node.indices:
                self.lines.append(f"{self.address(node, ())} = {self._scalar(node)}")
        for place, (label, node) in enumerate(kernel.scalars.items()):
            self.lines.append(f"scalar[{place}] = {self._scalar(node)}  # {ascii(label)[1:-1]}")

    def assign(self, text: str, lines: list[str], note: str = "") -> str:
        name = f"t{next(self._serial)}"
        lines.append(f"{name} = {text}" + (f"  # {note}" if note else ""))
        return name

    def count(self, operations: int, loops: Loops) -> None:
        for index in loops:
            operations *= index // g.NODE_AXIS or 1
        self.operations[sum(index < g.NODE_AXIS for index in loops)] += operations

    def _compute(self, node: Node, args: list[str], lines: list[str], loops: Loops) -> str:
        template = operation(node)[0]
        if template == "{}":
            return args[0]
        self.count(max(1, len(re.findall(r" [-+*/] ", template))), loops)
        self.costly += is_costly(node)
        return self.assign(template.format(*args), lines)

    def address(self, node: Node, indices: tuple[int, ...]) -> str:
        """The element of a canonical node's array."""
        array = "c" if node.stage == Stage.PARAMETERS else "w"
        rank, place = self.store.memory[array].slot(node)
        if not indices:
            return f"{array}[{place}]"
        start = f"{array}{rank}_{place}"
        self.starts[start] = array, rank, place
        return f"{array}[{start} + {_flat(indices)}]"

    def leaf(self, node: Node, lines: list[str]) -> str:
        if node.op == "number":
            return repr(node.data) if node.data >= 0 else f"({node.data!r})"
        if node.op == "delta":
            return self.assign(f"1.0 if {' == '.join(map(_index, node.data))} else 0.0", lines)
        name, indices = node.data[:2]
        if name in self.store.parameters:
            return self.assign(self.address(self.store.parameters[name], indices), lines, ascii(name[1:])[1:-1])
        if not indices:
            return name if _INPUTS[name] == name else self.assign(_INPUTS[name], lines)
        return self.assign(f"{name}{indices[0] // g.NODE_AXIS or ''}[{_index(indices[0])}]", lines)

    def _scalar(self, node: Node) -> str:
        """The variable of a scalar that is either scheduled already or only read."""
        if node not in self._names:
            read = self.assign(self.address(node, ()), self.lines) if node.args else self.leaf(node, self.lines)
            self._names[node] = read
        return self._names[node]


class _Nest:
    """Writes one loop nest of a kernel."""

    def __init__(self, function: _Function, loops: Loops) -> None:
        self.function, self.loops = function, loops
        self._names: dict[Node, str] = {}
        # The lines ahead of, inside and behind the innermost loop.
        self._ahead: list[str] = [] if len(loops) > 1 else function.lines
        self._inside: list[str] = []
        self._behind: list[str] = []

    def write(self, tasks: list[Task]) -> None:
        for task in tasks:
            self._task(task)
        *outer, inner = (f"for {_index(index)} in range({_extent(index)}):" for index in self.loops)
        lines = [*(self._ahead if outer else ()), inner, *_indent(self._inside), *self._behind]
        for header in reversed(outer):
            lines = [header, *_indent(lines)]
        self.function.lines += lines

    def _task(self, task: Task) -> None:
        node, function = task.node, self.function
        if task.output:
            target, place = task.output
            start = f"{place}{' * N' * len(self.loops)} + " if place else ""
            self._inside.append(f"{target}[{start}{_flat(self.loops)}] = {self._value(node)}")
        elif node.op == "sum":
            term = self._value(node.args[0])
            total = function.assign("0.0", self._ahead)
            self._inside.append(f"{total} += {term}")
            function.count(1, self.loops)
            if node.indices:
                self._behind.append(f"{function.address(node, node.indices)} = {total}")
            else:
                function._names[node] = total
        else:
            self._names[node] = self._names.get(node) or self._compute(node)
            self._inside.append(f"{function.address(node, node.indices)} = {self._names[node]}")

    def _compute(self, node: Node) -> str:
        args = [self._value(arg) for arg in operation(node)[1]]
        return self.function._compute(node, args, self._inside, self.loops)

    def _value(self, node: Node) -> str:
        if not node.indices:
            return self.function._scalar(node)
        if node not in self._names:
            lines = self._inside if self.loops[-1] in node.indices else self._ahead
            if not node.args:
                self._names[node] = self.function.leaf(node, lines)
            elif self.function.plan.is_stored(node, self.loops):
                self._names[node] = self.function.assign(self.function.address(*g.canonical(node)), lines)
            else:
                self._names[node] = self._compute(node)
        return self._names[node]


def _cost(function: _Function) -> str:
    counts = [f"{size} {_ORDERS[rank]}" if rank else str(size) for rank, size in sorted(function.operations.items())]
    return f"{' + '.join(counts) or 0}; {function.costly} divisions, roots and functions"


def _definition(name: str, kernel: Kernel, function: _Function) -> list[str]:
    arrays = "".join(
        f" {target}: {', '.join(outputs)}."
        for target, outputs in (("vector", kernel.vectors), ("matrix", kernel.matrices))
        if outputs
    )
    starts = [f"{start} = {function.store.start(*slot)}" for start, slot in function.starts.items()]
    return ["", f"def {name}({ARGUMENTS}):", *_indent([f'"""{kernel.about}{arrays}"""', *starts, *function.lines])]


def emit_class(title: str, kernels: dict[str, Kernel], parameters: Iterable[Parameter]) -> str:
    """A namespace of kernels, with the sizes of their arrays as polynomials in N. The parameters lead c."""
    store = _Store(parameters)
    functions = {name: _Function(plan, kernels[name], store) for name, plan in schedule(kernels).items()}
    lines = [
        f"CUBIC = {len(kernels['composition'].scalars) > 1}",
        f"C_SIZE = {tuple(store.memory['c'].counts)}",
        f"W_SIZE = {tuple(store.memory['w'].counts)}",
        "OPERATIONS = {",
        *_indent(f'"{name}": "{_cost(function)}",' for name, function in functions.items()),
        "}",
        *(line for name, function in functions.items() for line in _definition(name, kernels[name], function)),
    ]
    return "\n".join([f"class {title}:", *_indent(lines)]) + "\n"
