"""What the arrays of both kernels have in common."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Records: TypeAlias = NDArray[Any]
Record: TypeAlias = Any
"""One of `Records`. In a kernel its fields are attributes."""
Numbers: TypeAlias = Any
"""Floats side by side: an array, or a pointer to its first."""
Stream: TypeAlias = np.uint64
"""The 64 bits of state of a sequence of random numbers."""
Flag: TypeAlias = NDArray[np.uint8]
"""One byte that another thread sets to stop a kernel."""

CELL_BITS = 3
CELLS_A_TAIL = 53 << CELL_BITS

LIFE = np.dtype([("scale", "f8"), ("cells", "i8"), ("first_knot", "i4"), ("last_knot", "i4")], True)
"""`cells` is the first cell of the law's cubics, or −1 if it has none."""


def record_type(floats: str = "", integers: str = "", streams: str = "") -> np.dtype[np.void]:
    kinds = {"i8": integers, "u8": streams, "f8": floats}
    return np.dtype([(name, kind) for kind, names in kinds.items() for name in names.split()], True)


def private_copy(array: NDArray[Any]) -> NDArray[Any]:
    """A copy that shares no cache line with another array, which another thread may write."""
    margin = -(-128 // array.itemsize)
    copy = np.empty(array.size + 2 * margin, array.dtype)[margin:-margin].reshape(array.shape)
    copy[...] = array
    return copy
