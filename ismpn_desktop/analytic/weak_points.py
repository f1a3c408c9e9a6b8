"""The minimal cut sets and importance measures of a structure, in terms of its elements.

A minimal cut set is a smallest combination of failures that stops the object. The `fault_trees`
package computes both for numbered events, and this module names and ranks them.

A *row* is an element's position in the structure. Arrays of states have three axes: down, up and
rate of going down; the events; and time.
"""

import math
import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions
from ismpn_desktop.analytic.fault_trees.building import FaultTree, standby_rows
from ismpn_desktop.analytic.fault_trees.cut_sets import Copy, CutSets
from ismpn_desktop.analytic.fault_trees.graph import Node
from ismpn_desktop.analytic.fault_trees.importance import importances
from ismpn_desktop.analytic.fault_trees.solution import SolvedTree
from ismpn_desktop.analytic.solver import solve_tree
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.structure_arrays import StructureArrays


@dataclass(frozen=True)
class Event:
    """The failure of a part or of a whole standby, or the shock of a common cause."""

    name: str
    """The element's designation, or the common cause's name."""
    kind: str
    """One of `element`, `standby` and `common_cause`."""
    ids: tuple[str, ...]
    """The elements that it brings down."""
    copy: Copy = ()
    """Which copy it is, counted from 1, at each level where that matters."""


@dataclass(frozen=True)
class CutSet:
    """A minimal cut set, with the probability that all its events have occurred."""

    events: tuple[Event, ...]
    probability: float
    alike: int
    """How many sets it stands for, which differ only in copies that are in series."""

    @property
    def single_point(self) -> bool:
        """Whether it is a single point of failure. A whole standby is not one."""
        return len(self.events) == 1 and self.events[0].kind != "standby"


@dataclass(frozen=True)
class Importance:
    """The importance measures of one copy of an event, as `Importances` defines them.

    `None` stands for a ratio to 0, or for a figure that would be too much work.
    """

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
    """The most probable minimal cut sets of an object, and the importance of its events."""

    probability: float
    """The probability that the object is down."""
    count: float
    """The number of all its minimal cut sets, listed or not."""
    cut_sets: tuple[CutSet, ...]
    importance: tuple[Importance, ...]
    """The events' importance measures, the highest criticality first."""


def weak_points_at(
    arrays: StructureArrays,
    row: int | None,
    time: float,
    max_cut_sets: int,
    cancel: threading.Event | None = None,
) -> WeakPoints:
    """Return the weak points of a row at a time, by exact lives and without repair.

    A row of `None` means the whole object. The row's inputs must be complete.
    """
    # The basic events are whole standbys and single parts, wherever they are independent.
    as_events = standby_rows(arrays) | (arrays.is_leaf & (arrays.units == 1))
    graph = FaultTree(arrays, LifeDistributions(arrays, "exact"), row, as_events, cancel=cancel)
    solution = solve_tree(arrays, graph, cancel, for_cut_sets=True)
    event_states = solution.events_at(np.array([float(time)]))
    # Lives are evaluated just after 0. At 0 itself only fixed probabilities can be down.
    if time == 0:
        event_states[0, :, 0] = [event.probability for event in solution.events]
    return weak_points(arrays, graph, solution, event_states, max_cut_sets)


def weak_points(
    arrays: StructureArrays,
    graph: FaultTree,
    solution: SolvedTree,
    event_states: Floats,
    max_cut_sets: int,
) -> WeakPoints:
    """Return the weak points of a solved fault tree.

    `event_states` holds its events' state probabilities at one time, which may be those of a
    repaired system. Of several copies of one event, only the most critical has its importance
    listed.
    """
    ids, standbys = arrays.tree.ids, standby_rows(arrays)

    def named(node: Node, copy: Copy = ()) -> Event:
        # A shock is the event of a common cause. Any other event comes from a row.
        if node.kind == "shock":
            cause = graph.causes[node.cause]
            return Event(cause.name, "common_cause", tuple(ids[row] for row in cause.rows))
        kind = "standby" if standbys[node.row] else "element"
        return Event(ids[node.row], kind, (ids[node.row],), copy)

    # The rates are not needed, and setting them to 0 saves computing the gates' rates.
    event_states = event_states * np.array([1, 1, 0])[:, None, None]
    events, states = solution.events, solution.evaluate(event_states)
    down = event_states[0, :, 0].tolist()
    sets = CutSets(solution, event_states[0, :, 0])
    cut_sets = []
    for numbered in sets.likeliest(max_cut_sets):
        # A member is an event's number and its copy. List them in the structure's order.
        members = sorted(
            numbered.events,
            key=lambda member: (events[member[0]].row, events[member[0]].copy, member[1]),
        )
        listed = tuple(named(events[i], events[i].copy + copy) for i, copy in members)
        cut_sets.append(CutSet(listed, math.prod(down[i] for i, _ in members), numbered.alike))
    cut_sets.sort(key=lambda cut_set: (-cut_set.probability, len(cut_set.events)))

    measures = importances(solution, states)
    ratios = np.column_stack(
        [measures.criticality, measures.fussell_vesely, measures.achievement, measures.reduction]
    )
    figures = np.where(np.isfinite(ratios), ratios.astype(object), np.array(None)).tolist()
    rows = np.array([event.row for event in events], float)
    ranked: dict[Event, Importance] = {}
    # The last key sorts first: by criticality, then Birnbaum's importance, then the row.
    for i in np.lexsort((rows, -measures.birnbaum, -np.nan_to_num(measures.criticality))).tolist():
        if (event := named(events[i])) not in ranked:
            single = bool(measures.single_point[i]) and event.kind != "standby"
            birnbaum = float(measures.birnbaum[i])
            criticality, fussell_vesely, achievement, reduction = figures[i]
            ranked[event] = Importance(
                event,
                down[i],
                birnbaum,
                criticality,
                fussell_vesely,
                achievement,
                reduction,
                single,
            )
    return WeakPoints(float(states[0, -1, 0]), sets.count, tuple(cut_sets), tuple(ranked.values()))
