"""Jobs, and the spares and crews that they wait for."""

import math
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Crew:
    """A crew at one site. The repairer of an on-line group has no name."""

    name: str
    place: object
    size: float


@dataclass(eq=False)
class Job:
    """A replacement of some nodes, from the moment that it is called for until it ends."""

    nodes: list
    hours: float
    crew: Crew
    ready: float
    turn: int
    """Orders jobs whose waits end at one moment. The model leaves that open, and here, as in the
    product, they go in row order. Jobs that need not wait go in the order of their opening.
    """
    spares_come: dict = field(default_factory=dict)
    restoration: float = 1.0
    end: float | None = None
    """Known once the crew has begun."""
    work: tuple | None = None
    """The planned work that it is for, until that begins. Its nodes run meanwhile."""
    work_cost: float = 0.0
    deferred: bool = False
    """Whether planned work that had its spares has let its crew go, to wait for a reserve."""


def crew_of(structure, node):
    """Return the crew that replaces a node."""
    holder = next((n.element for n in node.path if n.element.crew or n.element.crew_size), None)
    size = holder and structure.effective_value(holder, "crew_size")
    if node.unit and not (size and holder.crew):
        return Crew("", node.parent, 1)
    return Crew(holder.crew or holder.id if holder else "", node.site, size or math.inf)


class Stores:
    """Each shelf is the times at which its unclaimed spares came, or will come."""

    def __init__(self, structure, rng):
        self.structure, self.rng, self.shelves = structure, rng, {}
        self.reserved = {}
        """Node → when the spares come that planned work has ordered for it."""

    def withdraw(self, nodes, now):
        """Node → when the last spare that it needs is at hand. Reserved spares are used first."""
        arrivals = {}
        for node in nodes:
            if node in self.reserved:
                arrivals[node] = self.reserved.pop(node)
            elif self.structure.effective_value(node.element, "spares") is not None:
                name = node.element.part_number or node.element.id
                for _ in node.children if node.group else [node]:
                    arrivals[node] = max(self._one(name, node, now), arrivals.get(node, now))
        return arrivals

    def _one(self, name, node, now):
        """Take one spare and order another. Return when the one taken is at hand."""

        def value(field):
            return self.structure.effective_value(node.element, field) or 0

        if self.rng.random() < value("local_share"):
            back = now + value("local_time")
        elif self.structure.effective_value(node.element, "depot_spares") is None:
            back = now + value("lead_time")
        else:
            sent = self._swap((name, "depot"), value("depot_spares"), now + value("depot_time"))
            back = max(now, sent) + value("lead_time")
        return self._swap((name, node.site), value("spares"), back)

    def _swap(self, key, size, ordered):
        """Put an order that arrives at `ordered` on a shelf, and take the earliest spare from
        it.
        """
        shelf = self.shelves.setdefault(key, [0.0] * size)
        shelf.append(ordered)
        shelf.sort()
        return shelf.pop(0)
