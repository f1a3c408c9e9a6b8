"""From gates that share things to a tree: each stands at its shallowest use."""

from collections import deque
from typing import Any

from ismpn_desktop.exchange.reading.choices import Reading
from ismpn_desktop.exchange.structures.open_psa.graph import Node, designate
from ismpn_desktop.exchange.structures.open_psa.names import REFERENCE, reference_id
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.outline import MOST_DEPTH
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr


def structure_of(top: Node, reading: Reading) -> Structure:
    """What has no place of its own, or only one too deep, stands under the root as noncritical."""
    free = designate(top)
    rows: list[dict[str, Any]] = [_row(top, "") | {"ageing": "always"}]
    placed, waiting, wanted = {top}, deque([(top, 0)]), deque[Node]()

    def place(node: Node, parent: Node, depth: int, **more: Any) -> None:
        placed.add(node)
        rows.append(_row(node, parent.id) | more)
        waiting.append((node, depth))

    aside = []
    while waiting or wanted:
        if not waiting:
            if (node := wanted.popleft()) not in placed:
                place(node, top, 1, noncritical=True)
                aside.append(node.id)
            continue
        gate, depth = waiting.popleft()
        if _refers(gate) and depth:
            wanted += gate.children
            continue
        for child in gate.children:
            if child in placed or (child.children and depth + 1 == MOST_DEPTH):
                name = free.take(reference_id(child.id, gate.id))
                rows.append({"id": name, "parent": gate.id, "same_as": child.id})
                wanted.append(child)
            else:
                place(child, gate, depth + 1)
    if aside:
        notice = tr(
            "These stand under the root as noncritical, and count through the rows that refer to "
            "them: {ids}.",
            ids=listed(aside),
        )
        reading.notices.append(notice)
    return Structure(Element(**row) for row in reading.paced(rows, 0.7, 0.95))


def _refers(node: Node) -> bool:
    return node.role == REFERENCE and len(node.children) == 1


def _row(node: Node, parent: str) -> dict[str, Any]:
    row = {"id": node.id, "parent": parent, **node.values}
    if _refers(node) and parent:
        row["same_as"] = node.children[0].id
    elif node.fatal > 1:
        needed = len(node.children) - node.fatal + 1
        row |= {"connection": "parallel", "needed": needed if needed > 1 else None}
    return row
