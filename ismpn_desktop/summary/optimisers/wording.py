"""The sentences, tables and chart series that the optimisers' sections share.

A goal is the key of the indicator being optimised, such as "mtbf". An option is a candidate that
was simulated. Its paired difference from the reference option is measured on common random numbers.
The best few options, the finalists, are then confirmed on fresh random numbers.

The reference is the design as it is or, for maintenance, running to failure. An outcome is all that
one search found.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Series, Table
from ismpn_desktop.formatting.numbers import format_without_rounding_up
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.studies.optimisers.answer import Option, Outcome, Untried
from ismpn_desktop.studies.optimisers.trials import Figures, significant
from ismpn_desktop.summary.costs import life_cycle_table
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.indicators import AVAILABILITY, COST, LIFE_CYCLE_COST, MTBF, MTTR
from ismpn_desktop.summary.units import UNIT_OF, DisplayUnit, choose_display_unit, with_axis_units

GOALS = {each.key: each for each in (MTBF, MTTR, COST, AVAILABILITY, LIFE_CYCLE_COST)}
"""The indicators that can be optimised, by their keys."""
HEADINGS = {key: each.label for key, each in GOALS.items()} | {"backorders": _("Backorders")}
"""The untranslated heading of each goal."""
_CHANGES = {
    "mtbf": _("Change in MTBF"),
    "mttr": _("Change in MTTR"),
    "cost_per_hour": _("Change in cost per hour"),
    "availability": _("Change in availability, points"),
    "life_cycle_cost": _("Change in life-cycle cost"),
}
INDICATORS = tuple(HEADINGS)[:4]
"""The keys of the four indicators that are shown whatever the goal is."""

_MAX_UNTRIED_NAMED = 20
"""The most options that one sentence names as not tried. JSON lists them all."""
_COMPARISONS = {
    "mtbf": _("MTBF is {value} against {reference}, a paired difference of {difference}."),
    "mttr": _("MTTR is {value} against {reference}, a paired difference of {difference}."),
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


def goal_scale(goal: str) -> float:
    """Return 100 for a goal that is shown in per cent, and otherwise 1."""
    return 100.0 if goal == "availability" else 1.0


def goal_unit(goal: str, estimates: Iterable[Estimate | None]) -> DisplayUnit:
    """Return the display unit that suits these estimates of the goal."""
    return choose_display_unit(
        UNIT_OF.get(goal, ""), (estimate.value for estimate in estimates if estimate)
    )


def format_goal(figures: Figures, goal: str, unit: DisplayUnit | None = None) -> str:
    """Return the goal's estimate as text: a bare number in `unit`, or else with a suitable unit.

    Availability is in per cent, without the sign.
    """
    if unit is None:
        return (chosen_unit := goal_unit(goal, [figures[goal]])).append_to(
            format_goal(figures, goal, chosen_unit)
        )
    return format_estimate(figures[goal], goal_scale(goal) * unit.factor)


def format_difference(
    difference: Estimate | None, goal: str, unit: DisplayUnit | None = None
) -> str:
    """Return a signed difference as text: a bare number in `unit`, or else with a suitable unit.

    A difference in availability is in percentage points.
    """
    if unit is None:
        return (chosen_unit := goal_unit(goal, [difference])).append_to(
            format_difference(difference, goal, chosen_unit)
        )
    plus = "+" if difference and difference.value > 0 else ""
    return plus + format_estimate(difference, goal_scale(goal) * unit.factor)


def format_per_cent(share: float) -> str:
    """Return a fraction as a number of per cent, without the sign and never rounded up to 100."""
    return format_without_rounding_up(100 * share, 10)


def change_heading(goal: str) -> str:
    """Return the translated heading for a change in the goal."""
    return tr(_CHANGES[goal])


def against_reference(outcome: Outcome) -> str:
    """Return the sentence that compares the best option with the reference in the goal."""
    goal, best = outcome.goal, outcome.best
    return tr(
        _COMPARISONS[goal],
        value=format_goal(best.figures, goal),
        reference=format_goal(outcome.reference.figures, goal),
        difference=format_difference(best.differences[goal], goal),
    )


def significance_cautions(outcome: Outcome, names: Sequence[str]) -> Iterator[Diagnostic]:
    """Yield warnings if the best is not significantly better than the reference or the next best.

    `names` are those of the finalists, the best first. The first warning is skipped if the best is
    the reference itself.
    """
    differs = outcome.best.change != outcome.reference.change
    if differs and not significant(outcome.best.differences[outcome.goal]):
        yield optimiser_cautions.GAIN_NOT_SIGNIFICANT()
    # `lead` is the best finalist's goal less the second's.
    if len(names) > 1 and not significant(outcome.lead):
        yield optimiser_cautions.LEAD_NOT_SIGNIFICANT(name=names[1])


def availability_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield a warning if fresh random numbers do not confirm the availability that was wanted.

    It is confirmed if its whole interval reaches the target. There is no warning if no availability
    was wanted, or if the search itself found none that is high enough.
    """
    least, availability = outcome.least_availability, outcome.best.figures.availability
    if not least or not outcome.attainable or not outcome.best.figures.shortfall(least):
        return
    wanted = Formatted(100 * least, format_per_cent(least))
    if (availability.high or 1.0) < least:
        yield optimiser_cautions.AVAILABILITY_MISSED_ON_CONFIRMATION(least=wanted)
    else:
        yield optimiser_cautions.AVAILABILITY_TOO_CLOSE_TO_CONFIRM(least=wanted)


def untried_cautions(outcome: Outcome, name: Callable[[Untried], str]) -> Iterator[Diagnostic]:
    """Yield a warning for each reason why options could not be tried, which names them all."""
    names_by_reason: dict[str, dict[str, None]] = {}
    for option in outcome.untried:
        names_by_reason.setdefault(option.message, {})[name(option)] = None
    for reason, names in names_by_reason.items():
        named = listing(list(names), _MAX_UNTRIED_NAMED)
        yield optimiser_cautions.OPTIONS_NOT_TRIED(names=named, reason=reason)


def method_sentence(outcome: Outcome) -> str:
    """Return the sentences that give the search's method and numbers of runs."""
    return tr(
        "Method: {method}. Figures are means with 95% intervals. Candidates tried on common random "
        "numbers: {tried}; runs of each: {runs}; runs to confirm on fresh numbers: {fresh}.",
        method=tr(METHODS[outcome.method]),
        tried=outcome.tried,
        runs=outcome.runs,
        fresh=outcome.fresh_runs,
    )


def options_table(
    title: str, heading: str, named: Sequence[tuple[str, Option]], goal: str, without: str = ""
) -> Table:
    """Build a table of the named options' indicators, except the one whose key is `without`.

    The goal and its paired difference come first, so that they show without scrolling.
    """
    others = [name for name in INDICATORS if name not in (goal, without)]
    units = {key: goal_unit(key, (o.figures[key] for _, o in named)) for key in (goal, *others)}
    rows = [
        (
            name,
            format_goal(option.figures, goal, units[goal]),
            format_difference(option.differences[goal], goal, units[goal]),
            *(format_goal(option.figures, other, units[other]) for other in others),
        )
        for name, option in named
    ]
    first, *rest = (unit.heading(tr(HEADINGS[key])) for key, unit in units.items())
    return Table(title, (heading, first, units[goal].heading(tr("Paired change")), *rest), rows)


def with_goal_units(chart: Chart, goal: str, x: str = "") -> Chart:
    """Return the chart with the goal's unit on its y axis, and the unit `x` on its x axis."""
    return with_axis_units(chart, x, UNIT_OF.get(goal, ""))


def goal_series(
    name: str,
    points: Sequence[tuple[float, Figures]],
    goal: str,
    style: Literal["line", "dashed", "steps", "points", "bars"] = "line",
) -> Series:
    """Build a series of the goal's estimates with their intervals, from pairs of x and figures.

    A point is left out if its estimate is missing or is only a bound, as when nothing failed.
    """
    known = [
        (x, estimate)
        for x, figures in points
        if (estimate := figures[goal]) and not estimate.is_lower_bound
    ]
    # An end that the interval lacks is drawn at the value itself.
    values, lows, highs = (
        [
            goal_scale(goal) * (estimate.value if (y := getattr(estimate, end)) is None else y)
            for _x, estimate in known
        ]
        for end in ("value", "low", "high")
    )
    return Series(name, [x for x, _e in known], values, style, lows, highs)


def options_series(name: str, options: Sequence[Option], goal: str, marks: bool = False) -> Series:
    """Build a series of the goal against each option's `value`: points if `marks`, else a line.

    An option's `value` is the money that it spends, or the interval or input that it tries.
    """
    points = [(option.value, option.figures) for option in options]
    return goal_series(name, points, goal, "points" if marks else "line")


def life_cycle_parts(outcome: Outcome, heading: str, best_label: str) -> tuple[Table, ...]:
    """Return the table of the parts of the life-cycle cost, as it is and with the best change.

    There is no table if the answer did not record them.
    """
    if not outcome.fixed_costs:
        return ()
    now, then = outcome.fixed_costs
    designs = [(tr("As it is now"), outcome.reference.figures.life_cycle_cost, now)]
    if outcome.best.change:
        designs.append((best_label, outcome.best.figures.life_cycle_cost, then))
    title = tr("The parts of the life-cycle cost")
    return (replace(life_cycle_table(heading, designs), title=title),)


def format_saving(option: Option, outlay: float = 0.0) -> str:
    """Return, as text, how much the option lowers the life-cycle cost. A rise is negative.

    The saving is net of the option's outlay. Pass that as `outlay` to add it back and get the gross
    saving.
    """
    net = option.differences.life_cycle_cost
    low, high = (None if end is None else outlay - end for end in (net.high, net.low))
    return format_estimate(Estimate(outlay - net.value, low, high))
