"""Where each shown element of the diagram stands."""

from dataclasses import dataclass

from ismpn_desktop.model.outline import Outline
from ismpn_desktop.ui.diagram.folding import ExpandedPages, page_of


@dataclass
class Node:
    """An element or a pager in the diagram, at column `x` and level `depth`."""

    row: int
    """The element's index in the structure. For a pager, it is the assembly's."""
    parent_index: int
    """The parent's index in the list of nodes, or −1 for the root."""
    depth: int
    x: float = 0.0
    skipped: int = 0
    """How many children a pager stands for, negative for earlier ones. It is 0 for an element."""


def lay_out(tree: Outline, opened: ExpandedPages) -> list[Node]:
    """Return the visible nodes in depth-first order.

    Each node without visible children gets its own column, and each parent is centred over its
    first and last child.
    """
    nodes: list[Node] = []
    stack = [Node(0, -1, 0)] if tree.ids else []
    while stack:
        nodes.append(node := stack.pop())
        if node.skipped or tree.ids[node.row] not in opened:
            continue
        parent_index, depth = len(nodes) - 1, node.depth + 1
        before, shown, after = page_of(tree.children(node.row), opened[tree.ids[node.row]])
        children = [Node(row, parent_index, depth) for row in shown.tolist()]
        if before:
            children.insert(0, Node(node.row, parent_index, depth, skipped=-before))
        if after:
            children.append(Node(node.row, parent_index, depth, skipped=after))
        stack += children[::-1]
    parents = {node.parent_index for node in nodes}
    for column, node in enumerate(n for index, n in enumerate(nodes) if index not in parents):
        node.x = column
    child_columns: dict[int, list[float]] = {}
    for index, node in reversed(list(enumerate(nodes))):
        if index in child_columns:
            node.x = (child_columns[index][0] + child_columns[index][-1]) / 2
        child_columns.setdefault(node.parent_index, []).append(node.x)
    return nodes
