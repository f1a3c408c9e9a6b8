"""The finding of the design optimiser."""

from ismpn_desktop.model.figures import Chart, Finding, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.optimisers.answer import Answer, Option
from ismpn_desktop.studies.optimisers.design import DESIGN
from ismpn_desktop.summary.optimisers import wording

_MOST_BARS = 15


def design_finding(answer: Answer, structure: Structure) -> Finding:
    outcome = answer.outcome
    goal, best = outcome.goal, outcome.best

    def name(option: Option, most: int = 4) -> str:
        labels = [wording.label(structure, i) for i in option.change.overrides]
        return listed(labels, most) or tr("No redesign")

    if best.change:
        sentences = [
            tr(
                "Redesign {names}, for {money}.",
                names=name(best, 12),
                money=format_number(best.value),
            ),
            wording.against_reference(outcome),
            *wording.doubts(outcome, list(map(name, outcome.finalists))),
        ]
    else:
        sentences = [tr("No redesign within the budget makes a significant improvement.")]
    if best.change and goal == "cost_per_hour" and best.differences.cost_per_hour.value < 0:
        hours = best.value / -best.differences.cost_per_hour.value
        sentences.append(
            tr("It pays for itself in {hours} operating hours.", hours=format_number(hours, 3))
        )
    if outcome.exhaustive:
        sentences.append(tr("The search was exhaustive: every set within the budget was tried."))
    else:
        sentences.append(
            tr("The search was not exhaustive: it added and exchanged changes while that helped.")
        )
    if count := outcome.left_out.get("no_quicker"):
        sentences.append(
            tr("Redesigns left out as no quicker than the present time: {count}.", count=count)
        )
    singles = [option for option in outcome.options if option.kind == "single"]
    sets = [option for option in outcome.options if option.kind == "set"]
    ranking = Table(
        tr("Each change alone, the best first"),
        (tr("Element"), *map(wording.change_heading, wording.INDICATORS), tr("Cost")),
        [
            (name(o), *(wording.signed(o.differences[i], i) for i in wording.INDICATORS), o.value)
            for o in singles
        ],
    )
    confirmed = wording.options_table(
        tr("On fresh random numbers"),
        tr("Redesigns"),
        [(name(option, 2), option) for option in outcome.finalists],
        goal,
    )
    bars = [(i, option.differences) for i, option in enumerate(singles[:_MOST_BARS])]
    charts = (
        Chart(
            tr("Each change alone"),
            "",
            wording.change_heading(goal),
            (wording.series(wording.change_heading(goal), bars, goal, "bars"),),
            tuple(map(name, singles[:_MOST_BARS])),
            sideways=True,
        ),
        Chart(
            tr("What money buys"),
            tr("Cost of the redesigns"),
            tr(wording.HEADINGS[goal]),
            (
                wording.series(
                    tr("Best set for the money"),
                    [(o.value, o.figures) for o in sets],
                    goal,
                    "steps",
                ),
                wording.curve(tr("Chosen"), [best], goal, marks=True),
            ),
        ),
    )
    return Finding(tr(DESIGN.title), tuple(sentences), (ranking, confirmed), charts)
