"""Which assemblies a diagram shows expanded, and which page of their children.

An assembly with many children shows them one page at a time, so that the diagram stays small.

A `row` is an element's index in the structure's depth-first order.
"""

from collections.abc import Mapping

from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.model.tree_index import TreeIndex

PAGE_SIZE = 24
"""The most children that an assembly shows at a time."""
ExpandedPages = Mapping[str, int]
"""The ids of the expanded assemblies, each with the position of its first shown child."""


def page_of(children: Rows, first: int) -> tuple[int, Rows, int]:
    """Return the page that starts at position `first`, or the last page if that is past the end.

    The tuple holds the number of children before the page, the page's rows, and the number after
    it.
    """
    # The last page starts at the greatest multiple of the page size that is a child's position.
    first = min(first, max(len(children) - 1, 0) // PAGE_SIZE * PAGE_SIZE)
    return first, children[first : first + PAGE_SIZE], max(len(children) - first - PAGE_SIZE, 0)


def levels_to_expand(tree: TreeIndex, top: int, max_leaves: int) -> dict[str, int]:
    """Return the assemblies to expand from row `top` down, each at its first page.

    Whole levels are expanded while at most `max_leaves` shown elements have no shown children. The
    first level is always expanded.
    """
    expanded: dict[str, int] = {}
    level, leaves = [top], 1
    while assemblies := [row for row in level if tree.subtree_end[row] > row + 1]:
        level = [child for row in assemblies for child in tree.children(row)[:PAGE_SIZE].tolist()]
        leaves += len(level) - len(assemblies)
        if expanded and leaves > max_leaves:
            break
        expanded |= {tree.ids[row]: 0 for row in assemblies}
    return expanded
