"""The cautions on the report's first page: all that a reader must know before acting on it.

The subject is the variant that the report shows in detail, and the baseline is the one that the
others are compared with. A row is one variant by one method, with its result.
`subject.probabilities` is set only if no variant can be simulated, and then holds each one's exact
probability of failure.
"""

from collections.abc import Iterator, Sequence

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    listing,
    messages,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.report.subject import FailureProbabilities, ReportSubject
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS
from ismpn_desktop.studies.uncertainty.answer import is_stale, saved_uncertainty_answer
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.summary.cautions import comparison_cautions, input_cautions, variant_cautions
from ismpn_desktop.summary.studies.uncertainty import uncertainty_in_short

_MAX_FROM_IMPORT = 8
_MAX_VARIANTS_NAMED = 10


def cautions_section(subject: ReportSubject, import_notices: Sequence[Diagnostic]) -> Section:
    """Build the section of cautions about the results, any imported table and uncertain inputs."""
    if subject.probabilities:
        sentences = messages(_exact_answer_cautions(subject, subject.probabilities))
    else:
        sentences = messages(_simulation_cautions(subject))
    sentences += [
        tr("From reading the table: {notice}", notice=notice)
        for notice in import_notices[:_MAX_FROM_IMPORT]
    ]
    if (more := len(import_notices) - _MAX_FROM_IMPORT) > 0:
        sentences.append(result_cautions.MORE_IMPORT_WARNINGS(count=more).message)
    if uncertainty := _uncertainty_paragraph(subject):
        sentences.append(" ".join(uncertainty))
    return Section(tr("Cautions"), tuple(sentences))


def _simulation_cautions(subject: ReportSubject) -> Iterator[Diagnostic]:
    """Yield the cautions about the subject and the baseline, and name the variants that have more.

    The comparison section gives those further cautions in full. Here each variant is followed only
    by their marks, which are the word or two that stand for a caution in a table.
    """
    main_rows = [row for row in subject.rows if row.name in (subject.name, subject.baseline)]
    yield from comparison_cautions(main_rows)
    shown, other_variants = (
        {caution.message for row in main_rows for caution in variant_cautions(row)},
        [],
    )
    for row in subject.rows:
        if more := [caution for caution in variant_cautions(row) if caution.message not in shown]:
            marks = ", ".join(caution.mark for caution in more if caution.mark)
            other_variants.append(f"{row.name} ({marks})" if marks else row.name)
    if other_variants:
        names = listing(list(dict.fromkeys(other_variants)), _MAX_VARIANTS_NAMED)
        yield result_cautions.MORE_CAUTIONS_IN_COMPARISON(names=names)


def _exact_answer_cautions(
    subject: ReportSubject, probabilities: FailureProbabilities
) -> Iterator[Diagnostic]:
    """Yield the cautions for a project that is evaluated exactly because it cannot be simulated."""
    yield result_cautions.NOTHING_TO_SIMULATE()
    # These warn of numerical error. `within` puts the variant's name before a message.
    for name, warnings in probabilities.error_warnings.items():
        yield from (warning.within(name) for warning in warnings)
    # Variants that could not be evaluated for the same reason share one caution.
    for reason in dict.fromkeys(probabilities.refusals.values()):
        names = [name for name, refusal in probabilities.refusals.items() if refusal == reason]
        yield reason.within(join_names(names, _MAX_VARIANTS_NAMED))
    yield from (about_inputs := input_cautions(subject.row.check))
    for notice in subject.cut_sets.notices if subject.cut_sets else ():
        if notice.message not in messages(about_inputs):
            yield notice
    # If the subject could not be evaluated at all, a reason has been given above.
    if subject.cut_sets_refusal and subject.name not in probabilities.refusals:
        yield subject.cut_sets_refusal


def _uncertainty_paragraph(subject: ReportSubject) -> list[str]:
    """Return the sentences of one paragraph on the uncertainty of the inputs.

    An up-to-date saved analysis is given in short. Without one, the sentences warn that the figures
    leave that uncertainty out. There are none if the project can be simulated but has no up-to-date
    result.
    """
    title = tr(UNCERTAINTY.title)
    try:
        answer = saved_uncertainty_answer(subject.project)
        is_saved, is_current = bool(answer), answer and not is_stale(subject.project, answer)
    except InputError:
        # A damaged analysis is treated as a stale one.
        answer, is_saved, is_current = None, True, False
    if answer and is_current:
        return [f"{title}.", *uncertainty_in_short(answer, subject.name)]
    if subject.probabilities:
        return [result_cautions.INPUTS_TAKEN_AS_EXACT().message]
    if not any(row.current_result for row in subject.rows):
        return []
    structure = subject.scenario.structure
    if is_saved:
        advice = result_cautions.UNCERTAINTY_ANALYSIS_STALE
    elif any(structure.column(name).astype(bool).any() for name in RANGE_FIELDS.values()):
        # Some element has a range typed for one of its inputs.
        advice = result_cautions.UNCERTAINTY_RANGES_UNUSED
    else:
        advice = result_cautions.UNCERTAINTY_NOT_ANALYSED
    return messages([result_cautions.INTERVALS_SHOW_ONLY_NOISE(), advice(title=title)])
