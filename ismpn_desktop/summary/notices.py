"""Notices of what a reader must know before trusting a variant's figures.

Many concern the roll-up, which is the article's DN approximation of an assembly's life.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_exact
from ismpn_desktop.model.results import Indicators, Result
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, UNAVAILABILITY
from ismpn_desktop.summary.remarks import Remark, over_variants
from ismpn_desktop.summary.variant_status import VariantCheck, VariantStatus

_MOST_WARNINGS, _MOST_NAMED = 8, 10


@dataclass(frozen=True)
class Notice:
    """One thing that the reader should know about a variant's figures."""

    mark: str
    """A word or two for the comparison table. Empty if the notice is only for information."""
    text: str
    remark: Remark | None = None
    """The warning about the inputs that this notice passes on, if it is one."""

    @property
    def brief(self) -> str:
        """The text, or just a count if it is a warning about several elements."""
        if self.remark and self.remark.elements[1:]:
            count = len(self.remark.elements)
            return tr("Elements with a warning, under Problems: {count}.", count=count)
        return self.text

    @property
    def gist(self) -> str:
        """A key that is the same for notices that differ only in the elements that they name."""
        return self.remark.cause if self.remark else self.text


def notices(row: VariantStatus) -> list[Notice]:
    """Return the notices about one row, the gravest first."""
    collected = []
    if row.check.blocked_by:
        text = tr("It cannot run. {problem}", problem=row.check.blocked_by)
        collected.append(Notice(tr("stale, blocked") if row.check.stale else tr("blocked"), text))
    if row.check.stale:
        collected.append(Notice(tr("stale"), stale_warning()))
    if row.current_result:
        collected += result_notices(row.current_result) + input_notices(row.check)
    if row.current_result and row.current_result.compared and row.check.approximate:
        text = tr("The roll-up is within 5% of the exact method, and cannot tell smaller changes.")
        collected.append(Notice("", text))
    return sorted(collected, key=lambda notice: not notice.mark)


def all_notices(rows: Iterable[VariantStatus]) -> list[str]:
    """Return each notice once, prefixed by the variants that it concerns unless that is all."""
    rows = [row for row in rows if not row.is_exact_companion]
    by_gist: dict[str, dict[str, Notice]] = {}
    for row in rows:
        for notice in () if row.live else notices(row):
            by_gist.setdefault(notice.gist, {})[row.label] = notice
    texts = []
    for gist, by_label in by_gist.items():
        row_remarks = [notice.remark for notice in by_label.values() if notice.remark]
        texts.append(
            _whose(list(by_label), rows) + (over_variants(row_remarks) if row_remarks else gist)
        )
    return texts


def caution(row: VariantStatus) -> str:
    """Return the warning for a view of one result's details, or empty if none is needed.

    Such a view has no exact details to show beside those of a roll-up.
    """
    if row.check.stale:
        return stale_warning()
    if row.roll_up_is_off:
        return tr("These details rest on the roll-up, which is over 5% off. Run the exact method.")
    return _not_compared() if row.result and not row.result.compared else ""


def stale_warning() -> str:
    """Return the sentence that marks a simulation's result as out of date."""
    return tr("These results are stale: the inputs have changed since the run.")


def stale_answer() -> str:
    """Return the sentence that marks a study's or an optimiser's answer as out of date."""
    return tr("Stale: the inputs have changed since this was found.")


def result_notices(result: Result) -> list[Notice]:
    """Return the notices about how a result was obtained and how precise it is."""
    collected = []
    if result.exact:
        collected.append(Notice(tr("rough roll-up"), _roll_up(result, result.exact)))
    elif not result.compared:
        collected.append(Notice(tr("run again"), _not_compared()))
    if result.mtbf.is_lower_bound:
        text = tr(
            "No failure was seen: MTBF is a 95% lower bound, MTTR is unknown, and the cost and "
            "the availability leave failures out."
        )
        collected.append(Notice(tr("no failure"), text))
    elif not result.precise:
        text = tr(
            "The precision of {precision}% was out of reach, so the run stopped short of it. The "
            "intervals shown hold.",
            precision=format_exact(result.settings.precision),
        )
        collected.append(Notice(tr("imprecise"), text))
    if result.runs == 1:
        collected.append(Notice(tr("single run"), tr("A single run gives no intervals.")))
    if result.side_trips:
        text = tr(
            "Stops are too rare to wait for, so they were estimated by importance sampling. The "
            "intervals allow for that."
        )
        collected.append(Notice("", text))
    if result.combined_exactly:
        text = tr(
            "The article's roll-up does not cover these, so their parts were combined exactly: "
            "{elements}.",
            elements=join_names(result.combined_exactly),
        )
        collected.append(Notice("", text))
    return collected


def wanting_exact(rows: Iterable[VariantStatus]) -> list[str]:
    """Return the variants whose roll-up is off and which have no up-to-date exact result."""
    current = [result for row in rows if (result := row.current_result)]
    exact = {result.name for result in current if result.settings.method == "exact"}
    return [result.name for result in current if result.exact and result.name not in exact]


def input_notices(check: VariantCheck) -> list[Notice]:
    """Return the first few warnings about a variant's inputs, and a count of the rest."""
    marks = (
        [tr("untyped values: {count}", count=check.assumed_count)] if check.assumed_count else []
    )
    if count := sum(len(warning.elements) or 1 for warning in check.warnings[len(marks) :]):
        marks.append(tr("warnings: {count}", count=count))
    shown = check.warnings[:_MOST_WARNINGS]
    collected = [
        Notice(mark, remark.text, remark)
        for mark, remark in zip(marks + [""] * _MOST_WARNINGS, shown, strict=False)
    ]
    if (others := len(check.warnings) - _MOST_WARNINGS) > 0:
        text = tr("More warnings, listed under Problems: {count}.", count=others)
        collected.append(Notice("", text))
    return collected


def _not_compared() -> str:
    return tr(
        "This roll-up was saved by an earlier version, which did not check it against the exact "
        "method. It may be far off: run it again."
    )


def _roll_up(result: Result, exact: Indicators) -> str:
    """Return the warning that the roll-up is off, with an indicator and the element most to
    blame.
    """

    def gap(key: str) -> float:
        ours, true = (
            estimate.value if (estimate := getattr(item, key)) else 0 for item in (result, exact)
        )
        return abs(ours - true) / (max(ours, true) or 1)

    candidates = (*ARTICLE_INDICATORS, UNAVAILABILITY)
    widest = next((item for item in candidates if gap(item.key) > 0.045), candidates[0])
    text = tr(
        "The roll-up is over 5% off, so go by the exact figures. {indicator}: {rolled_up} by the "
        "roll-up, {exact} exactly.",
        indicator=tr(widest.label),
        rolled_up=widest.text_with_unit(result),
        exact=widest.text_with_unit(exact),
    )
    if not result.roll_up_gaps:
        return text
    cause = result.roll_up_gaps[0]
    reason = tr(
        "It gives {element} a mean life of {rolled_up}, where the exact one is {exact}.",
        element=cause.id,
        rolled_up=time_text(cause.rolled_up),
        exact=time_text(cause.exact),
    )
    return f"{text} {reason}"


def _whose(labels: list[str], rows: Sequence[VariantStatus]) -> str:
    """Return a prefix that names the rows with these labels, or empty if that is all the rows."""
    if not (others := [row.label for row in rows if row.label not in labels]):
        return ""
    if len(labels) > 2 * len(others):
        return tr("All but {names}", names=join_names(others, len(others))) + ": "
    return join_names(labels, _MOST_NAMED) + ": "
