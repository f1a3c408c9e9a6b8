"""From a structure to gates and events, with every copy and unit spelled out."""

from collections import deque
from collections.abc import Callable
from functools import partial

import numpy as np

from ismpn_desktop.exchange.reading.choices import Reading
from ismpn_desktop.exchange.structures.designations import FreeIds
from ismpn_desktop.exchange.structures.open_psa.graph import Node
from ismpn_desktop.exchange.structures.open_psa.names import EXPOSED, REFERENCE, reference_id
from ismpn_desktop.exchange.structures.open_psa.networks import cut_off
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import common_causes, pool_numbers, shock_rate
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.weibull import weibull_mean
from ismpn_desktop.reliability.connections import network_of
from ismpn_desktop.reliability.laws import EXPONENTIAL, WEIBULL, Law, PartLaw
from ismpn_desktop.reliability.lives import Lives
from ismpn_desktop.reliability.logic.full_lives import FullLives

MOST_NODES = 80_000
"""With all their tags, they can still be read back."""

Place = tuple[tuple[int, bool, int], ...]
"""On the way down: a row, whether its units are counted or its copies, and which of them.

First ones are left out.
"""


class Unfolding:
    """Of a structure that has no blocking problem."""

    def __init__(self, makeup: Makeup, pace: Reading) -> None:
        self._makeup, self._lives = makeup, Lives(makeup, "exact")
        self._full_lives, self._laws = FullLives(makeup, self._lives), dict[int, Law]()
        self._elements, self._free = makeup.structure.elements, FreeIds(makeup.structure)
        self._made: dict[tuple[int, Place], Node] = {}
        self._unfilled: deque[Callable[[], None]] = deque()
        self._count, self._pace = 0, pace
        self.unspoken: dict[Node, tuple[int, Law]] = {}
        """The events whose laws Open-PSA lacks, each with its row."""
        self.written = np.zeros(len(self._elements), bool)
        self._standby = makeup.connected("standby") & (makeup.branches > makeup.needed)
        causes = common_causes(makeup)
        self._cause = pool_numbers(makeup, causes)
        self._shocks = [self._shock(cause.name, shock_rate(makeup, cause)) for cause in causes]
        copies = self._copies(0, ())
        while self._unfilled:
            self._unfilled.popleft()()
        lone = len(copies) == 1 and copies[0].children
        self.top = copies[0] if lone else Node(self._free.take("top"), copies)

    def _shock(self, name: str, rate: float) -> Node | None:
        if not rate:
            return None
        values = {"name": name, "law": "exponential", "mean_life": 1 / rate}
        return Node(self._free.take(name), values=values)

    def _new(self) -> Node:
        self._count += 1
        if not self._count % 2048:
            self._pace.step(0.5 * self._count / MOST_NODES)
        if self._count > MOST_NODES:
            raise InputError(
                tr(
                    "With every copy spelled out, the fault tree would have more than the limit "
                    "of {limit} gates and events.",
                    limit=MOST_NODES,
                )
            )
        return Node("")

    def _copies(self, row: int, place: Place) -> list[Node]:
        count = int(self._makeup.quantity[row])
        return [self._copy(row, _within(place, row, False, i)) for i in range(count)]

    def _copy(self, row: int, place: Place) -> Node:
        """It is filled in later, since references chain to any depth."""
        if not (node := self._made.get((row, place))):
            node, element = self._made.setdefault((row, place), self._new()), self._elements[row]
            node.id, node.values = element.id, {"name": element.name, "notes": element.notes}
            self.written[row] = True
            self._unfilled.append(partial(self._fill, node, row, place))
        return node

    def _target(self, row: int, place: Place) -> Node:
        target, end = int(self._makeup.target[row]), self._makeup.outline.end
        around = (s for s in place if s[0] <= target < end[s[0]] and s[:2] != (target, True))
        return self._copy(target, tuple(around))

    def _fill(self, node: Node, row: int, place: Place) -> None:
        m, units = self._makeup, int(self._makeup.units[row])
        if m.reference[row]:
            node.children, node.role = [self._target(row, place)], REFERENCE
        elif units == 1:
            self._unit(node, row, place)
        elif self._elements[row].redundancy == "cold" or (
            self._standby[row] and not self._plain(row)
        ):
            self._switching(node, row)
        else:
            node.fatal = units - int(m.required[row]) + 1
            for number in range(units):
                node.children.append(unit := self._new())
                unit.values["name"] = self._elements[row].name
                self._unit(unit, row, _within(place, row, True, number))

    def _unit(self, node: Node, row: int, place: Place) -> None:
        m, connection = self._makeup, self._elements[row].connection
        if m.simple[row]:
            self._part(node, row)
        elif self._standby[row]:
            self._switching(node, row)
        elif connection == "network":
            self._network(node, row, place)
        else:
            self._connect(node, row, place)

    def _connect(self, node: Node, row: int, place: Place) -> None:
        m = self._makeup
        rows = m.outline.children(row)
        children: dict[Node, None] = {}
        for child in rows[m.active[rows] & ~m.noncritical[rows]].tolist():
            if self._merely_a_use(child) and (target := self._target(child, place)) not in children:
                children[target], self.written[child] = None, True
            else:
                children |= dict.fromkeys(self._copies(child, place))
        node.children = list(children)
        if not children:
            node.values |= {"law": "probability", "probability": 0.0}
        elif m.redundant[row]:
            node.fatal = len(children) - int(m.needed[row]) + 1

    def _merely_a_use(self, row: int) -> bool:
        """Whether it is a reference that reading the file will make again, just as it is."""
        m, element = self._makeup, self._elements[row]
        return (
            element.id == reference_id(element.same_as, element.parent)
            and (element.name, element.notes, element.quantity) == ("", "", 1)
            and bool(m.reference[row] and m.outline.parent[m.target[row]] != m.outline.parent[row])
        )

    def _network(self, node: Node, row: int, place: Place) -> None:
        rows, feeds = network_of(self._makeup, row)
        copies = [self._copies(block, place) for block in rows]
        blocks = [each[0] if len(each) == 1 else Node("", each) for each in copies]
        if cut := cut_off(feeds, blocks, self._new):
            node.children, node.fatal = ([cut], 1) if cut.id else (cut.children, cut.fatal)

    def _part(self, node: Node, row: int) -> None:
        element = self._elements[row]
        if element.law == "probability":
            node.values |= {"law": "probability", "probability": element.probability}
            return
        if self._cause[row] >= 0 and (shock := self._shocks[self._cause[row]]):
            node.children, node.role = [self._new(), shock], EXPOSED
            node = node.children[0]
            node.values["name"] = tr("Own failure")
        law = self._lives.unit_law(row)
        if isinstance(law, PartLaw) and law.family == EXPONENTIAL:
            node.values |= {"law": "exponential", "mean_life": law.mean_life}
        elif isinstance(law, PartLaw) and law.family == WEIBULL:
            scale = law.mean_life / weibull_mean(1.0, law.spread)
            node.values |= {"law": "weibull", "scale": scale, "shape": law.spread}
        else:
            self.unspoken[node] = row, law

    def _switching(self, node: Node, row: int) -> None:
        """A standby or a cold group is one event, which must be independent of all others."""
        m, element = self._makeup, self._elements[row]
        inside = slice(row, m.outline.end[row])
        if row not in self._laws:
            if self._entangled(row):
                message = tr(
                    "Element {id}: a fault tree can hold a standby only as one event of its own, "
                    "and this one shares an element or a common cause with the rest.",
                    id=element.label,
                )
                raise InputError(Problem(message, element.id))
            as_unit = element.redundancy == "hot" and self._plain(row)
            self._laws[row] = self._lives.unit_law(row) if as_unit else self._full_lives.law(row)
            self.written[inside] |= m.active[inside]
        self.unspoken[node] = row, self._laws[row]

    def _plain(self, row: int) -> bool:
        return self._lives.known(row) and not self._full_lives.shared[row]

    def _entangled(self, row: int) -> bool:
        m, end = self._makeup, self._makeup.outline.end[row]
        rows = np.flatnonzero(m.reference)
        from_inside = (row < rows) & (rows < end)
        to_inside = (row < m.target[rows]) & (m.target[rows] < end)
        if (from_inside != to_inside).any():
            return True
        causes = self._cause[row:end][self._cause[row:end] >= 0]
        counted = m.outline.inherit(np.multiply, m.quantity * m.units)[row] if causes.size else 0
        return bool(counted > m.units[row] or np.isin(self._cause, causes).sum() > causes.size)


def _within(place: Place, row: int, of_units: bool, number: int) -> Place:
    return (*place, (row, of_units, number)) if number else place
