"""Ordered sets of nodes, so that an event need not look through an assembly for the few it wants.

The sets lie end to end in one row of bits, which ends with a bit that is always set. Each word of
bits has a bit of its own, at its own number, that says whether it holds any.
"""

from ismpn_desktop.simulation.kernels.events.records import (
    DEAD,
    DEAD_NODES,
    HIDDEN_FAILURES,
    UNFINDABLE,
    UNSEEN,
    World,
)
from ismpn_desktop.simulation.kernels.jit import lowest_bit, step


@step
def mark(w: World, kind: int, number: int, member: bool) -> None:
    place = w.run.first_mark + kind * w.run.nodes + number
    while place:
        word, bit = place >> 6, 1 << (place & 63)
        before = w.marks[word]
        w.marks[word] = after = before | bit if member else before & ~bit
        place = word if (before == 0) != (after == 0) else 0


@step
def next_marked(w: World, kind: int, number: int) -> int:
    """The least member from `number` on; if there is none, at least the number of nodes."""
    first = w.run.first_mark + kind * w.run.nodes
    place = first + number
    while not w.marks[place >> 6] >> (place & 63):
        place = (place >> 6) + 1
    place += lowest_bit(w.marks[place >> 6] >> (place & 63))
    while place < w.run.first_mark:
        place = (place << 6) + lowest_bit(w.marks[place])
    return place - first


@step
def set_failed(w: World, n: int, failed: int) -> None:
    w.nodes[n].failed = failed
    mark(w, HIDDEN_FAILURES, n, failed in (UNSEEN, UNFINDABLE))
    mark(w, DEAD_NODES, n, failed == DEAD)
