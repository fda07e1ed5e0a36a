"""The decorators that make Python functions available to compiled code."""

import inspect
from collections.abc import Callable
from functools import cache, wraps
from types import FunctionType
from typing import Any, TypeVar, get_args, get_origin

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload, overload_method

from .._core.kernels import SLOTS
from .primitive import Definition
from .units import Code
from .views import View

Function = TypeVar("Function", bound=Callable[..., Any])
Class = TypeVar("Class", bound=type)

# None of these flags assumes that NaN or infinity cannot occur: NaN is how a failure travels.
OPTIONS = {"error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz"}}
_CALLEE = {"jit_options": OPTIONS | {"no_cfunc_wrapper": True}, "strict": False}
_SCALARS = {float: types.float64, int: types.int64, bool: types.boolean, None: types.void}


def compiled(function: Function) -> Function:
    """A function for compiled callers only. It becomes a part of each unit that calls it."""
    overload(function, **_CALLEE)(wraps(function)(lambda *arguments: function))
    return function


def problem(named_tuple: Class) -> Class:
    """A NamedTuple whose methods compiled code can call. That is how a numerical tool is given its equations."""
    for name, method in _methods(named_tuple).items():
        _offer_method(name, len(inspect.signature(method).parameters))
    return named_tuple


def _methods(named_tuple: type) -> dict[str, FunctionType]:
    return {name: value for name, value in vars(named_tuple).items() if inspect.isfunction(value) and name[0] != "_"}


@cache
def _offer_method(name: str, arguments: int) -> None:
    def choose(self: Any, *others: Any) -> Any:
        return getattr(self.instance_class, name, None)

    choose.__signature__ = _positional(arguments)  # type: ignore[attr-defined]
    overload_method(types.BaseNamedTuple, name, **_CALLEE)(choose)


def _positional(count: int) -> inspect.Signature:
    return inspect.Signature(
        [inspect.Parameter(f"_{k}", inspect.Parameter.POSITIONAL_OR_KEYWORD) for k in range(count)]
    )


def type_of(annotation: Any) -> Any:
    if annotation in _SCALARS:
        return _SCALARS[annotation]
    if get_origin(annotation) is tuple:
        return types.Tuple([type_of(part) for part in get_args(annotation)])
    return View(annotation)


def signature_of(function: Callable[..., Any]) -> Any:
    *arguments, result = map(type_of, function.__annotations__.values())
    return result(*arguments)


def c_type(context: Any, signature: Any) -> Any:
    result = ir.VoidType() if signature.return_type == types.void else context.get_value_type(signature.return_type)
    return ir.FunctionType(result, [context.get_value_type(argument) for argument in signature.args])


def caller(signature: Any) -> Callable[..., Definition]:
    """The definition of a primitive that calls the function at an address."""

    def define(address: Any, *given: Any) -> Definition:
        def write(context: Any, builder: Any, address: Any, *values: Any) -> Any:
            arguments = [
                builder.extract_value(value, 0)
                if isinstance(to, types.CPointer)
                else context.cast(builder, value, of, to)
                for value, of, to in zip(values, given, signature.args, strict=True)
            ]
            result = builder.call(builder.inttoptr(address, c_type(context, signature).as_pointer()), arguments)
            return context.get_dummy_value() if signature.return_type == types.void else result

        return signature.return_type, write

    return define


def external(symbol: str, signature: Any) -> Any:
    """A function that the linker will find by name."""

    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        result = builder.call(
            cgutils.get_or_insert_function(builder.module, c_type(context, signature), symbol), arguments
        )
        return context.get_dummy_value() if signature.return_type == types.void else result

    def define(*_: Any) -> Any:
        return signature, generate

    define.__signature__ = _positional(1 + len(signature.args))  # type: ignore[attr-defined]
    return intrinsic(define)


def shared(function: Function) -> Function:
    """A large function that is a unit of its own: compiled once, and beside its callers. Its annotations bind."""
    symbol = f"{function.__module__}:{function.__name__}"
    call = external(symbol, signature_of(function))
    call.symbol, call.body = symbol, function
    return call


class Kernel(int):
    """The place of a kernel in a model's table. To name one in a solver is to have it loaded."""

    def __new__(cls, name: str) -> "Kernel":
        return super().__new__(cls, SLOTS.index(name))


def needs_of(function: Callable[..., Any]) -> Code:
    """The shared functions and the kernels among all that a function can reach by name."""
    reached: dict[int, Any] = {}
    waiting: list[Any] = [function]
    while waiting:
        value = waiting.pop()
        if id(value) in reached:
            continue
        reached[id(value)] = value
        if inspect.isfunction(value):
            waiting += [value.__globals__[name] for name in value.__code__.co_names if name in value.__globals__]
            waiting += [cell.cell_contents for cell in value.__closure__ or ()]
        elif inspect.isclass(value) and issubclass(value, tuple):
            waiting += _methods(value).values()
        elif hasattr(value, "symbol"):
            waiting.append(value.body)
    symbols = sorted(value.symbol for value in reached.values() if hasattr(value, "symbol"))
    return Code(tuple(symbols), tuple(sorted({SLOTS[k] for k in reached.values() if isinstance(k, Kernel)})))
