"""Distributions fitted to failure records: all together, or by failure mode or part number.

The candidate distributions are ranked by Akaike's information criterion (AIC). A distribution's
*spread* is its Weibull shape, or any other family's coefficient of variation ν.
"""

import threading
from dataclasses import dataclass

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.life_data.fitting import Fit, Ranking, rank
from ismpn_desktop.life_data.records import FailureRecords, Sample
from ismpn_desktop.life_data.trend import Trend, trend
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_inputs import GROUPINGS

MAX_GROUPS = 200
"""The largest number of modes or parts that can be fitted separately."""
LEAST_FAILURES_FOR_AIC = 5
"""The failures that a mode or part needs before AIC may choose a fit with a free spread."""


@dataclass(frozen=True, eq=False)
class FittedGroup:
    """The ranked fits and the trend test of one group of records."""

    name: str | None
    """The failure mode or part number. `None` if all the records were fitted together."""
    sample: Sample
    ranking: Ranking
    trend: Trend | None
    """The test for a trend in the times between repairs. `None` if it could not be made."""

    @property
    def label(self) -> str:
        """The name to show for the group."""
        return self.name or tr("(not named)")

    @property
    def failures(self) -> int:
        """The number of lives in the group that ended in failure."""
        return int(self.sample.lives.event.sum())

    @property
    def has_trend(self) -> bool:
        """Whether the times between repairs change significantly with the units' age."""
        return self.trend is not None and self.trend.significant

    def chosen_fit(self, law: str) -> Fit:
        """Return the fit of the named distribution, or the best if `law` is "best".

        For a mode or part with few failures, the best is taken from the fits with a fixed spread,
        if there are any. Raise `InputError`, with the reason, if there is no such fit.
        """
        fits, refusals = self.ranking.fits, self.ranking.refusals
        if law == "best" and self.name is not None and self.failures < LEAST_FAILURES_FOR_AIC:
            fits = tuple(fit for fit in fits if fit.spread_interval is None) or fits
        for fit in fits:
            if law in ("best", fit.name):
                return fit
        raise InputError(*([refusals[law]] if law in refusals else refusals.values()))


def fit_records(
    records: FailureRecords,
    values: Values,
    cancel: threading.Event | None = None,
    laws: tuple[str, ...] = (),
) -> tuple[FittedGroup, ...]:
    """Fit the distributions named in `laws`, or all of them, to each group of the records.

    `values` are those of `FIT`. The mode or part with the most failures comes first. Unusable lives
    raise `InputError` if the records are fitted together. For one mode or part, they only leave
    that group with no fits.
    """
    check_fixed_shape(values)
    if laws == ("exponential",) and values["variation"] not in (None, 1):
        raise InputError(fitting.EXPONENTIAL_WITH_FIXED_VARIATION())

    def fit_group(name: str | None, sample: Sample) -> FittedGroup:
        try:
            ranking = rank(sample.lives, values["variation"], cancel, values["shape"], laws)
        except InputError as error:
            if name is None:
                raise
            ranking = Ranking((), {problem.code: problem for problem in error.problems})
        return FittedGroup(name, sample, ranking, trend(sample.history) if sample.history else None)

    if (grouping := values["by"]) not in GROUPINGS:
        return (fit_group(None, records.pooled()),)
    if not 0 < len(names := records.names(grouping)) <= MAX_GROUPS:
        problem = fitting.GROUP_COUNT_OUT_OF_RANGE(
            field=Formatted(grouping, tr(GROUPINGS[grouping])), count=len(names), limit=MAX_GROUPS
        )
        raise InputError(problem.at(field="by"))
    groups = [fit_group(name, records.sample(grouping, name)) for name in names]
    return tuple(sorted(groups, key=lambda group: -group.failures))


def check_fixed_shape(values: Values) -> None:
    """Raise `InputError` if a Weibull shape is fixed along with ν or with another distribution."""
    if values["shape"] and (values["variation"] or values["law"] not in ("best", "weibull")):
        raise InputError(fitting.FIXED_SHAPE_CONFLICT().at(field="shape"))
