"""Networks as arcs, and the room on those in each copy: see `kernels.events.networks`."""

import numpy as np

from ismpn_desktop.model.links import End, Place, arcs, parse_links
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.simulation.kernels.events.records import FULL_FLOW, OUTPUT, PLANES
from ismpn_desktop.simulation.planning.events.world import Layout


def lay_out_networks(layout: Layout, networks: Rows) -> None:
    """Each arc has one back, for undoing flow. No block has an output until it is surveyed."""
    tree = layout.tree
    made = layout.make("arcs", 0)
    passages = layout.make("passages", PLANES * tree.count[networks].sum())
    passages["may_grow"] = 1
    found, first_arcs, rooms = [made], [np.zeros(1, np.int64)], [np.zeros(0, np.int64)]
    vertices = first_arc = first_passage = first_room = 0
    for item in networks.tolist():
        blocks, ways = _ways(layout.makeup, tree.row[item])
        order, size = np.argsort(ways.ravel(), kind="stable"), 2 + 2 * blocks
        own = np.zeros(len(order), made.dtype)
        own["to"], own["back"] = ways.ravel()[order ^ 1], first_arc + np.argsort(order)[order ^ 1]
        found.append(own)
        first_arcs.append(first_arc + np.cumsum(np.bincount(ways.ravel(), minlength=size)))
        layout.items["first_vertex"][item] = vertices

        room = np.tile(FULL_FLOW * (order % 2 == 0).astype(np.int64), (PLANES, 1))
        room[OUTPUT, order < 2 * blocks] = 0
        nodes = tree.nodes_of(item)
        rooms.append(np.tile(room.ravel(), len(nodes)))
        planes = np.arange(PLANES * len(nodes))
        layout.ties["passages"][nodes] = first_passage + planes[::PLANES]
        passages["rooms"][first_passage + planes] = first_room - first_arc + len(own) * planes
        vertices, first_arc = vertices + size, first_arc + len(own)
        first_passage, first_room = first_passage + len(planes), first_room + len(rooms[-1])
    for name, parts in (("arcs", found), ("first_arc", first_arcs), ("rooms", rooms)):
        layout.arrays[name] = np.concatenate(parts)


def _ways(m: Makeup, row: int) -> tuple[int, Rows]:
    """The number of blocks; and two vertices for each block, and then for each link."""
    blocks = [m.outline.ids[child] for child in m.outline.children(row) if m.branch[child]]
    entry: dict[Place, int] = {name: 2 + 2 * i for i, name in enumerate(blocks)}
    ways = [(vertex, vertex + 1) for vertex in entry.values()]
    leave = {name: vertex + 1 for name, vertex in entry.items()} | {End.IN: 0, End.OUT: 1}
    entry |= {End.IN: 0, End.OUT: 1}
    links = arcs(parse_links(m.structure.elements[row].links))
    ways += [(leave[a], entry[b]) for a, b in links if a in leave and b in entry]
    return len(blocks), np.array(ways, np.intp)
