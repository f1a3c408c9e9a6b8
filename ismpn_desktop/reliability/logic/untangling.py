"""Gives a standby a law of its own where that is exact, although it shares elements or shocks."""

import math
from collections.abc import Callable

from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.logic.graph import Node, Visits, any_of, bottom_up, terms
from ismpn_desktop.reliability.standby import Spare, standby_law


def untangle(top: Node, standbys: dict[Node, Node], law_of: Callable[[Node], Law]) -> None:
    """`standbys` gives the gate that stands for each. Nothing outside a spare may refer into it."""
    _drop_fatal(top)
    order = [node for node in bottom_up([top]) if node in standbys]
    for standby in order:
        _sort_terms(standby, standbys[standby])
    visits = Visits(top)
    for standby in order:
        standby.law = _law(standby, visits, law_of)


def _drop_fatal(top: Node) -> None:
    """What stops the whole by itself has not happened, as far as anything else can tell."""
    fatal = set(bottom_up([top], lambda node: not node.is_any))
    for node in bottom_up([top]):
        if not (node.is_any and node in fatal):
            node.children = [(any_of([]) if c in fatal else c, n) for c, n in node.children]
        if node.kind == "struck" and node.children[0][0].is_any:
            node.kind, node.children, node.waits = "vote", [], ()


def _sort_terms(standby: Node, outer: Node) -> None:
    """Takes out what stops every branch, and parts the rest of each branch in three: what waits
    with it, what does not, and fixed probabilities."""
    branches = [terms(branch) for branch, _ in standby.children]
    common = [term for term in branches[0] if all(term in branch for branch in branches)]
    outer.children += [(term, 1) for term in common]
    for position, branch in enumerate(branches):
        waiting, outside, fixed = parts = any_of([]), any_of([]), any_of([])
        for term, count in branch.items():
            if term not in common:
                waits = any((standby, position) in node.waits for node in _inside(term))
                part = fixed if term.kind in ("fixed", "start") else waiting if waits else outside
                part.children.append((term, count))
        standby.children[position] = any_of((part, 1) for part in parts), 1


def _law(standby: Node, visits: Visits, law_of: Callable[[Node], Law]) -> Law | None:
    running: list[Law] = []
    spares = []
    for position, (branch, _) in enumerate(standby.children):
        waiting, outside, fixed = (part for part, _ in branch.children)
        if not all(map(visits.private, (waiting, outside, fixed))):
            return None
        if any(node.kind in ("struck", "standby") and not node.law for node in bottom_up([branch])):
            return None
        events = (node for node in _inside(waiting) if node.is_event and not node.children)
        if not all((standby, position) in event.waits for event in events):
            return None
        laws = [law_of(part) if part.children else None for part in (waiting, outside)]
        if any(law and any(law.ends) for law in laws):
            return None
        if position <= len(standby.children) - standby.fatal:
            if fixed.children or not laws[1]:
                return None
            running.append(laws[1])
            continue
        logs = (n * math.log1p(-min(e.probability, 1 - 1e-16)) for e, n in fixed.children)
        dud = -math.expm1(sum(logs))
        if laws[0]:
            spares.append(Spare(laws[0], standby.dormancy[position], dud, laws[1]))
        elif laws[1]:
            spares.append(Spare(laws[1], 1.0, dud))
        else:
            return None
    return standby_law(running, spares)


def _inside(top: Node) -> list[Node]:
    return bottom_up([top], lambda node: not node.children)
