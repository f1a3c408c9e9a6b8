"""How kernels are compiled and cached, and the operations that Numba lacks."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, get_args, get_origin, get_type_hints
from weakref import WeakKeyDictionary

import numba
import numpy as np
from numba.core import cgutils, compiler
from numba.core.caching import FunctionCache
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import intrinsic, lower_builtin

from ismpn_desktop.simulation.kernels.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels allocate nothing, so they can do without reference counting, whose atomic
# operations would cost more than a failure does.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}
_TYPES = {
    type(None): numba.none,
    bool: numba.boolean,
    int: numba.int64,
    float: numba.float64,
    np.uint64: numba.uint64,
}


def step(function: Function) -> Function:
    """For kernels to call. Its annotations give the types of its numbers and of its result.

    Numba would optimise and assemble each function with all that it calls, which for a hundred
    steps takes minutes. A step is only translated, into its kernel's own library.
    """
    return _register(function, False)


def inlined(function: Function) -> Function:
    """A `step` that is worth a copy in each caller."""
    return _register(function, True)


def _register(function: Function, inline: bool) -> Function:
    *parameters, result = get_type_hints(function).values()
    translated: WeakKeyDictionary[Any, dict[Any, Any]] = WeakKeyDictionary()

    class Typing(AbstractTemplate):
        key = function

        def generic(self, arguments: Any, keywords: Any) -> Any:
            kinds = (_type_of(p) or given for p, given in zip(parameters, arguments, strict=True))
            return _type_of(result)(*kinds)

    infer_global(function, numba.types.Function(Typing))

    @lower_builtin(function, numba.types.VarArg(numba.types.Any))
    def call(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        library = context.active_code_library
        known = translated.setdefault(library, {})
        if signature not in known:
            flags = compiler.Flags()
            flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
            flags.error_model, flags.nrt, flags.forceinline = "numpy", False, inline
            types = signature.args, signature.return_type
            known[signature] = compiler.compile_extra(
                context.typing_context, context, function, *types, flags, {}, library
            ).fndesc
        return context.call_internal(builder, known[signature], signature, arguments)

    return function


def _type_of(annotation: Any) -> Any:
    if get_origin(annotation) is tuple:
        return numba.types.Tuple([_type_of(each) for each in get_args(annotation)])
    return _TYPES.get(annotation)


class _MendingCache(FunctionCache):
    """A damaged file, or a full disk, costs a compilation and no more."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # Unpickling damaged bytes can raise almost anything.
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, compiled)


def kernel(function: Callable[..., Any]) -> Any:
    """Compile on first use, and keep the result if there is a folder to keep it in."""
    compiled = numba.njit(function, **_OPTIONS)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(cache_folder())
    with suppress(RuntimeError, OSError):
        compiled._cache = _MendingCache(function)
    numba.config.CACHE_DIR = usual
    return compiled


def _same_bits(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))


@intrinsic
def bits_of(typing: Any, value: Any) -> Any:
    """The 64 bits of a float, as an integer."""
    return numba.int64(numba.float64), _same_bits


@intrinsic
def lowest_bit(typing: Any, value: Any) -> Any:
    """The place of the lowest bit that is set."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], cgutils.false_bit)

    return numba.int64(numba.int64), generate


@intrinsic
def lesser(typing: Any, first: Any, second: Any) -> Any:
    """Of two integers, with no branch. LLVM would make one in a loop, and it would mispredict."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        chosen = builder.select(builder.icmp_signed("<", *arguments), *arguments)
        chosen.set_metadata("unpredictable", builder.module.add_metadata([]))
        return chosen

    return numba.int64(numba.int64, numba.int64), generate


@intrinsic
def is_set(typing: Any, flag: Any) -> Any:
    """The first byte of an array that another thread writes: read anew every time."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array = context.make_array(signature.args[0])(context, builder, arguments[0])
        return builder.load_atomic(array.data, "monotonic", 1)

    return numba.uint8(flag), generate
