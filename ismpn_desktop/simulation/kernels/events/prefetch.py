"""A large object does not fit the processor's caches, so each event would wait for memory.

After an event, the new winner of its part of the tournament is some way off yet. Its records are
fetched in stages, a few events apart, each by the addresses that the stage before brought.
"""

from ismpn_desktop.simulation.kernels.events.pointers import fetch
from ismpn_desktop.simulation.kernels.events.records import COMING, TIMER, VIEWS, World
from ismpn_desktop.simulation.kernels.jit import inlined, lowest_bit, step

MANY_NODES = 4096
"""With fewer, the caches hold most of the object."""

_PARTS = 128
"""The winner of one of them comes about this many events later."""

_LAG = COMING // 4
"""Events between stages."""


@step
def prefetch_after(w: World, c: int) -> None:
    """`c` has just rung."""
    w.coming[w.run.events & (COMING - 1)] = _fetch_successor(w, c)
    n = _node_at_stage(w, 1)
    fetch(w.nodes, n)
    fetch(w.jobs, n)
    fetch(w.margins, VIEWS * n)
    node = w.nodes[_node_at_stage(w, 2)]
    fetch(w.items, node.item)
    fetch(w.shares, node.item)
    fetch(w.margins, VIEWS * node.above)
    fetch(w.lives, w.items[w.nodes[_node_at_stage(w, 3)].item].life)


@inlined
def _fetch_successor(w: World, c: int) -> int:
    """The earliest clock in the part of the tournament that has `c`."""
    domain = w.domains[w.clocks[c].domain]
    if domain.size < _PARTS:
        return c
    part = (c - domain.first_clock) * _PARTS >> lowest_bit(domain.size)
    slot = w.keys[domain.tree + _PARTS + part] & (domain.size - 1)
    fetch(w.clocks, domain.first_clock + slot)
    place = domain.size + slot
    while place > 64 * _PARTS:
        fetch(w.keys, domain.tree + place)
        place >>= 1
    return domain.first_clock + slot


@inlined
def _node_at_stage(w: World, stage: int) -> int:
    clock = w.clocks[w.coming[(w.run.events - stage * _LAG) & (COMING - 1)]]
    return clock.subject if clock.kind <= TIMER else 0
