"""What the optimisers' findings have in common."""

from collections.abc import Sequence
from typing import Literal

from ismpn_desktop.model.figures import Series, Table
from ismpn_desktop.model.numbers import format_number, format_short_of_whole
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.optimisers.answer import Option, Outcome
from ismpn_desktop.studies.optimisers.trials import Figures, significant
from ismpn_desktop.summary.estimates import format_estimate

HEADINGS = {
    "mtbf": _("MTBF T₀, h"),
    "mttr": _("MTTR Tᵣ, h"),
    "cost_per_hour": _("Cost per hour cₑ"),
    "availability": _("Availability, %"),
    "life_cycle_cost": _("Life-cycle cost"),
    "backorders": _("Backorders"),
}
_CHANGES = {
    "mtbf": _("Change in MTBF, h"),
    "mttr": _("Change in MTTR, h"),
    "cost_per_hour": _("Change in cost per hour"),
    "availability": _("Change in availability, points"),
    "life_cycle_cost": _("Change in life-cycle cost"),
}
INDICATORS = tuple(HEADINGS)[:4]

_VALUES = {
    "mtbf": _("MTBF is {value} h against {reference} h, a paired difference of {difference} h."),
    "mttr": _("MTTR is {value} h against {reference} h, a paired difference of {difference} h."),
    "cost_per_hour": _(
        "The cost per hour is {value} against {reference}, a paired difference of {difference}."
    ),
    "availability": _(
        "Availability is {value}% against {reference}%, a paired difference of {difference} points."
    ),
    "life_cycle_cost": _(
        "The life-cycle cost is {value} against {reference}, a paired difference of {difference}."
    ),
}


def scale(goal: str) -> float:
    return 100.0 if goal == "availability" else 1.0


def shown(figures: Figures, goal: str) -> str:
    return format_estimate(figures[goal], scale(goal))


def signed(difference: Estimate | None, goal: str) -> str:
    plus = "+" if difference and difference.value > 0 else ""
    return plus + format_estimate(difference, scale(goal))


def percent(share: float) -> str:
    return format_short_of_whole(100 * share, 10)


def change_heading(goal: str) -> str:
    return tr(_CHANGES[goal])


def against_reference(outcome: Outcome) -> str:
    goal, best = outcome.goal, outcome.best
    return tr(
        _VALUES[goal],
        value=shown(best.figures, goal),
        reference=shown(outcome.reference.figures, goal),
        difference=signed(best.differences[goal], goal),
    )


def doubts(outcome: Outcome, names: Sequence[str]) -> list[str]:
    """What the fresh numbers did not confirm. `names` are the finalists'."""
    found = []
    moved = outcome.best.change != outcome.reference.change
    if moved and not significant(outcome.best.differences[outcome.goal]):
        found.append(tr("That difference is not significant."))
    if names[1:] and not significant(outcome.lead):
        text = tr("The difference from the next best is not significant: {name}.", name=names[1])
        found.append(text)
    return found


def floor_doubts(outcome: Outcome) -> list[str]:
    """Whether fresh numbers bear out that the best meets the wanted availability."""
    least, found = outcome.least_availability, outcome.best.figures.availability
    if not least or not outcome.attainable or not outcome.best.figures.shortfall(least):
        return []
    if (found.high or 1.0) < least:
        text = _("On fresh random numbers it misses {least}%. Ask for a finer precision.")
    else:
        text = _("On fresh random numbers it is too close to {least}% to be sure of meeting it.")
    return [tr(text, least=percent(least))]


def method_sentence(outcome: Outcome) -> str:
    text = _(
        "Method: {method}. Figures are means over {horizon} operating hours from new, with 95% "
        "intervals. Candidates tried on common random numbers: {tried}; runs of each: {runs}; "
        "runs to confirm on fresh numbers: {fresh}."
    )
    if outcome.horizon_in == "calendar":
        text = _(
            "Method: {method}. Figures are means over {horizon} calendar hours from new, with 95% "
            "intervals. Candidates tried on common random numbers: {tried}; runs of each: {runs}; "
            "runs to confirm on fresh numbers: {fresh}."
        )
    return tr(
        text,
        method=tr(METHODS[outcome.method]),
        horizon=format_number(outcome.horizon),
        tried=outcome.tried,
        runs=outcome.runs,
        fresh=outcome.fresh_runs,
    )


def options_table(
    title: str, heading: str, named: Sequence[tuple[str, Option]], goal: str
) -> Table:
    """The goal and its change come first, so that they show without scrolling."""
    others = [name for name in INDICATORS if name != goal]
    rows = [
        (
            name,
            shown(option.figures, goal),
            signed(option.differences[goal], goal),
            *(shown(option.figures, other) for other in others),
        )
        for name, option in named
    ]
    headings = (tr(HEADINGS[goal]), tr("Paired change"), *(tr(HEADINGS[o]) for o in others))
    return Table(title, (heading, *headings), rows)


def series(
    name: str,
    points: Sequence[tuple[float, Figures]],
    goal: str,
    style: Literal["line", "dashed", "steps", "points", "bars"] = "line",
) -> Series:
    """Without the points at which no failure was seen to give a value."""
    known = [(x, e) for x, figures in points if (e := figures[goal]) and not e.is_lower_bound]
    values, lows, highs = (
        [scale(goal) * (e.value if (y := getattr(e, end)) is None else y) for _x, e in known]
        for end in ("value", "low", "high")
    )
    return Series(name, [x for x, _e in known], values, style, lows, highs)


def curve(name: str, options: Sequence[Option], goal: str, marks: bool = False) -> Series:
    points = [(option.value, option.figures) for option in options]
    return series(name, points, goal, "points" if marks else "line")


def saving(option: Option, outlay: float = 0.0) -> str:
    """By how much it lowers the life-cycle cost, with `outlay` left out of that."""
    net = option.differences.life_cycle_cost
    low, high = (None if end is None else outlay - end for end in (net.high, net.low))
    return format_estimate(Estimate(outlay - net.value, low, high))
