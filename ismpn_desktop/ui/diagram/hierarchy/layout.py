"""Where each shown element of the diagram stands."""

from dataclasses import dataclass

from ismpn_desktop.model.outline import Outline
from ismpn_desktop.ui.diagram.folding import Opened, page_of


@dataclass
class Node:
    """`x` counts columns and `depth` levels. `above` is the parent's place in the list, or −1."""

    row: int
    above: int
    depth: int
    x: float = 0.0
    skipped: int = 0
    """Not an element, but stands for so many children of `row`: earlier ones if negative."""


def lay_out(outline: Outline, opened: Opened) -> list[Node]:
    """Depth first."""
    nodes: list[Node] = []
    waiting = [Node(0, -1, 0)] if outline.ids else []
    while waiting:
        nodes.append(node := waiting.pop())
        if node.skipped or outline.ids[node.row] not in opened:
            continue
        above, depth = len(nodes) - 1, node.depth + 1
        first, shown, later = page_of(outline.children(node.row), opened[outline.ids[node.row]])
        inside = [Node(row, above, depth) for row in shown.tolist()]
        if first:
            inside.insert(0, Node(node.row, above, depth, skipped=-first))
        if later:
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
