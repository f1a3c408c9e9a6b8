"""Which assemblies take the largest share of what a missed requirement limits."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.reliability.lives import Lives, depends_on
from ismpn_desktop.reliability.series import LawBatch

_MOST_SHOWN = 8
_TALLIES = {
    "least_mtbf": "failures",
    "greatest_mttr": "downtime",
    "greatest_cost_per_hour": "cost",
    "least_availability": "downtime",
}

Weigh = Callable[[Rows], Floats]
"""What each of some sibling rows brings about, with everything inside it."""


@dataclass(frozen=True)
class Share:
    element: Element
    share: float
    largest_inside: Element | None


def hazard_shares(scenario: Scenario, time: float, cancel: threading.Event | None) -> list[Share]:
    """Of −ln P, by exact lives: unlike rolled-up ones, theirs add up over elements in series.

    There are none unless the object is a series of independent elements.
    """
    makeup = Makeup(scenario.structure)
    lives = Lives(makeup, "exact")
    if makeup.redundant[0] or not lives.known(0) or depends_on(makeup, makeup.exposed)[0]:
        return []
    counted = ~makeup.branch & ~makeup.noncritical

    def weigh(rows: Rows) -> Floats:
        weights = np.zeros(len(rows))
        weights[counted[rows]] = in_series(rows[counted[rows]]) if counted[rows].any() else 0
        return weights

    def in_series(rows: Rows) -> Floats:
        batch = LawBatch([lives.law(row) for row in rows], cancel)
        with np.errstate(all="ignore"):
            cumulative, _ = batch.hazards(np.arange(len(rows)), np.full(len(rows), float(time)))
        return np.minimum(cumulative, 1e280) * makeup.quantity[rows]

    return _largest(makeup, weigh)


def simulated_shares(scenario: Scenario, result: Result, setting: str) -> list[Share]:
    """Of the failures, the downtime or the cost: whichever the requirement `setting` limits."""
    makeup = Makeup(scenario.structure)
    own = np.zeros(len(scenario.structure))
    for element in result.elements:
        if element.id in scenario.structure:
            own[makeup.outline.row[element.id]] = getattr(element, _TALLIES[setting])
    total = makeup.outline.gather(np.add, own)
    return _largest(makeup, lambda rows: total[rows], whole=total[0])


def _largest(makeup: Makeup, weigh: Weigh, whole: float | None = None) -> list[Share]:
    """Among the elements of the first level at which the object divides."""

    def inside(row: int) -> tuple[Rows, Floats]:
        rows = makeup.outline.children(row)
        rows = rows[makeup.active[rows]]
        weights = weigh(rows) if rows.size else np.zeros(0)
        order = np.argsort(-weights, kind="stable")[: np.count_nonzero(weights)]
        return rows[order], weights[order]

    rows, weights = inside(-1)
    while len(rows) == 1 and (deeper := inside(rows[0]))[0].size:
        rows, weights = deeper
    elements, total = makeup.structure.elements, whole or weights.sum()
    return [
        Share(elements[row], weight / total, next((elements[i] for i in inside(row)[0]), None))
        for row, weight in zip(rows[:_MOST_SHOWN], weights, strict=False)
    ]
