"""Hold a fault tree in memory, as the step between an Open-PSA file and a structure.

It is a directed acyclic graph, since gates may share inputs. Every gate is a k-out-of-n gate: OR
has k = 1, and AND has k = n.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ismpn_desktop.exchange.structures.element_ids import IdAllocator
from ismpn_desktop.exchange.structures.open_psa.names import MAX_NAME_LENGTH


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """A gate, or a basic event if it has no children. Any number of gates may share it."""

    id: str
    """Its id, which is empty while one has still to be generated."""
    children: list["Node"] = field(default_factory=list)
    threshold: int = 1
    """How many of its children must occur for the gate to occur."""
    values: dict[str, Any] = field(default_factory=dict)
    """The inputs of its element: the name, the notes and an event's distribution."""
    role: str = ""
    """What an exported gate stands for: `REFERENCE_ROLE`, `COMMON_CAUSE_ROLE`, or empty."""
    valid_at_hours: str = ""
    """The only mission time at which its probability is right, as text. Empty if there is none."""


def breadth_first(top: Node) -> Iterator[Node]:
    """Yield each node once. The caller may change a node's children before they are visited."""
    order, seen = [top], {top}
    for node in order:
        yield node
        for child in node.children:
            if child not in seen:
                seen.add(child)
                order.append(child)


def make_ids_unique(top: Node) -> IdAllocator:
    """Give every node a unique id, and return the allocator that holds them all.

    Of nodes that share an id, the nearest to the top keeps it and the others get a suffix. A node
    without an id is numbered after its gate, as in `G.2`.
    """
    nodes, free = list(breadth_first(top)), IdAllocator()
    # Going backwards leaves each id with the first node that has it.
    first = {node.id: node for node in reversed(nodes) if node.id}
    for name in first:
        free.take(name)
    for node in nodes:
        if first.setdefault(node.id, node) is not node:
            node.id = free.take(node.id)
        for number, child in enumerate(node.children, 1):
            if not child.id:
                child.id = free.take(f"{node.id[:MAX_NAME_LENGTH]}.{number}")
    return free


def round_significant(number: float, digits: int = 15) -> float:
    """Round to this many significant digits, to remove the noise that arithmetic leaves."""
    return float(f"{number:.{digits}g}")
