"""The section on the best plan: the set of changes with the least life-cycle cost.

The plan must also meet the requirements. Each change in it is a step, and is valued by what it adds
to all the others (`outcome.payoffs`). An option's `value` is its outlay.

An option is a simulated plan or step. Its `change` is false if it changes nothing, and its `source`
names the project's variant that it comes from, if any. A plan's `differences` are from the
`reference`, which is the design as it is, and a negative difference in life-cycle cost is a gain
net of the outlay. The finalists are the plans confirmed on fresh random numbers, the best first.

An outcome is `attainable` if some plan met the requirements. Its `verdicts` say whether the best
plan "met" or "missed" each of them, or is too "close" to call.
"""

from collections.abc import Container, Iterator, Sequence
from typing import Any

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import money_text, price_heading
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.plan.search import PLAN
from ismpn_desktop.studies.optimisers.trials import significant
from ismpn_desktop.studies.requirements import (
    REQUIREMENT_INDICATORS,
    describe_requirement,
    simulated_verdicts,
)
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.optimisers.independence import independence_cautions
from ismpn_desktop.summary.optimisers.steps import describe_step, resource_name
from ismpn_desktop.summary.weak_spots import element_label

_LIFE_CYCLE_COST = "life_cycle_cost"
_MAX_IN_SHORT, _MAX_IN_SENTENCES, _MAX_LISTED = 3, 6, 200
"""How many steps are given in the short summary, in the section's sentences, and in its table."""

_UNPRICED = {
    "variant": optimiser_cautions.VARIANT_CHANGES_COUNTED_FREE,
    "redesign": optimiser_cautions.REDESIGNS_COUNTED_FREE,
    "units": optimiser_cautions.UNPRICED_UNITS_NOT_ADDED,
    "stock": optimiser_cautions.UNPRICED_STOCKS_NOT_SEARCHED,
    "unlimited": optimiser_cautions.UNLIMITED_STOCKS_NOT_SEARCHED,
    "crew": optimiser_cautions.UNPRICED_CREWS_NOT_SEARCHED,
    "test": optimiser_cautions.FREE_TESTS_NOT_SEARCHED,
    "inspection": optimiser_cautions.FREE_INSPECTIONS_NOT_SEARCHED,
    "service": optimiser_cautions.FREE_SERVICES_NOT_SEARCHED,
    "age": optimiser_cautions.FREE_AGE_REPLACEMENTS_NOT_SEARCHED,
    "unlimited_variant": optimiser_cautions.UNLIMITED_RESOURCES_NOT_BOUGHT,
}
"""The diagnostic for each kind of option that had no price."""
_COUNTED_FREE = ("variant", "redesign")
"""The kinds in `_UNPRICED` that make the plan look cheaper. The others were just not tried."""
_CAUTIONS = {
    "free_downtime": optimiser_cautions.PLAN_WITH_FREE_DOWNTIME,
    "other_settings": optimiser_cautions.VARIANTS_WITH_OTHER_COST_SETTINGS,
    "cut_short": optimiser_cautions.PLAN_SEARCH_CUT_SHORT,
}
"""The warning for each name that a plan saves in `Outcome.cautions`."""


def plan_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on the best plan, its steps, and how it compares with the variants."""
    outcome = answer.outcome
    steps = [(describe_step(step, structure), step) for step in outcome.payoffs[:_MAX_LISTED]]
    sentences = [
        *_verdict(answer, structure),
        *(
            _step_sentence(number, *step)
            for number, step in enumerate(steps[:_MAX_IN_SENTENCES], 1)
        ),
    ]
    if (more := len(outcome.payoffs) - _MAX_IN_SENTENCES) > 0:
        text = _("Further steps, in the table: {count}.")
        if outcome.payoffs[_MAX_LISTED:]:
            text = _("Further steps: {count}. The table lists up to {limit} steps.")
        sentences.append(tr(text, count=more, limit=_MAX_LISTED))
    if len(steps) > 1:
        text = _(
            "Each step's figures hold only with all the other steps taken. They do not add up, and "
            "do not apply to a step that is taken alone."
        )
        sentences.append(tr(text))
    if any(step.value < 0 for step in outcome.payoffs):
        text = _(
            "An outlay below 0 is wages or stock that are saved over the whole horizon. The budget "
            "counts it against the other outlays."
        )
        sentences.append(tr(text))
    sentences += messages(step_cautions(outcome))
    if outcome.best.change:
        sentences += [wording.against_reference(outcome), *_against_variants(outcome)]
    if met := _requirements_with(outcome, "met"):
        sentences.append(tr("Requirements met: {names}.", names=met))
    sentences += messages(price_cautions(outcome, structure))
    named = [(_finalist_name(option, outcome), option) for option in outcome.finalists]
    # The life-cycle cost says all that the cost per hour does, unless that is required.
    without = "" if "greatest_cost_per_hour" in outcome.verdicts else "cost_per_hour"
    title = tr("On fresh random numbers")
    confirmed = wording.options_table(title, tr("Plan"), named, _LIFE_CYCLE_COST, without)
    parts = wording.life_cycle_parts(outcome, tr("Plan"), tr("This plan"))
    tables = (*([_steps_table(steps)] if steps else []), confirmed, *parts)
    return Section(tr(PLAN.title), tuple(sentences), tables, (_chart(outcome),))


def plan_in_short(answer: Answer, structure: Structure) -> list[str]:
    """Return paragraphs on the verdict, the first few steps, and what was counted as free."""
    outcome = answer.outcome
    verdict = [*_verdict(answer, structure), *_against_variants(outcome)]
    if met := _requirements_with(outcome, "met"):
        verdict.append(tr("Requirements met: {names}.", names=met))
    steps = [
        _step_sentence(tr("Step {number}", number=number), describe_step(step, structure), step)
        for number, step in enumerate(outcome.payoffs[:_MAX_IN_SHORT], 1)
    ]
    rest = messages(price_cautions(outcome, structure, _COUNTED_FREE))
    if (more := len(outcome.payoffs) - _MAX_IN_SHORT) > 0:
        rest.insert(0, tr("Further steps, listed in the full plan: {count}.", count=more))
    return [" ".join(verdict), *steps, *([" ".join(rest)] if rest else [])]


def _verdict(answer: Answer, structure: Structure) -> Iterator[str]:
    """Yield the headline, the requirements that the plan falls short of, and the cautions."""
    yield _headline(answer.outcome, answer.inputs["budget"])
    yield from _missed_at_present(answer.outcome)
    yield from _shortfalls(answer.outcome)
    yield from messages(plan_cautions(answer.outcome))
    yield from messages(independence_cautions(answer.outcome, structure))
    untried = wording.untried_cautions(answer.outcome, lambda step: describe_step(step, structure))
    yield from messages(untried)


def plan_cautions(outcome: Outcome) -> list[Diagnostic]:
    """Return the warnings that the search recorded about the plan as a whole."""
    return [_CAUTIONS[name]() for name in outcome.cautions if name in _CAUTIONS]


def step_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield a warning that gives the numbers of the steps whose net gain is not significant.

    Steps are numbered from 1. Nothing is yielded if every gain is significant.
    """
    gains = (step.differences.life_cycle_cost for step in outcome.payoffs)
    if unsure := [str(number) for number, gain in enumerate(gains, 1) if not significant(gain)]:
        yield optimiser_cautions.STEP_GAINS_NOT_SIGNIFICANT(names=listing(unsure))


def price_cautions(
    outcome: Outcome, structure: Structure, kinds: Container[str] = _UNPRICED
) -> Iterator[Diagnostic]:
    """Yield a diagnostic for each of these kinds of option that had no price, with their names."""
    # A variant's change to a crew or a stock is recorded under the first element that uses it. The
    # diagnostic names that crew or stock, and not the element.
    resource_names = {
        i: resource_name(structure, i, values)
        for step in outcome.payoffs
        for i, values in step.change.overrides.items()
        if step.source and resource_name(structure, i, values)
    }
    for kind, names in outcome.unpriced.items():
        if kind in kinds:
            known = resource_names if kind == "variant" else {}
            labels = [known.get(name) or element_label(structure, name) for name in names]
            yield _UNPRICED[kind](names=listing(labels))


def _headline(outcome: Outcome, budget: float | None) -> str:
    """Return what the plan does to the life-cycle cost, or that no plan meets the requirements.

    If the best plan is to change nothing, the headline says so.
    """
    best = outcome.best
    if not outcome.attainable:
        missed = "missed" in outcome.verdicts.values()
        if not missed:
            text = _("No plan is shown to meet the requirements.")
        elif budget is None:
            text = _("No plan was found that meets the requirements.")
        else:
            text = _("No plan was found that meets the requirements within the budget of {money}.")
        nearest = _("The nearest is below.") if best.change else _("No change comes nearer.")
        return f"{tr(text, money=money_text(budget or 0))} {tr(nearest)}"
    if not best.change and any(option.kind != "redesign" for option in outcome.untried):
        return tr("No change that could be tried is shown to lower the life-cycle cost.")
    if not best.change and outcome.withheld:
        return tr("None of the changes that may be advised is shown to lower the life-cycle cost.")
    if not best.change:
        return tr("Leave it as it is: no change is shown to lower the life-cycle cost.")
    if best.differences.life_cycle_cost.value > 0:
        text = _("Meeting the requirements adds {gain} to the life-cycle cost.")
        gain = money_text(format_estimate(best.differences.life_cycle_cost))
    else:
        text, gain = (
            _("The plan lowers the life-cycle cost by {gain}."),
            money_text(wording.format_saving(best)),
        )
    spent = _("That is after an outlay of {money}.") if best.value > 0 else ""
    if best.value > 0 and best.differences.life_cycle_cost.value > 0:
        spent = _("That includes an outlay of {money}.")
    return f"{tr(text, gain=gain)} {spent and tr(spent, money=_format_money(best.value))}".strip()


def _missed_at_present(outcome: Outcome) -> Iterator[str]:
    """Yield a sentence on the simulated requirements that the unchanged design clearly misses."""
    limits: dict[str, Any] = {name: outcome.required.get(name) for name in REQUIREMENT_INDICATORS}
    verdicts = simulated_verdicts(Settings(**limits), outcome.reference.figures)
    missed = [verdict.requirement for verdict in verdicts if verdict.outcome == "missed"]
    # If no plan meets them either, the other sentences say so.
    if missed and outcome.attainable and outcome.best.change:
        yield tr("As it is now, the design misses: {names}.", names="; ".join(missed))


def _shortfalls(outcome: Outcome) -> Iterator[str]:
    """Yield sentences on the requirements not clearly met, and on a budget that would meet them."""
    if missed := _requirements_with(outcome, "missed"):
        yield tr("Still missed: {names}.", names=missed)
    if close := _requirements_with(outcome, "close"):
        yield tr("Too close to call in these runs: {names}.", names=close)
    # The search adds such an option if the best plan misses and a dearer one would not.
    for dearer in (option for option in outcome.options if option.kind == "over_budget"):
        yield tr("A budget of {money} would meet them.", money=_format_money(dearer.value))


def _requirements_with(outcome: Outcome, verdict: str) -> str:
    """Return the requirements that have this verdict, in words."""
    names = [name for name, judged in outcome.verdicts.items() if judged == verdict]
    return "; ".join(describe_requirement(name, outcome.required) for name in names)


def _step_sentence(number: int | str, words: str, step: Option) -> str:
    """Return a numbered step with its outlay and net gain. `words` describes the step.

    A step that significantly raises the life-cycle cost is given with that cost instead, and is
    said to be there for the requirements.
    """
    net = step.differences.life_cycle_cost
    if net.value > 0 and significant(net):
        text = _("{number}. {step}. Outlay {money}; adds {loss} in all, for the requirements.")
    else:
        text = _("{number}. {step}. Outlay {money}; net gain {gain}.")
    figures = {
        "money": _format_money(step.value),
        "gain": money_text(wording.format_saving(step)),
        "loss": money_text(format_estimate(net)),
    }
    return tr(text, number=number, step=words, **figures)


def _against_variants(outcome: Outcome) -> Iterator[str]:
    """Yield sentences that compare the plan with the best of the project's own variants.

    The best plan may itself be one of them. There are no sentences if no variant is a finalist.
    """
    if outcome.best.kind == "variant":
        yield tr("Nothing was found that beats the variant “{name}”.", name=outcome.best.source)
    for rival in (option for option in outcome.finalists[1:] if option.kind == "variant"):
        yield tr(
            "The best of the variants, “{name}”, has a life-cycle cost of {value}.",
            name=rival.source,
            value=wording.format_goal(rival.figures, _LIFE_CYCLE_COST),
        )


def _format_money(amount: float) -> str:
    """Return an amount to six digits with its currency, showing rounding residue as 0."""
    # An amount within 1e-6 of 0 is taken as residue.
    return money_text(format_number(float(f"{amount:.6g}") + 0.0 if abs(amount) > 1e-6 else 0.0, 6))


def _finalist_name(option: Option, outcome: Outcome) -> str:
    """Return the name of a finalist's row in the table."""
    if option is outcome.best and option.change:
        return tr("This plan")
    if option.kind == "variant":
        return tr("Variant “{name}”", name=option.source)
    return tr("Another plan") if option.change else tr("As it is now")


def _steps_table(steps: Sequence[tuple[str, Option]]) -> Table:
    """Build the table of the steps. Their descriptions come last, since they are long."""
    headings = (
        tr("No."),
        price_heading(tr("Outlay")),
        price_heading(tr("Net gain")),
        tr("Availability, points"),
    )
    rows = [
        (
            number,
            round(step.value, 6),
            wording.format_saving(step),
            wording.format_difference(step.differences.availability, "availability"),
            words,
        )
        for number, (words, step) in enumerate(steps, 1)
    ]
    return Table(
        tr("What each step adds once all the others are taken"), (*headings, tr("Step")), rows
    )


def _chart(outcome: Outcome) -> Chart:
    """Build the chart of life-cycle cost against availability, for the plan and its rivals."""

    def points(name: str, options: Sequence[Option], as_points: bool = True) -> Series:
        ordered = sorted(options, key=lambda option: option.figures.availability.value)
        placed = [(100 * option.figures.availability.value, option.figures) for option in ordered]
        return wording.goal_series(
            name, placed, _LIFE_CYCLE_COST, "points" if as_points else "line"
        )

    # The "curve" options are the cheapest plans found at various availabilities.
    of_kind = {k: [o for o in outcome.options if o.kind == k] for k in ("curve", "variant")}
    # The best plan is one of those, although the search for the curve may have passed it by.
    cheapest = of_kind["curve"] and [*of_kind["curve"], outcome.best]
    lines = [
        points(tr("Least cost found"), cheapest, as_points=False),
        points(tr("This plan"), [outcome.best] if outcome.best.change else []),
        points(tr("As it is now"), [outcome.reference]),
        points(tr("Variants"), of_kind["variant"]),
    ]
    x_label, y_label = (tr(wording.HEADINGS[goal]) for goal in ("availability", _LIFE_CYCLE_COST))
    drawn = tuple(line for line in lines if len(line.x))
    return Chart(tr("Cost against availability"), x_label, price_heading(y_label), drawn)
