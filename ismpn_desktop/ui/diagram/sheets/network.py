"""Laying out a network: an assembly whose blocks are joined by explicit links from "in" to "out".

This is a layered graph drawing in the manner of Sugiyama. Blocks are assigned to columns, a link
that skips columns gets an empty lane in each, and every column is ordered by the barycentre
heuristic so that few links cross. Lengths are in pixels.

A place is a block's id or one of the two ends, which are also called terminals. A piece is the
small sheet (laid-out diagram) that draws one slot. A port is the ring from which the user drags a
new link. `row` is the network's index in the structure's depth-first order.
"""

from collections import deque
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from ismpn_desktop.model.links import Link, LinkNode, Terminal, directed_arcs
from ismpn_desktop.ui.diagram.sheets.shapes import Point, Shape, Sheet, Wire

_BETWEEN_COLUMNS, _BETWEEN_BLOCKS = 58.0, 26.0
_PORT_SIZE, _TERMINAL_SIZE, _SWEEPS = 9.0, 26.0, 4
"""The sizes of a port and of a terminal, and how many ordering sweeps follow the first."""

Slot = LinkNode | tuple[Link, int]
"""What takes a position in a column: a block, an end, or the lane of a link that passes through."""


class _SlotGeometry(NamedTuple):
    """Where a slot lies on the sheet. `left` and `right` are the edges of its column."""

    entry: Point
    exit: Point
    top: float
    bottom: float
    left: float
    right: float


def network_sheet(row: int, blocks: Mapping[str, Sheet], links: Sequence[Link]) -> Sheet:
    """Return the layout of the network in `row`, given the layout of each of its blocks by id.

    A link is left out if it joins a place to itself, or to anything but these blocks and the two
    ends.
    """
    pieces: dict[Slot, Sheet] = {end: _terminal(row, end) for end in Terminal}
    pieces.update(blocks.items())
    links = [
        link
        for link in links
        if link.start in pieces and link.end in pieces and link.start != link.end
    ]
    column_of = _assign_columns(list(blocks), links)
    columns: list[list[Slot]] = [[] for _ in range(column_of[Terminal.OUT] + 1)]
    places: list[LinkNode] = [Terminal.IN, *blocks, Terminal.OUT]
    for place in places:
        columns[column_of[place]].append(place)
    routes: dict[Link, list[Slot]] = {}
    for link in links:
        left, right = sorted((link.start, link.end), key=column_of.__getitem__)
        lanes = [(link, column) for column in range(column_of[left] + 1, column_of[right])]
        for lane in lanes:
            _link, lane_column = lane
            columns[lane_column].append(lane)
            pieces[lane] = Sheet()
        routes[link] = [left, *lanes, right]
    same_column = {link for link in links if column_of[link.start] == column_of[link.end]}
    _reduce_crossings(columns, [route for link, route in routes.items() if link not in same_column])

    sheet, geometry = _place_columns(columns, pieces)
    for link, route in routes.items():
        if link in same_column:
            column = columns[column_of[link.start]]
            route.sort(key=column.index)
            adjacent = column.index(route[1]) - column.index(route[0]) == 1
            points = _points_within_column(geometry[route[0]], geometry[route[1]], adjacent)
        else:
            points = _points_between_columns([geometry[slot] for slot in route])
        # Routes run rightwards or downwards, but a wire must run from its link's start to its end.
        points = points if route[0] == link.start else points[::-1]
        sheet.wires.append(Wire(tuple(dict.fromkeys(points)), link=link, row=row))
    for place in places:
        x, y = geometry[place].entry if place is Terminal.OUT else geometry[place].exit
        port = Shape(
            "port", x - _PORT_SIZE / 2, y - _PORT_SIZE / 2, _PORT_SIZE, _PORT_SIZE, row, place=place
        )
        sheet.shapes.append(port)
    # A sheet's entry and exit are y coordinates.
    sheet.entry, sheet.exit = geometry[Terminal.IN].entry[1], geometry[Terminal.OUT].exit[1]
    return sheet


def _points_between_columns(route: Sequence[_SlotGeometry]) -> list[Point]:
    """Return the points of a link that runs level through columns and bends between them."""
    points = [route[0].exit]
    for slot, following in pairwise(route):
        points += [(slot.right, slot.exit[1]), (following.left, following.entry[1])]
    return [*points, route[-1].entry]


def _points_within_column(
    upper: _SlotGeometry, lower: _SlotGeometry, adjacent: bool
) -> list[Point]:
    """Return the points of a link within a column: straight if `adjacent`, else round the right."""
    if adjacent:
        x = (upper.left + upper.right) / 2
        return [(x, upper.bottom), (x, lower.top)]
    (_, top), (_, bottom), x = upper.exit, lower.exit, upper.right + _BETWEEN_COLUMNS / 3
    turn = min(_BETWEEN_BLOCKS, (bottom - top) / 3)
    return [upper.exit, (x, top + turn), (x, bottom - turn), lower.exit]


def _terminal(row: int, end: Terminal) -> Sheet:
    """Return the piece for a network's "in" or "out" end."""
    shape = Shape("terminal", 0, 0, _TERMINAL_SIZE + 6, _TERMINAL_SIZE, row, end.value, place=end)
    return Sheet(shape.width, _TERMINAL_SIZE, _TERMINAL_SIZE / 2, _TERMINAL_SIZE / 2, [shape])


def _assign_columns(blocks: Sequence[str], links: Sequence[Link]) -> dict[LinkNode, int]:
    """Return each place's column, with "in" first, "out" last, and each block after its feeders.

    Links that would close a loop are ignored, as are two-way links between blocks equally far from
    "in".
    """
    successors: dict[LinkNode, list[LinkNode]] = {place: [] for place in (*Terminal, *blocks)}
    for start, end in directed_arcs(links):
        successors[start].append(end)
    # Find distances from "in" breadth first. A block that it cannot reach starts again at 1.
    distance: dict[LinkNode, int] = {}
    sources: list[LinkNode] = [Terminal.IN, *blocks]
    for source in sources:
        queue = deque([] if source in distance else [source])
        distance.setdefault(source, int(source is not Terminal.IN))
        while queue:
            for end in successors[start := queue.popleft()]:
                if end not in distance:
                    distance[end] = distance[start] + 1
                    queue.append(end)
    # Keep an acyclic subset of the links, preferring those that lead furthest away from "in".
    # A block's feeders link straight to it. Its ancestors are itself and all that lead to it.
    feeders: dict[LinkNode, set[LinkNode]] = {block: set() for block in blocks}
    ancestors: dict[LinkNode, set[LinkNode]] = {block: {block} for block in blocks}
    between_blocks = [link for link in links if link.start in feeders and link.end in feeders]
    for link in sorted(between_blocks, key=lambda link: distance[link.start] - distance[link.end]):
        start, end = link.start, link.end
        if link.both_ways:
            start, end = sorted((start, end), key=distance.__getitem__)
        if end in ancestors[start] or (link.both_ways and distance[start] == distance[end]):
            continue
        feeders[end].add(start)
        for upstream in ancestors.values():
            if end in upstream:
                upstream |= ancestors[start]
    column: dict[LinkNode, int] = {}
    for block in TopologicalSorter(feeders).static_order():
        column[block] = 1 + max((column[feeder] for feeder in feeders[block]), default=0)
    return column | {Terminal.IN: 0, Terminal.OUT: 1 + max(column.values(), default=0)}


def _reduce_crossings(columns: list[list[Slot]], routes: Sequence[Sequence[Slot]]) -> None:
    """Sort each column by the mean position of each slot's neighbours, sweeping to and fro."""
    before: dict[Slot, list[Slot]] = {}
    after: dict[Slot, list[Slot]] = {}
    for left, right in (step for route in routes for step in pairwise(route)):
        before.setdefault(right, []).append(left)
        after.setdefault(left, []).append(right)

    def centred_positions(column: Sequence[Slot]) -> dict[Slot, float]:
        return {slot: at - (len(column) - 1) / 2 for at, slot in enumerate(column)}

    position = {slot: at for column in columns for slot, at in centred_positions(column).items()}
    for sweep in range(_SWEEPS + 1):
        # Even sweeps go rightwards and look at the neighbours on the left, and odd ones do the
        # opposite. A slot with no such neighbours counts its own position.
        neighbours = after if sweep % 2 else before
        for column in columns[:: -1 if sweep % 2 else 1]:
            column.sort(key=lambda slot: fmean(position[s] for s in neighbours.get(slot, [slot])))
            position |= centred_positions(column)


def _place_columns(
    columns: Sequence[Sequence[Slot]], pieces: Mapping[Slot, Sheet]
) -> tuple[Sheet, dict[Slot, _SlotGeometry]]:
    """Return a sheet of the columns, centred vertically, and the geometry of each slot."""
    heights = [
        sum(pieces[slot].height + _BETWEEN_BLOCKS for slot in column) - _BETWEEN_BLOCKS
        for column in columns
    ]
    sheet, geometry, left = Sheet(), {}, 0.0
    for column, height in zip(columns, heights, strict=True):
        width, top = max(pieces[slot].width for slot in column), (max(heights) - height) / 2
        for slot in column:
            piece = pieces[slot]
            x, bottom = left + (width - piece.width) / 2, top + piece.height
            sheet.add_piece(piece, x, top)
            ends = (x, top + piece.entry), (x + piece.width, top + piece.exit)
            geometry[slot] = _SlotGeometry(*ends, top, bottom, left, left + width)
            top = bottom + _BETWEEN_BLOCKS
        left += width + _BETWEEN_COLUMNS
    return sheet, geometry
