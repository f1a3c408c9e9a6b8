"""The fits of field data."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.reliability.fitting import Fit
from ismpn_desktop.reliability.probability_plot import probability_plot
from ismpn_desktop.reliability.records import Records
from ismpn_desktop.reliability.trend import Trend, p_value
from ismpn_desktop.studies.fit_placing import Match
from ismpn_desktop.studies.fitted import Fitted
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.fit_sentences import pooling_warning, trend_warning


def plain_fits(groups: Sequence[Fitted], values: Values, found: Sequence[Match]) -> dict[str, Any]:
    unit = {"unit": None if values["unit"] == "unstated" else values["unit"]}
    if groups[0].name is None:
        return _group(groups[0], values["law"]) | unit
    plain = [{"name": group.name} | _group(group, values["law"]) for group in groups]
    for group, match in zip(plain, found, strict=False):
        group["applied_to"] = list(match.ids) if match.fit else []
    return {"groups": plain} | unit


def fit_notices(records: Records, groups: Sequence[Fitted]) -> tuple[list[str], list[str]]:
    """What the figures do not say: why some laws have no fit, and what casts doubt on the rest."""
    refusals, warnings = [], [*pooling_warning(records)] if groups[0].name is None else []
    for group in groups:
        name = "" if group.name is None else f"{group.label}: "
        refusals += [name + refusal for refusal in group.ranking.refusals.values()]
        warnings += [name + warning for warning in trend_warning(group)]
    return refusals, warnings


def _group(group: Fitted, law: str) -> dict[str, Any]:
    lives = group.sample.lives
    counts: dict[str, Any] = {"lives": len(lives.time), "failures": group.failures}
    if group.sample.history:
        counts["trend"] = group.trend and _trend(group.trend)
    try:
        fit = group.chosen(law)
    except InputError:
        return {"law": None} | counts
    ranking = {"ranking": [*map(_fit, group.ranking.fits)]} if law == "best" else {}
    plot = {} if fit.bound else asdict(probability_plot(lives, fit))
    points = {name: column.tolist() for name, column in plot.items()}
    return _fit(fit) | counts | ranking | {"probability_plot": points or None}


def _fit(found: Fit) -> dict[str, Any]:
    weibull = found.name == "weibull"
    return {
        "law": found.name,
        "mean_life": None if found.bound else found.law.mean_life,
        "variation": found.law.variation,
        "shape": found.law.spread if weibull else None,
        "scale": None if found.bound else found.scale,
        "log_likelihood": found.log_likelihood,
        "aic": found.aic,
        "mean_life_interval": found.mean_life_interval,
        "variation_interval": found.variation_interval,
        "shape_interval": found.spread_interval if weibull else None,
    }


def _trend(trend: Trend) -> dict[str, Any]:
    return {
        "found": trend.found,
        "shortening": trend.shortening,
        "shortening_p": p_value(trend.shortening),
        "laplace": trend.laplace,
        "laplace_p": p_value(trend.laplace),
        "power_law": trend.power_law and asdict(trend.power_law),
    }
