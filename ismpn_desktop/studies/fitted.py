"""The fits of failure records: one, or one for each failure mode or part number."""

import threading
from dataclasses import dataclass

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.fitting import Fit, Ranking, rank
from ismpn_desktop.reliability.records import Records, Sample
from ismpn_desktop.reliability.trend import Trend, trend
from ismpn_desktop.studies.field_data import GROUPINGS
from ismpn_desktop.studies.inputs import Values

MOST_GROUPS = 200
LEAST_TO_CHOOSE = 5
"""The failures that a mode or part needs before AIC may choose its law and spread."""


@dataclass(frozen=True, eq=False)
class Fitted:
    name: str | None
    """Of the mode or part; `None` for all the records together."""
    sample: Sample
    ranking: Ranking
    trend: Trend | None

    @property
    def label(self) -> str:
        return self.name or tr("(not named)")

    @property
    def failures(self) -> int:
        return int(self.sample.lives.event.sum())

    @property
    def trending(self) -> bool:
        return self.trend is not None and self.trend.found

    def chosen(self, law: str) -> Fit:
        """The fit of the law named, or the best."""
        fits, refusals = self.ranking.fits, self.ranking.refusals
        if law == "best" and self.name is not None and self.failures < LEAST_TO_CHOOSE:
            fits = tuple(fit for fit in fits if fit.spread_interval is None) or fits
        for fit in fits:
            if law in ("best", fit.name):
                return fit
        raise InputError(*([refusals[law]] if law in refusals else refusals.values()))


def fit_records(
    records: Records,
    values: Values,
    cancel: threading.Event | None = None,
    laws: tuple[str, ...] = (),
) -> tuple[Fitted, ...]:
    """Of `laws`, or of all. The mode or part with the most failures comes first."""
    check_held(values)
    if laws == ("exponential",) and values["variation"] not in (None, 1):
        raise InputError(tr("The exponential law's variation is always 1."))

    def fitted(name: str | None, sample: Sample) -> Fitted:
        try:
            ranking = rank(sample.lives, values["variation"], cancel, values["shape"], laws)
        except InputError as error:
            if name is None:
                raise
            ranking = Ranking((), {"": str(error)})
        return Fitted(name, sample, ranking, trend(sample.history) if sample.history else None)

    if (by := values["by"]) not in GROUPINGS:
        return (fitted(None, records.pooled()),)
    if not 0 < len(names := records.names(by)) <= MOST_GROUPS:
        message = tr(
            "“{field}” has {count} values in these records; separate fits need 1 to {limit}.",
            field=tr(GROUPINGS[by]),
            count=len(names),
            limit=MOST_GROUPS,
        )
        raise InputError(Problem(message, field="by"))
    groups = [fitted(name, records.sample(by, name)) for name in names]
    return tuple(sorted(groups, key=lambda group: -group.failures))


def check_held(values: Values) -> None:
    if values["shape"] and (values["variation"] or values["law"] not in ("best", "weibull")):
        message = tr("A shape is held for the Weibull law alone, and instead of ν.")
        raise InputError(Problem(message, field="shape"))
