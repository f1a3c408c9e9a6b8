"""The exact lives of parallel (k-out-of-n) assemblies and networks of independent branches.

A network is a reliability block diagram that works while a path of working blocks leads from `in`
to `out`. It is solved with a binary decision diagram (BDD).
"""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from oxidd.bdd import BDDFunction, BDDManager

from ismpn_desktop.analytic.bdd import Diagram, build_diagram, check_cancelled
from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.large_stack import on_large_stack
from ismpn_desktop.analytic.probabilities import from_hazards, to_hazards, vote
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.links import LinkNode, Terminal, directed_arcs, parse_links
from ismpn_desktop.model.structure_arrays import StructureArrays

IN = -1
"""The number that stands for a network's `in` terminal among its blocks."""
Feeds = tuple[tuple[int, ...], ...]
"""A network's links: for each block, and last for `out`, the blocks (or `IN`) that lead to it."""


@dataclass(frozen=True)
class Parallel(Distribution):
    """The life of an assembly that works while `needed` of its branches do."""

    branches: tuple[tuple[Distribution, int], ...]
    """Each distinct branch's distribution, with its count."""
    needed: int

    @property
    def typical_life(self) -> float:
        """The first branch's typical life, as a start for searches."""
        return self.branches[0][0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, by counting the failed branches."""
        members = []
        for distribution, count in self.branches:
            members.append((from_hazards(distribution.hazards(t)), count))
        # The assembly is down once one branch more has failed than it can spare.
        return to_hazards(vote(members, sum(count for _, count in members) - self.needed + 1))


@dataclass(frozen=True)
class Network(Distribution):
    """The life of a network of independent blocks, in the order that `network_of` gives."""

    blocks: tuple[Distribution, ...]
    feeds: Feeds

    @property
    def typical_life(self) -> float:
        """The first block's typical life, as a start for searches."""
        return self.blocks[0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, by evaluating the network's BDD."""
        inputs = [from_hazards(distribution.hazards(t)) for distribution in self.blocks]
        # The diagram's variables are the blocks in reverse order.
        return to_hazards(_diagram(self.feeds).probabilities(inputs[::-1]))


def network_of(arrays: StructureArrays, row: int) -> tuple[list[int], Feeds]:
    """Return the rows of a network's blocks and the links between them.

    The blocks are in breadth-first order from `in`. Those that `in` cannot reach are left out.
    """
    ids = arrays.tree.ids
    rows = {ids[child]: child for child in arrays.tree.children(row) if arrays.is_branch[child]}
    successors: dict[LinkNode, list[LinkNode]] = {}
    for start, end in directed_arcs(parse_links(arrays.structure.elements[row].links)):
        if end in rows or end is Terminal.OUT:
            successors.setdefault(start, []).append(end)
    places: list[LinkNode] = [Terminal.IN]
    feeds: dict[LinkNode, list[int]] = {Terminal.OUT: []}
    # `places` grows as it is walked. `in` gets the number −1, and the blocks count from 0.
    for number, place in enumerate(places, IN):
        for end in successors.get(place, ()):
            if end not in feeds:
                places.append(end)
            feeds.setdefault(end, []).append(number)
    blocks = [int(rows[str(place)]) for place in places[1:]]
    return blocks, tuple(tuple(feeds[place]) for place in (*places[1:], Terminal.OUT))


def network_failure(
    manager: BDDManager,
    feeds: Feeds,
    down: Sequence[BDDFunction],
    cancel: threading.Event | None = None,
) -> BDDFunction:
    """Return the BDD of "no path of working blocks leads to `out`".

    `down` holds the BDD of each block's failure. Links may form loops, so every block starts as
    unreached, and the blocks are swept to and fro until nothing changes.
    """
    # `out` is treated as one more block, which never fails.
    block_down = [*down, manager.false()]
    # The extra last entry is that of `IN` (index −1), which is always reached.
    unreached = [manager.true()] * len(feeds) + [manager.false()]
    order, changed = list(range(len(feeds))), True
    while changed:
        changed = False
        for block in order:
            check_cancelled(cancel)
            cut_off = manager.true()
            for source in feeds[block]:
                cut_off &= unreached[source]
            if (cut_off := cut_off | block_down[block]) != unreached[block]:
                unreached[block], changed = cut_off, True
        order.reverse()
    return unreached[len(down)]


@lru_cache(maxsize=64)
def _diagram(feeds: Feeds) -> Diagram:
    """Return a network's BDD, whose variables are its blocks in reverse order.

    The blocks nearest `out` are on top, so that each step adds to the diagram at its root.
    """
    numbers = range(len(feeds) - 1)[::-1]

    def build(stop: threading.Event | None) -> Diagram:
        def failure(manager: BDDManager, _heuristic: int) -> BDDFunction:
            return network_failure(manager, feeds, [manager.var(i) for i in numbers], stop)

        return build_diagram(len(numbers), failure)[1]

    return on_large_stack(len(numbers), build, None)
