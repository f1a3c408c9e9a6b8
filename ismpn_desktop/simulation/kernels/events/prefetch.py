"""Fetches the records of coming events into the processor's cache before they are needed.

A large object does not fit the caches, so each event would wait for memory several times over. The
event queue can tell what is coming. A domain's tournament tree is cut into equal *sections*. After
an event, the earliest clock left in its section is certain to be the next from there, yet is still
some way off, because the other sections have their turns first.

That clock goes into a ring buffer, and its records are fetched in stages, a few events apart. Each
stage follows the indices that the stage before has brought in: from the clock to its node, to the
node's item, and to the item's life table. Nothing here changes any result.

A *clock* holds the time at which one thing is next due, and a *domain* is a set of clocks with a
tournament tree that finds the earliest (see `clocks`). A *node* is one physical copy of an element,
and its *item* holds the element's inputs.
"""

from ismpn_desktop.simulation.kernels.events.codes import STAGE_ENDS, UPCOMING_CLOCKS, VIEWS
from ismpn_desktop.simulation.kernels.events.pointers import prefetch
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, lowest_bit, step

MANY_NODES = 4096
"""The number of nodes above which prefetching pays. With fewer, the caches hold most of them."""

_SECTIONS = 128
"""The number of sections. A section's next clock is due about this many events later."""

_EVENTS_PER_STAGE = UPCOMING_CLOCKS // 4
"""The number of events between two stages of fetching for one clock."""


@step
def prefetch_after(state: State, clock_index: int) -> None:
    """Begin fetching for the successor of the clock just handled, and go on for earlier ones."""
    successor = _prefetch_successor(state, clock_index)
    state.upcoming_clocks[state.run.events & (UPCOMING_CLOCKS - 1)] = successor
    n = _node_at_stage(state, 1)
    prefetch(state.nodes, n)
    prefetch(state.jobs, n)
    prefetch(state.margins, VIEWS * n)
    node = state.nodes[_node_at_stage(state, 2)]
    prefetch(state.items, node.item)
    prefetch(state.item_statistics, node.item)
    prefetch(state.margins, VIEWS * node.parent)
    item = state.items[state.nodes[_node_at_stage(state, 3)].item]
    prefetch(state.life_tables, item.life_table)


@inlined
def _prefetch_successor(state: State, clock_index: int) -> int:
    """Return the earliest clock in this clock's section, and fetch it and its path in the tree.

    A domain that is too small to have sections gives the same clock back.
    """
    domain = state.domains[state.clocks[clock_index].domain]
    if domain.size < _SECTIONS:
        return clock_index
    section = (clock_index - domain.first_clock) * _SECTIONS >> lowest_bit(domain.size)
    # Entry `_SECTIONS` + i of the tree is the root of section i, and its last bits name a leaf.
    leaf = state.tournament[domain.tree + _SECTIONS + section] & (domain.size - 1)
    prefetch(state.clocks, domain.first_clock + leaf)
    position = domain.size + leaf
    # The upper levels of the tree are used so often that they stay in the cache.
    while position > 64 * _SECTIONS:
        prefetch(state.tournament, domain.tree + position)
        position >>= 1
    return domain.first_clock + leaf


@inlined
def _node_at_stage(state: State, stage: int) -> int:
    """Return the node of the upcoming clock that has reached a stage, or 0 for other clocks."""
    position = (state.run.events - stage * _EVENTS_PER_STAGE) & (UPCOMING_CLOCKS - 1)
    clock = state.clocks[state.upcoming_clocks[position]]
    # Only the end of a life or of a job's stage is worth fetching a node for.
    return clock.subject if clock.kind <= STAGE_ENDS else 0
