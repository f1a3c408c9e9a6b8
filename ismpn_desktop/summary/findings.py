"""What a report prints of a project's results."""

from collections.abc import Sequence
from dataclasses import replace

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.costs import causes_finding, life_cycle_finding
from ismpn_desktop.summary.notices import all_notices, caution
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_finding
from ismpn_desktop.summary.resources import crews_finding, spares_finding
from ismpn_desktop.summary.standings import Standing, best_of
from ismpn_desktop.summary.studies.compliance import compliance_finding
from ismpn_desktop.summary.weak_spots import rank

_MOST_WEAK_SPOTS = 15


def result_findings(project: Project, rows: Sequence[Standing]) -> list[Finding]:
    """The comparison first, then what concerns all variants, then each variant's own."""
    baseline = project.baseline or project.base_name
    comparison = Comparison(rows, baseline)
    sentences = [
        tr(
            "± gives the 95% interval. Changes are from “{name}”, and ≈ 0 is one within the "
            "intervals.",
            name=baseline,
        ),
        *all_notices(rows),
    ]
    table, charts = comparison.table(), (*plots.side_by_side(rows), *plots.over_time(rows))
    findings = [Finding(table.title, tuple(sentences), (replace(table, title=""),), charts)]
    if requirements := compliance_finding(project, project.variant_names):
        findings.append(requirements)
    if project.results:
        findings.append(life_cycle_finding(rows))
    if RELIABILITY.key in project.studies:
        findings.append(_reliability(project))
    for name in project.variant_names:
        if (row := best_of(rows, name)) and row.result:
            findings.append(_details(project, row, row.result))
    return findings


def _reliability(project: Project) -> Finding:
    try:
        return reliability_finding(project.scenario(), None, RELIABILITY.checked(project))
    except InputError as error:
        return Finding(tr(RELIABILITY.title), tuple(str(error).splitlines()))


def _details(project: Project, row: Standing, result: Result) -> Finding:
    structure = project.scenario(row.name).structure
    ranking = rank(structure, result, row.label, "failures")
    causes, spares = causes_finding(result, row.label), spares_finding(structure, result, row.label)
    crews = crews_finding(result, row.label) if result.crews else Finding("")
    weakest = replace(ranking.table, rows=ranking.table.rows[:_MOST_WEAK_SPOTS])
    several_causes = sum(share.count > 0 for share in result.causes.values()) > 1
    return Finding(
        tr("Results: {variant}", variant=row.label),
        (*filter(None, [caution(row)]), *spares.sentences, *crews.sentences),
        (*([weakest] if ranking.ids else []), *causes.tables, *spares.tables, *crews.tables),
        (
            *([ranking.chart] if ranking.ids else []),
            *plots.cost_distribution(row)[:1],
            *(causes.charts if several_causes else ()),
        ),
    )
