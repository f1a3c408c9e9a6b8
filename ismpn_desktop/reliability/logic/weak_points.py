"""The cut sets and importances of a structure, in terms of its elements."""

import math
import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.reliability.lives import Lives
from ismpn_desktop.reliability.logic.building import Builder, switching
from ismpn_desktop.reliability.logic.cut_sets import Copy, CutSets
from ismpn_desktop.reliability.logic.graph import Node
from ismpn_desktop.reliability.logic.importance import importances
from ismpn_desktop.reliability.logic.solution import Solution
from ismpn_desktop.reliability.logic.solving import solved


@dataclass(frozen=True)
class Event:
    """The failure of a part or of a whole standby, or the shock of a common cause."""

    name: str
    """The element's designation, or the common cause's name."""
    kind: str
    """`element`, `standby` or `common_cause`."""
    ids: tuple[str, ...]
    """The elements that it brings down."""
    copy: Copy = ()


@dataclass(frozen=True)
class CutSet:
    events: tuple[Event, ...]
    probability: float
    alike: int
    """How many sets it stands for, which differ only in copies that are in series."""

    @property
    def single_point(self) -> bool:
        return len(self.events) == 1 and self.events[0].kind != "standby"


@dataclass(frozen=True)
class Importance:
    """Of one copy. `None` stands for a ratio to 0, or for a figure that is too much work."""

    event: Event
    probability: float
    birnbaum: float
    criticality: float | None
    fussell_vesely: float | None
    achievement: float | None
    reduction: float | None
    single_point: bool


@dataclass(frozen=True)
class WeakPoints:
    probability: float
    """That the whole is down."""
    count: float
    """Of all the minimal cut sets."""
    cut_sets: tuple[CutSet, ...]
    importance: tuple[Importance, ...]
    """The most critical first."""


def weak_points_at(
    makeup: Makeup, row: int | None, time: float, most: int, cancel: threading.Event | None = None
) -> WeakPoints:
    """Without repair, by exact lives. The row's inputs must be complete."""
    whole = switching(makeup) | (makeup.simple & (makeup.units == 1))
    graph = Builder(makeup, Lives(makeup, "exact"), row, whole, cancel=cancel)
    solution = solved(makeup, graph, cancel, for_cut_sets=True)
    given = solution.events_at(np.array([float(time)]))
    if time == 0:
        given[0, :, 0] = [event.probability for event in solution.events]
    return weak_points(makeup, graph, solution, given, most)


def weak_points(
    makeup: Makeup, graph: Builder, solution: Solution, given: Floats, most: int
) -> WeakPoints:
    ids, switches = makeup.outline.ids, switching(makeup)

    def named(node: Node, copy: Copy = ()) -> Event:
        if node.kind == "shock":
            cause = graph.causes[node.cause]
            return Event(cause.name, "common_cause", tuple(ids[row] for row in cause.rows))
        kind = "standby" if switches[node.row] else "element"
        return Event(ids[node.row], kind, (ids[node.row],), copy)

    given = given * np.array([1, 1, 0])[:, None, None]
    events, weighed = solution.events, solution.weigh(given)
    down = given[0, :, 0].tolist()
    sets = CutSets(solution, given[0, :, 0])
    cut_sets = []
    for found in sets.likeliest(most):
        members = sorted(found.events, key=lambda e: (events[e[0]].row, events[e[0]].copy, e[1]))
        listed = tuple(named(events[i], events[i].copy + copy) for i, copy in members)
        cut_sets.append(CutSet(listed, math.prod(down[i] for i, _ in members), found.alike))
    cut_sets.sort(key=lambda each: (-each.probability, len(each.events)))

    of = importances(solution, weighed)
    ratios = np.column_stack([of.criticality, of.fussell_vesely, of.achievement, of.reduction])
    figures = np.where(np.isfinite(ratios), ratios.astype(object), np.array(None)).tolist()
    rows = np.array([event.row for event in events], float)
    ranked: dict[Event, Importance] = {}
    for i in np.lexsort((rows, -of.birnbaum, -np.nan_to_num(of.criticality))).tolist():
        if (event := named(events[i])) not in ranked:
            single = bool(of.single_point[i]) and event.kind != "standby"
            birnbaum, (a, b, c, d) = float(of.birnbaum[i]), figures[i]
            ranked[event] = Importance(event, down[i], birnbaum, a, b, c, d, single)
    return WeakPoints(float(weighed[0, -1, 0]), sets.count, tuple(cut_sets), tuple(ranked.values()))
