"""The life of exponential parts that a standby ties together, as a Markov chain without repair.

A state is the set of events that have happened. The first sound branches of each standby run, so
that set also says how fast everything ages.
"""

import math
import threading
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.bdd import check
from ismpn_desktop.reliability.chances import to_hazards
from ismpn_desktop.reliability.connections import IN
from ismpn_desktop.reliability.laws import EXPONENTIAL, WEIBULL, Hazards, Law
from ismpn_desktop.reliability.logic.graph import Node, Wait, bottom_up
from ismpn_desktop.reliability.series import in_series

MOST_STATES = 600
_MOST_NODES = 2000

State = frozenset[Node]
"""The nodes that are down."""


class NoChain(Exception):
    """A part that wears, or too many states."""


def steady_rate(law: Law) -> float:
    """Of an exponential law."""
    series = in_series([(law, 1)])
    family, mean_life, spread, count = series.parts.T
    if series.others or not ((family == EXPONENTIAL) | (family == WEIBULL) & (spread == 1)).all():
        raise NoChain
    return float((count / mean_life).sum())


class _States:
    def __init__(self, top: Node) -> None:
        self.top, self.roots = top, [top]
        while True:
            self.nodes = bottom_up(self.roots, lambda node: not node.children)
            standbys = {gate: None for node in self.nodes for gate, _ in node.waits}
            if not (more := [gate for gate in standbys if gate not in self.roots]):
                break
            self.roots += more
        if len(self.nodes) > _MOST_NODES:
            raise NoChain
        self.rates = {n: steady_rate(n.law) for n in self.nodes if n.law and not n.children}
        copies = {child: count for node in self.nodes for child, count in node.children}
        self.rates = {event: rate * copies.get(event, 1) for event, rate in self.rates.items()}
        self.starts = [node for node in self.nodes if node.kind == "start"]
        self.struck = [node for node in self.nodes if node.kind == "struck"]

    def first(self) -> dict[State, float]:
        states = {State(): 1.0}
        for event in (node for node in self.nodes if node.kind == "fixed"):
            before, states = states, defaultdict(float)
            for state, chance in before.items():
                states[self._closed(state | {event})] += chance * event.probability
                states[state] += chance * (1 - event.probability)
            if len(states) > MOST_STATES:
                raise NoChain
        found: dict[State, float] = defaultdict(float)
        for state, chance in states.items():
            for settled, share in self._switched(state, State()):
                found[settled] += chance * share
        return found

    def moves(self, state: State) -> Iterator[tuple[State, float]]:
        tried = frozenset(start for start in self.starts if _runs(start.waits[-1], state))
        for event, rate in self.rates.items():
            hit = {event} | {
                part
                for part in self.struck
                if part.children[0][0] is event and _speed(part, state) > 0
            }
            if not hit <= state and (rate := rate * _speed(event, state)):
                for settled, share in self._switched(state | hit, tried):
                    if settled != state:
                        yield settled, rate * share

    def _switched(self, state: State, tried: State) -> Iterator[tuple[State, float]]:
        """The states that follow once every spare that is called has started or failed to."""
        state = self._closed(state)
        for start in self.starts:
            if start not in state and start not in tried and _runs(start.waits[-1], state):
                outcomes = (state | {start}, start.probability), (state, 1 - start.probability)
                for after, chance in outcomes:
                    for settled, share in self._switched(after, tried | {start}):
                        yield settled, chance * share
                return
        yield state, 1.0

    def _closed(self, state: State) -> State:
        """With the gates that it brings down. What no longer matters counts as down too."""
        down = set(state)
        for node in self.nodes:
            if node.children and node.kind != "struck" and node not in down:
                flags = [child in down for child, _ in node.children]
                if _cut(node, flags) if node.kind == "network" else sum(flags) >= node.fatal:
                    down.add(node)
        if self.top in down:
            return State(self.nodes)
        open_ = bottom_up(self.roots, lambda node: node in down or not node.children)
        return State(down.union(set(self.nodes).difference(open_)))


def _runs(wait: Wait, state: State) -> bool:
    gate, position = wait
    sound = sum(branch not in state for branch, _ in gate.children[:position])
    return sound <= len(gate.children) - gate.fatal


def _speed(node: Node, state: State) -> float:
    return math.prod(gate.dormancy[i] for gate, i in node.waits if not _runs((gate, i), state))


def _cut(network: Node, down: list[bool]) -> bool:
    fed, before = {IN}, 0
    while len(fed) > before:
        before = len(fed)
        fed |= {i for i, no in enumerate(down) if not no and fed.intersection(network.feeds[i])}
    return fed.isdisjoint(network.feeds[-1])


class Chain(Law):
    """Solved by uniformisation and squaring, which add only positive terms. State 0 is down."""

    def __init__(self, top: Node, cancel: threading.Event | None = None) -> None:
        states = _States(top)
        first = states.first()
        order = list(dict.fromkeys([State(states.nodes), *first]))
        number = {state: i for i, state in enumerate(order)}
        rates = np.zeros((MOST_STATES, MOST_STATES))
        for i, state in enumerate(order):
            check(cancel)
            for after, rate in states.moves(state):
                if number.setdefault(after, len(order)) == len(order):
                    order.append(after)
                if len(order) > MOST_STATES:
                    raise NoChain
                rates[i, number[after]] += rate
        self._rates = rates[: len(order), : len(order)].copy()
        self._first = np.array([first.get(state, 0.0) for state in order])
        self._leaving = self._rates.sum(1)
        self._pace = float(self._leaving.max()) or 1.0
        self._terms = min(len(order), len(states.rates) + len(states.struck)) + 22

    @property
    def typical_life(self) -> float:
        return 1 / self._pace

    @cached_property
    def ends(self) -> tuple[float, float]:
        return float(self._first[0]), float((self._first @ self._leaps[-1])[1:].sum())

    def hazards(self, t: Floats) -> Hazards:
        steps, rest = np.divmod(np.minimum(t * self._pace, 2.0 ** (len(self._leaps) - 1)), 1)
        chances = _poisson(rest[:, None], self._terms) @ self._early
        for leap in self._leaps:
            steps, odd = np.divmod(steps, 2)
            chances[odd > 0] = chances[odd > 0] @ leap
        rate = chances @ self._rates[:, 0]
        return to_hazards(np.array([chances[:, 0], chances[:, 1:].sum(1), rate]))

    @cached_property
    def _step(self) -> Floats:
        return self._rates / self._pace + np.diag(1 - self._leaving / self._pace)

    @cached_property
    def _early(self) -> Floats:
        rows = [self._first]
        for _ in range(1, self._terms):
            rows.append(rows[-1] @ self._step)
        return np.array(rows)

    @cached_property
    def _leaps(self) -> list[Floats]:
        """The transitions over 1, 2, 4… steps, until nothing is left to happen."""
        leap, power = np.zeros_like(self._step), np.eye(len(self._step))
        for weight in _poisson(np.ones(1), self._terms):
            leap += weight * power
            power = power @ self._step
        leaps: list[Floats] = []
        while not leaps or leaps[-1][:, self._leaving > 0].any():
            # No state is ever entered twice, so the diagonal is known, and rounding cannot grow.
            np.fill_diagonal(leap, np.exp(-self._leaving / self._pace * 2.0 ** len(leaps)))
            leaps.append(np.where(leap < 1e-150, 0, leap))
            leap = leaps[-1] @ leaps[-1]
        return leaps


def _poisson(mean: Floats, terms: int) -> Floats:
    k = np.arange(terms)
    return np.exp(special.xlogy(k, mean) - mean - special.gammaln(k + 1))
