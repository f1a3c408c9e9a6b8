"""A fault tree in memory, between the file and the structure."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ismpn_desktop.exchange.structures.designations import FreeIds
from ismpn_desktop.exchange.structures.open_psa.names import LONGEST


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """A gate, or without children an event. Any number of gates may share it."""

    id: str
    """Empty where one is still to be made up."""
    children: list["Node"] = field(default_factory=list)
    fatal: int = 1
    """How many of its children must happen."""
    values: dict[str, Any] = field(default_factory=dict)
    """Inputs of its element: the name, the notes and an event's law."""
    role: str = ""
    hours: str = ""
    """The one mission time at which its probability holds."""


def breadth_first(top: Node) -> Iterator[Node]:
    """Each node once. Its children are looked at after it is given, so they may be changed."""
    order, seen = [top], {top}
    for node in order:
        yield node
        for child in node.children:
            if child not in seen:
                seen.add(child)
                order.append(child)


def designate(top: Node) -> FreeIds:
    """Make the ids unique. A node without one is numbered after its gate."""
    nodes, free = list(breadth_first(top)), FreeIds()
    first = {node.id: node for node in reversed(nodes) if node.id}
    for name in first:
        free.take(name)
    for node in nodes:
        if first.setdefault(node.id, node) is not node:
            node.id = free.take(node.id)
        for number, child in enumerate(node.children, 1):
            if not child.id:
                child.id = free.take(f"{node.id[:LONGEST]}.{number}")
    return free


def tidy(number: float, digits: int = 15) -> float:
    """Without the noise that arithmetic leaves in the last digits."""
    return float(f"{number:.{digits}g}")
