"""Which cautions apply to a variant's figures: what a reader must know before trusting them.

The window, the report, the terminal and JSON all take them from here. They are worded in
`core.diagnostics.result_cautions`. Many concern the roll-up, which is the article's DN
approximation of an assembly's life.

A row is one variant by one method, with its result. A roll-up is off if it is over 5% from the
exact figures, and only then does its result hold those as `exact`. A companion row is an extra one
that shows them. A roll-up from an old file was never `compared` with the exact method. A caution's
`mark` is the word or two that stand for it in a table's cell, and most cautions have none. Its
`labels` name the elements that it is about, and its `cause` is its text without those names.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ismpn_desktop.core.diagnostics import model_checks, result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_exact
from ismpn_desktop.model.results import Indicators, Result
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, UNAVAILABILITY
from ismpn_desktop.summary.variant_status import VariantCheck, VariantStatus

_MAX_INPUT_WARNINGS = 8
_MAX_VARIANTS_NAMED = 10
_SHARED_SPARE_CODES = (
    model_checks.SHARED_SPARE_NOT_USED_UP.code,
    model_checks.REFERENCE_TO_WAITING_SPARE.code,
)


def variant_cautions(row: VariantStatus) -> list[Diagnostic]:
    """Return the cautions about one row of the comparison. Those with a `mark` come first.

    Those about the simulation and the inputs are given only if the row's result is up to date.
    """
    cautions = []
    if row.check.blocked_by:  # The first error in the inputs that prevents a run.
        blocked = result_cautions.VARIANT_CANNOT_RUN(problem=row.check.blocked_by)
        cautions.append(replace(blocked, mark=tr("stale, blocked")) if row.check.stale else blocked)
    if row.check.stale:
        cautions.append(result_cautions.STALE_RESULT())
    if result := row.current_result:
        cautions += [
            *row.check.long_run_cautions,
            *row.check.simulation_limitations,
            *simulation_cautions(result),
            *input_cautions(row.check),
        ]
        # `approximate` marks a roll-up that changes some element's life but is not off.
        if result.compared and row.check.approximate:
            cautions.append(result_cautions.ROLL_UP_WITHIN_TOLERANCE())
    return sorted(cautions, key=lambda caution: not caution.mark)


def comparison_cautions(rows: Iterable[VariantStatus]) -> list[Diagnostic]:
    """Return each caution about these rows once, skipping companion rows and running simulations.

    A caution's message opens with the variants that it concerns, unless it concerns them all.
    """
    rows = [row for row in rows if not row.is_exact_companion]
    alike: dict[tuple[str, str], dict[str, Diagnostic]] = {}
    for row in rows:
        for caution in () if row.live else variant_cautions(row):
            # Cautions have the same gist if they differ only in the elements that they name.
            alike.setdefault(caution.gist, {})[row.label] = caution
    cautions = []
    for by_variant in alike.values():
        caution = _merge([*by_variant.values()])
        variants = name_variants([*by_variant], [row.label for row in rows])
        cautions.append(caution.within(variants) if variants else caution)
    return cautions


def details_caution(row: VariantStatus) -> Diagnostic | None:
    """Return the caution for a view of one result's details, such as its weak spots, if any.

    Such a view has no exact details to show beside those of a roll-up.

    The caution is that the result is stale, or else that its roll-up is off or was never checked,
    or else that a reference shares a standby's spare.
    """
    if row.check.stale:
        return result_cautions.STALE_RESULT()
    if row.roll_up_is_off:
        return result_cautions.DETAILS_REST_ON_ROLL_UP()
    if row.result and not row.result.compared:
        return result_cautions.ROLL_UP_NOT_CHECKED()
    return next((one for one in row.check.warnings if one.code in _SHARED_SPARE_CODES), None)


def simulation_cautions(result: Result) -> list[Diagnostic]:
    """Return the cautions about how a result was obtained and how precise it is."""
    cautions = []
    if result.exact:
        cautions.append(_roll_up_off(result, result.exact))
    elif not result.compared:
        cautions.append(result_cautions.ROLL_UP_NOT_CHECKED())
    if result.mtbf.is_lower_bound:
        cautions.append(result_cautions.NO_FAILURE_SEEN())
    elif not result.precise:  # The limit on work was reached before the wanted precision.
        precision = Formatted(result.settings.precision, format_exact(result.settings.precision))
        cautions.append(result_cautions.PRECISION_NOT_REACHED(precision=precision))
    if result.runs == 1:
        cautions.append(result_cautions.SINGLE_RUN())
    if result.side_trips:
        cautions.append(result_cautions.IMPORTANCE_SAMPLING_USED())
    # These are the elements that the roll-up cannot cover, whose parts were combined exactly.
    if ids := result.combined_exactly:
        combined = result_cautions.COMBINED_EXACTLY(elements=listing(ids))
        cautions.append(replace(combined, elements=ids))
    return cautions


def input_cautions(check: VariantCheck) -> list[Diagnostic]:
    """Return the first few warnings about a variant's inputs, and a count of the rest.

    If some inputs still have a starting value that nobody typed, the first warning is about those,
    and its mark counts them. The next warning's mark counts all the other warnings, once for each
    element named.
    """
    marks = []
    if check.assumed_count:
        marks.append(tr("untyped values: {count}", count=check.assumed_count))
    # The slice skips the warning about untyped values, if there is one.
    if count := sum(len(warning.labels) or 1 for warning in check.warnings[len(marks) :]):
        marks.append(tr("warnings: {count}", count=count))
    cautions = list(check.warnings[:_MAX_INPUT_WARNINGS])
    for position, mark in enumerate(marks):
        cautions[position] = replace(cautions[position], mark=mark)
    if (more := len(check.warnings) - _MAX_INPUT_WARNINGS) > 0:
        cautions.append(result_cautions.MORE_INPUT_WARNINGS(count=more))
    return cautions


def shorten_caution(caution: Diagnostic) -> Diagnostic:
    """Return the caution or, if it names several elements, one that only counts them."""
    if len(caution.labels) > 1:
        return result_cautions.ELEMENTS_WITH_WARNING(count=len(caution.labels))
    return caution


def variants_needing_exact(rows: Iterable[VariantStatus]) -> list[str]:
    """Return the variants whose roll-up is off and which have no up-to-date exact result."""
    current = [result for row in rows if (result := row.current_result)]
    exact = {result.name for result in current if result.settings.method == "exact"}
    return [result.name for result in current if result.exact and result.name not in exact]


def _roll_up_off(result: Result, exact: Indicators) -> Diagnostic:
    """Return the warning that the roll-up is off.

    It quotes the first of MTBF, MTTR, cost per hour and unavailability that differs by about 5% or
    more, or MTBF if none does. If the roll-up misjudges any element's mean life, it also names the
    worst such element.
    """

    def relative_gap(key: str) -> float:
        rolled_up, true = (
            estimate.value if (estimate := getattr(figures, key)) else 0
            for figures in (result, exact)
        )
        return abs(rolled_up - true) / (max(rolled_up, true) or 1)

    candidates = (*ARTICLE_INDICATORS, UNAVAILABILITY)
    # The gap is a share of the larger figure, so one of 5% of the exact figure can be only 4.8%.
    shown = next((one for one in candidates if relative_gap(one.key) > 0.045), candidates[0])
    caution = result_cautions.ROLL_UP_OFF(
        indicator=Formatted(shown.key, tr(shown.label)),
        rolled_up=Formatted(getattr(result, shown.key), shown.text_with_unit(result)),
        exact=Formatted(getattr(exact, shown.key), shown.text_with_unit(exact)),
    )
    if not result.roll_up_gaps:
        return caution
    gap = result.roll_up_gaps[0]  # The widest is first.
    reason = result_cautions.ROLL_UP_MEAN_LIFE_OFF(
        element=gap.id,
        rolled_up=Formatted(gap.rolled_up, time_text(gap.rolled_up)),
        exact=Formatted(gap.exact, time_text(gap.exact)),
    )
    return caution.at(gap.id).with_message(f"{caution} {reason}")


def _merge(alike: Sequence[Diagnostic]) -> Diagnostic:
    """Return one caution for those of several variants that differ at most in their elements."""
    if len({caution.labels for caution in alike}) == 1:
        return alike[0]
    labels = tuple(dict.fromkeys(label for caution in alike for label in caution.labels))
    ids = tuple(dict.fromkeys(element for caution in alike for element in caution.elements))
    message = tr(
        "Depending on the variant, {ids}: {cause}", ids=join_names(labels), cause=alike[0].cause
    )
    return replace(alike[0], elements=ids, labels=labels, message=message)


def name_variants(labels: Sequence[str], all_labels: Iterable[str]) -> str:
    """Return words that name the variants with these labels, or nothing if that is all of them.

    If they are over two thirds of all, the words are “All but” and the names of the others.
    """
    if not (others := [label for label in all_labels if label not in labels]):
        return ""
    if len(labels) > 2 * len(others):
        return tr("All but {names}", names=join_names(others, len(others)))
    return join_names(labels, _MAX_VARIANTS_NAMED)
