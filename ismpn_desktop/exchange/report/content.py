"""What a report says, whatever its format."""

import threading
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.exchange.report.assumptions import assumptions
from ismpn_desktop.exchange.report.inputs import input_findings
from ismpn_desktop.exchange.report.method import method
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import optimisers, studies
from ismpn_desktop.summary.answer import answer
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.findings import result_findings
from ismpn_desktop.summary.standings import standings

MOST_PRINTED_ROWS, MOST_SHEET_ROWS = 1000, 1_000_000


def is_sheet(path: Path) -> bool:
    """Whether a report there is a spreadsheet. Refuses a suffix that is no report's."""
    if path.suffix.lower() not in (".pdf", ".html", ".xlsx"):
        raise InputError(tr("{path}: the name must end in .pdf, .html or .xlsx.", path=path))
    return path.suffix.lower() == ".xlsx"


def not_run(project: Project) -> list[Scenario]:
    """The variants that have no result, a stale one, or a roll-up that was never checked."""
    scenarios = map(project.scenario, project.variant_names if project.structure else ())
    return [
        scenario
        for scenario in scenarios
        if not (result := project.result(scenario.name, scenario.settings.method))
        or result.fingerprint != scenario.fingerprint
        or not result.compared
    ]


def report_findings(
    project: Project, for_sheet: bool, cancel: threading.Event | None = None
) -> list[Finding]:
    most_rows = MOST_SHEET_ROWS if for_sheet else MOST_PRINTED_ROWS
    rows, baseline = standings(project, cancel), project.baseline or project.base_name
    findings = [Finding(tr("Answer"), found.sentences)] if (found := answer(rows, baseline)) else []
    if description := project.description.strip():
        findings.append(Finding(tr("Description"), tuple(filter(None, description.splitlines()))))
    if project.structure:
        findings += input_findings(project, most_rows, for_sheet)
        findings += [assumptions(project), method(project, rows)]
        comparison, *others = result_findings(project, rows)
        findings.append(comparison)
        if for_sheet:
            numbers = Comparison(rows, baseline).numbers()
            findings.append(Finding(tr("Comparison as numbers"), tables=(numbers,)))
        findings += others
    for find in (studies.saved_findings, optimisers.saved_findings):
        if cancel and cancel.is_set():
            raise Cancelled
        findings += find(project)
    return [_bounded(finding, most_rows) for finding in findings]


def _bounded(finding: Finding, most_rows: int) -> Finding:
    tables = [
        table
        if len(table.rows) <= most_rows
        else replace(
            table,
            title=tr(
                "{title} (rows 1 to {shown} of {count})",
                title=table.title,
                shown=most_rows,
                count=len(table.rows),
            ),
            rows=table.rows[:most_rows],
        )
        for table in finding.tables
    ]
    return replace(finding, tables=tuple(tables))
