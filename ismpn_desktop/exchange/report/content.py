"""What a report says, and in which order, whatever its format.

It has a first page with the answer, main sections and appendices. Most of it is about the subject,
which is the one variant that is shown in detail.

A scenario is the full set of inputs of one variant. A row is one variant by one method, with its
result. A logic-only structure, such as a fault tree, has nothing to simulate. If every variant is
logic only, `subject.probabilities` holds their exact probabilities of failure in place of results,
and otherwise it is `None`.
"""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.advice import weak_spot_measure
from ismpn_desktop.exchange.report.assumptions import assumptions_section
from ismpn_desktop.exchange.report.comparison import comparison_plots, comparison_section
from ismpn_desktop.exchange.report.first_page import first_page_sections
from ismpn_desktop.exchange.report.inputs import input_sections
from ismpn_desktop.exchange.report.method import method_section
from ismpn_desktop.exchange.report.scope import APPENDICES, ReportScope
from ismpn_desktop.exchange.report.subject import (
    ReportSubject,
    find_subject,
    has_logic,
    is_logic_only,
)
from ismpn_desktop.exchange.report.table_cells import without_empty_columns
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.formatting.display import displayed_in_hours
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.summary import optimisers, studies
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.cut_sets import cut_sets_section
from ismpn_desktop.summary.result_details import (
    further_details,
    main_details,
    saved_reliability_sections,
)
from ismpn_desktop.summary.studies.compliance import compliance_section
from ismpn_desktop.summary.variant_status import preferred_row

MAX_PRINTED_ROWS, MAX_SHEET_ROWS = 1000, 1_000_000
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
    is_fault_tree: bool


@dataclass(frozen=True)
class ReportContent:
    """Everything in a report, before its charts and diagrams are drawn."""

    main: Sequence[Section | Diagram] = ()
    answer: Sequence[Section] = ()
    """The sections of the first page."""
    appendices: Sequence[Section] = ()

    @property
    def all_sections(self) -> list[Section]:
        """All the sections in order, without the diagrams."""
        parts = (*self.answer, *self.main, *self.appendices)
        return [part for part in parts if isinstance(part, Section)]


def is_spreadsheet(path: Path) -> bool:
    """Return whether the path ends in .xlsx.

    Raise `InputError` unless it ends in that, .pdf or .html.
    """
    if path.suffix.lower() not in (".pdf", ".html", ".xlsx"):
        raise InputError(engine_limits.UNKNOWN_REPORT_FORMAT(path=path))
    return path.suffix.lower() == ".xlsx"


def variants_to_simulate(project: Project) -> list[Scenario]:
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
            or result.fingerprint != scenario.fingerprint  # The inputs have changed since.
            or not result.compared  # A roll-up that was not compared with the exact method.
        )
        and not is_logic_only(StructureArrays(scenario.structure))
    ]


def report_content(
    project: Project,
    for_sheet: bool,
    scope: ReportScope | None = None,
    cancel: threading.Event | None = None,
    import_notices: Sequence[Diagnostic] = (),
) -> ReportContent:
    """Gather the content of the project's report. Times are in hours, whatever the window shows.

    `for_sheet` shapes the tables for a spreadsheet. `import_notices` are the cautions from reading
    the project from a table.
    """
    with displayed_in_hours(project.currency):
        return _gather_content(project, for_sheet, scope or ReportScope(), cancel, import_notices)


def _gather_content(
    project: Project,
    for_sheet: bool,
    scope: ReportScope,
    cancel: threading.Event | None,
    import_notices: Sequence[Diagnostic],
) -> ReportContent:
    """Gather the content in the current display units, leaving out empty sections.

    A project with no elements gets only its description and its saved studies.
    """
    most_rows = MAX_SHEET_ROWS if for_sheet else MAX_PRINTED_ROWS

    def gathered(sections: Iterator[Section]) -> list[Section]:
        """Build the sections one by one, dropping the empty ones and cutting long tables."""
        non_empty = []
        for section in sections:
            if cancel and cancel.is_set():
                raise Cancelled
            if section.sentences or section.tables or section.charts:
                non_empty.append(_limit_rows(section, most_rows))
        return non_empty

    lines = tuple(filter(None, project.description.strip().splitlines()))
    description = gathered(iter([Section(tr("Description"), lines)]))
    if not project.structure:
        return ReportContent([*description, *gathered(_saved_sections(project))])
    subject = find_subject(project, scope.variant, cancel)
    # These are generators, so an appendix that is left out is never built.
    appendices = {
        "inputs": _input_appendix(project, most_rows, for_sheet),
        "method": _method_appendix(subject),
        "variants": _variants_appendix(subject, cancel),
        "studies": _saved_sections(project),
    }
    return ReportContent(
        [
            *description,
            *gathered(_comparison_sections(subject, for_sheet)),
            *_diagram(subject),
            *gathered(_detail_sections(subject, for_sheet)),
        ],
        gathered(iter(first_page_sections(subject, import_notices))),
        [
            appendix
            for key in APPENDICES
            if key not in scope.without
            for appendix in gathered(appendices[key])
        ],
    )


def _comparison_sections(subject: ReportSubject, for_sheet: bool) -> Iterator[Section]:
    """Yield the comparison of the variants, unless none can be simulated.

    A spreadsheet gets it a second time, as plain numbers.
    """
    if not subject.probabilities:
        yield comparison_section(subject.rows, subject.baseline, for_sheet)
        if for_sheet:
            numbers = Comparison(subject.rows, subject.baseline).numbers()
            yield Section(tr("Comparison as numbers"), tables=(numbers,))


def _diagram(subject: ReportSubject) -> Iterator[Diagram]:
    """Yield the subject's fault tree or block diagram, unless it is a plain series.

    The diagram gets no figures from a stale result, or from a roll-up (the article's DN
    approximation) that is over 5% from the exact ones.
    """
    if has_logic(subject.arrays):
        is_fault_tree = is_logic_only(subject.arrays)
        kind = tr("Fault tree") if is_fault_tree else tr("Block diagram")
        title = f"{kind}: {subject.name}" if subject.project.variants else kind
        result = None if subject.row.roll_up_is_off else subject.row.current_result
        yield Diagram(title, subject.scenario, result, is_fault_tree)


def _detail_sections(subject: ReportSubject, for_sheet: bool) -> Iterator[Section]:
    """Yield the sections on the subject's result and on its cut sets, as far as it has them.

    If the cut sets were wanted but could not be found, their section says why.
    """
    structure, result = subject.scenario.structure, subject.row.result
    if result and not subject.probabilities:
        # Its weak spots, ranked by the given measure, and its causes of downtime, stocks and crews.
        yield main_details(structure, subject.row, weak_spot_measure(subject, result))
    if subject.cut_sets:
        section = cut_sets_section(structure, subject.cut_sets)
        section = replace(section, tables=tuple(map(without_empty_columns, section.tables)))
        # `current_result` is the result only if it is up to date.
        most = _BRIEF_ROWS if subject.row.current_result else _LOGIC_ROWS
        yield section if for_sheet else _limit_rows(section, most)
    elif subject.cut_sets_refusal:
        yield Section(tr("Cut sets and importance"), (subject.cut_sets_refusal.message,))


def _input_appendix(project: Project, most_rows: int, as_numbers: bool) -> Iterator[Section]:
    """Yield the sections on the inputs, which are thus built only if the appendix is wanted."""
    yield from input_sections(project, most_rows, as_numbers)


def _method_appendix(subject: ReportSubject) -> Iterator[Section]:
    """Yield the sections on the assumptions and the method, if any variant can be simulated."""
    if not subject.probabilities:
        yield assumptions_section(subject.project)
        yield method_section(subject.project, subject.rows)


def _variants_appendix(subject: ReportSubject, cancel: threading.Event | None) -> Iterator[Section]:
    """Yield the requirements' verdicts, the further charts, and the remaining details of results.

    Those are the subject's spares and costs, and all the details of every other variant. If no
    variant can be simulated, there are only the verdicts.
    """
    project = subject.project
    if requirements := compliance_section(project, project.variant_names, cancel):
        yield requirements
    if subject.probabilities:
        return
    _main_charts, further_charts = comparison_plots(subject.rows)
    yield Section(tr("Further plots"), charts=tuple(further_charts))
    if subject.row.result:
        yield further_details(subject.scenario.structure, subject.row)
    for name in project.variant_names:
        if name != subject.name and (row := preferred_row(subject.rows, name)) and row.result:
            structure = project.scenario(name).structure
            main, more = main_details(structure, row, "downtime"), further_details(structure, row)
            yield replace(main, tables=main.tables + more.tables, charts=main.charts + more.charts)


def _saved_sections(project: Project) -> Iterator[Section]:
    """Yield the sections on the optimisers' answers and the studies that the project has saved."""
    yield from optimisers.saved_optimiser_sections(project)
    yield from saved_reliability_sections(project)
    yield from studies.saved_study_sections(project)


def _limit_rows(section: Section, most_rows: int) -> Section:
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
