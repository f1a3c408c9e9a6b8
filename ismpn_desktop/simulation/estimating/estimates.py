"""The indicators of a simulation as ratio estimators, with 95% confidence intervals.

An indicator is a ratio of two totals over all the runs, such as operating hours over failures. A
mean of the runs' own ratios would be biased, and undefined for a run with no failure. The interval
is made in three steps:

1. By the delta method, the ratio R = ΣA/ΣB has about the error of the mean of (A − R·B)/mean(B).
   The variance of that between runs gives a Student half-width, called the margin.
2. A rate cannot be negative, and is skewed when events are few. Its interval takes the shape of the
   exact interval of a Poisson count that has the same relative margin.
3. The variance between runs knows nothing of an event too rare to have occurred, such as one very
   long repair. So the interval is widened to allow for the worst single event that the model can
   produce. If none was seen, up to 3.69 of them could still be expected, which is the 97.5% Poisson
   limit. This allowance falls as 1/runs and the margin as 1/√runs, so it matters only until many
   such events have been seen.

Under importance sampling, the worst event is the largest weighted contribution that a biased
path has made (see `kernels.events.importance_sampling`). That is usually far less than one failure.

A *tally* holds the summed results of the runs, and a *stop* is a period in which the object is
down. A *biasing group* is a set of parts whose hazards importance sampling raises together, and a
*biased path* is a stretch of a run that is simulated again with them raised.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.results import Estimate, Indicators
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.simulation.kernels.tally import (
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURES,
    LOST,
    REPAIR_DOWNTIME,
    TOTALS,
    Tally,
)
from ismpn_desktop.simulation.planning.extremes import Extremes

_NORMAL_QUANTILE = 1.959963984540054
"""The half-width of a 95% normal interval, in standard deviations."""
_ZERO_COUNT_LIMIT = -math.log(0.025)
"""The upper end of the 95% interval for the mean of a Poisson count that was observed to be 0."""
_ENOUGH_PATHS = 2000
"""If this many biased paths find no stop, their biasing group is taken to be unable to cause
one.
"""
_SELECT = np.eye(len(TOTALS))
"""Row i holds the weights that select total i alone."""


@dataclass(frozen=True)
class _UnseenEvent:
    """The failures and hours of downtime that one more event would add to the sum of all runs."""

    failures: float
    hours: float


def estimate(
    tally: Tally, settings: Settings, extremes: Extremes | None, capital: float = 0.0
) -> Indicators:
    """Return the indicators and their intervals, from the tally of all the runs so far.

    `extremes` describes the worst single events. Without it, the intervals reflect only the
    variance between runs. `capital` is the initial outlay, which is added to the life-cycle cost.
    """
    events = _worst_unseen_events(tally, settings, extremes)
    worst_failures = max((event.failures for event in events), default=0.0)
    worst_hours = max((event.hours for event in events), default=0.0)
    worst_cost = (extremes.highest_cost if extremes else 0.0) + settings.downtime_cost * worst_hours
    operating, downtime_slope = _operating_hours(tally, settings)
    down_share = _rate(tally, DOWNTIME, *_calendar_hours(tally, settings), worst_hours)
    # A share of the time cannot exceed 1. An end that is None stays None.
    low, high = (end and min(end, 1.0) for end in (down_share.low, down_share.high))
    unavailability = Estimate(down_share.value, low, high)
    # The life-cycle cost is a total for one run, so it is divided by a constant 1 hour.
    discounted_cost = _rate(tally, DISCOUNTED_COST, 1.0, 0.0, worst_cost)
    return Indicators(
        mtbf=_mtbf(tally, operating, downtime_slope, worst_failures),
        mttr=_mttr(tally, events, extremes),
        cost_per_hour=_rate(tally, COST, operating, downtime_slope, worst_cost),
        availability=_complement(unavailability),
        unavailability=unavailability,
        life_cycle_cost=Estimate(
            capital + discounted_cost.value,
            *(x if x is None else capital + x for x in (discounted_cost.low, discounted_cost.high)),
        ),
    )


def production_availability(tally: Tally, settings: Settings, extremes: Extremes) -> Estimate:
    """Return the production availability: the mean output as a share of the demand."""
    worst_hours = max(extremes.longest_stop, extremes.longest_planned_stop)
    # `LOST` is the lost output, in hours of the whole demand.
    return _complement(_rate(tally, LOST, *_calendar_hours(tally, settings), worst_hours))


def calendar_hours_per_run(tally: Tally, settings: Settings) -> float:
    """Return the mean calendar hours of one run."""
    return _calendar_hours(tally, settings)[0]


def linearised(totals: Floats, settings: Settings, capital: float) -> dict[str, Floats]:
    """Return each indicator as a value for every run, by the delta method.

    A run's value is the indicator plus that run's first-order influence on it. The values' mean is
    the indicator, and their variance gives its error, so two simulations can be compared run by
    run. MTBF and MTTR are left out if nothing failed.
    """

    def ratio(numerator: Floats, denominator: Floats) -> Floats:
        value = numerator.mean() / denominator.mean()
        return value + (numerator - value * denominator) / denominator.mean()

    in_calendar = settings.horizon_in == "calendar"
    operating = settings.horizon - totals[DOWNTIME] * in_calendar
    per_run = {
        "cost_per_hour": ratio(totals[COST], operating),
        "availability": 1 - ratio(totals[DOWNTIME], operating + totals[DOWNTIME]),
        "life_cycle_cost": capital + totals[DISCOUNTED_COST],
    }
    if totals[FAILURES].any():
        per_run["mtbf"] = ratio(operating, totals[FAILURES])
        per_run["mttr"] = ratio(totals[REPAIR_DOWNTIME], totals[FAILURES])
    return per_run


def runs_factor_needed(
    tally: Tally, settings: Settings, extremes: Extremes, precision: float
) -> float:
    """Return the factor by which the runs must grow for the intervals to be narrow enough.

    MTBF, MTTR, cost per hour and unavailability must each be known to within `precision` of its own
    value. The factor is infinite if that cannot be judged yet.
    """
    noise_ratio, widened_ratio = (
        _widest_relative_arm(estimate(tally, settings, worst)) / precision
        for worst in (None, extremes)
    )
    # The margin falls as 1/√runs, and the allowance for unseen events as 1/runs.
    return max(noise_ratio**2, widened_ratio)


def _widest_relative_arm(indicators: Indicators) -> float:
    """Return the greatest relative distance from an indicator to an end of its interval.

    It is infinite if an interval is missing, or if there has been no downtime but could be.
    """
    widest = 0.0
    for indicator in (
        indicators.mtbf,
        indicators.mttr,
        indicators.cost_per_hour,
        indicators.unavailability,
    ):
        if indicator is None or indicator.low is None or indicator.high is None:
            return math.inf
        if indicator.value:
            widest = max(
                widest,
                (indicator.high - indicator.value) / indicator.value,
                1 - indicator.low / indicator.value,
            )
        elif indicator is indicators.unavailability and indicator.high:
            return math.inf
    return widest


def _worst_unseen_events(
    tally: Tally, settings: Settings, extremes: Extremes | None
) -> list[_UnseenEvent]:
    """Return the worst events that the runs so far could have missed.

    Importance sampling is trusted only once each biasing group has found a stop or has had enough
    biased paths. Until then, a whole failure or planned stop could be missing.
    """
    if extremes is None:
        return []
    # No stop can outlast a horizon that is in calendar hours.
    limit = settings.horizon if settings.horizon_in == "calendar" else math.inf
    paths, hits = tally.biasing_groups.T
    # There are no biasing groups without importance sampling.
    if not len(paths) or ((hits == 0) & (paths < _ENOUGH_PATHS)).any():
        planned = _UnseenEvent(0.0, min(extremes.longest_planned_stop, limit))
        return [_UnseenEvent(1.0, min(extremes.longest_stop, limit)), planned]
    unsampled = [_UnseenEvent(1.0, min(extremes.longest_unweighted_stop, limit))]
    return [
        _UnseenEvent(*tally.largest_weighted_stop.tolist()),
        # The slice is empty if importance sampling leaves no stop to the main run (−1).
        *unsampled[: extremes.longest_unweighted_stop >= 0],
    ]


def _operating_hours(tally: Tally, settings: Settings) -> tuple[float, float]:
    """Return a run's mean operating hours, and their change for each hour of downtime.

    That change is −1 if the horizon is in calendar hours, and 0 if it is in operating hours.
    Raises `InputError` if the object never worked.
    """
    if settings.horizon_in != "calendar":
        return settings.horizon, 0.0
    # Less than this share of the horizon is what rounding leaves of a sum of stops.
    if (hours := settings.horizon - float(tally.mean[DOWNTIME])) < 1e-13 * settings.horizon:
        raise InputError(engine_limits.OBJECT_NEVER_OPERATES().at(field="horizon"))
    return hours, -1.0


def _calendar_hours(tally: Tally, settings: Settings) -> tuple[float, float]:
    """Return a run's mean calendar hours, and their change for each hour of downtime."""
    operating, downtime_slope = _operating_hours(tally, settings)
    return operating + float(tally.mean[DOWNTIME]), downtime_slope + 1


def _rate(
    tally: Tally, total: int, hours: float, downtime_slope: float, worst_event: float
) -> Estimate:
    """Estimate a total that cannot be negative, divided by a run's mean `hours`.

    `total` is its index among the tally's totals. `downtime_slope` is the change in `hours` for
    each hour of downtime, and `worst_event` is the most that one unseen event could add to the
    total.
    """
    value = float(tally.mean[total]) / hours
    if tally.runs < 2:
        return Estimate(value, None, None)
    low = high = value
    margin = _margin(tally, _SELECT[total] - value * downtime_slope * _SELECT[DOWNTIME]) / hours
    if margin > 1e-12 * value:
        # A Poisson count of this size has the same relative margin.
        equivalent_count = (_NORMAL_QUANTILE * value / margin) ** 2
        low *= float(special.gammaincinv(equivalent_count, 0.025)) / equivalent_count
        high *= float(special.gammaincinv(equivalent_count + 1, 0.975)) / equivalent_count
    return Estimate(
        value, low, max(high, value + _widened_margin(margin, worst_event / tally.runs / hours))
    )


def _widened_margin(margin: float, event: float) -> float:
    """Return a margin widened to allow for unseen events that each move the estimate by `event`.

    If everything seen is such an event, this gives the upper end of a Poisson count's exact
    interval to within 3%, for any count from 0 up.
    """
    return (_ZERO_COUNT_LIMIT - 2) * event + math.hypot(margin, 2 * event)


def _complement(share: Estimate) -> Estimate:
    """Return 1 minus a share. The result is exactly 1 only if the share is exactly 0."""
    # 1 − 2⁻⁵³ is the largest floating-point number below 1.
    value, high, low = (
        x if x is None else max(1 - max(x, 2**-53), 0.0) if x else 1.0
        for x in (share.value, share.low, share.high)
    )
    return Estimate(value or 0.0, low, high)


def _mtbf(tally: Tally, operating: float, downtime_slope: float, worst_event: float) -> Estimate:
    """Estimate the mean time between failures, as the reciprocal of the failure rate.

    If nothing failed, the value is a one-sided 95% lower bound and has no upper limit.
    """
    rate = _rate(tally, FAILURES, operating, downtime_slope, worst_event)
    # The rate is 0, or so small that its reciprocal could overflow.
    if rate.value < 1e-290:
        bound = tally.runs * operating / -math.log(0.05)
        return Estimate(bound, bound, None)
    if rate.low is None or rate.high is None:
        return Estimate(1 / rate.value, None, None)
    lowest_rate = rate.low
    if lowest_rate == rate.value:
        # Every run had the same number of failures, but this share of runs could have one fewer.
        lowest_rate -= (1 - 0.05 ** (1 / tally.runs)) / operating
    # With two runs and one failure the rate's lower end is almost 0, so it is given a floor.
    return Estimate(1 / rate.value, 1 / rate.high, 1 / max(lowest_rate, 1e-12 * rate.value))


def _mttr(tally: Tally, events: list[_UnseenEvent], extremes: Extremes | None) -> Estimate | None:
    """Estimate the mean downtime after a failure, or return `None` if nothing failed.

    An unseen failure could pull the mean either way: down if it is as short as any repair can be,
    and up if it is the longest.
    """
    if (failures := float(tally.mean[FAILURES])) < 1e-280:
        return None
    ratio = float(tally.mean[REPAIR_DOWNTIME]) / failures
    if tally.runs < 2:
        return Estimate(ratio, None, None)
    margin = _margin(tally, _SELECT[REPAIR_DOWNTIME] - ratio * _SELECT[FAILURES]) / failures
    # `down` and `up` are the furthest that one unseen event could move the mean each way.
    shortest, down, up = extremes.shortest_stop if extremes else 0.0, 0.0, 0.0
    for event in events:
        if event.failures:
            total_failures = failures * tally.runs + _ZERO_COUNT_LIMIT * event.failures
            down = max(down, event.failures * (ratio - shortest) / total_failures)
            up = max(up, (event.hours - event.failures * ratio) / total_failures)
    # When every repair takes the same time, any width that is left is rounding error.
    down, up = (
        arm * (arm > 1e-7 * ratio)
        for arm in (_widened_margin(margin, down), _widened_margin(margin, up))
    )
    return Estimate(ratio, max(ratio - down, min(shortest, ratio)), ratio + up)


def _margin(tally: Tally, weights: Floats) -> float:
    """Return the half-width of Student's 95% interval for the mean of a weighted sum of totals."""
    variance = max(float(weights @ tally.scatter @ weights), 0.0) / (tally.runs - 1)
    return float(special.stdtrit(tally.runs - 1, 0.975)) * math.sqrt(variance / tally.runs)
