"""A fault tree in memory, between the file and the structure."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any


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


def breadth_first(top: Node) -> Iterator[Node]:
    """Each node once. Its children are looked at after it is given, so they may be changed."""
    order, seen = [top], {top}
    for node in order:
        yield node
        for child in node.children:
            if child not in seen:
                seen.add(child)
                order.append(child)
