"""What a reader must know before trusting a variant's figures."""

from collections.abc import Iterable
from dataclasses import dataclass

from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.summary.standings import Standing


@dataclass(frozen=True)
class Notice:
    mark: str
    """A word or two for the comparison table. Empty: merely worth knowing."""
    text: str


def notices(row: Standing) -> list[Notice]:
    """The gravest first."""
    found = []
    if row.check.blocked_by:
        text = tr("It cannot run. {problem}", problem=row.check.blocked_by)
        found.append(Notice(tr("stale, blocked") if row.check.stale else tr("blocked"), text))
    if row.check.stale:
        found.append(Notice(tr("stale"), stale_warning()))
    return found + (result_notices(row.fresh) if row.fresh else [])


def stale_warning() -> str:
    return tr("These results are stale: the inputs have changed since the run.")


def result_notices(result: Result) -> list[Notice]:
    found = []
    if not result.failures:
        text = tr(
            "No failure was seen: T₀ is a 95% lower bound, T_r is unknown, and c_e and A leave "
            "failures out."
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
    if result.roll_up_gaps:
        found.append(_roll_up(result))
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
    return [result.name for result in fresh if result.roll_up_gaps and result.name not in exact]


def _roll_up(result: Result) -> Notice:
    widest = result.roll_up_gaps[0]
    text = tr(
        "The roll-up is over 5% off for: {elements}. It gives {element} a mean life of "
        "{rolled_up} h, where the exact one is {exact} h.",
        elements=listed([each.id for each in result.roll_up_gaps]),
        element=widest.id,
        rolled_up=format_number(widest.rolled_up),
        exact=format_number(widest.exact),
    )
    return Notice(tr("rough roll-up"), text)
