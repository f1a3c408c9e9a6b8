"""The section on the spares optimiser, which finds the cheapest kit that reaches a target.

A kit is a number of spares for each stock, and an option's `value` is its cost. The target is an
availability, or a limit on backorders: the mean number of jobs that are waiting for a spare.

An option is a simulated kit, whose `change.overrides` holds its numbers of spares by element id.
The outcome's two finalists are the best kit and then unlimited spares, and its `reference` is the
present stocks. It is `attainable` if a kit was shown to reach the target. A kit's shortfall is its
backorders or its unavailability.

An element's `effective_value` of an input is its own, or else that of the stock which it names. A
number of spares that is `None` means an unlimited stock.
"""

import math
from collections.abc import Iterator

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import money_text, price_heading
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.spares import SPARES
from ismpn_desktop.studies.optimisers.trials import BACKORDERS
from ismpn_desktop.summary.optimisers import wording

_ZOOM = 2
"""The close-up chart shows kits with up to this many times the chosen kit's shortfall."""


def spares_kit_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on the best kit, beside the present stocks and unlimited ones."""
    outcome = answer.outcome
    best, unlimited, now = outcome.best, outcome.finalists[-1], outcome.reference
    headline = _backorder_headline if outcome.goal == BACKORDERS else _availability_headline
    sentences = (headline(outcome), *messages(spares_cautions(answer, structure)))
    # A stock that is unlimited now has no cost, and would seem to buy the most for nothing.
    present_has_cost = all(
        structure.effective_value(structure[i], name) is not None
        for i, values in best.change.overrides.items()
        for name in ("spares", "depot_spares")
        if name in values and i in structure
    )
    present = (
        _("As it is now, for {money}")
        if present_has_cost
        else _("As it is now, with unlimited stocks")
    )
    named = [
        (tr("This kit, for {money}", money=money_text(best.value)), best),
        (tr(present, money=money_text(now.value)), now),
        (tr("Unlimited spares"), unlimited),
    ]
    confirmed = wording.options_table(tr("On fresh random numbers"), tr("Kit"), named, outcome.goal)
    title = tr("Availability against the cost of the stock")
    if outcome.goal == BACKORDERS:
        title = tr("Backorders against the cost of the stock")
    full_chart = _chart(title, outcome, math.inf, present_has_cost)
    close_up = _chart(tr("Near the target"), outcome, _ZOOM * _shortfall(best), present_has_cost)
    # The close-up is worth showing if its curve has several kits, but not all of them.
    charts = (
        (full_chart, close_up)
        if 1 < len(close_up.series[0].x) < len(full_chart.series[0].x)
        else (full_chart,)
    )
    return Section(tr(SPARES.title), sentences, (_kit_table(best, structure), confirmed), charts)


def spares_cautions(answer: Answer, structure: Structure) -> Iterator[Diagnostic]:
    """Yield the diagnostics on what the search assumed, and on how sure its kit is."""
    outcome = answer.outcome
    if outcome.goal != BACKORDERS:
        yield from wording.availability_cautions(outcome)
        # If the user gave no target, the search chose one.
        if answer.inputs["target"] is None:
            yield optimiser_cautions.AVAILABILITY_TARGET_ASSUMED()
    elif answer.inputs[BACKORDERS] is None:
        yield optimiser_cautions.BACKORDER_TARGET_ASSUMED()
    if "counted" in outcome.cautions:  # No spare has a price, so each was counted as 1.
        yield optimiser_cautions.SPARES_COUNTED_NOT_PRICED()
    if outcome.attainable and outcome.exhaustive:
        yield optimiser_cautions.KIT_SEARCH_EXHAUSTIVE()
    elif outcome.attainable:
        yield optimiser_cautions.KIT_SEARCH_NOT_EXHAUSTIVE()
    # These are the cheaper kits that were shown neither to reach the target nor to miss it.
    if count := outcome.left_out.get("too_close"):
        yield optimiser_cautions.CHEAPER_KITS_TOO_CLOSE_TO_TELL(count=count)
    # Each copy of an element that is marked as a site has stocks of its own.
    if any(element.site for element in structure.elements):
        yield optimiser_cautions.KIT_HELD_AT_EVERY_SITE()


def _availability_headline(outcome: Outcome) -> str:
    """Return the conclusion about the best kit when the target is an availability."""
    best, unlimited = outcome.best, outcome.finalists[-1]
    target = outcome.least_availability or 0.0
    values = {
        "target": wording.format_per_cent(target),
        "money": money_text(best.value),
        "value": wording.format_goal(best.figures, "availability"),
        "unlimited": wording.format_goal(unlimited.figures, "availability"),
    }
    if outcome.attainable:
        text = _(
            "The cheapest kit found for {target}% costs {money} and gives {value}%. Unlimited "
            "spares give {unlimited}%."
        )
    elif (unlimited.figures.availability.high or 1.0) < target:
        text = _(
            "{target}% is out of reach: even unlimited spares give {unlimited}%. The kit below "
            "costs {money} and comes close to that."
        )
    elif not unlimited.figures.shortfall(target):  # Their whole interval reaches the target.
        text = _(
            "The runs are too few to show that any kit reaches {target}%, though unlimited spares "
            "give {unlimited}%. The kit below costs {money} and should come close to that."
        )
    else:
        text = _(
            "No kit is sure to reach {target}%: even unlimited spares give {unlimited}%. The kit "
            "below costs {money} and comes close to that."
        )
    return tr(text, **values)


def _backorder_headline(outcome: Outcome) -> str:
    """Return the conclusion about the best kit when the target is a limit on backorders."""
    text = _(
        "The cheapest kit found for at most {target} backorders costs {money} and gives {value}."
    )
    if not outcome.attainable:
        text = _(
            "The runs are too few to show that any kit has at most {target} backorders. The kit "
            "below costs {money} and gives {value}."
        )
    values = {
        "target": format_number(outcome.most_backorders or 0),
        "money": money_text(outcome.best.value),
        "value": wording.format_goal(outcome.best.figures, BACKORDERS),
    }
    return tr(text, **values)


def _shortfall(option: Option) -> float:
    """Return the option's backorders if they were estimated, and otherwise its unavailability."""
    backorders = option.figures.backorders
    return backorders.value if backorders else 1 - option.figures.availability.value


def _chart(title: str, outcome: Outcome, most: float, with_present: bool) -> Chart:
    """Build the chart of the goal against cost, for the kits with a shortfall of at most `most`.

    `with_present` adds a point for the present stocks, if they are within that shortfall too.
    """
    kits, now = (
        [option for option in options if _shortfall(option) <= most]
        for options in (outcome.options, [outcome.reference] if with_present else [])
    )
    money, goal = [option.value for option in (outcome.best, *kits, *now)], outcome.goal
    # The two ends of a level line: the limit on backorders, or else the availability in per cent.
    target = [outcome.most_backorders or 100 * (outcome.least_availability or 0.0)] * 2
    lines = [
        wording.options_series(tr("Best kit for the money"), kits, goal),
        Series(tr("Target"), [min(money), max(money)], target, "dashed"),
        wording.options_series(tr("Chosen"), [outcome.best], goal, marks=True),
    ]
    if now:
        lines.append(wording.options_series(tr("As it is now"), now, goal, marks=True))
    return Chart(
        title, price_heading(tr("Cost of the stock")), tr(wording.HEADINGS[goal]), tuple(lines)
    )


def _kit_table(kit: Option, structure: Structure) -> Table:
    """Build the table of the kit's spares and the present ones. A part number has one row.

    The depot's columns appear only if the kit has spares at a depot.
    """
    depots = any("depot_spares" in values for values in kit.change.overrides.values())
    rows = {}
    for i, values in kit.change.overrides.items():
        element = structure[i] if i in structure else Element(id=i)
        row = [element.part_number or element.label]
        for name in ("spares", "depot_spares") if depots else ("spares",):
            now = structure.effective_value(element, name)
            cells = [str(values.get(name)), tr("unlimited") if now is None else str(now)]
            row += cells if name in values else ["", ""]
        # An id is wrapped in a tuple, so that it cannot clash with a part number.
        rows[element.part_number or (i,)] = tuple(row)
    headings = [tr("Stock"), tr("Spares"), tr("Now"), tr("At the depot"), tr("Now at the depot")]
    return Table(tr("The kit"), tuple(headings[: 5 if depots else 3]), list(rows.values()))
