"""A network's blocks in columns from in to out, ordered so that few links cross."""

from collections import deque
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from ismpn_desktop.model.links import End, Link, Place, arcs
from ismpn_desktop.ui.diagram.sheets.shapes import Point, Shape, Sheet, Wire

_BETWEEN_COLUMNS, _BETWEEN_BLOCKS = 58.0, 26.0
_PORT, _TERMINAL, _SWEEPS = 9.0, 26.0, 4

Slot = Place | tuple[Link, int]
"""A block or an end, or the lane in which a link passes through a column."""


class _Spot(NamedTuple):
    """Where a slot stands. `left` and `right` are its column's."""

    entry: Point
    exit: Point
    top: float
    bottom: float
    left: float
    right: float


def network(row: int, blocks: Mapping[str, Sheet], links: Sequence[Link]) -> Sheet:
    """Links to anything but these blocks and the ends are left out."""
    pieces: dict[Slot, Sheet] = {end: _end(row, end) for end in End}
    pieces.update(blocks.items())
    links = [k for k in links if k.start in pieces and k.end in pieces and k.start != k.end]
    column_of = _columns(list(blocks), links)
    columns: list[list[Slot]] = [[] for _ in range(column_of[End.OUT] + 1)]
    places: list[Place] = [End.IN, *blocks, End.OUT]
    for place in places:
        columns[column_of[place]].append(place)
    routes: dict[Link, list[Slot]] = {}
    for link in links:
        left, right = sorted((link.start, link.end), key=column_of.__getitem__)
        lanes = [(link, column) for column in range(column_of[left] + 1, column_of[right])]
        for lane in lanes:
            columns[lane[1]].append(lane)
            pieces[lane] = Sheet()
        routes[link] = [left, *lanes, right]
    level = {link for link in links if column_of[link.start] == column_of[link.end]}
    _untangle(columns, [route for link, route in routes.items() if link not in level])

    sheet, spots = _placed(columns, pieces)
    for link, route in routes.items():
        if link in level:
            column = columns[column_of[link.start]]
            route.sort(key=column.index)
            adjacent = column.index(route[1]) - column.index(route[0]) == 1
            points = _within_column(spots[route[0]], spots[route[1]], adjacent)
        else:
            points = _across([spots[slot] for slot in route])
        points = points if route[0] == link.start else points[::-1]
        sheet.wires.append(Wire(tuple(dict.fromkeys(points)), link=link, row=row))
    for place in places:
        x, y = spots[place].entry if place is End.OUT else spots[place].exit
        port = Shape("port", x - _PORT / 2, y - _PORT / 2, _PORT, _PORT, row, place=place)
        sheet.shapes.append(port)
    sheet.entry, sheet.exit = spots[End.IN].entry[1], spots[End.OUT].exit[1]
    return sheet


def _across(route: Sequence[_Spot]) -> list[Point]:
    """Level through each column, so that it bends only between them."""
    points = [route[0].exit]
    for spot, following in pairwise(route):
        points += [(spot.right, spot.exit[1]), (following.left, following.entry[1])]
    return [*points, route[-1].entry]


def _within_column(upper: _Spot, lower: _Spot, adjacent: bool) -> list[Point]:
    if adjacent:
        x = (upper.left + upper.right) / 2
        return [(x, upper.bottom), (x, lower.top)]
    (_, top), (_, bottom), x = upper.exit, lower.exit, upper.right + _BETWEEN_COLUMNS / 3
    turn = min(_BETWEEN_BLOCKS, (bottom - top) / 3)
    return [upper.exit, (x, top + turn), (x, bottom - turn), lower.exit]


def _end(row: int, end: End) -> Sheet:
    shape = Shape("terminal", 0, 0, _TERMINAL + 6, _TERMINAL, row, end.value, place=end)
    return Sheet(shape.width, _TERMINAL, _TERMINAL / 2, _TERMINAL / 2, [shape])


def _columns(blocks: Sequence[str], links: Sequence[Link]) -> dict[Place, int]:
    """Each block stands after those that feed it, but for the links that close loops."""
    onward: dict[Place, list[Place]] = {place: [] for place in (*End, *blocks)}
    for start, end in arcs(links):
        onward[start].append(end)
    distance: dict[Place, int] = {}
    sources: list[Place] = [End.IN, *blocks]
    for source in sources:
        waiting = deque([] if source in distance else [source])
        distance.setdefault(source, int(source is not End.IN))
        while waiting:
            for end in onward[start := waiting.popleft()]:
                if end not in distance:
                    distance[end] = distance[start] + 1
                    waiting.append(end)
    feeders: dict[Place, set[Place]] = {block: set() for block in blocks}
    above: dict[Place, set[Place]] = {block: {block} for block in blocks}
    inner = [link for link in links if link.start in feeders and link.end in feeders]
    for link in sorted(inner, key=lambda link: distance[link.start] - distance[link.end]):
        start, end = link.start, link.end
        if link.both_ways:
            start, end = sorted((start, end), key=distance.__getitem__)
        if end in above[start] or (link.both_ways and distance[start] == distance[end]):
            continue
        feeders[end].add(start)
        for upstream in above.values():
            if end in upstream:
                upstream |= above[start]
    column: dict[Place, int] = {}
    for block in TopologicalSorter(feeders).static_order():
        column[block] = 1 + max((column[feeder] for feeder in feeders[block]), default=0)
    return column | {End.IN: 0, End.OUT: 1 + max(column.values(), default=0)}


def _untangle(columns: list[list[Slot]], routes: Sequence[Sequence[Slot]]) -> None:
    """Sorts each column by the mean place of its neighbours, forwards and backwards in turn."""
    before: dict[Slot, list[Slot]] = {}
    after: dict[Slot, list[Slot]] = {}
    for left, right in (step for route in routes for step in pairwise(route)):
        before.setdefault(right, []).append(left)
        after.setdefault(left, []).append(right)

    def places(column: Sequence[Slot]) -> dict[Slot, float]:
        return {slot: at - (len(column) - 1) / 2 for at, slot in enumerate(column)}

    place = {slot: at for column in columns for slot, at in places(column).items()}
    for sweep in range(_SWEEPS + 1):
        beside = after if sweep % 2 else before
        for column in columns[:: -1 if sweep % 2 else 1]:
            column.sort(key=lambda slot: fmean(place[s] for s in beside.get(slot, [slot])))
            place |= places(column)


def _placed(
    columns: Sequence[Sequence[Slot]], pieces: Mapping[Slot, Sheet]
) -> tuple[Sheet, dict[Slot, _Spot]]:
    heights = [
        sum(pieces[slot].height + _BETWEEN_BLOCKS for slot in column) - _BETWEEN_BLOCKS
        for column in columns
    ]
    sheet, spots, left = Sheet(), {}, 0.0
    for column, height in zip(columns, heights, strict=True):
        width, top = max(pieces[slot].width for slot in column), (max(heights) - height) / 2
        for slot in column:
            piece = pieces[slot]
            x, bottom = left + (width - piece.width) / 2, top + piece.height
            sheet.put(piece, x, top)
            ends = (x, top + piece.entry), (x + piece.width, top + piece.exit)
            spots[slot] = _Spot(*ends, top, bottom, left, left + width)
            top = bottom + _BETWEEN_BLOCKS
        left += width + _BETWEEN_COLUMNS
    return sheet, spots
