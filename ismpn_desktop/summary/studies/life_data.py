"""The section on distributions fitted to life data: their ranking, tables and charts.

A group is one failure mode or part number, or all the records if they are fitted together.
Throughout, `values` are the inputs of the life data study.

Among them, "law" is the distribution wanted, or "best" to choose by Akaike's information criterion
(AIC). "variation" and "shape", if given, hold the spread fixed, and "by" says how the records are
grouped. A group's name is `None` if all were fitted together. A fit is a `bound` if nothing failed,
so that it gives only a lower bound on the mean life. A sample has a `history` if its lives lie
between repairs.
"""

import threading
from collections.abc import Sequence

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import messages
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Table
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_fixed
from ismpn_desktop.life_data.fitting import Fit, Ranking
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.studies.apply_fits import PartMatch
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import LEAST_FAILURES_FOR_AIC, FittedGroup
from ismpn_desktop.studies.life_data_inputs import FIT, GROUPINGS, hours_per_unit
from ismpn_desktop.summary.studies.fit_application import application_notes
from ismpn_desktop.summary.studies.fit_charts import (
    probability_chart,
    repairs_chart,
    survival_chart,
)
from ismpn_desktop.summary.studies.fit_sentences import (
    fit_sentences,
    interval_text,
    pooling_warning,
    unit_name,
)


def fit_section(
    records: FailureRecords,
    groups: Sequence[FittedGroup],
    values: Values,
    shown: str | None = None,
    part_matches: Sequence[PartMatch] = (),
    cancel: threading.Event | None = None,
) -> Section:
    """Build the section on the fits, describing in full the group named `shown`, or else the first.

    If `part_matches` is not empty, a table shows the parts that each fit would be applied to.
    """
    group = shown_group(groups, shown)
    fit = _fit_or_none(group, values)
    sentences, tables = fit_sentences(group, fit, values), []
    if group.name is None:
        sentences += messages(pooling_warning(records))
    else:
        sentences[0] = tr("“{name}”. {sentence}", name=group.label, sentence=sentences[0])
        sentences += _grouping_sentences(groups, values)
        tables.append(_groups_table(groups, values))
    if part_matches:
        sentences += messages(application_notes(part_matches))
        tables.append(matches_table(part_matches, values))
    if group.ranking.fits:
        tables.append(_ranking_table(group.ranking))
    charts = _charts(group, fit, unit_name(values), cancel)
    return Section(tr(FIT.title), tuple(sentences), tuple(tables), charts)


def shown_group(groups: Sequence[FittedGroup], name: str | None) -> FittedGroup:
    """Return the group with this name, or else the first."""
    return next((group for group in groups if group.name == name), groups[0])


def matches_table(part_matches: Sequence[PartMatch], values: Values) -> Table:
    """Build the table of the parts that match each group, and what they would get or why not.

    The mean life is given only if the records' unit can be converted to hours.
    """
    hours = hours_per_unit(values)

    def outcome(match: PartMatch) -> str:
        if not match.fit:
            return str(match.obstacle)
        if not hours:
            return tr(DISTRIBUTION_LABELS[match.fit.name])
        life = time_text(match.fit.law.mean_life * hours)
        return tr("{law}, {life} a copy", law=tr(DISTRIBUTION_LABELS[match.fit.name]), life=life)

    rows = [
        (match.group.label, join_names(match.ids) or "—", outcome(match)) for match in part_matches
    ]
    headings = (tr(GROUPINGS[values["by"]]), tr("Parts"), tr("What they get"))
    return Table(tr("Matching parts of the tree"), headings, rows)


def _fit_or_none(group: FittedGroup, values: Values) -> Fit | None:
    """Return the group's fit of the distribution wanted, or `None` if that could not be fitted."""
    try:
        return group.chosen_fit(values["law"])
    except InputError:
        return None


def _grouping_sentences(groups: Sequence[FittedGroup], values: Values) -> list[str]:
    """Return the sentences that explain how the separate fits were made."""
    sentences = []
    # `whole_unit` means that a life ends when any copy of the part in a unit fails.
    if groups[0].sample.whole_unit:
        sentences.append(
            tr(
                "Each unit counts in every fit, and a failure of another kind is no failure in it. "
                "If a unit has several copies of a part, the fit is of all of them together."
            )
        )
    aic_chooses = values["law"] == "best" and not (values["variation"] or values["shape"])
    # The last group has the fewest failures.
    if aic_chooses and groups[-1].failures < LEAST_FAILURES_FOR_AIC:
        notice = fitting.SMALL_GROUPS_TAKEN_AS_EXPONENTIAL(count=LEAST_FAILURES_FOR_AIC)
        sentences.append(notice.message)
    return sentences


def _groups_table(groups: Sequence[FittedGroup], values: Values) -> Table:
    """Build the table with a row for each group's fit. Repair histories add a column on trend."""
    rows = []
    for group in groups:
        cells: tuple[str | float | None, ...] = (tr("no fit"), None, None, None)
        if fit := _fit_or_none(group, values):
            mean_life = None if fit.bound else fit.law.mean_life
            interval = interval_text(fit.mean_life_interval)
            cells = (tr(DISTRIBUTION_LABELS[fit.name]), mean_life, interval, fit.law.variation)
        # `group.trend` is `None` if the test could not be made.
        trend = [tr("yes") if group.has_trend else tr("no") if group.trend else "—"]
        counts = (len(group.sample.lives.time), group.failures)
        rows.append((group.label, *counts, *cells, *(trend if group.sample.history else ())))
    headings = (
        *(tr(GROUPINGS[values["by"]]), tr("Lives"), tr("Failures"), tr("Law")),
        *(tr("Mean life"), tr("95% interval"), tr("ν"), tr("Trend")),
    )
    # The slice drops the heading “Trend” if the rows have no such cell.
    return Table(tr("Separate fits"), headings[: len(rows[0])], rows)


def _ranking_table(ranking: Ranking) -> Table:
    """Build the table of all the fitted distributions, or of their bounds if nothing failed."""

    def shape(fit: Fit) -> float | None:
        return fit.law.spread if fit.name == "weibull" else None

    if ranking.fits[0].bound:
        bounds = [
            (
                tr(DISTRIBUTION_LABELS[bound.name]),
                bound.law.mean_life,
                bound.law.variation,
                shape(bound),
            )
            for bound in ranking.fits
        ]
        titles = (tr("Law"), tr("Mean life at least"), tr("ν"), tr("Shape"))
        return Table(tr("One-sided 95% bounds"), titles, bounds)
    headings = (
        *(tr("Law"), tr("Mean life"), tr("95% interval"), tr("ν"), tr("95% interval")),
        *(tr("Shape"), tr("ln L"), tr("AIC"), tr("ΔAIC")),
    )
    rows = [
        (
            tr(DISTRIBUTION_LABELS[fit.name]),
            fit.law.mean_life,
            interval_text(fit.mean_life_interval),
            fit.law.variation,
            interval_text(fit.variation_interval),
            shape(fit),
            format_fixed(fit.log_likelihood, 2),
            format_fixed(fit.aic, 1),
            format_fixed(fit.aic - ranking.fits[0].aic, 1),
        )
        for fit in ranking.fits
    ]
    return Table(tr("Fits, the best first"), headings, rows)


def _charts(
    group: FittedGroup, fit: Fit | None, unit: str, cancel: threading.Event | None
) -> tuple[Chart, ...]:
    """Build the group's charts. That of repairs comes first if it shows a trend.

    The probability plot needs a fit that is more than a bound, and the chart of repairs needs a
    history with a failure.
    """
    life_data, history, charts = group.sample.lives, group.sample.history, []
    if fit and not fit.bound:
        charts.append(probability_chart(life_data, fit, unit, cancel))
    if len(life_data.time):
        charts.append(survival_chart(life_data, group.ranking, unit))
    if history and group.failures:
        chart = repairs_chart(history, group.trend.power_law if group.trend else None, unit)
        charts.insert(0 if group.has_trend else len(charts), chart)
    return tuple(charts)
