"""Solve a fault tree, by the cheapest method that suits each of its modules.

Standbys are given their own life distributions wherever that is exact. One that remains makes its
module dynamic, which means that the order of failures matters. A dynamic module is solved as a
Markov chain if it is small and its parts are exponential, and otherwise by a sequence integral.
"""

import threading
from collections import Counter
from collections.abc import Hashable

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.bdd import NotExact, in_turn
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.logic.building import Builder
from ismpn_desktop.reliability.logic.graph import Node, any_of, bottom_up, terms
from ismpn_desktop.reliability.logic.integrated import MOST_EVENTS, WORST_DOUBT, integrated_life
from ismpn_desktop.reliability.logic.markov import chain_of
from ismpn_desktop.reliability.logic.modules import split
from ismpn_desktop.reliability.logic.solution import Solution
from ismpn_desktop.reliability.logic.tangle import Tangle, TooTangled, likeness, tied_to
from ismpn_desktop.reliability.logic.untangling import untangle
from ismpn_desktop.reliability.series import simplest

_MAX_CACHED = 20
_cache: dict[Hashable, Law | None] = {}
"""The lives of recent dynamic modules, with `None` for those that proved too complex."""
_lock = threading.Lock()


def solved(
    arrays: Makeup,
    graph: Builder,
    cancel: threading.Event | None = None,
    for_cut_sets: bool = False,
) -> Solution:
    """Return the fault tree split into modules, ready to evaluate.

    Raise `NotExact` if it is too large, or if it is `for_cut_sets` and has a dynamic module. The
    tree's nodes are changed in place.
    """

    def solve_dynamic(top: Node) -> Node:
        """Return one event that stands for a whole dynamic module."""
        rows = sorted({node.row for node in bottom_up([top]) if node.kind == "standby"})
        rows = rows or sorted({standby.row for standby in graph.standbys})
        ids = listed([arrays.outline.ids[row] for row in rows])
        if for_cut_sets:
            raise NotExact(
                tr(
                    "Around the standby in {id} the order of failures matters, which cut sets "
                    "cannot show. Simulate it instead.",
                    id=ids,
                )
            )
        if distribution := _dynamic_life(top, cancel):
            return Node("dynamic", rows[0], distribution=distribution)
        raise NotExact(
            tr(
                "The standby in {ids} ties together too many failures whose order matters: over "
                "{limit}, or so many that the answer would be over {doubt}% in doubt. Simulate it "
                "instead.",
                ids=ids,
                limit=MOST_EVENTS,
                doubt=round(100 * WORST_DOUBT),
            )
        )

    def distribution_of(top: Node) -> Law:
        """Return a subtree's life. Identical ones compare equal if they are events in series."""
        members = [
            (node.distribution, count) for node, count in terms(top).items() if node.distribution
        ]
        if len(members) == len(terms(top)) > 0:
            return simplest(members)
        return Solution(*split(top, solve_dynamic, cancel), cancel)

    top = graph.top
    if graph.loose:
        # Standbys cannot be reduced one by one, so all that is coupled is one dynamic module.
        independent, coupled = _separate_independent(top)
        top = any_of(
            [*independent, (solve_dynamic(any_of(coupled)), 1)] if coupled else independent
        )
    elif graph.standbys:
        untangle(top, graph.standbys, distribution_of)
    return Solution(*split(top, solve_dynamic, cancel), cancel)


def _separate_independent(top: Node) -> tuple[list[tuple[Node, int]], list[tuple[Node, int]]]:
    """Split the top's OR terms into those that share nothing and have no standby, and the rest."""
    reach = {term: tied_to(term)[1] for term in terms(top)}
    users = Counter(node for nodes in reach.values() for node in nodes)
    independent: list[tuple[Node, int]] = []
    coupled: list[tuple[Node, int]] = []
    for term, count in terms(top).items():
        alone = all(users[node] == 1 and node.kind != "standby" for node in reach[term])
        (independent if alone else coupled).append((term, count))
    return independent, coupled


def _dynamic_life(top: Node, cancel: threading.Event | None) -> Law | None:
    """Return the life of a dynamic module, or `None` if it is too complex.

    Recent ones are cached, since each takes seconds and several views ask for the same one.
    """
    with in_turn(_lock, cancel):
        if (key := likeness(top)) not in _cache:
            if len(_cache) > _MAX_CACHED:
                del _cache[next(iter(_cache))]
            try:
                module = Tangle(top)
                _cache[key] = chain_of(module) or integrated_life(module, cancel)
            except TooTangled:
                _cache[key] = None
        return _cache[key]
