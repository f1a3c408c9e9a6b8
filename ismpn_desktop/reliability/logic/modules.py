"""Splits a graph into independent modules, and solves those that share events by diagrams."""

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.bdd import Diagram, check
from ismpn_desktop.reliability.logic.formulas import diagram_of
from ismpn_desktop.reliability.logic.graph import Node, Visits, bottom_up

Input = tuple[Node, int]
"""A module, and which of its copies, from 1; 0 if it has only one."""


@dataclass(frozen=True, eq=False)
class Module:
    """A vote among independent inputs, or a diagram whose variables they are."""

    inputs: Rows
    copies: Floats
    """In a vote, how many each input has; in a diagram, which of them it is, or 0."""
    fatal: int = 0
    diagram: Diagram | None = None


def split(
    top: Node, tied: Callable[[Node], Node], cancel: threading.Event | None = None
) -> tuple[list[Node], list[Module]]:
    """The events, and the modules, each after its inputs. They are numbered on from the events.

    `tied` gives the event that stands for a module in which a standby has no law of its own.
    """
    top = _simplified(top)
    _pair_up(top)
    _gather(top, Visits(top))
    visits = Visits(top)
    events: list[Node] = []
    gates: list[tuple[Node, list[Input], Diagram | None]] = []
    number: dict[Node, int] = {}
    waiting, seen = [top], {top}
    while waiting:
        check(cancel)
        if (node := waiting.pop()).is_event:
            number[node] = len(events)
            events.append(node)
            continue
        body = bottom_up([node], lambda n: n is not node and n in visits.modules)
        if any(n.kind == "standby" and (n is node or n not in visits.modules) for n in body):
            number[node] = len(events)
            events.append(tied(node))
            continue
        if node.kind == "vote" and all(visits.private(child) for child, _ in node.children):
            gates.append((node, node.children, None))
        else:
            gates.append((node, *_decided(node, body, visits, cancel)))
        waiting += [n for n in body[::-1] if n in visits.modules and n not in seen]
        seen.update(body)
    modules: list[Module] = []
    for node, inputs, diagram in reversed(gates):
        rows = np.array([number[child] for child, _ in inputs], np.intp)
        number[node] = len(events) + len(modules)
        modules.append(Module(rows, np.array([n for _, n in inputs], float), node.fatal, diagram))
    return events, modules


def _simplified(top: Node) -> Node:
    """A copy with no gate of one child, and no gate that its only parent could absorb."""
    made: dict[Node, Node] = {}
    for node in bottom_up([top]):
        if node.is_event:
            made[node] = node
            continue
        children = [(made[child], count) for child, count in node.children]
        if node.is_any or node.is_all:
            children = list(dict.fromkeys(children))
        if node.kind == "vote" and len(children) == 1 == children[0][1]:
            made[node] = children[0][0]
        else:
            made[node] = gate = replace(node, children=children)
            gate.fatal = gate.size if node.is_all else node.fatal
    order = bottom_up([made[top]])
    parents = Counter(child for node in order if not node.is_event for child, _ in node.children)
    for node in order:
        if (series := node.is_any) or node.is_all:
            children = []
            for child, count in node.children:
                if parents[child] == 1 and (
                    child.is_any if series else count == 1 and child.is_all
                ):
                    children += [(inner, count * n) for inner, n in child.children]
                else:
                    children.append((child, count))
            node.children = list(dict.fromkeys(children))
            node.fatal = 1 if series else node.size
    return made[top]


def _pair_up(top: Node) -> None:
    """Shared nodes that only ever stand side by side become one."""
    parents: dict[Node, list[Node]] = {}
    for node in bottom_up([top]):
        for child, _ in () if node.is_event else node.children:
            parents.setdefault(child, []).append(node)
    together: dict[tuple[Node, ...], list[Node]] = {}
    for child, above in parents.items():
        if len(above) > 1:
            together.setdefault(tuple(above), []).append(child)
    for gates, nodes in together.items():
        series = all(gate.is_any for gate in gates)
        if len(nodes) > 1 and (series or all(gate.is_all for gate in gates)):
            joined, members = _joined([(node, 1) for node in nodes], series), set(nodes)
            for gate in gates:
                children = (joined if each[0] in members else each for each in gate.children)
                gate.children = list(dict.fromkeys(children))
                gate.fatal = 1 if series else gate.size


def _gather(top: Node, visits: Visits) -> None:
    """Children of an “any” or “all” that share events only with each other get their own gate."""
    for node in visits.leave:
        if node.is_event or not ((series := node.is_any) or node.is_all):
            continue
        free = [each for each in node.children if visits.private(each[0])]
        if len(free) == len(node.children):
            continue
        groups: list[list[tuple[Node, int]]] = []
        spans: list[list[int]] = []
        tied = [each for each in node.children if not visits.private(each[0])]
        for each in sorted(tied, key=lambda each: visits.span[each[0]]):
            first, last = visits.span[each[0]]
            if not groups or first > spans[-1][1]:
                groups.append([])
                spans.append([first, last])
            groups[-1].append(each)
            spans[-1][1] = max(spans[-1][1], last)
        if len(groups) == 1 and not free:
            continue
        for group, (first, last) in zip(groups, spans, strict=True):
            if visits.enter[node] < first and last < visits.leave[node]:
                free.append(_joined(group, series))
                members = set(group)
                tied = [each for each in tied if each not in members]
        node.children = [*tied, _joined(free, series)] if tied and free else tied or free
        node.fatal = 1 if series else node.size


def _joined(children: list[tuple[Node, int]], series: bool) -> tuple[Node, int]:
    if len(children) == 1 == children[0][1]:
        return children[0]
    gate = Node("vote", children=children)
    gate.fatal = 1 if series else gate.size
    return gate, 1


def _decided(
    top: Node, body: list[Node], visits: Visits, cancel: threading.Event | None
) -> tuple[list[Input], Diagram]:
    gates = [node for node in body if node is top or node not in visits.modules]
    used = (each for gate in gates for each in _each_copy(gate))
    inputs = list(dict.fromkeys(each for each in used if each[0] in visits.modules))
    number = {each: i for i, each in enumerate([*inputs, *((gate, 0) for gate in gates)])}
    formula = tuple(
        (gate.fatal, gate.feeds, tuple(number[each] for each in _each_copy(gate))) for gate in gates
    )
    order, diagram = diagram_of(len(inputs), formula, cancel)
    return [inputs[i] for i in order], diagram


def _each_copy(gate: Node) -> list[Input]:
    return [(child, i + (n > 1)) for child, n in gate.children for i in range(n)]
