"""Whether a network works, and how much it passes, by keeping a maximum flow up to date.

A network is a directed graph in which vertex 0 is `in` and vertex 1 is `out`. Each child of the
network's node is a *block*: an arc with a capacity, from vertex 2 + 2i to vertex 3 + 2i for child
i. The links between blocks are arcs with no limit. Every arc has a reverse arc, and the *residual*
capacity of an arc is how much more it can carry, so that of its reverse is its present flow.

Each network keeps one flow in each of four *layers*. In the three views a block has either no limit
or no capacity, and the network works while any flow passes. In the output layer a block's capacity
is its output. Flows are whole numbers, so that no rounding builds up.

Flow is added along shortest augmenting paths (the Edmonds–Karp algorithm), and is repaired when a
block changes, never computed afresh. A block that carries no flow fails at no cost, and the search
for a way round one that does goes no further than it must. Only a change in the maximum flow, or a
repair while that falls short, can search the whole network.

The *views* are the three accounts of what works that `logic` keeps. `FULL_FLOW` stands both for the
whole demand and for a capacity with no limit.
"""

from ismpn_desktop.simulation.kernels.events.codes import FULL_FLOW
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step

_IN, _OUT = range(2)


@step
def set_block_capacity(state: State, n: int, layer: int, block: int, capacity: int) -> None:
    """Set the most that a block of network `n` can carry, and divert any flow above that."""
    flow, entry = state.network_flows[state.links[n].first_flow + layer], 2 + 2 * block
    arc = state.first_arc[state.items[state.nodes[n].item].first_vertex + entry]
    residuals, offset = state.residuals, flow.residual_offset
    forward, reverse = offset + arc, offset + state.arcs[arc].reverse
    excess = max(residuals[reverse] - capacity, 0)
    # The maximum flow can grow only if a block that was full gains capacity.
    if residuals[forward] == 0 and capacity > residuals[reverse]:
        flow.may_grow = 1
    residuals[reverse] -= excess
    residuals[forward] = capacity - residuals[reverse]
    if excess:
        # What finds no way round the block is cancelled, back to `in` and from `out`.
        lost = excess - _push_flow(state, n, offset, entry, entry + 1, excess)
        _push_flow(state, n, offset, entry, _IN, lost)
        _push_flow(state, n, offset, _OUT, entry + 1, lost)
        flow.total -= lost


@step
def maximum_flow(state: State, n: int, layer: int) -> int:
    """Return the maximum flow through network `n` in a layer, which is at most `FULL_FLOW`."""
    flow = state.network_flows[state.links[n].first_flow + layer]
    if flow.may_grow:
        flow.total += _push_flow(state, n, flow.residual_offset, _IN, _OUT, FULL_FLOW - flow.total)
        flow.may_grow = 0
    return flow.total


@step
def _push_flow(state: State, n: int, offset: int, start: int, goal: int, limit: int) -> int:
    """Send as much flow as fits between two vertices, up to a limit, and return how much that was.

    `offset` is the `residual_offset` of the flow that is changed.
    """
    pushed, amount = 0, 1
    while amount and pushed < limit:
        first_vertex = state.items[state.nodes[n].item].first_vertex
        reached = _search_path(state, first_vertex, offset, start, goal)
        # Follow the path back twice: to find its bottleneck, and to send that much along it.
        # `reached_by` holds 1 + the arc that led to a vertex, or 0 if it was not reached.
        amount, vertex = limit - pushed if state.reached_by[goal] else 0, goal
        while amount and vertex != start:
            arc = state.reached_by[vertex] - 1
            amount = min(amount, state.residuals[offset + arc])
            vertex = state.arcs[state.arcs[arc].reverse].to
        vertex = goal
        while amount and vertex != start:
            arc = state.reached_by[vertex] - 1
            state.residuals[offset + arc] -= amount
            state.residuals[offset + state.arcs[arc].reverse] += amount
            vertex = state.arcs[state.arcs[arc].reverse].to
        for position in range(reached):
            state.reached_by[state.search_queue[position]] = 0
        pushed += amount
    return pushed


@inlined
def _search_path(state: State, first_vertex: int, offset: int, start: int, goal: int) -> int:
    """Search breadth first for a path with room on it, and return how many vertices were reached.

    They are listed in `search_queue`, and marked in `reached_by`, which the caller must clear.
    """
    # No arc leads to the start, so −1 marks it as reached.
    state.search_queue[0], state.reached_by[start], expanded, reached = start, -1, 0, 1
    while expanded < reached and not state.reached_by[goal]:
        vertex = first_vertex + state.search_queue[expanded]
        expanded += 1
        for arc in range(state.first_arc[vertex], state.first_arc[vertex + 1]):
            neighbour = state.arcs[arc].to
            if state.residuals[offset + arc] and not state.reached_by[neighbour]:
                state.reached_by[neighbour], state.search_queue[reached] = arc + 1, neighbour
                reached += 1
    return reached
