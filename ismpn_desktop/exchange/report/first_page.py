"""The report's first page: the answer, the weakest spots, what to do, and the cautions.

The subject is the variant that the report shows in detail. If no variant can be simulated, as with
a fault tree, the answer compares exact probabilities of failure in place of results.

The baseline is the variant that the others are compared with. A row is one variant by one method,
with its result, and a variant's deciding row is the up-to-date one that it is judged by. The
roll-up is the article's DN approximation, which may be 5% from the exact figures with no warning.
"""

from collections.abc import Iterator, Sequence

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.report.advice import advice_section, weakest_spots_section
from ismpn_desktop.exchange.report.cautions import cautions_section
from ismpn_desktop.exchange.report.subject import FailureProbabilities, ReportSubject
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.formatting.display import input_time_text
from ismpn_desktop.formatting.numbers import Probability, format_number, format_probability
from ismpn_desktop.summary.comparison import differ_beyond_roll_up_error
from ismpn_desktop.summary.conclusion import costs_are_comparable, deciding_rows, draw_conclusion
from ismpn_desktop.summary.indicators import (
    LIFE_CYCLE_COST,
    UNAVAILABILITY,
    Indicator,
    relative_change,
)
from ismpn_desktop.summary.variant_status import VariantStatus, indicators_for

_MAX_NAMED = 10
"""The most variants that are listed by name."""


def first_page_sections(
    subject: ReportSubject, import_notices: Sequence[Diagnostic]
) -> list[Section]:
    """Build the first page's sections. The first sentence of the first is the headline."""
    parts = (
        _answer_section(subject),
        weakest_spots_section(subject),
        advice_section(subject),
        cautions_section(subject, import_notices),
    )
    return [part for part in parts if part.sentences or part.tables]


def _answer_section(subject: ReportSubject) -> Section:
    """Build the section with the headline, what was compared, and the subject's figures."""
    if subject.probabilities:
        sentences = [_probability_headline(subject, subject.probabilities)]
        tables = (
            [_probability_table(subject, subject.probabilities)] if subject.project.variants else []
        )
    else:
        conclusion = draw_conclusion(subject.rows, subject.baseline)
        no_answer = tr("There is no answer yet: no variant has an up-to-date result.")
        sentences, tables = (
            list(conclusion.sentences if conclusion else [no_answer]),
            list(_figures_table(subject)),
        )
    # The headline, which is `sentences[0]`, may already quote a verdict on a requirement.
    sentences += [
        " ".join(_scope_sentences(subject)),
        " ".join(text for text in _subject_sentences(subject) if text not in sentences[0]),
    ]
    return Section(tr("Answer"), tuple(filter(None, sentences)), tuple(tables))


def _scope_sentences(subject: ReportSubject) -> Iterator[str]:
    """Yield sentences that name the object and its variants."""
    project = subject.project
    yield tr(
        "The object is {element}. Elements: {count}.",
        element=project.structure.elements[0].label,
        count=len(project.structure),
    )
    if project.variants:
        names = [tr("“{name}”", name=name) for name in project.variant_names]
        yield tr("Variants: {names}.", names=join_names(names, _MAX_NAMED))


def _subject_sentences(subject: ReportSubject) -> Iterator[str]:
    """Yield sentences on why the subject was chosen and on whether it meets the requirements."""
    if subject.project.variants:
        yield subject.reason or tr("“{name}” is shown in detail.", name=subject.name)
    deciding = (row for row in deciding_rows(subject.rows) if row.name == subject.name)
    check = next(deciding, subject.row).check
    if not any(row.check.requirement_count for row in subject.rows):
        yield tr("No requirement is stated.")
    yield from (verdict.text + "." for verdict in check.verdicts)
    if unjudged := check.requirement_count - len(check.verdicts):
        yield tr("Requirements that could not be judged: {count}.", count=unjudged)


def _figures_table(subject: ReportSubject) -> Iterator[Table]:
    """Yield a table of the subject's figures, beside the baseline's if that is another variant.

    There is no table unless the subject and at least one other variant have up-to-date results.
    """
    rows = {row.name: row for row in deciding_rows(subject.rows)}
    row, baseline = rows.get(subject.name), rows.get(subject.baseline)
    # The headline has the figures of a variant that stands alone.
    if not (row and row.figures) or len(rows) == 1:
        return
    if not (baseline and baseline.figures) or row is baseline:
        indicators = (*indicators_for([row]), LIFE_CYCLE_COST)
        figures = [(indicator.heading(), indicator.text(row.figures)) for indicator in indicators]
        yield Table("", (tr("With 95% intervals"), row.label), figures)
        return
    # The usual indicators, and any that suit these rows, which may already include unavailability.
    shown = list(indicators_for([row, baseline]))
    if all(indicator.key != UNAVAILABILITY.key for indicator in shown):
        shown.append(UNAVAILABILITY)
    if costs_are_comparable([row, baseline]):  # They have the same horizon and discounting.
        shown.append(LIFE_CYCLE_COST)
    cells = [
        (
            indicator.heading(),
            indicator.text(baseline.figures),
            indicator.text(row.figures),
            *_change_cells(indicator, row, baseline),
        )
        for indicator in shown
    ]
    headings = (tr("With 95% intervals"), baseline.label, row.label)
    yield Table("", (*headings, tr("Change"), tr("Beyond the noise?")), cells)


def _change_cells(
    indicator: Indicator, row: VariantStatus, baseline: VariantStatus
) -> tuple[str, str]:
    """Return two cells: the indicator's change from the baseline, and whether it is significant.

    Both are empty if no change can be computed. They are also empty for availability, as the table
    gives the change in unavailability instead.
    """
    difference = relative_change(
        indicator.estimate(row.figures), indicator.estimate(baseline.figures)
    )
    if not difference or indicator.key == "availability":
        return "", ""
    if not difference.is_significant:
        # There is no margin if either figure has no confidence interval.
        return str(difference), tr("unknown") if difference.margin is None else tr("no")
    if not differ_beyond_roll_up_error(indicator, row, baseline):
        return str(difference), tr("yes, but within the roll-up's error")
    better = (difference.per_cent > 0) == indicator.more_is_better
    return str(difference), tr("yes, better") if better else tr("yes, worse")


def _probability_headline(subject: ReportSubject, probabilities: FailureProbabilities) -> str:
    """Return the headline for a project that is not simulated: the least probability of failure.

    It names the variants that have that probability, and gives the baseline's if that is higher. If
    no variant could be evaluated, it gives the reason instead.
    """
    if not (by_variant := probabilities.by_variant):
        return tr("There is no answer yet. {reason}", reason=probabilities.refusals[subject.name])
    least = min(by_variant.values())
    # Variants that differ only by rounding error are level.
    best = [name for name, probability in by_variant.items() if probability <= least * (1 + 1e-12)]
    figures = {
        "chance": format_probability(least),
        "time": input_time_text(probabilities.hours or 0),
    }
    # There is no mission time if every event has a fixed probability.
    wording = _("Chance of failing within {time}: {chance}.")
    sentence = tr(
        _("Chance of being down: {chance}.") if probabilities.hours is None else wording, **figures
    )
    if not subject.project.variants:
        return sentence
    if len(best) == len(by_variant) > 1:
        return (
            f"{tr('Variants compared: {count}. They are level.', count=len(by_variant))} {sentence}"
        )
    names = join_names([tr("“{name}”", name=name) for name in best], 3)
    lead = tr("Variants compared: {count}. Best: {names}.", count=len(by_variant), names=names)
    if subject.baseline in best or subject.baseline not in by_variant:
        return f"{lead} {sentence}"
    baseline_text = format_probability(by_variant[subject.baseline])
    in_baseline = tr("In “{name}” it is {chance}.", name=subject.baseline, chance=baseline_text)
    return f"{lead} {sentence} {in_baseline}"


def _probability_table(subject: ReportSubject, probabilities: FailureProbabilities) -> Table:
    """Build the table of each variant's probability of failure and its ratio to the baseline's."""
    baseline_probability = probabilities.by_variant.get(subject.baseline)
    # For each variant, one line that describes the inputs that it overrides.
    changes = {row.name: row.changes for row in subject.rows}
    rows = [
        (
            name,
            Probability(probability),
            "×" + format_number(probability / baseline_probability, 3)
            if baseline_probability
            else None,
            changes[name],
        )
        for name, probability in probabilities.by_variant.items()
    ]
    ratio = tr("Against “{name}”", name=subject.baseline)
    return Table("", (tr("Variant"), tr("Probability"), ratio, tr("Changes")), rows)
