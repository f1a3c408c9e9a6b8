"""The results of a chunk of runs, in a form whose size does not depend on the number of failures.

A *tally* holds sums over runs. Each thread or machine returns one for its chunk, and they are added
in order. Means and scatter matrices are combined by the pairwise formula of Chan, Golub and
LeVeque.

A *chunk* is a range of consecutive runs. A *biased path* is a part of a run that importance
sampling simulates again with raised hazards, for one *biasing group* of parts.
"""

from dataclasses import dataclass, field

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.model.settings import Settings

FAILURES, REPAIR_DOWNTIME, DOWNTIME, COST, DISCOUNTED_COST, LOST = TOTALS = range(6)
"""The totals of one run. Repair downtime is all the downtime that follows failures, waiting
included. `LOST` is the lost output, in hours of the whole demand.
"""

FAILURE, PREVENTIVE, INSPECTION, WAITING = range(len(CAUSES))
"""The causes to which downtime and cost are charged. `WAITING` is the wait for a spare."""

BINS = 1000
"""The number of equal *time bins* into which the horizon is cut. A cost is discounted by the mean
factor of its bin.
"""

BIN_FAILURES, BIN_COST, BIN_DISCOUNT = range(BIN_COLUMNS := 3)
"""The columns of a time bin: the object's failures, the cost, and the discount factor."""

KEPT_RUNS = 100_000
"""The number of runs, from the first, whose totals are also kept one by one."""


def _no_rows(columns: int) -> Floats:
    return np.zeros((0, columns))


@dataclass
class Tally:
    """The statistics of a number of runs. Adding two tallies gives that of all their runs."""

    runs: int
    """The number of runs."""
    mean: Floats
    """The mean over the runs of each of the `TOTALS`."""
    scatter: Floats
    """The scatter matrix of the totals: the sums of products of their deviations from the means."""
    totals: Floats
    """A row for each of the `TOTALS`, and a column for each run that is among the `KEPT_RUNS`."""
    bins: Floats = field(default_factory=lambda: _no_rows(2))
    """For each time bin: the object's failures and the cost."""
    shares: Floats = field(default_factory=lambda: _no_rows(5))
    """For each of the plan's rows: the object's failures, the downtime and the cost that are
    charged to it, the units of it that were replaced, and its own failures.
    """
    causes: Floats = field(default_factory=lambda: _no_rows(3))
    """For each cause: the number of occasions, the downtime and the cost."""
    stocks: Floats = field(default_factory=lambda: _no_rows(4))
    """For each stock: the withdrawals, those that found no spare, the runs in which that happened,
    and the hours waited.
    """
    crews: Floats = field(default_factory=lambda: _no_rows(4))
    """For each crew: the jobs, those that waited for it, the hours waited and the hours worked."""
    biasing_groups: Floats = field(default_factory=lambda: _no_rows(2))
    """For each biasing group of importance sampling: the biased paths that were simulated, and
    those that met the rare event. It has no rows without importance sampling.
    """
    simulated_failures: float = 0.0
    """The number of the object's failures that were simulated, whatever their weights."""
    work: float = 0.0
    """The computing effort, in units of one life drawn by the queue-free kernel."""
    largest_weighted_stop: Floats = field(default_factory=lambda: np.zeros(2))
    """The most that one stop on a biased path added to the failures, and to the downtime."""

    @classmethod
    def of_runs(cls, first_run: int, totals: Floats) -> "Tally":
        """Return the tally of some runs' totals, a column for each, with no other statistics."""
        mean = totals.mean(axis=1)
        deviations = totals - mean[:, None]
        # Not `@`: the threads of a BLAS could change the order of the sums.
        scatter = np.einsum("in,jn->ij", deviations, deviations)
        kept_totals = totals[:, : max(0, KEPT_RUNS - first_run)].copy()
        return cls(totals.shape[1], mean, scatter, kept_totals)

    def with_totals(self, totals: Floats) -> "Tally":
        """Return a tally of other totals that keeps this one's record of importance sampling.

        That is all that confidence intervals need.
        """
        tally = Tally.of_runs(0, totals)
        tally.biasing_groups, tally.largest_weighted_stop = (
            self.biasing_groups,
            self.largest_weighted_stop,
        )
        return tally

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
            self.crews + later.crews,
            self.biasing_groups + later.biasing_groups,
            self.simulated_failures + later.simulated_failures,
            self.work + later.work,
            np.maximum(self.largest_weighted_stop, later.largest_weighted_stop),
        )


def empty_bins(settings: Settings) -> Floats:
    """Return the time bins with no failures and no cost, and each one's mean discount factor.

    The factor lies beside the sums so that a kernel finds all three in one cache line.
    """
    # The discount factor falls by e^(−decay) over one bin. The rate is in per cent a year.
    decay = np.log1p(settings.discount_rate / 100) * settings.years / BINS
    mean_within_bin = -np.expm1(-decay) / decay if decay else 1
    bins = np.zeros((BINS, BIN_COLUMNS))
    bins[:, BIN_DISCOUNT] = np.exp(-decay * np.arange(BINS)) * mean_within_bin
    return bins
