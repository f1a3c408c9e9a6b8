"""Reduce standby gates to basic events wherever that is exact, to avoid dynamic modules.

A standby whose branches share elements or common causes often becomes independent once the tree is
rewritten. It can then be given a life distribution, as in a block diagram.

A *dynamic module* is a part of a fault tree in which the order of failures matters. A gate's
children are pairs of a node and its number of copies. A node's `spare_slots` name the spares that
it is part of, each as a standby gate and a position in it.

A `start` node is a spare's failure to start, and a `fixed` node has a fixed probability. A `struck`
node is the effect of a common cause's shock, its only child, on a part that may wait cold. A node's
`or_terms` are the inputs of its nested OR gates, each with its number of copies.
"""

import math
import threading
from collections.abc import Callable

from ismpn_desktop.analytic.bdd import NotExact, check_cancelled
from ismpn_desktop.analytic.block_diagrams.standby import Spare, standby_distribution
from ismpn_desktop.analytic.distributions.curves import MAX_NESTING, flattened
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.fault_trees.graph import Node, Visits, bottom_up, or_gate, or_terms
from ismpn_desktop.core.diagnostics import exact_limits
from ismpn_desktop.model.tree_index import MAX_DEPTH


def reduce_standbys(
    top: Node,
    standbys: dict[Node, Node],
    distribution_of: Callable[[Node], Distribution],
    cancel: threading.Event | None = None,
) -> None:
    """Rewrite the tree in place, and give a distribution to each standby that becomes independent.

    `standbys` maps each standby gate to the OR gate that wraps it, and `distribution_of` solves a
    subtree. Nothing outside a spare may refer to anything inside it. Raise `NotExact` if references
    nest standbys more deeply than the levels of a structure could.
    """
    _drop_single_points(top)
    # The most standbys on a path down from each node, with the nodes in order from the bottom up.
    nesting: dict[Node, int] = {}
    for node in bottom_up([top]):
        below = (nesting.get(child, 0) for child, _ in node.children)
        nesting[node] = max(below, default=0) + (node in standbys)
    if nesting[top] > MAX_DEPTH:
        raise NotExact(exact_limits.STANDBYS_NESTED_TOO_DEEP(limit=MAX_DEPTH))
    order = [node for node in nesting if node in standbys]
    for standby in order:
        check_cancelled(cancel)
        _factor_branches(standby, standbys[standby])
    visits = Visits(top)
    for standby in order:
        check_cancelled(cancel)
        life = _standby_distribution(standby, visits, distribution_of)
        # Only half the usual nesting is allowed, since the events may be nested lives themselves.
        too_deep = nesting[standby] > MAX_NESTING // 2
        standby.distribution = flattened(life) if life and too_deep else life


def _drop_single_points(top: Node) -> None:
    """Remove each node that fails the top by itself from everywhere else in the tree.

    This is exact because A or f(A) equals A or f(false).
    """
    single_points = set(bottom_up([top], lambda node: not node.is_or))
    for node in bottom_up([top]):
        if not (node.is_or and node in single_points):
            # An OR gate with no children is never down.
            node.children = [
                (or_gate([]) if c in single_points else c, n) for c, n in node.children
            ]
        # Its shock has just been removed, so it is never down either.
        if node.kind == "struck" and node.children[0][0].is_or:
            node.kind, node.children, node.spare_slots = "vote", [], ()


def _factor_branches(standby: Node, wrapper: Node) -> None:
    """Move the failures that stop every branch out to the wrapper, and sort those that remain.

    Each branch becomes an OR of three ORs: what waits with the branch, what ages from time 0, and
    fixed probabilities (failure to start among them).
    """
    branches = [or_terms(branch) for branch, _ in standby.children]
    common = [term for term in branches[0] if all(term in branch for branch in branches)]
    wrapper.children += [(term, 1) for term in common]
    for position, branch in enumerate(branches):
        waiting, ageing, fixed = parts = or_gate([]), or_gate([]), or_gate([])
        for term, count in branch.items():
            if term not in common:
                is_waiting = any(
                    (standby, position) in node.spare_slots for node in _descendants(term)
                )
                part = (
                    fixed if term.kind in ("fixed", "start") else waiting if is_waiting else ageing
                )
                part.children.append((term, count))
        standby.children[position] = or_gate((part, 1) for part in parts), 1


def _standby_distribution(
    standby: Node, visits: Visits, distribution_of: Callable[[Node], Distribution]
) -> Distribution | None:
    """Return the life of a factored standby, or `None` if its branches are still dependent or it
    has no exact form.
    """
    running: list[Distribution] = []
    spares = []
    for position, (branch, _) in enumerate(standby.children):
        waiting, ageing, fixed = (part for part, _ in branch.children)
        # Each of the three must share no event with the rest of the tree.
        if not all(map(visits.is_independent, (waiting, ageing, fixed))):
            return None
        # What is left of these inside a branch still depends on the order of failures.
        if any(
            node.kind in ("struck", "standby") and not node.distribution
            for node in bottom_up([branch])
        ):
            return None
        events = (node for node in _descendants(waiting) if node.is_event and not node.children)
        # A term that waits must wait as a whole, with no event in it ageing from time 0.
        if not all((standby, position) in event.spare_slots for event in events):
            return None
        # The life of what waits with the branch, and that of what ages from time 0.
        lives = [distribution_of(part) if part.children else None for part in (waiting, ageing)]
        # A life that may be down from the start, or may never end, cannot be used.
        if any(life and any(life.end_probabilities) for life in lives):
            return None
        if position <= len(standby.children) - standby.threshold:  # It runs from the start.
            if fixed.children or not lives[1]:
                return None
            running.append(lives[1])
            continue
        log_successes = (
            copies * math.log1p(-min(event.probability, 1 - 1e-16))
            for event, copies in fixed.children
        )
        start_failure = -math.expm1(sum(log_successes))
        if lives[0]:
            spares.append(Spare(lives[0], standby.dormancy[position], start_failure, lives[1]))
        # Nothing in it waits, so it is a hot spare.
        elif lives[1]:
            spares.append(Spare(lives[1], 1.0, start_failure))
        else:
            return None
    return standby_distribution(running, spares)


def _descendants(top: Node) -> list[Node]:
    """Return a node and everything under it, even inside standbys that are already reduced."""
    return bottom_up([top], lambda node: not node.children)
