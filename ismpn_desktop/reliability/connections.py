"""The exact lives of parallel assemblies and networks whose branches are independent."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from oxidd.bdd import BDDFunction, BDDManager

from ismpn_desktop.model.links import End, Place, arcs, parse_links
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.reliability.bdd import Diagram, check, solve
from ismpn_desktop.reliability.chances import from_hazards, to_hazards, vote
from ismpn_desktop.reliability.laws import Hazards, Law

IN = -1
Feeds = tuple[tuple[int, ...], ...]
"""For each block of a network, and last for `out`, the blocks that lead to it, or `IN`."""


@dataclass(frozen=True)
class Parallel(Law):
    """Works while `needed` of its branches do. Each branch comes with its count."""

    branches: tuple[tuple[Law, int], ...]
    needed: int

    @property
    def typical_life(self) -> float:
        return self.branches[0][0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        members = []
        for law, count in self.branches:
            members.append((from_hazards(law.hazards(t)), count))
        return to_hazards(vote(members, sum(count for _, count in members) - self.needed + 1))


@dataclass(frozen=True)
class Network(Law):
    blocks: tuple[Law, ...]
    feeds: Feeds

    @property
    def typical_life(self) -> float:
        return self.blocks[0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        given = [from_hazards(law.hazards(t)) for law in self.blocks]
        return to_hazards(_diagram(self.feeds).chances(given[::-1]))


def network_of(makeup: Makeup, row: int) -> tuple[list[int], Feeds]:
    """The rows of the blocks that `in` leads to, nearest first, and what feeds them."""
    ids = makeup.outline.ids
    rows = {ids[child]: child for child in makeup.outline.children(row) if makeup.branch[child]}
    onward: dict[Place, list[Place]] = {}
    for start, end in arcs(parse_links(makeup.structure.elements[row].links)):
        if end in rows or end is End.OUT:
            onward.setdefault(start, []).append(end)
    places: list[Place] = [End.IN]
    feeds: dict[Place, list[int]] = {End.OUT: []}
    for number, place in enumerate(places, IN):
        for end in onward.get(place, ()):
            if end not in feeds:
                places.append(end)
            feeds.setdefault(end, []).append(number)
    blocks = [int(rows[str(place)]) for place in places[1:]]
    return blocks, tuple(tuple(feeds[place]) for place in (*places[1:], End.OUT))


def cut_off(
    manager: BDDManager,
    feeds: Feeds,
    down: Sequence[BDDFunction],
    cancel: threading.Event | None = None,
) -> BDDFunction:
    """When no path of working blocks leads to `out`, given when each block is down."""
    own = [*down, manager.false()]
    unfed = [manager.true()] * len(feeds) + [manager.false()]
    order, changed = list(range(len(feeds))), True
    while changed:
        changed = False
        for block in order:
            check(cancel)
            dry = manager.true()
            for source in feeds[block]:
                dry &= unfed[source]
            if (dry := dry | own[block]) != unfed[block]:
                unfed[block], changed = dry, True
        order.reverse()
    return unfed[len(down)]


@lru_cache(maxsize=64)
def _diagram(feeds: Feeds) -> Diagram:
    """The blocks nearest `out` are on top, so that each step adds to the diagram at its root."""
    numbers = range(len(feeds) - 1)[::-1]
    return solve(len(numbers), lambda m, _: cut_off(m, feeds, [m.var(i) for i in numbers]))[1]
