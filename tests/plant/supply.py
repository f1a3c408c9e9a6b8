"""Jobs, and the spares and crews that they wait for."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Team:
    """A crew at one site. The repairer of an on-line group has no name."""

    name: str
    place: object
    size: float


@dataclass(eq=False)
class Job:
    nodes: list
    hours: float
    team: Team
    spares_come: dict
    ready: float
    restoration: float = 1.0
    end: float | None = None
    """Known once the crew has begun."""


def team_of(structure, node):
    holder = next((n.e for n in node.path if n.e.crew or n.e.crew_size), None)
    size = holder and structure.value(holder, "crew_size")
    if node.unit and not (size and holder.crew):
        return Team("", node.parent, 1)
    return Team(holder.crew or holder.id if holder else "", node.site, size or math.inf)


class Stores:
    """Each shelf is the times at which its unclaimed spares came, or will come."""

    def __init__(self, structure, rng):
        self.structure, self.rng, self.shelves = structure, rng, {}

    def withdraw(self, nodes, now):
        """Node → when the last spare that it needs is at hand."""
        come = {}
        for node in nodes:
            if self.structure.value(node.e, "spares") is not None:
                name = node.e.part_number or node.e.id
                for _ in node.children if node.group else [node]:
                    come[node] = max(self._one(name, node, now), come.get(node, now))
        return come

    def _one(self, name, node, now):
        def value(field):
            return self.structure.value(node.e, field) or 0

        if self.rng.random() < value("local_share"):
            back = now + value("local_time")
        elif self.structure.value(node.e, "depot_spares") is None:
            back = now + value("lead_time")
        else:
            sent = self._swap((name, "depot"), value("depot_spares"), now + value("depot_time"))
            back = max(now, sent) + value("lead_time")
        return self._swap((name, node.site), value("spares"), back)

    def _swap(self, key, size, ordered):
        shelf = self.shelves.setdefault(key, [0.0] * size)
        shelf.append(ordered)
        shelf.sort()
        return shelf.pop(0)
