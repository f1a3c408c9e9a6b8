"""Indicators as ratios of totals, with 95% intervals.

An interval is Student's, from the spread between runs and the delta method. That of a rate takes
the lopsided shape of a Poisson count's with the same relative spread. Each then leaves room for
the worst single event, which matters until many like it have been seen.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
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

_Z = 1.959963984540054
_UNSEEN = -math.log(0.025)
"""The most events to be expected, at the interval's end, of a kind that was never seen."""
_ENOUGH_TRIPS = 2000
"""If this many side trips find no stop, their focus can cause none."""
_ONLY = np.eye(len(TOTALS))


@dataclass(frozen=True)
class _Event:
    """What one more event of some kind would add to the totals of all runs."""

    failures: float
    hours: float


def estimate(
    tally: Tally, settings: Settings, extremes: Extremes | None, capital: float = 0.0
) -> Indicators:
    """Without `extremes`, the intervals are those of the spread alone."""
    events = _unseen(tally, settings, extremes)
    hours = max((event.hours for event in events), default=0.0)
    money = (extremes.dearest if extremes else 0.0) + settings.downtime_cost * hours
    operating, pull = _operating(tally, settings)
    stopped = _rate(tally, DOWNTIME, *_calendar(tally, settings), hours)
    low, high = (end and min(end, 1.0) for end in (stopped.low, stopped.high))
    unavailability = Estimate(stopped.value, low, high)
    spent = _rate(tally, DISCOUNTED_COST, 1.0, 0.0, money)
    return Indicators(
        mtbf=_mtbf(tally, operating, pull, max((e.failures for e in events), default=0.0)),
        mttr=_mttr(tally, events, extremes),
        cost_per_hour=_rate(tally, COST, operating, pull, money),
        availability=_complement(unavailability),
        unavailability=unavailability,
        life_cycle_cost=Estimate(
            capital + spent.value,
            *(x if x is None else capital + x for x in (spent.low, spent.high)),
        ),
    )


def production(tally: Tally, settings: Settings, extremes: Extremes) -> Estimate:
    """Mean output over demand."""
    hours = max(extremes.longest, extremes.longest_planned)
    return _complement(_rate(tally, LOST, *_calendar(tally, settings), hours))


def calendar_hours(tally: Tally, settings: Settings) -> float:
    """Of one run."""
    return _calendar(tally, settings)[0]


def linearised(totals: Floats, settings: Settings, capital: float) -> dict[str, Floats]:
    """The delta method: for each run, an indicator plus that run's first-order pull on it."""

    def ratio(above: Floats, below: Floats) -> Floats:
        value = above.mean() / below.mean()
        return value + (above - value * below) / below.mean()

    in_calendar = settings.horizon_in == "calendar"
    operating = settings.horizon - totals[DOWNTIME] * in_calendar
    found = {
        "cost_per_hour": ratio(totals[COST], operating),
        "availability": 1 - ratio(totals[DOWNTIME], operating + totals[DOWNTIME]),
        "life_cycle_cost": capital + totals[DISCOUNTED_COST],
    }
    if totals[FAILURES].any():
        found["mtbf"] = ratio(operating, totals[FAILURES])
        found["mttr"] = ratio(totals[REPAIR_DOWNTIME], totals[FAILURES])
    return found


def shortage_of_runs(tally: Tally, settings: Settings, extremes: Extremes, share: float) -> float:
    """How many times more runs would bring T₀, T_r, c_e and 1 − A within a share of each."""
    noise, room = (_widest(estimate(tally, settings, each)) / share for each in (None, extremes))
    # Noise falls with the root of the runs, and the room left for the unseen with the runs.
    return max(noise**2, room)


def _widest(found: Indicators) -> float:
    widest = 0.0
    for each in (found.mtbf, found.mttr, found.cost_per_hour, found.unavailability):
        if each is None or each.low is None or each.high is None:
            return math.inf
        if each.value:
            widest = max(widest, (each.high - each.value) / each.value, 1 - each.low / each.value)
        elif each is found.unavailability and each.high:
            return math.inf
    return widest


def _unseen(tally: Tally, settings: Settings, extremes: Extremes | None) -> list[_Event]:
    """The worst that could be missing from the runs."""
    if extremes is None:
        return []
    limit = settings.horizon if settings.horizon_in == "calendar" else math.inf
    trips, hits = tally.foci.T
    if not len(trips) or ((hits == 0) & (trips < _ENOUGH_TRIPS)).any():
        planned = _Event(0.0, min(extremes.longest_planned, limit))
        return [_Event(1.0, min(extremes.longest, limit)), planned]
    in_the_run = [_Event(1.0, min(extremes.longest_in_the_run, limit))]
    return [_Event(*tally.peaks.tolist()), *in_the_run[: extremes.longest_in_the_run >= 0]]


def _operating(tally: Tally, settings: Settings) -> tuple[float, float]:
    """A run's operating hours, and what each hour of downtime adds to them."""
    if settings.horizon_in == "calendar":
        return max(settings.horizon - float(tally.mean[DOWNTIME]), 1e-300), -1.0
    return settings.horizon, 0.0


def _calendar(tally: Tally, settings: Settings) -> tuple[float, float]:
    operating, pull = _operating(tally, settings)
    return operating + float(tally.mean[DOWNTIME]), pull + 1


def _rate(tally: Tally, total: int, hours: float, pull: float, event: float) -> Estimate:
    """A total that cannot be negative, over `hours`. One more `event` could add to it."""
    value = float(tally.mean[total]) / hours
    if tally.runs < 2:
        return Estimate(value, None, None)
    low = high = value
    margin = _margin(tally, _ONLY[total] - value * pull * _ONLY[DOWNTIME]) / hours
    if margin > 1e-12 * value:
        count = (_Z * value / margin) ** 2
        low *= float(special.gammaincinv(count, 0.025)) / count
        high *= float(special.gammaincinv(count + 1, 0.975)) / count
    return Estimate(value, low, max(high, value + _arm(margin, event / tally.runs / hours)))


def _arm(margin: float, event: float) -> float:
    """A margin with room for an event of this size. If all that was seen is of that kind, this
    is the upper end of a Poisson count's exact interval, to within 3% from none to any number."""
    return (_UNSEEN - 2) * event + math.hypot(margin, 2 * event)


def _complement(share: Estimate) -> Estimate:
    """What is short of 1 stays so, however little."""
    value, high, low = (
        x if x is None else max(1 - max(x, 2**-53), 0.0) if x else 1.0
        for x in (share.value, share.low, share.high)
    )
    return Estimate(value or 0.0, low, high)


def _mtbf(tally: Tally, operating: float, pull: float, event: float) -> Estimate:
    rate = _rate(tally, FAILURES, operating, pull, event)
    if rate.value < 1e-290:
        bound = tally.runs * operating / -math.log(0.05)
        return Estimate(bound, bound, None)
    if rate.low is None or rate.high is None:
        return Estimate(1 / rate.value, None, None)
    fewest = rate.low
    if fewest == rate.value:
        # Every run had as many failures, but this share of runs with fewer could hide.
        fewest -= (1 - 0.05 ** (1 / tally.runs)) / operating
    # Two runs with one failure between them leave the count's lower end next to nothing.
    return Estimate(1 / rate.value, 1 / rate.high, 1 / max(fewest, 1e-12 * rate.value))


def _mttr(tally: Tally, events: list[_Event], extremes: Extremes | None) -> Estimate | None:
    if (failures := float(tally.mean[FAILURES])) < 1e-280:
        return None
    ratio = float(tally.mean[REPAIR_DOWNTIME]) / failures
    if tally.runs < 2:
        return Estimate(ratio, None, None)
    margin = _margin(tally, _ONLY[REPAIR_DOWNTIME] - ratio * _ONLY[FAILURES]) / failures
    shortest, down, up = extremes.shortest if extremes else 0.0, 0.0, 0.0
    for event in events:
        if event.failures:
            among = failures * tally.runs + _UNSEEN * event.failures
            down = max(down, event.failures * (ratio - shortest) / among)
            up = max(up, (event.hours - event.failures * ratio) / among)
    # When every repair takes as long, all that is left of the spread is rounding.
    down, up = (arm * (arm > 1e-7 * ratio) for arm in (_arm(margin, down), _arm(margin, up)))
    return Estimate(ratio, max(ratio - down, min(shortest, ratio)), ratio + up)


def _margin(tally: Tally, weights: Floats) -> float:
    """Half of Student's interval for the mean of a weighted sum of the totals."""
    variance = max(float(weights @ tally.scatter @ weights), 0.0) / (tally.runs - 1)
    return float(special.stdtrit(tally.runs - 1, 0.975)) * math.sqrt(variance / tally.runs)
