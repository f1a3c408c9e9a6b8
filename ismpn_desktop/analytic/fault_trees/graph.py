"""The nodes of a fault tree, and walks over them.

The tree is really a directed acyclic graph, because one event can feed several gates. The walks
keep their own stacks instead of recursing, since references can chain to any depth.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from ismpn_desktop.analytic.block_diagrams.connections import Feeds
from ismpn_desktop.analytic.distributions.families import Distribution

Kind = Literal["life", "fixed", "start", "shock", "struck", "vote", "network", "standby", "dynamic"]
"""What a node stands for.

- `life`: the end of an element's life.
- `fixed`: an event with a fixed probability, whatever the time.
- `start`: a spare's failure to start.
- `shock`: the first shock of a common cause.
- `struck`: a shock's effect on a part that may wait cold, which fails only if the shock finds it
  ageing.
- `vote`: a k-out-of-n gate, of which OR and AND are special cases.
- `network`: a gate that is down when no path of working children leads through it.
- `standby`: a spare gate, whose later children wait until earlier ones fail.
- `dynamic`: a solved module in which the order of failures matters.
"""
SpareSlot = tuple["Node", int]
"""A standby gate, and the position of one of its spares among its children."""


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """A basic event or a gate. Nodes are compared by identity."""

    kind: Kind
    row: int = -1
    """The row of the structure that it comes from, or −1."""
    children: list[tuple["Node", int]] = field(default_factory=list)
    """The gate's inputs, each with its number of independent copies, which is 1 if it is shared."""
    threshold: int = 1
    """How many children must be down for the gate to be down."""
    distribution: Distribution | None = None
    """The time to the event. A standby that has been given one counts as an event."""
    probability: float = 0.0
    """The probability of a `fixed` or `start` event."""
    copy: tuple[int, ...] = ()
    """Which copy it is, counted from 1, of each row at or above it that is built copy by copy."""
    cause: int = -1
    """For a shock, the index of its common cause."""
    spare_slots: tuple[SpareSlot, ...] = ()
    """The spares that it is part of, outermost first. They decide how fast it ages."""
    feeds: Feeds = ()
    """For a network, the links between its children."""
    dormancy: tuple[float, ...] = ()
    """For a standby, how fast each child ages while it waits, from 0 to 1."""

    @property
    def is_event(self) -> bool:
        """Whether it has its own probability, so that its children need not be looked at."""
        return self.distribution is not None or self.kind in ("fixed", "start")

    @property
    def is_or(self) -> bool:
        """Whether it is an OR gate, which is down when any child is."""
        return self.kind == "vote" and self.threshold == 1

    @property
    def is_and(self) -> bool:
        """Whether it is an AND gate, which is down when all its children are."""
        return self.kind == "vote" and self.threshold == self.size

    @property
    def size(self) -> int:
        """The number of children, with their copies counted."""
        return sum(count for _, count in self.children)


def or_gate(children: Iterable[tuple[Node, int]]) -> Node:
    """Return an OR gate over these children. With none, it is never down."""
    return Node("vote", children=list(children))


def bottom_up(
    tops: Iterable[Node], stop: Callable[[Node], bool] = lambda node: node.is_event
) -> list[Node]:
    """Return the tops and every node under them, each once and after its children.

    The walk does not look inside a node for which `stop` is true.
    """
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


def or_terms(node: Node) -> dict[Node, int]:
    """Return the inputs of a node's nested OR gates, each with its number of copies.

    Any one of them brings the node down. A node that is not an OR gate is its own only term.
    """
    inputs: dict[Node, int] = {}
    expanded: set[Node] = set()
    stack = [(node, 1)]
    while stack:
        node, copies = stack.pop()
        if not node.is_or:
            inputs[node] = copies
        elif node not in expanded:
            expanded.add(node)
            stack += [(child, copies * count) for child, count in reversed(node.children)]
    return inputs


class Visits:
    """The modules of a fault tree, found by the linear-time algorithm of Dutuit and Rauzy (1996).

    A module is a node whose descendants can be reached only through it, so that it is independent
    of the rest. A depth-first walk dates each visit. A node is a module if every visit to its
    descendants falls between entering and leaving it.
    """

    def __init__(self, top: Node) -> None:
        self.enter: dict[Node, int] = {}
        """The date of the first visit to each node."""
        self.leave: dict[Node, int] = {}
        """The date at which each node's children had all been walked."""
        self.parents: dict[Node, int] = {}
        """How many times each node is an input of a gate. The top counts as 1."""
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
        """The dates of the first and last visits to each node or to anything under it."""
        self.modules: set[Node] = set()
        """The nodes that are modules, which include every event."""
        # The nodes were left in this order, so each comes after its children.
        for node, leave in self.leave.items():
            first, end = self.enter[node], leave
            for child, _ in () if node.is_event else node.children:
                low, high = self.span[child]
                first, end = min(first, low), max(end, high)
            if (first, end) == (self.enter[node], leave):
                self.modules.add(node)
            self.span[node] = first, max(end, last[node])

    def is_independent(self, node: Node) -> bool:
        """Return whether a node is a module with one parent, and so shares nothing."""
        return node in self.modules and self.parents[node] == 1
