"""The section on the maintenance optimiser, which finds the cheapest preventive policy.

It compares replacement by age, scheduled service and inspection with running to failure. An
option's `kind` is its strategy, and its `value` is the age or interval in hours.

An option is a simulated policy, and its `kind` is "failure" for running to failure, which is also
the `reference` that differences are measured from. The finalists are the policies confirmed on
fresh random numbers, the best first. `answer.inputs` holds what the user gave the optimiser, such
as the ids of the "elements" or the name of the "service" to maintain. An outcome is `attainable` if
some policy keeps the least availability asked for.
"""

from collections.abc import Iterator

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.maintenance import MAINTENANCE, STRATEGIES
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.weak_spots import element_label

_FEW_INTERVALS = 10
"""With fewer intervals than this in the horizon, the best interval depends on where that ends."""
_LEFT_OUT = {
    "age": optimiser_cautions.AGE_REPLACEMENT_LEFT_OUT,
    "service": optimiser_cautions.SERVICE_LEFT_OUT,
    "inspection": optimiser_cautions.INSPECTION_LEFT_OUT,
    "free_inspection": optimiser_cautions.FREE_INSPECTION_LEFT_OUT,
}
"""The note for each reason that a strategy was not tried, in an answer saved by version 1.1."""


def policy_name(option: Option) -> str:
    """Return the option's policy in words, such as “Service every 500 h”."""
    hours = time_text(option.value)
    if option.kind == "age":
        return tr("Replace at age {hours}", hours=hours)
    if option.kind == "service":
        return tr("Service every {hours}", hours=hours)
    if option.kind == "inspection":
        return tr(
            "Inspect every {hours}, replace at wear {threshold}",
            hours=hours,
            threshold=_wear_threshold(option),
        )
    return tr("Run to failure") if option.kind == "failure" else tr("As it is now")


def maintenance_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on the best policy, with the best of each strategy beside it."""
    outcome = answer.outcome
    best, least_availability = outcome.best, outcome.least_availability
    names = list(map(policy_name, outcome.finalists))
    sentences = []
    if least_availability and not outcome.attainable:
        text = _("No policy keeps availability at {least}%. The nearest: {policy}, with {value}%.")
        value = wording.format_goal(best.figures, "availability")
        sentences.append(
            tr(
                text,
                least=wording.format_per_cent(least_availability),
                policy=names[0],
                value=value,
            )
        )
    elif outcome.withheld and not best.change:
        sentences.append(
            tr("Keep the present policy: none that may be advised is shown to cost less.")
        )
    elif best.kind == "failure":
        text = _(
            "Running to failure is best, at {cost} per hour: no maintenance tried costs "
            "significantly less."
        )
        if least_availability:
            text = _(
                "Running to failure is best, at {cost} per hour: no maintenance tried that keeps "
                "the least availability costs significantly less."
            )
        sentences.append(tr(text, cost=wording.format_goal(best.figures, outcome.goal)))
    elif outcome.withheld:
        sentences.append(tr("The best policy that may be advised: {policy}.", policy=names[0]))
    elif least_availability:
        text = _("The cheapest policy with availability of at least {least}%: {policy}.")
        sentences.append(
            tr(text, least=wording.format_per_cent(least_availability), policy=names[0])
        )
    else:
        sentences.append(tr("The cheapest policy: {policy}.", policy=names[0]))
    if best.kind != "failure":
        sentences.append(
            tr(
                "Compared with running to failure. {figures}",
                figures=wording.against_reference(outcome),
            )
        )
    sentences += messages(maintenance_cautions(answer, structure))
    maintained = [element_label(structure, i) for i in answer.inputs["elements"]]
    maintained += filter(None, [answer.inputs["service"].strip()])
    sentences.append(
        tr("Maintained: {names}. The figures are the whole object's.", names=join_names(maintained))
    )
    table = wording.options_table(
        tr("The strategies side by side, on fresh random numbers"),
        tr("Policy"),
        list(zip(names, outcome.finalists, strict=True)),
        outcome.goal,
    )
    charts = (_chart(outcome, tr("Cost against interval"), "cost_per_hour"),)
    availability_charts = (
        (_chart(outcome, tr("Availability against interval"), "availability"),)
        if least_availability
        else ()
    )
    return Section(tr(MAINTENANCE.title), tuple(sentences), (table,), charts + availability_charts)


def maintenance_cautions(answer: Answer, structure: Structure) -> Iterator[Diagnostic]:
    """Yield the cautions about the best policy, and notes on the strategies that were not tried.

    If running to failure wins and no preventive time or cost is given, a caution says that planned
    work was taken to be like corrective work. That is left out if the availability asked for is out
    of reach.
    """
    outcome = answer.outcome
    if outcome.best.kind != "failure":
        yield from wording.significance_cautions(outcome, list(map(policy_name, outcome.finalists)))
        if _has_empty_stock(outcome, structure):
            yield optimiser_cautions.PLANNED_WORK_ORDERS_SPARES()
    elif not _is_out_of_reach(outcome) and _lacks_preventive_inputs(answer, structure):
        yield optimiser_cautions.PLANNED_WORK_TAKEN_AS_CORRECTIVE()
    yield from wording.availability_cautions(outcome)
    yield from _interval_cautions(outcome)
    if _replaces_for_free(answer, structure):
        yield optimiser_cautions.MAINTAINED_ELEMENTS_UNPRICED()
    yield from (note() for reason, note in _LEFT_OUT.items() if reason in outcome.left_out)
    yield from wording.untried_cautions(outcome, lambda o: tr(STRATEGIES.get(o.kind, o.kind)))


def _has_empty_stock(outcome: Outcome, structure: Structure) -> bool:
    """Return whether an element that the best policy changes must always wait for its spare."""
    return any(
        structure.effective_value(structure[element_id], "spares") == 0
        and structure.effective_value(structure[element_id], "lead_time")
        for element_id in outcome.best.change.overrides
        if element_id in structure
    )


def _is_out_of_reach(outcome: Outcome) -> bool:
    """Return whether an availability was asked for that no policy gives."""
    return bool(outcome.least_availability) and not outcome.attainable


def _wear_threshold(option: Option) -> str:
    """Return, as text, the wear at which the option's inspection replaces an element.

    Wear runs from 0 for new to 1 for failed. The threshold is the first that the option sets, or 1
    if it sets none.
    """
    thresholds = (values.get("inspection_threshold") for values in option.change.overrides.values())
    return format_number(next(filter(None, thresholds), 1.0))


def _lacks_preventive_inputs(answer: Answer, structure: Structure) -> bool:
    """Return whether no time or cost of planned work is given, to the optimiser or on an element.

    It is false if none of the maintained elements is in the structure, or none is listed.
    """
    names = ("preventive_time", "preventive_cost")
    elements = [structure[i] for i in answer.inputs["elements"] if i in structure]
    given = [answer.inputs[name] for name in (*names, "service_time", "service_cost")]
    given += [getattr(element, name) for element in elements for name in names]
    return bool(elements) and all(value is None for value in given)


def _replaces_for_free(answer: Answer, structure: Structure) -> bool:
    """Return whether the best policy is a preventive one that replaces elements for nothing.

    That is so if the optimiser was given no cost for the work, and nothing in or under the
    maintained elements has a price or a cost of replacement. It is false if no such element is in
    the structure.
    """
    tree, best = structure.tree, answer.outcome.best
    rows = [tree.row_of[i] for i in answer.inputs["elements"] if i in structure]
    prices = [
        answer.inputs["preventive_cost"],
        best.kind == "service" and answer.inputs["service_cost"],
    ]
    for row in rows:
        inside = structure.elements[row : tree.subtree_end[row]]
        prices += [
            element.cost or element.replace_cost or element.preventive_cost for element in inside
        ]
    return bool(rows) and best.kind in STRATEGIES and not any(prices)


def _interval_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield warnings if the best interval is the shortest tried, or is long for the horizon.

    There are none if the best policy has no interval that was searched, as with running to failure.
    """
    best = outcome.best
    tried = [option.value for option in outcome.options if option.kind == best.kind]
    if tried and best.value <= min(tried):
        yield optimiser_cautions.BEST_INTERVAL_IS_SHORTEST()
    if tried and best.value * _FEW_INTERVALS > outcome.horizon:
        yield optimiser_cautions.FEW_INTERVALS_IN_HORIZON()


def _chart(outcome: Outcome, title: str, goal: str) -> Chart:
    """Build the chart of the indicator `goal` against the interval, with a curve for each strategy.

    The steep, costly ends of the curves are left out, since they would flatten the part that
    matters. A curve that is costly throughout is drawn whole.
    """
    # `outcome.options` are the points of the curves: the policies simulated during the search.
    costs = [option.figures.cost_per_hour.value for option in outcome.finalists]
    # Points are kept up to twice the finalists' spread above the dearest of them, or 5% if more.
    ceiling = max(costs) + max(2 * (max(costs) - min(costs)), 0.05 * max(costs))
    lines, hours = [], []
    for kind, name in STRATEGIES.items():
        options = [option for option in outcome.options if option.kind == kind]
        if near := [o for o in options if o.figures.cost_per_hour.value <= ceiling] or options:
            at_wear = tr("Inspection at wear {threshold}", threshold=_wear_threshold(near[0]))
            lines.append(
                wording.options_series(at_wear if kind == "inspection" else tr(name), near, goal)
            )
            hours += [option.value for option in near]
    ends = [min(hours, default=1.0), max(hours, default=1.0)]
    levels = {tr("Run to failure"): getattr(outcome.reference.figures, goal).value}
    if goal == "availability" and outcome.least_availability:
        levels[tr("Least availability")] = outcome.least_availability
    for name, level in levels.items():
        lines.append(Series(name, ends, [wording.goal_scale(goal) * level] * 2, "dashed"))
    best = outcome.best
    if chosen := [o for o in outcome.options if (o.kind, o.value) == (best.kind, best.value)]:
        lines.append(wording.options_series(tr("Chosen"), chosen, goal, marks=True))
    labels = tr("Age or interval"), tr(wording.HEADINGS[goal])
    return wording.with_goal_units(Chart(title, *labels, tuple(lines), log_x=True), goal, HOURS)
