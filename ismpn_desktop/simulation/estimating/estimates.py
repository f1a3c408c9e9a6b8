"""Indicators as ratios of totals, with 95% intervals from the spread between runs."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.pools import stocks
from ismpn_desktop.model.results import Checkpoint, Estimate
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.tally import (
    COST,
    DOWNTIME,
    FAILURES,
    REPAIR_DOWNTIME,
    TOTALS,
    Tally,
)

_Z = 1.959963984540054
_UNSEEN = -math.log(0.025)
"""The most events to be expected, at the interval's end, of a kind that was never seen."""


@dataclass(frozen=True)
class Extremes:
    """Of single failures. The spread between runs knows nothing of one too rare to have come
    up, so intervals are widened to leave room for it."""

    shortest: float
    longest: float
    dearest: float

    @classmethod
    def of(cls, analysis: Analysis, rows: Mask | None = None, waits: bool = True) -> "Extremes":
        """Of the whole object or some of its rows, with the waits for spares or without."""
        m, replaced = analysis.makeup, analysis.roles.replaced
        if rows is not None and (replaced & rows).any():
            replaced = replaced & rows
        time = m.filled("replace_time", 0)[replaced]
        wait = np.zeros(len(replaced))
        for stock in stocks(m) if waits else ():
            wait[list(stock.rows)] = stock.values.get("lead_time", 0)
        shortest, time = float(time.min()), time + wait[replaced]
        money = m.price * np.where(m.online, 1, m.units) + m.filled("replace_cost", 0)
        cost = money[replaced] + analysis.scenario.settings.downtime_cost * time
        return cls(shortest, float(time.max()), float(cost.max()))

    def widened(self, point: Checkpoint, tally: Tally, horizon: float) -> Checkpoint:
        mttr, unseen = point.mttr, _UNSEEN / tally.runs
        if mttr:
            share = unseen / (unseen + float(tally.mean[FAILURES]))
            for time in (self.shortest, self.longest):
                if not math.isclose(time, mttr.value):
                    mttr = _reaching(mttr, mttr.value + share * (time - mttr.value))
        downtime = float(tally.mean[DOWNTIME]) + unseen * self.longest
        return replace(
            point,
            mttr=mttr,
            cost_per_hour=self.widened_cost(point.cost_per_hour, tally.runs * horizon),
            availability=_reaching(point.availability, horizon / (horizon + downtime)),
        )

    def widened_cost(self, cost: Estimate, divisor: float) -> Estimate:
        """Of a total over all runs, divided by `divisor`."""
        return _reaching(cost, cost.value + _UNSEEN * self.dearest / divisor)


def checkpoint(tally: Tally, horizon: float) -> Checkpoint:
    downtime = mean_of(tally, DOWNTIME)
    available = [
        None if hours is None else horizon / (horizon + hours)
        for hours in (downtime.high, downtime.low)
    ]
    return Checkpoint(
        runs=tally.runs,
        mtbf=_mtbf(tally, horizon),
        mttr=_mttr(tally),
        cost_per_hour=mean_of(tally, COST, scale=1 / horizon),
        availability=Estimate(horizon / (horizon + downtime.value), *available),
    )


def mean_of(tally: Tally, total: int, scale: float = 1.0, shift: float = 0.0) -> Estimate:
    """Of a total that cannot be negative, times `scale`, plus `shift`.

    The interval is that of a Poisson count with the same relative spread: the usual one when
    events are many, and rightly lopsided, and never negative, when they are few.
    """
    mean = float(tally.mean[total])
    if tally.runs < 2:
        return Estimate(mean * scale + shift, None, None)
    low = high = 1.0
    if (margin := _margin(tally, np.eye(len(TOTALS))[total])) > 1e-12 * mean:
        count = (_Z * mean / margin) ** 2
        low = float(special.gammaincinv(count, 0.025)) / count
        high = float(special.gammaincinv(count + 1, 0.975)) / count
    return Estimate(*(mean * scale * factor + shift for factor in (1.0, low, high)))


def relative_margin(point: Checkpoint) -> float:
    """The widest half-interval among T₀, T_r and c_e, as a share of its value."""
    widest = 0.0
    for estimate in (point.mtbf, point.mttr, point.cost_per_hour):
        if estimate is None or estimate.low is None or estimate.high is None:
            return math.inf
        if estimate.value:
            reach = max(estimate.high - estimate.value, estimate.value - estimate.low)
            widest = max(widest, reach / estimate.value)
    return widest


def _reaching(estimate: Estimate, end: float) -> Estimate:
    if estimate.low is None or estimate.high is None:
        return estimate
    return Estimate(estimate.value, min(estimate.low, end), max(estimate.high, end))


def _mtbf(tally: Tally, horizon: float) -> Estimate:
    failures = mean_of(tally, FAILURES)
    if not failures.value:
        bound = tally.runs * horizon / -math.log(0.05)
        return Estimate(bound, bound, None)
    if failures.low is None or failures.high is None:
        return Estimate(horizon / failures.value, None, None)
    fewest, most = failures.low, failures.high
    if fewest == most:
        # Every run had as many failures, but this share of runs with another count could hide.
        unseen = 1 - 0.05 ** (1 / tally.runs)
        fewest, most = fewest - unseen, most + unseen
    # Two runs with one failure between them leave the count's lower end next to nothing.
    fewest = max(fewest, 1e-12 * failures.value)
    return Estimate(horizon / failures.value, horizon / most, horizon / fewest)


def _mttr(tally: Tally) -> Estimate | None:
    if not (failures := float(tally.mean[FAILURES])):
        return None
    ratio = float(tally.mean[REPAIR_DOWNTIME]) / failures
    if tally.runs < 2:
        return Estimate(ratio, None, None)
    weights = np.zeros(len(TOTALS))
    weights[[REPAIR_DOWNTIME, FAILURES]] = 1, -ratio
    margin = _margin(tally, weights) / failures
    # When every repair takes as long, all that is left of the spread is rounding.
    margin = margin if margin > 1e-7 * ratio else 0.0
    return Estimate(ratio, max(ratio - margin, 0.0), ratio + margin)


def _margin(tally: Tally, weights: Floats) -> float:
    """Half of Student's interval for the mean of a weighted sum of the totals."""
    variance = max(float(weights @ tally.scatter @ weights), 0.0) / (tally.runs - 1)
    return float(special.stdtrit(tally.runs - 1, 0.975)) * math.sqrt(variance / tally.runs)
