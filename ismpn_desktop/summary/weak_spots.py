"""Elements ranked by the failures, downtime and cost that they bring about."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.figures import Chart, Series, Table
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

MEASURES = {"failures": _("Failures"), "downtime": _("Downtime"), "cost": _("Cost")}

_SHARES = {
    "failures": _("Share of the failures, %"),
    "downtime": _("Share of the downtime, %"),
    "cost": _("Share of the cost, %"),
}
_MOST_BARS = 10


@dataclass(frozen=True)
class Ranking:
    ids: tuple[str, ...]
    """Of the table's rows. The first few are the chart's categories."""
    table: Table
    chart: Chart


def rank(
    structure: Structure, result: Result, label: str, measure: str, assemblies: bool = False
) -> Ranking:
    """The elements that were simulated, or else every assembly with all that is inside it."""
    ids = [share.id for share in result.elements]
    amounts = np.array([(s.failures, s.downtime, s.cost) for s in result.elements]).reshape(-1, 3)
    totals = amounts.sum(axis=0)
    if assemblies:
        ids, amounts = _by_assembly(structure, ids, amounts)
    shares, by = 100 * amounts / np.where(totals, totals, 1), list(MEASURES).index(measure)
    order = np.argsort(-amounts[:, by], kind="stable")
    order = order[amounts[order].any(axis=1)]
    ids = [ids[i] for i in order]
    names = [element_label(structure, i) for i in ids]
    figures = np.stack([amounts[order], shares[order].round(2)], axis=2).reshape(-1, 6).tolist()
    headings = (tr("Element"), tr("Failures"), "%", tr("Downtime, h"), "%", tr("Cost"), "%")
    rows = [(name, *numbers) for name, numbers in zip(names, figures, strict=True)]
    table = Table(tr("Weak spots, in a mean run: {variant}", variant=label), headings, rows)
    top = order[:_MOST_BARS]
    bars = Series(label, range(len(top)), shares[top, by], "bars")
    title = tr("Weak spots: {variant}", variant=label)
    chart = Chart(title, "", tr(_SHARES[measure]), (bars,), (*names[:_MOST_BARS],), sideways=True)
    return Ranking(tuple(ids), table, chart)


def element_label(structure: Structure, element_id: str) -> str:
    """A stale result may speak of an element that is gone."""
    return structure[element_id].label if element_id in structure else element_id


def _by_assembly(
    structure: Structure, ids: list[str], amounts: np.ndarray
) -> tuple[list[str], np.ndarray]:
    outline, own = structure.outline, np.zeros((len(structure), 3))
    kept = [i for i, element_id in enumerate(ids) if element_id in structure]
    own[[outline.row[ids[i]] for i in kept]] = amounts[kept]
    inside = np.column_stack([outline.gather(np.add, column) for column in own.T])
    rows = np.flatnonzero((outline.end > np.arange(len(structure)) + 1) & (outline.parent >= 0))
    return [outline.ids[row] for row in rows], inside[rows]
