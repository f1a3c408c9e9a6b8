"""The charts by which a distribution fitted to life data is judged.

Throughout, `unit` is the name of the unit that the ages are in. A fit is a `bound` if nothing
failed, so that it gives only a lower bound on the life.
"""

import threading

import numpy as np

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Series
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.life_data.fitting import Fit, Ranking
from ismpn_desktop.life_data.nonparametric import kaplan_meier, turnbull
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.life_data.probability_plot import probability_plot
from ismpn_desktop.life_data.records import RepairHistory
from ismpn_desktop.life_data.trend import PowerLaw, mean_failures
from ismpn_desktop.model.element import DISTRIBUTION_LABELS

_MAX_STEPS = 1000


def probability_chart(
    life_data: LifeData, fit: Fit, unit: str, cancel: threading.Event | None
) -> Chart:
    """Build the probability plot of the data and the fit, on Weibull or lognormal paper."""
    plot = probability_plot(life_data, fit, cancel)
    name = tr("{law}, with its 95% band", law=tr(DISTRIBUTION_LABELS[fit.name]))
    series = (
        Series(name, plot.ages, 100 * plot.fitted, "line", 100 * plot.low, 100 * plot.high),
        Series(tr("Observed"), plot.point_ages, 100 * plot.points, "points"),
    )
    weibull = fit.name in ("weibull", "exponential")
    return Chart(
        tr("Probability plot: Weibull paper")
        if weibull
        else tr("Probability plot: lognormal paper"),
        tr("Age, {unit}", unit=unit),
        tr("Failed, %"),
        series,
        log_x=True,
        paper="weibull" if weibull else "normal",
    )


def survival_chart(life_data: LifeData, ranking: Ranking, unit: str) -> Chart:
    """Build the chart of every fit's survival curve against the non-parametric estimate.

    That is Turnbull's if any failure is interval-censored, and otherwise Kaplan–Meier. Nothing was
    observed before the earliest entry, so every curve starts from 1 at that age.
    """
    if life_data.interval_censored.any():
        time, survival = turnbull(life_data)
        indices = _thinned_indices(len(time))
        curves = [Series(tr("Turnbull"), time[indices], survival[indices], "steps")]
    else:
        estimate = kaplan_meier(life_data)
        indices = _thinned_indices(len(estimate.time))
        time, survival, low, high = (
            column[indices]
            for column in (estimate.time, estimate.survival, estimate.low, estimate.high)
        )
        curves = [Series(tr("Kaplan–Meier"), time, survival, "steps", low, high)]
    ages = np.linspace(time[0], time[-1], 301)
    for fit in ranking.fits:
        logs, name = fit.law.log_survival(ages), tr(DISTRIBUTION_LABELS[fit.name])
        name = tr("{law}, lower bound", law=name) if fit.bound else name
        # Survival given that the first age was reached: S(t) / S(t₀).
        curves.append(Series(name, ages, np.exp(logs - logs[0])))
    title = tr("Survival")
    if time[0]:
        title = tr("Survival of those that reached the age {age}", age=format_number(time[0]))
    return Chart(title, tr("Age, {unit}", unit=unit), tr("Probability"), tuple(curves))


def repairs_chart(history: RepairHistory, process: PowerLaw | None, unit: str) -> Chart:
    """Build the chart of one repaired item's mean cumulative failures against its age.

    The power-law process is drawn too if one was fitted. Both count from the earliest age observed.
    """
    ages, failures = mean_failures(history)
    indices = _thinned_indices(len(ages))
    curves = [Series(tr("Observed"), ages[indices], failures[indices], "steps")]
    if process:
        expected = process.failures(grid := np.linspace(ages[0], ages[-1], 201))
        curves.append(Series(tr("Power-law process"), grid, expected - expected[0]))
    x_label = tr("Unit's age, {unit}", unit=unit)
    return Chart(tr("Failures of one unit so far"), x_label, tr("Mean number"), tuple(curves))


def _thinned_indices(count: int) -> list[int]:
    """Return evenly spaced indices into `count` points, at most `_MAX_STEPS` of them."""
    return sorted(set(np.linspace(0, count - 1, _MAX_STEPS).round().astype(int).tolist()))
