"""The arrays that the kernels work on."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

FAILS, UNIT_FAILS, AGES, INSPECTS, SERVICES, REPLACES_WORN = range(6)
"""What a clock's running out means. The last has no clock: it follows an inspection."""


def record_type(floats: str = "", integers: str = "", streams: str = "") -> np.dtype[np.void]:
    kinds = {"f8": floats, "i8": integers, "u8": streams}
    return np.dtype([(name, kind) for kind, names in kinds.items() for name in names.split()], True)


ITEM = record_type(
    "time work price preventive_time preventive_work age diffusion threshold inspection_time "
    "inspection_cost failures downtime spent replacements",
    "life replaced size units running required stock",
)
"""A row of the structure that fails, is replaced or is maintained.

One copy of it has `size` clocks in a row, those of all that is inside it included. `price` is
of all its `units`, `running` of which age at a time. `diffusion` is the variance of its wear
per hour, or 0 if no inspection sees it.
"""

CLOCK = record_type(
    "interval next_life margin seen spare_at done_at",
    "kind item first group ticks",
    "key stream wear_stream",
)
"""One thing that can happen to one copy of an item.

`first` is the first clock of the copy that is then renewed. `group` numbers its on-line group,
or its service. `margin` is 1 less the wear, as it was at the time `seen`.
"""

GROUP = record_type("free_at", "first failed oldest")
STOCK = record_type("lead_time withdrawals shortages short_runs", "size shelf next ran_out")
SERVICE = record_type("time work price", "first_job end_job")
JOB = record_type(integers="item first")
LOG_ENTRY = record_type("time downtime wait cost", "kind clock failed")


def private_copy(array: NDArray[Any]) -> NDArray[Any]:
    """A copy that shares no cache line with another array, which another thread may write."""
    margin = -(-128 // array.itemsize)
    copy = np.empty(array.size + 2 * margin, array.dtype)[margin:-margin].reshape(array.shape)
    copy[...] = array
    return copy


def empty_queue(clocks: int) -> NDArray[Any]:
    return np.zeros(2 << max(clocks - 1, 0).bit_length(), record_type("key time"))


class World(NamedTuple):
    items: NDArray[Any]
    clocks: NDArray[Any]
    groups: NDArray[Any]
    stocks: NDArray[Any]
    shelves: NDArray[Any]
    services: NDArray[Any]
    jobs: NDArray[Any]
    queue: NDArray[Any]
    repairs: NDArray[Any]
    lives: NDArray[Any]
    cubics: NDArray[Any]
    knots: NDArray[Any]

    def fresh(self) -> "World":
        """With its own copy of all that a kernel writes to."""
        written = ("items", "clocks", "groups", "stocks", "shelves", "queue", "repairs")
        return self._replace(**{name: private_copy(getattr(self, name)) for name in written})
