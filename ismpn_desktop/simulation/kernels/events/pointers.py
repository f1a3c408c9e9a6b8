"""Lets compiled code pass the whole state as one pointer, and still write `state.nodes[n].end`.

Numba passes a tuple of arrays by value, some 300 words here, which would cost more than an event.
In compiled code the state is therefore a pointer to a list of addresses, one for each array in the
order of `DTYPES`. This module teaches Numba to read an attribute of the state, and to index the
array that it gets. Such an array has no length, so no index is checked: only checked mode does
that.
"""

import operator
from collections.abc import Sequence
from typing import Any, TypeAlias, cast

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils, types
from numba.core.types.misc import CPointer
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer_global
from numba.extending import (
    infer_getattr,
    lower_builtin,
    lower_getattr_generic,
    models,
    register_model,
)
from numpy.typing import NDArray

from ismpn_desktop.simulation.kernels.arrays import Array, Entry
from ismpn_desktop.simulation.kernels.events.state import (
    DTYPES,
    SINGLE_RECORDS,
    CheckedState,
    State,
)
from ismpn_desktop.simulation.kernels.jit import NUMBA_TYPES, intrinsic

StateHandle: TypeAlias = NDArray[np.int64] | CheckedState
"""A state as Python hands it to the kernel: its list of addresses, or in checked mode itself."""

StateHandles: TypeAlias = NDArray[np.int64] | Sequence[CheckedState]
"""Several states, as a matrix with a row of addresses for each, or in checked mode as a list."""

_CACHE_LINE = 64
"""The size of the processor's cache line, in bytes."""


class _StateType(types.Type):
    """Numba's type for the state: a pointer to the list of addresses."""

    def __init__(self) -> None:
        super().__init__("State")


class _RecordsType(types.Type):
    """Numba's type for one of the state's arrays of records: a pointer to the first record."""

    def __init__(self, name: str) -> None:
        self.record = numba.from_dtype(DTYPES[name])
        super().__init__(f"Records.{name}")


register_model(_StateType)(models.OpaqueModel)
register_model(_RecordsType)(models.OpaqueModel)
NUMBA_TYPES[State] = _StateType()


def _attribute_type(name: str) -> Any:
    """Return Numba's type for an attribute of the state."""
    if not DTYPES[name].names:
        return CPointer(numba.from_dtype(DTYPES[name]))
    return _RecordsType(name).record if name in SINGLE_RECORDS else _RecordsType(name)


def _load_address(builder: Any, state: Any, name: str) -> Any:
    """Emit the load of an array's address. It never changes, so LLVM may keep it in a register."""
    addresses = builder.bitcast(state, cgutils.voidptr_t.as_pointer())
    address = builder.load(cgutils.gep(builder, addresses, list(DTYPES).index(name)))
    address.set_metadata("invariant.load", builder.module.add_metadata([]))
    return address


@infer_getattr
class _AttributeTyping(AttributeTemplate):
    key = _StateType

    def generic_resolve(self, state: Any, name: str) -> Any:
        """Return the type of `state.name`, or None if there is no such array."""
        return _attribute_type(name) if name in DTYPES else None


@lower_getattr_generic(_StateType)
def _emit_attribute(context: Any, builder: Any, state_type: Any, state: Any, name: str) -> Any:
    """Emit `state.name`: the address of that array, cast to its type."""
    address = _load_address(builder, state, name)
    return builder.bitcast(address, context.get_value_type(_attribute_type(name)))


@infer_global(operator.getitem)
class _IndexTyping(AbstractTemplate):
    def generic(self, arguments: Any, keywords: Any) -> Any:
        """Return the signature of `records[index]`, or None if something else is indexed."""
        records, index = arguments
        applies = isinstance(records, _RecordsType) and isinstance(index, types.Integer)
        return records.record(records, types.int64) if applies else None


@lower_builtin(operator.getitem, _RecordsType, types.int64)
def _emit_index(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """Emit `records[index]`: the address of that record, with no check of the index."""
    first = builder.bitcast(arguments[0], context.get_value_type(signature.return_type))
    return builder.gep(first, [arguments[1]], inbounds=True)


def _emit_state_pointer(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """Emit `state_from`: a pointer to the first entry of an array of addresses."""
    addresses = context.make_array(signature.args[0])(context, builder, arguments[0])
    return builder.bitcast(addresses.data, cgutils.voidptr_t)


@intrinsic(_emit_state_pointer)
def state_from(handle: StateHandle) -> State:
    """Return the state that a handle stands for.

    The caller of the kernel must keep the addresses alive, and the arrays that they point to.
    """
    return cast(State, handle)


def _emit_block_copy(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """Emit `copy_state`: one copy of memory, from the address of each state's `run` on."""
    source, target = (_load_address(builder, state, "run") for state in arguments[:2])
    cgutils.raw_memcpy(builder, target, source, arguments[2], ir.IntType(64)(1))
    return context.get_dummy_value()


@intrinsic(_emit_block_copy)
def copy_state(source: State, target: State, size: int) -> None:
    """Copy all the changing arrays, which are the `size` bytes from the start of `run`."""
    cast(CheckedState, target).copy_from(cast(CheckedState, source), size)


def _emit_prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """Emit a prefetch instruction for each cache line that an entry of an array may touch."""
    array_type = signature.args[0]
    size = array_type.record.size if isinstance(array_type, _RecordsType) else 8
    function_type = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
    function = builder.module.declare_intrinsic("llvm.prefetch", [cgutils.voidptr_t], function_type)
    # For reading, into every level of the cache, as data.
    options = [cgutils.int32_t(value) for value in (0, 3, 1)]
    first = builder.bitcast(arguments[0], cgutils.voidptr_t)
    entry = builder.gep(first, [builder.mul(arguments[1], arguments[1].type(size))])
    # An entry need not begin a cache line, so its last word may lie in one more.
    for byte in sorted({*range(0, size, _CACHE_LINE), size - 8}):
        builder.call(function, [cgutils.gep(builder, entry, byte), *options])
    return context.get_dummy_value()


@intrinsic(_emit_prefetch)
def prefetch(array: Array[Entry], index: int) -> None:
    """Ask the processor to bring an entry of one of the state's arrays into its cache.

    Nothing is read, so any index will do, and in checked mode there is nothing to do.
    """
