"""A graph of failures. Its walks keep their own stacks, since references chain to any depth."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from ismpn_desktop.reliability.connections import Feeds
from ismpn_desktop.reliability.laws import Law

Kind = Literal["life", "fixed", "start", "shock", "struck", "vote", "network", "standby", "tangle"]
Wait = tuple["Node", int]
"""A standby, and the position of one of its spares."""


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """An event or a gate.

    The events are the end of a `life`, a `fixed` probability, a spare's failed `start`, and the
    first `shock` of a common cause. A part that may wait cold is `struck` only by the shocks that
    find it ageing. A standby that has been given a `law` counts as an event, as does a `tangle`.
    """

    kind: Kind
    row: int = -1
    children: list[tuple["Node", int]] = field(default_factory=list)
    """Each with its number of independent copies, which is 1 for anything shared."""
    fatal: int = 1
    """How many children must be down."""
    law: Law | None = None
    probability: float = 0.0
    copy: tuple[int, ...] = ()
    cause: int = -1
    """For a shock, its position among the common causes."""
    waits: tuple[Wait, ...] = ()
    """The spares that it is inside."""
    feeds: Feeds = ()
    dormancy: tuple[float, ...] = ()

    @property
    def is_event(self) -> bool:
        return self.law is not None or self.kind in ("fixed", "start")

    @property
    def is_any(self) -> bool:
        return self.kind == "vote" and self.fatal == 1

    @property
    def is_all(self) -> bool:
        return self.kind == "vote" and self.fatal == self.size

    @property
    def size(self) -> int:
        return sum(count for _, count in self.children)


def any_of(children: Iterable[tuple[Node, int]]) -> Node:
    return Node("vote", children=list(children))


def bottom_up(
    tops: Iterable[Node], stop: Callable[[Node], bool] = lambda node: node.is_event
) -> list[Node]:
    """Each node once, after its children. It does not look inside those where it is to `stop`."""
    order: list[Node] = []
    seen: set[Node] = set()
    stack = [(top, False) for top in tops][::-1]
    while stack:
        node, done = stack.pop()
        if done:
            order.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            if not stop(node):
                stack += [(child, False) for child, _ in reversed(node.children)]
    return order


def terms(node: Node) -> dict[Node, int]:
    """The nodes of which any one brings it down, with their copies."""
    found: dict[Node, int] = {}
    opened: set[Node] = set()
    stack = [(node, 1)]
    while stack:
        node, copies = stack.pop()
        if not node.is_any:
            found[node] = copies
        elif node not in opened:
            opened.add(node)
            stack += [(child, copies * count) for child, count in reversed(node.children)]
    return found


class Visits:
    """When a depth-first walk meets each node, which shows the modules (Dutuit and Rauzy, 1996)."""

    def __init__(self, top: Node) -> None:
        self.enter: dict[Node, int] = {}
        self.leave: dict[Node, int] = {}
        self.parents: dict[Node, int] = {}
        last: dict[Node, int] = {}
        stack, date = [(top, False)], 0
        while stack:
            node, done = stack.pop()
            last[node] = date = date + 1
            if done:
                self.leave[node] = date
            elif node in self.enter:
                self.parents[node] += 1
            else:
                self.enter[node], self.parents[node] = date, 1
                if node.is_event:
                    self.leave[node] = date
                else:
                    stack.append((node, True))
                    stack += [(child, False) for child, _ in reversed(node.children)]
        self.span: dict[Node, tuple[int, int]] = {}
        """The first and last meeting with the node or anything under it."""
        self.modules: set[Node] = set()
        """The nodes whose insides are met only through them."""
        for node, leave in self.leave.items():
            first, end = self.enter[node], leave
            for child, _ in () if node.is_event else node.children:
                low, high = self.span[child]
                first, end = min(first, low), max(end, high)
            if (first, end) == (self.enter[node], leave):
                self.modules.add(node)
            self.span[node] = first, max(end, last[node])

    def private(self, node: Node) -> bool:
        """Whether it is independent of everything but its one parent."""
        return node in self.modules and self.parents[node] == 1
