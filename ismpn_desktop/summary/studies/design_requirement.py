"""The section on the design requirement: its answer by each distribution, and what ageing changes.

The study solves for one of survival probability, running time and mean life from the other two.

`values` are the study's inputs. `values["find"]` names the unknown, which is also an attribute of a
solution, and `values["law"]` names the chosen distribution. A Weibull distribution's `spread` is
its shape, so a spread of 1 means no ageing. `article_t` is the T in the article's P = exp(−t^α/T).
"""

import numpy as np

from ismpn_desktop.analytic.distributions.families import WEIBULL
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.studies.design_requirement import (
    REQUIREMENT,
    RequirementSolution,
    solve_requirement,
    time_survived_with,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.estimates import format_survival
from ismpn_desktop.summary.units import with_axis_units, with_time_columns

_ANSWERS = {
    "mean_life": _(
        "To run {time} without failure with probability {probability}, the design needs a mean "
        "life of {mean_life} ({law}, ν = {variation})."
    ),
    "probability": _(
        "With a mean life of {mean_life} ({law}, ν = {variation}), it runs {time} without "
        "failure with probability {probability}."
    ),
    "time": _(
        "With a mean life of {mean_life} ({law}, ν = {variation}), it runs without failure for "
        "{time} with probability {probability}."
    ),
}
_WITHOUT_AGEING = {
    "mean_life": _("With no ageing (the exponential law) it would need {mean_life}."),
    "probability": _("With no ageing (the exponential law) that would be {probability}."),
    "time": _("With no ageing (the exponential law) that would be {time}."),
}


def requirement_section(values: Values) -> Section:
    """Build the section from the study's inputs, with other distributions beside the chosen one."""
    laws = dict.fromkeys(["exponential", "weibull", "dn", values["law"]])
    solutions = {law: solve_requirement({**values, "law": law}) for law in laws}
    chosen, unknown = solutions[values["law"]], values["find"]
    sentences = [
        tr(
            _ANSWERS[unknown],
            law=tr(DISTRIBUTION_LABELS[values["law"]]),
            **_format_solution(chosen),
        )
    ]
    if values["law"] == "exponential" or (chosen.law.family == WEIBULL and chosen.law.spread == 1):
        sentences.append(tr("Give a Weibull shape or a variation to see what ageing changes."))
    else:
        sentences.append(tr(_WITHOUT_AGEING[unknown], **_format_solution(solutions["exponential"])))
    weibull = solutions["weibull"]
    # For a Weibull distribution, `article_t` is `None` only if a float cannot hold it.
    if weibull.law.spread != 1 and weibull.article_t is not None:
        sentences.append(
            tr(
                "The article's T for the shape α = {shape} is {article_t}. It is in hours to the "
                "power α, and is not a mean life: that Weibull law's is {mean_life}.",
                shape=format_number(weibull.law.spread),
                article_t=format_number(weibull.article_t),
                mean_life=time_text(weibull.mean_life),
            )
        )
    headings = (
        tr("Law"),
        tr("Probability P"),
        tr("Variation ν"),
        tr("Running time t"),
        tr("Mean life"),
        tr("Article's T, hours to the power α"),
    )
    rows = [
        (
            tr(DISTRIBUTION_LABELS[law]),
            format_survival(solution.law, solution.time),
            solution.law.variation,
            solution.time,
            solution.mean_life,
            solution.article_t,
        )
        for law, solution in solutions.items()
    ]
    # Columns 3 and 4 are the running time and the mean life.
    table = with_time_columns(Table(tr("By each law"), headings, rows), 3, 4)
    charts = (_survival_chart(solutions, chosen), _ageing_chart(values, solutions))
    return Section(tr(REQUIREMENT.title), tuple(sentences), (table,), charts)


def _format_solution(solution: RequirementSolution) -> dict[str, str]:
    """Return the solution's figures as text, keyed by the placeholders of the sentences."""
    return {
        "time": time_text(solution.time),
        "probability": format_survival(solution.law, solution.time),
        "mean_life": time_text(solution.mean_life),
        "variation": format_number(solution.law.variation, 3),
    }


def _survival_chart(
    solutions: dict[str, RequirementSolution], chosen: RequirementSolution
) -> Chart:
    """Build the chart of each distribution's survival curve, with the chosen answer marked."""
    # The chart runs until survival is 30%, but for between 2 and 20 times the running time.
    end = max(2 * chosen.time, min(time_survived_with(chosen.law, 0.3), 20 * chosen.time))
    times = np.linspace(0, end, 201)
    curves = [
        Series(tr(DISTRIBUTION_LABELS[law]), times, solution.law.survival(times))
        for law, solution in solutions.items()
    ]
    answer = Series(tr("Answer"), [chosen.time], [chosen.probability], "points")
    chart = Chart(tr("Survival"), tr("Running time"), tr("Probability"), (*curves, answer))
    return with_axis_units(chart, HOURS)


def _ageing_chart(values: Values, solutions: dict[str, RequirementSolution]) -> Chart:
    """Build the chart of how the answer depends on the coefficient of variation."""
    unknown, chosen_variation = values["find"], solutions[values["law"]].law.variation
    # From 0.1 to 1.3, widened to take in the chosen value, though not beyond 10.
    variations = np.linspace(min(0.1, chosen_variation), max(1.3, min(chosen_variation, 10)), 41)

    def curve(law: str) -> Series:
        varied = (
            {**values, "law": law, "shape": None, "variation": variation}
            for variation in variations
        )
        answers = [getattr(solve_requirement(inputs), unknown) for inputs in varied]
        return Series(
            tr(DISTRIBUTION_LABELS[law]),
            variations,
            answers,
            "dashed" if law == "exponential" else "line",
        )

    chart = Chart(
        tr("What ageing changes"),
        tr("Variation ν (lower is stronger ageing)"),
        tr(REQUIREMENT[unknown].label),
        tuple(map(curve, solutions)),
        log_y=unknown != "probability",
    )
    return with_axis_units(chart, y=REQUIREMENT[unknown].unit)
