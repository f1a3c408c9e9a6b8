"""A tournament tree: the earliest of n clocks is at index 1, and clock i at index n + i."""

from typing import Any

import numpy as np

from ismpn_desktop.simulation.kernels.jit import bits_of, inlined

_ONE = np.uint64(1)


@inlined
def time_of(queue: Any, clock: int) -> Any:
    return queue[len(queue) // 2 + clock].time


@inlined
def clear(queue: Any) -> None:
    size = len(queue) // 2
    for node in range(len(queue) - 1, 0, -1):
        queue[node].time = np.inf
        queue[node].clock = node - size if node >= size else queue[2 * node].clock


@inlined
def set_time(queue: Any, clock: int, time: float) -> None:
    node = np.uint64(len(queue) // 2 + clock)
    queue[node].time = time
    while node > _ONE:
        rival = queue[node ^ _ONE]
        # Which one wins cannot be predicted, so choose by arithmetic and not by a branch.
        clock ^= (clock ^ rival.clock) & ((bits_of(rival.time) - bits_of(time)) >> 63)
        time = min(time, rival.time)
        node >>= _ONE
        queue[node].time, queue[node].clock = time, clock
