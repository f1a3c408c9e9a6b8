"""The cautions on the report's first page: all that a reader must know before acting on it."""

from collections.abc import Iterator, Sequence

from ismpn_desktop.exchange.report.subject import Chances, Subject
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.ranges import RANGES
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.doubt.answer import is_stale, saved_doubts
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.summary.notices import all_notices, input_notices, notices
from ismpn_desktop.summary.studies.doubt import doubt_in_short

_MOST_FROM_IMPORT, _MOST_NAMED = 8, 10


def cautions(subject: Subject, import_notices: Sequence[str]) -> Finding:
    """Build the section of cautions about the results, any imported table and uncertain inputs."""
    sentences = [
        *(_logic_cautions(subject, subject.chances) if subject.chances else _of_results(subject))
    ]
    sentences += [
        tr("From reading the table: {notice}", notice=text)
        for text in import_notices[:_MOST_FROM_IMPORT]
    ]
    if (more := len(import_notices) - _MOST_FROM_IMPORT) > 0:
        sentences.append(tr("More cautions from reading the table: {count}.", count=more))
    return Finding(tr("Cautions"), (*sentences, *_doubt(subject)))


def _of_results(subject: Subject) -> Iterator[str]:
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
        names = listed(list(dict.fromkeys(others)), _MOST_NAMED)
        yield tr("The comparison has further cautions, about: {names}.", names=names)


def _logic_cautions(subject: Subject, probabilities: Chances) -> Iterator[str]:
    """Yield the cautions for a project that is evaluated exactly because it cannot be simulated."""
    yield tr(
        "With fixed probabilities, or with no replacement times, there is no operation to "
        "simulate. The figures are worked out exactly and without repair, so they have no noise."
    )
    for name, warnings in probabilities.doubts.items():
        yield from (f"{name}: {warning}" for warning in warnings)
    for reason in dict.fromkeys(probabilities.refusals.values()):
        names = [name for name, refusal in probabilities.refusals.items() if refusal == reason]
        yield f"{listed(names, _MOST_NAMED)}: {reason}"
    yield from (notice.text for notice in input_notices(subject.row.check))
    yield from subject.logic.notices if subject.logic else ()
    if subject.logic_refusal and subject.name not in probabilities.refusals:
        yield subject.logic_refusal


def _doubt(subject: Subject) -> Iterator[str]:
    """Yield the saved uncertainty analysis in short, or a warning that inputs are taken as
    exact.
    """
    try:
        analysis = saved_doubts(subject.project)
        is_current, saved = (
            bool(analysis and not is_stale(subject.project, analysis)),
            bool(analysis),
        )
    except InputError:
        analysis, is_current, saved = None, False, True
    if analysis and is_current:
        yield " ".join([tr(DOUBT.title) + ".", *doubt_in_short(analysis, subject.name)])
        return
    if subject.chances:
        yield tr("The inputs are taken as exact. The answer is no surer than they are.")
    elif any(row.fresh for row in subject.rows):
        noise = tr("The intervals show the simulation's noise alone, and take the inputs as exact.")
        structure = subject.scenario.structure
        if saved:
            text = _("The saved study “{title}” no longer holds: run it again.")
        elif any(structure.column(name).astype(bool).any() for name in RANGES.values()):
            text = _("Some have ranges, which only the study “{title}” allows for. Run it.")
        else:
            text = _("Mean lives are rarely known so well: see the study “{title}”.")
        yield f"{noise} {tr(text, title=tr(DOUBT.title))}"
