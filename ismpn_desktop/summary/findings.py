"""The sections that a report prints about one variant's result."""

from dataclasses import replace

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.costs import causes_finding
from ismpn_desktop.summary.notices import caution
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_finding
from ismpn_desktop.summary.resources import crews_finding, spares_finding
from ismpn_desktop.summary.standings import Standing
from ismpn_desktop.summary.weak_spots import rank

_MOST_WEAK_SPOTS = 10


def main_details(structure: Structure, row: Standing, measure: str) -> Finding:
    """Build the section on a row's weak spots, causes of downtime, stocks and crews.

    The row must have a result. Its weak spots are ranked by `measure`, such as "downtime".
    """
    result = row.result
    assert result
    ranking = rank(structure, result, row.label, measure)
    causes, spares = causes_finding(result, row.label), spares_finding(structure, result, row.label)
    crews = crews_finding(result, row.label) if result.crews else Finding("")
    weakest = replace(ranking.table, rows=ranking.table.rows[:_MOST_WEAK_SPOTS])
    stocks = spares.tables[: bool(result.stocks)]
    return Finding(
        tr("Results: {variant}", variant=row.label),
        (*filter(None, [caution(row)]), " ".join(spares.sentences), *crews.sentences),
        (*([weakest] if ranking.ids else []), *causes.tables, *stocks, *crews.tables),
        (ranking.chart,) if ranking.ids else (),
    )


def further_details(structure: Structure, row: Standing) -> Finding:
    """Build the section on the spares that a row's result used, with the charts of its costs."""
    result = row.result
    assert result
    several_causes = sum(share.count > 0 for share in result.causes.values()) > 1
    return Finding(
        tr("Spares used and costs: {variant}", variant=row.label),
        tuple(filter(None, [caution(row)])),
        spares_finding(structure, result, row.label).tables[bool(result.stocks) :],
        (
            *plots.cost_distribution(row)[:1],
            *(causes_finding(result, row.label).charts if several_causes else ()),
        ),
    )


def saved_reliability(project: Project) -> list[Finding]:
    """Return the section on reliability without repair, if the project has saved its inputs.

    If it cannot be computed, the section says why.
    """
    if not project.structure or RELIABILITY.key not in project.studies:
        return []
    try:
        return [reliability_finding(project.scenario(), None, RELIABILITY.checked(project))]
    except InputError as error:
        return [Finding(tr(RELIABILITY.title), tuple(str(error).splitlines()))]
