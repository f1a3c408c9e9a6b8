"""Laws fitted to field data: their ranking, and their curves over the Kaplan–Meier one."""

import numpy as np

from ismpn_desktop.model.element import LAWS
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_fixed, format_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.fitting import Fit, Interval, Ranking
from ismpn_desktop.reliability.observed import Observed, kaplan_meier
from ismpn_desktop.studies.field_data import FIT, HOURS_IN, UNITS, chosen
from ismpn_desktop.studies.inputs import Values

_FEW_FAILURES = 10
_MOST_STEPS = 1000


def fit_finding(lives: Observed, ranking: Ranking, values: Values) -> Finding:
    unit = tr(UNITS[values["unit"]]) if values["unit"] in UNITS else tr("the data's own unit")
    failures = int(lives.event.sum())
    sentences = []
    if values["law"] not in ranking.refusals:
        sentences += _described(chosen(ranking, values["law"]), ranking, values["unit"], unit)
    sentences.append(
        tr(
            "Lives: {count}; failed: {failed}; still running: {running}; entered late: {late}.",
            count=len(lives.time),
            failed=failures,
            running=len(lives.time) - failures,
            late=np.count_nonzero(lives.entry),
        )
    )
    sentences += ranking.refusals.values()
    if failures < _FEW_FAILURES and values["variation"] is None and not ranking.refusals:
        sentences.append(tr("So few failures say little of ν or of the law. Try holding ν fixed."))
    headings = (
        tr("Law"),
        tr("Mean life"),
        tr("95% interval"),
        tr("ν"),
        tr("95% interval"),
        tr("Shape"),
        tr("ln L"),
        tr("AIC"),
        tr("ΔAIC"),
    )
    rows = [
        (
            tr(LAWS[fit.name]),
            fit.law.mean_life,
            _interval(fit.mean_life_interval),
            fit.law.variation,
            _interval(fit.variation_interval),
            fit.law.spread if fit.name == "weibull" else None,
            format_fixed(fit.log_likelihood, 2),
            format_fixed(fit.aic, 1),
            format_fixed(fit.aic - ranking.fits[0].aic, 1),
        )
        for fit in ranking.fits
    ]
    table = Table(tr("Fits, the best first"), headings, rows)
    return Finding(tr(FIT.title), (*sentences,), (table,), (_chart(lives, ranking, unit),))


def _described(fit: Fit, ranking: Ranking, unit_key: str, unit: str) -> list[str]:
    sentences = [
        tr(
            "{law}: the mean life is {mean_life} ({unit}; 95% interval: {interval}), with "
            "ν = {variation}.",
            law=tr(LAWS[fit.name]),
            mean_life=format_number(fit.law.mean_life),
            unit=unit,
            interval=_interval(fit.mean_life_interval),
            variation=format_number(fit.law.variation, 3),
        )
    ]
    if (hours := HOURS_IN.get(unit_key, 1)) != 1:
        sentences.append(tr("That is {life} h.", life=format_number(fit.law.mean_life * hours)))
    best, *others = ranking.fits
    if rivals := [tr(LAWS[other.name]) for other in others if other.aic - best.aic < 2]:
        sentences.append(
            tr(
                "The least AIC is that of {law}, but the data hardly tell it from: {rivals}.",
                law=tr(LAWS[best.name]),
                rivals=", ".join(rivals),
            )
        )
    elif others:
        sentences.append(tr("By AIC, {law} fits best.", law=tr(LAWS[best.name])))
    return sentences


def _interval(interval: Interval | None) -> str:
    if interval is None:
        return tr("fixed")
    low, high = (None if end is None else format_number(end) for end in interval)
    if low and high:
        return tr("{low} to {high}", low=low, high=high)
    if low:
        return tr("{low} or more", low=low)
    return tr("{high} or less", high=high) if high else tr("no limits")


def _chart(lives: Observed, ranking: Ranking, unit: str) -> Chart:
    """Nothing was seen before the earliest entry, so every curve starts from 1 there."""
    seen = kaplan_meier(lives)
    kept = np.unique(np.linspace(0, len(seen.time) - 1, _MOST_STEPS).round().astype(int))
    time, survival, low, high = (a[kept] for a in (seen.time, seen.survival, seen.low, seen.high))
    ages = np.linspace(time[0], time[-1], 301)
    curves = [Series(tr("Kaplan–Meier"), time, survival, "steps", low, high)]
    for fit in ranking.fits:
        logs = fit.law.log_survival(ages)
        curves.append(Series(tr(LAWS[fit.name]), ages, np.exp(logs - logs[0])))
    title = tr("Survival")
    if time[0]:
        title = tr("Survival of those that reached the age {age}", age=format_number(time[0]))
    return Chart(title, tr("Age, {unit}", unit=unit), tr("Probability"), tuple(curves))
