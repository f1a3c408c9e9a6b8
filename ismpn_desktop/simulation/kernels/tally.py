"""What a chunk of runs adds up to. Its size does not depend on how many failures it saw."""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.model.settings import Settings

FAILURES, REPAIR_DOWNTIME, DOWNTIME, COST, DISCOUNTED_COST = TOTALS = range(5)
"""The totals of one run. Repair downtime is all that follows failures, waiting included."""

FAILURE, PREVENTIVE, INSPECTION, WAITING = range(len(CAUSES))

BINS = 1000
"""Equal parts of the horizon. A cost is discounted by the mean factor of its part."""

KEPT_RUNS = 100_000
"""The totals of this many first runs are kept one by one."""


@dataclass
class Tally:
    """Sums over runs."""

    runs: int
    mean: Floats
    """Of each of `TOTALS`."""
    scatter: Floats
    """The sums of products of their deviations from the means."""
    totals: Floats
    """`TOTALS` × those of its runs that are among the `KEPT_RUNS`."""
    bins: Floats
    """`BINS` × (failures, cost)."""
    shares: Floats
    """The plan's rows × (failures, downtime, cost, replacements)."""
    causes: Floats
    """Causes × (count, downtime, cost)."""
    stocks: Floats
    """Stocks × (withdrawals, those that found none, runs in which one did)."""

    @classmethod
    def of_runs(
        cls,
        first_run: int,
        totals: Floats,
        bins: Floats,
        shares: Floats,
        causes: Floats,
        stocks: Floats,
    ) -> "Tally":
        mean = totals.mean(axis=1)
        deviations = totals - mean[:, None]
        # Not `@`: the threads of a BLAS could change the order of the sums.
        scatter = np.einsum("in,jn->ij", deviations, deviations)
        kept = totals[:, : max(0, KEPT_RUNS - first_run)].copy()
        return cls(totals.shape[1], mean, scatter, kept, bins[:, :2], shares, causes, stocks)

    def __add__(self, later: "Tally") -> "Tally":
        runs, shift = self.runs + later.runs, later.mean - self.mean
        return Tally(
            runs,
            self.mean + shift * (later.runs / runs),
            self.scatter + later.scatter + np.outer(shift, shift) * (self.runs * later.runs / runs),
            np.hstack([self.totals, later.totals]) if later.totals.size else self.totals,
            self.bins + later.bins,
            self.shares + later.shares,
            self.causes + later.causes,
            self.stocks + later.stocks,
        )


def empty_bins(settings: Settings) -> Floats:
    """`BINS` × (failures, cost, discount factor), side by side for the kernels' sake."""
    years = settings.horizon / settings.hours_per_year / BINS
    decay = np.log1p(settings.discount_rate / 100) * years
    bins = np.zeros((BINS, 3))
    bins[:, 2] = np.exp(-decay * np.arange(BINS)) * (-np.expm1(-decay) / decay if decay else 1)
    return bins
