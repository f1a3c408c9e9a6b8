"""The finding of the spares optimiser."""

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.spares import SPARES
from ismpn_desktop.summary.optimisers import wording

_GOAL = "availability"
_ZOOM = 2
"""The closer chart shows kits with up to this many times the downtime of the chosen one."""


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
    elif not unlimited.figures.shortfall(target):
        text = _(
            "The runs are too few to show that any kit reaches {target}%, though unlimited spares "
            "give {unlimited}%. The kit below costs {money} and should come close to that."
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
        sentences.append(tr("The search was not exhaustive: a cheaper kit may exist."))
    if count := outcome.left_out.get("too_close"):
        text = _("Cheaper kits that are too close to the target to tell in these runs: {count}.")
        sentences.append(tr(text, count=count))
    if any(element.site for element in structure.elements):
        sentences.append(tr("Each site holds this kit. The depot's stock is left as it is."))
    kit = Table(tr("The kit"), (tr("Stock"), tr("Spares"), tr("Now")), _kit_rows(best, structure))
    named = [
        (tr("This kit, for {money}", money=values["money"]), best),
        (tr("As it is now, for {money}", money=format_number(now.value)), now),
        (tr("Unlimited spares"), unlimited),
    ]
    confirmed = wording.options_table(tr("On fresh random numbers"), tr("Kit"), named, _GOAL)
    whole = _chart(tr("Availability against money in stock"), outcome, 0.0)
    near = _chart(tr("Near the target"), outcome, 1 - _ZOOM * (1 - best.figures.availability.value))
    charts = (whole, near) if 1 < len(near.series[0].x) < len(whole.series[0].x) else (whole,)
    return Finding(tr(SPARES.title), tuple(sentences), (kit, confirmed), charts)


def _chart(title: str, outcome: Outcome, lowest: float) -> Chart:
    """Of the kits whose availability is at least `lowest`."""
    kits, now = (
        [option for option in options if option.figures.availability.value >= lowest]
        for options in (outcome.options, [outcome.reference])
    )
    money = [option.value for option in (outcome.best, *kits, *now)]
    target = [100 * (outcome.least_availability or 0.0)] * 2
    lines = [
        wording.curve(tr("Best kit for the money"), kits, _GOAL),
        Series(tr("Target"), [min(money), max(money)], target, "dashed"),
        wording.curve(tr("Chosen"), [outcome.best], _GOAL, marks=True),
    ]
    if now:
        lines.append(wording.curve(tr("As it is now"), now, _GOAL, marks=True))
    return Chart(title, tr("Money in stock"), tr(wording.HEADINGS[_GOAL]), tuple(lines))


def _kit_rows(kit: Option, structure: Structure) -> list[tuple[str, str, str]]:
    """Elements with one part number share a row."""
    rows = {}
    for i, values in kit.change.overrides.items():
        element = structure[i] if i in structure else Element(id=i)
        spares = structure.value(element, "spares")
        now = tr("unlimited") if spares is None else str(spares)
        row = element.part_number or element.label, str(values.get("spares")), now
        rows[element.part_number or (i,)] = row
    return list(rows.values())
