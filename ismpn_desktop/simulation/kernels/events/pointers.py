"""Lets a kernel pass the whole world as one pointer, and still write `w.nodes[n].end`.

Numba passes a tuple of arrays by value, some 300 words here, which would cost more than an
event. The world is a list of addresses instead, in the order of `records.ARRAYS`.
"""

import operator
from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils, types
from numba.core.types.misc import CPointer
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer_global
from numba.extending import (
    infer_getattr,
    intrinsic,
    lower_builtin,
    lower_getattr_generic,
    models,
    register_model,
)

from ismpn_desktop.simulation.kernels.events.records import ARRAYS

_SINGLE = ("run", "notes")
"""Arrays of one record, which stand for that record."""

_CACHE_LINE = 64


class _World(types.Type):
    def __init__(self) -> None:
        super().__init__("World")


class _Records(types.Type):
    def __init__(self, name: str) -> None:
        self.record = numba.from_dtype(ARRAYS[name])
        super().__init__(f"Records.{name}")


register_model(_World)(models.OpaqueModel)
register_model(_Records)(models.OpaqueModel)


def _type_of(name: str) -> Any:
    if not ARRAYS[name].names:
        return CPointer(numba.from_dtype(ARRAYS[name]))
    return _Records(name).record if name in _SINGLE else _Records(name)


def _address(builder: Any, world: Any, name: str) -> Any:
    addresses = builder.bitcast(world, cgutils.voidptr_t.as_pointer())
    address = builder.load(cgutils.gep(builder, addresses, list(ARRAYS).index(name)))
    address.set_metadata("invariant.load", builder.module.add_metadata([]))
    return address


@infer_getattr
class _WorldAttributes(AttributeTemplate):
    key = _World

    def generic_resolve(self, world: Any, name: str) -> Any:
        return _type_of(name) if name in ARRAYS else None


@lower_getattr_generic(_World)
def _array(context: Any, builder: Any, kind: Any, world: Any, name: str) -> Any:
    return builder.bitcast(_address(builder, world, name), context.get_value_type(_type_of(name)))


@infer_global(operator.getitem)
class _RecordAt(AbstractTemplate):
    def generic(self, arguments: Any, keywords: Any) -> Any:
        records, index = arguments
        fits = isinstance(records, _Records) and isinstance(index, types.Integer)
        return records.record(records, types.int64) if fits else None


@lower_builtin(operator.getitem, _Records, types.int64)
def _record_at(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    first = builder.bitcast(arguments[0], context.get_value_type(signature.return_type))
    return builder.gep(first, [arguments[1]], inbounds=True)


@intrinsic
def world_at(typing: Any, addresses: Any) -> Any:
    """The caller keeps the array of addresses alive, and the arrays that they point to."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array = context.make_array(signature.args[0])(context, builder, arguments[0])
        return builder.bitcast(array.data, cgutils.voidptr_t)

    return _World()(addresses), generate


@intrinsic
def copy_world(typing: Any, source: Any, target: Any, size: Any) -> Any:
    """All that is `CHANGING`: `size` bytes from the start of `run`."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start, end = (_address(builder, world, "run") for world in arguments[:2])
        cgutils.raw_memcpy(builder, end, start, arguments[2], ir.IntType(64)(1))
        return context.get_dummy_value()

    return types.none(source, target, types.int64), generate


@intrinsic
def fetch(typing: Any, array: Any, index: Any) -> Any:
    """Ask the processor to bring an entry of one of the world's arrays into its cache.

    Nothing is read, so any index will do.
    """
    size = array.record.size if isinstance(array, _Records) else 8

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        prefetch = builder.module.declare_intrinsic("llvm.prefetch", [cgutils.voidptr_t], kind)
        to_read_and_keep = [cgutils.int32_t(value) for value in (0, 3, 1)]
        first = builder.bitcast(arguments[0], cgutils.voidptr_t)
        entry = builder.gep(first, [builder.mul(arguments[1], arguments[1].type(size))])
        for byte in sorted({*range(0, size, _CACHE_LINE), size - 8}):
            builder.call(prefetch, [cgutils.gep(builder, entry, byte), *to_read_and_keep])
        return context.get_dummy_value()

    return types.none(array, types.int64), generate
