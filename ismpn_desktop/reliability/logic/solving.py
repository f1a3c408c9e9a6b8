"""From a graph to its solution, by the cheapest way that suits each module."""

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

_MOST_KEPT = 20
_kept: dict[Hashable, Law | None] = {}
_solving = threading.Lock()


def solved(
    makeup: Makeup,
    graph: Builder,
    cancel: threading.Event | None = None,
    for_cut_sets: bool = False,
) -> Solution:
    """Raises `NotExact` past the limits, or if cut sets are wanted of a tangle."""

    def tied(top: Node) -> Node:
        rows = sorted({node.row for node in bottom_up([top]) if node.kind == "standby"})
        rows = rows or sorted({standby.row for standby in graph.standbys})
        ids = listed([makeup.outline.ids[row] for row in rows])
        if for_cut_sets:
            raise NotExact(
                tr(
                    "Around the standby in {id} the order of failures matters, which cut sets "
                    "cannot show. Simulate it instead.",
                    id=ids,
                )
            )
        if law := _life_of_tangle(top, cancel):
            return Node("tangle", rows[0], law=law)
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

    def law_of(top: Node) -> Law:
        """Like branches get equal laws, if they are events in series."""
        members = [(node.law, count) for node, count in terms(top).items() if node.law]
        if len(members) == len(terms(top)) > 0:
            return simplest(members)
        return Solution(*split(top, tied, cancel), cancel)

    top = graph.top
    if graph.loose:
        free, bound = _parted(top)
        top = any_of([*free, (tied(any_of(bound)), 1)] if bound else free)
    elif graph.standbys:
        untangle(top, graph.standbys, law_of)
    return Solution(*split(top, tied, cancel), cancel)


def _parted(top: Node) -> tuple[list[tuple[Node, int]], list[tuple[Node, int]]]:
    """Its terms that are independent of the others and of any standby, and the rest."""
    reach = {term: tied_to(term)[1] for term in terms(top)}
    users = Counter(node for nodes in reach.values() for node in nodes)
    free: list[tuple[Node, int]] = []
    bound: list[tuple[Node, int]] = []
    for term, count in terms(top).items():
        alone = all(users[node] == 1 and node.kind != "standby" for node in reach[term])
        (free if alone else bound).append((term, count))
    return free, bound


def _life_of_tangle(top: Node, cancel: threading.Event | None) -> Law | None:
    """Recent ones are kept, since each takes seconds, and several views ask for the same."""
    with in_turn(_solving, cancel):
        if (key := likeness(top)) not in _kept:
            if len(_kept) > _MOST_KEPT:
                del _kept[next(iter(_kept))]
            try:
                tangle = Tangle(top)
                _kept[key] = chain_of(tangle) or integrated_life(tangle, cancel)
            except TooTangled:
                _kept[key] = None
        return _kept[key]
