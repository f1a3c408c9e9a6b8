"""Whether a network works, and how much it passes. Vertex 0 is `in`, and 1 is `out`."""

from ismpn_desktop.simulation.kernels.events.records import VIEWS, World
from ismpn_desktop.simulation.kernels.jit import step


@step
def is_connected(w: World, n: int, view: int) -> bool:
    first, end = _arcs_of(w, n)
    for a in range(first, end):
        arc = w.arcs[a]
        passable = arc.forward and (arc.block < 0 or w.margins[VIEWS * (n + arc.block) + view] >= 0)
        w.room[a] = 1.0 if passable else 0.0
    return _find_path(w, n, 0.0)


@step
def greatest_flow(w: World, n: int) -> float:
    """Up to the demand, by shortest augmenting paths."""
    first, end = _arcs_of(w, n)
    demand, flow = w.run.demand, 0.0
    for a in range(first, end):
        arc = w.arcs[a]
        limit = demand if arc.block < 0 else w.flows[n + arc.block].output
        w.room[a] = limit * arc.forward
    while flow < demand and _find_path(w, n, 1e-12 * demand):
        more, vertex = demand - flow, 1
        while vertex:
            more = min(more, w.room[w.came_by[vertex]])
            vertex = w.arcs[w.arcs[w.came_by[vertex]].back].to
        vertex = 1
        while vertex:
            a = w.came_by[vertex]
            w.room[a] -= more
            w.room[w.arcs[a].back] += more
            vertex = w.arcs[w.arcs[a].back].to
        flow += more
    return flow


@step
def _arcs_of(w: World, n: int) -> tuple[int, int]:
    item = w.items[w.nodes[n].item]
    return w.first_arc[item.first_vertex], w.first_arc[item.first_vertex + item.vertices]


@step
def _find_path(w: World, n: int, least: float) -> bool:
    """Breadth first, along arcs with more room than `least`. It leaves the path in `came_by`."""
    item = w.items[w.nodes[n].item]
    for vertex in range(item.vertices):
        w.came_by[vertex] = -1
    w.frontier[0], done, found = 0, 0, 1
    while done < found and w.came_by[1] < 0:
        at = item.first_vertex + w.frontier[done]
        done += 1
        for a in range(w.first_arc[at], w.first_arc[at + 1]):
            onward = w.arcs[a].to
            if w.room[a] > least and onward and w.came_by[onward] < 0:
                w.came_by[onward], w.frontier[found] = a, onward
                found += 1
    return w.came_by[1] >= 0
