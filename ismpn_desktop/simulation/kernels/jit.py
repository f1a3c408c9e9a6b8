"""How kernels are compiled and cached, and the operations that Numba lacks."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numba
from numba.extending import intrinsic

from ismpn_desktop.simulation.running.compiling import cache_folder

# Kernels allocate nothing, so they can do without reference counting, whose atomic
# operations would cost more than a failure does.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}


def inlined(function: Callable[..., Any]) -> Any:
    return numba.njit(function, forceinline=True, **_OPTIONS)


def kernel(function: Callable[..., Any]) -> Any:
    """Compile on first use, and keep the result if there is a folder to keep it in."""
    compiled = numba.njit(function, **_OPTIONS)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(cache_folder())
    with suppress(RuntimeError):
        compiled.enable_caching()
    numba.config.CACHE_DIR = usual
    return compiled


def _same_bits(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))


@intrinsic
def bits_of(typing: Any, value: Any) -> Any:
    """The 64 bits of a float, as an integer."""
    return numba.int64(numba.float64), _same_bits


@intrinsic
def float_of(typing: Any, bits: Any) -> Any:
    return numba.float64(numba.int64), _same_bits


@intrinsic
def is_set(typing: Any, flag: Any) -> Any:
    """The first byte of an array that another thread writes: read anew every time."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array = context.make_array(signature.args[0])(context, builder, arguments[0])
        return builder.load_atomic(array.data, "monotonic", 1)

    return numba.uint8(flag), generate
