"""Turn a fault tree's graph, in which gates share inputs, into a structure, which is a tree.

A shared node becomes an element at its shallowest use, and a reference (`same_as`) at every other.
An OR gate becomes a series assembly, and any other gate a parallel one.

A reference is an element that only stands for another. A noncritical element is one that its parent
works without. A gate occurs when `threshold` of its children do.
"""

from collections import deque
from typing import Any

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.structures.open_psa.graph import Node, make_ids_unique
from ismpn_desktop.exchange.structures.open_psa.names import REFERENCE_ROLE, reference_id
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.tree_index import MAX_DEPTH


def graph_to_structure(top: Node, reading: ReadingContext) -> Structure:
    """Build the structure whose failure is the top event.

    A node that is only referred to, or that would lie too deep, goes under the root as a
    noncritical element. It then counts only through the references to it.
    """
    free = make_ids_unique(top)
    # A fault tree's events are independent, so every part must age even while the object is down.
    rows: list[dict[str, Any]] = [_element_inputs(top, "") | {"ageing": "always"}]
    # `waiting` holds the placed nodes, with their depths, whose children have still to be placed.
    # `referred_to` holds the targets of references, which are placed last if nothing else has
    # placed them.
    placed, waiting, referred_to = {top}, deque([(top, 0)]), deque[Node]()

    def place(node: Node, parent: Node, depth: int, **inputs: Any) -> None:
        placed.add(node)
        rows.append(_element_inputs(node, parent.id) | inputs)
        waiting.append((node, depth))

    under_root = []
    while waiting or referred_to:
        if not waiting:
            if (node := referred_to.popleft()) not in placed:
                place(node, top, 1, noncritical=True)
                under_root.append(node.id)
            continue
        gate, depth = waiting.popleft()
        # The root, at depth 0, cannot be a reference, so it keeps its child.
        if _is_reference(gate) and depth:
            referred_to += gate.children
            continue
        for child in gate.children:
            if child in placed or (child.children and depth + 1 == MAX_DEPTH):
                name = free.take(reference_id(child.id, gate.id))
                rows.append({"id": name, "parent": gate.id, "same_as": child.id})
                referred_to.append(child)
            else:
                place(child, gate, depth + 1)
    if under_root:
        notice = fault_tree_files.SHARED_EVENTS_UNDER_ROOT(ids=listing(under_root))
        reading.add_notice(notice)
    return Structure(Element(**row) for row in reading.with_progress(rows, 0.7, 0.95))


def _is_reference(node: Node) -> bool:
    """Return whether the node is a gate that an export wrote for a reference to another element."""
    return node.role == REFERENCE_ROLE and len(node.children) == 1


def _element_inputs(node: Node, parent: str) -> dict[str, Any]:
    """Return the inputs of a node's element, whose `parent` is an id, or empty for the root.

    If k of n failures fail a gate, its assembly needs n − k + 1 working children. A `needed` of 1
    is the default, and is left empty.
    """
    row = {"id": node.id, "parent": parent, **node.values}
    if _is_reference(node) and parent:
        row["same_as"] = node.children[0].id
    elif node.threshold > 1:
        needed = len(node.children) - node.threshold + 1
        row |= {"connection": "parallel", "needed": needed if needed > 1 else None}
    return row
