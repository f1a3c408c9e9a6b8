"""The finding of the spares optimiser."""

from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.optimisers.answer import Answer, Option
from ismpn_desktop.studies.optimisers.spares import SPARES
from ismpn_desktop.summary.optimisers import wording

_GOAL = "availability"


def spares_finding(answer: Answer, structure: Structure) -> Finding:
    outcome = answer.outcome
    best, unlimited, now = outcome.best, outcome.finalists[-1], outcome.reference
    target = outcome.least_availability or 0.0
    values = {
        "target": wording.percent(target),
        "money": format_number(best.value),
        "value": wording.shown(best.figures, _GOAL),
        "unlimited": wording.shown(unlimited.figures, _GOAL),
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
    else:
        text = _(
            "No kit is sure to reach {target}%: even unlimited spares give {unlimited}%. The kit "
            "below costs {money} and comes close to that."
        )
    sentences = [tr(text, **values), *wording.floor_doubts(outcome)]
    if answer.inputs["target"] is None:
        sentences.append(
            tr("No target was given, so it allows a tenth more downtime than unlimited spares do.")
        )
    if outcome.attainable and outcome.exhaustive:
        sentences.append(tr("The search was exhaustive: every cheaper kit falls short."))
    elif outcome.attainable:
        sentences.append(tr("The search was not exhaustive: a slightly cheaper kit may exist."))
    kit = Table(tr("The kit"), (tr("Stock"), tr("Spares")), _kit_rows(best, structure))
    named = [
        (tr("This kit, for {money}", money=values["money"]), best),
        (tr("As it is now, for {money}", money=format_number(now.value)), now),
        (tr("Unlimited spares"), unlimited),
    ]
    confirmed = wording.options_table(tr("On fresh random numbers"), tr("Kit"), named, _GOAL)
    ends = [0.0, max(option.value for option in (best, *outcome.options))]
    chart = Chart(
        tr("Availability against money in stock"),
        tr("Money in stock"),
        tr(wording.HEADINGS[_GOAL]),
        (
            wording.curve(tr("Best kit for the money"), outcome.options, _GOAL),
            Series(tr("Target"), ends, [100 * target] * 2, "dashed"),
            wording.curve(tr("Chosen"), [best], _GOAL, marks=True),
            wording.curve(tr("As it is now"), [now], _GOAL, marks=True),
        ),
    )
    return Finding(tr(SPARES.title), tuple(sentences), (kit, confirmed), (chart,))


def _kit_rows(kit: Option, structure: Structure) -> list[tuple[str, float | None]]:
    """Elements with one part number share a row."""
    rows = {}
    for i, values in kit.change.overrides.items():
        number = structure[i].part_number if i in structure else ""
        rows[number, "" if number else i] = (
            number or wording.label(structure, i),
            values.get("spares"),
        )
    return list(rows.values())
