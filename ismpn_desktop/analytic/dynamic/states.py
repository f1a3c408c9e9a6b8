"""The states of a dynamic fault-tree module, and the transitions between them.

A module is dynamic when the order of its failures matters. That happens when a standby's branches
depend on each other or on something outside: how fast a spare ages depends on what has already
failed, so no Boolean formula of independent events describes the module.

A state is the set of nodes that are down. In each standby the first working branches run and the
others wait, so the state also says how fast every event ages. It does not hold the ages themselves.
A transition is one event's occurrence, followed at once by any failures of spares to start. Nothing
is repaired, so no state is entered twice.

A node that can no longer affect the outcome is counted as down. That merges states with the same
future, and in particular all those in which the module has failed, which become state 0. Other
states are numbered as they are reached, so a caller explores only those that it needs.

An *event* is a failure or a common-cause shock that occurs at a random time. A gate's children are
pairs of a node and its number of copies. A gate is down once `threshold` children are, unless it is
a network, whose links are its `feeds`.

A `start` node is a spare's failure to start, and a `fixed` node has a fixed probability. A `struck`
node is the effect of a shock, its only child, on a part that may wait cold. A node's `spare_slots`
name the spares that it is part of, outermost first, each as a standby gate and a position in it. A
spare's *dormancy* is how fast it ages while it waits, from 0 to 1.
"""

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ismpn_desktop.analytic.block_diagrams.connections import IN
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.distributions.series import series_or_single
from ismpn_desktop.analytic.fault_trees.graph import Node, SpareSlot, bottom_up, or_terms
from ismpn_desktop.core.arrays import Floats, Mask, Rows

_MAX_NODES, _MAX_CELLS = 5000, 50_000_000
"""The most nodes in a module, and the most bytes, roughly, that its states may take."""

DownFlags = Mask
"""Whether each node (a row) is down in each of some states (the columns)."""


class TooComplex(Exception):
    """A dynamic module is too large to solve, or cannot be solved accurately enough."""


class Transitions(NamedTuple):
    """Transitions between states, as parallel arrays that are sorted by `origin`."""

    origin: Rows
    """The state that is left, as a position among the states that were asked about."""
    event: Rows
    """The event that occurs."""
    target: Rows
    """The number of the state that is reached."""
    share: Floats
    """The probability of this outcome of the event. Outcomes differ in which spares fail to
    start.
    """


def coupled_nodes(top: Node) -> tuple[list[Node], list[Node]]:
    """Return the roots of a dynamic module, and all the nodes under them from the bottom up.

    The roots are the top, followed by every standby in which one of those nodes waits. Such a
    standby decides how fast the node ages, even if it is not under the top.
    """
    roots = [top]
    while True:
        nodes = bottom_up(roots, lambda node: not node.children)
        standbys = {gate: None for node in nodes for gate, _ in node.spare_slots}
        if not (new_roots := [gate for gate in standbys if gate not in roots]):
            return roots, nodes
        roots += new_roots


def module_key(top: Node) -> Hashable:
    """Return a cache key that is equal for modules with the same logic and distributions."""
    nodes = coupled_nodes(top)[1]
    row = {node: i for i, node in enumerate(nodes)}
    return row[top], *(
        (
            *(node.kind, node.threshold, node.feeds, node.dormancy, node.probability),
            None if node.children else node.distribution,
            *(
                tuple((row[other], n) for other, n in pairs)
                for pairs in (node.children, node.spare_slots)
            ),
        )
        for node in nodes
    )


class DynamicModule:
    """The state space of a dynamic module, which is explored on demand.

    Any method may raise `TooComplex` once the states would take too much memory.
    """

    def __init__(self, top: Node) -> None:
        self._roots, self._nodes = coupled_nodes(top)
        self._row = {node: i for i, node in enumerate(self._nodes)}
        """Each node's row in the arrays of `DownFlags`."""
        if len(self._nodes) > _MAX_NODES:
            raise TooComplex
        self._events = self._merged_events()
        self._starts = [node for node in self._nodes if node.kind == "start"]
        self._struck = [node for node in self._nodes if node.kind == "struck"]
        copies = {child: count for node in self._nodes for child, count in node.children}
        self.distributions: list[Distribution] = [
            series_or_single(
                [(node.distribution, copies.get(node, 1)) for node in members if node.distribution]
            )
            for members in self._events
        ]
        """The life distribution of each event, at full speed of ageing."""
        self.max_transitions = len(self._events) + len(self._struck)
        """An upper bound on the number of transitions in any sequence of failures."""
        self._down: DownFlags = np.ones((len(self._nodes), 1), bool)
        """The nodes that are down in each state so far. In state 0 they all are."""
        self._state_numbers = {np.packbits(self._down).tobytes(): 0}
        """The number of each state, by its packed column of `_down`."""
        self._speeds = np.zeros((len(self._events), 1))
        self._transition_spans, none = np.zeros((2, 1), np.intp), np.zeros(0, np.intp)
        """For each state, the index of its first transition and their number, or −1 if
        unexplored.
        """
        self._transitions = Transitions(none, none, none, np.zeros(0))
        self.initial = self._initial_states()
        """The possible states at time 0, and their probabilities."""

    def __len__(self) -> int:
        """Return the number of states reached so far."""
        return len(self._state_numbers)

    def speeds(self, states: Rows) -> Floats:
        """Return how fast each event (a row) ages in each state (a column).

        The speed is 1 while it runs, its dormancy while it waits, and 0 if it can change nothing.
        """
        return self._speeds[:, states]

    def transitions(self, states: Rows) -> Transitions:
        """Return all the transitions out of these states, exploring any state that is new."""
        if (new := np.unique(states[self._transition_spans[0, states] < 0])).size:
            self._explore(new)
        first, count = self._transition_spans[:, states]
        origin = np.repeat(np.arange(len(states)), count)
        indices = np.arange(len(origin)) + (first - np.cumsum(count) + count)[origin]
        return Transitions(
            origin,
            self._transitions.event[indices],
            self._transitions.target[indices],
            self._transitions.share[indices],
        )

    def _merged_events(self) -> list[list[Node]]:
        """Return the module's events, each a list of the nodes that act as one.

        Lives are merged if they wait in the same spares and are in series wherever they appear.
        Each shock stays an event of its own.
        """
        series_tops = [self._roots[0]]
        series_tops += [
            child for node in self._nodes if not node.is_or for child, _ in node.children
        ]
        memberships: dict[Node, list[int]] = defaultdict(list)
        for number, series_top in enumerate(dict.fromkeys(series_tops)):
            for term in or_terms(series_top):
                memberships[term].append(number)
        events: dict[object, list[Node]] = defaultdict(list)
        for node in self._nodes:
            if node.distribution and not node.children:
                key = node if node.kind == "shock" else (node.spare_slots, *memberships[node])
                events[key].append(node)
        return list(events.values())

    def _initial_states(self) -> tuple[Rows, Floats]:
        """Return the states at time 0 and their probabilities.

        They differ in the fixed-probability events, and in the failures to start that those lead
        to.
        """
        # Only state 0 exists so far, so its negation has every node up.
        states, probabilities = self._number_states(self._propagate(~self._down)), np.ones(1)
        for event in (node for node in self._nodes if node.kind == "fixed"):
            down = self._down[:, states]
            down[self._row[event]] = True
            states = np.append(states, self._number_states(self._propagate(down)))
            probabilities = np.outer(
                [1 - event.probability, event.probability], probabilities
            ).ravel()
            states, probabilities = _merge_duplicates(states, probabilities)
        tried = np.zeros((len(self._starts), len(states)), bool)
        origin, down, share = self._start_spares(self._down[:, states], tried)
        return _merge_duplicates(self._number_states(down), probabilities[origin] * share)

    def _explore(self, states: Rows) -> None:
        """Find and store the transitions out of these states: one per outcome of each event."""
        origin, event = np.nonzero(self._speeds[:, states].T)
        self._require_room(len(origin))
        before = self._down[:, states[origin]]
        down = before.copy()
        for number, members in enumerate(self._events):
            down[self._rows(members)] |= event == number
            for part in self._struck_by(members):
                # A shock fails only the parts that are ageing when it comes.
                down[self._row[part]] |= (event == number) & (self._speed(part, before) > 0)
        occurrence, down, share = self._start_spares(down, self._called_upon(before))
        order = np.argsort(occurrence, kind="stable")
        occurrence, target = occurrence[order], self._number_states(down)[order]
        count = np.bincount(origin[occurrence], minlength=len(states))
        self._transition_spans[:, states] = (
            len(self._transitions.origin) + np.cumsum(count) - count,
            count,
        )
        new_transitions = origin[occurrence], event[occurrence], target, share[order]
        self._transitions = Transitions._make(map(np.append, self._transitions, new_transitions))

    def _number_states(self, down: DownFlags) -> Rows:
        """Return the number of the state in each column, recording new states and their speeds."""
        known, keys = len(self._state_numbers), np.packbits(np.ascontiguousarray(down.T), axis=1)
        states = np.array(
            [self._state_numbers.setdefault(k.tobytes(), len(self)) for k in keys], np.intp
        )
        self._require_room(len(self))
        distinct, first = np.unique(states, return_index=True)
        new = down[:, first[distinct >= known]]
        speeds = np.zeros((len(self._events), new.shape[1]))
        for speed, members in zip(speeds, self._events, strict=True):
            # An event matters until it counts as down. A shock can come again, and so matters too
            # while a part that it could strike is ageing.
            matters = ~new[self._row[members[0]]]
            for part in self._struck_by(members):
                matters |= ~new[self._row[part]] & (self._speed(part, new) > 0)
            speed[:] = matters * self._speed(members[0], new)
        self._down, self._speeds = np.hstack([self._down, new]), np.hstack([self._speeds, speeds])
        self._transition_spans = np.hstack([self._transition_spans, np.full((2, new.shape[1]), -1)])
        return states

    def _start_spares(self, down: DownFlags, tried: Mask) -> tuple[Rows, DownFlags, Floats]:
        """Branch on whether each spare that is now called upon starts, until none is left to try.

        `tried` marks the start events already decided. Return, for each outcome, the column of
        `down` that it comes from, its nodes that are down, and its probability.
        """
        origin, share, outcomes = np.arange(down.shape[1]), np.ones(down.shape[1]), []
        rows = self._rows(self._starts)
        start_failures = np.array([s.probability for s in self._starts])
        while True:
            down = self._propagate(down)
            called = self._called_upon(down) & ~tried & ~down[rows]
            undecided = called.any(axis=0)
            outcomes.append((origin[~undecided], down[:, ~undecided], share[~undecided]))
            if not (count := int(undecided.sum())):
                origins, states, shares = zip(*outcomes, strict=True)
                return np.hstack(origins), np.hstack(states), np.hstack(shares)
            self._require_room(2 * count + sum(len(outcome[0]) for outcome in outcomes))
            # Copy each column, and decide one start: it fails in the first copy, not the second.
            start = called[:, undecided].argmax(axis=0)
            down = down[:, undecided]
            tried = tried[:, undecided]
            tried[start, np.arange(count)] = True
            origin, down, tried = np.tile(origin[undecided], 2), np.tile(down, 2), np.tile(tried, 2)
            down[rows[start], np.arange(count)] = True
            share = np.append(
                share[undecided] * start_failures[start],
                share[undecided] * (1 - start_failures[start]),
            )

    def _propagate(self, down: DownFlags) -> DownFlags:
        """Return the states with all that no longer matters marked as down too.

        First the gates that `down` fails are marked in `down` itself.
        """
        gates = [(i, node) for i, node in enumerate(self._nodes) if node.children]
        for i, gate in gates:
            # A `struck` node does not simply follow its shock, and is set by `_explore`.
            if gate.kind != "struck":
                flags = down[self._inputs(gate)]
                down[i] |= (
                    _network_down(gate, flags)
                    if gate.feeds
                    else flags.sum(axis=0) >= gate.threshold
                )
        # A node matters if the top is up and gates that are up lead to it from some root.
        matters = np.zeros_like(down)
        matters[self._rows(self._roots)] = ~down[self._row[self._roots[0]]]
        for i, gate in reversed(gates):
            matters[self._inputs(gate)] |= matters[i] & ~down[i]
        return down | ~matters

    def _called_upon(self, down: DownFlags) -> Mask:
        """Return whether the spare of each start event (a row) is due to run in each state."""
        running = [self._is_running(start.spare_slots[-1], down) for start in self._starts]
        return np.array(running, bool).reshape(len(running), down.shape[1])

    def _is_running(self, slot: SpareSlot, down: DownFlags) -> Mask:
        """Return, for each state, whether a spare is due to run: too few earlier branches work."""
        gate, position = slot
        working_before = position - down[self._inputs(gate)[:position]].sum(axis=0)
        # The standby runs `len(children)` − `threshold` + 1 branches at a time.
        return working_before <= len(gate.children) - gate.threshold

    def _speed(self, node: Node, down: DownFlags) -> Floats:
        """Return a node's speed of ageing in each state.

        It is the product of the dormancies of the waiting spares that the node is part of.
        """
        speed = np.ones(down.shape[1])
        for gate, position in node.spare_slots:
            speed[~self._is_running((gate, position), down)] *= gate.dormancy[position]
        return speed

    def _struck_by(self, event: list[Node]) -> list[Node]:
        """Return the `struck` nodes of an event, of which only a shock has any."""
        return [part for part in self._struck if part.children[0][0] is event[0]]

    def _inputs(self, gate: Node) -> Rows:
        """Return the rows of a gate's children."""
        return self._rows([child for child, _ in gate.children])

    def _rows(self, nodes: list[Node]) -> Rows:
        return np.array([self._row[node] for node in nodes], np.intp)

    def _require_room(self, states: int) -> None:
        """Raise `TooComplex` if this many states would take too much memory."""
        if states * (len(self._nodes) + 8 * len(self._events)) > _MAX_CELLS:
            raise TooComplex


def _merge_duplicates(states: Rows, probabilities: Floats) -> tuple[Rows, Floats]:
    """Return the distinct states that can occur, each with its total probability."""
    distinct, inverse = np.unique(states[probabilities > 0], return_inverse=True)
    return distinct, np.bincount(inverse, probabilities[probabilities > 0]).astype(float)


def _network_down(network: Node, down: DownFlags) -> Mask:
    """Return, for each state, whether no path of working blocks leads through a network."""
    # The extra last row is that of `IN`. `feeds` lists what leads to each block, and last to `out`.
    reached, before = np.zeros((len(down) + 1, down.shape[1]), bool), -1
    reached[IN] = True
    while reached.sum() > before:
        before = reached.sum()
        for block, feeds in enumerate(network.feeds[:-1]):
            reached[block] = reached[list(feeds)].any(axis=0) & ~down[block]
    return np.asarray(~reached[list(network.feeds[-1])].any(axis=0))
