"""What a reader must know before trusting a variant's figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ismpn_desktop.model.display import time_text
from ismpn_desktop.model.numbers import format_typed
from ismpn_desktop.model.results import Indicators, Result
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.indicators import ARTICLE_INDICATORS, UNAVAILABILITY
from ismpn_desktop.summary.remarks import Remark, over_variants
from ismpn_desktop.summary.standings import Check, Standing

_MOST_WARNINGS, _MOST_NAMED = 8, 10


@dataclass(frozen=True)
class Notice:
    mark: str
    """A word or two for the comparison table. Empty: merely worth knowing."""
    text: str
    remark: Remark | None = None
    """If it is a warning about the inputs."""

    @property
    def brief(self) -> str:
        if self.remark and self.remark.elements[1:]:
            count = len(self.remark.elements)
            return tr("Elements with a warning, under Problems: {count}.", count=count)
        return self.text

    @property
    def gist(self) -> str:
        """The same for notices that differ only in the elements that they name."""
        return self.remark.cause if self.remark else self.text


def notices(row: Standing) -> list[Notice]:
    """The gravest first."""
    found = []
    if row.check.blocked_by:
        text = tr("It cannot run. {problem}", problem=row.check.blocked_by)
        found.append(Notice(tr("stale, blocked") if row.check.stale else tr("blocked"), text))
    if row.check.stale:
        found.append(Notice(tr("stale"), stale_warning()))
    if row.fresh:
        found += result_notices(row.fresh) + input_notices(row.check)
    if row.fresh and row.fresh.compared and row.check.approximate:
        text = tr("The roll-up is within 5% of the exact method, and cannot tell smaller changes.")
        found.append(Notice("", text))
    return sorted(found, key=lambda notice: not notice.mark)


def all_notices(rows: Iterable[Standing]) -> list[str]:
    """Each once, after the variants that it concerns unless that is all of them."""
    rows = [row for row in rows if not row.beside]
    alike: dict[str, dict[str, Notice]] = {}
    for row in rows:
        for notice in () if row.live else notices(row):
            alike.setdefault(notice.gist, {})[row.label] = notice
    told = []
    for gist, by_label in alike.items():
        found = [notice.remark for notice in by_label.values() if notice.remark]
        told.append(_whose(list(by_label), rows) + (over_variants(found) if found else gist))
    return told


def caution(row: Standing) -> str:
    """For a view of one result's details, which has no exact ones to set beside them."""
    if row.check.stale:
        return stale_warning()
    if row.rough:
        return tr("These details rest on the roll-up, which is over 5% off. Run the exact method.")
    return _not_compared() if row.result and not row.result.compared else ""


def stale_warning() -> str:
    return tr("These results are stale: the inputs have changed since the run.")


def stale_answer() -> str:
    return tr("Stale: the inputs have changed since this was found.")


def result_notices(result: Result) -> list[Notice]:
    found = []
    if result.exact:
        found.append(Notice(tr("rough roll-up"), _roll_up(result, result.exact)))
    elif not result.compared:
        found.append(Notice(tr("run again"), _not_compared()))
    if result.mtbf.is_lower_bound:
        text = tr(
            "No failure was seen: MTBF is a 95% lower bound, MTTR is unknown, and the cost and "
            "the availability leave failures out."
        )
        found.append(Notice(tr("no failure"), text))
    elif not result.precise:
        text = tr(
            "The precision of {precision}% was out of reach, so the run stopped short of it. The "
            "intervals shown hold.",
            precision=format_typed(result.settings.precision),
        )
        found.append(Notice(tr("imprecise"), text))
    if result.runs == 1:
        found.append(Notice(tr("single run"), tr("A single run gives no intervals.")))
    if result.side_trips:
        text = tr(
            "Stops are too rare to wait for, so they were estimated by importance sampling. The "
            "intervals allow for that."
        )
        found.append(Notice("", text))
    if result.combined_exactly:
        text = tr(
            "The article's roll-up does not cover these, so their parts were combined exactly: "
            "{elements}.",
            elements=listed(result.combined_exactly),
        )
        found.append(Notice("", text))
    return found


def wanting_exact(rows: Iterable[Standing]) -> list[str]:
    """The variants whose roll-up is off, and which have no exact result to set beside it."""
    fresh = [result for row in rows if (result := row.fresh)]
    exact = {result.name for result in fresh if result.settings.method == "exact"}
    return [result.name for result in fresh if result.exact and result.name not in exact]


def input_notices(check: Check) -> list[Notice]:
    marks = [tr("untyped values: {count}", count=check.assumed)] if check.assumed else []
    if count := sum(len(each.elements) or 1 for each in check.warnings[len(marks) :]):
        marks.append(tr("warnings: {count}", count=count))
    shown = check.warnings[:_MOST_WARNINGS]
    found = [
        Notice(mark, remark.text, remark)
        for mark, remark in zip(marks + [""] * _MOST_WARNINGS, shown, strict=False)
    ]
    if (others := len(check.warnings) - _MOST_WARNINGS) > 0:
        text = tr("More warnings, listed under Problems: {count}.", count=others)
        found.append(Notice("", text))
    return found


def _not_compared() -> str:
    return tr(
        "This roll-up was saved by an earlier version, which did not check it against the exact "
        "method. It may be far off: run it again."
    )


def _roll_up(result: Result, exact: Indicators) -> str:
    """With the first indicator that is off, and the element that may be to blame."""

    def gap(key: str) -> float:
        ours, true = (
            found.value if (found := getattr(each, key)) else 0 for each in (result, exact)
        )
        return abs(ours - true) / (max(ours, true) or 1)

    candidates = (*ARTICLE_INDICATORS, UNAVAILABILITY)
    widest = next((each for each in candidates if gap(each.key) > 0.045), candidates[0])
    text = tr(
        "The roll-up is over 5% off, so go by the exact figures. {indicator}: {rolled_up} by the "
        "roll-up, {exact} exactly.",
        indicator=tr(widest.label),
        rolled_up=widest.spelt(result),
        exact=widest.spelt(exact),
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


def _whose(labels: list[str], rows: Sequence[Standing]) -> str:
    if not (others := [row.label for row in rows if row.label not in labels]):
        return ""
    if len(labels) > 2 * len(others):
        return tr("All but {names}", names=listed(others, len(others))) + ": "
    return listed(labels, _MOST_NAMED) + ": "
