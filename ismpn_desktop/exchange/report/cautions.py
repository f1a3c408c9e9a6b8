"""The cautions on the report's first page: all that a reader must know before acting on it."""

from collections.abc import Iterator, Sequence

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.report.subject import FailureProbabilities, ReportSubject
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS
from ismpn_desktop.studies.uncertainty.answer import is_stale, saved_uncertainty_answer
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.summary.notices import all_notices, input_notices, notices
from ismpn_desktop.summary.studies.uncertainty import uncertainty_in_short

_MOST_FROM_IMPORT, _MOST_NAMED = 8, 10


def cautions_section(subject: ReportSubject, import_notices: Sequence[str]) -> Section:
    """Build the section of cautions about the results, any imported table and uncertain inputs."""
    sentences = [
        *(
            _logic_cautions(subject, subject.probabilities)
            if subject.probabilities
            else _result_cautions(subject)
        )
    ]
    sentences += [
        tr("From reading the table: {notice}", notice=text)
        for text in import_notices[:_MOST_FROM_IMPORT]
    ]
    if (more := len(import_notices) - _MOST_FROM_IMPORT) > 0:
        sentences.append(tr("More cautions from reading the table: {count}.", count=more))
    return Section(tr("Cautions"), (*sentences, *_uncertainty_cautions(subject)))


def _result_cautions(subject: ReportSubject) -> Iterator[str]:
    """Yield the notices about the chosen variant and the baseline, and name others that have any.

    The comparison section gives the others' notices in full.
    """
    main = [row for row in subject.rows if row.name in (subject.name, subject.baseline)]
    yield from all_notices(main)
    given, others = {notice.text for row in main for notice in notices(row)}, []
    for row in subject.rows:
        if more := [notice for notice in notices(row) if notice.text not in given]:
            marks = ", ".join(notice.mark for notice in more if notice.mark)
            others.append(f"{row.name} ({marks})" if marks else row.name)
    if others:
        names = join_names(list(dict.fromkeys(others)), _MOST_NAMED)
        yield tr("The comparison has further cautions, about: {names}.", names=names)


def _logic_cautions(subject: ReportSubject, probabilities: FailureProbabilities) -> Iterator[str]:
    """Yield the cautions for a project that is evaluated exactly because it cannot be simulated."""
    yield tr(
        "With fixed probabilities, or with no replacement times, there is no operation to "
        "simulate. The figures are worked out exactly and without repair, so they have no noise."
    )
    for name, warnings in probabilities.error_warnings.items():
        yield from (f"{name}: {warning}" for warning in warnings)
    for reason in dict.fromkeys(probabilities.refusals.values()):
        names = [name for name, refusal in probabilities.refusals.items() if refusal == reason]
        yield f"{join_names(names, _MOST_NAMED)}: {reason}"
    yield from (notice.text for notice in input_notices(subject.row.check))
    yield from subject.cut_sets.notices if subject.cut_sets else ()
    if subject.cut_sets_refusal and subject.name not in probabilities.refusals:
        yield subject.cut_sets_refusal


def _uncertainty_cautions(subject: ReportSubject) -> Iterator[str]:
    """Yield the saved uncertainty analysis in short, or a warning that inputs are taken as
    exact.
    """
    try:
        analysis = saved_uncertainty_answer(subject.project)
        is_current, saved = (
            bool(analysis and not is_stale(subject.project, analysis)),
            bool(analysis),
        )
    except InputError:
        analysis, is_current, saved = None, False, True
    if analysis and is_current:
        yield " ".join([tr(UNCERTAINTY.title) + ".", *uncertainty_in_short(analysis, subject.name)])
        return
    if subject.probabilities:
        yield tr("The inputs are taken as exact. The answer is no surer than they are.")
    elif any(row.current_result for row in subject.rows):
        noise = tr("The intervals show the simulation's noise alone, and take the inputs as exact.")
        structure = subject.scenario.structure
        if saved:
            text = _("The saved study “{title}” no longer holds: run it again.")
        elif any(structure.column(name).astype(bool).any() for name in RANGE_FIELDS.values()):
            text = _("Some have ranges, which only the study “{title}” allows for. Run it.")
        else:
            text = _("Mean lives are rarely known so well: see the study “{title}”.")
        yield f"{noise} {tr(text, title=tr(UNCERTAINTY.title))}"
