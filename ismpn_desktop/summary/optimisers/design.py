"""The section on the design optimiser, which chooses the redesigns to buy within a budget.

A redesign shortens an element's replacement time. An option's `value` is what its redesigns cost.

An option is a simulated set of redesigns. Its `change` holds the new inputs by element id, and is
false if there are none. Its `differences` are from the design as it is, so a negative difference in
life-cycle cost is a saving net of the outlay. The goal is the key of the indicator being optimised.
The finalists are the best few options, confirmed on fresh random numbers. `outcome.payoffs` has
each redesign of the best set, with what it adds to the others.
"""

from collections.abc import Iterator, Sequence

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, messages
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Table
from ismpn_desktop.formatting.display import money_text, price_heading, time_text
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Answer, Option, Outcome
from ismpn_desktop.studies.optimisers.design import DESIGN
from ismpn_desktop.studies.optimisers.trials import significant
from ismpn_desktop.summary.optimisers import wording
from ismpn_desktop.summary.optimisers.steps import describe_step
from ismpn_desktop.summary.weak_spots import element_label

_MAX_BARS = 15
_LIFE_CYCLE_COST = "life_cycle_cost"


def design_section(answer: Answer, structure: Structure) -> Section:
    """Build the section on the best set of redesigns, and on what each one does alone."""
    outcome = answer.outcome
    goal, best = outcome.goal, outcome.best

    def name(option: Option, most: int = 4) -> str:
        return _option_name(option, structure, most)

    if best.change:
        sentences = [
            tr(
                "Redesign {names}, for {money}.",
                names=name(best, 12),
                money=money_text(best.value),
            ),
            wording.against_reference(outcome),
            *messages(wording.significance_cautions(outcome, list(map(name, outcome.finalists)))),
        ]
    elif goal == _LIFE_CYCLE_COST:
        sentences = [tr("No redesign within the budget is shown to pay within the horizon.")]
    else:
        sentences = [tr("No redesign within the budget makes a significant improvement.")]
    sentences += _payback(outcome, structure)
    sentences += messages(design_cautions(outcome))
    sentences += messages(wording.untried_cautions(outcome, lambda o: describe_step(o, structure)))
    # Each redesign alone, the best first, and the best set at each level of spending.
    singles = [option for option in outcome.options if option.kind == "single"]
    sets = [option for option in outcome.options if option.kind == "set"]
    ranking = _changes_table(tr("Each change alone, the best first"), singles, goal, structure)
    payoffs = _changes_table(
        tr("What each chosen change adds to the others"), outcome.payoffs, goal, structure
    )
    confirmed = wording.options_table(
        tr("On fresh random numbers"),
        tr("Redesigns"),
        [(name(option, 2), option) for option in outcome.finalists],
        goal,
    )
    bars = [(i, option.differences) for i, option in enumerate(singles[:_MAX_BARS])]
    charts = (
        Chart(
            tr("Each change alone"),
            "",
            wording.change_heading(goal),
            (wording.goal_series(wording.change_heading(goal), bars, goal, "bars"),),
            tuple(map(name, singles[:_MAX_BARS])),
            sideways=True,
        ),
        Chart(
            tr("What money buys"),
            price_heading(tr("Cost of the redesigns")),
            tr(wording.HEADINGS[goal]),
            (
                wording.goal_series(
                    tr("Best set for the money"),
                    [(o.value, o.figures) for o in sets],
                    goal,
                    "steps",
                ),
                wording.options_series(tr("Chosen"), [best], goal, marks=True),
            ),
        ),
    )
    tables: tuple[Table, ...] = (ranking, confirmed)
    if len(outcome.payoffs) > 1:
        tables += (payoffs,)
    if goal == "life_cycle_cost":
        tables += wording.life_cycle_parts(outcome, tr("Design"), tr("Chosen"))
    return Section(
        tr(DESIGN.title),
        tuple(sentences),
        tables,
        tuple(wording.with_goal_units(chart, goal) for chart in charts),
    )


def design_cautions(outcome: Outcome) -> Iterator[Diagnostic]:
    """Yield a warning if downtime is free, and diagnostics on how much the search covered."""
    if "free_downtime" in outcome.cautions:
        yield optimiser_cautions.REDESIGN_WITH_FREE_DOWNTIME()
    if outcome.exhaustive:
        yield optimiser_cautions.REDESIGN_SEARCH_EXHAUSTIVE()
    else:
        yield optimiser_cautions.REDESIGN_SEARCH_NOT_EXHAUSTIVE()
    # An answer saved by version 1.1 only counts the redesigns that would be no quicker.
    if count := outcome.left_out.get("no_quicker"):
        yield optimiser_cautions.SLOWER_REDESIGNS_LEFT_OUT(count=count)


def _payback(outcome: Outcome, structure: Structure) -> list[str]:
    """Return sentences on whether the best set earns its cost, and on the redesigns that may not.

    There are none if no redesign was chosen.
    """
    if not outcome.payoffs:
        return []
    best = outcome.best
    text = _("Within the horizon it saves {saving}, for an outlay of {money}.")
    if best.differences.life_cycle_cost.value > 0:
        text = _("It does not pay within the horizon: it saves {saving}, for an outlay of {money}.")
    sentences = [tr(text, saving=_gross_saving(best), money=money_text(best.value))]
    hourly_saving, net_cost = (
        -best.differences.cost_per_hour.value,
        best.differences.life_cycle_cost.value,
    )
    # The payback time is given only if no redesign loses money (`unpaid`), the set costs something
    # and saves more, and the hourly saving repays the outlay within the horizon.
    if not outcome.unpaid and net_cost < 0 < best.value < hourly_saving * outcome.horizon:
        time = time_text(best.value / hourly_saving, 3)
        sentences.append(tr("It pays for itself in {time} of operation.", time=time))
    for option in outcome.payoffs:
        if not significant(option.differences.life_cycle_cost) and option.value:
            text = _("{name} may not pay within the horizon: it saves {saving} and costs {money}.")
        elif option in outcome.unpaid:
            text = _("{name} does not pay within the horizon: it saves {saving} and costs {money}.")
        else:
            continue
        name, money = _option_name(option, structure), money_text(option.value)
        sentences.append(tr(text, name=name, saving=_gross_saving(option), money=money))
    return sentences


def _gross_saving(option: Option) -> str:
    """Return the money that the option saves over the horizon, before its outlay."""
    return money_text(wording.format_saving(option, option.change.outlay))


def _pays(option: Option) -> str:
    """Return “Yes”, “No” or “Unsure” for whether the option saves more than it costs.

    It is a dash for an answer that was saved with no outlay in its life-cycle cost.
    """
    net = option.differences.life_cycle_cost
    if option.change.outlay != option.value:
        return "—"  # An answer of the first release, whose life-cycle cost lacks the outlay.
    if not significant(net):
        return tr("Unsure")
    return tr("Yes") if net.value < 0 else tr("No")


def _option_name(option: Option, structure: Structure, most: int = 4) -> str:
    """Return the labels of up to `most` of the elements that the option redesigns."""
    labels = [element_label(structure, i) for i in option.change.overrides]
    return join_names(labels, most) or tr("No redesign")


def _changes_table(title: str, options: Sequence[Option], goal: str, structure: Structure) -> Table:
    """Build a table of the options' costs and of the change that each makes to every indicator."""
    units = {
        name: wording.goal_unit(name, (option.differences[name] for option in options))
        for name in (goal, *wording.INDICATORS)
    }
    changes = (unit.heading(f"Δ {tr(wording.HEADINGS[name])}") for name, unit in units.items())
    return Table(
        title,
        (tr("Element"), price_heading(tr("Cost")), tr("Pays"), *changes),
        [
            (
                _option_name(option, structure),
                option.value,
                _pays(option),
                *(
                    wording.format_difference(option.differences[name], name, units[name])
                    for name in units
                ),
            )
            for option in options
        ],
    )
