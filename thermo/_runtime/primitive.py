"""Instructions of compiled code that are written in LLVM's own."""

import inspect
from collections.abc import Callable
from typing import Any, TypeVar

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

Function = TypeVar("Function", bound=Callable[..., Any])

# A primitive's definition takes the types of its arguments. It returns the type of its result, and a function that
# takes the context, the builder and the values of the arguments, and writes the code.
Definition = tuple[Any, Callable[..., Any]]


def primitive(define: Callable[..., Definition]) -> Callable[[Function], Function]:
    """Make a stub, which has the annotations and the documentation, an instruction of compiled code."""

    def decorate(stub: Function) -> Function:
        parameters = list(inspect.signature(stub).parameters.values())
        starred = parameters[-1].kind is inspect.Parameter.VAR_POSITIONAL
        fixed = len(parameters) - starred

        def definition(typing: Any, *given: Any) -> Any:
            result, write = define(*given)

            def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
                values = [*values[:fixed], *(cgutils.unpack_tuple(builder, values[-1]) if starred else ())]
                return write(context, builder, *values)

            return result(*given[:fixed], *[types.StarArgTuple(given[fixed:])] * starred), generate

        typing = inspect.Parameter("typing", inspect.Parameter.POSITIONAL_OR_KEYWORD)
        definition.__signature__ = inspect.Signature([typing, *parameters])  # type: ignore[attr-defined]
        definition.__name__ = stub.__name__
        return intrinsic(prefer_literal=True)(definition)

    return decorate
