"""The assemblies that contribute most to a missed requirement, and the share of each.

A *scenario* is the base design or one of its variants, with all its values filled in. A *row* is an
element's index in the structure, in depth-first order with the top element at 0.
"""

import threading
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions, depends_on
from ismpn_desktop.analytic.distributions.series import DistributionBatch
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.structure_arrays import StructureArrays

_MAX_SHOWN = 8
"""The most contributions that are returned."""
MEASURE_FOR_REQUIREMENT = {
    "least_mtbf": "failures",
    "greatest_mttr": "downtime",
    "greatest_cost_per_hour": "cost",
    "least_availability": "downtime",
}
"""For each requirement's setting, the attribute of an `ElementShare` that it is lost to."""

Weigh = Callable[[Rows], Floats]
"""A function that gives the contribution of each of some sibling rows, with all inside it."""


@dataclass(frozen=True)
class Contribution:
    """One element's fraction of the object's hazard, failures, downtime or cost."""

    element: Element
    share: float
    largest_inside: Element | None
    """Its child that contributes most, if any contributes."""


def hazard_shares(
    scenario: Scenario, time: float, cancel: threading.Event | None
) -> list[Contribution]:
    """Return the largest shares of the cumulative hazard −ln P at `time` hours.

    Exact lives are used, because their hazards add up over elements in series, unlike those of the
    roll-up (the article's DN approximation). The list is empty unless the object is a series of
    independent elements.
    """
    arrays = StructureArrays(scenario.structure)
    lives = LifeDistributions(arrays, "exact")
    # Row 0 is the object. It is not `known` if it is incomplete or depends, for example, on a
    # reference or a fixed probability. `depends_on` tells whether a common cause can fail it.
    if (
        arrays.is_redundant_assembly[0]
        or not lives.known(0)
        or depends_on(arrays, arrays.has_common_cause)[0]
    ):
        return []
    # Only elements in series add to their parent's hazard, so redundant branches weigh nothing.
    counted = ~arrays.is_branch & ~arrays.is_noncritical

    def weigh(rows: Rows) -> Floats:
        weights = np.zeros(len(rows))
        weights[counted[rows]] = in_series(rows[counted[rows]]) if counted[rows].any() else 0
        return weights

    def in_series(rows: Rows) -> Floats:
        batch = DistributionBatch([lives.of_row(row) for row in rows], cancel)
        with np.errstate(all="ignore"):
            cumulative, _ = batch.hazards(np.arange(len(rows)), np.full(len(rows), float(time)))
        # The cap keeps an infinite hazard from making the shares NaN.
        return np.minimum(cumulative, 1e280) * arrays.quantity[rows]

    return _largest_shares(arrays, weigh)


def simulated_shares(scenario: Scenario, result: Result, setting: str) -> list[Contribution]:
    """Return the largest shares of the failures, downtime or cost, whichever `setting` limits."""
    arrays = StructureArrays(scenario.structure)
    by_row = np.zeros(len(scenario.structure))
    for element in result.elements:
        if element.id in scenario.structure:
            by_row[arrays.tree.row_of[element.id]] = getattr(
                element, MEASURE_FOR_REQUIREMENT[setting]
            )
    total = arrays.tree.accumulate_up(np.add, by_row)
    return _largest_shares(arrays, lambda rows: total[rows], whole=total[0])


def _largest_shares(
    arrays: StructureArrays, weigh: Weigh, whole: float | None = None
) -> list[Contribution]:
    """Return the largest shares at the first level of the tree where several elements contribute.

    The search goes down from the top while only one element contributes, and stops at that element
    if nothing inside it does. The shares are fractions of `whole`, or else of that level's sum.
    """

    def ranked_children(row: int) -> tuple[Rows, Floats]:
        """Return the row's active children that contribute, largest first, and their weights."""
        rows = arrays.tree.children(row)
        rows = rows[arrays.is_active[rows]]
        weights = weigh(rows) if rows.size else np.zeros(0)
        order = np.argsort(-weights, kind="stable")[: np.count_nonzero(weights)]
        return rows[order], weights[order]

    rows, weights = ranked_children(-1)  # Row −1 has the top element as its only child.
    while len(rows) == 1 and (deeper := ranked_children(rows[0]))[0].size:
        rows, weights = deeper
    elements, total = arrays.structure.elements, whole or weights.sum()
    return [
        Contribution(
            elements[row],
            weight / total,
            next((elements[i] for i in ranked_children(row)[0]), None),
        )
        for row, weight in zip(rows[:_MAX_SHOWN], weights, strict=False)
    ]
