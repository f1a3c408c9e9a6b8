"""How kernels are compiled and cached, and the machine operations that Numba lacks.

There are three kinds of compiled function:

- A *kernel* is called from Python. It is compiled on first use and cached on disk.
- A *step* is called by a kernel or by another step, and is compiled as part of that kernel.
- An *intrinsic* is a step whose compiled form is written by hand in LLVM instructions. Its Python
  body does the same thing, and serves checked mode.

Steps and intrinsics remain ordinary Python functions: their decorators only tell Numba what to do
on meeting a call. They need full annotations, which give the types of their numbers.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias, TypeVar, cast, get_args, get_origin, get_type_hints
from weakref import WeakKeyDictionary

import numba
import numpy as np
from numba.core import cgutils, compiler
from numba.core.caching import FunctionCache
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin

from ismpn_desktop.simulation.kernels.arrays import Flag
from ismpn_desktop.simulation.kernels.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., object])

Emitter: TypeAlias = Callable[[Any, Any, Any, Any], Any]
"""A function that emits the LLVM instructions for a call, and returns the value of its result. It
is given Numba's context, an instruction builder, the call's signature and its arguments.
"""

# Kernels allocate nothing, so they can do without reference counting, whose atomic
# operations would cost more than a failure does.
_KERNEL_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}

NUMBA_TYPES: dict[object, Any] = {
    type(None): numba.none,
    bool: numba.boolean,
    int: numba.int64,
    float: numba.float64,
    np.uint64: numba.uint64,
}
"""The Numba type for an annotation. A parameter with any other takes the type of its argument."""


def kernel(function: Function) -> Function:
    """Compile a function on first use, and cache the result if there is a folder to keep it in."""
    dispatcher = numba.njit(function, **_KERNEL_OPTIONS)
    usual_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(cache_folder())
    with suppress(RuntimeError, OSError):
        dispatcher._cache = _TolerantCache(function)
    numba.config.CACHE_DIR = usual_folder
    return cast(Function, dispatcher)


def step(function: Function) -> Function:
    """Let kernels call a function.

    With `numba.njit`, each function would be optimised and assembled with all that it calls, which
    for a hundred steps takes minutes. A step is only translated, into its kernel's own library,
    which is then optimised once.
    """
    return _register(function, _step_emitter(function, inline=False))


def inlined(function: Function) -> Function:
    """Make a function a `step` that is copied into each of its callers, for speed."""
    return _register(function, _step_emitter(function, inline=True))


def intrinsic(emit: Emitter) -> Callable[[Function], Function]:
    """Let kernels call a function, with the instructions from `emit` in place of its body."""
    return lambda function: _register(function, emit)


def _register(function: Function, emit: Emitter) -> Function:
    """Tell Numba the types of a function, from its annotations, and how to emit a call to it."""
    *parameters, result = get_type_hints(function).values()

    class Typing(AbstractTemplate):
        key = function

        def generic(self, arguments: Any, keywords: Any) -> Any:
            pairs = zip(parameters, arguments, strict=True)
            return _numba_type(result)(
                *(_numba_type(declared) or given for declared, given in pairs)
            )

    infer_global(function, numba.types.Function(Typing))
    lower_builtin(function, numba.types.VarArg(numba.types.Any))(emit)
    return function


def _step_emitter(function: Callable[..., object], inline: bool) -> Emitter:
    """Return an emitter that translates a step once for each kernel and signature, and calls it."""
    by_library: WeakKeyDictionary[Any, dict[Any, Any]] = WeakKeyDictionary()

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        library = context.active_code_library
        translations = by_library.setdefault(library, {})
        if signature not in translations:
            flags = compiler.Flags()
            flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
            flags.error_model, flags.nrt, flags.forceinline = "numpy", False, inline
            types = signature.args, signature.return_type
            translations[signature] = compiler.compile_extra(
                context.typing_context, context, function, *types, flags, {}, library
            ).fndesc
        return context.call_internal(builder, translations[signature], signature, arguments)

    return emit


def _numba_type(annotation: object) -> Any:
    """Return the Numba type for an annotation, or None if the annotation does not fix one."""
    if get_origin(annotation) is tuple:
        return numba.types.Tuple([_numba_type(member) for member in get_args(annotation)])
    return NUMBA_TYPES.get(annotation)


class _TolerantCache(FunctionCache):
    """A cache for which a damaged file, or a full disk, costs a compilation and no more."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Return the cached kernel, or None if it is missing or damaged."""
        try:
            return super().load_overload(signature, context)
        except Exception:  # Unpickling damaged bytes can raise almost anything.
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        """Save a compiled kernel, and ignore any error in doing so."""
        with suppress(Exception):
            super().save_overload(signature, compiled)


def _emit_bit_cast(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))


@intrinsic(_emit_bit_cast)
def bits_of(value: float) -> int:
    """Return the 64 bits of a float as an integer. Positive floats keep their order."""
    return int(np.float64(value).view(np.int64))


def _emit_trailing_zeros(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.cttz(arguments[0], cgutils.false_bit)


@intrinsic(_emit_trailing_zeros)
def lowest_bit(value: int) -> int:
    """Return the position of the lowest bit that is set, or 64 if none is."""
    bits = int(value)
    return (bits & -bits).bit_length() - 1 if bits else 64


def _emit_select_minimum(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    minimum = builder.select(builder.icmp_signed("<", *arguments), *arguments)
    minimum.set_metadata("unpredictable", builder.module.add_metadata([]))
    return minimum


@intrinsic(_emit_select_minimum)
def branchless_min(first: int, second: int) -> int:
    """Return the lesser of two integers, with no branch.

    In a loop LLVM would turn `min` into a branch, which the processor would often mispredict.
    """
    return min(first, second)


def _emit_atomic_test(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, arguments[0])
    return cgutils.is_not_null(builder, builder.load_atomic(array.data, "monotonic", 1))


@intrinsic(_emit_atomic_test)
def is_set(flag: Flag) -> bool:
    """Return whether a flag is set. Another thread writes it, so it is read anew every time."""
    return bool(flag[0])
