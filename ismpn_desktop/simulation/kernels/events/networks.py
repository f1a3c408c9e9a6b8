"""Whether a network works, and how much it passes. Vertex 0 is `in`, and 1 is `out`.

Each network keeps a greatest flow for each view and one for its output, and mends it when a block
changes. A block that carries none fails at no cost, and the search for a way round one that does
goes no further than it must. Only a change in the greatest flow, or a repair while that is short,
can search the whole network. Flows are whole numbers, so no rounding builds up.
"""

from ismpn_desktop.simulation.kernels.events.records import FULL_FLOW, World
from ismpn_desktop.simulation.kernels.jit import inlined, step

_IN, _OUT = range(2)


@step
def limit_block(w: World, n: int, plane: int, block: int, limit: int) -> None:
    """Set the most that a network's block can carry."""
    passage, entry = w.passages[w.ties[n].passages + plane], 2 + 2 * block
    arc = w.first_arc[w.items[w.nodes[n].item].first_vertex + entry]
    forth, back = passage.rooms + arc, passage.rooms + w.arcs[arc].back
    excess = max(w.rooms[back] - limit, 0)
    if w.rooms[forth] == 0 and limit > w.rooms[back]:
        passage.may_grow = 1
    w.rooms[back] -= excess
    w.rooms[forth] = limit - w.rooms[back]
    if excess:
        lost = excess - _push(w, n, passage.rooms, entry, entry + 1, excess)
        _push(w, n, passage.rooms, entry, _IN, lost)
        _push(w, n, passage.rooms, _OUT, entry + 1, lost)
        passage.flow -= lost


@step
def greatest_flow(w: World, n: int, plane: int) -> int:
    passage = w.passages[w.ties[n].passages + plane]
    if passage.may_grow:
        passage.flow += _push(w, n, passage.rooms, _IN, _OUT, FULL_FLOW - passage.flow)
        passage.may_grow = 0
    return passage.flow


@step
def _push(w: World, n: int, rooms: int, start: int, goal: int, most: int) -> int:
    """As much as there is room for, by shortest paths. Returns how much that was."""
    pushed, more = 0, 1
    while more and pushed < most:
        seen = _search(w, w.items[w.nodes[n].item].first_vertex, rooms, start, goal)
        more, vertex = most - pushed if w.came_by[goal] else 0, goal
        while more and vertex != start:
            arc = w.came_by[vertex] - 1
            more, vertex = min(more, w.rooms[rooms + arc]), w.arcs[w.arcs[arc].back].to
        vertex = goal
        while more and vertex != start:
            arc = w.came_by[vertex] - 1
            w.rooms[rooms + arc] -= more
            w.rooms[rooms + w.arcs[arc].back] += more
            vertex = w.arcs[w.arcs[arc].back].to
        for place in range(seen):
            w.came_by[w.frontier[place]] = 0
        pushed += more
    return pushed


@inlined
def _search(w: World, first_vertex: int, rooms: int, start: int, goal: int) -> int:
    """Breadth first. Returns how many vertices it saw; each `came_by` an arc, numbered from 1."""
    w.frontier[0], w.came_by[start], done, seen = start, -1, 0, 1
    while done < seen and not w.came_by[goal]:
        at = first_vertex + w.frontier[done]
        done += 1
        for arc in range(w.first_arc[at], w.first_arc[at + 1]):
            onward = w.arcs[arc].to
            if w.rooms[rooms + arc] and not w.came_by[onward]:
                w.came_by[onward], w.frontier[seen] = arc + 1, onward
                seen += 1
    return seen
