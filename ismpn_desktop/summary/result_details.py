"""The sections that a report prints about one variant's result.

A row is one variant by one method, with its result.
"""

from dataclasses import replace

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.cautions import details_caution
from ismpn_desktop.summary.costs import causes_section
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section
from ismpn_desktop.summary.resources import crews_section, spares_section
from ismpn_desktop.summary.variant_status import VariantStatus
from ismpn_desktop.summary.weak_spots import rank_weak_spots

_MAX_WEAK_SPOTS = 10


def main_details(structure: Structure, row: VariantStatus, measure: str) -> Section:
    """Build the section on a row's weak spots, causes of downtime, stocks and crews.

    The row must have a result. Its weak spots are ranked by `measure`, such as "downtime".
    """
    result = row.result
    assert result
    ranking = rank_weak_spots(structure, result, row.label, measure)
    causes, spares = causes_section(result, row.label), spares_section(structure, result, row.label)
    crews = crews_section(result, row.label) if result.crews else Section("")
    weakest = replace(ranking.table, rows=ranking.table.rows[:_MAX_WEAK_SPOTS])
    # If any stock is limited, the first table is that of the stocks.
    stocks = spares.tables[:1] if result.stocks else ()
    return Section(
        tr("Results: {variant}", variant=row.label),
        (*_caution(row), " ".join(spares.sentences), *crews.sentences),
        (*([weakest] if ranking.ids else []), *causes.tables, *stocks, *crews.tables),
        (ranking.chart,) if ranking.ids else (),
    )


def further_details(structure: Structure, row: VariantStatus) -> Section:
    """Build the section on the spares that a row's result used, with the charts of its costs.

    The row must have a result. The chart by cause is left out unless there are several causes.
    """
    result = row.result
    assert result
    several_causes = sum(share.count > 0 for share in result.causes.values()) > 1
    spares_tables = spares_section(structure, result, row.label).tables
    return Section(
        tr("Spares used and costs: {variant}", variant=row.label),
        _caution(row),
        # The table of limited stocks, which comes first, is in `main_details`.
        spares_tables[1:] if result.stocks else spares_tables,
        (
            *plots.cost_distribution(row)[:1],  # Only the histogram.
            *(causes_section(result, row.label).charts if several_causes else ()),
        ),
    )


def saved_reliability_sections(project: Project) -> list[Section]:
    """Return the base design's section on reliability without repair, if its inputs are saved.

    If it cannot be computed, the section says why.
    """
    if not project.structure or RELIABILITY.key not in project.studies:
        return []
    try:
        return [reliability_section(project.scenario(), None, RELIABILITY.checked(project))]
    except InputError as error:
        return [Section(tr(RELIABILITY.title), tuple(str(error).splitlines()))]


def _caution(row: VariantStatus) -> tuple[str, ...]:
    """Return a warning if the result is stale, or its DN approximation is far off or unchecked."""
    return (caution.message,) if (caution := details_caution(row)) else ()
