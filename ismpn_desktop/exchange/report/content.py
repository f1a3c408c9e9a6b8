"""What a report says, whatever its format."""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ismpn_desktop.exchange.report.advice import measure
from ismpn_desktop.exchange.report.assumptions import assumptions
from ismpn_desktop.exchange.report.cells import without_blanks
from ismpn_desktop.exchange.report.comparing import comparison_finding, comparison_plots
from ismpn_desktop.exchange.report.inputs import input_findings
from ismpn_desktop.exchange.report.method import method
from ismpn_desktop.exchange.report.opening import opening
from ismpn_desktop.exchange.report.scope import APPENDICES, Scope
from ismpn_desktop.exchange.report.subject import Subject, find_subject, has_logic, is_logic_only
from ismpn_desktop.model.display import in_hours
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import optimisers, studies
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.cut_sets import cut_sets_finding
from ismpn_desktop.summary.findings import further_details, main_details, saved_reliability
from ismpn_desktop.summary.standings import best_of
from ismpn_desktop.summary.studies.compliance import compliance_finding

MOST_PRINTED_ROWS, MOST_SHEET_ROWS = 1000, 1_000_000
_BRIEF_ROWS, _LOGIC_ROWS = 8, 20
"""Of the cut sets in print: beside a simulation's results, and in their place."""


@dataclass(frozen=True)
class Diagram:
    """To be drawn: a block diagram, or a fault tree."""

    title: str
    scenario: Scenario
    result: Result | None
    of_faults: bool


@dataclass(frozen=True)
class Content:
    main: Sequence[Finding | Diagram] = ()
    answer: Sequence[Finding] = ()
    """Page one."""
    appendices: Sequence[Finding] = ()

    @property
    def findings(self) -> list[Finding]:
        parts = (*self.answer, *self.main, *self.appendices)
        return [part for part in parts if isinstance(part, Finding)]


def is_sheet(path: Path) -> bool:
    """Whether a report there is a spreadsheet. Refuses a suffix that is no report's."""
    if path.suffix.lower() not in (".pdf", ".html", ".xlsx"):
        raise InputError(tr("{path}: the name must end in .pdf, .html or .xlsx.", path=path))
    return path.suffix.lower() == ".xlsx"


def not_run(project: Project) -> list[Scenario]:
    """The variants to simulate: with no result, a stale one, or a roll-up never checked."""
    scenarios = map(project.scenario, project.variant_names if project.structure else ())
    return [
        scenario
        for scenario in scenarios
        if (
            not (result := project.result(scenario.name, scenario.settings.method))
            or result.fingerprint != scenario.fingerprint
            or not result.compared
        )
        and not is_logic_only(Makeup(scenario.structure))
    ]


def report_content(
    project: Project,
    for_sheet: bool,
    scope: Scope | None = None,
    cancel: threading.Event | None = None,
    import_notices: Sequence[str] = (),
) -> Content:
    """Its times are in hours, whatever the window shows."""
    with in_hours(project.currency):
        return _content(project, for_sheet, scope or Scope(), cancel, import_notices)


def _content(
    project: Project,
    for_sheet: bool,
    scope: Scope,
    cancel: threading.Event | None,
    import_notices: Sequence[str],
) -> Content:
    most_rows = MOST_SHEET_ROWS if for_sheet else MOST_PRINTED_ROWS

    def gathered(findings: Iterator[Finding]) -> list[Finding]:
        found = []
        for finding in findings:
            if cancel and cancel.is_set():
                raise Cancelled
            if finding.sentences or finding.tables or finding.charts:
                found.append(_bounded(finding, most_rows))
        return found

    lines = tuple(filter(None, project.description.strip().splitlines()))
    description = gathered(iter([Finding(tr("Description"), lines)]))
    if not project.structure:
        return Content([*description, *gathered(_saved(project))])
    subject = find_subject(project, scope.variant, cancel)
    appendices = {
        "inputs": _inputs(project, most_rows, for_sheet),
        "method": _method(subject),
        "variants": _other_variants(subject, cancel),
        "studies": _saved(project),
    }
    return Content(
        [
            *description,
            *gathered(_comparison(subject, for_sheet)),
            *_diagram(subject),
            *gathered(_details(subject, for_sheet)),
        ],
        gathered(iter(opening(subject, import_notices))),
        [f for key in APPENDICES if key not in scope.without for f in gathered(appendices[key])],
    )


def _comparison(subject: Subject, for_sheet: bool) -> Iterator[Finding]:
    if not subject.chances:
        yield comparison_finding(subject.rows, subject.baseline, for_sheet)
        if for_sheet:
            numbers = Comparison(subject.rows, subject.baseline).numbers()
            yield Finding(tr("Comparison as numbers"), tables=(numbers,))


def _diagram(subject: Subject) -> Iterator[Diagram]:
    if has_logic(subject.makeup):
        of_faults = is_logic_only(subject.makeup)
        kind = tr("Fault tree") if of_faults else tr("Block diagram")
        title = f"{kind}: {subject.name}" if subject.project.variants else kind
        result = None if subject.row.rough else subject.row.fresh
        yield Diagram(title, subject.scenario, result, of_faults)


def _details(subject: Subject, for_sheet: bool) -> Iterator[Finding]:
    structure, result = subject.scenario.structure, subject.row.result
    if result and not subject.chances:
        yield main_details(structure, subject.row, measure(subject, result))
    if subject.logic:
        finding = cut_sets_finding(structure, subject.logic)
        finding = replace(finding, tables=tuple(map(without_blanks, finding.tables)))
        most = _BRIEF_ROWS if subject.row.fresh else _LOGIC_ROWS
        yield finding if for_sheet else _bounded(finding, most)
    elif subject.logic_refusal:
        yield Finding(tr("Cut sets and importance"), (subject.logic_refusal,))


def _inputs(project: Project, most_rows: int, as_numbers: bool) -> Iterator[Finding]:
    yield from input_findings(project, most_rows, as_numbers)


def _method(subject: Subject) -> Iterator[Finding]:
    if not subject.chances:
        yield assumptions(subject.project)
        yield method(subject.project, subject.rows)


def _other_variants(subject: Subject, cancel: threading.Event | None) -> Iterator[Finding]:
    project = subject.project
    if requirements := compliance_finding(project, project.variant_names, cancel):
        yield requirements
    if subject.chances:
        return
    yield Finding(tr("Further plots"), charts=tuple(comparison_plots(subject.rows)[1]))
    if subject.row.result:
        yield further_details(subject.scenario.structure, subject.row)
    for name in project.variant_names:
        if name != subject.name and (row := best_of(subject.rows, name)) and row.result:
            structure = project.scenario(name).structure
            main, more = main_details(structure, row, "downtime"), further_details(structure, row)
            yield replace(main, tables=main.tables + more.tables, charts=main.charts + more.charts)


def _saved(project: Project) -> Iterator[Finding]:
    yield from optimisers.saved_findings(project)
    yield from saved_reliability(project)
    yield from studies.saved_findings(project)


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
