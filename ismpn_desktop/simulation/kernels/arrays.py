"""The types of the records and arrays that both kernels work on.

A *record* is one entry of a NumPy structured array. It is declared as a class with annotated
fields, from which its dtype is derived. Planning fills whole columns (`nodes["end"]`), while a
kernel reads one record at a time (`nodes[n].end`) and is type-checked against the class.
"""

import inspect
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Protocol, SupportsIndex, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Entry = TypeVar("Entry")

Records: TypeAlias = NDArray[Any]
"""An array of records as planning sees it: a NumPy structured array."""

Int32: TypeAlias = Annotated[int, "32 bits"]
"""The type of an integer field that takes four bytes. A field of type `int` takes eight."""

Stream: TypeAlias = np.uint64
"""The 64 bits of state of a sequence of random numbers."""

Flag: TypeAlias = NDArray[np.uint8]
"""An array of one byte, which another thread sets to stop a kernel."""

NUMPY_TYPES: dict[object, type[np.generic]] = {
    int: np.int64,
    Int32: np.int32,
    float: np.float64,
    Stream: np.uint64,
}
"""How a field or an array's entry is stored, by its annotation."""

CELL_BITS = 3
"""A table of lives cuts each octave of probability into 2 to this power *cells*."""

CELLS_PER_TAIL = 53 << CELL_BITS
"""The cells that cover one tail of a distribution, from a probability of 2⁻⁵⁴ up to ½."""

_CACHE_PADDING = 128
"""The bytes that keep two arrays out of each other's cache lines."""


class Array(Protocol[Entry]):
    """A one-dimensional array as a kernel sees it. An index must not be negative."""

    def __len__(self) -> int: ...

    def __iter__(self) -> Iterator[Entry]: ...

    def __getitem__(self, index: SupportsIndex, /) -> Entry: ...

    def __setitem__(self, index: SupportsIndex, value: Entry, /) -> None: ...


class Matrix(Protocol):
    """A two-dimensional array of floats as a kernel sees it."""

    @property
    def shape(self) -> tuple[int, ...]:
        """The numbers of rows and of columns."""

    def __getitem__(self, index: tuple[SupportsIndex, SupportsIndex], /) -> float: ...

    def __setitem__(self, index: tuple[SupportsIndex, SupportsIndex], value: float, /) -> None: ...


class Record:
    """The base of the classes that declare a record. They are never instantiated.

    Fields lie in memory in the order of their declaration. A flag is an `int` that is 0 or 1. A
    field starts as 0 unless the class gives it a default.
    """

    dtype: ClassVar[np.dtype[np.void]]
    """The NumPy type of the record, derived from the annotations of its class."""

    def __init_subclass__(cls) -> None:
        fields = inspect.get_annotations(cls)
        cls.dtype = np.dtype(
            [(name, NUMPY_TYPES[kind]) for name, kind in fields.items()], align=True
        )

    @classmethod
    def array(cls, size: int) -> Records:
        """Return a new array of these records, with every field at its default."""
        records = np.zeros(size, cls.dtype)
        for name in inspect.get_annotations(cls):
            if hasattr(cls, name):
                records[name] = getattr(cls, name)
        return records


class LifeTable(Record):
    """Where to find the tables of one life distribution, which `planning.sampler` builds."""

    scale: float
    """The factor that turns a tabulated time into hours."""
    first_cell: int
    """Its first cell among the cubics, or −1 if lives must be read from its knots."""
    first_knot: Int32
    """The first knot of its curve of cumulative hazard."""
    last_knot: Int32
    """The last knot of that curve, inclusive."""


def private_copy(array: NDArray[Any]) -> NDArray[Any]:
    """Return a copy that shares no cache line with any array that another thread may write."""
    # The padding in entries, rounded up.
    padding = -(-_CACHE_PADDING // array.itemsize)
    copy = np.empty(array.size + 2 * padding, array.dtype)[padding:-padding].reshape(array.shape)
    copy[...] = array
    return copy
