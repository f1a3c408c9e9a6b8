"""The weak spots of a result: elements ranked by the failures, downtime or cost that they cause.

An element's `failures` are those that stopped the object, and its `own_failures` are all of them.
The two differ where the object can run on, as with a reserve.
"""

import math
from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Series, Table
from ismpn_desktop.formatting.display import price_heading
from ismpn_desktop.formatting.numbers import PerCent
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary.basis import horizon_text
from ismpn_desktop.summary.units import with_time_columns

_AMOUNTS = ("failures", "downtime", "cost", "own_failures")
"""The attributes of an `ElementShare` to rank by, which are the columns of arrays of amounts."""
_SHARE_LABELS = {
    "failures": _("Share of the failures, %"),
    "downtime": _("Share of the downtime, %"),
    "cost": _("Share of the cost, %"),
    "own_failures": _("Share of the failures, %"),
}
_MAX_BARS = 10


@dataclass(frozen=True)
class WeakSpots:
    """Elements ranked from worst to best, as a table and a bar chart."""

    ids: tuple[str, ...]
    """The element in each row of the table. The first few are also the chart's categories."""
    table: Table
    chart: Chart


def ranking_measures(result: Result | None) -> dict[str, str]:
    """Return the key and the name of each measure that elements can be ranked by.

    If the object ran through some failures, those that stopped it are a measure of their own.
    """
    basic = {"failures": tr("Failures"), "downtime": tr("Downtime"), "cost": tr("Cost")}
    if not result or all(
        math.isclose(share.failures, share.own_failures) for share in result.elements
    ):
        return basic
    return basic | {"failures": tr("Stops caused"), "own_failures": tr("All failures")}


def rank_weak_spots(
    structure: Structure, result: Result, label: str, measure: str, assemblies: bool = False
) -> WeakSpots:
    """Rank the simulated elements by `measure`, which is one of `_AMOUNTS`.

    With `assemblies`, the assemblies below the top are ranked instead, each with all that is inside
    it. Shares are always of the whole object's totals. `label` names the variant in the titles.
    """
    ids, measure_names = [share.id for share in result.elements], ranking_measures(result)
    amounts = np.array(list(map(attrgetter(*_AMOUNTS), result.elements))).reshape(-1, 4)
    totals = amounts.sum(axis=0)
    if assemblies:
        ids, amounts = _sum_by_assembly(structure, ids, amounts)
    shares, sort_column = 100 * amounts / np.where(totals, totals, 1), _AMOUNTS.index(measure)
    # Ties go to the element that failed more often. Elements that caused nothing are left out.
    own_failures = amounts[:, _AMOUNTS.index("own_failures")]
    order = np.lexsort((-own_failures, -amounts[:, sort_column]))
    order = order[amounts[order].any(axis=1)]
    ids = [ids[i] for i in order]
    names = [element_label(structure, i) for i in ids]
    headings, columns = [tr("Element")], []
    if stops_counted_apart := "own_failures" in measure_names:
        headings.append(measure_names["own_failures"])
        columns.append(own_failures[order].tolist())
    for i, heading in enumerate(
        (measure_names["failures"], tr("Downtime"), price_heading(tr("Cost")))
    ):
        headings += [heading, "%"]
        columns += [amounts[order, i].tolist(), list(map(PerCent, shares[order, i].tolist()))]
    title = tr("Weak spots, in a mean run: {variant}", variant=label)
    downtime_column = 4 if stops_counted_apart else 3
    table = with_time_columns(
        Table(title, tuple(headings), list(zip(names, *columns, strict=True))), downtime_column
    )
    top = order[:_MAX_BARS]
    bars = Series(label, range(len(top)), shares[top, sort_column], "bars")
    axis = (
        tr("Share of the object's stops, %")
        if stops_counted_apart and measure == "failures"
        else tr(_SHARE_LABELS[measure])
    )
    title = tr("Weak spots: {variant}", variant=label)
    chart = Chart(title, "", axis, (bars,), (*names[:_MAX_BARS],), sideways=True)
    return WeakSpots(tuple(ids), table, chart)


def horizon_sentence(settings: Settings) -> str:
    """Return the sentence that says over what time the figures are means."""
    return tr("Means over {horizon}.", horizon=horizon_text(settings))


def element_label(structure: Structure, element_id: str) -> str:
    """Return the element's label, or just its id if it is gone, as it may be in a stale result."""
    return structure[element_id].label if element_id in structure else element_id


def _sum_by_assembly(
    structure: Structure, ids: list[str], amounts: np.ndarray
) -> tuple[list[str], np.ndarray]:
    """Return the ids of the assemblies below the top, and the sums of the amounts inside each.

    `amounts` has a row for each of `ids`. Any element that is no longer in the structure is
    ignored.
    """
    tree, by_row = structure.tree, np.zeros((len(structure), len(_AMOUNTS)))
    present = [i for i, element_id in enumerate(ids) if element_id in structure]
    by_row[[tree.row_of[ids[i]] for i in present]] = amounts[present]
    inside = np.column_stack([tree.accumulate_up(np.add, column) for column in by_row.T])
    # An assembly's subtree reaches beyond its own row, and the top has a negative parent.
    rows = np.flatnonzero((tree.subtree_end > np.arange(len(structure)) + 1) & (tree.parent >= 0))
    return [tree.ids[row] for row in rows], inside[rows]
