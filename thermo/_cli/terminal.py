"""Messages and progress, on stderr."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_LONGEST_MESSAGE = 700


def printable(text: str) -> str:
    """`text` on one line, without the characters that would control a terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def tell(kind: str, message: str) -> None:
    line = " ".join(printable(message).split())
    print(f"{kind}: {line[:_LONGEST_MESSAGE]}{'...' * (len(line) > _LONGEST_MESSAGE)}", file=sys.stderr)


@contextmanager
def progress(what: str, total: int | None = None, *, shown: bool = True) -> Iterator[Callable[[int], None]]:
    """Show on a terminal that work goes on. It yields a function that takes the number of further states done."""
    if not (shown and sys.stderr.isatty()):
        yield lambda count: None
        return
    from rich import progress as bars
    from rich.console import Console

    columns = [bars.SpinnerColumn(), bars.TextColumn(what), bars.TimeElapsedColumn()]
    columns.append(bars.TextColumn("{task.fields[done]}"))
    if total:
        columns += [bars.BarColumn(), bars.TaskProgressColumn(), bars.TimeRemainingColumn()]
    console = Console(stderr=True, markup=False, emoji=False, highlight=False)
    with bars.Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(what, total=total, done="")
        yield lambda count: bar.update(task, advance=count, done=f"{bar.tasks[0].completed + count:,.0f} states")
