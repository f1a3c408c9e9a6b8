"""From the rows of a structure to a graph of failures."""

import threading
from collections.abc import Callable
from functools import partial

import numpy as np

from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.pools import common_causes, pool_numbers, shock_rate
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.bdd import NotExact, check
from ismpn_desktop.reliability.connections import network_of
from ismpn_desktop.reliability.laws import EXPONENTIAL, PartLaw
from ismpn_desktop.reliability.lives import Lives, depends_on
from ismpn_desktop.reliability.logic.graph import Kind, Node, Wait, any_of
from ismpn_desktop.reliability.series import in_series

MOST_NODES = 400_000
_COPY, _UNIT = range(2)

Place = tuple[tuple[tuple[int, int], int], ...]
"""Which copy or unit of each row on the way down. First ones are left out."""


def self_contained(makeup: Makeup) -> Mask:
    """The rows whose insides are independent of everything outside."""
    m = makeup
    return m.active & ~depends_on(m, m.reference | m.exposed) & ~m.outline.holds(m.referenced)


def switching(makeup: Makeup) -> Mask:
    """The standby assemblies and cold groups."""
    cold = makeup.chosen("redundancy", "cold") & (makeup.units > 1)
    return (makeup.connected("standby") & (makeup.branches > makeup.needed)) | cold


class Builder:
    """The graph of one copy of a row, or for `None` of the whole object.

    A self-contained row among `whole` is one event. Other self-contained rows are built once,
    however many copies they have. With `merged`, events in series become one.
    """

    def __init__(
        self,
        makeup: Makeup,
        lives: Lives,
        row: int | None,
        whole: Mask,
        merged: bool = False,
        cancel: threading.Event | None = None,
    ) -> None:
        self._makeup, self._lives, self._merged = makeup, lives, merged
        m, rows = makeup, np.arange(len(makeup.structure))
        self._above = (rows <= row) & (m.outline.end > row) if row is not None else rows < 0
        self._private, switches = self_contained(m), switching(m)
        self._whole = whole & self._private & lives.complete
        self._once = self._private
        if (switches & ~(self._private & lives.complete)).any():
            # It may be a tangle, which follows each part by itself.
            self._whole &= lives.closed & ~m.outline.gather(np.logical_or, switches)
            self._once = self._whole & ~m.branch
        self._in_switch = m.outline.inherit(np.logical_or, switches)
        self._numbered = m.outline.inherit(np.logical_or, (m.quantity * m.units > 1) & ~self._once)
        self.causes = common_causes(m)
        self._cause = pool_numbers(m, self.causes)
        self._in_turn = [self._meet_in_turn(cause.rows, switches) for cause in self.causes]
        self._position = self._positions()
        self._made: dict[object, Node] = {}
        self._unfilled: list[Callable[[], None]] = []
        self._count = 0
        self.standbys: dict[Node, Node] = {}
        """Each, with the gate that stands for it in the graph."""
        self.loose = False
        """Whether something inside a spare is referred to from outside it."""
        self.top = any_of(self._copies(0, ()) if row is None else [(self._node(row, ()), 1)])
        while self._unfilled:
            check(cancel)
            self._unfilled.pop()()

    def _copies(self, row: int, place: Place) -> list[tuple[Node, int]]:
        count = int(self._makeup.quantity[row])
        if count == 1 or self._once[row]:
            return [(self._node(row, place), count)]
        return [(self._node(row, _within(place, row, _COPY, i)), 1) for i in range(count)]

    def _node(self, row: int, place: Place) -> Node:
        """One copy, which is down too if it is a spare that failed to start."""
        m = self._makeup
        if (node := self._made.get((row, place))) is not None:
            return node
        if m.reference[row]:
            node = self._new("vote", row)
            self._unfilled.append(partial(self._refer, node, place))
        elif self._whole[row]:
            node = self._event("life", row, place)
            node.law = self._lives.law(row)
        else:
            node = self._group(row, place) if m.units[row] > 1 else self._unit(row, place)
        if m.standby_branch[row] and self._spare(row, place) is not None:
            chance = m.structure.elements[m.outline.parent[row]].switch_failure or 0.0
            start = Node("start", row, probability=chance, waits=self._waits(row, place))
            node = any_of([(node, 1), (start, 1)]) if chance else node
        self._made[row, place] = node
        return node

    def _refer(self, node: Node, place: Place) -> None:
        target = int(self._makeup.target[node.row])
        there = place and self._around(place, target)
        node.children = [(self._node(target, there), 1)]
        if waits := self._waits(target, there):
            self.loose |= not set(waits) <= set(self._waits(node.row, place))

    def _group(self, row: int, place: Place) -> Node:
        if (node := self._made.get(key := ("group", row, place))) is not None:
            return node
        m, units = self._makeup, int(self._makeup.units[row])
        cold = m.structure.elements[row].redundancy == "cold"
        gate = self._new("standby" if cold else "vote", row)
        gate.fatal = units - int(m.required[row]) + 1
        if cold:
            gate.dormancy, gate.copy = (0.0,) * units, self._number(row, place, False)

        def fill() -> None:
            if self._once[row] and not cold:
                gate.children = [(self._unit(row, place), units)]
                return
            places = (_within(place, row, _UNIT, i) for i in range(units))
            gate.children = [(self._unit(row, each), 1) for each in places]

        self._unfilled.append(fill)
        return self._made.setdefault(key, self._standing_for(gate))

    def _unit(self, row: int, place: Place) -> Node:
        m = self._makeup
        if m.simple[row]:
            return self._part(row, place)
        if (node := self._made.get(key := ("unit", row, place))) is not None:
            return node
        connection = m.structure.elements[row].connection
        gate = self._new("network" if connection == "network" else "vote", row)
        if connection == "standby" and m.branches[row] > m.needed[row]:
            gate.kind = "standby"
            rows = m.outline.children(int(row))
            dormancy = [m.structure.elements[child].dormancy or 0.0 for child in rows]
            counts = (m.quantity[rows] * m.branch[rows]).astype(int)
            gate.dormancy = tuple(np.repeat(dormancy, counts).tolist())
            gate.copy = self._number(row, place)
        self._unfilled.append(partial(self._connect, gate, place))
        return self._made.setdefault(key, self._standing_for(gate))

    def _standing_for(self, gate: Node) -> Node:
        if gate.kind != "standby":
            return gate
        return self.standbys.setdefault(gate, any_of([(gate, 1)]))

    def _connect(self, gate: Node, place: Place) -> None:
        m, row = self._makeup, gate.row
        if gate.kind == "network":
            blocks, gate.feeds = network_of(m, row)
            gate.children = [(any_of(self._copies(block, place)), 1) for block in blocks]
            return
        rows = m.outline.children(row)
        rows = rows[m.active[rows] & ~m.noncritical[rows]]
        if self._merged and not m.redundant[row]:
            alike = rows[self._whole[rows] & ~m.referenced[rows]]
            if len(alike) > 1:
                event = self._event("life", row, place)
                event.law = in_series([(self._lives.law(i), m.quantity[i]) for i in alike])
                gate.children.append((event, 1))
                rows = np.setdiff1d(rows, alike)
        for child in rows.tolist():
            gate.children += self._copies(child, place)
        if m.redundant[row]:
            gate.fatal = gate.size - int(m.needed[row]) + 1

    def _part(self, row: int, place: Place) -> Node:
        element = self._makeup.structure.elements[row]
        if element.law == "probability":
            event = self._event("fixed", row, place)
            event.probability = element.probability or 0.0
            return event
        own = self._event("life", row, place)
        own.law = self._lives.unit_law(row)
        if (cause := int(self._cause[row])) < 0:
            return own
        # Where only one branch ages at a time, each meets shocks of its own.
        waits = own.waits if self._in_turn[cause] else ()
        if (shock := self._made.get(key := ("shock", cause, waits))) is None:
            if not (rate := shock_rate(self._makeup, self.causes[cause])):
                return own
            law = PartLaw(EXPONENTIAL, 1 / rate, 1.0)
            shock = self._made[key] = Node("shock", law=law, cause=cause, waits=waits)
        if not waits and any(gate.dormancy[i] == 0 for gate, i in own.waits):
            shock = Node("struck", row, [(shock, 1)], waits=own.waits)
        return any_of([(own, 1), (shock, 1)])

    def _meet_in_turn(self, rows: tuple[int, ...], switches: Mask) -> bool:
        """Whether these parts are all in one cold standby that runs one branch at a time."""
        m = self._makeup
        found = {tuple(r for r in m.outline.path(row) if switches[r]) for row in rows}
        if len(found) > 1 or len(path := found.pop()) != 1:
            return False
        row, children = path[0], m.outline.children(path[0])
        if m.outline.inherit(np.multiply, m.quantity * m.units)[row] > m.units[row]:
            return False
        if m.units[row] > 1:
            return not m.connected("standby")[row]
        warm = m.filled("dormancy", 0)[children] > 0
        first = np.cumsum(m.quantity[children] * m.branch[children]) <= 1
        critical = m.branch[[m.outline.path(part)[m.outline.depth[row] + 1] for part in rows]]
        return bool(m.needed[row] == 1 and not (warm & ~first).any() and critical.all())

    def _event(self, kind: Kind, row: int, place: Place) -> Node:
        event = self._new(kind, row)
        event.copy, event.waits = self._number(row, place), self._waits(row, place)
        return event

    def _new(self, kind: Kind, row: int) -> Node:
        self._count += 1
        if self._count > MOST_NODES:
            raise NotExact(
                tr(
                    "Its logic has more than the limit of {limit} elements to solve exactly. "
                    "Simulate it instead.",
                    limit=MOST_NODES,
                )
            )
        return Node(kind, row)

    def _number(self, row: int, place: Place, own_unit: bool = True) -> tuple[int, ...]:
        """From 1, for each row above it whose copies are built one by one."""
        if not self._numbered[row]:
            return ()
        m, chosen = self._makeup, dict(place)
        return tuple(
            chosen.get((step, how), 0) + 1
            for step in m.outline.path(row)
            for how, count in enumerate((m.quantity[step] * ~self._above[step], m.units[step]))
            if count > 1 and not self._once[step] and (own_unit or (step, how) != (row, _UNIT))
        )

    def _waits(self, row: int, place: Place) -> tuple[Wait, ...]:
        if not self._in_switch[row]:
            return ()
        m, chosen, found = self._makeup, dict(place), []
        for step in m.outline.path(row):
            above = int(m.outline.parent[step])
            if m.standby_branch[step] and (position := self._spare(step, place)) is not None:
                gate = self._unit(above, self._around(place, above, units=True))
                found.append((gate.children[0][0], position))
            unit = chosen.get((step, _UNIT))
            if unit and m.structure.elements[step].redundancy == "cold":
                found.append((self._group(step, self._around(place, step)).children[0][0], unit))
        return tuple(found)

    def _spare(self, row: int, place: Place) -> int | None:
        """The position of a standby branch that waits at first."""
        m, position = self._makeup, int(self._position[row]) + dict(place).get((row, _COPY), 0)
        waits = position >= m.needed[m.outline.parent[row]] and not self._above[row]
        return position if waits else None

    def _around(self, place: Place, row: int, units: bool = False) -> Place:
        """What matters of a place to a row."""
        end = self._makeup.outline.end
        return tuple(
            ((step, how), i)
            for (step, how), i in place
            if step <= row < end[step] and (units or (step, how) != (row, _UNIT))
        )

    def _positions(self) -> np.ndarray:
        """Of each standby branch's first copy among its assembly's branches."""
        m, position = self._makeup, np.zeros(len(self._makeup.structure))
        for row in np.flatnonzero(m.connected("standby")):
            rows = m.outline.children(int(row))
            counts = m.quantity[rows] * m.branch[rows]
            position[rows] = np.cumsum(counts) - counts
        return position


def _within(place: Place, row: int, how: int, index: int) -> Place:
    return (*place, ((row, how), index)) if index else place
