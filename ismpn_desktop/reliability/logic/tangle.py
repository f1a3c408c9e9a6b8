"""The states of a graph in which a standby ties failures together, and the moves between them.

A state is the set of nodes that are down. The first sound branches of each standby run, so that
set also says how fast everything ages. States are numbered as they are met, and 0 is down.
"""

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.connections import IN
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.logic.graph import Node, Wait, bottom_up, terms
from ismpn_desktop.reliability.series import simplest

_MOST_NODES, _MOST_CELLS = 5000, 50_000_000

Down = Mask
"""A row for each node, and a column for each state."""


class TooTangled(Exception):
    """Past a limit."""


class Moves(NamedTuple):
    origin: Rows
    """A position among the states asked about. These do not fall."""
    event: Rows
    target: Rows
    share: Floats
    """Of that event's outcomes, which differ in the spares that fail to start."""


def tied_to(top: Node) -> tuple[list[Node], list[Node]]:
    """The top with every standby that its events wait in; and all their nodes, from the bottom."""
    roots = [top]
    while True:
        nodes = bottom_up(roots, lambda node: not node.children)
        standbys = {gate: None for node in nodes for gate, _ in node.waits}
        if not (more := [gate for gate in standbys if gate not in roots]):
            return roots, nodes
        roots += more


def likeness(top: Node) -> Hashable:
    """Equal for tangles that have the same life."""
    nodes = tied_to(top)[1]
    row = {node: i for i, node in enumerate(nodes)}
    return row[top], *(
        (
            *(node.kind, node.fatal, node.feeds, node.dormancy, node.probability),
            None if node.children else node.law,
            *(
                tuple((row[other], n) for other, n in pairs)
                for pairs in (node.children, node.waits)
            ),
        )
        for node in nodes
    )


class Tangle:
    def __init__(self, top: Node) -> None:
        self._roots, self._nodes = tied_to(top)
        self._row = {node: i for i, node in enumerate(self._nodes)}
        if len(self._nodes) > _MOST_NODES:
            raise TooTangled
        self._events = self._in_series()
        self._starts = [node for node in self._nodes if node.kind == "start"]
        self._struck = [node for node in self._nodes if node.kind == "struck"]
        copies = {child: count for node in self._nodes for child, count in node.children}
        self.laws: list[Law] = [
            simplest([(node.law, copies.get(node, 1)) for node in members if node.law])
            for members in self._events
        ]
        """Of the events."""
        self.longest = len(self._events) + len(self._struck)
        """No history has more moves."""
        self._down: Down = np.ones((len(self._nodes), 1), bool)
        self._number = {np.packbits(self._down).tobytes(): 0}
        self._speeds = np.zeros((len(self._events), 1))
        self._spans, none = np.zeros((2, 1), np.intp), np.zeros(0, np.intp)
        self._moves = Moves(none, none, none, np.zeros(0))
        self.first = self._first()
        """The states at the start, and their chances."""

    def __len__(self) -> int:
        """The states met so far."""
        return len(self._number)

    def speeds(self, states: Rows) -> Floats:
        """A row for each event: how fast it ages, or 0 if it could change nothing."""
        return self._speeds[:, states]

    def moves(self, states: Rows) -> Moves:
        if (new := np.unique(states[self._spans[0, states] < 0])).size:
            self._explore(new)
        first, count = self._spans[:, states]
        origin = np.repeat(np.arange(len(states)), count)
        at = np.arange(len(origin)) + (first - np.cumsum(count) + count)[origin]
        return Moves(origin, self._moves.event[at], self._moves.target[at], self._moves.share[at])

    def _in_series(self) -> list[list[Node]]:
        """Lives that wait together, and always bring down the same, are one event."""
        lines = [self._roots[0]]
        lines += [child for node in self._nodes if not node.is_any for child, _ in node.children]
        found: dict[Node, list[int]] = defaultdict(list)
        for number, line in enumerate(dict.fromkeys(lines)):
            for term in terms(line):
                found[term].append(number)
        events: dict[object, list[Node]] = defaultdict(list)
        for node in self._nodes:
            if node.law and not node.children:
                events[node if node.kind == "shock" else (node.waits, *found[node])].append(node)
        return list(events.values())

    def _first(self) -> tuple[Rows, Floats]:
        states, chances = self._numbered(self._closed(~self._down)), np.ones(1)
        for event in (node for node in self._nodes if node.kind == "fixed"):
            down = self._down[:, states]
            down[self._row[event]] = True
            states = np.append(states, self._numbered(self._closed(down)))
            chances = np.outer([1 - event.probability, event.probability], chances).ravel()
            states, chances = _summed(states, chances)
        tried = np.zeros((len(self._starts), len(states)), bool)
        origin, down, share = self._switched(self._down[:, states], tried)
        return _summed(self._numbered(down), chances[origin] * share)

    def _explore(self, states: Rows) -> None:
        origin, event = np.nonzero(self._speeds[:, states].T)
        self._require_room(len(origin))
        before = self._down[:, states[origin]]
        down = before.copy()
        for number, members in enumerate(self._events):
            down[self._rows(members)] |= event == number
            for part in self._struck_by(members):
                down[self._row[part]] |= (event == number) & (self._speed(part, before) > 0)
        move, down, share = self._switched(down, self._called(before))
        order = np.argsort(move, kind="stable")
        move, target = move[order], self._numbered(down)[order]
        count = np.bincount(origin[move], minlength=len(states))
        self._spans[:, states] = len(self._moves.origin) + np.cumsum(count) - count, count
        found = origin[move], event[move], target, share[order]
        self._moves = Moves._make(map(np.append, self._moves, found))

    def _numbered(self, down: Down) -> Rows:
        known, keys = len(self._number), np.packbits(np.ascontiguousarray(down.T), axis=1)
        states = np.array([self._number.setdefault(k.tobytes(), len(self)) for k in keys], np.intp)
        self._require_room(len(self))
        met, first = np.unique(states, return_index=True)
        new = down[:, first[met >= known]]
        speeds = np.zeros((len(self._events), new.shape[1]))
        for speed, members in zip(speeds, self._events, strict=True):
            matters = ~new[self._row[members[0]]]
            for part in self._struck_by(members):
                matters |= ~new[self._row[part]] & (self._speed(part, new) > 0)
            speed[:] = matters * self._speed(members[0], new)
        self._down, self._speeds = np.hstack([self._down, new]), np.hstack([self._speeds, speeds])
        self._spans = np.hstack([self._spans, np.full((2, new.shape[1]), -1)])
        return states

    def _switched(self, down: Down, tried: Mask) -> tuple[Rows, Down, Floats]:
        """Once the spares that are called have started or failed to: whence, the state, chance."""
        origin, share, found = np.arange(down.shape[1]), np.ones(down.shape[1]), []
        rows, risks = self._rows(self._starts), np.array([s.probability for s in self._starts])
        while True:
            down = self._closed(down)
            called = self._called(down) & ~tried & ~down[rows]
            again = called.any(axis=0)
            found.append((origin[~again], down[:, ~again], share[~again]))
            if not (count := int(again.sum())):
                origins, states, shares = zip(*found, strict=True)
                return np.hstack(origins), np.hstack(states), np.hstack(shares)
            self._require_room(2 * count + sum(len(each[0]) for each in found))
            start, down, tried = called[:, again].argmax(axis=0), down[:, again], tried[:, again]
            tried[start, np.arange(count)] = True
            origin, down, tried = np.tile(origin[again], 2), np.tile(down, 2), np.tile(tried, 2)
            down[rows[start], np.arange(count)] = True
            share = np.append(share[again] * risks[start], share[again] * (1 - risks[start]))

    def _closed(self, down: Down) -> Down:
        """With the gates that it brings down. What no longer matters counts as down too."""
        gates = [(i, node) for i, node in enumerate(self._nodes) if node.children]
        for i, gate in gates:
            if gate.kind != "struck":
                flags = down[self._inputs(gate)]
                down[i] |= _cut(gate, flags) if gate.feeds else flags.sum(axis=0) >= gate.fatal
        matters = np.zeros_like(down)
        matters[self._rows(self._roots)] = ~down[self._row[self._roots[0]]]
        for i, gate in reversed(gates):
            matters[self._inputs(gate)] |= matters[i] & ~down[i]
        return down | ~matters

    def _called(self, down: Down) -> Mask:
        running = [self._runs(start.waits[-1], down) for start in self._starts]
        return np.array(running, bool).reshape(len(running), down.shape[1])

    def _runs(self, wait: Wait, down: Down) -> Mask:
        gate, position = wait
        sound = position - down[self._inputs(gate)[:position]].sum(axis=0)
        return sound <= len(gate.children) - gate.fatal

    def _speed(self, node: Node, down: Down) -> Floats:
        speed = np.ones(down.shape[1])
        for gate, position in node.waits:
            speed[~self._runs((gate, position), down)] *= gate.dormancy[position]
        return speed

    def _struck_by(self, event: list[Node]) -> list[Node]:
        return [part for part in self._struck if part.children[0][0] is event[0]]

    def _inputs(self, gate: Node) -> Rows:
        return self._rows([child for child, _ in gate.children])

    def _rows(self, nodes: list[Node]) -> Rows:
        return np.array([self._row[node] for node in nodes], np.intp)

    def _require_room(self, states: int) -> None:
        if states * (len(self._nodes) + 8 * len(self._events)) > _MOST_CELLS:
            raise TooTangled


def _summed(states: Rows, chances: Floats) -> tuple[Rows, Floats]:
    met, where = np.unique(states[chances > 0], return_inverse=True)
    return met, np.bincount(where, chances[chances > 0]).astype(float)


def _cut(network: Node, down: Down) -> Mask:
    fed, before = np.zeros((len(down) + 1, down.shape[1]), bool), -1
    fed[IN] = True
    while fed.sum() > before:
        before = fed.sum()
        for block, feeds in enumerate(network.feeds[:-1]):
            fed[block] = fed[list(feeds)].any(axis=0) & ~down[block]
    return np.asarray(~fed[list(network.feeds[-1])].any(axis=0))
