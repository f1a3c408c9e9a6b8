"""The section on what operating conditions do to mean life and survival.

Conditions are named factors on an element, which divide the mean life of every part under it.

An effect holds the `nominal` life, with no factors, and the `actual` one. Its `cases` are all the
lives to compare, each with a name. A place is a variant's name, an element's id and the factors set
there.
"""

import threading
from contextlib import suppress

import numpy as np

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import COLOURS, Chart, Section, Series, Table
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Factors
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.conditions import (
    CONDITIONS,
    ConditionsEffect,
    evaluate_conditions,
    factor_places,
)
from ismpn_desktop.summary.estimates import format_survival
from ismpn_desktop.summary.units import with_axis_units, with_time_columns

_MAX_PLACES = 100


def conditions_section(
    project: Project,
    variant: str | None,
    element_id: str | None,
    tried: Factors | None,
    time: float | None,
    cancel: threading.Event | None = None,
) -> Section:
    """Build the section on the factors' effect on an element, and on the whole object too.

    An `element_id` of `None` means the whole object, and a `variant` of `None` the base design.
    `tried`, if given, replaces the element's own factors. Survival is compared at `time` hours, or
    at a time chosen by the study if that is `None`.
    """
    effects = [evaluate_conditions(project, variant, element_id, tried, time, cancel)]
    if element_id and project.structure[element_id].parent:
        # The rest of the object may be incomplete.
        with suppress(InputError):
            effects.append(
                evaluate_conditions(
                    project, variant, element_id, tried, time, cancel, of_object=True
                )
            )
    tables = [*map(_table, effects)]
    if places := factor_places(project):
        tables.append(_factors_table(project, places))
    without_repair = study_checks.LIVES_WITHOUT_REPAIR().message
    lives = [life for effect in effects for _, life in effect.cases]
    cautions = dict.fromkeys(notice.message for life in lives for notice in life.notices)
    sentences = [*map(_sentence, effects), *cautions, without_repair]
    if not places and not tried:
        sentences.append(
            tr(
                "Type factors from your own data or standards, as in “heat = 1.5; dust = 1.2”. "
                "A factor of 2 halves the mean life of every part under the element."
            )
        )
    return Section(tr(CONDITIONS.title), (*sentences,), (*tables,), (*map(_chart, effects),))


def _sentence(effect: ConditionsEffect) -> str:
    """Return the sentence that gives the mean life and survival, with and without the factors.

    If no factors apply, it gives just the one life.
    """
    figures = {
        "element": effect.label,
        "time": time_text(effect.time),
        "mean_life": time_text(effect.actual.mean_life),
        "survival": format_survival(effect.actual.law, effect.time),
    }
    if effect.actual is effect.nominal:
        return tr(
            "With no factors, {element} has a mean life of {mean_life}, and runs {time} "
            "without failure with probability {survival}.",
            **figures,
        )
    return tr(
        "The factors take the mean life of {element} from {nominal} to {mean_life}, and its "
        "probability of running {time} without failure from {before} to {survival}.",
        nominal=time_text(effect.nominal.mean_life),
        before=format_survival(effect.nominal.law, effect.time),
        **figures,
    )


def _table(effect: ConditionsEffect) -> Table:
    """Build the table of survival and mean life under each set of conditions."""
    headings = (
        tr("Conditions"),
        tr("Survival P({time})", time=time_text(effect.time)),
        tr("Mean life"),
    )
    rows = [
        (name, format_survival(life.law, effect.time), life.mean_life)
        for name, life in effect.cases
    ]
    title = tr("Life of {element} without repair", element=effect.label)
    return with_time_columns(Table(title, headings, rows), 2)  # Column 2 is the mean life.


def _chart(effect: ConditionsEffect) -> Chart:
    """Build the chart of the survival curves, up to where the longest has fallen to 3%.

    If there are more cases than colours, the first ones are left out.
    """
    cases = effect.cases[-len(COLOURS) :]
    times = np.linspace(0, max(life.curve.life_survived_with(0.03) for _, life in cases), 301)
    curves = tuple(Series(name, times, life.curve.survival(times)) for name, life in cases)
    title = tr("Survival of {element}", element=effect.label)
    return with_axis_units(Chart(title, tr("Running time"), tr("Probability"), curves), HOURS)


def _factors_table(project: Project, places: list[tuple[str, str, Factors]]) -> Table:
    """Build the table of where in the project factors are set."""
    rows = [
        (
            name,
            project.structure[element_id].label,
            ELEMENT_FIELDS["factors"].format(factors) or tr("None"),
        )
        for name, element_id, factors in places[:_MAX_PLACES]
    ]
    if more := len(places) - len(rows):
        rows.append((tr("… and {count} more.", count=more), "", ""))
    return Table(tr("Factors in the project"), (tr("Variant"), tr("Element"), tr("Factors")), rows)
