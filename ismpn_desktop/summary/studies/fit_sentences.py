"""Sentences on what a fit to life data shows, and on how far it can be trusted.

Throughout, `values` are the inputs of the life data study, and ν is the coefficient of variation.

A group is one failure mode or part number, or all the records together. A fit's spread is its
Weibull shape or its ν, which `values["shape"]` or `values["variation"]` may hold fixed. A fit is a
`bound` if nothing failed, so that it gives only a lower bound on the mean life. AIC is Akaike's
information criterion, which is lower for a better fit. A trend's scores are standard normal if
there is no trend, and positive if the repaired units get worse.
"""

import numpy as np

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, messages
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_fixed, format_number
from ismpn_desktop.life_data.fitting import Fit, Interval
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.life_data.trend import p_value
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup
from ismpn_desktop.studies.life_data_inputs import GROUPINGS, LIFE_UNITS, hours_per_unit

_FEW_FAILURES = 10


def unit_name(values: Values) -> str:
    """Return the translated name of the unit that the records' ages are in."""
    return (
        tr(LIFE_UNITS[values["unit"]])
        if values["unit"] in LIFE_UNITS
        else tr("the data's own unit")
    )


def interval_text(interval: Interval | None, digits: int = 4) -> str:
    """Return a confidence interval in words. `None` means that the parameter was held fixed.

    An end that is `None` is unbounded.
    """
    if interval is None:
        return tr("fixed")
    low, high = (None if end is None else format_number(end, digits) for end in interval)
    if low and high:
        return tr("{low} to {high}", low=low, high=high)
    if low:
        return tr("{low} or more", low=low)
    return tr("{high} or less", high=high) if high else tr("no limits")


def fit_sentences(group: FittedGroup, fit: Fit | None, values: Values) -> list[str]:
    """Return all the sentences about one group's fit, or about its data alone if `fit` is `None`.

    The fitted life comes first, unless a trend between repairs undermines it and so goes before it.
    """
    life_data, ranking = group.sample.lives, group.ranking
    repair_sentences = _repair_sentences(group, unit_name(values))
    sentences = messages(trend_warning(group)) + (repair_sentences if group.has_trend else [])
    if fit:
        sentences += [*_parameter_sentences(fit, values), *_aic_sentences(group, fit)]
        # With a fitted spread, a mean life of over twice the greatest age seen is an extrapolation.
        if fit.spread_interval and fit.law.mean_life > 2 * life_data.time.max():
            sentences.append(fitting.MEAN_LIFE_EXTRAPOLATED().message)
    sentences.append(
        tr(
            "Lives: {count}; failed: {failed}; still running: {running}; entered late: {late}.",
            count=len(life_data.time),
            failed=group.failures,
            running=len(life_data.time) - group.failures,
            late=np.count_nonzero(life_data.entry),
        )
    )
    if interval_censored := int(life_data.interval_censored.sum()):
        sentences.append(
            tr("Failures known only to lie between two ages: {count}.", count=interval_censored)
        )
    sentences += [] if group.has_trend else repair_sentences
    spread_is_free = not (values["variation"] or values["shape"])
    if fit and fit.bound and spread_is_free:
        sentences.append(tr("For a part that wears, hold ν or the Weibull shape fixed."))
    else:
        # A refusal says why one of the distributions could not be fitted.
        sentences += messages(ranking.refusals.values())
        if group.failures < _FEW_FAILURES and spread_is_free and not ranking.refusals:
            sentences.append(fitting.FEW_FAILURES_FOR_SPREAD().message)
    return sentences


def trend_warning(group: FittedGroup) -> list[Diagnostic]:
    """Return a warning if the lives between repairs change with age, or else an empty list."""
    if not (group.trend and group.trend.significant):
        return []
    score = group.trend.shortening
    kind = fitting.LIVES_SHORTEN_WITH_AGE if score > 0 else fitting.LIVES_LENGTHEN_WITH_AGE
    return [kind(p=Formatted(p_value(score), _format_p_value(score)))]


def pooling_warning(records: FailureRecords) -> list[Diagnostic]:
    """Return warnings that one fit pools several failure modes or part numbers, if it does."""
    return [
        fitting.GROUPS_POOLED(field=Formatted(grouping, tr(label)), count=count)
        for grouping, label in GROUPINGS.items()
        if (count := len(records.names(grouping))) > 1
    ]


def _parameter_sentences(fit: Fit, values: Values) -> list[str]:
    """Return the sentences that give the fitted mean life and the other parameters."""
    if fit.bound:
        text = tr(
            "Nothing failed. With 95% confidence the mean life is at least {mean_life} ({unit}), "
            "if the law is {law} with ν = {variation}."
        )
    else:
        text = tr(
            "{law}: the mean life is {mean_life} ({unit}; 95% interval: {interval}), with "
            "ν = {variation}."
        )
    sentences = [
        text.format(
            law=tr(DISTRIBUTION_LABELS[fit.name]),
            mean_life=format_number(fit.law.mean_life),
            unit=unit_name(values),
            interval=interval_text(fit.mean_life_interval),
            variation=format_number(fit.law.variation, 3),
        )
    ]
    # The life is given again as a time if the unit can be converted and is not hours already.
    if (hours := hours_per_unit(values) or 1) != 1:
        sentences.append(tr("That is {life}.", life=time_text(fit.law.mean_life * hours)))
    if fit.name == "weibull":
        sentences.append(
            tr(
                "The shape β is {shape} ({interval}), and the scale η is {scale}.",
                shape=format_number(fit.law.spread, 3),
                interval=interval_text(fit.spread_interval, 3),
                scale=format_number(fit.scale or 0),
            )
        )
    return sentences


def _aic_sentences(group: FittedGroup, fit: Fit) -> list[str]:
    """Return a sentence on which distribution has the least AIC, and which are within 2 of it.

    There is none if the fit is only a bound, or if only one distribution was fitted.
    """
    best, *others = group.ranking.fits
    if fit.bound or not others:
        return []
    if rivals := [
        tr(DISTRIBUTION_LABELS[other.name]) for other in others if other.aic - best.aic < 2
    ]:
        text = tr("The least AIC is that of {law}, but the data hardly tell it from: {rivals}.")
        return [text.format(law=tr(DISTRIBUTION_LABELS[best.name]), rivals=", ".join(rivals))]
    return [tr("By AIC, {law} fits best.", law=tr(DISTRIBUTION_LABELS[best.name]))]


def _repair_sentences(group: FittedGroup, unit: str) -> list[str]:
    """Return the sentences on repaired units: the trend tests and the power-law process.

    There are none unless the records are repair histories. `unit` names the unit of their ages.
    """
    # `history.end` has the age to which each unit was watched. `history.failed` says of each repair
    # whether it followed a failure.
    if not (history := group.sample.history):
        return []
    sentences = [
        tr(
            "The laws are fitted to the lives between repairs, each taken to renew what failed. "
            "Units: {count}.",
            count=len(history.end),
        )
    ]
    # Failures of one unit at the same age end only one life.
    if merged := int(history.failed.sum()) - group.failures:
        sentences.append(fitting.COINCIDENT_FAILURES_IGNORED(count=merged).message)
    if not (trend := group.trend):
        return [*sentences, fitting.TOO_FEW_FAILURES_FOR_TREND().message]
    if not trend.significant:
        text = tr("No change of these lives with the unit's age is seen (p = {p}).")
        sentences.append(text.format(p=_format_p_value(trend.shortening)))
    sentences.append(
        tr(
            "Laplace's test against a constant failure rate: U = {score}, p = {p}.",
            score=format_fixed(trend.laplace, 2),
            p=_format_p_value(trend.laplace),
        )
    )
    if process := trend.power_law:
        oldest = float(history.end.max())
        sentences.append(
            tr(
                "Power-law process: β = {shape} (95% interval: {interval}; above 1, failures "
                "come ever faster), η = {scale}. At the age {age} it gives a failure every "
                "{between} ({unit}).",
                shape=format_number(process.shape, 3),
                interval=interval_text(process.shape_interval, 3),
                scale=format_number(process.scale),
                age=format_number(oldest),
                between=format_number(process.time_between(oldest)),
                unit=unit,
            )
        )
    return sentences


def _format_p_value(score: float) -> str:
    return format_number(p_value(score), 2)
