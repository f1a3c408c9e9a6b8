"""Solve a fault tree, by the cheapest method that suits each of its modules.

Standbys are given their own life distributions wherever that is exact. One that remains makes its
module dynamic, which means that the order of failures matters. A dynamic module is solved as a
Markov chain if it is small and its parts are exponential, and otherwise by a sequence integral.

A *module* is a subtree that shares no event with the rest. A node's *OR terms* are the inputs of
its nested OR gates, each of which brings it down alone.
"""

import threading
from collections import Counter
from collections.abc import Hashable

from ismpn_desktop.analytic.bdd import NotExact, cancellable_lock
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.distributions.series import series_or_single
from ismpn_desktop.analytic.dynamic.integrated_life import MAX_ERROR, MAX_EVENTS, integrated_life
from ismpn_desktop.analytic.dynamic.markov import markov_life
from ismpn_desktop.analytic.dynamic.standby_reduction import reduce_standbys
from ismpn_desktop.analytic.dynamic.states import (
    DynamicModule,
    TooComplex,
    coupled_nodes,
    module_key,
)
from ismpn_desktop.analytic.fault_trees.building import FaultTree
from ismpn_desktop.analytic.fault_trees.graph import Node, bottom_up, or_gate, or_terms
from ismpn_desktop.analytic.fault_trees.modules import modularise
from ismpn_desktop.analytic.fault_trees.solution import SolvedTree
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.model.structure_arrays import StructureArrays

_MAX_CACHED = 20
_cache: dict[Hashable, Distribution | None] = {}
"""The lives of recent dynamic modules, with `None` for those that proved too complex."""
_lock = threading.Lock()


def solve_tree(
    arrays: StructureArrays,
    graph: FaultTree,
    cancel: threading.Event | None = None,
    for_cut_sets: bool = False,
) -> SolvedTree:
    """Return the fault tree split into modules, ready to evaluate.

    Raise `NotExact` if it is too large, or if it is `for_cut_sets` and has a dynamic module. The
    tree's nodes are changed in place.
    """

    def solve_dynamic(top: Node) -> Node:
        """Return one event that stands for a whole dynamic module."""
        # The rows of the standbys name the module in messages. If it holds none, use them all.
        rows = sorted({node.row for node in bottom_up([top]) if node.kind == "standby"})
        rows = rows or sorted({standby.row for standby in graph.standbys})
        ids = listing([arrays.tree.ids[row] for row in rows])
        if for_cut_sets:
            raise NotExact(
                engine_limits.NO_CUT_SETS_OF_DYNAMIC_MODULE(
                    id=ids,
                )
            )
        if distribution := _dynamic_life(top, cancel):
            return Node("dynamic", rows[0], distribution=distribution)
        raise NotExact(
            engine_limits.DYNAMIC_MODULE_TOO_LARGE(
                ids=ids,
                limit=MAX_EVENTS,
                percent=round(100 * MAX_ERROR),
            )
        )

    def distribution_of(top: Node) -> Distribution:
        """Return a subtree's life. Identical ones compare equal if they are events in series."""
        members = [
            (node.distribution, count) for node, count in or_terms(top).items() if node.distribution
        ]
        if len(members) == len(or_terms(top)) > 0:
            return series_or_single(members)
        return SolvedTree(*modularise(top, solve_dynamic, cancel), cancel)

    top = graph.top
    if graph.refers_into_spare:
        # Something inside a spare is referred to from outside it. Standbys then cannot be reduced
        # one by one, so all that is coupled is one dynamic module.
        independent, coupled = _separate_independent(top)
        top = or_gate(
            [*independent, (solve_dynamic(or_gate(coupled)), 1)] if coupled else independent
        )
    elif graph.standbys:
        # Give a distribution to each standby whose branches can be made independent.
        reduce_standbys(top, graph.standbys, distribution_of, cancel)
    return SolvedTree(*modularise(top, solve_dynamic, cancel), cancel)


def _separate_independent(top: Node) -> tuple[list[tuple[Node, int]], list[tuple[Node, int]]]:
    """Split the top's OR terms into those that share nothing and have no standby, and the rest.

    Each term comes with its number of copies.
    """
    # All the nodes that each term depends on, with the standbys in which they wait.
    reach = {term: coupled_nodes(term)[1] for term in or_terms(top)}
    terms_reaching = Counter(node for nodes in reach.values() for node in nodes)
    independent: list[tuple[Node, int]] = []
    coupled: list[tuple[Node, int]] = []
    for term, count in or_terms(top).items():
        alone = all(terms_reaching[node] == 1 and node.kind != "standby" for node in reach[term])
        (independent if alone else coupled).append((term, count))
    return independent, coupled


def _dynamic_life(top: Node, cancel: threading.Event | None) -> Distribution | None:
    """Return the life of a dynamic module, or `None` if it is too complex.

    Recent ones are cached, since each takes seconds and several views ask for the same one.
    """
    with cancellable_lock(_lock, cancel):
        if (key := module_key(top)) not in _cache:
            if len(_cache) > _MAX_CACHED:
                # Drop the oldest entry.
                del _cache[next(iter(_cache))]
            try:
                module = DynamicModule(top)
                # There is no Markov chain if a part is not exponential or the states are too many.
                _cache[key] = markov_life(module) or integrated_life(module, cancel)
            except TooComplex:
                _cache[key] = None
        return _cache[key]
