"""Distributions fitted to life data, as JSON values.

A group is one failure mode or part number. If all the records are fitted together, there is just
one group, and its name is `None`. A fit is a `bound` if nothing failed, so that it gives only a
lower bound on the mean life.
"""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.life_data.fitting import Fit
from ismpn_desktop.life_data.probability_plot import probability_plot
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.life_data.trend import Trend, p_value
from ismpn_desktop.studies.apply_fits import PartMatch
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup
from ismpn_desktop.summary.studies.fit_sentences import pooling_warning, trend_warning


def fits_json(
    groups: Sequence[FittedGroup], values: Values, part_matches: Sequence[PartMatch]
) -> dict[str, Any]:
    """Return the fit as a JSON object, or the fits under "groups" if modes or parts were separated.

    `values` are the inputs of the life data study. `part_matches`, if not empty, gives for each
    group in turn the parts that its fit was put on.
    """
    common = {"unit": None if values["unit"] == "unstated" else values["unit"]}
    entries = [_group_json(group, values["law"]) for group in groups]
    for entry, match in zip(entries, part_matches, strict=False):
        entry["applied_to"] = list(match.ids) if match.fit else []
        entry["applied_factor"] = match.factor if match.fit else None
        common["logged_unit"] = values["logged_unit"] or None
    if groups[0].name is None:
        return entries[0] | common
    named = [{"name": group.name} | entry for group, entry in zip(groups, entries, strict=True)]
    return {"groups": named} | common


def fit_notices(records: FailureRecords, groups: Sequence[FittedGroup]) -> list[Diagnostic]:
    """Return the reasons why some distributions have no fit, and then warnings about the fits."""

    def named(group: FittedGroup, notices: Iterable[Diagnostic]) -> list[Diagnostic]:
        return [notice if group.name is None else notice.within(group.label) for notice in notices]

    return [
        *(refusal for group in groups for refusal in named(group, group.ranking.refusals.values())),
        *(pooling_warning(records) if groups[0].name is None else ()),
        *(warning for group in groups for warning in named(group, trend_warning(group))),
    ]


def _group_json(group: FittedGroup, law: str) -> dict[str, Any]:
    """Return one group's counts and trend, with its fit of `law` and the probability plot.

    A `law` of "best" takes the best fit and adds the ranking of all. If there is no such fit, "law"
    is `None` and only the counts and trend follow. A bound has no plot, and only repair histories
    have a trend.
    """
    life_data = group.sample.lives
    counts: dict[str, Any] = {"lives": len(life_data.time), "failures": group.failures}
    if group.sample.history:
        counts["trend"] = group.trend and _trend_json(group.trend)
    try:
        fit = group.chosen_fit(law)
    except InputError:
        return {"law": None} | counts
    ranking = {"ranking": [*map(_fit_json, group.ranking.fits)]} if law == "best" else {}
    plot = {} if fit.bound else asdict(probability_plot(life_data, fit))
    points = {name: column.tolist() for name, column in plot.items()}
    return _fit_json(fit) | counts | ranking | {"probability_plot": points or None}


def _fit_json(fit: Fit) -> dict[str, Any]:
    """Return one fit's parameters and intervals. A fit that is only a bound has no mean life or
    scale.

    A Weibull distribution's `spread` is its shape.
    """
    weibull = fit.name == "weibull"
    return {
        "law": fit.name,
        "mean_life": None if fit.bound else fit.law.mean_life,
        "variation": fit.law.variation,
        "shape": fit.law.spread if weibull else None,
        "scale": None if fit.bound else fit.scale,
        "log_likelihood": fit.log_likelihood,
        "aic": fit.aic,
        "mean_life_interval": fit.mean_life_interval,
        "variation_interval": fit.variation_interval,
        "shape_interval": fit.spread_interval if weibull else None,
    }


def _trend_json(trend: Trend) -> dict[str, Any]:
    """Return the trend tests' scores and p-values, and the fitted power-law process.

    "laplace" tests against a constant failure intensity. "shortening" tests against lives between
    repairs that all have one distribution, and decides "found".
    """
    return {
        "found": trend.significant,
        "shortening": trend.shortening,
        "shortening_p": p_value(trend.shortening),
        "laplace": trend.laplace,
        "laplace_p": p_value(trend.laplace),
        "power_law": trend.power_law and asdict(trend.power_law),
    }
