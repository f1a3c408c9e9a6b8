"""Modularisation: split a fault tree into independent modules, which are solved separately.

A module is a subtree that shares no event with the rest of the tree, so the gates above it can
treat it as one event. The tree is first rewritten to bring out as many modules as possible. A
module is then a plain voting gate if its inputs are independent, a binary decision diagram (BDD) if
they share events or form a network, and a dynamic module if it has an unsolved standby.

A gate's children are pairs of a node and its number of copies. A *voting gate* is down once
`threshold` of its children are. `Visits` dates a depth-first walk, and finds the modules from those
dates. Every event is a module, and a node `is_independent` if it is a module with only one parent.
A node's `span` has the first and last dates of any visit to it or to a node under it.
"""

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.analytic.bdd import Diagram, check_cancelled
from ismpn_desktop.analytic.fault_trees.formulas import diagram_of
from ismpn_desktop.analytic.fault_trees.graph import Node, Visits, bottom_up
from ismpn_desktop.core.arrays import Floats, Rows

Input = tuple[Node, int]
"""A module's node, and which of its copies is meant, from 1, or 0 if it has only one."""


@dataclass(frozen=True, eq=False)
class Module:
    """A voting gate over independent inputs, or a BDD that has them as its variables."""

    inputs: Rows
    """The numbers of the events and modules that feed it."""
    copies: Floats
    """In a voting gate, each input's number of copies. In a BDD, which copy it is, or 0."""
    threshold: int = 0
    """How many inputs of a voting gate must be down."""
    diagram: Diagram | None = None


def modularise(
    top: Node, solve_dynamic: Callable[[Node], Node], cancel: threading.Event | None = None
) -> tuple[list[Node], list[Module]]:
    """Return a tree's events, and its modules with each after its inputs.

    The modules are numbered on from the events. `solve_dynamic` returns the event that stands for a
    module in which a standby has no distribution of its own.
    """
    top = _simplified(top)
    _join_common_inputs(top)
    _group_into_modules(top, Visits(top))
    visits = Visits(top)
    events: list[Node] = []
    gates: list[tuple[Node, list[Input], Diagram | None]] = []
    number: dict[Node, int] = {}
    pending, seen = [top], {top}
    while pending:
        check_cancelled(cancel)
        if (node := pending.pop()).is_event:
            number[node] = len(events)
            events.append(node)
            continue
        # The module's own gates, down to and including the modules directly under them.
        body = bottom_up([node], lambda n: n is not node and n in visits.modules)
        if any(n.kind == "standby" and (n is node or n not in visits.modules) for n in body):
            number[node] = len(events)
            events.append(solve_dynamic(node))
            continue
        if node.kind == "vote" and all(visits.is_independent(child) for child, _ in node.children):
            gates.append((node, node.children, None))
        else:
            gates.append((node, *_module_diagram(node, body, visits, cancel)))
        pending += [n for n in body[::-1] if n in visits.modules and n not in seen]
        seen.update(body)
    modules: list[Module] = []
    # The gates were found from the top down, and each must be numbered after its inputs.
    for node, inputs, diagram in reversed(gates):
        rows = np.array([number[child] for child, _ in inputs], np.intp)
        number[node] = len(events) + len(modules)
        modules.append(
            Module(rows, np.array([n for _, n in inputs], float), node.threshold, diagram)
        )
    return events, modules


def _simplified(top: Node) -> Node:
    """Return a copy of the tree without one-child gates, and with nested ORs and ANDs coalesced.

    A gate is absorbed only by its sole parent, and an AND only if it has one copy. An OR or AND
    keeps a repeated input once.
    """
    simplified: dict[Node, Node] = {}
    for node in bottom_up([top]):
        if node.is_event:
            simplified[node] = node
            continue
        children = [(simplified[child], count) for child, count in node.children]
        if node.is_or or node.is_and:
            children = list(dict.fromkeys(children))
        # A gate over one copy of one child is that child.
        if node.kind == "vote" and len(children) == 1 == children[0][1]:
            simplified[node] = children[0][0]
        else:
            simplified[node] = gate = replace(node, children=children)
            gate.threshold = gate.size if node.is_and else node.threshold
    order = bottom_up([simplified[top]])
    parents = Counter(child for node in order if not node.is_event for child, _ in node.children)
    absorbed: set[Node] = set()
    # From the top down, so that the inputs of a long chain of gates are copied only once.
    for node in reversed(order):
        if node not in absorbed and ((is_or := node.is_or) or node.is_and):
            children, pending = [], node.children[::-1]
            while pending:
                child, count = pending.pop()
                if parents[child] == 1 and (child.is_or if is_or else count == 1 and child.is_and):
                    absorbed.add(child)
                    pending += [(inner, count * n) for inner, n in reversed(child.children)]
                else:
                    children.append((child, count))
            node.children = list(dict.fromkeys(children))
            node.threshold = 1 if is_or else node.size
    return simplified[top]


def _join_common_inputs(top: Node) -> None:
    """Put shared nodes under one new gate if they always feed the same ORs, or the same ANDs."""
    parents: dict[Node, list[Node]] = {}
    for node in bottom_up([top]):
        for child, _ in () if node.is_event else node.children:
            parents.setdefault(child, []).append(node)
    by_parents: dict[tuple[Node, ...], list[Node]] = {}
    for child, child_parents in parents.items():
        if len(child_parents) > 1:
            by_parents.setdefault(tuple(child_parents), []).append(child)
    for gates, nodes in by_parents.items():
        is_or = all(gate.is_or for gate in gates)
        if len(nodes) > 1 and (is_or or all(gate.is_and for gate in gates)):
            joined, members = _joined([(node, 1) for node in nodes], is_or), set(nodes)
            for gate in gates:
                children = (joined if entry[0] in members else entry for entry in gate.children)
                gate.children = list(dict.fromkeys(children))
                gate.threshold = 1 if is_or else gate.size


def _group_into_modules(top: Node, visits: Visits) -> None:
    """Give the children of an OR or AND their own gate if they share events only with each other.

    Children share events if the spans of their visit dates overlap.
    """
    for node in visits.leave:
        if node.is_event or not ((is_or := node.is_or) or node.is_and):
            continue
        independent = [entry for entry in node.children if visits.is_independent(entry[0])]
        if len(independent) == len(node.children):
            continue
        groups: list[list[tuple[Node, int]]] = []
        spans: list[list[int]] = []
        sharing = [entry for entry in node.children if not visits.is_independent(entry[0])]
        for entry in sorted(sharing, key=lambda entry: visits.span[entry[0]]):
            first, last = visits.span[entry[0]]
            if not groups or first > spans[-1][1]:
                groups.append([])
                spans.append([first, last])
            groups[-1].append(entry)
            spans[-1][1] = max(spans[-1][1], last)
        if len(groups) == 1 and not independent:
            continue
        for group, (first, last) in zip(groups, spans, strict=True):
            # The group is visited only from this gate, so it shares nothing with the outside.
            if visits.enter[node] < first and last < visits.leave[node]:
                independent.append(_joined(group, is_or))
                members = set(group)
                sharing = [entry for entry in sharing if entry not in members]
        node.children = (
            [*sharing, _joined(independent, is_or)]
            if sharing and independent
            else sharing or independent
        )
        node.threshold = 1 if is_or else node.size


def _joined(children: list[tuple[Node, int]], is_or: bool) -> tuple[Node, int]:
    """Return an OR or AND gate over the children, or the child itself if there is only one."""
    if len(children) == 1 == children[0][1]:
        return children[0]
    gate = Node("vote", children=children)
    gate.threshold = 1 if is_or else gate.size
    return gate, 1


def _module_diagram(
    top: Node, body: list[Node], visits: Visits, cancel: threading.Event | None
) -> tuple[list[Input], Diagram]:
    """Return a module's inputs in the order of its BDD's variables, and that BDD.

    `body` holds the module's gates and the modules directly under them, bottom up.
    """
    gates = [node for node in body if node is top or node not in visits.modules]
    used = (entry for gate in gates for entry in _each_copy(gate))
    inputs = list(dict.fromkeys(entry for entry in used if entry[0] in visits.modules))
    number = {entry: i for i, entry in enumerate([*inputs, *((gate, 0) for gate in gates)])}
    # The variables are the inputs, and the gates are numbered on from them.
    formula = tuple(
        (gate.threshold, gate.feeds, tuple(number[entry] for entry in _each_copy(gate)))
        for gate in gates
    )
    order, diagram = diagram_of(len(inputs), formula, cancel)
    return [inputs[i] for i in order], diagram


def _each_copy(gate: Node) -> list[Input]:
    """Return a gate's children with each copy as a separate input."""
    return [(child, i + (n > 1)) for child, n in gate.children for i in range(n)]
