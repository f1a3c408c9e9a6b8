"""The section on the maintenance optimiser, which finds the cheapest preventive policy.

It compares replacement by age, scheduled service and inspection with running to failure. An
option's `kind` is its strategy, and its `value` is the age or interval in hours.
"""

from collections.abc import Iterator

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
    "age": _("Replacement by age was left out: an element has no preventive or replacement time."),
    "service": _("A service was left out: it has no duration."),
    "inspection": _(
        "Inspection was left out: each element needs DN parts outside groups, and a preventive "
        "or replacement time."
    ),
    "free_inspection": _("To compare inspection too, give it a duration or a cost."),
}
"""The sentence for each reason that a strategy was not tried."""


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
        sentences += _planned_work_hint(answer, structure)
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
        sentences += wording.significance_cautions(outcome, names)
    sentences += wording.availability_cautions(outcome)
    sentences += [*_interval_cautions(outcome), *_free_replacements(answer, structure)]
    sentences += [tr(text) for key, text in _LEFT_OUT.items() if key in outcome.left_out]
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


def _wear_threshold(option: Option) -> str:
    """Return, as text, the wear at which the option's inspection replaces an element."""
    thresholds = (values.get("inspection_threshold") for values in option.change.overrides.values())
    return format_number(next(filter(None, thresholds), 1.0))


def _planned_work_hint(answer: Answer, structure: Structure) -> list[str]:
    """Return a hint to give a preventive time or cost, if the maintained elements have none."""
    names = ("preventive_time", "preventive_cost")
    elements = [structure[i] for i in answer.inputs["elements"] if i in structure]
    given = [answer.inputs[name] for name in (*names, "service_time", "service_cost")]
    given += [getattr(element, name) for element in elements for name in names]
    if not elements or any(value is not None for value in given):
        return []
    return [
        tr(
            "A planned replacement was taken to be as long and as dear as one after a failure. "
            "If it is not, give a preventive time or cost."
        )
    ]


def _free_replacements(answer: Answer, structure: Structure) -> Iterator[str]:
    """Yield a warning if the best policy replaces elements that have no price."""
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
    if rows and best.kind in STRATEGIES and not any(prices):
        yield tr(
            "These elements have no price, so replacing them often looks free. Give their price "
            "or a preventive cost."
        )


def _interval_cautions(outcome: Outcome) -> list[str]:
    """Return warnings if the best interval is the shortest tried, or is long for the horizon."""
    best = outcome.best
    tried = [option.value for option in outcome.options if option.kind == best.kind]
    warnings = []
    if tried and best.value <= min(tried):
        warnings.append(
            tr("It is the shortest interval tried: check that the work has its real cost.")
        )
    if tried and best.value * _FEW_INTERVALS > outcome.horizon:
        warnings.append(
            tr(
                "The horizon holds only a few such intervals, so this one is tuned to its end, "
                "where a worn element costs nothing. For an object that runs on, lengthen it."
            )
        )
    return warnings


def _chart(outcome: Outcome, title: str, goal: str) -> Chart:
    """Build the chart of an indicator against the interval, with a curve for each strategy.

    The steep, costly ends of the curves are left out, since they would flatten the part that
    matters.
    """
    costs = [option.figures.cost_per_hour.value for option in outcome.finalists]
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
