"""Elements ranked by the failures, downtime and cost that they bring about."""

import math
from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from ismpn_desktop.model.display import priced, time_text
from ismpn_desktop.model.figures import Chart, Series, Table
from ismpn_desktop.model.numbers import PerCent
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.units import with_times

_AMOUNTS = ("failures", "downtime", "cost", "own_failures")
_SHARES = {
    "failures": _("Share of the failures, %"),
    "downtime": _("Share of the downtime, %"),
    "cost": _("Share of the cost, %"),
    "own_failures": _("Share of the failures, %"),
}
_MOST_BARS = 10


@dataclass(frozen=True)
class Ranking:
    ids: tuple[str, ...]
    """Of the table's rows. The first few are the chart's categories."""
    table: Table
    chart: Chart


def measures(result: Result | None) -> dict[str, str]:
    """What elements can be ranked by. Where the object runs through some failures, those that
    stopped it are counted apart."""
    plain = {"failures": tr("Failures"), "downtime": tr("Downtime"), "cost": tr("Cost")}
    if not result or all(math.isclose(s.failures, s.own_failures) for s in result.elements):
        return plain
    return plain | {"failures": tr("Stops caused"), "own_failures": tr("All failures")}


def rank(
    structure: Structure, result: Result, label: str, measure: str, assemblies: bool = False
) -> Ranking:
    """The elements that were simulated, or else every assembly with all that is inside it."""
    ids, named = [share.id for share in result.elements], measures(result)
    amounts = np.array(list(map(attrgetter(*_AMOUNTS), result.elements))).reshape(-1, 4)
    totals = amounts.sum(axis=0)
    if assemblies:
        ids, amounts = _by_assembly(structure, ids, amounts)
    shares, by = 100 * amounts / np.where(totals, totals, 1), _AMOUNTS.index(measure)
    order = np.lexsort((-amounts[:, 3], -amounts[:, by]))
    order = order[amounts[order].any(axis=1)]
    ids = [ids[i] for i in order]
    names = [element_label(structure, i) for i in ids]
    headings, columns = [tr("Element")], []
    if apart := "own_failures" in named:
        headings.append(named["own_failures"])
        columns.append(amounts[order, 3].tolist())
    for i, heading in enumerate((named["failures"], tr("Downtime"), priced(tr("Cost")))):
        headings += [heading, "%"]
        columns += [amounts[order, i].tolist(), list(map(PerCent, shares[order, i].tolist()))]
    title = tr("Weak spots, in a mean run: {variant}", variant=label)
    table = with_times(
        Table(title, tuple(headings), list(zip(names, *columns, strict=True))), 3 + apart
    )
    top = order[:_MOST_BARS]
    bars = Series(label, range(len(top)), shares[top, by], "bars")
    axis = tr("Share of the object's stops, %") if apart and not by else tr(_SHARES[measure])
    title = tr("Weak spots: {variant}", variant=label)
    chart = Chart(title, "", axis, (bars,), (*names[:_MOST_BARS],), sideways=True)
    return Ranking(tuple(ids), table, chart)


def over_horizon(settings: Settings) -> str:
    in_calendar = settings.horizon_in == "calendar"
    wording = (
        _("Means over {time} of calendar time.")
        if in_calendar
        else _("Means over {time} of operation.")
    )
    return tr(wording, time=time_text(settings.horizon, 6))


def element_label(structure: Structure, element_id: str) -> str:
    """A stale result may speak of an element that is gone."""
    return structure[element_id].label if element_id in structure else element_id


def _by_assembly(
    structure: Structure, ids: list[str], amounts: np.ndarray
) -> tuple[list[str], np.ndarray]:
    outline, own = structure.outline, np.zeros((len(structure), len(_AMOUNTS)))
    kept = [i for i, element_id in enumerate(ids) if element_id in structure]
    own[[outline.row[ids[i]] for i in kept]] = amounts[kept]
    inside = np.column_stack([outline.gather(np.add, column) for column in own.T])
    rows = np.flatnonzero((outline.end > np.arange(len(structure)) + 1) & (outline.parent >= 0))
    return [outline.ids[row] for row in rows], inside[rows]
