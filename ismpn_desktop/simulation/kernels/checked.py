"""Runs a kernel as plain Python, with every index checked.

Compiled kernels check no index, so a mistake reads or overwrites a neighbouring array without a
word. *Checked mode* runs the same source uncompiled, on wrappers that raise an `IndexError` for any
index outside its own array. A negative index is refused too, because −1 stands for "none" in the
kernels' records. It is thousands of times slower, and is meant for tests and debugging: pass
`checked=True` to `EventPlan` or `NestedPlan`.

Nothing is switched globally. A kernel's steps and intrinsics are ordinary Python functions, which
only Numba replaces, so checked and compiled runs can go on side by side.

Values are read as NumPy scalars, so integers wrap round and floats divide by zero as they do in
compiled code. The functions of `math` differ: they raise where compiled code gives an infinity.
"""

import inspect
import operator
from collections.abc import Callable, Iterator
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

_Index = SupportsIndex | tuple[SupportsIndex, ...]


class CheckedArray:
    """A view of a NumPy array that refuses any index outside it, and any negative index."""

    def __init__(self, name: str, array: NDArray[Any]) -> None:
        self.name, self.shape, self._array = name, array.shape, array
        self._holds_records = array.dtype.names is not None

    def __len__(self) -> int:
        return len(self._array)

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __getitem__(self, index: _Index) -> Any:
        self._check(index)
        entry = self._array[index]
        return _RecordView(entry) if self._holds_records else entry

    def __setitem__(self, index: _Index, value: Any) -> None:
        self._check(index)
        self._array[index] = value

    def _check(self, index: _Index) -> None:
        indices = index if isinstance(index, tuple) else (index,)
        for position, length in zip(indices, self.shape, strict=True):
            if not 0 <= operator.index(position) < length:
                raise IndexError(f"Index {position} is outside `{self.name}`, of length {length}.")


class _RecordView:
    """One record of a structured array, with its fields as attributes, as Numba presents it.

    NumPy's own `record` would not do: its attributes `item` and `size` hide fields of those names.
    """

    __slots__ = ("_record",)

    def __init__(self, record: np.void) -> None:
        object.__setattr__(self, "_record", record)

    def __getattr__(self, field: str) -> Any:
        return self._record[field]

    def __setattr__(self, field: str, value: Any) -> None:
        self._record[field] = value


def run_checked(kernel: Callable[..., None], *arguments: object) -> None:
    """Call a kernel's Python source, with each NumPy array among the arguments checked."""
    source = kernel.py_func  # type: ignore[attr-defined]
    names = inspect.signature(source).parameters
    checked_arguments = [
        CheckedArray(name, value) if isinstance(value, np.ndarray) else value
        for name, value in zip(names, arguments, strict=True)
    ]
    # The random number generator relies on integers that overflow.
    with np.errstate(all="ignore"):
        source(*checked_arguments)
