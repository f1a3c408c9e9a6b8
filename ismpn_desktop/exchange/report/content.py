"""What a report says, and in which order, whatever its format.

It has a first page with the answer, main sections and appendices. Most of it is about the subject,
which is the one variant that is shown in detail.
"""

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
"""The most rows that one table can have on pages, and in a spreadsheet."""
_BRIEF_ROWS, _LOGIC_ROWS = 8, 20
"""The most rows of cut sets that are printed beside a simulation's results, and in their place."""


@dataclass(frozen=True)
class Diagram:
    """A block diagram or a fault tree that is still to be drawn."""

    title: str
    scenario: Scenario
    result: Result | None
    """The result whose figures may be shown on the diagram, if there is a reliable one."""
    of_faults: bool


@dataclass(frozen=True)
class Content:
    """Everything in a report, before its charts and diagrams are drawn."""

    main: Sequence[Finding | Diagram] = ()
    answer: Sequence[Finding] = ()
    """The sections of the first page."""
    appendices: Sequence[Finding] = ()

    @property
    def findings(self) -> list[Finding]:
        """All the sections in order, without the diagrams."""
        parts = (*self.answer, *self.main, *self.appendices)
        return [part for part in parts if isinstance(part, Finding)]


def is_sheet(path: Path) -> bool:
    """Return whether the path names a spreadsheet. Raise `InputError` if it names no report
    format.
    """
    if path.suffix.lower() not in (".pdf", ".html", ".xlsx"):
        raise InputError(tr("{path}: the name must end in .pdf, .html or .xlsx.", path=path))
    return path.suffix.lower() == ".xlsx"


def not_run(project: Project) -> list[Scenario]:
    """Return the scenarios that can be simulated and lack an up-to-date result.

    That includes an old result by the roll-up (the article's DN approximation) that was never
    checked against the exact method.
    """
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
    """Gather the content of the project's report. Times are in hours, whatever the window shows.

    `for_sheet` shapes the tables for a spreadsheet. `import_notices` are the cautions from reading
    the project from a table.
    """
    with in_hours(project.currency):
        return _gather_content(project, for_sheet, scope or Scope(), cancel, import_notices)


def _gather_content(
    project: Project,
    for_sheet: bool,
    scope: Scope,
    cancel: threading.Event | None,
    import_notices: Sequence[str],
) -> Content:
    """Gather the content in the current display units, leaving out empty sections."""
    most_rows = MOST_SHEET_ROWS if for_sheet else MOST_PRINTED_ROWS

    def gathered(sections: Iterator[Finding]) -> list[Finding]:
        non_empty = []
        for section in sections:
            if cancel and cancel.is_set():
                raise Cancelled
            if section.sentences or section.tables or section.charts:
                non_empty.append(_limit_rows(section, most_rows))
        return non_empty

    lines = tuple(filter(None, project.description.strip().splitlines()))
    description = gathered(iter([Finding(tr("Description"), lines)]))
    if not project.structure:
        return Content([*description, *gathered(_saved(project))])
    subject = find_subject(project, scope.variant, cancel)
    appendices = {
        "inputs": _inputs(project, most_rows, for_sheet),
        "method": _method(subject),
        "variants": _variants_appendix(subject, cancel),
        "studies": _saved(project),
    }
    return Content(
        [
            *description,
            *gathered(_comparison_sections(subject, for_sheet)),
            *_diagram(subject),
            *gathered(_detail_sections(subject, for_sheet)),
        ],
        gathered(iter(opening(subject, import_notices))),
        [
            appendix
            for key in APPENDICES
            if key not in scope.without
            for appendix in gathered(appendices[key])
        ],
    )


def _comparison_sections(subject: Subject, for_sheet: bool) -> Iterator[Finding]:
    """Yield the comparison of simulated variants, and for a spreadsheet the same as plain
    numbers.
    """
    if not subject.chances:
        yield comparison_finding(subject.rows, subject.baseline, for_sheet)
        if for_sheet:
            numbers = Comparison(subject.rows, subject.baseline).numbers()
            yield Finding(tr("Comparison as numbers"), tables=(numbers,))


def _diagram(subject: Subject) -> Iterator[Diagram]:
    """Yield the subject's fault tree or block diagram, unless it is a plain series."""
    if has_logic(subject.makeup):
        is_fault_tree = is_logic_only(subject.makeup)
        kind = tr("Fault tree") if is_fault_tree else tr("Block diagram")
        title = f"{kind}: {subject.name}" if subject.project.variants else kind
        result = None if subject.row.rough else subject.row.fresh
        yield Diagram(title, subject.scenario, result, is_fault_tree)


def _detail_sections(subject: Subject, for_sheet: bool) -> Iterator[Finding]:
    """Yield the sections on the subject's result and on its cut sets, as far as it has them."""
    structure, result = subject.scenario.structure, subject.row.result
    if result and not subject.chances:
        yield main_details(structure, subject.row, measure(subject, result))
    if subject.logic:
        section = cut_sets_finding(structure, subject.logic)
        section = replace(section, tables=tuple(map(without_blanks, section.tables)))
        most = _BRIEF_ROWS if subject.row.fresh else _LOGIC_ROWS
        yield section if for_sheet else _limit_rows(section, most)
    elif subject.logic_refusal:
        yield Finding(tr("Cut sets and importance"), (subject.logic_refusal,))


def _inputs(project: Project, most_rows: int, as_numbers: bool) -> Iterator[Finding]:
    """Yield the sections on the inputs, which are thus built only if the appendix is wanted."""
    yield from input_findings(project, most_rows, as_numbers)


def _method(subject: Subject) -> Iterator[Finding]:
    """Yield the sections on the simulation's assumptions and method, if anything can be
    simulated.
    """
    if not subject.chances:
        yield assumptions(subject.project)
        yield method(subject.project, subject.rows)


def _variants_appendix(subject: Subject, cancel: threading.Event | None) -> Iterator[Finding]:
    """Yield the requirements' verdicts, the further charts, and the details of every other
    variant.
    """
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
    """Yield the sections on the optimisers' answers and the studies that the project has saved."""
    yield from optimisers.saved_findings(project)
    yield from saved_reliability(project)
    yield from studies.saved_findings(project)


def _limit_rows(section: Finding, most_rows: int) -> Finding:
    """Return the section with each long table cut to `most_rows`, and its title saying so."""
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
        for table in section.tables
    ]
    return replace(section, tables=tuple(tables))
