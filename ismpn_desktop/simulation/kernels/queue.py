"""A tournament tree over n clocks, n a power of two. Clock i is the leaf at index n + i.

A node's key is the earliest time below it, with that clock's number written over its last
bits. One `min` then carries both, with no branch to mispredict. The leaves keep exact times.
"""

from typing import Any

import numpy as np

from ismpn_desktop.simulation.kernels.jit import bits_of, float_of, inlined

_ONE = np.uint64(1)
_NEVER = 1e300
"""Stands for infinity in a key, whose last bits cannot be written over."""


@inlined
def earliest(queue: Any) -> Any:
    return bits_of(queue[1].key) & (len(queue) // 2 - 1)


@inlined
def time_of(queue: Any, clock: int) -> Any:
    return queue[np.uint64(len(queue) // 2 + clock)].time


@inlined
def clear(queue: Any) -> None:
    for node in queue:
        node.key, node.time = _NEVER, np.inf


@inlined
def set_time(queue: Any, clock: int, time: float) -> None:
    size = len(queue) // 2
    node = np.uint64(size + clock)
    key = float_of(bits_of(min(time, _NEVER)) & -size | clock)
    queue[node].key, queue[node].time = key, time
    while node > _ONE:
        key = min(key, queue[node ^ _ONE].key)
        node >>= _ONE
        queue[node].key = key
