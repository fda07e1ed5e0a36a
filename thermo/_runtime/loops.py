"""What LLVM's vectoriser is told about loops. It is added to the text of the module that numba made."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import count

from . import elementary

_FIRST_NUMBER = 900_000  # of the metadata and the attributes that are added here
_HEAVY = 60  # operations. A lighter loop over a few components is faster one number at a time.
_ELEMENTARY = re.compile(rf"call [^\n]*@llvm\.({'|'.join(elementary.FUNCTIONS)})\.f64\([^)]*\)")
_HINTS = {
    "accesses": "distinct !{}",
    "independent": f'!{{!"llvm.loop.parallel_accesses", !{_FIRST_NUMBER}}}',
    "masked": '!{!"llvm.loop.vectorize.predicate.enable", i1 true}',
    "scalar": '!{!"llvm.loop.vectorize.enable", i1 false}',
}
_NUMBERS = dict(zip(_HINTS, count(_FIRST_NUMBER), strict=False))
_VARIANTS = dict(zip(elementary.FUNCTIONS, count(_FIRST_NUMBER), strict=False))


def _innermost_loops(lines: list[str]) -> Iterator[tuple[int, list[int]]]:
    """The line that closes each, and all of its lines. numba names a block after its place in the bytecode."""
    blocks, jumps, place = defaultdict(list), [], 0
    for number, line in enumerate(lines):
        if label := re.match(r"B(\d+)[\w.]*:", line):
            place = int(label[1])
        elif (jump := re.fullmatch(r"  br label %B(\d+)", line)) and int(jump[1]) < place:
            jumps.append((int(jump[1]), place, number))
        blocks[place].append(number)
    for head, end, number in jumps:
        if not any(head < other <= end for other, _, _ in jumps):
            yield number, [own for place in blocks if head <= place <= end for own in blocks[place]]


def _is_heavy(body: str) -> bool:
    return bool(_ELEMENTARY.search(body)) or len(re.findall(r"= f(add|sub|mul|div) ", body)) >= _HEAVY


def _declare_independent(lines: list[str], body: list[int]) -> list[str]:
    """No turn of an innermost loop reads what another writes: the generator leaves that to a later loop."""
    for number in body:
        if re.match(r"  (%\S+ = load|store) double", lines[number]):
            lines[number] += f", !llvm.access.group !{_NUMBERS['accesses']}"
    return ["independent", "masked"][: 1 + _is_heavy("\n".join(lines[number] for number in body))]


def with_vector_functions(text: str) -> str:
    """A loop may call those of `elementary`. They are listed as used, or they would be gone before it is vectorised."""
    added, used = [], []
    for name, number in _VARIANTS.items():
        symbols = {width: elementary.symbol_of(name, width) for width in elementary.WIDTHS}
        variants = ",".join(f"_ZGV_LLVM_N{width}v_llvm.{name}.f64({symbol})" for width, symbol in symbols.items())
        added.append(f'attributes #{number} = {{ "vector-function-abi-variant"="{variants}" }}')
        for width, symbol in symbols.items():
            used.append(f"ptr @{symbol}")
            if f"@{symbol}(" not in text:
                added.append(
                    f"declare <{width} x double> @{symbol}(<{width} x double>) nounwind willreturn memory(none)"
                )
    text = _ELEMENTARY.sub(lambda call: f"{call[0]} #{_VARIANTS[call[1]]}", text)
    return "\n".join([text, *added, f"@{elementary.USED} = global [{len(used)} x ptr] [{', '.join(used)}]", ""])


def with_hints(text: str, kernel: str) -> str:
    """The loops of the function `kernel` may use vectors. Those of the Newton solver that it calls are too short."""
    added, numbers = [f"!{_NUMBERS[name]} = {node}" for name, node in _HINTS.items()], count(_FIRST_NUMBER + 10)

    def hinted(function: re.Match[str]) -> str:
        lines = function[0].split("\n")
        for end, body in list(_innermost_loops(lines)):
            hints, loop = _declare_independent(lines, body) if f"@{kernel}(" in lines[0] else ["scalar"], next(numbers)
            lines[end] += f", !llvm.loop !{loop}"
            added.append(f"!{loop} = distinct !{{{', '.join(f'!{n}' for n in (loop, *map(_NUMBERS.get, hints)))}}}")
        return "\n".join(lines)

    text = re.sub(r"^define .*?^}$", hinted, text, flags=re.MULTILINE | re.DOTALL)
    return "\n".join([text, *added, ""])
