"""Where each shown element of the diagram stands."""

from collections.abc import Mapping
from dataclasses import dataclass

from ismpn_desktop.model.outline import Outline

PAGE = 24
"""The most children that an assembly shows at a time."""


@dataclass
class Node:
    """`x` counts columns and `depth` levels. `above` is the parent's place in the list, or −1."""

    row: int
    above: int
    depth: int
    x: float = 0.0
    skipped: int = 0
    """Not an element, but stands for so many children of `row`: earlier ones if negative."""


def lay_out(outline: Outline, opened: Mapping[str, int]) -> list[Node]:
    """Depth first. `opened` gives the open assemblies, each with its first shown child's place."""
    nodes: list[Node] = []
    waiting = [Node(0, -1, 0)] if outline.ids else []
    while waiting:
        nodes.append(node := waiting.pop())
        if node.skipped or outline.ids[node.row] not in opened:
            continue
        children, above, depth = outline.children(node.row), len(nodes) - 1, node.depth + 1
        first = min(opened[outline.ids[node.row]], max(len(children) - 1, 0) // PAGE * PAGE)
        inside = [Node(row, above, depth) for row in children[first : first + PAGE].tolist()]
        if first:
            inside.insert(0, Node(node.row, above, depth, skipped=-first))
        if (later := len(children) - first - PAGE) > 0:
            inside.append(Node(node.row, above, depth, skipped=later))
        waiting += inside[::-1]
    holders = {node.above for node in nodes}
    for column, node in enumerate(n for place, n in enumerate(nodes) if place not in holders):
        node.x = column
    spans: dict[int, list[float]] = {}
    for place, node in reversed(list(enumerate(nodes))):
        if place in spans:
            node.x = (spans[place][0] + spans[place][-1]) / 2
        spans.setdefault(node.above, []).append(node.x)
    return nodes


def open_levels(outline: Outline, top: int, most_columns: int) -> dict[str, int]:
    """The assemblies to open from a row down: whole levels, while the drawing stays so narrow."""
    opened: dict[str, int] = {}
    level, columns = [top], 1
    while holders := [row for row in level if outline.end[row] > row + 1]:
        level = [child for row in holders for child in outline.children(row)[:PAGE].tolist()]
        columns += len(level) - len(holders)
        if opened and columns > most_columns:
            break
        opened |= {outline.ids[row]: 0 for row in holders}
    return opened
